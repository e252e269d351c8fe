## Writing files

export-unavailable = Ця збірка relbook не створює { $format }. Експортуйте в docx або зберіть relbook зі стандартними можливостями.
export-exists = Файл { $path } уже існує.
export-no-folder = Папки { $folder } немає. Створіть її або виберіть іншу.
export-not-a-file = { $path } — це папка або пристрій, а не файл. Вкажіть ім’я файлу.
export-file-read-only = Файл { $path } доступний лише для читання. Виберіть інше ім’я.
export-folder-read-only = Папка { $folder } доступна лише для читання. Виберіть іншу, наприклад «Документи».
export-locked = Файл { $path } відкрито в іншій програмі. Закрийте його там або виберіть інше ім’я.
export-disk-full = На диску немає місця для { $path }. Звільніть місце або виберіть інший диск.
export-not-written = Не вдалося записати файл { $path }: { $reason }. Виберіть інше ім’я або папку.
