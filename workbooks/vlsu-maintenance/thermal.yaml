id: thermal
kind: sheet
name: {en: Thermal stress, uk: Нагрівання, ru: Нагрев}
title:
  en: Thermal stress in a restrained part
  uk: Теплове напруження в закріпленій деталі
  ru: Тепловое напряжение в закреплённой детали
keywords:
  en: heating expansion elongation modulus of elasticity
  uk: нагрівання лінійне розширення видовження модуль пружності
  ru: нагрев линейное расширение удлинение модуль упругости
purpose:
  en: >-
    A free part lengthens as it is heated. If it is held at both ends, that elongation turns into a compressive
    stress.
  uk: >-
    Вільна деталь під час нагрівання видовжується. Якщо її закріплено з обох кінців, це видовження перетворюється на
    напруження стиску.
  ru: >-
    Свободная деталь при нагреве удлиняется. Если она закреплена с обоих концов, это удлинение превращается в
    напряжение сжатия.
help:
  en: >-
    Holding the part is the same as letting it lengthen and then pressing it back. The strain does not depend on the
    length, and so neither does the stress.


    The formula holds while the supports are rigid and the material stays elastic.
  uk: >-
    Закріпити деталь — те саме, що дати їй видовжитися, а потім стиснути до початкової довжини. Відносна деформація
    від довжини не залежить, тому не залежить і напруження.


    Формула справедлива, поки опори жорсткі, а матеріал пружний.
  ru: >-
    Закрепить деталь — то же, что дать ей удлиниться, а затем сжать до исходной длины. Относительная деформация от
    длины не зависит, поэтому не зависит и напряжение.


    Формула справедлива, пока опоры жёсткие, а материал упругий.
inputs:
  expansion:
    symbol: {en: k_T, uk: k_т, ru: k_т}
    label: {en: Coefficient of expansion, uk: Коеф. лінійного розширення, ru: Коэфф. линейного расширения}
    unit: 1/°C
    range: (0, 0.001)
    default: 0.000012
  heating:
    symbol: ΔT
    label: {en: Rise in temperature, uk: Перепад температур, ru: Перепад температур}
    unit: °C
    range: (0, inf)
    default: 80
  length:
    symbol: l
    label: {en: Initial length, uk: Початкова довжина, ru: Первоначальная длина}
    unit: mm
    range: (0, inf)
    default: 200
  modulus:
    symbol: E
    label: {en: Modulus of elasticity, uk: Модуль пружності, ru: Модуль упругости}
    unit: MPa
    range: (0, inf)
    default: 200000
lines:
  - name: elongation
    symbol: {en: Δl_T, uk: Δl_т, ru: Δl_т}
    formula: expansion * heating * length
    unit: mm
    label: {en: Elongation of the free part, uk: Видовження вільної деталі, ru: Удлинение свободной детали}
  - name: stress
    symbol: {en: σ, uk: σ_н, ru: σ_н}
    formula: expansion * modulus * heating
    unit: MPa
    label:
      en: Stress in the restrained part
      uk: Напруження в закріпленій деталі
      ru: Напряжение в закреплённой детали
  - conclusion:
      en: >-
        Heated by {heating}, the free part lengthens by {elongation}, and the restrained one is compressed with a
        stress of {stress}.
      uk: >-
        У разі нагрівання на {heating} вільна деталь видовжується на {elongation}, а в закріпленій виникає
        напруження стиску {stress}.
      ru: >-
        При нагреве на {heating} свободная деталь удлиняется на {elongation}, а в закреплённой возникает напряжение
        сжатия {stress}.
headlines: [elongation, stress]
questions:
  - question:
      en: Would a thicker part have less than {stress}?
      uk: Чи буде напруження в товщій деталі меншим за {stress}?
      ru: Будет ли напряжение в более толстой детали меньше {stress}?
    answer:
      en: "No: the force grows with the section. A gap of {elongation} would remove the stress."
      uk: Ні, бо сила зростає разом із перерізом. Напруження усунув би зазор {elongation}.
      ru: Нет, так как сила растёт вместе с сечением. Напряжение устранил бы зазор {elongation}.
