id: cntu-practicum
title: {en: CNTU class problems, uk: Практичні заняття ЦНТУ, ru: Практические занятия ЦНТУ}
description:
  en: "Vehicle reliability: the 18 problems of the five practical classes, one at a time or as a set."
  uk: "Надійність автомобілів: 18 задач п’яти практичних занять, по одній або всі разом."
  ru: "Надёжность автомобилей: 18 задач пяти практических занятий, по одной или все вместе."
language: uk
variants: [30]

steps:
  - id: three_vehicles
    kind: sheet
    name: {en: 1.1 Vehicles, uk: 1.1 Три авто, ru: 1.1 Три авто}
    title: {en: Failures among three vehicles, uk: Відмови серед трьох автомобілів, ru: Отказы среди трёх автомобилей}
    keywords:
      en: addition and multiplication of probabilities, independent events
      uk: додавання і множення ймовірностей, незалежні події
      ru: сложение и умножение вероятностей, независимые события
    purpose:
      en: Finds how likely none, one or two of three vehicles are to fail. It rests on the rules for multiplying and
        adding probabilities.
      uk: Визначає ймовірності того, що з трьох автомобілів не відмовить жоден, відмовить один або два. В основі —
        теореми множення й додавання ймовірностей.
      ru: Определяет вероятности того, что из трёх автомобилей не откажет ни один, откажет один или два. В основе —
        теоремы умножения и сложения вероятностей.
    help:
      en: The vehicles fail independently, so the probability of any one combination of their states is a product.
        “Exactly one fails” can happen in three ways that exclude each other, so their probabilities are added. The four
        possible numbers of failures form a complete group, and their probabilities add up to one.
      uk: Автомобілі відмовляють незалежно, тому ймовірність кожного поєднання їхніх станів є добутком. Подія «відмовив
        рівно один» може настати трьома несумісними способами, тож їхні ймовірності додають. Чотири можливі кількості
        відмов утворюють повну групу, і сума їхніх імовірностей дорівнює одиниці.
      ru: Автомобили отказывают независимо, поэтому вероятность каждого сочетания их состояний — произведение. Событие
        «отказал ровно один» может наступить тремя несовместными способами, и их вероятности складывают. Четыре
        возможных числа отказов образуют полную группу, и сумма их вероятностей равна единице.
    statement:
      en: "A farm sends three of its six vehicles, numbers {vehicles}, to carry seed. Their probabilities of working
        without failure are, in this order, {p1}, {p2} and {p3}. Find the probability that: a) none fails; b) exactly
        one fails; c) exactly two fail."
      uk: "Господарство виділило для перевезення насіння три із шести своїх автомобілів, № {vehicles}. Імовірності
        їхньої безвідмовної роботи в цьому порядку становлять {p1}; {p2} і {p3}. Потрібно знайти ймовірність того, що:
        а) не відмовить жоден; б) відмовить рівно один; в) відмовлять рівно два."
      ru: "Хозяйство выделило для перевозки семян три из шести своих автомобилей, № {vehicles}. Вероятности их
        безотказной работы в этом порядке равны {p1}; {p2} и {p3}. Требуется найти вероятность того, что: а) не откажет
        ни один; б) откажет ровно один; в) откажут ровно два."
    inputs:
      vehicles:
        kind: text
        label: {en: Vehicles’ numbers, uk: Номери автомобілів, ru: Номера автомобилей}
        show: false
        optional: true
        advanced: true
      p1:
        symbol: p_1
        label: {en: First vehicle works, uk: Працює перший автомобіль, ru: Работает первый автомобиль}
        range: "[0, 1]"
      p2:
        symbol: p_2
        label: {en: Second vehicle works, uk: Працює другий автомобіль, ru: Работает второй автомобиль}
        range: "[0, 1]"
      p3:
        symbol: p_3
        label: {en: Third vehicle works, uk: Працює третій автомобіль, ru: Работает третий автомобиль}
        range: "[0, 1]"
    variants:
      columns: [vehicles, p1, p2, p3]
      rows:
        1: ["1, 2, 3", 0.85, 0.78, 0.75]
        2: ["2, 3, 4", 0.81, 0.83, 0.84]
        3: ["3, 4, 5", 0.75, 0.78, 0.82]
        4: ["4, 5, 6", 0.68, 0.70, 0.85]
        5: ["1, 3, 4", 0.84, 0.82, 0.76]
        6: ["2, 4, 5", 0.83, 0.69, 0.81]
        7: ["3, 5, 6", 0.86, 0.75, 0.82]
        8: ["1, 4, 6", 0.81, 0.67, 0.75]
        9: ["1, 2, 5", 0.69, 0.76, 0.83]
        10: ["2, 3, 6", 0.70, 0.83, 0.81]
        11: ["2, 4, 6", 0.84, 0.67, 0.75]
        12: ["1, 3, 5", 0.85, 0.65, 0.77]
        13: ["1, 2, 6", 0.69, 0.83, 0.74]
        14: ["2, 4, 5", 0.81, 0.65, 0.66]
        15: ["3, 4, 6", 0.78, 0.67, 0.84]
        16: ["1, 3, 4", 0.84, 0.86, 0.74]
        17: ["1, 5, 6", 0.68, 0.67, 0.85]
        18: ["2, 3, 5", 0.84, 0.76, 0.82]
        19: ["1, 3, 6", 0.75, 0.76, 0.84]
        20: ["2, 4, 5", 0.74, 0.65, 0.85]
        21: ["3, 4, 6", 0.69, 0.85, 0.73]
        22: ["1, 2, 3", 0.82, 0.81, 0.69]
        23: ["2, 3, 5", 0.79, 0.68, 0.85]
        24: ["4, 5, 6", 0.68, 0.84, 0.76]
        25: ["1, 2, 3", 0.82, 0.70, 0.65]
        26: ["2, 3, 5", 0.84, 0.7, 0.80]
        27: ["1, 2, 4", 0.81, 0.80, 0.79]
        28: ["3, 4, 6", 0.69, 0.78, 0.83]
        29: ["1, 2, 5", 0.85, 0.68, 0.75]
        30: ["3, 4, 5", 0.85, 0.66, 0.78]
    lines:
      - name: q1
        symbol: q_1
        label:
          en: Probability that the first vehicle fails
          uk: Імовірність відмови першого автомобіля
          ru: Вероятность отказа первого автомобиля
        formula: 1 - p1
      - name: q2
        symbol: q_2
        label:
          en: Probability that the second vehicle fails
          uk: Імовірність відмови другого автомобіля
          ru: Вероятность отказа второго автомобиля
        formula: 1 - p2
      - name: q3
        symbol: q_3
        label:
          en: Probability that the third vehicle fails
          uk: Імовірність відмови третього автомобіля
          ru: Вероятность отказа третьего автомобиля
        formula: 1 - p3
      - text:
          en: The failures are independent, so probabilities are multiplied within each combination of states, and the
            combinations are added.
          uk: Відмови незалежні, тому в межах кожного поєднання станів імовірності перемножуються, а ймовірності
            поєднань додаються.
          ru: Отказы независимы, поэтому в пределах каждого сочетания состояний вероятности перемножаются, а вероятности
            сочетаний складываются.
      - name: all_work
        symbol: P_0
        label:
          en: Probability that none fails
          uk: Імовірність того, що не відмовить жоден
          ru: Вероятность того, что не откажет ни один
        formula: p1 * p2 * p3
      - name: one_fails
        symbol: P_1
        label:
          en: Probability that exactly one fails
          uk: Імовірність відмови рівно одного
          ru: Вероятность отказа ровно одного
        formula: q1 * p2 * p3 + p1 * q2 * p3 + p1 * p2 * q3
      - name: two_fail
        symbol: P_2
        label:
          en: Probability that exactly two fail
          uk: Імовірність відмови рівно двох
          ru: Вероятность отказа ровно двух
        formula: q1 * q2 * p3 + q1 * p2 * q3 + p1 * q2 * q3
      - name: all_fail
        symbol: P_3
        label:
          en: "For the check: all three fail"
          uk: "Для перевірки: відмовлять усі три"
          ru: "Для проверки: откажут все три"
        formula: q1 * q2 * q3
      - name: total
        symbol: ΣP
        label:
          en: Sum over the complete group of events
          uk: Сума за повною групою подій
          ru: Сумма по полной группе событий
        formula: all_work + one_fails + two_fail + all_fail
      - conclusion:
          en: All three vehicles work without failure with the probability {all_work}; exactly one fails with the
            probability {one_fails}, and exactly two with {two_fail}.
          uk: Усі три автомобілі працюватимуть безвідмовно з імовірністю {all_work}; рівно один відмовить з імовірністю
            {one_fails}, рівно два — з імовірністю {two_fail}.
          ru: Все три автомобиля будут работать безотказно с вероятностью {all_work}; ровно один откажет с вероятностью
            {one_fails}, ровно два — с вероятностью {two_fail}.
    headlines: [all_work, one_fails, two_fail]
    questions:
      - question:
          en: Why is {all_work} below the probability of even the weakest vehicle?
          uk: Чому {all_work} менше за ймовірність навіть найслабшого автомобіля?
          ru: Почему {all_work} меньше вероятности даже самого слабого автомобиля?
        answer:
          en: All three must work at once, and each factor below one makes the product smaller.
          uk: Працювати мають усі три одночасно, а кожен множник, менший за одиницю, зменшує добуток.
          ru: Работать должны все три сразу, а каждый множитель меньше единицы уменьшает произведение.
      - question:
          en: What is the probability that at least one vehicle fails?
          uk: Яка ймовірність того, що відмовить хоча б один автомобіль?
          ru: Какова вероятность того, что откажет хотя бы один автомобиль?
        answer:
          en: "It is the opposite of “none fails”: 1 − {all_work} = {1 - all_work}."
          uk: "Це подія, протилежна до «не відмовить жоден»: 1 − {all_work} = {1 - all_work}."
          ru: "Это событие, противоположное «не откажет ни один»: 1 − {all_work} = {1 - all_work}."

  - id: two_sensors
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

  - id: fleet
    kind: sheet
    name: {en: 1.3 Fleet, uk: 1.3 Автопарк, ru: 1.3 Автопарк}
    title:
      en: Enough vehicles for the field work
      uk: Достатність парку для польових робіт
      ru: Достаточность парка для полевых работ
    keywords:
      en: Bernoulli formula, binomial law
      uk: формула Бернуллі, біноміальний закон
      ru: формула Бернулли, биномиальный закон
    purpose:
      en: Finds how likely enough vehicles of a fleet are to be in working order. It adds up Bernoulli’s formula over
        every count that suffices.
      uk: Визначає ймовірність того, що працездатних автомобілів у парку вистачить. Для цього формулу Бернуллі
        підсумовують за всіма достатніми кількостями.
      ru: Определяет вероятность того, что работоспособных автомобилей в парке хватит. Для этого формулу Бернулли
        суммируют по всем достаточным количествам.
    help:
      en: "Bernoulli’s formula gives the probability that exactly `k` of `n` equal and independent vehicles work: one
        such combination has the probability `p^k`·`(1 − p)^[n−k]`, and there are `C_n^k` of them. “At least `m`” is the
        sum from `k` = `m` to `n`."
      uk: "Формула Бернуллі дає ймовірність того, що з `n` однакових і незалежних автомобілів працездатні рівно `k`:
        одне таке поєднання має ймовірність `p^k`·`(1 − p)^[n−k]`, а всього їх `C_n^k`. «Не менше за `m`» — це сума від
        `k` = `m` до `n`."
      ru: "Формула Бернулли даёт вероятность того, что из `n` одинаковых и независимых автомобилей работоспособны ровно
        `k`: одно такое сочетание имеет вероятность `p^k`·`(1 − p)^[n−k]`, а всего их `C_n^k`. «Не менее `m`» — это
        сумма от `k` = `m` до `n`."
    statement:
      en: A farm has a fleet of `n` = {n} vehicles, each in working order with the probability {unit}. The field work is
        done on time if at least `m` = {m} of them go out. Find the probability of this.
      uk: У парку агрофірми `n` = {n} автомобілів, кожен із яких працездатний з імовірністю {unit}. Польові роботи буде
        виконано вчасно, якщо на них вийде щонайменше `m` = {m} із них. Потрібно знайти ймовірність цього.
      ru: В парке агрофирмы `n` = {n} автомобилей, каждый из которых работоспособен с вероятностью {unit}. Полевые
        работы будут выполнены в срок, если на них выйдет не менее `m` = {m} из них. Требуется найти вероятность этого.
    inputs:
      unit:
        symbol: p
        label: {en: One vehicle works, uk: Працездатність автомобіля, ru: Работоспособность автомобиля}
        range: "[0, 1]"
      n:
        symbol: n
        label: {en: Vehicles in the fleet, uk: Автомобілів у парку, ru: Автомобилей в парке}
        range: "[1, 500]"
        whole: true
      m:
        symbol: m
        label: {en: Vehicles needed, uk: Потрібно автомобілів, ru: Нужно автомобилей}
        range: "[1, 500]"
        whole: true
    variants:
      columns: [unit, n, m]
      rows:
        1: [0.65, 8, 5]
        2: [0.66, 9, 5]
        3: [0.67, 10, 7]
        4: [0.68, 11, 7]
        5: [0.69, 12, 8]
        6: [0.70, 8, 4]
        7: [0.71, 9, 6]
        8: [0.72, 10, 6]
        9: [0.73, 11, 8]
        10: [0.74, 12, 9]
        11: [0.75, 8, 5]
        12: [0.76, 9, 5]
        13: [0.77, 10, 6]
        14: [0.78, 11, 7]
        15: [0.79, 12, 8]
        16: [0.80, 8, 5]
        17: [0.81, 9, 5]
        18: [0.82, 10, 6]
        19: [0.83, 11, 8]
        20: [0.84, 12, 8]
        21: [0.85, 8, 4]
        22: [0.70, 9, 5]
        23: [0.71, 10, 6]
        24: [0.72, 11, 8]
        25: [0.73, 12, 9]
        26: [0.74, 8, 5]
        27: [0.75, 9, 5]
        28: [0.69, 10, 7]
        29: [0.68, 8, 4]
        30: [0.67, 12, 8]
    lines:
      - require: m <= n
        otherwise:
          en: More vehicles are needed than the fleet has ({n}). Check both numbers.
          uk: Потрібно більше автомобілів, ніж є в парку ({n}). Перевірте обидва числа.
          ru: Нужно больше автомобилей, чем есть в парке ({n}). Проверьте оба числа.
      - {name: k, symbol: k_i, formula: sequence(m; n), internal: true}
      - name: ways
        symbol: N_i
        label:
          en: Ways to pick `k` working vehicles
          uk: Кількість способів вибрати `k` працездатних автомобілів
          ru: Число способов выбрать `k` работоспособных автомобилей
        formula: choose(n, k)
      - name: exactly
        symbol: P_i
        label:
          en: Probability that exactly `k` work, by Bernoulli’s formula
          uk: Імовірність того, що працездатні рівно `k`, за формулою Бернуллі
          ru: Вероятность того, что работоспособны ровно `k`, по формуле Бернулли
        formula: ways * unit^k * (1 - unit)^(n - k)
      - table:
          en: Probabilities of the sufficient numbers of vehicles
          uk: Імовірності достатніх кількостей автомобілів
          ru: Вероятности достаточных количеств автомобилей
        columns: [k, ways, exactly]
        corner: "`i`"
      - name: p
        symbol: P
        label:
          en: Probability that the work is done on time
          uk: Імовірність вчасного виконання робіт
          ru: Вероятность выполнения работ в срок
        formula: sum(exactly)
      - conclusion:
          en: The field work is done on time with the probability {p}.
          uk: Польові роботи буде виконано вчасно з імовірністю {p}.
          ru: Полевые работы будут выполнены в срок с вероятностью {p}.
    headlines: [p]
    questions:
      - question:
          en: Why is the answer not just the first term, {exactly[1]}?
          uk: Чому відповіддю не є лише перший доданок, {exactly[1]}?
          ru: Почему ответом не служит одно первое слагаемое, {exactly[1]}?
        answer:
          en: That is for exactly {m} working vehicles. Any larger number also suffices, so all the terms are added.
          uk: Він відповідає рівно {m} працездатним автомобілям. Будь-якої більшої кількості теж досить, тому додають
            усі доданки.
          ru: Оно отвечает ровно {m} работоспособным автомобилям. Любого большего числа тоже достаточно, поэтому
            складывают все слагаемые.
      - question:
          en: How many vehicles work on average?
          uk: Скільки автомобілів працездатні в середньому?
          ru: Сколько автомобилей работоспособно в среднем?
        answer:
          en: The mean of the binomial law is `n`·`p` = {n * unit}.
          uk: "Математичне сподівання біноміального закону: `n`·`p` = {n * unit}."
          ru: "Математическое ожидание биномиального закона: `n`·`p` = {n * unit}."

  - id: tyre_wear
    kind: sheet
    name: {en: 1.4 Tyre wear, uk: 1.4 Знос шини, ru: 1.4 Износ шины}
    title: {en: The Weibull law of tyre wear, uk: Закон Вейбулла для зносу шини, ru: Закон Вейбулла для износа шины}
    keywords:
      en: density, shape, scale, coefficient of variation
      uk: щільність, форма, масштаб, коефіцієнт варіації
      ru: плотность, форма, масштаб, коэффициент вариации
    purpose:
      en: Finds the Weibull law that has the given mean, deviation and shift. It then gives the law’s density at one
        wear.
      uk: Визначає закон Вейбулла із заданими середнім, відхиленням і зміщенням. Потім обчислює його щільність за одного
        значення зносу.
      ru: Определяет закон Вейбулла с заданными средним, отклонением и смещением. Затем вычисляет его плотность при
        одном значении износа.
    help:
      en: The coefficient of variation of a Weibull law depends on its shape `b` alone, so `V` gives `b`. The guide
        reads `b`, `K_b` and `C_b` from a table; here they are computed with the gamma function, and may differ from the
        table in the last digit. The deviation then gives the scale `a`.
      uk: Коефіцієнт варіації закону Вейбулла залежить лише від параметра форми `b`, тому за `V` знаходять `b`. Посібник
        бере `b`, `K_b` і `C_b` з таблиці; тут їх обчислено через гамма-функцію, тож остання цифра може відрізнятися від
        табличної. Далі за відхиленням знаходять масштаб `a`.
      ru: Коэффициент вариации закона Вейбулла зависит только от параметра формы `b`, поэтому по `V` находят `b`.
        Пособие берёт `b`, `K_b` и `C_b` из таблицы; здесь они вычислены через гамма-функцию, и последняя цифра может
        отличаться от табличной. Затем по отклонению находят масштаб `a`.
    statement:
      en: The wear of a tyre’s tread follows the Weibull law with the mean {mean}, the standard deviation {sd} and the
        shift {shift}. Write down the law’s density, and find its value at the wear {wear}.
      uk: Знос протектора шини розподілений за законом Вейбулла із середнім {mean}, середнім квадратичним відхиленням
        {sd} і зміщенням {shift}. Потрібно записати диференціальну функцію цього закону та обчислити її за зносу {wear}.
      ru: Износ протектора шины распределён по закону Вейбулла со средним {mean}, средним квадратическим отклонением
        {sd} и смещением {shift}. Требуется записать дифференциальную функцию этого закона и вычислить её при износе
        {wear}.
    inputs:
      mean:
        symbol: ū
        label: {en: Mean wear, uk: Середній знос, ru: Средний износ}
        unit: mm
        range: "(0, inf)"
      sd:
        symbol: σ_u
        label: {en: Standard deviation, uk: Сер. квадратичне відхилення, ru: Ср. квадратическое отклонение}
        unit: mm
        range: "(0, inf)"
      shift:
        symbol: {en: u_0, uk: "u_[зм]", ru: "u_[см]"}
        label: {en: Shift, uk: Зміщення, ru: Смещение}
        unit: mm
        range: "[0, inf)"
      wear:
        symbol: u
        label: {en: Wear of interest, uk: Заданий знос, ru: Заданный износ}
        unit: mm
        range: "(0, inf)"
    variants:
      columns: [mean, sd, shift, wear]
      rows:
        1: [8.0, 4.0, 0.39, 10.1]
        2: [7.9, 3.9, 0.40, 9.2]
        3: [7.8, 3.8, 0.38, 8.3]
        4: [7.7, 3.7, 0.37, 7.4]
        5: [7.6, 3.5, 0.34, 10.5]
        6: [7.5, 3.6, 0.35, 7.6]
        7: [7.4, 3.3, 0.36, 8.7]
        8: [7.3, 3.4, 0.33, 9.8]
        9: [7.2, 3.6, 0.37, 10.9]
        10: [7.1, 4.1, 0.37, 7.1]
        11: [7.0, 4.2, 0.36, 8.2]
        12: [6.9, 3.9, 0.31, 9.3]
        13: [6.8, 3.7, 0.30, 10.4]
        14: [6.7, 3.8, 0.32, 7.2]
        15: [6.6, 3.3, 0.39, 8.3]
        16: [6.5, 3.2, 0.40, 9.4]
        17: [6.4, 3.8, 0.37, 10.5]
        18: [6.3, 3.6, 0.35, 7.3]
        19: [6.2, 3.1, 0.38, 8.4]
        20: [6.1, 2.9, 0.41, 9.5]
        21: [6.0, 2.5, 0.24, 10.6]
        22: [5.9, 2.7, 0.31, 7.4]
        23: [5.8, 2.8, 0.35, 8.5]
        24: [5.7, 2.9, 0.33, 9.6]
        25: [5.6, 3.5, 0.29, 10.7]
        26: [5.5, 3.2, 0.25, 7.5]
        27: [5.4, 3.1, 0.22, 8.6]
        28: [5.3, 3.0, 0.21, 9.7]
        29: [5.2, 2.1, 0.50, 10.8]
        30: [5.1, 2.0, 0.49, 9.9]
    lines:
      - require: shift < mean
        otherwise:
          en: The shift must be less than the mean wear, {mean}.
          uk: Зміщення має бути меншим за середній знос, {mean}.
          ru: Смещение должно быть меньше среднего износа, {mean}.
      - require: wear > shift
        otherwise:
          en: The law starts at the shift, {shift}. Enter a larger wear.
          uk: Закон починається від зміщення, {shift}. Введіть більший знос.
          ru: Закон начинается от смещения, {shift}. Введите больший износ.
      - name: variation
        symbol: V
        label: {en: Coefficient of variation, uk: Коефіцієнт варіації, ru: Коэффициент вариации}
        formula: sd / (mean - shift)
      - name: shape
        symbol: b
        label:
          en: Shape of the law with this variation
          uk: Параметр форми закону з такою варіацією
          ru: Параметр формы закона с такой вариацией
        formula: weibull_shape(variation)
      - name: k
        symbol: K_b
        label: {en: Coefficient of the mean, uk: Коефіцієнт середнього, ru: Коэффициент среднего}
        formula: gamma(1 + 1/shape)
      - name: c
        symbol: C_b
        label: {en: Coefficient of the deviation, uk: Коефіцієнт відхилення, ru: Коэффициент отклонения}
        formula: sqrt(gamma(1 + 2/shape) - k^2)
      - name: scale
        symbol: a
        label: {en: Scale, uk: Параметр масштабу, ru: Параметр масштаба}
        formula: sd / c
        unit: mm
      - when: scale > 0
        equation: density = shape/scale * ((wear - shift)/scale)^(shape - 1) * exp(-((wear - shift)/scale)^shape)
        keep: [wear]
        label: {en: Density of the law, uk: Диференціальна функція закону, ru: Дифференциальная функция закона}
      - name: reduced
        symbol: x
        label:
          en: The given wear, from the shift and in units of the scale
          uk: Заданий знос від зміщення, у частках масштабу
          ru: Заданный износ от смещения, в долях масштаба
        formula: (wear - shift) / scale
      - name: density
        symbol: f(u)
        label:
          en: Density at the given wear
          uk: Щільність імовірності за заданого зносу
          ru: Плотность вероятности при заданном износе
        formula: shape/scale * reduced^(shape - 1) * exp(-reduced^shape)
        unit: 1/mm
      - chart:
          en: Density of the tread’s wear
          uk: Щільність розподілу зносу протектора
          ru: Плотность распределения износа протектора
        over: wear
        from: shift
        to: max(mean + 3.5 * sd; wear)
        series: [{y: density}]
        marks: [{x: wear, y: density, label: "{density.value}", guides: true}]
      - conclusion:
          en: The tread’s wear follows the Weibull law with `b` = {shape} and `a` = {scale}; at the wear {wear} its
            density is {density}.
          uk: Знос протектора описується законом Вейбулла з `b` = {shape} і `a` = {scale}; за зносу {wear} щільність
            імовірності дорівнює {density}.
          ru: Износ протектора описывается законом Вейбулла с `b` = {shape} и `a` = {scale}; при износе {wear} плотность
            вероятности равна {density}.
    headlines: [shape, scale, density]
    questions:
      - question:
          en: Is {density} a probability?
          uk: Чи є {density} імовірністю?
          ru: Является ли {density} вероятностью?
        answer:
          en: No, it is a probability per millimetre. A wear within 0.05 mm of {wear} has a probability of about {0.1 *
            density}.
          uk: Ні, це ймовірність на міліметр. Знос у межах ±0,05 мм від {wear} має ймовірність близько {0.1 * density}.
          ru: Нет, это вероятность на миллиметр. Износ в пределах ±0,05 мм от {wear} имеет вероятность около {0.1 *
            density}.
      - question:
          en: Why is the shift taken from the mean in `V` = {variation}?
          uk: Чому у `V` = {variation} від середнього віднято зміщення?
          ru: Почему в `V` = {variation} из среднего вычтено смещение?
        answer:
          en: The law starts at {shift}, and its shape depends only on the spread relative to the distance from that
            start.
          uk: Закон починається з {shift}, і його форма залежить лише від розсіювання відносно відстані до цього
            початку.
          ru: Закон начинается с {shift}, и его форма зависит только от рассеивания относительно расстояния до этого
            начала.

  - id: clutch
    kind: sheet
    name: {en: 2.1 Clutch, uk: 2.1 Зчеплення, ru: 2.1 Сцепление}
    title:
      en: A clutch that is repaired
      uk: Безвідмовність відновлюваного зчеплення
      ru: Безотказность восстанавливаемого сцепления
    keywords:
      en: exponential law, flow of failures, repair time
      uk: експоненціальний закон, потік відмов, час відновлення
      ru: экспоненциальный закон, поток отказов, время восстановления
    purpose:
      en: Finds how likely a repairable clutch is to work for a given time. The failure rate is taken over the whole
        cycle of work and repair.
      uk: Визначає ймовірність безвідмовної роботи відновлюваного зчеплення за заданий час. Інтенсивність відмов
        береться за повний цикл роботи й відновлення.
      ru: Определяет вероятность безотказной работы восстанавливаемого сцепления за заданное время. Интенсивность
        отказов берётся за полный цикл работы и восстановления.
    help:
      en: A repaired unit goes through cycles of work and repair, with one failure in each. The guide’s reduced rate is
        one over the mean length of a cycle, and with a constant rate the probability of no failure falls exponentially.
        Since repair is short, it changes the answer very little.
      uk: Відновлюваний вузол проходить цикли роботи й відновлення, по одній відмові в кожному. Приведена інтенсивність
        у посібнику — це величина, обернена до середньої тривалості циклу, а за сталої інтенсивності ймовірність
        безвідмовної роботи спадає експоненціально. Відновлення коротке, тож на відповідь воно майже не впливає.
      ru: Восстанавливаемый узел проходит циклы работы и восстановления, по одному отказу в каждом. Приведённая
        интенсивность в пособии — величина, обратная средней длительности цикла, а при постоянной интенсивности
        вероятность безотказной работы убывает экспоненциально. Восстановление короткое, поэтому на ответ оно почти не
        влияет.
    statement:
      en: A repaired clutch disc works for {between} between failures on average, and a repair takes {repair}. Find the
        probability that the clutch works for {t} without failure.
      uk: Відновлений диск зчеплення працює між відмовами в середньому {between}, а відновлення триває {repair}.
        Потрібно знайти ймовірність безвідмовної роботи зчеплення протягом {t}.
      ru: Восстановленный диск сцепления работает между отказами в среднем {between}, а восстановление длится {repair}.
        Требуется найти вероятность безотказной работы сцепления в течение {t}.
    inputs:
      between:
        symbol: {en: t_m, uk: "t_[ср]", ru: "t_[ср]"}
        label: {en: Mean time between failures, uk: Напрацювання на відмову, ru: Наработка на отказ}
        unit: h
        range: "(0, inf)"
      repair:
        symbol: {en: t_r, uk: t_в, ru: t_в}
        label: {en: Mean repair time, uk: Середній час відновлення, ru: Среднее время восстановления}
        unit: h
        range: "[0, inf)"
      t:
        symbol: t
        label: {en: Operating time, uk: Напрацювання, ru: Наработка}
        unit: h
        range: "[0, inf)"
    variants:
      columns: [between, repair, t]
      rows:
        1: [201, 1.10, 195]
        2: [191, 1.20, 185]
        3: [181, 1.30, 175]
        4: [202, 1.40, 196]
        5: [192, 1.50, 186]
        6: [182, 1.60, 176]
        7: [203, 1.70, 184]
        8: [193, 1.80, 181]
        9: [183, 1.90, 175]
        10: [204, 1.15, 196]
        11: [194, 1.25, 182]
        12: [184, 1.35, 170]
        13: [205, 1.45, 187]
        14: [195, 1.55, 175]
        15: [185, 1.65, 163]
        16: [206, 1.75, 177]
        17: [196, 1.85, 182]
        18: [186, 1.95, 174]
        19: [207, 1.14, 180]
        20: [197, 1.24, 172]
        21: [187, 1.34, 175]
        22: [208, 1.44, 169]
        23: [198, 1.54, 173]
        24: [188, 1.64, 168]
        25: [209, 1.74, 192]
        26: [199, 1.84, 167]
        27: [189, 1.94, 176]
        28: [179, 1.17, 154]
        29: [169, 1.18, 151]
        30: [168, 1.19, 149]
    lines:
      - name: rate
        symbol: Λ
        label: {en: Reduced failure rate, uk: Приведена інтенсивність відмов, ru: Приведённая интенсивность отказов}
        formula: 1 / (between + repair)
        unit: 1/h
      - name: p
        symbol: P(t)
        label: {en: Probability of no failure, uk: Імовірність безвідмовної роботи, ru: Вероятность безотказной работы}
        formula: exp(-rate * t)
      - note:
          en: The guide counts repair into the cycle, and its table gives the repair in man-hours, which are taken as
            hours. Over working time alone the probability is as follows.
          uk: Посібник зараховує відновлення до циклу, а в таблиці подає його в людино-годинах, які прийнято за години.
            Лише за часом роботи ймовірність така.
          ru: Пособие включает восстановление в цикл, а в таблице даёт его в человеко-часах, которые приняты за часы.
            Только по времени работы вероятность такова.
      - name: p_working
        symbol: P^*(t)
        label:
          en: The same without the repair time
          uk: Те саме без часу відновлення
          ru: То же без времени восстановления
        formula: exp(-t / between)
        aside: true
      - conclusion:
          en: The clutch works for {t} without failure with the probability {p}.
          uk: Зчеплення пропрацює {t} без відмови з імовірністю {p}.
          ru: Сцепление проработает {t} без отказа с вероятностью {p}.
    headlines: [p]
    questions:
      - question:
          en: What share of clutches lasts the mean time of {between}?
          uk: Яка частка зчеплень пропрацює середній час {between}?
          ru: Какая доля сцеплений проработает среднее время {between}?
        answer:
          en: "About `e^[−1]` = 0.37, not a half: under the exponential law a few long lives pull the mean up."
          uk: "Близько `e^[−1]` = 0,37, а не половина: за експоненціального закону нечисленні довгі напрацювання
            збільшують середнє."
          ru: "Около `e^[−1]` = 0,37, а не половина: при экспоненциальном законе немногие долгие наработки увеличивают
            среднее."
      - question:
          en: What share of the time is the clutch ready for work?
          uk: Яку частку часу зчеплення готове до роботи?
          ru: Какую долю времени сцепление готово к работе?
        answer:
          en: The availability is {between.value} / ({between.value} + {repair.value}) = {between / (between + repair)}.
          uk: "Коефіцієнт готовності: {between.value} / ({between.value} + {repair.value}) = {between / (between +
            repair)}."
          ru: "Коэффициент готовности: {between.value} / ({between.value} + {repair.value}) = {between / (between +
            repair)}."

  - id: engine
    kind: sheet
    name: {en: 2.2 Engine, uk: 2.2 Двигун, ru: 2.2 Двигатель}
    title:
      en: An engine with a normal life
      uk: Двигун із нормальним законом напрацювання
      ru: Двигатель с нормальным законом наработки
    keywords:
      en: normal law, failure rate, Laplace function
      uk: нормальний закон, інтенсивність відмов, функція Лапласа
      ru: нормальный закон, интенсивность отказов, функция Лапласа
    purpose:
      en: Finds an engine’s reliability and failure rate at a given time under the normal law. Both follow from how many
        deviations that time lies before the mean.
      uk: Визначає ймовірність безвідмовної роботи та інтенсивність відмов двигуна за нормального закону. Обидві
        залежать від того, на скільки відхилень заданий момент передує середньому.
      ru: Определяет вероятность безотказной работы и интенсивность отказов двигателя при нормальном законе. Обе зависят
        от того, на сколько отклонений заданный момент предшествует среднему.
    help:
      en: The normal law describes failures by gradual wear. `Φ` is the standard normal distribution function, which
        runs from 0 to 1; a table of Laplace’s function gives `Φ` − 0.5, or twice that. The failure rate is the density
        divided by the share of engines that still work, and under this law it grows with age.
      uk: Нормальний закон описує відмови через поступове зношування. `Φ` — функція стандартного нормального розподілу,
        що змінюється від 0 до 1; таблиця функції Лапласа дає `Φ` − 0,5 або вдвічі більше. Інтенсивність відмов — це
        щільність, поділена на частку ще справних двигунів; за цього закону вона зростає з напрацюванням.
      ru: Нормальный закон описывает отказы из-за постепенного изнашивания. `Φ` — функция стандартного нормального
        распределения, меняющаяся от 0 до 1; таблица функции Лапласа даёт `Φ` − 0,5 или вдвое больше. Интенсивность
        отказов — это плотность, делённая на долю ещё исправных двигателей; при этом законе она растёт с наработкой.
    statement:
      en: An engine’s time to its first failure is normal, with the mean {mean} and the standard deviation {sd}. Find
        the probability of no failure and the failure rate at {t}, and the mean time to failure.
      uk: Напрацювання двигуна до першої відмови розподілене нормально із середнім {mean} і середнім квадратичним
        відхиленням {sd}. Потрібно знайти ймовірність безвідмовної роботи та інтенсивність відмов за напрацювання {t}, а
        також середнє напрацювання до відмови.
      ru: Наработка двигателя до первого отказа распределена нормально со средним {mean} и средним квадратическим
        отклонением {sd}. Требуется найти вероятность безотказной работы и интенсивность отказов при наработке {t}, а
        также среднюю наработку до отказа.
    inputs:
      mean:
        symbol: t̄
        label: {en: Mean of the law, uk: Середнє напрацювання, ru: Средняя наработка}
        unit: engine-h
        range: "(0, inf)"
      sd:
        symbol: σ
        label: {en: Standard deviation, uk: Сер. квадратичне відхилення, ru: Ср. квадратическое отклонение}
        unit: engine-h
        range: "(0, inf)"
      t:
        symbol: t_1
        label: {en: Operating time, uk: Напрацювання, ru: Наработка}
        unit: engine-h
        range: "[0, inf)"
    variants:
      columns: [mean, sd, t]
      rows:
        1: [3650, 980, 2100]
        2: [4120, 1100, 2250]
        3: [3640, 800, 2110]
        4: [3630, 810, 2190]
        5: [3780, 820, 2180]
        6: [3920, 830, 2120]
        7: [4020, 890, 2170]
        8: [4130, 880, 2130]
        9: [3680, 870, 2160]
        10: [3700, 860, 2150]
        11: [3760, 1010, 2140]
        12: [3740, 1020, 2130]
        13: [4050, 1030, 2120]
        14: [4210, 1040, 2110]
        15: [4180, 1050, 2090]
        16: [3940, 990, 2080]
        17: [3920, 970, 2070]
        18: [4010, 960, 2060]
        19: [3840, 950, 2000]
        20: [3860, 940, 2010]
        21: [3770, 930, 2020]
        22: [3810, 910, 2030]
        23: [3880, 920, 2040]
        24: [4110, 1080, 2050]
        25: [3990, 1070, 2210]
        26: [3740, 1060, 2230]
        27: [3950, 1090, 2240]
        28: [3810, 1120, 2220]
        29: [3890, 1130, 2250]
        30: [3780, 1140, 2240]
    lines:
      - name: z
        symbol: U
        label:
          en: Distance to the mean, in deviations
          uk: Нормоване відхилення від середнього
          ru: Нормированное отклонение от среднего
        formula: (mean - t) / sd
      - name: p
        symbol: P(t_1)
        label: {en: Probability of no failure, uk: Імовірність безвідмовної роботи, ru: Вероятность безотказной работы}
        formula: normal_cdf(z)
      - name: density
        symbol: f(t_1)
        label: {en: Density of failures, uk: Щільність розподілу напрацювання, ru: Плотность распределения наработки}
        formula: normal_density(z) / sd
        unit: 1/engine-h
      - name: hazard
        symbol: λ(t_1)
        label: {en: Failure rate, uk: Інтенсивність відмов, ru: Интенсивность отказов}
        formula: density / p
        unit: 1/engine-h
      - name: mean_life
        symbol: {en: T_m, uk: "T_[ср]", ru: "T_[ср]"}
        label:
          en: Mean time to failure, which is the law’s mean
          uk: Середнє напрацювання до відмови, що дорівнює параметру закону
          ru: Средняя наработка до отказа, равная параметру закона
        formula: mean
        unit: engine-h
      - chart:
          en: Probability of no failure of the engine
          uk: Імовірність безвідмовної роботи двигуна
          ru: Вероятность безотказной работы двигателя
        over: t
        from: 0
        to: max(mean + 3 * sd; t)
        x_label: {en: "`t`, h", uk: "`t`, мото-год", ru: "`t`, мото-ч"}
        y_label: "`P(t)`"
        series: [{y: p}]
        marks: [{x: t, y: p, label: "{p}", guides: true}]
      - conclusion:
          en: At {t} the engine has not failed with the probability {p}, and its failure rate is {hazard}. The mean time
            to failure is {mean_life}.
          uk: За напрацювання {t} імовірність безвідмовної роботи двигуна дорівнює {p}, інтенсивність відмов — {hazard}.
            Середнє напрацювання до відмови становить {mean_life}.
          ru: При наработке {t} вероятность безотказной работы двигателя равна {p}, интенсивность отказов — {hazard}.
            Средняя наработка до отказа составляет {mean_life}.
    headlines: [p, hazard, mean_life]
    questions:
      - question:
          en: Why is the failure rate, {hazard}, above the density, {density}?
          uk: Чому інтенсивність відмов {hazard} більша за щільність {density}?
          ru: Почему интенсивность отказов {hazard} больше плотности {density}?
        answer:
          en: The density counts failures against all engines, and the rate only against those that still work, a share
            of {p}.
          uk: Щільність відносить відмови до всіх двигунів, а інтенсивність — лише до ще справних, частка яких {p}.
          ru: Плотность относит отказы ко всем двигателям, а интенсивность — только к ещё исправным, доля которых {p}.
      - question:
          en: What is the probability of no failure at {mean}?
          uk: Яка ймовірність безвідмовної роботи за напрацювання {mean}?
          ru: Какова вероятность безотказной работы при наработке {mean}?
        answer:
          en: "0.5: the normal law is symmetric about its mean."
          uk: "0,5: нормальний закон симетричний відносно середнього."
          ru: "0,5: нормальный закон симметричен относительно среднего."

  - id: gears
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

  - id: injection
    kind: sheet
    name: {en: 3.1 Injection, uk: 3.1 Впорск, ru: 3.1 Впрыск}
    title:
      en: Redundant sensors of fuel injection
      uk: Резервовані датчики впорскування палива
      ru: Резервированные датчики впрыска топлива
    keywords:
      en: loaded spare, permanent redundancy, parallel
      uk: навантажений резерв, постійне резервування, паралельне з’єднання
      ru: нагруженный резерв, постоянное резервирование, параллельное соединение
    purpose:
      en: Finds the reliability, mean life and failure rate of equal sensors in parallel. The system fails only when all
        of them have.
      uk: Визначає безвідмовність, середнє напрацювання та інтенсивність відмов паралельно ввімкнених однакових
        датчиків. Система відмовляє лише після відмови їх усіх.
      ru: Определяет безотказность, среднюю наработку и интенсивность отказов параллельно включённых одинаковых
        датчиков. Система отказывает только после отказа их всех.
    help:
      en: "With permanent redundancy all sensors work and age together, so the probabilities of their failures are
        multiplied. Each further spare adds less to the mean life: a half, a third and so on of one sensor’s. The
        system’s failure rate starts at zero and grows, although each sensor’s is constant."
      uk: "За постійного резервування всі датчики працюють і старіють разом, тому ймовірності їхніх відмов перемножують.
        Кожен наступний резервний датчик додає до середнього напрацювання дедалі менше: половину, третину й т. д.
        напрацювання одного. Інтенсивність відмов системи зростає від нуля, хоча в кожного датчика вона стала."
      ru: "При постоянном резервировании все датчики работают и стареют вместе, поэтому вероятности их отказов
        перемножают. Каждый следующий резервный датчик добавляет к средней наработке всё меньше: половину, треть и т. д.
        наработки одного. Интенсивность отказов системы растёт от нуля, хотя у каждого датчика она постоянна."
    statement:
      en: "A fuel injection system has `m` = {m} equal sensors: a main one, and the rest as permanent spares. Each has
        an exponential life with the failure rate {rate}. Find the probability of accurate injection over {t}, and the
        system’s mean time to failure and failure rate."
      uk: "Система впорскування палива має `m` = {m} однакові датчики: один основний, решта — у постійному резерві.
        Напрацювання кожного експоненціальне з інтенсивністю відмов {rate}. Потрібно знайти ймовірність точного
        впорскування протягом {t}, середнє напрацювання системи до відмови та інтенсивність її відмов."
      ru: "В системе впрыска топлива `m` = {m} одинаковых датчика: один основной, остальные — в постоянном резерве.
        Наработка каждого экспоненциальна с интенсивностью отказов {rate}. Требуется найти вероятность точного впрыска в
        течение {t}, среднюю наработку системы до отказа и интенсивность её отказов."
    inputs:
      rate:
        symbol: λ
        label: {en: A sensor’s failure rate, uk: Інтенсивність відмов датчика, ru: Интенсивность отказов датчика}
        unit: 1/h
        range: "(0, inf)"
      t:
        symbol: t_1
        label: {en: Operating time, uk: Напрацювання, ru: Наработка}
        unit: h
        range: "(0, inf)"
      m:
        symbol: m
        label: {en: Number of sensors, uk: Кількість датчиків, ru: Число датчиков}
        range: "[1, 20]"
        whole: true
    variants:
      columns: [rate, t, m]
      rows:
        1: [0.51e-4, 2010, 2]
        2: [0.62e-4, 2020, 3]
        3: [0.73e-4, 2030, 2]
        4: [0.84e-4, 2090, 3]
        5: [0.95e-4, 2080, 2]
        6: [0.46e-4, 2070, 3]
        7: [0.37e-4, 2050, 2]
        8: [0.52e-4, 2060, 3]
        9: [0.63e-4, 2040, 2]
        10: [0.74e-4, 2095, 3]
        11: [0.85e-4, 2085, 2]
        12: [0.96e-4, 2015, 3]
        13: [0.47e-4, 2035, 2]
        14: [0.38e-4, 2025, 3]
        15: [0.53e-4, 2045, 2]
        16: [0.64e-4, 2055, 3]
        17: [0.75e-4, 2100, 2]
        18: [0.86e-4, 2105, 3]
        19: [0.97e-4, 2195, 2]
        20: [0.48e-4, 2155, 3]
        21: [0.39e-4, 2160, 2]
        22: [0.54e-4, 2145, 3]
        23: [0.65e-4, 2140, 2]
        24: [0.76e-4, 2130, 3]
        25: [0.87e-4, 2135, 2]
        26: [0.98e-4, 2165, 3]
        27: [0.49e-4, 2170, 2]
        28: [0.40e-4, 2175, 3]
        29: [0.55e-4, 2125, 2]
        30: [0.67e-4, 2180, 3]
    lines:
      - when: m = 2
        diagram:
          en: Block diagram of the sensors
          uk: Структурна схема надійності датчиків
          ru: Структурная схема надёжности датчиков
        scheme: 1 | 2
      - when: m = 3
        diagram:
          en: Block diagram of the sensors
          uk: Структурна схема надійності датчиків
          ru: Структурная схема надёжности датчиков
        scheme: 1 | 2 | 3
      - name: unit
        symbol: p(t_1)
        label:
          en: Probability that one sensor does not fail
          uk: Імовірність безвідмовної роботи одного датчика
          ru: Вероятность безотказной работы одного датчика
        formula: exp(-rate * t)
      - name: p
        symbol: P(t_1)
        label:
          en: Probability of accurate injection
          uk: Імовірність точного впорскування
          ru: Вероятность точного впрыска
        formula: 1 - (1 - unit)^m
      - {name: i, formula: sequence(1; m), internal: true}
      - name: mean
        symbol: {en: T_m, uk: "T_[ср]", ru: "T_[ср]"}
        label: {en: Mean time to failure, uk: Середнє напрацювання до відмови, ru: Средняя наработка до отказа}
        formula: 1 / rate * sum(1 / i)
        unit: h
      - name: hazard
        symbol: Λ(t_1)
        label:
          en: Failure rate of the system, by the guide’s formula 3.10
          uk: Інтенсивність відмов системи за формулою (3.10) посібника
          ru: Интенсивность отказов системы по формуле (3.10) пособия
        formula: m * rate^m * t^(m - 1)
        unit: 1/h
      - note:
          en: The guide’s formula 3.10 is an approximation for small `λ`·`t`, which here is {rate * t}. Its formula 3.12
            is exact.
          uk: Формула (3.10) посібника — наближення для малих `λ`·`t`; тут цей добуток дорівнює {rate * t}. Точною є
            його формула (3.12).
          ru: Формула (3.10) пособия — приближение для малых `λ`·`t`; здесь это произведение равно {rate * t}. Точной
            является его формула (3.12).
      - name: hazard_exact
        symbol: Λ^*(t_1)
        label:
          en: Exact failure rate of the system
          uk: Точна інтенсивність відмов системи
          ru: Точная интенсивность отказов системы
        formula: m * rate * unit * (1 - unit)^(m - 1) / p
        unit: 1/h
        aside: true
      - conclusion:
          en: The injection stays accurate for {t} with the probability {p}, against {unit} with one sensor. The
            system’s mean time to failure is {mean}, and its failure rate {hazard}.
          uk: Впорскування залишається точним протягом {t} з імовірністю {p} проти {unit} з одним датчиком. Середнє
            напрацювання системи до відмови — {mean}, інтенсивність відмов — {hazard}.
          ru: Впрыск остаётся точным в течение {t} с вероятностью {p} против {unit} с одним датчиком. Средняя наработка
            системы до отказа — {mean}, интенсивность отказов — {hazard}.
    headlines: [p, mean, hazard]
    questions:
      - question:
          en: Why is the mean life only {mean * rate} times one sensor’s, and not {m} times?
          uk: Чому середнє напрацювання зросло лише в {mean * rate} раза, а не в {m}?
          ru: Почему средняя наработка выросла лишь в {mean * rate} раза, а не в {m}?
        answer:
          en: The spares are loaded from the start, so they may fail before they are needed.
          uk: Резервні датчики навантажені від початку, тож можуть відмовити раніше, ніж знадобляться.
          ru: Резервные датчики нагружены с самого начала и могут отказать раньше, чем понадобятся.
      - question:
          en: Why do {hazard} and {hazard_exact} differ?
          uk: Чому відрізняються {hazard} і {hazard_exact}?
          ru: Почему различаются {hazard} и {hazard_exact}?
        answer:
          en: The first takes a sensor’s probability of failure as `λ`·`t` = {rate * t}, while it is {1 - unit}, and
            takes both probabilities of no failure as one.
          uk: У першому значенні ймовірність відмови датчика замінено на `λ`·`t` = {rate * t}, хоча вона дорівнює {1 -
            unit}, а обидві ймовірності безвідмовної роботи — на одиницю.
          ru: В первом значении вероятность отказа датчика заменена на `λ`·`t` = {rate * t}, хотя она равна {1 - unit},
            а обе вероятности безотказной работы — на единицу.

  - id: washer
    kind: sheet
    name: {en: 3.2 Washer, uk: 3.2 Мийка, ru: 3.2 Мойка}
    title:
      en: A vehicle washer of four blocks in series
      uk: Мийний агрегат із чотирьох послідовних блоків
      ru: Моечный агрегат из четырёх последовательных блоков
    keywords:
      en: series connection, sum of failure rates
      uk: послідовне з’єднання, сума інтенсивностей відмов
      ru: последовательное соединение, сумма интенсивностей отказов
    purpose:
      en: Finds the reliability and mean life of a machine that needs all its blocks. In series, probabilities are
        multiplied and failure rates are added.
      uk: Визначає безвідмовність і середнє напрацювання агрегату, якому потрібні всі його блоки. За послідовного
        з’єднання ймовірності перемножують, а інтенсивності відмов додають.
      ru: Определяет безотказность и среднюю наработку агрегата, которому нужны все его блоки. При последовательном
        соединении вероятности перемножают, а интенсивности отказов складывают.
    help:
      en: Blocks are in series when the failure of any one stops the machine. If each has an exponential life, so has
        the machine, with the sum of their rates. The guide gives both rates and probabilities for the blocks, and they
        do not agree, so the first time is worked out both ways.
      uk: Блоки з’єднані послідовно, якщо відмова будь-якого з них зупиняє агрегат. Коли напрацювання кожного блока
        експоненціальне, таке воно й в агрегату, а інтенсивності додаються. Посібник задає для блоків і інтенсивності, і
        ймовірності, які між собою не узгоджуються, тому для першого напрацювання показано обидва розрахунки.
      ru: Блоки соединены последовательно, если отказ любого из них останавливает агрегат. Когда наработка каждого блока
        экспоненциальна, такова она и у агрегата, а интенсивности складываются. Пособие задаёт для блоков и
        интенсивности, и вероятности, которые между собой не согласуются, поэтому для первой наработки показаны оба
        расчёта.
    statement:
      en: A vehicle washer consists of a reducer (1), a pump (2), hoses (3) and sprayers (4), each with an exponential
        life. Their failure rates are known, and so are their probabilities of no failure over {t1}. Find the
        probability that the washer works for {t1} and for {t2}, and its mean time between failures.
      uk: Мийний агрегат складається з редуктора (1), насоса (2), шлангів (3) і розпилювачів (4), напрацювання яких
        експоненціальні. Відомі їхні інтенсивності відмов та ймовірності безвідмовної роботи протягом {t1}. Потрібно
        знайти ймовірність безвідмовної роботи агрегату протягом {t1} і {t2} та його середнє напрацювання на відмову.
      ru: Моечный агрегат состоит из редуктора (1), насоса (2), шлангов (3) и распылителей (4), наработки которых
        экспоненциальны. Известны их интенсивности отказов и вероятности безотказной работы в течение {t1}. Требуется
        найти вероятность безотказной работы агрегата в течение {t1} и {t2} и его среднюю наработку на отказ.
    inputs:
      rate1:
        symbol: {en: λ_1, uk: λ_р, ru: λ_р}
        label: {en: Reducer’s failure rate, uk: Інтенсивність відмов редуктора, ru: Интенсивность отказов редуктора}
        unit: 1/h
        range: "[0, inf)"
      rate2:
        symbol: {en: λ_2, uk: λ_н, ru: λ_н}
        label: {en: Pump’s failure rate, uk: Інтенсивність відмов насоса, ru: Интенсивность отказов насоса}
        unit: 1/h
        range: "[0, inf)"
      rate3:
        symbol: {en: λ_3, uk: λ_ш, ru: λ_ш}
        label: {en: Hoses’ failure rate, uk: Інтенсивність відмов шлангів, ru: Интенсивность отказов шлангов}
        unit: 1/h
        range: "[0, inf)"
      rate4:
        symbol: {en: λ_4, uk: λ_с, ru: λ_с}
        label:
          en: Sprayers’ failure rate
          uk: Інтенсивність відмов розпилювачів
          ru: Интенсивность отказов распылителей
        unit: 1/h
        range: "[0, inf)"
      t1:
        symbol: t_1
        label: {en: First time, uk: Перше напрацювання, ru: Первая наработка}
        unit: h
        range: "[0, inf)"
      t2:
        symbol: t_2
        label: {en: Second time, uk: Друге напрацювання, ru: Вторая наработка}
        unit: h
        range: "[0, inf)"
      p1:
        symbol: {en: p_1, uk: p_р, ru: p_р}
        label: {en: Reducer’s reliability, uk: Безвідмовність редуктора, ru: Безотказность редуктора}
        range: "[0, 1]"
      p2:
        symbol: {en: p_2, uk: p_н, ru: p_н}
        label: {en: Pump’s reliability, uk: Безвідмовність насоса, ru: Безотказность насоса}
        range: "[0, 1]"
      p3:
        symbol: {en: p_3, uk: p_ш, ru: p_ш}
        label: {en: Hoses’ reliability, uk: Безвідмовність шлангів, ru: Безотказность шлангов}
        range: "[0, 1]"
      p4:
        symbol: {en: p_4, uk: p_с, ru: p_с}
        label: {en: Sprayers’ reliability, uk: Безвідмовність розпилювачів, ru: Безотказность распылителей}
        range: "[0, 1]"
    variants:
      columns: [rate1, rate2, rate3, rate4, t1, t2, p1, p2, p3, p4]
      rows:
        1: [1.97e-5, 1.40e-5, 1.00e-5, 0.51e-5, 400, 2010, 0.990, 0.980, 0.970, 0.960]
        2: [1.87e-5, 1.41e-5, 1.02e-5, 0.62e-5, 200, 2020, 0.991, 0.981, 0.971, 0.961]
        3: [1.76e-5, 1.49e-5, 1.04e-5, 0.73e-5, 250, 2030, 0.992, 0.982, 0.972, 0.962]
        4: [1.99e-5, 1.45e-5, 1.06e-5, 0.84e-5, 300, 2090, 0.993, 0.983, 0.973, 0.963]
        5: [1.88e-5, 1.42e-5, 1.08e-5, 0.95e-5, 450, 2080, 0.994, 0.984, 0.974, 0.964]
        6: [1.86e-5, 1.47e-5, 1.10e-5, 0.46e-5, 350, 2070, 0.995, 0.985, 0.975, 0.965]
        7: [1.85e-5, 1.45e-5, 1.01e-5, 0.37e-5, 200, 2050, 0.990, 0.986, 0.976, 0.966]
        8: [1.93e-5, 1.46e-5, 1.03e-5, 0.52e-5, 250, 2060, 0.991, 0.987, 0.977, 0.967]
        9: [1.91e-5, 1.50e-5, 1.05e-5, 0.63e-5, 400, 2040, 0.992, 0.988, 0.978, 0.968]
        10: [1.92e-5, 1.59e-5, 1.07e-5, 0.74e-5, 450, 2095, 0.993, 0.989, 0.979, 0.969]
        11: [1.94e-5, 1.58e-5, 1.09e-5, 0.85e-5, 250, 2085, 0.994, 0.980, 0.970, 0.960]
        12: [1.89e-5, 1.57e-5, 1.11e-5, 0.96e-5, 200, 2015, 0.995, 0.981, 0.971, 0.961]
        13: [1.88e-5, 1.52e-5, 1.12e-5, 0.47e-5, 230, 2035, 0.991, 0.982, 0.972, 0.962]
        14: [1.86e-5, 1.54e-5, 1.13e-5, 0.38e-5, 240, 2025, 0.992, 0.983, 0.973, 0.963]
        15: [1.87e-5, 1.53e-5, 1.14e-5, 0.53e-5, 280, 2045, 0.993, 0.984, 0.974, 0.964]
        16: [1.78e-5, 1.56e-5, 1.20e-5, 0.64e-5, 320, 2055, 0.994, 0.985, 0.975, 0.965]
        17: [1.79e-5, 1.51e-5, 1.19e-5, 0.75e-5, 360, 2100, 0.995, 0.986, 0.976, 0.966]
        18: [1.95e-5, 1.55e-5, 1.17e-5, 0.86e-5, 410, 2105, 0.991, 0.987, 0.977, 0.967]
        19: [1.94e-5, 1.60e-5, 1.16e-5, 0.97e-5, 420, 2195, 0.992, 0.988, 0.978, 0.968]
        20: [1.93e-5, 1.70e-5, 1.15e-5, 0.48e-5, 480, 2155, 0.993, 0.989, 0.979, 0.969]
        21: [1.75e-5, 1.69e-5, 1.30e-5, 0.39e-5, 290, 2160, 0.994, 0.980, 0.970, 0.960]
        22: [1.73e-5, 1.61e-5, 1.25e-5, 0.54e-5, 280, 2145, 0.995, 0.981, 0.971, 0.961]
        23: [1.81e-5, 1.68e-5, 1.24e-5, 0.65e-5, 250, 2140, 0.990, 0.982, 0.972, 0.962]
        24: [1.99e-5, 1.62e-5, 1.23e-5, 0.76e-5, 350, 2130, 0.991, 0.983, 0.973, 0.963]
        25: [1.82e-5, 1.63e-5, 1.27e-5, 0.87e-5, 340, 2135, 0.992, 0.984, 0.974, 0.964]
        26: [1.78e-5, 1.64e-5, 1.26e-5, 0.98e-5, 360, 2165, 0.993, 0.985, 0.975, 0.965]
        27: [1.79e-5, 1.67e-5, 1.28e-5, 0.49e-5, 380, 2170, 0.994, 0.986, 0.976, 0.966]
        28: [1.80e-5, 1.65e-5, 1.29e-5, 0.40e-5, 410, 2175, 0.995, 0.987, 0.977, 0.967]
        29: [1.90e-5, 1.66e-5, 1.21e-5, 0.55e-5, 420, 2125, 0.990, 0.988, 0.978, 0.968]
        30: [1.99e-5, 1.71e-5, 1.22e-5, 0.67e-5, 440, 2180, 0.991, 0.989, 0.979, 0.969]
    lines:
      - diagram:
          en: Block diagram of the washer
          uk: Структурна схема надійності мийного агрегату
          ru: Структурная схема надёжности моечного агрегата
        scheme: 1 - 2 - 3 - 4
      - name: p_first
        symbol: P(t_1)
        label:
          en: Probability of no failure over `t_1`, from the given probabilities
          uk: Імовірність безвідмовної роботи за час `t_1` за заданими ймовірностями
          ru: Вероятность безотказной работы за время `t_1` по заданным вероятностям
        formula: p1 * p2 * p3 * p4
      - name: rate
        symbol: Λ
        label: {en: Failure rate of the washer, uk: Інтенсивність відмов агрегату, ru: Интенсивность отказов агрегата}
        formula: rate1 + rate2 + rate3 + rate4
        unit: 1/h
      - name: p_first_from_rates
        symbol: P^*(t_1)
        label:
          en: The same probability, from the failure rates
          uk: Та сама ймовірність за інтенсивностями відмов
          ru: Та же вероятность по интенсивностям отказов
        formula: exp(-rate * t1)
      - when: abs(p_first - p_first_from_rates) > 0.005
        note:
          en: "The blocks’ given probabilities contradict their given rates: over {t1} the former give {p_first} and the
            latter {p_first_from_rates}. The remaining results rest on the rates."
          uk: "Задані ймовірності блоків суперечать їхнім інтенсивностям відмов: за {t1} перші дають {p_first}, а другі
            — {p_first_from_rates}. Решту результатів отримано з інтенсивностей."
          ru: "Заданные вероятности блоков противоречат их интенсивностям отказов: за {t1} первые дают {p_first}, а
            вторые — {p_first_from_rates}. Остальные результаты получены из интенсивностей."
      - name: p_second
        symbol: P(t_2)
        label:
          en: Probability of no failure over `t_2`
          uk: Імовірність безвідмовної роботи за час `t_2`
          ru: Вероятность безотказной работы за время `t_2`
        formula: exp(-rate * t2)
      - name: mean
        symbol: {en: T_m, uk: "T_[ср]", ru: "T_[ср]"}
        label: {en: Mean time between failures, uk: Середнє напрацювання на відмову, ru: Средняя наработка на отказ}
        formula: 1 / rate
        unit: h
      - conclusion:
          en: The washer works for {t1} with the probability {p_first} by the given probabilities, or
            {p_first_from_rates} by the rates, and for {t2} with the probability {p_second}. Its mean time between
            failures is {mean}.
          uk: Мийний агрегат пропрацює {t1} з імовірністю {p_first} за заданими ймовірностями або {p_first_from_rates}
            за інтенсивностями, а {t2} — з імовірністю {p_second}. Його середнє напрацювання на відмову — {mean}.
          ru: Моечный агрегат проработает {t1} с вероятностью {p_first} по заданным вероятностям или
            {p_first_from_rates} по интенсивностям, а {t2} — с вероятностью {p_second}. Его средняя наработка на отказ —
            {mean}.
    headlines: [p_first, p_second, mean]
    questions:
      - question:
          en: Why is {mean} less than the mean life of any one block?
          uk: Чому {mean} менше за середнє напрацювання будь-якого блока?
          ru: Почему {mean} меньше средней наработки любого блока?
        answer:
          en: The washer stops at the first failure of any block. Even the weakest block alone would last {1 /
            largest(list(rate1; rate2; rate3; rate4))} h on average.
          uk: Агрегат зупиняється після першої ж відмови будь-якого блока. Навіть найслабший блок окремо працював би в
            середньому {1 / largest(list(rate1; rate2; rate3; rate4))} год.
          ru: Агрегат останавливается при первом же отказе любого блока. Даже самый слабый блок отдельно работал бы в
            среднем {1 / largest(list(rate1; rate2; rate3; rate4))} ч.
      - question:
          en: What total failure rate would give {p_first} over {t1}?
          uk: Яка сумарна інтенсивність відмов дала б {p_first} за {t1}?
          ru: Какая суммарная интенсивность отказов дала бы {p_first} за {t1}?
        answer:
          en: −ln `P` / `t_1` = {-ln(p_first) / t1} 1/h, against the given {rate}.
          uk: −ln `P` / `t_1` = {-ln(p_first) / t1} 1/год проти заданої {rate}.
          ru: −ln `P` / `t_1` = {-ln(p_first) / t1} 1/ч против заданной {rate}.

  - id: ignition
    kind: sheet
    name: {en: 3.3 Ignition, uk: 3.3 Схема, ru: 3.3 Зажигание}
    title:
      en: Sensors of an electronic ignition
      uk: Датчики електронного запалювання
      ru: Датчики электронного зажигания
    keywords:
      en: mixed connection, block diagram
      uk: змішане з’єднання, структурна схема надійності
      ru: смешанное соединение, структурная схема надёжности
    purpose:
      en: Finds the reliability of six sensors that are joined partly in series and partly in parallel. The diagram is
        copied from the guide’s figure.
      uk: Визначає безвідмовність шести датчиків, з’єднаних частково послідовно, частково паралельно. Схему переносять
        із рисунка посібника.
      ru: Определяет безотказность шести датчиков, соединённых частью последовательно, частью параллельно. Схему
        переносят с рисунка пособия.
    help:
      en: A mixed diagram is folded group by group. A series group works with the product of its members’ probabilities;
        a parallel group fails with the product of their probabilities of failure. Type the diagram with the sensors’
        numbers, - for series and | for parallel, such as 1 - (2 | 3) - (4 | 5) - 6.
      uk: "Змішану схему згортають група за групою. Послідовна група працює з імовірністю, що дорівнює добутку
        ймовірностей її елементів; паралельна відмовляє з імовірністю, що дорівнює добутку ймовірностей їхніх відмов.
        Запишіть схему номерами датчиків: знак - означає послідовне з’єднання, | — паралельне, наприклад 1 - (2 | 3) -
        (4 | 5) - 6."
      ru: "Смешанную схему сворачивают группа за группой. Последовательная группа работает с вероятностью, равной
        произведению вероятностей её элементов; параллельная отказывает с вероятностью, равной произведению вероятностей
        их отказов. Запишите схему номерами датчиков: знак - означает последовательное соединение, | — параллельное,
        например 1 - (2 | 3) - (4 | 5) - 6."
    statement:
      en: The sensors of an electronic ignition are joined as in diagram {figure} of the guide’s figure 2.8, and the
        probability that each works is known. Find the probability that the system works.
      uk: Датчики системи електронного запалювання з’єднані за схемою {figure} рисунка 2.8 посібника; ймовірність
        безвідмовної роботи кожного відома. Потрібно знайти ймовірність безвідмовної роботи системи.
      ru: Датчики системы электронного зажигания соединены по схеме {figure} рисунка 2.8 пособия; вероятность
        безотказной работы каждого известна. Требуется найти вероятность безотказной работы системы.
    inputs:
      scheme:
        kind: scheme
        label: {en: Block diagram, uk: Структурна схема, ru: Структурная схема}
        hint:
          en: Copy your variant’s diagram from figure 2.8 of the printed guide, with the sensors’ numbers 1 to 6.
          uk: Перенесіть схему свого варіанта з рисунка 2.8 друкованого посібника, позначивши датчики номерами від 1 до
            6.
          ru: Перенесите схему своего варианта с рисунка 2.8 печатного пособия, обозначив датчики номерами от 1 до 6.
        show: false
      p1:
        symbol: p_1
        label: {en: Sensor 1 works, uk: Безвідмовність датчика 1, ru: Безотказность датчика 1}
        range: "[0, 1]"
      p2:
        symbol: p_2
        label: {en: Sensor 2 works, uk: Безвідмовність датчика 2, ru: Безотказность датчика 2}
        range: "[0, 1]"
      p3:
        symbol: p_3
        label: {en: Sensor 3 works, uk: Безвідмовність датчика 3, ru: Безотказность датчика 3}
        range: "[0, 1]"
      p4:
        symbol: p_4
        label: {en: Sensor 4 works, uk: Безвідмовність датчика 4, ru: Безотказность датчика 4}
        range: "[0, 1]"
      p5:
        symbol: p_5
        label: {en: Sensor 5 works, uk: Безвідмовність датчика 5, ru: Безотказность датчика 5}
        range: "[0, 1]"
      p6:
        symbol: p_6
        label: {en: Sensor 6 works, uk: Безвідмовність датчика 6, ru: Безотказность датчика 6}
        range: "[0, 1]"
      figure:
        kind: text
        label: {en: Diagram in figure 2.8, uk: Схема на рисунку 2.8, ru: Схема на рисунке 2.8}
        show: false
        optional: true
        advanced: true
    variants:
      columns: [p1, p2, p3, p4, p5, p6, figure]
      rows:
        1: [0.90, 0.70, 0.97, 0.75, 0.97, 0.68, 1]
        2: [0.91, 0.71, 0.96, 0.73, 0.95, 0.69, 2]
        3: [0.92, 0.72, 0.95, 0.74, 0.94, 0.71, 3]
        4: [0.80, 0.72, 0.95, 0.69, 0.93, 0.72, 1]
        5: [0.81, 0.73, 0.94, 0.68, 0.92, 0.73, 2]
        6: [0.82, 0.74, 0.93, 0.76, 0.91, 0.74, 3]
        7: [0.71, 0.75, 0.92, 0.78, 0.89, 0.75, 1]
        8: [0.72, 0.76, 0.91, 0.79, 0.88, 0.76, 2]
        9: [0.70, 0.77, 0.90, 0.77, 0.87, 0.77, 3]
        10: [0.93, 0.79, 0.89, 0.71, 0.86, 0.78, 1]
        11: [0.94, 0.79, 0.87, 0.72, 0.85, 0.79, 2]
        12: [0.95, 0.80, 0.86, 0.81, 0.84, 0.80, 3]
        13: [0.83, 0.81, 0.85, 0.85, 0.84, 0.81, 1]
        14: [0.84, 0.82, 0.85, 0.83, 0.83, 0.81, 2]
        15: [0.85, 0.83, 0.84, 0.87, 0.83, 0.82, 3]
        16: [0.72, 0.84, 0.83, 0.86, 0.82, 0.83, 1]
        17: [0.73, 0.85, 0.82, 0.84, 0.81, 0.83, 2]
        18: [0.74, 0.85, 0.81, 0.82, 0.81, 0.84, 3]
        19: [0.75, 0.86, 0.80, 0.83, 0.80, 0.84, 1]
        20: [0.86, 0.87, 0.79, 0.80, 0.79, 0.85, 2]
        21: [0.96, 0.89, 0.79, 0.81, 0.78, 0.86, 3]
        22: [0.76, 0.90, 0.77, 0.88, 0.77, 0.87, 1]
        23: [0.97, 0.91, 0.76, 0.89, 0.76, 0.88, 2]
        24: [0.87, 0.92, 0.75, 0.95, 0.75, 0.89, 3]
        25: [0.77, 0.93, 0.74, 0.97, 0.74, 0.91, 1]
        26: [0.79, 0.94, 0.73, 0.84, 0.73, 0.92, 2]
        27: [0.89, 0.95, 0.72, 0.91, 0.72, 0.93, 3]
        28: [0.95, 0.95, 0.72, 0.92, 0.71, 0.94, 1]
        29: [0.85, 0.96, 0.71, 0.94, 0.69, 0.95, 2]
        30: [0.79, 0.97, 0.70, 0.93, 0.68, 0.97, 3]
    lines:
      - diagram:
          en: Block diagram of the ignition’s sensors
          uk: Структурна схема надійності датчиків запалювання
          ru: Структурная схема надёжности датчиков зажигания
        scheme: scheme
      - name: p
        symbol: P
        label:
          en: Probability of no failure of the system
          uk: Імовірність безвідмовної роботи системи
          ru: Вероятность безотказной работы системы
        scheme: scheme
        elements: [p1, p2, p3, p4, p5, p6]
      - conclusion:
          en: The ignition’s sensors work without failure with the probability {p}.
          uk: Система датчиків запалювання працюватиме безвідмовно з імовірністю {p}.
          ru: Система датчиков зажигания будет работать безотказно с вероятностью {p}.
    headlines: [p]
    questions:
      - question:
          en: What would {p} become with all six sensors in series?
          uk: Якою стала б імовірність {p}, якби всі шість датчиків з’єднали послідовно?
          ru: Какой стала бы вероятность {p}, если бы все шесть датчиков соединили последовательно?
        answer:
          en: Their product, {p1 * p2 * p3 * p4 * p5 * p6}. No diagram of these sensors gives less.
          uk: Дорівнювала б їхньому добутку, {p1 * p2 * p3 * p4 * p5 * p6}. Менше не дає жодна схема з цих датчиків.
          ru: Равнялась бы их произведению, {p1 * p2 * p3 * p4 * p5 * p6}. Меньше не даёт ни одна схема из этих
            датчиков.
      - question:
          en: How reliable would sensors 1 and 2 be in parallel?
          uk: Яка безвідмовність паралельно з’єднаних датчиків 1 і 2?
          ru: Какова безотказность параллельно соединённых датчиков 1 и 2?
        answer:
          en: "The pair fails only if both do: 1 − {1 - p1}·{1 - p2} = {1 - (1 - p1) * (1 - p2)}."
          uk: "Пара відмовляє лише після відмови обох: 1 − {1 - p1}·{1 - p2} = {1 - (1 - p1) * (1 - p2)}."
          ru: "Пара отказывает только при отказе обоих: 1 − {1 - p1}·{1 - p2} = {1 - (1 - p1) * (1 - p2)}."

  - id: pipelines
    kind: sheet
    name: {en: 3.4 Pipelines, uk: 3.4 Привод, ru: 3.4 Привод}
    title:
      en: A duplicated pipeline that is repaired
      uk: Дубльований відновлюваний трубопровід
      ru: Дублированный восстанавливаемый трубопровод
    keywords:
      en: repaired pair, loaded and standby spare, hydraulic drive
      uk: відновлювана пара, постійне дублювання, резервування заміщенням, гідропривод
      ru: восстанавливаемая пара, постоянное дублирование, резервирование замещением, гидропривод
    purpose:
      en: Compares one pipeline with a loaded pair and a standby pair. Repair lets a pair outlast its two members many
        times over.
      uk: Порівнює один трубопровід із навантаженою парою та парою із заміщенням. Завдяки відновленню пара працює в
        багато разів довше за обидва її елементи.
      ru: Сравнивает один трубопровод с нагруженной парой и парой с замещением. Благодаря восстановлению пара работает
        во много раз дольше обоих её элементов.
    help:
      en: A repaired pair fails only if the second pipeline fails while the first is being mended. The faster the
        repair, the rarer this is. A standby spare does not age while it waits, so the pair loses its first pipeline
        half as often and lasts nearly twice as long as a loaded one. The probability is taken as exponential with the
        pair’s mean, which is close when repair is much faster than failure.
      uk: Відновлювана пара відмовляє лише тоді, коли другий трубопровід відмовить під час ремонту першого. Що швидше
        відновлення, то рідше це трапляється. Ненавантажений резерв не старіє, поки чекає, тому така пара вдвічі рідше
        втрачає перший трубопровід і працює майже вдвічі довше за навантажену. Імовірність узято експоненціальною із
        середнім напрацюванням пари; це близько до істини, коли відновлення набагато швидше за відмови.
      ru: Восстанавливаемая пара отказывает, только если второй трубопровод откажет во время ремонта первого. Чем
        быстрее восстановление, тем реже это случается. Ненагруженный резерв не стареет, пока ждёт, поэтому такая пара
        вдвое реже теряет первый трубопровод и работает почти вдвое дольше нагруженной. Вероятность принята
        экспоненциальной со средней наработкой пары; это близко к истине, когда восстановление намного быстрее отказов.
    statement:
      en: "A hydraulic drive has a main and a spare high-pressure pipeline, each with the failure rate {rate} and the
        repair rate {repair}. Find the drive’s mean time between failures and its probability of no failure over {t}: a)
        with the main pipeline alone; b) with both working all the time; c) with the spare on standby."
      uk: "Гідропривод має основний і резервний трубопроводи високого тиску, кожен з інтенсивністю відмов {rate} та
        інтенсивністю відновлення {repair}. Потрібно знайти середнє напрацювання гідропривода на відмову та ймовірність
        безвідмовної роботи протягом {t}: а) лише з основним трубопроводом; б) за постійного дублювання; в) за
        резервування заміщенням."
      ru: "В гидроприводе есть основной и резервный трубопроводы высокого давления, каждый с интенсивностью отказов
        {rate} и интенсивностью восстановления {repair}. Требуется найти среднюю наработку гидропривода на отказ и
        вероятность безотказной работы в течение {t}: а) только с основным трубопроводом; б) при постоянном
        дублировании; в) при резервировании замещением."
    inputs:
      rate:
        symbol: Λ
        label: {en: Failure rate, uk: Інтенсивність відмов, ru: Интенсивность отказов}
        unit: 1/h
        range: "(0, inf)"
      repair:
        symbol: M
        label: {en: Repair rate, uk: Інтенсивність відновлення, ru: Интенсивность восстановления}
        unit: 1/h
        range: "[0, inf)"
      t:
        symbol: t_1
        label: {en: Operating time, uk: Напрацювання, ru: Наработка}
        unit: h
        range: "[0, inf)"
    variants:
      columns: [rate, repair, t]
      rows:
        1: [0.90e-4, 0.70e-3, 1010]
        2: [0.91e-4, 0.71e-3, 950]
        3: [0.92e-4, 0.72e-3, 1020]
        4: [0.80e-4, 0.72e-3, 910]
        5: [0.81e-4, 0.73e-3, 960]
        6: [0.82e-4, 0.74e-3, 970]
        7: [0.71e-4, 0.75e-3, 1030]
        8: [0.72e-4, 0.76e-3, 1040]
        9: [0.70e-4, 0.77e-3, 930]
        10: [0.93e-4, 0.79e-3, 920]
        11: [0.94e-4, 0.79e-3, 905]
        12: [0.95e-4, 0.80e-3, 995]
        13: [0.83e-4, 0.81e-3, 955]
        14: [0.84e-4, 0.82e-3, 1050]
        15: [0.85e-4, 0.83e-3, 1065]
        16: [0.72e-4, 0.84e-3, 1025]
        17: [0.73e-4, 0.85e-3, 1045]
        18: [0.74e-4, 0.85e-3, 1085]
        19: [0.75e-4, 0.86e-3, 985]
        20: [0.86e-4, 0.87e-3, 925]
        21: [0.96e-4, 0.89e-3, 905]
        22: [0.76e-4, 0.90e-3, 1005]
        23: [0.97e-4, 0.91e-3, 1035]
        24: [0.87e-4, 0.92e-3, 965]
        25: [0.77e-4, 0.93e-3, 975]
        26: [0.79e-4, 0.94e-3, 905]
        27: [0.89e-4, 0.95e-3, 1000]
        28: [0.95e-4, 0.95e-3, 900]
        29: [0.85e-4, 0.96e-3, 950]
        30: [0.79e-4, 0.97e-3, 1050]
    lines:
      - heading: {en: a) The main pipeline alone, uk: а) Лише основний трубопровід, ru: а) Только основной трубопровод}
      - name: single_mean
        symbol: {en: T_a, uk: T_а, ru: T_а}
        label:
          en: Mean time between failures, no spare
          uk: Середнє напрацювання на відмову без резерву
          ru: Средняя наработка на отказ без резерва
        formula: 1 / rate
        unit: h
      - name: single_p
        symbol: {en: P_a, uk: P_а, ru: P_а}
        label:
          en: Probability of no failure, no spare
          uk: Імовірність безвідмовної роботи без резерву
          ru: Вероятность безотказной работы без резерва
        formula: exp(-t / single_mean)
      - heading: {en: b) Both pipelines working, uk: б) Постійне дублювання, ru: б) Постоянное дублирование}
      - name: hot_mean
        symbol: {en: T_b, uk: T_б, ru: T_б}
        label:
          en: Mean time between failures, loaded spare
          uk: Середнє напрацювання на відмову з навантаженим резервом
          ru: Средняя наработка на отказ с нагруженным резервом
        formula: (repair + 3 * rate) / (2 * rate^2)
        unit: h
      - name: hot_p
        symbol: {en: P_b, uk: P_б, ru: P_б}
        label:
          en: Probability of no failure, loaded spare
          uk: Імовірність безвідмовної роботи з навантаженим резервом
          ru: Вероятность безотказной работы с нагруженным резервом
        formula: exp(-t / hot_mean)
      - heading: {en: c) The spare on standby, uk: в) Резервування заміщенням, ru: в) Резервирование замещением}
      - name: cold_mean
        symbol: {en: T_c, uk: T_в, ru: T_в}
        label:
          en: Mean time between failures, standby spare
          uk: Середнє напрацювання на відмову з ненавантаженим резервом
          ru: Средняя наработка на отказ с ненагруженным резервом
        formula: (repair + 2 * rate) / rate^2
        unit: h
      - name: cold_p
        symbol: {en: P_c, uk: P_в, ru: P_в}
        label:
          en: Probability of no failure, standby spare
          uk: Імовірність безвідмовної роботи з ненавантаженим резервом
          ru: Вероятность безотказной работы с ненагруженным резервом
        formula: exp(-t / cold_mean)
      # The chain of the states "both work" and "one is being mended" has P(t) = (r₂·e^(−r₁t) − r₁·e^(−r₂t)) / (r₂ − r₁).
      - {name: hot_fast, formula: (3*rate + repair + sqrt(rate^2 + 6*rate*repair + repair^2)) / 2, internal: true}
      - {name: hot_slow, formula: 2 * rate^2 / hot_fast, internal: true}
      - {name: cold_fast, formula: (2*rate + repair + sqrt(4*rate*repair + repair^2)) / 2, internal: true}
      - {name: cold_slow, formula: rate^2 / cold_fast, internal: true}
      - name: hot_p_exact
        symbol: {en: P_b^*, uk: P_б^*, ru: P_б^*}
        label:
          en: Exact probability, loaded spare
          uk: Точна ймовірність із навантаженим резервом
          ru: Точная вероятность с нагруженным резервом
        formula: (hot_fast * exp(-hot_slow * t) - hot_slow * exp(-hot_fast * t)) / (hot_fast - hot_slow)
        internal: true
      - name: cold_p_exact
        symbol: {en: P_c^*, uk: P_в^*, ru: P_в^*}
        label:
          en: Exact probability, standby spare
          uk: Точна ймовірність із ненавантаженим резервом
          ru: Точная вероятность с ненагруженным резервом
        formula: >-
          if(cold_fast = cold_slow; (1 + rate * t) * exp(-rate * t);
          (cold_fast * exp(-cold_slow * t) - cold_slow * exp(-cold_fast * t)) / (cold_fast - cold_slow))
        internal: true
      - note:
          en: "The mean times are those of the guide’s formulas 3.26 and 3.29 in full. The exponential law understates a
            pair’s probability early on, when both pipelines are new: the exact values are {hot_p_exact} for b) and
            {cold_p_exact} for c)."
          uk: "Середні напрацювання обчислено за повними формулами (3.26) і (3.29) посібника. Експоненціальний закон
            занижує ймовірність для пари на початку роботи, коли обидва трубопроводи справні: точні значення —
            {hot_p_exact} для б) і {cold_p_exact} для в)."
          ru: "Средние наработки вычислены по полным формулам (3.26) и (3.29) пособия. Экспоненциальный закон занижает
            вероятность для пары в начале работы, когда оба трубопровода исправны: точные значения — {hot_p_exact} для
            б) и {cold_p_exact} для в)."
      - conclusion:
          en: A loaded spare raises the drive’s mean time between failures from {single_mean} to {hot_mean}, and a
            standby spare to {cold_mean}. Over {t} the probabilities of no failure are {single_p}, {hot_p} and {cold_p},
            so standby is the best.
          uk: Постійне дублювання збільшує середнє напрацювання гідропривода на відмову з {single_mean} до {hot_mean}, а
            заміщення — до {cold_mean}. Імовірності безвідмовної роботи протягом {t} дорівнюють відповідно {single_p};
            {hot_p} і {cold_p}, тож найкращим є резервування заміщенням.
          ru: Постоянное дублирование увеличивает среднюю наработку гидропривода на отказ с {single_mean} до {hot_mean},
            а замещение — до {cold_mean}. Вероятности безотказной работы в течение {t} равны соответственно {single_p};
            {hot_p} и {cold_p}, так что лучше всего резервирование замещением.
    headlines: [single_p, hot_p, cold_p]
    questions:
      - question:
          en: What would {hot_mean} become without repair?
          uk: Яким стало б напрацювання {hot_mean} без відновлення?
          ru: Какой стала бы наработка {hot_mean} без восстановления?
        answer:
          en: With `M` = 0 the formula gives 1.5 / `Λ` = {1.5 / rate} h. The rest of the gain comes from repair.
          uk: За `M` = 0 формула дає 1,5 / `Λ` = {1.5 / rate} год. Решту виграшу забезпечує відновлення.
          ru: При `M` = 0 формула даёт 1,5 / `Λ` = {1.5 / rate} ч. Остальной выигрыш даёт восстановление.
      - question:
          en: Why does standby last {cold_mean / hot_mean} times as long as a loaded pair?
          uk: Чому заміщення дає в {cold_mean / hot_mean} раза більше напрацювання, ніж постійне дублювання?
          ru: Почему замещение даёт в {cold_mean / hot_mean} раза большую наработку, чем постоянное дублирование?
        answer:
          en: The spare cannot fail while it waits. This assumes that the switch to it never fails.
          uk: Резервний трубопровід не може відмовити, поки чекає. При цьому вважають, що перемикання на нього
            безвідмовне.
          ru: Резервный трубопровод не может отказать, пока ждёт. При этом считают, что переключение на него безотказно.

  - id: tyre_pressure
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

  - id: field_trial
    kind: sheet
    name: {en: 4.1–3 Trial, uk: 4.1–3 Випроб., ru: 4.1–3 Испыт.}
    title:
      en: Reliability from a field trial
      uk: Показники надійності за даними випробувань
      ru: Показатели надёжности по данным испытаний
    keywords:
      en: availability, maintainability, technical utilisation, flow of failures
      uk: коефіцієнт готовності, ремонтопридатність, технічне використання, потік відмов
      ru: коэффициент готовности, ремонтопригодность, техническое использование, поток отказов
    purpose:
      en: Turns the totals of a trial into measures of reliability, of maintainability, and of both together. The
        class’s three problems share one table.
      uk: Перетворює підсумки випробувань на показники безвідмовності, ремонтопридатності та комплексні. Три задачі
        заняття мають спільну таблицю даних.
      ru: Превращает итоги испытаний в показатели безотказности, ремонтопригодности и комплексные. У трёх задач занятия
        общая таблица данных.
    help:
      en: The work is measured in tonnes carried, and dividing it by the hourly output turns it into hours. Failures and
        repairs are taken as exponential, so their means give the probabilities. Availability counts only the time lost
        to failures; technical utilisation also counts planned servicing; the retention of efficiency compares what was
        carried with what the fleet could carry with no stops at all.
      uk: Напрацювання вимірюють у тоннах перевезеного вантажу; поділивши його на годинну продуктивність, отримують
        години. Відмови й відновлення вважають експоненціальними, тому ймовірності знаходять за середніми. Коефіцієнт
        готовності враховує лише простої через відмови; коефіцієнт технічного використання — ще й планове
        обслуговування; коефіцієнт збереження ефективності порівнює перевезене з тим, що парк перевіз би зовсім без
        простоїв.
      ru: Наработку измеряют в тоннах перевезённого груза; разделив её на часовую производительность, получают часы.
        Отказы и восстановления считают экспоненциальными, поэтому вероятности находят по средним. Коэффициент
        готовности учитывает только простои из-за отказов; коэффициент технического использования — ещё и плановое
        обслуживание; коэффициент сохранения эффективности сравнивает перевезённое с тем, что парк перевёз бы совсем без
        простоев.
    statement:
      en: "The totals of a trial of vehicles are given below. Find: 1) the mean work between failures, the flow of
        failures, and the probability of a shift without failure; 2) the mean repair time, the servicing labour per
        tonne, and the probability of repair between shifts; 3) the availability, the technical utilisation and the
        retention of efficiency."
      uk: "Підсумки етапу випробувань автомобілів наведено нижче. Потрібно знайти: 1) середнє напрацювання на відмову,
        параметр потоку відмов і ймовірність безвідмовної роботи за зміну; 2) середній час відновлення, питому
        трудомісткість обслуговування і ймовірність відновлення між змінами; 3) коефіцієнти готовності, технічного
        використання та збереження ефективності."
      ru: "Итоги этапа испытаний автомобилей приведены ниже. Требуется найти: 1) среднюю наработку на отказ, параметр
        потока отказов и вероятность безотказной работы за смену; 2) среднее время восстановления, удельную трудоёмкость
        обслуживания и вероятность восстановления между сменами; 3) коэффициенты готовности, технического использования
        и сохранения эффективности."
    inputs:
      vehicles:
        symbol: n
        label: {en: Vehicles on trial, uk: Кількість автомобілів, ru: Число автомобилей}
        range: "[1, inf)"
        whole: true
      work:
        symbol: t_n
        label: {en: Load carried in all, uk: Перевезено вантажу, ru: Перевезено груза}
        unit: t
        range: "(0, inf)"
      failures:
        symbol: r
        label: {en: Failures, uk: Кількість відмов, ru: Число отказов}
        range: "[1, inf)"
        whole: true
      repair_hours:
        symbol: T_r
        label: {en: Time lost to failures, uk: Простої через відмови, ru: Простои из-за отказов}
        unit: h
        range: "(0, inf)"
      service_hours:
        symbol: t_o
        label: {en: Time lost to servicing, uk: Простої на обслуговуванні, ru: Простои на обслуживании}
        unit: h
        range: "[0, inf)"
      output:
        symbol: W
        label: {en: Hourly output, uk: Годинна продуктивність, ru: Часовая производительность}
        unit: t/h
        range: "(0, inf)"
      days:
        symbol: D
        label: {en: Length of the trial, uk: Тривалість етапу, ru: Длительность этапа}
        unit: days
        range: "(0, inf)"
      shift:
        symbol: t_p
        label: {en: Length of a shift, uk: Тривалість зміни, ru: Длительность смены}
        unit: h
        range: "(0, inf)"
      norm:
        symbol: t_z
        label: {en: "Work in a shift, by the norm", uk: Норма напрацювання за зміну, ru: Норма наработки за смену}
        unit: t
        range: "[0, inf)"
      crew:
        symbol: m
        label: {en: People who service a vehicle, uk: Людей на обслуговуванні, ru: Людей на обслуживании}
        range: "[1, inf)"
        whole: true
        default: 2
      pause:
        symbol: {en: T_s, uk: T_з, ru: T_з}
        label: {en: Time between shifts, uk: Час між змінами, ru: Время между сменами}
        unit: h
        range: "[0, inf)"
        default: 5
    variants:
      columns: [vehicles, work, failures, repair_hours, service_hours, output, days, shift, norm]
      rows:
        1: [20, 2010, 215, 400, 300, 1.40, 20, 8, 10]
        2: [21, 2020, 220, 200, 280, 1.42, 25, 9, 11]
        3: [22, 2030, 225, 250, 290, 1.54, 30, 10, 12]
        4: [23, 2090, 230, 300, 270, 1.66, 20, 8, 10]
        5: [24, 2080, 235, 450, 310, 1.58, 25, 9, 11]
        6: [25, 2070, 240, 350, 260, 1.40, 30, 10, 12]
        7: [26, 2050, 240, 200, 250, 1.61, 21, 8, 10]
        8: [27, 2060, 250, 250, 240, 1.53, 23, 9, 11]
        9: [28, 2040, 255, 400, 280, 1.45, 25, 10, 12]
        10: [29, 2095, 255, 450, 340, 1.37, 27, 8, 10]
        11: [30, 2085, 260, 250, 330, 1.39, 29, 9, 11]
        12: [29, 2015, 260, 200, 325, 1.51, 22, 10, 12]
        13: [28, 2035, 265, 230, 295, 1.52, 24, 8, 10]
        14: [27, 2025, 270, 240, 255, 1.43, 26, 9, 11]
        15: [26, 2045, 270, 280, 260, 1.34, 28, 10, 12]
        16: [25, 2055, 275, 320, 315, 1.30, 30, 8, 10]
        17: [24, 2100, 275, 360, 305, 1.59, 29, 9, 11]
        18: [23, 2105, 280, 410, 275, 1.67, 28, 10, 12]
        19: [22, 2195, 280, 420, 340, 1.46, 27, 8, 10]
        20: [21, 2155, 290, 480, 345, 1.35, 26, 9, 11]
        21: [20, 2160, 295, 290, 265, 1.30, 25, 10, 12]
        22: [21, 2145, 300, 280, 230, 1.25, 24, 8, 10]
        23: [22, 2140, 305, 250, 275, 1.24, 23, 9, 11]
        24: [23, 2130, 310, 350, 270, 1.23, 22, 10, 12]
        25: [24, 2135, 315, 340, 225, 1.27, 21, 8, 10]
        26: [25, 2165, 325, 360, 235, 1.26, 20, 9, 11]
        27: [26, 2170, 330, 380, 240, 1.28, 30, 10, 12]
        28: [27, 2175, 340, 410, 215, 1.29, 27, 8, 10]
        29: [28, 2125, 340, 420, 220, 1.21, 24, 9, 11]
        30: [29, 2180, 345, 440, 255, 1.22, 21, 10, 12]
    lines:
      - when: variant = 8 and norm = 11
        note:
          en: "For this variant the guide prints a shift norm of 1, a misprint for 11: every other variant with a shift
            of 9 h has 11."
          uk: Для цього варіанта в посібнику надруковано норму за зміну 1; це помилка замість 11, бо в усіх інших
            варіантах зі зміною 9 год норма дорівнює 11.
          ru: Для этого варианта в пособии напечатана норма за смену 1; это опечатка вместо 11, так как во всех других
            вариантах со сменой 9 ч норма равна 11.
      - heading:
          en: Problem 1. Reliability
          uk: Задача 1. Показники безвідмовності
          ru: Задача 1. Показатели безотказности
      - name: mean
        symbol: T_0
        label: {en: Mean work between failures, uk: Середнє напрацювання на відмову, ru: Средняя наработка на отказ}
        formula: work / failures
        unit: t
      - name: flow
        symbol: ω
        label: {en: Flow of failures, uk: Параметр потоку відмов, ru: Параметр потока отказов}
        formula: 1 / mean
        unit: 1/t
      - name: p_shift
        symbol: P(t_z)
        label:
          en: Probability of a shift without failure
          uk: Імовірність безвідмовної роботи протягом зміни
          ru: Вероятность безотказной работы в течение смены
        formula: exp(-flow * norm)
      - note:
          en: The guide labels the shift norm in engine hours, but its example takes it in the units of the work, as is
            done here.
          uk: У посібнику норму за зміну позначено в мото-годинах, проте в його прикладі її взято в одиницях
            напрацювання; так зроблено й тут.
          ru: В пособии норма за смену обозначена в мото-часах, но в его примере она взята в единицах наработки; так
            сделано и здесь.
      - heading:
          en: Problem 2. Maintainability
          uk: Задача 2. Показники ремонтопридатності
          ru: Задача 2. Показатели ремонтопригодности
      - name: repair_time
        symbol: {en: T_m, uk: T_в, ru: T_в}
        label: {en: Mean repair time, uk: Середній час відновлення, ru: Среднее время восстановления}
        formula: repair_hours / failures
        unit: h
      - name: service_labour
        symbol: S
        label:
          en: Servicing labour per tonne
          uk: Питома трудомісткість технічного обслуговування
          ru: Удельная трудоёмкость технического обслуживания
        formula: crew * service_hours / work
        unit: man-h/t
      - name: p_repair
        symbol: {en: P_m, uk: P_в, ru: P_в}
        label:
          en: Probability of repair between shifts
          uk: Імовірність відновлення між змінами
          ru: Вероятность восстановления между сменами
        formula: 1 - exp(-pause / repair_time)
      - heading:
          en: Problem 3. Combined measures
          uk: Задача 3. Комплексні показники
          ru: Задача 3. Комплексные показатели
      - name: hours
        symbol: {en: t_w, uk: "t_[роб]", ru: "t_[раб]"}
        label: {en: Time at work, uk: Час роботи автомобілів, ru: Время работы автомобилей}
        formula: work / output
        unit: h
      - name: availability
        symbol: {en: K_a, uk: K_г, ru: K_г}
        label: {en: Availability, uk: Коефіцієнт готовності, ru: Коэффициент готовности}
        formula: hours / (hours + repair_hours)
      - name: utilisation
        symbol: {en: K_u, uk: "K_[тв]", ru: "K_[ти]"}
        label:
          en: Technical utilisation
          uk: Коефіцієнт технічного використання
          ru: Коэффициент технического использования
        formula: hours / (hours + repair_hours + service_hours)
      - name: efficiency
        symbol: {en: K_e, uk: "K_[еф]", ru: "K_[эф]"}
        label:
          en: Retention of efficiency
          uk: Коефіцієнт збереження ефективності
          ru: Коэффициент сохранения эффективности
        formula: work / (output * shift * days * vehicles)
      - conclusion:
          en: The vehicles carry {mean} between failures on average, and finish a shift without one with the probability
            {p_shift}. A repair takes {repair_time} on average, and fits between shifts with the probability {p_repair}.
            The availability is {availability}, the technical utilisation {utilisation} and the retention of efficiency
            {efficiency}.
          uk: Між відмовами автомобіль перевозить у середньому {mean} і працює зміну без відмови з імовірністю
            {p_shift}. Відновлення триває в середньому {repair_time} і вкладається в час між змінами з імовірністю
            {p_repair}. Коефіцієнт готовності дорівнює {availability}, технічного використання — {utilisation},
            збереження ефективності — {efficiency}.
          ru: Между отказами автомобиль перевозит в среднем {mean} и работает смену без отказа с вероятностью {p_shift}.
            Восстановление длится в среднем {repair_time} и укладывается во время между сменами с вероятностью
            {p_repair}. Коэффициент готовности равен {availability}, технического использования — {utilisation},
            сохранения эффективности — {efficiency}.
    headlines: [mean, p_shift, availability, utilisation]
    questions:
      - question:
          en: Why is the technical utilisation, {utilisation}, below the availability, {availability}?
          uk: Чому коефіцієнт технічного використання {utilisation} менший за коефіцієнт готовності {availability}?
          ru: Почему коэффициент технического использования {utilisation} меньше коэффициента готовности {availability}?
        answer:
          en: It also counts the {service_hours} of planned servicing as time lost.
          uk: Він ураховує як простій ще й {service_hours} планового обслуговування.
          ru: Он учитывает как простой ещё и {service_hours} планового обслуживания.
      - question:
          en: How many failures does a vehicle have in a shift, on average?
          uk: Скільки відмов у середньому припадає на автомобіль за зміну?
          ru: Сколько отказов в среднем приходится на автомобиль за смену?
        answer:
          en: "`ω`·`t_z` = {flow * norm}, which is why a shift without any has the probability {p_shift}."
          uk: "`ω`·`t_z` = {flow * norm}; саме тому ймовірність зміни без відмов дорівнює {p_shift}."
          ru: "`ω`·`t_z` = {flow * norm}; именно поэтому вероятность смены без отказов равна {p_shift}."

  - id: fuel_equipment
    kind: sheet
    name: {en: 5.1 Fuel life, uk: 5.1 Апаратура, ru: 5.1 Аппаратура}
    title:
      en: Gamma-percent life of fuel equipment
      uk: Гамма-відсотковий ресурс паливної апаратури
      ru: Гамма-процентный ресурс топливной аппаратуры
    keywords: {en: "Weibull law, quantile", uk: "закон Вейбулла, квантиль", ru: "закон Вейбулла, квантиль"}
    purpose:
      en: Finds the life that a given percentage of fuel equipment reaches. It is a quantile of the Weibull law.
      uk: Визначає ресурс, якого досягає заданий відсоток паливної апаратури. Це квантиль закону Вейбулла.
      ru: Определяет ресурс, которого достигает заданный процент топливной аппаратуры. Это квантиль закона Вейбулла.
    help:
      en: The gamma-percent life is the time that γ percent of units pass without reaching their limit state. It follows
        from solving `P(t)` = γ/100 for `t`. The guide reads the quantile `H` from a table with two digits; here it is
        computed, so the life may differ from the table’s by some hours.
      uk: Гамма-відсотковий ресурс — це напрацювання, яке γ відсотків виробів проходять, не досягнувши граничного стану.
        Його знаходять із рівняння `P(t)` = γ/100. Посібник бере квантиль `H` із таблиці з двома знаками; тут його
        обчислено, тож ресурс може відрізнятися від табличного на кілька годин.
      ru: Гамма-процентный ресурс — наработка, которую γ процентов изделий проходят, не достигнув предельного состояния.
        Его находят из уравнения `P(t)` = γ/100. Пособие берёт квантиль `H` из таблицы с двумя знаками; здесь он
        вычислен, поэтому ресурс может отличаться от табличного на несколько часов.
    statement:
      en: The life of a diesel’s fuel equipment follows the Weibull law with the shape {shape}, the scale {scale} and
        the shift {shift}. Find its gamma-percent life for γ = {gamma}.
      uk: Ресурс паливної апаратури дизеля розподілений за законом Вейбулла з параметром форми {shape}, параметром
        масштабу {scale} і зміщенням {shift}. Потрібно знайти її гамма-відсотковий ресурс для γ = {gamma}.
      ru: Ресурс топливной аппаратуры дизеля распределён по закону Вейбулла с параметром формы {shape}, параметром
        масштаба {scale} и смещением {shift}. Требуется найти её гамма-процентный ресурс для γ = {gamma}.
    inputs:
      gamma:
        symbol: γ
        label: {en: Share that must last, uk: Регламентована ймовірність, ru: Регламентированная вероятность}
        unit: percent
        range: "(0, 100)"
      shape:
        symbol: m
        label: {en: Shape, uk: Параметр форми, ru: Параметр формы}
        range: "(0, inf)"
      scale:
        symbol: t_0
        label: {en: Scale, uk: Параметр масштабу, ru: Параметр масштаба}
        unit: engine-h
        range: "(0, inf)"
      shift:
        symbol: {en: t_s, uk: "t_[зм]", ru: "t_[см]"}
        label: {en: Shift, uk: Зміщення, ru: Смещение}
        unit: engine-h
        range: "[0, inf)"
    variants:
      columns: [gamma, shape, scale, shift]
      rows:
        1: [80, 0.9, 2010, 1215]
        2: [90, 1.0, 2020, 1220]
        3: [85, 0.9, 2030, 1225]
        4: [80, 1.0, 2090, 1230]
        5: [90, 1.1, 2080, 1235]
        6: [85, 1.2, 2070, 1240]
        7: [80, 1.2, 2050, 1240]
        8: [90, 1.3, 2060, 1250]
        9: [85, 1.1, 2040, 1255]
        10: [80, 1.5, 2095, 1255]
        11: [90, 1.4, 2085, 1260]
        12: [85, 1.6, 2015, 1260]
        13: [80, 1.9, 2035, 1265]
        14: [90, 2.0, 2025, 1270]
        15: [85, 1.7, 2045, 1270]
        16: [80, 2.5, 2055, 1275]
        17: [90, 1.9, 2100, 1275]
        18: [85, 1.8, 2105, 1280]
        19: [80, 1.0, 2195, 1280]
        20: [90, 1.6, 2155, 1290]
        21: [85, 1.1, 2160, 1295]
        22: [80, 2.0, 2145, 1300]
        23: [90, 2.5, 2140, 1305]
        24: [85, 1.9, 2130, 1310]
        25: [80, 1.2, 2135, 1315]
        26: [90, 1.0, 2165, 1325]
        27: [85, 1.3, 2170, 1330]
        28: [80, 1.8, 2175, 1340]
        29: [90, 1.7, 2125, 1340]
        30: [85, 3.0, 2180, 1345]
    lines:
      - when: gamma < 1
        warning:
          en: "γ is in percent: for a probability of 0.8 it is 80."
          uk: "γ задають у відсотках: імовірності 0,8 відповідає 80."
          ru: "γ задают в процентах: вероятности 0,8 соответствует 80."
      - name: quantile
        symbol: H
        label: {en: Quantile of the Weibull law, uk: Квантиль закону Вейбулла, ru: Квантиль закона Вейбулла}
        formula: (-ln(gamma / 100))^(1 / shape)
      - name: gamma_life
        symbol: T_γ
        label: {en: Gamma-percent life, uk: Гамма-відсотковий ресурс, ru: Гамма-процентный ресурс}
        formula: scale * quantile + shift
        unit: engine-h
      - chart:
          en: Share of the equipment that lasts
          uk: Частка апаратури, що не досягла граничного стану
          ru: Доля аппаратуры, не достигшей предельного состояния
        over: t
        from: 0
        to: max(shift + scale * 3^(1 / shape); gamma_life)
        x_label: {en: "`t`, h", uk: "`t`, мото-год", ru: "`t`, мото-ч"}
        y_label: "`P(t)`"
        series: [{y: 1 - weibull_cdf(t - shift; shape; scale)}]
        marks: [{x: gamma_life, y: gamma / 100, label: "`T_γ`", guides: true}]
      - conclusion:
          en: "{gamma} of the fuel equipment lasts at least {gamma_life}."
          uk: "{gamma} паливної апаратури відпрацює без граничного стану щонайменше {gamma_life}."
          ru: "{gamma} топливной аппаратуры отработает без предельного состояния не менее {gamma_life}."
    headlines: [gamma_life]
    questions:
      - question:
          en: How does {gamma_life} compare with the mean life?
          uk: Як {gamma_life} співвідноситься із середнім ресурсом?
          ru: Как {gamma_life} соотносится со средним ресурсом?
        answer:
          en: The mean is {shift + scale * gamma(1 + 1/shape)} h. The gamma-percent life describes the early failures,
            and so suits a warranty.
          uk: Середній ресурс — {shift + scale * gamma(1 + 1/shape)} мото-год. Гамма-відсотковий ресурс описує ранні
            відмови, тому за ним призначають гарантію.
          ru: Средний ресурс — {shift + scale * gamma(1 + 1/shape)} мото-ч. Гамма-процентный ресурс описывает ранние
            отказы, поэтому по нему назначают гарантию.
      - question:
          en: What does the shift of {shift} mean?
          uk: Що означає зміщення {shift}?
          ru: Что означает смещение {shift}?
        answer:
          en: No unit reaches its limit state earlier, so the life tends to it as γ tends to 100 %.
          uk: Раніше граничного стану не досягає жоден виріб, тож до цього значення прямує ресурс, коли γ прямує до 100
            %.
          ru: Раньше предельного состояния не достигает ни одно изделие, поэтому к этому значению стремится ресурс,
            когда γ стремится к 100 %.

  - id: overhauls
    kind: sheet
    name: {en: 5.2 Overhauls, uk: 5.2 Ремонти, ru: 5.2 Ремонты}
    title:
      en: The best lives before and between overhauls
      uk: Оптимальні доремонтний і міжремонтний ресурси
      ru: Оптимальные доремонтный и межремонтный ресурсы
    keywords:
      en: service life, overhaul, least cost
      uk: термін служби, капітальний ремонт, найменші витрати
      ru: срок службы, капитальный ремонт, наименьшие затраты
    purpose:
      en: Divides a vehicle’s service life among its overhauls at the least cost. An overhauled vehicle fails more
        often, so its later periods are shorter.
      uk: Розподіляє термін служби автомобіля між капітальними ремонтами з найменшими витратами. Після ремонту відмов
        більше, тому наступні періоди коротші.
      ru: Распределяет срок службы автомобиля между капитальными ремонтами с наименьшими затратами. После ремонта
        отказов больше, поэтому следующие периоды короче.
    help:
      en: Within a period the cost of failures grows as its length to the power δ, and after an overhaul it is `q` times
        as high. The total is least when one more day costs the same in every period. This makes the first period `r`
        times as long as each later one, and all the periods must add up to the service life.
      uk: У межах періоду витрати на відмови зростають як його тривалість у степені δ, а після капітального ремонту вони
        в `q` разів більші. Сума найменша, коли ще один день коштує однаково в кожному періоді. Тоді перший період у `r`
        разів довший за кожен наступний, а всі періоди разом дорівнюють терміну служби.
      ru: В пределах периода затраты на отказы растут как его длительность в степени δ, а после капитального ремонта они
        в `q` раз выше. Сумма наименьшая, когда ещё один день стоит одинаково в каждом периоде. Тогда первый период в
        `r` раз длиннее каждого следующего, а все периоды вместе равны сроку службы.
    statement:
      en: A vehicle is to serve for {service.value} years with `n` = {count} planned overhauls. Costs grow with the
        exponent {growth}, and an overhaul makes failures {worsening} times as frequent. Find the best life before the
        first overhaul and between overhauls.
      uk: Термін служби автомобіля — {service.value} років, кількість планових капітальних ремонтів — {count}. Показник
        зростання витрат дорівнює {growth}, а після капітального ремонту відмов стає в {worsening} раза більше. Потрібно
        знайти оптимальні доремонтний і міжремонтний ресурси.
      ru: Срок службы автомобиля — {service.value} лет, число плановых капитальных ремонтов — {count}. Показатель роста
        затрат равен {growth}, а после капитального ремонта отказов становится в {worsening} раза больше. Требуется
        найти оптимальные доремонтный и межремонтный ресурсы.
    inputs:
      service:
        symbol: {en: T_s, uk: T_с, ru: T_с}
        label: {en: Service life, uk: Термін служби, ru: Срок службы}
        unit: {en: years, uk: років, ru: лет}
        range: "(0, inf)"
      count:
        symbol: {en: n, uk: "n_[кр]", ru: "n_[кр]"}
        label: {en: Planned overhauls, uk: Капітальних ремонтів, ru: Капитальных ремонтов}
        range: "[1, 100]"
        whole: true
      growth:
        symbol: δ
        label: {en: Exponent of the costs, uk: Показник зростання витрат, ru: Показатель роста затрат}
        range: "(1, inf)"
      worsening:
        symbol: q
        label: {en: Rise in failures, uk: Коефіцієнт зростання відмов, ru: Коэффициент роста отказов}
        range: "(0, inf)"
    variants:
      columns: [service, count, growth, worsening]
      rows:
        1: [9, 2, 1.1, 1.11]
        2: [10, 3, 1.2, 1.10]
        3: [11, 2, 1.3, 1.13]
        4: [12, 3, 1.4, 1.12]
        5: [9, 2, 1.5, 1.14]
        6: [10, 3, 1.1, 1.16]
        7: [11, 2, 1.2, 1.15]
        8: [12, 3, 1.3, 1.20]
        9: [9, 2, 1.4, 1.18]
        10: [10, 3, 1.5, 1.17]
        11: [11, 2, 1.1, 1.16]
        12: [12, 3, 1.2, 1.15]
        13: [9, 2, 1.3, 1.14]
        14: [10, 3, 1.4, 1.10]
        15: [11, 2, 1.5, 1.11]
        16: [12, 3, 1.1, 1.12]
        17: [9, 2, 1.2, 1.13]
        18: [10, 3, 1.3, 1.19]
        19: [11, 2, 1.4, 1.20]
        20: [12, 3, 1.5, 1.21]
        21: [9, 2, 1.1, 1.22]
        22: [10, 3, 1.2, 1.18]
        23: [11, 2, 1.3, 1.17]
        24: [12, 3, 1.4, 1.15]
        25: [9, 2, 1.5, 1.21]
        26: [10, 3, 1.1, 1.23]
        27: [11, 2, 1.2, 1.26]
        28: [12, 3, 1.3, 1.13]
        29: [9, 2, 1.4, 1.18]
        30: [10, 3, 1.5, 1.22]
    lines:
      - name: ratio
        symbol: r
        label:
          en: Best ratio of the first period to a later one
          uk: Оптимальне відношення доремонтного ресурсу до міжремонтного
          ru: Оптимальное отношение доремонтного ресурса к межремонтному
        formula: worsening^(1 / (growth - 1))
      - name: first
        symbol: {en: T_1, uk: "T_[др]", ru: "T_[др]"}
        label: {en: Life before the first overhaul, uk: Доремонтний ресурс, ru: Доремонтный ресурс}
        formula: service / (1 + count / ratio)
        unit: {en: years, uk: року, ru: года}
      - name: between
        symbol: {en: T_2, uk: "T_[мр]", ru: "T_[мр]"}
        label: {en: Life between overhauls, uk: Міжремонтний ресурс, ru: Межремонтный ресурс}
        formula: service / (count + ratio)
        unit: {en: years, uk: року, ru: года}
      - note:
          en: The guide’s formulas for these lives are garbled. Those used here follow from the least total cost, and
            give the 5 and 3.5 years of its worked example.
          uk: Формули для цих ресурсів у посібнику спотворені. Використані тут випливають з умови найменших сумарних
            витрат і дають 5 і 3,5 року, як у його прикладі.
          ru: Формулы для этих ресурсов в пособии искажены. Использованные здесь следуют из условия наименьших суммарных
            затрат и дают 5 и 3,5 года, как в его примере.
      - conclusion:
          en: The first overhaul is best done after {first} of service, and each later one {between} after the one
            before.
          uk: Перший капітальний ремонт доцільно виконати через {first} служби, а кожен наступний — через {between}
            після попереднього.
          ru: Первый капитальный ремонт целесообразно выполнить через {first} службы, а каждый следующий — через
            {between} после предыдущего.
    headlines: [first, between]
    questions:
      - question:
          en: How can these two results be checked?
          uk: Як перевірити ці два результати?
          ru: Как проверить эти два результата?
        answer:
          en: "The periods must fill the service life: {first.value} + {count}·{between.value} = {first + count *
            between}."
          uk: "Періоди мають заповнити весь термін служби: {first.value} + {count}·{between.value} = {first + count *
            between}."
          ru: "Периоды должны заполнить весь срок службы: {first.value} + {count}·{between.value} = {first + count *
            between}."
      - question:
          en: What if an overhaul made the vehicle as good as new?
          uk: Що було б, якби після ремонту автомобіль ставав як новий?
          ru: Что было бы, если бы после ремонта автомобиль становился как новый?
        answer:
          en: "With `q` = 1 all periods are equal: {service / (count + 1)} years each."
          uk: "За `q` = 1 усі періоди однакові: по {service / (count + 1)} року."
          ru: "При `q` = 1 все периоды одинаковы: по {service / (count + 1)} года."

  - id: abrasion
    kind: sheet
    name: {en: 5.3 Abrasion, uk: 5.3 Знос вала, ru: 5.3 Износ вала}
    title:
      en: Life of a shaft under abrasive wear
      uk: Ресурс вала за абразивного зношування
      ru: Ресурс вала при абразивном изнашивании
    keywords:
      en: wear rate, limit wear, pressure, sliding speed
      uk: швидкість зношування, граничний знос, тиск, швидкість ковзання
      ru: скорость изнашивания, предельный износ, давление, скорость скольжения
    purpose:
      en: Finds a gearbox shaft’s mean life, and the life that it reaches with a given probability. The scatter comes
        from that of the pressure and the sliding speed.
      uk: Визначає середній ресурс вала коробки передач і ресурс, якого він досягає із заданою ймовірністю. Розсіювання
        зумовлене розсіюванням тиску та швидкості ковзання.
      ru: Определяет средний ресурс вала коробки передач и ресурс, которого он достигает с заданной вероятностью.
        Рассеивание обусловлено рассеиванием давления и скорости скольжения.
    help:
      en: Abrasive wear goes at a steady rate that is proportional to pressure times speed. Both vary independently from
        shaft to shaft, which gives the rate its deviation. The rate is taken as normal, so a share β of the shafts wear
        no faster than its mean plus `U_β` deviations, and the limit wear divided by that rate is their life.
      uk: Абразивне зношування йде зі сталою швидкістю, пропорційною добутку тиску на швидкість ковзання. Обидві
        величини незалежно змінюються від вала до вала, звідси й відхилення швидкості зношування. Її вважають
        нормальною, тому частка β валів зношується не швидше, ніж середнє плюс `U_β` відхилень; граничний знос,
        поділений на цю швидкість, і є їхнім ресурсом.
      ru: Абразивное изнашивание идёт с постоянной скоростью, пропорциональной произведению давления на скорость
        скольжения. Обе величины независимо меняются от вала к валу, отсюда и отклонение скорости изнашивания. Её
        считают нормальной, поэтому доля β валов изнашивается не быстрее, чем среднее плюс `U_β` отклонений; предельный
        износ, делённый на эту скорость, и есть их ресурс.
    statement:
      en: A gearbox shaft wears by abrasion at the mean rate {rate}, and may lose at most {limit}. The pressure on its
        surface and the sliding speed are normal, with the means {pressure} and {speed} and the deviations {pressure_sd}
        and {speed_sd}. Find the shaft’s mean life, and the life that it reaches with the probability {p}.
      uk: Вал коробки передач зношується абразивно із середньою швидкістю {rate}; граничний знос становить {limit}. Тиск
        на поверхні тертя і швидкість ковзання розподілені нормально із середніми {pressure} і {speed} та відхиленнями
        {pressure_sd} і {speed_sd}. Потрібно знайти середній ресурс вала та ресурс, якого він досягає з імовірністю {p}.
      ru: Вал коробки передач изнашивается абразивно со средней скоростью {rate}; предельный износ составляет {limit}.
        Давление на поверхности трения и скорость скольжения распределены нормально со средними {pressure} и {speed} и
        отклонениями {pressure_sd} и {speed_sd}. Требуется найти средний ресурс вала и ресурс, которого он достигает с
        вероятностью {p}.
    inputs:
      pressure:
        symbol: p̄
        label: {en: Mean pressure, uk: Середній тиск, ru: Среднее давление}
        unit: MPa
        range: "(0, inf)"
      pressure_sd:
        symbol: σ_p
        label: {en: Deviation of the pressure, uk: Відхилення тиску, ru: Отклонение давления}
        unit: MPa
        range: "[0, inf)"
      speed:
        symbol: V̄
        label: {en: Mean sliding speed, uk: Середня швидкість ковзання, ru: Средняя скорость скольжения}
        unit: m/s
        range: "(0, inf)"
      speed_sd:
        symbol: σ_V
        label: {en: Deviation of the speed, uk: Відхилення швидкості, ru: Отклонение скорости}
        unit: m/s
        range: "[0, inf)"
      rate:
        symbol: ā
        label: {en: Mean wear rate, uk: Середня швидкість зношування, ru: Средняя скорость изнашивания}
        unit: um/h
        range: "(0, inf)"
        default: 0.018
      limit:
        symbol: {en: "I_[lim]", uk: "I_[гр]", ru: "I_[пр]"}
        label: {en: Limit wear, uk: Граничний знос, ru: Предельный износ}
        unit: um
        range: "(0, inf)"
        default: 90
      p:
        symbol: β
        label: {en: Probability of no failure, uk: Імовірність безвідмовності, ru: Вероятность безотказности}
        range: "(0, 1)"
        default: 0.8
    variants:
      columns: [pressure, pressure_sd, speed, speed_sd]
      rows:
        1: [1.1, 0.154, 2, 0.20]
        2: [1.2, 0.157, 3, 0.30]
        3: [1.3, 0.148, 4, 0.25]
        4: [1.4, 0.165, 3, 0.23]
        5: [1.5, 0.147, 2, 0.21]
        6: [1.1, 0.146, 4, 0.22]
        7: [1.2, 0.150, 2, 0.24]
        8: [1.3, 0.168, 3, 0.27]
        9: [1.4, 0.152, 4, 0.29]
        10: [1.5, 0.140, 3, 0.31]
        11: [1.1, 0.153, 2, 0.32]
        12: [1.2, 0.157, 5, 0.21]
        13: [1.3, 0.159, 2, 0.25]
        14: [1.4, 0.149, 7, 0.24]
        15: [1.5, 0.148, 2, 0.28]
        16: [1.1, 0.167, 3, 0.32]
        17: [1.2, 0.137, 6, 0.30]
        18: [1.3, 0.154, 3, 0.21]
        19: [1.4, 0.157, 2, 0.22]
        20: [1.5, 0.148, 4, 0.23]
        21: [1.1, 0.165, 2, 0.24]
        22: [1.2, 0.147, 6, 0.29]
        23: [1.3, 0.146, 5, 0.27]
        24: [1.4, 0.150, 3, 0.34]
        25: [1.5, 0.168, 2, 0.36]
        26: [1.1, 0.152, 5, 0.24]
        27: [1.2, 0.140, 2, 0.28]
        28: [1.3, 0.153, 7, 0.21]
        29: [1.4, 0.157, 2, 0.20]
        30: [1.5, 0.159, 4, 0.28]
    lines:
      - name: mean_life
        symbol: {en: T_m, uk: "T_[ср]", ru: "T_[ср]"}
        label: {en: Mean life, uk: Середній ресурс, ru: Средний ресурс}
        formula: limit / rate
        unit: h
      - name: k
        symbol: k
        label: {en: Wear coefficient, uk: Коефіцієнт зносу, ru: Коэффициент износа}
        formula: rate / (pressure * speed)
      - name: rate_sd
        symbol: σ_a
        label:
          en: Deviation of the wear rate
          uk: Середнє квадратичне відхилення швидкості зношування
          ru: Среднее квадратическое отклонение скорости изнашивания
        formula: k * sqrt(pressure_sd^2 * speed_sd^2 + pressure^2 * speed_sd^2 + speed^2 * pressure_sd^2)
        unit: um/h
      - name: quantile
        symbol: U_β
        label:
          en: Quantile of the normal law
          uk: Квантиль нормального розподілу
          ru: Квантиль нормального распределения
        formula: normal_quantile(p)
      - name: life
        symbol: T_β
        label:
          en: Life at the given probability
          uk: Ресурс за заданої ймовірності
          ru: Ресурс при заданной вероятности
        formula: limit / (rate + quantile * rate_sd)
        unit: h
        range: "(0, inf)"
      - conclusion:
          en: The shaft’s mean life is {mean_life}, and with the probability {p} it lasts at least {life}.
          uk: Середній ресурс вала становить {mean_life}, а з імовірністю {p} вал відпрацює щонайменше {life}.
          ru: Средний ресурс вала составляет {mean_life}, а с вероятностью {p} вал отработает не менее {life}.
    headlines: [mean_life, life]
    questions:
      - question:
          en: Why is the deviation added to the wear rate in finding {life}?
          uk: Чому для ресурсу {life} відхилення додають до швидкості зношування?
          ru: Почему для ресурса {life} отклонение прибавляют к скорости изнашивания?
        answer:
          en: The shafts that fail first are those that wear fastest. Only a share of {1 - p} wear faster than {rate +
            quantile * rate_sd} μm/h.
          uk: Першими відмовляють вали, що зношуються найшвидше. Лише частка {1 - p} зношується швидше за {rate +
            quantile * rate_sd} мкм/год.
          ru: Первыми отказывают валы, которые изнашиваются быстрее всех. Лишь доля {1 - p} изнашивается быстрее {rate +
            quantile * rate_sd} мкм/ч.
      - question:
          en: Which scatters the life more, the pressure or the speed?
          uk: "Що більше розсіює ресурс: тиск чи швидкість?"
          ru: "Что сильнее рассеивает ресурс: давление или скорость?"
        answer:
          en: "The one with the larger coefficient of variation: it is {pressure_sd / pressure} for the pressure and
            {speed_sd / speed} for the speed."
          uk: "Те, у чого більший коефіцієнт варіації: для тиску він дорівнює {pressure_sd / pressure}, для швидкості —
            {speed_sd / speed}."
          ru: "То, у чего больше коэффициент вариации: для давления он равен {pressure_sd / pressure}, для скорости —
            {speed_sd / speed}."

report:
  kind: {en: Report on the practical classes, uk: Звіт із практичних занять, ru: Отчёт по практическим занятиям}
  discipline: {en: Vehicle reliability, uk: Надійність автомобілів, ru: Надёжность автомобилей}
  topic:
    en: Calculating measures of reliability
    uk: Розрахунок показників надійності
    ru: Расчёт показателей надёжности
  university:
    en: "Ministry of Education and Science of Ukraine\nCentral Ukrainian National Technical University"
    uk: "Міністерство освіти і науки України\nЦентральноукраїнський національний технічний університет"
    ru: "Министерство образования и науки Украины\nЦентральноукраинский национальный технический университет"
  city: {en: Kropyvnytskyi, uk: Кропивницький, ru: Кропивницкий}
  parts:
    - title:
        en: The mathematics of reliability
        uk: Математичний апарат теорії надійності
        ru: Математический аппарат теории надёжности
      steps: [three_vehicles, two_sensors, fleet, tyre_wear]
    - title:
        en: Measures of a vehicle’s reliability
        uk: Визначення показників надійності автомобілів
        ru: Определение показателей надёжности автомобилей
      steps: [clutch, engine, gears]
    - title:
        en: Reliability of complex systems
        uk: Імовірність справного стану складних систем
        ru: Вероятность исправного состояния сложных систем
      steps: [injection, washer, ignition, pipelines, tyre_pressure]
    - title:
        en: Reliability from trials
        uk: Оцінка надійності за даними випробувань
        ru: Оценка надёжности по данным испытаний
      steps: [field_trial]
    - title: {en: Measures of life, uk: Ресурсні показники надійності, ru: Ресурсные показатели надёжности}
      steps: [fuel_equipment, overhauls, abrasion]
  sources:
    - "Надійність автомобілів: навчально-методичний комплекс / упоряд.: Є. К. Солових, С. О. Магопець, С. Є. Катеринич,
      В. О. Дубовик, А. Є. Солових. – Кропивницький: ЦНТУ, 2019."
