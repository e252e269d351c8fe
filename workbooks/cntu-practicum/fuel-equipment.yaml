id: fuel_equipment
kind: sheet
name: {en: 5.1 Fuel life, uk: 5.1 Апаратура, ru: 5.1 Аппаратура}
title:
  en: Gamma-percent life of fuel equipment
  uk: Гамма-відсотковий ресурс паливної апаратури
  ru: Гамма-процентный ресурс топливной аппаратуры
keywords: {en: "Weibull law, quantile", uk: "закон Вейбулла, квантиль", ru: "закон Вейбулла, квантиль"}
purpose:
  en: Finds the life that a given percentage of fuel equipment reaches. It is a quantile of the Weibull law.
  uk: Визначає ресурс, якого досягає заданий відсоток паливної апаратури. Це квантиль закону Вейбулла.
  ru: Определяет ресурс, которого достигает заданный процент топливной аппаратуры. Это квантиль закона Вейбулла.
help:
  en: The gamma-percent life is the time that γ percent of units pass without reaching their limit state. It follows
    from solving `P(t)` = γ/100 for `t`. The guide reads the quantile `H` from a table with two digits; here it is
    computed, so the life may differ from the table’s by some hours.
  uk: Гамма-відсотковий ресурс — це напрацювання, яке γ відсотків виробів проходять, не досягнувши граничного стану.
    Його знаходять із рівняння `P(t)` = γ/100. Посібник бере квантиль `H` із таблиці з двома знаками; тут його
    обчислено, тож ресурс може відрізнятися від табличного на кілька годин.
  ru: Гамма-процентный ресурс — наработка, которую γ процентов изделий проходят, не достигнув предельного состояния.
    Его находят из уравнения `P(t)` = γ/100. Пособие берёт квантиль `H` из таблицы с двумя знаками; здесь он
    вычислен, поэтому ресурс может отличаться от табличного на несколько часов.
statement:
  en: The life of a diesel’s fuel equipment follows the Weibull law with the shape {shape}, the scale {scale} and
    the shift {shift}. Find its gamma-percent life for γ = {gamma}.
  uk: Ресурс паливної апаратури дизеля розподілений за законом Вейбулла з параметром форми {shape}, параметром
    масштабу {scale} і зміщенням {shift}. Потрібно знайти її гамма-відсотковий ресурс для γ = {gamma}.
  ru: Ресурс топливной аппаратуры дизеля распределён по закону Вейбулла с параметром формы {shape}, параметром
    масштаба {scale} и смещением {shift}. Требуется найти её гамма-процентный ресурс для γ = {gamma}.
inputs:
  gamma:
    symbol: γ
    label: {en: Share that must last, uk: Регламентована ймовірність, ru: Регламентированная вероятность}
    unit: percent
    range: "(0, 100)"
  shape:
    symbol: m
    label: {en: Shape, uk: Параметр форми, ru: Параметр формы}
    range: "(0, inf)"
  scale:
    symbol: t_0
    label: {en: Scale, uk: Параметр масштабу, ru: Параметр масштаба}
    unit: engine-h
    range: "(0, inf)"
  shift:
    symbol: {en: t_s, uk: "t_[зм]", ru: "t_[см]"}
    label: {en: Shift, uk: Зміщення, ru: Смещение}
    unit: engine-h
    range: "[0, inf)"
variants:
  columns: [gamma, shape, scale, shift]
  rows:
    1: [80, 0.9, 2010, 1215]
    2: [90, 1.0, 2020, 1220]
    3: [85, 0.9, 2030, 1225]
    4: [80, 1.0, 2090, 1230]
    5: [90, 1.1, 2080, 1235]
    6: [85, 1.2, 2070, 1240]
    7: [80, 1.2, 2050, 1240]
    8: [90, 1.3, 2060, 1250]
    9: [85, 1.1, 2040, 1255]
    10: [80, 1.5, 2095, 1255]
    11: [90, 1.4, 2085, 1260]
    12: [85, 1.6, 2015, 1260]
    13: [80, 1.9, 2035, 1265]
    14: [90, 2.0, 2025, 1270]
    15: [85, 1.7, 2045, 1270]
    16: [80, 2.5, 2055, 1275]
    17: [90, 1.9, 2100, 1275]
    18: [85, 1.8, 2105, 1280]
    19: [80, 1.0, 2195, 1280]
    20: [90, 1.6, 2155, 1290]
    21: [85, 1.1, 2160, 1295]
    22: [80, 2.0, 2145, 1300]
    23: [90, 2.5, 2140, 1305]
    24: [85, 1.9, 2130, 1310]
    25: [80, 1.2, 2135, 1315]
    26: [90, 1.0, 2165, 1325]
    27: [85, 1.3, 2170, 1330]
    28: [80, 1.8, 2175, 1340]
    29: [90, 1.7, 2125, 1340]
    30: [85, 3.0, 2180, 1345]
lines:
  - when: gamma < 1
    warning:
      en: "γ is in percent: for a probability of 0.8 it is 80."
      uk: "γ задають у відсотках: імовірності 0,8 відповідає 80."
      ru: "γ задают в процентах: вероятности 0,8 соответствует 80."
  - name: quantile
    symbol: H
    label: {en: Quantile of the Weibull law, uk: Квантиль закону Вейбулла, ru: Квантиль закона Вейбулла}
    formula: (-ln(gamma / 100))^(1 / shape)
  - name: gamma_life
    symbol: T_γ
    label: {en: Gamma-percent life, uk: Гамма-відсотковий ресурс, ru: Гамма-процентный ресурс}
    formula: scale * quantile + shift
    unit: engine-h
  - chart:
      en: Share of the equipment that lasts
      uk: Частка апаратури, що не досягла граничного стану
      ru: Доля аппаратуры, не достигшей предельного состояния
    over: t
    from: 0
    to: max(shift + scale * 3^(1 / shape); gamma_life)
    x_label: {en: "`t`, h", uk: "`t`, мото-год", ru: "`t`, мото-ч"}
    y_label: "`P(t)`"
    series: [{y: 1 - weibull_cdf(t - shift; shape; scale)}]
    marks: [{x: gamma_life, y: gamma / 100, label: "`T_γ`", guides: true}]
  - conclusion:
      en: "{gamma} of the fuel equipment lasts at least {gamma_life}."
      uk: "{gamma} паливної апаратури відпрацює без граничного стану щонайменше {gamma_life}."
      ru: "{gamma} топливной аппаратуры отработает без предельного состояния не менее {gamma_life}."
headlines: [gamma_life]
questions:
  - question:
      en: How does {gamma_life} compare with the mean life?
      uk: Як {gamma_life} співвідноситься із середнім ресурсом?
      ru: Как {gamma_life} соотносится со средним ресурсом?
    answer:
      en: The mean is {shift + scale * gamma(1 + 1/shape)} h. The gamma-percent life describes the early failures,
        and so suits a warranty.
      uk: Середній ресурс — {shift + scale * gamma(1 + 1/shape)} мото-год. Гамма-відсотковий ресурс описує ранні
        відмови, тому за ним призначають гарантію.
      ru: Средний ресурс — {shift + scale * gamma(1 + 1/shape)} мото-ч. Гамма-процентный ресурс описывает ранние
        отказы, поэтому по нему назначают гарантию.
  - question:
      en: What does the shift of {shift} mean?
      uk: Що означає зміщення {shift}?
      ru: Что означает смещение {shift}?
    answer:
      en: No unit reaches its limit state earlier, so the life tends to it as γ tends to 100 %.
      uk: Раніше граничного стану не досягає жоден виріб, тож до цього значення прямує ресурс, коли γ прямує до 100
        %.
      ru: Раньше предельного состояния не достигает ни одно изделие, поэтому к этому значению стремится ресурс,
        когда γ стремится к 100 %.
