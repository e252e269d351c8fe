## Output

cli-error = помилка: { $text }
cli-hint = підказка: { $text }
cli-not-printed = Не вдалося вивести результат. { $cause }
cli-unknown-extension = Розширення файлу { $path } не відповідає жодному формату цієї команди. Можливі такі: { $known }.
cli-extension-decides = Формат визначає розширення файлу, тому взято { $format }.
cli-needs-file = Термінал не може показати { $format }. Укажіть файл: -o report.{ $format }
cli-replace = Файл { $path } уже є. Замінити? [так/Ні]
cli-force = Задайте іншу назву або додайте --force, щоб замінити його.
cli-written = Записано у { $path }

## Inputs and steps

cli-give-variant = Додайте параметр --variant. { $range }
cli-set-unknown = За цих даних і налаштувань жоден крок не запитує «{ $key }».
cli-set-unused = «{ $key }» не використано: крок зупинився, не запитавши такої величини.
cli-step-inputs = Вхідні величини цього кроку: { $known }.
cli-step-without-inputs = Крок «{ $step }» не має вхідних величин.
cli-steps = Кроки цього зошита: { $known }.
cli-step-unknown = Кроку «{ $step }» немає.
cli-step-failed = { $place }: { $gaps }
cli-step-waiting = очікує: { $place }: { $gaps }
