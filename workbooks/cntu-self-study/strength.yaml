# Problems 76 and 77.
id: strength
kind: sheet
name: {en: "Load, strength", uk: Навантаження, ru: Нагрузка}
title: {en: Stress against strength, uk: Навантаження і міцність, ru: Нагрузка и прочность}
keywords:
  en: interference safety factor leaf springs breakage 76 77
  uk: напруження запас міцності ресори поломки 76 77
  ru: напряжение запас прочности рессоры поломки 76 77
purpose:
  en: >-
    Both the stress and the strength scatter, and their means are known only from samples. A part breaks when the
    stress exceeds the strength.
  uk: >-
    Розсіюються і напруження, і міцність, а їхні середні відомі лише з вибірок. Деталь ламається, коли напруження
    перевищує міцність.
  ru: >-
    Рассеиваются и напряжение, и прочность, а их средние известны лишь по выборкам. Деталь ломается, когда
    напряжение превышает прочность.
help:
  en: >-
    The difference between strength and stress is normal, and its variance is the sum of theirs. Breakage is the
    part of it below zero.


    The mean difference comes from samples, so it is lowered to its one-sided confidence limit. The guide gives no
    formula for these problems; this is the usual model.


    Self-study problems of the guide: 76, 77.
  uk: >-
    Різниця між міцністю й напруженням розподілена нормально, а її дисперсія дорівнює сумі їхніх дисперсій. Поломкам
    відповідає частина розподілу нижче нуля.


    Середню різницю знайдено за вибірками, тому її зменшують до односторонньої довірчої межі. Формул для цих задач у
    посібнику немає; тут узято загальноприйняту модель.


    Задачі для самостійної роботи з посібника: 76, 77.
  ru: >-
    Разность между прочностью и напряжением распределена нормально, а её дисперсия равна сумме их дисперсий.
    Поломкам отвечает часть распределения ниже нуля.


    Средняя разность найдена по выборкам, поэтому её уменьшают до односторонней доверительной границы. Формул для
    этих задач в пособии нет; здесь взята общепринятая модель.


    Задачи для самостоятельной работы из пособия: 76, 77.
inputs:
  find: {label: *find, show: false, choices: *options-factor}
  stress:
    symbol: S̄
    label: {en: Mean stress, uk: Середнє напруження, ru: Среднее напряжение}
    unit: MPa
    range: (0, inf)
    default: 78.48
  stress_variance:
    symbol: D_S
    label: {en: Variance of the stress, uk: Дисперсія напруження, ru: Дисперсия напряжения}
    unit: *mpa
    range: "[0, inf)"
    default: 39.24
  strength_variance:
    symbol: D_R
    label: {en: Variance of the strength, uk: Дисперсія міцності, ru: Дисперсия прочности}
    unit: *mpa
    range: (0, inf)
    default: 39.24
  parts:
    symbol: n_S
    label: {en: Parts tested, uk: Випробувано деталей, ru: Испытано деталей}
    range: "[1, inf)"
    whole: true
    default: 100
  specimens:
    symbol: n_R
    label: {en: Specimens tested, uk: Випробувано зразків, ru: Испытано образцов}
    range: "[1, inf)"
    whole: true
    default: 100
  beta: {symbol: β, label: *confidence, range: "[0.5, 1)", default: 0.95}
  allowed_risk:
    symbol: Q
    label: *allowed-probability-breakage
    range: (0, 0.5)
    when: find.factor
    default: 0.01
  chosen: {symbol: K, label: *chosen-safety-factor, range: "(0, inf)", when: find.risk, default: 2}
variables:
  x: {symbol: x, unit: MPa}
lines:
  - name: sd
    symbol: σ
    formula: sqrt(stress_variance + strength_variance)
    unit: MPa
    label:
      en: Standard deviation of the difference
      uk: Середнє квадратичне відхилення різниці
      ru: Среднее квадратическое отклонение разности
  - name: allowance
    symbol: ε
    formula: normal_quantile(beta) * sqrt(stress_variance / parts + strength_variance / specimens)
    unit: MPa
    label:
      en: Allowance for the error of the means
      uk: Поправка на похибку середніх
      ru: Поправка на ошибку средних
  - when: find.factor
    lines:
      - {name: z, symbol: z, formula: normal_quantile(1 - allowed_risk), label: *quantile-normal-law}
      - {name: strength, symbol: R̄, formula: stress + z * sd + allowance, unit: MPa, label: *mean-strength}
      - {name: factor, symbol: K, formula: strength / stress, label: *safety-factor}
  - when: find.risk
    lines:
      - {name: strength, symbol: R̄, formula: chosen * stress, unit: MPa, label: *mean-strength}
      - {name: z, symbol: z, formula: (strength - stress - allowance) / sd, label: *normalised-deviation}
      - {name: risk, symbol: Q, formula: normal_cdf(-z), range: "[0, 1]", label: *probability-breakage}
  - chart:
      en: Densities of the stress and the strength
      uk: Щільності розподілу напруження й міцності
      ru: Плотности распределения напряжения и прочности
    over: x
    from: min(stress, strength) - 3 * sd
    to: max(stress, strength) + 3 * sd
    y_label: "`f(x)`"
    series:
      - y: normal_density((x - strength) / sqrt(strength_variance)) / sqrt(strength_variance)
        label: {en: strength, uk: міцність, ru: прочность}
      - y: normal_density((x - stress) / sqrt(stress_variance)) / sqrt(stress_variance)
        label: {en: stress, uk: напруження, ru: напряжение}
        when: stress_variance > 0
  - {when: find.factor, conclusion: *keep-probability-breakage}
  - {when: find.risk and z <= 6, conclusion: *safety-factor-parts}
  - {when: find.risk and z > 6, conclusion: *safety-factor-margin}
headlines: [strength, factor, risk]
questions:
  - question:
      en: Why do the variances add, though the values are subtracted?
      uk: Чому дисперсії додаються, хоча величини віднімаються?
      ru: Почему дисперсии складываются, хотя величины вычитаются?
    answer:
      en: Each is a source of scatter of its own, whatever its sign. Together they give {sd}.
      uk: Кожна величина незалежно від знака є окремим джерелом розсіювання. Разом вони дають {sd}.
      ru: Каждая величина независимо от знака служит отдельным источником рассеивания. Вместе они дают {sd}.
  - question:
      en: How can the allowance of {allowance} be lowered?
      uk: Як зменшити поправку {allowance}?
      ru: Как уменьшить поправку {allowance}?
    answer:
      en: By testing more parts and specimens.
      uk: Випробувати більше деталей і зразків.
      ru: Испытать больше деталей и образцов.
