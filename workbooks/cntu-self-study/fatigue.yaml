# Problems 80 to 82.
id: fatigue
kind: sheet
name: {en: Fatigue life, uk: "Втома, пробіг", ru: Усталость}
title: {en: Distance to a fatigue failure, uk: Пробіг до втомного руйнування, ru: Пробег до усталостного разрушения}
keywords:
  en: fatigue curve gear half-shaft Basquin Miner 80 81 82
  uk: крива втомленості шестерня напіввісь Басквін Майнер 80 81 82
  ru: кривая усталости шестерня полуось Басквин Майнер 80 81 82
purpose:
  en: >-
    The fatigue curve gives the cycles that a part bears at a stress, and the loadings per kilometre turn them into
    a distance. The scatter of the curve and of the loads gives its limits.
  uk: >-
    Крива втоми дає кількість циклів, яку деталь витримує за певного напруження, а кількість навантажень на кілометр
    переводить її в пробіг. Розсіювання кривої та навантажень визначає його межі.
  ru: >-
    Кривая усталости даёт число циклов, которое деталь выдерживает при данном напряжении, а число нагружений на
    километр переводит его в пробег. Рассеивание кривой и нагрузок определяет его пределы.
help:
  en: >-
    The guide gives no formula for these problems, and does not define its stress coefficient. If that reduces the
    damage of a cycle, problem 81 gives 274 000 km, near the 288 000 km of problem 82. If it multiplies the stress,
    the answer is 428 000 km. Ask your teacher which is meant.


    To find the stress, clear it and give the mean distance as the result.


    Self-study problems of the guide: 80–82.
  uk: >-
    Посібник не дає формули для цих задач і не пояснює коефіцієнта напружень. Якщо той зменшує пошкодження за цикл,
    задача 81 дає 274 000 км, що близько до 288 000 км із задачі 82. Якщо на нього множать напруження, виходить 428
    000 км. Уточніть у викладача, що мається на увазі.


    Щоб знайти напруження, очистьте його поле й задайте середній пробіг як результат.


    Задачі для самостійної роботи з посібника: 80–82.
  ru: >-
    Пособие не даёт формулы для этих задач и не поясняет коэффициент напряжений. Если он уменьшает повреждение за
    цикл, задача 81 даёт 274 000 км, что близко к 288 000 км из задачи 82. Если на него умножают напряжение, выходит
    428 000 км. Уточните у преподавателя, что имеется в виду.


    Чтобы найти напряжение, очистите его поле и задайте средний пробег как результат.


    Задачи для самостоятельной работы из пособия: 80–82.
inputs:
  stress:
    symbol: σ
    label: {en: Mean stress, uk: Середнє напруження, ru: Среднее напряжение}
    unit: MPa
    range: (0, inf)
    default: 88.78
    answer:
      en: A mean distance of {run} corresponds to a mean stress of {stress}.
      uk: Середньому пробігу {run} відповідає середній рівень напружень {stress}.
      ru: Среднему пробегу {run} отвечает средний уровень напряжений {stress}.
  m:
    symbol: m
    label: {en: Exponent of the curve, uk: Коефіцієнт кривої втоми, ru: Коэффициент кривой усталости}
    range: "[1, 30]"
    default: 3
  curve:
    symbol: C
    label: {en: Parameter of the curve, uk: Параметр кривої втоми, ru: Параметр кривой усталости}
    unit: {en: GPaᵐ, uk: ГПаᵐ, ru: ГПаᵐ}
    range: (0, inf)
    default: 2973.84
  loadings:
    symbol: n
    label: {en: Loadings per kilometre, uk: Навантажень на кілометр, ru: Нагружений на километр}
    unit: 1/km
    range: (0, inf)
    default: 19.4
  k:
    symbol: k
    label: {en: Stress coefficient, uk: Коефіцієнт напружень, ru: Коэффициент напряжений}
    range: (0, inf)
    default: 0.8
  scales:
    label: {en: It multiplies, uk: На нього множать, ru: На него умножают}
    show: false
    choices:
      - id: damage
        label: {en: the damage, uk: пошкодження, ru: повреждение}
      - id: stress
        label: {en: the stress, uk: напруження, ru: напряжение}
  curve_variation:
    symbol: V_C
    label: {en: Variation of the parameter, uk: Варіація параметра кривої, ru: Вариация параметра кривой}
    range: "[0, 1]"
    default: 0.15
  k_variation:
    symbol: V_k
    label: {en: Variation of the coefficient, uk: Варіація коефіцієнта напружень, ru: Вариация коэфф. напряжений}
    range: "[0, 1]"
    default: 0.1
lines:
  - text:
      en: >-
        The method is Basquin’s fatigue curve `N`·`σ^m` = `C`, with `σ` in GPa, and the linear summing of damage by
        Palmgren and Miner.
      uk: >-
        Використано криву втоми Басквіна `N`·`σ^m` = `C` (`σ` у ГПа) та лінійне підсумовування пошкоджень за
        Пальмгреном і Майнером.
      ru: >-
        Использованы кривая усталости Басквина `N`·`σ^m` = `C` (`σ` в ГПа) и линейное суммирование повреждений по
        Пальмгрену и Майнеру.
  - advice:
      en: >-
        The guide gives no formula here. Ask your teacher whether the stress coefficient multiplies the damage or
        the stress.
      uk: >-
        Посібник не дає тут формули. Уточніть у викладача, що множать на коефіцієнт напружень: пошкодження чи
        напруження.
      ru: >-
        Пособие не даёт здесь формулы. Уточните у преподавателя, что умножают на коэффициент напряжений: повреждение
        или напряжение.
  - name: cycles
    symbol: N
    formula: if(scales.damage, curve / (k * (stress / 1000)^m), curve / (k * stress / 1000)^m)
    label: {en: Cycles to failure, uk: Кількість циклів до руйнування, ru: Число циклов до разрушения}
  - name: run
    symbol: L̄
    formula: cycles / loadings
    unit: km
    label: {en: Mean distance, uk: Середній пробіг, ru: Средний пробег}
  - name: variation
    symbol: V_L
    formula: sqrt(curve_variation^2 + if(scales.damage, k_variation, m * k_variation)^2)
    label:
      en: Its variation, by first-order propagation of errors
      uk: Його коефіцієнт варіації за методом лінеаризації
      ru: Его коэффициент вариации по методу линеаризации
  - name: low
    symbol: L_1
    formula: if(3 * variation < 1, run * (1 - 3 * variation), 0)
    unit: km
    label:
      en: Lower limit by the rule of three sigma
      uk: Нижня межа за правилом трьох сигм
      ru: Нижняя граница по правилу трёх сигм
  - {name: high, symbol: L_2, formula: run * (1 + 3 * variation), unit: km, label: *upper-limit}
  - when: 3 * variation >= 1
    warning:
      en: The scatter is too large for the rule of three sigma, so the limits are only rough.
      uk: Розсіювання завелике для правила трьох сигм, тому межі лише орієнтовні.
      ru: Рассеивание слишком велико для правила трёх сигм, поэтому границы лишь ориентировочные.
  - conclusion:
      en: The mean distance to a fatigue failure is {run}, and the possible distance ranges from {low} to {high}.
      uk: >-
        Середній пробіг до втомного руйнування становить {run}, а можливий пробіг змінюється в межах від {low} до
        {high}.
      ru: >-
        Средний пробег до усталостного разрушения составляет {run}, а возможный пробег меняется в пределах от {low}
        до {high}.
headlines: [run, low, high]
questions:
  - question:
      en: What does a stress higher by 10 % do?
      uk: Що буде, якщо напруження зросте на 10 %?
      ru: Что будет, если напряжение вырастет на 10 %?
    answer:
      en: The distance falls {1.1^m} times, since the stress stands to the power {m}.
      uk: Пробіг зменшиться в {1.1^m} раза, бо напруження входить у степені {m}.
      ru: Пробег уменьшится в {1.1^m} раза, так как напряжение входит в степени {m}.
