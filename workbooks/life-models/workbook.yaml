id: life-models
title: {en: "Growth, software, replacement", uk: "Зростання надійності, ПЗ, заміна", ru: "Рост надёжности, ПО, замена"}
description:
  en: Reliability growth in testing, the faults left in software, and the best age for a planned replacement.
  uk: Зростання надійності під час випробувань, залишкові помилки програм і найкращий строк планової заміни.
  ru: Рост надёжности при испытаниях, оставшиеся ошибки программ и наилучший срок плановой замены.
calculators: true
shared:
  - &times
    kind: list
    symbol: t_i
    unit: h
    range: (0, inf)
    label: {en: Times of the failures, uk: Моменти відмов, ru: Моменты отказов}
    hint:
      en: Each counted from the start of the test, not from the failure before.
      uk: Кожен відлічують від початку випробувань, а не від попередньої відмови.
      ru: Каждый отсчитывают от начала испытаний, а не от предыдущего отказа.
  - &end
    symbol: T
    unit: h
    range: (0, inf)
    label: {en: Length of the test, uk: Тривалість випробувань, ru: Длительность испытаний}
  - &within
    require: end >= largest(times)
    otherwise:
      en: The test cannot end before its last failure.
      uk: Випробування не можуть закінчитися раніше за останню відмову.
      ru: Испытания не могут закончиться раньше последнего отказа.
  - &ordered
    require: times >= previous(times, 0)
    otherwise:
      en: The times must not fall. Count each from the start of the test, and list them in order.
      uk: Моменти не можуть спадати. Відлічуйте кожен від початку випробувань і запишіть їх за порядком.
      ru: Моменты не могут убывать. Отсчитывайте каждый от начала испытаний и запишите их по порядку.
  - &failures {en: Number of failures, uk: Кількість відмов, ru: Число отказов}
  - &observed {en: Observed, uk: Спостереження, ru: Наблюдения}
  - &model {en: Model, uk: Модель, ru: Модель}
  - &accumulated {en: Failures in the course of the test, uk: Накопичена кількість відмов, ru: Накопленное число отказов}
  - &faults {en: Faults at the start, uk: Початкова кількість помилок, ru: Начальное число ошибок}
  - &left {en: Faults that are left, uk: Залишкова кількість помилок, ru: Число оставшихся ошибок}
  - &per-fault {en: Failure rate of one fault, uk: Інтенсивність відмов на одну помилку, ru: Интенсивность отказов на одну ошибку}
  - &intensity {en: Failure intensity at the end, uk: Інтенсивність відмов наприкінці, ru: Интенсивность отказов в конце}
  - &mtbf {en: Mean time between failures at the end, uk: Напрацювання на відмову наприкінці, ru: Наработка на отказ в конце}
steps:
  - include: growth.yaml
  - include: software.yaml
  - include: detection.yaml
  - include: replacement.yaml

report:
  kind: {en: Calculation, uk: Розрахункова робота, ru: Расчётная работа}
  topic: {en: Models of reliability, uk: Моделі надійності, ru: Модели надёжности}
