id: information
kind: sheet
name: {en: Information, uk: Інформація, ru: Информация}
title:
  en: Information in a diagnostic parameter
  uk: Інформативність діагностичного параметра
  ru: Информативность диагностического параметра
keywords:
  en: diagnostic parameter entropy uncertainty threshold false alarm missed fault
  uk: діагностичний параметр ентропія невизначеність норматив хибна тривога пропуск
  ru: диагностический параметр энтропия неопределённость норматив ложная тревога пропуск
purpose:
  en: >-
    A check is worth as much as it lowers the uncertainty about a unit’s state. That depends on how little the
    readings of sound and faulty units overlap.
  uk: >-
    Цінність перевірки визначається тим, наскільки вона зменшує невизначеність стану об’єкта. Це залежить від того,
    як мало перекриваються покази справних і несправних об’єктів.
  ru: >-
    Ценность проверки определяется тем, насколько она уменьшает неопределённость состояния объекта. Это зависит от
    того, насколько мало перекрываются показания исправных и неисправных объектов.
help:
  en: >-
    Uncertainty is entropy: one bit if the two states are equally likely, and none if the state is known. The
    information is the entropy before the check less its mean after it.


    Here the readings in each state are normal, and the check only compares a reading with a limit.
  uk: >-
    Невизначеність вимірюють ентропією: вона дорівнює одному біту, коли два стани рівноймовірні, і нулю, коли стан
    відомий. Інформація — це ентропія до перевірки мінус її середнє значення після неї.


    Тут покази в кожному стані розподілені нормально, а перевірка лише порівнює показ із нормативом.
  ru: >-
    Неопределённость измеряют энтропией: она равна одному биту, когда два состояния равновероятны, и нулю, когда
    состояние известно. Информация — это энтропия до проверки минус её среднее значение после неё.


    Здесь показания в каждом состоянии распределены нормально, а проверка лишь сравнивает показание с нормативом.
inputs:
  faulty:
    symbol: q
    label: {en: Share of faulty units, uk: Частка несправних об’єктів, ru: Доля неисправных объектов}
    range: (0, 1)
    default: 0.2
  mean1: {symbol: S̄_1, label: {en: "Sound units: mean", uk: "Справні: середнє", ru: "Исправные: среднее"}, default: 45}
  sd1:
    symbol: σ_1
    label: {en: "Sound units: deviation", uk: "Справні: відхилення", ru: "Исправные: отклонение"}
    range: (0, inf)
    default: 10
  mean2:
    symbol: S̄_2
    label: {en: "Faulty units: mean", uk: "Несправні: середнє", ru: "Неисправные: среднее"}
    default: 90
  sd2:
    symbol: σ_2
    label: {en: "Faulty units: deviation", uk: "Несправні: відхилення", ru: "Неисправные: отклонение"}
    range: (0, inf)
    default: 15
  limit:
    symbol: {en: S_a, uk: S_д, ru: S_д}
    label: {en: Limit for the reading, uk: Норматив параметра, ru: Норматив параметра}
    default: 68
variables:
  s: {symbol: S}
lines:
  - name: before
    symbol: {en: H_0, uk: H_п, ru: H_н}
    formula: "-faulty * log2(faulty) - (1 - faulty) * log2(1 - faulty)"
    unit: &bit {en: bit, uk: біт, ru: бит}
    label: {en: Entropy before the check, uk: Ентропія до вимірювання, ru: Энтропия до измерения}
  - name: alarm
    symbol: α
    formula: normal_cdf(if(mean2 >= mean1, mean1 - limit, limit - mean1) / sd1)
    label:
      en: Probability of rejecting a sound unit
      uk: Імовірність забракувати справний об’єкт
      ru: Вероятность забраковать исправный объект
  - name: miss
    symbol: β
    formula: normal_cdf(if(mean2 >= mean1, limit - mean2, mean2 - limit) / sd2)
    label:
      en: Probability of passing a faulty unit
      uk: Імовірність пропустити несправний об’єкт
      ru: Вероятность пропустить неисправный объект
  - name: rejected
    symbol: r
    formula: faulty * (1 - miss) + (1 - faulty) * alarm
    label: {en: Share of units rejected, uk: Частка забракованих об’єктів, ru: Доля забракованных объектов}
  - name: q_rejected
    symbol: q_1
    formula: if(rejected > 0, faulty * (1 - miss) / rejected, 0)
    label:
      en: Faulty share among the rejected
      uk: Частка несправних серед забракованих
      ru: Доля неисправных среди забракованных
  - name: q_passed
    symbol: q_2
    formula: if(rejected < 1, faulty * miss / (1 - rejected), 0)
    label:
      en: Faulty share among the passed
      uk: Частка несправних серед прийнятих
      ru: Доля неисправных среди принятых
  - name: h_rejected
    symbol: H_1
    formula: >-
      if(q_rejected > 0 and q_rejected < 1, -q_rejected * log2(q_rejected) - (1 - q_rejected) * log2(1 -
      q_rejected), 0)
    unit: *bit
    label: {en: Entropy of a rejected unit, uk: Ентропія забракованого об’єкта, ru: Энтропия забракованного объекта}
  - name: h_passed
    symbol: H_2
    formula: if(q_passed > 0 and q_passed < 1, -q_passed * log2(q_passed) - (1 - q_passed) * log2(1 - q_passed), 0)
    unit: *bit
    label: {en: Entropy of a passed unit, uk: Ентропія прийнятого об’єкта, ru: Энтропия принятого объекта}
  - name: after
    symbol: H
    formula: rejected * h_rejected + (1 - rejected) * h_passed
    unit: *bit
    label: {en: Entropy after the check, uk: Ентропія після вимірювання, ru: Энтропия после измерения}
  - name: information
    symbol: I
    formula: before - after
    unit: *bit
    label: {en: Information, uk: Інформативність, ru: Информативность}
  - chart:
      en: Readings of sound and faulty units
      uk: Розподіл параметра справних і несправних об’єктів
      ru: Распределение параметра исправных и неисправных объектов
    over: s
    from: min(mean1 - 3.5 * sd1, mean2 - 3.5 * sd2)
    to: max(mean1 + 3.5 * sd1, mean2 + 3.5 * sd2)
    y_label: "`f(S)`"
    series:
      - {y: normal_density((s - mean1) / sd1) / sd1, label: {en: sound, uk: справні, ru: исправные}}
      - {y: normal_density((s - mean2) / sd2) / sd2, label: {en: faulty, uk: несправні, ru: неисправные}}
      - {y: "list(0, 0.4 / min(sd1, sd2))", x: limit, style: guide, label: {en: limit, uk: норматив, ru: норматив}}
  - conclusion:
      en: >-
        The check gives {information} and removes {100 * information / before} % of the uncertainty. It rejects {100
        * alarm} % of the sound units and passes {100 * miss} % of the faulty ones.
      uk: >-
        Вимірювання дає {information} інформації й усуває {100 * information / before} % невизначеності. При цьому
        бракують {100 * alarm} % справних об’єктів і пропускають {100 * miss} % несправних.
      ru: >-
        Измерение даёт {information} информации и снимает {100 * information / before} % неопределённости. При этом
        бракуется {100 * alarm} % исправных объектов и пропускается {100 * miss} % неисправных.
headlines: [information, before, after]
questions:
  - question:
      en: What is the most that a parameter could give here?
      uk: Скільки інформації найбільше може дати параметр?
      ru: Сколько информации самое большее может дать параметр?
    answer:
      en: "{before}, the whole uncertainty, if the two distributions did not overlap."
      uk: "{before}, тобто всю невизначеність, якби розподіли не перекривалися."
      ru: "{before}, то есть всю неопределённость, если бы распределения не перекрывались."
  - question:
      en: What happens if the limit of {limit} is tightened?
      uk: Що станеться, якщо норматив {limit} зробити жорсткішим?
      ru: Что произойдёт, если норматив {limit} ужесточить?
    answer:
      en: Fewer faulty units pass, and more sound ones are rejected.
      uk: Менше несправних об’єктів буде пропущено, але більше справних забраковано.
      ru: Меньше неисправных объектов будет пропущено, но больше исправных забраковано.
