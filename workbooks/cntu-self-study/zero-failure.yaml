# Problems 69 and 70.
id: zero_failure
kind: sheet
name: {en: No failures, uk: Без відмов, ru: Без отказов}
title: {en: Trials without a failure, uk: Випробування без відмов, ru: Испытания без отказов}
keywords:
  en: zero failures success run upper bound defective 69 70
  uk: нуль відмов верхня межа брак 69 70
  ru: ноль отказов верхняя граница брак 69 70
purpose:
  en: >-
    Trials in which nothing fails do not show that nothing can. They bound the defective share from above, with some
    confidence.
  uk: >-
    Випробування без жодної відмови не доводять, що відмов не буває. Вони обмежують частку браку зверху з певною
    довірчою ймовірністю.
  ru: >-
    Испытания без единого отказа не доказывают, что отказов не бывает. Они ограничивают долю брака сверху с
    некоторой доверительной вероятностью.
help:
  en: >-
    If the defective share were q, all n units would pass with probability (1 − q)ⁿ. The bound is the q at which
    this falls to 1 − β. At a confidence of 0.95 it is close to 3/n.


    Self-study problems of the guide: 69, 70.
  uk: >-
    Якби частка браку дорівнювала q, усі n виробів витримали б випробування з імовірністю (1 − q)ⁿ. Межею є таке q,
    за якого вона спадає до 1 − β. За довірчої ймовірності 0,95 межа близька до 3/n.


    Задачі для самостійної роботи з посібника: 69, 70.
  ru: >-
    Если бы доля брака равнялась q, все n изделий выдержали бы испытания с вероятностью (1 − q)ⁿ. Границей служит
    такое q, при котором она падает до 1 − β. При доверительной вероятности 0,95 граница близка к 3/n.


    Задачи для самостоятельной работы из пособия: 69, 70.
inputs:
  find:
    label: *find
    show: false
    choices:
      - {id: share, label: {en: the defective share, uk: частку браку, ru: долю брака}}
      - {id: size, label: *sample-size-2}
  n: {symbol: n, label: *number-trials, range: "[1, inf)", whole: true, when: find.share, default: 100}
  allowed: {symbol: q, label: *allowed-defective-share, range: "(0, 1)", when: find.size, default: 0.01}
  beta: {symbol: β, label: *confidence, range: "(0, 1)", default: 0.95}
lines:
  - name: share
    symbol: q
    formula: 1 - (1 - beta)^(1 / n)
    range: "[0, 1]"
    label: {en: Largest defective share, uk: Найбільша частка браку, ru: Наибольшая доля брака}
  - {name: raw, symbol: n_0, formula: ln(1 - beta) / ln(1 - allowed), label: *sample-size-before}
  - {name: size, symbol: n, formula: ceil(raw), label: *sample-size-needed}
  - conclusion:
      en: With confidence {beta} the defective share does not exceed {100 * share} %.
      uk: З довірчою ймовірністю {beta} частка браку не перевищує {100 * share} %.
      ru: С доверительной вероятностью {beta} доля брака не превышает {100 * share} %.
  - when: find.size
    conclusion:
      en: >-
        To claim with confidence {beta} that the defective share does not exceed {100 * allowed} %, the number of
        trials without a failure must be at least {size}.
      uk: >-
        Щоб з довірчою ймовірністю {beta} стверджувати, що брак не перевищує {100 * allowed} %, кількість дослідів
        без жодної відмови має бути не менше {size}.
      ru: >-
        Чтобы с доверительной вероятностью {beta} утверждать, что брак не превышает {100 * allowed} %, число опытов
        без единого отказа должно быть не менее {size}.
headlines: [share, size]
questions:
  - question:
      en: Why is the defective share not simply zero?
      uk: Чому частка браку не дорівнює просто нулю?
      ru: Почему доля брака не равна просто нулю?
    answer:
      en: A batch at the bound would still pass without a failure with probability {1 - beta}.
      uk: Партія з граничною часткою браку все одно пройшла б випробування без відмов з імовірністю {1 - beta}.
      ru: Партия с граничной долей брака всё равно прошла бы испытания без отказов с вероятностью {1 - beta}.
  - question:
      en: What if one unit fails?
      uk: Що буде, якщо один виріб відмовить?
      ru: Что будет, если одно изделие откажет?
    answer:
      en: This formula no longer holds. Bernoulli’s formula then gives a higher bound.
      uk: Ця формула стане непридатною. Тоді межу знаходять за формулою Бернуллі, і вона вища.
      ru: Эта формула станет неприменимой. Тогда границу находят по формуле Бернулли, и она выше.
