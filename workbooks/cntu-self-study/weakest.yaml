# Worked example 4 of section 2.3.
id: weakest
kind: sheet
name: {en: Weakest link, uk: Слабка ланка, ru: Слабое звено}
title:
  en: One spare for the weakest link
  uk: Резервування найслабшої ланки
  ru: Резервирование самого слабого звена
keywords:
  en: redundancy duplication repair restoration blocks
  uk: резерв дублювання відновлення блоки
  ru: резерв дублирование восстановление блоки
purpose:
  en: >-
    Blocks in series must work for a given time with a required probability. Three ways to duplicate the weakest
    block are compared.
  uk: >-
    Послідовно з’єднані блоки мають пропрацювати заданий час із потрібною ймовірністю. Порівнюються три способи
    дублювання найслабшого блока.
  ru: >-
    Последовательно соединённые блоки должны проработать заданное время с требуемой вероятностью. Сравниваются три
    способа дублирования самого слабого блока.
help:
  en: >-
    A series system is less reliable than its worst block, so a spare gains most there.


    A loaded spare works alongside the block. A standby spare is switched in on its failure. With repair, a pair
    fails only if the second unit fails while the first is being mended.
  uk: >-
    Послідовна система менш надійна за свій найгірший блок, тому резерв найвигідніше ставити саме до нього.


    Навантажений резерв працює разом із блоком, ненавантажений вмикається після його відмови. За наявності
    відновлення пара відмовляє, лише якщо другий блок відмовить під час ремонту першого.
  ru: >-
    Последовательная система менее надёжна, чем её худший блок, поэтому резерв выгоднее всего ставить именно к нему.


    Нагруженный резерв работает вместе с блоком, ненагруженный включается после его отказа. При восстановлении пара
    отказывает, только если второй блок откажет во время ремонта первого.
inputs:
  rates:
    kind: list
    symbol: λ_i
    label: {en: Failure rates of the blocks, uk: Інтенсивності відмов блоків, ru: Интенсивности отказов блоков}
    unit: 1/h
    range: (0, inf)
    default: [0.00293, 0.00144, 0.00035]
  t:
    symbol: t_0
    label: *operating-time
    unit: h
    range: (0, inf)
    default: 100
  target:
    symbol: {en: P_r, uk: P_н, ru: P_т}
    label: *required-probability
    range: (0, 1)
    default: 0.8
  repair:
    symbol: {en: t_r, uk: t_в, ru: t_в}
    label: {en: Mean repair time, uk: Середній час відновлення, ru: Среднее время восстановления}
    unit: h
    range: (0, inf)
    default: 5
lines:
  - name: rate
    symbol: Λ
    formula: sum(rates)
    unit: 1/h
    label: {en: Failure rate of the system, uk: Інтенсивність відмов системи, ru: Интенсивность отказов системы}
  - name: plain
    symbol: P
    formula: exp(-rate * t)
    label: {en: Probability with no spare, uk: Імовірність без резерву, ru: Вероятность без резерва}
  - verdict: plain >= target
    pass:
      en: "The requirement is met: {plain} ≥ {target}."
      uk: "Вимогу виконано: {plain} ≥ {target}."
      ru: "Требование выполнено: {plain} ≥ {target}."
    fail:
      en: "The requirement is not met: {plain} < {target}."
      uk: "Вимогу не виконано: {plain} < {target}."
      ru: "Требование не выполнено: {plain} < {target}."
  - name: worst
    symbol: λ_{max}
    formula: largest(rates)
    unit: 1/h
    label:
      en: Rate of the weakest block
      uk: Інтенсивність найслабшого блока
      ru: Интенсивность самого слабого блока
  - name: block
    symbol: p
    formula: exp(-worst * t)
    label:
      en: Probability for the weakest block
      uk: Імовірність для найслабшого блока
      ru: Вероятность для самого слабого блока
  - name: others
    symbol: P_0
    formula: exp(-(rate - worst) * t)
    label:
      en: Probability for the other blocks
      uk: Імовірність для решти блоків
      ru: Вероятность для остальных блоков
  - name: hot
    symbol: P_1
    formula: (1 - (1 - block)^2) * others
    label: {en: With a loaded spare, uk: З навантаженим резервом, ru: С нагруженным резервом}
  - verdict: hot >= target
    pass:
      en: "The requirement is met: {hot} ≥ {target}."
      uk: "Вимогу виконано: {hot} ≥ {target}."
      ru: "Требование выполнено: {hot} ≥ {target}."
    fail:
      en: "The requirement is not met: {hot} < {target}."
      uk: "Вимогу не виконано: {hot} < {target}."
      ru: "Требование не выполнено: {hot} < {target}."
  - name: cold
    symbol: P_2
    formula: (1 - (1 - block)^2 / factorial(2)) * others
    label: {en: With a standby spare, uk: З ненавантаженим резервом, ru: С ненагруженным резервом}
  - verdict: cold >= target
    pass:
      en: "The requirement is met: {cold} ≥ {target}."
      uk: "Вимогу виконано: {cold} ≥ {target}."
      ru: "Требование выполнено: {cold} ≥ {target}."
    fail:
      en: "The requirement is not met: {cold} < {target}."
      uk: "Вимогу не виконано: {cold} < {target}."
      ru: "Требование не выполнено: {cold} < {target}."
  - aside: true
    lines:
      - name: cold_exact
        symbol: {en: "P_{2.exact}", uk: "P_{2.точн}", ru: "P_{2.точн}"}
        formula: block * (1 + worst * t) * others
        label: {en: The same without the approximation, uk: Те саме без наближення, ru: То же без приближения}
  - name: mu
    symbol: μ
    formula: 1 / repair
    unit: 1/h
    label: {en: Repair rate, uk: Інтенсивність відновлення, ru: Интенсивность восстановления}
  - name: pair
    symbol: {en: T_p, uk: T_п, ru: T_п}
    formula: (mu + 3 * worst) / (2 * worst^2)
    unit: h
    label: {en: Mean life of the pair, uk: Середнє напрацювання пари, ru: Средняя наработка пары}
  - name: repaired
    symbol: P_3
    formula: exp(-t / pair) * others
    label:
      en: With a loaded spare and repair
      uk: З навантаженим резервом і відновленням
      ru: С нагруженным резервом и восстановлением
  - verdict: repaired >= target
    pass:
      en: "The requirement is met: {repaired} ≥ {target}."
      uk: "Вимогу виконано: {repaired} ≥ {target}."
      ru: "Требование выполнено: {repaired} ≥ {target}."
    fail:
      en: "The requirement is not met: {repaired} < {target}."
      uk: "Вимогу не виконано: {repaired} < {target}."
      ru: "Требование не выполнено: {repaired} < {target}."
  - name: mean
    symbol: T
    formula: 1 / (1 / pair + rate - worst)
    unit: h
    label:
      en: Mean life of that system
      uk: Середнє напрацювання такої системи
      ru: Средняя наработка такой системы
  - conclusion:
      en: >-
        Block {place_of_largest(rates)} is the weakest. Its spare raises the probability from {plain} to {hot} if
        loaded, to {cold} if on standby, and to {repaired} with repair; {target} is required.
      uk: >-
        Найслабшим є блок {place_of_largest(rates)}. Його резервування підвищує ймовірність із {plain} до {hot}
        (навантажений резерв), до {cold} (ненавантажений) і до {repaired} (з відновленням), тоді як потрібно
        {target}.
      ru: >-
        Самым слабым является блок {place_of_largest(rates)}. Его резервирование повышает вероятность с {plain} до
        {hot} (нагруженный резерв), до {cold} (ненагруженный) и до {repaired} (с восстановлением) при требуемой
        {target}.
headlines: [plain, hot, cold, repaired]
questions:
  - question:
      en: What is the most that any spare for this block could give?
      uk: Яку найбільшу ймовірність може дати резервування цього блока?
      ru: Какую наибольшую вероятность может дать резервирование этого блока?
    answer:
      en: "{others}, the probability for the other blocks. Beyond that, they need spares too."
      uk: "{others}, тобто ймовірність для решти блоків. Далі доведеться резервувати і їх."
      ru: "{others}, то есть вероятность для остальных блоков. Дальше придётся резервировать и их."
  - question:
      en: Why does the repaired pair last {pair}, when one block lasts {1 / worst} h?
      uk: Чому відновлювана пара працює {pair}, хоча один блок — лише {1 / worst} год?
      ru: Почему восстанавливаемая пара работает {pair}, хотя один блок — лишь {1 / worst} ч?
    answer:
      en: Both blocks must be down at once, and a repair takes only {repair}.
      uk: Для відмови пари мають одночасно не працювати обидва блоки, а ремонт триває лише {repair}.
      ru: Для отказа пары должны одновременно не работать оба блока, а ремонт длится лишь {repair}.
