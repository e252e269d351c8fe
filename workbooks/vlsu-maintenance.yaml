# Vladimir State University, lectures on the reliability of vehicles in service. They have no worked examples, so the
# figures here are only illustrations. See docs/methods/vlsu-maintenance.md.
id: vlsu-maintenance
title:
  en: "VlSU maintenance: calculators"
  uk: "Технічна експлуатація ВлДУ: калькулятори"
  ru: "Техническая эксплуатация ВлГУ: калькуляторы"
description:
  en: Vladimir State University. The flow of failures, wear limits, service intervals and diagnostic parameters.
  uk: Володимирський державний університет. Потік відмов, межі зносу, періодичність ТО та діагностичні параметри.
  ru: >-
    Владимирский государственный университет. Поток отказов, пределы износа, периодичность ТО и диагностические
    параметры.
language: ru
calculators: true

steps:
  - id: flow
    kind: sheet
    name: {en: Failure flow, uk: Потік відмов, ru: Поток отказов}
    title:
      en: The flow of failures of repaired units
      uk: Потік відмов відновлюваних виробів
      ru: Поток отказов восстанавливаемых изделий
    keywords:
      en: mean time between failures MTBF renewal function
      uk: середнє напрацювання на відмову провідна функція
      ru: средняя наработка на отказ ведущая функция
    purpose:
      en: >-
        A repaired unit goes back to work and can fail again, so its failures form a flow. The flow parameter is their
        number per unit and per distance.
      uk: >-
        Відновлений виріб повертається до роботи й може відмовити знову, тому його відмови утворюють потік. Параметр
        потоку — це їхня кількість на один виріб і одиницю напрацювання.
      ru: >-
        Восстановленное изделие возвращается в работу и может отказать снова, поэтому его отказы образуют поток.
        Параметр потока — это их число на одно изделие и единицу наработки.
    help:
      en: >-
        Unlike the failure rate, the flow parameter counts repeated failures, and the number of units observed does
        not fall. There may be more failures than units.


        Where the flow is steady, the mean distance between failures is its reciprocal.
      uk: >-
        На відміну від інтенсивності відмов, параметр потоку враховує повторні відмови, а кількість виробів під наглядом
        не зменшується. Відмов може бути більше, ніж виробів.


        Для усталеного потоку середнє напрацювання на відмову обернене до його параметра.
      ru: >-
        В отличие от интенсивности отказов, параметр потока учитывает повторные отказы, а число изделий под наблюдением
        не уменьшается. Отказов может быть больше, чем изделий.


        Для установившегося потока средняя наработка на отказ обратна его параметру.
    inputs:
      units:
        symbol: N
        label: {en: Units observed, uk: Виробів під наглядом, ru: Изделий под наблюдением}
        range: "[1, inf)"
        whole: true
        default: 25
      width:
        symbol: Δt
        label: {en: Width of an interval, uk: Ширина інтервалу, ru: Ширина интервала}
        unit: thousand-km
        range: (0, inf)
        default: 20
      failures:
        kind: list
        symbol: m_i
        label: {en: Failures in each interval, uk: Відмови за інтервалами, ru: Отказы по интервалам}
        range: "[0, inf)"
        whole: true
        default: [14, 9, 8, 10, 9, 12, 17, 23]
    lines:
      - {name: edges, symbol: t, formula: "width * sequence(0, count(failures))", unit: thousand-km, internal: true}
      - name: flow
        symbol: ω_i
        formula: failures / (units * width)
        unit: 1/thousand-km
        label: &failure-flow-parameter
          en: Failure flow parameter
          uk: Параметр потоку відмов
          ru: Параметр потока отказов
      - name: leading
        symbol: Ω_i
        formula: cumulative(failures) / units
        label: &failures-per-unit
          en: Cumulative failures per unit
          uk: Накопичена кількість відмов на один виріб
          ru: Накопленное число отказов на одно изделие
      - table: {en: The flow of failures by interval, uk: Потік відмов за інтервалами, ru: Поток отказов по интервалам}
        columns: [failures, flow, leading]
        corner: {en: "Interval, thousand km", uk: "Інтервал, тис. км", ru: "Интервал, тыс. км"}
        edges: edges
      - {chart: *failure-flow-parameter, series: [{y: flow, edges: edges}]}
      - {chart: *failures-per-unit, y_label: "`Ω`", series: [{y: "list(0, leading)", x: edges}]}
      - name: total
        symbol: n
        formula: sum(failures)
        label: {en: Failures in all, uk: Загальна кількість відмов, ru: Общее число отказов}
      - name: intervals
        symbol: r
        formula: count(failures)
        label: {en: Number of intervals, uk: Кількість інтервалів, ru: Число интервалов}
      - name: run
        symbol: T
        formula: units * width * intervals
        unit: thousand-km
        label: {en: Distance of all the units, uk: Сумарне напрацювання виробів, ru: Суммарная наработка изделий}
      - name: mean_flow
        symbol: ω̄
        formula: total / run
        unit: 1/thousand-km
        label: {en: Mean flow parameter, uk: Середній параметр потоку відмов, ru: Средний параметр потока отказов}
      - name: mean
        when: total > 0
        symbol: t̄
        formula: run / total
        unit: thousand-km
        label: {en: Mean distance between failures, uk: Середнє напрацювання на відмову, ru: Средняя наработка на отказ}
      - when: total = 0
        warning:
          en: With no failures the mean distance between them cannot be estimated.
          uk: Без жодної відмови середнє напрацювання на відмову оцінити не можна.
          ru: Без единого отказа среднюю наработку на отказ оценить нельзя.
      - conclusion:
          en: >-
            The mean distance between failures is {mean}. The flow parameter averages {mean_flow} and is highest in
            interval {place_of_largest(flow)}, at {largest(flow) / mean_flow} times that.
          uk: >-
            Середнє напрацювання на відмову становить {mean}. Параметр потоку відмов у середньому дорівнює {mean_flow};
            найбільший він в інтервалі {place_of_largest(flow)}, де становить {largest(flow) / mean_flow} від
            середнього.
          ru: >-
            Средняя наработка на отказ составляет {mean}. Параметр потока отказов в среднем равен {mean_flow};
            наибольший он в интервале {place_of_largest(flow)}, где составляет {largest(flow) / mean_flow} от среднего.
    headlines: [mean, mean_flow]
    questions:
      - question:
          en: How often has one unit failed by the end?
          uk: Скільки разів відмовив один виріб до кінця спостережень?
          ru: Сколько раз отказало одно изделие к концу наблюдений?
        answer:
          en: "{last(leading)} times on average. This is no probability, and may exceed one."
          uk: У середньому {last(leading)}. Це не ймовірність, тому значення може перевищувати одиницю.
          ru: В среднем {last(leading)}. Это не вероятность, поэтому значение может превышать единицу.
      - question:
          en: Why is each interval divided by the same {units} units?
          uk: Чому в кожному інтервалі ділять на ту саму кількість виробів ({units})?
          ru: Почему в каждом интервале делят на одно и то же число изделий ({units})?
        answer:
          en: A failed unit is repaired and stays under observation.
          uk: Виріб, що відмовив, відновлюють, і він лишається під наглядом.
          ru: Отказавшее изделие восстанавливают, и оно остаётся под наблюдением.

  - id: wear_rate
    kind: sheet
    name: {en: Wear rate, uk: Темп зносу, ru: Темп износа}
    title:
      en: Rate and intensity of wear
      uk: Швидкість та інтенсивність зношування
      ru: Скорость и интенсивность изнашивания
    keywords:
      en: friction path running-in forecast
      uk: шлях тертя припрацювання прогноз знос
      ru: путь трения приработка прогноз износ
    purpose:
      en: >-
        One measurement of wear gives its rate per hour and its intensity per length of sliding. The rate then forecasts
        the wear at a later time.
      uk: >-
        Один вимір зносу дає його швидкість за годину та інтенсивність на одиницю шляху тертя. За швидкістю прогнозують
        знос на більше напрацювання.
      ru: >-
        Одно измерение износа даёт его скорость за час и интенсивность на единицу пути трения. По скорости прогнозируют
        износ при большей наработке.
    help:
      en: >-
        Wear goes through three periods: a quick running-in, a long steady period, and a catastrophic one. Nearly all of
        a part’s life is in the second, where wear grows in proportion to time.


        The rate refers that steady wear to time. The intensity refers it to the friction path, so it compares joints
        that slide at different speeds.
      uk: >-
        Зношування проходить три періоди: швидке припрацювання, тривале усталене зношування та аварійне. Майже весь
        ресурс деталі припадає на другий, коли знос зростає пропорційно напрацюванню.


        Швидкість відносить цей усталений знос до часу. Інтенсивність відносить його до шляху тертя, тому дає змогу
        порівнювати сполучення з різними швидкостями ковзання.
      ru: >-
        Изнашивание проходит три периода: быструю приработку, длительное установившееся изнашивание и аварийное. Почти
        весь ресурс детали приходится на второй, когда износ растёт пропорционально наработке.


        Скорость относит этот установившийся износ ко времени. Интенсивность относит его к пути трения, поэтому
        позволяет сравнивать сопряжения с разными скоростями скольжения.
    inputs:
      wear:
        symbol: U
        label: &measured-wear {en: Measured wear, uk: Виміряний знос, ru: Измеренный износ}
        unit: um
        range: (0, inf)
        default: 120
      initial:
        symbol: {en: U_0, uk: U_п, ru: U_п}
        label: &wear-running {en: Wear in running-in, uk: Знос за припрацювання, ru: Износ за приработку}
        unit: um
        range: "[0, inf)"
        default: 20
      t:
        symbol: t
        label: {en: Operating time, uk: Напрацювання, ru: Наработка}
        unit: h
        range: (0, inf)
        default: 2000
      path:
        symbol: L
        label: {en: Friction path, uk: Шлях тертя, ru: Путь трения}
        unit: km
        range: (0, inf)
        default: 36000
      later:
        symbol: t_1
        label: {en: Time for the forecast, uk: Напрацювання для прогнозу, ru: Наработка для прогноза}
        unit: h
        range: (0, inf)
        default: 4000
    lines:
      - require: wear > initial
        blame: wear
        otherwise:
          en: The measured wear must exceed that of running-in, {initial}.
          uk: Виміряний знос має перевищувати знос за припрацювання ({initial}).
          ru: Измеренный износ должен превышать износ за приработку ({initial}).
      - name: rate
        symbol: γ
        formula: (wear - initial) / t
        unit: um/h
        label: &wear-rate {en: Wear rate, uk: Швидкість зношування, ru: Скорость изнашивания}
      - name: intensity
        symbol: J
        formula: (wear - initial) / (path * 10^9)
        label:
          en: Wear intensity (1 km is 10⁹ μm)
          uk: Інтенсивність зношування (1 км — це 10⁹ мкм)
          ru: Интенсивность изнашивания (1 км — это 10⁹ мкм)
      - name: forecast
        symbol: U(t_1)
        formula: initial + rate * later
        unit: um
        label: {en: Forecast wear, uk: Прогнозований знос, ru: Прогнозируемый износ}
      - chart: &wear-against-time
          en: Wear against time
          uk: Залежність зносу від напрацювання
          ru: Зависимость износа от наработки
        over: later
        from: 0
        to: 1.1 * max(t, later)
        series: [{y: forecast}]
        marks: [{x: t, y: wear, label: "`U`", guides: true}, {x: later, y: forecast, label: "`U(t_1)`", guides: true}]
      - conclusion:
          en: The part wears at {rate}, with the intensity {intensity}. By {later} its wear will reach {forecast}.
          uk: >-
            Деталь зношується зі швидкістю {rate} та інтенсивністю {intensity}. За напрацювання {later} її знос досягне
            {forecast}.
          ru: >-
            Деталь изнашивается со скоростью {rate} и интенсивностью {intensity}. При наработке {later} её износ
            достигнет {forecast}.
    headlines: [rate, intensity, forecast]
    questions:
      - question:
          en: Why is the wear of running-in subtracted?
          uk: Чому віднімають знос за припрацювання?
          ru: Почему вычитается износ за приработку?
        answer:
          en: It happens once. Left in, it would give {wear / t} μm/h in place of {rate}.
          uk: Він виникає лише раз. Без віднімання вийшло б {wear / t} мкм/год замість {rate}.
          ru: Он возникает лишь однажды. Без вычитания получилось бы {wear / t} мкм/ч вместо {rate}.
      - question:
          en: When does the forecast of {forecast} fail?
          uk: Коли прогноз {forecast} не справдиться?
          ru: Когда прогноз {forecast} не оправдается?
        answer:
          en: If the conditions change, or if catastrophic wear begins before then.
          uk: Якщо зміняться умови роботи або раніше почнеться аварійне зношування.
          ru: Если изменятся условия работы или раньше начнётся аварийное изнашивание.

  - id: wear_limits
    kind: sheet
    name: {en: Wear limits, uk: Межі зносу, ru: Пределы износа}
    title: {en: Limit and allowed wear, uk: Граничний і допустимий знос, ru: Предельный и допустимый износ}
    keywords:
      en: life residual overhaul period rejection
      uk: ресурс залишковий міжремонтний період вибракування
      ru: ресурс остаточный межремонтный период выбраковка
    purpose:
      en: >-
        The limit wear and the wear rate give a part’s life. The allowed wear is the most with which it still lasts
        until the next overhaul.
      uk: >-
        Граничний знос і швидкість зношування визначають ресурс деталі. Допустимий знос — найбільший, за якого вона ще
        допрацює до наступного ремонту.
      ru: >-
        Предельный износ и скорость изнашивания определяют ресурс детали. Допустимый износ — наибольший, при котором она
        ещё доработает до следующего ремонта.
    help:
      en: >-
        Wear goes through three periods: a quick running-in, a long steady period, and a catastrophic one. Nearly all of
        a part’s life is in the second, where wear grows in proportion to time.


        At the limit wear a part must not work any longer. At an overhaul it is rejected earlier, at the allowed wear,
        because it would reach the limit before it is next seen.
      uk: >-
        Зношування проходить три періоди: швидке припрацювання, тривале усталене зношування та аварійне. Майже весь
        ресурс деталі припадає на другий, коли знос зростає пропорційно напрацюванню.


        За граничного зносу деталь більше не можна експлуатувати. Під час ремонту її бракують раніше, за допустимого
        зносу, бо інакше вона досягне граничного до наступного огляду.
      ru: >-
        Изнашивание проходит три периода: быструю приработку, длительное установившееся изнашивание и аварийное. Почти
        весь ресурс детали приходится на второй, когда износ растёт пропорционально наработке.


        При предельном износе деталь больше нельзя эксплуатировать. При ремонте её бракуют раньше, по допустимому
        износу, так как иначе она достигнет предельного до следующего осмотра.
    inputs:
      limit:
        symbol: {en: "U_{lim}", uk: "U_{гр}", ru: "U_{пр}"}
        label: {en: Limit wear, uk: Граничний знос, ru: Предельный износ}
        unit: um
        range: (0, inf)
        default: 300
      rate: {symbol: γ, label: *wear-rate, unit: um/h, range: "(0, inf)", default: 0.05}
      period:
        symbol: {en: t_o, uk: "t_{мр}", ru: "t_{мр}"}
        label: {en: Time between overhauls, uk: Міжремонтне напрацювання, ru: Межремонтная наработка}
        unit: h
        range: (0, inf)
        default: 2000
      initial:
        symbol: {en: U_0, uk: U_п, ru: U_п}
        label: *wear-running
        unit: um
        range: "[0, inf)"
        optional: true
        default: 20
      wear: {symbol: U, label: *measured-wear, unit: um, range: "[0, inf)", default: 120}
    variables:
      t: {symbol: t, unit: h}
    lines:
      - require: initial < limit
        blame: initial
        otherwise:
          en: The wear of running-in must be below the limit, {limit}.
          uk: Знос за припрацювання має бути меншим за граничний ({limit}).
          ru: Износ за приработку должен быть меньше предельного ({limit}).
      - name: life
        symbol: {en: "t_{lim}", uk: "t_{гр}", ru: "t_{пр}"}
        formula: limit / rate
        unit: h
        label:
          en: Life to the limit state
          uk: Напрацювання до граничного стану
          ru: Наработка до предельного состояния
      - aside: true
        lines:
          - name: life_exact
            symbol: {en: "t_{exact}", uk: "t_{точн}", ru: "t_{точн}"}
            formula: (limit - initial) / rate
            unit: h
            label:
              en: The same with running-in, which the lectures’ formula leaves out
              uk: Те саме з припрацюванням, якого формула з лекцій не враховує
              ru: То же с приработкой, которую формула из лекций не учитывает
      - name: growth
        symbol: {en: U_o, uk: "U_{мр}", ru: "U_{мр}"}
        formula: rate * period
        unit: um
        label: {en: Wear between overhauls, uk: Знос за міжремонтний період, ru: Износ за межремонтный период}
      - require: growth <= limit
        blame: period
        otherwise:
          en: Even a new part reaches its limit in {life}. The time between overhauls cannot be longer.
          uk: Навіть нова деталь досягає граничного зносу за {life}. Міжремонтне напрацювання не може бути більшим.
          ru: Даже новая деталь достигает предельного износа за {life}. Межремонтная наработка не может быть больше.
      - name: allowed
        symbol: {en: "U_{all}", uk: "U_{доп}", ru: "U_{доп}"}
        formula: limit - rate * period
        unit: um
        label: {en: Allowed wear, uk: Допустимий знос, ru: Допустимый износ}
      - name: residual
        when: wear <= limit
        symbol: {en: "t_{res}", uk: "t_{зал}", ru: "t_{ост}"}
        formula: (limit - wear) / rate
        unit: h
        label: {en: Residual life, uk: Залишковий ресурс, ru: Остаточный ресурс}
      - chart: *wear-against-time
        over: t
        from: 0
        to: life
        y_label: {en: "`U`, μm", uk: "`U`, мкм", ru: "`U`, мкм"}
        series: [{y: rate * t, label: "`U(t)`"}]
        marks:
          - {x: life, y: limit, label: {en: "`U_{lim}`", uk: "`U_{гр}`", ru: "`U_{пр}`"}, guides: true}
          - {x: life - period, y: allowed, label: {en: "`U_{all}`", uk: "`U_{доп}`", ru: "`U_{доп}`"}, guides: true}
      - when: wear <= allowed
        conclusion:
          en: >-
            The allowed wear is {allowed}. With {wear} the part may stay: it has {residual} left, and {period} are
            needed.
          uk: >-
            Допустимий знос становить {allowed}. Деталь зі зносом {wear} можна залишити: її залишковий ресурс {residual}
            за потрібних {period}.
          ru: >-
            Допустимый износ составляет {allowed}. Деталь с износом {wear} можно оставить: её остаточный ресурс
            {residual} при требуемых {period}.
      - when: wear > allowed and wear <= limit
        conclusion:
          en: >-
            The allowed wear is {allowed}. With {wear} the part must be restored or replaced: it has {residual} left,
            and {period} are needed.
          uk: >-
            Допустимий знос становить {allowed}. Деталь зі зносом {wear} слід відновити або замінити: її залишковий
            ресурс {residual} за потрібних {period}.
          ru: >-
            Допустимый износ составляет {allowed}. Деталь с износом {wear} следует восстановить или заменить: её
            остаточный ресурс {residual} при требуемых {period}.
      - when: wear > limit
        conclusion:
          en: "The wear of {wear} is past the limit of {limit}: the part must not work any longer."
          uk: "Знос {wear} перевищує граничний ({limit}): подальша експлуатація деталі неприпустима."
          ru: "Износ {wear} превышает предельный ({limit}): дальнейшая эксплуатация детали недопустима."
    headlines: [life, allowed, residual]
    questions:
      - question:
          en: Why reject a part at {allowed}, when it works up to {limit}?
          uk: Чому деталь бракують за зносу {allowed}, якщо вона працездатна до {limit}?
          ru: Почему деталь бракуют при износе {allowed}, если она работоспособна до {limit}?
        answer:
          en: Before the next overhaul it wears by {growth} more.
          uk: До наступного ремонту вона зноситься ще на {growth}.
          ru: До следующего ремонта она износится ещё на {growth}.
      - question:
          en: How does a longer time between overhauls change the allowed wear?
          uk: Як збільшення міжремонтного напрацювання змінює допустимий знос?
          ru: Как увеличение межремонтной наработки меняет допустимый износ?
        answer:
          en: It lowers it, so more parts are rejected with life left in them.
          uk: Зменшує його, тож більше деталей бракують із невикористаним ресурсом.
          ru: Уменьшает его, поэтому больше деталей бракуют с неиспользованным ресурсом.

  - id: by_reliability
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
        label: &coefficient-variation {en: Coefficient of variation, uk: Коефіцієнт варіації, ru: Коэффициент вариации}
        range: "[0.02, 3]"
        when: not law.exponential
        default: 0.25
      required:
        symbol: γ
        label: &required-probability {en: Required probability, uk: Допустима ймовірність, ru: Допустимая вероятность}
        range: (0, 1)
        hint: &0-90-0
          en: 0.90 to 0.98 is usual for what affects safety, and 0.85 to 0.90 for the rest.
          uk: Для вузлів, що впливають на безпеку, зазвичай беруть 0,90–0,98, для решти — 0,85–0,90.
          ru: Для узлов, влияющих на безопасность, обычно берут 0,90–0,98, для остальных — 0,85–0,90.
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
            label: &standard-deviation
              en: Standard deviation
              uk: Середнє квадратичне відхилення
              ru: Среднее квадратическое отклонение
          - name: z
            symbol: z
            formula: normal_quantile(required)
            label: &quantile-normal-law
              en: Quantile of the normal law
              uk: Квантиль нормального закону
              ru: Квантиль нормального закона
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
            label: &service-interval {en: Service interval, uk: Періодичність ТО, ru: Периодичность ТО}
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
        label: &share-mean-life
          en: Share of the mean life used
          uk: Коефіцієнт використання ресурсу
          ru: Коэффициент использования ресурса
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
      - &ask-not-service
        question:
          en: Why not service at the mean, {mean}?
          uk: Чому не обслуговувати через середнє напрацювання {mean}?
          ru: Почему не обслуживать через среднюю наработку {mean}?
        answer:
          en: About half the vehicles, or even more, would fail before the service.
          uk: Приблизно половина автомобілів або й більше відмовила б ще до обслуговування.
          ru: Примерно половина автомобилей или даже больше отказала бы ещё до обслуживания.
      - question:
          en: How many of 100 vehicles fail between services?
          uk: Скільки зі 100 автомобілів відмовить між обслуговуваннями?
          ru: Сколько из 100 автомобилей откажет между обслуживаниями?
        answer:
          en: "{100 * (1 - required)} on average."
          uk: У середньому {100 * (1 - required)}.
          ru: В среднем {100 * (1 - required)}.

  - id: by_drift
    kind: sheet
    name: {en: By drift, uk: "ТО: параметр", ru: "ТО: параметр"}
    title:
      en: Service interval by a parameter’s drift
      uk: Періодичність ТО за зміною параметра технічного стану
      ru: Периодичность ТО по изменению параметра технического состояния
    keywords:
      en: maintenance periodicity allowed value clearance intensity of change
      uk: технічне обслуговування періодичність допустиме значення зазор інтенсивність зміни закономірність
      ru: техническое обслуживание периодичность допустимое значение зазор интенсивность изменения закономерность
    purpose:
      en: >-
        A parameter drifts from its initial value to its allowed one, faster in some vehicles than in others. The
        interval is set by the fastest drift that must be allowed for.
      uk: >-
        Параметр змінюється від початкового значення до допустимого, в одних автомобілях швидше, в інших повільніше.
        Періодичність визначає найбільша інтенсивність, яку потрібно врахувати.
      ru: >-
        Параметр изменяется от начального значения до допустимого, у одних автомобилей быстрее, у других медленнее.
        Периодичность определяется наибольшей интенсивностью, которую нужно учесть.
    help:
      en: >-
        The drift is taken as linear, with a rate that is normal across vehicles. The design rate is the one that only
        the allowed share of vehicles exceeds.


        The parameter may rise or fall. Give it in any unit, and its rate in that unit per thousand km.
      uk: >-
        Зміну параметра вважають лінійною, а її інтенсивність — розподіленою між автомобілями за нормальним законом.
        Розрахункова інтенсивність — та, яку перевищує лише допустима частка автомобілів.


        Параметр може зростати або спадати. Задайте його в будь-яких одиницях, а інтенсивність — у тих самих одиницях на
        тисячу кілометрів.
      ru: >-
        Изменение параметра считают линейным, а его интенсивность — распределённой между автомобилями по нормальному
        закону. Расчётная интенсивность — та, которую превышает лишь допустимая доля автомобилей.


        Параметр может расти или убывать. Задайте его в любых единицах, а интенсивность — в тех же единицах на тысячу
        километров.
    inputs:
      start:
        symbol: {en: Y_0, uk: Y_п, ru: Y_н}
        label: {en: Initial value, uk: Початкове значення, ru: Начальное значение}
        default: 0.3
      allowed:
        symbol: {en: Y_a, uk: Y_д, ru: Y_д}
        label: {en: Allowed value, uk: Допустиме значення, ru: Допустимое значение}
        default: 1.5
      rate:
        symbol: {en: α_m, uk: "α_{сер}", ru: "α_{ср}"}
        label: {en: Mean change per thousand km, uk: Середня зміна на тисячу км, ru: Среднее изменение на тысячу км}
        range: (0, inf)
        default: 0.08
      variation: {symbol: v, label: *coefficient-variation, range: "[0, 1]", default: 0.2}
      required: {symbol: γ, label: *required-probability, range: "[0.5, 1)", hint: *0-90-0, default: 0.95}
    variables:
      t: {symbol: t, unit: thousand-km}
    lines:
      - require: allowed != start
        blame: allowed
        otherwise:
          en: The allowed value must differ from the initial one.
          uk: Допустиме значення має відрізнятися від початкового.
          ru: Допустимое значение должно отличаться от начального.
      - name: reserve
        symbol: ΔY
        formula: abs(allowed - start)
        label: {en: Room for the drift, uk: Запас зміни параметра, ru: Запас изменения параметра}
      - name: mean
        symbol: {en: t_m, uk: "t_{сер}", ru: "t_{ср}"}
        formula: reserve / rate
        unit: thousand-km
        label:
          en: Distance at the mean rate
          uk: Напрацювання за середньої інтенсивності
          ru: Наработка при средней интенсивности
      - {name: z, symbol: z, formula: normal_quantile(required), label: *quantile-normal-law}
      - name: fastest
        symbol: α_{max}
        formula: rate * (1 + z * variation)
        label: {en: Design rate of change, uk: Розрахункова інтенсивність зміни, ru: Расчётная интенсивность изменения}
      - {name: interval, symbol: t_0, formula: reserve / fastest, unit: thousand-km, label: *service-interval}
      - {name: used, symbol: β, formula: interval / mean, label: *share-mean-life}
      - chart: {en: Drift of the parameter, uk: Зміна параметра з напрацюванням, ru: Изменение параметра с наработкой}
        over: t
        from: 0
        to: mean
        y_label: "`Y`"
        series:
          - y: start + (allowed - start) * t / mean
            label: {en: mean rate, uk: середня інтенсивність, ru: средняя интенсивность}
          - y: list(start, allowed)
            x: list(0, interval)
            style: line
            label: {en: design rate, uk: розрахункова інтенсивність, ru: расчётная интенсивность}
          - {y: allowed, style: guide, label: {en: allowed value, uk: допустиме значення, ru: допустимое значение}}
        marks: [{x: interval, y: allowed, label: "`t_0`", guides: true}]
      - conclusion:
          en: >-
            With a service every {interval}, the parameter stays within its allowed value with probability {required}.
            At the mean rate it would reach that value in {mean}.
          uk: >-
            За періодичності {interval} параметр не вийде за допустиме значення з імовірністю {required}. За середньої
            інтенсивності він досяг би цього значення через {mean}.
          ru: >-
            При периодичности {interval} параметр не выйдет за допустимое значение с вероятностью {required}. При
            средней интенсивности он достиг бы этого значения через {mean}.
    headlines: [interval, mean]
    questions:
      - *ask-not-service
      - question:
          en: How can more than {100 * used} % of the life be used?
          uk: Як використати понад {100 * used} % ресурсу?
          ru: Как использовать более {100 * used} % ресурса?
        answer:
          en: >-
            By measuring each vehicle and servicing it by its condition, or by making the conditions of work more even.
          uk: Діагностувати кожен автомобіль і обслуговувати його за станом або вирівняти умови експлуатації.
          ru: Диагностировать каждый автомобиль и обслуживать его по состоянию либо выровнять условия эксплуатации.

  - id: by_cost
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
            otherwise: &both-lists-must
              en: Both lists must have the same number of values, and at least three.
              uk: В обох списках має бути однакова кількість значень, щонайменше три.
              ru: В обоих списках должно быть одинаковое число значений, не менее трёх.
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

  - id: sensitivity
    kind: sheet
    name: {en: Monotonicity, uk: Однозначність, ru: Однозначность}
    title:
      en: Monotonicity and sensitivity of a diagnostic parameter
      uk: Однозначність і чутливість діагностичного параметра
      ru: Однозначность и чувствительность диагностического параметра
    keywords:
      en: diagnostic parameter unambiguous extremum structural
      uk: діагностичний параметр екстремум структурний коефіцієнт чутливості
      ru: диагностический параметр экстремум структурный коэффициент чувствительности
    purpose:
      en: >-
        A diagnostic parameter must change one way only as the part wears, so that each reading means one state. Its
        sensitivity is how much it changes.
      uk: >-
        Зі зношуванням діагностичний параметр має змінюватися лише в один бік, щоб кожному показу відповідав один стан.
        Чутливість показує, наскільки сильно він змінюється.
      ru: >-
        По мере износа диагностический параметр должен изменяться только в одну сторону, чтобы каждому показанию
        отвечало одно состояние. Чувствительность показывает, насколько сильно он изменяется.
    help:
      en: >-
        The structural parameter Y, such as a clearance, is what matters but cannot be measured without dismantling. The
        diagnostic parameter S is what can be measured.


        The sensitivity is ΔS/ΔY. Parameters in different units are compared by their relative change from the initial
        state to the limit.
      uk: >-
        Структурний параметр Y, наприклад зазор, визначає стан, але його не виміряти без розбирання. Діагностичний
        параметр S — те, що виміряти можна.


        Чутливість дорівнює ΔS/ΔY. Параметри в різних одиницях порівнюють за їхньою відносною зміною від початкового
        стану до граничного.
      ru: >-
        Структурный параметр Y, например зазор, определяет состояние, но его не измерить без разборки. Диагностический
        параметр S — то, что измерить можно.


        Чувствительность равна ΔS/ΔY. Параметры в разных единицах сравнивают по их относительному изменению от
        начального состояния до предельного.
    inputs:
      y:
        kind: list
        symbol: Y_i
        label: {en: Structural parameter, uk: Структурний параметр, ru: Структурный параметр}
        hint:
          en: In increasing order, over its whole range.
          uk: У порядку зростання, в усьому діапазоні.
          ru: В порядке возрастания, во всём диапазоне.
        default: [0.1, 0.15, 0.2, 0.25, 0.3, 0.35]
      s:
        kind: list
        symbol: S_i
        label: {en: Diagnostic parameter, uk: Діагностичний параметр, ru: Диагностический параметр}
        default: [25, 34, 46, 61, 80, 104]
    lines:
      - {require: count(y) = count(s) and count(s) >= 3, blame: s, otherwise: *both-lists-must}
      - require: tail(y) > head(y)
        blame: y
        otherwise: {en: The values must increase., uk: Значення мають зростати., ru: Значения должны возрастать.}
      - {name: dy, symbol: ΔY_i, formula: tail(y) - head(y), internal: true}
      - {name: ds, symbol: ΔS_i, formula: tail(s) - head(s), internal: true}
      - name: local
        symbol: φ_i
        formula: ds / dy
        label: {en: Sensitivity over a stretch, uk: Чутливість на ділянці, ru: Чувствительность на участке}
      - table: {en: Sensitivity by stretch, uk: Чутливість за ділянками, ru: Чувствительность по участкам}
        columns: [dy, ds, local]
        corner: "`Y`"
        edges: y
      - verdict: smallest(local) * largest(local) > 0
        name: monotonic
        pass:
          en: "The sensitivity keeps its sign, so there is no extremum: the parameter is unambiguous."
          uk: "Чутливість не змінює знака, екстремуму немає: параметр однозначний."
          ru: "Чувствительность не меняет знака, экстремума нет: параметр однозначен."
        fail:
          en: "The sensitivity changes its sign or is zero somewhere: the parameter is ambiguous."
          uk: "Чутливість змінює знак або подекуди дорівнює нулю: параметр неоднозначний."
          ru: "Чувствительность меняет знак или местами равна нулю: параметр неоднозначен."
      - name: mean
        symbol: φ
        formula: sum(ds) / sum(dy)
        label:
          en: Sensitivity over the whole range
          uk: Чутливість в усьому діапазоні
          ru: Чувствительность во всём диапазоне
      - name: relative
        when: s[1] != 0
        symbol: δ_S
        formula: abs(sum(ds) / s[1])
        label:
          en: Relative change of the parameter
          uk: Відносна зміна параметра
          ru: Относительное изменение параметра
      - chart:
          en: The diagnostic parameter against the structural one
          uk: Залежність діагностичного параметра від структурного
          ru: Зависимость диагностического параметра от структурного
        x_label: "`Y`"
        y_label: "`S`"
        series: [{y: s, x: y}]
      - when: smallest(local) * largest(local) > 0
        conclusion:
          en: The parameter is unambiguous, with a mean sensitivity of {mean}. By this test it is fit for diagnosis.
          uk: >-
            Параметр однозначний, його середня чутливість дорівнює {mean}. За цією вимогою він придатний для
            діагностування.
          ru: >-
            Параметр однозначен, его средняя чувствительность равна {mean}. По этому требованию он пригоден для
            диагностирования.
      - when: smallest(local) * largest(local) <= 0
        conclusion:
          en: One reading can mean different states, so over this range the parameter is not fit for diagnosis.
          uk: >-
            Одному показу можуть відповідати різні стани, тому в цьому діапазоні параметр непридатний для
            діагностування.
          ru: >-
            Одному показанию могут отвечать разные состояния, поэтому в этом диапазоне параметр непригоден для
            диагностирования.
    headlines: [mean, relative]
    questions:
      - question:
          en: What does the sensitivity {mean} mean?
          uk: Що означає чутливість {mean}?
          ru: Что означает чувствительность {mean}?
        answer:
          en: The reading changes by that much for each unit of the structural parameter.
          uk: На стільки змінюється показ на одиницю зміни структурного параметра.
          ru: На столько изменяется показание на единицу изменения структурного параметра.
      - question:
          en: Where is the diagnosis least exact?
          uk: Де діагноз найменш точний?
          ru: Где диагноз наименее точен?
        answer:
          en: On stretch {place_of_smallest(abs(local))}, where the sensitivity is least.
          uk: На ділянці {place_of_smallest(abs(local))}, де чутливість найменша.
          ru: На участке {place_of_smallest(abs(local))}, где чувствительность наименьшая.

  - id: stability
    kind: sheet
    name: {en: Stability, uk: Стабільність, ru: Стабильность}
    title:
      en: Stability of a diagnostic parameter
      uk: Стабільність діагностичного параметра
      ru: Стабильность диагностического параметра
    keywords:
      en: diagnostic parameter scatter repeated measurements standard deviation
      uk: діагностичний параметр розсіювання повторні виміри середнє квадратичне відхилення
      ru: диагностический параметр рассеивание повторные измерения среднее квадратическое отклонение
    purpose:
      en: >-
        Repeated readings of a unit whose state does not change still scatter. Their standard deviation measures how far
        one reading can be trusted.
      uk: >-
        Повторні виміри за незмінного стану об’єкта все одно розсіюються. Їхнє середнє квадратичне відхилення показує,
        наскільки можна довіряти одному виміру.
      ru: >-
        Повторные измерения при неизменном состоянии объекта всё равно рассеиваются. Их среднее квадратическое
        отклонение показывает, насколько можно доверять одному измерению.
    help:
      en: >-
        The smaller the scatter, the more stable the parameter. Divided by the sensitivity, it becomes the error with
        which the structural parameter is known.


        So a sensitive but unstable parameter may be no better than a dull and stable one.
      uk: >-
        Що менше розсіювання, то стабільніший параметр. Поділене на чутливість, воно дає похибку, з якою визначається
        структурний параметр.


        Тому чутливий, але нестабільний параметр може бути не кращим за малочутливий і стабільний.
      ru: >-
        Чем меньше рассеивание, тем стабильнее параметр. Делённое на чувствительность, оно даёт погрешность, с которой
        определяется структурный параметр.


        Поэтому чувствительный, но нестабильный параметр может оказаться не лучше малочувствительного и стабильного.
    inputs:
      readings:
        kind: list
        symbol: S_i
        label: {en: Readings, uk: Результати вимірювань, ru: Результаты измерений}
        default: [46, 44, 47, 45, 48, 46, 43, 47, 46, 48]
      response:
        symbol: φ
        label: {en: Sensitivity, uk: Чутливість, ru: Чувствительность}
        range: (0, inf)
        default: 316
    lines:
      - require: count(readings) >= 2
        blame: readings
        otherwise:
          en: At least two values are needed.
          uk: Потрібно щонайменше два значення.
          ru: Нужно не менее двух значений.
      - {name: n, symbol: n, formula: count(readings), internal: true}
      - name: mean
        symbol: S̄
        formula: sum(readings) / n
        label: {en: Mean, uk: Середнє значення, ru: Среднее значение}
      - {name: sd, symbol: σ(S), formula: sqrt(sum((readings - mean)^2) / (n - 1)), label: *standard-deviation}
      - {name: variation, when: mean != 0, symbol: v, formula: sd / abs(mean), label: *coefficient-variation}
      - name: error
        symbol: σ(Y)
        formula: sd / response
        label:
          en: Error in the structural parameter
          uk: Похибка структурного параметра
          ru: Погрешность структурного параметра
      - conclusion:
          en: The readings scatter about {mean} with a standard deviation of {sd}.
          uk: Результати розсіюються навколо {mean} із середнім квадратичним відхиленням {sd}.
          ru: Результаты рассеиваются около {mean} со средним квадратическим отклонением {sd}.
      - conclusion:
          en: One reading gives the structural parameter with a standard error of {error}.
          uk: Один вимір визначає структурний параметр зі стандартною похибкою {error}.
          ru: Одно измерение определяет структурный параметр со стандартной погрешностью {error}.
    headlines: [sd, variation, error]
    questions:
      - question:
          en: How can the scatter of {sd} be lowered?
          uk: Як зменшити розсіювання {sd}?
          ru: Как уменьшить рассеивание {sd}?
        answer:
          en: >-
            By keeping the load, speed and temperature the same, or by averaging: the mean of four readings scatters
            half as much.
          uk: >-
            Підтримувати однакові навантаження, швидкість і температуру або усереднювати: середнє чотирьох вимірів
            розсіюється вдвічі менше.
          ru: >-
            Поддерживать одинаковые нагрузку, скорость и температуру или усреднять: среднее четырёх измерений
            рассеивается вдвое меньше.
      - question:
          en: Why is the divisor {n - 1} and not {n}?
          uk: Чому дільник {n - 1}, а не {n}?
          ru: Почему делитель {n - 1}, а не {n}?
        answer:
          en: The deviations are taken from the readings’ own mean, which makes them slightly too small.
          uk: Відхилення відлічують від середнього тих самих вимірів, і це їх дещо занижує.
          ru: Отклонения отсчитываются от среднего тех же измерений, и это их несколько занижает.

  - id: information
    kind: sheet
    name: {en: Information, uk: Інформація, ru: Информация}
    title:
      en: Information in a diagnostic parameter
      uk: Інформативність діагностичного параметра
      ru: Информативность диагностического параметра
    keywords:
      en: diagnostic parameter entropy uncertainty threshold false alarm missed fault
      uk: діагностичний параметр ентропія невизначеність норматив хибна тривога пропуск
      ru: диагностический параметр энтропия неопределённость норматив ложная тревога пропуск
    purpose:
      en: >-
        A check is worth as much as it lowers the uncertainty about a unit’s state. That depends on how little the
        readings of sound and faulty units overlap.
      uk: >-
        Цінність перевірки визначається тим, наскільки вона зменшує невизначеність стану об’єкта. Це залежить від того,
        як мало перекриваються покази справних і несправних об’єктів.
      ru: >-
        Ценность проверки определяется тем, насколько она уменьшает неопределённость состояния объекта. Это зависит от
        того, насколько мало перекрываются показания исправных и неисправных объектов.
    help:
      en: >-
        Uncertainty is entropy: one bit if the two states are equally likely, and none if the state is known. The
        information is the entropy before the check less its mean after it.


        Here the readings in each state are normal, and the check only compares a reading with a limit.
      uk: >-
        Невизначеність вимірюють ентропією: вона дорівнює одному біту, коли два стани рівноймовірні, і нулю, коли стан
        відомий. Інформація — це ентропія до перевірки мінус її середнє значення після неї.


        Тут покази в кожному стані розподілені нормально, а перевірка лише порівнює показ із нормативом.
      ru: >-
        Неопределённость измеряют энтропией: она равна одному биту, когда два состояния равновероятны, и нулю, когда
        состояние известно. Информация — это энтропия до проверки минус её среднее значение после неё.


        Здесь показания в каждом состоянии распределены нормально, а проверка лишь сравнивает показание с нормативом.
    inputs:
      faulty:
        symbol: q
        label: {en: Share of faulty units, uk: Частка несправних об’єктів, ru: Доля неисправных объектов}
        range: (0, 1)
        default: 0.2
      mean1: {symbol: S̄_1, label: {en: "Sound units: mean", uk: "Справні: середнє", ru: "Исправные: среднее"}, default: 45}
      sd1:
        symbol: σ_1
        label: {en: "Sound units: deviation", uk: "Справні: відхилення", ru: "Исправные: отклонение"}
        range: (0, inf)
        default: 10
      mean2:
        symbol: S̄_2
        label: {en: "Faulty units: mean", uk: "Несправні: середнє", ru: "Неисправные: среднее"}
        default: 90
      sd2:
        symbol: σ_2
        label: {en: "Faulty units: deviation", uk: "Несправні: відхилення", ru: "Неисправные: отклонение"}
        range: (0, inf)
        default: 15
      limit:
        symbol: {en: S_a, uk: S_д, ru: S_д}
        label: {en: Limit for the reading, uk: Норматив параметра, ru: Норматив параметра}
        default: 68
    variables:
      s: {symbol: S}
    lines:
      - name: before
        symbol: {en: H_0, uk: H_п, ru: H_н}
        formula: "-faulty * log2(faulty) - (1 - faulty) * log2(1 - faulty)"
        unit: &bit {en: bit, uk: біт, ru: бит}
        label: {en: Entropy before the check, uk: Ентропія до вимірювання, ru: Энтропия до измерения}
      - name: alarm
        symbol: α
        formula: normal_cdf(if(mean2 >= mean1, mean1 - limit, limit - mean1) / sd1)
        label:
          en: Probability of rejecting a sound unit
          uk: Імовірність забракувати справний об’єкт
          ru: Вероятность забраковать исправный объект
      - name: miss
        symbol: β
        formula: normal_cdf(if(mean2 >= mean1, limit - mean2, mean2 - limit) / sd2)
        label:
          en: Probability of passing a faulty unit
          uk: Імовірність пропустити несправний об’єкт
          ru: Вероятность пропустить неисправный объект
      - name: rejected
        symbol: r
        formula: faulty * (1 - miss) + (1 - faulty) * alarm
        label: {en: Share of units rejected, uk: Частка забракованих об’єктів, ru: Доля забракованных объектов}
      - name: q_rejected
        symbol: q_1
        formula: if(rejected > 0, faulty * (1 - miss) / rejected, 0)
        label:
          en: Faulty share among the rejected
          uk: Частка несправних серед забракованих
          ru: Доля неисправных среди забракованных
      - name: q_passed
        symbol: q_2
        formula: if(rejected < 1, faulty * miss / (1 - rejected), 0)
        label:
          en: Faulty share among the passed
          uk: Частка несправних серед прийнятих
          ru: Доля неисправных среди принятых
      - name: h_rejected
        symbol: H_1
        formula: >-
          if(q_rejected > 0 and q_rejected < 1, -q_rejected * log2(q_rejected) - (1 - q_rejected) * log2(1 -
          q_rejected), 0)
        unit: *bit
        label: {en: Entropy of a rejected unit, uk: Ентропія забракованого об’єкта, ru: Энтропия забракованного объекта}
      - name: h_passed
        symbol: H_2
        formula: if(q_passed > 0 and q_passed < 1, -q_passed * log2(q_passed) - (1 - q_passed) * log2(1 - q_passed), 0)
        unit: *bit
        label: {en: Entropy of a passed unit, uk: Ентропія прийнятого об’єкта, ru: Энтропия принятого объекта}
      - name: after
        symbol: H
        formula: rejected * h_rejected + (1 - rejected) * h_passed
        unit: *bit
        label: {en: Entropy after the check, uk: Ентропія після вимірювання, ru: Энтропия после измерения}
      - name: information
        symbol: I
        formula: before - after
        unit: *bit
        label: {en: Information, uk: Інформативність, ru: Информативность}
      - chart:
          en: Readings of sound and faulty units
          uk: Розподіл параметра справних і несправних об’єктів
          ru: Распределение параметра исправных и неисправных объектов
        over: s
        from: min(mean1 - 3.5 * sd1, mean2 - 3.5 * sd2)
        to: max(mean1 + 3.5 * sd1, mean2 + 3.5 * sd2)
        y_label: "`f(S)`"
        series:
          - {y: normal_density((s - mean1) / sd1) / sd1, label: {en: sound, uk: справні, ru: исправные}}
          - {y: normal_density((s - mean2) / sd2) / sd2, label: {en: faulty, uk: несправні, ru: неисправные}}
          - {y: "list(0, 0.4 / min(sd1, sd2))", x: limit, style: guide, label: {en: limit, uk: норматив, ru: норматив}}
      - conclusion:
          en: >-
            The check gives {information} and removes {100 * information / before} % of the uncertainty. It rejects {100
            * alarm} % of the sound units and passes {100 * miss} % of the faulty ones.
          uk: >-
            Вимірювання дає {information} інформації й усуває {100 * information / before} % невизначеності. При цьому
            бракують {100 * alarm} % справних об’єктів і пропускають {100 * miss} % несправних.
          ru: >-
            Измерение даёт {information} информации и снимает {100 * information / before} % неопределённости. При этом
            бракуется {100 * alarm} % исправных объектов и пропускается {100 * miss} % неисправных.
    headlines: [information, before, after]
    questions:
      - question:
          en: What is the most that a parameter could give here?
          uk: Скільки інформації найбільше може дати параметр?
          ru: Сколько информации самое большее может дать параметр?
        answer:
          en: "{before}, the whole uncertainty, if the two distributions did not overlap."
          uk: "{before}, тобто всю невизначеність, якби розподіли не перекривалися."
          ru: "{before}, то есть всю неопределённость, если бы распределения не перекрывались."
      - question:
          en: What happens if the limit of {limit} is tightened?
          uk: Що станеться, якщо норматив {limit} зробити жорсткішим?
          ru: Что произойдёт, если норматив {limit} ужесточить?
        answer:
          en: Fewer faulty units pass, and more sound ones are rejected.
          uk: Менше несправних об’єктів буде пропущено, але більше справних забраковано.
          ru: Меньше неисправных объектов будет пропущено, но больше исправных забраковано.

report:
  kind: {en: Calculation work, uk: Розрахункова робота, ru: Расчётная работа}
  topic:
    en: Wear limits, service intervals and diagnostic parameters
    uk: Граничний знос, періодичність обслуговування та діагностичні параметри
    ru: Предельный износ, периодичность обслуживания и диагностические параметры
  discipline:
    en: Methods of ensuring the reliability of motor vehicles in service
    uk: Методи забезпечення надійності автотранспортних засобів в умовах експлуатації
    ru: Методы обеспечения надёжности автотранспортных средств в условиях эксплуатации
  university:
    en: Vladimir State University
    uk: Володимирський державний університет
    ru: Владимирский государственный университет имени А.Г. и Н.Г. Столетовых
  department:
    en: Department of Motor Transport
    uk: Кафедра автомобільного транспорту
    ru: Кафедра автомобильного транспорта
  parts:
    - title: {en: Failures of repaired units, uk: Відмови відновлюваних виробів, ru: Отказы восстанавливаемых изделий}
      steps:
        - flow
    - {title: {en: Wear of parts, uk: Зношування деталей, ru: Изнашивание деталей}, steps: [wear_rate, wear_limits]}
    - {title: *service-interval, steps: [by_reliability, by_drift, by_cost]}
    - title:
        en: Qualities of a diagnostic parameter
        uk: Властивості діагностичного параметра
        ru: Свойства диагностического параметра
      steps:
        - sensitivity
        - stability
        - information
  sources:
    - >-
      Баженов Ю.В. Методы обеспечения надежности автотранспортных средств в условиях эксплуатации: конспект лекций. –
      Владимир: ВлГУ.
