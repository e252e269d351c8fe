id: by_reliability
kind: sheet
name: {en: By reliability, uk: "ТО: надійність", ru: "ТО: надёжность"}
title:
  en: Service interval by the required reliability
  uk: Періодичність ТО за допустимим рівнем безвідмовності
  ru: Периодичность ТО по допустимому уровню безотказности
keywords:
  en: maintenance periodicity gamma-percent life
  uk: технічне обслуговування періодичність гамма-відсотковий ресурс
  ru: техническое обслуживание периодичность гамма-процентный ресурс
purpose:
  en: >-
    A unit is serviced before its probability of no failure falls below a required level. That interval is its
    gamma-percent life.
  uk: >-
    Вузол обслуговують раніше, ніж його ймовірність безвідмовної роботи впаде нижче допустимого рівня. Така
    періодичність дорівнює гамма-відсотковому ресурсу.
  ru: >-
    Узел обслуживают раньше, чем его вероятность безотказной работы упадёт ниже допустимого уровня. Такая
    периодичность равна гамма-процентному ресурсу.
help:
  en: >-
    The interval is read off the curve of the probability of no failure at the required level. The method is simple
    and suits units whose failure is dangerous.


    It ignores costs, and the more the lives scatter, the more of them goes unused.
  uk: >-
    Періодичність визначають за кривою ймовірності безвідмовної роботи на допустимому рівні. Метод простий і
    підходить для вузлів, відмова яких небезпечна.


    Він не враховує витрат, і що більше розсіювання напрацювань, то більша частина ресурсу лишається невикористаною.
  ru: >-
    Периодичность определяют по кривой вероятности безотказной работы на допустимом уровне. Метод прост и подходит
    для узлов, отказ которых опасен.


    Он не учитывает затрат, и чем больше рассеивание наработок, тем большая часть ресурса остаётся неиспользованной.
inputs:
  law:
    label: {en: Law, uk: Закон розподілу, ru: Закон распределения}
    choices:
      - {id: normal, label: {en: normal, uk: нормальний, ru: нормальный}}
      - {id: weibull, label: {en: Weibull, uk: Вейбулла, ru: Вейбулла}}
      - {id: exponential, label: {en: exponential, uk: експоненціальний, ru: экспоненциальный}}
  mean:
    symbol: t̄
    label: {en: Mean distance to failure, uk: Середнє напрацювання на відмову, ru: Средняя наработка на отказ}
    unit: thousand-km
    range: (0, inf)
    default: 20
  variation:
    symbol: v
    label: *coefficient-variation
    range: "[0.02, 3]"
    when: not law.exponential
    default: 0.25
  required:
    symbol: γ
    label: *required-probability
    range: (0, 1)
    hint: *0-90-0
    default: 0.9
variables:
  t: {symbol: t, unit: thousand-km}
lines:
  - when: law.normal
    lines:
      - name: sd
        symbol: σ
        formula: variation * mean
        unit: thousand-km
        label: *standard-deviation
      - name: z
        symbol: z
        formula: normal_quantile(required)
        label: *quantile-normal-law
      - require: z * variation < 1
        blame: variation
        otherwise:
          en: With so much scatter the normal law gives a negative interval. Take the Weibull law.
          uk: За такого розсіювання нормальний закон дає від’ємну періодичність. Виберіть закон Вейбулла.
          ru: При таком рассеивании нормальный закон даёт отрицательную периодичность. Выберите закон Вейбулла.
      - name: interval
        symbol: t_0
        formula: mean * (1 - z * variation)
        unit: thousand-km
        label: *service-interval
      - {name: p, symbol: P(t), formula: normal_cdf((mean - t) / sd), internal: true}
  - when: law.weibull
    lines:
      - name: shape
        symbol: b
        formula: weibull_shape(variation)
        label: {en: Shape parameter, uk: Параметр форми, ru: Параметр формы}
      - name: scale
        symbol: a
        formula: mean / gamma(1 + 1 / shape)
        unit: thousand-km
        label: {en: Scale parameter, uk: Параметр масштабу, ru: Параметр масштаба}
      - name: interval
        symbol: t_0
        formula: scale * (-ln(required))^(1 / shape)
        unit: thousand-km
        label: *service-interval
      - {name: p, symbol: P(t), formula: exp(-(t / scale)^shape), internal: true}
  - when: law.exponential
    lines:
      - {name: interval, symbol: t_0, formula: "-mean * ln(required)", unit: thousand-km, label: *service-interval}
      - {name: p, symbol: P(t), formula: exp(-t / mean), internal: true}
      - note:
          en: >-
            Under the exponential law a serviced unit is no better than one that has worked, so servicing prevents
            no failures.
          uk: >-
            За експоненціального закону обслужений вузол не кращий за той, що вже працював, тому обслуговування не
            запобігає відмовам.
          ru: >-
            При экспоненциальном законе обслуженный узел не лучше уже работавшего, поэтому обслуживание не
            предупреждает отказов.
  - name: used
    symbol: β
    formula: interval / mean
    label: *share-mean-life
  - chart:
      en: Probability of no failure against time
      uk: Залежність імовірності безвідмовної роботи від напрацювання
      ru: Зависимость вероятности безотказной работы от наработки
    over: t
    from: 0
    to: max(2 * mean, 1.1 * interval)
    series: [{y: p}]
    marks: [{x: interval, y: required, label: "`t_0`", guides: true}]
  - conclusion:
      en: >-
        Servicing every {interval} keeps the probability of no failure at {required} or above, and uses {100 *
        used} % of the mean life.
      uk: >-
        Обслуговування через кожні {interval} забезпечує ймовірність безвідмовної роботи не нижче {required} і
        використовує {100 * used} % середнього напрацювання.
      ru: >-
        Обслуживание через каждые {interval} обеспечивает вероятность безотказной работы не ниже {required} и
        использует {100 * used} % средней наработки.
headlines: [interval, used]
questions:
  - *ask-not-service
  - question:
      en: How many of 100 vehicles fail between services?
      uk: Скільки зі 100 автомобілів відмовить між обслуговуваннями?
      ru: Сколько из 100 автомобилей откажет между обслуживаниями?
    answer:
      en: "{100 * (1 - required)} on average."
      uk: У середньому {100 * (1 - required)}.
      ru: В среднем {100 * (1 - required)}.
