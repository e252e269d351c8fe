id: replacement
kind: sheet
name: {en: Replacement, uk: Заміна, ru: Замена}
title: {en: Replacement at an age, uk: Планова заміна за напрацюванням, ru: Плановая замена по наработке}
keywords: {en: preventive maintenance cost, uk: профілактика періодичність витрати, ru: профилактика периодичность затраты}
purpose:
  en: A part is replaced when it fails or reaches a set age, whichever comes first. The best age makes the cost of an hour least.
  uk: Деталь замінюють після відмови або після заданого напрацювання — що настане раніше. Найкращий строк дає найменші витрати на годину роботи.
  ru: Деталь заменяют после отказа или после заданной наработки — что наступит раньше. Наилучший срок даёт наименьшие затраты на час работы.
help:
  en: >-
    The cost of an hour is the mean cost of one replacement over the mean time between two. An early replacement wastes
    life, and a late one lets costly failures happen. The life follows Weibull’s law, and a new part is as good as the first.
  uk: >-
    Витрати на годину — це середня вартість однієї заміни, поділена на середній час між замінами. Рання заміна марнує
    ресурс, пізня допускає дорогі відмови. Ресурс має закон Вейбулла, а нова деталь така сама, як перша.
  ru: >-
    Затраты на час — это средняя стоимость одной замены, делённая на среднее время между заменами. Ранняя замена
    расходует ресурс впустую, поздняя допускает дорогие отказы. Ресурс подчиняется закону Вейбулла, а новая деталь такая же, как первая.
inputs:
  shape: {symbol: b, range: "[0.2, 50]", label: {en: Shape parameter, uk: Параметр форми, ru: Параметр формы}}
  scale: {symbol: a, unit: h, range: "(0, inf)", label: {en: Scale parameter, uk: Параметр масштабу, ru: Параметр масштаба}}
  planned_cost:
    symbol: {en: C_p, uk: C_п, ru: C_п}
    range: (0, inf)
    label: {en: Cost of a planned replacement, uk: Вартість планової заміни, ru: Стоимость плановой замены}
  failure_cost:
    symbol: {en: C_f, uk: C_в, ru: C_о}
    range: (0, inf)
    label: {en: Cost of a replacement after a failure, uk: Вартість заміни після відмови, ru: Стоимость замены после отказа}
variables: {t: {unit: h}}
lines:
  - {name: mean, symbol: T, formula: scale * gamma(1 + 1 / shape), unit: h, label: {en: Mean life, uk: Середній ресурс, ru: Средний ресурс}}
  - name: unplanned
    symbol: c_0
    formula: failure_cost / mean
    unit: 1/h
    label: {en: Cost of an hour without planned replacement, uk: Питомі витрати без планових замін, ru: Удельные затраты без плановых замен}
  - {name: survival, symbol: P(t), formula: exp(-(t / scale)^shape), label: {en: Probability of no failure, uk: Імовірність безвідмовної роботи, ru: Вероятность безотказной работы}}
  - {name: hazard, symbol: λ(t), formula: shape / scale * (t / scale)^(shape - 1), label: {en: Failure rate, uk: Інтенсивність відмов, ru: Интенсивность отказов}}
  - {name: cycle, symbol: M(t), formula: "mean * gamma_cdf((t / scale)^shape, 1 / shape)", internal: true}
  - text:
      en: The mean time between replacements, `M(t)`, is the integral of `P` from zero to the age `t`.
      uk: Середній час між замінами `M(t)` — це інтеграл `P` від нуля до строку заміни `t`.
      ru: Среднее время между заменами `M(t)` — это интеграл `P` от нуля до срока замены `t`.
  - name: cost
    symbol: c(t)
    formula: (planned_cost * survival + failure_cost * (1 - survival)) / cycle
    unit: 1/h
    label: {en: Cost of an hour, uk: Питомі витрати, ru: Удельные затраты}
  # Past this age fewer than one part in 10⁸ is left to replace.
  - {name: oldest, formula: scale * 18.5^(1 / shape), internal: true}
  - {name: slope, value_of: (hazard * cycle + survival) * (failure_cost - planned_cost) - failure_cost, over: t, at: oldest, internal: true}
  - when: shape > 1 and slope > 0
    lines:
      - name: age
        symbol: t_0
        root: hazard * cycle - (1 - survival) = planned_cost / (failure_cost - planned_cost)
        over: t
        from: 0
        to: oldest
        unit: h
        label: {en: Best age for replacement, uk: Оптимальний строк заміни, ru: Оптимальный срок замены}
      - name: cost_rate
        symbol: c(t_0)
        value_of: (failure_cost - planned_cost) * hazard
        over: t
        at: age
        unit: 1/h
        label: {en: Least cost of an hour, uk: Найменші питомі витрати, ru: Наименьшие удельные затраты}
      - {name: saving, symbol: E, formula: (1 - cost_rate / unplanned) * 100, unit: percent, label: {en: Saving, uk: Економія, ru: Экономия}}
      - chart: {en: Cost of an hour against the age, uk: Питомі витрати залежно від строку заміни, ru: Удельные затраты в зависимости от срока замены}
        over: t
        from: age / 4
        to: 3 * age
        series: [{y: cost}]
        marks: [{x: age, y: cost_rate, label: "`t_0`", guides: true}]
      - conclusion:
          en: The part should be replaced at {age}. An hour then costs {cost_rate.value}, which is {saving} less than with replacement only on failure.
          uk: Деталь слід замінювати після {age}. Година роботи тоді коштує {cost_rate.value}, що на {saving} менше, ніж за заміни лише після відмови.
          ru: Деталь следует заменять после {age}. Час работы тогда стоит {cost_rate.value}, что на {saving} меньше, чем при замене только после отказа.
  - when: not (shape > 1 and slope > 0)
    conclusion:
      en: Planned replacement does not pay, since the part ages too little or a failure costs too little more. An hour costs {unplanned.value}.
      uk: Планова заміна невигідна, бо деталь замало старіє або відмова ненабагато дорожча. Година роботи коштує {unplanned.value}.
      ru: Плановая замена невыгодна, так как деталь слишком мало стареет или отказ ненамного дороже. Час работы стоит {unplanned.value}.
headlines: [age, cost_rate, unplanned]
questions:
  - question:
      en: When is a planned replacement of no use?
      uk: Коли планова заміна не має сенсу?
      ru: Когда плановая замена не имеет смысла?
    answer:
      en: When `b` is at most one, so that an old part is no worse than a new one, or when a failure costs no more than a planned replacement.
      uk: Коли `b` не перевищує одиниці й стара деталь не гірша за нову або коли відмова не дорожча за планову заміну.
      ru: Когда `b` не больше единицы и старая деталь не хуже новой или когда отказ не дороже плановой замены.
