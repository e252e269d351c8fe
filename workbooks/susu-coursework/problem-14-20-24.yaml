id: problem
kind: sheet
only: ["14", "20", "24"]
name: *task-2
title: *reliability-from-engine
purpose: *exponential-law-ties
help: *sudden-failures-come
statement:
  en: >-
    In a trial of {units} engines, {failed} failed within {observed}. Find the probabilities of no failure and of
    failure at {t} under the exponential law.
  uk: >-
    Під час випробування {units} двигунів за {observed} відмовило {failed}. Потрібно знайти ймовірності безвідмовної
    роботи та відмови за напрацювання {t}, вважаючи закон експоненціальним.
  ru: >-
    При испытании {units} двигателей за {observed} отказало {failed}. Требуется найти вероятности безотказной работы
    и отказа при наработке {t}, считая закон экспоненциальным.
inputs:
  units: {symbol: N, label: *engines-on-trial, range: "[1, inf)", whole: true}
  failed: {symbol: n, label: *engines-failed, range: "[1, inf)", whole: true}
  observed:
    symbol: t_0
    label: {en: Time by which they failed, uk: "Час, за який вони відмовили", ru: "Время, за которое они отказали"}
    unit: h
    range: (0, inf)
  t: {symbol: t, label: *operating-time, unit: h, range: "(0, inf)"}
  method: *rate-method
variants: {columns: [units, failed, observed, t], rows: {"14, 20, 24": [300, 20, 150, 200]}}
lines:
  - {require: failed < units, blame: failed, otherwise: *some-must-still}
  - name: p_observed
    when: method.exponential
    symbol: P(t_0)
    formula: 1 - failed / units
    label: *observed-probability-no
  - name: rate
    when: method.exponential
    symbol: λ
    formula: -ln(p_observed) / observed
    unit: 1/h
    label: *failure-rate
  - name: rate
    when: method.formula17
    symbol: λ
    formula: failed / (observed * units)
    unit: 1/h
    label: *failure-rate-guide
  - {name: p, symbol: P(t), formula: exp(-rate * t), label: *probability-no-failure}
  - {name: q, symbol: Q(t), formula: 1 - p, label: *probability-failure}
  - aside: true
    when: method.exponential
    lines:
      - name: rate_empirical
        symbol: {en: λ_s, uk: "λ_{ст}", ru: "λ_{ст}"}
        formula: failed / (observed * units)
        unit: 1/h
        label: *failure-rate-guide
      - name: p_empirical
        symbol: {en: P_s(t), uk: "P_{ст}(t)", ru: "P_{ст}(t)"}
        formula: exp(-rate_empirical * t)
        label: *answer-rate
  - note: *formula-17-meant
  - {conclusion: *probability-no-failure-engine}
headlines: [p, q]
questions: [*ask-when-exponential, *ask-add-up]
