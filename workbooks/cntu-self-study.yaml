# Central Ukrainian National Technical University, "Vehicle reliability" (2019), section 2.6.
# See docs/methods/cntu-self-study.md.
id: cntu-self-study
title:
  en: "CNTU self-study: calculators"
  uk: "Самостійна робота ЦНТУ: калькулятори"
  ru: "Самостоятельная работа ЦНТУ: калькуляторы"
description:
  en: >-
    Central Ukrainian National Technical University. A calculator for each kind of self-study problem in vehicle
    reliability.
  uk: >-
    Центральноукраїнський національний технічний університет. Калькулятор для кожного типу задач самостійної роботи з
    надійності автомобілів.
  ru: >-
    Центральноукраинский национальный технический университет. Калькулятор для каждого типа задач самостоятельной работы
    по надёжности автомобилей.
language: uk
calculators: true

steps:
  # Problems 1 to 17.
  - id: structure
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
        label: &probability-element
          en: An element’s reliability
          uk: Безвідмовність елемента
          ru: Безотказность элемента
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
        label: &probability-system-works
          en: Probability that the system works
          uk: Імовірність безвідмовної роботи системи
          ru: Вероятность безотказной работы системы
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
      - conclusion: &system-works-without
          en: The system works without a failure with probability {system}, and fails with probability {1 - system}.
          uk: Імовірність безвідмовної роботи системи становить {system}, а ймовірність її відмови — {1 - system}.
          ru: Вероятность безотказной работы системы составляет {system}, а вероятность её отказа — {1 - system}.
    headlines: [system]
    questions:
      - &ask-result-assume
        question:
          en: What does the result {system} assume?
          uk: На якому припущенні ґрунтується результат {system}?
          ru: На каком допущении основан результат {system}?
        answer:
          en: "That the elements fail independently: only then may their probabilities be multiplied."
          uk: "На тому, що елементи відмовляють незалежно: лише тоді їхні ймовірності можна перемножувати."
          ru: "На том, что элементы отказывают независимо: только тогда их вероятности можно перемножать."
      - question:
          en: How does one more element change {system}?
          uk: Як ще один елемент змінить значення {system}?
          ru: Как ещё один элемент изменит значение {system}?
        answer:
          en: In series it lowers the probability, and in parallel it raises it.
          uk: Послідовно під’єднаний елемент зменшить імовірність, а паралельно під’єднаний — збільшить.
          ru: Последовательно включённый элемент уменьшит вероятность, а параллельно включённый — увеличит.

  # Problems 18 to 25.
  - id: standby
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
      p: {symbol: p, label: *probability-element, range: "(0, 1)", default: 0.9}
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

  # Worked example 4 of section 2.3.
  - id: weakest
    kind: sheet
    name: {en: Weakest link, uk: Слабка ланка, ru: Слабое звено}
    title:
      en: One spare for the weakest link
      uk: Резервування найслабшої ланки
      ru: Резервирование самого слабого звена
    keywords:
      en: redundancy duplication repair restoration blocks
      uk: резерв дублювання відновлення блоки
      ru: резерв дублирование восстановление блоки
    purpose:
      en: >-
        Blocks in series must work for a given time with a required probability. Three ways to duplicate the weakest
        block are compared.
      uk: >-
        Послідовно з’єднані блоки мають пропрацювати заданий час із потрібною ймовірністю. Порівнюються три способи
        дублювання найслабшого блока.
      ru: >-
        Последовательно соединённые блоки должны проработать заданное время с требуемой вероятностью. Сравниваются три
        способа дублирования самого слабого блока.
    help:
      en: >-
        A series system is less reliable than its worst block, so a spare gains most there.


        A loaded spare works alongside the block. A standby spare is switched in on its failure. With repair, a pair
        fails only if the second unit fails while the first is being mended.
      uk: >-
        Послідовна система менш надійна за свій найгірший блок, тому резерв найвигідніше ставити саме до нього.


        Навантажений резерв працює разом із блоком, ненавантажений вмикається після його відмови. За наявності
        відновлення пара відмовляє, лише якщо другий блок відмовить під час ремонту першого.
      ru: >-
        Последовательная система менее надёжна, чем её худший блок, поэтому резерв выгоднее всего ставить именно к нему.


        Нагруженный резерв работает вместе с блоком, ненагруженный включается после его отказа. При восстановлении пара
        отказывает, только если второй блок откажет во время ремонта первого.
    inputs:
      rates:
        kind: list
        symbol: λ_i
        label: {en: Failure rates of the blocks, uk: Інтенсивності відмов блоків, ru: Интенсивности отказов блоков}
        unit: 1/h
        range: (0, inf)
        default: [0.00293, 0.00144, 0.00035]
      t:
        symbol: t_0
        label: &operating-time {en: Operating time, uk: Напрацювання, ru: Наработка}
        unit: h
        range: (0, inf)
        default: 100
      target:
        symbol: {en: P_r, uk: P_н, ru: P_т}
        label: &required-probability {en: Required probability, uk: Потрібна ймовірність, ru: Требуемая вероятность}
        range: (0, 1)
        default: 0.8
      repair:
        symbol: {en: t_r, uk: t_в, ru: t_в}
        label: {en: Mean repair time, uk: Середній час відновлення, ru: Среднее время восстановления}
        unit: h
        range: (0, inf)
        default: 5
    lines:
      - name: rate
        symbol: Λ
        formula: sum(rates)
        unit: 1/h
        label: {en: Failure rate of the system, uk: Інтенсивність відмов системи, ru: Интенсивность отказов системы}
      - name: plain
        symbol: P
        formula: exp(-rate * t)
        label: {en: Probability with no spare, uk: Імовірність без резерву, ru: Вероятность без резерва}
      - verdict: plain >= target
        pass:
          en: "The requirement is met: {plain} ≥ {target}."
          uk: "Вимогу виконано: {plain} ≥ {target}."
          ru: "Требование выполнено: {plain} ≥ {target}."
        fail:
          en: "The requirement is not met: {plain} < {target}."
          uk: "Вимогу не виконано: {plain} < {target}."
          ru: "Требование не выполнено: {plain} < {target}."
      - name: worst
        symbol: λ_{max}
        formula: largest(rates)
        unit: 1/h
        label:
          en: Rate of the weakest block
          uk: Інтенсивність найслабшого блока
          ru: Интенсивность самого слабого блока
      - name: block
        symbol: p
        formula: exp(-worst * t)
        label:
          en: Probability for the weakest block
          uk: Імовірність для найслабшого блока
          ru: Вероятность для самого слабого блока
      - name: others
        symbol: P_0
        formula: exp(-(rate - worst) * t)
        label:
          en: Probability for the other blocks
          uk: Імовірність для решти блоків
          ru: Вероятность для остальных блоков
      - name: hot
        symbol: P_1
        formula: (1 - (1 - block)^2) * others
        label: {en: With a loaded spare, uk: З навантаженим резервом, ru: С нагруженным резервом}
      - verdict: hot >= target
        pass:
          en: "The requirement is met: {hot} ≥ {target}."
          uk: "Вимогу виконано: {hot} ≥ {target}."
          ru: "Требование выполнено: {hot} ≥ {target}."
        fail:
          en: "The requirement is not met: {hot} < {target}."
          uk: "Вимогу не виконано: {hot} < {target}."
          ru: "Требование не выполнено: {hot} < {target}."
      - name: cold
        symbol: P_2
        formula: (1 - (1 - block)^2 / factorial(2)) * others
        label: {en: With a standby spare, uk: З ненавантаженим резервом, ru: С ненагруженным резервом}
      - verdict: cold >= target
        pass:
          en: "The requirement is met: {cold} ≥ {target}."
          uk: "Вимогу виконано: {cold} ≥ {target}."
          ru: "Требование выполнено: {cold} ≥ {target}."
        fail:
          en: "The requirement is not met: {cold} < {target}."
          uk: "Вимогу не виконано: {cold} < {target}."
          ru: "Требование не выполнено: {cold} < {target}."
      - aside: true
        lines:
          - name: cold_exact
            symbol: {en: "P_{2.exact}", uk: "P_{2.точн}", ru: "P_{2.точн}"}
            formula: block * (1 + worst * t) * others
            label: {en: The same without the approximation, uk: Те саме без наближення, ru: То же без приближения}
      - name: mu
        symbol: μ
        formula: 1 / repair
        unit: 1/h
        label: {en: Repair rate, uk: Інтенсивність відновлення, ru: Интенсивность восстановления}
      - name: pair
        symbol: {en: T_p, uk: T_п, ru: T_п}
        formula: (mu + 3 * worst) / (2 * worst^2)
        unit: h
        label: {en: Mean life of the pair, uk: Середнє напрацювання пари, ru: Средняя наработка пары}
      - name: repaired
        symbol: P_3
        formula: exp(-t / pair) * others
        label:
          en: With a loaded spare and repair
          uk: З навантаженим резервом і відновленням
          ru: С нагруженным резервом и восстановлением
      - verdict: repaired >= target
        pass:
          en: "The requirement is met: {repaired} ≥ {target}."
          uk: "Вимогу виконано: {repaired} ≥ {target}."
          ru: "Требование выполнено: {repaired} ≥ {target}."
        fail:
          en: "The requirement is not met: {repaired} < {target}."
          uk: "Вимогу не виконано: {repaired} < {target}."
          ru: "Требование не выполнено: {repaired} < {target}."
      - name: mean
        symbol: T
        formula: 1 / (1 / pair + rate - worst)
        unit: h
        label:
          en: Mean life of that system
          uk: Середнє напрацювання такої системи
          ru: Средняя наработка такой системы
      - conclusion:
          en: >-
            Block {place_of_largest(rates)} is the weakest. Its spare raises the probability from {plain} to {hot} if
            loaded, to {cold} if on standby, and to {repaired} with repair; {target} is required.
          uk: >-
            Найслабшим є блок {place_of_largest(rates)}. Його резервування підвищує ймовірність із {plain} до {hot}
            (навантажений резерв), до {cold} (ненавантажений) і до {repaired} (з відновленням), тоді як потрібно
            {target}.
          ru: >-
            Самым слабым является блок {place_of_largest(rates)}. Его резервирование повышает вероятность с {plain} до
            {hot} (нагруженный резерв), до {cold} (ненагруженный) и до {repaired} (с восстановлением) при требуемой
            {target}.
    headlines: [plain, hot, cold, repaired]
    questions:
      - question:
          en: What is the most that any spare for this block could give?
          uk: Яку найбільшу ймовірність може дати резервування цього блока?
          ru: Какую наибольшую вероятность может дать резервирование этого блока?
        answer:
          en: "{others}, the probability for the other blocks. Beyond that, they need spares too."
          uk: "{others}, тобто ймовірність для решти блоків. Далі доведеться резервувати і їх."
          ru: "{others}, то есть вероятность для остальных блоков. Дальше придётся резервировать и их."
      - question:
          en: Why does the repaired pair last {pair}, when one block lasts {1 / worst} h?
          uk: Чому відновлювана пара працює {pair}, хоча один блок — лише {1 / worst} год?
          ru: Почему восстанавливаемая пара работает {pair}, хотя один блок — лишь {1 / worst} ч?
        answer:
          en: Both blocks must be down at once, and a repair takes only {repair}.
          uk: Для відмови пари мають одночасно не працювати обидва блоки, а ремонт триває лише {repair}.
          ru: Для отказа пары должны одновременно не работать оба блока, а ремонт длится лишь {repair}.

  # Worked example 3 of section 2.1; problems 9, 28 to 33, 46 and 53.
  - id: bernoulli
    kind: sheet
    name: {en: Bernoulli, uk: Бернуллі, ru: Бернулли}
    title: {en: Bernoulli’s formula, uk: Формула Бернуллі, ru: Формула Бернулли}
    keywords:
      en: binomial law repeated trials defective sample fleet 9 28 29 30 31 32 33 46 53
      uk: біноміальний закон повторні випробування брак вибірка 9 28 29 30 31 32 33 46 53
      ru: биномиальный закон повторные испытания брак выборка 9 28 29 30 31 32 33 46 53
    purpose:
      en: >-
        An event has the same probability in each of several independent trials. The formula gives the probability that
        it happens a given number of times.
      uk: >-
        Подія має однакову ймовірність у кожному з кількох незалежних випробувань. Формула дає ймовірність того, що вона
        настане задану кількість разів.
      ru: >-
        Событие имеет одинаковую вероятность в каждом из нескольких независимых испытаний. Формула даёт вероятность
        того, что оно наступит заданное число раз.
    help:
      en: >-
        One particular order of k events among n trials has the probability `p^k`·`q^{n−k}`, where q = 1 − p. There are
        `C_n^k` such orders.


        Decide first what the event is, a sound part or a defective one, and give p and k for that same event.


        Self-study problems of the guide: 9, 28–33, 46, 53.
      uk: >-
        Одна певна послідовність із k подій у n випробуваннях має ймовірність `p^k`·`q^{n−k}`, де q = 1 − p. Таких
        послідовностей `C_n^k`.


        Спершу вирішіть, що вважати подією, придатну деталь чи браковану, і задайте p та k саме для неї.


        Задачі для самостійної роботи з посібника: 9, 28–33, 46, 53.
      ru: >-
        Одна определённая последовательность из k событий в n испытаниях имеет вероятность `p^k`·`q^{n−k}`, где q = 1 −
        p. Таких последовательностей `C_n^k`.


        Сначала решите, что считать событием, годную деталь или бракованную, и задайте p и k именно для него.


        Задачи для самостоятельной работы из пособия: 9, 28–33, 46, 53.
    inputs:
      n:
        symbol: n
        label: &number-trials {en: Number of trials, uk: Кількість випробувань, ru: Число испытаний}
        range: "[1, 100000]"
        whole: true
        default: 12
      p:
        symbol: p
        label: &probability-one-trial
          en: Probability in one trial
          uk: Імовірність в одному випробуванні
          ru: Вероятность в одном испытании
        range: (0, 1)
        default: 0.8
      k:
        symbol: k
        label: &number-events {en: Number of events, uk: Кількість подій, ru: Число событий}
        range: "[0, inf)"
        whole: true
        default: 8
    lines:
      - require: k <= n
        blame: k
        otherwise:
          en: There cannot be more events than trials ({n}).
          uk: Подій не може бути більше, ніж випробувань ({n}).
          ru: Событий не может быть больше, чем испытаний ({n}).
      - name: exactly
        symbol: P_n(k)
        formula: if(n <= 200, choose(n, k) * p^k * (1 - p)^(n - k), binomial(k, n, p))
        range: "[0, 1]"
        label: &probability-exactly
          en: Probability of exactly `k`
          uk: Імовірність рівно `k` подій
          ru: Вероятность ровно `k` событий
      - when: n <= 30
        lines:
          - {name: m, symbol: m, formula: "sequence(0, n)", internal: true}
          - name: terms
            symbol: P_i
            formula: choose(n, m) * p^m * (1 - p)^(n - m)
            show: false
            label: &probability {en: Probability, uk: Імовірність, ru: Вероятность}
          - table: &distribution-number-events
              en: Distribution of the number of events
              uk: Розподіл кількості подій
              ru: Распределение числа событий
            columns: [m, terms]
          - {name: lower, symbol: P_i, formula: "item(terms, sequence(1, k + 1))", internal: true}
          - {name: upper, symbol: P_i, formula: "item(terms, sequence(k + 1, n + 1))", internal: true}
          - name: at_most
            symbol: P(m≤k)
            formula: sum(lower)
            range: "[0, 1]"
            label: &probability-most
              en: Probability of at most `k`
              uk: Імовірність не більше ніж `k` подій
              ru: Вероятность не более чем `k` событий
          - name: at_least
            symbol: P(m≥k)
            formula: sum(upper)
            range: "[0, 1]"
            label: &probability-least
              en: Probability of at least `k`
              uk: Імовірність не менше ніж `k` подій
              ru: Вероятность не менее чем `k` событий
          - {chart: *distribution-number-events, series: [{y: terms, x: m, style: bars}]}
      - when: n > 30
        lines:
          - text:
              en: >-
                Below, `F_B`(`k`; `n`; `p`) is the binomial distribution function: the sum of Bernoulli’s terms from 0
                to `k`.
              uk: >-
                Далі `F_B`(`k`; `n`; `p`) — функція біноміального розподілу, тобто сума доданків формули Бернуллі від 0
                до `k`.
              ru: >-
                Далее `F_B`(`k`; `n`; `p`) — функция биномиального распределения, то есть сумма слагаемых формулы
                Бернулли от 0 до `k`.
          - {name: at_most, symbol: P(m≤k), formula: "binomial_cdf(k, n, p)", range: "[0, 1]", label: *probability-most}
          - name: at_least
            symbol: P(m≥k)
            formula: binomial_cdf(n - k, n, 1 - p)
            range: "[0, 1]"
            label: *probability-least
      - name: mean
        symbol: M
        formula: n * p
        label: &expected-number-events
          en: Expected number of events
          uk: Очікувана кількість подій
          ru: Ожидаемое число событий
      - when: n = 12 and p = 0.8 and k = 8
        note:
          en: The guide adds terms that it has rounded, and so prints 0.9275.
          uk: У посібнику додано вже округлені доданки, тому там надруковано 0,9275.
          ru: В пособии сложены уже округлённые слагаемые, поэтому там напечатано 0,9275.
      - conclusion: &number-events-exactly
          en: >-
            The number of events is exactly {k} with probability {exactly}, at most {k} with probability {at_most}, and
            at least {k} with probability {at_least}.
          uk: >-
            Кількість подій дорівнює {k} з імовірністю {exactly}, не перевищує {k} з імовірністю {at_most} і становить
            щонайменше {k} з імовірністю {at_least}.
          ru: >-
            Число событий равно {k} с вероятностью {exactly}, не превышает {k} с вероятностью {at_most} и составляет не
            менее {k} с вероятностью {at_least}.
    headlines: [exactly, at_most, at_least]
    questions:
      - &ask-add-up
        question:
          en: Why do {at_most} and {at_least} add up to more than one?
          uk: Чому сума {at_most} і {at_least} більша за одиницю?
          ru: Почему сумма {at_most} и {at_least} больше единицы?
        answer:
          en: Both include the case of exactly {k}, whose probability is {exactly}.
          uk: Обидві охоплюють випадок, коли подій рівно {k}, а його ймовірність дорівнює {exactly}.
          ru: Обе включают случай, когда событий ровно {k}, а его вероятность равна {exactly}.
      - question:
          en: When does the formula not apply?
          uk: Коли формула непридатна?
          ru: Когда формула неприменима?
        answer:
          en: >-
            When the trials depend on each other or the probability {p} changes, as in drawing from a small batch
            without putting parts back.
          uk: >-
            Коли випробування залежні або ймовірність {p} змінюється, наприклад за відбору з малої партії без
            повернення.
          ru: >-
            Когда испытания зависимы или вероятность {p} меняется, например при отборе из малой партии без возвращения.

  # Problems 26, 27 and 34.
  - id: acceptance
    kind: sheet
    name: {en: Acceptance, uk: Приймання, ru: Приёмка}
    title: {en: Acceptance sampling, uk: Вибірковий контроль якості, ru: Выборочный контроль качества}
    keywords:
      en: batch defective reject quality control operating characteristic 26 27 34
      uk: партія брак бракувальне число оперативна характеристика 26 27 34
      ru: партия брак браковочное число оперативная характеристика 26 27 34
    purpose:
      en: >-
        A batch is rejected if its sample has more defective parts than an acceptable batch could plausibly give. The
        same rule shows how bad a batch can be and still pass.
      uk: >-
        Партію бракують, якщо у вибірці більше бракованих виробів, ніж практично можливо за допустимого рівня браку. Те
        саме правило показує, наскільки погана партія ще може пройти контроль.
      ru: >-
        Партию бракуют, если в выборке больше бракованных изделий, чем практически возможно при допустимом уровне брака.
        То же правило показывает, насколько плохая партия ещё может пройти контроль.
    help:
      en: >-
        The number of defective parts in a sample follows Bernoulli’s law. The rejection number is the least count that
        an acceptable batch reaches with a probability below α.


        A small sample protects the maker but hardly the buyer: the curve shows how often a worse batch is still
        accepted.


        Self-study problems of the guide: 26, 27, 34.
      uk: >-
        Кількість бракованих виробів у вибірці підпорядковується закону Бернуллі. Бракувальне число — найменша
        кількість, якої придатна партія досягає з імовірністю, меншою за α.


        Мала вибірка захищає виробника, але майже не захищає споживача: крива показує, як часто приймають гіршу партію.


        Задачі для самостійної роботи з посібника: 26, 27, 34.
      ru: >-
        Число бракованных изделий в выборке подчиняется закону Бернулли. Браковочное число — наименьшее число, которого
        годная партия достигает с вероятностью меньше α.


        Малая выборка защищает изготовителя, но почти не защищает потребителя: кривая показывает, как часто принимают
        худшую партию.


        Задачи для самостоятельной работы из пособия: 26, 27, 34.
    inputs:
      n:
        symbol: n
        label: &sample-size {en: Sample size, uk: Обсяг вибірки, ru: Объём выборки}
        range: "[1, 10000]"
        whole: true
        default: 10
      q:
        symbol: q
        label: &allowed-defective-share
          en: Allowed defective share
          uk: Допустима частка браку
          ru: Допустимая доля брака
        range: (0, 1)
        default: 0.05
      alpha:
        symbol: α
        label: &practically-impossible-below
          en: Limit of practical impossibility
          uk: Поріг практичної неможливості
          ru: Порог практической невозможности
        range: (0, 1)
        hint: &event-less-likely
          en: An event less likely than this is taken as impossible.
          uk: Подію з меншою ймовірністю вважають неможливою.
          ru: Событие с меньшей вероятностью считают невозможным.
        default: 0.1
    variables:
      x: {symbol: x}
    lines:
      - name: reject
        symbol: c
        formula: binomial_quantile(1 - alpha, n, q) + 1
        show: false
        label: {en: Rejection number, uk: Бракувальне число, ru: Браковочное число}
      - when: reject <= 20
        lines:
          - {name: m, symbol: m_i, formula: "sequence(0, min(reject + 1, n))", internal: true}
          - name: terms
            symbol: P_i
            formula: choose(n, m) * q^m * (1 - q)^(n - m)
            label:
              en: Probability of `m` defective parts
              uk: Імовірність `m` бракованих виробів
              ru: Вероятность `m` бракованных изделий
          - name: tails
            symbol: P(≥m)
            formula: 1 - previous(cumulative(terms), 0)
            show: false
            label: {en: Probability of `m` or more, uk: Імовірність `m` або більше, ru: Вероятность `m` или более}
          - table:
              en: Defective parts in a sample from an acceptable batch
              uk: Браковані вироби у вибірці з придатної партії
              ru: Бракованные изделия в выборке из годной партии
            columns: [m, terms, tails]
      - when: reject > n
        warning:
          en: >-
            Even a wholly defective sample is not practically impossible here, so no batch can be rejected. A larger
            sample is needed.
          uk: >-
            Навіть повністю бракована вибірка тут не є практично неможливою, тому забракувати партію не можна. Потрібна
            більша вибірка.
          ru: >-
            Даже полностью бракованная выборка здесь не является практически невозможной, поэтому забраковать партию
            нельзя. Нужна выборка большего объёма.
      - when: reject <= n
        lines:
          - text:
              en: The least count that is reached with a probability below {alpha} is `c` = {reject}.
              uk: Найменша кількість, імовірність досягти якої менша за {alpha}, становить `c` = {reject}.
              ru: Наименьшее число, вероятность достичь которого меньше {alpha}, равно `c` = {reject}.
          - text:
              en: >-
                Below, `F_B`(`k`; `n`; `q`) is the binomial distribution function: the probability of at most `k`
                defective parts among `n`.
              uk: >-
                Далі `F_B`(`k`; `n`; `q`) — функція біноміального розподілу, тобто ймовірність того, що серед `n`
                виробів бракованих не більше ніж `k`.
              ru: >-
                Далее `F_B`(`k`; `n`; `q`) — функция биномиального распределения, то есть вероятность того, что среди
                `n` изделий бракованных не более `k`.
          - name: risk
            symbol: P(≥c)
            formula: 1 - binomial_cdf(reject - 1, n, q)
            label:
              en: Risk of rejecting an acceptable batch
              uk: Ризик забракувати придатну партію
              ru: Риск забраковать годную партию
          - name: sound
            symbol: g
            formula: n - reject
            label:
              en: Most sound parts in a rejected sample
              uk: Найбільше придатних у забракованій вибірці
              ru: Наибольшее число годных в забракованной выборке
          - {name: passes, symbol: L(x), formula: "binomial_cdf(reject - 1, n, x)", internal: true}
          - name: undetected
            symbol: q_{max}
            root: binomial_cdf(reject - 1, n, x) = alpha
            over: x
            from: 0
            to: 1
            label:
              en: Share at which acceptance becomes practically impossible
              uk: Частка браку, за якої приймання практично неможливе
              ru: Доля брака, при которой приёмка практически невозможна
          - chart:
              en: Probability of acceptance against the defective share
              uk: Залежність імовірності приймання від частки браку
              ru: Зависимость вероятности приёмки от доли брака
            over: x
            from: 0
            to: min(1, 1.6 * undetected)
            series: [{y: passes}]
            marks: [{x: undetected, y: alpha, label: "`q_{max}`", guides: true}]
          - conclusion:
              en: >-
                The batch is rejected if a sample of {n} has {reject} or more defective parts, that is, {sound} or fewer
                sound ones. The defective share can grow to {100 * undetected} % before it is practically sure to be
                found.
              uk: >-
                Партію бракують, якщо у вибірці обсягом {n} бракованих виробів {reject} або більше, тобто придатних
                {sound} або менше. Частка браку може зрости до {100 * undetected} %, перш ніж його буде практично
                напевно виявлено.
              ru: >-
                Партию бракуют, если в выборке объёмом {n} бракованных изделий {reject} или больше, то есть годных
                {sound} или меньше. Доля брака может вырасти до {100 * undetected} %, прежде чем он будет практически
                наверняка обнаружен.
    headlines: [reject, undetected]
    questions:
      - question:
          en: Can an acceptable batch be rejected?
          uk: Чи можна забракувати придатну партію?
          ru: Можно ли забраковать годную партию?
        answer:
          en: Yes, with probability {risk}. That is the maker’s risk.
          uk: Так, з імовірністю {risk}. Це ризик виробника.
          ru: Да, с вероятностью {risk}. Это риск изготовителя.
      - question:
          en: How can the limit of {undetected} be lowered?
          uk: Як знизити межу {undetected}?
          ru: Как снизить границу {undetected}?
        answer:
          en: By a larger sample, which makes the curve steeper.
          uk: "Збільшити вибірку: крива стане крутішою."
          ru: "Увеличить выборку: кривая станет круче."

  # Problems 35 and 36.
  - id: grouping
    kind: sheet
    name: {en: Grouping, uk: Групування, ru: Группировка}
    title:
      en: Frequencies, mean and variance of grouped data
      uk: Частоти, середнє й дисперсія згрупованих даних
      ru: Частоты, среднее и дисперсия сгруппированных данных
    keywords:
      en: histogram density intervals standard deviation 35 36
      uk: гістограма щільність інтервали середнє квадратичне відхилення 35 36
      ru: гистограмма плотность интервалы среднее квадратическое отклонение 35 36
    purpose:
      en: >-
        Counts by interval or by value become frequencies and a histogram. The mean and the variance are weighted by
        those frequencies.
      uk: >-
        Кількості за інтервалами або значеннями перетворюються на частоти й гістограму. Середнє та дисперсію зважують за
        цими частотами.
      ru: >-
        Количества по интервалам или значениям превращаются в частоты и гистограмму. Среднее и дисперсия взвешиваются по
        этим частотам.
    help:
      en: >-
        A frequency estimates the probability of its interval. Divided by the width it estimates the density, whose bars
        have a total area of one.


        The variance of the data has the divisor N. As an estimate for the whole population it takes N − 1.


        Self-study problems of the guide: 35, 36.
      uk: >-
        Частота є оцінкою ймовірності інтервалу. Поділена на ширину, вона оцінює щільність, стовпці якої мають загальну
        площу одиниця.


        Дисперсію самих даних обчислюють із дільником N. Для оцінки дисперсії всієї сукупності беруть N − 1.


        Задачі для самостійної роботи з посібника: 35, 36.
      ru: >-
        Частота служит оценкой вероятности интервала. Делённая на ширину, она оценивает плотность, столбцы которой имеют
        общую площадь единица.


        Дисперсию самих данных вычисляют с делителем N. Для оценки дисперсии всей совокупности берут N − 1.


        Задачи для самостоятельной работы из пособия: 35, 36.
    inputs:
      by:
        label: {en: Grouped by, uk: Згруповано за, ru: Сгруппировано по}
        show: false
        choices:
          - {id: intervals, label: {en: intervals, uk: інтервалами, ru: интервалам}}
          - {id: values, label: {en: values, uk: значеннями, ru: значениям}}
      edges:
        kind: list
        symbol: x
        label: {en: Edges of the intervals, uk: Межі інтервалів, ru: Границы интервалов}
        when: by.intervals
        default: [50, 50.005, 50.01, 50.015, 50.02, 50.025, 50.03]
      values:
        kind: list
        symbol: x_i
        label: {en: Different values, uk: Різні значення, ru: Различные значения}
        when: by.values
        default: [11, 22, 33, 44, 55]
      counts:
        kind: list
        symbol: m_i
        label: &count-each {en: Count in each group, uk: Кількість у кожній групі, ru: Количество в каждой группе}
        range: "[0, inf)"
        whole: true
        when: by.intervals
        default: [5, 15, 25, 30, 15, 10]
      repeats:
        kind: list
        symbol: m_i
        label: *count-each
        range: "[0, inf)"
        whole: true
        when: by.values
        default: [1, 2, 4, 2, 1]
    lines:
      - when: by.intervals
        lines:
          - require: count(edges) = count(counts) + 1
            blame: edges
            otherwise:
              en: There must be one edge more than there are counts.
              uk: Меж має бути на одну більше, ніж груп.
              ru: Границ должно быть на одну больше, чем групп.
          - require: tail(edges) > head(edges)
            blame: edges
            otherwise: {en: The edges must increase., uk: Межі мають зростати., ru: Границы должны возрастать.}
          - name: x
            symbol: x_i
            formula: (head(edges) + tail(edges)) / 2
            digits: 7
            show: false
            label: {en: Middle of an interval, uk: Середина інтервалу, ru: Середина интервала}
      - when: by.values
        lines:
          - require: count(values) = count(repeats)
            blame: values
            otherwise:
              en: There must be as many values as counts.
              uk: Значень має бути стільки ж, скільки кількостей.
              ru: Значений должно быть столько же, сколько количеств.
          - {name: x, symbol: x_i, formula: values, internal: true, digits: 7}
      - {name: m, symbol: m_i, formula: "if(by.values, repeats, counts)", internal: true}
      - name: n
        symbol: N
        formula: sum(m)
        range: "[2, inf)"
        label: {en: Number of observations, uk: Кількість спостережень, ru: Число наблюдений}
      - {name: shares, symbol: p_i, formula: m / n, label: &frequency {en: Frequency, uk: Частота, ru: Частота}}
      - when: by.intervals
        lines:
          - {name: widths, symbol: Δx_i, formula: tail(edges) - head(edges), internal: true}
          - {name: density, symbol: f_i, formula: shares / widths, label: {en: Density, uk: Щільність, ru: Плотность}}
          - table: &grouped-data {en: Grouped data, uk: Згруповані дані, ru: Сгруппированные данные}
            columns: [x, counts, shares, density]
            corner: {en: Interval, uk: Інтервал, ru: Интервал}
            edges: edges
          - chart: {en: Histogram of frequencies, uk: Гістограма частот, ru: Гистограмма частот}
            series: [{y: shares, edges: edges}]
          - chart: {en: Histogram of the density, uk: Гістограма щільності, ru: Гистограмма плотности}
            series: [{y: density, edges: edges}]
      - when: by.values
        lines:
          - {table: *grouped-data, columns: [x, repeats, shares]}
          - chart: {en: Frequencies of the values, uk: Частоти значень, ru: Частоты значений}
            series: [{y: shares, x: x, style: points}]
      - name: mean
        symbol: x̄
        formula: sum(x * shares)
        digits: 6
        label: &mean {en: Mean, uk: Середнє значення, ru: Среднее значение}
      - name: variance
        symbol: D
        formula: sum((x - mean)^2 * shares)
        label: &variance {en: Variance, uk: Дисперсія, ru: Дисперсия}
      - name: sd
        symbol: σ
        formula: sqrt(variance)
        label: &standard-deviation
          en: Standard deviation
          uk: Середнє квадратичне відхилення
          ru: Среднее квадратическое отклонение
      - name: unbiased
        symbol: s^2
        formula: variance * n / (n - 1)
        label: {en: Unbiased estimate of the variance, uk: Незміщена оцінка дисперсії, ru: Несмещённая оценка дисперсии}
      - conclusion:
          en: The mean is {mean}, the variance {variance} and the standard deviation {sd}.
          uk: Середнє значення дорівнює {mean}, дисперсія — {variance}, середнє квадратичне відхилення — {sd}.
          ru: Среднее значение равно {mean}, дисперсия — {variance}, среднее квадратическое отклонение — {sd}.
    headlines: [mean, variance, sd]
    questions:
      - question:
          en: Why is {unbiased} larger than {variance}?
          uk: Чому {unbiased} більше за {variance}?
          ru: Почему {unbiased} больше, чем {variance}?
        answer:
          en: Data lie closer to their own mean than to the true one, and the divisor N − 1 makes up for that.
          uk: Дані лежать ближче до власного середнього, ніж до істинного, і дільник N − 1 це компенсує.
          ru: Данные лежат ближе к собственному среднему, чем к истинному, и делитель N − 1 это компенсирует.
      - question:
          en: Can a density exceed one?
          uk: Чи може щільність перевищувати одиницю?
          ru: Может ли плотность превышать единицу?
        answer:
          en: Yes. The probability is a bar’s area and not its height.
          uk: Так. Імовірність — це площа стовпця, а не його висота.
          ru: Да. Вероятность — это площадь столбца, а не его высота.

  # Problems 37 to 39.
  - id: process
    kind: sheet
    name: {en: Random process, uk: Випадк. процес, ru: Случ. процесс}
    title:
      en: Mean, variance and correlation functions of a random process
      uk: Характеристики випадкового процесу
      ru: Характеристики случайного процесса
    keywords:
      en: correlation function realisations stresses expectation variance 37 38 39
      uk: кореляційна функція реалізації напруження математичне сподівання дисперсія 37 38 39
      ru: корреляционная функция реализации напряжения математическое ожидание дисперсия 37 38 39
    purpose:
      en: >-
        Several records of a process, read at equal steps, give its mean and variance at each moment. The correlation
        function shows how long the process remembers its past.
      uk: >-
        Кілька реалізацій процесу, виміряних через рівні проміжки, дають його середнє й дисперсію в кожен момент.
        Кореляційна функція показує, як довго процес пам’ятає своє минуле.
      ru: >-
        Несколько реализаций процесса, измеренных через равные промежутки, дают его среднее и дисперсию в каждый момент.
        Корреляционная функция показывает, как долго процесс помнит своё прошлое.
    help:
      en: >-
        The values of all records at one moment are a sample, with a mean and a variance. The correlation function is
        the covariance of two such samples.


        For a stationary process it depends only on the lag τ between the moments, so all pairs of moments with one lag
        are averaged. The longest lags rest on few pairs and are rough.


        Self-study problems of the guide: 37–39.
      uk: >-
        Значення всіх реалізацій в один момент утворюють вибірку зі своїми середнім і дисперсією. Кореляційна функція —
        це коваріація двох таких вибірок.


        Для стаціонарного процесу вона залежить лише від зсуву τ між моментами, тому всі пари моментів з однаковим
        зсувом усереднюють. Для найбільших зсувів пар мало, і оцінка груба.


        Задачі для самостійної роботи з посібника: 37–39.
      ru: >-
        Значения всех реализаций в один момент образуют выборку со своими средним и дисперсией. Корреляционная функция —
        это ковариация двух таких выборок.


        Для стационарного процесса она зависит лишь от сдвига τ между моментами, поэтому все пары моментов с одинаковым
        сдвигом усредняют. Для наибольших сдвигов пар мало, и оценка груба.


        Задачи для самостоятельной работы из пособия: 37–39.
    inputs:
      values:
        kind: list
        symbol: x
        label: {en: "Records, one after another", uk: "Реалізації, одна за одною", ru: "Реализации, одна за другой"}
        unit: MPa
        hint:
          en: The table row by row, without the rows’ numbers.
          uk: Таблиця рядок за рядком, без номерів рядків.
          ru: Таблица строка за строкой, без номеров строк.
        default:
          [53, 57, 55, 59, 60, 45, 30, 67, 75, 33, 40, 60, 46, 44, 63, 57, 48, 47, 49, 57, 42, 40, 45, 51, 71, 55, 21,
           46, 74, 40, 58, 46, 56, 76, 58, 30, 28, 62, 72, 48, 58, 41, 65, 41, 82, 34, 40, 43, 50, 66, 79, 29, 3, 54,
           72, 52, 55, 42, 50, 65, 83, 18, 48, 41, 41, 68, 60, 46, 51, 50, 52, 70, 57, 10, 31, 52, 62, 67, 30, 34, 65,
           33, 50, 26, 61, 80, 22, 43, 83, 35, 58, 24, 58, 46, 82, 40, 44, 41, 87, 65, 25, 82, 67, 62, 50, 32, 65, 44,
           22, 85]
      moments:
        symbol: n
        label: {en: Moments in a record, uk: Моментів у реалізації, ru: Моментов в реализации}
        range: "[2, 50]"
        whole: true
        default: 11
      step:
        symbol: Δt
        label: {en: Time step, uk: Крок за часом, ru: Шаг по времени}
        unit: s
        range: (0, inf)
        default: 0.2
    variables:
      lag: {symbol: l}
    lines:
      - require: floor(count(values) / moments) * moments = count(values) and count(values) >= 2 * moments
        blame: values
        otherwise:
          en: The {count(values)} values must make two or more whole records of {moments}.
          uk: Значення (їх {count(values)}) мають утворювати щонайменше дві повні реалізації по {moments}.
          ru: Значения (их {count(values)}) должны образовывать не менее двух полных реализаций по {moments}.
      - when: count(values) = 110 and sum(values) = 5633
        advice:
          en: >-
            The ninth value of the fifth record, 3, lies far from all the others and may have lost a digit. Compare it
            with your printed guide.
          uk: >-
            Дев’яте значення п’ятої реалізації (3) дуже відрізняється від решти: можливо, втрачено цифру. Звірте його з
            друкованим посібником.
          ru: >-
            Девятое значение пятой реализации (3) резко отличается от остальных: возможно, потеряна цифра. Сверьте его с
            печатным пособием.
      - {name: size, symbol: N_x, formula: count(values), internal: true}
      - name: records
        symbol: N
        formula: size / moments
        label: {en: Number of records, uk: Кількість реалізацій, ru: Число реализаций}
      - {name: starts, symbol: r, formula: "moments * sequence(0, records - 1)", internal: true}
      - {name: places, symbol: j, formula: "sequence(1, moments)", internal: true}
      - {name: times, symbol: t, formula: step * (places - 1), unit: s, internal: true}
      - text:
          en: At each moment, `m(t)` = Σ`x`/`N` and `D(t)` = Σ(`x` − `m(t)`)²/(`N` − 1), summed over the records.
          uk: >-
            Для кожного моменту `m(t)` = Σ`x`/`N` і `D(t)` = Σ(`x` − `m(t)`)²/(`N` − 1), де суми беруть за реалізаціями.
          ru: >-
            Для каждого момента `m(t)` = Σ`x`/`N` и `D(t)` = Σ(`x` − `m(t)`)²/(`N` − 1), где суммы берутся по
            реализациям.
      - name: means
        symbol: m(t)
        value_of: mean(item(values, starts + j))
        over: j
        at: places
        unit: MPa
        show: false
        label: &mean-function {en: Mean function, uk: Математичне сподівання, ru: Математическое ожидание}
      - name: variances
        symbol: D(t)
        value_of: sum((item(values, starts + j) - item(means, j))^2) / (records - 1)
        over: j
        at: places
        unit: &mpa {en: MPa², uk: МПа², ru: МПа²}
        show: false
        label: &variance-function {en: Variance function, uk: Функція дисперсії, ru: Функция дисперсии}
      - {name: deviations, symbol: σ(t), formula: sqrt(variances), unit: MPa, show: false, label: *standard-deviation}
      - table:
          en: The process at each moment
          uk: Характеристики процесу в кожен момент
          ru: Характеристики процесса в каждый момент
        columns: [times, means, variances, deviations]
      - {chart: *mean-function, series: [{y: means, x: times}]}
      - {chart: *variance-function, series: [{y: variances, x: times}]}
      - {chart: *standard-deviation, series: [{y: deviations, x: times}]}
      - text:
          en: >-
            The products of the deviations at two moments are summed over the records and divided by `N` − 1. Their mean
            over all pairs of moments τ apart is `K(τ)`, and `ρ(τ)` = `K(τ)`/`K(0)`.
          uk: >-
            Добутки відхилень у два моменти підсумовують за реалізаціями й ділять на `N` − 1. Їхнє середнє за всіма
            парами моментів зі зсувом τ дає `K(τ)`, а `ρ(τ)` = `K(τ)`/`K(0)`.
          ru: >-
            Произведения отклонений в два момента суммируют по реализациям и делят на `N` − 1. Их среднее по всем парам
            моментов со сдвигом τ даёт `K(τ)`, а `ρ(τ)` = `K(τ)`/`K(0)`.
      - name: pairs
        symbol: K
        value_of: >-
          sum((item(values, starts + j) - item(means, j)) * (item(values, starts + j + lag) - item(means, j + lag))) /
          (records - 1)
        over: j
        at: sequence(1, moments - lag)
        internal: true
      - {name: lags, symbol: τ, formula: times, unit: s, internal: true}
      - name: covariance
        symbol: K(τ)
        value_of: mean(pairs)
        over: lag
        at: places - 1
        unit: *mpa
        show: false
        label: &correlation-function {en: Correlation function, uk: Кореляційна функція, ru: Корреляционная функция}
      - name: normalised
        symbol: ρ(τ)
        formula: covariance / covariance[1]
        show: false
        label:
          en: Normalised correlation function
          uk: Нормована кореляційна функція
          ru: Нормированная корреляционная функция
      - {table: *correlation-function, columns: [lags, covariance, normalised]}
      - {chart: *correlation-function, series: [{y: covariance, x: lags}]}
      - name: level
        symbol: m̄
        formula: mean(means)
        unit: MPa
        label: {en: Mean level, uk: Середній рівень, ru: Средний уровень}
      - name: sd
        symbol: σ̄
        formula: sqrt(mean(variances))
        unit: MPa
        label: {en: Mean scatter, uk: Середнє розсіювання, ru: Среднее рассеивание}
      - conclusion:
          en: >-
            The process varies about {level} with a standard deviation of {sd}. The correlation between values {step}
            apart is {normalised[2]}.
          uk: >-
            Процес коливається навколо рівня {level} із середнім квадратичним відхиленням {sd}. Коефіцієнт кореляції
            значень, віддалених на {step}, дорівнює {normalised[2]}.
          ru: >-
            Процесс колеблется около уровня {level} со средним квадратическим отклонением {sd}. Коэффициент корреляции
            значений, отстоящих на {step}, равен {normalised[2]}.
    headlines: [level, sd]
    questions:
      - question:
          en: What is `K(0)` = {covariance[1]}?
          uk: Що означає `K(0)` = {covariance[1]}?
          ru: Что означает `K(0)` = {covariance[1]}?
        answer:
          en: The variance of the process, averaged over the moments.
          uk: Це дисперсія процесу, усереднена за моментами часу.
          ru: Это дисперсия процесса, усреднённая по моментам времени.
      - question:
          en: What does a negative correlation mean?
          uk: Що означає від’ємна кореляція?
          ru: Что означает отрицательная корреляция?
        answer:
          en: A value above the mean tends to be followed, after that lag, by one below it.
          uk: Після значення, вищого за середнє, через такий зсув частіше настає нижче за середнє.
          ru: За значением выше среднего через такой сдвиг чаще следует значение ниже среднего.

  # Problems 40 to 42.
  - id: gross_error
    kind: sheet
    name: {en: Gross error, uk: Груба помилка, ru: Грубая ошибка}
    title:
      en: Is a measurement a gross error?
      uk: Перевірка виміру на грубу помилку
      ru: Проверка измерения на грубую ошибку
    keywords:
      en: outlier three sigma blunder 40 41 42
      uk: промах викид три сигми 40 41 42
      ru: промах выброс три сигмы 40 41 42
    purpose:
      en: >-
        Sound measurements scatter normally about their mean. One is a gross error if so large a deviation is
        practically impossible.
      uk: >-
        Правильні виміри розсіюються навколо середнього за нормальним законом. Вимір є грубою помилкою, якщо таке
        відхилення практично неможливе.
      ru: >-
        Верные измерения рассеиваются около среднего по нормальному закону. Измерение является грубой ошибкой, если
        такое отклонение практически невозможно.
    help:
      en: >-
        The deviation is measured in standard deviations, and the normal law gives the probability of one as large in
        either direction. A threshold of 0.003 is the rule of three sigma.


        Self-study problems of the guide: 40–42.
      uk: >-
        Відхилення вимірюють у середніх квадратичних відхиленнях, а нормальний закон дає ймовірність не меншого
        відхилення в будь-який бік. Поріг 0,003 відповідає правилу трьох сигм.


        Задачі для самостійної роботи з посібника: 40–42.
      ru: >-
        Отклонение измеряют в средних квадратических отклонениях, а нормальный закон даёт вероятность не меньшего
        отклонения в любую сторону. Порог 0,003 соответствует правилу трёх сигм.


        Задачи для самостоятельной работы из пособия: 40–42.
    inputs:
      mean: {symbol: x̄, label: *mean, default: 6.5}
      variance: {symbol: D, label: *variance, range: "(0, inf)", default: 0.133}
      value:
        symbol: x
        label: {en: Doubtful measurement, uk: Сумнівний вимір, ru: Сомнительное измерение}
        default: 6.866
      alpha:
        symbol: α
        label: *practically-impossible-below
        range: (0, 1)
        hint: *event-less-likely
        default: 0.003
    lines:
      - {name: sd, symbol: σ, formula: sqrt(variance), label: *standard-deviation}
      - name: z
        symbol: z
        formula: abs(value - mean) / sd
        label: &normalised-deviation {en: Normalised deviation, uk: Нормоване відхилення, ru: Нормированное отклонение}
      - name: chance
        symbol: P
        formula: 2 * normal_cdf(-z)
        range: "[0, 1]"
        label:
          en: Probability of so large a deviation
          uk: Імовірність не меншого відхилення
          ru: Вероятность не меньшего отклонения
      - when: chance >= alpha
        conclusion:
          en: >-
            So large a deviation has the probability {chance}, which is not below {alpha}: {value} is no gross error. It
            would be one only at a threshold above {chance}.
          uk: >-
            Імовірність такого відхилення {chance} не менша за {alpha}, тому вимір {value} не є грубою помилкою. Він був
            би нею лише за порога понад {chance}.
          ru: >-
            Вероятность такого отклонения {chance} не меньше {alpha}, поэтому измерение {value} не является грубой
            ошибкой. Оно было бы ею лишь при пороге выше {chance}.
      - when: chance < alpha
        conclusion:
          en: So large a deviation is practically impossible at the threshold {alpha}, so {value} is a gross error.
          uk: За порога {alpha} таке відхилення практично неможливе, тому вимір {value} є грубою помилкою.
          ru: >-
            При пороге {alpha} такое отклонение практически невозможно, поэтому измерение {value} является грубой
            ошибкой.
    headlines: [z, chance]
    questions:
      - question:
          en: Which measurements pass at the threshold {alpha}?
          uk: Які виміри допустимі за порога {alpha}?
          ru: Какие измерения допустимы при пороге {alpha}?
        answer:
          en: Those within {-sd * normal_quantile(alpha / 2)} of the mean.
          uk: Ті, що відхиляються від середнього не більше ніж на {-sd * normal_quantile(alpha / 2)}.
          ru: Те, что отклоняются от среднего не более чем на {-sd * normal_quantile(alpha / 2)}.
      - question:
          en: Why is the tail doubled?
          uk: Чому ймовірність подвоюють?
          ru: Почему вероятность удваивается?
        answer:
          en: A measurement can err either way.
          uk: Вимір може відхилитися в будь-який бік.
          ru: Измерение может отклониться в любую сторону.

  # Problem 43.
  - id: influence
    kind: sheet
    name: {en: Influence, uk: Вплив чинника, ru: Влияние}
    title:
      en: Does a factor have a significant influence?
      uk: Суттєвість впливу чинника
      ru: Существенность влияния фактора
    keywords:
      en: significance reproducibility error chi-square temperature 43
      uk: помилка відтворюваності дослідів хі-квадрат температура 43
      ru: ошибка воспроизводимости опытов хи-квадрат температура 43
    purpose:
      en: >-
        A quantity was measured at several levels of a factor, with a known error of a repeated test. The factor matters
        if the results scatter more than that error can explain.
      uk: >-
        Величину виміряно за кількох рівнів чинника з відомою помилкою відтворення. Чинник суттєвий, якщо результати
        розсіюються сильніше, ніж може пояснити ця помилка.
      ru: >-
        Величина измерена при нескольких уровнях фактора с известной ошибкой воспроизведения. Фактор существенен, если
        результаты рассеиваются сильнее, чем может объяснить эта ошибка.
    help:
      en: >-
        If the factor does nothing, the sum of squared deviations, divided by the squared error, follows the χ² law with
        n − 1 degrees of freedom.


        The test ignores the order of the results. A steady trend is better found by regression.


        Self-study problems of the guide: 43.
      uk: >-
        Якщо чинник не впливає, сума квадратів відхилень, поділена на квадрат помилки, має розподіл χ² з n − 1 ступенями
        вільності.


        Критерій не враховує порядку результатів. Сталу тенденцію краще виявляє регресія.


        Задачі для самостійної роботи з посібника: 43.
      ru: >-
        Если фактор не влияет, сумма квадратов отклонений, делённая на квадрат ошибки, имеет распределение χ² с n − 1
        степенями свободы.


        Критерий не учитывает порядок результатов. Устойчивую тенденцию лучше выявляет регрессия.


        Задачи для самостоятельной работы из пособия: 43.
    inputs:
      values:
        kind: list
        symbol: x_i
        label: {en: Results, uk: Результати дослідів, ru: Результаты опытов}
        default: [0.16, 0.19, 0.18, 0.2, 0.21, 0.23]
      error:
        symbol: σ_0
        label: {en: Error of a repeated test, uk: Помилка відтворення, ru: Ошибка воспроизведения}
        range: (0, inf)
        default: 0.015
      alpha:
        symbol: α
        label: *practically-impossible-below
        range: (0, 1)
        hint: *event-less-likely
        default: 0.003
    lines:
      - require: count(values) >= 2
        blame: values
        otherwise:
          en: At least two values are needed.
          uk: Потрібно щонайменше два значення.
          ru: Нужно не менее двух значений.
      - {name: mean, symbol: x̄, formula: mean(values), label: *mean}
      - name: chi2
        symbol: χ^2
        formula: sum((values - mean)^2) / error^2
        label:
          en: Scatter relative to the error
          uk: Розсіювання відносно помилки
          ru: Рассеивание относительно ошибки
      - name: freedom
        symbol: ν
        formula: count(values) - 1
        label: {en: Degrees of freedom, uk: Кількість ступенів вільності, ru: Число степеней свободы}
      - name: critical
        symbol: {en: "χ_{cr}^2", uk: "χ_{кр}^2", ru: "χ_{кр}^2"}
        formula: chi2_quantile(1 - alpha, freedom)
        label: {en: Critical value, uk: Критичне значення, ru: Критическое значение}
      - when: chi2 > critical
        conclusion:
          en: "{chi2} exceeds {critical}: the error cannot explain the scatter, so the influence is significant."
          uk: "Значення {chi2} перевищує {critical}: помилка дослідів не пояснює розсіювання, отже вплив суттєвий."
          ru: >-
            Значение {chi2} превышает {critical}: ошибка опытов не объясняет рассеивания, значит, влияние существенно.
      - when: chi2 <= critical
        conclusion:
          en: >-
            {chi2} does not exceed {critical}: the error can explain the scatter, so the influence is not shown to be
            significant.
          uk: >-
            Значення {chi2} не перевищує {critical}: розсіювання можна пояснити помилкою дослідів, отже суттєвого впливу
            не виявлено.
          ru: >-
            Значение {chi2} не превышает {critical}: рассеивание можно объяснить ошибкой опытов, значит, существенное
            влияние не выявлено.
    headlines: [chi2, critical]
    questions:
      - question:
          en: How likely is such a scatter from the error alone?
          uk: Яка ймовірність такого розсіювання лише через помилку?
          ru: Какова вероятность такого рассеивания только из-за ошибки?
        answer:
          en: "{1 - chi2_cdf(chi2; freedom)}, against the threshold {alpha}."
          uk: "{1 - chi2_cdf(chi2; freedom)} за порога {alpha}."
          ru: "{1 - chi2_cdf(chi2; freedom)} при пороге {alpha}."
      - question:
          en: Why are there {freedom} degrees of freedom?
          uk: Чому ступенів вільності {freedom}?
          ru: Почему степеней свободы {freedom}?
        answer:
          en: One is spent on the mean, which comes from the same results.
          uk: Один витрачено на середнє, знайдене за тими самими результатами.
          ru: Одна израсходована на среднее, найденное по тем же результатам.

  # Problems 44 and 45.
  - id: regression
    kind: sheet
    name: {en: Regression, uk: Регресія, ru: Регрессия}
    title:
      en: Correlation and linear regression
      uk: Кореляція та лінійна регресія
      ru: Корреляция и линейная регрессия
    keywords:
      en: coefficient least squares dependence 44 45
      uk: коефіцієнт кореляції регресії найменші квадрати залежність 44 45
      ru: коэффициент корреляции регрессии наименьшие квадраты зависимость 44 45
    purpose:
      en: >-
        The correlation coefficient shows how closely paired values follow a straight line. The regression coefficient
        is the slope of that line.
      uk: >-
        Коефіцієнт кореляції показує, наскільки тісно пари значень тяжіють до прямої. Коефіцієнт регресії — це нахил
        цієї прямої.
      ru: >-
        Коэффициент корреляции показывает, насколько тесно пары значений тяготеют к прямой. Коэффициент регрессии — это
        наклон этой прямой.
    help:
      en: >-
        The least-squares line passes through the point of the two means and makes the sum of squared vertical
        deviations least.


        The correlation lies between −1 and 1. Near zero there is no linear link, though there may be another. A close
        link does not prove a cause.


        Self-study problems of the guide: 44, 45.
      uk: >-
        Пряма найменших квадратів проходить через точку двох середніх і мінімізує суму квадратів відхилень по вертикалі.


        Коефіцієнт кореляції лежить між −1 і 1. Поблизу нуля лінійного зв’язку немає, хоча можливий інший. Тісний
        зв’язок не доводить причинності.


        Задачі для самостійної роботи з посібника: 44, 45.
      ru: >-
        Прямая наименьших квадратов проходит через точку двух средних и минимизирует сумму квадратов отклонений по
        вертикали.


        Коэффициент корреляции лежит между −1 и 1. Вблизи нуля линейной связи нет, хотя возможна иная. Тесная связь не
        доказывает причинности.


        Задачи для самостоятельной работы из пособия: 44, 45.
    inputs:
      x:
        kind: list
        symbol: x_i
        label: {en: First quantity, uk: Перша величина, ru: Первая величина}
        default: [0, 10, 20, 30, 40, 50, 60, 70, 80]
      y:
        kind: list
        symbol: y_i
        label: {en: Second quantity, uk: Друга величина, ru: Вторая величина}
        default: [33.5, 37, 41.2, 46.1, 50, 52.9, 56.8, 64.3, 69.9]
    lines:
      - require: count(x) = count(y) and count(x) >= 3
        blame: y
        otherwise:
          en: Both lists must have the same number of values, and at least three.
          uk: В обох списках має бути однакова кількість значень, щонайменше три.
          ru: В обоих списках должно быть одинаковое число значений, не менее трёх.
      - require: largest(x) > smallest(x)
        blame: x
        otherwise:
          en: The values must not all be equal.
          uk: Значення не можуть бути всі однаковими.
          ru: Значения не могут быть все одинаковыми.
      - {name: mean_x, symbol: x̄, formula: mean(x), label: {en: Mean of `x`, uk: Середнє `x`, ru: Среднее `x`}}
      - {name: mean_y, symbol: ȳ, formula: mean(y), label: {en: Mean of `y`, uk: Середнє `y`, ru: Среднее `y`}}
      - name: sxx
        symbol: S_{xx}
        formula: sum((x - mean_x)^2)
        label:
          en: Sum of squared deviations of `x`
          uk: Сума квадратів відхилень `x`
          ru: Сумма квадратов отклонений `x`
      - name: syy
        symbol: S_{yy}
        formula: sum((y - mean_y)^2)
        label:
          en: Sum of squared deviations of `y`
          uk: Сума квадратів відхилень `y`
          ru: Сумма квадратов отклонений `y`
      - name: sxy
        symbol: S_{xy}
        formula: sum((x - mean_x) * (y - mean_y))
        label: {en: Sum of their products, uk: Сума добутків відхилень, ru: Сумма произведений отклонений}
      - name: r
        symbol: r
        formula: sxy / sqrt(sxx * syy)
        label: {en: Correlation coefficient, uk: Коефіцієнт кореляції, ru: Коэффициент корреляции}
      - name: slope
        symbol: b
        formula: sxy / sxx
        label: {en: Regression coefficient, uk: Коефіцієнт регресії, ru: Коэффициент регрессии}
      - name: intercept
        symbol: a
        formula: mean_y - slope * mean_x
        label: {en: Constant term, uk: Вільний член, ru: Свободный член}
      - chart: {en: The data and the regression line, uk: Дані та лінія регресії, ru: Данные и линия регрессии}
        over: u
        from: smallest(x)
        to: largest(x)
        x_label: "`x`"
        y_label: "`y`"
        series:
          - {y: y, x: x, style: points, label: {en: data, uk: дані, ru: данные}}
          - {y: intercept + slope * u, label: "`y` = `a` + `b`·`x`"}
      - conclusion:
          en: >-
            The regression line has the slope {slope} and the constant term {intercept}. The correlation coefficient is
            {r}, so the line explains {100 * r^2} % of the variance of `y`.
          uk: >-
            Лінія регресії має нахил {slope} і вільний член {intercept}. Коефіцієнт кореляції дорівнює {r}, тобто пряма
            пояснює {100 * r^2} % дисперсії `y`.
          ru: >-
            Линия регрессии имеет наклон {slope} и свободный член {intercept}. Коэффициент корреляции равен {r}, то есть
            прямая объясняет {100 * r^2} % дисперсии `y`.
    headlines: [r, slope, intercept]
    questions:
      - question: {en: "What does {slope} mean?", uk: "Що означає число {slope}?", ru: "Что означает число {slope}?"}
        answer:
          en: The mean change of `y` when `x` grows by one.
          uk: Середню зміну `y`, коли `x` зростає на одиницю.
          ru: Среднее изменение `y` при увеличении `x` на единицу.
      - question:
          en: Would other units change {r}?
          uk: Чи зміниться {r} в інших одиницях?
          ru: Изменится ли {r} в других единицах?
        answer:
          en: No. The correlation has no unit, unlike the slope.
          uk: Ні. На відміну від нахилу, коефіцієнт кореляції безрозмірний.
          ru: Нет. В отличие от наклона, коэффициент корреляции безразмерен.

  # Worked example 4 of section 2.1; problem 47.
  - id: poisson
    kind: sheet
    name: {en: Poisson, uk: Пуассон, ru: Пуассон}
    title: {en: Poisson’s formula, uk: Формула Пуассона, ru: Формула Пуассона}
    keywords:
      en: rare events defects per item 47
      uk: рідкісні події дефекти брак 47
      ru: редкие события дефекты брак 47
    purpose:
      en: >-
        Rare events follow Poisson’s law, whose only parameter is their expected number. That number comes from the
        trials, from observed counts, or is given.
      uk: >-
        Рідкісні події підпорядковуються закону Пуассона, єдиний параметр якого — їхня очікувана кількість. Її знаходять
        за випробуваннями, за спостереженнями або задають.
      ru: >-
        Редкие события подчиняются закону Пуассона, единственный параметр которого — их ожидаемое число. Его находят по
        испытаниям, по наблюдениям или задают.
    help:
      en: >-
        Poisson’s law is what Bernoulli’s becomes when the trials are many and the event is unlikely in each, with λ =
        np.


        Its mean and its variance both equal λ. Counts whose variance is far from their mean do not follow it.


        Self-study problems of the guide: 47.
      uk: >-
        Закон Пуассона — це границя закону Бернуллі, коли випробувань багато, а подія в кожному малоймовірна; при цьому
        λ = np.


        Його математичне сподівання і дисперсія дорівнюють λ. Якщо дисперсія спостережень далека від їх середнього,
        закон не підходить.


        Задачі для самостійної роботи з посібника: 47.
      ru: >-
        Закон Пуассона — это предел закона Бернулли, когда испытаний много, а событие в каждом маловероятно; при этом λ
        = np.


        Его математическое ожидание и дисперсия равны λ. Если дисперсия наблюдений далека от их среднего, закон не
        подходит.


        Задачи для самостоятельной работы из пособия: 47.
    inputs:
      given:
        label: {en: Given, uk: Задано, ru: Задано}
        show: false
        choices:
          - {id: trials, label: {en: trials, uk: випробування, ru: испытания}}
          - {id: counts, label: {en: observed counts, uk: спостереження, ru: наблюдения}}
          - {id: mean, label: {en: the mean, uk: середнє, ru: среднее}}
      n: {symbol: n, label: *number-trials, range: "[1, inf)", whole: true, when: given.trials, default: 200}
      p: {symbol: p, label: *probability-one-trial, range: "(0, 1)", when: given.trials, default: 0.02}
      counts:
        kind: list
        symbol: x_i
        label: {en: Events in each item, uk: Подій у кожному виробі, ru: Событий в каждом изделии}
        range: "[0, inf)"
        whole: true
        when: given.counts
        default: [1, 0, 2, 3, 0, 1, 2, 1, 0, 0]
      expected: {symbol: M, label: *expected-number-events, range: "(0, inf)", when: given.mean, default: 4}
      k: {symbol: k, label: *number-events, range: "[0, 100000]", whole: true, default: 5}
    lines:
      - name: mean
        symbol: λ
        formula: if(given.trials, n * p, if(given.counts, mean(counts), expected))
        range: (0, 100000]
        label: {en: Parameter of the law, uk: Параметр закону, ru: Параметр закона}
      - name: exactly
        symbol: P(k)
        formula: if(k <= 60 and mean <= 500, mean^k / factorial(k) * exp(-mean), poisson(k, mean))
        range: "[0, 1]"
        label: *probability-exactly
      - when: mean = 4 and k = 5
        note:
          en: For this example the guide prints 0.038. Its own formula gives 0.156.
          uk: Для цього прикладу в посібнику надруковано 0,038, хоча наведена там формула дає 0,156.
          ru: Для этого примера в пособии напечатано 0,038, хотя приведённая там формула даёт 0,156.
      - when: given.trials
        aside: true
        lines:
          - name: exact
            when: n <= 100000
            symbol: P_n(k)
            formula: binomial(k, n, p)
            label:
              en: The same by Bernoulli’s formula
              uk: Те саме за формулою Бернуллі
              ru: То же по формуле Бернулли
      - text:
          en: >-
            Below, `F_P`(`k`; `λ`) is Poisson’s distribution function: the sum of the terms from 0 to `k`.
          uk: >-
            Далі `F_P`(`k`; `λ`) — функція розподілу Пуассона, тобто сума доданків від 0 до `k`.
          ru: >-
            Далее `F_P`(`k`; `λ`) — функция распределения Пуассона, то есть сумма слагаемых от 0 до `k`.
      - {name: at_most, symbol: P(m≤k), formula: "poisson_cdf(k, mean)", range: "[0, 1]", label: *probability-most}
      - name: at_least
        symbol: P(m≥k)
        formula: if(k = 0, 1, if(k > mean + 5 * sqrt(mean), gamma_cdf(mean, k), 1 - at_most + exactly))
        range: "[0, 1]"
        label: *probability-least
      - when: mean <= 20
        lines:
          - {name: m, symbol: m, formula: "sequence(0, ceil(mean + 4 * sqrt(mean)))", internal: true}
          - {name: terms, symbol: P_i, formula: mean^m / factorial(m) * exp(-mean), show: false, label: *probability}
          - {table: *distribution-number-events, columns: [m, terms]}
          - {chart: *distribution-number-events, series: [{y: terms, x: m, style: bars}]}
      - {conclusion: *number-events-exactly}
    headlines: [exactly, at_most, at_least]
    questions:
      - *ask-add-up
      - question: {en: "What does λ = {mean} mean?", uk: "Що означає λ = {mean}?", ru: "Что означает λ = {mean}?"}
        answer:
          en: It is the mean number of events, and also their variance.
          uk: Це середня кількість подій і водночас її дисперсія.
          ru: Это среднее число событий и одновременно его дисперсия.

  # Problem 48.
  - id: dice
    kind: sheet
    name: {en: Two throws, uk: Два кидки, ru: Два броска}
    title: {en: The sum of two throws of a die, uk: Сума очок за два кидки кубика, ru: Сумма очков за два броска кубика}
    keywords:
      en: dice triangular distribution 48
      uk: гральний кубик трикутний розподіл 48
      ru: игральная кость треугольное распределение 48
    purpose:
      en: All pairs of faces are equally likely. Counting the pairs that give each sum gives its distribution.
      uk: Усі пари граней рівноймовірні. Підрахунок пар, що дають кожну суму, визначає її розподіл.
      ru: Все пары граней равновероятны. Подсчёт пар, дающих каждую сумму, определяет её распределение.
    help:
      en: >-
        The least and the greatest sum each come from one pair, and each step towards the middle adds a pair. So two
        flat distributions add up to a triangular one, a first step towards the normal law.


        Self-study problems of the guide: 48.
      uk: >-
        Найменшу й найбільшу суми дає лише одна пара, а кожен крок до середини додає ще одну. Тож сума двох рівномірних
        розподілів є трикутною, і це перший крок до нормального закону.


        Задачі для самостійної роботи з посібника: 48.
      ru: >-
        Наименьшую и наибольшую суммы даёт лишь одна пара, а каждый шаг к середине добавляет ещё одну. Поэтому сумма
        двух равномерных распределений треугольна, и это первый шаг к нормальному закону.


        Задачи для самостоятельной работы из пособия: 48.
    inputs:
      faces:
        symbol: n
        label: {en: Faces of the die, uk: Граней кубика, ru: Граней кубика}
        range: "[2, 50]"
        whole: true
        default: 6
    lines:
      - {name: s, symbol: s_i, formula: "sequence(2, 2 * faces)", internal: true}
      - name: ways
        symbol: m_i
        formula: faces - abs(s - faces - 1)
        label: {en: Pairs that give a sum, uk: "Кількість пар, що дають суму", ru: "Число пар, дающих сумму"}
      - {name: terms, symbol: P_i, formula: ways / faces^2, label: *probability}
      - name: cdf
        symbol: F_i
        formula: cumulative(terms)
        show: false
        label: &distribution-function {en: Distribution function, uk: Функція розподілу, ru: Функция распределения}
      - table: &distribution-sum {en: Distribution of the sum, uk: Розподіл суми, ru: Распределение суммы}
        columns: [s, ways, terms, cdf]
      - {chart: *distribution-sum, series: [{y: terms, x: s, style: bars}]}
      - {chart: *distribution-function, series: [{y: cdf, x: s, style: steps}]}
      - name: top
        symbol: P_{max}
        formula: 1 / faces
        label:
          en: Probability of the likeliest sum
          uk: Імовірність найімовірнішої суми
          ru: Вероятность наиболее вероятной суммы
      - conclusion:
          en: The distribution is triangular. The likeliest sum is {faces + 1}, with probability {top}.
          uk: Розподіл трикутний. Найімовірніша сума дорівнює {faces + 1}, її ймовірність — {top}.
          ru: Распределение треугольное. Наиболее вероятная сумма равна {faces + 1}, её вероятность — {top}.
    headlines: [top]
    questions:
      - question:
          en: Why is {faces + 1} the likeliest sum?
          uk: Чому сума {faces + 1} найімовірніша?
          ru: Почему сумма {faces + 1} наиболее вероятна?
        answer:
          en: Whatever the first throw gives, one face of the second completes it.
          uk: Хоч би що випало першого разу, одна з граней другого кидка доповнює його до цієї суми.
          ru: Что бы ни выпало в первый раз, одна из граней второго броска дополняет его до этой суммы.
      - question:
          en: Why is the distribution function a staircase?
          uk: Чому функція розподілу східчаста?
          ru: Почему функция распределения ступенчатая?
        answer:
          en: The sum takes only whole values, and the function jumps at each by its probability.
          uk: Сума набуває лише цілих значень, і в кожному з них функція зростає стрибком на його ймовірність.
          ru: Сумма принимает лишь целые значения, и в каждом из них функция возрастает скачком на его вероятность.

  # Problems 49, 51, 52, 54, 55 and 71.
  - id: normal
    kind: sheet
    name: {en: Normal law, uk: Нормальний, ru: Нормальный}
    title:
      en: Probabilities under the normal law
      uk: Імовірності за нормальним законом
      ru: Вероятности по нормальному закону
    keywords:
      en: Gauss Laplace tails tolerance limits 49 51 52 54 55 71
      uk: Гаусс функція Лапласа допуск межі 49 51 52 54 55 71
      ru: Гаусс функция Лапласа допуск пределы 49 51 52 54 55 71
    purpose:
      en: >-
        A normal quantity is fixed by its mean and its scatter. Its distribution function gives the probability of lying
        below, above or between limits.
      uk: >-
        Нормальну величину визначають її середнє та розсіювання. Функція розподілу дає ймовірність опинитися нижче межі,
        вище за неї або між двома межами.
      ru: >-
        Нормальную величину определяют её среднее и рассеивание. Функция распределения даёт вероятность оказаться ниже
        границы, выше неё или между двумя границами.
    help:
      en: >-
        A limit is turned into z, its distance from the mean in standard deviations. Φ(z) is the probability of lying
        below it.


        Here Φ is the distribution function, with Φ(0) = 0.5. Tables of Laplace’s function give Φ − 0.5, and those of
        the doubled function give 2Φ − 1.


        Self-study problems of the guide: 49, 51, 52, 54, 55, 71.
      uk: >-
        Межу переводять у z — її відстань від середнього в середніх квадратичних відхиленнях. Φ(z) — імовірність
        опинитися нижче за неї.


        Тут Φ — функція розподілу, Φ(0) = 0,5. Таблиці функції Лапласа дають Φ − 0,5, а подвоєної функції — 2Φ − 1.


        Задачі для самостійної роботи з посібника: 49, 51, 52, 54, 55, 71.
      ru: >-
        Границу переводят в z — её расстояние от среднего в средних квадратических отклонениях. Φ(z) — вероятность
        оказаться ниже неё.


        Здесь Φ — функция распределения, Φ(0) = 0,5. Таблицы функции Лапласа дают Φ − 0,5, а удвоенной функции — 2Φ − 1.


        Задачи для самостоятельной работы из пособия: 49, 51, 52, 54, 55, 71.
    inputs:
      event:
        label: {en: The value lies, uk: Величина лежить, ru: Величина лежит}
        show: false
        choices:
          - {id: between, label: {en: between limits, uk: між межами, ru: между границами}}
          - {id: below, label: {en: below, uk: нижче межі, ru: ниже границы}}
          - {id: above, label: {en: above, uk: вище межі, ru: выше границы}}
          - {id: near, label: {en: near the mean, uk: біля середнього, ru: около среднего}}
      mean: {symbol: x̄, label: *mean, default: 50.02}
      scatter:
        label: {en: Scatter given as, uk: Розсіювання задано як, ru: Рассеивание задано как}
        show: false
        choices: [{id: variance, label: {en: variance, uk: дисперсію, ru: дисперсия}}, {id: sd, label: σ}]
      variance: {symbol: D, label: *variance, range: "(0, inf)", when: scatter.variance, default: 0.0001}
      deviation: {symbol: σ, label: *standard-deviation, range: "(0, inf)", when: scatter.sd, default: 0.01}
      low:
        symbol: x_1
        label: &lower-limit {en: Lower limit, uk: Нижня межа, ru: Нижняя граница}
        when: event.between or event.above
        default: 50
      high:
        symbol: x_2
        label: &upper-limit {en: Upper limit, uk: Верхня межа, ru: Верхняя граница}
        when: event.between or event.below
        default: 50.03
      percent:
        symbol: δ
        label: {en: Deviation from the mean, uk: Відхилення від середнього, ru: Отклонение от среднего}
        unit: percent
        range: (0, inf)
        when: event.near
        default: 10
    variables:
      x: {symbol: x}
    lines:
      - when: event.between
        require: high > low
        blame: high
        otherwise:
          en: The upper limit must exceed the lower one, {low}.
          uk: Верхня межа має бути більшою за нижню ({low}).
          ru: Верхняя граница должна быть больше нижней ({low}).
      - {name: sd, when: scatter.variance, symbol: σ, formula: sqrt(variance), label: *standard-deviation}
      - {name: sd, when: scatter.sd, symbol: σ, formula: deviation, internal: true}
      - name: z_low
        symbol: z_1
        formula: (low - mean) / sd
        decimals: 3
        label: {en: Normalised lower limit, uk: Нормована нижня межа, ru: Нормированная нижняя граница}
      - name: z_high
        symbol: z_2
        formula: (high - mean) / sd
        decimals: 3
        label: {en: Normalised upper limit, uk: Нормована верхня межа, ru: Нормированная верхняя граница}
      - {name: z, symbol: z, formula: percent * abs(mean) / (100 * sd), decimals: 3, label: *normalised-deviation}
      - name: p
        when: event.between
        symbol: P(x_1<x<x_2)
        formula: if(z_low > 0, normal_cdf(-z_low) - normal_cdf(-z_high), normal_cdf(z_high) - normal_cdf(z_low))
        range: "[0, 1]"
        label: *probability
      - name: p
        when: event.below
        symbol: P(x<x_2)
        formula: normal_cdf(z_high)
        range: "[0, 1]"
        label: *probability
      - name: p
        when: event.above
        symbol: P(x>x_1)
        formula: normal_cdf(-z_low)
        range: "[0, 1]"
        label: *probability
      - {name: p, when: event.near, symbol: P, formula: 2 * normal_cdf(z) - 1, range: "[0, 1]", label: *probability}
      - chart: &probability-density {en: Probability density, uk: Щільність імовірності, ru: Плотность вероятности}
        over: x
        from: mean - 4 * sd
        to: mean + 4 * sd
        y_label: "`f(x)`"
        series: [{y: normal_density((x - mean) / sd) / sd}]
      - chart: *distribution-function
        over: x
        from: mean - 4 * sd
        to: mean + 4 * sd
        y_label: "`F(x)`"
        series: [{y: normal_cdf((x - mean) / sd)}]
      - when: event.between
        conclusion:
          en: The value lies between {low} and {high} with probability {p}.
          uk: Величина лежить між {low} і {high} з імовірністю {p}.
          ru: Величина лежит между {low} и {high} с вероятностью {p}.
      - when: event.below
        conclusion:
          en: The value is below {high} with probability {p}.
          uk: Величина менша за {high} з імовірністю {p}.
          ru: Величина меньше {high} с вероятностью {p}.
      - when: event.above
        conclusion:
          en: The value exceeds {low} with probability {p}.
          uk: Величина перевищує {low} з імовірністю {p}.
          ru: Величина превышает {low} с вероятностью {p}.
      - when: event.near
        conclusion:
          en: The value stays within {percent} of its mean with probability {p}.
          uk: Величина відхиляється від середнього не більше ніж на {percent} з імовірністю {p}.
          ru: Величина отклоняется от среднего не более чем на {percent} с вероятностью {p}.
    headlines: [p]
    questions:
      - question:
          en: Where on the plots is {p}?
          uk: Де на графіках видно ймовірність {p}?
          ru: Где на графиках видна вероятность {p}?
        answer:
          en: It is the area under the density over that range, or the rise of the distribution function across it.
          uk: Це площа під щільністю на цьому проміжку або приріст функції розподілу на ньому.
          ru: Это площадь под плотностью на этом промежутке или приращение функции распределения на нём.
      - question:
          en: Where do practically all values lie?
          uk: Де лежать практично всі значення?
          ru: Где лежат практически все значения?
        answer:
          en: 99.73 % of them are within {3 * sd} of the mean.
          uk: 99,73 % значень відхиляються від середнього не більше ніж на {3 * sd}.
          ru: 99,73 % значений отклоняются от среднего не более чем на {3 * sd}.

  # Problem 50.
  - id: weibull
    kind: sheet
    name: {en: Weibull law, uk: Вейбулл, ru: Вейбулл}
    title: {en: The Weibull–Gnedenko law, uk: Закон Вейбулла — Гнєденка, ru: Закон Вейбулла — Гнеденко}
    keywords:
      en: density distribution function plot 50
      uk: щільність функція розподілу графік Гніденко 50
      ru: плотность функция распределения график 50
    purpose:
      en: >-
        The law has a shape parameter and a scale parameter. Its density and distribution function are computed at one
        value and plotted.
      uk: >-
        Закон має параметри форми й масштабу. Його щільність і функцію розподілу обчислено в одній точці та зображено на
        графіках.
      ru: >-
        Закон имеет параметры формы и масштаба. Его плотность и функция распределения вычисляются в одной точке и
        строятся на графиках.
    help:
      en: >-
        With m = 1 this is the exponential law, and with m near 3.5 it is close to the normal one.


        The guide divides `x^m` by n. The more usual form divides x by a scale a, so n = `a^m`.


        Self-study problems of the guide: 50.
      uk: >-
        За m = 1 це експоненціальний закон, а за m близько 3,5 він наближається до нормального.


        У посібнику `x^m` ділять на n. У звичнішому записі x ділять на масштаб a, тобто n = `a^m`.


        Задачі для самостійної роботи з посібника: 50.
      ru: >-
        При m = 1 это экспоненциальный закон, а при m около 3,5 он близок к нормальному.


        В пособии `x^m` делят на n. В более привычной записи x делят на масштаб a, то есть n = `a^m`.


        Задачи для самостоятельной работы из пособия: 50.
    inputs:
      m:
        symbol: m
        label: {en: Shape parameter, uk: Параметр форми, ru: Параметр формы}
        range: "[0.2, 30]"
        default: 2
      n:
        symbol: n
        label: {en: Scale parameter, uk: Параметр масштабу, ru: Параметр масштаба}
        range: (0, inf)
        default: 3
      x: {symbol: x, label: {en: Value, uk: Значення, ru: Значение}, range: "(0, inf)", default: 1}
    lines:
      - {name: density, symbol: f(x), formula: m / n * x^(m - 1) * exp(-x^m / n), label: *probability-density}
      - {name: cdf, symbol: F(x), formula: 1 - exp(-x^m / n), range: "[0, 1]", label: *distribution-function}
      - {name: mean, symbol: x̄, formula: n^(1 / m) * gamma(1 + 1 / m), label: *mean}
      - {name: end, symbol: x, formula: (6 * n)^(1 / m), internal: true}
      - {chart: *probability-density, over: x, from: 0, to: end, series: [{y: density}]}
      - {chart: *distribution-function, over: x, from: 0, to: end, series: [{y: cdf}]}
      - conclusion:
          en: The mean is {mean}. The quantity is below {x} with probability {cdf}.
          uk: Середнє значення дорівнює {mean}. Величина менша за {x} з імовірністю {cdf}.
          ru: Среднее значение равно {mean}. Величина меньше {x} с вероятностью {cdf}.
    headlines: [cdf, density, mean]
    questions:
      - question:
          en: What does `m` = {m} say about the failure rate?
          uk: Що говорить `m` = {m} про інтенсивність відмов?
          ru: Что говорит `m` = {m} об интенсивности отказов?
        answer:
          en: The rate rises if `m` > 1, is constant if `m` = 1, and falls if `m` < 1.
          uk: Інтенсивність зростає за `m` > 1, стала за `m` = 1 і спадає за `m` < 1.
          ru: Интенсивность растёт при `m` > 1, постоянна при `m` = 1 и снижается при `m` < 1.
      - question:
          en: What is `F(x)` at `x` = {n^(1 / m)}?
          uk: Чому дорівнює `F(x)` за `x` = {n^(1 / m)}?
          ru: Чему равна `F(x)` при `x` = {n^(1 / m)}?
        answer:
          en: 0.632, whatever the shape, since the exponent is −1 there.
          uk: 0,632 за будь-якої форми, бо показник експоненти там дорівнює −1.
          ru: 0,632 при любой форме, так как показатель экспоненты там равен −1.

  # Problems 56 to 59.
  - id: safety
    kind: sheet
    name: {en: Safety factor, uk: Запас міцності, ru: Запас прочн.}
    title:
      en: Safety factor for a scattered strength
      uk: Запас міцності з урахуванням розсіювання
      ru: Запас прочности с учётом рассеивания
    keywords:
      en: ultimate strength allowed stress breakage 56 57 58 59
      uk: границя міцності допустиме напруження поломки 56 57 58 59
      ru: предел прочности допускаемое напряжение поломки 56 57 58 59
    purpose:
      en: >-
        A material’s strength scatters normally, and a part breaks if it falls below the working stress. This ties the
        safety factor to the probability of breakage.
      uk: >-
        Границя міцності матеріалу розсіюється за нормальним законом, і деталь ламається, якщо вона нижча за робоче
        напруження. Це пов’язує запас міцності з імовірністю поломки.
      ru: >-
        Предел прочности материала рассеивается по нормальному закону, и деталь ломается, если он ниже рабочего
        напряжения. Это связывает запас прочности с вероятностью поломки.
    help:
      en: >-
        The safety factor is the mean strength over the working stress. What protects the part is that gap measured in
        standard deviations, so one factor is safe for a uniform material and unsafe for an uneven one.


        To find the variance or the mean strength, clear it and give the safety factor as the result.


        Self-study problems of the guide: 56–59.
      uk: >-
        Запас міцності — це відношення середньої границі міцності до робочого напруження. Деталь захищає їхня різниця,
        виміряна в середніх квадратичних відхиленнях, тому той самий запас достатній для однорідного матеріалу й замалий
        для неоднорідного.


        Щоб знайти дисперсію чи середню міцність, очистьте її поле й задайте запас міцності як результат.


        Задачі для самостійної роботи з посібника: 56–59.
      ru: >-
        Запас прочности — это отношение среднего предела прочности к рабочему напряжению. Деталь защищает их разность,
        измеренная в средних квадратических отклонениях, поэтому один и тот же запас достаточен для однородного
        материала и мал для неоднородного.


        Чтобы найти дисперсию или среднюю прочность, очистите её поле и задайте запас прочности как результат.


        Задачи для самостоятельной работы из пособия: 56–59.
    inputs:
      find:
        label: &find {en: Find, uk: Знайти, ru: Найти}
        show: false
        choices: &options-factor
          - {id: factor, label: {en: the safety factor, uk: запас міцності, ru: запас прочности}}
          - {id: risk, label: {en: the breakage, uk: імовірність поломки, ru: вероятность поломки}}
      strength:
        symbol: R̄
        label: &mean-strength {en: Mean strength, uk: Середня границя міцності, ru: Средний предел прочности}
        unit: MPa
        range: (0, inf)
        default: 588
      variance: {symbol: D, label: *variance, unit: *mpa, range: "(0, inf)", default: 24.01}
      allowed_risk:
        symbol: Q
        label: &allowed-probability-breakage
          en: Allowed probability of breakage
          uk: Допустима ймовірність поломки
          ru: Допустимая вероятность поломки
        range: (0, 0.5)
        when: find.factor
        default: 0.001
      chosen:
        symbol: K
        label: &chosen-safety-factor
          en: Chosen safety factor
          uk: Призначений запас міцності
          ru: Назначенный запас прочности
        range: (0, inf)
        when: find.risk
        default: 3
    lines:
      - {name: sd, symbol: σ, formula: sqrt(variance), unit: MPa, label: *standard-deviation}
      - when: find.factor
        lines:
          - name: quantile
            symbol: z
            formula: normal_quantile(1 - allowed_risk)
            label: &quantile-normal-law
              en: Quantile of the normal law
              uk: Квантиль нормального закону
              ru: Квантиль нормального закона
          - require: strength > quantile * sd
            blame: variance
            otherwise:
              en: With so much scatter no stress is safe enough. Check the variance and the mean strength.
              uk: >-
                За такого розсіювання жодне напруження не є достатньо безпечним. Перевірте дисперсію та середню
                міцність.
              ru: >-
                При таком рассеивании никакое напряжение не является достаточно безопасным. Проверьте дисперсию и
                среднюю прочность.
          - name: stress
            symbol: S
            formula: strength - quantile * sqrt(variance)
            unit: MPa
            label: &allowed-stress {en: Allowed stress, uk: Допустиме напруження, ru: Допускаемое напряжение}
          - name: factor
            symbol: K
            formula: strength / stress
            label: &safety-factor {en: Safety factor, uk: Запас міцності, ru: Запас прочности}
      - when: find.risk
        lines:
          - {name: stress, symbol: S, formula: strength / chosen, unit: MPa, label: *allowed-stress}
          - {name: z, symbol: z, formula: (strength - stress) / sd, label: *normalised-deviation}
          - name: risk
            symbol: Q
            formula: normal_cdf(-z)
            range: "[0, 1]"
            label: &probability-breakage {en: Probability of breakage, uk: Імовірність поломки, ru: Вероятность поломки}
      - when: find.factor
        conclusion: &keep-probability-breakage
          en: To keep the probability of breakage at {allowed_risk}, the safety factor must be at least {factor}.
          uk: Щоб імовірність поломки не перевищила {allowed_risk}, запас міцності має бути не менше {factor}.
          ru: Чтобы вероятность поломки не превысила {allowed_risk}, запас прочности должен быть не менее {factor}.
      - when: find.risk and z <= 6
        conclusion: &safety-factor-parts
          en: With the safety factor {chosen}, {100 * risk} % of the parts are expected to break.
          uk: За запасу міцності {chosen} очікується {100 * risk} % поломок.
          ru: При запасе прочности {chosen} ожидается {100 * risk} % поломок.
      - when: find.risk and z > 6
        conclusion: &safety-factor-margin
          en: >-
            With the safety factor {chosen} the margin is {z} standard deviations, so breakage is practically
            impossible.
          uk: >-
            За запасу міцності {chosen} резерв становить {z} середнього квадратичного відхилення, тому поломки практично
            неможливі.
          ru: >-
            При запасе прочности {chosen} резерв составляет {z} среднего квадратического отклонения, поэтому поломки
            практически невозможны.
    headlines: [stress, factor, risk]
    questions:
      - question:
          en: What does `z` = {(strength - stress) / sd} mean?
          uk: Що означає `z` = {(strength - stress) / sd}?
          ru: Что означает `z` = {(strength - stress) / sd}?
        answer:
          en: The working stress, {stress}, lies that many standard deviations below the mean strength.
          uk: На стільки середніх квадратичних відхилень робоче напруження {stress} нижче за середню міцність.
          ru: На столько средних квадратических отклонений рабочее напряжение {stress} ниже средней прочности.
      - question:
          en: What does this calculation leave out?
          uk: Чого не враховує цей розрахунок?
          ru: Чего не учитывает этот расчёт?
        answer:
          en: The scatter of the load, and any departure of the far tail from the normal law.
          uk: Розсіювання навантаження та відхилення далекого хвоста розподілу від нормального закону.
          ru: Рассеивание нагрузки и отклонение дальнего хвоста распределения от нормального закона.

  # Problems 60 to 62.
  - id: springs
    kind: sheet
    name: {en: Sets of parts, uk: Комплекти, ru: Комплекты}
    title:
      en: Scatter of sets of equal parts
      uk: Розсіювання комплектів однакових деталей
      ru: Рассеивание комплектов одинаковых деталей
    keywords:
      en: springs stiffness clutch discs sum of random values 60 61 62
      uk: пружини жорсткість диски зчеплення сума величин 60 61 62
      ru: пружины жёсткость диски сцепления сумма величин 60 61 62
    purpose:
      en: >-
        The stiffness of a spring scatters within a tolerance, and a disc holds several springs. Two discs differ much
        less than two springs do.
      uk: >-
        Жорсткість пружини розсіюється в межах допуску, а диск містить кілька пружин. Два диски відрізняються значно
        менше, ніж дві пружини.
      ru: >-
        Жёсткость пружины рассеивается в пределах допуска, а диск содержит несколько пружин. Два диска различаются
        гораздо меньше, чем две пружины.
    help:
      en: >-
        The tolerance is read as plus or minus so many percent, beyond which a spring is practically impossible.
        Variances of independent parts add, so the relative scatter of a set of n is √n times smaller, and that of the
        difference of two sets is √2 times larger again.


        Self-study problems of the guide: 60–62.
      uk: >-
        Допуск розуміють як плюс-мінус стільки-то відсотків, вихід за які практично неможливий. Дисперсії незалежних
        деталей додаються, тому відносне розсіювання комплекту з n деталей у √n разів менше, а різниці двох комплектів —
        ще в √2 разів більше.


        Задачі для самостійної роботи з посібника: 60–62.
      ru: >-
        Допуск понимается как плюс-минус столько-то процентов, выход за которые практически невозможен. Дисперсии
        независимых деталей складываются, поэтому относительное рассеивание комплекта из n деталей в √n раз меньше, а
        разности двух комплектов — ещё в √2 раз больше.


        Задачи для самостоятельной работы из пособия: 60–62.
    inputs:
      tolerance:
        symbol: δ
        label: {en: "Tolerance of a part, ±", uk: "Допуск деталі, ±", ru: "Допуск детали, ±"}
        unit: percent
        range: (0, inf)
        default: 10
      alpha:
        symbol: α
        label: *practically-impossible-below
        range: (0, 1)
        hint: *event-less-likely
        default: 0.003
      n:
        symbol: n
        label: {en: Parts in a set, uk: Деталей у комплекті, ru: Деталей в комплекте}
        range: "[1, inf)"
        whole: true
        default: 8
      difference:
        symbol: Δ
        label: {en: Difference between two sets, uk: Різниця двох комплектів, ru: Разность двух комплектов}
        unit: percent
        range: (0, inf)
        default: 5
    lines:
      - {name: z, symbol: z, formula: normal_quantile(1 - alpha / 2), label: *quantile-normal-law}
      - name: sd
        symbol: σ
        formula: tolerance / z
        unit: percent
        label: {en: Standard deviation of a part, uk: Відхилення для однієї деталі, ru: Отклонение для одной детали}
      - name: sd_difference
        symbol: σ_Δ
        formula: sd * sqrt(2 / n)
        unit: percent
        label:
          en: The same for the difference of two sets
          uk: Відхилення для різниці двох комплектів
          ru: Отклонение для разности двух комплектов
      - name: limit
        symbol: Δ_{max}
        formula: z * sd_difference
        unit: percent
        label: {en: Practical limit of the difference, uk: Практична межа різниці, ru: Практический предел разности}
      - name: beyond
        symbol: P(>Δ)
        formula: 2 * normal_cdf(-difference / sd_difference)
        range: "[0, 1]"
        label:
          en: Probability of a larger difference
          uk: Імовірність більшої різниці
          ru: Вероятность большей разности
      - name: within
        symbol: P(≤Δ)
        formula: 1 - beyond
        range: "[0, 1]"
        label:
          en: Probability of a smaller difference
          uk: Імовірність меншої різниці
          ru: Вероятность меньшей разности
      - conclusion:
          en: >-
            Two sets practically differ by no more than {limit}. They differ by more than {difference} with probability
            {beyond}.
          uk: >-
            Два комплекти практично відрізняються не більше ніж на {limit}. Імовірність різниці понад {difference}
            дорівнює {beyond}.
          ru: >-
            Два комплекта практически различаются не более чем на {limit}. Вероятность разности свыше {difference} равна
            {beyond}.
    headlines: [limit, beyond]
    questions:
      - question:
          en: Could two sets differ by {2 * tolerance} %?
          uk: Чи можуть два комплекти відрізнятися на {2 * tolerance} %?
          ru: Могут ли два комплекта различаться на {2 * tolerance} %?
        answer:
          en: Only if all the parts of one were at the upper limit and all those of the other at the lower.
          uk: Лише якщо всі деталі одного будуть на верхній межі, а всі деталі другого — на нижній.
          ru: Только если все детали одного окажутся на верхней границе, а все детали другого — на нижней.
      - question:
          en: How can {limit} be halved?
          uk: Як удвічі зменшити межу {limit}?
          ru: Как вдвое уменьшить предел {limit}?
        answer:
          en: By half the tolerance, or by four times as many parts.
          uk: Удвічі зменшити допуск або вчетверо збільшити кількість деталей.
          ru: Вдвое уменьшить допуск или вчетверо увеличить число деталей.

  # Problems 63 to 65 and 72 to 75.
  - id: mean_interval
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
        choices: &options-confidence
          - {id: confidence, label: {en: the confidence, uk: довірчу ймовірність, ru: доверительную вероятность}}
          - {id: interval, label: {en: the interval, uk: інтервал, ru: интервал}}
          - {id: size, label: &sample-size-2 {en: the sample size, uk: обсяг вибірки, ru: объём выборки}}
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
        label: &confidence {en: Confidence, uk: Довірча ймовірність, ru: Доверительная вероятность}
        range: (0.5, 1)
        when: not find.confidence
        default: 0.9
      percent:
        symbol: δ
        label: &allowed-deviation {en: Allowed deviation, uk: Допустиме відхилення, ru: Допустимое отклонение}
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
        label: &standard-error {en: Standard error, uk: Стандартна похибка, ru: Стандартная ошибка}
      - when: find.confidence
        lines:
          - {name: z, symbol: z, formula: margin / error, decimals: 3, label: *normalised-deviation}
          - name: confidence
            symbol: β
            formula: if(claim.below or claim.above, normal_cdf(z), 2 * normal_cdf(z) - 1)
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
            label: &half-width-interval
              en: Half-width of the interval
              uk: Півширина інтервалу
              ru: Полуширина интервала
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
            label: &sample-size-before
              en: Sample size before rounding
              uk: Обсяг вибірки до округлення
              ru: Объём выборки до округления
          - name: size
            symbol: n
            formula: ceil(raw)
            label: &sample-size-needed
              en: Sample size needed
              uk: Потрібний обсяг вибірки
              ru: Необходимый объём выборки
          - when: size < 10
            note:
              en: So small a sample is enough only if the variance is known beforehand.
              uk: Такої малої вибірки досить, лише якщо дисперсія відома заздалегідь.
              ru: Столь малой выборки достаточно, только если дисперсия известна заранее.
      - when: find.confidence and z <= 6
        conclusion: &claim-holds-confidence
          en: The claim holds with confidence {confidence}.
          uk: Твердження справедливе з довірчою ймовірністю {confidence}.
          ru: Утверждение справедливо с доверительной вероятностью {confidence}.
      - when: find.confidence and z > 6
        conclusion: &margin-standard-errors
          en: The margin is {z} standard errors, so the claim is practically certain.
          uk: Запас становить {z} стандартної похибки, тому твердження практично достовірне.
          ru: Запас составляет {z} стандартной ошибки, поэтому утверждение практически достоверно.
      - when: find.interval
        conclusion: &confidence-true-value
          en: With confidence {beta} the true value lies between {low} and {high}.
          uk: З довірчою ймовірністю {beta} істинне значення лежить між {low} і {high}.
          ru: С доверительной вероятностью {beta} истинное значение лежит между {low} и {high}.
      - when: find.size
        conclusion: &confidence-number-trials
          en: For the confidence {beta} the number of trials must be at least {size}.
          uk: Для довірчої ймовірності {beta} кількість дослідів має бути не менше {size}.
          ru: Для доверительной вероятности {beta} число опытов должно быть не менее {size}.
    headlines: [confidence, half, size]
    questions: &questions-mean
      - question: {en: "What does `z` = {z} mean?", uk: "Що означає `z` = {z}?", ru: "Что означает `z` = {z}?"}
        answer:
          en: >-
            It is the distance from the estimate to the limit, in standard errors. The larger it is, the higher the
            confidence.
          uk: Це відстань від оцінки до межі в стандартних похибках. Що вона більша, то вища довірча ймовірність.
          ru: >-
            Это расстояние от оценки до границы в стандартных ошибках. Чем оно больше, тем выше доверительная
            вероятность.
      - &ask-many-more
        question:
          en: How many more trials halve the interval?
          uk: У скільки разів більше дослідів потрібно, щоб удвічі звузити інтервал?
          ru: Во сколько раз больше опытов нужно, чтобы вдвое сузить интервал?
        answer:
          en: Four times as many, since the error falls as the root of their number.
          uk: Учетверо, бо похибка спадає як корінь із кількості дослідів.
          ru: Вчетверо, так как ошибка убывает как корень из числа опытов.

  # Problems 66 to 68.
  - id: proportion
    kind: sheet
    name: {en: Share interval, uk: Оцінка частки, ru: Оценка доли}
    title:
      en: Confidence interval of a probability
      uk: Довірчий інтервал для ймовірності
      ru: Доверительный интервал для вероятности
    keywords:
      en: frequency share proportion number of trials 66 67 68
      uk: частота частка кількість дослідів 66 67 68
      ru: частота доля число опытов 66 67 68
    purpose:
      en: >-
        A frequency found in trials differs from the true probability by a random error. Any two of the confidence, the
        deviation and the number of trials give the third.
      uk: >-
        Частота, знайдена в дослідах, відрізняється від істинної ймовірності на випадкову похибку. Будь-які дві з трьох
        величин (довірча ймовірність, відхилення, кількість дослідів) визначають третю.
      ru: >-
        Частота, найденная в опытах, отличается от истинной вероятности на случайную ошибку. Любые две из трёх величин
        (доверительная вероятность, отклонение, число опытов) определяют третью.
    help:
      en: >-
        In n trials a frequency has the variance p(1 − p)/n and is nearly normal, provided that both outcomes are
        expected at least five times or so. For limits such as 0.72…0.88, the frequency is their middle and the
        deviation is half their distance.


        Self-study problems of the guide: 66–68.
      uk: >-
        У n дослідах частота має дисперсію p(1 − p)/n і розподілена майже нормально, якщо обидва наслідки очікуються
        хоча б по п’ять разів. Для меж на зразок 0,72…0,88 частота — це їхня середина, а відхилення — половина відстані
        між ними.


        Задачі для самостійної роботи з посібника: 66–68.
      ru: >-
        В n опытах частота имеет дисперсию p(1 − p)/n и распределена почти нормально, если оба исхода ожидаются хотя бы
        по пять раз. Для границ вида 0,72…0,88 частота — это их середина, а отклонение — половина расстояния между ними.


        Задачи для самостоятельной работы из пособия: 66–68.
    inputs:
      find: {label: *find, show: false, choices: *options-confidence, default: interval}
      p: {symbol: p, label: *frequency, range: "(0, 1)", default: 0.8}
      n: {symbol: n, label: *number-trials, range: "[1, inf)", whole: true, when: not find.size, default: 900}
      beta: {symbol: β, label: *confidence, range: "(0, 1)", when: not find.confidence, default: 0.95}
      deviation: {symbol: ε, label: *allowed-deviation, range: "(0, 1)", when: not find.interval, default: 0.08}
    lines:
      - when: find.confidence
        text:
          en: >-
            The claim is that the true probability differs from {p} by no more than {deviation}.
          uk: >-
            Перевіряється твердження, що істинна ймовірність відрізняється від {p} не більше ніж на {deviation}.
          ru: >-
            Проверяется утверждение, что истинная вероятность отличается от {p} не более чем на {deviation}.
      - {name: error, symbol: σ_p, formula: sqrt(p * (1 - p) / n), label: *standard-error}
      - when: find.confidence
        lines:
          - {name: z, symbol: z, formula: deviation / error, label: *normalised-deviation}
          - {name: confidence, symbol: β, formula: 2 * normal_cdf(z) - 1, range: "[0, 1]", label: *confidence}
      - name: z
        when: not find.confidence
        symbol: z
        formula: normal_quantile((1 + beta) / 2)
        label: *quantile-normal-law
      - when: find.interval
        lines:
          - {name: half, symbol: ε, formula: z * error, label: *half-width-interval}
          - {name: low, symbol: p_1, formula: "if(half < p, p - half, 0)", label: *lower-limit}
          - {name: high, symbol: p_2, formula: "if(p + half < 1, p + half, 1)", label: *upper-limit}
      - when: find.size
        lines:
          - {name: raw, symbol: n_0, formula: z^2 * p * (1 - p) / deviation^2, label: *sample-size-before}
          - {name: size, symbol: n, formula: ceil(raw), label: *sample-size-needed}
      - when: if(find.size, size, n) * min(p, 1 - p) < 5
        warning:
          en: One of the outcomes is expected fewer than five times, so the normal law is a rough approximation here.
          uk: Один із наслідків очікується менше п’яти разів, тому нормальний закон тут є грубим наближенням.
          ru: Один из исходов ожидается менее пяти раз, поэтому нормальный закон здесь является грубым приближением.
      - {when: find.confidence and z <= 6, conclusion: *claim-holds-confidence}
      - {when: find.confidence and z > 6, conclusion: *margin-standard-errors}
      - {when: find.interval, conclusion: *confidence-true-value}
      - {when: find.size, conclusion: *confidence-number-trials}
    headlines: [confidence, low, high, size]
    questions: *questions-mean

  # Problems 69 and 70.
  - id: zero_failure
    kind: sheet
    name: {en: No failures, uk: Без відмов, ru: Без отказов}
    title: {en: Trials without a failure, uk: Випробування без відмов, ru: Испытания без отказов}
    keywords:
      en: zero failures success run upper bound defective 69 70
      uk: нуль відмов верхня межа брак 69 70
      ru: ноль отказов верхняя граница брак 69 70
    purpose:
      en: >-
        Trials in which nothing fails do not show that nothing can. They bound the defective share from above, with some
        confidence.
      uk: >-
        Випробування без жодної відмови не доводять, що відмов не буває. Вони обмежують частку браку зверху з певною
        довірчою ймовірністю.
      ru: >-
        Испытания без единого отказа не доказывают, что отказов не бывает. Они ограничивают долю брака сверху с
        некоторой доверительной вероятностью.
    help:
      en: >-
        If the defective share were q, all n units would pass with probability (1 − q)ⁿ. The bound is the q at which
        this falls to 1 − β. At a confidence of 0.95 it is close to 3/n.


        Self-study problems of the guide: 69, 70.
      uk: >-
        Якби частка браку дорівнювала q, усі n виробів витримали б випробування з імовірністю (1 − q)ⁿ. Межею є таке q,
        за якого вона спадає до 1 − β. За довірчої ймовірності 0,95 межа близька до 3/n.


        Задачі для самостійної роботи з посібника: 69, 70.
      ru: >-
        Если бы доля брака равнялась q, все n изделий выдержали бы испытания с вероятностью (1 − q)ⁿ. Границей служит
        такое q, при котором она падает до 1 − β. При доверительной вероятности 0,95 граница близка к 3/n.


        Задачи для самостоятельной работы из пособия: 69, 70.
    inputs:
      find:
        label: *find
        show: false
        choices:
          - {id: share, label: {en: the defective share, uk: частку браку, ru: долю брака}}
          - {id: size, label: *sample-size-2}
      n: {symbol: n, label: *number-trials, range: "[1, inf)", whole: true, when: find.share, default: 100}
      allowed: {symbol: q, label: *allowed-defective-share, range: "(0, 1)", when: find.size, default: 0.01}
      beta: {symbol: β, label: *confidence, range: "(0, 1)", default: 0.95}
    lines:
      - name: share
        symbol: q
        formula: 1 - (1 - beta)^(1 / n)
        range: "[0, 1]"
        label: {en: Largest defective share, uk: Найбільша частка браку, ru: Наибольшая доля брака}
      - {name: raw, symbol: n_0, formula: ln(1 - beta) / ln(1 - allowed), label: *sample-size-before}
      - {name: size, symbol: n, formula: ceil(raw), label: *sample-size-needed}
      - conclusion:
          en: With confidence {beta} the defective share does not exceed {100 * share} %.
          uk: З довірчою ймовірністю {beta} частка браку не перевищує {100 * share} %.
          ru: С доверительной вероятностью {beta} доля брака не превышает {100 * share} %.
      - {when: find.size, conclusion: *confidence-number-trials}
    headlines: [share, size]
    questions:
      - question:
          en: Why is the defective share not simply zero?
          uk: Чому частка браку не дорівнює просто нулю?
          ru: Почему доля брака не равна просто нулю?
        answer:
          en: A batch at the bound would still pass without a failure with probability {1 - beta}.
          uk: Партія з граничною часткою браку все одно пройшла б випробування без відмов з імовірністю {1 - beta}.
          ru: Партия с граничной долей брака всё равно прошла бы испытания без отказов с вероятностью {1 - beta}.
      - question:
          en: What if one unit fails?
          uk: Що буде, якщо один виріб відмовить?
          ru: Что будет, если одно изделие откажет?
        answer:
          en: This formula no longer holds. Bernoulli’s formula then gives a higher bound.
          uk: Ця формула стане непридатною. Тоді межу знаходять за формулою Бернуллі, і вона вища.
          ru: Эта формула станет неприменимой. Тогда границу находят по формуле Бернулли, и она выше.

  # Worked example 2 of section 2.4.
  - id: sample_size
    kind: sheet
    name: *sample-size
    title: {en: How many units to test, uk: Визначення обсягу випробувань, ru: Определение объёма испытаний}
    keywords:
      en: relative accuracy finite fleet variation
      uk: відносна точність скінченний парк варіація кількість
      ru: относительная точность конечный парк вариация количество
    purpose:
      en: >-
        The scatter of an indicator and the accuracy wanted fix how many units must be tested. A small fleet needs
        fewer.
      uk: >-
        Розсіювання показника та потрібна точність визначають, скільки об’єктів слід випробувати. Для невеликого парку
        їх потрібно менше.
      ru: >-
        Рассеивание показателя и требуемая точность определяют, сколько объектов следует испытать. Для небольшого парка
        их нужно меньше.
    help:
      en: >-
        The relative error of a mean is z·V/√n, which gives n. When the sample is a noticeable part of the fleet, less
        is left unknown, and n shrinks.


        The guide reads both numbers off a table and a chart, rounded down. Rounding up keeps the accuracy.
      uk: >-
        Відносна похибка середнього дорівнює z·V/√n, звідки й знаходять n. Якщо вибірка становить помітну частину парку,
        невідомого лишається менше, і n зменшується.


        У посібнику обидва числа беруть із таблиці та графіка з округленням униз. Округлення вгору гарантує точність.
      ru: >-
        Относительная ошибка среднего равна z·V/√n, откуда и находят n. Если выборка составляет заметную часть парка,
        неизвестного остаётся меньше, и n уменьшается.


        В пособии оба числа берут из таблицы и графика с округлением вниз. Округление вверх гарантирует точность.
    inputs:
      variation:
        symbol: V
        label: {en: Coefficient of variation, uk: Коефіцієнт варіації, ru: Коэффициент вариации}
        range: (0, inf)
        default: 0.2
      accuracy:
        symbol: δ
        label: {en: Relative accuracy, uk: Відносна точність, ru: Относительная точность}
        range: (0, 1)
        default: 0.05
      beta: {symbol: β, label: *confidence, range: "(0, 1)", default: 0.95}
      fleet:
        symbol: N
        label: {en: Units in the fleet, uk: Об’єктів у парку, ru: Объектов в парке}
        range: "[1, inf)"
        whole: true
        default: 100
    lines:
      - {name: z, symbol: z, formula: normal_quantile((1 + beta) / 2), label: *quantile-normal-law}
      - name: unlimited
        symbol: n_0
        formula: (z * variation / accuracy)^2
        label:
          en: Sample for an unlimited fleet
          uk: Обсяг для необмеженого парку
          ru: Объём для неограниченного парка
      - name: finite
        symbol: n_N
        formula: unlimited / (1 + unlimited / fleet)
        label: {en: Sample for this fleet, uk: Обсяг для заданого парку, ru: Объём для заданного парка}
      - {name: size, symbol: n, formula: ceil(finite), label: *sample-size-needed}
      - when: variation = 0.2 and accuracy = 0.05 and beta = 0.95 and fleet = 100
        note:
          en: >-
            The guide’s example prints δ = 0 for 0.05, and rounds down to 61 and 38. To be sure of the accuracy they are
            rounded up, to 62 and 39.
          uk: >-
            У прикладі посібника надруковано δ = 0 замість 0,05, а результати округлено вниз, до 61 і 38. Щоб
            гарантувати точність, їх округлюють угору, до 62 і 39.
          ru: >-
            В примере пособия напечатано δ = 0 вместо 0,05, а результаты округлены вниз, до 61 и 38. Чтобы гарантировать
            точность, их округляют вверх, до 62 и 39.
      - conclusion:
          en: >-
            For the accuracy {accuracy} at the confidence {beta}, {size} of the {fleet} units must be tested
            ({floor(finite)} if rounded down).
          uk: >-
            Для точності {accuracy} за довірчої ймовірності {beta} із {fleet} об’єктів потрібно випробувати {size} (з
            округленням униз — {floor(finite)}).
          ru: >-
            Для точности {accuracy} при доверительной вероятности {beta} из {fleet} объектов нужно испытать {size} (с
            округлением вниз — {floor(finite)}).
    headlines: [unlimited, finite, size]
    questions:
      - *ask-many-more
      - question:
          en: Why is {finite} less than {unlimited}?
          uk: Чому {finite} менше за {unlimited}?
          ru: Почему {finite} меньше, чем {unlimited}?
        answer:
          en: Only the untested part of the fleet is uncertain. Testing it all would leave no error.
          uk: Невизначеною лишається тільки невипробувана частина парку. Якщо випробувати весь парк, похибки не буде.
          ru: Неопределённой остаётся только неиспытанная часть парка. Если испытать весь парк, ошибки не будет.

  # Problems 76 and 77.
  - id: strength
    kind: sheet
    name: {en: "Load, strength", uk: Навантаження, ru: Нагрузка}
    title: {en: Stress against strength, uk: Навантаження і міцність, ru: Нагрузка и прочность}
    keywords:
      en: interference safety factor leaf springs breakage 76 77
      uk: напруження запас міцності ресори поломки 76 77
      ru: напряжение запас прочности рессоры поломки 76 77
    purpose:
      en: >-
        Both the stress and the strength scatter, and their means are known only from samples. A part breaks when the
        stress exceeds the strength.
      uk: >-
        Розсіюються і напруження, і міцність, а їхні середні відомі лише з вибірок. Деталь ламається, коли напруження
        перевищує міцність.
      ru: >-
        Рассеиваются и напряжение, и прочность, а их средние известны лишь по выборкам. Деталь ломается, когда
        напряжение превышает прочность.
    help:
      en: >-
        The difference between strength and stress is normal, and its variance is the sum of theirs. Breakage is the
        part of it below zero.


        The mean difference comes from samples, so it is lowered to its one-sided confidence limit. The guide gives no
        formula for these problems; this is the usual model.


        Self-study problems of the guide: 76, 77.
      uk: >-
        Різниця між міцністю й напруженням розподілена нормально, а її дисперсія дорівнює сумі їхніх дисперсій. Поломкам
        відповідає частина розподілу нижче нуля.


        Середню різницю знайдено за вибірками, тому її зменшують до односторонньої довірчої межі. Формул для цих задач у
        посібнику немає; тут узято загальноприйняту модель.


        Задачі для самостійної роботи з посібника: 76, 77.
      ru: >-
        Разность между прочностью и напряжением распределена нормально, а её дисперсия равна сумме их дисперсий.
        Поломкам отвечает часть распределения ниже нуля.


        Средняя разность найдена по выборкам, поэтому её уменьшают до односторонней доверительной границы. Формул для
        этих задач в пособии нет; здесь взята общепринятая модель.


        Задачи для самостоятельной работы из пособия: 76, 77.
    inputs:
      find: {label: *find, show: false, choices: *options-factor}
      stress:
        symbol: S̄
        label: {en: Mean stress, uk: Середнє напруження, ru: Среднее напряжение}
        unit: MPa
        range: (0, inf)
        default: 78.48
      stress_variance:
        symbol: D_S
        label: {en: Variance of the stress, uk: Дисперсія напруження, ru: Дисперсия напряжения}
        unit: *mpa
        range: "[0, inf)"
        default: 39.24
      strength_variance:
        symbol: D_R
        label: {en: Variance of the strength, uk: Дисперсія міцності, ru: Дисперсия прочности}
        unit: *mpa
        range: (0, inf)
        default: 39.24
      parts:
        symbol: n_S
        label: {en: Parts tested, uk: Випробувано деталей, ru: Испытано деталей}
        range: "[1, inf)"
        whole: true
        default: 100
      specimens:
        symbol: n_R
        label: {en: Specimens tested, uk: Випробувано зразків, ru: Испытано образцов}
        range: "[1, inf)"
        whole: true
        default: 100
      beta: {symbol: β, label: *confidence, range: "[0.5, 1)", default: 0.95}
      allowed_risk:
        symbol: Q
        label: *allowed-probability-breakage
        range: (0, 0.5)
        when: find.factor
        default: 0.01
      chosen: {symbol: K, label: *chosen-safety-factor, range: "(0, inf)", when: find.risk, default: 2}
    variables:
      x: {symbol: x, unit: MPa}
    lines:
      - name: sd
        symbol: σ
        formula: sqrt(stress_variance + strength_variance)
        unit: MPa
        label:
          en: Standard deviation of the difference
          uk: Середнє квадратичне відхилення різниці
          ru: Среднее квадратическое отклонение разности
      - name: allowance
        symbol: ε
        formula: normal_quantile(beta) * sqrt(stress_variance / parts + strength_variance / specimens)
        unit: MPa
        label:
          en: Allowance for the error of the means
          uk: Поправка на похибку середніх
          ru: Поправка на ошибку средних
      - when: find.factor
        lines:
          - {name: z, symbol: z, formula: normal_quantile(1 - allowed_risk), label: *quantile-normal-law}
          - {name: strength, symbol: R̄, formula: stress + z * sd + allowance, unit: MPa, label: *mean-strength}
          - {name: factor, symbol: K, formula: strength / stress, label: *safety-factor}
      - when: find.risk
        lines:
          - {name: strength, symbol: R̄, formula: chosen * stress, unit: MPa, label: *mean-strength}
          - {name: z, symbol: z, formula: (strength - stress - allowance) / sd, label: *normalised-deviation}
          - {name: risk, symbol: Q, formula: normal_cdf(-z), range: "[0, 1]", label: *probability-breakage}
      - chart:
          en: Densities of the stress and the strength
          uk: Щільності розподілу напруження й міцності
          ru: Плотности распределения напряжения и прочности
        over: x
        from: min(stress, strength) - 3 * sd
        to: max(stress, strength) + 3 * sd
        y_label: "`f(x)`"
        series:
          - y: normal_density((x - strength) / sqrt(strength_variance)) / sqrt(strength_variance)
            label: {en: strength, uk: міцність, ru: прочность}
          - y: normal_density((x - stress) / sqrt(stress_variance)) / sqrt(stress_variance)
            label: {en: stress, uk: напруження, ru: напряжение}
            when: stress_variance > 0
      - {when: find.factor, conclusion: *keep-probability-breakage}
      - {when: find.risk and z <= 6, conclusion: *safety-factor-parts}
      - {when: find.risk and z > 6, conclusion: *safety-factor-margin}
    headlines: [strength, factor, risk]
    questions:
      - question:
          en: Why do the variances add, though the values are subtracted?
          uk: Чому дисперсії додаються, хоча величини віднімаються?
          ru: Почему дисперсии складываются, хотя величины вычитаются?
        answer:
          en: Each is a source of scatter of its own, whatever its sign. Together they give {sd}.
          uk: Кожна величина незалежно від знака є окремим джерелом розсіювання. Разом вони дають {sd}.
          ru: Каждая величина независимо от знака служит отдельным источником рассеивания. Вместе они дают {sd}.
      - question:
          en: How can the allowance of {allowance} be lowered?
          uk: Як зменшити поправку {allowance}?
          ru: Как уменьшить поправку {allowance}?
        answer:
          en: By testing more parts and specimens.
          uk: Випробувати більше деталей і зразків.
          ru: Испытать больше деталей и образцов.

  # Problems 78 and 79.
  - id: press_fit
    kind: sheet
    name: {en: Press fit, uk: Натяг, ru: Натяг}
    title:
      en: Probable interference of a press fit
      uk: Імовірнісні натяги пресового сполучення
      ru: Вероятностные натяги прессового соединения
    keywords:
      en: tolerance hole shaft interference 78 79
      uk: посадка допуск отвір вал 78 79
      ru: посадка допуск отверстие вал 78 79
    purpose:
      en: >-
        A hole and a shaft are seldom both at their extreme sizes. The interference to design for therefore lies in
        narrower limits than the drawing gives.
      uk: >-
        Отвір і вал рідко одночасно мають граничні розміри. Тому розрахункові натяги лежать у вужчих межах, ніж випливає
        з креслення.
      ru: >-
        Отверстие и вал редко одновременно имеют предельные размеры. Поэтому расчётные натяги лежат в более узких
        пределах, чем следует из чертежа.
    help:
      en: >-
        Each size is taken as normal, centred in its tolerance, with the tolerance equal to six standard deviations. The
        variances of the two add up.


        The probable limits leave the practically impossible share outside, half on each side.


        Self-study problems of the guide: 78, 79.
      uk: >-
        Кожен розмір вважають нормально розподіленим із центром посередині допуску, а допуск — рівним шести середнім
        квадратичним відхиленням. Дисперсії двох розмірів додаються.


        За розрахунковими межами лишається практично неможлива частка сполучень, по половині з кожного боку.


        Задачі для самостійної роботи з посібника: 78, 79.
      ru: >-
        Каждый размер считают нормально распределённым с центром в середине допуска, а допуск — равным шести средним
        квадратическим отклонениям. Дисперсии двух размеров складываются.


        За расчётными границами остаётся практически невозможная доля соединений, по половине с каждой стороны.


        Задачи для самостоятельной работы из пособия: 78, 79.
    inputs:
      hole_low:
        symbol: EI
        label: {en: "Hole: lower deviation", uk: "Отвір: нижнє відхилення", ru: "Отверстие: нижнее отклонение"}
        unit: mm
        default: 0
      hole_high:
        symbol: ES
        label: {en: "Hole: upper deviation", uk: "Отвір: верхнє відхилення", ru: "Отверстие: верхнее отклонение"}
        unit: mm
        default: 0.03
      shaft_low:
        symbol: ei
        label: {en: "Shaft: lower deviation", uk: "Вал: нижнє відхилення", ru: "Вал: нижнее отклонение"}
        unit: mm
        default: 0.045
      shaft_high:
        symbol: es
        label: {en: "Shaft: upper deviation", uk: "Вал: верхнє відхилення", ru: "Вал: верхнее отклонение"}
        unit: mm
        default: 0.06
      alpha:
        symbol: α
        label: *practically-impossible-below
        range: (0, 1)
        hint: *event-less-likely
        default: 0.001
    lines:
      - require: hole_high > hole_low
        blame: hole_high
        otherwise: &upper-deviation-must
          en: The upper deviation must exceed the lower one.
          uk: Верхнє відхилення має бути більшим за нижнє.
          ru: Верхнее отклонение должно быть больше нижнего.
      - {require: shaft_high > shaft_low, blame: shaft_high, otherwise: *upper-deviation-must}
      - name: least
        symbol: N_{min}
        formula: shaft_low - hole_high
        unit: mm
        label:
          en: Least interference by the drawing
          uk: Найменший натяг за кресленням
          ru: Наименьший натяг по чертежу
      - name: greatest
        symbol: N_{max}
        formula: shaft_high - hole_low
        unit: mm
        label:
          en: Greatest interference by the drawing
          uk: Найбільший натяг за кресленням
          ru: Наибольший натяг по чертежу
      - name: mean
        symbol: N̄
        formula: (least + greatest) / 2
        unit: mm
        label: {en: Mean interference, uk: Середній натяг, ru: Средний натяг}
      - name: sd
        symbol: σ
        formula: sqrt((hole_high - hole_low)^2 + (shaft_high - shaft_low)^2) / 6
        unit: mm
        label: *standard-deviation
      - {name: z, symbol: z, formula: normal_quantile(1 - alpha / 2), label: *quantile-normal-law}
      - name: low
        symbol: N_1
        formula: mean - z * sd
        unit: mm
        label: {en: Least probable interference, uk: Найменший розрахунковий натяг, ru: Наименьший расчётный натяг}
      - name: high
        symbol: N_2
        formula: mean + z * sd
        unit: mm
        label: {en: Greatest probable interference, uk: Найбільший розрахунковий натяг, ru: Наибольший расчётный натяг}
      - name: gain
        when: least > 0
        symbol: k
        formula: low / least
        label:
          en: Ratio of the least interferences
          uk: Відношення найменших натягів
          ru: Отношение наименьших натягов
      - when: low <= 0
        warning:
          en: "The least probable interference is not positive: some joints will have a clearance."
          uk: "Найменший розрахунковий натяг не додатний: частина сполучень матиме зазор."
          ru: "Наименьший расчётный натяг не положителен: часть соединений будет иметь зазор."
      - conclusion:
          en: >-
            The interference practically lies between {low} and {high}, while the drawing allows {least} to {greatest}.
          uk: Натяг практично лежить у межах від {low} до {high}, тоді як креслення допускає від {least} до {greatest}.
          ru: >-
            Натяг практически лежит в пределах от {low} до {high}, тогда как чертёж допускает от {least} до {greatest}.
    headlines: [low, high]
    questions:
      - question:
          en: What is gained by designing for {low}?
          uk: Що дає розрахунок на натяг {low}?
          ru: Что даёт расчёт на натяг {low}?
        answer:
          en: >-
            The least interference fixes the load that the joint can carry, so a larger one allows more load or wider
            tolerances.
          uk: >-
            Найменший натяг визначає несну здатність сполучення, тож більше його значення дозволяє підвищити
            навантаження або розширити допуски.
          ru: >-
            Наименьший натяг определяет несущую способность соединения, поэтому большее его значение позволяет повысить
            нагрузку или расширить допуски.
      - question:
          en: What share of joints has less than {low}?
          uk: Яка частка сполучень має натяг, менший за {low}?
          ru: Какая доля соединений имеет натяг меньше {low}?
        answer:
          en: "{alpha / 2}, half of the practically impossible share."
          uk: "{alpha / 2}, тобто половина практично неможливої частки."
          ru: "{alpha / 2}, то есть половина практически невозможной доли."

  # Problems 85 to 89.
  - id: trial
    kind: sheet
    name: {en: Trial, uk: Випробування, ru: Испытания}
    title:
      en: Reliability indicators from a trial
      uk: Показники надійності за випробуваннями
      ru: Показатели надёжности по испытаниям
    keywords:
      en: failure rate density engines statistical 85 86 87 88 89
      uk: інтенсивність частота відмов двигуни статистична оцінка 85 86 87 88 89
      ru: интенсивность частота отказов двигатели статистическая оценка 85 86 87 88 89
    purpose:
      en: >-
        The numbers of units that have failed by several times give the probabilities, the failure density and the
        failure rate. No law has to be assumed.
      uk: >-
        Кількість виробів, що відмовили до кількох моментів часу, дає ймовірності, частоту та інтенсивність відмов.
        Припускати певний закон не потрібно.
      ru: >-
        Число изделий, отказавших к нескольким моментам времени, даёт вероятности, частоту и интенсивность отказов.
        Предполагать какой-либо закон не требуется.
    help:
      en: >-
        The counts run from the start of the trial, which is time zero with no failures.


        The density divides an interval’s failures by its width and by all the units. The rate divides them by its width
        and by the mean number working in it, as this guide does.


        Self-study problems of the guide: 85–89.
      uk: >-
        Кількість відмов рахують від початку випробувань, коли час дорівнює нулю і відмов немає.


        Частота — це відмови в інтервалі, поділені на його ширину та на кількість усіх виробів. В інтенсивності, як і в
        посібнику, замість усіх виробів беруть середню кількість працездатних в інтервалі.


        Задачі для самостійної роботи з посібника: 85–89.
      ru: >-
        Число отказов считают от начала испытаний, когда время равно нулю и отказов нет.


        Частота — это отказы в интервале, делённые на его ширину и на число всех изделий. В интенсивности, как и в
        пособии, вместо всех изделий берут среднее число работоспособных в интервале.


        Задачи для самостоятельной работы из пособия: 85–89.
    inputs:
      units:
        symbol: N
        label: {en: Units on trial, uk: Виробів на випробуванні, ru: Изделий на испытании}
        range: "[1, inf)"
        whole: true
        default: 500
      times:
        kind: list
        symbol: t_i
        label: {en: Times of the counts, uk: Моменти підрахунку, ru: Моменты подсчёта}
        unit: h
        range: (0, inf)
        default: [50, 100, 150, 200, 250, 300]
      failed:
        kind: list
        symbol: n_i
        label: {en: Failed by each time, uk: Відмовило до кожного моменту, ru: Отказало к каждому моменту}
        range: "[0, inf)"
        whole: true
        default: [20, 24, 30, 34, 40, 50]
    lines:
      - require: count(times) = count(failed)
        blame: failed
        otherwise:
          en: There must be a count for each time.
          uk: Для кожного моменту потрібна своя кількість відмов.
          ru: Для каждого момента нужно своё число отказов.
      - require: times > previous(times, 0)
        blame: times
        otherwise:
          en: The times must increase.
          uk: Моменти часу мають зростати.
          ru: Моменты времени должны возрастать.
      - require: failed >= previous(failed, 0)
        blame: failed
        otherwise:
          en: The counts run from the start, so they cannot fall.
          uk: Відмови рахують від початку випробувань, тому їх кількість не може спадати.
          ru: Отказы считают от начала испытаний, поэтому их число не может убывать.
      - require: failed <= units
        blame: failed
        otherwise:
          en: More units cannot fail than there are ({units}). Check both figures.
          uk: Відмов не може бути більше, ніж виробів ({units}). Перевірте обидва числа.
          ru: Отказов не может быть больше, чем изделий ({units}). Проверьте оба числа.
      - name: q
        symbol: Q_i
        formula: failed / units
        label: &probability-failure {en: Probability of failure, uk: Імовірність відмови, ru: Вероятность отказа}
      - name: p
        symbol: P_i
        formula: 1 - q
        label: &probability-no-failure
          en: Probability of no failure
          uk: Імовірність безвідмовної роботи
          ru: Вероятность безотказной работы
      - {name: widths, symbol: Δt_i, formula: "times - previous(times, 0)", unit: h, internal: true}
      - {name: within, symbol: Δn_i, formula: "failed - previous(failed, 0)", internal: true}
      - name: working
        symbol: N̄_i
        formula: units - failed + within / 2
        label: {en: Mean number working, uk: Середня кількість працездатних, ru: Среднее число работоспособных}
      - name: density
        symbol: a_i
        formula: within / (units * widths)
        unit: 1/h
        label: &failure-density {en: Failure density, uk: Частота відмов, ru: Частота отказов}
      - name: hazard
        symbol: λ_i
        formula: within / (working * widths)
        unit: 1/h
        label: &failure-rate {en: Failure rate, uk: Інтенсивність відмов, ru: Интенсивность отказов}
      - {name: edges, symbol: t, formula: "list(0, times)", unit: h, internal: true}
      - table:
          en: Reliability indicators by interval
          uk: Показники надійності за інтервалами
          ru: Показатели надёжности по интервалам
        columns: [within, working, p, q, density, hazard]
        corner: {en: "Interval, h", uk: "Інтервал, год", ru: "Интервал, ч"}
        edges: edges
      - when: count(times) > 1
        lines:
          - chart: &probabilities-no-failure
              en: Probabilities of no failure and of failure
              uk: Імовірності безвідмовної роботи та відмови
              ru: Вероятности безотказной работы и отказа
            y_label: "`P(t)`, `Q(t)`"
            series: [{y: "list(1, p)", x: edges, label: "`P(t)`"}, {y: "list(0, q)", x: edges, label: "`Q(t)`"}]
          - chart: &failure-density-against
              en: Failure density against time
              uk: Залежність частоти відмов від напрацювання
              ru: Зависимость частоты отказов от наработки
            series: [{y: density, edges: edges}]
          - chart:
              en: Failure rate against time
              uk: Залежність інтенсивності відмов від напрацювання
              ru: Зависимость интенсивности отказов от наработки
            series: [{y: hazard, edges: edges}]
      - name: p_end
        symbol: P
        formula: last(p)
        show: false
        label:
          en: Probability of no failure at the end
          uk: Імовірність безвідмовної роботи наприкінці
          ru: Вероятность безотказной работы в конце
      - conclusion:
          en: >-
            By {last(times)} h the probability of no failure is {p_end}, and that of failure is {last(q)}. In the last
            interval the failure density is {last(density)} 1/h and the failure rate is {last(hazard)} 1/h.
          uk: >-
            За {last(times)} год імовірність безвідмовної роботи становить {p_end}, а ймовірність відмови — {last(q)}. В
            останньому інтервалі частота відмов дорівнює {last(density)} 1/год, інтенсивність — {last(hazard)} 1/год.
          ru: >-
            За {last(times)} ч вероятность безотказной работы составляет {p_end}, а вероятность отказа — {last(q)}. В
            последнем интервале частота отказов равна {last(density)} 1/ч, интенсивность — {last(hazard)} 1/ч.
    headlines: [p_end]
    questions:
      - question:
          en: How does the failure rate differ from the failure density?
          uk: Чим інтенсивність відмов відрізняється від частоти відмов?
          ru: Чем интенсивность отказов отличается от частоты отказов?
        answer:
          en: >-
            The density refers the failures to all {units} units, and the rate only to those still working. So the rate
            is never the smaller.
          uk: >-
            Частота відносить відмови до всіх виробів ({units}), а інтенсивність — лише до тих, що ще працюють. Тому
            інтенсивність не буває меншою за частоту.
          ru: >-
            Частота относит отказы ко всем изделиям ({units}), а интенсивность — только к ещё работающим. Поэтому
            интенсивность не бывает меньше частоты.
      - question:
          en: What does a high rate in the first interval point to?
          uk: Про що свідчить висока інтенсивність у першому інтервалі?
          ru: О чём говорит высокая интенсивность в первом интервале?
        answer:
          en: To running-in, when faults of manufacture show. Here the first rate is {hazard[1]} 1/h.
          uk: Про припрацювання, коли виявляються виробничі дефекти. Тут вона дорівнює {hazard[1]} 1/год.
          ru: О приработке, когда выявляются производственные дефекты. Здесь она равна {hazard[1]} 1/ч.

  # Problems 90 to 103.
  - id: exponential
    kind: sheet
    name: {en: Exponential, uk: Експонента, ru: Экспонента}
    title:
      en: Relations of the exponential law
      uk: Залежності експоненціального закону
      ru: Зависимости экспоненциального закона
    keywords:
      en: >-
        constant failure rate mean time between failures MTBF density normal service 90 91 92 93 94 95 96 97 98 99 100
        101 102 103
      uk: >-
        стала інтенсивність середнє напрацювання на відмову частота нормальна експлуатація 90 91 92 93 94 95 96 97 98 99
        100 101 102 103
      ru: >-
        постоянная интенсивность средняя наработка на отказ частота нормальная эксплуатация 90 91 92 93 94 95 96 97 98
        99 100 101 102 103
    purpose:
      en: >-
        In normal service the failure rate is constant, and it gives all the other indicators. Clear the rate or the
        time to find it from any one of them.
      uk: >-
        У період нормальної експлуатації інтенсивність відмов стала й визначає всі інші показники. Очистьте
        інтенсивність або час, щоб знайти їх за будь-яким із показників.
      ru: >-
        В период нормальной эксплуатации интенсивность отказов постоянна и определяет все остальные показатели. Очистите
        интенсивность или время, чтобы найти их по любому из показателей.
    help:
      en: >-
        With a constant rate, a unit that has worked is as good as new. Only 37 % of units live to the mean, 1/λ.


        A given density can come from two rates: a low one, at which few units fail, and a high one, at which few are
        left.


        Self-study problems of the guide: 90–103.
      uk: >-
        За сталої інтенсивності виріб, що вже працював, не гірший за новий. До середнього напрацювання 1/λ доживає лише
        37 % виробів.


        Заданій частоті відмов можуть відповідати дві інтенсивності: мала, за якої мало хто відмовляє, і велика, за якої
        мало хто залишився.


        Задачі для самостійної роботи з посібника: 90–103.
      ru: >-
        При постоянной интенсивности уже работавшее изделие не хуже нового. До средней наработки 1/λ доживает лишь 37 %
        изделий.


        Заданной частоте отказов могут отвечать две интенсивности: малая, при которой мало кто отказывает, и большая,
        при которой мало кто остался.


        Задачи для самостоятельной работы из пособия: 90–103.
    inputs:
      rate: {symbol: λ, label: *failure-rate, unit: 1/h, range: "(0, inf)", default: 0.0001}
      t: {symbol: t, label: *operating-time, unit: h, range: "[0, inf)", default: 500}
      start:
        symbol: t_1
        label: {en: Plots from, uk: Графіки від, ru: Графики от}
        unit: h
        range: "[0, inf)"
        advanced: true
        show: false
        default: 50
      end:
        symbol: t_2
        label: {en: Plots to, uk: Графіки до, ru: Графики до}
        unit: h
        range: (0, inf)
        advanced: true
        show: false
        default: 5000
    lines:
      - name: mean
        symbol: T
        formula: 1 / rate
        unit: h
        label: {en: Mean time to failure, uk: Середнє напрацювання на відмову, ru: Средняя наработка на отказ}
      - {name: p, symbol: P(t), formula: exp(-rate * t), range: "[0, 1]", label: *probability-no-failure}
      - {name: q, symbol: Q(t), formula: 1 - p, range: "[0, 1]", label: *probability-failure}
      - {name: density, symbol: a(t), formula: rate * p, unit: 1/h, label: *failure-density}
      - require: end > start
        blame: end
        otherwise:
          en: The plots must end after they start, at {start}.
          uk: Кінець графіків має бути пізніше за їх початок ({start}).
          ru: Конец графиков должен быть позже их начала ({start}).
      - chart: *probabilities-no-failure
        over: t
        from: start
        to: end
        y_label: "`P(t)`, `Q(t)`"
        series: [{y: p}, {y: q}]
      - {chart: *failure-density-against, over: t, from: start, to: end, series: [{y: density}]}
      - conclusion:
          en: >-
            At the rate {rate} the mean time to failure is {mean}. By {t} the probability of no failure is {p}, that of
            failure is {q}, and the failure density is {density}.
          uk: >-
            За інтенсивності {rate} середнє напрацювання на відмову становить {mean}. За напрацювання {t} імовірність
            безвідмовної роботи дорівнює {p}, імовірність відмови — {q}, частота відмов — {density}.
          ru: >-
            При интенсивности {rate} средняя наработка на отказ составляет {mean}. При наработке {t} вероятность
            безотказной работы равна {p}, вероятность отказа — {q}, частота отказов — {density}.
    headlines: [mean, p, density]
    questions:
      - question:
          en: Why does the density fall while the rate is constant?
          uk: Чому частота відмов спадає, хоча інтенсивність стала?
          ru: Почему частота отказов снижается, хотя интенсивность постоянна?
        answer:
          en: "Ever fewer units are left to fail: by {t} their share is {p}."
          uk: "Дедалі менше виробів може відмовити: за {t} їхня частка становить {p}."
          ru: "Всё меньше изделий может отказать: к {t} их доля составляет {p}."
      - question:
          en: By what time have half the units failed?
          uk: За який час відмовить половина виробів?
          ru: За какое время откажет половина изделий?
        answer:
          en: By {mean * ln(2)} h, well before the mean of {mean}.
          uk: За {mean * ln(2)} год, тобто значно раніше за середнє {mean}.
          ru: За {mean * ln(2)} ч, то есть заметно раньше среднего {mean}.

  # Worked example 5 of section 2.2.
  - id: competing
    kind: sheet
    name: {en: Two causes, uk: Дві причини, ru: Две причины}
    title: {en: Competing causes of failure, uk: Конкуруючі причини відмов, ru: Конкурирующие причины отказов}
    keywords:
      en: fatigue wear composition of laws minimum shaft failure modes
      uk: втома зношування композиція законів вал
      ru: усталость изнашивание композиция законов вал
    purpose:
      en: >-
        A part fails by fatigue, under the Weibull law, or by wear, under the normal law, whichever comes first. Its
        life, and the share of each cause, follow from the two laws.
      uk: >-
        Деталь відмовляє через утому (закон Вейбулла) або зношування (нормальний закон), залежно від того, що настане
        раніше. З двох законів випливають її напрацювання та частка кожної причини.
      ru: >-
        Деталь отказывает из-за усталости (закон Вейбулла) или изнашивания (нормальный закон), смотря что наступит
        раньше. Из двух законов следуют её наработка и доля каждой причины.
    help:
      en: >-
        The part works only while neither cause has acted, so the two probabilities multiply. It fails by fatigue at a
        time only if wear has spared it until then, and the other way round. These are the two terms of the density.


        The guide sums them over intervals. The integrals beside those sums are exact.
      uk: >-
        Деталь працює, доки не подіяла жодна з причин, тому дві ймовірності перемножують. Відмова через утому в певний
        момент можлива, лише якщо доти не настав знос, і навпаки. Це і є два доданки щільності.


        У посібнику їх підсумовують за інтервалами. Інтеграли поруч із цими сумами точні.
      ru: >-
        Деталь работает, пока не подействовала ни одна из причин, поэтому две вероятности перемножаются. Отказ из-за
        усталости в некоторый момент возможен, лишь если до того не наступил износ, и наоборот. Это и есть два слагаемых
        плотности.


        В пособии их суммируют по интервалам. Интегралы рядом с этими суммами точны.
    inputs:
      shape:
        symbol: m
        label: {en: "Fatigue: shape", uk: "Утома: параметр форми", ru: "Усталость: параметр формы"}
        range: "[0.2, 30]"
        default: 1.5
      scale:
        symbol: t_0
        label: {en: "Fatigue: scale", uk: "Утома: параметр масштабу", ru: "Усталость: параметр масштаба"}
        unit: engine-h
        range: (0, inf)
        default: 170
      centre:
        symbol: t̄_2
        label: {en: "Wear: mean life", uk: "Знос: середній ресурс", ru: "Износ: средний ресурс"}
        unit: engine-h
        range: (0, inf)
        default: 200
      spread:
        symbol: σ_2
        label: {en: "Wear: standard deviation", uk: "Знос: стандартне відхилення", ru: "Износ: стандартное отклонение"}
        unit: engine-h
        range: (0, inf)
        default: 40
      t: {symbol: t, label: *operating-time, unit: engine-h, range: "(0, inf)", default: 260}
      width:
        symbol: Δt
        label: {en: Width of an interval, uk: Ширина інтервалу, ru: Ширина интервала}
        unit: engine-h
        range: (0, inf)
        default: 40
    lines:
      - name: p1
        symbol: P_1(t)
        formula: exp(-(t / scale)^shape)
        label:
          en: Probability of no fatigue failure
          uk: Імовірність відсутності втомної відмови
          ru: Вероятность отсутствия усталостного отказа
      - name: p2
        symbol: P_2(t)
        formula: normal_cdf((centre - t) / spread)
        label:
          en: Probability of no wear failure
          uk: Імовірність відсутності зносової відмови
          ru: Вероятность отсутствия износового отказа
      - {name: q, symbol: Q(t), formula: 1 - p1 * p2, range: "[0, 1]", label: *probability-failure}
      - name: f1
        symbol: f_1(t)
        formula: shape / scale * (t / scale)^(shape - 1) * p1
        unit: 1/engine-h
        label: {en: Density for fatigue, uk: Щільність для втоми, ru: Плотность для усталости}
      - name: f2
        symbol: f_2(t)
        formula: normal_density((t - centre) / spread) / spread
        unit: 1/engine-h
        label: {en: Density for wear, uk: Щільність для зношування, ru: Плотность для изнашивания}
      - name: f
        symbol: f(t)
        formula: f1 * p2 + f2 * p1
        unit: 1/engine-h
        label: {en: Density for both causes, uk: Щільність за обох причин, ru: Плотность при обеих причинах}
      - name: end
        symbol: t_{max}
        formula: min(centre + 4 * spread, scale * 12^(1 / shape))
        unit: engine-h
        internal: true
      - require: end / width <= 200
        blame: width
        otherwise:
          en: The intervals must cover {end}, and there can be at most 200. Take wider ones.
          uk: Інтервали мають охопити {end}, а їх може бути не більше 200. Збільште ширину.
          ru: Интервалы должны охватить {end}, а их может быть не более 200. Увеличьте ширину.
      - name: middles
        symbol: t_i
        formula: width * (sequence(1, ceil(end / width)) - 0.5)
        unit: engine-h
        internal: true
      - name: by_fatigue
        symbol: f_1P_2Δt
        value_of: f1 * p2 * width
        over: t
        at: middles
        show: false
        label:
          en: Failures by fatigue in an interval
          uk: Відмови через утому в інтервалі
          ru: Отказы из-за усталости в интервале
      - name: by_wear
        symbol: f_2P_1Δt
        value_of: f2 * p1 * width
        over: t
        at: middles
        show: false
        label:
          en: Failures by wear in an interval
          uk: Відмови через знос в інтервалі
          ru: Отказы из-за износа в интервале
      - name: both
        symbol: w_i
        formula: by_fatigue + by_wear
        show: false
        label: {en: All failures in an interval, uk: Усі відмови в інтервалі, ru: Все отказы в интервале}
      - {name: fatigue_sum, symbol: Σf_1P_2Δt, formula: sum(by_fatigue), internal: true}
      - {name: wear_sum, symbol: Σ, formula: sum(by_wear), internal: true}
      - {name: both_sum, symbol: Σw_i, formula: sum(both), internal: true}
      - table: {en: Shares of failures by interval, uk: Частки відмов за інтервалами, ru: Доли отказов по интервалам}
        columns: [middles, by_fatigue, by_wear, both]
        totals: {by_fatigue: fatigue_sum, by_wear: wear_sum, both: both_sum}
      - name: mean
        symbol: t̄
        formula: sum(both * middles) / both_sum
        unit: engine-h
        label:
          en: Mean life under both causes
          uk: Середнє напрацювання за обох причин
          ru: Средняя наработка при обеих причинах
      - name: share
        symbol: w_1
        formula: fatigue_sum / both_sum
        label: {en: Share of failures by fatigue, uk: Частка відмов через утому, ru: Доля отказов из-за усталости}
      - when: abs(both_sum - 1) > 0.03
        warning:
          en: >-
            The shares add up to {both_sum} in place of one, so the sums are rough. Narrower intervals, or the
            integrals, should be taken.
          uk: >-
            Сума часток дорівнює {both_sum} замість одиниці, тому розрахунок за інтервалами грубий. Слід узяти вужчі
            інтервали або інтеграли.
          ru: >-
            Сумма долей равна {both_sum} вместо единицы, поэтому расчёт по интервалам груб. Следует взять более узкие
            интервалы или интегралы.
      - aside: true
        lines:
          - name: far
            symbol: t_∞
            formula: min(centre + 8 * spread, scale * 35^(1 / shape))
            unit: engine-h
            internal: true
          - name: mean_exact
            symbol: {en: "t̄_{exact}", uk: "t̄_{точн}", ru: "t̄_{точн}"}
            integral: p1 * p2
            over: t
            from: 0
            to: far
            unit: engine-h
            label:
              en: The mean life without intervals
              uk: Середнє напрацювання без поділу на інтервали
              ru: Средняя наработка без деления на интервалы
          - name: share_exact
            symbol: {en: "w_{1.exact}", uk: "w_{1.точн}", ru: "w_{1.точн}"}
            integral: f1 * p2
            over: t
            from: 0
            to: far
            label:
              en: The share of fatigue without intervals
              uk: Частка втоми без поділу на інтервали
              ru: Доля усталости без деления на интервалы
      - when: shape = 1.5 and scale = 170 and centre = 200 and spread = 40
        note:
          en: >-
            The guide prints a mean life of 119 h. Its table does not follow from its own laws: it has 0.1266 and 0.1822
            where the formula gives 0.1163 and 0.1700. The mean of its Weibull law is 153.5 h, not 145 h.
          uk: >-
            У посібнику надруковано середнє напрацювання 119 мото-год. Його таблиця не відповідає заданим законам: там
            0,1266 і 0,1822, тоді як формула дає 0,1163 і 0,1700. Середнє для заданого закону Вейбулла дорівнює 153,5, а
            не 145 мото-год.
          ru: >-
            В пособии напечатана средняя наработка 119 мото-ч. Его таблица не соответствует заданным законам: там 0,1266
            и 0,1822, тогда как формула даёт 0,1163 и 0,1700. Среднее для заданного закона Вейбулла равно 153,5, а не
            145 мото-ч.
      - chart:
          en: Densities of the time to failure
          uk: Щільності розподілу напрацювання до відмови
          ru: Плотности распределения наработки до отказа
        over: t
        from: end / 200
        to: end
        series: [{y: f}, {y: f1}, {y: f2}]
      - when: share >= 0.5
        conclusion:
          en: >-
            The mean life is {mean}, and by {t} the part has failed with probability {q}. Fatigue causes {100 * share} %
            of the failures and is the more dangerous process.
          uk: >-
            Середнє напрацювання становить {mean}, а ймовірність відмови за {t} — {q}. Утома спричиняє {100 * share} %
            відмов і є небезпечнішим процесом.
          ru: >-
            Средняя наработка составляет {mean}, а вероятность отказа за {t} — {q}. Усталость вызывает {100 * share} %
            отказов и является более опасным процессом.
      - when: share < 0.5
        conclusion:
          en: >-
            The mean life is {mean}, and by {t} the part has failed with probability {q}. Wear causes {100 - 100 *
            share} % of the failures and is the more dangerous process.
          uk: >-
            Середнє напрацювання становить {mean}, а ймовірність відмови за {t} — {q}. Зношування спричиняє {100 - 100 *
            share} % відмов і є небезпечнішим процесом.
          ru: >-
            Средняя наработка составляет {mean}, а вероятность отказа за {t} — {q}. Изнашивание вызывает {100 - 100 *
            share} % отказов и является более опасным процессом.
    headlines: [q, mean, share]
    questions:
      - question:
          en: Why is {mean} less than the mean for either cause alone?
          uk: Чому {mean} менше за середнє для кожної причини окремо?
          ru: Почему {mean} меньше среднего для каждой причины в отдельности?
        answer:
          en: Each part lives the shorter of its two lives.
          uk: Кожна деталь служить стільки, скільки дозволяє менший із двох її ресурсів.
          ru: Каждая деталь служит столько, сколько позволяет меньший из двух её ресурсов.
      - question:
          en: What would the mean life be with no fatigue?
          uk: Яким було б середнє напрацювання без утоми?
          ru: Какой была бы средняя наработка без усталости?
        answer:
          en: "{centre}, the mean for wear: no strengthening against fatigue can give more."
          uk: "{centre}, тобто середній ресурс за зносом: жодне зміцнення проти втоми не дасть більшого."
          ru: "{centre}, то есть средний ресурс по износу: никакое упрочнение против усталости не даст большего."

  # Section 2.5 names this calculation and gives no example.
  - id: spares
    kind: sheet
    name: {en: Spare parts, uk: Запчастини, ru: Запчасти}
    title: {en: Spare parts for a fleet, uk: Запасні частини для парку, ru: Запасные части для парка}
    keywords:
      en: stock store demand replacement Poisson
      uk: запас склад потреба заміна Пуассон
      ru: запас склад потребность замена Пуассон
    purpose:
      en: >-
        A fleet’s run and a part’s mean life give the expected number of replacements. The stock must be larger, to
        suffice with a required probability.
      uk: >-
        Пробіг парку та середній ресурс деталі дають очікувану кількість замін. Запас має бути більшим, щоб його
        вистачило з потрібною ймовірністю.
      ru: >-
        Пробег парка и средний ресурс детали дают ожидаемое число замен. Запас должен быть больше, чтобы его хватило с
        требуемой вероятностью.
    help:
      en: >-
        Replacements across many vehicles of mixed ages form a nearly Poisson flow. The stock is the least number that
        the demand stays within with the required probability.


        For parts that wear out evenly the demand scatters less, so this stock errs on the safe side.
      uk: >-
        Заміни в багатьох автомобілях різного віку утворюють майже пуассонівський потік. Запас — це найменша кількість,
        якої потреба не перевищить із потрібною ймовірністю.


        Для деталей, що зношуються рівномірно, потреба розсіюється менше, тож такий запас дещо завищений.
      ru: >-
        Замены во многих автомобилях разного возраста образуют почти пуассоновский поток. Запас — это наименьшее
        количество, которого потребность не превысит с требуемой вероятностью.


        Для равномерно изнашивающихся деталей потребность рассеивается меньше, поэтому такой запас несколько завышен.
    inputs:
      vehicles:
        symbol: N
        label: {en: Vehicles in the fleet, uk: Автомобілів у парку, ru: Автомобилей в парке}
        range: "[1, inf)"
        whole: true
        default: 40
      parts:
        symbol: m
        label: {en: Such parts in a vehicle, uk: Таких деталей в автомобілі, ru: Таких деталей в автомобиле}
        range: "[1, inf)"
        whole: true
        default: 2
      run:
        symbol: L
        label: {en: Run of a vehicle in the period, uk: Пробіг автомобіля за період, ru: Пробег автомобиля за период}
        unit: thousand-km
        range: (0, inf)
        default: 45
      life:
        symbol: T
        label: {en: Mean life of a part, uk: Середній ресурс деталі, ru: Средний ресурс детали}
        unit: thousand-km
        range: (0, inf)
        default: 120
      beta: {symbol: β, label: *required-probability, range: "(0, 1)", default: 0.95}
    lines:
      - name: demand
        symbol: λ
        formula: vehicles * parts * run / life
        range: (0, 1000000]
        label: {en: Expected replacements, uk: Очікувана кількість замін, ru: Ожидаемое число замен}
      - text:
          en: >-
            Poisson’s distribution function `F_P`(`n`; `λ`) is the probability of at most `n` replacements. The stock is
            the least `n` at which it reaches `β`.
          uk: >-
            Функція розподілу Пуассона `F_P`(`n`; `λ`) дає ймовірність того, що замін буде не більше ніж `n`. Запас
            дорівнює найменшому `n`, за якого вона досягає `β`.
          ru: >-
            Функция распределения Пуассона `F_P`(`n`; `λ`) даёт вероятность того, что замен будет не более `n`. Запас
            равен наименьшему `n`, при котором она достигает `β`.
      - name: stock
        symbol: n
        formula: poisson_quantile(beta, demand)
        unit: pcs
        label: {en: Stock by Poisson’s law, uk: Запас за законом Пуассона, ru: Запас по закону Пуассона}
      - name: assured
        symbol: P
        formula: poisson_cdf(stock, demand)
        label:
          en: Probability that it suffices
          uk: Імовірність того, що його вистачить
          ru: Вероятность того, что его хватит
      - name: estimate
        when: demand >= 9
        symbol: n_0
        formula: demand + normal_quantile(beta) * sqrt(demand)
        label: {en: Check by the normal law, uk: Перевірка за нормальним законом, ru: Проверка по нормальному закону}
      - conclusion:
          en: The mean number of replacements is {demand}. A stock of {stock} suffices with probability {assured}.
          uk: У середньому кількість замін становить {demand}. Запасу {stock} вистачить з імовірністю {assured}.
          ru: В среднем число замен составляет {demand}. Запаса {stock} хватит с вероятностью {assured}.
    headlines: [demand, stock]
    questions:
      - question:
          en: Why not stock just the expected {demand}?
          uk: Чому не обмежитися очікуваною кількістю {demand}?
          ru: Почему не ограничиться ожидаемым числом {demand}?
        answer:
          en: That would suffice only with probability {poisson_cdf(floor(demand); demand)}.
          uk: Такого запасу вистачило б лише з імовірністю {poisson_cdf(floor(demand); demand)}.
          ru: Такого запаса хватило бы лишь с вероятностью {poisson_cdf(floor(demand); demand)}.
      - question:
          en: Why is one store for several fleets cheaper?
          uk: Чому спільний склад для кількох парків вигідніший?
          ru: Почему общий склад для нескольких парков выгоднее?
        answer:
          en: The margin above the mean grows only as the root of the demand.
          uk: Надлишок понад середнє зростає лише як корінь із потреби.
          ru: Избыток сверх среднего растёт лишь как корень из потребности.

  # Problems 104 to 106.
  - id: total
    kind: sheet
    name: {en: Total prob., uk: Повна ймов., ru: Полная вер.}
    title: {en: Total probability, uk: Формула повної ймовірності, ru: Формула полной вероятности}
    keywords:
      en: hypotheses Bayes abrasive particles 104 105 106
      uk: гіпотези Байєс абразив частинки 104 105 106
      ru: гипотезы Байес абразив частицы 104 105 106
    purpose:
      en: >-
        An event can happen under one of three hypotheses that exclude each other. Its probability is their weighted
        sum, and Bayes’ formula then gives each one’s part in it.
      uk: >-
        Подія може настати за однієї з трьох несумісних гіпотез. Її ймовірність є їхньою зваженою сумою, а формула
        Байєса дає внесок кожної.
      ru: >-
        Событие может наступить при одной из трёх несовместных гипотез. Его вероятность равна их взвешенной сумме, а
        формула Байеса даёт вклад каждой.
    help:
      en: >-
        The hypotheses must cover all cases, so the third has whatever probability the first two leave. For two
        hypotheses, let the first two add up to one.


        In the example they are large, medium and small abrasive particles, and the event is rapid wear.


        Self-study problems of the guide: 104–106.
      uk: >-
        Гіпотези мають охоплювати всі випадки, тому третій дістається ймовірність, що залишилася від перших двох. Якщо
        гіпотез дві, задайте перші дві так, щоб у сумі була одиниця.


        У прикладі це великі, середні й дрібні абразивні частинки, а подія — прискорене зношування.


        Задачі для самостійної роботи з посібника: 104–106.
      ru: >-
        Гипотезы должны охватывать все случаи, поэтому третьей достаётся вероятность, оставшаяся от первых двух. Если
        гипотез две, задайте первые две так, чтобы в сумме была единица.


        В примере это крупные, средние и мелкие абразивные частицы, а событие — ускоренное изнашивание.


        Задачи для самостоятельной работы из пособия: 104–106.
    inputs:
      h1: {symbol: P(H_1), label: {en: Hypothesis 1, uk: Гіпотеза 1, ru: Гипотеза 1}, range: "[0, 1]", default: 0.1}
      h2: {symbol: P(H_2), label: {en: Hypothesis 2, uk: Гіпотеза 2, ru: Гипотеза 2}, range: "[0, 1]", default: 0.3}
      p1:
        symbol: P(A|H_1)
        label: {en: Event under hypothesis 1, uk: Подія за гіпотези 1, ru: Событие при гипотезе 1}
        range: "[0, 1]"
        default: 0.9
      p2:
        symbol: P(A|H_2)
        label: {en: Event under hypothesis 2, uk: Подія за гіпотези 2, ru: Событие при гипотезе 2}
        range: "[0, 1]"
        default: 0.3
      p3:
        symbol: P(A|H_3)
        label: {en: Event under hypothesis 3, uk: Подія за гіпотези 3, ru: Событие при гипотезе 3}
        range: "[0, 1]"
        default: 0.1
    lines:
      - require: h1 + h2 <= 1
        blame: h2
        otherwise:
          en: The probabilities of the hypotheses cannot add up to more than one.
          uk: Сума ймовірностей гіпотез не може перевищувати одиницю.
          ru: Сумма вероятностей гипотез не может превышать единицу.
      - {name: h3, symbol: P(H_3), formula: 1 - (h1 + h2), label: {en: Hypothesis 3, uk: Гіпотеза 3, ru: Гипотеза 3}}
      - name: total
        symbol: P(A)
        formula: h1 * p1 + h2 * p2 + h3 * p3
        range: "[0, 1]"
        label: &total-probability {en: Total probability, uk: Повна ймовірність, ru: Полная вероятность}
      - when: total > 0
        lines:
          - name: after1
            symbol: P(H_1|A)
            formula: h1 * p1 / total
            label: {en: Hypothesis 1 after the event, uk: Гіпотеза 1 після події, ru: Гипотеза 1 после события}
          - name: after2
            symbol: P(H_2|A)
            formula: h2 * p2 / total
            label: {en: Hypothesis 2 after the event, uk: Гіпотеза 2 після події, ru: Гипотеза 2 после события}
          - name: after3
            symbol: P(H_3|A)
            formula: h3 * p3 / total
            label: {en: Hypothesis 3 after the event, uk: Гіпотеза 3 після події, ru: Гипотеза 3 после события}
      - conclusion:
          en: The probability of the event is {total}.
          uk: Імовірність події становить {total}.
          ru: Вероятность события составляет {total}.
      - conclusion:
          en: Once it has happened, the hypotheses have the probabilities {after1}, {after2} and {after3}.
          uk: Якщо вона настала, імовірності гіпотез дорівнюють {after1}; {after2} і {after3}.
          ru: Если оно наступило, вероятности гипотез равны {after1}; {after2} и {after3}.
    headlines: [total]
    questions:
      - question:
          en: Between which values must {total} lie?
          uk: У яких межах має лежати значення {total}?
          ru: В каких пределах должно лежать значение {total}?
        answer:
          en: Between the least and the greatest conditional probability, since it is their weighted mean.
          uk: Між найменшою й найбільшою умовними ймовірностями, бо це їхнє зважене середнє.
          ru: Между наименьшей и наибольшей условными вероятностями, так как это их взвешенное среднее.
      - question:
          en: Why does the first hypothesis go from {h1} to {after1}?
          uk: Чому ймовірність першої гіпотези змінюється з {h1} на {after1}?
          ru: Почему вероятность первой гипотезы меняется с {h1} на {after1}?
        answer:
          en: "The event is evidence: it favours the hypotheses under which it is likelier than on average."
          uk: Подія є свідченням на користь тих гіпотез, за яких вона ймовірніша, ніж у середньому.
          ru: Событие свидетельствует в пользу тех гипотез, при которых оно вероятнее, чем в среднем.

  # Problems 107 to 109.
  - id: defects
    kind: sheet
    name: {en: "Bayes: sample", uk: "Байєс: вибірка", ru: "Байес: выборка"}
    title:
      en: What one defective part says of its sample
      uk: Склад вибірки за однією бракованою деталлю
      ru: Состав выборки по одной бракованной детали
    keywords:
      en: Bayes hypotheses defective 107 108 109
      uk: формула Байєса гіпотези брак 107 108 109
      ru: формула Байеса гипотезы брак 107 108 109
    purpose:
      en: >-
        One part taken at random from a sample proves defective. Bayes’ formula gives the probability that the sample
        has a given number of defective parts in all.
      uk: >-
        Одна навмання взята з вибірки деталь виявилася бракованою. Формула Байєса дає ймовірність того, що всього у
        вибірці задана кількість бракованих деталей.
      ru: >-
        Одна наугад взятая из выборки деталь оказалась бракованной. Формула Байеса даёт вероятность того, что всего в
        выборке заданное число бракованных деталей.
    help:
      en: >-
        The hypotheses are the possible numbers of defective parts, from none to all. The problems say nothing of them
        beforehand, so they are taken as equally likely.


        The more defective parts a hypothesis has, the better it explains the one that was drawn.


        Self-study problems of the guide: 107–109.
      uk: >-
        Гіпотези — це можливі кількості бракованих деталей, від жодної до всіх. У задачах про них заздалегідь нічого не
        відомо, тому їх вважають рівноймовірними.


        Що більше бракованих деталей передбачає гіпотеза, то краще вона пояснює результат перевірки.


        Задачі для самостійної роботи з посібника: 107–109.
      ru: >-
        Гипотезы — это возможные числа бракованных деталей, от нуля до всех. В задачах о них заранее ничего не известно,
        поэтому их считают равновероятными.


        Чем больше бракованных деталей предполагает гипотеза, тем лучше она объясняет результат проверки.


        Задачи для самостоятельной работы из пособия: 107–109.
    inputs:
      n: {symbol: n, label: *sample-size, range: "[1, inf)", whole: true, default: 3}
      k:
        symbol: k
        label: {en: Defective parts in all, uk: Усього бракованих деталей, ru: Всего бракованных деталей}
        range: "[0, inf)"
        whole: true
        default: 1
    lines:
      - require: k <= n
        blame: k
        otherwise:
          en: The sample has only {n} parts.
          uk: У вибірці деталей лише {n}.
          ru: В выборке деталей лишь {n}.
      - text:
          en: Before the check, every number of defective parts from 0 to {n} is taken as equally likely.
          uk: До перевірки всі кількості бракованих деталей від 0 до {n} вважаються рівноймовірними.
          ru: До проверки все числа бракованных деталей от 0 до {n} считаются равновероятными.
      - name: before
        symbol: P(H_k)
        formula: 1 / (n + 1)
        label:
          en: Probability of a hypothesis beforehand
          uk: Імовірність гіпотези до перевірки
          ru: Вероятность гипотезы до проверки
      - name: drawn
        symbol: P(A|H_k)
        formula: k / n
        label:
          en: Probability of drawing a defective part under it
          uk: Імовірність узяти браковану деталь за цієї гіпотези
          ru: Вероятность взять бракованную деталь при этой гипотезе
      - name: total
        symbol: P(A)
        formula: before * (n + 1) / 2
        label:
          en: Total probability, since 0/n + 1/n + … + n/n = (n + 1)/2
          uk: Повна ймовірність, оскільки 0/n + 1/n + … + n/n = (n + 1)/2
          ru: Полная вероятность, так как 0/n + 1/n + … + n/n = (n + 1)/2
      - name: after
        symbol: P(H_k|A)
        formula: before * drawn / total
        range: "[0, 1]"
        label:
          en: Probability of a hypothesis after the event
          uk: Імовірність гіпотези після події
          ru: Вероятность гипотезы после события
      - conclusion:
          en: With probability {after}, the number of defective parts among the {n} is exactly {k}.
          uk: Імовірність того, що з {n} деталей бракованих рівно {k}, становить {after}.
          ru: Вероятность того, что из {n} деталей бракованных ровно {k}, составляет {after}.
    headlines: [after]
    questions:
      - question:
          en: Which hypothesis does the check rule out?
          uk: Яку гіпотезу перевірка виключає?
          ru: Какую гипотезу проверка исключает?
        answer:
          en: "That no part is defective: under it the result is impossible."
          uk: "Гіпотезу про відсутність браку: за неї такий результат неможливий."
          ru: "Гипотезу об отсутствии брака: при ней такой результат невозможен."
      - question:
          en: Would {after} change if defects were known to be rare?
          uk: Чи змінилося б значення {after}, якби було відомо, що брак рідкісний?
          ru: Изменилось бы значение {after}, если бы было известно, что брак редок?
        answer:
          en: Yes. Hypotheses with few defective parts would start with more weight and keep it.
          uk: Так. Гіпотези з малою кількістю бракованих деталей мали б більшу початкову вагу й зберегли б її.
          ru: Да. Гипотезы с малым числом бракованных деталей имели бы больший начальный вес и сохранили бы его.

  # Problems 110 and 111.
  - id: diagnosis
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

  # Problems 112 to 118. The roads are those of table 6.10.
  - id: road
    kind: sheet
    name: &road {en: Road, uk: Дорога, ru: Дорога}
    title:
      en: Correlation function and spectrum of a road
      uk: Кореляційна функція та спектр мікропрофілю дороги
      ru: Корреляционная функция и спектр микропрофиля дороги
    keywords:
      en: microprofile spectral density harmonic statistical dynamics 112 113 114 115 116 117 118
      uk: мікропрофіль спектральна щільність гармоніка статистична динаміка 112 113 114 115 116 117 118
      ru: микропрофиль спектральная плотность гармоника статистическая динамика 112 113 114 115 116 117 118
    purpose:
      en: >-
        At a given speed a road’s unevenness acts on the wheels as a random process. Its correlation function gives its
        spectral density.
      uk: >-
        За заданої швидкості нерівності дороги діють на колеса як випадковий процес. Його кореляційна функція визначає
        спектральну щільність.
      ru: >-
        При заданной скорости неровности дороги действуют на колёса как случайный процесс. Его корреляционная функция
        определяет спектральную плотность.
    help:
      en: >-
        The spectral density shows how the variance of the heights is spread over frequencies. Here it is one-sided:
        S(ω) is 2/π times the integral of K(τ)·cos ωτ over positive τ, so its integral over positive ω is σ². Some books
        take half of it, or π times it.


        A higher speed moves the whole spectrum to higher frequencies.


        Self-study problems of the guide: 112–118.
      uk: >-
        Спектральна щільність показує, як дисперсія висот розподілена за частотами. Тут вона одностороння: S(ω) дорівнює
        2/π, помноженому на інтеграл від K(τ)·cos ωτ за додатними τ, тож її інтеграл за додатними ω дорівнює σ². У
        деяких книгах беруть удвічі менше або в π разів більше значення.


        Зі зростанням швидкості весь спектр зсувається до вищих частот.


        Задачі для самостійної роботи з посібника: 112–118.
      ru: >-
        Спектральная плотность показывает, как дисперсия высот распределена по частотам. Здесь она односторонняя: S(ω)
        равна 2/π, умноженному на интеграл от K(τ)·cos ωτ по положительным τ, так что её интеграл по положительным ω
        равен σ². В некоторых книгах берут вдвое меньшее или в π раз большее значение.


        С ростом скорости весь спектр сдвигается к более высоким частотам.


        Задачи для самостоятельной работы из пособия: 112–118.
    inputs:
      road:
        label: *road
        choices: &options-field
          - id: field
            label: {en: "field, average", uk: польова середня, ru: полевая средняя}
            sets: {a1: 0, a2: 1, alpha1: 0, alpha2: 0.111, beta: 0.14, sigma: 0.05}
          - id: field_poor
            label: {en: "field, poor", uk: польова погана, ru: полевая плохая}
            sets: {a1: 0, a2: 1, alpha1: 0, alpha2: 0.014, beta: 0.025, sigma: 0.1}
          - id: cobbles_poor
            label: {en: "cobbles, poor", uk: брукова погана, ru: булыжная плохая}
            sets: {a1: 0.85, a2: 0.15, alpha1: 0.5, alpha2: 0.2, beta: 2, sigma: 0.033}
          - id: cobbles_fair
            label: {en: "cobbles, fair", uk: брукова задовільна, ru: булыжная удовлетворительная}
            sets: {a1: 1, a2: 0, alpha1: 0.45, alpha2: 0, beta: 0, sigma: 0.023}
          - id: cobbles
            label: {en: "cobbles, average", uk: брукова середня, ru: булыжная средняя}
            sets: {a1: 0, a2: 1, alpha1: 0, alpha2: 0.32, beta: 0.64, sigma: 0.0135}
          - id: asphalt
            label: {en: asphalt, uk: асфальтова, ru: асфальтовая}
            sets: {a1: 0.85, a2: 0.15, alpha1: 0.2, alpha2: 0.05, beta: 0.6, sigma: 0.008}
          - id: concrete
            label: {en: concrete, uk: цементобетонна, ru: цементобетонная}
            sets: {a1: 1, a2: 0, alpha1: 0.15, alpha2: 0, beta: 0, sigma: 0.0045}
      a1:
        symbol: A_1
        label: &weight-first-term {en: Weight of the first term, uk: Вага першого доданка, ru: Вес первого слагаемого}
        range: "[0, 1]"
        advanced: true
      a2:
        symbol: A_2
        label: &weight-second-term {en: Weight of the second term, uk: Вага другого доданка, ru: Вес второго слагаемого}
        range: "[0, 1]"
        advanced: true
      alpha1:
        symbol: α_1
        label: &decay-first-term
          en: Decay of the first term
          uk: Згасання першого доданка
          ru: Затухание первого слагаемого
        unit: 1/m
        range: "[0, inf)"
        advanced: true
      alpha2:
        symbol: α_2
        label: &decay-second-term
          en: Decay of the second term
          uk: Згасання другого доданка
          ru: Затухание второго слагаемого
        unit: 1/m
        range: "[0, inf)"
        advanced: true
      beta:
        symbol: β
        label: &wave-number {en: Wave number, uk: Хвильове число, ru: Волновое число}
        unit: 1/m
        range: "[0, inf)"
        advanced: true
      sigma:
        symbol: σ
        label: &height-unevenness
          en: RMS height of the unevenness
          uk: Сер. квадр. висота нерівностей
          ru: Ср. квадр. высота неровностей
        unit: m
        range: (0, inf)
        advanced: true
      speed:
        symbol: V
        label: &speed {en: Speed, uk: Швидкість, ru: Скорость}
        unit: km/h
        range: "[1, 300]"
        default: 40
      f:
        symbol: f
        label: &frequency-worked-lines
          en: Frequency of the example
          uk: Частота для розрахунку
          ru: Частота для расчёта
        unit: Hz
        range: "[0, 200]"
        default: 1
      low:
        symbol: f_1
        label: &lowest-frequency {en: Lowest frequency, uk: Найменша частота, ru: Наименьшая частота}
        unit: Hz
        range: "[0.01, 200]"
        default: 0.5
      high:
        symbol: f_2
        label: &highest-frequency {en: Highest frequency, uk: Найбільша частота, ru: Наибольшая частота}
        unit: Hz
        range: "[0.01, 200]"
        default: 25
    variables:
      tau: {symbol: τ, unit: s}
    lines:
      - require: high > low
        blame: high
        otherwise: &highest-frequency-must
          en: The highest frequency must exceed the lowest, {low}.
          uk: Найбільша частота має перевищувати найменшу ({low}).
          ru: Наибольшая частота должна превышать наименьшую ({low}).
      - require: abs(a1 + a2 - 1) < 0.005
        blame: a2
        otherwise: &two-weights-must
          en: The two weights must add up to one.
          uk: Сума двох ваг має дорівнювати одиниці.
          ru: Сумма двух весов должна равняться единице.
      - require: alpha1 > 0 or a1 = 0
        blame: alpha1
        otherwise: &term-has-weight
          en: "A term that has a weight must decay: give a positive value."
          uk: "Доданок із ненульовою вагою має згасати: задайте додатне значення."
          ru: "Слагаемое с ненулевым весом должно затухать: задайте положительное значение."
      - {require: alpha2 > 0 or a2 = 0, blame: alpha2, otherwise: *term-has-weight}
      - {name: v, symbol: v, formula: speed / 3.6, unit: m/s, label: *speed}
      - name: correlation
        symbol: K(τ)
        formula: sigma^2 * (a1 * exp(-alpha1 * v * tau) + a2 * exp(-alpha2 * v * tau) * cos(beta * v * tau))
        unit: &m {en: m², uk: м², ru: м²}
        label: *correlation-function
      - chart: *correlation-function
        over: tau
        from: 0
        to: 4 / (v * if(a2 > 0, if(a1 > 0, min(alpha1, alpha2), alpha2), alpha1))
        series: [{y: correlation}]
      - name: w
        symbol: ω
        formula: 2 * pi * f
        unit: 1/s
        label: &angular-frequency {en: Angular frequency, uk: Колова частота, ru: Круговая частота}
      - name: first
        symbol: s_1
        formula: if(a1 > 0, 2 * a1 * alpha1 * v / ((alpha1 * v)^2 + w^2), 0)
        unit: s
        label: &part-first-term {en: From the first term, uk: Внесок першого доданка, ru: Вклад первого слагаемого}
      - name: second
        symbol: s_2
        formula: >-
          if(a2 > 0, a2 * alpha2 * v * (1 / ((alpha2 * v)^2 + (w - beta * v)^2) + 1 / ((alpha2 * v)^2 + (w + beta *
          v)^2)), 0)
        unit: s
        label: &part-second-term {en: From the second term, uk: Внесок другого доданка, ru: Вклад второго слагаемого}
      - name: spectrum
        symbol: S_y
        formula: sigma^2 * (first + second) / pi
        unit: &m-s {en: m²·s, uk: м²·с, ru: м²·с}
        label: &spectral-density-road
          en: Spectral density of the road
          uk: Спектральна щільність мікропрофілю
          ru: Спектральная плотность микропрофиля
      - {chart: *spectral-density-road, over: f, from: low, to: high, series: [{y: spectrum}]}
      - chart:
          en: Spectral density of the road, on a logarithmic scale
          uk: Спектральна щільність мікропрофілю в логарифмічному масштабі
          ru: Спектральная плотность микропрофиля в логарифмическом масштабе
        over: f
        from: low
        to: high
        y_label: lg `S_y`
        series: [{y: lg(spectrum)}]
      - name: harmonic
        symbol: f_0
        formula: beta * v / (2 * pi)
        unit: Hz
        label: {en: Frequency of the main harmonic, uk: Частота головної гармоніки, ru: Частота главной гармоники}
      - name: peak
        symbol: S_y(f_0)
        formula: >-
          sigma^2 / (pi * v) * (if(a1 > 0, 2 * a1 * alpha1 / (alpha1^2 + beta^2), 0) + if(a2 > 0, a2 / alpha2 + a2 *
          alpha2 / (alpha2^2 + 4 * beta^2), 0))
        unit: *m-s
        label: {en: Spectral density there, uk: Спектральна щільність на ній, ru: Спектральная плотность на ней}
      - name: variance
        symbol: D_y
        integral: 2 * pi * spectrum
        over: f
        from: low
        to: high
        unit: *m
        label: {en: Variance within the band, uk: Дисперсія в діапазоні частот, ru: Дисперсия в диапазоне частот}
      - when: beta > 0
        conclusion:
          en: >-
            At {speed} the main harmonic is at {harmonic}, where the spectral density is {peak}. The band from {low} to
            {high} holds {100 * variance / sigma^2} % of the road’s variance.
          uk: >-
            За швидкості {speed} головна гармоніка має частоту {harmonic}, а спектральна щільність на ній дорівнює
            {peak}. На діапазон від {low} до {high} припадає {100 * variance / sigma^2} % дисперсії мікропрофілю.
          ru: >-
            При скорости {speed} главная гармоника имеет частоту {harmonic}, а спектральная плотность на ней равна
            {peak}. На диапазон от {low} до {high} приходится {100 * variance / sigma^2} % дисперсии микропрофиля.
      - when: beta = 0
        conclusion:
          en: >-
            This road has no periodic part: its spectral density falls from {peak} at zero frequency. At {speed} the
            band from {low} to {high} holds {100 * variance / sigma^2} % of its variance.
          uk: >-
            Ця дорога не має періодичної складової: спектральна щільність спадає від {peak} на нульовій частоті. За
            швидкості {speed} на діапазон від {low} до {high} припадає {100 * variance / sigma^2} % дисперсії.
          ru: >-
            Эта дорога не имеет периодической составляющей: спектральная плотность убывает от {peak} на нулевой частоте.
            При скорости {speed} на диапазон от {low} до {high} приходится {100 * variance / sigma^2} % дисперсии.
    headlines: [harmonic, peak, variance]
    questions:
      - question: {en: "What is `K(0)`?", uk: "Чому дорівнює `K(0)`?", ru: "Чему равна `K(0)`?"}
        answer:
          en: The variance of the heights, {sigma^2} m², at any speed.
          uk: Дисперсії висот, {sigma^2} м², за будь-якої швидкості.
          ru: Дисперсии высот, {sigma^2} м², при любой скорости.
      - question:
          en: What changes at twice the speed of {speed}?
          uk: Що зміниться, якщо подвоїти швидкість {speed}?
          ru: Что изменится, если удвоить скорость {speed}?
        answer:
          en: The correlation dies out twice as fast, and the spectrum becomes twice as wide and half as high.
          uk: Кореляція згасатиме вдвічі швидше, а спектр стане вдвічі ширшим і вдвічі нижчим.
          ru: Корреляция будет затухать вдвое быстрее, а спектр станет вдвое шире и вдвое ниже.

  # Problems 119 to 138. The vehicles are those of table 6.11.
  - id: suspension
    kind: sheet
    name: {en: Suspension, uk: Підвіска, ru: Подвеска}
    title:
      en: A two-mass suspension on a random road
      uk: Двомасова підвіска на випадковому мікропрофілі
      ru: Двухмассовая подвеска на случайном микропрофиле
    keywords:
      en: >-
        transfer function sprung unsprung resonance spectral density displacement velocity acceleration 119 120 121 122
        123 124 125 126 127 128 129 130 131 132 133 134 135 136 137 138
      uk: >-
        передатна передаточна функція підресорена маса резонанс спектральна щільність переміщення швидкість прискорення
        119 120 121 122 123 124 125 126 127 128 129 130 131 132 133 134 135 136 137 138
      ru: >-
        передаточная функция подрессоренная масса резонанс спектральная плотность перемещение скорость ускорение 119 120
        121 122 123 124 125 126 127 128 129 130 131 132 133 134 135 136 137 138
    purpose:
      en: >-
        The body rests on a spring and a damper, and the wheels on their tyres. The road’s spectrum, passed through this
        system, gives the spectra and variances of their motion.
      uk: >-
        Кузов спирається на пружний елемент і амортизатор, а колеса — на шини. Спектр дороги, пройшовши крізь цю
        систему, дає спектри й дисперсії їхніх коливань.
      ru: >-
        Кузов опирается на упругий элемент и амортизатор, а колёса — на шины. Спектр дороги, пройдя через эту систему,
        даёт спектры и дисперсии их колебаний.
    help:
      en: >-
        The transfer function is the ratio of a mass’s amplitude to the road’s at one frequency. It peaks near the two
        natural frequencies: the lower is mainly the body’s and the higher the wheels’.


        The spectrum of a displacement is the road’s times the squared transfer function. Each derivative multiplies it
        by ω². A variance is the integral of a spectrum over ω = 2πf.


        Self-study problems of the guide: 119–138.
      uk: >-
        Передатна функція — це відношення амплітуди маси до амплітуди нерівностей на одній частоті. Вона має піки
        поблизу двох власних частот: нижча належить переважно кузову, вища — колесам.


        Спектр переміщення дорівнює спектру дороги, помноженому на квадрат передатної функції. Кожне диференціювання
        множить його на ω². Дисперсія — це інтеграл спектра за ω = 2πf.


        Задачі для самостійної роботи з посібника: 119–138.
      ru: >-
        Передаточная функция — это отношение амплитуды массы к амплитуде неровностей на одной частоте. Она имеет пики
        вблизи двух собственных частот: низшая принадлежит в основном кузову, высшая — колёсам.


        Спектр перемещения равен спектру дороги, умноженному на квадрат передаточной функции. Каждое дифференцирование
        умножает его на ω². Дисперсия — это интеграл спектра по ω = 2πf.


        Задачи для самостоятельной работы из пособия: 119–138.
    inputs:
      vehicle:
        label: {en: Suspension variant, uk: Варіант підвіски, ru: Вариант подвески}
        choices:
          - {id: "1", label: "1", sets: {body: 5000, wheels: 900, spring: 49050, tyres: 294300, damper: 5886}}
          - {id: "2", label: "2", sets: {body: 3000, wheels: 600, spring: 98100, tyres: 441450, damper: 5829}}
          - {id: "3", label: "3", sets: {body: 2000, wheels: 450, spring: 147150, tyres: 588600, damper: 14715}}
          - {id: "4", label: "4", sets: {body: 1000, wheels: 300, spring: 294300, tyres: 882900, damper: 20601}}
          - {id: "5", label: "5", sets: {body: 500, wheels: 150, spring: 441450, tyres: 1177200, damper: 26487}}
          - {id: "6", label: "6", sets: {body: 3000, wheels: 600, spring: 588600, tyres: 882900, damper: 5886}}
      body:
        symbol: M
        label: {en: Sprung mass, uk: Підресорена маса, ru: Подрессоренная масса}
        unit: kg
        range: (0, inf)
        advanced: true
      wheels:
        symbol: m
        label: {en: Unsprung mass, uk: Непідресорена маса, ru: Неподрессоренная масса}
        unit: kg
        range: (0, inf)
        advanced: true
      spring:
        symbol: c
        label: {en: Stiffness of the suspension, uk: Жорсткість підвіски, ru: Жёсткость подвески}
        unit: N/m
        range: (0, inf)
        advanced: true
      tyres:
        symbol: {en: c_t, uk: c_ш, ru: c_ш}
        label: {en: Stiffness of the tyres, uk: Жорсткість шин, ru: Жёсткость шин}
        unit: N/m
        range: (0, inf)
        advanced: true
      damper:
        symbol: μ
        label: {en: Damping, uk: Опір амортизатора, ru: Сопротивление амортизатора}
        unit: kg/s
        range: (0, inf)
        advanced: true
      road: {label: *road, choices: *options-field}
      a1: {symbol: A_1, label: *weight-first-term, range: "[0, 1]", advanced: true}
      a2: {symbol: A_2, label: *weight-second-term, range: "[0, 1]", advanced: true}
      alpha1: {symbol: α_1, label: *decay-first-term, unit: 1/m, range: "[0, inf)", advanced: true}
      alpha2: {symbol: α_2, label: *decay-second-term, unit: 1/m, range: "[0, inf)", advanced: true}
      beta: {symbol: β, label: *wave-number, unit: 1/m, range: "[0, inf)", advanced: true}
      sigma: {symbol: σ, label: *height-unevenness, unit: m, range: "(0, inf)", advanced: true}
      speed: {symbol: V, label: *speed, unit: km/h, range: "[1, 300]", default: 40}
      f: {symbol: f, label: *frequency-worked-lines, unit: Hz, range: "[0, 200]", default: 1}
      low: {symbol: f_1, label: *lowest-frequency, unit: Hz, range: "[0.01, 200]", default: 0.5}
      high: {symbol: f_2, label: *highest-frequency, unit: Hz, range: "[0.01, 200]", default: 25}
      motion:
        label: {en: Spectrum to plot, uk: Спектр на графіку, ru: Спектр на графике}
        show: false
        choices:
          - {id: displacement, label: {en: displacement, uk: переміщень, ru: перемещений}}
          - {id: velocity, label: {en: velocity, uk: швидкостей, ru: скоростей}}
          - {id: acceleration, label: {en: acceleration, uk: прискорень, ru: ускорений}}
    lines:
      - when: damper = 5829
        advice:
          en: >-
            The other stiffnesses and dampings of the table are all multiples of 981, so 5829 may stand for 8829.
            Compare it with your printed guide.
          uk: >-
            Решта жорсткостей і опорів у таблиці кратні 981, тож замість 5829, можливо, має бути 8829. Звірте з
            друкованим посібником.
          ru: >-
            Остальные жёсткости и сопротивления в таблице кратны 981, поэтому вместо 5829, возможно, должно быть 8829.
            Сверьте с печатным пособием.
      - {require: high > low, blame: high, otherwise: *highest-frequency-must}
      - {require: abs(a1 + a2 - 1) < 0.005, blame: a2, otherwise: *two-weights-must}
      - {require: alpha1 > 0 or a1 = 0, blame: alpha1, otherwise: *term-has-weight}
      - {require: alpha2 > 0 or a2 = 0, blame: alpha2, otherwise: *term-has-weight}
      - {name: v, symbol: v, formula: speed / 3.6, unit: m/s, label: *speed}
      - {name: w, symbol: ω, formula: 2 * pi * f, unit: 1/s, label: *angular-frequency}
      - name: first
        symbol: s_1
        formula: if(a1 > 0, 2 * a1 * alpha1 * v / ((alpha1 * v)^2 + w^2), 0)
        unit: s
        label: *part-first-term
      - name: second
        symbol: s_2
        formula: >-
          if(a2 > 0, a2 * alpha2 * v * (1 / ((alpha2 * v)^2 + (w - beta * v)^2) + 1 / ((alpha2 * v)^2 + (w + beta *
          v)^2)), 0)
        unit: s
        label: *part-second-term
      - name: spectrum
        symbol: S_y
        formula: sigma^2 * (first + second) / pi
        unit: *m-s
        label: *spectral-density-road
      - {heading: &transfer-functions {en: Transfer functions, uk: Передатні функції, ru: Передаточные функции}}
      - name: b
        symbol: B
        formula: (spring + tyres) / wheels + spring / body
        unit: {en: 1/s², uk: 1/с², ru: 1/с²}
        label:
          en: Sum of the squared natural frequencies
          uk: Сума квадратів власних частот
          ru: Сумма квадратов собственных частот
      - name: c
        symbol: C
        formula: spring * tyres / (body * wheels)
        unit: {en: 1/s⁴, uk: 1/с⁴, ru: 1/с⁴}
        label: {en: Their product, uk: Їхній добуток, ru: Их произведение}
      - name: divisor
        symbol: Δ
        formula: sqrt((body * wheels * (w^4 - b * w^2 + c))^2 + (damper * w * (tyres - (body + wheels) * w^2))^2)
        unit: {en: N²/m², uk: Н²/м², ru: Н²/м²}
        label: {en: Modulus of the system’s determinant, uk: Модуль визначника системи, ru: Модуль определителя системы}
      - name: gain_body
        symbol: H_z
        formula: tyres * sqrt(spring^2 + (damper * w)^2) / divisor
        label:
          en: Transfer function of the sprung mass
          uk: Передатна функція підресореної маси
          ru: Передаточная функция подрессоренной массы
      - name: gain_wheels
        symbol: H_x
        formula: tyres * sqrt((spring - body * w^2)^2 + (damper * w)^2) / divisor
        label:
          en: Transfer function of the unsprung mass
          uk: Передатна функція непідресореної маси
          ru: Передаточная функция неподрессоренной массы
      - chart: *transfer-functions
        over: f
        from: low
        to: high
        y_label: "`H`"
        series:
          - {y: gain_body, label: &sprung-mass {en: sprung mass, uk: підресорена маса, ru: подрессоренная масса}}
          - y: gain_wheels
            label: &unsprung-mass {en: unsprung mass, uk: непідресорена маса, ru: неподрессоренная масса}
      - name: natural_low
        symbol: f_{01}
        formula: sqrt((b - sqrt(b^2 - 4 * c)) / 2) / (2 * pi)
        unit: Hz
        label: {en: Lower natural frequency, uk: Нижча власна частота, ru: Низшая собственная частота}
      - name: natural_high
        symbol: f_{02}
        formula: sqrt((b + sqrt(b^2 - 4 * c)) / 2) / (2 * pi)
        unit: Hz
        label: {en: Higher natural frequency, uk: Вища власна частота, ru: Высшая собственная частота}
      - {name: naturals, symbol: f_0, formula: "list(natural_low, natural_high)", unit: Hz, internal: true}
      - name: resonance_body
        symbol: H_z
        value_of: gain_body
        over: f
        at: naturals
        show: false
        label: {en: Sprung mass at resonance, uk: Підресорена маса в резонансі, ru: Подрессоренная масса в резонансе}
      - name: resonance_wheels
        symbol: H_x
        value_of: gain_wheels
        over: f
        at: naturals
        show: false
        label:
          en: Unsprung mass at resonance
          uk: Непідресорена маса в резонансі
          ru: Неподрессоренная масса в резонансе
      - table:
          en: Transfer functions at the natural frequencies
          uk: Передатні функції на власних частотах
          ru: Передаточные функции на собственных частотах
        columns: [naturals, resonance_body, resonance_wheels]
      - {heading: {en: Spectra and variances, uk: Спектри й дисперсії, ru: Спектры и дисперсии}}
      - name: s_body
        symbol: S_z
        formula: gain_body^2 * spectrum
        unit: *m-s
        label:
          en: Spectrum of the sprung mass’s displacement
          uk: Спектр переміщень підресореної маси
          ru: Спектр перемещений подрессоренной массы
      - name: s_wheels
        symbol: S_x
        formula: gain_wheels^2 * spectrum
        unit: *m-s
        label:
          en: Spectrum of the unsprung mass’s displacement
          uk: Спектр переміщень непідресореної маси
          ru: Спектр перемещений неподрессоренной массы
      - name: s_velocity
        symbol: S_v
        formula: w^2 * s_body
        unit: {en: m²/s, uk: м²/с, ru: м²/с}
        label: &spectrum-sprung-mass
          en: Spectrum of the sprung mass’s velocity
          uk: Спектр швидкостей підресореної маси
          ru: Спектр скоростей подрессоренной массы
      - name: s_acceleration
        symbol: S_a
        formula: w^4 * s_body
        unit: {en: m²/s³, uk: м²/с³, ru: м²/с³}
        label: &spectrum-sprung-mass-s
          en: Spectrum of the sprung mass’s acceleration
          uk: Спектр прискорень підресореної маси
          ru: Спектр ускорений подрессоренной массы
      - when: motion.displacement
        chart:
          en: Spectral densities of the displacements, on a logarithmic scale
          uk: Спектральні щільності переміщень у логарифмічному масштабі
          ru: Спектральные плотности перемещений в логарифмическом масштабе
        over: f
        from: low
        to: high
        y_label: lg `S`
        series: [{y: lg(s_body), label: *sprung-mass}, {y: lg(s_wheels), label: *unsprung-mass}]
      - {when: motion.velocity, chart: *spectrum-sprung-mass, over: f, from: low, to: high, series: [{y: s_velocity}]}
      - when: motion.acceleration
        chart: *spectrum-sprung-mass-s
        over: f
        from: low
        to: high
        series: [{y: s_acceleration}]
      - name: d_body
        symbol: D_z
        integral: 2 * pi * s_body
        over: f
        from: low
        to: high
        unit: *m
        label:
          en: Variance of the sprung mass’s displacement
          uk: Дисперсія переміщень підресореної маси
          ru: Дисперсия перемещений подрессоренной массы
      - name: d_wheels
        symbol: D_x
        integral: 2 * pi * s_wheels
        over: f
        from: low
        to: high
        unit: *m
        label:
          en: Variance of the unsprung mass’s displacement
          uk: Дисперсія переміщень непідресореної маси
          ru: Дисперсия перемещений неподрессоренной массы
      - name: d_velocity
        when: motion.velocity
        symbol: D_v
        integral: 2 * pi * s_velocity
        over: f
        from: low
        to: high
        unit: {en: m²/s², uk: м²/с², ru: м²/с²}
        label: {en: Variance of the velocity, uk: Дисперсія швидкостей, ru: Дисперсия скоростей}
      - name: d_acceleration
        symbol: D_a
        integral: 2 * pi * s_acceleration
        over: f
        from: low
        to: high
        unit: {en: m²/s⁴, uk: м²/с⁴, ru: м²/с⁴}
        label: {en: Variance of the acceleration, uk: Дисперсія прискорень, ru: Дисперсия ускорений}
      - name: acceleration
        symbol: σ_a
        formula: sqrt(d_acceleration)
        unit: {en: m/s², uk: м/с², ru: м/с²}
        label:
          en: Root-mean-square acceleration
          uk: Середнє квадратичне прискорення
          ru: Среднее квадратическое ускорение
      - conclusion:
          en: >-
            The natural frequencies are {natural_low} and {natural_high}. At {speed}, between {low} and {high}, the
            sprung mass has a displacement variance of {d_body} and a root-mean-square acceleration of {acceleration}.
          uk: >-
            Власні частоти дорівнюють {natural_low} і {natural_high}. За швидкості {speed} у діапазоні від {low} до
            {high} дисперсія переміщень підресореної маси становить {d_body}, а її середнє квадратичне прискорення —
            {acceleration}.
          ru: >-
            Собственные частоты равны {natural_low} и {natural_high}. При скорости {speed} в диапазоне от {low} до
            {high} дисперсия перемещений подрессоренной массы составляет {d_body}, а её среднее квадратическое ускорение
            — {acceleration}.
      - when: acceleration > 9.81
        warning:
          en: Accelerations this large would lift the wheels off the road, which the linear model does not allow for.
          uk: За таких прискорень колеса відривалися б від дороги, чого лінійна модель не враховує.
          ru: При таких ускорениях колёса отрывались бы от дороги, чего линейная модель не учитывает.
    headlines: [natural_low, d_body, acceleration]
    questions:
      - question:
          en: Why does the body move {resonance_body[1]} times as much as the road at {natural_low}?
          uk: Чому на частоті {natural_low} відношення амплітуд кузова й дороги дорівнює {resonance_body[1]}?
          ru: Почему на частоте {natural_low} отношение амплитуд кузова и дороги равно {resonance_body[1]}?
        answer:
          en: That is its resonance, where only the damper limits the amplitude.
          uk: Це резонанс кузова, у якому амплітуду обмежує лише амортизатор.
          ru: Это резонанс кузова, при котором амплитуду ограничивает лишь амортизатор.
      - question:
          en: Why do high frequencies matter for accelerations but not for displacements?
          uk: Чому високі частоти важливі для прискорень, але не для переміщень?
          ru: Почему высокие частоты важны для ускорений, но не для перемещений?
        answer:
          en: The spectrum of the acceleration is that of the displacement times `ω^4`.
          uk: Спектр прискорень дорівнює спектру переміщень, помноженому на `ω^4`.
          ru: Спектр ускорений равен спектру перемещений, умноженному на `ω^4`.

report:
  kind: {en: Self-study work, uk: Самостійна робота, ru: Самостоятельная работа}
  topic: {en: Problems in reliability, uk: Розв’язання задач із надійності, ru: Решение задач по надёжности}
  discipline: {en: Vehicle reliability, uk: Надійність автомобілів, ru: Надёжность автомобилей}
  university:
    en: Central Ukrainian National Technical University
    uk: Центральноукраїнський національний технічний університет
    ru: Центральноукраинский национальный технический университет
  parts:
    - title: {en: Block diagrams, uk: Структурні схеми надійності, ru: Структурные схемы надёжности}
      steps:
        - structure
        - standby
        - weakest
    - title: {en: Sampling inspection, uk: Вибірковий контроль якості, ru: Выборочный контроль качества}
      steps:
        - bernoulli
        - acceptance
    - title:
        en: Processing of observations
        uk: Статистична обробка спостережень
        ru: Статистическая обработка наблюдений
      steps:
        - grouping
        - process
        - gross_error
        - influence
        - regression
    - title: {en: Laws of distribution, uk: Закони розподілу, ru: Законы распределения}
      steps:
        - poisson
        - dice
        - normal
        - weibull
        - safety
        - springs
    - title:
        en: Estimates from a limited number of trials
        uk: Оцінки за обмеженою кількістю випробувань
        ru: Оценки по ограниченному числу испытаний
      steps:
        - mean_interval
        - proportion
        - zero_failure
        - sample_size
    - title:
        en: Design with scattered parameters
        uk: Розрахунок з урахуванням розсіювання параметрів
        ru: Расчёт с учётом рассеивания параметров
      steps:
        - strength
        - press_fit
    - title: {en: Reliability indicators, uk: Показники надійності, ru: Показатели надёжности}
      steps:
        - trial
        - exponential
        - competing
        - spares
    - title: {en: Technical diagnosis, uk: Технічна діагностика, ru: Техническая диагностика}
      steps:
        - total
        - defects
        - diagnosis
    - title:
        en: Statistical dynamics of a vehicle
        uk: Статистична динаміка автомобіля
        ru: Статистическая динамика автомобиля
      steps:
        - road
        - suspension
  sources:
    - >-
      Надійність автомобілів: навчально-методичний комплекс / упоряд. Є.К. Солових, С.О. Магопець, С.Є. Катеринич, В.О.
      Дубовик, А.Є. Солових. – Кропивницький: РВЛ ЦНТУ, 2019.
