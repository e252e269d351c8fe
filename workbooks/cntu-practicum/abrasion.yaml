id: abrasion
kind: sheet
name: {en: 5.3 Abrasion, uk: 5.3 Знос вала, ru: 5.3 Износ вала}
title:
  en: Life of a shaft under abrasive wear
  uk: Ресурс вала за абразивного зношування
  ru: Ресурс вала при абразивном изнашивании
keywords:
  en: wear rate, limit wear, pressure, sliding speed
  uk: швидкість зношування, граничний знос, тиск, швидкість ковзання
  ru: скорость изнашивания, предельный износ, давление, скорость скольжения
purpose:
  en: Finds a gearbox shaft’s mean life, and the life that it reaches with a given probability. The scatter comes
    from that of the pressure and the sliding speed.
  uk: Визначає середній ресурс вала коробки передач і ресурс, якого він досягає із заданою ймовірністю. Розсіювання
    зумовлене розсіюванням тиску та швидкості ковзання.
  ru: Определяет средний ресурс вала коробки передач и ресурс, которого он достигает с заданной вероятностью.
    Рассеивание обусловлено рассеиванием давления и скорости скольжения.
help:
  en: Abrasive wear goes at a steady rate that is proportional to pressure times speed. Both vary independently from
    shaft to shaft, which gives the rate its deviation. The rate is taken as normal, so a share β of the shafts wear
    no faster than its mean plus `U_β` deviations, and the limit wear divided by that rate is their life.
  uk: Абразивне зношування йде зі сталою швидкістю, пропорційною добутку тиску на швидкість ковзання. Обидві
    величини незалежно змінюються від вала до вала, звідси й відхилення швидкості зношування. Її вважають
    нормальною, тому частка β валів зношується не швидше, ніж середнє плюс `U_β` відхилень; граничний знос,
    поділений на цю швидкість, і є їхнім ресурсом.
  ru: Абразивное изнашивание идёт с постоянной скоростью, пропорциональной произведению давления на скорость
    скольжения. Обе величины независимо меняются от вала к валу, отсюда и отклонение скорости изнашивания. Её
    считают нормальной, поэтому доля β валов изнашивается не быстрее, чем среднее плюс `U_β` отклонений; предельный
    износ, делённый на эту скорость, и есть их ресурс.
statement:
  en: A gearbox shaft wears by abrasion at the mean rate {rate}, and may lose at most {limit}. The pressure on its
    surface and the sliding speed are normal, with the means {pressure} and {speed} and the deviations {pressure_sd}
    and {speed_sd}. Find the shaft’s mean life, and the life that it reaches with the probability {p}.
  uk: Вал коробки передач зношується абразивно із середньою швидкістю {rate}; граничний знос становить {limit}. Тиск
    на поверхні тертя і швидкість ковзання розподілені нормально із середніми {pressure} і {speed} та відхиленнями
    {pressure_sd} і {speed_sd}. Потрібно знайти середній ресурс вала та ресурс, якого він досягає з імовірністю {p}.
  ru: Вал коробки передач изнашивается абразивно со средней скоростью {rate}; предельный износ составляет {limit}.
    Давление на поверхности трения и скорость скольжения распределены нормально со средними {pressure} и {speed} и
    отклонениями {pressure_sd} и {speed_sd}. Требуется найти средний ресурс вала и ресурс, которого он достигает с
    вероятностью {p}.
inputs:
  pressure:
    symbol: p̄
    label: {en: Mean pressure, uk: Середній тиск, ru: Среднее давление}
    unit: MPa
    range: "(0, inf)"
  pressure_sd:
    symbol: σ_p
    label: {en: Deviation of the pressure, uk: Відхилення тиску, ru: Отклонение давления}
    unit: MPa
    range: "[0, inf)"
  speed:
    symbol: V̄
    label: {en: Mean sliding speed, uk: Середня швидкість ковзання, ru: Средняя скорость скольжения}
    unit: m/s
    range: "(0, inf)"
  speed_sd:
    symbol: σ_V
    label: {en: Deviation of the speed, uk: Відхилення швидкості, ru: Отклонение скорости}
    unit: m/s
    range: "[0, inf)"
  rate:
    symbol: ā
    label: {en: Mean wear rate, uk: Середня швидкість зношування, ru: Средняя скорость изнашивания}
    unit: um/h
    range: "(0, inf)"
    default: 0.018
  limit:
    symbol: {en: "I_[lim]", uk: "I_[гр]", ru: "I_[пр]"}
    label: {en: Limit wear, uk: Граничний знос, ru: Предельный износ}
    unit: um
    range: "(0, inf)"
    default: 90
  p:
    symbol: β
    label: {en: Probability of no failure, uk: Імовірність безвідмовності, ru: Вероятность безотказности}
    range: "(0, 1)"
    default: 0.8
variants:
  columns: [pressure, pressure_sd, speed, speed_sd]
  rows:
    1: [1.1, 0.154, 2, 0.20]
    2: [1.2, 0.157, 3, 0.30]
    3: [1.3, 0.148, 4, 0.25]
    4: [1.4, 0.165, 3, 0.23]
    5: [1.5, 0.147, 2, 0.21]
    6: [1.1, 0.146, 4, 0.22]
    7: [1.2, 0.150, 2, 0.24]
    8: [1.3, 0.168, 3, 0.27]
    9: [1.4, 0.152, 4, 0.29]
    10: [1.5, 0.140, 3, 0.31]
    11: [1.1, 0.153, 2, 0.32]
    12: [1.2, 0.157, 5, 0.21]
    13: [1.3, 0.159, 2, 0.25]
    14: [1.4, 0.149, 7, 0.24]
    15: [1.5, 0.148, 2, 0.28]
    16: [1.1, 0.167, 3, 0.32]
    17: [1.2, 0.137, 6, 0.30]
    18: [1.3, 0.154, 3, 0.21]
    19: [1.4, 0.157, 2, 0.22]
    20: [1.5, 0.148, 4, 0.23]
    21: [1.1, 0.165, 2, 0.24]
    22: [1.2, 0.147, 6, 0.29]
    23: [1.3, 0.146, 5, 0.27]
    24: [1.4, 0.150, 3, 0.34]
    25: [1.5, 0.168, 2, 0.36]
    26: [1.1, 0.152, 5, 0.24]
    27: [1.2, 0.140, 2, 0.28]
    28: [1.3, 0.153, 7, 0.21]
    29: [1.4, 0.157, 2, 0.20]
    30: [1.5, 0.159, 4, 0.28]
lines:
  - name: mean_life
    symbol: {en: T_m, uk: "T_[ср]", ru: "T_[ср]"}
    label: {en: Mean life, uk: Середній ресурс, ru: Средний ресурс}
    formula: limit / rate
    unit: h
  - name: k
    symbol: k
    label: {en: Wear coefficient, uk: Коефіцієнт зносу, ru: Коэффициент износа}
    formula: rate / (pressure * speed)
  - name: rate_sd
    symbol: σ_a
    label:
      en: Deviation of the wear rate
      uk: Середнє квадратичне відхилення швидкості зношування
      ru: Среднее квадратическое отклонение скорости изнашивания
    formula: k * sqrt(pressure_sd^2 * speed_sd^2 + pressure^2 * speed_sd^2 + speed^2 * pressure_sd^2)
    unit: um/h
  - name: quantile
    symbol: U_β
    label:
      en: Quantile of the normal law
      uk: Квантиль нормального розподілу
      ru: Квантиль нормального распределения
    formula: normal_quantile(p)
  - name: life
    symbol: T_β
    label:
      en: Life at the given probability
      uk: Ресурс за заданої ймовірності
      ru: Ресурс при заданной вероятности
    formula: limit / (rate + quantile * rate_sd)
    unit: h
    range: "(0, inf)"
  - conclusion:
      en: The shaft’s mean life is {mean_life}, and with the probability {p} it lasts at least {life}.
      uk: Середній ресурс вала становить {mean_life}, а з імовірністю {p} вал відпрацює щонайменше {life}.
      ru: Средний ресурс вала составляет {mean_life}, а с вероятностью {p} вал отработает не менее {life}.
headlines: [mean_life, life]
questions:
  - question:
      en: Why is the deviation added to the wear rate in finding {life}?
      uk: Чому для ресурсу {life} відхилення додають до швидкості зношування?
      ru: Почему для ресурса {life} отклонение прибавляют к скорости изнашивания?
    answer:
      en: The shafts that fail first are those that wear fastest. Only a share of {1 - p} wear faster than {rate +
        quantile * rate_sd} μm/h.
      uk: Першими відмовляють вали, що зношуються найшвидше. Лише частка {1 - p} зношується швидше за {rate +
        quantile * rate_sd} мкм/год.
      ru: Первыми отказывают валы, которые изнашиваются быстрее всех. Лишь доля {1 - p} изнашивается быстрее {rate +
        quantile * rate_sd} мкм/ч.
  - question:
      en: Which scatters the life more, the pressure or the speed?
      uk: "Що більше розсіює ресурс: тиск чи швидкість?"
      ru: "Что сильнее рассеивает ресурс: давление или скорость?"
    answer:
      en: "The one with the larger coefficient of variation: it is {pressure_sd / pressure} for the pressure and
        {speed_sd / speed} for the speed."
      uk: "Те, у чого більший коефіцієнт варіації: для тиску він дорівнює {pressure_sd / pressure}, для швидкості —
        {speed_sd / speed}."
      ru: "То, у чего больше коэффициент вариации: для давления он равен {pressure_sd / pressure}, для скорости —
        {speed_sd / speed}."
