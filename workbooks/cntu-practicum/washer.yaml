id: washer
kind: sheet
name: {en: 3.2 Washer, uk: 3.2 Мийка, ru: 3.2 Мойка}
title:
  en: A vehicle washer of four blocks in series
  uk: Мийний агрегат із чотирьох послідовних блоків
  ru: Моечный агрегат из четырёх последовательных блоков
keywords:
  en: series connection, sum of failure rates
  uk: послідовне з’єднання, сума інтенсивностей відмов
  ru: последовательное соединение, сумма интенсивностей отказов
purpose:
  en: Finds the reliability and mean life of a machine that needs all its blocks. In series, probabilities are
    multiplied and failure rates are added.
  uk: Визначає безвідмовність і середнє напрацювання агрегату, якому потрібні всі його блоки. За послідовного
    з’єднання ймовірності перемножують, а інтенсивності відмов додають.
  ru: Определяет безотказность и среднюю наработку агрегата, которому нужны все его блоки. При последовательном
    соединении вероятности перемножают, а интенсивности отказов складывают.
help:
  en: Blocks are in series when the failure of any one stops the machine. If each has an exponential life, so has
    the machine, with the sum of their rates. The guide gives both rates and probabilities for the blocks, and they
    do not agree, so the first time is worked out both ways.
  uk: Блоки з’єднані послідовно, якщо відмова будь-якого з них зупиняє агрегат. Коли напрацювання кожного блока
    експоненціальне, таке воно й в агрегату, а інтенсивності додаються. Посібник задає для блоків і інтенсивності, і
    ймовірності, які між собою не узгоджуються, тому для першого напрацювання показано обидва розрахунки.
  ru: Блоки соединены последовательно, если отказ любого из них останавливает агрегат. Когда наработка каждого блока
    экспоненциальна, такова она и у агрегата, а интенсивности складываются. Пособие задаёт для блоков и
    интенсивности, и вероятности, которые между собой не согласуются, поэтому для первой наработки показаны оба
    расчёта.
statement:
  en: A vehicle washer consists of a reducer (1), a pump (2), hoses (3) and sprayers (4), each with an exponential
    life. Their failure rates are known, and so are their probabilities of no failure over {t1}. Find the
    probability that the washer works for {t1} and for {t2}, and its mean time between failures.
  uk: Мийний агрегат складається з редуктора (1), насоса (2), шлангів (3) і розпилювачів (4), напрацювання яких
    експоненціальні. Відомі їхні інтенсивності відмов та ймовірності безвідмовної роботи протягом {t1}. Потрібно
    знайти ймовірність безвідмовної роботи агрегату протягом {t1} і {t2} та його середнє напрацювання на відмову.
  ru: Моечный агрегат состоит из редуктора (1), насоса (2), шлангов (3) и распылителей (4), наработки которых
    экспоненциальны. Известны их интенсивности отказов и вероятности безотказной работы в течение {t1}. Требуется
    найти вероятность безотказной работы агрегата в течение {t1} и {t2} и его среднюю наработку на отказ.
inputs:
  rate1:
    symbol: {en: λ_1, uk: λ_р, ru: λ_р}
    label: {en: Reducer’s failure rate, uk: Інтенсивність відмов редуктора, ru: Интенсивность отказов редуктора}
    unit: 1/h
    range: "[0, inf)"
  rate2:
    symbol: {en: λ_2, uk: λ_н, ru: λ_н}
    label: {en: Pump’s failure rate, uk: Інтенсивність відмов насоса, ru: Интенсивность отказов насоса}
    unit: 1/h
    range: "[0, inf)"
  rate3:
    symbol: {en: λ_3, uk: λ_ш, ru: λ_ш}
    label: {en: Hoses’ failure rate, uk: Інтенсивність відмов шлангів, ru: Интенсивность отказов шлангов}
    unit: 1/h
    range: "[0, inf)"
  rate4:
    symbol: {en: λ_4, uk: λ_с, ru: λ_с}
    label:
      en: Sprayers’ failure rate
      uk: Інтенсивність відмов розпилювачів
      ru: Интенсивность отказов распылителей
    unit: 1/h
    range: "[0, inf)"
  t1:
    symbol: t_1
    label: {en: First time, uk: Перше напрацювання, ru: Первая наработка}
    unit: h
    range: "[0, inf)"
  t2:
    symbol: t_2
    label: {en: Second time, uk: Друге напрацювання, ru: Вторая наработка}
    unit: h
    range: "[0, inf)"
  p1:
    symbol: {en: p_1, uk: p_р, ru: p_р}
    label: {en: Reducer’s reliability, uk: Безвідмовність редуктора, ru: Безотказность редуктора}
    range: "[0, 1]"
  p2:
    symbol: {en: p_2, uk: p_н, ru: p_н}
    label: {en: Pump’s reliability, uk: Безвідмовність насоса, ru: Безотказность насоса}
    range: "[0, 1]"
  p3:
    symbol: {en: p_3, uk: p_ш, ru: p_ш}
    label: {en: Hoses’ reliability, uk: Безвідмовність шлангів, ru: Безотказность шлангов}
    range: "[0, 1]"
  p4:
    symbol: {en: p_4, uk: p_с, ru: p_с}
    label: {en: Sprayers’ reliability, uk: Безвідмовність розпилювачів, ru: Безотказность распылителей}
    range: "[0, 1]"
variants:
  columns: [rate1, rate2, rate3, rate4, t1, t2, p1, p2, p3, p4]
  rows:
    1: [1.97e-5, 1.40e-5, 1.00e-5, 0.51e-5, 400, 2010, 0.990, 0.980, 0.970, 0.960]
    2: [1.87e-5, 1.41e-5, 1.02e-5, 0.62e-5, 200, 2020, 0.991, 0.981, 0.971, 0.961]
    3: [1.76e-5, 1.49e-5, 1.04e-5, 0.73e-5, 250, 2030, 0.992, 0.982, 0.972, 0.962]
    4: [1.99e-5, 1.45e-5, 1.06e-5, 0.84e-5, 300, 2090, 0.993, 0.983, 0.973, 0.963]
    5: [1.88e-5, 1.42e-5, 1.08e-5, 0.95e-5, 450, 2080, 0.994, 0.984, 0.974, 0.964]
    6: [1.86e-5, 1.47e-5, 1.10e-5, 0.46e-5, 350, 2070, 0.995, 0.985, 0.975, 0.965]
    7: [1.85e-5, 1.45e-5, 1.01e-5, 0.37e-5, 200, 2050, 0.990, 0.986, 0.976, 0.966]
    8: [1.93e-5, 1.46e-5, 1.03e-5, 0.52e-5, 250, 2060, 0.991, 0.987, 0.977, 0.967]
    9: [1.91e-5, 1.50e-5, 1.05e-5, 0.63e-5, 400, 2040, 0.992, 0.988, 0.978, 0.968]
    10: [1.92e-5, 1.59e-5, 1.07e-5, 0.74e-5, 450, 2095, 0.993, 0.989, 0.979, 0.969]
    11: [1.94e-5, 1.58e-5, 1.09e-5, 0.85e-5, 250, 2085, 0.994, 0.980, 0.970, 0.960]
    12: [1.89e-5, 1.57e-5, 1.11e-5, 0.96e-5, 200, 2015, 0.995, 0.981, 0.971, 0.961]
    13: [1.88e-5, 1.52e-5, 1.12e-5, 0.47e-5, 230, 2035, 0.991, 0.982, 0.972, 0.962]
    14: [1.86e-5, 1.54e-5, 1.13e-5, 0.38e-5, 240, 2025, 0.992, 0.983, 0.973, 0.963]
    15: [1.87e-5, 1.53e-5, 1.14e-5, 0.53e-5, 280, 2045, 0.993, 0.984, 0.974, 0.964]
    16: [1.78e-5, 1.56e-5, 1.20e-5, 0.64e-5, 320, 2055, 0.994, 0.985, 0.975, 0.965]
    17: [1.79e-5, 1.51e-5, 1.19e-5, 0.75e-5, 360, 2100, 0.995, 0.986, 0.976, 0.966]
    18: [1.95e-5, 1.55e-5, 1.17e-5, 0.86e-5, 410, 2105, 0.991, 0.987, 0.977, 0.967]
    19: [1.94e-5, 1.60e-5, 1.16e-5, 0.97e-5, 420, 2195, 0.992, 0.988, 0.978, 0.968]
    20: [1.93e-5, 1.70e-5, 1.15e-5, 0.48e-5, 480, 2155, 0.993, 0.989, 0.979, 0.969]
    21: [1.75e-5, 1.69e-5, 1.30e-5, 0.39e-5, 290, 2160, 0.994, 0.980, 0.970, 0.960]
    22: [1.73e-5, 1.61e-5, 1.25e-5, 0.54e-5, 280, 2145, 0.995, 0.981, 0.971, 0.961]
    23: [1.81e-5, 1.68e-5, 1.24e-5, 0.65e-5, 250, 2140, 0.990, 0.982, 0.972, 0.962]
    24: [1.99e-5, 1.62e-5, 1.23e-5, 0.76e-5, 350, 2130, 0.991, 0.983, 0.973, 0.963]
    25: [1.82e-5, 1.63e-5, 1.27e-5, 0.87e-5, 340, 2135, 0.992, 0.984, 0.974, 0.964]
    26: [1.78e-5, 1.64e-5, 1.26e-5, 0.98e-5, 360, 2165, 0.993, 0.985, 0.975, 0.965]
    27: [1.79e-5, 1.67e-5, 1.28e-5, 0.49e-5, 380, 2170, 0.994, 0.986, 0.976, 0.966]
    28: [1.80e-5, 1.65e-5, 1.29e-5, 0.40e-5, 410, 2175, 0.995, 0.987, 0.977, 0.967]
    29: [1.90e-5, 1.66e-5, 1.21e-5, 0.55e-5, 420, 2125, 0.990, 0.988, 0.978, 0.968]
    30: [1.99e-5, 1.71e-5, 1.22e-5, 0.67e-5, 440, 2180, 0.991, 0.989, 0.979, 0.969]
lines:
  - diagram:
      en: Block diagram of the washer
      uk: Структурна схема надійності мийного агрегату
      ru: Структурная схема надёжности моечного агрегата
    scheme: 1 - 2 - 3 - 4
  - name: p_first
    symbol: P(t_1)
    label:
      en: Probability of no failure over `t_1`, from the given probabilities
      uk: Імовірність безвідмовної роботи за час `t_1` за заданими ймовірностями
      ru: Вероятность безотказной работы за время `t_1` по заданным вероятностям
    formula: p1 * p2 * p3 * p4
  - name: rate
    symbol: Λ
    label: {en: Failure rate of the washer, uk: Інтенсивність відмов агрегату, ru: Интенсивность отказов агрегата}
    formula: rate1 + rate2 + rate3 + rate4
    unit: 1/h
  - name: p_first_from_rates
    symbol: P^*(t_1)
    label:
      en: The same probability, from the failure rates
      uk: Та сама ймовірність за інтенсивностями відмов
      ru: Та же вероятность по интенсивностям отказов
    formula: exp(-rate * t1)
  - when: abs(p_first - p_first_from_rates) > 0.005
    note:
      en: "The blocks’ given probabilities contradict their given rates: over {t1} the former give {p_first} and the
        latter {p_first_from_rates}. The remaining results rest on the rates."
      uk: "Задані ймовірності блоків суперечать їхнім інтенсивностям відмов: за {t1} перші дають {p_first}, а другі
        — {p_first_from_rates}. Решту результатів отримано з інтенсивностей."
      ru: "Заданные вероятности блоков противоречат их интенсивностям отказов: за {t1} первые дают {p_first}, а
        вторые — {p_first_from_rates}. Остальные результаты получены из интенсивностей."
  - name: p_second
    symbol: P(t_2)
    label:
      en: Probability of no failure over `t_2`
      uk: Імовірність безвідмовної роботи за час `t_2`
      ru: Вероятность безотказной работы за время `t_2`
    formula: exp(-rate * t2)
  - name: mean
    symbol: {en: T_m, uk: "T_[ср]", ru: "T_[ср]"}
    label: {en: Mean time between failures, uk: Середнє напрацювання на відмову, ru: Средняя наработка на отказ}
    formula: 1 / rate
    unit: h
  - conclusion:
      en: The washer works for {t1} with the probability {p_first} by the given probabilities, or
        {p_first_from_rates} by the rates, and for {t2} with the probability {p_second}. Its mean time between
        failures is {mean}.
      uk: Мийний агрегат пропрацює {t1} з імовірністю {p_first} за заданими ймовірностями або {p_first_from_rates}
        за інтенсивностями, а {t2} — з імовірністю {p_second}. Його середнє напрацювання на відмову — {mean}.
      ru: Моечный агрегат проработает {t1} с вероятностью {p_first} по заданным вероятностям или
        {p_first_from_rates} по интенсивностям, а {t2} — с вероятностью {p_second}. Его средняя наработка на отказ —
        {mean}.
headlines: [p_first, p_second, mean]
questions:
  - question:
      en: Why is {mean} less than the mean life of any one block?
      uk: Чому {mean} менше за середнє напрацювання будь-якого блока?
      ru: Почему {mean} меньше средней наработки любого блока?
    answer:
      en: The washer stops at the first failure of any block. Even the weakest block alone would last {1 /
        largest(list(rate1; rate2; rate3; rate4))} h on average.
      uk: Агрегат зупиняється після першої ж відмови будь-якого блока. Навіть найслабший блок окремо працював би в
        середньому {1 / largest(list(rate1; rate2; rate3; rate4))} год.
      ru: Агрегат останавливается при первом же отказе любого блока. Даже самый слабый блок отдельно работал бы в
        среднем {1 / largest(list(rate1; rate2; rate3; rate4))} ч.
  - question:
      en: What total failure rate would give {p_first} over {t1}?
      uk: Яка сумарна інтенсивність відмов дала б {p_first} за {t1}?
      ru: Какая суммарная интенсивность отказов дала бы {p_first} за {t1}?
    answer:
      en: −ln `P` / `t_1` = {-ln(p_first) / t1} 1/h, against the given {rate}.
      uk: −ln `P` / `t_1` = {-ln(p_first) / t1} 1/год проти заданої {rate}.
      ru: −ln `P` / `t_1` = {-ln(p_first) / t1} 1/ч против заданной {rate}.
