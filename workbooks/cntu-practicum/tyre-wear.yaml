id: tyre_wear
kind: sheet
name: {en: 1.4 Tyre wear, uk: 1.4 Знос шини, ru: 1.4 Износ шины}
title: {en: The Weibull law of tyre wear, uk: Закон Вейбулла для зносу шини, ru: Закон Вейбулла для износа шины}
keywords:
  en: density, shape, scale, coefficient of variation
  uk: щільність, форма, масштаб, коефіцієнт варіації
  ru: плотность, форма, масштаб, коэффициент вариации
purpose:
  en: Finds the Weibull law that has the given mean, deviation and shift. It then gives the law’s density at one
    wear.
  uk: Визначає закон Вейбулла із заданими середнім, відхиленням і зміщенням. Потім обчислює його щільність за одного
    значення зносу.
  ru: Определяет закон Вейбулла с заданными средним, отклонением и смещением. Затем вычисляет его плотность при
    одном значении износа.
help:
  en: The coefficient of variation of a Weibull law depends on its shape `m` alone, so `V` gives `m`. The guide
    reads `m`, `b_m` and `C_m` from a table; here they are computed with the gamma function, and may differ from the
    table in the last digit. The deviation then gives the scale `x_0`.
  uk: Коефіцієнт варіації закону Вейбулла залежить лише від параметра форми `m`, тому за `V` знаходять `m`. Посібник
    бере `m`, `b_m` і `C_m` з таблиці; тут їх обчислено через гамма-функцію, тож остання цифра може відрізнятися від
    табличної. Далі за відхиленням знаходять масштаб `x_0`.
  ru: Коэффициент вариации закона Вейбулла зависит только от параметра формы `m`, поэтому по `V` находят `m`.
    Пособие берёт `m`, `b_m` и `C_m` из таблицы; здесь они вычислены через гамма-функцию, и последняя цифра может
    отличаться от табличной. Затем по отклонению находят масштаб `x_0`.
statement:
  en: The wear of a tyre’s tread follows the Weibull law with the mean {mean}, the standard deviation {sd} and the
    shift {shift}. Write down the law’s density, and find its value at the wear {wear}.
  uk: Знос протектора шини розподілений за законом Вейбулла із середнім {mean}, середнім квадратичним відхиленням
    {sd} і зміщенням {shift}. Потрібно записати диференціальну функцію цього закону та обчислити її за зносу {wear}.
  ru: Износ протектора шины распределён по закону Вейбулла со средним {mean}, средним квадратическим отклонением
    {sd} и смещением {shift}. Требуется записать дифференциальную функцию этого закона и вычислить её при износе
    {wear}.
inputs:
  mean:
    symbol: x̄
    label: {en: Mean wear, uk: Середній знос, ru: Средний износ}
    unit: mm
    range: "(0, inf)"
  sd:
    symbol: σ_x
    label: {en: Standard deviation, uk: Сер. квадратичне відхилення, ru: Ср. квадратическое отклонение}
    unit: mm
    range: "(0, inf)"
  shift:
    symbol: {en: x_s, uk: "x_[зм]", ru: "x_[см]"}
    label: {en: Shift, uk: Зміщення, ru: Смещение}
    unit: mm
    range: "[0, inf)"
  wear:
    symbol: x
    label: {en: Wear of interest, uk: Заданий знос, ru: Заданный износ}
    unit: mm
    range: "(0, inf)"
variants:
  columns: [mean, sd, shift, wear]
  rows:
    1: [8.0, 4.0, 0.39, 10.1]
    2: [7.9, 3.9, 0.40, 9.2]
    3: [7.8, 3.8, 0.38, 8.3]
    4: [7.7, 3.7, 0.37, 7.4]
    5: [7.6, 3.5, 0.34, 10.5]
    6: [7.5, 3.6, 0.35, 7.6]
    7: [7.4, 3.3, 0.36, 8.7]
    8: [7.3, 3.4, 0.33, 9.8]
    9: [7.2, 3.6, 0.37, 10.9]
    10: [7.1, 4.1, 0.37, 7.1]
    11: [7.0, 4.2, 0.36, 8.2]
    12: [6.9, 3.9, 0.31, 9.3]
    13: [6.8, 3.7, 0.30, 10.4]
    14: [6.7, 3.8, 0.32, 7.2]
    15: [6.6, 3.3, 0.39, 8.3]
    16: [6.5, 3.2, 0.40, 9.4]
    17: [6.4, 3.8, 0.37, 10.5]
    18: [6.3, 3.6, 0.35, 7.3]
    19: [6.2, 3.1, 0.38, 8.4]
    20: [6.1, 2.9, 0.41, 9.5]
    21: [6.0, 2.5, 0.24, 10.6]
    22: [5.9, 2.7, 0.31, 7.4]
    23: [5.8, 2.8, 0.35, 8.5]
    24: [5.7, 2.9, 0.33, 9.6]
    25: [5.6, 3.5, 0.29, 10.7]
    26: [5.5, 3.2, 0.25, 7.5]
    27: [5.4, 3.1, 0.22, 8.6]
    28: [5.3, 3.0, 0.21, 9.7]
    29: [5.2, 2.1, 0.50, 10.8]
    30: [5.1, 2.0, 0.49, 9.9]
lines:
  - require: shift < mean
    otherwise:
      en: The shift must be less than the mean wear, {mean}.
      uk: Зміщення має бути меншим за середній знос, {mean}.
      ru: Смещение должно быть меньше среднего износа, {mean}.
  - require: wear > shift
    otherwise:
      en: The law starts at the shift, {shift}. Enter a larger wear.
      uk: Закон починається від зміщення, {shift}. Введіть більший знос.
      ru: Закон начинается от смещения, {shift}. Введите больший износ.
  - name: variation
    symbol: V
    label: {en: Coefficient of variation, uk: Коефіцієнт варіації, ru: Коэффициент вариации}
    formula: sd / (mean - shift)
  - name: shape
    symbol: m
    label:
      en: Shape of the law with this variation
      uk: Параметр форми закону з такою варіацією
      ru: Параметр формы закона с такой вариацией
    formula: weibull_shape(variation)
  - name: k
    symbol: b_m
    label: {en: Coefficient of the mean, uk: Коефіцієнт середнього, ru: Коэффициент среднего}
    formula: gamma(1 + 1/shape)
  - name: c
    symbol: C_m
    label: {en: Coefficient of the deviation, uk: Коефіцієнт відхилення, ru: Коэффициент отклонения}
    formula: sqrt(gamma(1 + 2/shape) - k^2)
  - name: scale
    symbol: x_0
    label: {en: Scale, uk: Параметр масштабу, ru: Параметр масштаба}
    formula: sd / c
    unit: mm
  - when: scale > 0
    equation: density = shape/scale * ((wear - shift)/scale)^(shape - 1) * exp(-((wear - shift)/scale)^shape)
    keep: [wear]
    label: {en: Density of the law, uk: Диференціальна функція закону, ru: Дифференциальная функция закона}
  - name: reduced
    symbol: y
    label:
      en: The given wear, from the shift and in units of the scale
      uk: Заданий знос від зміщення, у частках масштабу
      ru: Заданный износ от смещения, в долях масштаба
    formula: (wear - shift) / scale
  - name: density
    symbol: f(x)
    label:
      en: Density at the given wear
      uk: Щільність імовірності за заданого зносу
      ru: Плотность вероятности при заданном износе
    formula: shape/scale * reduced^(shape - 1) * exp(-reduced^shape)
    unit: 1/mm
  - chart:
      en: Density of the tread’s wear
      uk: Щільність розподілу зносу протектора
      ru: Плотность распределения износа протектора
    over: wear
    from: shift
    to: max(mean + 3.5 * sd; wear)
    series: [{y: density}]
    marks: [{x: wear, y: density, label: "{density.value}", guides: true}]
  - conclusion:
      en: The tread’s wear follows the Weibull law with `m` = {shape} and `x_0` = {scale}; at the wear {wear} its
        density is {density}.
      uk: Знос протектора описується законом Вейбулла з `m` = {shape} і `x_0` = {scale}; за зносу {wear} щільність
        імовірності дорівнює {density}.
      ru: Износ протектора описывается законом Вейбулла с `m` = {shape} и `x_0` = {scale}; при износе {wear} плотность
        вероятности равна {density}.
headlines: [shape, scale, density]
questions:
  - question:
      en: Is {density} a probability?
      uk: Чи є {density} імовірністю?
      ru: Является ли {density} вероятностью?
    answer:
      en: No, it is a probability per millimetre. A wear within 0.05 mm of {wear} has a probability of about {0.1 *
        density}.
      uk: Ні, це ймовірність на міліметр. Знос у межах ±0,05 мм від {wear} має ймовірність близько {0.1 * density}.
      ru: Нет, это вероятность на миллиметр. Износ в пределах ±0,05 мм от {wear} имеет вероятность около {0.1 *
        density}.
  - question:
      en: Why is the shift taken from the mean in `V` = {variation}?
      uk: Чому у `V` = {variation} від середнього віднято зміщення?
      ru: Почему в `V` = {variation} из среднего вычтено смещение?
    answer:
      en: The law starts at {shift}, and its shape depends only on the spread relative to the distance from that
        start.
      uk: Закон починається з {shift}, і його форма залежить лише від розсіювання відносно відстані до цього
        початку.
      ru: Закон начинается с {shift}, и его форма зависит только от рассеивания относительно расстояния до этого
        начала.
