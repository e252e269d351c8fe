# Formulas 3.13 to 3.15.
id: parallel_life
kind: sheet
name: {en: Parallel life, uk: Ресурс резерву, ru: Ресурс резерва}
title:
  en: Mean life of Weibull blocks in parallel
  uk: Середнє напрацювання паралельних блоків за закону Вейбулла
  ru: Средняя наработка параллельных блоков при законе Вейбулла
keywords:
  en: loaded redundancy Weibull mean time to failure
  uk: постійне резервування Вейбулл середнє напрацювання
  ru: постоянное резервирование Вейбулл средняя наработка
purpose:
  en: >-
    Equal blocks work in parallel, and the system lives as long as the best of them. Its mean life is taken as the
    time at which one block’s reliability is 1/(m + 1).
  uk: >-
    Однакові блоки працюють паралельно, і система живе стільки, скільки найкращий із них. За її середнє напрацювання
    беруть момент, коли безвідмовність одного блока дорівнює 1/(m + 1).
  ru: >-
    Одинаковые блоки работают параллельно, и система живёт столько, сколько лучший из них. За её среднюю наработку
    берут момент, когда безотказность одного блока равна 1/(m + 1).
help:
  en: >-
    The failures of m blocks cut the scale of probability into m + 1 parts that are equal on average. So the last
    failure comes about when the share 1/(m + 1) is left.


    The guide has no example, so the figures here are only an illustration.
  uk: >-
    Відмови m блоків ділять шкалу ймовірності на m + 1 у середньому рівних частин. Тому остання відмова настає
    приблизно тоді, коли залишається частка 1/(m + 1).


    Прикладу в посібнику немає, тож числа тут умовні.
  ru: >-
    Отказы m блоков делят шкалу вероятности на m + 1 в среднем равных частей. Поэтому последний отказ наступает
    примерно тогда, когда остаётся доля 1/(m + 1).


    Примера в пособии нет, поэтому числа здесь условные.
inputs:
  shape:
    symbol: m_0
    label: {en: Shape, uk: Параметр форми, ru: Параметр формы}
    range: "[0.2, 50]"
    default: 2
  scale:
    symbol: t_0
    label: {en: Scale, uk: Параметр масштабу, ru: Параметр масштаба}
    unit: h
    range: (0, inf)
    default: 1000
  blocks:
    symbol: m
    label: {en: "Blocks, with the spares", uk: Блоків разом із резервними, ru: Блоков вместе с резервными}
    range: "[1, 20]"
    whole: true
    default: 2
lines:
  - {name: mean, symbol: T, formula: scale * ln(blocks + 1)^(1 / shape), unit: h, label: *mean-time-failure}
  - {name: i, symbol: i, formula: "sequence(1, blocks)", show: false, internal: true}
  - name: mean_exact
    symbol: {en: "T_[exact]", uk: "T_[точн]", ru: "T_[точн]"}
    formula: scale * gamma(1 + 1 / shape) * sum((-1)^(i + 1) * choose(blocks, i) / i^(1 / shape))
    unit: h
    show: false
    label: {en: The exact mean life, uk: Точне середнє напрацювання, ru: Точная средняя наработка}
  - note:
      en: Formula 3.15 is an approximation. The area under the system’s `P(t)` is {mean_exact}.
      uk: Формула 3.15 наближена. Площа під кривою `P(t)` системи дорівнює {mean_exact}.
      ru: Формула 3.15 приближённая. Площадь под кривой `P(t)` системы равна {mean_exact}.
  - conclusion:
      en: With `m` = {blocks} blocks in parallel, the mean time to failure is about {mean}.
      uk: За `m` = {blocks} паралельних блоків середнє напрацювання до відмови становить приблизно {mean}.
      ru: При `m` = {blocks} параллельных блоках средняя наработка до отказа составляет примерно {mean}.
headlines: [mean]
questions:
  - question: {en: "What would one more block give?", uk: "Що дасть іще один блок?", ru: "Что даст ещё один блок?"}
    answer:
      en: >-
        About {scale * ln(blocks + 2)^(1 / shape)} h in place of {mean}. Each further spare adds less than the one
        before.
      uk: >-
        Близько {scale * ln(blocks + 2)^(1 / shape)} год замість {mean}. Кожен наступний резервний блок додає менше
        за попередній.
      ru: >-
        Около {scale * ln(blocks + 2)^(1 / shape)} ч вместо {mean}. Каждый следующий резервный блок добавляет меньше
        предыдущего.
