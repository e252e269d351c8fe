## Reading a formula

formula-at = Символ { $column }: { $cause }
formula-expected-operator = здесь не хватает знака действия. Поставьте между частями +, -, *, / или ^.
formula-expected-operand = здесь должно быть число, имя или открывающая скобка.
formula-expected-bracket = скобка не закрыта. Добавьте «{ $bracket }».
formula-bad-number = «{ $text }» — не число.
formula-bad-index = номер элемента должен быть целым и не меньше 1.
formula-too-deep = глубина вложенности превышает предел { $limit }. Разбейте формулу на несколько.
formula-too-long = число членов превышает предел { $limit }. Разбейте формулу на несколько.
formula-unknown-function = функции «{ $name }» нет. Проверьте написание.
formula-wrong-arity = число аргументов «{ $name }» должно равняться { $count }.

## Computing a formula

formula-unknown-name = Величины «{ $name }» нет. Проверьте написание.
formula-no-such-item = В списке «{ $name }» нет такого элемента.
formula-not-a-list = Там, где в формуле одно число, нужен список.
formula-unequal-lists = У списков разная длина: { $first } и { $second }. Введите в них одинаковое число значений.
formula-division-by-zero = В формуле возникает деление на ноль. Проверьте величины в знаменателе.
formula-negative-base = Отрицательное число { $base } нельзя возвести в дробную степень. Проверьте величины, которые его дают.
formula-logarithm = Логарифма числа { $value } не существует: он есть только у положительных чисел. Проверьте величины, которые его дают.
formula-square-root = Квадратного корня из отрицательного числа { $value } не существует. Проверьте величины, которые его дают.
formula-domain = Функция { $name } не определена для { $value }. Проверьте величины, которые в неё входят.
formula-overflow = Результат слишком велик для вычисления. Проверьте величины и их единицы.
formula-chained-comparison = сравнения нельзя писать цепочкой. Напишите «a < b and b < c».
formula-misspelt-function = функции «{ $name }» нет. Возможно, это «{ $meant }»?
formula-too-many-items = В списке было бы больше { $limit } элементов, а это предел. Возьмите меньший промежуток или больший шаг.
formula-too-much-work = Это требует больше операций, чем позволяет предел. Сократите списки или вынесите внутреннюю сумму либо интеграл в отдельную строку.
formula-word-if = если
formula-word-and = и
formula-word-or = или
formula-word-not = не
