id: problem
kind: sheet
only: ["21"]
name: *task-2
title: *reliability-from-engine
purpose: *reliability-estimated-from
help: *share-units-have
statement:
  en: >-
    In a trial of {units} identical engines, {before} failed in the first {start}, and {within} more by {end}. Find
    the reliability indicators between these times.
  uk: >-
    Під час випробування {units} однакових двигунів за перші {start} відмовило {before}, а до напрацювання {end} —
    ще {within}. Потрібно знайти показники надійності в цьому інтервалі.
  ru: >-
    При испытании {units} одинаковых двигателей за первые {start} отказало {before}, а к наработке {end} — ещё
    {within}. Требуется найти показатели надёжности в этом интервале.
inputs:
  units: {symbol: N, label: *engines-on-trial, range: "[1, inf)", whole: true}
  start: {symbol: t_1, label: *start-interval, unit: h, range: "[0, inf)"}
  end: {symbol: t_2, label: *end-interval, unit: h, range: "(0, inf)"}
  before: {symbol: n(t_1), label: *failures-start, range: "[0, inf)", whole: true}
  within: {symbol: Δn, label: *failures-within-interval, range: "[0, inf)", whole: true}
variants: {columns: [units, start, end, before, within], rows: {21: [500, 100, 150, 20, 30]}}
lines:
  - {require: end > start, blame: end, otherwise: *interval-must-end}
  - {require: before + within <= units, blame: within, otherwise: *more-units-cannot}
  - {name: q, symbol: Q(t_2), formula: (before + within) / units, label: *probability-failure}
  - {name: p, symbol: P(t_2), formula: 1 - q, label: *probability-no-failure}
  - {name: width, symbol: Δt, formula: end - start, unit: h, label: *width-interval}
  - {name: density, symbol: a(t), formula: within / (width * units), unit: 1/h, label: *failure-density}
  - {name: hazard, symbol: λ(t), formula: within / (width * (units - before)), unit: 1/h, label: *failure-rate}
  - conclusion:
      en: >-
        By {end} the probability of no failure falls to {p}, and that of failure reaches {q}. In the interval the
        failure density is {density} and the failure rate is {hazard}.
      uk: >-
        До напрацювання {end} імовірність безвідмовної роботи знижується до {p}, а ймовірність відмови досягає {q}.
        Частота відмов в інтервалі дорівнює {density}, інтенсивність — {hazard}.
      ru: >-
        К наработке {end} вероятность безотказной работы снижается до {p}, а вероятность отказа достигает {q}.
        Частота отказов в интервале равна {density}, интенсивность — {hazard}.
headlines: [p, density, hazard]
questions: *questions-failure-rate
