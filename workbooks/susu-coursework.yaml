# South Ural State University, "Fundamentals of reliability theory" (2012). See docs/methods/susu-coursework.md.
id: susu-coursework
title:
  en: "SUSU coursework: reliability theory"
  uk: "Курсова робота ПУрДУ: теорія надійності"
  ru: "Курсовая работа ЮУрГУ: теория надёжности"
description:
  en: >-
    South Ural State University. Four tasks: reliability functions, the exponential law, a statistical trial and a check
    on a stand.
  uk: >-
    Південноуральський державний університет. Чотири задачі: функції надійності, експоненціальний закон, статистичні
    випробування та перевірка на стенді.
  ru: >-
    Южно-Уральский государственный университет. Четыре задачи: функции надёжности, экспоненциальный закон,
    статистические испытания и проверка на стенде.
language: ru
variants: [25]

steps:
  - id: functions
    kind: functions
    name: {en: Task 1, uk: Задача 1, ru: Задача 1}
    variants:
      # Table 3.1.
      - columns: [printed]
        rows:
          1, 16: [Q(t) = 1 - (3λe^(-λt) - 3λe^(-2λt) + λe^(-3λt))]
          2: ["P(t) = e^(-kt) exp[ln(1 - 1/2 e^(-kt))] e^(-ln(1/2)/2)"]
          3, 7, 23: [λ(t) = k^2 t / (1 + kt)]
          4, 14, 25: [λ(t) = k (e^(-kt) - 1) / (1/2 e^(-kt) - 1)]
          5, 18: [a(t) = k^2 t e^(-kt)]
          6, 17: ["Q(t) = 1 - exp[-kt + ln(1 + kt)]"]
          8, 15: [a(t) = 12k e^(-2kt) (1 - e^(-kt))]
          9, 20: [a(t) = 2e^(-kt) - 2e^(-2kt)]
          10, 19: ["P(t) = 1/exp(-ln(1/2)) * exp[ln(1 - 1/2 e^(-kt))] / e^(kt)"]
          11, 21: [Q(t) = 1 - (3ke^(-kt) - 3ke^(-2kt) + ke^(-3kt))]
          12: [Q(t) = 1 - (3λe^(-λt) - 3λe^(-3λt) + λe^(-2λt))]
          13, 24: [Q(t) = 1 - 3e^(-kt) + 2e^(-2kt)]
          22: ["P(t) = e^(-kt) exp[ln(1 - 1/2 e^(-kt))] e^(-1/2)"]
      # The least change that makes each faulty formula a reliability function. A question mark marks a guess.
      - columns: [repaired]
        rows:
          1, 12, 16: [Q(t) = 1 - (3e^(-λt) - 3e^(-2λt) + e^(-3λt))]
          11, 21: [Q(t) = 1 - (3e^(-kt) - 3e^(-2kt) + e^(-3kt))]
          2, 22: ["P(t) = e^(-kt) exp[ln(1 - 1/2 e^(-kt))] e^(-ln(1/2))"]
          10, 19: ["P(t) = exp(-ln(1/2)) * exp[ln(1 - 1/2 e^(-kt))] / e^(kt)"]
          9, 20: [a(t) = 2k e^(-kt) - 2k e^(-2kt)]
          8, 15: ["a(t) = 12k e^(-2kt) (1 - e^(-kt))^2?"]
          13, 24: ["Q(t) = 1 - 3e^(-2kt) + 2e^(-3kt)?"]
          3, 4, 5, 6, 7, 14, 17, 18, 23, 25: [~]
      - columns: [wanted]
        rows:
          1, 3, 5, 12, 14, 15, 17, 20, 23: [p]
          19: [q]
          4, 7, 11, 13, 16, 21, 22, 24, 25: [density]
          2, 6, 8, 9, 10, 18: [hazard]
    notes:
      - en: >-
          In the guide’s worked example, the failure rate lacks the square on (1 − `e^{−λt}`), and one form of the
          density lacks its factor λ.
        uk: >-
          У прикладі з методичних вказівок в інтенсивності відмов пропущено квадрат при (1 − `e^{−λt}`), а в одному із
          записів частоти — множник λ.
        ru: >-
          В примере из методических указаний в интенсивности отказов пропущен квадрат при (1 − `e^{−λt}`), а в одной из
          записей частоты — множитель λ.

  # Task 2, table 3.2: one sheet for each kind of problem.
  - id: problem
    kind: sheet
    only: ["1", "22"]
    name: &task-2 {en: Task 2, uk: Задача 2, ru: Задача 2}
    title: &mean-life-under
      en: Mean life under the exponential law
      uk: Середнє напрацювання за експоненціального закону
      ru: Средняя наработка при экспоненциальном законе
    purpose: &exponential-law-ties
      en: >-
        The exponential law ties the failure rate, the mean life and the probability of no failure together. What the
        problem gives fixes the law, and the answer follows from it.
      uk: >-
        Експоненціальний закон пов’язує інтенсивність відмов, середнє напрацювання та ймовірність безвідмовної роботи.
        Дані задачі визначають закон, а з нього випливає відповідь.
      ru: >-
        Экспоненциальный закон связывает интенсивность отказов, среднюю наработку и вероятность безотказной работы.
        Данные задачи определяют закон, а из него следует ответ.
    help: &sudden-failures-come
      en: >-
        Sudden failures come at a constant rate λ, whatever a unit’s age. Then `P(t)` = `e^{−λt}`, the exponential law,
        and the mean time to failure is 1/λ.


        Only 37 % of units live to that mean. While λt is below 0.1, `P(t)` is close to 1 − λt.
      uk: >-
        Раптові відмови настають зі сталою інтенсивністю λ незалежно від віку виробу. Тоді `P(t)` = `e^{−λt}`
        (експоненціальний закон), а середнє напрацювання до відмови дорівнює 1/λ.


        До цього середнього доживає лише 37 % виробів. Поки λt менше за 0,1, `P(t)` близька до 1 − λt.
      ru: >-
        Внезапные отказы наступают с постоянной интенсивностью λ независимо от возраста изделия. Тогда `P(t)` =
        `e^{−λt}` (экспоненциальный закон), а средняя наработка до отказа равна 1/λ.


        До этой средней доживает лишь 37 % изделий. Пока λt меньше 0,1, `P(t)` близка к 1 − λt.
    statement:
      en: >-
        An object whose life is exponential must work for {t} without a failure, with a probability of at least {p}.
        Find the mean time to failure that ensures this.
      uk: >-
        Об’єкт з експоненціальним законом надійності має пропрацювати {t} без відмови з імовірністю не менше {p}.
        Потрібно знайти середнє напрацювання до відмови, яке це забезпечує.
      ru: >-
        Объект с экспоненциальным законом надёжности должен проработать {t} без отказа с вероятностью не менее {p}.
        Требуется найти среднюю наработку до отказа, которая это обеспечивает.
    inputs:
      t:
        symbol: t
        label: &operating-time {en: Operating time, uk: Напрацювання, ru: Наработка}
        unit: h
        range: (0, inf)
      p:
        symbol: P(t)
        label: &probability-no-failure
          en: Probability of no failure
          uk: Імовірність безвідмовної роботи
          ru: Вероятность безотказной работы
        range: (0, 1)
    variants: {columns: [t, p], rows: {1: [300, 0.99], 22: [100, 0.96]}}
    lines:
      - text: &exponential-replaced-first
          en: The exponential is replaced by the first two terms of its series, `P(t)` ≈ 1 − `t`/`t̄`.
          uk: "Експоненту замінено двома першими членами її ряду: `P(t)` ≈ 1 − `t`/`t̄`."
          ru: "Экспонента заменяется двумя первыми членами её ряда: `P(t)` ≈ 1 − `t`/`t̄`."
      - name: mean
        symbol: t̄
        formula: t / (1 - p)
        unit: h
        label: &mean-time-failure
          en: Mean time to failure
          uk: Середнє напрацювання до відмови
          ru: Средняя наработка до отказа
      - aside: true
        lines:
          - name: mean_exact
            symbol: {en: "t̄_{exact}", uk: "t̄_{точн}", ru: "t̄_{точн}"}
            formula: "-t / ln(p)"
            unit: h
            label: &same-without-approximation
              en: The same without the approximation
              uk: Те саме без наближення
              ru: То же без приближения
          - note: &approximation-overstates-mean
              en: The approximation overstates the mean life by {100 * (mean / mean_exact - 1)} %.
              uk: Наближення завищує середнє напрацювання на {100 * (mean / mean_exact - 1)} %.
              ru: Приближение завышает среднюю наработку на {100 * (mean / mean_exact - 1)} %.
      - when: p < 0.9
        warning: &approximation-meant-probabilities
          en: >-
            The approximation is meant for probabilities of 0.9 and above. Here the exact value, {mean_exact}, should be
            taken.
          uk: Наближення призначене для ймовірностей від 0,9. Тут слід узяти точне значення {mean_exact}.
          ru: Приближение рассчитано на вероятности от 0,9. Здесь следует взять точное значение {mean_exact}.
      - conclusion:
          en: The mean time to failure must be at least {mean}.
          uk: Середнє напрацювання до відмови має бути не менше {mean}.
          ru: Средняя наработка до отказа должна быть не менее {mean}.
    headlines: [mean]
    questions: &questions-when-exponential
      - &ask-when-exponential
        question:
          en: When does the exponential law hold?
          uk: Коли справедливий експоненціальний закон?
          ru: Когда справедлив экспоненциальный закон?
        answer:
          en: >-
            In normal service, after running-in and before ageing, when failures are sudden and their rate is constant.
          uk: >-
            У період нормальної експлуатації, після припрацювання й до старіння, коли відмови раптові, а їх
            інтенсивність стала.
          ru: >-
            В период нормальной эксплуатации, после приработки и до старения, когда отказы внезапны, а их интенсивность
            постоянна.
      - question: &share-units-lives
          en: What share of the units lives to the mean of {mean}?
          uk: Яка частка виробів доживає до середнього напрацювання {mean}?
          ru: Какая доля изделий доживает до средней наработки {mean}?
        answer:
          en: About 37 %, since `P(t̄)` = `e^{−1}`.
          uk: Близько 37 %, оскільки `P(t̄)` = `e^{−1}`.
          ru: Около 37 %, так как `P(t̄)` = `e^{−1}`.

  - id: problem
    kind: sheet
    only: ["3"]
    name: *task-2
    title: *mean-life-under
    purpose: *exponential-law-ties
    help: *sudden-failures-come
    statement:
      en: >-
        An object whose life is exponential works for {t} without a failure with probability {p}. Estimate its mean time
        to failure.
      uk: >-
        Об’єкт з експоненціальним законом надійності працює {t} без відмови з імовірністю {p}. Потрібно наближено
        оцінити його середнє напрацювання до відмови.
      ru: >-
        Объект с экспоненциальным законом надёжности работает {t} без отказа с вероятностью {p}. Требуется приближённо
        оценить его среднюю наработку до отказа.
    inputs:
      t: {symbol: t, label: *operating-time, unit: h, range: "(0, inf)"}
      p: {symbol: P(t), label: *probability-no-failure, range: "(0, 1)"}
    variants: {columns: [t, p], rows: {3: [100, 0.98]}}
    lines:
      - {text: *exponential-replaced-first}
      - {name: mean, symbol: t̄, formula: t / (1 - p), unit: h, label: *mean-time-failure}
      - aside: true
        lines:
          - name: mean_exact
            symbol: {en: "t̄_{exact}", uk: "t̄_{точн}", ru: "t̄_{точн}"}
            formula: "-t / ln(p)"
            unit: h
            label: *same-without-approximation
          - {note: *approximation-overstates-mean}
      - {when: p < 0.9, warning: *approximation-meant-probabilities}
      - conclusion:
          en: The mean time to failure is about {mean}.
          uk: Середнє напрацювання до відмови становить приблизно {mean}.
          ru: Средняя наработка до отказа составляет примерно {mean}.
    headlines: [mean]
    questions: *questions-when-exponential

  - id: problem
    kind: sheet
    only: ["16", "25"]
    name: *task-2
    title: *mean-life-under
    purpose: *exponential-law-ties
    help: *sudden-failures-come
    statement:
      en: >-
        Over the first {t} the probability of failure is to be {q}. Find the mean distance to failure that gives this
        under the exponential law.
      uk: >-
        На пробігу від нуля до {t} імовірність відмови має становити {q}. Потрібно знайти відповідне середнє
        напрацювання до відмови за експоненціального закону.
      ru: >-
        На пробеге от нуля до {t} вероятность отказа должна составлять {q}. Требуется найти соответствующую среднюю
        наработку до отказа при экспоненциальном законе.
    inputs:
      t: {symbol: t, label: *operating-time, unit: thousand-km, range: "(0, inf)"}
      q:
        symbol: Q(t)
        label: &probability-failure {en: Probability of failure, uk: Імовірність відмови, ru: Вероятность отказа}
        range: (0, 1)
    variants: {columns: [t, q], rows: {"16, 25": [20, 0.1]}}
    lines:
      - {name: p, symbol: P(t), formula: 1 - q, label: *probability-no-failure}
      - {text: *exponential-replaced-first}
      - {name: mean, symbol: t̄, formula: t / (1 - p), unit: thousand-km, label: *mean-time-failure}
      - aside: true
        lines:
          - name: mean_exact
            symbol: {en: "t̄_{exact}", uk: "t̄_{точн}", ru: "t̄_{точн}"}
            formula: "-t / ln(p)"
            unit: thousand-km
            label: *same-without-approximation
          - {note: *approximation-overstates-mean}
      - {when: p < 0.9, warning: *approximation-meant-probabilities}
      - conclusion:
          en: The mean distance to failure must be about {mean}.
          uk: Середнє напрацювання до відмови має становити приблизно {mean}.
          ru: Средняя наработка до отказа должна составлять примерно {mean}.
    headlines: [mean]
    questions: *questions-when-exponential

  - id: problem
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
      - chart: &probability-no-failure-against
          en: Probability of no failure against time
          uk: Залежність імовірності безвідмовної роботи від напрацювання
          ru: Зависимость вероятности безотказной работы от наработки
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

  - id: problem
    kind: sheet
    only: ["4"]
    name: *task-2
    title: &reliability-from-engine
      en: Reliability from an engine trial
      uk: Показники надійності за випробуваннями двигунів
      ru: Показатели надёжности по испытаниям двигателей
    purpose: &reliability-estimated-from
      en: Reliability is estimated from the failures counted in a trial. No law has to be assumed.
      uk: Показники надійності оцінюють за кількістю відмов під час випробувань. Припускати певний закон не потрібно.
      ru: Показатели надёжности оцениваются по числу отказов на испытаниях. Предполагать какой-либо закон не требуется.
    help: &share-units-have
      en: >-
        The share of units that have failed estimates `Q(t)`, and the share that still work estimates `P(t)`.


        The failure density divides an interval’s failures by its width and by all the units put on trial. The failure
        rate divides them by its width and by the units that worked at its start.
      uk: >-
        Частка виробів, що відмовили, є оцінкою `Q(t)`, а частка працездатних — оцінкою `P(t)`.


        Частота відмов — це кількість відмов в інтервалі, поділена на його ширину та на кількість усіх випробуваних
        виробів. В інтенсивності відмов замість усіх виробів беруть ті, що працювали на початку інтервалу.
      ru: >-
        Доля отказавших изделий служит оценкой `Q(t)`, а доля работоспособных — оценкой `P(t)`.


        Частота отказов — это число отказов в интервале, делённое на его ширину и на число всех испытуемых изделий. В
        интенсивности отказов вместо всех изделий берут работавшие в начале интервала.
    statement:
      en: >-
        In a trial of {units} identical engines, the number that had failed was {before} at {start} and reached {after}
        at {end}. Find the failure density and rate between these times.
      uk: >-
        Під час випробування {units} однакових двигунів кількість тих, що відмовили, за {start} становила {before}, а за
        {end} досягла {after}. Потрібно знайти частоту й інтенсивність відмов у цьому інтервалі.
      ru: >-
        При испытании {units} одинаковых двигателей число отказавших за {start} составило {before}, а за {end} достигло
        {after}. Требуется найти частоту и интенсивность отказов в этом интервале.
    inputs:
      units:
        symbol: N
        label: &engines-on-trial {en: Engines on trial, uk: Двигунів на випробуванні, ru: Двигателей на испытании}
        range: "[1, inf)"
        whole: true
      start:
        symbol: t_1
        label: &start-interval {en: Start of the interval, uk: Початок інтервалу, ru: Начало интервала}
        unit: h
        range: "[0, inf)"
      end:
        symbol: t_2
        label: &end-interval {en: End of the interval, uk: Кінець інтервалу, ru: Конец интервала}
        unit: h
        range: (0, inf)
      before:
        symbol: n(t_1)
        label: &failures-start {en: Failures by its start, uk: Відмов до його початку, ru: Отказов к его началу}
        range: "[0, inf)"
        whole: true
      after:
        symbol: n(t_2)
        label: {en: Failures by its end, uk: Відмов до його кінця, ru: Отказов к его концу}
        range: "[0, inf)"
        whole: true
    variants: {columns: [units, start, end, before, after], rows: {4: [500, 150, 200, 30, 34]}}
    lines:
      - require: end > start
        blame: end
        otherwise: &interval-must-end
          en: The interval must end after it starts, at {start}.
          uk: Кінець інтервалу має бути пізніше за його початок ({start}).
          ru: Конец интервала должен быть позже его начала ({start}).
      - require: after >= before
        blame: after
        otherwise:
          en: This count includes the earlier failures, so it cannot be below {before}.
          uk: Це число враховує й попередні відмови, тому не може бути меншим за {before}.
          ru: Это число включает и прежние отказы, поэтому не может быть меньше {before}.
      - require: after <= units
        blame: after
        otherwise: &more-units-cannot
          en: More units cannot fail than there are ({units}). Check both figures.
          uk: Відмов не може бути більше, ніж виробів ({units}). Перевірте обидва числа.
          ru: Отказов не может быть больше, чем изделий ({units}). Проверьте оба числа.
      - name: within
        symbol: Δn
        formula: after - before
        label: &failures-within-interval
          en: Failures within the interval
          uk: Відмов в інтервалі
          ru: Отказов в интервале
      - name: width
        symbol: Δt
        formula: end - start
        unit: h
        label: &width-interval {en: Width of an interval, uk: Ширина інтервалу, ru: Ширина интервала}
      - name: density
        symbol: a(t)
        formula: within / (width * units)
        unit: 1/h
        label: &failure-density {en: Failure density, uk: Частота відмов, ru: Частота отказов}
      - name: hazard
        symbol: λ(t)
        formula: within / (width * (units - before))
        unit: 1/h
        label: &failure-rate {en: Failure rate, uk: Інтенсивність відмов, ru: Интенсивность отказов}
      - conclusion:
          en: Between {start} and {end} the failure density is {density} and the failure rate is {hazard}.
          uk: В інтервалі від {start} до {end} частота відмов дорівнює {density}, а інтенсивність — {hazard}.
          ru: В интервале от {start} до {end} частота отказов равна {density}, а интенсивность — {hazard}.
    headlines: [density, hazard]
    questions: &questions-failure-rate
      - &ask-failure-rate
        question:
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
          en: To what time does the rate of {hazard} refer?
          uk: До якого моменту належить інтенсивність {hazard}?
          ru: К какому моменту относится интенсивность {hazard}?
        answer:
          en: >-
            It is the mean over the interval from {start} to {end}. The narrower the interval, the nearer it is to the
            rate at a moment.
          uk: Це середнє за інтервал від {start} до {end}. Що вужчий інтервал, то ближче воно до миттєвого значення.
          ru: Это среднее за интервал от {start} до {end}. Чем уже интервал, тем ближе оно к мгновенному значению.

  - id: problem
    kind: sheet
    only: ["21"]
    name: *task-2
    title: *reliability-from-engine
    purpose: *reliability-estimated-from
    help: *share-units-have
    statement:
      en: >-
        In a trial of {units} identical engines, {before} failed in the first {start}, and {within} more by {end}. Find
        the reliability indicators between these times.
      uk: >-
        Під час випробування {units} однакових двигунів за перші {start} відмовило {before}, а до напрацювання {end} —
        ще {within}. Потрібно знайти показники надійності в цьому інтервалі.
      ru: >-
        При испытании {units} одинаковых двигателей за первые {start} отказало {before}, а к наработке {end} — ещё
        {within}. Требуется найти показатели надёжности в этом интервале.
    inputs:
      units: {symbol: N, label: *engines-on-trial, range: "[1, inf)", whole: true}
      start: {symbol: t_1, label: *start-interval, unit: h, range: "[0, inf)"}
      end: {symbol: t_2, label: *end-interval, unit: h, range: "(0, inf)"}
      before: {symbol: n(t_1), label: *failures-start, range: "[0, inf)", whole: true}
      within: {symbol: Δn, label: *failures-within-interval, range: "[0, inf)", whole: true}
    variants: {columns: [units, start, end, before, within], rows: {21: [500, 100, 150, 20, 30]}}
    lines:
      - {require: end > start, blame: end, otherwise: *interval-must-end}
      - {require: before + within <= units, blame: within, otherwise: *more-units-cannot}
      - {name: q, symbol: Q(t_2), formula: (before + within) / units, label: *probability-failure}
      - {name: p, symbol: P(t_2), formula: 1 - q, label: *probability-no-failure}
      - {name: width, symbol: Δt, formula: end - start, unit: h, label: *width-interval}
      - {name: density, symbol: a(t), formula: within / (width * units), unit: 1/h, label: *failure-density}
      - {name: hazard, symbol: λ(t), formula: within / (width * (units - before)), unit: 1/h, label: *failure-rate}
      - conclusion:
          en: >-
            By {end} the probability of no failure falls to {p}, and that of failure reaches {q}. In the interval the
            failure density is {density} and the failure rate is {hazard}.
          uk: >-
            До напрацювання {end} імовірність безвідмовної роботи знижується до {p}, а ймовірність відмови досягає {q}.
            Частота відмов в інтервалі дорівнює {density}, інтенсивність — {hazard}.
          ru: >-
            К наработке {end} вероятность безотказной работы снижается до {p}, а вероятность отказа достигает {q}.
            Частота отказов в интервале равна {density}, интенсивность — {hazard}.
    headlines: [p, density, hazard]
    questions: *questions-failure-rate

  - id: problem
    kind: sheet
    only: ["5", "11", "19", "23"]
    name: *task-2
    title: &failures-rally {en: Failures in a rally, uk: Відмови в автопробігу, ru: Отказы в автопробеге}
    purpose: *exponential-law-ties
    help: *sudden-failures-come
    statement:
      en: >-
        A rally of {distance} has {units} vehicles at the start. Their failures are sudden, and the mean distance to
        failure is {life}. Find how many will finish, and how many will not.
      uk: >-
        На старт автопробігу завдовжки {distance} виходить {units} автомобілів. Їхні відмови раптові, а середнє
        напрацювання на відмову становить {life}. Потрібно знайти, скільки автомобілів дістанеться фінішу і скільки
        зійде з дистанції.
      ru: >-
        На старт автопробега длиной {distance} выходит {units} автомобилей. Их отказы внезапны, а средняя наработка на
        отказ составляет {life}. Требуется найти, сколько автомобилей дойдёт до финиша и сколько сойдёт с дистанции.
    inputs:
      units:
        symbol: N
        label: &vehicles-start {en: Vehicles at the start, uk: Автомобілів на старті, ru: Автомобилей на старте}
        range: "[1, inf)"
        whole: true
      life:
        symbol: l̄
        label: &mean-distance-failure
          en: Mean distance to failure
          uk: Середнє напрацювання на відмову
          ru: Средняя наработка на отказ
        unit: thousand-km
        range: (0, inf)
      distance:
        symbol: l
        label: &distance {en: Distance, uk: Пробіг, ru: Пробег}
        unit: thousand-km
        range: (0, inf)
    variants: {columns: [units, life, distance], rows: {5: [200, 50, 10], "11, 23": [100, 30, 8], 19: [200, 80, 30]}}
    lines:
      - {name: p, symbol: P(l), formula: exp(-distance / life), label: *probability-no-failure}
      - name: survivors
        symbol: {en: N_w, uk: N_п, ru: N_р}
        formula: units * p
        label: &vehicles-expected-cover
          en: Vehicles expected to cover the distance
          uk: Очікувана кількість автомобілів, що пройдуть дистанцію
          ru: Ожидаемое число автомобилей, прошедших дистанцию
      - name: failures
        symbol: n(l)
        formula: units - survivors
        label: &vehicles-expected-fail
          en: Vehicles expected to fail
          uk: Очікувана кількість автомобілів, що відмовлять
          ru: Ожидаемое число отказавших автомобилей
      - conclusion: &vehicles-expected-fail-within
          en: >-
            Of {units} vehicles, {round(failures)} are expected to fail within {distance}, and {units - round(failures)}
            to cover it without a failure.
          uk: >-
            На пробігу {distance} із {units} автомобілів у середньому відмовить {round(failures)}, а пройде дистанцію
            без відмови — {units - round(failures)}.
          ru: >-
            На пробеге {distance} из {units} автомобилей в среднем откажет {round(failures)}, а пройдёт дистанцию без
            отказа — {units - round(failures)}.
    headlines: [survivors, failures]
    questions: &questions-when-exponential-law
      - *ask-when-exponential
      - question:
          en: Why is the number of failures, {failures}, not whole?
          uk: Чому кількість відмов {failures} не ціла?
          ru: Почему число отказов {failures} не целое?
        answer:
          en: >-
            It is an expectation, the mean over many such rallies. In any one the count is whole and scatters around it.
          uk: >-
            Це математичне сподівання, тобто середнє за багато таких пробігів. В окремому пробігу кількість ціла й
            розсіюється навколо нього.
          ru: >-
            Это математическое ожидание, то есть среднее по многим таким пробегам. В отдельном пробеге число целое и
            рассеивается вокруг него.

  - id: problem
    kind: sheet
    only: ["7", "9"]
    name: *task-2
    title: *failures-rally
    purpose: *exponential-law-ties
    help: *sudden-failures-come
    statement:
      en: >-
        A rally has {units} vehicles at the start. Their failures are sudden, with the rate {rate}. Find how many will
        have failed by {distance}.
      uk: >-
        На старт автопробігу виходить {units} автомобілів. Їхні відмови раптові й мають інтенсивність {rate}. Потрібно
        знайти, скільки автомобілів відмовить на пробігу {distance}.
      ru: >-
        На старт автопробега выходит {units} автомобилей. Их отказы внезапны и имеют интенсивность {rate}. Требуется
        найти, сколько автомобилей откажет на пробеге {distance}.
    inputs:
      units: {symbol: N, label: *vehicles-start, range: "[1, inf)", whole: true}
      rate: {symbol: λ, label: *failure-rate, unit: 1/thousand-km, range: "(0, inf)"}
      distance: {symbol: l, label: *distance, unit: thousand-km, range: "(0, inf)"}
    variants: {columns: [units, rate, distance], rows: {7: [150, 0.3, 30], 9: [150, 0.02, 30]}}
    lines:
      - note:
          en: The assignment gives the rate without a unit. It is taken per thousand km, as the distance is.
          uk: У завданні інтенсивність подано без одиниці. Її віднесено до тисячі кілометрів, у яких задано пробіг.
          ru: В задании интенсивность дана без единицы. Она отнесена к тысяче километров, в которых задан пробег.
      - {name: p, symbol: P(l), formula: exp(-rate * distance), label: *probability-no-failure}
      - {name: survivors, symbol: {en: N_w, uk: N_п, ru: N_р}, formula: units * p, label: *vehicles-expected-cover}
      - {name: failures, symbol: n(l), formula: units - survivors, label: *vehicles-expected-fail}
      - {conclusion: *vehicles-expected-fail-within}
    headlines: [survivors, failures]
    questions: *questions-when-exponential-law

  - id: problem
    kind: sheet
    only: ["6", "15", "18"]
    name: *task-2
    title: *failures-rally
    purpose: *exponential-law-ties
    help: *sudden-failures-come
    statement:
      en: >-
        Of {units} vehicles in a rally, {failed} failed suddenly within the first {observed}. Find how many will have
        failed by {distance} from the start.
      uk: >-
        Із {units} автомобілів, що вийшли на старт, на перших {observed} раптово відмовило {failed}. Потрібно знайти,
        скільки автомобілів відмовить на пробігу {distance} від старту.
      ru: >-
        Из {units} стартовавших автомобилей на первых {observed} внезапно отказало {failed}. Требуется найти, сколько
        автомобилей откажет на пробеге {distance} от старта.
    inputs:
      units: {symbol: N, label: *vehicles-start, range: "[1, inf)", whole: true}
      failed:
        symbol: n
        label: &vehicles-failed {en: Vehicles that failed, uk: "Автомобілів, що відмовили", ru: Отказавших автомобилей}
        range: "[1, inf)"
        whole: true
      observed:
        symbol: l_0
        label: &distance-which-they
          en: Distance by which they failed
          uk: Пробіг, за який вони відмовили
          ru: Пробег, за который они отказали
        unit: thousand-km
        range: (0, inf)
      distance: {symbol: l, label: *distance, unit: thousand-km, range: "(0, inf)"}
    variants: {columns: [units, failed, observed, distance], rows: {"6, 15": [100, 30, 10, 15], 18: [100, 30, 3, 7]}}
    lines:
      - require: failed < units
        blame: failed
        otherwise: &some-must-still
          en: Some of the {units} must still work, or the failure rate cannot be found.
          uk: Із {units} виробів хоча б один має працювати, інакше інтенсивність відмов не визначити.
          ru: Из {units} изделий хотя бы одно должно работать, иначе интенсивность отказов не определить.
      - name: p_observed
        symbol: P(l_0)
        formula: 1 - failed / units
        label: &observed-probability-no
          en: Observed probability of no failure
          uk: Спостережена ймовірність безвідмовної роботи
          ru: Наблюдаемая вероятность безотказной работы
      - {name: rate, symbol: λ, formula: "-ln(p_observed) / observed", unit: 1/thousand-km, label: *failure-rate}
      - {name: p, symbol: P(l), formula: exp(-rate * distance), label: *probability-no-failure}
      - {name: survivors, symbol: {en: N_w, uk: N_п, ru: N_р}, formula: units * p, label: *vehicles-expected-cover}
      - {name: failures, symbol: n(l), formula: units - survivors, label: *vehicles-expected-fail}
      - aside: true
        lines:
          - name: rate_empirical
            symbol: {en: λ_s, uk: "λ_{ст}", ru: "λ_{ст}"}
            formula: failed / (observed * units)
            unit: 1/thousand-km
            label: &failure-rate-guide
              en: Failure rate by the guide’s statistical formula (17)
              uk: Інтенсивність за статистичною формулою (17) методичних вказівок
              ru: Интенсивность по статистической формуле (17) методических указаний
          - name: failures_empirical
            symbol: {en: n_s(l), uk: "n_{ст}(l)", ru: "n_{ст}(l)"}
            formula: units * (1 - exp(-rate_empirical * distance))
            label: &answer-rate
              en: The answer at that rate
              uk: Відповідь за такої інтенсивності
              ru: Ответ при такой интенсивности
          - note: &formula-17-meant
              en: >-
                Formula (17) is meant for a narrow interval. Over a wide one it understates the rate, since it counts
                the failed units as working to the end.
              uk: >-
                Формула (17) призначена для вузького інтервалу. На широкому вона занижує інтенсивність, бо вважає
                вироби, що відмовили, працездатними до його кінця.
              ru: >-
                Формула (17) предназначена для узкого интервала. На широком она занижает интенсивность, так как считает
                отказавшие изделия работающими до его конца.
      - {conclusion: *vehicles-expected-fail-within}
    headlines: [survivors, failures]
    questions: *questions-when-exponential-law

  - id: problem
    kind: sheet
    only: ["8", "10"]
    name: *task-2
    title: *failures-rally
    purpose: *exponential-law-ties
    help: *sudden-failures-come
    statement:
      en: >-
        Of {units} vehicles in a rally, {failed} failed suddenly within {observed}. Find the failure rate and the mean
        distance to failure.
      uk: >-
        Із {units} автомобілів, що вийшли на старт, на пробігу {observed} раптово відмовило {failed}. Потрібно знайти
        інтенсивність відмов і середнє напрацювання на відмову.
      ru: >-
        Из {units} стартовавших автомобилей на пробеге {observed} внезапно отказало {failed}. Требуется найти
        интенсивность отказов и среднюю наработку на отказ.
    inputs:
      units: {symbol: N, label: *vehicles-start, range: "[1, inf)", whole: true}
      failed: {symbol: n, label: *vehicles-failed, range: "[1, inf)", whole: true}
      observed: {symbol: l_0, label: *distance-which-they, unit: thousand-km, range: "(0, inf)"}
    variants: {columns: [units, failed, observed], rows: {"8, 10": [150, 15, 5]}}
    lines:
      - {require: failed < units, blame: failed, otherwise: *some-must-still}
      - {name: p_observed, symbol: P(l_0), formula: 1 - failed / units, label: *observed-probability-no}
      - {name: rate, symbol: λ, formula: "-ln(p_observed) / observed", unit: 1/thousand-km, label: *failure-rate}
      - {name: mean, symbol: l̄, formula: 1 / rate, unit: thousand-km, label: *mean-distance-failure}
      - aside: true
        lines:
          - name: rate_empirical
            symbol: {en: λ_s, uk: "λ_{ст}", ru: "λ_{ст}"}
            formula: failed / (observed * units)
            unit: 1/thousand-km
            label: *failure-rate-guide
          - name: mean_empirical
            symbol: {en: l̄_s, uk: "l̄_{ст}", ru: "l̄_{ст}"}
            formula: 1 / rate_empirical
            unit: thousand-km
            label: *answer-rate
          - {note: *formula-17-meant}
      - conclusion:
          en: The failure rate is {rate}, and the mean distance to failure is {mean}.
          uk: Інтенсивність відмов дорівнює {rate}, а середнє напрацювання на відмову — {mean}.
          ru: Интенсивность отказов равна {rate}, а средняя наработка на отказ — {mean}.
    headlines: [rate, mean]
    questions:
      - *ask-when-exponential
      - question: *share-units-lives
        answer:
          en: About 37 %, since `P(l̄)` = `e^{−1}`.
          uk: Близько 37 %, оскільки `P(l̄)` = `e^{−1}`.
          ru: Около 37 %, так как `P(l̄)` = `e^{−1}`.

  - id: problem
    kind: sheet
    only: ["13"]
    name: *task-2
    title: *failures-rally
    purpose: *exponential-law-ties
    help: *sudden-failures-come
    statement:
      en: >-
        Of {units} vehicles in a rally of {length}, {failed} failed suddenly within the first {observed}. Find the
        distance by which {share} of them will have failed.
      uk: >-
        Із {units} автомобілів в автопробігу завдовжки {length} на перших {observed} раптово відмовило {failed}.
        Потрібно знайти пробіг, на якому відмовить {share} автомобілів.
      ru: >-
        Из {units} автомобилей в автопробеге длиной {length} на первых {observed} внезапно отказало {failed}. Требуется
        найти пробег, на котором откажет {share} автомобилей.
    inputs:
      units: {symbol: N, label: *vehicles-start, range: "[1, inf)", whole: true}
      failed: {symbol: n, label: *vehicles-failed, range: "[1, inf)", whole: true}
      observed: {symbol: l_0, label: *distance-which-they, unit: thousand-km, range: "(0, inf)"}
      share:
        symbol: Q(l)
        label: {en: Share that is to fail, uk: Задана частка відмов, ru: Заданная доля отказов}
        unit: percent
        range: (0, 100)
      length:
        symbol: L
        label: {en: Length of the rally, uk: Довжина автопробігу, ru: Длина автопробега}
        unit: thousand-km
        range: (0, inf)
    variants: {columns: [units, failed, observed, share, length], rows: {13: [150, 75, 40, 80, 100]}}
    lines:
      - {require: failed < units, blame: failed, otherwise: *some-must-still}
      - {name: p_observed, symbol: P(l_0), formula: 1 - failed / units, label: *observed-probability-no}
      - {name: rate, symbol: λ, formula: "-ln(p_observed) / observed", unit: 1/thousand-km, label: *failure-rate}
      - {name: run, symbol: l, formula: "-ln(1 - share / 100) / rate", unit: thousand-km, label: *distance}
      - aside: true
        lines:
          - name: rate_empirical
            symbol: {en: λ_s, uk: "λ_{ст}", ru: "λ_{ст}"}
            formula: failed / (observed * units)
            unit: 1/thousand-km
            label: *failure-rate-guide
          - name: run_empirical
            symbol: {en: l_s, uk: "l_{ст}", ru: "l_{ст}"}
            formula: "-ln(1 - share / 100) / rate_empirical"
            unit: thousand-km
            label: *answer-rate
          - {note: *formula-17-meant}
      - when: run <= length
        conclusion:
          en: "{share} of the vehicles will have failed by {run}, within the rally of {length}."
          uk: "{share} автомобілів відмовить на пробігу {run}, тобто в межах дистанції {length}."
          ru: "{share} автомобилей откажет на пробеге {run}, то есть в пределах дистанции {length}."
      - when: run > length
        conclusion:
          en: "{share} of the vehicles would fail only by {run}, beyond the finish at {length}."
          uk: "{share} автомобілів відмовило б лише на пробігу {run}, тобто вже за межами дистанції {length}."
          ru: "{share} автомобилей отказало бы лишь на пробеге {run}, то есть уже за пределами дистанции {length}."
    headlines: [rate, run]
    questions:
      - *ask-when-exponential
      - question:
          en: Why can {run} not be found by simple proportion?
          uk: Чому пробіг {run} не можна знайти простою пропорцією?
          ru: Почему пробег {run} нельзя найти простой пропорцией?
        answer:
          en: Each thousand km takes the same share of the vehicles still running, and there are ever fewer of them.
          uk: На кожній тисячі кілометрів відмовляє однакова частка автомобілів, що ще рухаються, а їх дедалі менше.
          ru: На каждой тысяче километров отказывает одна и та же доля ещё идущих автомобилей, а их всё меньше.

  - id: problem
    kind: sheet
    only: ["12", "17"]
    name: *task-2
    title: *reliability-from-engine
    purpose: *reliability-estimated-from
    help: *share-units-have
    statement:
      en: >-
        In a trial of {units} identical engines, {failed} failed within {t}. Find the probabilities of no failure and of
        failure over that time.
      uk: >-
        Під час випробування {units} однакових двигунів за {t} відмовило {failed}. Потрібно знайти ймовірності
        безвідмовної роботи та відмови за цей час.
      ru: >-
        При испытании {units} одинаковых двигателей за {t} отказало {failed}. Требуется найти вероятности безотказной
        работы и отказа за это время.
    inputs:
      units: {symbol: N, label: *engines-on-trial, range: "[1, inf)", whole: true}
      failed:
        symbol: n(t)
        label: &engines-failed {en: Engines that failed, uk: "Двигунів, що відмовили", ru: Отказавших двигателей}
        range: "[0, inf)"
        whole: true
      t: {symbol: t, label: *operating-time, unit: h, range: "(0, inf)"}
    variants: {columns: [units, failed, t], rows: {"12, 17": [500, 30, 200]}}
    lines:
      - {require: failed <= units, blame: failed, otherwise: *more-units-cannot}
      - {name: p, symbol: P(t), formula: (units - failed) / units, label: *probability-no-failure}
      - {name: q, symbol: Q(t), formula: failed / units, label: *probability-failure}
      - conclusion: &probability-no-failure-engine
          en: At {t} the probability of no failure of an engine is {p}, and that of failure is {q}.
          uk: За напрацювання {t} імовірність безвідмовної роботи двигуна дорівнює {p}, а ймовірність відмови — {q}.
          ru: При наработке {t} вероятность безотказной работы двигателя равна {p}, а вероятность отказа — {q}.
    headlines: [p, q]
    questions:
      - &ask-add-up
        question:
          en: Why do {p} and {q} add up to one?
          uk: Чому {p} і {q} у сумі дають одиницю?
          ru: Почему {p} и {q} в сумме дают единицу?
        answer:
          en: "A unit has either failed or not: the two events are opposite."
          uk: "Виріб або відмовив, або ні: ці події протилежні."
          ru: "Изделие либо отказало, либо нет: эти события противоположны."
      - question:
          en: Is {p} the exact probability?
          uk: Чи є {p} точним значенням імовірності?
          ru: Является ли {p} точным значением вероятности?
        answer:
          en: >-
            No, it is an estimate from {units} engines. Another batch would give a slightly different one, and a larger
            batch a closer one.
          uk: Ні, це оцінка за вибіркою обсягом {units}. Інша партія дала б дещо інше значення, а більша — точніше.
          ru: >-
            Нет, это оценка по выборке объёмом {units}. Другая партия дала бы несколько иное значение, а большая по
            объёму — более точное.

  - id: problem
    kind: sheet
    only: ["14", "20", "24"]
    name: *task-2
    title: *reliability-from-engine
    purpose: *exponential-law-ties
    help: *sudden-failures-come
    statement:
      en: >-
        In a trial of {units} engines, {failed} failed within {observed}. Find the probabilities of no failure and of
        failure at {t} under the exponential law.
      uk: >-
        Під час випробування {units} двигунів за {observed} відмовило {failed}. Потрібно знайти ймовірності безвідмовної
        роботи та відмови за напрацювання {t}, вважаючи закон експоненціальним.
      ru: >-
        При испытании {units} двигателей за {observed} отказало {failed}. Требуется найти вероятности безотказной работы
        и отказа при наработке {t}, считая закон экспоненциальным.
    inputs:
      units: {symbol: N, label: *engines-on-trial, range: "[1, inf)", whole: true}
      failed: {symbol: n, label: *engines-failed, range: "[1, inf)", whole: true}
      observed:
        symbol: t_0
        label: {en: Time by which they failed, uk: "Час, за який вони відмовили", ru: "Время, за которое они отказали"}
        unit: h
        range: (0, inf)
      t: {symbol: t, label: *operating-time, unit: h, range: "(0, inf)"}
    variants: {columns: [units, failed, observed, t], rows: {"14, 20, 24": [300, 20, 150, 200]}}
    lines:
      - {require: failed < units, blame: failed, otherwise: *some-must-still}
      - {name: p_observed, symbol: P(t_0), formula: 1 - failed / units, label: *observed-probability-no}
      - {name: rate, symbol: λ, formula: "-ln(p_observed) / observed", unit: 1/h, label: *failure-rate}
      - {name: p, symbol: P(t), formula: exp(-rate * t), label: *probability-no-failure}
      - {name: q, symbol: Q(t), formula: 1 - p, label: *probability-failure}
      - aside: true
        lines:
          - name: rate_empirical
            symbol: {en: λ_s, uk: "λ_{ст}", ru: "λ_{ст}"}
            formula: failed / (observed * units)
            unit: 1/h
            label: *failure-rate-guide
          - name: p_empirical
            symbol: {en: P_s(t), uk: "P_{ст}(t)", ru: "P_{ст}(t)"}
            formula: exp(-rate_empirical * t)
            label: *answer-rate
          - {note: *formula-17-meant}
      - {conclusion: *probability-no-failure-engine}
    headlines: [p, q]
    questions: [*ask-when-exponential, *ask-add-up]

  - id: trial
    kind: sheet
    name: {en: Task 3, uk: Задача 3, ru: Задача 3}
    title:
      en: Reliability from a statistical trial
      uk: Показники надійності за результатами випробувань
      ru: Показатели надёжности по результатам испытаний
    purpose: *reliability-estimated-from
    help: *share-units-have
    statement:
      en: >-
        A trial of {units} non-repairable units recorded their failures in intervals of {width}. Estimate and plot the
        functions `P(t)`, `a(t)` and `λ(t)`.
      uk: >-
        Під час випробування {units} невідновлюваних виробів відмови реєстрували за інтервалами завширшки {width}.
        Потрібно оцінити функції `P(t)`, `a(t)` і `λ(t)` та побудувати їхні графіки.
      ru: >-
        При испытании {units} невосстанавливаемых изделий отказы регистрировались по интервалам шириной {width}.
        Требуется оценить функции `P(t)`, `a(t)` и `λ(t)` и построить их графики.
    inputs:
      units:
        symbol: N
        label: {en: Units on trial, uk: Виробів на випробуванні, ru: Изделий на испытании}
        range: "[1, inf)"
        whole: true
      width: {symbol: Δt, label: *width-interval, unit: h, range: "(0, inf)"}
      failures:
        kind: list
        symbol: Δn_i
        label: {en: Failures in each interval, uk: Відмови за інтервалами, ru: Отказы по интервалам}
        range: "[0, inf)"
        whole: true
    variants:
      # Tables 3.4 to 3.9.
      columns: [units, width, failures]
      rows:
        1, 2, 3, 4: [1000, 500, [145, 86, 77, 69, 62, 56, 51, 45, 41, 37, 33, 35, 60, 75, 62, 42, 16]]
        5, 6, 7, 8: [500, 50, [72, 43, 39, 35, 31, 25, 25, 23, 24, 15, 16, 20, 30, 35, 31, 21, 15]]
        9, 10, 11, 12: [50, 5, [2, 4, 5, 2, 3, 4, 3, 3, 2, 1, 1, 2, 2, 3, 2, 3, 3, 2]]
        13, 14, 15, 16, 17: [40, 5, [1, 2, 5, 2, 4, 3, 3, 2, 0, 1, 0, 0, 2, 1, 3, 1, 1, 3]]
        18, 19, 20, 21: [700, 50, [32, 25, 26, 31, 38, 27, 28, 22, 34, 19, 17, 25, 30, 35, 31, 21, 15]]
        22, 23, 24, 25: [1000, 500, [125, 83, 75, 59, 52, 59, 51, 44, 39, 32, 29, 35, 50, 73, 64, 49, 10]]
    lines:
      - {require: sum(failures) <= units, blame: failures, otherwise: *more-units-cannot}
      - when: sum(failures) = 929 and units = 1000
        note:
          en: The table of the assignment is headed both `N` = 800 and `N` = 1000. It lists 929 failures, so `N` = 1000.
          uk: У заголовках таблиці завдання вказано і `N` = 800, і `N` = 1000. У ній 929 відмов, тому `N` = 1000.
          ru: В заголовках таблицы задания указано и `N` = 800, и `N` = 1000. В ней 929 отказов, поэтому `N` = 1000.
      - {name: edges, symbol: t, formula: "width * sequence(0, count(failures))", unit: h, internal: true}
      - name: failed
        symbol: n_i
        formula: cumulative(failures)
        show: false
        label:
          en: Failures by the end of an interval
          uk: Кількість відмов до кінця інтервалу
          ru: Число отказов к концу интервала
      - name: working
        symbol: N_i
        formula: units - previous(failed, 0)
        show: false
        label:
          en: Units working at its start
          uk: Працездатних виробів на його початку
          ru: Работоспособных изделий в его начале
      - text:
          en: >-
            By the end of interval `i` the failures number `n_i`, and at its start `N_i` = `N` − `n_{i−1}` units work.
            The first interval is worked out below, and the table gives them all.
          uk: >-
            До кінця інтервалу `i` накопичується `n_i` відмов, а на його початку працює `N_i` = `N` − `n_{i−1}` виробів.
            Нижче наведено розрахунок для першого інтервалу, решту зведено в таблицю.
          ru: >-
            К концу интервала `i` накапливается `n_i` отказов, а в его начале работает `N_i` = `N` − `n_{i−1}` изделий.
            Ниже приведён расчёт для первого интервала, остальные сведены в таблицу.
      - {name: p, symbol: P_i, formula: 1 - failed / units, label: *probability-no-failure}
      - {name: density, symbol: a_i, formula: failures / (width * units), unit: 1/h, label: *failure-density}
      - {name: hazard, symbol: λ_i, formula: failures / (width * working), unit: 1/h, label: *failure-rate}
      - table:
          en: Reliability indicators by interval
          uk: Показники надійності за інтервалами
          ru: Показатели надёжности по интервалам
        columns: [failures, failed, working, p, density, hazard]
        corner: {en: "Interval, h", uk: "Інтервал, год", ru: "Интервал, ч"}
        edges: edges
      - {name: middles, symbol: t, formula: tail(edges) - width / 2, unit: h, internal: true}
      - {name: curve, symbol: P(t), formula: "list(1, p)", internal: true}
      - {chart: *probability-no-failure-against, series: [{y: curve, x: edges}]}
      - chart:
          en: Failure density against time
          uk: Залежність частоти відмов від напрацювання
          ru: Зависимость частоты отказов от наработки
        series: [{y: density, x: middles}]
      - chart:
          en: Failure rate against time
          uk: Залежність інтенсивності відмов від напрацювання
          ru: Зависимость интенсивности отказов от наработки
        series: [{y: hazard, x: middles}]
      - name: p_end
        symbol: {en: P(t_e), uk: P(t_к), ru: P(t_к)}
        formula: last(p)
        show: false
        label:
          en: Probability of no failure at the end
          uk: Імовірність безвідмовної роботи наприкінці
          ru: Вероятность безотказной работы в конце
      - name: peak
        symbol: λ_{max}
        formula: largest(hazard)
        unit: 1/h
        show: false
        label: {en: Highest failure rate, uk: Найбільша інтенсивність відмов, ru: Наибольшая интенсивность отказов}
      - {name: peak_end, symbol: t, formula: width * place_of_largest(hazard), unit: h, internal: true}
      - conclusion:
          en: >-
            In {last(edges)} h, {last(failed)} of {units} units failed, and the probability of no failure fell to
            {p_end}. The failure rate is highest, {peak}, between {peak_end - width} and {peak_end}.
          uk: >-
            За {last(edges)} год із {units} виробів відмовило {last(failed)}, а ймовірність безвідмовної роботи
            знизилася до {p_end}. Найбільша інтенсивність відмов, {peak}, припадає на інтервал від {peak_end - width} до
            {peak_end}.
          ru: >-
            За {last(edges)} ч из {units} изделий отказало {last(failed)}, а вероятность безотказной работы снизилась до
            {p_end}. Наибольшая интенсивность отказов, {peak}, приходится на интервал от {peak_end - width} до
            {peak_end}.
      - when: count(failures) >= 6
        lines:
          - {name: third, symbol: m, formula: floor(count(failures) / 3), internal: true}
          - name: rate_middle
            symbol: λ
            formula: mean(item(hazard, sequence(third + 1, count(failures) - third)))
            unit: 1/h
            internal: true
          - name: rate_late
            symbol: λ
            formula: mean(item(hazard, sequence(count(failures) - third + 1, count(failures))))
            unit: 1/h
            internal: true
          - when: rate_late > 1.5 * rate_middle
            conclusion:
              en: >-
                Over the last third of the trial the rate averages {rate_late}, against {rate_middle} over the middle
                third, which points to ageing.
              uk: >-
                В останній третині випробувань інтенсивність у середньому дорівнює {rate_late} проти {rate_middle} у
                середній третині, що вказує на старіння.
              ru: >-
                В последней трети испытаний интенсивность в среднем равна {rate_late} против {rate_middle} в средней
                трети, что указывает на старение.
    headlines: [p_end, peak]
    questions:
      - *ask-failure-rate
      - when: p_end > 0
        question:
          en: Why does `P(t)` end at {p_end} and not at zero?
          uk: Чому `P(t)` закінчується значенням {p_end}, а не нулем?
          ru: Почему `P(t)` заканчивается значением {p_end}, а не нулём?
        answer:
          en: "The trial stopped while some units still worked: {units - last(failed)} of them."
          uk: "Випробування припинили, коли частина виробів ще працювала: їх залишилося {units - last(failed)}."
          ru: "Испытания прекратили, когда часть изделий ещё работала: их осталось {units - last(failed)}."
      - question:
          en: Which periods can a plot of the failure rate show?
          uk: Які періоди можна побачити на графіку інтенсивності відмов?
          ru: Какие периоды можно увидеть на графике интенсивности отказов?
        answer:
          en: >-
            Running-in, where it falls; normal service, where it is level; and ageing, where it rises. Here it peaks at
            {peak}.
          uk: >-
            Припрацювання, коли вона спадає, нормальну експлуатацію, коли вона стала, і старіння, коли вона зростає. Тут
            її максимум — {peak}.
          ru: >-
            Приработку, когда она снижается, нормальную эксплуатацию, когда она постоянна, и старение, когда она растёт.
            Здесь её максимум — {peak}.

  - id: stand
    kind: sheet
    name: {en: Task 4, uk: Задача 4, ru: Задача 4}
    title:
      en: Checking the vehicle on a stand
      uk: Перевірка автомобіля на стенді
      ru: Технология проверки автомобиля на стенде
    purpose:
      en: >-
        The check of the variant’s vehicle is set out as a process card, with the preparatory work first. The labour of
        its operations is added up.
      uk: >-
        Перевірку автомобіля за варіантом оформлюють як технологічну карту, починаючи з підготовчих робіт.
        Трудомісткість операцій підсумовується.
      ru: >-
        Проверка автомобиля по варианту оформляется в виде технологической карты, начиная с подготовительных работ.
        Трудоёмкость операций суммируется.
    help:
      en: >-
        A row of the card is one operation: what is done, with what, what the result must be, and how many man-hours it
        takes. Six minutes of one worker are 0.1 man-hour.


        Take the operations and limits from the manuals of the equipment and the vehicle. The design and working of the
        equipment are described on the task’s page of prose.
      uk: >-
        Рядок карти — це одна операція: що роблять, чим, яким має бути результат і скільки людино-годин це займає. Шість
        хвилин роботи одного виконавця — це 0,1 людино-години.


        Операції та нормативи беріть з інструкцій до обладнання й автомобіля. Будову та принцип дії обладнання описують
        на текстовій сторінці задачі.
      ru: >-
        Строка карты — это одна операция: что делают, чем, каким должен быть результат и сколько человеко-часов это
        занимает. Шесть минут работы одного исполнителя — это 0,1 человеко-часа.


        Операции и нормативы берите из руководств к оборудованию и автомобилю. Устройство и принцип работы оборудования
        описываются на текстовой странице задачи.
    inputs:
      equipment:
        label: {en: Equipment, uk: Обладнання, ru: Оборудование}
        advanced: true
        choices:
          - {id: brakes, label: {en: brake tester, uk: гальмівний стенд, ru: тормозной стенд}}
          - {id: play, label: {en: play detector, uk: люфт-детектор, ru: люфт-детектор}}
          - id: headlamps
            label: {en: headlamp tester, uk: прилад перевірки світла фар, ru: прибор проверки света фар}
          - {id: steering, label: {en: steering play meter, uk: люфтомір, ru: люфтомер}}
          - id: exhaust
            label:
              en: exhaust gas analyser
              uk: прилад перевірки токсичності газів
              ru: прибор проверки токсичности газов
          - {id: smoke, label: {en: smoke meter, uk: прилад перевірки димності, ru: прибор проверки дымности}}
      vehicle:
        label: {en: Vehicle, uk: Автомобіль, ru: Автомобиль}
        advanced: true
        choices:
          - {id: gaz, label: {en: GAZ-3110, uk: ГАЗ-3110, ru: ГАЗ-3110}}
          - {id: granta, label: {en: Lada Granta, uk: Лада Гранта, ru: Лада Гранта}}
          - {id: touareg, label: {en: Volkswagen Touareg, uk: Фольксваген Туарег, ru: Фольксваген Туарег}}
          - {id: octavia, label: {en: Škoda Octavia, uk: Шкода Октавія, ru: Шкода Октавия}}
          - {id: largus, label: {en: Lada Largus, uk: Лада Ларгус, ru: Лада Ларгус}}
          - {id: kamaz, label: {en: KamAZ-5511, uk: КамАЗ-5511, ru: КамАЗ-5511}}
      card:
        label: &process-card-check
          en: Process card of the check
          uk: Технологічна карта перевірки
          ru: Технологическая карта проверки
        hint:
          en: One row for each operation, the preparatory ones first.
          uk: По рядку на кожну операцію, спершу підготовчі.
          ru: По строке на каждую операцию, сначала подготовительные.
        optional: true
        show: false
        columns:
          operation: {kind: text, label: {en: Operation, uk: Операція, ru: Операция}}
          tools:
            kind: text
            label: {en: Equipment and tools, uk: "Обладнання, пристрої", ru: "Оборудование, приспособления"}
          requirements:
            kind: text
            label: {en: Technical requirements, uk: Технічні вимоги, ru: Технические требования}
          labour:
            symbol: T_i
            label: {en: Labour, uk: Трудомісткість, ru: Трудоёмкость}
            unit: man-h
            range: (0, inf)
    variants:
      # Table 3.10.
      columns: [equipment, vehicle]
      rows:
        1, 2, 3, 4: [brakes, gaz]
        5, 6, 7, 8: [play, granta]
        9, 10, 11, 12: [headlamps, touareg]
        13, 14, 15, 16, 17: [steering, octavia]
        18, 19, 20, 21: [exhaust, largus]
        22, 23, 24, 25: [smoke, kamaz]
    lines:
      - when: not card.given
        warning:
          en: The process card has not been filled in yet.
          uk: Технологічну карту ще не заповнено.
          ru: Технологическая карта ещё не заполнена.
      - when: card.given
        lines:
          - name: total
            symbol: T
            formula: sum(labour)
            unit: man-h
            label: {en: Total labour, uk: Загальна трудомісткість, ru: Общая трудоёмкость}
          - table: *process-card-check
            columns: [operation, tools, requirements, labour]
            corner: {en: No., uk: №, ru: №}
            totals: {labour: total}
          - conclusion:
              en: "The check of the {vehicle} ({equipment}) takes {total}. Operations in its card: {count(labour)}."
              uk: >-
                Трудомісткість перевірки автомобіля {vehicle} ({equipment}) становить {total}; кількість операцій у
                карті — {count(labour)}.
              ru: >-
                Трудоёмкость проверки автомобиля {vehicle} ({equipment}) составляет {total}; число операций в карте —
                {count(labour)}.
    headlines: [total]
    questions:
      - question:
          en: Why does the card begin with preparatory work?
          uk: Чому карта починається з підготовчих робіт?
          ru: Почему карта начинается с подготовительных работ?
        answer:
          en: >-
            A reading can be compared with its limit only if the {vehicle} and the equipment are in the state for which
            that limit was set.
          uk: >-
            Результат вимірювання можна порівнювати з нормативом лише тоді, коли автомобіль {vehicle} і обладнання
            перебувають у стані, для якого цей норматив установлено.
          ru: >-
            Результат измерения можно сравнивать с нормативом, только если автомобиль {vehicle} и оборудование находятся
            в состоянии, для которого этот норматив установлен.
      - question:
          en: How long does a check of {total} take?
          uk: Скільки триває перевірка трудомісткістю {total}?
          ru: Сколько длится проверка трудоёмкостью {total}?
        answer:
          en: "{60 * total} min for one worker. Several need less, as far as operations can run side by side."
          uk: Для одного виконавця — {60 * total} хв. Кільком потрібно менше, якщо операції можна суміщати.
          ru: Для одного исполнителя — {60 * total} мин. Нескольким нужно меньше, если операции можно совмещать.

report:
  kind: {en: Coursework, uk: Курсова робота, ru: Курсовая работа}
  discipline: {en: Fundamentals of reliability theory, uk: Основи теорії надійності, ru: Основы теории надёжности}
  topic:
    en: Reliability indicators of non-repairable systems
    uk: Розрахунок показників надійності невідновлюваних систем
    ru: Расчёт показателей надёжности невосстанавливаемых систем
  university:
    en: South Ural State University
    uk: Південноуральський державний університет
    ru: Южно-Уральский государственный университет
  department:
    en: Department of Motor Transport and Vehicle Service
    uk: Кафедра «Автомобільний транспорт і сервіс автомобілів»
    ru: Кафедра «Автомобильный транспорт и сервис автомобилей»
  parts:
    - title: {en: Introduction, uk: Вступ, ru: Введение}
      unnumbered: true
      essay: introduction
      outline:
        - en: The reliability indicators of a vehicle’s non-repairable systems
          uk: Показники надійності невідновлюваних систем автомобіля
          ru: Показатели надёжности невосстанавливаемых систем автомобиля
        - en: What reliability and safety demand of a vehicle
          uk: Чого вимагають від автомобіля надійність і безпека
          ru: Чего требуют от автомобиля надёжность и безопасность
        - en: Where vehicle design is going, and the reliability problems that this brings
          uk: Куди розвиваються автомобілі та які проблеми надійності це створює
          ru: Куда развиваются автомобили и какие проблемы надёжности это создаёт
        - en: What is gained by higher reliability (one or two pages in all)
          uk: Що дає підвищення надійності (усього одна-дві сторінки)
          ru: Что даёт повышение надёжности (всего одна-две страницы)
    - title:
        en: Reliability indicators from a given function
        uk: Показники надійності за заданою функцією
        ru: Показатели надёжности по заданной функции
      steps:
        - functions
    - title:
        en: Reliability indicators of a non-repairable system
        uk: Показники надійності невідновлюваної системи
        ru: Показатели надёжности невосстанавливаемой системы
      steps:
        - problem
    - title:
        en: Reliability indicators from a statistical trial
        uk: Показники надійності за результатами випробувань
        ru: Показатели надёжности по результатам испытаний
      steps:
        - trial
    - title:
        en: Equipment and technology of a check on a stand
        uk: Обладнання й технологія перевірки на стенді
        ru: Оборудование и технология проверки на стенде
      parts:
        - title:
            en: Design and working of the equipment
            uk: Будова та принцип дії обладнання
            ru: Устройство и принцип работы оборудования
          essay: equipment
          outline:
            - en: What the variant’s equipment checks, and the model chosen
              uk: Що перевіряє обладнання за варіантом і яку модель вибрано
              ru: Что проверяет оборудование по варианту и какая модель выбрана
            - en: Its parts, with a drawing or a diagram
              uk: Його будова з рисунком або схемою
              ru: Его устройство с рисунком или схемой
            - {en: How it measures, uk: Принцип вимірювання, ru: Принцип измерения}
            - en: Why its range suits the variant’s vehicle
              uk: Чому його характеристики підходять для автомобіля за варіантом
              ru: Почему его характеристики подходят для автомобиля по варианту
        - {title: {en: Technology of the check, uk: Технологія перевірки, ru: Технология проверки}, steps: [stand]}
  sources:
    - >-
      Основы теории надежности: методические указания к курсовой работе / сост. К.В. Гаврилов. – Челябинск: Издательский
      центр ЮУрГУ, 2012. – 26 с.
    - ГОСТ 27.002-89. Надежность в технике. Термины и определения.
