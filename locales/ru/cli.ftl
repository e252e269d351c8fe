## Output

cli-error = ошибка: { $text }
cli-hint = подсказка: { $text }
cli-not-printed = Не удалось вывести результат. { $cause }
cli-unknown-extension = Расширение файла { $path } не соответствует ни одному формату этой команды. Возможны такие: { $known }.
cli-extension-decides = Формат определяется расширением файла, поэтому взят { $format }.
cli-needs-file = Терминал не может показать { $format }. Укажите файл: -o report.{ $format }
cli-replace = Файл { $path } уже есть. Заменить? [да/Нет]
cli-force = Задайте другое имя или добавьте --force, чтобы заменить его.
cli-written = Записано в { $path }

## Inputs and steps

cli-give-variant = Добавьте параметр --variant. { $range }
cli-set-unknown = При этих данных и настройках ни один шаг не запрашивает «{ $key }».
cli-set-unused = «{ $key }» не использовано: шаг остановился, не запросив такой величины.
cli-step-inputs = Исходные величины этого шага: { $known }.
cli-step-without-inputs = У шага «{ $step }» нет исходных величин.
cli-steps = Шаги этой тетради: { $known }.
cli-step-unknown = Шага «{ $step }» нет.
cli-step-failed = { $place }: { $gaps }
cli-step-waiting = ожидает: { $place }: { $gaps }
