# Formula 2.30.
id: composition
kind: sheet
name: {en: Sum of lives, uk: Композиція, ru: Композиция}
title:
  en: Composition of normal lives
  uk: Композиція нормально розподілених напрацювань
  ru: Композиция нормально распределённых наработок
keywords:
  en: composition sum of lives normal law replacement
  uk: композиція розподілів сума напрацювань нормальний закон заміна
  ru: композиция распределений сумма наработок нормальный закон замена
purpose:
  en: >-
    Independent normal lives are used up one after another, as by a part and its replacement. Their sum is normal
    too: the means add, and so do the variances.
  uk: >-
    Незалежні нормальні напрацювання йдуть одне за одним, як у деталі та її заміни. Їхня сума теж нормальна:
    додаються і середні, і дисперсії.
  ru: >-
    Независимые нормальные наработки следуют одна за другой, как у детали и её замены. Их сумма тоже нормальна:
    складываются и средние, и дисперсии.
help:
  en: >-
    This is the law of a sum of lives. Where two causes act at once and the first to strike ends the life, use the
    calculator of competing causes.


    The guide has no example, so the figures here are only an illustration.
  uk: >-
    Це закон суми напрацювань. Якщо дві причини діють одночасно й відмову спричиняє перша з них, потрібен
    калькулятор конкуруючих причин.


    Прикладу в посібнику немає, тож числа тут умовні.
  ru: >-
    Это закон суммы наработок. Если две причины действуют одновременно и отказ вызывает первая из них, нужен
    калькулятор конкурирующих причин.


    Примера в пособии нет, поэтому числа здесь условные.
inputs:
  means:
    kind: list
    symbol: t̄_i
    label: {en: Mean lives, uk: Середні напрацювання, ru: Средние наработки}
    unit: h
    range: (0, inf)
    default: [4000, 3000]
  deviations:
    kind: list
    symbol: σ_i
    label: {en: Their standard deviations, uk: Їхні сер. квадр. відхилення, ru: Их ср. квадр. отклонения}
    unit: h
    range: (0, inf)
    default: [800, 600]
  t: {symbol: t, label: *operating-time, unit: h, range: "[0, inf)", default: 6000}
lines:
  - require: count(deviations) = count(means)
    blame: deviations
    otherwise:
      en: Give one standard deviation for each mean.
      uk: Задайте по одному відхиленню для кожного середнього.
      ru: Задайте по одному отклонению для каждого среднего.
  - {name: mean, symbol: t̄, formula: sum(means), unit: h, label: *mean}
  - {name: sd, symbol: σ, formula: sqrt(sum(deviations^2)), unit: h, label: *standard-deviation}
  - {name: z, symbol: z, formula: (t - mean) / sd, label: *normalised-deviation}
  - {name: p, symbol: P(t), formula: normal_cdf(-z), range: "[0, 1]", label: *probability-no-failure}
  - note:
      en: >-
        The guide’s formula 2.29 multiplies the densities. Formula 2.30, which is used here, belongs to the sum of
        the lives, whose density is their convolution.
      uk: >-
        У формулі 2.29 посібника щільності перемножено. Використана тут формула 2.30 стосується суми напрацювань,
        щільність якої є їхньою згорткою.
      ru: >-
        В формуле 2.29 пособия плотности перемножены. Использованная здесь формула 2.30 относится к сумме наработок,
        плотность которой равна их свёртке.
  - conclusion:
      en: >-
        The total life is normal, with the mean {mean} and the standard deviation {sd}. It exceeds {t} with
        probability {p}.
      uk: >-
        Сумарне напрацювання розподілене нормально із середнім {mean} і середнім квадратичним відхиленням {sd}. Воно
        перевищить {t} з імовірністю {p}.
      ru: >-
        Суммарная наработка распределена нормально со средним {mean} и средним квадратическим отклонением {sd}. Она
        превысит {t} с вероятностью {p}.
headlines: [mean, sd, p]
questions:
  - question:
      en: Why is the deviation {sd}, and not the sum {sum(deviations)}?
      uk: Чому відхилення дорівнює {sd}, а не сумі {sum(deviations)}?
      ru: Почему отклонение равно {sd}, а не сумме {sum(deviations)}?
    when: count(means) > 1
    answer:
      en: Independent deviations partly cancel, so it is their squares that add.
      uk: Незалежні відхилення частково компенсуються, тому додаються їхні квадрати.
      ru: Независимые отклонения частично компенсируются, поэтому складываются их квадраты.
