id: fleet
kind: sheet
name: {en: 1.3 Fleet, uk: 1.3 Автопарк, ru: 1.3 Автопарк}
title:
  en: Enough vehicles for the field work
  uk: Достатність парку для польових робіт
  ru: Достаточность парка для полевых работ
keywords:
  en: Bernoulli formula, binomial law
  uk: формула Бернуллі, біноміальний закон
  ru: формула Бернулли, биномиальный закон
purpose:
  en: Finds how likely enough vehicles of a fleet are to be in working order. It adds up Bernoulli’s formula over
    every count that suffices.
  uk: Визначає ймовірність того, що працездатних автомобілів у парку вистачить. Для цього формулу Бернуллі
    підсумовують за всіма достатніми кількостями.
  ru: Определяет вероятность того, что работоспособных автомобилей в парке хватит. Для этого формулу Бернулли
    суммируют по всем достаточным количествам.
help:
  en: "Bernoulli’s formula gives the probability that exactly `k` of `n` equal and independent vehicles work: one
    such combination has the probability `p^k`·`(1 − p)^[n−k]`, and there are `C_n^k` of them. “At least `m`” is the
    sum from `k` = `m` to `n`."
  uk: "Формула Бернуллі дає ймовірність того, що з `n` однакових і незалежних автомобілів працездатні рівно `k`:
    одне таке поєднання має ймовірність `p^k`·`(1 − p)^[n−k]`, а всього їх `C_n^k`. «Не менше за `m`» — це сума від
    `k` = `m` до `n`."
  ru: "Формула Бернулли даёт вероятность того, что из `n` одинаковых и независимых автомобилей работоспособны ровно
    `k`: одно такое сочетание имеет вероятность `p^k`·`(1 − p)^[n−k]`, а всего их `C_n^k`. «Не менее `m`» — это
    сумма от `k` = `m` до `n`."
statement:
  en: A farm has a fleet of `n` = {n} vehicles, each in working order with the probability {unit}. The field work is
    done on time if at least `m` = {m} of them go out. Find the probability of this.
  uk: У парку агрофірми `n` = {n} автомобілів, кожен із яких працездатний з імовірністю {unit}. Польові роботи буде
    виконано вчасно, якщо на них вийде щонайменше `m` = {m} із них. Потрібно знайти ймовірність цього.
  ru: В парке агрофирмы `n` = {n} автомобилей, каждый из которых работоспособен с вероятностью {unit}. Полевые
    работы будут выполнены в срок, если на них выйдет не менее `m` = {m} из них. Требуется найти вероятность этого.
inputs:
  unit:
    symbol: p
    label: {en: One vehicle works, uk: Працездатність автомобіля, ru: Работоспособность автомобиля}
    range: "[0, 1]"
  n:
    symbol: n
    label: {en: Vehicles in the fleet, uk: Автомобілів у парку, ru: Автомобилей в парке}
    range: "[1, 500]"
    whole: true
  m:
    symbol: m
    label: {en: Vehicles needed, uk: Потрібно автомобілів, ru: Нужно автомобилей}
    range: "[1, 500]"
    whole: true
variants:
  columns: [unit, n, m]
  rows:
    1: [0.65, 8, 5]
    2: [0.66, 9, 5]
    3: [0.67, 10, 7]
    4: [0.68, 11, 7]
    5: [0.69, 12, 8]
    6: [0.70, 8, 4]
    7: [0.71, 9, 6]
    8: [0.72, 10, 6]
    9: [0.73, 11, 8]
    10: [0.74, 12, 9]
    11: [0.75, 8, 5]
    12: [0.76, 9, 5]
    13: [0.77, 10, 6]
    14: [0.78, 11, 7]
    15: [0.79, 12, 8]
    16: [0.80, 8, 5]
    17: [0.81, 9, 5]
    18: [0.82, 10, 6]
    19: [0.83, 11, 8]
    20: [0.84, 12, 8]
    21: [0.85, 8, 4]
    22: [0.70, 9, 5]
    23: [0.71, 10, 6]
    24: [0.72, 11, 8]
    25: [0.73, 12, 9]
    26: [0.74, 8, 5]
    27: [0.75, 9, 5]
    28: [0.69, 10, 7]
    29: [0.68, 8, 4]
    30: [0.67, 12, 8]
lines:
  - require: m <= n
    otherwise:
      en: More vehicles are needed than the fleet has ({n}). Check both numbers.
      uk: Потрібно більше автомобілів, ніж є в парку ({n}). Перевірте обидва числа.
      ru: Нужно больше автомобилей, чем есть в парке ({n}). Проверьте оба числа.
  - {name: k, symbol: k_i, formula: sequence(m; n), internal: true}
  - name: ways
    symbol: N_i
    label:
      en: Ways to pick `k` working vehicles
      uk: Кількість способів вибрати `k` працездатних автомобілів
      ru: Число способов выбрать `k` работоспособных автомобилей
    formula: choose(n, k)
  - name: exactly
    symbol: P_i
    label:
      en: Probability that exactly `k` work, by Bernoulli’s formula
      uk: Імовірність того, що працездатні рівно `k`, за формулою Бернуллі
      ru: Вероятность того, что работоспособны ровно `k`, по формуле Бернулли
    formula: ways * unit^k * (1 - unit)^(n - k)
  - table:
      en: Probabilities of the sufficient numbers of vehicles
      uk: Імовірності достатніх кількостей автомобілів
      ru: Вероятности достаточных количеств автомобилей
    columns: [k, ways, exactly]
    corner: "`i`"
  - name: p
    symbol: P
    label:
      en: Probability that the work is done on time
      uk: Імовірність вчасного виконання робіт
      ru: Вероятность выполнения работ в срок
    formula: sum(exactly)
  - conclusion:
      en: The field work is done on time with the probability {p}.
      uk: Польові роботи буде виконано вчасно з імовірністю {p}.
      ru: Полевые работы будут выполнены в срок с вероятностью {p}.
headlines: [p]
questions:
  - question:
      en: Why is the answer not just the first term, {exactly[1]}?
      uk: Чому відповіддю не є лише перший доданок, {exactly[1]}?
      ru: Почему ответом не служит одно первое слагаемое, {exactly[1]}?
    answer:
      en: That is for exactly {m} working vehicles. Any larger number also suffices, so all the terms are added.
      uk: Він відповідає рівно {m} працездатним автомобілям. Будь-якої більшої кількості теж досить, тому додають
        усі доданки.
      ru: Оно отвечает ровно {m} работоспособным автомобилям. Любого большего числа тоже достаточно, поэтому
        складывают все слагаемые.
  - question:
      en: How many vehicles work on average?
      uk: Скільки автомобілів працездатні в середньому?
      ru: Сколько автомобилей работоспособно в среднем?
    answer:
      en: The mean of the binomial law is `n`·`p` = {n * unit}.
      uk: "Математичне сподівання біноміального закону: `n`·`p` = {n * unit}."
      ru: "Математическое ожидание биномиального закона: `n`·`p` = {n * unit}."
