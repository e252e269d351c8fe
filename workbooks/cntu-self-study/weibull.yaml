# Problem 50.
id: weibull
kind: sheet
name: {en: Weibull law, uk: Вейбулл, ru: Вейбулл}
title: {en: The Weibull–Gnedenko law, uk: Закон Вейбулла — Гнєденка, ru: Закон Вейбулла — Гнеденко}
keywords:
  en: density distribution function plot 50
  uk: щільність функція розподілу графік Гніденко 50
  ru: плотность функция распределения график 50
purpose:
  en: >-
    The law has a shape parameter and a scale parameter. Its density and distribution function are computed at one
    value and plotted.
  uk: >-
    Закон має параметри форми й масштабу. Його щільність і функцію розподілу обчислено в одній точці та зображено на
    графіках.
  ru: >-
    Закон имеет параметры формы и масштаба. Его плотность и функция распределения вычисляются в одной точке и
    строятся на графиках.
help:
  en: >-
    With m = 1 this is the exponential law, and with m near 3.5 it is close to the normal one.


    The guide divides `x^m` by n. The more usual form divides x by a scale a, so n = `a^m`.


    Self-study problems of the guide: 50.
  uk: >-
    За m = 1 це експоненціальний закон, а за m близько 3,5 він наближається до нормального.


    У посібнику `x^m` ділять на n. У звичнішому записі x ділять на масштаб a, тобто n = `a^m`.


    Задачі для самостійної роботи з посібника: 50.
  ru: >-
    При m = 1 это экспоненциальный закон, а при m около 3,5 он близок к нормальному.


    В пособии `x^m` делят на n. В более привычной записи x делят на масштаб a, то есть n = `a^m`.


    Задачи для самостоятельной работы из пособия: 50.
inputs:
  m:
    symbol: m
    label: {en: Shape parameter, uk: Параметр форми, ru: Параметр формы}
    range: "[0.2, 30]"
    default: 2
  n:
    symbol: n
    label: {en: Scale parameter, uk: Параметр масштабу, ru: Параметр масштаба}
    range: (0, inf)
    default: 3
  x: {symbol: x, label: {en: Value, uk: Значення, ru: Значение}, range: "(0, inf)", default: 1}
lines:
  - {name: density, symbol: f(x), formula: m / n * x^(m - 1) * exp(-x^m / n), label: *probability-density}
  - {name: cdf, symbol: F(x), formula: 1 - exp(-x^m / n), range: "[0, 1]", label: *distribution-function}
  - {name: mean, symbol: x̄, formula: n^(1 / m) * gamma(1 + 1 / m), label: *mean}
  - {name: end, symbol: x, formula: (6 * n)^(1 / m), internal: true}
  - {chart: *probability-density, over: x, from: 0, to: end, series: [{y: density}]}
  - {chart: *distribution-function, over: x, from: 0, to: end, series: [{y: cdf}]}
  - conclusion:
      en: The mean is {mean}. The quantity is below {x} with probability {cdf}.
      uk: Середнє значення дорівнює {mean}. Величина менша за {x} з імовірністю {cdf}.
      ru: Среднее значение равно {mean}. Величина меньше {x} с вероятностью {cdf}.
headlines: [cdf, density, mean]
questions:
  - question:
      en: What does `m` = {m} say about the failure rate?
      uk: Що говорить `m` = {m} про інтенсивність відмов?
      ru: Что говорит `m` = {m} об интенсивности отказов?
    answer:
      en: The rate rises if `m` > 1, is constant if `m` = 1, and falls if `m` < 1.
      uk: Інтенсивність зростає за `m` > 1, стала за `m` = 1 і спадає за `m` < 1.
      ru: Интенсивность растёт при `m` > 1, постоянна при `m` = 1 и снижается при `m` < 1.
  - question:
      en: What is `F(x)` at `x` = {n^(1 / m)}?
      uk: Чому дорівнює `F(x)` за `x` = {n^(1 / m)}?
      ru: Чему равна `F(x)` при `x` = {n^(1 / m)}?
    answer:
      en: 0.632, whatever the shape, since the exponent is −1 there.
      uk: 0,632 за будь-якої форми, бо показник експоненти там дорівнює −1.
      ru: 0,632 при любой форме, так как показатель экспоненты там равен −1.
