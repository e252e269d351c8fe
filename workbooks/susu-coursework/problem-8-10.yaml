id: problem
kind: sheet
only: ["8", "10"]
name: *task-2
title: *failures-rally
purpose: *exponential-law-ties
help: *sudden-failures-come
statement:
  en: >-
    Of {units} vehicles in a rally, {failed} failed suddenly within {observed}. Find the failure rate and the mean
    distance to failure.
  uk: >-
    Із {units} автомобілів, що вийшли на старт, на пробігу {observed} раптово відмовило {failed}. Потрібно знайти
    інтенсивність відмов і середнє напрацювання на відмову.
  ru: >-
    Из {units} стартовавших автомобилей на пробеге {observed} внезапно отказало {failed}. Требуется найти
    интенсивность отказов и среднюю наработку на отказ.
inputs:
  units: {symbol: N, label: *vehicles-start, range: "[1, inf)", whole: true}
  failed: {symbol: n, label: *vehicles-failed, range: "[1, inf)", whole: true}
  observed: {symbol: l_0, label: *distance-which-they, unit: thousand-km, range: "(0, inf)"}
  method: *rate-method
variants: {columns: [units, failed, observed], rows: {"8, 10": [150, 15, 5]}}
lines:
  - {require: failed < units, blame: failed, otherwise: *some-must-still}
  - name: p_observed
    when: method.exponential
    symbol: P(l_0)
    formula: 1 - failed / units
    label: *observed-probability-no
  - name: rate
    when: method.exponential
    symbol: λ
    formula: -ln(p_observed) / observed
    unit: 1/thousand-km
    label: *failure-rate
  - name: rate
    when: method.formula17
    symbol: λ
    formula: failed / (observed * units)
    unit: 1/thousand-km
    label: *failure-rate-guide
  - {name: mean, symbol: l̄, formula: 1 / rate, unit: thousand-km, label: *mean-distance-failure}
  - aside: true
    when: method.exponential
    lines:
      - name: rate_empirical
        symbol: {en: λ_s, uk: "λ_{ст}", ru: "λ_{ст}"}
        formula: failed / (observed * units)
        unit: 1/thousand-km
        label: *failure-rate-guide
      - name: mean_empirical
        symbol: {en: l̄_s, uk: "l̄_{ст}", ru: "l̄_{ст}"}
        formula: 1 / rate_empirical
        unit: thousand-km
        label: *answer-rate
  - note: *formula-17-meant
  - conclusion:
      en: The failure rate is {rate}, and the mean distance to failure is {mean}.
      uk: Інтенсивність відмов дорівнює {rate}, а середнє напрацювання на відмову — {mean}.
      ru: Интенсивность отказов равна {rate}, а средняя наработка на отказ — {mean}.
headlines: [rate, mean]
questions:
  - *ask-when-exponential
  - question: *share-units-lives
    answer:
      en: About 37 %, since `P(l̄)` = `e^{−1}`.
      uk: Близько 37 %, оскільки `P(l̄)` = `e^{−1}`.
      ru: Около 37 %, так как `P(l̄)` = `e^{−1}`.
