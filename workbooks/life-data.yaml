id: life-data
title: {en: Your own life data, uk: Власні дані про відмови, ru: Свои данные об отказах}
description:
  en: From any sample of lives to its law, prognosis and redundancy, by one of four methods.
  uk: Від будь-якої вибірки напрацювань до закону, прогнозу й резервування одним із чотирьох методів.
  ru: От любой выборки наработок к закону, прогнозу и резервированию одним из четырёх методов.
steps:
  - {id: data, kind: data}
  - {id: series, kind: series}
  - {id: histogram, kind: histogram}
  - {id: law, kind: law}
  - {id: parameters, kind: parameters}
  - {id: prognosis, kind: prognosis}
  - {id: modes, kind: modes}
  - {id: groups, kind: groups}
  - {id: stress, kind: stress}
  - {id: redundancy, kind: redundancy}
report:
  kind: {en: Calculation report, uk: Розрахункова робота, ru: Расчётная работа}
  discipline: {en: Reliability engineering, uk: Надійність технічних систем, ru: Надёжность технических систем}
  topic:
    en: Estimating reliability from life data
    uk: Оцінювання надійності за даними про відмови
    ru: Оценка надёжности по данным об отказах
  parts:
    - title: {en: Introduction, uk: Вступ, ru: Введение}
      unnumbered: true
      essay: introduction
      outline:
        - en: The item, its duty, and what counts as its failure
          uk: Виріб, умови його роботи та що вважається його відмовою
          ru: Изделие, условия его работы и что считается его отказом
        - en: Where, when and how the lives were recorded, and why some units were suspended, if any were
          uk: Де, коли і як реєстрували напрацювання та чому частину виробів призупинено, якщо такі є
          ru: Где, когда и как регистрировали наработки и почему часть изделий приостановлена, если такие есть
        - en: What decision the calculation is meant to support
          uk: Для якого рішення потрібен розрахунок
          ru: Для какого решения нужен расчёт
    - title: {en: The data and their processing, uk: Дані та їх обробка, ru: Данные и их обработка}
      steps: [data, series, histogram]
    - title: {en: The law of the life, uk: Закон розподілу ресурсу, ru: Закон распределения ресурса}
      steps: [law, parameters]
    - title: {en: Use of the results, uk: Застосування результатів, ru: Применение результатов}
      steps: [prognosis, modes, groups, stress, redundancy]
  sources:
    - "Надійність автомобілів: навчально-методичний комплекс / упоряд.: Є.\_К.\_Солових, С.\_О.\_Магопець, С.\_Є.\_Катеринич,
      В.\_О.\_Дубовик, А.\_Є.\_Солових. – Кропивницький: ЦНТУ, 2019."
    - "Баженов\_Ю.\_В. Методы обеспечения надежности автотранспортных средств в условиях эксплуатации: конспект лекций. –
      Владимир: ВлГУ."
