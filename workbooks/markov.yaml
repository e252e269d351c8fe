id: markov
title: {en: State graph, uk: Граф станів, ru: Граф состояний}
description:
  en: Type a graph of states and get Kolmogorov’s equations, the availability and the mean time to failure.
  uk: Уведіть граф станів і отримайте рівняння Колмогорова, коефіцієнт готовності та напрацювання до відмови.
  ru: Введите граф состояний и получите уравнения Колмогорова, коэффициент готовности и наработку до отказа.
steps:
  - {id: graph, kind: markov}
  - {id: simulation, kind: simulation}

report:
  kind: {en: Calculation, uk: Розрахункова робота, ru: Расчётная работа}
  topic:
    en: Reliability of a system by its state graph
    uk: Розрахунок надійності системи за графом станів
    ru: Расчёт надёжности системы по графу состояний
