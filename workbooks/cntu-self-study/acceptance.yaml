# Problems 26, 27 and 34.
id: acceptance
kind: sheet
name: {en: Acceptance, uk: Приймання, ru: Приёмка}
title: {en: Acceptance sampling, uk: Вибірковий контроль якості, ru: Выборочный контроль качества}
keywords:
  en: batch defective reject quality control operating characteristic 26 27 34
  uk: партія брак бракувальне число оперативна характеристика 26 27 34
  ru: партия брак браковочное число оперативная характеристика 26 27 34
purpose:
  en: >-
    A batch is rejected if its sample has more defective parts than an acceptable batch could plausibly give. The
    same rule shows how bad a batch can be and still pass.
  uk: >-
    Партію бракують, якщо у вибірці більше бракованих виробів, ніж практично можливо за допустимого рівня браку. Те
    саме правило показує, наскільки погана партія ще може пройти контроль.
  ru: >-
    Партию бракуют, если в выборке больше бракованных изделий, чем практически возможно при допустимом уровне брака.
    То же правило показывает, насколько плохая партия ещё может пройти контроль.
help:
  en: >-
    The number of defective parts in a sample follows Bernoulli’s law. The rejection number is the least count that
    an acceptable batch reaches with a probability below α.


    A small sample protects the maker but hardly the buyer: the curve shows how often a worse batch is still
    accepted.


    Self-study problems of the guide: 26, 27, 34.
  uk: >-
    Кількість бракованих виробів у вибірці підпорядковується закону Бернуллі. Бракувальне число — найменша
    кількість, якої придатна партія досягає з імовірністю, меншою за α.


    Мала вибірка захищає виробника, але майже не захищає споживача: крива показує, як часто приймають гіршу партію.


    Задачі для самостійної роботи з посібника: 26, 27, 34.
  ru: >-
    Число бракованных изделий в выборке подчиняется закону Бернулли. Браковочное число — наименьшее число, которого
    годная партия достигает с вероятностью меньше α.


    Малая выборка защищает изготовителя, но почти не защищает потребителя: кривая показывает, как часто принимают
    худшую партию.


    Задачи для самостоятельной работы из пособия: 26, 27, 34.
inputs:
  n:
    symbol: n
    label: *sample-size
    range: "[1, 10000]"
    whole: true
    default: 10
  q:
    symbol: q
    label: *allowed-defective-share
    range: (0, 1)
    default: 0.05
  alpha:
    symbol: α
    label: *practically-impossible-below
    range: (0, 1)
    hint: *event-less-likely
    default: 0.1
variables:
  x: {symbol: x}
lines:
  - name: reject
    symbol: c
    formula: binomial_quantile(1 - alpha, n, q) + 1
    show: false
    label: {en: Rejection number, uk: Бракувальне число, ru: Браковочное число}
  - when: reject <= 20
    lines:
      - {name: m, symbol: m_i, formula: "sequence(0, min(reject + 1, n))", internal: true}
      - name: terms
        symbol: P_i
        formula: choose(n, m) * q^m * (1 - q)^(n - m)
        label:
          en: Probability of `m` defective parts
          uk: Імовірність `m` бракованих виробів
          ru: Вероятность `m` бракованных изделий
      - name: tails
        symbol: P(≥m)
        formula: 1 - previous(cumulative(terms), 0)
        show: false
        label: {en: Probability of `m` or more, uk: Імовірність `m` або більше, ru: Вероятность `m` или более}
      - table:
          en: Defective parts in a sample from an acceptable batch
          uk: Браковані вироби у вибірці з придатної партії
          ru: Бракованные изделия в выборке из годной партии
        columns: [m, terms, tails]
  - when: reject > n
    warning:
      en: >-
        Even a wholly defective sample is not practically impossible here, so no batch can be rejected. A larger
        sample is needed.
      uk: >-
        Навіть повністю бракована вибірка тут не є практично неможливою, тому забракувати партію не можна. Потрібна
        більша вибірка.
      ru: >-
        Даже полностью бракованная выборка здесь не является практически невозможной, поэтому забраковать партию
        нельзя. Нужна выборка большего объёма.
  - when: reject <= n
    lines:
      - text:
          en: The least count that is reached with a probability below {alpha} is `c` = {reject}.
          uk: Найменша кількість, імовірність досягти якої менша за {alpha}, становить `c` = {reject}.
          ru: Наименьшее число, вероятность достичь которого меньше {alpha}, равно `c` = {reject}.
      - text:
          en: >-
            Below, `F_B`(`k`; `n`; `q`) is the binomial distribution function: the probability of at most `k`
            defective parts among `n`.
          uk: >-
            Далі `F_B`(`k`; `n`; `q`) — функція біноміального розподілу, тобто ймовірність того, що серед `n`
            виробів бракованих не більше ніж `k`.
          ru: >-
            Далее `F_B`(`k`; `n`; `q`) — функция биномиального распределения, то есть вероятность того, что среди
            `n` изделий бракованных не более `k`.
      - name: risk
        symbol: P(≥c)
        formula: 1 - binomial_cdf(reject - 1, n, q)
        label:
          en: Risk of rejecting an acceptable batch
          uk: Ризик забракувати придатну партію
          ru: Риск забраковать годную партию
      - name: sound
        symbol: g
        formula: n - reject
        label:
          en: Most sound parts in a rejected sample
          uk: Найбільше придатних у забракованій вибірці
          ru: Наибольшее число годных в забракованной выборке
      - {name: passes, symbol: L(x), formula: "binomial_cdf(reject - 1, n, x)", internal: true}
      - name: undetected
        symbol: q_{max}
        root: binomial_cdf(reject - 1, n, x) = alpha
        over: x
        from: 0
        to: 1
        label:
          en: Share at which acceptance becomes practically impossible
          uk: Частка браку, за якої приймання практично неможливе
          ru: Доля брака, при которой приёмка практически невозможна
      - chart:
          en: Probability of acceptance against the defective share
          uk: Залежність імовірності приймання від частки браку
          ru: Зависимость вероятности приёмки от доли брака
        over: x
        from: 0
        to: min(1, 1.6 * undetected)
        series: [{y: passes}]
        marks: [{x: undetected, y: alpha, label: "`q_{max}`", guides: true}]
      - conclusion:
          en: >-
            The batch is rejected if a sample of {n} has {reject} or more defective parts, that is, {sound} or fewer
            sound ones. The defective share can grow to {100 * undetected} % before it is practically sure to be
            found.
          uk: >-
            Партію бракують, якщо у вибірці обсягом {n} бракованих виробів {reject} або більше, тобто придатних
            {sound} або менше. Частка браку може зрости до {100 * undetected} %, перш ніж його буде практично
            напевно виявлено.
          ru: >-
            Партию бракуют, если в выборке объёмом {n} бракованных изделий {reject} или больше, то есть годных
            {sound} или меньше. Доля брака может вырасти до {100 * undetected} %, прежде чем он будет практически
            наверняка обнаружен.
headlines: [reject, undetected]
questions:
  - question:
      en: Can an acceptable batch be rejected?
      uk: Чи можна забракувати придатну партію?
      ru: Можно ли забраковать годную партию?
    answer:
      en: Yes, with probability {risk}. That is the maker’s risk.
      uk: Так, з імовірністю {risk}. Це ризик виробника.
      ru: Да, с вероятностью {risk}. Это риск изготовителя.
  - question:
      en: How can the limit of {undetected} be lowered?
      uk: Як знизити межу {undetected}?
      ru: Как снизить границу {undetected}?
    answer:
      en: By a larger sample, which makes the curve steeper.
      uk: "Збільшити вибірку: крива стане крутішою."
      ru: "Увеличить выборку: кривая станет круче."
