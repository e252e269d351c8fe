id: system
title: {en: Any block diagram, uk: Довільна структурна схема, ru: Произвольная структурная схема}
description:
  en: Type a block diagram and get its reduction step by step, its exact reliability and its weak points.
  uk: Уведіть структурну схему й отримайте її покрокове перетворення, точні показники надійності та слабкі місця.
  ru: Введите структурную схему и получите её пошаговое преобразование, точные показатели надёжности и слабые места.
steps:
  - {id: system, kind: structure}
  - {id: analysis, kind: structure-analysis}
  - {id: allocation, kind: allocation}
  - {id: sliding, kind: sliding-spares}
  - {id: repair, kind: repair}
  - id: pair
    kind: repaired-pair
    notes:
      - en: >-
          For a standby spare, formula (3.27) of the CNTU guide has (`λ` + `μ`)² under `λ^2`. It must be
          (`λ` + `μ`)² + `μ^2`, or the availability would not tend to the guide’s own limit (3.28).
        uk: >-
          Для ненавантаженого резерву у формулі (3.27) посібника ЦНТУ під `λ^2` стоїть (`λ` + `μ`)². Має бути
          (`λ` + `μ`)² + `μ^2`, інакше функція готовності не прямує до наведеної там границі (3.28).
        ru: >-
          Для ненагруженного резерва в формуле (3.27) пособия ЦНТУ под `λ^2` стоит (`λ` + `μ`)². Должно быть
          (`λ` + `μ`)² + `μ^2`, иначе функция готовности не стремится к приведённому там пределу (3.28).
  - {id: simulation, kind: simulation}

report:
  kind: {en: Calculation, uk: Розрахункова робота, ru: Расчётная работа}
  topic:
    en: Reliability of a system by its block diagram
    uk: Розрахунок надійності системи за структурною схемою
    ru: Расчёт надёжности системы по структурной схеме
  sources:
    - "Платов В. И. Расчет показателей надежности систем электрооборудования : электрон. учеб.-метод. пособие. Тольятти : Изд-во ТГУ, 2015. 26 с."
