# Formulas 5.9, 5.12, 5.13 and 5.15, and table 5.1, on example 3 of section 2.5.2.
id: wear
kind: sheet
name: {en: Wear life, uk: Знос і ресурс, ru: Износ и ресурс}
title:
  en: Life by wear, and the class of wear resistance
  uk: Ресурс за критерієм зношування та клас зносостійкості
  ru: Ресурс по критерию изнашивания и класс износостойкости
keywords:
  en: wear rate intensity confidence interval class of wear resistance
  uk: швидкість інтенсивність зношування довірчий інтервал клас зносостійкості
  ru: скорость интенсивность изнашивания доверительный интервал класс износостойкости
purpose:
  en: >-
    A part lasts until its wear reaches the limit, and the wear rate scatters normally. The wear per unit of sliding
    path puts the joint in a class of wear resistance.
  uk: >-
    Деталь працює, доки знос не досягне граничного, а швидкість зношування розсіюється нормально. Знос на одиницю
    шляху тертя визначає клас зносостійкості сполучення.
  ru: >-
    Деталь работает, пока износ не достигнет предельного, а скорость изнашивания рассеивается нормально. Износ на
    единицу пути трения определяет класс износостойкости сопряжения.
help:
  en: >-
    Wear grows as time to the power α, which is 1 for abrasion and 1.1 to 1.5 in general. The life that is reached
    with a given probability follows from the upper limit of the rate.


    Each class of wear resistance spans one power of ten of the intensity, from 10⁻¹³ for class 0 to 10⁻³. The
    intensity is found only for wear at a constant rate.
  uk: >-
    Знос зростає як напрацювання в степені α: для абразивного зношування це 1, у загальному випадку 1,1–1,5. Ресурс
    за заданої ймовірності визначає верхня межа швидкості.


    Кожен клас зносостійкості охоплює один порядок інтенсивності, від 10⁻¹³ для класу 0 до 10⁻³. Інтенсивність
    визначається лише за сталої швидкості зношування.
  ru: >-
    Износ растёт как наработка в степени α: для абразивного изнашивания это 1, в общем случае 1,1–1,5. Ресурс при
    заданной вероятности определяет верхняя граница скорости.


    Каждый класс износостойкости охватывает один порядок интенсивности, от 10⁻¹³ для класса 0 до 10⁻³. Интенсивность
    определяется только при постоянной скорости изнашивания.
inputs:
  rate:
    symbol: ā
    label: {en: Mean wear rate, uk: Середня швидкість зношування, ru: Средняя скорость изнашивания}
    unit: um/h
    range: (0, inf)
    default: 0.02
  rate_sd:
    symbol: σ_a
    label: {en: Its standard deviation, uk: Її сер. квадр. відхилення, ru: Её ср. квадр. отклонение}
    unit: um/h
    range: "[0, inf)"
    default: 0.00277
  limit:
    symbol: {en: "I_[lim]", uk: "I_[гр]", ru: "I_[пр]"}
    label: {en: Limit wear, uk: Граничний знос, ru: Предельный износ}
    unit: um
    range: (0, inf)
    default: 10
  beta: {symbol: β, label: *required-probability, range: "(0.5, 1)", default: 0.8}
  power:
    symbol: α
    label: {en: Exponent of the wear curve, uk: Показник степеня кривої зносу, ru: Показатель степени кривой износа}
    range: "[0.1, 10]"
    default: 1
  speed:
    symbol: V
    label: {en: Sliding speed, uk: Швидкість ковзання, ru: Скорость скольжения}
    unit: m/s
    range: (0, inf)
    when: power = 1
    default: 2
lines:
  - {name: quantile, symbol: U_β, formula: normal_quantile(beta), label: *quantile-normal-law}
  - name: rate_low
    symbol: a_1
    formula: rate - quantile * rate_sd
    unit: um/h
    label:
      en: Lower limit of the wear rate
      uk: Нижня межа швидкості зношування
      ru: Нижняя граница скорости изнашивания
  - name: rate_high
    symbol: a_2
    formula: rate + quantile * rate_sd
    unit: um/h
    label:
      en: Upper limit of the wear rate
      uk: Верхня межа швидкості зношування
      ru: Верхняя граница скорости изнашивания
  - when: rate_low < 0
    warning:
      en: "The lower limit is negative: the scatter is too large for the normal law."
      uk: "Нижня межа від’ємна: розсіювання завелике для нормального закону."
      ru: "Нижняя граница отрицательна: рассеивание слишком велико для нормального закона."
  - note:
      en: >-
        Each limit alone holds with probability {beta}, so the rate lies between them with probability {2 * beta -
        1}.
      uk: >-
        Кожна межа окремо виконується з імовірністю {beta}, тож між ними швидкість лежить з імовірністю {2 * beta -
        1}.
      ru: >-
        Каждая граница в отдельности выполняется с вероятностью {beta}, поэтому между ними скорость лежит с
        вероятностью {2 * beta - 1}.
  - name: mean_life
    symbol: T
    formula: if(power = 1, limit / rate, (limit / rate)^(1 / power))
    unit: h
    label: {en: Mean life, uk: Середній ресурс, ru: Средний ресурс}
  - name: life
    symbol: T(β)
    formula: if(power = 1, limit / rate_high, (limit / rate_high)^(1 / power))
    unit: h
    label:
      en: Life at the given probability
      uk: Ресурс за заданої ймовірності
      ru: Ресурс при заданной вероятности
  - conclusion:
      en: >-
        The wear rate lies between {rate_low.value} and {rate_high}. The mean life is {mean_life}, and with
        probability {beta} the part lasts at least {life}.
      uk: >-
        Швидкість зношування лежить у межах від {rate_low.value} до {rate_high}. Середній ресурс становить
        {mean_life}, а з імовірністю {beta} деталь відпрацює щонайменше {life}.
      ru: >-
        Скорость изнашивания лежит в пределах от {rate_low.value} до {rate_high}. Средний ресурс составляет
        {mean_life}, а с вероятностью {beta} деталь отработает не менее {life}.
  - when: power = 1
    lines:
      - name: intensity
        symbol: j
        formula: rate / (3600 * 10^6 * speed)
        label:
          en: Wear intensity, with the speed in µm/h
          uk: Інтенсивність зношування (швидкість ковзання переведено в мкм/год)
          ru: Интенсивность изнашивания (скорость скольжения переведена в мкм/ч)
      - name: class
        when: intensity >= 1e-13 and intensity < 1e-3
        symbol: K
        formula: floor(lg(intensity)) + 13
        label:
          en: Class of wear resistance by table 5.1
          uk: Клас зносостійкості за таблицею 5.1
          ru: Класс износостойкости по таблице 5.1
      - when: intensity < 1e-13 or intensity >= 1e-3
        warning:
          en: >-
            The intensity {intensity} lies outside the classes of table 5.1. Check the units of the rate and the
            speed.
          uk: Інтенсивність {intensity} лежить поза класами таблиці 5.1. Перевірте одиниці обох швидкостей.
          ru: Интенсивность {intensity} лежит вне классов таблицы 5.1. Проверьте единицы обеих скоростей.
      - when: class <= 2
        conclusion:
          en: The joint is in class {class} of wear resistance, with elastic contact.
          uk: Сполучення належить до класу зносостійкості {class}; вид фрикційного контакту — пружний.
          ru: Сопряжение относится к классу износостойкости {class}; вид фрикционного контакта — упругий.
      - when: class = 3 or class = 4
        conclusion:
          en: The joint is in class {class} of wear resistance, with elastic-plastic contact.
          uk: Сполучення належить до класу зносостійкості {class}; вид фрикційного контакту — пружно-пластичний.
          ru: Сопряжение относится к классу износостойкости {class}; вид фрикционного контакта — упругопластический.
      - when: class >= 5 and class <= 7
        conclusion:
          en: The joint is in class {class} of wear resistance, with plastic contact.
          uk: Сполучення належить до класу зносостійкості {class}; вид фрикційного контакту — пластичний.
          ru: Сопряжение относится к классу износостойкости {class}; вид фрикционного контакта — пластический.
      - when: class >= 8
        conclusion:
          en: The joint is in class {class} of wear resistance, with microcutting.
          uk: Сполучення належить до класу зносостійкості {class}; вид фрикційного контакту — мікрорізання.
          ru: Сопряжение относится к классу износостойкости {class}; вид фрикционного контакта — микрорезание.
headlines: [mean_life, life, class]
questions:
  - question:
      en: Why does {life} follow from the upper limit of the rate?
      uk: Чому ресурс {life} визначає саме верхня межа швидкості?
      ru: Почему ресурс {life} определяет именно верхняя граница скорости?
    answer:
      en: The share {beta} of the parts wear more slowly than that, and so last longer.
      uk: Частка деталей {beta} зношується повільніше, а отже, служить довше.
      ru: Доля деталей {beta} изнашивается медленнее, а значит, служит дольше.
