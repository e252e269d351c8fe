# Example 1 of section 2.1.2.
id: four_units
kind: sheet
name: {en: Four units, uk: Чотири агрег., ru: Четыре агрег.}
title:
  en: Failures among four unequal units
  uk: Відмови в ланці з чотирьох агрегатів
  ru: Отказы в звене из четырёх агрегатов
keywords:
  en: independent events addition multiplication theorem
  uk: незалежні події теорема додавання множення ланка
  ru: независимые события теорема сложения умножения звено
purpose:
  en: >-
    Four units fail independently, each with its own probability. The probability of any number of failures is a sum
    of products.
  uk: >-
    Чотири агрегати відмовляють незалежно, кожен зі своєю ймовірністю. Імовірність будь-якої кількості відмов є
    сумою добутків.
  ru: >-
    Четыре агрегата отказывают независимо, каждый со своей вероятностью. Вероятность любого числа отказов равна
    сумме произведений.
help:
  en: >-
    One outcome names the state of every unit, and its probability is a product. Different outcomes exclude each
    other, so an event’s probability is the sum over its outcomes.


    The guide solves this example in symbols, so the figures here are only an illustration.
  uk: >-
    Один наслідок задає стан кожного агрегату, і його ймовірність є добутком. Різні наслідки несумісні, тому
    ймовірність події дорівнює сумі за її наслідками.


    У посібнику цей приклад розв’язано в загальному вигляді, тож числа тут умовні.
  ru: >-
    Один исход задаёт состояние каждого агрегата, и его вероятность равна произведению. Разные исходы несовместны,
    поэтому вероятность события равна сумме по его исходам.


    В пособии этот пример решён в общем виде, поэтому числа здесь условные.
inputs:
  p1:
    symbol: p_1
    label: {en: Reliability of unit 1, uk: Безвідмовність агрегату 1, ru: Безотказность агрегата 1}
    range: "[0, 1]"
    default: 0.9
  p2:
    symbol: p_2
    label: {en: Reliability of unit 2, uk: Безвідмовність агрегату 2, ru: Безотказность агрегата 2}
    range: "[0, 1]"
    default: 0.85
  p3:
    symbol: p_3
    label: {en: Reliability of unit 3, uk: Безвідмовність агрегату 3, ru: Безотказность агрегата 3}
    range: "[0, 1]"
    default: 0.8
  p4:
    symbol: p_4
    label: {en: Reliability of unit 4, uk: Безвідмовність агрегату 4, ru: Безотказность агрегата 4}
    range: "[0, 1]"
    default: 0.95
lines:
  - name: q1
    symbol: q_1
    formula: 1 - p1
    label: {en: Failure of unit 1, uk: Відмова агрегату 1, ru: Отказ агрегата 1}
  - name: q2
    symbol: q_2
    formula: 1 - p2
    label: {en: Failure of unit 2, uk: Відмова агрегату 2, ru: Отказ агрегата 2}
  - name: q3
    symbol: q_3
    formula: 1 - p3
    label: {en: Failure of unit 3, uk: Відмова агрегату 3, ru: Отказ агрегата 3}
  - name: q4
    symbol: q_4
    formula: 1 - p4
    label: {en: Failure of unit 4, uk: Відмова агрегату 4, ru: Отказ агрегата 4}
  - name: all_work
    symbol: p(A)
    formula: p1 * p2 * p3 * p4
    label: {en: All the units work, uk: Усі агрегати працюють, ru: Все агрегаты работают}
  - name: first_fails
    symbol: p(B)
    formula: q1 * p2 * p3 * p4
    label: {en: Only the first fails, uk: Відмовив лише перший, ru: Отказал только первый}
  - name: one_fails
    symbol: p(C)
    formula: q1 * p2 * p3 * p4 + p1 * q2 * p3 * p4 + p1 * p2 * q3 * p4 + p1 * p2 * p3 * q4
    label: {en: Exactly one fails, uk: Відмовив рівно один, ru: Отказал ровно один}
  - name: two_fail
    symbol: p(D)
    formula: >-
      q1 * q2 * p3 * p4 + q1 * p2 * q3 * p4 + q1 * p2 * p3 * q4 + p1 * q2 * q3 * p4 + p1 * q2 * p3 * q4 +
      p1 * p2 * q3 * q4
    label: {en: Exactly two fail, uk: Відмовило рівно два, ru: Отказало ровно два}
  - note:
      en: >-
        For two failures the guide has the term `q_1`·`p_2`·`q_3`·`q_4`, which is three failures, in place of
        `p_1`·`q_2`·`p_3`·`q_4`.
      uk: >-
        У формулі для двох відмов у посібнику замість `p_1`·`q_2`·`p_3`·`q_4` стоїть доданок
        `q_1`·`p_2`·`q_3`·`q_4`, що відповідає трьом відмовам.
      ru: >-
        В формуле для двух отказов в пособии вместо `p_1`·`q_2`·`p_3`·`q_4` стоит слагаемое `q_1`·`p_2`·`q_3`·`q_4`,
        отвечающее трём отказам.
  - name: two_or_more
    symbol: p(E)
    formula: >-
      two_fail + q1 * q2 * q3 * p4 + q1 * q2 * p3 * q4 + q1 * p2 * q3 * q4 + p1 * q2 * q3 * q4 + q1 * q2 * q3 * q4
    label: {en: At least two fail, uk: Відмовило щонайменше два, ru: Отказало не менее двух}
  - conclusion:
      en: >-
        All the units work with probability {all_work}. Only the first fails with probability {first_fails}, exactly
        one with {one_fails}, exactly two with {two_fail}, and at least two with {two_or_more}.
      uk: >-
        Усі агрегати працюють з імовірністю {all_work}. Імовірність відмови лише першого дорівнює {first_fails},
        рівно одного — {one_fails}, рівно двох — {two_fail}, щонайменше двох — {two_or_more}.
      ru: >-
        Все агрегаты работают с вероятностью {all_work}. Вероятность отказа только первого равна {first_fails},
        ровно одного — {one_fails}, ровно двух — {two_fail}, не менее двух — {two_or_more}.
headlines: [all_work, one_fails, two_or_more]
questions:
  - question:
      en: How can {two_or_more} be checked?
      uk: Як перевірити результат {two_or_more}?
      ru: Как проверить результат {two_or_more}?
    answer:
      en: With no failure, {all_work}, and one failure, {one_fails}, it must add up to one.
      uk: Разом з імовірностями жодної відмови ({all_work}) та однієї ({one_fails}) він має дати одиницю.
      ru: >-
        Вместе с вероятностями отсутствия отказов ({all_work}) и одного отказа ({one_fails}) он должен дать единицу.
