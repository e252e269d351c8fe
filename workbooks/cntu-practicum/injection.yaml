id: injection
kind: sheet
name: {en: 3.1 Injection, uk: 3.1 Впорск, ru: 3.1 Впрыск}
title:
  en: Redundant sensors of fuel injection
  uk: Резервовані датчики впорскування палива
  ru: Резервированные датчики впрыска топлива
keywords:
  en: loaded spare, permanent redundancy, parallel
  uk: навантажений резерв, постійне резервування, паралельне з’єднання
  ru: нагруженный резерв, постоянное резервирование, параллельное соединение
purpose:
  en: Finds the reliability, mean life and failure rate of equal sensors in parallel. The system fails only when all
    of them have.
  uk: Визначає безвідмовність, середнє напрацювання та інтенсивність відмов паралельно ввімкнених однакових
    датчиків. Система відмовляє лише після відмови їх усіх.
  ru: Определяет безотказность, среднюю наработку и интенсивность отказов параллельно включённых одинаковых
    датчиков. Система отказывает только после отказа их всех.
help:
  en: "With permanent redundancy all sensors work and age together, so the probabilities of their failures are
    multiplied. Each further spare adds less to the mean life: a half, a third and so on of one sensor’s. The
    system’s failure rate starts at zero and grows, although each sensor’s is constant."
  uk: "За постійного резервування всі датчики працюють і старіють разом, тому ймовірності їхніх відмов перемножують.
    Кожен наступний резервний датчик додає до середнього напрацювання дедалі менше: половину, третину й т. д.
    напрацювання одного. Інтенсивність відмов системи зростає від нуля, хоча в кожного датчика вона стала."
  ru: "При постоянном резервировании все датчики работают и стареют вместе, поэтому вероятности их отказов
    перемножают. Каждый следующий резервный датчик добавляет к средней наработке всё меньше: половину, треть и т. д.
    наработки одного. Интенсивность отказов системы растёт от нуля, хотя у каждого датчика она постоянна."
statement:
  en: "A fuel injection system has `m` = {m} equal sensors: a main one, and the rest as permanent spares. Each has
    an exponential life with the failure rate {rate}. Find the probability of accurate injection over {t}, and the
    system’s mean time to failure and failure rate."
  uk: "Система впорскування палива має `m` = {m} однакові датчики: один основний, решта — у постійному резерві.
    Напрацювання кожного експоненціальне з інтенсивністю відмов {rate}. Потрібно знайти ймовірність точного
    впорскування протягом {t}, середнє напрацювання системи до відмови та інтенсивність її відмов."
  ru: "В системе впрыска топлива `m` = {m} одинаковых датчика: один основной, остальные — в постоянном резерве.
    Наработка каждого экспоненциальна с интенсивностью отказов {rate}. Требуется найти вероятность точного впрыска в
    течение {t}, среднюю наработку системы до отказа и интенсивность её отказов."
inputs:
  rate:
    symbol: λ
    label: {en: A sensor’s failure rate, uk: Інтенсивність відмов датчика, ru: Интенсивность отказов датчика}
    unit: 1/h
    range: "(0, inf)"
  t:
    symbol: t_1
    label: {en: Operating time, uk: Напрацювання, ru: Наработка}
    unit: h
    range: "(0, inf)"
  m:
    symbol: m
    label: {en: Number of sensors, uk: Кількість датчиків, ru: Число датчиков}
    range: "[1, 20]"
    whole: true
variants:
  columns: [rate, t, m]
  rows:
    1: [0.51e-4, 2010, 2]
    2: [0.62e-4, 2020, 3]
    3: [0.73e-4, 2030, 2]
    4: [0.84e-4, 2090, 3]
    5: [0.95e-4, 2080, 2]
    6: [0.46e-4, 2070, 3]
    7: [0.37e-4, 2050, 2]
    8: [0.52e-4, 2060, 3]
    9: [0.63e-4, 2040, 2]
    10: [0.74e-4, 2095, 3]
    11: [0.85e-4, 2085, 2]
    12: [0.96e-4, 2015, 3]
    13: [0.47e-4, 2035, 2]
    14: [0.38e-4, 2025, 3]
    15: [0.53e-4, 2045, 2]
    16: [0.64e-4, 2055, 3]
    17: [0.75e-4, 2100, 2]
    18: [0.86e-4, 2105, 3]
    19: [0.97e-4, 2195, 2]
    20: [0.48e-4, 2155, 3]
    21: [0.39e-4, 2160, 2]
    22: [0.54e-4, 2145, 3]
    23: [0.65e-4, 2140, 2]
    24: [0.76e-4, 2130, 3]
    25: [0.87e-4, 2135, 2]
    26: [0.98e-4, 2165, 3]
    27: [0.49e-4, 2170, 2]
    28: [0.40e-4, 2175, 3]
    29: [0.55e-4, 2125, 2]
    30: [0.67e-4, 2180, 3]
lines:
  - when: m = 2
    diagram:
      en: Block diagram of the sensors
      uk: Структурна схема надійності датчиків
      ru: Структурная схема надёжности датчиков
    scheme: 1 | 2
  - when: m = 3
    diagram:
      en: Block diagram of the sensors
      uk: Структурна схема надійності датчиків
      ru: Структурная схема надёжности датчиков
    scheme: 1 | 2 | 3
  - name: unit
    symbol: p(t_1)
    label:
      en: Probability that one sensor does not fail
      uk: Імовірність безвідмовної роботи одного датчика
      ru: Вероятность безотказной работы одного датчика
    formula: exp(-rate * t)
  - name: p
    symbol: P(t_1)
    label:
      en: Probability of accurate injection
      uk: Імовірність точного впорскування
      ru: Вероятность точного впрыска
    formula: 1 - (1 - unit)^m
  - {name: i, formula: sequence(1; m), internal: true}
  - name: mean
    symbol: {en: T_m, uk: "T_[ср]", ru: "T_[ср]"}
    label: {en: Mean time to failure, uk: Середнє напрацювання до відмови, ru: Средняя наработка до отказа}
    formula: 1 / rate * sum(1 / i)
    unit: h
  - name: hazard
    symbol: Λ(t_1)
    label:
      en: Failure rate of the system, by the guide’s formula 3.10
      uk: Інтенсивність відмов системи за формулою (3.10) посібника
      ru: Интенсивность отказов системы по формуле (3.10) пособия
    formula: m * rate^m * t^(m - 1)
    unit: 1/h
  - note:
      en: The guide’s formula 3.10 is an approximation for small `λ`·`t`, which here is {rate * t}. Its formula 3.12
        is exact.
      uk: Формула (3.10) посібника — наближення для малих `λ`·`t`; тут цей добуток дорівнює {rate * t}. Точною є
        його формула (3.12).
      ru: Формула (3.10) пособия — приближение для малых `λ`·`t`; здесь это произведение равно {rate * t}. Точной
        является его формула (3.12).
  - name: hazard_exact
    symbol: Λ^*(t_1)
    label:
      en: Exact failure rate of the system
      uk: Точна інтенсивність відмов системи
      ru: Точная интенсивность отказов системы
    formula: m * rate * unit * (1 - unit)^(m - 1) / p
    unit: 1/h
    aside: true
  - conclusion:
      en: The injection stays accurate for {t} with the probability {p}, against {unit} with one sensor. The
        system’s mean time to failure is {mean}, and its failure rate {hazard}.
      uk: Впорскування залишається точним протягом {t} з імовірністю {p} проти {unit} з одним датчиком. Середнє
        напрацювання системи до відмови — {mean}, інтенсивність відмов — {hazard}.
      ru: Впрыск остаётся точным в течение {t} с вероятностью {p} против {unit} с одним датчиком. Средняя наработка
        системы до отказа — {mean}, интенсивность отказов — {hazard}.
headlines: [p, mean, hazard]
questions:
  - question:
      en: Why is the mean life only {mean * rate} times one sensor’s, and not {m} times?
      uk: Чому середнє напрацювання зросло лише в {mean * rate} раза, а не в {m}?
      ru: Почему средняя наработка выросла лишь в {mean * rate} раза, а не в {m}?
    answer:
      en: The spares are loaded from the start, so they may fail before they are needed.
      uk: Резервні датчики навантажені від початку, тож можуть відмовити раніше, ніж знадобляться.
      ru: Резервные датчики нагружены с самого начала и могут отказать раньше, чем понадобятся.
  - question:
      en: Why do {hazard} and {hazard_exact} differ?
      uk: Чому відрізняються {hazard} і {hazard_exact}?
      ru: Почему различаются {hazard} и {hazard_exact}?
    answer:
      en: The first takes a sensor’s probability of failure as `λ`·`t` = {rate * t}, while it is {1 - unit}, and
        takes both probabilities of no failure as one.
      uk: У першому значенні ймовірність відмови датчика замінено на `λ`·`t` = {rate * t}, хоча вона дорівнює {1 -
        unit}, а обидві ймовірності безвідмовної роботи — на одиницю.
      ru: В первом значении вероятность отказа датчика заменена на `λ`·`t` = {rate * t}, хотя она равна {1 - unit},
        а обе вероятности безотказной работы — на единицу.
