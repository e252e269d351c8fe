id: software
kind: sheet
name: {en: Faults left, uk: Помилки ПЗ, ru: Ошибки ПО}
title: {en: The Jelinski–Moranda model, uk: Модель Джелінського — Моранди, ru: Модель Джелинского — Моранды}
keywords: {en: software program debugging, uk: програмне забезпечення налагодження, ru: программное обеспечение отладка}
purpose:
  en: Each failure of a program reveals one fault, which is then removed. The growing gaps between failures tell how many are left.
  uk: Кожна відмова програми виявляє одну помилку, яку відразу виправляють. За зростанням проміжків між відмовами оцінюють, скільки їх залишилося.
  ru: Каждый отказ программы выявляет одну ошибку, которую сразу исправляют. По росту промежутков между отказами оценивают, сколько их осталось.
help:
  en: >-
    The program starts with `N` faults, each of which causes failures at the rate `φ`. Before failure `i` its rate is
    thus `φ·(N − i + 1)`. Maximum likelihood gives an equation for `N`, which has a solution only if the gaps grow.
  uk: >-
    Спочатку програма має `N` помилок, і кожна спричиняє відмови з інтенсивністю `φ`. Тому перед відмовою `i`
    інтенсивність дорівнює `φ·(N − i + 1)`. Метод максимальної правдоподібності дає рівняння для `N`, що має розв’язок,
    лише коли проміжки зростають.
  ru: >-
    Вначале в программе `N` ошибок, и каждая вызывает отказы с интенсивностью `φ`. Поэтому перед отказом `i`
    интенсивность равна `φ·(N − i + 1)`. Метод максимального правдоподобия даёт уравнение для `N`, которое имеет
    решение, только если промежутки растут.
inputs:
  gaps:
    kind: list
    symbol: x_i
    unit: h
    range: (0, inf)
    label: {en: Times between failures, uk: Проміжки між відмовами, ru: Промежутки между отказами}
    hint: {en: In the order in which they came., uk: У порядку їх появи., ru: В порядке их появления.}
variables: {x: {symbol: N}}
lines:
  - require: sum((sequence(1, count(gaps)) - (count(gaps) + 1) / 2) * gaps) > 1e-6 * sum(gaps)
    blame: gaps
    otherwise:
      en: The times between failures do not grow, so the model gives no finite number of faults. Check their order.
      uk: Проміжки між відмовами не зростають, тому модель не дає скінченної кількості помилок. Перевірте їхній порядок.
      ru: Промежутки между отказами не растут, поэтому модель не даёт конечного числа ошибок. Проверьте их порядок.
  - {name: n, formula: count(gaps), label: *failures}
  - name: removed
    symbol: k_i
    formula: sequence(0, n - 1)
    show: false
    label: {en: Faults removed before, uk: Виправлено помилок раніше, ru: Исправлено ошибок ранее}
  - table: {en: Failures of the program, uk: Відмови програми, ru: Отказы программы}
    corner: "`i`"
    columns: [gaps, removed]
  - {name: total, symbol: T, formula: sum(gaps), unit: h, label: {en: Time of testing, uk: Час тестування, ru: Время тестирования}}
  - name: centre
    symbol: k̄
    formula: sum(removed * gaps) / total
    digits: 6
    label: {en: Mean number of faults removed, uk: Середня кількість виправлених помилок, ru: Среднее число исправленных ошибок}
  - equation: sum(1 / (x - removed)) = n / (x - centre)
    label: {en: The equation of likelihood, uk: Рівняння правдоподібності, ru: Уравнение правдоподобия}
  - {name: faults, symbol: N, root: sum((removed - centre) / (x - removed)), over: x, from: n - 1 + 1e-9, to: 1e7 * n^2, label: *faults}
  - {name: rate, symbol: φ, formula: n / (total * (faults - centre)), unit: 1/h, label: *per-fault}
  - when: faults > n
    lines:
      - {name: left, symbol: N_r, formula: faults - n, label: *left}
      - name: mtbf
        symbol: M
        formula: 1 / (rate * left)
        unit: h
        label: {en: Mean time to the next failure, uk: Середній час до наступної відмови, ru: Среднее время до следующего отказа}
      - conclusion:
          en: The program had about {faults} faults, and {left} are left. The next failure is expected after {mtbf}.
          uk: Оцінка початкової кількості помилок — {faults}, залишкової — {left}. Наступної відмови слід чекати в середньому через {mtbf}.
          ru: Оценка начального числа ошибок — {faults}, оставшихся — {left}. Следующего отказа следует ждать в среднем через {mtbf}.
  - when: faults <= n
    conclusion:
      en: The estimate, {faults}, is not above the number of faults found, so by this model none is left.
      uk: Оцінка {faults} не перевищує кількості знайдених помилок, тож за цією моделлю їх не залишилося.
      ru: Оценка {faults} не превышает числа найденных ошибок, так что по этой модели их не осталось.
  - chart: *accumulated
    x_label: {en: "`t`, h", uk: "`t`, год", ru: "`t`, ч"}
    y_label: "`n(t)`"
    series:
      - {x: cumulative(1 / (rate * (faults - removed))), y: removed + 1, style: line, label: *model}
      - {x: cumulative(gaps), y: removed + 1, style: points, label: *observed}
headlines: [faults, rate]
questions:
  - question:
      en: What does the model assume?
      uk: Які припущення робить модель?
      ru: Какие допущения делает модель?
    answer:
      en: That all faults are equally likely to show, and that each is removed at once without adding another.
      uk: Усі помилки виявляються однаково часто, і кожну виправляють одразу, не вносячи нових.
      ru: Все ошибки проявляются одинаково часто, и каждую исправляют сразу, не внося новых.
