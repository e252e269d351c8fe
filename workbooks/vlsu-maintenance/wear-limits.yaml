id: wear_limits
kind: sheet
name: {en: Wear limits, uk: Межі зносу, ru: Пределы износа}
title: {en: Limit and allowed wear, uk: Граничний і допустимий знос, ru: Предельный и допустимый износ}
keywords:
  en: life residual overhaul period rejection
  uk: ресурс залишковий міжремонтний період вибракування
  ru: ресурс остаточный межремонтный период выбраковка
purpose:
  en: >-
    The limit wear and the wear rate give a part’s life. The allowed wear is the most with which it still lasts
    until the next overhaul.
  uk: >-
    Граничний знос і швидкість зношування визначають ресурс деталі. Допустимий знос — найбільший, за якого вона ще
    допрацює до наступного ремонту.
  ru: >-
    Предельный износ и скорость изнашивания определяют ресурс детали. Допустимый износ — наибольший, при котором она
    ещё доработает до следующего ремонта.
help:
  en: >-
    Wear goes through three periods: a quick running-in, a long steady period, and a catastrophic one. Nearly all of
    a part’s life is in the second, where wear grows in proportion to time.


    At the limit wear a part must not work any longer. At an overhaul it is rejected earlier, at the allowed wear,
    because it would reach the limit before it is next seen.
  uk: >-
    Зношування проходить три періоди: швидке припрацювання, тривале усталене зношування та аварійне. Майже весь
    ресурс деталі припадає на другий, коли знос зростає пропорційно напрацюванню.


    За граничного зносу деталь більше не можна експлуатувати. Під час ремонту її бракують раніше, за допустимого
    зносу, бо інакше вона досягне граничного до наступного огляду.
  ru: >-
    Изнашивание проходит три периода: быструю приработку, длительное установившееся изнашивание и аварийное. Почти
    весь ресурс детали приходится на второй, когда износ растёт пропорционально наработке.


    При предельном износе деталь больше нельзя эксплуатировать. При ремонте её бракуют раньше, по допустимому
    износу, так как иначе она достигнет предельного до следующего осмотра.
inputs:
  limit:
    symbol: {en: "U_{lim}", uk: "U_{гр}", ru: "U_{пр}"}
    label: {en: Limit wear, uk: Граничний знос, ru: Предельный износ}
    unit: um
    range: (0, inf)
    default: 300
  rate: {symbol: γ, label: *wear-rate, unit: um/h, range: "(0, inf)", default: 0.05}
  period:
    symbol: {en: t_o, uk: "t_{мр}", ru: "t_{мр}"}
    label: {en: Time between overhauls, uk: Міжремонтне напрацювання, ru: Межремонтная наработка}
    unit: h
    range: (0, inf)
    default: 2000
  initial:
    symbol: {en: U_0, uk: U_п, ru: U_п}
    label: *wear-running
    unit: um
    range: "[0, inf)"
    optional: true
    default: 20
  wear: {symbol: U, label: *measured-wear, unit: um, range: "[0, inf)", default: 120}
variables:
  t: {symbol: t, unit: h}
lines:
  - require: initial < limit
    blame: initial
    otherwise:
      en: The wear of running-in must be below the limit, {limit}.
      uk: Знос за припрацювання має бути меншим за граничний ({limit}).
      ru: Износ за приработку должен быть меньше предельного ({limit}).
  - name: life
    symbol: {en: "t_{lim}", uk: "t_{гр}", ru: "t_{пр}"}
    formula: limit / rate
    unit: h
    label:
      en: Life to the limit state
      uk: Напрацювання до граничного стану
      ru: Наработка до предельного состояния
  - aside: true
    lines:
      - name: life_exact
        symbol: {en: "t_{exact}", uk: "t_{точн}", ru: "t_{точн}"}
        formula: (limit - initial) / rate
        unit: h
        label:
          en: The same with running-in, which the lectures’ formula leaves out
          uk: Те саме з припрацюванням, якого формула з лекцій не враховує
          ru: То же с приработкой, которую формула из лекций не учитывает
  - name: growth
    symbol: {en: U_o, uk: "U_{мр}", ru: "U_{мр}"}
    formula: rate * period
    unit: um
    label: {en: Wear between overhauls, uk: Знос за міжремонтний період, ru: Износ за межремонтный период}
  - require: growth <= limit
    blame: period
    otherwise:
      en: Even a new part reaches its limit in {life}. The time between overhauls cannot be longer.
      uk: Навіть нова деталь досягає граничного зносу за {life}. Міжремонтне напрацювання не може бути більшим.
      ru: Даже новая деталь достигает предельного износа за {life}. Межремонтная наработка не может быть больше.
  - name: allowed
    symbol: {en: "U_{all}", uk: "U_{доп}", ru: "U_{доп}"}
    formula: limit - rate * period
    unit: um
    label: {en: Allowed wear, uk: Допустимий знос, ru: Допустимый износ}
  - name: residual
    when: wear <= limit
    symbol: {en: "t_{res}", uk: "t_{зал}", ru: "t_{ост}"}
    formula: (limit - wear) / rate
    unit: h
    label: {en: Residual life, uk: Залишковий ресурс, ru: Остаточный ресурс}
  - chart: *wear-against-time
    over: t
    from: 0
    to: life
    y_label: {en: "`U`, μm", uk: "`U`, мкм", ru: "`U`, мкм"}
    series: [{y: rate * t, label: "`U(t)`"}]
    marks:
      - {x: life, y: limit, label: {en: "`U_{lim}`", uk: "`U_{гр}`", ru: "`U_{пр}`"}, guides: true}
      - {x: life - period, y: allowed, label: {en: "`U_{all}`", uk: "`U_{доп}`", ru: "`U_{доп}`"}, guides: true}
  - when: wear <= allowed
    conclusion:
      en: >-
        The allowed wear is {allowed}. With {wear} the part may stay: it has {residual} left, and {period} are
        needed.
      uk: >-
        Допустимий знос становить {allowed}. Деталь зі зносом {wear} можна залишити: її залишковий ресурс {residual}
        за потрібних {period}.
      ru: >-
        Допустимый износ составляет {allowed}. Деталь с износом {wear} можно оставить: её остаточный ресурс
        {residual} при требуемых {period}.
  - when: wear > allowed and wear <= limit
    conclusion:
      en: >-
        The allowed wear is {allowed}. With {wear} the part must be restored or replaced: it has {residual} left,
        and {period} are needed.
      uk: >-
        Допустимий знос становить {allowed}. Деталь зі зносом {wear} слід відновити або замінити: її залишковий
        ресурс {residual} за потрібних {period}.
      ru: >-
        Допустимый износ составляет {allowed}. Деталь с износом {wear} следует восстановить или заменить: её
        остаточный ресурс {residual} при требуемых {period}.
  - when: wear > limit
    conclusion:
      en: "The wear of {wear} is past the limit of {limit}: the part must not work any longer."
      uk: "Знос {wear} перевищує граничний ({limit}): подальша експлуатація деталі неприпустима."
      ru: "Износ {wear} превышает предельный ({limit}): дальнейшая эксплуатация детали недопустима."
headlines: [life, allowed, residual]
questions:
  - question:
      en: Why reject a part at {allowed}, when it works up to {limit}?
      uk: Чому деталь бракують за зносу {allowed}, якщо вона працездатна до {limit}?
      ru: Почему деталь бракуют при износе {allowed}, если она работоспособна до {limit}?
    answer:
      en: Before the next overhaul it wears by {growth} more.
      uk: До наступного ремонту вона зноситься ще на {growth}.
      ru: До следующего ремонта она износится ещё на {growth}.
  - question:
      en: How does a longer time between overhauls change the allowed wear?
      uk: Як збільшення міжремонтного напрацювання змінює допустимий знос?
      ru: Как увеличение межремонтной наработки меняет допустимый износ?
    answer:
      en: It lowers it, so more parts are rejected with life left in them.
      uk: Зменшує його, тож більше деталей бракують із невикористаним ресурсом.
      ru: Уменьшает его, поэтому больше деталей бракуют с неиспользованным ресурсом.
