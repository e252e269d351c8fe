# Problems 107 to 109.
id: defects
kind: sheet
name: {en: "Bayes: sample", uk: "Байєс: вибірка", ru: "Байес: выборка"}
title:
  en: What one defective part says of its sample
  uk: Склад вибірки за однією бракованою деталлю
  ru: Состав выборки по одной бракованной детали
keywords:
  en: Bayes hypotheses defective 107 108 109
  uk: формула Байєса гіпотези брак 107 108 109
  ru: формула Байеса гипотезы брак 107 108 109
purpose:
  en: >-
    One part taken at random from a sample proves defective. Bayes’ formula gives the probability that the sample
    has a given number of defective parts in all.
  uk: >-
    Одна навмання взята з вибірки деталь виявилася бракованою. Формула Байєса дає ймовірність того, що всього у
    вибірці задана кількість бракованих деталей.
  ru: >-
    Одна наугад взятая из выборки деталь оказалась бракованной. Формула Байеса даёт вероятность того, что всего в
    выборке заданное число бракованных деталей.
help:
  en: >-
    The hypotheses are the possible numbers of defective parts, from none to all. The problems say nothing of them
    beforehand, so they are taken as equally likely.


    The more defective parts a hypothesis has, the better it explains the one that was drawn.


    Self-study problems of the guide: 107–109.
  uk: >-
    Гіпотези — це можливі кількості бракованих деталей, від жодної до всіх. У задачах про них заздалегідь нічого не
    відомо, тому їх вважають рівноймовірними.


    Що більше бракованих деталей передбачає гіпотеза, то краще вона пояснює результат перевірки.


    Задачі для самостійної роботи з посібника: 107–109.
  ru: >-
    Гипотезы — это возможные числа бракованных деталей, от нуля до всех. В задачах о них заранее ничего не известно,
    поэтому их считают равновероятными.


    Чем больше бракованных деталей предполагает гипотеза, тем лучше она объясняет результат проверки.


    Задачи для самостоятельной работы из пособия: 107–109.
inputs:
  n: {symbol: n, label: *sample-size, range: "[1, inf)", whole: true, default: 3}
  k:
    symbol: k
    label: {en: Defective parts in all, uk: Усього бракованих деталей, ru: Всего бракованных деталей}
    range: "[0, inf)"
    whole: true
    default: 1
lines:
  - require: k <= n
    blame: k
    otherwise:
      en: The sample has only {n} parts.
      uk: У вибірці деталей лише {n}.
      ru: В выборке деталей лишь {n}.
  - text:
      en: Before the check, every number of defective parts from 0 to {n} is taken as equally likely.
      uk: До перевірки всі кількості бракованих деталей від 0 до {n} вважаються рівноймовірними.
      ru: До проверки все числа бракованных деталей от 0 до {n} считаются равновероятными.
  - name: before
    symbol: P(H_k)
    formula: 1 / (n + 1)
    label:
      en: Probability of a hypothesis beforehand
      uk: Імовірність гіпотези до перевірки
      ru: Вероятность гипотезы до проверки
  - name: drawn
    symbol: P(A|H_k)
    formula: k / n
    label:
      en: Probability of drawing a defective part under it
      uk: Імовірність узяти браковану деталь за цієї гіпотези
      ru: Вероятность взять бракованную деталь при этой гипотезе
  - name: total
    symbol: P(A)
    formula: before * (n + 1) / 2
    label:
      en: Total probability, since 0/n + 1/n + … + n/n = (n + 1)/2
      uk: Повна ймовірність, оскільки 0/n + 1/n + … + n/n = (n + 1)/2
      ru: Полная вероятность, так как 0/n + 1/n + … + n/n = (n + 1)/2
  - name: after
    symbol: P(H_k|A)
    formula: before * drawn / total
    range: "[0, 1]"
    label:
      en: Probability of a hypothesis after the event
      uk: Імовірність гіпотези після події
      ru: Вероятность гипотезы после события
  - conclusion:
      en: With probability {after}, the number of defective parts among the {n} is exactly {k}.
      uk: Імовірність того, що з {n} деталей бракованих рівно {k}, становить {after}.
      ru: Вероятность того, что из {n} деталей бракованных ровно {k}, составляет {after}.
headlines: [after]
questions:
  - question:
      en: Which hypothesis does the check rule out?
      uk: Яку гіпотезу перевірка виключає?
      ru: Какую гипотезу проверка исключает?
    answer:
      en: "That no part is defective: under it the result is impossible."
      uk: "Гіпотезу про відсутність браку: за неї такий результат неможливий."
      ru: "Гипотезу об отсутствии брака: при ней такой результат невозможен."
  - question:
      en: Would {after} change if defects were known to be rare?
      uk: Чи змінилося б значення {after}, якби було відомо, що брак рідкісний?
      ru: Изменилось бы значение {after}, если бы было известно, что брак редок?
    answer:
      en: Yes. Hypotheses with few defective parts would start with more weight and keep it.
      uk: Так. Гіпотези з малою кількістю бракованих деталей мали б більшу початкову вагу й зберегли б її.
      ru: Да. Гипотезы с малым числом бракованных деталей имели бы больший начальный вес и сохранили бы его.
