id: stress
kind: sheet
name: {en: Stress, uk: Напруження, ru: Напряжение}
title:
  en: Stress under a simple load
  uk: Напруження за простих видів деформації
  ru: Напряжение при простых видах деформации
keywords:
  en: tension compression shear bending torsion section modulus
  uk: розтяг стиск зсув зріз згин кручення момент опору
  ru: растяжение сжатие сдвиг срез изгиб кручение момент сопротивления
purpose:
  en: >-
    A stress is a load over the measure of the section that bears it: a force over an area, or a moment over a
    section modulus.
  uk: >-
    Напруження — це навантаження, віднесене до перерізу, який його сприймає: сила до площі або момент до моменту
    опору.
  ru: >-
    Напряжение — это нагрузка, отнесённая к воспринимающему её сечению: сила к площади или момент к моменту
    сопротивления.
help:
  en: >-
    Tension and bending give a normal stress, and shear and torsion a shear stress. A newton on a square millimetre
    is one megapascal, and a moment in N·m is multiplied by 1000 to be in N·mm.


    A solid round shaft has the section modulus πd³/32 in bending and πd³/16 in torsion.
  uk: >-
    Розтяг і згин дають нормальне напруження, а зсув і кручення — дотичне. Ньютон на квадратний міліметр дорівнює
    мегапаскалю; момент у Н·м множать на 1000, щоб перевести в Н·мм.


    Момент опору суцільного круглого вала дорівнює πd³/32 за згину і πd³/16 за кручення.
  ru: >-
    Растяжение и изгиб дают нормальное напряжение, а сдвиг и кручение — касательное. Ньютон на квадратный миллиметр
    равен мегапаскалю; момент в Н·м умножают на 1000, чтобы перевести в Н·мм.


    Момент сопротивления сплошного круглого вала равен πd³/32 при изгибе и πd³/16 при кручении.
inputs:
  load:
    label: {en: Kind of deformation, uk: Вид деформації, ru: Вид деформации}
    choices:
      - id: tension
        label: {en: tension or compression, uk: розтяг (стиск), ru: растяжение (сжатие)}
      - id: shear
        label: {en: shear, uk: зсув (зріз), ru: сдвиг (срез)}
      - id: bending
        label: {en: bending, uk: згин, ru: изгиб}
      - id: torsion
        label: {en: torsion, uk: кручення, ru: кручение}
  axial:
    symbol: P_x
    label: {en: Axial force, uk: Осьова сила, ru: Осевая сила}
    unit: N
    range: (0, inf)
    when: load.tension
    default: 20000
  area:
    symbol: F
    label: {en: Area of the section, uk: Площа перерізу, ru: Площадь сечения}
    unit: &square-mm {en: mm², uk: мм², ru: мм²}
    range: (0, inf)
    when: load.tension
    default: 200
  transverse:
    symbol: P_S
    label: {en: Transverse force, uk: Поперечна сила, ru: Поперечная сила}
    unit: N
    range: (0, inf)
    when: load.shear
    default: 12000
  shear_area:
    symbol: F_S
    label: {en: Area in shear, uk: Площа зрізу, ru: Площадь среза}
    unit: *square-mm
    range: (0, inf)
    when: load.shear
    default: 200
  bending:
    symbol: M_X
    label: {en: Bending moment, uk: Згинальний момент, ru: Изгибающий момент}
    unit: &newton-metre {en: N·m, uk: Н·м, ru: Н·м}
    range: (0, inf)
    when: load.bending
    default: 300
  modulus:
    symbol: W_X
    label: {en: Section modulus, uk: Осьовий момент опору, ru: Осевой момент сопротивления}
    unit: &cubic-mm {en: mm³, uk: мм³, ru: мм³}
    range: (0, inf)
    when: load.bending
    default: 2650
  torque:
    symbol: M_P
    label: {en: Torque, uk: Крутний момент, ru: Крутящий момент}
    unit: *newton-metre
    range: (0, inf)
    when: load.torsion
    default: 300
  polar_modulus:
    symbol: W_P
    label: {en: Polar section modulus, uk: Полярний момент опору, ru: Полярный момент сопротивления}
    unit: *cubic-mm
    range: (0, inf)
    when: load.torsion
    default: 5300
lines:
  - name: stress
    when: load.tension
    symbol: {en: σ, uk: σ_н, ru: σ_н}
    formula: axial / area
    unit: MPa
    label: &normal-stress {en: Normal stress, uk: Нормальне напруження, ru: Нормальное напряжение}
  - name: stress
    when: load.shear
    symbol: {en: τ, uk: τ_н, ru: τ_н}
    formula: transverse / shear_area
    unit: MPa
    label: &shear-stress {en: Shear stress, uk: Дотичне напруження, ru: Касательное напряжение}
  - name: stress
    when: load.bending
    symbol: {en: σ, uk: σ_н, ru: σ_н}
    formula: 1000 * bending / modulus
    unit: MPa
    label: *normal-stress
  - name: stress
    when: load.torsion
    symbol: {en: τ, uk: τ_н, ru: τ_н}
    formula: 1000 * torque / polar_modulus
    unit: MPa
    label: *shear-stress
  - when: load.torsion
    note:
      en: The lectures’ table writes σ for torsion, though this stress is a shear stress.
      uk: У таблиці лекцій для кручення записано σ, хоча це напруження дотичне.
      ru: В таблице лекций для кручения записано σ, хотя это напряжение касательное.
  - when: load.tension or load.bending
    conclusion:
      en: The normal stress in the section is {stress}.
      uk: Нормальне напруження в перерізі становить {stress}.
      ru: Нормальное напряжение в сечении составляет {stress}.
  - when: load.shear or load.torsion
    conclusion:
      en: The shear stress in the section is {stress}.
      uk: Дотичне напруження в перерізі становить {stress}.
      ru: Касательное напряжение в сечении составляет {stress}.
headlines: [stress]
questions:
  - question:
      en: Is the part safe if {stress} is below the elastic limit?
      uk: Чи безпечне напруження {stress}, якщо воно нижче за границю пружності?
      ru: Безопасно ли напряжение {stress}, если оно ниже предела упругости?
    answer:
      en: Under a steady load, yes. A load that is repeated many times can still break it by fatigue.
      uk: >-
        За сталого навантаження — так. Багаторазово повторюване навантаження все одно може зруйнувати деталь через
        утому.
      ru: >-
        При постоянной нагрузке — да. Многократно повторяющаяся нагрузка всё равно может разрушить деталь от
        усталости.
