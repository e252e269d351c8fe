# Section 2.5 names this calculation and gives no example.
id: spares
kind: sheet
name: {en: Spare parts, uk: Запчастини, ru: Запчасти}
title: {en: Spare parts for a fleet, uk: Запасні частини для парку, ru: Запасные части для парка}
keywords:
  en: stock store demand replacement Poisson
  uk: запас склад потреба заміна Пуассон
  ru: запас склад потребность замена Пуассон
purpose:
  en: >-
    A fleet’s run and a part’s mean life give the expected number of replacements. The stock must be larger, to
    suffice with a required probability.
  uk: >-
    Пробіг парку та середній ресурс деталі дають очікувану кількість замін. Запас має бути більшим, щоб його
    вистачило з потрібною ймовірністю.
  ru: >-
    Пробег парка и средний ресурс детали дают ожидаемое число замен. Запас должен быть больше, чтобы его хватило с
    требуемой вероятностью.
help:
  en: >-
    Replacements across many vehicles of mixed ages form a nearly Poisson flow. The stock is the least number that
    the demand stays within with the required probability.


    For parts that wear out evenly the demand scatters less, so this stock errs on the safe side.
  uk: >-
    Заміни в багатьох автомобілях різного віку утворюють майже пуассонівський потік. Запас — це найменша кількість,
    якої потреба не перевищить із потрібною ймовірністю.


    Для деталей, що зношуються рівномірно, потреба розсіюється менше, тож такий запас дещо завищений.
  ru: >-
    Замены во многих автомобилях разного возраста образуют почти пуассоновский поток. Запас — это наименьшее
    количество, которого потребность не превысит с требуемой вероятностью.


    Для равномерно изнашивающихся деталей потребность рассеивается меньше, поэтому такой запас несколько завышен.
inputs:
  vehicles:
    symbol: N
    label: {en: Vehicles in the fleet, uk: Автомобілів у парку, ru: Автомобилей в парке}
    range: "[1, inf)"
    whole: true
    default: 40
  parts:
    symbol: m
    label: {en: Such parts in a vehicle, uk: Таких деталей в автомобілі, ru: Таких деталей в автомобиле}
    range: "[1, inf)"
    whole: true
    default: 2
  run:
    symbol: L
    label: {en: Run of a vehicle in the period, uk: Пробіг автомобіля за період, ru: Пробег автомобиля за период}
    unit: thousand-km
    range: (0, inf)
    default: 45
  life:
    symbol: T
    label: {en: Mean life of a part, uk: Середній ресурс деталі, ru: Средний ресурс детали}
    unit: thousand-km
    range: (0, inf)
    default: 120
  beta: {symbol: β, label: *required-probability, range: "(0, 1)", default: 0.95}
lines:
  - name: demand
    symbol: λ
    formula: vehicles * parts * run / life
    range: (0, 1000000]
    label: {en: Expected replacements, uk: Очікувана кількість замін, ru: Ожидаемое число замен}
  - text:
      en: >-
        Poisson’s distribution function `F_P`(`n`; `λ`) is the probability of at most `n` replacements. The stock is
        the least `n` at which it reaches `β`.
      uk: >-
        Функція розподілу Пуассона `F_P`(`n`; `λ`) дає ймовірність того, що замін буде не більше ніж `n`. Запас
        дорівнює найменшому `n`, за якого вона досягає `β`.
      ru: >-
        Функция распределения Пуассона `F_P`(`n`; `λ`) даёт вероятность того, что замен будет не более `n`. Запас
        равен наименьшему `n`, при котором она достигает `β`.
  - name: stock
    symbol: n
    formula: poisson_quantile(beta, demand)
    unit: pcs
    label: {en: Stock by Poisson’s law, uk: Запас за законом Пуассона, ru: Запас по закону Пуассона}
  - name: assured
    symbol: P
    formula: poisson_cdf(stock, demand)
    label:
      en: Probability that it suffices
      uk: Імовірність того, що його вистачить
      ru: Вероятность того, что его хватит
  - name: estimate
    when: demand >= 9
    symbol: n_0
    formula: demand + normal_quantile(beta) * sqrt(demand)
    label: {en: Check by the normal law, uk: Перевірка за нормальним законом, ru: Проверка по нормальному закону}
  - conclusion:
      en: The mean number of replacements is {demand}. A stock of {stock} suffices with probability {assured}.
      uk: У середньому кількість замін становить {demand}. Запасу {stock} вистачить з імовірністю {assured}.
      ru: В среднем число замен составляет {demand}. Запаса {stock} хватит с вероятностью {assured}.
headlines: [demand, stock]
questions:
  - question:
      en: Why not stock just the expected {demand}?
      uk: Чому не обмежитися очікуваною кількістю {demand}?
      ru: Почему не ограничиться ожидаемым числом {demand}?
    answer:
      en: That would suffice only with probability {poisson_cdf(floor(demand); demand)}.
      uk: Такого запасу вистачило б лише з імовірністю {poisson_cdf(floor(demand); demand)}.
      ru: Такого запаса хватило бы лишь с вероятностью {poisson_cdf(floor(demand); demand)}.
  - question:
      en: Why is one store for several fleets cheaper?
      uk: Чому спільний склад для кількох парків вигідніший?
      ru: Почему общий склад для нескольких парков выгоднее?
    answer:
      en: The margin above the mean grows only as the root of the demand.
      uk: Надлишок понад середнє зростає лише як корінь із потреби.
      ru: Избыток сверх среднего растёт лишь как корень из потребности.
