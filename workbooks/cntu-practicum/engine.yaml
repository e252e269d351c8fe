id: engine
kind: sheet
name: {en: 2.2 Engine, uk: 2.2 Двигун, ru: 2.2 Двигатель}
title:
  en: An engine with a normal life
  uk: Двигун із нормальним законом напрацювання
  ru: Двигатель с нормальным законом наработки
keywords:
  en: normal law, failure rate, Laplace function
  uk: нормальний закон, інтенсивність відмов, функція Лапласа
  ru: нормальный закон, интенсивность отказов, функция Лапласа
purpose:
  en: Finds an engine’s reliability and failure rate at a given time under the normal law. Both follow from how many
    deviations that time lies before the mean.
  uk: Визначає ймовірність безвідмовної роботи та інтенсивність відмов двигуна за нормального закону. Обидві
    залежать від того, на скільки відхилень заданий момент передує середньому.
  ru: Определяет вероятность безотказной работы и интенсивность отказов двигателя при нормальном законе. Обе зависят
    от того, на сколько отклонений заданный момент предшествует среднему.
help:
  en: The normal law describes failures by gradual wear. `Φ` is the doubled Laplace function, as in the guide’s
    table, and the share of engines that have failed is 0.5·(1 + `Φ(z)`). The failure rate is the density
    divided by the share of engines that still work, and under this law it grows with age.
  uk: Нормальний закон описує відмови через поступове зношування. `Φ` — подвійна функція Лапласа, як у таблиці
    посібника, а частка двигунів, що відмовили, дорівнює 0,5·(1 + `Φ(z)`). Інтенсивність відмов — це
    щільність, поділена на частку ще справних двигунів; за цього закону вона зростає з напрацюванням.
  ru: Нормальный закон описывает отказы из-за постепенного изнашивания. `Φ` — удвоенная функция Лапласа, как
    в таблице пособия, а доля отказавших двигателей равна 0,5·(1 + `Φ(z)`). Интенсивность
    отказов — это плотность, делённая на долю ещё исправных двигателей; при этом законе она растёт с наработкой.
statement:
  en: An engine’s time to its first failure is normal, with the mean {mean} and the standard deviation {sd}. Find
    the probability of no failure and the failure rate at {t}, and the mean time to failure.
  uk: Напрацювання двигуна до першої відмови розподілене нормально із середнім {mean} і середнім квадратичним
    відхиленням {sd}. Потрібно знайти ймовірність безвідмовної роботи та інтенсивність відмов за напрацювання {t}, а
    також середнє напрацювання до відмови.
  ru: Наработка двигателя до первого отказа распределена нормально со средним {mean} и средним квадратическим
    отклонением {sd}. Требуется найти вероятность безотказной работы и интенсивность отказов при наработке {t}, а
    также среднюю наработку до отказа.
inputs:
  mean:
    symbol: t̄
    label: {en: Mean of the law, uk: Середнє напрацювання, ru: Средняя наработка}
    unit: engine-h
    range: "(0, inf)"
  sd:
    symbol: σ
    label: {en: Standard deviation, uk: Сер. квадратичне відхилення, ru: Ср. квадратическое отклонение}
    unit: engine-h
    range: "(0, inf)"
  t:
    symbol: t_1
    label: {en: Operating time, uk: Напрацювання, ru: Наработка}
    unit: engine-h
    range: "[0, inf)"
variants:
  columns: [mean, sd, t]
  rows:
    1: [3650, 980, 2100]
    2: [4120, 1100, 2250]
    3: [3640, 800, 2110]
    4: [3630, 810, 2190]
    5: [3780, 820, 2180]
    6: [3920, 830, 2120]
    7: [4020, 890, 2170]
    8: [4130, 880, 2130]
    9: [3680, 870, 2160]
    10: [3700, 860, 2150]
    11: [3760, 1010, 2140]
    12: [3740, 1020, 2130]
    13: [4050, 1030, 2120]
    14: [4210, 1040, 2110]
    15: [4180, 1050, 2090]
    16: [3940, 990, 2080]
    17: [3920, 970, 2070]
    18: [4010, 960, 2060]
    19: [3840, 950, 2000]
    20: [3860, 940, 2010]
    21: [3770, 930, 2020]
    22: [3810, 910, 2030]
    23: [3880, 920, 2040]
    24: [4110, 1080, 2050]
    25: [3990, 1070, 2210]
    26: [3740, 1060, 2230]
    27: [3950, 1090, 2240]
    28: [3810, 1120, 2220]
    29: [3890, 1130, 2250]
    30: [3780, 1140, 2240]
lines:
  - name: normalised
    symbol: z
    label: {en: Normalised time, uk: Нормоване напрацювання, ru: Нормированная наработка}
    formula: (t - mean) / sd
  - name: z
    symbol: −z
    show: false
    label:
      en: Distance to the mean, in deviations
      uk: Нормоване відхилення від середнього
      ru: Нормированное отклонение от среднего
    formula: (mean - t) / sd
  - name: p
    symbol: P(t_1)
    label: {en: Probability of no failure, uk: Імовірність безвідмовної роботи, ru: Вероятность безотказной работы}
    formula: normal_cdf(-normalised)
  - name: density
    symbol: f(t_1)
    label: {en: Density of failures, uk: Щільність розподілу напрацювання, ru: Плотность распределения наработки}
    formula: normal_density(normalised) / sd
    unit: 1/engine-h
  - name: hazard
    symbol: λ(t_1)
    label: {en: Failure rate, uk: Інтенсивність відмов, ru: Интенсивность отказов}
    formula: density / p
    unit: 1/engine-h
  - name: mean_life
    symbol: {en: T_m, uk: "T_[ср]", ru: "T_[ср]"}
    label:
      en: Mean time to failure, which is the law’s mean
      uk: Середнє напрацювання до відмови, що дорівнює параметру закону
      ru: Средняя наработка до отказа, равная параметру закона
    formula: mean
    unit: engine-h
  - chart:
      en: Probability of no failure of the engine
      uk: Імовірність безвідмовної роботи двигуна
      ru: Вероятность безотказной работы двигателя
    over: t
    from: 0
    to: max(mean + 3 * sd; t)
    x_label: {en: "`t`, h", uk: "`t`, мото-год", ru: "`t`, мото-ч"}
    y_label: "`P(t)`"
    series: [{y: p}]
    marks: [{x: t, y: p, label: "{p}", guides: true}]
  - conclusion:
      en: At {t} the engine has not failed with the probability {p}, and its failure rate is {hazard}. The mean time
        to failure is {mean_life}.
      uk: За напрацювання {t} імовірність безвідмовної роботи двигуна дорівнює {p}, інтенсивність відмов — {hazard}.
        Середнє напрацювання до відмови становить {mean_life}.
      ru: При наработке {t} вероятность безотказной работы двигателя равна {p}, интенсивность отказов — {hazard}.
        Средняя наработка до отказа составляет {mean_life}.
headlines: [p, hazard, mean_life]
questions:
  - question:
      en: Why is the failure rate, {hazard}, above the density, {density}?
      uk: Чому інтенсивність відмов {hazard} більша за щільність {density}?
      ru: Почему интенсивность отказов {hazard} больше плотности {density}?
    answer:
      en: The density counts failures against all engines, and the rate only against those that still work, a share
        of {p}.
      uk: Щільність відносить відмови до всіх двигунів, а інтенсивність — лише до ще справних, частка яких {p}.
      ru: Плотность относит отказы ко всем двигателям, а интенсивность — только к ещё исправным, доля которых {p}.
  - question:
      en: What is the probability of no failure at {mean}?
      uk: Яка ймовірність безвідмовної роботи за напрацювання {mean}?
      ru: Какова вероятность безотказной работы при наработке {mean}?
    answer:
      en: "0.5: the normal law is symmetric about its mean."
      uk: "0,5: нормальний закон симетричний відносно середнього."
      ru: "0,5: нормальный закон симметричен относительно среднего."
