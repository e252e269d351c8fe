# Problems 40 to 42.
id: gross_error
kind: sheet
name: {en: Gross error, uk: Груба помилка, ru: Грубая ошибка}
title:
  en: Is a measurement a gross error?
  uk: Перевірка виміру на грубу помилку
  ru: Проверка измерения на грубую ошибку
keywords:
  en: outlier three sigma blunder 40 41 42
  uk: промах викид три сигми 40 41 42
  ru: промах выброс три сигмы 40 41 42
purpose:
  en: >-
    Sound measurements scatter normally about their mean. One is a gross error if so large a deviation is
    practically impossible.
  uk: >-
    Правильні виміри розсіюються навколо середнього за нормальним законом. Вимір є грубою помилкою, якщо таке
    відхилення практично неможливе.
  ru: >-
    Верные измерения рассеиваются около среднего по нормальному закону. Измерение является грубой ошибкой, если
    такое отклонение практически невозможно.
help:
  en: >-
    The deviation is measured in standard deviations, and the normal law gives the probability of one as large in
    either direction. A threshold of 0.003 is the rule of three sigma.


    Self-study problems of the guide: 40–42.
  uk: >-
    Відхилення вимірюють у середніх квадратичних відхиленнях, а нормальний закон дає ймовірність не меншого
    відхилення в будь-який бік. Поріг 0,003 відповідає правилу трьох сигм.


    Задачі для самостійної роботи з посібника: 40–42.
  ru: >-
    Отклонение измеряют в средних квадратических отклонениях, а нормальный закон даёт вероятность не меньшего
    отклонения в любую сторону. Порог 0,003 соответствует правилу трёх сигм.


    Задачи для самостоятельной работы из пособия: 40–42.
inputs:
  mean: {symbol: x̄, label: *mean, default: 6.5}
  variance: {symbol: D, label: *variance, range: "(0, inf)", default: 0.133}
  value:
    symbol: x
    label: {en: Doubtful measurement, uk: Сумнівний вимір, ru: Сомнительное измерение}
    default: 6.866
  alpha:
    symbol: α
    label: *practically-impossible-below
    range: (0, 1)
    hint: *event-less-likely
    default: 0.003
lines:
  - {name: sd, symbol: σ, formula: sqrt(variance), label: *standard-deviation}
  - name: z
    symbol: z
    formula: abs(value - mean) / sd
    label: *normalised-deviation
  - name: chance
    symbol: P
    formula: 1 - laplace_doubled(z)
    range: "[0, 1]"
    label:
      en: Probability of so large a deviation
      uk: Імовірність не меншого відхилення
      ru: Вероятность не меньшего отклонения
  - when: chance >= alpha
    conclusion:
      en: >-
        So large a deviation has the probability {chance}, which is not below {alpha}: {value} is no gross error. It
        would be one only at a threshold above {chance}.
      uk: >-
        Імовірність такого відхилення {chance} не менша за {alpha}, тому вимір {value} не є грубою помилкою. Він був
        би нею лише за порога понад {chance}.
      ru: >-
        Вероятность такого отклонения {chance} не меньше {alpha}, поэтому измерение {value} не является грубой
        ошибкой. Оно было бы ею лишь при пороге выше {chance}.
  - when: chance < alpha
    conclusion:
      en: So large a deviation is practically impossible at the threshold {alpha}, so {value} is a gross error.
      uk: За порога {alpha} таке відхилення практично неможливе, тому вимір {value} є грубою помилкою.
      ru: >-
        При пороге {alpha} такое отклонение практически невозможно, поэтому измерение {value} является грубой
        ошибкой.
headlines: [z, chance]
questions:
  - question:
      en: Which measurements pass at the threshold {alpha}?
      uk: Які виміри допустимі за порога {alpha}?
      ru: Какие измерения допустимы при пороге {alpha}?
    answer:
      en: Those within {-sd * normal_quantile(alpha / 2)} of the mean.
      uk: Ті, що відхиляються від середнього не більше ніж на {-sd * normal_quantile(alpha / 2)}.
      ru: Те, что отклоняются от среднего не более чем на {-sd * normal_quantile(alpha / 2)}.
  - question:
      en: Why is the tail doubled?
      uk: Чому ймовірність подвоюють?
      ru: Почему вероятность удваивается?
    answer:
      en: A measurement can err either way.
      uk: Вимір може відхилитися в будь-який бік.
      ru: Измерение может отклониться в любую сторону.
