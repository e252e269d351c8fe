# Problems 60 to 62.
id: springs
kind: sheet
name: {en: Sets of parts, uk: Комплекти, ru: Комплекты}
title:
  en: Scatter of sets of equal parts
  uk: Розсіювання комплектів однакових деталей
  ru: Рассеивание комплектов одинаковых деталей
keywords:
  en: springs stiffness clutch discs sum of random values 60 61 62
  uk: пружини жорсткість диски зчеплення сума величин 60 61 62
  ru: пружины жёсткость диски сцепления сумма величин 60 61 62
purpose:
  en: >-
    The stiffness of a spring scatters within a tolerance, and a disc holds several springs. Two discs differ much
    less than two springs do.
  uk: >-
    Жорсткість пружини розсіюється в межах допуску, а диск містить кілька пружин. Два диски відрізняються значно
    менше, ніж дві пружини.
  ru: >-
    Жёсткость пружины рассеивается в пределах допуска, а диск содержит несколько пружин. Два диска различаются
    гораздо меньше, чем две пружины.
help:
  en: >-
    The tolerance is read as plus or minus so many percent, beyond which a spring is practically impossible.
    Variances of independent parts add, so the relative scatter of a set of n is √n times smaller, and that of the
    difference of two sets is √2 times larger again.


    Self-study problems of the guide: 60–62.
  uk: >-
    Допуск розуміють як плюс-мінус стільки-то відсотків, вихід за які практично неможливий. Дисперсії незалежних
    деталей додаються, тому відносне розсіювання комплекту з n деталей у √n разів менше, а різниці двох комплектів —
    ще в √2 разів більше.


    Задачі для самостійної роботи з посібника: 60–62.
  ru: >-
    Допуск понимается как плюс-минус столько-то процентов, выход за которые практически невозможен. Дисперсии
    независимых деталей складываются, поэтому относительное рассеивание комплекта из n деталей в √n раз меньше, а
    разности двух комплектов — ещё в √2 раз больше.


    Задачи для самостоятельной работы из пособия: 60–62.
inputs:
  find:
    label: *find
    show: false
    choices:
      - id: beyond
        label: {en: the chance of more than Δ, uk: імовірність різниці понад Δ, ru: вероятность разности свыше Δ}
      - id: within
        label: {en: the chance of at most Δ, uk: імовірність різниці до Δ, ru: вероятность разности до Δ}
      - id: limit
        label: {en: the limits, uk: межі різниці, ru: пределы разности}
  tolerance:
    symbol: δ
    label: {en: "Tolerance of a part, ±", uk: "Допуск деталі, ±", ru: "Допуск детали, ±"}
    unit: percent
    range: (0, inf)
    default: 10
  alpha:
    symbol: α
    label: *practically-impossible-below
    range: (0, 1)
    hint: *event-less-likely
    default: 0.003
  n:
    symbol: n
    label: {en: Parts in a set, uk: Деталей у комплекті, ru: Деталей в комплекте}
    range: "[1, inf)"
    whole: true
    default: 8
  difference:
    symbol: Δ
    label: {en: Difference between two sets, uk: Різниця двох комплектів, ru: Разность двух комплектов}
    unit: percent
    range: (0, inf)
    default: 5
lines:
  - {name: z, symbol: z, formula: normal_quantile(1 - alpha / 2), label: *quantile-normal-law}
  - name: sd
    symbol: σ
    formula: tolerance / z
    unit: percent
    label: {en: Standard deviation of a part, uk: Відхилення для однієї деталі, ru: Отклонение для одной детали}
  - name: sd_difference
    symbol: σ_Δ
    formula: sd * sqrt(2 / n)
    unit: percent
    label:
      en: The same for the difference of two sets
      uk: Відхилення для різниці двох комплектів
      ru: Отклонение для разности двух комплектов
  - name: limit
    symbol: Δ_{max}
    formula: z * sd_difference
    unit: percent
    label: {en: Practical limit of the difference, uk: Практична межа різниці, ru: Практический предел разности}
  - name: beyond
    symbol: P(>Δ)
    formula: 1 - laplace_doubled(difference / sd_difference)
    range: "[0, 1]"
    label:
      en: Probability of a larger difference
      uk: Імовірність більшої різниці
      ru: Вероятность большей разности
  - name: within
    symbol: P(≤Δ)
    formula: 1 - beyond
    range: "[0, 1]"
    label:
      en: Probability of a smaller difference
      uk: Імовірність меншої різниці
      ru: Вероятность меньшей разности
  - when: find.beyond
    conclusion:
      en: Two sets differ by more than {difference} with probability {beyond}.
      uk: Два комплекти відрізняються більше ніж на {difference} з імовірністю {beyond}.
      ru: Два комплекта различаются более чем на {difference} с вероятностью {beyond}.
  - when: find.within
    conclusion:
      en: Two sets differ by no more than {difference} with probability {within}.
      uk: Різниця двох комплектів лежить у межах {difference} з імовірністю {within}.
      ru: Разность двух комплектов лежит в пределах {difference} с вероятностью {within}.
  - when: find.limit
    conclusion:
      en: Two sets practically differ by no more than ±{limit}.
      uk: Два комплекти можуть відрізнятися практично не більше ніж на ±{limit}.
      ru: Два комплекта могут различаться практически не более чем на ±{limit}.
headlines: [limit, within, beyond]
questions:
  - question:
      en: Could two sets differ by {2 * tolerance} %?
      uk: Чи можуть два комплекти відрізнятися на {2 * tolerance} %?
      ru: Могут ли два комплекта различаться на {2 * tolerance} %?
    answer:
      en: Only if all the parts of one were at the upper limit and all those of the other at the lower.
      uk: Лише якщо всі деталі одного будуть на верхній межі, а всі деталі другого — на нижній.
      ru: Только если все детали одного окажутся на верхней границе, а все детали другого — на нижней.
  - question:
      en: How can {limit} be halved?
      uk: Як удвічі зменшити межу {limit}?
      ru: Как вдвое уменьшить предел {limit}?
    answer:
      en: By half the tolerance, or by four times as many parts.
      uk: Удвічі зменшити допуск або вчетверо збільшити кількість деталей.
      ru: Вдвое уменьшить допуск или вчетверо увеличить число деталей.
