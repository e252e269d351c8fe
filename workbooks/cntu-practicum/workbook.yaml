id: cntu-practicum
title: {en: CNTU class problems, uk: Практичні заняття ЦНТУ, ru: Практические занятия ЦНТУ}
description:
  en: "Vehicle reliability: the 18 problems of the five practical classes, one at a time or as a set."
  uk: "Надійність автомобілів: 18 задач п’яти практичних занять, по одній або всі разом."
  ru: "Надёжность автомобилей: 18 задач пяти практических занятий, по одной или все вместе."
language: uk
notation: cntu-practicum
variants: [30]

steps:
  - include: three-vehicles.yaml
  - include: two-sensors.yaml
  - include: fleet.yaml
  - include: tyre-wear.yaml
  - include: clutch.yaml
  - include: engine.yaml
  - include: gears.yaml
  - include: injection.yaml
  - include: washer.yaml
  - include: ignition.yaml
  - include: pipelines.yaml
  - include: tyre-pressure.yaml
  - include: field-trial.yaml
  - include: fuel-equipment.yaml
  - include: overhauls.yaml
  - include: abrasion.yaml

report:
  kind: {en: Report on the practical classes, uk: Звіт із практичних занять, ru: Отчёт по практическим занятиям}
  discipline: {en: Vehicle reliability, uk: Надійність автомобілів, ru: Надёжность автомобилей}
  topic:
    en: Calculating measures of reliability
    uk: Розрахунок показників надійності
    ru: Расчёт показателей надёжности
  university:
    en: "Ministry of Education and Science of Ukraine\nCentral Ukrainian National Technical University"
    uk: "Міністерство освіти і науки України\nЦентральноукраїнський національний технічний університет"
    ru: "Министерство образования и науки Украины\nЦентральноукраинский национальный технический университет"
  city: {en: Kropyvnytskyi, uk: Кропивницький, ru: Кропивницкий}
  parts:
    - title:
        en: The mathematics of reliability
        uk: Математичний апарат теорії надійності
        ru: Математический аппарат теории надёжности
      steps: [three_vehicles, two_sensors, fleet, tyre_wear]
    - title:
        en: Measures of a vehicle’s reliability
        uk: Визначення показників надійності автомобілів
        ru: Определение показателей надёжности автомобилей
      steps: [clutch, engine, gears]
    - title:
        en: Reliability of complex systems
        uk: Імовірність справного стану складних систем
        ru: Вероятность исправного состояния сложных систем
      steps: [injection, washer, ignition, pipelines, tyre_pressure]
    - title:
        en: Reliability from trials
        uk: Оцінка надійності за даними випробувань
        ru: Оценка надёжности по данным испытаний
      steps: [field_trial]
    - title: {en: Measures of life, uk: Ресурсні показники надійності, ru: Ресурсные показатели надёжности}
      steps: [fuel_equipment, overhauls, abrasion]
  sources:
    - "Надійність автомобілів: навчально-методичний комплекс / упоряд.: Є. К. Солових, С. О. Магопець, С. Є. Катеринич,
      В. О. Дубовик, А. Є. Солових. – Кропивницький: ЦНТУ, 2019."
