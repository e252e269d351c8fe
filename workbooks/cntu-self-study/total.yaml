# Problems 104 to 106.
id: total
kind: sheet
name: {en: Total prob., uk: Повна ймов., ru: Полная вер.}
title: {en: Total probability, uk: Формула повної ймовірності, ru: Формула полной вероятности}
keywords:
  en: hypotheses Bayes abrasive particles 104 105 106
  uk: гіпотези Байєс абразив частинки 104 105 106
  ru: гипотезы Байес абразив частицы 104 105 106
purpose:
  en: >-
    An event can happen under one of three hypotheses that exclude each other. Its probability is their weighted
    sum, and Bayes’ formula then gives each one’s part in it.
  uk: >-
    Подія може настати за однієї з трьох несумісних гіпотез. Її ймовірність є їхньою зваженою сумою, а формула
    Байєса дає внесок кожної.
  ru: >-
    Событие может наступить при одной из трёх несовместных гипотез. Его вероятность равна их взвешенной сумме, а
    формула Байеса даёт вклад каждой.
help:
  en: >-
    The hypotheses must cover all cases, so the third has whatever probability the first two leave. For two
    hypotheses, let the first two add up to one.


    In the example they are large, medium and small abrasive particles, and the event is rapid wear.


    Self-study problems of the guide: 104–106.
  uk: >-
    Гіпотези мають охоплювати всі випадки, тому третій дістається ймовірність, що залишилася від перших двох. Якщо
    гіпотез дві, задайте перші дві так, щоб у сумі була одиниця.


    У прикладі це великі, середні й дрібні абразивні частинки, а подія — прискорене зношування.


    Задачі для самостійної роботи з посібника: 104–106.
  ru: >-
    Гипотезы должны охватывать все случаи, поэтому третьей достаётся вероятность, оставшаяся от первых двух. Если
    гипотез две, задайте первые две так, чтобы в сумме была единица.


    В примере это крупные, средние и мелкие абразивные частицы, а событие — ускоренное изнашивание.


    Задачи для самостоятельной работы из пособия: 104–106.
inputs:
  h1: {symbol: P(H_1), label: {en: Hypothesis 1, uk: Гіпотеза 1, ru: Гипотеза 1}, range: "[0, 1]", default: 0.1}
  h2: {symbol: P(H_2), label: {en: Hypothesis 2, uk: Гіпотеза 2, ru: Гипотеза 2}, range: "[0, 1]", default: 0.3}
  p1:
    symbol: P(A|H_1)
    label: {en: Event under hypothesis 1, uk: Подія за гіпотези 1, ru: Событие при гипотезе 1}
    range: "[0, 1]"
    default: 0.9
    answer:
      en: With the total probability {total}, the probability of the event under hypothesis 1 is {p1}.
      uk: За повної ймовірності {total} імовірність події за гіпотези 1 дорівнює {p1}.
      ru: При полной вероятности {total} вероятность события при гипотезе 1 равна {p1}.
  p2:
    symbol: P(A|H_2)
    label: {en: Event under hypothesis 2, uk: Подія за гіпотези 2, ru: Событие при гипотезе 2}
    range: "[0, 1]"
    default: 0.3
    answer:
      en: With the total probability {total}, the probability of the event under hypothesis 2 is {p2}.
      uk: За повної ймовірності {total} імовірність події за гіпотези 2 дорівнює {p2}.
      ru: При полной вероятности {total} вероятность события при гипотезе 2 равна {p2}.
  p3:
    symbol: P(A|H_3)
    label: {en: Event under hypothesis 3, uk: Подія за гіпотези 3, ru: Событие при гипотезе 3}
    range: "[0, 1]"
    default: 0.1
    answer:
      en: With the total probability {total}, the probability of the event under hypothesis 3 is {p3}.
      uk: За повної ймовірності {total} імовірність події за гіпотези 3 дорівнює {p3}.
      ru: При полной вероятности {total} вероятность события при гипотезе 3 равна {p3}.
lines:
  - require: h1 + h2 <= 1
    blame: h2
    otherwise:
      en: The probabilities of the hypotheses cannot add up to more than one.
      uk: Сума ймовірностей гіпотез не може перевищувати одиницю.
      ru: Сумма вероятностей гипотез не может превышать единицу.
  - {name: h3, symbol: P(H_3), formula: 1 - (h1 + h2), label: {en: Hypothesis 3, uk: Гіпотеза 3, ru: Гипотеза 3}}
  - name: total
    symbol: P(A)
    formula: h1 * p1 + h2 * p2 + h3 * p3
    range: "[0, 1]"
    label: *total-probability
  - when: total > 0
    lines:
      - name: after1
        symbol: P(H_1|A)
        formula: h1 * p1 / total
        label: {en: Hypothesis 1 after the event, uk: Гіпотеза 1 після події, ru: Гипотеза 1 после события}
      - name: after2
        symbol: P(H_2|A)
        formula: h2 * p2 / total
        label: {en: Hypothesis 2 after the event, uk: Гіпотеза 2 після події, ru: Гипотеза 2 после события}
      - name: after3
        symbol: P(H_3|A)
        formula: h3 * p3 / total
        label: {en: Hypothesis 3 after the event, uk: Гіпотеза 3 після події, ru: Гипотеза 3 после события}
  - conclusion:
      en: The probability of the event is {total}.
      uk: Імовірність події становить {total}.
      ru: Вероятность события составляет {total}.
  - conclusion:
      en: Once it has happened, the hypotheses have the probabilities {after1}, {after2} and {after3}.
      uk: Якщо вона настала, імовірності гіпотез дорівнюють {after1}; {after2} і {after3}.
      ru: Если оно наступило, вероятности гипотез равны {after1}; {after2} и {after3}.
headlines: [total]
questions:
  - question:
      en: Between which values must {total} lie?
      uk: У яких межах має лежати значення {total}?
      ru: В каких пределах должно лежать значение {total}?
    answer:
      en: Between the least and the greatest conditional probability, since it is their weighted mean.
      uk: Між найменшою й найбільшою умовними ймовірностями, бо це їхнє зважене середнє.
      ru: Между наименьшей и наибольшей условными вероятностями, так как это их взвешенное среднее.
  - question:
      en: Why does the first hypothesis go from {h1} to {after1}?
      uk: Чому ймовірність першої гіпотези змінюється з {h1} на {after1}?
      ru: Почему вероятность первой гипотезы меняется с {h1} на {after1}?
    answer:
      en: "The event is evidence: it favours the hypotheses under which it is likelier than on average."
      uk: Подія є свідченням на користь тих гіпотез, за яких вона ймовірніша, ніж у середньому.
      ru: Событие свидетельствует в пользу тех гипотез, при которых оно вероятнее, чем в среднем.
