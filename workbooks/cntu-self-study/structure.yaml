# Problems 1 to 17.
id: structure
kind: sheet
name: {en: Block diagram, uk: Схема, ru: Схема}
title:
  en: Reliability of a system from its block diagram
  uk: Надійність системи за структурною схемою
  ru: Надёжность системы по структурной схеме
keywords:
  en: series parallel connection elements cylinders buffer store 1 2 3 4 5 6 7 8 9 10 11 12 13 14 15 16 17
  uk: послідовне паралельне з’єднання елементи циліндри нагромаджувач 1 2 3 4 5 6 7 8 9 10 11 12 13 14 15 16 17
  ru: последовательное параллельное соединение элементы цилиндры накопитель 1 2 3 4 5 6 7 8 9 10 11 12 13 14 15 16 17
purpose:
  en: >-
    A system’s probability follows from its diagram and its elements’ probabilities. The elements may be equal or
    fall into two groups.
  uk: >-
    Імовірність безвідмовної роботи системи випливає з її схеми та ймовірностей елементів. Елементи можуть бути
    однаковими або належати до двох груп.
  ru: >-
    Вероятность безотказной работы системы следует из её схемы и вероятностей элементов. Элементы могут быть
    одинаковыми или делиться на две группы.
help:
  en: >-
    Elements in series must all work, so their probabilities multiply. Elements in parallel fail only together, so
    their probabilities of failure multiply.


    Number the elements from 1 to 12. Write 1-2 for series, 1|2 for parallel, and kofn(3; 1, 2, 3, 4) where three of
    four must work.


    A buffer store parts a line into sections. With no capacity the line is one chain; with an unlimited one it is
    as reliable as its least reliable section. Enter the whole chain and then that section to get the two limits.


    Self-study problems of the guide: 1–17.
  uk: >-
    Послідовно з’єднані елементи мають працювати всі, тому їхні ймовірності перемножують. Паралельна група відмовляє
    лише з відмовою всіх елементів, тому перемножують імовірності відмови.


    Нумеруйте елементи від 1 до 12. Запис 1-2 означає послідовне з’єднання, 1|2 — паралельне, kofn(3; 1, 2, 3, 4) —
    мають працювати три з чотирьох.


    Нагромаджувач поділяє лінію на ділянки. За нульової ємності лінія є одним ланцюгом, а за необмеженої вона така ж
    надійна, як її найменш надійна ділянка. Щоб дістати обидві межі, введіть увесь ланцюг, а потім цю ділянку.


    Задачі для самостійної роботи з посібника: 1–17.
  ru: >-
    Последовательно соединённые элементы должны работать все, поэтому их вероятности перемножаются. Параллельная
    группа отказывает лишь при отказе всех элементов, поэтому перемножаются вероятности отказа.


    Нумеруйте элементы от 1 до 12. Запись 1-2 означает последовательное соединение, 1|2 — параллельное, kofn(3; 1,
    2, 3, 4) — должны работать три из четырёх.


    Накопитель делит линию на участки. При нулевой ёмкости линия является одной цепью, а при неограниченной она так
    же надёжна, как её наименее надёжный участок. Чтобы получить обе границы, введите всю цепь, а затем этот
    участок.


    Задачи для самостоятельной работы из пособия: 1–17.
inputs:
  scheme: {kind: scheme, label: {en: Diagram, uk: Схема, ru: Схема}, show: false, default: 1-2-3-4-5}
  p:
    symbol: p
    label: *probability-element
    range: "[0, 1]"
    default: 0.9
  second:
    kind: list
    symbol: i
    label: {en: Elements of a second group, uk: Елементи другої групи, ru: Элементы второй группы}
    range: "[1, 12]"
    whole: true
    optional: true
    hint:
      en: Their numbers, if some elements have another probability.
      uk: Їхні номери, якщо частина елементів має іншу ймовірність.
      ru: Их номера, если часть элементов имеет другую вероятность.
  given:
    label: {en: Their probability is, uk: Їхню ймовірність задано, ru: Их вероятность задана}
    when: second.given
    show: false
    choices:
      - {id: value, label: {en: a number, uk: числом, ru: числом}}
      - {id: ratio, label: {en: a share of p, uk: часткою від p, ru: долей от p}}
  p_second:
    symbol: p_{II}
    label: &probability-second-group
      en: Probability in the second group
      uk: Імовірність у другій групі
      ru: Вероятность во второй группе
    range: "[0, 1]"
    when: second.given and given.value
    default: 0.8
    answer:
      en: >-
        For the system to work with probability {system}, each of the elements that differ must have {p_second},
        while the others have {p}.
      uk: >-
        Щоб система працювала безвідмовно з імовірністю {system}, кожен із шуканих елементів повинен мати
        ймовірність безвідмовної роботи {p_second}, тоді як решта мають {p}.
      ru: >-
        Чтобы система работала безотказно с вероятностью {system}, каждый из искомых элементов должен иметь
        вероятность безотказной работы {p_second}, тогда как остальные имеют {p}.
  ratio:
    symbol: r
    label: {en: Its ratio to p, uk: Її відношення до p, ru: Её отношение к p}
    range: (0, 1]
    when: second.given and given.ratio
    default: 0.8
lines:
  - diagram: {en: Reliability block diagram, uk: Структурна схема надійності, ru: Структурная схема надёжности}
    scheme: scheme
  - name: other
    when: second.given and given.ratio
    symbol: p_{II}
    formula: ratio * p
    label: *probability-second-group
  - {name: other, when: second.given and given.value, symbol: "p_{II}", formula: p_second, internal: true}
  - name: system
    when: not second.given
    symbol: P
    scheme: scheme
    elements: [p, p, p, p, p, p, p, p, p, p, p, p]
    range: "[0, 1]"
    label: *probability-system-works
  - when: second.given
    lines:
      - name: system
        symbol: P
        scheme: scheme
        elements:
          - if(sum(second = 1), other, p)
          - if(sum(second = 2), other, p)
          - if(sum(second = 3), other, p)
          - if(sum(second = 4), other, p)
          - if(sum(second = 5), other, p)
          - if(sum(second = 6), other, p)
          - if(sum(second = 7), other, p)
          - if(sum(second = 8), other, p)
          - if(sum(second = 9), other, p)
          - if(sum(second = 10), other, p)
          - if(sum(second = 11), other, p)
          - if(sum(second = 12), other, p)
        range: "[0, 1]"
        label: *probability-system-works
  - when: second.given and given.ratio
    conclusion:
      en: Each element of the second group works with probability {other}, and each of the others with {p}.
      uk: Імовірність безвідмовної роботи кожного елемента другої групи дорівнює {other}, кожного з решти — {p}.
      ru: Вероятность безотказной работы каждого элемента второй группы равна {other}, каждого из остальных — {p}.
  - conclusion: *system-works-without
headlines: [system]
questions:
  - *ask-result-assume
  - question:
      en: How does one more element change {system}?
      uk: Як ще один елемент змінить значення {system}?
      ru: Как ещё один элемент изменит значение {system}?
    answer:
      en: In series it lowers the probability, and in parallel it raises it.
      uk: Послідовно під’єднаний елемент зменшить імовірність, а паралельно під’єднаний — збільшить.
      ru: Последовательно включённый элемент уменьшит вероятность, а параллельно включённый — увеличит.
