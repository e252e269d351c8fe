# Worked example 5 of section 2.2.
id: competing
kind: sheet
name: {en: Two causes, uk: Дві причини, ru: Две причины}
title: {en: Competing causes of failure, uk: Конкуруючі причини відмов, ru: Конкурирующие причины отказов}
keywords:
  en: fatigue wear composition of laws minimum shaft failure modes
  uk: втома зношування композиція законів вал
  ru: усталость изнашивание композиция законов вал
purpose:
  en: >-
    A part fails by fatigue, under the Weibull law, or by wear, under the normal law, whichever comes first. Its
    life, and the share of each cause, follow from the two laws.
  uk: >-
    Деталь відмовляє через утому (закон Вейбулла) або зношування (нормальний закон), залежно від того, що настане
    раніше. З двох законів випливають її напрацювання та частка кожної причини.
  ru: >-
    Деталь отказывает из-за усталости (закон Вейбулла) или изнашивания (нормальный закон), смотря что наступит
    раньше. Из двух законов следуют её наработка и доля каждой причины.
help:
  en: >-
    The part works only while neither cause has acted, so the two probabilities multiply. It fails by fatigue at a
    time only if wear has spared it until then, and the other way round. These are the two terms of the density.


    The guide sums them over intervals. The integrals beside those sums are exact.
  uk: >-
    Деталь працює, доки не подіяла жодна з причин, тому дві ймовірності перемножують. Відмова через утому в певний
    момент можлива, лише якщо доти не настав знос, і навпаки. Це і є два доданки щільності.


    У посібнику їх підсумовують за інтервалами. Інтеграли поруч із цими сумами точні.
  ru: >-
    Деталь работает, пока не подействовала ни одна из причин, поэтому две вероятности перемножаются. Отказ из-за
    усталости в некоторый момент возможен, лишь если до того не наступил износ, и наоборот. Это и есть два слагаемых
    плотности.


    В пособии их суммируют по интервалам. Интегралы рядом с этими суммами точны.
inputs:
  shape:
    symbol: m
    label: {en: "Fatigue: shape", uk: "Утома: параметр форми", ru: "Усталость: параметр формы"}
    range: "[0.2, 30]"
    default: 1.5
  scale:
    symbol: t_0
    label: {en: "Fatigue: scale", uk: "Утома: параметр масштабу", ru: "Усталость: параметр масштаба"}
    unit: engine-h
    range: (0, inf)
    default: 170
  centre:
    symbol: t̄_2
    label: {en: "Wear: mean life", uk: "Знос: середній ресурс", ru: "Износ: средний ресурс"}
    unit: engine-h
    range: (0, inf)
    default: 200
  spread:
    symbol: σ_2
    label: {en: "Wear: standard deviation", uk: "Знос: стандартне відхилення", ru: "Износ: стандартное отклонение"}
    unit: engine-h
    range: (0, inf)
    default: 40
  t: {symbol: t, label: *operating-time, unit: engine-h, range: "(0, inf)", default: 260}
  width:
    symbol: Δt
    label: {en: Width of an interval, uk: Ширина інтервалу, ru: Ширина интервала}
    unit: engine-h
    range: (0, inf)
    default: 40
lines:
  - name: p1
    symbol: P_1(t)
    formula: exp(-(t / scale)^shape)
    label:
      en: Probability of no fatigue failure
      uk: Імовірність відсутності втомної відмови
      ru: Вероятность отсутствия усталостного отказа
  - name: p2
    symbol: P_2(t)
    formula: normal_cdf((centre - t) / spread)
    label:
      en: Probability of no wear failure
      uk: Імовірність відсутності зносової відмови
      ru: Вероятность отсутствия износового отказа
  - {name: q, symbol: Q(t), formula: 1 - p1 * p2, range: "[0, 1]", label: *probability-failure}
  - name: f1
    symbol: f_1(t)
    formula: shape / scale * (t / scale)^(shape - 1) * p1
    unit: 1/engine-h
    label: {en: Density for fatigue, uk: Щільність для втоми, ru: Плотность для усталости}
  - name: f2
    symbol: f_2(t)
    formula: normal_density((t - centre) / spread) / spread
    unit: 1/engine-h
    label: {en: Density for wear, uk: Щільність для зношування, ru: Плотность для изнашивания}
  - name: f
    symbol: f(t)
    formula: f1 * p2 + f2 * p1
    unit: 1/engine-h
    label: {en: Density for both causes, uk: Щільність за обох причин, ru: Плотность при обеих причинах}
  - name: end
    symbol: t_{max}
    formula: min(centre + 4 * spread, scale * 12^(1 / shape))
    unit: engine-h
    internal: true
  - require: end / width <= 200
    blame: width
    otherwise:
      en: The intervals must cover {end}, and there can be at most 200. Take wider ones.
      uk: Інтервали мають охопити {end}, а їх може бути не більше 200. Збільште ширину.
      ru: Интервалы должны охватить {end}, а их может быть не более 200. Увеличьте ширину.
  - name: middles
    symbol: t_i
    formula: width * (sequence(1, ceil(end / width)) - 0.5)
    unit: engine-h
    internal: true
  - name: by_fatigue
    symbol: f_1P_2Δt
    value_of: f1 * p2 * width
    over: t
    at: middles
    show: false
    label:
      en: Failures by fatigue in an interval
      uk: Відмови через утому в інтервалі
      ru: Отказы из-за усталости в интервале
  - name: by_wear
    symbol: f_2P_1Δt
    value_of: f2 * p1 * width
    over: t
    at: middles
    show: false
    label:
      en: Failures by wear in an interval
      uk: Відмови через знос в інтервалі
      ru: Отказы из-за износа в интервале
  - name: both
    symbol: w_i
    formula: by_fatigue + by_wear
    show: false
    label: {en: All failures in an interval, uk: Усі відмови в інтервалі, ru: Все отказы в интервале}
  - {name: fatigue_sum, symbol: Σf_1P_2Δt, formula: sum(by_fatigue), internal: true}
  - {name: wear_sum, symbol: Σ, formula: sum(by_wear), internal: true}
  - {name: both_sum, symbol: Σw_i, formula: sum(both), internal: true}
  - table: {en: Shares of failures by interval, uk: Частки відмов за інтервалами, ru: Доли отказов по интервалам}
    columns: [middles, by_fatigue, by_wear, both]
    totals: {by_fatigue: fatigue_sum, by_wear: wear_sum, both: both_sum}
  - name: mean
    symbol: t̄
    formula: sum(both * middles) / both_sum
    unit: engine-h
    label:
      en: Mean life under both causes
      uk: Середнє напрацювання за обох причин
      ru: Средняя наработка при обеих причинах
  - name: share
    symbol: w_1
    formula: fatigue_sum / both_sum
    label: {en: Share of failures by fatigue, uk: Частка відмов через утому, ru: Доля отказов из-за усталости}
  - when: abs(both_sum - 1) > 0.03
    warning:
      en: >-
        The shares add up to {both_sum} in place of one, so the sums are rough. Narrower intervals, or the
        integrals, should be taken.
      uk: >-
        Сума часток дорівнює {both_sum} замість одиниці, тому розрахунок за інтервалами грубий. Слід узяти вужчі
        інтервали або інтеграли.
      ru: >-
        Сумма долей равна {both_sum} вместо единицы, поэтому расчёт по интервалам груб. Следует взять более узкие
        интервалы или интегралы.
  - aside: true
    lines:
      - name: far
        symbol: t_∞
        formula: min(centre + 8 * spread, scale * 35^(1 / shape))
        unit: engine-h
        internal: true
      - name: mean_exact
        symbol: {en: "t̄_{exact}", uk: "t̄_{точн}", ru: "t̄_{точн}"}
        integral: p1 * p2
        over: t
        from: 0
        to: far
        unit: engine-h
        label:
          en: The mean life without intervals
          uk: Середнє напрацювання без поділу на інтервали
          ru: Средняя наработка без деления на интервалы
      - name: share_exact
        symbol: {en: "w_{1.exact}", uk: "w_{1.точн}", ru: "w_{1.точн}"}
        integral: f1 * p2
        over: t
        from: 0
        to: far
        label:
          en: The share of fatigue without intervals
          uk: Частка втоми без поділу на інтервали
          ru: Доля усталости без деления на интервалы
  - when: shape = 1.5 and scale = 170 and centre = 200 and spread = 40
    note:
      en: >-
        The guide prints a mean life of 119 h. Its table does not follow from its own laws: it has 0.1266 and 0.1822
        where the formula gives 0.1163 and 0.1700. The mean of its Weibull law is 153.5 h, not 145 h.
      uk: >-
        У посібнику надруковано середнє напрацювання 119 мото-год. Його таблиця не відповідає заданим законам: там
        0,1266 і 0,1822, тоді як формула дає 0,1163 і 0,1700. Середнє для заданого закону Вейбулла дорівнює 153,5, а
        не 145 мото-год.
      ru: >-
        В пособии напечатана средняя наработка 119 мото-ч. Его таблица не соответствует заданным законам: там 0,1266
        и 0,1822, тогда как формула даёт 0,1163 и 0,1700. Среднее для заданного закона Вейбулла равно 153,5, а не
        145 мото-ч.
  - chart:
      en: Densities of the time to failure
      uk: Щільності розподілу напрацювання до відмови
      ru: Плотности распределения наработки до отказа
    over: t
    from: end / 200
    to: end
    series: [{y: f}, {y: f1}, {y: f2}]
  - when: share >= 0.5
    conclusion:
      en: >-
        The mean life is {mean}, and by {t} the part has failed with probability {q}. Fatigue causes {100 * share} %
        of the failures and is the more dangerous process.
      uk: >-
        Середнє напрацювання становить {mean}, а ймовірність відмови за {t} — {q}. Утома спричиняє {100 * share} %
        відмов і є небезпечнішим процесом.
      ru: >-
        Средняя наработка составляет {mean}, а вероятность отказа за {t} — {q}. Усталость вызывает {100 * share} %
        отказов и является более опасным процессом.
  - when: share < 0.5
    conclusion:
      en: >-
        The mean life is {mean}, and by {t} the part has failed with probability {q}. Wear causes {100 - 100 *
        share} % of the failures and is the more dangerous process.
      uk: >-
        Середнє напрацювання становить {mean}, а ймовірність відмови за {t} — {q}. Зношування спричиняє {100 - 100 *
        share} % відмов і є небезпечнішим процесом.
      ru: >-
        Средняя наработка составляет {mean}, а вероятность отказа за {t} — {q}. Изнашивание вызывает {100 - 100 *
        share} % отказов и является более опасным процессом.
headlines: [q, mean, share]
questions:
  - question:
      en: Why is {mean} less than the mean for either cause alone?
      uk: Чому {mean} менше за середнє для кожної причини окремо?
      ru: Почему {mean} меньше среднего для каждой причины в отдельности?
    answer:
      en: Each part lives the shorter of its two lives.
      uk: Кожна деталь служить стільки, скільки дозволяє менший із двох її ресурсів.
      ru: Каждая деталь служит столько, сколько позволяет меньший из двух её ресурсов.
  - question:
      en: What would the mean life be with no fatigue?
      uk: Яким було б середнє напрацювання без утоми?
      ru: Какой была бы средняя наработка без усталости?
    answer:
      en: "{centre}, the mean for wear: no strengthening against fatigue can give more."
      uk: "{centre}, тобто середній ресурс за зносом: жодне зміцнення проти втоми не дасть більшого."
      ru: "{centre}, то есть средний ресурс по износу: никакое упрочнение против усталости не даст большего."
