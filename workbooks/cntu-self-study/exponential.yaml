# Problems 90 to 103.
id: exponential
kind: sheet
name: {en: Exponential, uk: Експонента, ru: Экспонента}
title:
  en: Relations of the exponential law
  uk: Залежності експоненціального закону
  ru: Зависимости экспоненциального закона
keywords:
  en: >-
    constant failure rate mean time between failures MTBF density normal service 90 91 92 93 94 95 96 97 98 99 100
    101 102 103
  uk: >-
    стала інтенсивність середнє напрацювання на відмову частота нормальна експлуатація 90 91 92 93 94 95 96 97 98 99
    100 101 102 103
  ru: >-
    постоянная интенсивность средняя наработка на отказ частота нормальная эксплуатация 90 91 92 93 94 95 96 97 98
    99 100 101 102 103
purpose:
  en: >-
    In normal service the failure rate is constant, and it gives all the other indicators. Clear the rate or the
    time to find it from any one of them.
  uk: >-
    У період нормальної експлуатації інтенсивність відмов стала й визначає всі інші показники. Очистьте
    інтенсивність або час, щоб знайти їх за будь-яким із показників.
  ru: >-
    В период нормальной эксплуатации интенсивность отказов постоянна и определяет все остальные показатели. Очистите
    интенсивность или время, чтобы найти их по любому из показателей.
help:
  en: >-
    With a constant rate, a unit that has worked is as good as new. Only 37 % of units live to the mean, 1/λ.


    A given density can come from two rates: a low one, at which few units fail, and a high one, at which few are
    left.


    Self-study problems of the guide: 90–103.
  uk: >-
    За сталої інтенсивності виріб, що вже працював, не гірший за новий. До середнього напрацювання 1/λ доживає лише
    37 % виробів.


    Заданій частоті відмов можуть відповідати дві інтенсивності: мала, за якої мало хто відмовляє, і велика, за якої
    мало хто залишився.


    Задачі для самостійної роботи з посібника: 90–103.
  ru: >-
    При постоянной интенсивности уже работавшее изделие не хуже нового. До средней наработки 1/λ доживает лишь 37 %
    изделий.


    Заданной частоте отказов могут отвечать две интенсивности: малая, при которой мало кто отказывает, и большая,
    при которой мало кто остался.


    Задачи для самостоятельной работы из пособия: 90–103.
inputs:
  rate:
    symbol: λ
    label: *failure-rate
    unit: 1/h
    range: "(0, inf)"
    default: 0.0001
    answer:
      en: >-
        The failure rate is {rate}, and the mean time to failure is {mean}. At {t} the failure density is {density}.
      uk: >-
        Інтенсивність відмов дорівнює {rate}, а середнє напрацювання на відмову — {mean}. За напрацювання {t}
        частота відмов становить {density}.
      ru: >-
        Интенсивность отказов равна {rate}, а средняя наработка на отказ — {mean}. При наработке {t} частота отказов
        составляет {density}.
  t:
    symbol: t
    label: *operating-time
    unit: h
    range: "[0, inf)"
    default: 500
    answer:
      en: >-
        The operating time is {t}. By then the probability of no failure is {p}, that of failure is {q}, and the
        failure density is {density}.
      uk: >-
        Тривалість роботи становить {t}. За цього напрацювання ймовірність безвідмовної роботи дорівнює {p},
        імовірність відмови — {q}, частота відмов — {density}.
      ru: >-
        Продолжительность работы составляет {t}. При этой наработке вероятность безотказной работы равна {p},
        вероятность отказа — {q}, частота отказов — {density}.
  start:
    symbol: t_1
    label: {en: Plots from, uk: Графіки від, ru: Графики от}
    unit: h
    range: "[0, inf)"
    advanced: true
    show: false
    default: 50
  end:
    symbol: t_2
    label: {en: Plots to, uk: Графіки до, ru: Графики до}
    unit: h
    range: (0, inf)
    advanced: true
    show: false
    default: 5000
lines:
  - name: mean
    symbol: T
    formula: 1 / rate
    unit: h
    label: {en: Mean time to failure, uk: Середнє напрацювання на відмову, ru: Средняя наработка на отказ}
  - {name: p, symbol: P(t), formula: exp(-rate * t), range: "[0, 1]", label: *probability-no-failure}
  - {name: q, symbol: Q(t), formula: 1 - p, range: "[0, 1]", label: *probability-failure}
  - {name: density, symbol: a(t), formula: rate * p, unit: 1/h, label: *failure-density}
  - require: end > start
    blame: end
    otherwise:
      en: The plots must end after they start, at {start}.
      uk: Кінець графіків має бути пізніше за їх початок ({start}).
      ru: Конец графиков должен быть позже их начала ({start}).
  - chart: *probabilities-no-failure
    over: t
    from: start
    to: end
    y_label: "`P(t)`, `Q(t)`"
    series: [{y: p}, {y: q}]
  - {chart: *failure-density-against, over: t, from: start, to: end, series: [{y: density}]}
  - conclusion:
      en: >-
        At the rate {rate} the mean time to failure is {mean}. By {t} the probability of no failure is {p}, that of
        failure is {q}, and the failure density is {density}.
      uk: >-
        За інтенсивності {rate} середнє напрацювання на відмову становить {mean}. За напрацювання {t} імовірність
        безвідмовної роботи дорівнює {p}, імовірність відмови — {q}, частота відмов — {density}.
      ru: >-
        При интенсивности {rate} средняя наработка на отказ составляет {mean}. При наработке {t} вероятность
        безотказной работы равна {p}, вероятность отказа — {q}, частота отказов — {density}.
headlines: [mean, p, density]
questions:
  - question:
      en: Why does the density fall while the rate is constant?
      uk: Чому частота відмов спадає, хоча інтенсивність стала?
      ru: Почему частота отказов снижается, хотя интенсивность постоянна?
    answer:
      en: "Ever fewer units are left to fail: by {t} their share is {p}."
      uk: "Дедалі менше виробів може відмовити: за {t} їхня частка становить {p}."
      ru: "Всё меньше изделий может отказать: к {t} их доля составляет {p}."
  - question:
      en: By what time have half the units failed?
      uk: За який час відмовить половина виробів?
      ru: За какое время откажет половина изделий?
    answer:
      en: By {mean * ln(2)} h, well before the mean of {mean}.
      uk: За {mean * ln(2)} год, тобто значно раніше за середнє {mean}.
      ru: За {mean * ln(2)} ч, то есть заметно раньше среднего {mean}.
