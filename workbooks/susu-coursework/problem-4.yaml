id: problem
kind: sheet
only: ["4"]
name: *task-2
title: *reliability-from-engine
purpose: *reliability-estimated-from
help: *share-units-have
statement:
  en: >-
    In a trial of {units} identical engines, the number that had failed was {before} at {start} and reached {after}
    at {end}. Find the failure density and rate between these times.
  uk: >-
    Під час випробування {units} однакових двигунів кількість тих, що відмовили, за {start} становила {before}, а за
    {end} досягла {after}. Потрібно знайти частоту й інтенсивність відмов у цьому інтервалі.
  ru: >-
    При испытании {units} одинаковых двигателей число отказавших за {start} составило {before}, а за {end} достигло
    {after}. Требуется найти частоту и интенсивность отказов в этом интервале.
inputs:
  units:
    symbol: N
    label: *engines-on-trial
    range: "[1, inf)"
    whole: true
  start:
    symbol: t_1
    label: *start-interval
    unit: h
    range: "[0, inf)"
  end:
    symbol: t_2
    label: *end-interval
    unit: h
    range: (0, inf)
  before:
    symbol: n(t_1)
    label: *failures-start
    range: "[0, inf)"
    whole: true
  after:
    symbol: n(t_2)
    label: {en: Failures by its end, uk: Відмов до його кінця, ru: Отказов к его концу}
    range: "[0, inf)"
    whole: true
variants: {columns: [units, start, end, before, after], rows: {4: [500, 150, 200, 30, 34]}}
lines:
  - require: end > start
    blame: end
    otherwise: *interval-must-end
  - require: after >= before
    blame: after
    otherwise:
      en: This count includes the earlier failures, so it cannot be below {before}.
      uk: Це число враховує й попередні відмови, тому не може бути меншим за {before}.
      ru: Это число включает и прежние отказы, поэтому не может быть меньше {before}.
  - require: after <= units
    blame: after
    otherwise: *more-units-cannot
  - name: within
    symbol: Δn
    formula: after - before
    label: *failures-within-interval
  - name: width
    symbol: Δt
    formula: end - start
    unit: h
    label: *width-interval
  - name: density
    symbol: a(t)
    formula: within / (width * units)
    unit: 1/h
    label: *failure-density
  - name: hazard
    symbol: λ(t)
    formula: within / (width * (units - before))
    unit: 1/h
    label: *failure-rate
  - conclusion:
      en: Between {start} and {end} the failure density is {density} and the failure rate is {hazard}.
      uk: В інтервалі від {start} до {end} частота відмов дорівнює {density}, а інтенсивність — {hazard}.
      ru: В интервале от {start} до {end} частота отказов равна {density}, а интенсивность — {hazard}.
headlines: [density, hazard]
questions: *questions-failure-rate
