id: problem
kind: sheet
only: ["13"]
name: *task-2
title: *failures-rally
purpose: *exponential-law-ties
help: *sudden-failures-come
statement:
  en: >-
    Of {units} vehicles in a rally of {length}, {failed} failed suddenly within the first {observed}. Find the
    distance by which {share} of them will have failed.
  uk: >-
    Із {units} автомобілів в автопробігу завдовжки {length} на перших {observed} раптово відмовило {failed}.
    Потрібно знайти пробіг, на якому відмовить {share} автомобілів.
  ru: >-
    Из {units} автомобилей в автопробеге длиной {length} на первых {observed} внезапно отказало {failed}. Требуется
    найти пробег, на котором откажет {share} автомобилей.
inputs:
  units: {symbol: N, label: *vehicles-start, range: "[1, inf)", whole: true}
  failed: {symbol: n, label: *vehicles-failed, range: "[1, inf)", whole: true}
  observed: {symbol: l_0, label: *distance-which-they, unit: thousand-km, range: "(0, inf)"}
  share:
    symbol: Q(l)
    label: {en: Share that is to fail, uk: Задана частка відмов, ru: Заданная доля отказов}
    unit: percent
    range: (0, 100)
  length:
    symbol: L
    label: {en: Length of the rally, uk: Довжина автопробігу, ru: Длина автопробега}
    unit: thousand-km
    range: (0, inf)
  method: *rate-method
variants: {columns: [units, failed, observed, share, length], rows: {13: [150, 75, 40, 80, 100]}}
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
  - {name: run, symbol: l, formula: "-ln(1 - share / 100) / rate", unit: thousand-km, label: *distance}
  - aside: true
    when: method.exponential
    lines:
      - name: rate_empirical
        symbol: {en: λ_s, uk: "λ_{ст}", ru: "λ_{ст}"}
        formula: failed / (observed * units)
        unit: 1/thousand-km
        label: *failure-rate-guide
      - name: run_empirical
        symbol: {en: l_s, uk: "l_{ст}", ru: "l_{ст}"}
        formula: "-ln(1 - share / 100) / rate_empirical"
        unit: thousand-km
        label: *answer-rate
  - note: *formula-17-meant
  - when: run <= length
    conclusion:
      en: "{share} of the vehicles will have failed by {run}, within the rally of {length}."
      uk: "{share} автомобілів відмовить на пробігу {run}, тобто в межах дистанції {length}."
      ru: "{share} автомобилей откажет на пробеге {run}, то есть в пределах дистанции {length}."
  - when: run > length
    conclusion:
      en: "{share} of the vehicles would fail only by {run}, beyond the finish at {length}."
      uk: "{share} автомобілів відмовило б лише на пробігу {run}, тобто вже за межами дистанції {length}."
      ru: "{share} автомобилей отказало бы лишь на пробеге {run}, то есть уже за пределами дистанции {length}."
headlines: [rate, run]
questions:
  - *ask-when-exponential
  - question:
      en: Why can {run} not be found by simple proportion?
      uk: Чому пробіг {run} не можна знайти простою пропорцією?
      ru: Почему пробег {run} нельзя найти простой пропорцией?
    answer:
      en: Each thousand km takes the same share of the vehicles still running, and there are ever fewer of them.
      uk: На кожній тисячі кілометрів відмовляє однакова частка автомобілів, що ще рухаються, а їх дедалі менше.
      ru: На каждой тысяче километров отказывает одна и та же доля ещё идущих автомобилей, а их всё меньше.
