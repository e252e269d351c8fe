id: problem
kind: sheet
only: ["6", "15", "18"]
name: *task-2
title: *failures-rally
purpose: *exponential-law-ties
help: *sudden-failures-come
statement:
  en: >-
    Of {units} vehicles in a rally, {failed} failed suddenly within the first {observed}. Find how many will have
    failed by {distance} from the start.
  uk: >-
    Із {units} автомобілів, що вийшли на старт, на перших {observed} раптово відмовило {failed}. Потрібно знайти,
    скільки автомобілів відмовить на пробігу {distance} від старту.
  ru: >-
    Из {units} стартовавших автомобилей на первых {observed} внезапно отказало {failed}. Требуется найти, сколько
    автомобилей откажет на пробеге {distance} от старта.
inputs:
  units: {symbol: N, label: *vehicles-start, range: "[1, inf)", whole: true}
  failed:
    symbol: n
    label: *vehicles-failed
    range: "[1, inf)"
    whole: true
  observed:
    symbol: l_0
    label: *distance-which-they
    unit: thousand-km
    range: (0, inf)
  distance: {symbol: l, label: *distance, unit: thousand-km, range: "(0, inf)"}
  method: *rate-method
variants: {columns: [units, failed, observed, distance], rows: {"6, 15": [100, 30, 10, 15], 18: [100, 30, 3, 7]}}
lines:
  - require: failed < units
    blame: failed
    otherwise: *some-must-still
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
  - {name: p, symbol: P(l), formula: exp(-rate * distance), label: *probability-no-failure}
  - {name: survivors, symbol: {en: N_w, uk: N_п, ru: N_р}, formula: units * p, label: *vehicles-expected-cover}
  - {name: failures, symbol: n(l), formula: units - survivors, label: *vehicles-expected-fail}
  - aside: true
    when: method.exponential
    lines:
      - name: rate_empirical
        symbol: {en: λ_s, uk: "λ_{ст}", ru: "λ_{ст}"}
        formula: failed / (observed * units)
        unit: 1/thousand-km
        label: *failure-rate-guide
      - name: failures_empirical
        symbol: {en: n_s(l), uk: "n_{ст}(l)", ru: "n_{ст}(l)"}
        formula: units * (1 - exp(-rate_empirical * distance))
        label: *answer-rate
  - note: *formula-17-meant
  - {conclusion: *vehicles-expected-fail-within}
headlines: [survivors, failures]
questions: *questions-when-exponential-law
