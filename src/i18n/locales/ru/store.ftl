## Opening a work

store-unknown = Сохранённой работы или файла «{ $name }» нет.
store-see-list = Сохранённые работы показывает команда «relbook list».
store-unreadable = Не удалось открыть работу { $path }; файл оставлен без изменений. { $cause }
store-not-a-work = сохранённая работа начинается с «format: { $format }», а этот файл — нет.
store-cut-off = здесь файл обрывается; целая работа заканчивается строкой «end: true».
store-newer-format = Она сохранена более новой версией relbook в формате { $found }, а эта версия читает формат { $known }.
store-newer-format-hint = Установите последнюю версию relbook.
store-no-good-copy = Исправной копии файла { $path } нет.
store-locked = Работа { $path } уже открыта в другом окне relbook.
store-locked-hint = Продолжайте там или сначала закройте то окно.

## Saving

store-unsaved = Не удалось сохранить работу в { $path }. { $cause }
store-changed = Файл изменила другая программа, поэтому он не перезаписан.
store-in-the-way = Файл с таким именем уже есть. Задайте другое имя.
store-no-free-name = Слишком много файлов уже носят такое имя.
store-name-empty = Задайте название работы.
store-not-trashed = Не удалось переместить { $path } в корзину. { $cause }
store-settings-unsaved = Не удалось сохранить настройки в { $path }. { $cause }
