# Central Ukrainian National Technical University, "Vehicle reliability" (2019), section 2.6.
# See docs/methods/cntu-self-study.md.
id: cntu-self-study
title:
  en: "CNTU self-study: calculators"
  uk: "Самостійна робота ЦНТУ: калькулятори"
  ru: "Самостоятельная работа ЦНТУ: калькуляторы"
description:
  en: >-
    Central Ukrainian National Technical University. A calculator for each kind of self-study problem in vehicle
    reliability.
  uk: >-
    Центральноукраїнський національний технічний університет. Калькулятор для кожного типу задач самостійної роботи з
    надійності автомобілів.
  ru: >-
    Центральноукраинский национальный технический университет. Калькулятор для каждого типа задач самостоятельной работы
    по надёжности автомобилей.
language: uk
calculators: true
notation: cntu-practicum

# What several problems have in common.
shared:
  - &probability-element
    en: An element’s reliability
    uk: Безвідмовність елемента
    ru: Безотказность элемента
  - &probability-system-works
    en: Probability that the system works
    uk: Імовірність безвідмовної роботи системи
    ru: Вероятность безотказной работы системы
  - &system-works-without
    en: The system works without a failure with probability {system}, and fails with probability {1 - system}.
    uk: Імовірність безвідмовної роботи системи становить {system}, а ймовірність її відмови — {1 - system}.
    ru: Вероятность безотказной работы системы составляет {system}, а вероятность её отказа — {1 - system}.
  - &ask-result-assume
    question:
      en: What does the result {system} assume?
      uk: На якому припущенні ґрунтується результат {system}?
      ru: На каком допущении основан результат {system}?
    answer:
      en: "That the elements fail independently: only then may their probabilities be multiplied."
      uk: "На тому, що елементи відмовляють незалежно: лише тоді їхні ймовірності можна перемножувати."
      ru: "На том, что элементы отказывают независимо: только тогда их вероятности можно перемножать."
  - &operating-time {en: Operating time, uk: Напрацювання, ru: Наработка}
  - &required-probability {en: Required probability, uk: Потрібна ймовірність, ru: Требуемая вероятность}
  - &number-trials {en: Number of trials, uk: Кількість випробувань, ru: Число испытаний}
  - &probability-one-trial
    en: Probability in one trial
    uk: Імовірність в одному випробуванні
    ru: Вероятность в одном испытании
  - &number-events {en: Number of events, uk: Кількість подій, ru: Число событий}
  - &probability-exactly
    en: Probability of exactly `k`
    uk: Імовірність рівно `k` подій
    ru: Вероятность ровно `k` событий
  - &probability {en: Probability, uk: Імовірність, ru: Вероятность}
  - &distribution-number-events
    en: Distribution of the number of events
    uk: Розподіл кількості подій
    ru: Распределение числа событий
  - &probability-most
    en: Probability of at most `k`
    uk: Імовірність не більше ніж `k` подій
    ru: Вероятность не более чем `k` событий
  - &probability-least
    en: Probability of at least `k`
    uk: Імовірність не менше ніж `k` подій
    ru: Вероятность не менее чем `k` событий
  - &expected-number-events
    en: Expected number of events
    uk: Очікувана кількість подій
    ru: Ожидаемое число событий
  - &number-events-exactly
    en: >-
      The number of events is exactly {k} with probability {exactly}, at most {k} with probability {at_most}, and
      at least {k} with probability {at_least}.
    uk: >-
      Кількість подій дорівнює {k} з імовірністю {exactly}, не перевищує {k} з імовірністю {at_most} і становить
      щонайменше {k} з імовірністю {at_least}.
    ru: >-
      Число событий равно {k} с вероятностью {exactly}, не превышает {k} с вероятностью {at_most} и составляет не
      менее {k} с вероятностью {at_least}.
  - &ask-add-up
    question:
      en: Why do {at_most} and {at_least} add up to more than one?
      uk: Чому сума {at_most} і {at_least} більша за одиницю?
      ru: Почему сумма {at_most} и {at_least} больше единицы?
    answer:
      en: Both include the case of exactly {k}, whose probability is {exactly}.
      uk: Обидві охоплюють випадок, коли подій рівно {k}, а його ймовірність дорівнює {exactly}.
      ru: Обе включают случай, когда событий ровно {k}, а его вероятность равна {exactly}.
  - &sample-size {en: Sample size, uk: Обсяг вибірки, ru: Объём выборки}
  - &allowed-defective-share
    en: Allowed defective share
    uk: Допустима частка браку
    ru: Допустимая доля брака
  - &practically-impossible-below
    en: Limit of practical impossibility
    uk: Поріг практичної неможливості
    ru: Порог практической невозможности
  - &event-less-likely
    en: An event less likely than this is taken as impossible.
    uk: Подію з меншою ймовірністю вважають неможливою.
    ru: Событие с меньшей вероятностью считают невозможным.
  - &frequency {en: Frequency, uk: Частота, ru: Частота}
  - &mean {en: Mean, uk: Середнє значення, ru: Среднее значение}
  - &variance {en: Variance, uk: Дисперсія, ru: Дисперсия}
  - &standard-deviation
    en: Standard deviation
    uk: Середнє квадратичне відхилення
    ru: Среднее квадратическое отклонение
  - &mpa {en: MPa², uk: МПа², ru: МПа²}
  - &correlation-function {en: Correlation function, uk: Кореляційна функція, ru: Корреляционная функция}
  - &normalised-deviation {en: Normalised deviation, uk: Нормоване відхилення, ru: Нормированное отклонение}
  - &distribution-function {en: Distribution function, uk: Функція розподілу, ru: Функция распределения}
  - &lower-limit {en: Lower limit, uk: Нижня межа, ru: Нижняя граница}
  - &upper-limit {en: Upper limit, uk: Верхня межа, ru: Верхняя граница}
  - &probability-density {en: Probability density, uk: Щільність імовірності, ru: Плотность вероятности}
  - &find {en: Find, uk: Знайти, ru: Найти}
  - &options-factor
    - {id: factor, label: {en: the safety factor, uk: запас міцності, ru: запас прочности}}
    - {id: risk, label: {en: the breakage, uk: імовірність поломки, ru: вероятность поломки}}
  - &mean-strength {en: Mean strength, uk: Середня границя міцності, ru: Средний предел прочности}
  - &allowed-probability-breakage
    en: Allowed probability of breakage
    uk: Допустима ймовірність поломки
    ru: Допустимая вероятность поломки
  - &chosen-safety-factor
    en: Chosen safety factor
    uk: Призначений запас міцності
    ru: Назначенный запас прочности
  - &quantile-normal-law
    en: Quantile of the normal law
    uk: Квантиль нормального закону
    ru: Квантиль нормального закона
  - &safety-factor {en: Safety factor, uk: Запас міцності, ru: Запас прочности}
  - &probability-breakage {en: Probability of breakage, uk: Імовірність поломки, ru: Вероятность поломки}
  - &keep-probability-breakage
    en: To keep the probability of breakage at {allowed_risk}, the safety factor must be at least {factor}.
    uk: Щоб імовірність поломки не перевищила {allowed_risk}, запас міцності має бути не менше {factor}.
    ru: Чтобы вероятность поломки не превысила {allowed_risk}, запас прочности должен быть не менее {factor}.
  - &safety-factor-parts
    en: With the safety factor {chosen}, {100 * risk} % of the parts are expected to break.
    uk: За запасу міцності {chosen} очікується {100 * risk} % поломок.
    ru: При запасе прочности {chosen} ожидается {100 * risk} % поломок.
  - &safety-factor-margin
    en: >-
      With the safety factor {chosen}, practically no breakage is expected: 0 %, or more exactly under 10⁻⁷ %. The
      margin is {z} standard deviations.
    uk: >-
      За запасу міцності {chosen} очікуваний відсоток поломок практично дорівнює 0 % (менше 10⁻⁷ %), бо резерв
      становить {z} середнього квадратичного відхилення.
    ru: >-
      При запасе прочности {chosen} ожидаемый процент поломок практически равен 0 % (менее 10⁻⁷ %), так как резерв
      составляет {z} среднего квадратического отклонения.
  - &options-confidence
    - {id: confidence, label: {en: the confidence, uk: довірчу ймовірність, ru: доверительную вероятность}}
    - {id: interval, label: {en: the interval, uk: інтервал, ru: интервал}}
    - {id: size, label: &sample-size-2 {en: the sample size, uk: обсяг вибірки, ru: объём выборки}}
  - &confidence {en: Confidence, uk: Довірча ймовірність, ru: Доверительная вероятность}
  - &allowed-deviation {en: Allowed deviation, uk: Допустиме відхилення, ru: Допустимое отклонение}
  - &standard-error {en: Standard error, uk: Стандартна похибка, ru: Стандартная ошибка}
  - &half-width-interval
    en: Half-width of the interval
    uk: Півширина інтервалу
    ru: Полуширина интервала
  - &sample-size-before
    en: Sample size before rounding
    uk: Обсяг вибірки до округлення
    ru: Объём выборки до округления
  - &sample-size-needed
    en: Sample size needed
    uk: Потрібний обсяг вибірки
    ru: Необходимый объём выборки
  - &questions-mean
    - question: {en: "What does `z` = {z} mean?", uk: "Що означає `z` = {z}?", ru: "Что означает `z` = {z}?"}
      answer:
        en: >-
          It is the distance from the estimate to the limit, in standard errors. The larger it is, the higher the
          confidence.
        uk: Це відстань від оцінки до межі в стандартних похибках. Що вона більша, то вища довірча ймовірність.
        ru: >-
          Это расстояние от оценки до границы в стандартных ошибках. Чем оно больше, тем выше доверительная
          вероятность.
    - &ask-many-more
      question:
        en: How many more trials halve the interval?
        uk: У скільки разів більше дослідів потрібно, щоб удвічі звузити інтервал?
        ru: Во сколько раз больше опытов нужно, чтобы вдвое сузить интервал?
      answer:
        en: Four times as many, since the error falls as the root of their number.
        uk: Учетверо, бо похибка спадає як корінь із кількості дослідів.
        ru: Вчетверо, так как ошибка убывает как корень из числа опытов.
  - &probability-failure {en: Probability of failure, uk: Імовірність відмови, ru: Вероятность отказа}
  - &probability-no-failure
    en: Probability of no failure
    uk: Імовірність безвідмовної роботи
    ru: Вероятность безотказной работы
  - &mean-time-failure
    en: Mean time to failure
    uk: Середнє напрацювання до відмови
    ru: Средняя наработка до отказа
  - &failure-density {en: Failure density, uk: Частота відмов, ru: Частота отказов}
  - &failure-rate {en: Failure rate, uk: Інтенсивність відмов, ru: Интенсивность отказов}
  - &probabilities-no-failure
    en: Probabilities of no failure and of failure
    uk: Імовірності безвідмовної роботи та відмови
    ru: Вероятности безотказной работы и отказа
  - &failure-density-against
    en: Failure density against time
    uk: Залежність частоти відмов від напрацювання
    ru: Зависимость частоты отказов от наработки
  - &total-probability {en: Total probability, uk: Повна ймовірність, ru: Полная вероятность}
  - &road {en: Road, uk: Дорога, ru: Дорога}
  - &options-field
    - id: field
      label: {en: "field, average", uk: польова середня, ru: полевая средняя}
      sets: {a1: 0, a2: 1, alpha1: 0, alpha2: 0.111, beta: 0.14, sigma: 0.05}
    - id: field_poor
      label: {en: "field, poor", uk: польова погана, ru: полевая плохая}
      sets: {a1: 0, a2: 1, alpha1: 0, alpha2: 0.014, beta: 0.025, sigma: 0.1}
    - id: cobbles_poor
      label: {en: "cobbles, poor", uk: брукова погана, ru: булыжная плохая}
      sets: {a1: 0.85, a2: 0.15, alpha1: 0.5, alpha2: 0.2, beta: 2, sigma: 0.033}
    - id: cobbles_fair
      label: {en: "cobbles, fair", uk: брукова задовільна, ru: булыжная удовлетворительная}
      sets: {a1: 1, a2: 0, alpha1: 0.45, alpha2: 0, beta: 0, sigma: 0.023}
    - id: cobbles
      label: {en: "cobbles, average", uk: брукова середня, ru: булыжная средняя}
      sets: {a1: 0, a2: 1, alpha1: 0, alpha2: 0.32, beta: 0.64, sigma: 0.0135}
    - id: asphalt
      label: {en: asphalt, uk: асфальтова, ru: асфальтовая}
      sets: {a1: 0.85, a2: 0.15, alpha1: 0.2, alpha2: 0.05, beta: 0.6, sigma: 0.008}
    - id: concrete
      label: {en: concrete, uk: цементобетонна, ru: цементобетонная}
      sets: {a1: 1, a2: 0, alpha1: 0.15, alpha2: 0, beta: 0, sigma: 0.0045}
  - &weight-first-term {en: Weight of the first term, uk: Вага першого доданка, ru: Вес первого слагаемого}
  - &weight-second-term {en: Weight of the second term, uk: Вага другого доданка, ru: Вес второго слагаемого}
  - &decay-first-term
    en: Decay of the first term
    uk: Згасання першого доданка
    ru: Затухание первого слагаемого
  - &decay-second-term
    en: Decay of the second term
    uk: Згасання другого доданка
    ru: Затухание второго слагаемого
  - &wave-number {en: Wave number, uk: Хвильове число, ru: Волновое число}
  - &height-unevenness
    en: RMS height of the unevenness
    uk: Сер. квадр. висота нерівностей
    ru: Ср. квадр. высота неровностей
  - &speed {en: Speed, uk: Швидкість, ru: Скорость}
  - &frequency-worked-lines
    en: Frequency of the example
    uk: Частота для розрахунку
    ru: Частота для расчёта
  - &lowest-frequency {en: Lowest frequency, uk: Найменша частота, ru: Наименьшая частота}
  - &highest-frequency {en: Highest frequency, uk: Найбільша частота, ru: Наибольшая частота}
  - &highest-frequency-must
    en: The highest frequency must exceed the lowest, {low}.
    uk: Найбільша частота має перевищувати найменшу ({low}).
    ru: Наибольшая частота должна превышать наименьшую ({low}).
  - &two-weights-must
    en: The two weights must add up to one.
    uk: Сума двох ваг має дорівнювати одиниці.
    ru: Сумма двух весов должна равняться единице.
  - &term-has-weight
    en: "A term that has a weight must decay: give a positive value."
    uk: "Доданок із ненульовою вагою має згасати: задайте додатне значення."
    ru: "Слагаемое с ненулевым весом должно затухать: задайте положительное значение."
  - &m {en: m², uk: м², ru: м²}
  - &angular-frequency {en: Angular frequency, uk: Колова частота, ru: Круговая частота}
  - &part-first-term {en: From the first term, uk: Внесок першого доданка, ru: Вклад первого слагаемого}
  - &part-second-term {en: From the second term, uk: Внесок другого доданка, ru: Вклад второго слагаемого}
  - &m-s {en: m²·s, uk: м²·с, ru: м²·с}
  - &spectral-density-road
    en: Spectral density of the road
    uk: Спектральна щільність мікропрофілю
    ru: Спектральная плотность микропрофиля

steps:
  - include: structure.yaml
  - include: standby.yaml
  - include: weakest.yaml
  - include: five-cases.yaml
  - include: parallel-life.yaml
  - include: availability.yaml
  - include: four-units.yaml
  - include: bernoulli.yaml
  - include: acceptance.yaml
  - include: grouping.yaml
  - include: process.yaml
  - include: gross-error.yaml
  - include: influence.yaml
  - include: regression.yaml
  - include: poisson.yaml
  - include: dice.yaml
  - include: normal.yaml
  - include: weibull.yaml
  - include: safety.yaml
  - include: springs.yaml
  - include: mean-interval.yaml
  - include: proportion.yaml
  - include: zero-failure.yaml
  - include: sample-size.yaml
  - include: strength.yaml
  - include: press-fit.yaml
  - include: fatigue.yaml
  - include: trial.yaml
  - include: exponential.yaml
  - include: hazard.yaml
  - include: composition.yaml
  - include: competing.yaml
  - include: overhaul-life.yaml
  - include: wear.yaml
  - include: planned.yaml
  - include: spares.yaml
  - include: total.yaml
  - include: defects.yaml
  - include: diagnosis.yaml
  - include: road.yaml
  - include: suspension.yaml

report:
  kind: {en: Self-study work, uk: Самостійна робота, ru: Самостоятельная работа}
  topic: {en: Problems in reliability, uk: Розв’язання задач із надійності, ru: Решение задач по надёжности}
  discipline: {en: Vehicle reliability, uk: Надійність автомобілів, ru: Надёжность автомобилей}
  university:
    en: Central Ukrainian National Technical University
    uk: Центральноукраїнський національний технічний університет
    ru: Центральноукраинский национальный технический университет
  parts:
    - title: {en: Block diagrams, uk: Структурні схеми надійності, ru: Структурные схемы надёжности}
      steps:
        - structure
        - standby
        - weakest
        - five_cases
        - parallel_life
        - availability
        - four_units
    - title: {en: Sampling inspection, uk: Вибірковий контроль якості, ru: Выборочный контроль качества}
      steps:
        - bernoulli
        - acceptance
    - title:
        en: Processing of observations
        uk: Статистична обробка спостережень
        ru: Статистическая обработка наблюдений
      steps:
        - grouping
        - process
        - gross_error
        - influence
        - regression
    - title: {en: Laws of distribution, uk: Закони розподілу, ru: Законы распределения}
      steps:
        - poisson
        - dice
        - normal
        - weibull
        - safety
        - springs
    - title:
        en: Estimates from a limited number of trials
        uk: Оцінки за обмеженою кількістю випробувань
        ru: Оценки по ограниченному числу испытаний
      steps:
        - mean_interval
        - proportion
        - zero_failure
        - sample_size
    - title:
        en: Design with scattered parameters
        uk: Розрахунок з урахуванням розсіювання параметрів
        ru: Расчёт с учётом рассеивания параметров
      steps:
        - strength
        - press_fit
        - fatigue
    - title: {en: Reliability indicators, uk: Показники надійності, ru: Показатели надёжности}
      steps:
        - trial
        - exponential
        - hazard
        - composition
        - competing
        - overhaul_life
        - wear
        - planned
        - spares
    - title: {en: Technical diagnosis, uk: Технічна діагностика, ru: Техническая диагностика}
      steps:
        - total
        - defects
        - diagnosis
    - title:
        en: Statistical dynamics of a vehicle
        uk: Статистична динаміка автомобіля
        ru: Статистическая динамика автомобиля
      steps:
        - road
        - suspension
  sources:
    - >-
      Надійність автомобілів: навчально-методичний комплекс / упоряд. Є.К. Солових, С.О. Магопець, С.Є. Катеринич, В.О.
      Дубовик, А.Є. Солових. – Кропивницький: РВЛ ЦНТУ, 2019.
