id: by_cost
kind: sheet
name: {en: By cost, uk: "ТО: витрати", ru: "ТО: затраты"}
title:
  en: Service interval by the least cost
  uk: Періодичність ТО за мінімумом питомих витрат
  ru: Периодичность ТО по минимуму удельных затрат
keywords:
  en: maintenance periodicity technical and economic method optimum cost curve
  uk: технічне обслуговування періодичність техніко-економічний метод оптимальна крива витрат
  ru: техническое обслуживание периодичность технико-экономический метод оптимальная кривая затрат
purpose:
  en: >-
    Rarer servicing costs less per distance but brings repairs sooner. The best interval makes the sum of the two
    costs least.
  uk: >-
    Рідше обслуговування дешевше на одиницю пробігу, але наближає ремонт. Оптимальна періодичність дає найменшу суму
    цих витрат.
  ru: >-
    Более редкое обслуживание дешевле на единицу пробега, но приближает ремонт. Оптимальная периодичность даёт
    наименьшую сумму этих затрат.
help:
  en: >-
    The method needs to know how the distance between repairs depends on the interval, and the lectures do not say.
    Give it as a table of observations, or as a power law through one known point: with the power 1, doubling the
    interval halves that distance.


    The curve is flat near its minimum, so the interval can be rounded to a convenient one.
  uk: >-
    Для методу потрібна залежність напрацювання між ремонтами від періодичності, якої в лекціях немає. Задайте її
    таблицею спостережень або степеневим законом через одну відому точку: за показника 1 подвоєння періодичності
    вдвічі скорочує це напрацювання.


    Поблизу мінімуму крива полога, тому періодичність можна округлити до зручної.
  ru: >-
    Для метода нужна зависимость наработки между ремонтами от периодичности, которой в лекциях нет. Задайте её
    таблицей наблюдений или степенным законом через одну известную точку: при показателе 1 удвоение периодичности
    вдвое сокращает эту наработку.


    Вблизи минимума кривая пологая, поэтому периодичность можно округлить до удобной.
inputs:
  model:
    label: {en: Repairs given by, uk: Ремонти задано, ru: Ремонты заданы}
    show: false
    choices:
      - {id: power, label: {en: a power law, uk: степеневим законом, ru: степенным законом}}
      - {id: table, label: {en: a table, uk: таблицею, ru: таблицей}}
  service:
    symbol: {en: C_s, uk: "C_{ТО}", ru: "C_{ТО}"}
    label: {en: Cost of a service, uk: Вартість ТО, ru: Стоимость ТО}
    unit: &rub {en: rub., uk: руб., ru: руб.}
    range: (0, inf)
    default: 1500
  repair:
    symbol: {en: C_r, uk: C_р, ru: C_р}
    label: {en: Cost of a repair, uk: Вартість ремонту, ru: Стоимость ремонта}
    unit: *rub
    range: (0, inf)
    default: 24000
  present:
    symbol: t_1
    label: {en: Present interval, uk: Чинна періодичність, ru: Действующая периодичность}
    unit: thousand-km
    range: (0, inf)
    when: model.power
    default: 15
  present_run:
    symbol: {en: "t_{r1}", uk: "t_{р1}", ru: "t_{р1}"}
    label:
      en: Distance between repairs with it
      uk: Напрацювання між ремонтами за неї
      ru: Наработка между ремонтами при ней
    unit: thousand-km
    range: (0, inf)
    when: model.power
    default: 100
  power:
    symbol: n
    label: {en: Power, uk: Показник степеня, ru: Показатель степени}
    range: "[0.05, 10]"
    when: model.power
    default: 1
  intervals:
    kind: list
    symbol: t_i
    label: {en: Intervals tried, uk: Випробувані періодичності, ru: Опробованные периодичности}
    unit: thousand-km
    range: (0, inf)
    when: model.table
    default: [4, 6, 8, 10, 12, 15, 20]
  runs:
    kind: list
    symbol: {en: "t_{ri}", uk: "t_{рi}", ru: "t_{рi}"}
    label: &distance-between-repairs
      en: Distance between repairs
      uk: Напрацювання між ремонтами
      ru: Наработка между ремонтами
    unit: thousand-km
    range: (0, inf)
    when: model.table
    default: [260, 225, 190, 160, 130, 100, 65]
variables:
  t: {symbol: t_0, unit: thousand-km}
lines:
  - when: model.power
    lines:
      - name: run
        symbol: {en: t_r, uk: t_р, ru: t_р}
        formula: present_run * (present / t)^power
        unit: thousand-km
        label: *distance-between-repairs
      - {name: servicing, symbol: C_1, formula: service / t, internal: true}
      - {name: repairing, symbol: C_2, formula: repair / run, internal: true}
      - name: cost
        symbol: {en: C, uk: "C_{пит}", ru: "C_{уд}"}
        formula: service / t + repair / run
        unit: &rub-thousand-km {en: rub./thousand km, uk: руб./тис. км, ru: руб./тыс. км}
        label: &total-specific-cost
          en: Total specific cost
          uk: Сумарні питомі витрати
          ru: Суммарные удельные затраты
      - text:
          en: The derivative of the total by `t_0` is zero at the best interval.
          uk: За оптимальної періодичності похідна сумарних витрат за `t_0` дорівнює нулю.
          ru: При оптимальной периодичности производная суммарных затрат по `t_0` равна нулю.
      - name: best
        symbol: {en: "t_{opt}", uk: "t_{опт}", ru: "t_{опт}"}
        formula: present * (service * present_run / (power * repair * present))^(1 / (power + 1))
        unit: thousand-km
        label: &best-interval {en: Best interval, uk: Оптимальна періодичність, ru: Оптимальная периодичность}
      - name: least
        symbol: C_{min}
        value_of: cost
        over: t
        at: best
        unit: *rub-thousand-km
        label: &least-specific-cost
          en: Least specific cost
          uk: Найменші питомі витрати
          ru: Наименьшие удельные затраты
      - name: now
        symbol: C(t_1)
        formula: service / present + repair / present_run
        unit: *rub-thousand-km
        label:
          en: Specific cost at present
          uk: Питомі витрати за чинної періодичності
          ru: Удельные затраты при действующей периодичности
      - chart: &specific-costs-against
          en: Specific costs against the service interval
          uk: Залежність питомих витрат від періодичності ТО
          ru: Зависимость удельных затрат от периодичности ТО
        over: t
        from: 0.3 * best
        to: best * (1 + 1.5 / max(power, 1))
        y_label: &rub-thousand-km-2 {en: "`C`, rub./thousand km", uk: "`C`, руб./тис. км", ru: "`C`, руб./тыс. км"}
        series:
          - {y: cost, label: &total {en: total, uk: разом, ru: сумма}}
          - {y: servicing, label: &servicing {en: servicing, uk: ТО, ru: ТО}}
          - {y: repairing, label: &repairs {en: repairs, uk: ремонт, ru: ремонт}}
        marks: [{x: best, y: least, label: min, guides: true}]
      - conclusion:
          en: >-
            The cost is least, {least}, with a service every {best}. That is {100 * (1 - least / now)} % below the
            cost at the present interval of {present}.
          uk: >-
            Питомі витрати найменші ({least}) за періодичності {best}. Це на {100 * (1 - least / now)} % менше, ніж
            за чинної періодичності {present}.
          ru: >-
            Удельные затраты минимальны ({least}) при периодичности {best}. Это на {100 * (1 - least / now)} %
            меньше, чем при действующей периодичности {present}.
  - when: model.table
    lines:
      - require: count(intervals) = count(runs) and count(runs) >= 3
        blame: runs
        otherwise: *both-lists-must
      - require: tail(intervals) > head(intervals)
        blame: intervals
        otherwise:
          en: The intervals must increase.
          uk: Періодичності мають зростати.
          ru: Периодичности должны возрастать.
      - name: for_service
        symbol: C_{1i}
        formula: service / intervals
        unit: *rub-thousand-km
        label: {en: Specific cost of servicing, uk: Питомі витрати на ТО, ru: Удельные затраты на ТО}
      - name: for_repair
        symbol: C_{2i}
        formula: repair / runs
        unit: *rub-thousand-km
        label: {en: Specific cost of repairs, uk: Питомі витрати на ремонт, ru: Удельные затраты на ремонт}
      - name: costs
        symbol: C_i
        formula: for_service + for_repair
        unit: *rub-thousand-km
        label: *total-specific-cost
      - {table: *specific-costs-against, columns: [intervals, runs, for_service, for_repair, costs]}
      - name: least
        symbol: C_{min}
        formula: smallest(costs)
        unit: *rub-thousand-km
        show: false
        label: *least-specific-cost
      - name: best
        symbol: {en: "t_{opt}", uk: "t_{опт}", ru: "t_{опт}"}
        formula: item(intervals, place_of_smallest(costs))
        unit: thousand-km
        show: false
        label: *best-interval
      - chart: *specific-costs-against
        y_label: *rub-thousand-km-2
        series:
          - {y: costs, x: intervals, label: *total}
          - {y: for_service, x: intervals, label: *servicing}
          - {y: for_repair, x: intervals, label: *repairs}
        marks: [{x: best, y: least, label: min, guides: true}]
      - when: best = intervals[1] or best = last(intervals)
        warning:
          en: The least cost is at an end of the table, so the true minimum may lie beyond it.
          uk: Найменші витрати припадають на край таблиці, тому справжній мінімум може лежати за її межами.
          ru: Наименьшие затраты приходятся на край таблицы, поэтому истинный минимум может лежать за её пределами.
      - conclusion:
          en: Of the intervals tried, {best} gives the least cost, {least}.
          uk: Із випробуваних періодичностей найменші питомі витрати ({least}) дає {best}.
          ru: Из опробованных периодичностей наименьшие удельные затраты ({least}) даёт {best}.
headlines: [best, least]
questions:
  - question:
      en: How does a dearer repair move the best interval from {best}?
      uk: Як подорожчання ремонту змінить оптимальну періодичність {best}?
      ru: Как удорожание ремонта изменит оптимальную периодичность {best}?
    answer:
      en: "It shortens it: preventing a repair becomes worth more servicing."
      uk: "Скоротить її: заради запобігання ремонту стає вигідно обслуговувати частіше."
      ru: "Сократит её: ради предупреждения ремонта становится выгодно обслуживать чаще."
  - question:
      en: When is this method not enough?
      uk: Коли цього методу недостатньо?
      ru: Когда этого метода недостаточно?
    answer:
      en: For units that affect safety. Their interval must also give the required reliability.
      uk: "Для вузлів, що впливають на безпеку: їхня періодичність має ще й забезпечувати потрібну безвідмовність."
      ru: "Для узлов, влияющих на безопасность: их периодичность должна ещё и обеспечивать требуемую безотказность."
