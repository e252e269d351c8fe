id: flow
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
