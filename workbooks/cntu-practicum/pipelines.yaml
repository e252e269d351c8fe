id: pipelines
kind: sheet
name: {en: 3.4 Pipelines, uk: 3.4 Привод, ru: 3.4 Привод}
title:
  en: A duplicated pipeline that is repaired
  uk: Дубльований відновлюваний трубопровід
  ru: Дублированный восстанавливаемый трубопровод
keywords:
  en: repaired pair, loaded and standby spare, hydraulic drive
  uk: відновлювана пара, постійне дублювання, резервування заміщенням, гідропривод
  ru: восстанавливаемая пара, постоянное дублирование, резервирование замещением, гидропривод
purpose:
  en: Compares one pipeline with a loaded pair and a standby pair. Repair lets a pair outlast its two members many
    times over.
  uk: Порівнює один трубопровід із навантаженою парою та парою із заміщенням. Завдяки відновленню пара працює в
    багато разів довше за обидва її елементи.
  ru: Сравнивает один трубопровод с нагруженной парой и парой с замещением. Благодаря восстановлению пара работает
    во много раз дольше обоих её элементов.
help:
  en: A repaired pair fails only if the second pipeline fails while the first is being mended. The faster the
    repair, the rarer this is. A standby spare does not age while it waits, so the pair loses its first pipeline
    half as often and lasts nearly twice as long as a loaded one. The probability is taken as exponential with the
    pair’s mean, which is close when repair is much faster than failure.
  uk: Відновлювана пара відмовляє лише тоді, коли другий трубопровід відмовить під час ремонту першого. Що швидше
    відновлення, то рідше це трапляється. Ненавантажений резерв не старіє, поки чекає, тому така пара вдвічі рідше
    втрачає перший трубопровід і працює майже вдвічі довше за навантажену. Імовірність узято експоненціальною із
    середнім напрацюванням пари; це близько до істини, коли відновлення набагато швидше за відмови.
  ru: Восстанавливаемая пара отказывает, только если второй трубопровод откажет во время ремонта первого. Чем
    быстрее восстановление, тем реже это случается. Ненагруженный резерв не стареет, пока ждёт, поэтому такая пара
    вдвое реже теряет первый трубопровод и работает почти вдвое дольше нагруженной. Вероятность принята
    экспоненциальной со средней наработкой пары; это близко к истине, когда восстановление намного быстрее отказов.
statement:
  en: "A hydraulic drive has a main and a spare high-pressure pipeline, each with the failure rate {rate} and the
    repair rate {repair}. Find the drive’s mean time between failures and its probability of no failure over {t}: a)
    with the main pipeline alone; b) with both working all the time; c) with the spare on standby."
  uk: "Гідропривод має основний і резервний трубопроводи високого тиску, кожен з інтенсивністю відмов {rate} та
    інтенсивністю відновлення {repair}. Потрібно знайти середнє напрацювання гідропривода на відмову та ймовірність
    безвідмовної роботи протягом {t}: а) лише з основним трубопроводом; б) за постійного дублювання; в) за
    резервування заміщенням."
  ru: "В гидроприводе есть основной и резервный трубопроводы высокого давления, каждый с интенсивностью отказов
    {rate} и интенсивностью восстановления {repair}. Требуется найти среднюю наработку гидропривода на отказ и
    вероятность безотказной работы в течение {t}: а) только с основным трубопроводом; б) при постоянном
    дублировании; в) при резервировании замещением."
inputs:
  rate:
    symbol: Λ
    label: {en: Failure rate, uk: Інтенсивність відмов, ru: Интенсивность отказов}
    unit: 1/h
    range: "(0, inf)"
  repair:
    symbol: M
    label: {en: Repair rate, uk: Інтенсивність відновлення, ru: Интенсивность восстановления}
    unit: 1/h
    range: "[0, inf)"
  t:
    symbol: t_1
    label: {en: Operating time, uk: Напрацювання, ru: Наработка}
    unit: h
    range: "[0, inf)"
variants:
  columns: [rate, repair, t]
  rows:
    1: [0.90e-4, 0.70e-3, 1010]
    2: [0.91e-4, 0.71e-3, 950]
    3: [0.92e-4, 0.72e-3, 1020]
    4: [0.80e-4, 0.72e-3, 910]
    5: [0.81e-4, 0.73e-3, 960]
    6: [0.82e-4, 0.74e-3, 970]
    7: [0.71e-4, 0.75e-3, 1030]
    8: [0.72e-4, 0.76e-3, 1040]
    9: [0.70e-4, 0.77e-3, 930]
    10: [0.93e-4, 0.79e-3, 920]
    11: [0.94e-4, 0.79e-3, 905]
    12: [0.95e-4, 0.80e-3, 995]
    13: [0.83e-4, 0.81e-3, 955]
    14: [0.84e-4, 0.82e-3, 1050]
    15: [0.85e-4, 0.83e-3, 1065]
    16: [0.72e-4, 0.84e-3, 1025]
    17: [0.73e-4, 0.85e-3, 1045]
    18: [0.74e-4, 0.85e-3, 1085]
    19: [0.75e-4, 0.86e-3, 985]
    20: [0.86e-4, 0.87e-3, 925]
    21: [0.96e-4, 0.89e-3, 905]
    22: [0.76e-4, 0.90e-3, 1005]
    23: [0.97e-4, 0.91e-3, 1035]
    24: [0.87e-4, 0.92e-3, 965]
    25: [0.77e-4, 0.93e-3, 975]
    26: [0.79e-4, 0.94e-3, 905]
    27: [0.89e-4, 0.95e-3, 1000]
    28: [0.95e-4, 0.95e-3, 900]
    29: [0.85e-4, 0.96e-3, 950]
    30: [0.79e-4, 0.97e-3, 1050]
lines:
  - heading: {en: a) The main pipeline alone, uk: а) Лише основний трубопровід, ru: а) Только основной трубопровод}
  - name: single_mean
    symbol: {en: T_a, uk: T_а, ru: T_а}
    label:
      en: Mean time between failures, no spare
      uk: Середнє напрацювання на відмову без резерву
      ru: Средняя наработка на отказ без резерва
    formula: 1 / rate
    unit: h
  - name: single_p
    symbol: {en: P_a, uk: P_а, ru: P_а}
    label:
      en: Probability of no failure, no spare
      uk: Імовірність безвідмовної роботи без резерву
      ru: Вероятность безотказной работы без резерва
    formula: exp(-t / single_mean)
  - heading: {en: b) Both pipelines working, uk: б) Постійне дублювання, ru: б) Постоянное дублирование}
  - name: hot_mean
    symbol: {en: T_b, uk: T_б, ru: T_б}
    label:
      en: Mean time between failures, loaded spare
      uk: Середнє напрацювання на відмову з навантаженим резервом
      ru: Средняя наработка на отказ с нагруженным резервом
    formula: (repair + 3 * rate) / (2 * rate^2)
    unit: h
  - name: hot_p
    symbol: {en: P_b, uk: P_б, ru: P_б}
    label:
      en: Probability of no failure, loaded spare
      uk: Імовірність безвідмовної роботи з навантаженим резервом
      ru: Вероятность безотказной работы с нагруженным резервом
    formula: exp(-t / hot_mean)
  - heading: {en: c) The spare on standby, uk: в) Резервування заміщенням, ru: в) Резервирование замещением}
  - name: cold_mean
    symbol: {en: T_c, uk: T_в, ru: T_в}
    label:
      en: Mean time between failures, standby spare
      uk: Середнє напрацювання на відмову з ненавантаженим резервом
      ru: Средняя наработка на отказ с ненагруженным резервом
    formula: (repair + 2 * rate) / rate^2
    unit: h
  - name: cold_p
    symbol: {en: P_c, uk: P_в, ru: P_в}
    label:
      en: Probability of no failure, standby spare
      uk: Імовірність безвідмовної роботи з ненавантаженим резервом
      ru: Вероятность безотказной работы с ненагруженным резервом
    formula: exp(-t / cold_mean)
  # The chain of the states "both work" and "one is being mended" has P(t) = (r₂·e^(−r₁t) − r₁·e^(−r₂t)) / (r₂ − r₁).
  - {name: hot_fast, formula: (3*rate + repair + sqrt(rate^2 + 6*rate*repair + repair^2)) / 2, internal: true}
  - {name: hot_slow, formula: 2 * rate^2 / hot_fast, internal: true}
  - {name: cold_fast, formula: (2*rate + repair + sqrt(4*rate*repair + repair^2)) / 2, internal: true}
  - {name: cold_slow, formula: rate^2 / cold_fast, internal: true}
  - name: hot_p_exact
    symbol: {en: P_b^*, uk: P_б^*, ru: P_б^*}
    label:
      en: Exact probability, loaded spare
      uk: Точна ймовірність із навантаженим резервом
      ru: Точная вероятность с нагруженным резервом
    formula: (hot_fast * exp(-hot_slow * t) - hot_slow * exp(-hot_fast * t)) / (hot_fast - hot_slow)
    internal: true
  - name: cold_p_exact
    symbol: {en: P_c^*, uk: P_в^*, ru: P_в^*}
    label:
      en: Exact probability, standby spare
      uk: Точна ймовірність із ненавантаженим резервом
      ru: Точная вероятность с ненагруженным резервом
    formula: >-
      if(cold_fast = cold_slow; (1 + rate * t) * exp(-rate * t);
      (cold_fast * exp(-cold_slow * t) - cold_slow * exp(-cold_fast * t)) / (cold_fast - cold_slow))
    internal: true
  - note:
      en: "The mean times are those of the guide’s formulas 3.26 and 3.29 in full. The exponential law understates a
        pair’s probability early on, when both pipelines are new: the exact values are {hot_p_exact} for b) and
        {cold_p_exact} for c)."
      uk: "Середні напрацювання обчислено за повними формулами (3.26) і (3.29) посібника. Експоненціальний закон
        занижує ймовірність для пари на початку роботи, коли обидва трубопроводи справні: точні значення —
        {hot_p_exact} для б) і {cold_p_exact} для в)."
      ru: "Средние наработки вычислены по полным формулам (3.26) и (3.29) пособия. Экспоненциальный закон занижает
        вероятность для пары в начале работы, когда оба трубопровода исправны: точные значения — {hot_p_exact} для
        б) и {cold_p_exact} для в)."
  - conclusion:
      en: A loaded spare raises the drive’s mean time between failures from {single_mean} to {hot_mean}, and a
        standby spare to {cold_mean}. Over {t} the probabilities of no failure are {single_p}, {hot_p} and {cold_p},
        so standby is the best.
      uk: Постійне дублювання збільшує середнє напрацювання гідропривода на відмову з {single_mean} до {hot_mean}, а
        заміщення — до {cold_mean}. Імовірності безвідмовної роботи протягом {t} дорівнюють відповідно {single_p};
        {hot_p} і {cold_p}, тож найкращим є резервування заміщенням.
      ru: Постоянное дублирование увеличивает среднюю наработку гидропривода на отказ с {single_mean} до {hot_mean},
        а замещение — до {cold_mean}. Вероятности безотказной работы в течение {t} равны соответственно {single_p};
        {hot_p} и {cold_p}, так что лучше всего резервирование замещением.
headlines: [single_p, hot_p, cold_p]
questions:
  - question:
      en: What would {hot_mean} become without repair?
      uk: Яким стало б напрацювання {hot_mean} без відновлення?
      ru: Какой стала бы наработка {hot_mean} без восстановления?
    answer:
      en: With `M` = 0 the formula gives 1.5 / `Λ` = {1.5 / rate} h. The rest of the gain comes from repair.
      uk: За `M` = 0 формула дає 1,5 / `Λ` = {1.5 / rate} год. Решту виграшу забезпечує відновлення.
      ru: При `M` = 0 формула даёт 1,5 / `Λ` = {1.5 / rate} ч. Остальной выигрыш даёт восстановление.
  - question:
      en: Why does standby last {cold_mean / hot_mean} times as long as a loaded pair?
      uk: Чому заміщення дає в {cold_mean / hot_mean} раза більше напрацювання, ніж постійне дублювання?
      ru: Почему замещение даёт в {cold_mean / hot_mean} раза большую наработку, чем постоянное дублирование?
    answer:
      en: The spare cannot fail while it waits. This assumes that the switch to it never fails.
      uk: Резервний трубопровід не може відмовити, поки чекає. При цьому вважають, що перемикання на нього
        безвідмовне.
      ru: Резервный трубопровод не может отказать, пока ждёт. При этом считают, что переключение на него безотказно.
