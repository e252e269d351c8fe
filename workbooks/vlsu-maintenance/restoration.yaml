id: restoration
kind: sheet
name: {en: Restoration, uk: Відновлення, ru: Восстановление}
title: {en: Mean restoration time, uk: Середній час відновлення, ru: Среднее время восстановления}
keywords:
  en: maintainability repair time probability of restoration
  uk: ремонтопридатність час імовірність відновлення
  ru: ремонтопригодность время вероятность восстановления
purpose:
  en: >-
    Maintainability is measured by the times that repairs have taken: by their mean, and by the share of them that
    met a norm.
  uk: >-
    Ремонтопридатність оцінюють за тривалістю усунення відмов: за її середнім значенням і за часткою відновлень, що
    вклалися в норму.
  ru: >-
    Ремонтопригодность оценивают по длительности устранения отказов: по её среднему значению и по доле
    восстановлений, уложившихся в норму.
help:
  en: >-
    The mean restoration time is the total time of the repairs over the number of failures.


    The probability of restoration is that of a repair taking no longer than the norm. It is estimated here by the
    observed share, with no law assumed.
  uk: >-
    Середній час відновлення дорівнює сумарному часу усунення відмов, поділеному на їх кількість.


    Імовірність відновлення — це ймовірність того, що ремонт триватиме не довше за норму. Тут її оцінено
    спостереженою часткою, без припущень про закон.
  ru: >-
    Среднее время восстановления равно суммарному времени устранения отказов, делённому на их число.


    Вероятность восстановления — это вероятность того, что ремонт продлится не дольше нормы. Здесь она оценена
    наблюдаемой долей, без предположений о законе.
inputs:
  times:
    kind: list
    symbol: t_i
    label: {en: Restoration times, uk: Тривалості відновлення, ru: Длительности восстановления}
    unit: h
    range: (0, inf)
    default: [1.5, 2.2, 0.8, 3.1, 1.9, 2.6, 1.2, 4.3]
  norm:
    symbol: {en: t_n, uk: t_н, ru: t_н}
    label: {en: Time allowed by the norm, uk: Нормативний час, ru: Нормативное время}
    unit: h
    range: (0, inf)
    optional: true
lines:
  - name: failures
    symbol: m
    formula: count(times)
    label: {en: Number of failures, uk: Кількість відмов, ru: Число отказов}
  - name: mean
    symbol: {en: t̄_r, uk: t̄_в, ru: t̄_в}
    formula: sum(times) / failures
    unit: h
    label: {en: Mean restoration time, uk: Середній час відновлення, ru: Среднее время восстановления}
  - {name: timely, symbol: m_0, formula: sum(times <= norm), show: false, internal: true}
  - text:
      en: The number of repairs within the norm is `m_0` = {timely}.
      uk: "Кількість відновлень, що вклалися в норму: `m_0` = {timely}."
      ru: "Число восстановлений, уложившихся в норму: `m_0` = {timely}."
  - name: p
    symbol: {en: P_r, uk: P_в, ru: P_в}
    formula: timely / failures
    label: {en: Probability of restoration, uk: Імовірність відновлення, ru: Вероятность восстановления}
  - conclusion:
      en: The mean restoration time is {mean}.
      uk: Середній час відновлення становить {mean}.
      ru: Среднее время восстановления составляет {mean}.
  - conclusion:
      en: A repair takes no longer than {norm} with probability {p}.
      uk: Відновлення триває не довше за {norm} з імовірністю {p}.
      ru: Восстановление длится не дольше {norm} с вероятностью {p}.
headlines: [mean, p]
questions:
  - question:
      en: How does the time of {mean} differ from the labour of a repair?
      uk: Чим час {mean} відрізняється від трудомісткості відновлення?
      ru: Чем время {mean} отличается от трудоёмкости восстановления?
    answer:
      en: The time is how long the vehicle stands. The labour adds up the hours of everyone who works on it.
      uk: Час показує, скільки простоює автомобіль, а трудомісткість підсумовує години всіх виконавців.
      ru: Время показывает, сколько простаивает автомобиль, а трудоёмкость суммирует часы всех исполнителей.
