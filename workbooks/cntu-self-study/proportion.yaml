# Problems 66 to 68.
id: proportion
kind: sheet
name: {en: Share interval, uk: Оцінка частки, ru: Оценка доли}
title:
  en: Confidence interval of a probability
  uk: Довірчий інтервал для ймовірності
  ru: Доверительный интервал для вероятности
keywords:
  en: frequency share proportion number of trials 66 67 68
  uk: частота частка кількість дослідів 66 67 68
  ru: частота доля число опытов 66 67 68
purpose:
  en: >-
    A frequency found in trials differs from the true probability by a random error. Any two of the confidence, the
    deviation and the number of trials give the third.
  uk: >-
    Частота, знайдена в дослідах, відрізняється від істинної ймовірності на випадкову похибку. Будь-які дві з трьох
    величин (довірча ймовірність, відхилення, кількість дослідів) визначають третю.
  ru: >-
    Частота, найденная в опытах, отличается от истинной вероятности на случайную ошибку. Любые две из трёх величин
    (доверительная вероятность, отклонение, число опытов) определяют третью.
help:
  en: >-
    In n trials a frequency has the variance p(1 − p)/n and is nearly normal, provided that both outcomes are
    expected at least five times or so. For limits such as 0.72…0.88, the frequency is their middle and the
    deviation is half their distance.


    Self-study problems of the guide: 66–68.
  uk: >-
    У n дослідах частота має дисперсію p(1 − p)/n і розподілена майже нормально, якщо обидва наслідки очікуються
    хоча б по п’ять разів. Для меж на зразок 0,72…0,88 частота — це їхня середина, а відхилення — половина відстані
    між ними.


    Задачі для самостійної роботи з посібника: 66–68.
  ru: >-
    В n опытах частота имеет дисперсию p(1 − p)/n и распределена почти нормально, если оба исхода ожидаются хотя бы
    по пять раз. Для границ вида 0,72…0,88 частота — это их середина, а отклонение — половина расстояния между ними.


    Задачи для самостоятельной работы из пособия: 66–68.
inputs:
  find: {label: *find, show: false, choices: *options-confidence, default: interval}
  p: {symbol: p, label: *frequency, range: "(0, 1)", default: 0.8}
  n: {symbol: n, label: *number-trials, range: "[1, inf)", whole: true, when: not find.size, default: 900}
  beta: {symbol: β, label: *confidence, range: "(0, 1)", when: not find.confidence, default: 0.95}
  deviation: {symbol: ε, label: *allowed-deviation, range: "(0, 1)", when: not find.interval, default: 0.08}
lines:
  - when: find.confidence
    text:
      en: >-
        The claim is that the true probability differs from {p} by no more than {deviation}.
      uk: >-
        Перевіряється твердження, що істинна ймовірність відрізняється від {p} не більше ніж на {deviation}.
      ru: >-
        Проверяется утверждение, что истинная вероятность отличается от {p} не более чем на {deviation}.
  - {name: error, symbol: σ_p, formula: sqrt(p * (1 - p) / n), label: *standard-error}
  - when: find.confidence
    lines:
      - {name: z, symbol: z, formula: deviation / error, label: *normalised-deviation}
      - {name: confidence, symbol: β, formula: laplace_doubled(z), range: "[0, 1]", label: *confidence}
  - name: z
    when: not find.confidence
    symbol: z
    formula: normal_quantile((1 + beta) / 2)
    label: *quantile-normal-law
  - when: find.interval
    lines:
      - {name: half, symbol: ε, formula: z * error, label: *half-width-interval}
      - {name: low, symbol: p_1, formula: "if(half < p, p - half, 0)", label: *lower-limit}
      - {name: high, symbol: p_2, formula: "if(p + half < 1, p + half, 1)", label: *upper-limit}
  - when: find.size
    lines:
      - {name: raw, symbol: n_0, formula: z^2 * p * (1 - p) / deviation^2, label: *sample-size-before}
      - {name: size, symbol: n, formula: ceil(raw), label: *sample-size-needed}
  - when: if(find.size, size, n) * min(p, 1 - p) < 5
    warning:
      en: One of the outcomes is expected fewer than five times, so the normal law is a rough approximation here.
      uk: Один із наслідків очікується менше п’яти разів, тому нормальний закон тут є грубим наближенням.
      ru: Один из исходов ожидается менее пяти раз, поэтому нормальный закон здесь является грубым приближением.
  - when: find.confidence and z <= 6
    conclusion:
      en: With confidence {confidence}, the true probability stays within {p} ± {deviation}.
      uk: >-
        З довірчою ймовірністю {confidence} можна стверджувати, що істинна ймовірність не вийде за межі {p} ±
        {deviation}.
      ru: >-
        С доверительной вероятностью {confidence} можно утверждать, что истинная вероятность не выйдет за пределы
        {p} ± {deviation}.
  - when: find.confidence and z > 6
    conclusion:
      en: >-
        With a confidence of practically 1 (above 0.99999999), the true probability stays within {p} ± {deviation}.
      uk: >-
        З довірчою ймовірністю, що практично дорівнює 1 (понад 0,99999999), можна стверджувати, що істинна
        ймовірність не вийде за межі {p} ± {deviation}.
      ru: >-
        С доверительной вероятностью, практически равной 1 (свыше 0,99999999), можно утверждать, что истинная
        вероятность не выйдет за пределы {p} ± {deviation}.
  - when: find.size
    conclusion:
      en: >-
        To claim with confidence {beta} that the true probability stays within {p} ± {deviation}, the number of
        trials must be at least {size}.
      uk: >-
        Щоб з довірчою ймовірністю {beta} стверджувати, що істинна ймовірність не вийде за межі {p} ± {deviation},
        кількість дослідів має бути не менше {size}.
      ru: >-
        Чтобы с доверительной вероятностью {beta} утверждать, что истинная вероятность не выйдет за пределы {p} ±
        {deviation}, число опытов должно быть не менее {size}.
  - when: find.interval
    conclusion:
      en: With confidence {beta} the true probability lies between {low} and {high}.
      uk: З довірчою ймовірністю {beta} істинна ймовірність лежить між {low} і {high}.
      ru: С доверительной вероятностью {beta} истинная вероятность лежит между {low} и {high}.
headlines: [confidence, low, high, size]
questions: *questions-mean
