id: two_sensors
kind: sheet
name: {en: 1.2 Sensors, uk: 1.2 Датчики, ru: 1.2 Датчики}
title:
  en: An exhaust system with two sensors
  uk: Вихлопна система з двома датчиками
  ru: Выхлопная система с двумя датчиками
keywords:
  en: total probability, hypotheses
  uk: повна ймовірність, гіпотези
  ru: полная вероятность, гипотезы
purpose:
  en: Finds the reliability of a system that depends on the state of two sensors. It weighs the four states by the
    formula of total probability.
  uk: Визначає безвідмовність системи, що залежить від стану двох датчиків. Чотири стани зважуються за формулою
    повної ймовірності.
  ru: Определяет безотказность системы, зависящей от состояния двух датчиков. Четыре состояния взвешиваются по
    формуле полной вероятности.
help:
  en: "The states of the sensors are hypotheses that exclude each other and cover every case. The probability of
    failure is the sum, over the hypotheses, of each one’s probability times the probability of failure under it.
    This needs the sensors’ own probabilities, which the guide’s table 2.2 does not give: ask your teacher for
    them."
  uk: "Стани датчиків — це несумісні гіпотези, що вичерпують усі випадки. Імовірність відмови дорівнює сумі добутків
    імовірності кожної гіпотези на ймовірність відмови за цієї гіпотези. Для цього потрібні ймовірності справності
    самих датчиків, яких у таблиці 2.2 посібника немає: їх треба взяти у викладача."
  ru: "Состояния датчиков — несовместные гипотезы, исчерпывающие все случаи. Вероятность отказа равна сумме
    произведений вероятности каждой гипотезы на вероятность отказа при ней. Для этого нужны вероятности исправности
    самих датчиков, которых в таблице 2.2 пособия нет: их нужно взять у преподавателя."
statement:
  en: Two sensors watch over an exhaust system. Within a period the system fails with the probability {q12} if both
    work, {q1} if only the first does, {q2} if only the second does, and {q0} if neither does. The sensors work with
    the probabilities {p1} and {p2}. Find the probability that the system does not fail.
  uk: За вихлопною системою стежать два датчики. Протягом заданого періоду система відмовляє з імовірністю {q12},
    якщо справні обидва; {q1}, якщо лише перший; {q2}, якщо лише другий; {q0}, якщо жоден. Датчики справні з
    імовірностями {p1} і {p2}. Потрібно знайти ймовірність безвідмовної роботи системи.
  ru: За выхлопной системой следят два датчика. За заданный период система отказывает с вероятностью {q12}, если
    исправны оба; {q1}, если только первый; {q2}, если только второй; {q0}, если ни один. Датчики исправны с
    вероятностями {p1} и {p2}. Требуется найти вероятность безотказной работы системы.
inputs:
  p1:
    symbol: p_1
    label: {en: First sensor works, uk: Справний перший датчик, ru: Исправен первый датчик}
    range: "[0, 1]"
    hint:
      en: "The guide’s table lacks it: ask your teacher."
      uk: "У таблиці посібника цього немає: запитайте викладача."
      ru: "В таблице пособия этого нет: спросите преподавателя."
  p2:
    symbol: p_2
    label: {en: Second sensor works, uk: Справний другий датчик, ru: Исправен второй датчик}
    range: "[0, 1]"
    hint:
      en: "The guide’s table lacks it: ask your teacher."
      uk: "У таблиці посібника цього немає: запитайте викладача."
      ru: "В таблице пособия этого нет: спросите преподавателя."
  q12:
    symbol: q_[1,2]
    label: {en: Failure if both work, uk: Відмова за обох справних, ru: Отказ при обоих исправных}
    range: "[0, 1]"
  q1:
    symbol: q_1
    label: {en: Failure if only no. 1 works, uk: Відмова за справного першого, ru: Отказ при исправном первом}
    range: "[0, 1]"
  q2:
    symbol: q_2
    label: {en: Failure if only no. 2 works, uk: Відмова за справного другого, ru: Отказ при исправном втором}
    range: "[0, 1]"
  q0:
    symbol: q_0
    label: {en: Failure if neither works, uk: Відмова за обох несправних, ru: Отказ при обоих неисправных}
    range: "[0, 1]"
variants:
  columns: [q12, q1, q2, q0]
  rows:
    1: [0.05, 0.10, 0.15, 0.40]
    2: [0.10, 0.25, 0.30, 0.45]
    3: [0.06, 0.11, 0.16, 0.41]
    4: [0.09, 0.24, 0.29, 0.42]
    5: [0.07, 0.12, 0.17, 0.43]
    6: [0.08, 0.23, 0.28, 0.44]
    7: [0.06, 0.13, 0.18, 0.45]
    8: [0.05, 0.22, 0.27, 0.41]
    9: [0.09, 0.14, 0.19, 0.40]
    10: [0.10, 0.21, 0.26, 0.44]
    11: [0.08, 0.15, 0.20, 0.42]
    12: [0.09, 0.20, 0.21, 0.43]
    13: [0.05, 0.16, 0.25, 0.40]
    14: [0.07, 0.19, 0.22, 0.45]
    15: [0.08, 0.17, 0.23, 0.41]
    16: [0.06, 0.18, 0.24, 0.43]
    17: [0.10, 0.23, 0.29, 0.42]
    18: [0.07, 0.13, 0.19, 0.44]
    19: [0.08, 0.20, 0.22, 0.40]
    20: [0.06, 0.10, 0.16, 0.44]
    21: [0.05, 0.11, 0.17, 0.43]
    22: [0.09, 0.22, 0.28, 0.41]
    23: [0.10, 0.14, 0.20, 0.42]
    24: [0.05, 0.15, 0.21, 0.45]
    25: [0.08, 0.25, 0.15, 0.42]
    26: [0.06, 0.16, 0.26, 0.40]
    27: [0.07, 0.22, 0.30, 0.41]
    28: [0.09, 0.13, 0.20, 0.43]
    29: [0.10, 0.15, 0.22, 0.45]
    30: [0.05, 0.23, 0.30, 0.44]
lines:
  - when: p1.given and p2.given
    note:
      en: The guide’s table does not give the sensors’ own probabilities, without which the problem has no answer;
        they are taken in addition.
      uk: Таблиця посібника не містить імовірностей справності самих датчиків, без яких задача не має відповіді; їх
        прийнято додатково.
      ru: Таблица пособия не содержит вероятностей исправности самих датчиков, без которых задача не имеет ответа;
        они приняты дополнительно.
  - name: both
    symbol: P(H_[1,2])
    label:
      en: "Hypothesis: both sensors work"
      uk: "Гіпотеза: справні обидва датчики"
      ru: "Гипотеза: исправны оба датчика"
    formula: p1 * p2
  - name: first_only
    symbol: P(H_1)
    label:
      en: "Hypothesis: only the first works"
      uk: "Гіпотеза: справний лише перший"
      ru: "Гипотеза: исправен только первый"
    formula: p1 * (1 - p2)
  - name: second_only
    symbol: P(H_2)
    label:
      en: "Hypothesis: only the second works"
      uk: "Гіпотеза: справний лише другий"
      ru: "Гипотеза: исправен только второй"
    formula: (1 - p1) * p2
  - name: neither
    symbol: P(H_0)
    label: {en: "Hypothesis: neither works", uk: "Гіпотеза: обидва несправні", ru: "Гипотеза: оба неисправны"}
    formula: (1 - p1) * (1 - p2)
  - name: q
    symbol: Q
    label:
      en: Total probability of failure
      uk: Повна ймовірність відмови системи
      ru: Полная вероятность отказа системы
    formula: both * q12 + first_only * q1 + second_only * q2 + neither * q0
  - name: p
    symbol: P
    label: {en: Probability of no failure, uk: Імовірність безвідмовної роботи, ru: Вероятность безотказной работы}
    formula: 1 - q
  - conclusion:
      en: The exhaust system works without failure with the probability {p}.
      uk: Вихлопна система працюватиме безвідмовно з імовірністю {p}.
      ru: Выхлопная система будет работать безотказно с вероятностью {p}.
headlines: [p]
questions:
  - question:
      en: What do the probabilities of the four hypotheses add up to, and why?
      uk: Чому дорівнює сума ймовірностей чотирьох гіпотез і чому?
      ru: Чему равна сумма вероятностей четырёх гипотез и почему?
    answer:
      en: "{both} + {first_only} + {second_only} + {neither} = 1: exactly one of them must hold."
      uk: "{both} + {first_only} + {second_only} + {neither} = 1: здійснюється рівно одна з них."
      ru: "{both} + {first_only} + {second_only} + {neither} = 1: осуществляется ровно одна из них."
  - question:
      en: What would {p} become with sensors that never fail?
      uk: Якою стала б імовірність {p}, якби датчики не відмовляли?
      ru: Какой стала бы вероятность {p}, если бы датчики не отказывали?
    answer:
      en: "Only the first hypothesis would remain: 1 − {q12} = {1 - q12}."
      uk: "Залишилася б лише перша гіпотеза: 1 − {q12} = {1 - q12}."
      ru: "Осталась бы только первая гипотеза: 1 − {q12} = {1 - q12}."
