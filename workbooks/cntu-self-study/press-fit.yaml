# Problems 78 and 79.
id: press_fit
kind: sheet
name: {en: Press fit, uk: Натяг, ru: Натяг}
title:
  en: Probable interference of a press fit
  uk: Імовірнісні натяги пресового сполучення
  ru: Вероятностные натяги прессового соединения
keywords:
  en: tolerance hole shaft interference 78 79
  uk: посадка допуск отвір вал 78 79
  ru: посадка допуск отверстие вал 78 79
purpose:
  en: >-
    A hole and a shaft are seldom both at their extreme sizes. The interference to design for therefore lies in
    narrower limits than the drawing gives.
  uk: >-
    Отвір і вал рідко одночасно мають граничні розміри. Тому розрахункові натяги лежать у вужчих межах, ніж випливає
    з креслення.
  ru: >-
    Отверстие и вал редко одновременно имеют предельные размеры. Поэтому расчётные натяги лежат в более узких
    пределах, чем следует из чертежа.
help:
  en: >-
    Each size is taken as normal, centred in its tolerance, with the tolerance equal to six standard deviations. The
    variances of the two add up.


    The probable limits leave the practically impossible share outside, half on each side.


    Self-study problems of the guide: 78, 79.
  uk: >-
    Кожен розмір вважають нормально розподіленим із центром посередині допуску, а допуск — рівним шести середнім
    квадратичним відхиленням. Дисперсії двох розмірів додаються.


    За розрахунковими межами лишається практично неможлива частка сполучень, по половині з кожного боку.


    Задачі для самостійної роботи з посібника: 78, 79.
  ru: >-
    Каждый размер считают нормально распределённым с центром в середине допуска, а допуск — равным шести средним
    квадратическим отклонениям. Дисперсии двух размеров складываются.


    За расчётными границами остаётся практически невозможная доля соединений, по половине с каждой стороны.


    Задачи для самостоятельной работы из пособия: 78, 79.
inputs:
  hole_low:
    symbol: EI
    label: {en: "Hole: lower deviation", uk: "Отвір: нижнє відхилення", ru: "Отверстие: нижнее отклонение"}
    unit: mm
    default: 0
  hole_high:
    symbol: ES
    label: {en: "Hole: upper deviation", uk: "Отвір: верхнє відхилення", ru: "Отверстие: верхнее отклонение"}
    unit: mm
    default: 0.03
  shaft_low:
    symbol: ei
    label: {en: "Shaft: lower deviation", uk: "Вал: нижнє відхилення", ru: "Вал: нижнее отклонение"}
    unit: mm
    default: 0.045
  shaft_high:
    symbol: es
    label: {en: "Shaft: upper deviation", uk: "Вал: верхнє відхилення", ru: "Вал: верхнее отклонение"}
    unit: mm
    default: 0.06
  alpha:
    symbol: α
    label: *practically-impossible-below
    range: (0, 1)
    hint: *event-less-likely
    default: 0.001
    answer:
      en: >-
        The interference lies between {low} and {high} if an event with a probability below {alpha} is taken as
        impossible. The drawing’s least interference is {least}.
      uk: >-
        Розрахунковий натяг лежить у межах від {low} до {high}, якщо практично неможливою вважати подію з
        імовірністю менше {alpha}. Найменший натяг за кресленням — {least}.
      ru: >-
        Расчётный натяг лежит в пределах от {low} до {high}, если практически невозможным считать событие с
        вероятностью менее {alpha}. Наименьший натяг по чертежу — {least}.
lines:
  - require: hole_high > hole_low
    blame: hole_high
    otherwise: &upper-deviation-must
      en: The upper deviation must exceed the lower one.
      uk: Верхнє відхилення має бути більшим за нижнє.
      ru: Верхнее отклонение должно быть больше нижнего.
  - {require: shaft_high > shaft_low, blame: shaft_high, otherwise: *upper-deviation-must}
  - name: least
    symbol: N_{min}
    formula: shaft_low - hole_high
    unit: mm
    label:
      en: Least interference by the drawing
      uk: Найменший натяг за кресленням
      ru: Наименьший натяг по чертежу
  - name: greatest
    symbol: N_{max}
    formula: shaft_high - hole_low
    unit: mm
    label:
      en: Greatest interference by the drawing
      uk: Найбільший натяг за кресленням
      ru: Наибольший натяг по чертежу
  - name: mean
    symbol: N̄
    formula: (least + greatest) / 2
    unit: mm
    label: {en: Mean interference, uk: Середній натяг, ru: Средний натяг}
  - name: sd
    symbol: σ
    formula: sqrt((hole_high - hole_low)^2 + (shaft_high - shaft_low)^2) / 6
    unit: mm
    label: *standard-deviation
  - {name: z, symbol: z, formula: normal_quantile(1 - alpha / 2), label: *quantile-normal-law}
  - name: low
    symbol: N_1
    formula: mean - z * sd
    unit: mm
    label: {en: Least probable interference, uk: Найменший розрахунковий натяг, ru: Наименьший расчётный натяг}
  - name: high
    symbol: N_2
    formula: mean + z * sd
    unit: mm
    label: {en: Greatest probable interference, uk: Найбільший розрахунковий натяг, ru: Наибольший расчётный натяг}
  - name: gain
    when: least > 0
    symbol: k
    formula: low / least
    label:
      en: Ratio of the least interferences
      uk: Відношення найменших натягів
      ru: Отношение наименьших натягов
  - when: low <= 0
    warning:
      en: "The least probable interference is not positive: some joints will have a clearance."
      uk: "Найменший розрахунковий натяг не додатний: частина сполучень матиме зазор."
      ru: "Наименьший расчётный натяг не положителен: часть соединений будет иметь зазор."
  - conclusion:
      en: >-
        The interference practically lies between {low} and {high}, while the drawing allows {least} to {greatest}.
      uk: Натяг практично лежить у межах від {low} до {high}, тоді як креслення допускає від {least} до {greatest}.
      ru: >-
        Натяг практически лежит в пределах от {low} до {high}, тогда как чертёж допускает от {least} до {greatest}.
headlines: [low, high]
questions:
  - question:
      en: What is gained by designing for {low}?
      uk: Що дає розрахунок на натяг {low}?
      ru: Что даёт расчёт на натяг {low}?
    answer:
      en: >-
        The least interference fixes the load that the joint can carry, so a larger one allows more load or wider
        tolerances.
      uk: >-
        Найменший натяг визначає несну здатність сполучення, тож більше його значення дозволяє підвищити
        навантаження або розширити допуски.
      ru: >-
        Наименьший натяг определяет несущую способность соединения, поэтому большее его значение позволяет повысить
        нагрузку или расширить допуски.
  - question:
      en: What share of joints has less than {low}?
      uk: Яка частка сполучень має натяг, менший за {low}?
      ru: Какая доля соединений имеет натяг меньше {low}?
    answer:
      en: "{alpha / 2}, half of the practically impossible share."
      uk: "{alpha / 2}, тобто половина практично неможливої частки."
      ru: "{alpha / 2}, то есть половина практически невозможной доли."
