## validate and key

cli-valid = { $name }: ошибок не найдено.
cli-key-no-variants = В тетради { $workbook } нет вариантов. Ответы к ней даёт команда «relbook solve».
cli-key-waiting = Вариантов, где какой-то шаг ждёт данных студента и потому не имеет ответов: { $count } из { $all }.
cli-key-failed = Эти варианты не вычисляются полностью: { $variants }. Причину покажет «relbook validate».
cli-key-doubtful = Сверьте с печатной методичкой: { $fields }.
cli-key-sheet = Ответы

## check

cli-no-works-in = В папке { $folder } нет работ (файлов .yaml).
cli-marks-sheet = Проверка
cli-score = Заданий: { $tasks }. Верно: { $right }; следствие прежней ошибки: { $follows }; ошибок: { $wrong }; ответ показан: { $shown }; без ответа: { $open }. Попыток: { $attempts }; подсказок: { $hints }.
cli-mark-right = ✓ { $name }: { $answer } { $effort }
cli-mark-follows = → { $name }: { $answer } вместо { $expected }. { $remark } { $effort }
cli-mark-wrong = ✗ { $name }: { $answer } вместо { $expected }. { $remark } { $effort }
cli-mark-shown = ? { $name }: { $expected }. { $remark } { $effort }
cli-effort = (попыток: { $attempts }, подсказок: { $hints })
cli-unanswered = Без ответа: { $open } из { $tasks }.
cli-input-name = { $label } ({ $key })
cli-figure-differs = { $name }: в работе «{ $text }», а в варианте «{ $preset }».
cli-figure-doubtful = { $name }: в работе «{ $text }», а в варианте «{ $preset }», но это значение сомнительно. Сверьте с печатной методичкой.
cli-workbook-differs = Тетрадь внутри этой работы отличается от вашей. Работа проверена по вашей.
cli-workbook-unverified = Работа проверена по тетради внутри неё. Добавьте --workbook FILE, чтобы сверить её с вашей.
cli-unfinished = В этих шагах не хватает данных или они неверны: { $steps }.
cli-flag-figures = другие данные
cli-flag-workbook = другая тетрадь
cli-flag-unverified = своя тетрадь
cli-flag-unfinished = не завершено
cli-flag-damaged = не читается

## The headings of columns

cli-column-student = Студент
cli-column-group = Группа
cli-column-workbook = Тетрадь
cli-column-variant = Вариант
cli-column-tasks = Всего
cli-column-right = Верно
cli-column-follows = Следствие
cli-column-wrong = Ошибка
cli-column-shown = Показано
cli-column-open = Без ответа
cli-column-attempts = Попытки
cli-column-hints = Подсказки
cli-column-flags = Внимание
cli-column-remarks = Замечания
cli-column-own = Собственные данные и решения студента
cli-column-file = Файл
cli-column-step = Шаг
cli-column-task = Задание
cli-column-answer = Ответ
cli-column-expected = Верный ответ
cli-column-verdict = Результат
cli-follows = Это следствие ошибки: «{ $first }».

## Results in words that are no choice of the student's

cli-fact-valid_as_printed = Функция в напечатанном виде корректна
cli-fact-best_spare = Элемент, который выгоднее всего дублировать
