## validate and key

cli-valid = { $name }: помилок не знайдено.
cli-key-no-variants = Зошит { $workbook } не має варіантів. Відповіді до нього дає команда «relbook solve».
cli-key-waiting = Варіантів, де якийсь крок чекає на дані студента й тому не має відповідей: { $count } з { $all }.
cli-key-failed = Ці варіанти не обчислюються повністю: { $variants }. Причину покаже «relbook validate».
cli-key-doubtful = Звірте з друкованою методичкою: { $fields }.
cli-key-sheet = Відповіді

## check

cli-no-works-in = У теці { $folder } немає робіт (файлів .yaml).
cli-marks-sheet = Перевірка
cli-score = Завдань: { $tasks }. Правильно: { $right }; наслідок попередньої помилки: { $follows }; помилок: { $wrong }; відповідь показано: { $shown }; без відповіді: { $open }. Спроб: { $attempts }; підказок: { $hints }.
cli-mark-right = ✓ { $name }: { $answer } { $effort }
cli-mark-follows = → { $name }: { $answer } замість { $expected }. { $remark } { $effort }
cli-mark-wrong = ✗ { $name }: { $answer } замість { $expected }. { $remark } { $effort }
cli-mark-shown = ? { $name }: { $expected }. { $remark } { $effort }
cli-effort = (спроб: { $attempts }, підказок: { $hints })
cli-unanswered = Без відповіді: { $open } з { $tasks }.
cli-input-name = { $label } ({ $key })
cli-figure-differs = { $name }: у роботі «{ $text }», а у варіанті «{ $preset }».
cli-figure-doubtful = { $name }: у роботі «{ $text }», а у варіанті «{ $preset }», але це значення сумнівне. Звірте з друкованою методичкою.
cli-workbook-differs = Зошит усередині цієї роботи відрізняється від вашого. Роботу перевірено за вашим.
cli-workbook-unverified = Роботу перевірено за зошитом усередині неї. Додайте --workbook FILE, щоб звірити його з вашим.
cli-unfinished = У цих кроках бракує даних або вони хибні: { $steps }.
cli-flag-figures = інші дані
cli-flag-workbook = інший зошит
cli-flag-unverified = свій зошит
cli-flag-unfinished = не завершено
cli-flag-damaged = не читається

## The headings of columns

cli-column-student = Студент
cli-column-group = Група
cli-column-workbook = Зошит
cli-column-variant = Варіант
cli-column-tasks = Усього
cli-column-right = Правильно
cli-column-follows = Наслідок
cli-column-wrong = Помилка
cli-column-shown = Показано
cli-column-open = Без відповіді
cli-column-attempts = Спроби
cli-column-hints = Підказки
cli-column-flags = Увага
cli-column-remarks = Зауваження
cli-column-own = Власні дані й рішення студента
cli-column-file = Файл
cli-column-step = Крок
cli-column-task = Завдання
cli-column-answer = Відповідь
cli-column-expected = Правильна відповідь
cli-column-verdict = Результат
cli-follows = Це наслідок помилки: «{ $first }».

## Results in words that are no choice of the student's

cli-fact-valid_as_printed = Функція в надрукованому вигляді коректна
cli-fact-best_spare = Елемент, який найвигідніше дублювати
