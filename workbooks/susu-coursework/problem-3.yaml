id: problem
kind: sheet
only: ["3"]
name: *task-2
title: *mean-life-under
purpose: *exponential-law-ties
help: *sudden-failures-come
statement:
  en: >-
    An object whose life is exponential works for {t} without a failure with probability {p}. Estimate its mean time
    to failure.
  uk: >-
    Об’єкт з експоненціальним законом надійності працює {t} без відмови з імовірністю {p}. Потрібно наближено
    оцінити його середнє напрацювання до відмови.
  ru: >-
    Объект с экспоненциальным законом надёжности работает {t} без отказа с вероятностью {p}. Требуется приближённо
    оценить его среднюю наработку до отказа.
inputs:
  t: {symbol: t, label: *operating-time, unit: h, range: "(0, inf)"}
  p: {symbol: P(t), label: *probability-no-failure, range: "(0, 1)"}
variants: {columns: [t, p], rows: {3: [100, 0.98]}}
lines:
  - {text: *exponential-replaced-first}
  - {name: mean, symbol: t̄, formula: t / (1 - p), unit: h, label: *mean-time-failure}
  - aside: true
    lines:
      - name: mean_exact
        symbol: {en: "t̄_{exact}", uk: "t̄_{точн}", ru: "t̄_{точн}"}
        formula: "-t / ln(p)"
        unit: h
        label: *same-without-approximation
      - {note: *approximation-overstates-mean}
  - {when: p < 0.9, warning: *approximation-meant-probabilities}
  - conclusion:
      en: The mean time to failure is about {mean}.
      uk: Середнє напрацювання до відмови становить приблизно {mean}.
      ru: Средняя наработка до отказа составляет примерно {mean}.
headlines: [mean]
questions: *questions-when-exponential
