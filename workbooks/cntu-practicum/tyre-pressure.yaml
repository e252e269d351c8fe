id: tyre_pressure
kind: sheet
name: {en: 3.5 Pressure, uk: 3.5 Тиск, ru: 3.5 Давление}
title:
  en: Spares in a tyre pressure controller
  uk: Резервування в блоці керування тиском у шинах
  ru: Резервирование в блоке управления давлением в шинах
keywords:
  en: separate redundancy, block diagram, weakest link
  uk: роздільне резервування, структурна схема, слабка ланка
  ru: раздельное резервирование, структурная схема, слабое звено
purpose:
  en: Compares a chain of four elements with two ways to give it spares. It shows that where a spare goes matters
    more than how many there are.
  uk: Порівнює ланцюг із чотирьох елементів із двома способами його резервування. Видно, що місце резерву важить
    більше, ніж кількість резервних елементів.
  ru: Сравнивает цепь из четырёх элементов с двумя способами её резервирования. Видно, что место резерва важнее
    числа резервных элементов.
help:
  en: An element and its permanent spares form a parallel group, which fails only when all its members do. The group
    then takes the element’s place in the product for the chain. Spares can at best make their element perfect, so
    they help most at the weakest link.
  uk: Елемент разом із постійним резервом утворює паралельну групу, яка відмовляє лише після відмови всіх її
    елементів. Далі група стає на місце цього елемента в добутку для ланцюга. Резерв у найкращому разі робить
    елемент безвідмовним, тому найбільше він дає на найслабшій ланці.
  ru: Элемент вместе с постоянным резервом образует параллельную группу, которая отказывает только при отказе всех
    её элементов. Затем группа встаёт на место этого элемента в произведении для цепи. Резерв в лучшем случае делает
    элемент безотказным, поэтому больше всего он даёт на самом слабом звене.
statement:
  en: "A tyre pressure controller has four elements in series. Draw its block diagram and find its probability of no
    failure: a) without spares; b) with element 5 as a permanent spare for element 2; c) with elements 5 and 6 as
    permanent spares for element 3."
  uk: "Блок керування тиском у шинах складається з чотирьох послідовних елементів. Потрібно побудувати його
    структурну схему надійності та знайти ймовірність безвідмовної роботи: а) без резерву; б) коли елемент 2
    постійно резервовано елементом 5; в) коли елемент 3 постійно резервовано елементами 5 і 6."
  ru: "Блок управления давлением в шинах состоит из четырёх последовательных элементов. Требуется построить его
    структурную схему надёжности и найти вероятность безотказной работы: а) без резерва; б) когда элемент 2
    постоянно резервирован элементом 5; в) когда элемент 3 постоянно резервирован элементами 5 и 6."
inputs:
  p1:
    symbol: p_1
    label: {en: Element 1 works, uk: Безвідмовність елемента 1, ru: Безотказность элемента 1}
    range: "[0, 1]"
  p2:
    symbol: p_2
    label: {en: Element 2 works, uk: Безвідмовність елемента 2, ru: Безотказность элемента 2}
    range: "[0, 1]"
  p3:
    symbol: p_3
    label: {en: Element 3 works, uk: Безвідмовність елемента 3, ru: Безотказность элемента 3}
    range: "[0, 1]"
  p4:
    symbol: p_4
    label: {en: Element 4 works, uk: Безвідмовність елемента 4, ru: Безотказность элемента 4}
    range: "[0, 1]"
  p5:
    symbol: p_5
    label: {en: Element 5 works, uk: Безвідмовність елемента 5, ru: Безотказность элемента 5}
    range: "[0, 1]"
  p6:
    symbol: p_6
    label: {en: Element 6 works, uk: Безвідмовність елемента 6, ru: Безотказность элемента 6}
    range: "[0, 1]"
variants:
  columns: [p1, p2, p3, p4, p5, p6]
  rows:
    1: [0.90, 0.70, 0.97, 0.75, 0.97, 0.68]
    2: [0.91, 0.71, 0.96, 0.73, 0.95, 0.69]
    3: [0.92, 0.72, 0.95, 0.74, 0.94, 0.71]
    4: [0.80, 0.72, 0.95, 0.69, 0.93, 0.72]
    5: [0.81, 0.73, 0.94, 0.68, 0.92, 0.73]
    6: [0.82, 0.74, 0.93, 0.76, 0.91, 0.74]
    7: [0.71, 0.75, 0.92, 0.78, 0.89, 0.75]
    8: [0.72, 0.76, 0.91, 0.79, 0.88, 0.76]
    9: [0.70, 0.77, 0.90, 0.77, 0.87, 0.77]
    10: [0.93, 0.79, 0.89, 0.71, 0.86, 0.78]
    11: [0.94, 0.79, 0.87, 0.72, 0.85, 0.79]
    12: [0.95, 0.80, 0.86, 0.81, 0.84, 0.80]
    13: [0.83, 0.81, 0.85, 0.85, 0.84, 0.81]
    14: [0.84, 0.82, 0.85, 0.83, 0.83, 0.81]
    15: [0.85, 0.83, 0.84, 0.87, 0.83, 0.82]
    16: [0.72, 0.84, 0.83, 0.86, 0.82, 0.83]
    17: [0.73, 0.85, 0.82, 0.84, 0.81, 0.83]
    18: [0.74, 0.85, 0.81, 0.82, 0.81, 0.84]
    19: [0.75, 0.86, 0.80, 0.83, 0.80, 0.84]
    20: [0.86, 0.87, 0.79, 0.80, 0.79, 0.85]
    21: [0.96, 0.89, 0.79, 0.81, 0.78, 0.86]
    22: [0.76, 0.90, 0.77, 0.88, 0.77, 0.87]
    23: [0.97, 0.91, 0.76, 0.89, 0.76, 0.88]
    24: [0.87, 0.92, 0.75, 0.95, 0.75, 0.89]
    25: [0.77, 0.93, 0.74, 0.97, 0.74, 0.91]
    26: [0.79, 0.94, 0.73, 0.84, 0.73, 0.92]
    27: [0.89, 0.95, 0.72, 0.91, 0.72, 0.93]
    28: [0.95, 0.95, 0.72, 0.92, 0.71, 0.94]
    29: [0.85, 0.96, 0.71, 0.94, 0.69, 0.95]
    30: [0.79, 0.97, 0.70, 0.93, 0.68, 0.97]
lines:
  - heading: {en: a) Without spares, uk: а) Без резервування, ru: а) Без резервирования}
  - diagram:
      en: The controller without spares
      uk: Схема блока без резервування
      ru: Схема блока без резервирования
    scheme: 1 - 2 - 3 - 4
  - name: none
    symbol: {en: P_a, uk: P_а, ru: P_а}
    label:
      en: Probability of no failure without spares
      uk: Імовірність безвідмовної роботи без резерву
      ru: Вероятность безотказной работы без резерва
    formula: p1 * p2 * p3 * p4
  - heading:
      en: b) One spare for element 2
      uk: б) Однократне резервування елемента 2
      ru: б) Однократное резервирование элемента 2
  - diagram:
      en: The controller with a spare for element 2
      uk: Схема блока з резервом елемента 2
      ru: Схема блока с резервом элемента 2
    scheme: 1 - (2 | 5) - 3 - 4
  - name: pair
    symbol: p_[2,5]
    label: {en: Group of elements 2 and 5, uk: Група елементів 2 і 5, ru: Группа элементов 2 и 5}
    formula: 1 - (1 - p2) * (1 - p5)
  - name: one_spare
    symbol: {en: P_b, uk: P_б, ru: P_б}
    label:
      en: Probability of no failure with one spare
      uk: Імовірність безвідмовної роботи з одним резервним елементом
      ru: Вероятность безотказной работы с одним резервным элементом
    formula: p1 * pair * p3 * p4
  - heading:
      en: c) Two spares for element 3
      uk: в) Двократне резервування елемента 3
      ru: в) Двукратное резервирование элемента 3
  - diagram:
      en: The controller with two spares for element 3
      uk: Схема блока з двократним резервом елемента 3
      ru: Схема блока с двукратным резервом элемента 3
    scheme: 1 - 2 - (3 | 5 | 6) - 4
  - name: triple
    symbol: p_[3,5,6]
    label: {en: "Group of elements 3, 5 and 6", uk: "Група елементів 3, 5 і 6", ru: "Группа элементов 3, 5 и 6"}
    formula: 1 - (1 - p3) * (1 - p5) * (1 - p6)
  - name: two_spares
    symbol: {en: P_c, uk: P_в, ru: P_в}
    label:
      en: Probability of no failure with two spares
      uk: Імовірність безвідмовної роботи з двома резервними елементами
      ru: Вероятность безотказной работы с двумя резервными элементами
    formula: p1 * p2 * triple * p4
  - when: one_spare > two_spares
    conclusion:
      en: "The controller’s probability of no failure rises from {none} to {one_spare} with one spare for element 2,
        but only to {two_spares} with two for element 3: it pays to back up the weaker element."
      uk: "Імовірність безвідмовної роботи блока керування зростає з {none} до {one_spare} з одним резервом елемента
        2 і лише до {two_spares} з двома резервами елемента 3: вигідніше резервувати слабший елемент."
      ru: "Вероятность безотказной работы блока управления растёт с {none} до {one_spare} с одним резервом элемента
        2 и лишь до {two_spares} с двумя резервами элемента 3: выгоднее резервировать более слабый элемент."
  - when: one_spare <= two_spares
    conclusion:
      en: The controller’s probability of no failure rises from {none} to {one_spare} with one spare for element 2,
        and to {two_spares} with two for element 3.
      uk: Імовірність безвідмовної роботи блока керування зростає з {none} до {one_spare} з одним резервом елемента
        2 і до {two_spares} з двома резервами елемента 3.
      ru: Вероятность безотказной работы блока управления растёт с {none} до {one_spare} с одним резервом элемента 2
        и до {two_spares} с двумя резервами элемента 3.
headlines: [none, one_spare, two_spares]
questions:
  - question:
      en: What is the most that any number of spares for element 3 could give?
      uk: Чого щонайбільше можна досягти будь-якою кількістю резервів елемента 3?
      ru: Чего самое большее можно достичь любым числом резервов элемента 3?
    answer:
      en: The product of the other three elements, {p1 * p2 * p4}; two spares already give {two_spares}.
      uk: Добутку ймовірностей трьох інших елементів, {p1 * p2 * p4}; два резерви вже дають {two_spares}.
      ru: Произведения вероятностей трёх других элементов, {p1 * p2 * p4}; два резерва уже дают {two_spares}.
  - question:
      en: Which element gains the most from one spare?
      uk: Резервування якого елемента дає найбільший виграш?
      ru: Резервирование какого элемента даёт наибольший выигрыш?
    answer:
      en: "The weakest: element {place_of_smallest(list(p1; p2; p3; p4))}, with the probability {smallest(list(p1;
        p2; p3; p4))}."
      uk: "Найслабшого: елемента {place_of_smallest(list(p1; p2; p3; p4))} з імовірністю {smallest(list(p1; p2; p3;
        p4))}."
      ru: "Самого слабого: элемента {place_of_smallest(list(p1; p2; p3; p4))} с вероятностью {smallest(list(p1; p2;
        p3; p4))}."
