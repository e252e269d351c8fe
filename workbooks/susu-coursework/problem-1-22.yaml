# Task 2, table 3.2: one sheet for each kind of problem.
id: problem
kind: sheet
only: ["1", "22"]
name: *task-2
title: *mean-life-under
purpose: *exponential-law-ties
help: *sudden-failures-come
statement:
  en: >-
    An object whose life is exponential must work for {t} without a failure, with a probability of at least {p}.
    Find the mean time to failure that ensures this.
  uk: >-
    Об’єкт з експоненціальним законом надійності має пропрацювати {t} без відмови з імовірністю не менше {p}.
    Потрібно знайти середнє напрацювання до відмови, яке це забезпечує.
  ru: >-
    Объект с экспоненциальным законом надёжности должен проработать {t} без отказа с вероятностью не менее {p}.
    Требуется найти среднюю наработку до отказа, которая это обеспечивает.
inputs:
  t:
    symbol: t
    label: *operating-time
    unit: h
    range: (0, inf)
  p:
    symbol: P(t)
    label: *probability-no-failure
    range: (0, 1)
variants: {columns: [t, p], rows: {1: [300, 0.99], 22: [100, 0.96]}}
lines:
  - text: *exponential-replaced-first
  - name: mean
    symbol: t̄
    formula: t / (1 - p)
    unit: h
    label: *mean-time-failure
  - aside: true
    lines:
      - name: mean_exact
        symbol: {en: "t̄_{exact}", uk: "t̄_{точн}", ru: "t̄_{точн}"}
        formula: "-t / ln(p)"
        unit: h
        label: *same-without-approximation
      - note: *approximation-overstates-mean
  - when: p < 0.9
    warning: *approximation-meant-probabilities
  - conclusion:
      en: The mean time to failure must be at least {mean}.
      uk: Середнє напрацювання до відмови має бути не менше {mean}.
      ru: Средняя наработка до отказа должна быть не менее {mean}.
headlines: [mean]
questions: *questions-when-exponential
