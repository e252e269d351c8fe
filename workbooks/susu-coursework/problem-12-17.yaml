id: problem
kind: sheet
only: ["12", "17"]
name: *task-2
title: *reliability-from-engine
purpose: *reliability-estimated-from
help: *share-units-have
statement:
  en: >-
    In a trial of {units} identical engines, {failed} failed within {t}. Find the probabilities of no failure and of
    failure over that time.
  uk: >-
    Під час випробування {units} однакових двигунів за {t} відмовило {failed}. Потрібно знайти ймовірності
    безвідмовної роботи та відмови за цей час.
  ru: >-
    При испытании {units} одинаковых двигателей за {t} отказало {failed}. Требуется найти вероятности безотказной
    работы и отказа за это время.
inputs:
  units: {symbol: N, label: *engines-on-trial, range: "[1, inf)", whole: true}
  failed:
    symbol: n(t)
    label: *engines-failed
    range: "[0, inf)"
    whole: true
  t: {symbol: t, label: *operating-time, unit: h, range: "(0, inf)"}
variants: {columns: [units, failed, t], rows: {"12, 17": [500, 30, 200]}}
lines:
  - {require: failed <= units, blame: failed, otherwise: *more-units-cannot}
  - {name: p, symbol: P(t), formula: (units - failed) / units, label: *probability-no-failure}
  - {name: q, symbol: Q(t), formula: failed / units, label: *probability-failure}
  - conclusion: *probability-no-failure-engine
headlines: [p, q]
questions:
  - *ask-add-up
  - question:
      en: Is {p} the exact probability?
      uk: Чи є {p} точним значенням імовірності?
      ru: Является ли {p} точным значением вероятности?
    answer:
      en: >-
        No, it is an estimate from {units} engines. Another batch would give a slightly different one, and a larger
        batch a closer one.
      uk: Ні, це оцінка за вибіркою обсягом {units}. Інша партія дала б дещо інше значення, а більша — точніше.
      ru: >-
        Нет, это оценка по выборке объёмом {units}. Другая партия дала бы несколько иное значение, а большая по
        объёму — более точное.
