# Problems 112 to 118. The roads are those of table 6.10.
id: road
kind: sheet
name: *road
title:
  en: Correlation function and spectrum of a road
  uk: Кореляційна функція та спектр мікропрофілю дороги
  ru: Корреляционная функция и спектр микропрофиля дороги
keywords:
  en: microprofile spectral density harmonic statistical dynamics 112 113 114 115 116 117 118
  uk: мікропрофіль спектральна щільність гармоніка статистична динаміка 112 113 114 115 116 117 118
  ru: микропрофиль спектральная плотность гармоника статистическая динамика 112 113 114 115 116 117 118
purpose:
  en: >-
    At a given speed a road’s unevenness acts on the wheels as a random process. Its correlation function gives its
    spectral density.
  uk: >-
    За заданої швидкості нерівності дороги діють на колеса як випадковий процес. Його кореляційна функція визначає
    спектральну щільність.
  ru: >-
    При заданной скорости неровности дороги действуют на колёса как случайный процесс. Его корреляционная функция
    определяет спектральную плотность.
help:
  en: >-
    The spectral density shows how the variance of the heights is spread over frequencies. Here it is one-sided:
    S(ω) is 2/π times the integral of K(τ)·cos ωτ over positive τ, so its integral over positive ω is σ². Some books
    take half of it, or π times it.


    A higher speed moves the whole spectrum to higher frequencies.


    Self-study problems of the guide: 112–118.
  uk: >-
    Спектральна щільність показує, як дисперсія висот розподілена за частотами. Тут вона одностороння: S(ω) дорівнює
    2/π, помноженому на інтеграл від K(τ)·cos ωτ за додатними τ, тож її інтеграл за додатними ω дорівнює σ². У
    деяких книгах беруть удвічі менше або в π разів більше значення.


    Зі зростанням швидкості весь спектр зсувається до вищих частот.


    Задачі для самостійної роботи з посібника: 112–118.
  ru: >-
    Спектральная плотность показывает, как дисперсия высот распределена по частотам. Здесь она односторонняя: S(ω)
    равна 2/π, умноженному на интеграл от K(τ)·cos ωτ по положительным τ, так что её интеграл по положительным ω
    равен σ². В некоторых книгах берут вдвое меньшее или в π раз большее значение.


    С ростом скорости весь спектр сдвигается к более высоким частотам.


    Задачи для самостоятельной работы из пособия: 112–118.
inputs:
  road:
    label: *road
    choices: *options-field
  a1:
    symbol: A_1
    label: *weight-first-term
    range: "[0, 1]"
    advanced: true
  a2:
    symbol: A_2
    label: *weight-second-term
    range: "[0, 1]"
    advanced: true
  alpha1:
    symbol: α_1
    label: *decay-first-term
    unit: 1/m
    range: "[0, inf)"
    advanced: true
  alpha2:
    symbol: α_2
    label: *decay-second-term
    unit: 1/m
    range: "[0, inf)"
    advanced: true
  beta:
    symbol: β
    label: *wave-number
    unit: 1/m
    range: "[0, inf)"
    advanced: true
  sigma:
    symbol: σ
    label: *height-unevenness
    unit: m
    range: (0, inf)
    advanced: true
  speed:
    symbol: V
    label: *speed
    unit: km/h
    range: "[1, 300]"
    default: 40
  f:
    symbol: f
    label: *frequency-worked-lines
    unit: Hz
    range: "[0, 200]"
    default: 1
  low:
    symbol: f_1
    label: *lowest-frequency
    unit: Hz
    range: "[0.01, 200]"
    default: 0.5
  high:
    symbol: f_2
    label: *highest-frequency
    unit: Hz
    range: "[0.01, 200]"
    default: 25
variables:
  tau: {symbol: τ, unit: s}
lines:
  - require: high > low
    blame: high
    otherwise: *highest-frequency-must
  - require: abs(a1 + a2 - 1) < 0.005
    blame: a2
    otherwise: *two-weights-must
  - require: alpha1 > 0 or a1 = 0
    blame: alpha1
    otherwise: *term-has-weight
  - {require: alpha2 > 0 or a2 = 0, blame: alpha2, otherwise: *term-has-weight}
  - {name: v, symbol: v, formula: speed / 3.6, unit: m/s, label: *speed}
  - name: correlation
    symbol: K(τ)
    formula: sigma^2 * (a1 * exp(-alpha1 * v * tau) + a2 * exp(-alpha2 * v * tau) * cos(beta * v * tau))
    unit: *m
    label: *correlation-function
  - chart: *correlation-function
    over: tau
    from: 0
    to: 4 / (v * if(a2 > 0, if(a1 > 0, min(alpha1, alpha2), alpha2), alpha1))
    series: [{y: correlation}]
  - name: w
    symbol: ω
    formula: 2 * pi * f
    unit: 1/s
    label: *angular-frequency
  - name: first
    symbol: s_1
    formula: if(a1 > 0, 2 * a1 * alpha1 * v / ((alpha1 * v)^2 + w^2), 0)
    unit: s
    label: *part-first-term
  - name: second
    symbol: s_2
    formula: >-
      if(a2 > 0, a2 * alpha2 * v * (1 / ((alpha2 * v)^2 + (w - beta * v)^2) + 1 / ((alpha2 * v)^2 + (w + beta *
      v)^2)), 0)
    unit: s
    label: *part-second-term
  - name: spectrum
    symbol: S_y
    formula: sigma^2 * (first + second) / pi
    unit: *m-s
    label: *spectral-density-road
  - {chart: *spectral-density-road, over: f, from: low, to: high, series: [{y: spectrum}]}
  - chart:
      en: Spectral density of the road, on a logarithmic scale
      uk: Спектральна щільність мікропрофілю в логарифмічному масштабі
      ru: Спектральная плотность микропрофиля в логарифмическом масштабе
    over: f
    from: low
    to: high
    y_label: lg `S_y`
    series: [{y: lg(spectrum)}]
  - name: harmonic
    symbol: f_0
    formula: beta * v / (2 * pi)
    unit: Hz
    label: {en: Frequency of the main harmonic, uk: Частота головної гармоніки, ru: Частота главной гармоники}
  - name: peak
    symbol: S_y(f_0)
    formula: >-
      sigma^2 / (pi * v) * (if(a1 > 0, 2 * a1 * alpha1 / (alpha1^2 + beta^2), 0) + if(a2 > 0, a2 / alpha2 + a2 *
      alpha2 / (alpha2^2 + 4 * beta^2), 0))
    unit: *m-s
    label: {en: Spectral density there, uk: Спектральна щільність на ній, ru: Спектральная плотность на ней}
  - name: variance
    symbol: D_y
    integral: 2 * pi * spectrum
    over: f
    from: low
    to: high
    unit: *m
    label: {en: Variance within the band, uk: Дисперсія в діапазоні частот, ru: Дисперсия в диапазоне частот}
  - when: beta > 0
    conclusion:
      en: >-
        At {speed} the main harmonic is at {harmonic}, where the spectral density is {peak}. The band from {low} to
        {high} holds {100 * variance / sigma^2} % of the road’s variance.
      uk: >-
        За швидкості {speed} головна гармоніка має частоту {harmonic}, а спектральна щільність на ній дорівнює
        {peak}. На діапазон від {low} до {high} припадає {100 * variance / sigma^2} % дисперсії мікропрофілю.
      ru: >-
        При скорости {speed} главная гармоника имеет частоту {harmonic}, а спектральная плотность на ней равна
        {peak}. На диапазон от {low} до {high} приходится {100 * variance / sigma^2} % дисперсии микропрофиля.
  - when: beta = 0
    conclusion:
      en: >-
        This road has no periodic part: its spectral density falls from {peak} at zero frequency. At {speed} the
        band from {low} to {high} holds {100 * variance / sigma^2} % of its variance.
      uk: >-
        Ця дорога не має періодичної складової: спектральна щільність спадає від {peak} на нульовій частоті. За
        швидкості {speed} на діапазон від {low} до {high} припадає {100 * variance / sigma^2} % дисперсії.
      ru: >-
        Эта дорога не имеет периодической составляющей: спектральная плотность убывает от {peak} на нулевой частоте.
        При скорости {speed} на диапазон от {low} до {high} приходится {100 * variance / sigma^2} % дисперсии.
headlines: [harmonic, peak, variance]
questions:
  - question: {en: "What is `K(0)`?", uk: "Чому дорівнює `K(0)`?", ru: "Чему равна `K(0)`?"}
    answer:
      en: The variance of the heights, {sigma^2} m², at any speed.
      uk: Дисперсії висот, {sigma^2} м², за будь-якої швидкості.
      ru: Дисперсии высот, {sigma^2} м², при любой скорости.
  - question:
      en: What changes at twice the speed of {speed}?
      uk: Що зміниться, якщо подвоїти швидкість {speed}?
      ru: Что изменится, если удвоить скорость {speed}?
    answer:
      en: The correlation dies out twice as fast, and the spectrum becomes twice as wide and half as high.
      uk: Кореляція згасатиме вдвічі швидше, а спектр стане вдвічі ширшим і вдвічі нижчим.
      ru: Корреляция будет затухать вдвое быстрее, а спектр станет вдвое шире и вдвое ниже.
