# Formulas 5.16 and 5.17.
id: planned
kind: sheet
name: {en: Planned life, uk: Планове напр., ru: Плановая нар.}
title:
  en: Planned time to a functional failure
  uk: Планове напрацювання на функціональну відмову
  ru: Плановая наработка на функциональный отказ
keywords:
  en: planned mean time between failures base vehicle working units
  uk: планове напрацювання наробіток базовий автомобіль робочі агрегати
  ru: плановая наработка базовый автомобиль рабочие агрегаты
purpose:
  en: >-
    A required probability of no failure fixes the mean time to failure that a base vehicle must have. What the
    vehicle leaves of the allowed risk is shared among its working units.
  uk: >-
    Потрібна ймовірність безвідмовної роботи визначає середнє напрацювання на відмову, яке повинен мати базовий
    автомобіль. Решту допустимого ризику розподіляють між його робочими агрегатами.
  ru: >-
    Требуемая вероятность безотказной работы определяет среднюю наработку на отказ, которую должен иметь базовый
    автомобиль. Остаток допустимого риска распределяют между его рабочими агрегатами.
help:
  en: >-
    The vehicle and its n equal units are in series, each with a constant failure rate, so their rates add. The
    usual level of reliability is 0.8.


    The guide has no example, so the times here are only an illustration.
  uk: >-
    Автомобіль і n однакових агрегатів з’єднані послідовно й мають сталі інтенсивності відмов, тому ці інтенсивності
    додаються. Звичайний рівень надійності — 0,8.


    Прикладу в посібнику немає, тож напрацювання тут умовні.
  ru: >-
    Автомобиль и n одинаковых агрегатов соединены последовательно и имеют постоянные интенсивности отказов, поэтому
    эти интенсивности складываются. Обычный уровень надёжности — 0,8.


    Примера в пособии нет, поэтому наработки здесь условные.
inputs:
  t_vehicle:
    symbol: t_M
    label: {en: Operating time of the vehicle, uk: Напрацювання автомобіля, ru: Наработка автомобиля}
    unit: engine-h
    range: (0, inf)
    default: 100
  p_vehicle:
    symbol: P_M
    label: {en: Its required reliability, uk: Його рівень надійності, ru: Его уровень надёжности}
    range: (0, 1)
    default: 0.8
  t_set:
    symbol: t_A
    label: {en: Operating time with the units, uk: Напрацювання з агрегатами, ru: Наработка с агрегатами}
    unit: engine-h
    range: (0, inf)
    default: 40
  p_set:
    symbol: P_A
    label: {en: Reliability with the units, uk: Надійність з агрегатами, ru: Надёжность с агрегатами}
    range: (0, 1)
    default: 0.8
  n:
    symbol: n
    label: {en: Working units, uk: Робочих агрегатів, ru: Рабочих агрегатов}
    range: "[1, inf)"
    whole: true
    default: 2
lines:
  - name: vehicle
    symbol: {en: T_M, uk: "T_[від]", ru: "T_[отк]"}
    formula: -t_vehicle / ln(p_vehicle)
    unit: engine-h
    label:
      en: Planned time to failure of the vehicle
      uk: Планове напрацювання на відмову автомобіля
      ru: Плановая наработка на отказ автомобиля
  - require: t_set / vehicle < -ln(p_set)
    blame: t_set
    otherwise:
      en: >-
        Over this time the vehicle alone uses up all the allowed risk. Take a shorter time, or a lower reliability
        with the units.
      uk: >-
        За цей час сам автомобіль вичерпує весь допустимий ризик. Зменште напрацювання або рівень надійності з
        агрегатами.
      ru: >-
        За это время сам автомобиль исчерпывает весь допустимый риск. Уменьшите наработку или уровень надёжности с
        агрегатами.
  - name: unit
    symbol: {en: T_A, uk: "T_[від]^A", ru: "T_[отк]^A"}
    formula: -n * t_set / (ln(p_set) + t_set / vehicle)
    unit: engine-h
    label:
      en: Planned time to failure of a working unit
      uk: Планове напрацювання на відмову робочого агрегату
      ru: Плановая наработка на отказ рабочего агрегата
  - note:
      en: Formula 5.17 is printed with a second minus, which would make this time negative.
      uk: У формулі 5.17 надруковано зайвий другий мінус, з яким це напрацювання було б від’ємним.
      ru: В формуле 5.17 напечатан лишний второй минус, с которым эта наработка была бы отрицательной.
  - conclusion:
      en: >-
        The planned time to a functional failure is {vehicle} for the base vehicle, and {unit} for each working
        unit.
      uk: >-
        Планове напрацювання на функціональну відмову становить {vehicle} для базового автомобіля і {unit} для
        кожного робочого агрегату.
      ru: >-
        Плановая наработка на функциональный отказ составляет {vehicle} для базового автомобиля и {unit} для каждого
        рабочего агрегата.
headlines: [vehicle, unit]
questions:
  - question:
      en: How can {unit} be checked?
      uk: Як перевірити результат {unit}?
      ru: Как проверить результат {unit}?
    answer:
      en: >-
        The vehicle’s reliability, {exp(-t_set / vehicle)}, times that of all the units, {exp(-n * t_set / unit)},
        must be {p_set}.
      uk: >-
        Добуток безвідмовності автомобіля ({exp(-t_set / vehicle)}) і всіх агрегатів ({exp(-n * t_set / unit)}) має
        дорівнювати {p_set}.
      ru: >-
        Произведение безотказности автомобиля ({exp(-t_set / vehicle)}) и всех агрегатов ({exp(-n * t_set / unit)})
        должно равняться {p_set}.
