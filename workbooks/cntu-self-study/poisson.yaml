# Worked example 4 of section 2.1; problem 47.
id: poisson
kind: sheet
name: {en: Poisson, uk: Пуассон, ru: Пуассон}
title: {en: Poisson’s formula, uk: Формула Пуассона, ru: Формула Пуассона}
keywords:
  en: rare events defects per item 47
  uk: рідкісні події дефекти брак 47
  ru: редкие события дефекты брак 47
purpose:
  en: >-
    Rare events follow Poisson’s law, whose only parameter is their expected number. That number comes from the
    trials, from observed counts, or is given.
  uk: >-
    Рідкісні події підпорядковуються закону Пуассона, єдиний параметр якого — їхня очікувана кількість. Її знаходять
    за випробуваннями, за спостереженнями або задають.
  ru: >-
    Редкие события подчиняются закону Пуассона, единственный параметр которого — их ожидаемое число. Его находят по
    испытаниям, по наблюдениям или задают.
help:
  en: >-
    Poisson’s law is what Bernoulli’s becomes when the trials are many and the event is unlikely in each, with λ =
    np.


    Its mean and its variance both equal λ. Counts whose variance is far from their mean do not follow it.


    Self-study problems of the guide: 47.
  uk: >-
    Закон Пуассона — це границя закону Бернуллі, коли випробувань багато, а подія в кожному малоймовірна; при цьому
    λ = np.


    Його математичне сподівання і дисперсія дорівнюють λ. Якщо дисперсія спостережень далека від їх середнього,
    закон не підходить.


    Задачі для самостійної роботи з посібника: 47.
  ru: >-
    Закон Пуассона — это предел закона Бернулли, когда испытаний много, а событие в каждом маловероятно; при этом λ
    = np.


    Его математическое ожидание и дисперсия равны λ. Если дисперсия наблюдений далека от их среднего, закон не
    подходит.


    Задачи для самостоятельной работы из пособия: 47.
inputs:
  given:
    label: {en: Given, uk: Задано, ru: Задано}
    show: false
    choices:
      - {id: trials, label: {en: trials, uk: випробування, ru: испытания}}
      - {id: counts, label: {en: observed counts, uk: спостереження, ru: наблюдения}}
      - {id: mean, label: {en: the mean, uk: середнє, ru: среднее}}
  n: {symbol: n, label: *number-trials, range: "[1, inf)", whole: true, when: given.trials, default: 200}
  p: {symbol: p, label: *probability-one-trial, range: "(0, 1)", when: given.trials, default: 0.02}
  counts:
    kind: list
    symbol: x_i
    label: {en: Events in each item, uk: Подій у кожному виробі, ru: Событий в каждом изделии}
    range: "[0, inf)"
    whole: true
    when: given.counts
    default: [1, 0, 2, 3, 0, 1, 2, 1, 0, 0]
  expected: {symbol: M, label: *expected-number-events, range: "(0, inf)", when: given.mean, default: 4}
  k: {symbol: k, label: *number-events, range: "[0, 100000]", whole: true, default: 5}
lines:
  - name: mean
    symbol: λ
    formula: if(given.trials, n * p, if(given.counts, mean(counts), expected))
    range: (0, 100000]
    label: {en: Parameter of the law, uk: Параметр закону, ru: Параметр закона}
  - name: exactly
    symbol: P(k)
    formula: if(k <= 60 and mean <= 500, mean^k / factorial(k) * exp(-mean), poisson(k, mean))
    range: "[0, 1]"
    label: *probability-exactly
  - when: mean = 4 and k = 5
    note:
      en: For this example the guide prints 0.038. Its own formula gives 0.156.
      uk: Для цього прикладу в посібнику надруковано 0,038, хоча наведена там формула дає 0,156.
      ru: Для этого примера в пособии напечатано 0,038, хотя приведённая там формула даёт 0,156.
  - when: given.trials
    aside: true
    lines:
      - name: exact
        when: n <= 100000
        symbol: P_n(k)
        formula: binomial(k, n, p)
        label:
          en: The same by Bernoulli’s formula
          uk: Те саме за формулою Бернуллі
          ru: То же по формуле Бернулли
  - text:
      en: >-
        Below, `F_P`(`k`; `λ`) is Poisson’s distribution function: the sum of the terms from 0 to `k`.
      uk: >-
        Далі `F_P`(`k`; `λ`) — функція розподілу Пуассона, тобто сума доданків від 0 до `k`.
      ru: >-
        Далее `F_P`(`k`; `λ`) — функция распределения Пуассона, то есть сумма слагаемых от 0 до `k`.
  - {name: at_most, symbol: P(m≤k), formula: "poisson_cdf(k, mean)", range: "[0, 1]", label: *probability-most}
  - name: at_least
    symbol: P(m≥k)
    formula: if(k = 0, 1, if(k > mean + 5 * sqrt(mean), gamma_cdf(mean, k), 1 - at_most + exactly))
    range: "[0, 1]"
    label: *probability-least
  - when: mean <= 20
    lines:
      - {name: m, symbol: m, formula: "sequence(0, ceil(mean + 4 * sqrt(mean)))", internal: true}
      - {name: terms, symbol: P_i, formula: mean^m / factorial(m) * exp(-mean), show: false, label: *probability}
      - {table: *distribution-number-events, columns: [m, terms]}
      - {chart: *distribution-number-events, series: [{y: terms, x: m, style: bars}]}
  - {conclusion: *number-events-exactly}
headlines: [exactly, at_most, at_least]
questions:
  - *ask-add-up
  - question: {en: "What does λ = {mean} mean?", uk: "Що означає λ = {mean}?", ru: "Что означает λ = {mean}?"}
    answer:
      en: It is the mean number of events, and also their variance.
      uk: Це середня кількість подій і водночас її дисперсія.
      ru: Это среднее число событий и одновременно его дисперсия.
