id: tltsu-coursework
title: {en: TLTSU coursework, uk: Курсова робота ТДУ, ru: Курсовая работа ТГУ}
description:
  en: Togliatti State University. Reliability of two block diagrams of a vehicle’s electrical systems.
  uk: Тольяттінський державний університет. Надійність двох структурних схем електрообладнання автомобіля.
  ru: Тольяттинский государственный университет. Надёжность двух структурных схем электрооборудования автомобиля.
language: ru
notation: usual
variants: [30]

# Our copy of the guide lacks the pictures of its twelve diagrams, so a variant gives only their numbers.
steps:
  - id: first
    kind: structure
    name: {en: First diagram, uk: Перша схема, ru: Первая схема}
    title:
      en: Reliability of the first system
      uk: Розрахунок надійності першої системи
      ru: Расчёт надёжности первой системы
    defaults:
      rate_rule: (0.1 * i + N / 100) * 10^(-3)
      time_rule: 150 + N
      labels: numbers
      results: p density q
      example: 1 - (2-3 | 4-5) - 6
    notes:
      - en: >-
          The guide’s formula (3.8) has a plus before its last term. It must be a minus, as in (3.6); the guide’s own
          result, 0.0036 per hour, was found with the minus.
        uk: >-
          У формулі (3.8) посібника перед останнім доданком стоїть плюс. Має бути мінус, як у (3.6); результат самого
          посібника, 0,0036 на годину, отримано з мінусом.
        ru: >-
          В формуле (3.8) пособия перед последним слагаемым стоит плюс. Должен быть минус, как в (3.6); результат
          самого пособия, 0,0036 в час, получен с минусом.
    variants:
      columns: [variant, figure]
      rows: {
        1: [1, 1], 2: [2, 2], 3: [3, 3], 4: [4, 4], 5: [5, 5], 6: [6, 6],
        7: [7, 7], 8: [8, 8], 9: [9, 1], 10: [10, 2], 11: [11, 3], 12: [12, 4],
        13: [13, 5], 14: [14, 6], 15: [15, 7], 16: [16, 8], 17: [17, 1], 18: [18, 2],
        19: [19, 3], 20: [20, 4], 21: [21, 5], 22: [22, 6], 23: [23, 7], 24: [24, 8],
        25: [25, 1], 26: [26, 2], 27: [27, 3], 28: [28, 4], 29: [29, 5], 30: [30, 6],
      }

  - id: second
    kind: structure
    name: {en: Second diagram, uk: Друга схема, ru: Вторая схема}
    title:
      en: Reliability of the second system
      uk: Розрахунок надійності другої системи
      ru: Расчёт надёжности второй системы
    purpose:
      en: >-
        The second diagram cannot be reduced by series and parallel groups alone. It is decomposed on a key element
        into two simpler ones, and its mean life is the integral of the result.
      uk: >-
        Другу схему не можна згорнути лише послідовними й паралельними групами. Її розкладають за базовим елементом на
        дві простіші, а середнє напрацювання знаходять інтегруванням результату.
      ru: >-
        Вторую схему нельзя свернуть одними последовательными и параллельными группами. Её раскладывают по базовому
        элементу на две более простые, а среднюю наработку находят интегрированием результата.
    defaults:
      rate_rule: (0.1 * i + N / 100) * 10^(-3)
      time_rule: 150 + N
      labels: numbers
      results: p mttf rate frequency
      example: bridge(1, 2, 3, 4, 5) - 6
    notes:
      - en: >-
          The guide’s example prints a mean life of 683.334 h, which is −`t`/ln `P`. Its own integral (3.14) gives
          332.06 h, and that integral is used here. In its formula (3.16) the fourth term must have a minus.
        uk: >-
          У прикладі посібника середнє напрацювання дорівнює 683,334 год, а це −`t`/ln `P`. Його власний інтеграл (3.14)
          дає 332,06 год; тут використано саме інтеграл. У формулі (3.16) четвертий доданок має бути з мінусом.
        ru: >-
          В примере пособия средняя наработка равна 683,334 ч, а это −`t`/ln `P`. Его собственный интеграл (3.14) даёт
          332,06 ч; здесь использован именно интеграл. В формуле (3.16) четвёртое слагаемое должно быть с минусом.
    variants:
      columns: [variant, figure]
      rows: {
        1: [1, 9], 2: [2, 10], 3: [3, 11], 4: [4, 12], 5: [5, 9], 6: [6, 10],
        7: [7, 11], 8: [8, 12], 9: [9, 10], 10: [10, 11], 11: [11, 12], 12: [12, 9],
        13: [13, 11], 14: [14, 10], 15: [15, 12], 16: [16, 9], 17: [17, 10], 18: [18, 11],
        19: [19, 12], 20: [20, 9], 21: [21, 9], 22: [22, 10], 23: [23, 11], 24: [24, 12],
        25: [25, 10], 26: [26, 9], 27: [27, 11], 28: [28, 9], 29: [29, 10], 30: [30, 11],
      }

report:
  kind: {en: Coursework, uk: Курсова робота, ru: Курсовая работа}
  discipline:
    en: Reliability of vehicle electrical equipment
    uk: Надійність електрообладнання автомобілів
    ru: Надёжность электрооборудования автомобилей
  topic:
    en: Calculation of the reliability of electrical systems
    uk: Розрахунок показників надійності систем електрообладнання
    ru: Расчёт показателей надёжности систем электрооборудования
  university:
    en: "Togliatti State University\nInstitute of Power and Electrical Engineering"
    uk: "Тольяттінський державний університет\nІнститут енергетики та електротехніки"
    ru: "Тольяттинский государственный университет\nИнститут энергетики и электротехники"
  department:
    en: Department of Vehicle Electrical Equipment and Electromechanics
    uk: Кафедра «Електрообладнання автомобілів та електромеханіка»
    ru: Кафедра «Электрооборудование автомобилей и электромеханика»
  parts:
    - title: {en: Introduction, uk: Вступ, ru: Введение}
      unnumbered: true
      essay: introduction
      outline:
        - en: Which functions of a vehicle depend on its electrical equipment
          uk: Які функції автомобіля залежать від електрообладнання
          ru: Какие функции автомобиля зависят от электрооборудования
        - en: How its failures affect the reliability and safety of the whole vehicle
          uk: Як його відмови впливають на надійність і безпеку автомобіля в цілому
          ru: Как его отказы влияют на надёжность и безопасность автомобиля в целом
        - en: The aim of the work, and the indicators that it finds
          uk: Мета роботи та показники, які в ній визначають
          ru: Цель работы и показатели, которые в ней определяют
    - title:
        en: Reliability of the first system
        uk: Розрахунок надійності першої системи
        ru: Расчёт надёжности первой системы
      steps: [first]
    - title:
        en: Reliability of the second system
        uk: Розрахунок надійності другої системи
        ru: Расчёт надёжности второй системы
      steps: [second]
  sources:
    - "Платов В. И. Расчет показателей надежности систем электрооборудования : электрон. учеб.-метод. пособие. Тольятти : Изд-во ТГУ, 2015. 26 с."
