# Problems 18 to 25.
id: standby
kind: sheet
name: {en: Standby, uk: Заміщення, ru: Замещение}
title: {en: A chain with a standby spare, uk: Ланцюг із ненавантаженим резервом, ru: Цепь с ненагруженным резервом}
keywords:
  en: redundancy cold spare switch duplication 18 19 20 21 22 23 24 25
  uk: резервування заміщенням дублювання перемикач 18 19 20 21 22 23 24 25
  ru: резервирование замещением дублирование переключатель 18 19 20 21 22 23 24 25
purpose:
  en: >-
    A spare chain waits unloaded, and a faultless switch brings it in when the main chain fails. Further elements
    may stand in series with no spare.
  uk: >-
    Резервний ланцюг чекає без навантаження, і цілком надійний перемикач вмикає його після відмови основного.
    Послідовно з ними можуть стояти нерезервовані елементи.
  ru: >-
    Резервная цепь ждёт без нагрузки, и вполне надёжный переключатель включает её после отказа основной.
    Последовательно с ними могут стоять нерезервированные элементы.
help:
  en: >-
    A spare that does not work does not wear. The guide therefore takes the probability that both chains fail as
    half of what it is for a loaded spare.


    That is an approximation, good while failures are unlikely. The exact value shown beside it is for constant
    failure rates.


    Self-study problems of the guide: 18–25.
  uk: >-
    Резерв, який не працює, не зношується. Тому в посібнику ймовірність відмови обох ланцюгів прийнято вдвічі
    меншою, ніж за навантаженого резерву.


    Це наближення, придатне, поки відмови малоймовірні. Точне значення поруч обчислено для сталих інтенсивностей
    відмов.


    Задачі для самостійної роботи з посібника: 18–25.
  ru: >-
    Резерв, который не работает, не изнашивается. Поэтому в пособии вероятность отказа обеих цепей принята вдвое
    меньшей, чем при нагруженном резерве.


    Это приближение, пригодное, пока отказы маловероятны. Точное значение рядом вычислено для постоянных
    интенсивностей отказов.


    Задачи для самостоятельной работы из пособия: 18–25.
inputs:
  p:
    symbol: p
    label: *probability-element
    range: "(0, 1)"
    default: 0.9
    answer:
      en: For the system to work with probability {system}, an element must have the reliability `p` = {p}.
      uk: >-
        Щоб система працювала безвідмовно з імовірністю {system}, імовірність безвідмовної роботи елемента має бути
        `p` = {p}.
      ru: >-
        Чтобы система работала безотказно с вероятностью {system}, вероятность безотказной работы элемента должна
        быть `p` = {p}.
  main:
    symbol: n
    label: {en: Elements in the main chain, uk: Елементів в основному ланцюзі, ru: Элементов в основной цепи}
    range: "[1, inf)"
    whole: true
    default: 4
  spare:
    symbol: m
    label: {en: Elements in the spare chain, uk: Елементів у резервному ланцюзі, ru: Элементов в резервной цепи}
    range: "[1, inf)"
    whole: true
    default: 4
  single:
    symbol: s
    label: {en: Elements with no spare, uk: Нерезервованих елементів, ru: Нерезервированных элементов}
    range: "[0, inf)"
    whole: true
    default: 0
  differ:
    label: {en: Another probability in, uk: Інша ймовірність, ru: Другая вероятность}
    show: false
    choices:
      - {id: none, label: {en: none, uk: немає, ru: нет}}
      - {id: spare, label: {en: the spare chain, uk: у резерві, ru: в резерве}}
      - {id: single, label: {en: those with no spare, uk: у нерезервованих, ru: у нерезервированных}}
  p_other:
    symbol: p_{II}
    label: {en: That probability, uk: Ця ймовірність, ru: Эта вероятность}
    range: (0, 1)
    when: not differ.none
    default: 0.9
    answer:
      en: >-
        For the system to work with probability {system}, each of the elements that differ must have {p_other},
        while the others have {p}.
      uk: >-
        Щоб система працювала безвідмовно з імовірністю {system}, кожен із шуканих елементів повинен мати
        ймовірність безвідмовної роботи {p_other}, тоді як решта мають {p}.
      ru: >-
        Чтобы система работала безотказно с вероятностью {system}, каждый из искомых элементов должен иметь
        вероятность безотказной работы {p_other}, тогда как остальные имеют {p}.
lines:
  - name: main_chain
    symbol: P_1
    formula: p^main
    label: {en: Main chain, uk: Основний ланцюг, ru: Основная цепь}
  - name: spare_chain
    symbol: P_2
    formula: if(differ.spare, p_other, p)^spare
    label: {en: Spare chain, uk: Резервний ланцюг, ru: Резервная цепь}
  - name: rest
    symbol: P_0
    formula: if(differ.single, p_other, p)^single
    label: {en: Elements with no spare, uk: Нерезервовані елементи, ru: Нерезервированные элементы}
  - name: system
    symbol: P
    formula: rest * (1 - (1 - main_chain) * (1 - spare_chain) / factorial(2))
    range: "[0, 1]"
    label: *probability-system-works
  - aside: true
    lines:
      - name: exact
        symbol: {en: "P_{exact}", uk: "P_{точн}", ru: "P_{точн}"}
        formula: >-
          rest * if(abs(ln(main_chain / spare_chain)) < 1e-7, main_chain * (1 - ln(main_chain)), main_chain +
          (main_chain - spare_chain) * ln(main_chain) / ln(spare_chain / main_chain))
        label:
          en: The exact value for constant failure rates
          uk: Точне значення за сталих інтенсивностей відмов
          ru: Точное значение при постоянных интенсивностях отказов
  - {conclusion: *system-works-without}
headlines: [system]
questions:
  - *ask-result-assume
  - question:
      en: Why is a standby spare better than a loaded one?
      uk: Чому ненавантажений резерв кращий за навантажений?
      ru: Почему ненагруженный резерв лучше нагруженного?
    answer:
      en: >-
        It starts to use its life only when it is switched in. A loaded one would give {rest * (1 - (1 - main_chain)
        * (1 - spare_chain))} in place of {system}.
      uk: >-
        Він починає витрачати ресурс лише після ввімкнення. Навантажений дав би {rest * (1 - (1 - main_chain) * (1 -
        spare_chain))} замість {system}.
      ru: >-
        Он начинает расходовать ресурс лишь после включения. Нагруженный дал бы {rest * (1 - (1 - main_chain) * (1 -
        spare_chain))} вместо {system}.
