id: trial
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
