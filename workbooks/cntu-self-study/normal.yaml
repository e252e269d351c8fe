# Problems 49, 51, 52, 54, 55 and 71.
id: normal
kind: sheet
name: {en: Normal law, uk: Нормальний, ru: Нормальный}
title:
  en: Probabilities under the normal law
  uk: Імовірності за нормальним законом
  ru: Вероятности по нормальному закону
keywords:
  en: Gauss Laplace tails tolerance limits 49 51 52 54 55 71
  uk: Гаусс функція Лапласа допуск межі 49 51 52 54 55 71
  ru: Гаусс функция Лапласа допуск пределы 49 51 52 54 55 71
purpose:
  en: >-
    A normal quantity is fixed by its mean and its scatter. Its distribution function gives the probability of lying
    below, above or between limits.
  uk: >-
    Нормальну величину визначають її середнє та розсіювання. Функція розподілу дає ймовірність опинитися нижче межі,
    вище за неї або між двома межами.
  ru: >-
    Нормальную величину определяют её среднее и рассеивание. Функция распределения даёт вероятность оказаться ниже
    границы, выше неё или между двумя границами.
help:
  en: >-
    A limit is turned into z, its distance from the mean in standard deviations. The probability of lying
    below it is 0.5·(1 + Φ(z)).


    As in the guide, Φ is the doubled Laplace function, with Φ(0) = 0 and Φ(2) = 0.954. Other books tabulate half
    of it, or the distribution function, under the same letter.


    Self-study problems of the guide: 49, 51, 52, 54, 55, 71.
  uk: >-
    Межу переводять у z — її відстань від середнього в середніх квадратичних відхиленнях. Імовірність
    опинитися нижче за неї дорівнює 0,5·(1 + Φ(z)).


    Як і в посібнику, Φ — подвійна функція Лапласа: Φ(0) = 0, Φ(2) = 0,954. В інших книжках тією самою літерою
    позначають її половину або функцію розподілу.


    Задачі для самостійної роботи з посібника: 49, 51, 52, 54, 55, 71.
  ru: >-
    Границу переводят в z — её расстояние от среднего в средних квадратических отклонениях. Вероятность
    оказаться ниже неё равна 0,5·(1 + Φ(z)).


    Как и в пособии, Φ — удвоенная функция Лапласа: Φ(0) = 0, Φ(2) = 0,954. В других книгах той же буквой
    обозначают её половину или функцию распределения.


    Задачи для самостоятельной работы из пособия: 49, 51, 52, 54, 55, 71.
inputs:
  event:
    label: {en: The value lies, uk: Величина лежить, ru: Величина лежит}
    show: false
    choices:
      - {id: between, label: {en: between limits, uk: між межами, ru: между границами}}
      - {id: below, label: {en: below, uk: нижче межі, ru: ниже границы}}
      - {id: above, label: {en: above, uk: вище межі, ru: выше границы}}
      - {id: near, label: {en: near the mean, uk: біля середнього, ru: около среднего}}
  mean: {symbol: x̄, label: *mean, default: 50.02}
  scatter:
    label: {en: Scatter given as, uk: Розсіювання задано як, ru: Рассеивание задано как}
    show: false
    choices: [{id: variance, label: {en: variance, uk: дисперсію, ru: дисперсия}}, {id: sd, label: σ}]
  variance: {symbol: D, label: *variance, range: "(0, inf)", when: scatter.variance, default: 0.0001}
  deviation: {symbol: σ, label: *standard-deviation, range: "(0, inf)", when: scatter.sd, default: 0.01}
  low:
    symbol: x_1
    label: *lower-limit
    when: event.between or event.above
    default: 50
  high:
    symbol: x_2
    label: *upper-limit
    when: event.between or event.below
    default: 50.03
  percent:
    symbol: δ
    label: {en: Deviation from the mean, uk: Відхилення від середнього, ru: Отклонение от среднего}
    unit: percent
    range: (0, inf)
    when: event.near
    default: 10
variables:
  x: {symbol: x}
lines:
  - when: event.between
    require: high > low
    blame: high
    otherwise:
      en: The upper limit must exceed the lower one, {low}.
      uk: Верхня межа має бути більшою за нижню ({low}).
      ru: Верхняя граница должна быть больше нижней ({low}).
  - {name: sd, when: scatter.variance, symbol: σ, formula: sqrt(variance), label: *standard-deviation}
  - {name: sd, when: scatter.sd, symbol: σ, formula: deviation, internal: true}
  - name: z_low
    symbol: z_1
    formula: (low - mean) / sd
    decimals: 3
    label: {en: Normalised lower limit, uk: Нормована нижня межа, ru: Нормированная нижняя граница}
  - name: z_high
    symbol: z_2
    formula: (high - mean) / sd
    decimals: 3
    label: {en: Normalised upper limit, uk: Нормована верхня межа, ru: Нормированная верхняя граница}
  - {name: z, symbol: z, formula: percent * abs(mean) / (100 * sd), decimals: 3, label: *normalised-deviation}
  - name: p
    when: event.between
    symbol: P(x_1<x<x_2)
    formula: >-
      0.5 * if(z_high < 0,
      laplace_doubled(-z_low) - laplace_doubled(-z_high), laplace_doubled(z_high) - laplace_doubled(z_low))
    range: "[0, 1]"
    label: *probability
  - name: p
    when: event.below
    symbol: P(x<x_2)
    formula: normal_cdf(z_high)
    range: "[0, 1]"
    label: *probability
  - name: p
    when: event.above
    symbol: P(x>x_1)
    formula: normal_cdf(-z_low)
    range: "[0, 1]"
    label: *probability
  - {name: p, when: event.near, symbol: P, formula: laplace_doubled(z), range: "[0, 1]", label: *probability}
  - chart: *probability-density
    over: x
    from: mean - 4 * sd
    to: mean + 4 * sd
    y_label: "`f(x)`"
    series: [{y: normal_density((x - mean) / sd) / sd}]
  - chart: *distribution-function
    over: x
    from: mean - 4 * sd
    to: mean + 4 * sd
    y_label: "`F(x)`"
    series: [{y: normal_cdf((x - mean) / sd)}]
  - when: event.between
    conclusion:
      en: The value lies between {low} and {high} with probability {p}.
      uk: Величина лежить між {low} і {high} з імовірністю {p}.
      ru: Величина лежит между {low} и {high} с вероятностью {p}.
  - when: event.below
    conclusion:
      en: The value is below {high} with probability {p}.
      uk: Величина менша за {high} з імовірністю {p}.
      ru: Величина меньше {high} с вероятностью {p}.
  - when: event.above
    conclusion:
      en: The value exceeds {low} with probability {p}.
      uk: Величина перевищує {low} з імовірністю {p}.
      ru: Величина превышает {low} с вероятностью {p}.
  - when: event.near
    conclusion:
      en: The value stays within {percent} of its mean with probability {p}.
      uk: Величина відхиляється від середнього не більше ніж на {percent} з імовірністю {p}.
      ru: Величина отклоняется от среднего не более чем на {percent} с вероятностью {p}.
headlines: [p]
questions:
  - question:
      en: Where on the plots is {p}?
      uk: Де на графіках видно ймовірність {p}?
      ru: Где на графиках видна вероятность {p}?
    answer:
      en: It is the area under the density over that range, or the rise of the distribution function across it.
      uk: Це площа під щільністю на цьому проміжку або приріст функції розподілу на ньому.
      ru: Это площадь под плотностью на этом промежутке или приращение функции распределения на нём.
  - question:
      en: Where do practically all values lie?
      uk: Де лежать практично всі значення?
      ru: Где лежат практически все значения?
    answer:
      en: 99.73 % of them are within {3 * sd} of the mean.
      uk: 99,73 % значень відхиляються від середнього не більше ніж на {3 * sd}.
      ru: 99,73 % значений отклоняются от среднего не более чем на {3 * sd}.
