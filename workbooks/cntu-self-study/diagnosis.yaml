# Problems 110 and 111.
id: diagnosis
kind: sheet
name: {en: Diagnosis, uk: Діагноз, ru: Диагноз}
title:
  en: Diagnosis by Bayes’ formula
  uk: Діагностування за формулою Байєса
  ru: Диагностирование по формуле Байеса
keywords:
  en: fault signs symptoms diagnostic table 110 111
  uk: несправність ознаки діагностична таблиця 110 111
  ru: неисправность признаки диагностическая таблица 110 111
purpose:
  en: >-
    A diagnostic table gives how common each state is and how often it shows two signs. Bayes’ formula finds the
    likeliest state from the signs observed.
  uk: >-
    Діагностична таблиця показує, наскільки поширений кожен стан і як часто він дає дві ознаки. Формула Байєса
    визначає найімовірніший стан за виявленими ознаками.
  ru: >-
    Диагностическая таблица показывает, насколько распространено каждое состояние и как часто оно даёт два признака.
    Формула Байеса определяет наиболее вероятное состояние по обнаруженным признакам.
help:
  en: >-
    Each row is a state, the sound one included. Its weight is its probability beforehand times the probability of
    what was observed in that state. The weights are then scaled to add up to one.


    The signs are taken as independent within a state.


    Self-study problems of the guide: 110, 111.
  uk: >-
    Кожен рядок — це стан, зокрема і справний. Його вага дорівнює добутку апріорної ймовірності на ймовірність
    виявлених ознак у цьому стані. Потім ваги нормують, щоб їхня сума дорівнювала одиниці.


    У межах одного стану ознаки вважаються незалежними.


    Задачі для самостійної роботи з посібника: 110, 111.
  ru: >-
    Каждая строка — это состояние, включая исправное. Его вес равен произведению априорной вероятности на
    вероятность обнаруженных признаков в этом состоянии. Затем веса нормируют, чтобы их сумма равнялась единице.


    В пределах одного состояния признаки считаются независимыми.


    Задачи для самостоятельной работы из пособия: 110, 111.
inputs:
  table:
    label: &diagnostic-table {en: Diagnostic table, uk: Діагностична таблиця, ru: Диагностическая таблица}
    show: false
    columns:
      first: {symbol: P(A_1|H_i), label: &sign-1 {en: Sign 1, uk: Ознака 1, ru: Признак 1}, range: "[0, 1]"}
      second: {symbol: P(A_2|H_i), label: &sign-2 {en: Sign 2, uk: Ознака 2, ru: Признак 2}, range: "[0, 1]"}
      before: {symbol: P(H_i), label: {en: State, uk: Стан, ru: Состояние}, range: "[0, 1]"}
    default: [[0.2, 0.3, 0.05], [0.4, 0.5, 0.15], [0, 0.05, 0.8]]
  sign1:
    label: *sign-1
    choices: &options-present
      - {id: present, label: {en: present, uk: є, ru: есть}}
      - {id: absent, label: {en: absent, uk: немає, ru: нет}}
      - {id: unknown, label: {en: not checked, uk: не перевіряли, ru: не проверяли}}
  sign2: {label: *sign-2, choices: *options-present}
lines:
  - {table: *diagnostic-table, columns: [first, second, before], corner: "`i`"}
  - require: abs(sum(before) - 1) < 0.005
    blame: table
    otherwise:
      en: The probabilities of the states add up to {sum(before)} and must add up to one.
      uk: Сума ймовірностей станів дорівнює {sum(before)}, а має дорівнювати одиниці.
      ru: Сумма вероятностей состояний равна {sum(before)}, а должна равняться единице.
  - name: joint
    when: abs(sum(before) - 1) < 0.005
    symbol: P(H_iA)
    formula: >-
      before * if(sign1.present, first, if(sign1.absent, 1 - first, 1)) * if(sign2.present, second, if(sign2.absent,
      1 - second, 1))
    label:
      en: Probability of a state with these signs
      uk: Імовірність стану разом із такими ознаками
      ru: Вероятность состояния вместе с такими признаками
  - {name: total, symbol: P(A), formula: sum(joint), label: *total-probability}
  - name: after
    symbol: P(H_i|A)
    formula: joint / total
    label:
      en: Probability of a state given the signs
      uk: Імовірність стану за цих ознак
      ru: Вероятность состояния при этих признаках
  - table: {en: Probabilities of the states, uk: Імовірності станів, ru: Вероятности состояний}
    columns: [joint, after]
    corner: "`i`"
  - name: state
    symbol: i
    formula: place_of_largest(after)
    show: false
    label: {en: Likeliest state, uk: Найімовірніший стан, ru: Наиболее вероятное состояние}
  - name: best
    symbol: P_{max}
    formula: largest(after)
    show: false
    label: {en: Its probability, uk: Його ймовірність, ru: Его вероятность}
  - conclusion:
      en: "With these signs, state {state} is the likeliest: its probability is {best}."
      uk: "За цих ознак найімовірнішим є стан {state}: його ймовірність дорівнює {best}."
      ru: "При этих признаках наиболее вероятно состояние {state}: его вероятность равна {best}."
headlines: [state, best]
questions:
  - question:
      en: How often is this diagnosis wrong?
      uk: Як часто такий діагноз хибний?
      ru: Как часто такой диагноз ошибочен?
    answer:
      en: With probability {1 - best}, that of all the other states.
      uk: З імовірністю {1 - best}, яка припадає на решту станів.
      ru: С вероятностью {1 - best}, которая приходится на остальные состояния.
  - question:
      en: Why do the probabilities beforehand matter?
      uk: Чому важливі апріорні ймовірності?
      ru: Почему важны априорные вероятности?
    answer:
      en: A common state with an unusual sign can be likelier than a rare state with its usual one.
      uk: Поширений стан із нетиповою ознакою може бути ймовірнішим за рідкісний стан із типовою.
      ru: Распространённое состояние с нетипичным признаком может быть вероятнее редкого состояния с типичным.
