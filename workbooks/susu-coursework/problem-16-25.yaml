id: problem
kind: sheet
only: ["16", "25"]
name: *task-2
title: *mean-life-under
purpose: *exponential-law-ties
help: *sudden-failures-come
statement:
  en: >-
    Over the first {t} the probability of failure is to be {q}. Find the mean distance to failure that gives this
    under the exponential law.
  uk: >-
    На пробігу від нуля до {t} імовірність відмови має становити {q}. Потрібно знайти відповідне середнє
    напрацювання до відмови за експоненціального закону.
  ru: >-
    На пробеге от нуля до {t} вероятность отказа должна составлять {q}. Требуется найти соответствующую среднюю
    наработку до отказа при экспоненциальном законе.
inputs:
  t: {symbol: t, label: *operating-time, unit: thousand-km, range: "(0, inf)"}
  q:
    symbol: Q(t)
    label: *probability-failure
    range: (0, 1)
variants: {columns: [t, q], rows: {"16, 25": [20, 0.1]}}
lines:
  - {name: p, symbol: P(t), formula: 1 - q, label: *probability-no-failure}
  - {text: *exponential-replaced-first}
  - {name: mean, symbol: t̄, formula: t / (1 - p), unit: thousand-km, label: *mean-time-failure}
  - aside: true
    lines:
      - name: mean_exact
        symbol: {en: "t̄_{exact}", uk: "t̄_{точн}", ru: "t̄_{точн}"}
        formula: "-t / ln(p)"
        unit: thousand-km
        label: *same-without-approximation
      - {note: *approximation-overstates-mean}
  - {when: p < 0.9, warning: *approximation-meant-probabilities}
  - conclusion:
      en: The mean distance to failure must be about {mean}.
      uk: Середнє напрацювання до відмови має становити приблизно {mean}.
      ru: Средняя наработка до отказа должна составлять примерно {mean}.
headlines: [mean]
questions: *questions-when-exponential
