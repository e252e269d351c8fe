id: problem
kind: sheet
only: ["5", "11", "19", "23"]
name: *task-2
title: *failures-rally
purpose: *exponential-law-ties
help: *sudden-failures-come
statement:
  en: >-
    A rally of {distance} has {units} vehicles at the start. Their failures are sudden, and the mean distance to
    failure is {life}. Find how many will finish, and how many will not.
  uk: >-
    На старт автопробігу завдовжки {distance} виходить {units} автомобілів. Їхні відмови раптові, а середнє
    напрацювання на відмову становить {life}. Потрібно знайти, скільки автомобілів дістанеться фінішу і скільки
    зійде з дистанції.
  ru: >-
    На старт автопробега длиной {distance} выходит {units} автомобилей. Их отказы внезапны, а средняя наработка на
    отказ составляет {life}. Требуется найти, сколько автомобилей дойдёт до финиша и сколько сойдёт с дистанции.
inputs:
  units:
    symbol: N
    label: *vehicles-start
    range: "[1, inf)"
    whole: true
  life:
    symbol: l̄
    label: *mean-distance-failure
    unit: thousand-km
    range: (0, inf)
  distance:
    symbol: l
    label: *distance
    unit: thousand-km
    range: (0, inf)
variants: {columns: [units, life, distance], rows: {5: [200, 50, 10], "11, 23": [100, 30, 8], 19: [200, 80, 30]}}
lines:
  - {name: p, symbol: P(l), formula: exp(-distance / life), label: *probability-no-failure}
  - name: survivors
    symbol: {en: N_w, uk: N_п, ru: N_р}
    formula: units * p
    label: *vehicles-expected-cover
  - name: failures
    symbol: n(l)
    formula: units - survivors
    label: *vehicles-expected-fail
  - conclusion: *vehicles-expected-fail-within
headlines: [survivors, failures]
questions: *questions-when-exponential-law
