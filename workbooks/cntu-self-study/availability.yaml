# Formulas 3.21 to 3.23, and example 6 of section 2.3.2.
id: availability
kind: sheet
name: {en: Availability, uk: Готовність, ru: Готовность}
title:
  en: Availability of a repaired system
  uk: Готовність відновлюваної системи
  ru: Готовность восстанавливаемой системы
keywords:
  en: availability function repair rate cable duplication
  uk: функція коефіцієнт готовності інтенсивність відновлення кабель дублювання
  ru: функция коэффициент готовности интенсивность восстановления кабель дублирование
purpose:
  en: >-
    A system fails and is repaired at constant rates. Its probability of being in order falls from one to a steady
    value, and a repaired spare makes its failures far rarer.
  uk: >-
    Система відмовляє й відновлюється зі сталими інтенсивностями. Імовірність застати її справною спадає від одиниці
    до усталеного значення, а відновлюваний резерв робить відмови набагато рідшими.
  ru: >-
    Система отказывает и восстанавливается с постоянными интенсивностями. Вероятность застать её исправной убывает
    от единицы до установившегося значения, а восстанавливаемый резерв делает отказы намного более редкими.
help:
  en: >-
    The guide replaces the availability function by two straight lines: it falls at the failure rate until `t_1`,
    and then stays at the coefficient of availability.


    The two rates and the time must be in one unit. The example’s is the year.
  uk: >-
    Посібник замінює функцію готовності двома прямими: до моменту `t_1` вона спадає зі швидкістю, що дорівнює
    інтенсивності відмов, а далі дорівнює коефіцієнту готовності.


    Обидві інтенсивності й час мають бути в одних одиницях. У прикладі це рік.
  ru: >-
    Пособие заменяет функцию готовности двумя прямыми: до момента `t_1` она убывает со скоростью, равной
    интенсивности отказов, а дальше равна коэффициенту готовности.


    Обе интенсивности и время должны быть в одних единицах. В примере это год.
inputs:
  rate:
    symbol: Λ
    label: *failure-rate
    unit: &per-year {en: 1/year, uk: 1/рік, ru: в год}
    range: (0, inf)
    default: 0.2
  repair:
    symbol: M
    label: {en: Repair rate, uk: Інтенсивність відновлення, ru: Интенсивность восстановления}
    unit: *per-year
    range: (0, inf)
    default: 365
  t:
    symbol: t
    label: *operating-time
    unit: &year {en: yr, uk: р., ru: г.}
    range: "[0, inf)"
    default: 1
lines:
  - heading: {en: 1. No spare, uk: 1. Без резервування, ru: 1. Без резервирования}
  - name: steady
    symbol: {en: K_a, uk: K_г, ru: K_г}
    formula: repair / (rate + repair)
    range: "[0, 1]"
    label: {en: Coefficient of availability, uk: Коефіцієнт готовності, ru: Коэффициент готовности}
  - name: settling
    symbol: t_1
    formula: -ln(steady) / rate
    unit: *year
    label: {en: Start of the steady regime, uk: Початок стаціонарного режиму, ru: Начало стационарного режима}
  - name: ready
    symbol: {en: A(t), uk: Г(t), ru: Г(t)}
    formula: if(t <= settling, 1 - rate * t, steady)
    range: "[0, 1]"
    label: {en: Availability function, uk: Функція готовності, ru: Функция готовности}
  - name: ready_exact
    when: t <= 5 * settling
    symbol: {en: "A_[exact](t)", uk: "Г_[точн](t)", ru: "Г_[точн](t)"}
    formula: steady + (1 - steady) * exp(-(rate + repair) * t)
    aside: true
    label: {en: The same without the approximation, uk: Те саме без наближення, ru: То же без приближения}
  - {name: mean, symbol: T, formula: 1 / rate, unit: *year, label: *mean-time-failure}
  - heading: {en: 2. A loaded spare, uk: 2. Постійне дублювання, ru: 2. Постоянное дублирование}
  - name: hot_mean
    symbol: {en: T_2, uk: "T_[пр]", ru: "T_[пр]"}
    formula: repair / (2 * rate^2)
    unit: *year
    label: *mean-time-failure
  - name: hot_p
    symbol: {en: P_2(t), uk: "P_[пр](t)", ru: "P_[пр](t)"}
    formula: exp(-t / hot_mean)
    range: "[0, 1]"
    label: *probability-no-failure
  - heading: {en: 3. A spare on standby, uk: 3. Резервування заміщенням, ru: 3. Резервирование замещением}
  - name: cold_mean
    symbol: {en: T_3, uk: "T_[рз]", ru: "T_[рз]"}
    formula: repair / rate^2
    unit: *year
    label: *mean-time-failure
  - name: cold_p
    symbol: {en: P_3(t), uk: "P_[рз](t)", ru: "P_[рз](t)"}
    formula: exp(-t / cold_mean)
    range: "[0, 1]"
    label: *probability-no-failure
  - note:
      en: >-
        As in the guide’s example, the failure rate is neglected beside the repair rate. Formulas 3.26 and 3.29 in
        full give the mean times {(repair + 3 * rate) / (2 * rate^2)} and {(repair + 2 * rate) / rate^2}.
      uk: >-
        Як і в прикладі посібника, інтенсивністю відмов знехтувано порівняно з інтенсивністю відновлення. Повні
        формули 3.26 і 3.29 дають середні напрацювання {(repair + 3 * rate) / (2 * rate^2)} і {(repair + 2 * rate) /
        rate^2}.
      ru: >-
        Как и в примере пособия, интенсивностью отказов пренебрегли по сравнению с интенсивностью восстановления.
        Полные формулы 3.26 и 3.29 дают средние наработки {(repair + 3 * rate) / (2 * rate^2)} и {(repair + 2 *
        rate) / rate^2}.
  - when: repair < 30 * rate
    warning:
      en: >-
        These formulas need repair to be far faster than failure, and here the ratio of the rates is only {repair /
        rate}. The results are rough.
      uk: >-
        Ці формули вимагають, щоб відновлення було набагато швидшим за відмови, а тут відношення інтенсивностей лише
        {repair / rate}. Результати грубі.
      ru: >-
        Эти формулы требуют, чтобы восстановление было намного быстрее отказов, а здесь отношение интенсивностей
        лишь {repair / rate}. Результаты грубые.
  - conclusion:
      en: >-
        Without a spare the system is in order at `t` = {t} with probability {ready}, and its mean time to failure
        is {mean}. A loaded spare gives a probability of no failure of {hot_p} and a mean time of {hot_mean}; one on
        standby gives {cold_p} and {cold_mean}.
      uk: >-
        Без резерву система в момент `t` = {t} справна з імовірністю {ready}, а її середнє напрацювання до відмови
        {mean} За постійного дублювання середнє напрацювання дорівнює {hot_mean}, а ймовірність безвідмовної роботи
        {hot_p}; за резервування заміщенням — {cold_mean} і {cold_p}.
      ru: >-
        Без резерва система в заданный момент исправна с вероятностью {ready}, а её средняя наработка до отказа
        {mean} При постоянном дублировании средняя наработка равна {hot_mean}, а вероятность безотказной работы
        {hot_p}; при резервировании замещением — {cold_mean} и {cold_p}.
headlines: [steady, ready, hot_p, cold_p]
questions:
  - question:
      en: How does the availability, {ready}, differ from the probability of no failure?
      uk: Чим готовність {ready} відрізняється від імовірності безвідмовної роботи?
      ru: Чем готовность {ready} отличается от вероятности безотказной работы?
    answer:
      en: >-
        It also counts the systems that have failed and been repaired. Only {exp(-rate * t)} of them have had no
        failure.
      uk: >-
        Вона враховує й системи, що відмовляли та були відновлені. Без жодної відмови працює лише частка {exp(-rate
        * t)}.
      ru: >-
        Она учитывает и системы, которые отказывали и были восстановлены. Без единого отказа работает лишь доля
        {exp(-rate * t)}.
