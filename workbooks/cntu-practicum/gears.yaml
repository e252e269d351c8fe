id: gears
kind: sheet
name: {en: 2.3 Gears, uk: 2.3 Шестерні, ru: 2.3 Шестерни}
title: {en: Life of a gear block, uk: Напрацювання блока шестерень, ru: Наработка блока шестерён}
keywords:
  en: exponential law, mean time to failure
  uk: експоненціальний закон, середнє напрацювання до відмови
  ru: экспоненциальный закон, средняя наработка до отказа
purpose:
  en: Finds a gear block’s mean life from one known point of its exponential law. It then finds when failure reaches
    a given probability.
  uk: Визначає середнє напрацювання блока шестерень за однією відомою точкою експоненціального закону. Потім
    знаходить, коли ймовірність відмови досягне заданої.
  ru: Определяет среднюю наработку блока шестерён по одной известной точке экспоненциального закона. Затем находит,
    когда вероятность отказа достигнет заданной.
help:
  en: The exponential law has one parameter, so one pair of a time and a probability fixes it. The logarithm of
    `P(t)` = exp(−`t`/`T`) gives the mean `T`. The same equation, with `P` = 1 − `q`, gives the time at which
    failure has the probability `q`. The logarithms are natural.
  uk: Експоненціальний закон має один параметр, тому його визначає одна пара «напрацювання — ймовірність».
    Логарифмування рівності `P(t)` = exp(−`t`/`T`) дає середнє `T`. Те саме рівняння з `P` = 1 − `q` дає
    напрацювання, за якого ймовірність відмови дорівнює `q`. Логарифми натуральні.
  ru: У экспоненциального закона один параметр, поэтому его определяет одна пара «наработка — вероятность».
    Логарифмирование равенства `P(t)` = exp(−`t`/`T`) даёт среднее `T`. То же уравнение с `P` = 1 − `q` даёт
    наработку, при которой вероятность отказа равна `q`. Логарифмы натуральные.
statement:
  en: A gearbox’s gear block is not repaired, and its life is exponential. It lasts {t} with the probability {p}.
    Find its mean time to failure, and the time by which it fails with the probability {q}.
  uk: Блок шестерень коробки передач не відновлюють, а його напрацювання розподілене експоненціально. Він працює {t}
    без відмови з імовірністю {p}. Потрібно знайти його середнє напрацювання до відмови та напрацювання, за якого
    ймовірність відмови дорівнює {q}.
  ru: Блок шестерён коробки передач не восстанавливают, а его наработка распределена экспоненциально. Он работает
    {t} без отказа с вероятностью {p}. Требуется найти его среднюю наработку до отказа и наработку, при которой
    вероятность отказа равна {q}.
inputs:
  p:
    symbol: P(t)
    label: {en: Probability of no failure, uk: Імовірність безвідмовності, ru: Вероятность безотказности}
    range: "(0, 1)"
  t:
    symbol: t
    label: {en: Operating time, uk: Напрацювання, ru: Наработка}
    unit: h
    range: "(0, inf)"
  q:
    symbol: q_1
    label: {en: Probability of failure, uk: Задана ймовірність відмови, ru: Заданная вероятность отказа}
    range: "(0, 1)"
variants:
  columns: [p, t, q]
  rows:
    1: [0.90, 3650, 0.15]
    2: [0.91, 4120, 0.16]
    3: [0.92, 3640, 0.19]
    4: [0.93, 3630, 0.18]
    5: [0.89, 3780, 0.12]
    6: [0.87, 3920, 0.15]
    7: [0.88, 4020, 0.14]
    8: [0.84, 4130, 0.17]
    9: [0.85, 3680, 0.16]
    10: [0.86, 3700, 0.15]
    11: [0.80, 3760, 0.22]
    12: [0.79, 3740, 0.25]
    13: [0.81, 4050, 0.23]
    14: [0.82, 4210, 0.22]
    15: [0.83, 4180, 0.29]
    16: [0.75, 3940, 0.28]
    17: [0.76, 3920, 0.27]
    18: [0.77, 4010, 0.26]
    19: [0.73, 3840, 0.31]
    20: [0.78, 3860, 0.25]
    21: [0.74, 3770, 0.28]
    22: [0.70, 3810, 0.29]
    23: [0.71, 3880, 0.30]
    24: [0.69, 4110, 0.32]
    25: [0.68, 3990, 0.36]
    26: [0.64, 3740, 0.37]
    27: [0.63, 3950, 0.39]
    28: [0.66, 3810, 0.35]
    29: [0.65, 3890, 0.40]
    30: [0.67, 3780, 0.41]
lines:
  - name: mean
    symbol: {en: T_m, uk: "T_[ср]", ru: "T_[ср]"}
    label: {en: Mean time to failure, uk: Середнє напрацювання до відмови, ru: Средняя наработка до отказа}
    formula: -t / ln(p)
    unit: h
  - name: rate
    symbol: λ
    label: {en: Failure rate, uk: Інтенсивність відмов, ru: Интенсивность отказов}
    formula: 1 / mean
    unit: 1/h
  - name: time
    symbol: t_1
    label:
      en: Time at the given probability of failure
      uk: Напрацювання за заданої ймовірності відмови
      ru: Наработка при заданной вероятности отказа
    formula: -mean * ln(1 - q)
    unit: h
  - conclusion:
      en: The gear block’s mean time to failure is {mean}. The probability of its failure reaches {q} after {time}.
      uk: Середнє напрацювання блока шестерень до відмови становить {mean}. Імовірність його відмови досягає {q} за
        напрацювання {time}.
      ru: Средняя наработка блока шестерён до отказа составляет {mean}. Вероятность его отказа достигает {q} при
        наработке {time}.
headlines: [mean, time]
questions:
  - question:
      en: A block has already worked for {t}. How likely is it to last as long again?
      uk: Блок уже пропрацював {t}. Яка ймовірність, що він пропрацює ще стільки ж?
      ru: Блок уже проработал {t}. Какова вероятность, что он проработает ещё столько же?
    answer:
      en: "Again {p}: under the exponential law the failure rate does not depend on age."
      uk: "Знову {p}: за експоненціального закону інтенсивність відмов не залежить від напрацювання."
      ru: "Снова {p}: при экспоненциальном законе интенсивность отказов не зависит от наработки."
  - question:
      en: By when have half of the blocks failed?
      uk: За якого напрацювання відмовить половина блоків?
      ru: При какой наработке откажет половина блоков?
    answer:
      en: By {mean.value}·ln 2 = {mean * ln(2)} h, which is before the mean.
      uk: За {mean.value}·ln 2 = {mean * ln(2)} год, тобто раніше за середнє напрацювання.
      ru: При {mean.value}·ln 2 = {mean * ln(2)} ч, то есть раньше средней наработки.
