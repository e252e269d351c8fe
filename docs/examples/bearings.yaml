id: bearings
title: Wheel bearings
description: Two class problems on the life of a bearing.
variants: [3]

steps:
  - id: life
    kind: sheet
    name: Life
    title: Life of a bearing
    purpose: Finds how likely a bearing is to last a given run. It also finds when to replace it at the least cost.
    statement: >-
      The life of a bearing follows the Weibull law with the shape {b} and the scale {a}.
      Find the probability that it lasts {t}, its mean life, and the cheapest run at which to replace it.
    inputs:
      b: {label: Shape, range: "(0, inf)"}
      a: {label: Scale, unit: thousand-km, range: "(0, inf)"}
      t: {label: Run, unit: thousand-km, range: "[0, inf)", default: 40}
      ratio: {symbol: k, label: Cost of a failure over that of a replacement, range: "(1, inf)", default: 5}
    variants:
      columns: [b, a]
      rows: {1: [2, 100], 2: [1.5, 120], 3: [3, 90]}
    lines:
      - {name: p, symbol: P(t), label: Probability of no failure, formula: exp(-(t/a)^b)}
      - {name: mean, symbol: T, label: Mean life, unit: thousand-km, formula: a * gamma(1 + 1/b)}
      - {verdict: p >= 0.9, pass: The run is safe., fail: More than one bearing in ten fails within this run.}
      - {name: used, symbol: L, label: Mean run until replaced, unit: thousand-km, integral: p, over: t, from: 0, to: t}
      - {name: cost, symbol: C, label: Cost per run, unit: 1/thousand-km, formula: (p + ratio * (1 - p)) / used}
      - {name: best, symbol: t_0, label: Cheapest run, unit: thousand-km, minimum: cost, over: t, from: a/20, to: 2*a}
      - {name: least, symbol: C_0, label: Least cost, unit: 1/thousand-km, value_of: cost, over: t, at: best}
      - chart: Cost against the run at replacement
        over: t
        from: a/10
        to: 2*a
        series: [{y: cost}]
        marks: [{x: best, y: least, label: "`t_0`", guides: true}]
      - conclusion: The bearing lasts {t} with the probability {p}, and is best replaced after {best}.
    headlines: [p, best]
    questions:
      - question: Why is {best} less than the mean life of {mean}?
        answer: A failure costs {ratio} times as much as a replacement, so it pays to give up some of the life.

  - id: trial
    kind: sheet
    name: Trial
    title: Bearings on a test bench
    statement: Of {units} bearings on a bench, the numbers that failed in intervals of {width} are given.
    inputs:
      units: {symbol: N, label: Bearings on trial, range: "[1, inf)", whole: true, default: 50}
      width: {symbol: Δt, label: Interval, unit: h, range: "(0, inf)", default: 100}
      failed: {kind: list, symbol: n_i, label: Failures by interval, range: "[0, inf)", whole: true}
    variants:
      columns: [failed]
      rows: {1: [[2, 5, 9, 14]], "2, 3": [[1, 4, 8, 15, 12]]}
    lines:
      - {require: sum(failed) <= units, otherwise: "More bearings fail than the {units} that are on trial."}
      - {name: end, symbol: t_i, unit: h, formula: width * sequence(1; count(failed)), internal: true}
      - {name: p, symbol: P_i, label: Share that still works, formula: 1 - cumulative(failed) / units}
      - {table: Results of the trial, columns: [end, failed, p]}
      - {chart: Share that still works, series: [{x: list(0; end), y: list(1; p)}], x_label: "`t`, h", y_label: "`P`"}
      - {when: last(p) < 0.5, conclusion: More than half of the bearings failed during the trial.}
      - {when: last(p) >= 0.5, conclusion: At least half of the bearings outlived the trial.}

report:
  kind: Class problems
  discipline: Reliability of machines
