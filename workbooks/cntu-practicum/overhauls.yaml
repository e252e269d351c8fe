id: overhauls
kind: sheet
name: {en: 5.2 Overhauls, uk: 5.2 Ремонти, ru: 5.2 Ремонты}
title:
  en: The best lives before and between overhauls
  uk: Оптимальні доремонтний і міжремонтний ресурси
  ru: Оптимальные доремонтный и межремонтный ресурсы
keywords:
  en: service life, overhaul, least cost
  uk: термін служби, капітальний ремонт, найменші витрати
  ru: срок службы, капитальный ремонт, наименьшие затраты
purpose:
  en: Divides a vehicle’s service life among its overhauls at the least cost. An overhauled vehicle fails more
    often, so its later periods are shorter.
  uk: Розподіляє термін служби автомобіля між капітальними ремонтами з найменшими витратами. Після ремонту відмов
    більше, тому наступні періоди коротші.
  ru: Распределяет срок службы автомобиля между капитальными ремонтами с наименьшими затратами. После ремонта
    отказов больше, поэтому следующие периоды короче.
help:
  en: Within a period the cost of failures grows as its length to the power δ, and after an overhaul it is `q` times
    as high. The total is least when one more day costs the same in every period. This makes the first period `r`
    times as long as each later one, and all the periods must add up to the service life.
  uk: У межах періоду витрати на відмови зростають як його тривалість у степені δ, а після капітального ремонту вони
    в `q` разів більші. Сума найменша, коли ще один день коштує однаково в кожному періоді. Тоді перший період у `r`
    разів довший за кожен наступний, а всі періоди разом дорівнюють терміну служби.
  ru: В пределах периода затраты на отказы растут как его длительность в степени δ, а после капитального ремонта они
    в `q` раз выше. Сумма наименьшая, когда ещё один день стоит одинаково в каждом периоде. Тогда первый период в
    `r` раз длиннее каждого следующего, а все периоды вместе равны сроку службы.
statement:
  en: A vehicle is to serve for {service.value} years with `n` = {count} planned overhauls. Costs grow with the
    exponent {growth}, and an overhaul makes failures {worsening} times as frequent. Find the best life before the
    first overhaul and between overhauls.
  uk: Термін служби автомобіля — {service.value} років, кількість планових капітальних ремонтів — {count}. Показник
    зростання витрат дорівнює {growth}, а після капітального ремонту відмов стає в {worsening} раза більше. Потрібно
    знайти оптимальні доремонтний і міжремонтний ресурси.
  ru: Срок службы автомобиля — {service.value} лет, число плановых капитальных ремонтов — {count}. Показатель роста
    затрат равен {growth}, а после капитального ремонта отказов становится в {worsening} раза больше. Требуется
    найти оптимальные доремонтный и межремонтный ресурсы.
inputs:
  service:
    symbol: {en: T_s, uk: T_с, ru: T_с}
    label: {en: Service life, uk: Термін служби, ru: Срок службы}
    unit: {en: years, uk: років, ru: лет}
    range: "(0, inf)"
  count:
    symbol: {en: n, uk: "n_[кр]", ru: "n_[кр]"}
    label: {en: Planned overhauls, uk: Капітальних ремонтів, ru: Капитальных ремонтов}
    range: "[1, 100]"
    whole: true
  growth:
    symbol: δ
    label: {en: Exponent of the costs, uk: Показник зростання витрат, ru: Показатель роста затрат}
    range: "(1, inf)"
  worsening:
    symbol: q
    label: {en: Rise in failures, uk: Коефіцієнт зростання відмов, ru: Коэффициент роста отказов}
    range: "(0, inf)"
  yearly:
    symbol: {en: T_y, uk: T_р, ru: T_г}
    label: {en: Work in a year, uk: Річне напрацювання, ru: Годовая наработка}
    hint:
      en: Give it to have the lives in engine hours too. The guide’s example takes 1700.
      uk: Задайте, щоб отримати ресурси ще й у мото-годинах. У прикладі посібника взято 1700.
      ru: Задайте, чтобы получить ресурсы ещё и в мото-часах. В примере пособия взято 1700.
    unit: engine-h
    range: "(0, 8784]"
    optional: true
variants:
  columns: [service, count, growth, worsening]
  rows:
    1: [9, 2, 1.1, 1.11]
    2: [10, 3, 1.2, 1.10]
    3: [11, 2, 1.3, 1.13]
    4: [12, 3, 1.4, 1.12]
    5: [9, 2, 1.5, 1.14]
    6: [10, 3, 1.1, 1.16]
    7: [11, 2, 1.2, 1.15]
    8: [12, 3, 1.3, 1.20]
    9: [9, 2, 1.4, 1.18]
    10: [10, 3, 1.5, 1.17]
    11: [11, 2, 1.1, 1.16]
    12: [12, 3, 1.2, 1.15]
    13: [9, 2, 1.3, 1.14]
    14: [10, 3, 1.4, 1.10]
    15: [11, 2, 1.5, 1.11]
    16: [12, 3, 1.1, 1.12]
    17: [9, 2, 1.2, 1.13]
    18: [10, 3, 1.3, 1.19]
    19: [11, 2, 1.4, 1.20]
    20: [12, 3, 1.5, 1.21]
    21: [9, 2, 1.1, 1.22]
    22: [10, 3, 1.2, 1.18]
    23: [11, 2, 1.3, 1.17]
    24: [12, 3, 1.4, 1.15]
    25: [9, 2, 1.5, 1.21]
    26: [10, 3, 1.1, 1.23]
    27: [11, 2, 1.2, 1.26]
    28: [12, 3, 1.3, 1.13]
    29: [9, 2, 1.4, 1.18]
    30: [10, 3, 1.5, 1.22]
lines:
  - name: ratio
    symbol: r
    label:
      en: Best ratio of the first period to a later one
      uk: Оптимальне відношення доремонтного ресурсу до міжремонтного
      ru: Оптимальное отношение доремонтного ресурса к межремонтному
    formula: worsening^(1 / (growth - 1))
  - name: first
    symbol: {en: T_1, uk: "T_[др]", ru: "T_[др]"}
    label: {en: Life before the first overhaul, uk: Доремонтний ресурс, ru: Доремонтный ресурс}
    formula: service / (1 + count / ratio)
    unit: {en: years, uk: року, ru: года}
  - name: between
    symbol: {en: T_2, uk: "T_[мр]", ru: "T_[мр]"}
    label: {en: Life between overhauls, uk: Міжремонтний ресурс, ru: Межремонтный ресурс}
    formula: service / (count + ratio)
    unit: {en: years, uk: року, ru: года}
  - name: first_hours
    symbol: {en: t_1, uk: "t_[др]", ru: "t_[др]"}
    label:
      en: Life before the first overhaul, in hours
      uk: Доремонтний ресурс у мото-годинах
      ru: Доремонтный ресурс в мото-часах
    formula: first * yearly
    unit: engine-h
  - name: between_hours
    symbol: {en: t_2, uk: "t_[мр]", ru: "t_[мр]"}
    label:
      en: Life between overhauls, in hours
      uk: Міжремонтний ресурс у мото-годинах
      ru: Межремонтный ресурс в мото-часах
    formula: between * yearly
    unit: engine-h
  - note:
      en: The guide’s formulas for these lives are garbled. Those used here follow from the least total cost, and
        give the 5 and 3.5 years of its worked example.
      uk: Формули для цих ресурсів у посібнику спотворені. Використані тут випливають з умови найменших сумарних
        витрат і дають 5 і 3,5 року, як у його прикладі.
      ru: Формулы для этих ресурсов в пособии искажены. Использованные здесь следуют из условия наименьших суммарных
        затрат и дают 5 и 3,5 года, как в его примере.
  - conclusion:
      en: The first overhaul is best done after {first} of service, and each later one {between} after the one
        before.
      uk: Перший капітальний ремонт доцільно виконати через {first} служби, а кожен наступний — через {between}
        після попереднього.
      ru: Первый капитальный ремонт целесообразно выполнить через {first} службы, а каждый следующий — через
        {between} после предыдущего.
  - conclusion:
      en: At {yearly} a year, these lives are {first_hours} and {between_hours}.
      uk: За річного напрацювання {yearly} ці ресурси становлять {first_hours} і {between_hours}.
      ru: При годовой наработке {yearly} эти ресурсы составляют {first_hours} и {between_hours}.
headlines: [first, between]
questions:
  - question:
      en: How can these two results be checked?
      uk: Як перевірити ці два результати?
      ru: Как проверить эти два результата?
    answer:
      en: "The periods must fill the service life: {first.value} + {count}·{between.value} = {first + count *
        between}."
      uk: "Періоди мають заповнити весь термін служби: {first.value} + {count}·{between.value} = {first + count *
        between}."
      ru: "Периоды должны заполнить весь срок службы: {first.value} + {count}·{between.value} = {first + count *
        between}."
  - question:
      en: What if an overhaul made the vehicle as good as new?
      uk: Що було б, якби після ремонту автомобіль ставав як новий?
      ru: Что было бы, если бы после ремонта автомобиль становился как новый?
    answer:
      en: "With `q` = 1 all periods are equal: {service / (count + 1)} years each."
      uk: "За `q` = 1 усі періоди однакові: по {service / (count + 1)} року."
      ru: "При `q` = 1 все периоды одинаковы: по {service / (count + 1)} года."
