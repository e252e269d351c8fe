# Example 4 of section 2.2.2.
id: hazard
kind: sheet
name: {en: Varying rate, uk: Змінна інтенс., ru: Перем. интенс.}
title:
  en: Reliability under a failure rate that changes with time
  uk: Безвідмовність за змінної інтенсивності відмов
  ru: Безотказность при переменной интенсивности отказов
keywords:
  en: leading function running-in ageing power Weibull exponential
  uk: ведуча функція припрацювання старіння степенева Вейбулл експоненціальний
  ru: ведущая функция приработка старение степенная Вейбулл экспоненциальный
purpose:
  en: >-
    The failure rate is a constant plus a power of time. Its integral gives the probability of no failure, which is
    the product of an exponential law and a Weibull law.
  uk: >-
    Інтенсивність відмов є сумою сталої та степеня напрацювання. Її інтеграл дає ймовірність безвідмовної роботи, що
    є добутком експоненціального закону й закону Вейбулла.
  ru: >-
    Интенсивность отказов равна сумме постоянной и степени наработки. Её интеграл даёт вероятность безотказной
    работы — произведение экспоненциального закона и закона Вейбулла.
help:
  en: >-
    An exponent between −1 and 0 describes running-in, and a positive one describes ageing. The constant part is the
    sudden failures.


    The guide solves this example in symbols, so the figures here are only an illustration.
  uk: >-
    Показник між −1 і 0 описує припрацювання, а додатний — старіння. Стала складова відповідає раптовим відмовам.


    У посібнику цей приклад розв’язано в загальному вигляді, тож числа тут умовні.
  ru: >-
    Показатель между −1 и 0 описывает приработку, а положительный — старение. Постоянная составляющая отвечает
    внезапным отказам.


    В пособии этот пример решён в общем виде, поэтому числа здесь условные.
inputs:
  constant:
    symbol: λ_0
    label: {en: Constant part of the rate, uk: Стала складова, ru: Постоянная составляющая}
    unit: 1/h
    range: "[0, inf)"
    default: 0.0001
  factor:
    symbol: β
    label: {en: Coefficient of the power, uk: Коефіцієнт при степені, ru: Коэффициент при степени}
    range: (0, inf)
    default: 0.0000002
  m:
    symbol: m
    label: {en: Exponent, uk: Показник степеня, ru: Показатель степени}
    range: (-1, 20]
    default: 1
  t: {symbol: t, label: *operating-time, unit: h, range: "(0, inf)", default: 1000}
lines:
  - {name: rate, symbol: λ(t), formula: constant + factor * t^m, unit: 1/h, label: *failure-rate}
  - name: leading
    symbol: Ω(t)
    formula: constant * t + factor / (m + 1) * t^(m + 1)
    label:
      en: Leading function, the integral of the rate
      uk: Ведуча функція (інтеграл інтенсивності)
      ru: Ведущая функция (интеграл интенсивности)
  - name: p_weibull
    symbol: p_1(t)
    formula: exp(-factor / (m + 1) * t^(m + 1))
    range: "[0, 1]"
    label: {en: The Weibull factor, uk: Складова за законом Вейбулла, ru: Составляющая по закону Вейбулла}
  - name: p_exponential
    symbol: p_2(t)
    formula: exp(-constant * t)
    range: "[0, 1]"
    label:
      en: The exponential factor
      uk: Складова за експоненціальним законом
      ru: Составляющая по экспоненциальному закону
  - {name: p, symbol: p(t), formula: p_weibull * p_exponential, range: "[0, 1]", label: *probability-no-failure}
  - note:
      en: The guide adds a constant `C` to the integral. It is zero, since `p(0)` = 1.
      uk: У посібнику до інтеграла додано сталу `C`. Вона дорівнює нулю, бо `p(0)` = 1.
      ru: В пособии к интегралу добавлена постоянная `C`. Она равна нулю, так как `p(0)` = 1.
  - chart:
      en: Probability of no failure and its factors
      uk: Імовірність безвідмовної роботи та її складові
      ru: Вероятность безотказной работы и её составляющие
    over: t
    from: t / 1000
    to: 3 * t
    y_label: "`p(t)`"
    series: [{y: p}, {y: p_weibull}, {y: p_exponential}]
    marks: [{x: t, y: p, label: "{p}", guides: true}]
  - conclusion:
      en: >-
        The probability of no failure is the product of a Weibull law with the shape {m + 1} and an exponential law.
        At {t} it is {p}, and the failure rate is {rate}.
      uk: >-
        Імовірність безвідмовної роботи є добутком закону Вейбулла з параметром форми {m + 1} та експоненціального
        закону. За напрацювання {t} вона дорівнює {p}, а інтенсивність відмов — {rate}.
      ru: >-
        Вероятность безотказной работы равна произведению закона Вейбулла с параметром формы {m + 1} и
        экспоненциального закона. При наработке {t} она равна {p}, а интенсивность отказов — {rate}.
headlines: [rate, p]
questions:
  - question:
      en: Why are {p_weibull} and {p_exponential} multiplied?
      uk: Чому {p_weibull} і {p_exponential} перемножують?
      ru: Почему {p_weibull} и {p_exponential} перемножаются?
    answer:
      en: The rates of independent causes add, and the part must survive both causes.
      uk: Інтенсивності незалежних причин додаються, а деталь має пережити обидві причини.
      ru: Интенсивности независимых причин складываются, а деталь должна пережить обе причины.
