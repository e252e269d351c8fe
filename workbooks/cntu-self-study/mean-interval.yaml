# Problems 63 to 65 and 72 to 75.
id: mean_interval
kind: sheet
name: {en: "Mean: interval", uk: Оцінка середн., ru: Оценка средн.}
title:
  en: Confidence interval of a mean
  uk: Довірчий інтервал для середнього
  ru: Доверительный интервал для среднего
keywords:
  en: number of measurements accuracy Student 63 64 65 72 73 74 75
  uk: кількість вимірів точність Стьюдент 63 64 65 72 73 74 75
  ru: число измерений точность Стьюдент 63 64 65 72 73 74 75
purpose:
  en: >-
    The mean of a sample differs from the true mean by a random error. Any two of the confidence, the deviation and
    the sample size give the third.
  uk: >-
    Середнє вибірки відрізняється від істинного на випадкову похибку. Будь-які дві з трьох величин (довірча
    ймовірність, відхилення, обсяг вибірки) визначають третю.
  ru: >-
    Среднее выборки отличается от истинного на случайную ошибку. Любые две из трёх величин (доверительная
    вероятность, отклонение, объём выборки) определяют третью.
help:
  en: >-
    The mean of n measurements scatters √n times less than one measurement, and nearly normally.


    A claim that the mean is only above, or only below, a bound uses one tail of the law. For a small sample whose
    variance is itself an estimate, Student’s law takes the place of the normal one.


    Self-study problems of the guide: 63–65, 72–75.
  uk: >-
    Середнє n вимірів розсіюється в √n разів менше, ніж один вимір, і майже за нормальним законом.


    Твердження, що середнє лише більше або лише менше за межу, враховує один хвіст розподілу. Для малої вибірки,
    дисперсію якої теж оцінено, замість нормального закону беруть закон Стьюдента.


    Задачі для самостійної роботи з посібника: 63–65, 72–75.
  ru: >-
    Среднее n измерений рассеивается в √n раз меньше, чем одно измерение, и почти по нормальному закону.


    Утверждение, что среднее только больше или только меньше границы, учитывает один хвост распределения. Для малой
    выборки, дисперсия которой тоже оценена, вместо нормального закона берут закон Стьюдента.


    Задачи для самостоятельной работы из пособия: 63–65, 72–75.
inputs:
  find:
    label: *find
    show: false
    choices: *options-confidence
  claim:
    label: {en: The true mean is, uk: Істинне середнє, ru: Истинное среднее}
    when: not find.interval
    show: false
    choices:
      - {id: percent, label: {en: within ± %, uk: у межах ± %, ru: в пределах ± %}}
      - {id: within, label: {en: within ± ε, uk: у межах ± ε, ru: в пределах ± ε}}
      - {id: below, label: {en: below a bound, uk: менше за межу, ru: меньше границы}}
      - {id: above, label: {en: above a bound, uk: більше за межу, ru: больше границы}}
  mean: {symbol: x̄, label: *mean, default: 50.02}
  variance: {symbol: D, label: *variance, range: "(0, inf)", default: 0.0001}
  n: {symbol: n, label: *sample-size, range: "[1, inf)", whole: true, when: not find.size, default: 100}
  beta:
    symbol: β
    label: *confidence
    range: (0.5, 1)
    when: not find.confidence
    default: 0.9
  percent:
    symbol: δ
    label: *allowed-deviation
    unit: percent
    range: (0, inf)
    when: claim.percent
    default: 0.005
  deviation: {symbol: ε, label: *allowed-deviation, range: "(0, inf)", when: claim.within, default: 0.0025}
  bound:
    symbol: {en: x_b, uk: x_м, ru: x_г}
    label: {en: Bound, uk: Межа, ru: Граница}
    when: claim.below or claim.above
    default: 50.04
lines:
  - when: claim.percent
    text:
      en: The claim is that the true mean differs from {mean} by no more than {percent}.
      uk: Перевіряється твердження, що істинне середнє відрізняється від {mean} не більше ніж на {percent}.
      ru: Проверяется утверждение, что истинное среднее отличается от {mean} не более чем на {percent}.
  - when: claim.within
    text:
      en: The claim is that the true mean differs from {mean} by no more than {deviation}.
      uk: Перевіряється твердження, що істинне середнє відрізняється від {mean} не більше ніж на {deviation}.
      ru: Проверяется утверждение, что истинное среднее отличается от {mean} не более чем на {deviation}.
  - when: claim.below
    text:
      en: The claim is that the true mean is below {bound}.
      uk: Перевіряється твердження, що істинне середнє менше за {bound}.
      ru: Проверяется утверждение, что истинное среднее меньше {bound}.
  - when: claim.above
    text:
      en: The claim is that the true mean is above {bound}.
      uk: Перевіряється твердження, що істинне середнє більше за {bound}.
      ru: Проверяется утверждение, что истинное среднее больше {bound}.
  - when: not find.interval
    lines:
      - name: margin
        when: claim.percent
        symbol: ε
        formula: percent * abs(mean) / 100
        label: *allowed-deviation
      - {name: margin, when: claim.within, symbol: ε, formula: deviation, internal: true}
      - name: margin
        when: claim.below or claim.above
        symbol: ε
        formula: if(claim.below, bound - mean, mean - bound)
        label: {en: Distance to the bound, uk: Відстань до межі, ru: Расстояние до границы}
  - name: error
    symbol: σ_m
    formula: sqrt(variance / n)
    label: *standard-error
  - when: find.confidence
    lines:
      - {name: z, symbol: z, formula: margin / error, decimals: 3, label: *normalised-deviation}
      - name: confidence
        symbol: β
        formula: if(claim.below or claim.above, normal_cdf(z), laplace_doubled(z))
        range: "[0, 1]"
        label: *confidence
      - name: confidence_student
        when: n >= 2 and z <= 6
        symbol: β_t
        formula: if(claim.below or claim.above, student_cdf(z, n - 1), 2 * student_cdf(z, n - 1) - 1)
        aside: true
        label:
          en: The same by Student’s distribution function `F_t`
          uk: Те саме за функцією розподілу Стьюдента `F_t`
          ru: То же по функции распределения Стьюдента `F_t`
  - when: find.interval
    lines:
      - {name: z, symbol: z, formula: normal_quantile((1 + beta) / 2), label: *quantile-normal-law}
      - name: half
        symbol: ε
        formula: z * error
        label: *half-width-interval
      - {name: low, symbol: x_1, formula: mean - half, digits: 7, label: *lower-limit}
      - {name: high, symbol: x_2, formula: mean + half, digits: 7, label: *upper-limit}
      - name: half_student
        when: n >= 2
        symbol: ε_t
        formula: student(beta, n - 1) * error
        aside: true
        label:
          en: The half-width by Student’s law
          uk: Півширина за законом Стьюдента
          ru: Полуширина по закону Стьюдента
  - when: find.size
    lines:
      - when: claim.below or claim.above
        require: margin > 0
        blame: bound
        otherwise:
          en: The mean {mean} lies on the other side of this bound, so no sample can support the claim.
          uk: Середнє {mean} лежить по інший бік від цієї межі, тому жодна вибірка не підтвердить твердження.
          ru: >-
            Среднее {mean} лежит по другую сторону от этой границы, поэтому никакая выборка не подтвердит
            утверждение.
      - when: claim.above and margin = 50.03 - 60.01
        advice:
          en: Problem 74 prints 60.01 where 50.01 must be meant.
          uk: У задачі 74 надруковано 60,01, хоча має бути 50,01.
          ru: В задаче 74 напечатано 60,01, хотя должно быть 50,01.
      - name: z
        symbol: z
        formula: normal_quantile(if(claim.below or claim.above, beta, (1 + beta) / 2))
        label: *quantile-normal-law
      - name: raw
        when: margin > 0
        symbol: n_0
        formula: z^2 * variance / margin^2
        label: *sample-size-before
      - name: size
        symbol: n
        formula: ceil(raw)
        label: *sample-size-needed
      - when: size < 10
        note:
          en: So small a sample is enough only if the variance is known beforehand.
          uk: Такої малої вибірки досить, лише якщо дисперсія відома заздалегідь.
          ru: Столь малой выборки достаточно, только если дисперсия известна заранее.
  - when: (claim.percent or claim.within) and find.confidence and z <= 6
    conclusion:
      en: With confidence {confidence}, the true mean differs from {mean} by no more than {margin}.
      uk: >-
        З довірчою ймовірністю {confidence} можна стверджувати, що істинне середнє відхиляється від {mean} не більше
        ніж на {margin}.
      ru: >-
        С доверительной вероятностью {confidence} можно утверждать, что истинное среднее отклоняется от {mean} не
        более чем на {margin}.
  - when: (claim.percent or claim.within) and find.confidence and z > 6
    conclusion:
      en: >-
        With a confidence of practically 1 (above 0.99999999), the true mean differs from {mean} by no more than
        {margin}.
      uk: >-
        З довірчою ймовірністю, що практично дорівнює 1 (понад 0,99999999), можна стверджувати, що істинне середнє
        відхиляється від {mean} не більше ніж на {margin}.
      ru: >-
        С доверительной вероятностью, практически равной 1 (свыше 0,99999999), можно утверждать, что истинное
        среднее отклоняется от {mean} не более чем на {margin}.
  - when: (claim.percent or claim.within) and find.size
    conclusion:
      en: >-
        To claim with confidence {beta} that the true mean differs from {mean} by no more than {margin}, the number
        of trials must be at least {size}.
      uk: >-
        Щоб з довірчою ймовірністю {beta} стверджувати, що істинне середнє відхиляється від {mean} не більше ніж на
        {margin}, кількість дослідів має бути не менше {size}.
      ru: >-
        Чтобы с доверительной вероятностью {beta} утверждать, что истинное среднее отклоняется от {mean} не более
        чем на {margin}, число опытов должно быть не менее {size}.
  - when: claim.below and find.confidence and z <= 6
    conclusion:
      en: With confidence {confidence}, the true mean does not exceed {bound}.
      uk: З довірчою ймовірністю {confidence} можна стверджувати, що істинне середнє не перевищує {bound}.
      ru: С доверительной вероятностью {confidence} можно утверждать, что истинное среднее не превышает {bound}.
  - when: claim.below and find.confidence and z > 6
    conclusion:
      en: With a confidence of practically 1 (above 0.99999999), the true mean does not exceed {bound}.
      uk: >-
        З довірчою ймовірністю, що практично дорівнює 1 (понад 0,99999999), можна стверджувати, що істинне середнє
        не перевищує {bound}.
      ru: >-
        С доверительной вероятностью, практически равной 1 (свыше 0,99999999), можно утверждать, что истинное
        среднее не превышает {bound}.
  - when: claim.below and find.size
    conclusion:
      en: >-
        To claim with confidence {beta} that the true mean does not exceed {bound}, the number of trials must be at
        least {size}.
      uk: >-
        Щоб з довірчою ймовірністю {beta} стверджувати, що істинне середнє не перевищує {bound}, кількість дослідів
        має бути не менше {size}.
      ru: >-
        Чтобы с доверительной вероятностью {beta} утверждать, что истинное среднее не превышает {bound}, число
        опытов должно быть не менее {size}.
  - when: claim.above and find.confidence and z <= 6
    conclusion:
      en: With confidence {confidence}, the true mean is not below {bound}.
      uk: З довірчою ймовірністю {confidence} можна стверджувати, що істинне середнє не менше за {bound}.
      ru: С доверительной вероятностью {confidence} можно утверждать, что истинное среднее не меньше {bound}.
  - when: claim.above and find.confidence and z > 6
    conclusion:
      en: With a confidence of practically 1 (above 0.99999999), the true mean is not below {bound}.
      uk: >-
        З довірчою ймовірністю, що практично дорівнює 1 (понад 0,99999999), можна стверджувати, що істинне середнє
        не менше за {bound}.
      ru: >-
        С доверительной вероятностью, практически равной 1 (свыше 0,99999999), можно утверждать, что истинное
        среднее не меньше {bound}.
  - when: claim.above and find.size
    conclusion:
      en: >-
        To claim with confidence {beta} that the true mean is not below {bound}, the number of trials must be at
        least {size}.
      uk: >-
        Щоб з довірчою ймовірністю {beta} стверджувати, що істинне середнє не менше за {bound}, кількість дослідів
        має бути не менше {size}.
      ru: >-
        Чтобы с доверительной вероятностью {beta} утверждать, что истинное среднее не меньше {bound}, число опытов
        должно быть не менее {size}.
  - when: find.interval
    conclusion:
      en: >-
        With confidence {beta} the true mean differs from {mean} by no more than {half}, and so lies between {low}
        and {high}.
      uk: >-
        З довірчою ймовірністю {beta} істинне середнє відхиляється від {mean} не більше ніж на {half}, тобто лежить
        між {low} і {high}.
      ru: >-
        С доверительной вероятностью {beta} истинное среднее отклоняется от {mean} не более чем на {half}, то есть
        лежит между {low} и {high}.
headlines: [confidence, half, size]
questions: *questions-mean
