# Vladimir State University, lectures on the reliability of vehicles in service. They have no worked examples, so the
# figures here are only illustrations. See docs/methods/vlsu-maintenance.md.
id: vlsu-maintenance
title:
  en: "VlSU maintenance: calculators"
  uk: "Технічна експлуатація ВлДУ: калькулятори"
  ru: "Техническая эксплуатация ВлГУ: калькуляторы"
description:
  en: Vladimir State University. The flow of failures, wear limits, service intervals and diagnostic parameters.
  uk: Володимирський державний університет. Потік відмов, межі зносу, періодичність ТО та діагностичні параметри.
  ru: >-
    Владимирский государственный университет. Поток отказов, пределы износа, периодичность ТО и диагностические
    параметры.
language: ru
calculators: true
notation: vlsu

# What several problems have in common.
shared:
  - &measured-wear {en: Measured wear, uk: Виміряний знос, ru: Измеренный износ}
  - &wear-running {en: Wear in running-in, uk: Знос за припрацювання, ru: Износ за приработку}
  - &wear-rate {en: Wear rate, uk: Швидкість зношування, ru: Скорость изнашивания}
  - &wear-against-time
    en: Wear against time
    uk: Залежність зносу від напрацювання
    ru: Зависимость износа от наработки
  - &coefficient-variation {en: Coefficient of variation, uk: Коефіцієнт варіації, ru: Коэффициент вариации}
  - &required-probability {en: Required probability, uk: Допустима ймовірність, ru: Допустимая вероятность}
  - &0-90-0
    en: 0.90 to 0.98 is usual for what affects safety, and 0.85 to 0.90 for the rest.
    uk: Для вузлів, що впливають на безпеку, зазвичай беруть 0,90–0,98, для решти — 0,85–0,90.
    ru: Для узлов, влияющих на безопасность, обычно берут 0,90–0,98, для остальных — 0,85–0,90.
  - &standard-deviation
    en: Standard deviation
    uk: Середнє квадратичне відхилення
    ru: Среднее квадратическое отклонение
  - &quantile-normal-law
    en: Quantile of the normal law
    uk: Квантиль нормального закону
    ru: Квантиль нормального закона
  - &service-interval {en: Service interval, uk: Періодичність ТО, ru: Периодичность ТО}
  - &share-mean-life
    en: Share of the mean life used
    uk: Коефіцієнт використання ресурсу
    ru: Коэффициент использования ресурса
  - &ask-not-service
    question:
      en: Why not service at the mean, {mean}?
      uk: Чому не обслуговувати через середнє напрацювання {mean}?
      ru: Почему не обслуживать через среднюю наработку {mean}?
    answer:
      en: About half the vehicles, or even more, would fail before the service.
      uk: Приблизно половина автомобілів або й більше відмовила б ще до обслуговування.
      ru: Примерно половина автомобилей или даже больше отказала бы ещё до обслуживания.
  - &both-lists-must
    en: Both lists must have the same number of values, and at least three.
    uk: В обох списках має бути однакова кількість значень, щонайменше три.
    ru: В обоих списках должно быть одинаковое число значений, не менее трёх.

steps:
  - include: flow.yaml
  - include: restoration.yaml
  - include: thermal.yaml
  - include: stress.yaml
  - include: wear-rate.yaml
  - include: wear-limits.yaml
  - include: by-reliability.yaml
  - include: by-drift.yaml
  - include: by-cost.yaml
  - include: sensitivity.yaml
  - include: stability.yaml
  - include: information.yaml

report:
  kind: {en: Calculation work, uk: Розрахункова робота, ru: Расчётная работа}
  topic:
    en: Wear limits, service intervals and diagnostic parameters
    uk: Граничний знос, періодичність обслуговування та діагностичні параметри
    ru: Предельный износ, периодичность обслуживания и диагностические параметры
  discipline:
    en: Methods of ensuring the reliability of motor vehicles in service
    uk: Методи забезпечення надійності автотранспортних засобів в умовах експлуатації
    ru: Методы обеспечения надёжности автотранспортных средств в условиях эксплуатации
  university:
    en: Vladimir State University
    uk: Володимирський державний університет
    ru: Владимирский государственный университет имени А.Г. и Н.Г. Столетовых
  department:
    en: Department of Motor Transport
    uk: Кафедра автомобільного транспорту
    ru: Кафедра автомобильного транспорта
  parts:
    - title: {en: Failures of repaired units, uk: Відмови відновлюваних виробів, ru: Отказы восстанавливаемых изделий}
      steps:
        - flow
        - restoration
    - title: {en: Stresses in parts, uk: Напруження в деталях, ru: Напряжения в деталях}
      steps: [thermal, stress]
    - {title: {en: Wear of parts, uk: Зношування деталей, ru: Изнашивание деталей}, steps: [wear_rate, wear_limits]}
    - {title: *service-interval, steps: [by_reliability, by_drift, by_cost]}
    - title:
        en: Qualities of a diagnostic parameter
        uk: Властивості діагностичного параметра
        ru: Свойства диагностического параметра
      steps:
        - sensitivity
        - stability
        - information
  sources:
    - >-
      Баженов Ю.В. Методы обеспечения надежности автотранспортных средств в условиях эксплуатации: конспект лекций. –
      Владимир: ВлГУ.
