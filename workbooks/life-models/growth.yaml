id: growth
kind: sheet
name: {en: Growth, uk: Зростання, ru: Рост}
title: {en: Reliability growth by Crow-AMSAA, uk: Зростання надійності за моделлю Кроу, ru: Рост надёжности по модели Кроу}
keywords: {en: Duane power law, uk: Дуейн AMSAA доопрацювання, ru: Дуэйн AMSAA доработка}
purpose:
  en: When the cause of each failure in a test is removed, failures grow rarer. The model says how fast, and what has been reached.
  uk: Якщо під час випробувань усувають причину кожної відмови, відмови рідшають. Модель показує, як швидко і чого вже досягнуто.
  ru: Если при испытаниях устраняют причину каждого отказа, отказы становятся реже. Модель показывает, как быстро и что уже достигнуто.
help:
  en: >-
    The expected number of failures by the time `t` is `λ` times `t` to the power `β`, a straight line on logarithmic axes. With `β` below one
    reliability grows, and above one it falls. Both parameters are estimated by maximum likelihood.
  uk: >-
    Очікувана кількість відмов до моменту `t` дорівнює добутку `λ` на `t` у степені `β`; у логарифмічних осях це пряма. За `β`, меншого від
    одиниці, надійність зростає, за більшого — спадає. Обидва параметри оцінено методом максимальної правдоподібності.
  ru: >-
    Ожидаемое число отказов к моменту `t` равно произведению `λ` на `t` в степени `β`; в логарифмических осях это прямая. При `β` меньше единицы
    надёжность растёт, при большем — падает. Оба параметра оценены методом максимального правдоподобия.
inputs: {times: *times, end: *end}
variables: {t: {unit: h}}
lines:
  - *ordered
  - *within
  - require: smallest(times) < end
    blame: times
    otherwise:
      en: At least one failure must come before the end of the test.
      uk: Щонайменше одна відмова має статися раніше за кінець випробувань.
      ru: Хотя бы один отказ должен произойти раньше конца испытаний.
  - {name: n, formula: count(times), label: *failures}
  - name: shape
    symbol: β
    formula: n / sum(ln(end / times))
    label: {en: Shape parameter, uk: Параметр форми, ru: Параметр формы}
  - name: rate
    symbol: λ
    formula: n / end^shape
    label: {en: Scale parameter, uk: Параметр масштабу, ru: Параметр масштаба}
  - {name: intensity, symbol: ω(T), formula: rate * shape * end^(shape - 1), unit: 1/h, label: *intensity}
  - {name: mtbf, symbol: M(T), formula: 1 / intensity, unit: h, label: *mtbf}
  - name: overall
    symbol: M_Σ
    formula: end / n
    unit: h
    label: {en: The same over the whole test, uk: Те саме за весь час випробувань, ru: То же за всё время испытаний}
  - chart: *accumulated
    over: t
    from: smallest(times)
    to: end
    x_scale: log
    y_scale: log
    y_label: "`N(t)`"
    series:
      - {y: rate * t^shape, label: *model}
      - {x: times, y: "sequence(1, n)", style: points, label: *observed}
  - when: shape < 1
    conclusion:
      en: With `β` = {shape}, the estimate points to growth. The mean time between failures has reached {mtbf}, against {overall} over the whole test.
      uk: Оцінка `β` = {shape} вказує на зростання надійності. Напрацювання на відмову досягло {mtbf} проти {overall} за весь час випробувань.
      ru: Оценка `β` = {shape} указывает на рост надёжности. Наработка на отказ достигла {mtbf} против {overall} за всё время испытаний.
  - when: shape >= 1
    conclusion:
      en: With `β` = {shape}, there is no growth. The mean time between failures is {mtbf} at the end, against {overall} over the whole test.
      uk: За `β` = {shape} зростання надійності немає. Напрацювання на відмову наприкінці становить {mtbf} проти {overall} за весь час випробувань.
      ru: При `β` = {shape} роста надёжности нет. Наработка на отказ в конце составляет {mtbf} против {overall} за всё время испытаний.
headlines: [shape, mtbf]
questions:
  - question:
      en: Which describes the product as it now is, {mtbf} or {overall}?
      uk: Яке значення характеризує виріб у теперішньому стані, {mtbf} чи {overall}?
      ru: Какое значение характеризует изделие в нынешнем состоянии, {mtbf} или {overall}?
    answer:
      en: The first. The second also counts the early failures, whose causes are gone.
      uk: Перше. Друге враховує й ранні відмови, причини яких уже усунуто.
      ru: Первое. Второе учитывает и ранние отказы, причины которых уже устранены.
