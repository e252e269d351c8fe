id: detection
kind: sheet
name: {en: Goel–Okumoto, uk: Гоел — Окумото, ru: Гоэл — Окумото}
title: {en: The Goel–Okumoto model, uk: Модель Гоела — Окумото, ru: Модель Гоэла — Окумото}
keywords: {en: software program Poisson, uk: програмне забезпечення Пуассон, ru: программное обеспечение Пуассон}
purpose:
  en: The faults of a program are found ever more slowly. From the times of its failures, the model estimates how many there are in all.
  uk: Помилки програми виявляють дедалі повільніше. За моментами відмов модель оцінює, скільки їх усього.
  ru: Ошибки программы обнаруживают всё медленнее. По моментам отказов модель оценивает, сколько их всего.
help:
  en: >-
    Failures form a Poisson flow whose expected number approaches `a` exponentially, at the rate `b`. The two equations
    of maximum likelihood have a solution only if the mean time of the failures lies in the first half of the test.
  uk: >-
    Відмови утворюють пуассонівський потік, і їхня очікувана кількість експоненціально, з інтенсивністю `b`, прямує до
    `a`. Два рівняння правдоподібності мають розв’язок, лише коли середній момент відмов лежить у першій половині випробувань.
  ru: >-
    Отказы образуют пуассоновский поток, и их ожидаемое число экспоненциально, с интенсивностью `b`, стремится к `a`.
    Два уравнения правдоподобия имеют решение, только если средний момент отказов лежит в первой половине испытаний.
inputs: {times: *times, end: *end}
variables: {x: {symbol: a}, y: {symbol: b}, t: {unit: h}}
lines:
  - *ordered
  - *within
  - require: mean(times) < end / 2
    otherwise:
      en: Failures do not grow rarer, so the model gives no finite number of faults. Check the times and the length of the test.
      uk: Відмови не рідшають, тому модель не дає скінченної кількості помилок. Перевірте моменти й тривалість випробувань.
      ru: Отказы не становятся реже, поэтому модель не даёт конечного числа ошибок. Проверьте моменты и длительность испытаний.
  - {name: n, formula: count(times), label: *failures}
  - {name: total, symbol: S, formula: sum(times), unit: h, label: {en: Sum of the times, uk: Сума моментів відмов, ru: Сумма моментов отказов}}
  - equations:
      - x * (1 - exp(-y * end)) = n
      - n / y = total + x * end * exp(-y * end)
    unknowns:
      - {name: faults, symbol: a, over: x, from: 0, to: inf, label: *faults}
      - {name: rate, symbol: b, over: y, from: 0, to: 2 * n / total, unit: 1/h, label: *per-fault}
  - {name: left, symbol: N_r, formula: faults * exp(-rate * end), label: *left}
  - {name: intensity, symbol: ω(T), formula: rate * left, unit: 1/h, label: *intensity}
  - chart: *accumulated
    over: t
    from: 0
    to: 1.5 * end
    y_label: "`m(t)`"
    series:
      - {y: faults * (1 - exp(-rate * t)), label: *model}
      - {x: times, y: "sequence(1, n)", style: points, label: *observed}
  - conclusion:
      en: The program had about {faults} faults, and {left} are left. Its failure intensity is now {intensity}.
      uk: Оцінка початкової кількості помилок — {faults}, залишкової — {left}. Інтенсивність відмов тепер становить {intensity}.
      ru: Оценка начального числа ошибок — {faults}, оставшихся — {left}. Интенсивность отказов теперь составляет {intensity}.
headlines: [faults, left, intensity]
questions:
  - question:
      en: How does this model differ from Jelinski and Moranda’s?
      uk: Чим ця модель відрізняється від моделі Джелінського — Моранди?
      ru: Чем эта модель отличается от модели Джелинского — Моранды?
    answer:
      en: The number of faults is random, with the mean {faults}, and the intensity falls smoothly instead of in steps.
      uk: Кількість помилок випадкова, із середнім {faults}, а інтенсивність спадає плавно, а не стрибками.
      ru: Число ошибок случайно, со средним {faults}, а интенсивность убывает плавно, а не скачками.
