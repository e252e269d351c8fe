id: problem
kind: sheet
only: ["2"]
name: *task-2
title: {en: Mean lives of two objects, uk: Середні напрацювання двох об’єктів, ru: Средние наработки двух объектов}
purpose: *exponential-law-ties
help: *sudden-failures-come
statement:
  en: >-
    One non-repairable object follows an exponential law, and another a mixture of two. Compare their mean times to
    failure.
  uk: >-
    Надійність одного невідновлюваного об’єкта описує експоненціальний закон, а другого — суміш двох таких законів.
    Потрібно порівняти їхні середні напрацювання до відмови.
  ru: >-
    Надёжность одного невосстанавливаемого объекта описывает экспоненциальный закон, а другого — смесь двух таких
    законов. Требуется сравнить их средние наработки до отказа.
inputs:
  rate:
    symbol: λ
    label: {en: Rate of the first object, uk: Інтенсивність першого об’єкта, ru: Интенсивность первого объекта}
    unit: 1/h
    range: (0, inf)
  share:
    symbol: c
    label: {en: Weight of the first term, uk: Вага першого доданка, ru: Вес первого слагаемого}
    range: "[0, 1]"
  rate_a:
    symbol: λ_1
    label: {en: Rate in the first term, uk: Інтенсивність у першому доданку, ru: Интенсивность в первом слагаемом}
    unit: 1/h
    range: (0, inf)
  rate_b:
    symbol: λ_2
    label: {en: Rate in the second term, uk: Інтенсивність у другому доданку, ru: Интенсивность во втором слагаемом}
    unit: 1/h
    range: (0, inf)
variants: {columns: [rate, share, rate_a, rate_b], rows: {2: [0.002, 0.2, 0.003, 0.001]}}
variables:
  t: {unit: h}
lines:
  - {name: p_first, symbol: P_1(t), formula: exp(-rate * t), internal: true}
  - equation: p_first = exp(-rate * t)
    keep: [t]
    label: {en: Law of the first object, uk: Закон надійності першого об’єкта, ru: Закон надёжности первого объекта}
  - name: p_second
    symbol: P_2(t)
    formula: share * exp(-rate_a * t) + (1 - share) * exp(-rate_b * t)
    internal: true
  - equation: p_second = share * exp(-rate_a * t) + (1 - share) * exp(-rate_b * t)
    keep: [t]
    label:
      en: Law of the second object
      uk: Закон надійності другого об’єкта
      ru: Закон надёжности второго объекта
  - text:
      en: The mean life is the integral of `P(t)` from zero to infinity, to which each term `e^{−λt}` gives 1/λ.
      uk: >-
        Середнє напрацювання дорівнює інтегралу від `P(t)` від нуля до нескінченності, і кожен доданок `e^{−λt}` дає
        в ньому 1/λ.
      ru: >-
        Средняя наработка равна интегралу от `P(t)` от нуля до бесконечности, и каждое слагаемое `e^{−λt}` даёт в
        нём 1/λ.
  - name: mean_first
    symbol: t̄_1
    formula: 1 / rate
    unit: h
    label:
      en: Mean life of the first object
      uk: Середнє напрацювання першого об’єкта
      ru: Средняя наработка первого объекта
  - name: mean_second
    symbol: t̄_2
    formula: share / rate_a + (1 - share) / rate_b
    unit: h
    label:
      en: Mean life of the second object
      uk: Середнє напрацювання другого об’єкта
      ru: Средняя наработка второго объекта
  - chart: *probability-no-failure-against
    over: t
    from: 0
    to: 4 * max(mean_first, mean_second)
    y_label: "`P(t)`"
    series: [{y: p_first}, {y: p_second}]
  - when: mean_second > mean_first
    conclusion:
      en: "The second object lasts longer on average: {mean_second} against {mean_first}."
      uk: "Середнє напрацювання другого об’єкта більше: {mean_second} проти {mean_first}."
      ru: "Средняя наработка второго объекта больше: {mean_second} против {mean_first}."
  - when: mean_second < mean_first
    conclusion:
      en: "The first object lasts longer on average: {mean_first} against {mean_second}."
      uk: "Середнє напрацювання першого об’єкта більше: {mean_first} проти {mean_second}."
      ru: "Средняя наработка первого объекта больше: {mean_first} против {mean_second}."
  - when: mean_second = mean_first
    conclusion:
      en: Both objects have the same mean life, {mean_first}.
      uk: "Середні напрацювання обох об’єктів однакові: {mean_first}."
      ru: "Средние наработки обоих объектов одинаковы: {mean_first}."
headlines: [mean_first, mean_second]
questions:
  - *ask-when-exponential
  - question:
      en: What does the weight {share} in the second law mean?
      uk: Що означає вага {share} у другому законі?
      ru: Что означает вес {share} во втором законе?
    answer:
      en: "The batch is mixed: that share of it fails at the rate {rate_a}, and the rest at {rate_b}."
      uk: >-
        Партія неоднорідна: така її частка відмовляє з інтенсивністю {rate_a}, а решта — з інтенсивністю {rate_b}.
      ru: >-
        Партия неоднородна: такая её доля отказывает с интенсивностью {rate_a}, а остальные — с интенсивностью
        {rate_b}.
