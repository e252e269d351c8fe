id: wear_rate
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
    label: *measured-wear
    unit: um
    range: (0, inf)
    default: 120
  initial:
    symbol: {en: U_0, uk: U_п, ru: U_п}
    label: *wear-running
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
    label: *wear-rate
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
  - chart: *wear-against-time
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
