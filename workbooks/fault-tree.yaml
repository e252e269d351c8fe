id: fault-tree
title: {en: Fault tree, uk: Дерево відмов, ru: Дерево отказов}
description:
  en: Type a fault tree and get the exact probability of its top event, its minimal cut sets and its weak points.
  uk: Уведіть дерево відмов і отримайте точну ймовірність головної події, мінімальні перерізи та слабкі місця.
  ru: Введите дерево отказов и получите точную вероятность головного события, минимальные сечения и слабые места.
steps:
  - {id: tree, kind: fault-tree}
  - {id: cuts, kind: cut-sets}
  - {id: simulation, kind: simulation}

report:
  kind: {en: Calculation, uk: Розрахункова робота, ru: Расчётная работа}
  topic:
    en: Reliability of a system by its fault tree
    uk: Аналіз надійності системи за деревом відмов
    ru: Анализ надёжности системы по дереву отказов
