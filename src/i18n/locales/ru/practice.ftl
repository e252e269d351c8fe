## Marks

practice-right = Верно.
practice-wrong = Неверно.
practice-wrong-slip = Неверно. { $slip }
practice-follows = Ход верный, но в нём ваша прежняя ошибка: «{ $first }».
practice-shown = Ответ был показан.
practice-unreadable = Это не удаётся вычислить: { $cause }
practice-how-to-answer = Введите число без единицы или выражение, например 2103/(4381-350).

## Known slips

slip-boundary = Значение на границе учтено целиком, то есть дважды. Оно даёт по 0,5 в каждый интервал.
slip-lg-for-ln = Похоже, вы взяли lg там, где в формуле ln.
slip-ln-for-lg = Похоже, вы взяли ln там, где в формуле lg.
slip-n-for-n-1 = Похоже, вы взяли `N` там, где в формуле `N` − 1.
slip-n-1-for-n = Похоже, вы разделили на `N` − 1, а в этом методе делят на `N`.
slip-complement = Это вероятность противоположного события: перепутаны `P` и `Q` = 1 − `P`.
slip-percent = Это в процентах. Нужна доля единицы.
slip-power-of-ten = Цифры верны, а порядок — нет. Проверьте степень десяти и единицы.
slip-sign = Величина верна, а знак — нет.

## Hints

hint-idea = Для величины «{ $label }» нужны: { $operands }.
hint-idea-unseen = { $idea } Здесь { $values }.
hint-formula = Формула: { $formula }
hint-substitution = С числами: { $numbers }
hint-as-it-is = Вычислять нечего: число берут как есть.
hint-answer = Ответ: { $answer }
hint-count-idea = Величину «{ $label }» подсчитывают по данным, а не по формуле.
hint-count-rule = Просмотрите значения в порядке возрастания. Значение на границе двух интервалов даёт по 0,5 в каждый.
hint-count-values = К интервалу или его границам относятся значения: { $values }.
hint-count-again = Частота может быть нулевой, а сумма всех частот равна объёму выборки.
hint-choice-idea = Выбор основан на величине «{ $label }» { $symbol }.
