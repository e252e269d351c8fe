id: three_vehicles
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
