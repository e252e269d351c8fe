## A sheet as it runs

sheet-line = Строка { $number } расчёта
sheet-total = Итого
sheet-not-a-number = Здесь нужно одно число, а формула даёт список.
sheet-out-of-range = Формула даёт { $value }, но эта величина может лежать только в пределах { $range }. Проверьте входящие в неё числа.
sheet-list-too-long = Значений больше { $limit }, а это предел для этого поля.
sheet-grid-cell = Строка { $row }, столбец «{ $column }»: { $cause }
sheet-grid-empty-cell = ячейка пуста. Введите число.
sheet-grid-rows = Число строк — { $found }, а должно быть { $wanted }.
sheet-grid-row-too-wide = В строке { $row } больше ячеек, чем столбцов в таблице ({ $wanted }). Точка с запятой начинает новую ячейку.
sheet-chart-span = Для кривой нужны два разных конечных предела.
sheet-no-such-element = В схеме есть элемент «{ $name }», но элементы здесь имеют номера от 1 до { $count }.
sheet-no-such-diagram = «{ $name }» не является структурной схемой того шага. Шаг вида «structure» хранит свою схему под именем «scheme».
sheet-earlier-empty = У величины «{ $name }» нет значения. Введите её в её шаге или поставьте этой строке условие «when: { $name }.given».
sheet-same-symbol = У «{ $first }» и «{ $second }» одинаковое обозначение, так что в напечатанной формуле их не различить.
sheet-same-symbol-hint = Дайте одной из них другое обозначение. Для величины из предыдущего шага добавьте строку с «formula: { $name }» и собственным обозначением и пользуйтесь ею.

## Integrals, roots and minima

sheet-by-integral = Интеграл вычислен численно
sheet-by-root = Уравнение решено численно
sheet-by-minimum = Минимум найден численно
sheet-by-maximum = Максимум найден численно
sheet-diverges = Интеграл не имеет конечного значения. Проверьте числа и пределы.
sheet-no-root = Уравнение не имеет решения в заданных пределах. Проверьте входящие в него числа.
sheet-several-roots = Уравнение имеет несколько решений: { $roots }. Взято наименьшее.
sheet-no-best = Функция не достигает такого экстремума: она всё время меняется в одну сторону. Проверьте входящие в неё числа.
sheet-best-at-end = Это значение лежит на краю рассмотренного промежутка: внутри него у функции лучшего нет.

## Solving for an unknown input

sheet-unknown-hint = Если этот результат известен, введите его, и по нему будет найдено «{ $input }».
sheet-unknown-none-blank = Этот результат следует из данных, которые все уже заполнены. Очистите поле величины, которую нужно найти, или это поле.
sheet-unknown-several-blank = По одному результату можно найти только одну неизвестную, а пустых полей несколько. Заполните все, кроме одного.
sheet-unknown-second-result = Задать можно только один результат. Очистите это поле или поле другого результата.
sheet-unknown-result-omitted = При этих данных этот результат не вычисляется, поэтому найти по нему ничего нельзя.
sheet-unknown-equation = Уравнение для неизвестной { $symbol }
sheet-unknown-solution = Выбранное решение
sheet-unknown-several = Уравнение имеет больше одного решения: { $symbol } = { $values }.
sheet-unknown-stretch = Уравнение имеет больше одного решения: этот результат даёт любое { $symbol } от { $low } до { $high }.
sheet-unknown-not-whole = Никакое целое { $symbol } не даёт в точности этого результата. Ближайшие значения { $values } дают { $results }.
sheet-unknown-no-solution = Уравнение не имеет решения: никакое допустимое { $symbol } не даёт этого результата. Проверьте его и остальные данные.
sheet-unknown-too-high = Уравнение не имеет решения: при любом допустимом { $symbol } результат не больше { $limit }.
sheet-unknown-too-low = Уравнение не имеет решения: при любом допустимом { $symbol } результат не меньше { $limit }.
sheet-unknown-conclusion = По заданному { $result } = { $wanted } найдено { $symbol } = { $value }.
sheet-unknown-check = Расчёт с этим значением служит проверкой.

## An author's mistakes

sheet-bad-range = «{ $text }» — не промежуток. Запишите его как "(0, 1)", "[0, 1]" или "(0, inf)", меньший предел первым.
sheet-key-missing = Здесь не хватает ключа «{ $key }».
sheet-key-stray = Ключ «{ $key }» не сочетается с остальными ключами здесь. Уберите его или вынесите в отдельную строку.
sheet-line-says-nothing = Из строки не видно, что она такое. Добавьте ключ, например «formula», «text», «table» или «chart».
sheet-bad-name = «{ $name }» не может быть именем. Имя начинается с буквы, содержит только буквы, цифры и _ и не совпадает с: { $reserved }.
sheet-name-twice = Имя «{ $name }» уже занято. Общее имя могут иметь только строки, у каждой из которых есть «when».
sheet-sets-no-input = Вариант выбора задаёт «{ $name }», но дальше нет такой входной величины.
sheet-used-early = «{ $name }» использовано раньше, чем определено. Перенесите определение выше.
sheet-cycle = Формулы образуют цикл: { $cycle }. Сделайте одну из величин входной или найдите её как корень уравнения.
definition-too-large = Тетрадь больше { $limit } МБ, а это предел.
definition-variant-count = В тетради может быть от 1 до { $limit } вариантов, а в номере варианта — не больше { $numbers } чисел. Это предел.
definition-step-count = В тетради может быть от 1 до { $limit } шагов. Это предел.
definition-step-too-long = В шаге больше { $limit } входных величин, строк, столбцов или вопросов, а это предел. Разделите его на несколько.
validate-in-step = шаг «{ $step }»: { $what }
validate-in-name = шаг «{ $step }», «{ $name }»: { $what }
validate-bad-id = Идентификатор содержит только буквы, цифры, _ и -.
validate-id-twice = Этот идентификатор уже есть у предыдущего шага. Общим он может быть, только если «only» даёт шагам разные варианты.
validate-only-in-sheets = Ключ «{ $key }» есть только у шага вида «sheet».
validate-no-such-input = У шага нет входной величины «{ $name }».
validate-table-without-variants = Таблица опирается на число, которого нет в номерах вариантов тетради. Укажите их количество вверху: «variants: [30]».
validate-row-length = У строки варианта { $row } неверная длина: { $found }, тогда как столбцов { $wanted }.
validate-cell-length = В строке { $row } длина каждого списка должна быть { $wanted }, чтобы вариант мог из него выбирать.
validate-row-twice = Строка { $row } относится к варианту, у которого уже есть строка.
validate-row-missing = У варианта { $variant } нет строки. Добавьте её, поставив ~ вместо чисел, которые введёт студент.
validate-report-step = В отчёте назван шаг «{ $step }», которого в тетради нет.
validate-variant-fails = Вариант { $variant } не вычисляется. { $cause }
validate-fails = Шаг не вычисляется. { $cause }
validate-too-slow = Вычисление всех вариантов длится дольше { $seconds } с, а это предел. Упростите шаги.

## Units that sheets name

unit-s = с
unit-min = мин
unit-years = г.
unit-man-h = чел.-ч
unit-m = м
unit-um = мкм
unit-kg = кг
unit-t = т
unit-N = Н
unit-kN = кН
unit-MPa = МПа
unit-Hz = Гц
unit-pcs = шт.
sheet-in-report = Включить в отчёт
sheet-unknown-not-found = Решение не найдено.
sheet-unknown-span = Поиск охватил значения { $symbol } от { $low } до { $high }.

## Hints for an author

sheet-choice-is-no-number = «{ $name }» — это выбор, а не число. Используйте его пункты как условия: { $options }.
sheet-is-no-number = «{ $name }» — не число и не список, поэтому формула не может его использовать.
sheet-open-gap = Фигурная скобка {"{"} в тексте не закрыта. Добавьте {"}"} после имени или формулы.
sheet-hint-alphabet = «{ $name }» выглядит так же, но набрано другим алфавитом. Наберите оба имени в одной раскладке.
sheet-hint-symbol = В формуле пишут имя величины, а не её обозначение: «{ $name }».
sheet-hint-exponent = Число e в степени x записывается как exp(x).
sheet-hint-power = Степень записывается через ^, например t^2.
validate-column-twice = Столбец «{ $name }» указан дважды.
validate-row-length-hint = Разделяйте ячейки запятыми, числа пишите с десятичной точкой, а список берите в отдельные скобки.
validate-row-key-hint = Строки нумеруются от 1 до { $last } по количеству в начале файла: «variants: [30]» означает от 1 до 30. Строка для нескольких вариантов: "2, 3".
validate-in-variants = Это происходит в вариантах { $variants }.
