id: clutch
kind: sheet
name: {en: 2.1 Clutch, uk: 2.1 Зчеплення, ru: 2.1 Сцепление}
title:
  en: A clutch that is repaired
  uk: Безвідмовність відновлюваного зчеплення
  ru: Безотказность восстанавливаемого сцепления
keywords:
  en: exponential law, flow of failures, repair time
  uk: експоненціальний закон, потік відмов, час відновлення
  ru: экспоненциальный закон, поток отказов, время восстановления
purpose:
  en: Finds how likely a repairable clutch is to work for a given time. The failure rate is taken over the whole
    cycle of work and repair.
  uk: Визначає ймовірність безвідмовної роботи відновлюваного зчеплення за заданий час. Інтенсивність відмов
    береться за повний цикл роботи й відновлення.
  ru: Определяет вероятность безотказной работы восстанавливаемого сцепления за заданное время. Интенсивность
    отказов берётся за полный цикл работы и восстановления.
help:
  en: A repaired unit goes through cycles of work and repair, with one failure in each. The guide’s reduced rate is
    one over the mean length of a cycle, and with a constant rate the probability of no failure falls exponentially.
    Since repair is short, it changes the answer very little.
  uk: Відновлюваний вузол проходить цикли роботи й відновлення, по одній відмові в кожному. Приведена інтенсивність
    у посібнику — це величина, обернена до середньої тривалості циклу, а за сталої інтенсивності ймовірність
    безвідмовної роботи спадає експоненціально. Відновлення коротке, тож на відповідь воно майже не впливає.
  ru: Восстанавливаемый узел проходит циклы работы и восстановления, по одному отказу в каждом. Приведённая
    интенсивность в пособии — величина, обратная средней длительности цикла, а при постоянной интенсивности
    вероятность безотказной работы убывает экспоненциально. Восстановление короткое, поэтому на ответ оно почти не
    влияет.
statement:
  en: A repaired clutch disc works for {between} between failures on average, and a repair takes {repair}. Find the
    probability that the clutch works for {t} without failure.
  uk: Відновлений диск зчеплення працює між відмовами в середньому {between}, а відновлення триває {repair}.
    Потрібно знайти ймовірність безвідмовної роботи зчеплення протягом {t}.
  ru: Восстановленный диск сцепления работает между отказами в среднем {between}, а восстановление длится {repair}.
    Требуется найти вероятность безотказной работы сцепления в течение {t}.
inputs:
  between:
    symbol: {en: t_m, uk: "t_[ср]", ru: "t_[ср]"}
    label: {en: Mean time between failures, uk: Напрацювання на відмову, ru: Наработка на отказ}
    unit: h
    range: "(0, inf)"
  repair:
    symbol: {en: t_r, uk: t_в, ru: t_в}
    label: {en: Mean repair time, uk: Середній час відновлення, ru: Среднее время восстановления}
    unit: h
    range: "[0, inf)"
  t:
    symbol: t
    label: {en: Operating time, uk: Напрацювання, ru: Наработка}
    unit: h
    range: "[0, inf)"
variants:
  columns: [between, repair, t]
  rows:
    1: [201, 1.10, 195]
    2: [191, 1.20, 185]
    3: [181, 1.30, 175]
    4: [202, 1.40, 196]
    5: [192, 1.50, 186]
    6: [182, 1.60, 176]
    7: [203, 1.70, 184]
    8: [193, 1.80, 181]
    9: [183, 1.90, 175]
    10: [204, 1.15, 196]
    11: [194, 1.25, 182]
    12: [184, 1.35, 170]
    13: [205, 1.45, 187]
    14: [195, 1.55, 175]
    15: [185, 1.65, 163]
    16: [206, 1.75, 177]
    17: [196, 1.85, 182]
    18: [186, 1.95, 174]
    19: [207, 1.14, 180]
    20: [197, 1.24, 172]
    21: [187, 1.34, 175]
    22: [208, 1.44, 169]
    23: [198, 1.54, 173]
    24: [188, 1.64, 168]
    25: [209, 1.74, 192]
    26: [199, 1.84, 167]
    27: [189, 1.94, 176]
    28: [179, 1.17, 154]
    29: [169, 1.18, 151]
    30: [168, 1.19, 149]
lines:
  - name: rate
    symbol: Λ
    label: {en: Reduced failure rate, uk: Приведена інтенсивність відмов, ru: Приведённая интенсивность отказов}
    formula: 1 / (between + repair)
    unit: 1/h
  - name: p
    symbol: P(t)
    label: {en: Probability of no failure, uk: Імовірність безвідмовної роботи, ru: Вероятность безотказной работы}
    formula: exp(-rate * t)
  - note:
      en: The guide counts repair into the cycle, and its table gives the repair in man-hours, which are taken as
        hours. Over working time alone the probability is as follows.
      uk: Посібник зараховує відновлення до циклу, а в таблиці подає його в людино-годинах, які прийнято за години.
        Лише за часом роботи ймовірність така.
      ru: Пособие включает восстановление в цикл, а в таблице даёт его в человеко-часах, которые приняты за часы.
        Только по времени работы вероятность такова.
  - name: p_working
    symbol: P^*(t)
    label:
      en: The same without the repair time
      uk: Те саме без часу відновлення
      ru: То же без времени восстановления
    formula: exp(-t / between)
    aside: true
  - conclusion:
      en: The clutch works for {t} without failure with the probability {p}.
      uk: Зчеплення пропрацює {t} без відмови з імовірністю {p}.
      ru: Сцепление проработает {t} без отказа с вероятностью {p}.
headlines: [p]
questions:
  - question:
      en: What share of clutches lasts the mean time of {between}?
      uk: Яка частка зчеплень пропрацює середній час {between}?
      ru: Какая доля сцеплений проработает среднее время {between}?
    answer:
      en: "About `e^[−1]` = 0.37, not a half: under the exponential law a few long lives pull the mean up."
      uk: "Близько `e^[−1]` = 0,37, а не половина: за експоненціального закону нечисленні довгі напрацювання
        збільшують середнє."
      ru: "Около `e^[−1]` = 0,37, а не половина: при экспоненциальном законе немногие долгие наработки увеличивают
        среднее."
  - question:
      en: What share of the time is the clutch ready for work?
      uk: Яку частку часу зчеплення готове до роботи?
      ru: Какую долю времени сцепление готово к работе?
    answer:
      en: The availability is {between.value} / ({between.value} + {repair.value}) = {between / (between + repair)}.
      uk: "Коефіцієнт готовності: {between.value} / ({between.value} + {repair.value}) = {between / (between +
        repair)}."
      ru: "Коэффициент готовности: {between.value} / ({between.value} + {repair.value}) = {between / (between +
        repair)}."
