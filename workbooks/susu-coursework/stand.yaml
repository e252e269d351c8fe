id: stand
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
