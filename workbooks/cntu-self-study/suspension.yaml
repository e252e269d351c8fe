# Problems 119 to 138. The vehicles are those of table 6.11.
id: suspension
kind: sheet
name: {en: Suspension, uk: Підвіска, ru: Подвеска}
title:
  en: A two-mass suspension on a random road
  uk: Двомасова підвіска на випадковому мікропрофілі
  ru: Двухмассовая подвеска на случайном микропрофиле
keywords:
  en: >-
    transfer function sprung unsprung resonance spectral density displacement velocity acceleration 119 120 121 122
    123 124 125 126 127 128 129 130 131 132 133 134 135 136 137 138
  uk: >-
    передатна передаточна функція підресорена маса резонанс спектральна щільність переміщення швидкість прискорення
    119 120 121 122 123 124 125 126 127 128 129 130 131 132 133 134 135 136 137 138
  ru: >-
    передаточная функция подрессоренная масса резонанс спектральная плотность перемещение скорость ускорение 119 120
    121 122 123 124 125 126 127 128 129 130 131 132 133 134 135 136 137 138
purpose:
  en: >-
    The body rests on a spring and a damper, and the wheels on their tyres. The road’s spectrum, passed through this
    system, gives the spectra and variances of their motion.
  uk: >-
    Кузов спирається на пружний елемент і амортизатор, а колеса — на шини. Спектр дороги, пройшовши крізь цю
    систему, дає спектри й дисперсії їхніх коливань.
  ru: >-
    Кузов опирается на упругий элемент и амортизатор, а колёса — на шины. Спектр дороги, пройдя через эту систему,
    даёт спектры и дисперсии их колебаний.
help:
  en: >-
    The transfer function is the ratio of a mass’s amplitude to the road’s at one frequency. It peaks near the two
    natural frequencies: the lower is mainly the body’s and the higher the wheels’.


    The spectrum of a displacement is the road’s times the squared transfer function. Each derivative multiplies it
    by ω². A variance is the integral of a spectrum over ω = 2πf.


    Self-study problems of the guide: 119–138.
  uk: >-
    Передатна функція — це відношення амплітуди маси до амплітуди нерівностей на одній частоті. Вона має піки
    поблизу двох власних частот: нижча належить переважно кузову, вища — колесам.


    Спектр переміщення дорівнює спектру дороги, помноженому на квадрат передатної функції. Кожне диференціювання
    множить його на ω². Дисперсія — це інтеграл спектра за ω = 2πf.


    Задачі для самостійної роботи з посібника: 119–138.
  ru: >-
    Передаточная функция — это отношение амплитуды массы к амплитуде неровностей на одной частоте. Она имеет пики
    вблизи двух собственных частот: низшая принадлежит в основном кузову, высшая — колёсам.


    Спектр перемещения равен спектру дороги, умноженному на квадрат передаточной функции. Каждое дифференцирование
    умножает его на ω². Дисперсия — это интеграл спектра по ω = 2πf.


    Задачи для самостоятельной работы из пособия: 119–138.
inputs:
  vehicle:
    label: {en: Suspension variant, uk: Варіант підвіски, ru: Вариант подвески}
    choices:
      - {id: "1", label: "1", sets: {body: 5000, wheels: 900, spring: 49050, tyres: 294300, damper: 5886}}
      - {id: "2", label: "2", sets: {body: 3000, wheels: 600, spring: 98100, tyres: 441450, damper: 5829}}
      - {id: "3", label: "3", sets: {body: 2000, wheels: 450, spring: 147150, tyres: 588600, damper: 14715}}
      - {id: "4", label: "4", sets: {body: 1000, wheels: 300, spring: 294300, tyres: 882900, damper: 20601}}
      - {id: "5", label: "5", sets: {body: 500, wheels: 150, spring: 441450, tyres: 1177200, damper: 26487}}
      - {id: "6", label: "6", sets: {body: 3000, wheels: 600, spring: 588600, tyres: 882900, damper: 5886}}
  body:
    symbol: M
    label: {en: Sprung mass, uk: Підресорена маса, ru: Подрессоренная масса}
    unit: kg
    range: (0, inf)
    advanced: true
  wheels:
    symbol: m
    label: {en: Unsprung mass, uk: Непідресорена маса, ru: Неподрессоренная масса}
    unit: kg
    range: (0, inf)
    advanced: true
  spring:
    symbol: c
    label: {en: Stiffness of the suspension, uk: Жорсткість підвіски, ru: Жёсткость подвески}
    unit: N/m
    range: (0, inf)
    advanced: true
  tyres:
    symbol: {en: c_t, uk: c_ш, ru: c_ш}
    label: {en: Stiffness of the tyres, uk: Жорсткість шин, ru: Жёсткость шин}
    unit: N/m
    range: (0, inf)
    advanced: true
  damper:
    symbol: μ
    label: {en: Damping, uk: Опір амортизатора, ru: Сопротивление амортизатора}
    unit: kg/s
    range: (0, inf)
    advanced: true
  road: {label: *road, choices: *options-field}
  a1: {symbol: A_1, label: *weight-first-term, range: "[0, 1]", advanced: true}
  a2: {symbol: A_2, label: *weight-second-term, range: "[0, 1]", advanced: true}
  alpha1: {symbol: α_1, label: *decay-first-term, unit: 1/m, range: "[0, inf)", advanced: true}
  alpha2: {symbol: α_2, label: *decay-second-term, unit: 1/m, range: "[0, inf)", advanced: true}
  beta: {symbol: β, label: *wave-number, unit: 1/m, range: "[0, inf)", advanced: true}
  sigma: {symbol: σ, label: *height-unevenness, unit: m, range: "(0, inf)", advanced: true}
  speed: {symbol: V, label: *speed, unit: km/h, range: "[1, 300]", default: 40}
  f: {symbol: f, label: *frequency-worked-lines, unit: Hz, range: "[0, 200]", default: 1}
  low: {symbol: f_1, label: *lowest-frequency, unit: Hz, range: "[0.01, 200]", default: 0.5}
  high: {symbol: f_2, label: *highest-frequency, unit: Hz, range: "[0.01, 200]", default: 25}
  motion:
    label: {en: Spectrum to plot, uk: Спектр на графіку, ru: Спектр на графике}
    show: false
    choices:
      - {id: displacement, label: {en: displacement, uk: переміщень, ru: перемещений}}
      - {id: velocity, label: {en: velocity, uk: швидкостей, ru: скоростей}}
      - {id: acceleration, label: {en: acceleration, uk: прискорень, ru: ускорений}}
lines:
  - when: damper = 5829
    advice:
      en: >-
        The other stiffnesses and dampings of the table are all multiples of 981, so 5829 may stand for 8829.
        Compare it with your printed guide.
      uk: >-
        Решта жорсткостей і опорів у таблиці кратні 981, тож замість 5829, можливо, має бути 8829. Звірте з
        друкованим посібником.
      ru: >-
        Остальные жёсткости и сопротивления в таблице кратны 981, поэтому вместо 5829, возможно, должно быть 8829.
        Сверьте с печатным пособием.
  - {require: high > low, blame: high, otherwise: *highest-frequency-must}
  - {require: abs(a1 + a2 - 1) < 0.005, blame: a2, otherwise: *two-weights-must}
  - {require: alpha1 > 0 or a1 = 0, blame: alpha1, otherwise: *term-has-weight}
  - {require: alpha2 > 0 or a2 = 0, blame: alpha2, otherwise: *term-has-weight}
  - {name: v, symbol: v, formula: speed / 3.6, unit: m/s, label: *speed}
  - {name: w, symbol: ω, formula: 2 * pi * f, unit: 1/s, label: *angular-frequency}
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
  - {heading: &transfer-functions {en: Transfer functions, uk: Передатні функції, ru: Передаточные функции}}
  - name: b
    symbol: B
    formula: (spring + tyres) / wheels + spring / body
    unit: {en: 1/s², uk: 1/с², ru: 1/с²}
    label:
      en: Sum of the squared natural frequencies
      uk: Сума квадратів власних частот
      ru: Сумма квадратов собственных частот
  - name: c
    symbol: C
    formula: spring * tyres / (body * wheels)
    unit: {en: 1/s⁴, uk: 1/с⁴, ru: 1/с⁴}
    label: {en: Their product, uk: Їхній добуток, ru: Их произведение}
  - name: divisor
    symbol: Δ
    formula: sqrt((body * wheels * (w^4 - b * w^2 + c))^2 + (damper * w * (tyres - (body + wheels) * w^2))^2)
    unit: {en: N²/m², uk: Н²/м², ru: Н²/м²}
    label: {en: Modulus of the system’s determinant, uk: Модуль визначника системи, ru: Модуль определителя системы}
  - name: gain_body
    symbol: H_z
    formula: tyres * sqrt(spring^2 + (damper * w)^2) / divisor
    label:
      en: Transfer function of the sprung mass
      uk: Передатна функція підресореної маси
      ru: Передаточная функция подрессоренной массы
  - name: gain_wheels
    symbol: H_x
    formula: tyres * sqrt((spring - body * w^2)^2 + (damper * w)^2) / divisor
    label:
      en: Transfer function of the unsprung mass
      uk: Передатна функція непідресореної маси
      ru: Передаточная функция неподрессоренной массы
  - chart: *transfer-functions
    over: f
    from: low
    to: high
    y_label: "`H`"
    series:
      - {y: gain_body, label: &sprung-mass {en: sprung mass, uk: підресорена маса, ru: подрессоренная масса}}
      - y: gain_wheels
        label: &unsprung-mass {en: unsprung mass, uk: непідресорена маса, ru: неподрессоренная масса}
  - name: natural_low
    symbol: f_{01}
    formula: sqrt((b - sqrt(b^2 - 4 * c)) / 2) / (2 * pi)
    unit: Hz
    label: {en: Lower natural frequency, uk: Нижча власна частота, ru: Низшая собственная частота}
  - name: natural_high
    symbol: f_{02}
    formula: sqrt((b + sqrt(b^2 - 4 * c)) / 2) / (2 * pi)
    unit: Hz
    label: {en: Higher natural frequency, uk: Вища власна частота, ru: Высшая собственная частота}
  - {name: naturals, symbol: f_0, formula: "list(natural_low, natural_high)", unit: Hz, internal: true}
  - name: resonance_body
    symbol: H_z
    value_of: gain_body
    over: f
    at: naturals
    show: false
    label: {en: Sprung mass at resonance, uk: Підресорена маса в резонансі, ru: Подрессоренная масса в резонансе}
  - name: resonance_wheels
    symbol: H_x
    value_of: gain_wheels
    over: f
    at: naturals
    show: false
    label:
      en: Unsprung mass at resonance
      uk: Непідресорена маса в резонансі
      ru: Неподрессоренная масса в резонансе
  - table:
      en: Transfer functions at the natural frequencies
      uk: Передатні функції на власних частотах
      ru: Передаточные функции на собственных частотах
    columns: [naturals, resonance_body, resonance_wheels]
  - {heading: {en: Spectra and variances, uk: Спектри й дисперсії, ru: Спектры и дисперсии}}
  - name: s_body
    symbol: S_z
    formula: gain_body^2 * spectrum
    unit: *m-s
    label:
      en: Spectrum of the sprung mass’s displacement
      uk: Спектр переміщень підресореної маси
      ru: Спектр перемещений подрессоренной массы
  - name: s_wheels
    symbol: S_x
    formula: gain_wheels^2 * spectrum
    unit: *m-s
    label:
      en: Spectrum of the unsprung mass’s displacement
      uk: Спектр переміщень непідресореної маси
      ru: Спектр перемещений неподрессоренной массы
  - name: s_velocity
    symbol: S_v
    formula: w^2 * s_body
    unit: {en: m²/s, uk: м²/с, ru: м²/с}
    label: &spectrum-sprung-mass
      en: Spectrum of the sprung mass’s velocity
      uk: Спектр швидкостей підресореної маси
      ru: Спектр скоростей подрессоренной массы
  - name: s_acceleration
    symbol: S_a
    formula: w^4 * s_body
    unit: {en: m²/s³, uk: м²/с³, ru: м²/с³}
    label: &spectrum-sprung-mass-s
      en: Spectrum of the sprung mass’s acceleration
      uk: Спектр прискорень підресореної маси
      ru: Спектр ускорений подрессоренной массы
  - when: motion.displacement
    chart:
      en: Spectral densities of the displacements, on a logarithmic scale
      uk: Спектральні щільності переміщень у логарифмічному масштабі
      ru: Спектральные плотности перемещений в логарифмическом масштабе
    over: f
    from: low
    to: high
    y_label: lg `S`
    series: [{y: lg(s_body), label: *sprung-mass}, {y: lg(s_wheels), label: *unsprung-mass}]
  - {when: motion.velocity, chart: *spectrum-sprung-mass, over: f, from: low, to: high, series: [{y: s_velocity}]}
  - when: motion.acceleration
    chart: *spectrum-sprung-mass-s
    over: f
    from: low
    to: high
    series: [{y: s_acceleration}]
  - name: d_body
    symbol: D_z
    integral: 2 * pi * s_body
    over: f
    from: low
    to: high
    unit: *m
    label:
      en: Variance of the sprung mass’s displacement
      uk: Дисперсія переміщень підресореної маси
      ru: Дисперсия перемещений подрессоренной массы
  - name: d_wheels
    symbol: D_x
    integral: 2 * pi * s_wheels
    over: f
    from: low
    to: high
    unit: *m
    label:
      en: Variance of the unsprung mass’s displacement
      uk: Дисперсія переміщень непідресореної маси
      ru: Дисперсия перемещений неподрессоренной массы
  - name: d_velocity
    when: motion.velocity
    symbol: D_v
    integral: 2 * pi * s_velocity
    over: f
    from: low
    to: high
    unit: {en: m²/s², uk: м²/с², ru: м²/с²}
    label: {en: Variance of the velocity, uk: Дисперсія швидкостей, ru: Дисперсия скоростей}
  - name: d_acceleration
    symbol: D_a
    integral: 2 * pi * s_acceleration
    over: f
    from: low
    to: high
    unit: {en: m²/s⁴, uk: м²/с⁴, ru: м²/с⁴}
    label: {en: Variance of the acceleration, uk: Дисперсія прискорень, ru: Дисперсия ускорений}
  - name: acceleration
    symbol: σ_a
    formula: sqrt(d_acceleration)
    unit: {en: m/s², uk: м/с², ru: м/с²}
    label:
      en: Root-mean-square acceleration
      uk: Середнє квадратичне прискорення
      ru: Среднее квадратическое ускорение
  - conclusion:
      en: >-
        The natural frequencies are {natural_low} and {natural_high}. At {speed}, between {low} and {high}, the
        sprung mass has a displacement variance of {d_body} and a root-mean-square acceleration of {acceleration}.
      uk: >-
        Власні частоти дорівнюють {natural_low} і {natural_high}. За швидкості {speed} у діапазоні від {low} до
        {high} дисперсія переміщень підресореної маси становить {d_body}, а її середнє квадратичне прискорення —
        {acceleration}.
      ru: >-
        Собственные частоты равны {natural_low} и {natural_high}. При скорости {speed} в диапазоне от {low} до
        {high} дисперсия перемещений подрессоренной массы составляет {d_body}, а её среднее квадратическое ускорение
        — {acceleration}.
  - when: acceleration > 9.81
    warning:
      en: Accelerations this large would lift the wheels off the road, which the linear model does not allow for.
      uk: За таких прискорень колеса відривалися б від дороги, чого лінійна модель не враховує.
      ru: При таких ускорениях колёса отрывались бы от дороги, чего линейная модель не учитывает.
headlines: [natural_low, d_body, acceleration]
questions:
  - question:
      en: Why does the body move {resonance_body[1]} times as much as the road at {natural_low}?
      uk: Чому на частоті {natural_low} відношення амплітуд кузова й дороги дорівнює {resonance_body[1]}?
      ru: Почему на частоте {natural_low} отношение амплитуд кузова и дороги равно {resonance_body[1]}?
    answer:
      en: That is its resonance, where only the damper limits the amplitude.
      uk: Це резонанс кузова, у якому амплітуду обмежує лише амортизатор.
      ru: Это резонанс кузова, при котором амплитуду ограничивает лишь амортизатор.
  - question:
      en: Why do high frequencies matter for accelerations but not for displacements?
      uk: Чому високі частоти важливі для прискорень, але не для переміщень?
      ru: Почему высокие частоты важны для ускорений, но не для перемещений?
    answer:
      en: The spectrum of the acceleration is that of the displacement times `ω^4`.
      uk: Спектр прискорень дорівнює спектру переміщень, помноженому на `ω^4`.
      ru: Спектр ускорений равен спектру перемещений, умноженному на `ω^4`.
