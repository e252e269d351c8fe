# Worked example 3 of section 2.1; problems 9, 28 to 33, 46 and 53.
id: bernoulli
kind: sheet
name: {en: Bernoulli, uk: Бернуллі, ru: Бернулли}
title: {en: Bernoulli’s formula, uk: Формула Бернуллі, ru: Формула Бернулли}
keywords:
  en: binomial law repeated trials defective sample fleet 9 28 29 30 31 32 33 46 53
  uk: біноміальний закон повторні випробування брак вибірка 9 28 29 30 31 32 33 46 53
  ru: биномиальный закон повторные испытания брак выборка 9 28 29 30 31 32 33 46 53
purpose:
  en: >-
    An event has the same probability in each of several independent trials. The formula gives the probability that
    it happens a given number of times.
  uk: >-
    Подія має однакову ймовірність у кожному з кількох незалежних випробувань. Формула дає ймовірність того, що вона
    настане задану кількість разів.
  ru: >-
    Событие имеет одинаковую вероятность в каждом из нескольких независимых испытаний. Формула даёт вероятность
    того, что оно наступит заданное число раз.
help:
  en: >-
    One particular order of k events among n trials has the probability `p^k`·`q^{n−k}`, where q = 1 − p. There are
    `C_n^k` such orders.


    Decide first what the event is, a sound part or a defective one, and give p and k for that same event.


    Self-study problems of the guide: 9, 28–33, 46, 53.
  uk: >-
    Одна певна послідовність із k подій у n випробуваннях має ймовірність `p^k`·`q^{n−k}`, де q = 1 − p. Таких
    послідовностей `C_n^k`.


    Спершу вирішіть, що вважати подією, придатну деталь чи браковану, і задайте p та k саме для неї.


    Задачі для самостійної роботи з посібника: 9, 28–33, 46, 53.
  ru: >-
    Одна определённая последовательность из k событий в n испытаниях имеет вероятность `p^k`·`q^{n−k}`, где q = 1 −
    p. Таких последовательностей `C_n^k`.


    Сначала решите, что считать событием, годную деталь или бракованную, и задайте p и k именно для него.


    Задачи для самостоятельной работы из пособия: 9, 28–33, 46, 53.
inputs:
  n:
    symbol: n
    label: *number-trials
    range: "[1, 100000]"
    whole: true
    default: 12
  p:
    symbol: p
    label: *probability-one-trial
    range: (0, 1)
    default: 0.8
  k:
    symbol: k
    label: *number-events
    range: "[0, inf)"
    whole: true
    default: 8
lines:
  - require: k <= n
    blame: k
    otherwise:
      en: There cannot be more events than trials ({n}).
      uk: Подій не може бути більше, ніж випробувань ({n}).
      ru: Событий не может быть больше, чем испытаний ({n}).
  - name: exactly
    symbol: P_n(k)
    formula: if(n <= 200, choose(n, k) * p^k * (1 - p)^(n - k), binomial(k, n, p))
    range: "[0, 1]"
    label: *probability-exactly
  - when: n <= 30
    lines:
      - {name: m, symbol: m, formula: "sequence(0, n)", internal: true}
      - name: terms
        symbol: P_i
        formula: choose(n, m) * p^m * (1 - p)^(n - m)
        show: false
        label: *probability
      - table: *distribution-number-events
        columns: [m, terms]
      - {name: lower, symbol: P_i, formula: "item(terms, sequence(1, k + 1))", internal: true}
      - {name: upper, symbol: P_i, formula: "item(terms, sequence(k + 1, n + 1))", internal: true}
      - name: at_most
        symbol: P(m≤k)
        formula: sum(lower)
        range: "[0, 1]"
        label: *probability-most
      - name: at_least
        symbol: P(m≥k)
        formula: sum(upper)
        range: "[0, 1]"
        label: *probability-least
      - {chart: *distribution-number-events, series: [{y: terms, x: m, style: bars}]}
  - when: n > 30
    lines:
      - text:
          en: >-
            Below, `F_B`(`k`; `n`; `p`) is the binomial distribution function: the sum of Bernoulli’s terms from 0
            to `k`.
          uk: >-
            Далі `F_B`(`k`; `n`; `p`) — функція біноміального розподілу, тобто сума доданків формули Бернуллі від 0
            до `k`.
          ru: >-
            Далее `F_B`(`k`; `n`; `p`) — функция биномиального распределения, то есть сумма слагаемых формулы
            Бернулли от 0 до `k`.
      - {name: at_most, symbol: P(m≤k), formula: "binomial_cdf(k, n, p)", range: "[0, 1]", label: *probability-most}
      - name: at_least
        symbol: P(m≥k)
        formula: binomial_cdf(n - k, n, 1 - p)
        range: "[0, 1]"
        label: *probability-least
  - name: mean
    symbol: M
    formula: n * p
    label: *expected-number-events
  - when: n = 12 and p = 0.8 and k = 8
    note:
      en: The guide adds terms that it has rounded, and so prints 0.9275.
      uk: У посібнику додано вже округлені доданки, тому там надруковано 0,9275.
      ru: В пособии сложены уже округлённые слагаемые, поэтому там напечатано 0,9275.
  - conclusion: *number-events-exactly
headlines: [exactly, at_most, at_least]
questions:
  - *ask-add-up
  - question:
      en: When does the formula not apply?
      uk: Коли формула непридатна?
      ru: Когда формула неприменима?
    answer:
      en: >-
        When the trials depend on each other or the probability {p} changes, as in drawing from a small batch
        without putting parts back.
      uk: >-
        Коли випробування залежні або ймовірність {p} змінюється, наприклад за відбору з малої партії без
        повернення.
      ru: >-
        Когда испытания зависимы или вероятность {p} меняется, например при отборе из малой партии без возвращения.
