## Opening a work

store-unknown = Збереженої роботи або файлу «{ $name }» немає.
store-see-list = Збережені роботи показує команда «relbook list».
store-unreadable = Не вдалося відкрити роботу { $path }; файл залишено без змін. { $cause }
store-not-a-work = збережена робота починається з «format: { $format }», а цей файл — ні.
store-cut-off = тут файл обривається; ціла робота закінчується рядком «end: true».
store-newer-format = Її збережено новішою версією relbook у форматі { $found }, а ця версія читає формат { $known }.
store-newer-format-hint = Установіть найновішу версію relbook.
store-no-good-copy = Справної копії файлу { $path } немає.
store-locked = Роботу { $path } уже відкрито в іншому вікні relbook.
store-locked-hint = Продовжуйте там або спершу закрийте те вікно.

## Saving

store-unsaved = Не вдалося зберегти роботу у { $path }. { $cause }
store-changed = Файл змінила інша програма, тому його не перезаписано.
store-in-the-way = Файл із такою назвою вже є. Задайте іншу назву.
store-no-free-name = Забагато файлів уже мають таку назву.
store-name-empty = Задайте назву роботи.
store-not-trashed = Не вдалося перемістити { $path } до кошика. { $cause }
store-settings-unsaved = Не вдалося зберегти налаштування у { $path }. { $cause }
