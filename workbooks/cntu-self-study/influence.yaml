# Problem 43.
id: influence
kind: sheet
name: {en: Influence, uk: Вплив чинника, ru: Влияние}
title:
  en: Does a factor have a significant influence?
  uk: Суттєвість впливу чинника
  ru: Существенность влияния фактора
keywords:
  en: significance reproducibility error chi-square temperature 43
  uk: помилка відтворюваності дослідів хі-квадрат температура 43
  ru: ошибка воспроизводимости опытов хи-квадрат температура 43
purpose:
  en: >-
    A quantity was measured at several levels of a factor, with a known error of a repeated test. The factor matters
    if the results scatter more than that error can explain.
  uk: >-
    Величину виміряно за кількох рівнів чинника з відомою помилкою відтворення. Чинник суттєвий, якщо результати
    розсіюються сильніше, ніж може пояснити ця помилка.
  ru: >-
    Величина измерена при нескольких уровнях фактора с известной ошибкой воспроизведения. Фактор существенен, если
    результаты рассеиваются сильнее, чем может объяснить эта ошибка.
help:
  en: >-
    If the factor does nothing, the sum of squared deviations, divided by the squared error, follows the χ² law with
    n − 1 degrees of freedom.


    The test ignores the order of the results. A steady trend is better found by regression.


    Self-study problems of the guide: 43.
  uk: >-
    Якщо чинник не впливає, сума квадратів відхилень, поділена на квадрат помилки, має розподіл χ² з n − 1 ступенями
    вільності.


    Критерій не враховує порядку результатів. Сталу тенденцію краще виявляє регресія.


    Задачі для самостійної роботи з посібника: 43.
  ru: >-
    Если фактор не влияет, сумма квадратов отклонений, делённая на квадрат ошибки, имеет распределение χ² с n − 1
    степенями свободы.


    Критерий не учитывает порядок результатов. Устойчивую тенденцию лучше выявляет регрессия.


    Задачи для самостоятельной работы из пособия: 43.
inputs:
  values:
    kind: list
    symbol: x_i
    label: {en: Results, uk: Результати дослідів, ru: Результаты опытов}
    default: [0.16, 0.19, 0.18, 0.2, 0.21, 0.23]
  error:
    symbol: σ_0
    label: {en: Error of a repeated test, uk: Помилка відтворення, ru: Ошибка воспроизведения}
    range: (0, inf)
    default: 0.015
  alpha:
    symbol: α
    label: *practically-impossible-below
    range: (0, 1)
    hint: *event-less-likely
    default: 0.003
lines:
  - require: count(values) >= 2
    blame: values
    otherwise:
      en: At least two values are needed.
      uk: Потрібно щонайменше два значення.
      ru: Нужно не менее двух значений.
  - {name: mean, symbol: x̄, formula: mean(values), label: *mean}
  - name: chi2
    symbol: χ^2
    formula: sum((values - mean)^2) / error^2
    label:
      en: Scatter relative to the error
      uk: Розсіювання відносно помилки
      ru: Рассеивание относительно ошибки
  - name: freedom
    symbol: ν
    formula: count(values) - 1
    label: {en: Degrees of freedom, uk: Кількість ступенів вільності, ru: Число степеней свободы}
  - name: critical
    symbol: {en: "χ_{cr}^2", uk: "χ_{кр}^2", ru: "χ_{кр}^2"}
    formula: chi2_quantile(1 - alpha, freedom)
    label: {en: Critical value, uk: Критичне значення, ru: Критическое значение}
  - when: chi2 > critical
    conclusion:
      en: "{chi2} exceeds {critical}: the error cannot explain the scatter, so the influence is significant."
      uk: "Значення {chi2} перевищує {critical}: помилка дослідів не пояснює розсіювання, отже вплив суттєвий."
      ru: >-
        Значение {chi2} превышает {critical}: ошибка опытов не объясняет рассеивания, значит, влияние существенно.
  - when: chi2 <= critical
    conclusion:
      en: >-
        {chi2} does not exceed {critical}: the error can explain the scatter, so the influence is not shown to be
        significant.
      uk: >-
        Значення {chi2} не перевищує {critical}: розсіювання можна пояснити помилкою дослідів, отже суттєвого впливу
        не виявлено.
      ru: >-
        Значение {chi2} не превышает {critical}: рассеивание можно объяснить ошибкой опытов, значит, существенное
        влияние не выявлено.
headlines: [chi2, critical]
questions:
  - question:
      en: How likely is such a scatter from the error alone?
      uk: Яка ймовірність такого розсіювання лише через помилку?
      ru: Какова вероятность такого рассеивания только из-за ошибки?
    answer:
      en: "{1 - chi2_cdf(chi2; freedom)}, against the threshold {alpha}."
      uk: "{1 - chi2_cdf(chi2; freedom)} за порога {alpha}."
      ru: "{1 - chi2_cdf(chi2; freedom)} при пороге {alpha}."
  - question:
      en: Why are there {freedom} degrees of freedom?
      uk: Чому ступенів вільності {freedom}?
      ru: Почему степеней свободы {freedom}?
    answer:
      en: One is spent on the mean, which comes from the same results.
      uk: Один витрачено на середнє, знайдене за тими самими результатами.
      ru: Одна израсходована на среднее, найденное по тем же результатам.
