id: problem
kind: sheet
only: ["7", "9"]
name: *task-2
title: *failures-rally
purpose: *exponential-law-ties
help: *sudden-failures-come
statement:
  en: >-
    A rally has {units} vehicles at the start. Their failures are sudden, with the rate {rate}. Find how many will
    have failed by {distance}.
  uk: >-
    На старт автопробігу виходить {units} автомобілів. Їхні відмови раптові й мають інтенсивність {rate}. Потрібно
    знайти, скільки автомобілів відмовить на пробігу {distance}.
  ru: >-
    На старт автопробега выходит {units} автомобилей. Их отказы внезапны и имеют интенсивность {rate}. Требуется
    найти, сколько автомобилей откажет на пробеге {distance}.
inputs:
  units: {symbol: N, label: *vehicles-start, range: "[1, inf)", whole: true}
  rate: {symbol: λ, label: *failure-rate, unit: 1/thousand-km, range: "(0, inf)"}
  distance: {symbol: l, label: *distance, unit: thousand-km, range: "(0, inf)"}
variants: {columns: [units, rate, distance], rows: {7: [150, 0.3, 30], 9: [150, 0.02, 30]}}
lines:
  - note:
      en: The assignment gives the rate without a unit. It is taken per thousand km, as the distance is.
      uk: У завданні інтенсивність подано без одиниці. Її віднесено до тисячі кілометрів, у яких задано пробіг.
      ru: В задании интенсивность дана без единицы. Она отнесена к тысяче километров, в которых задан пробег.
  - {name: p, symbol: P(l), formula: exp(-rate * distance), label: *probability-no-failure}
  - {name: survivors, symbol: {en: N_w, uk: N_п, ru: N_р}, formula: units * p, label: *vehicles-expected-cover}
  - {name: failures, symbol: n(l), formula: units - survivors, label: *vehicles-expected-fail}
  - {conclusion: *vehicles-expected-fail-within}
headlines: [survivors, failures]
questions: *questions-when-exponential-law
