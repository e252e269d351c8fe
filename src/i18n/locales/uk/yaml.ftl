## Reading a file

file-absent = Такого файлу або теки немає.
file-is-folder = Це тека, а не файл.
file-forbidden = Доступ заборонено, або це місце лише для читання.
file-no-room = На диску не залишилося місця.
file-failed = Система повідомляє: { $cause }.
yaml-too-large = Розмір перевищує межу { $limit } МБ.
yaml-encoding = Текст у рядку { $line } не в кодуванні UTF-8.
yaml-encoding-hint = У редакторі виберіть «Зберегти як» і кодування UTF-8.

## YAML

yaml-at-line = Рядок { $line }: { $what }
workbook-in-file = У файлі { $file }, рядок { $line }: { $what }
workbook-include-unreadable = Файл «{ $file }» не вдається долучити. { $cause }
workbook-include-outside = «{ $file }» лежить поза текою зошита. Перенесіть файл туди й укажіть його назву відносно цієї теки.
yaml-unwritable = Це неможливо записати як YAML: { $cause }.
yaml-too-deep = вкладеність глибша за межу: рівнів може бути не більше ніж { $limit }.
yaml-too-many = кількість значень у файлі перевищує межу { $limit }.
yaml-aliases = Посилання (*назва) розгортаються понад межу { $limit } значень.
yaml-aliases-hint = Менше вкладайте посилання одне в одне.
yaml-several-documents = У файлі кілька документів. Приберіть рядок «---» або «...» між ними.
yaml-unknown-key = ключа «{ $name }» тут не буває.
yaml-unknown-word = «{ $name }» тут не допускається.
yaml-did-you-mean = Можливо, ви мали на увазі «{ $name }»?
yaml-known = Можливі такі: { $known }.
yaml-missing-key = бракує ключа «{ $name }».
yaml-repeated-key = у блоці, що тут починається, ключ «{ $name }» задано двічі.
yaml-wrong-kind = у «{ $name }» очікується { $wanted }.
yaml-wrong-document = у файлі очікується { $wanted }.
yaml-wants-list = список, наприклад [1, 2]
yaml-wants-keys = набір пар «ключ: значення»
yaml-wants-text = текст; візьміть його в лапки
yaml-wants-flag = true або false
yaml-wants-whole = ціле число
yaml-wants-number = число з десятковою крапкою
yaml-syntax = порушено правила запису YAML.
yaml-hint-control = У рядку є невидимий керівний символ: наберіть рядок заново.
yaml-hint-character = Робіть відступи пробілами, а не табуляцією, а текст, що починається зі знака на зразок @ чи %, беріть у лапки.
yaml-hint-quote = Закрийте відкриті тут лапки. Усередині подвійних лапок зворотну скісну риску пишіть двічі.
yaml-hint-bracket = Закрийте дужку, розділіть елементи комами, а текст із дужками чи комами візьміть у лапки.
yaml-hint-anchor = Посилання *назва потребує попередньої мітки &назва. Текст, що починається з *, & або !, беріть у лапки.
yaml-hint-colon = Пишіть «ключ: значення» з пробілом після двокрапки, перевірте відступ, а текст із двокрапкою беріть у лапки.
yaml-hint-indent = Перевірте відступи цього й попередніх рядків.

## Finding a workbook

workbook-unknown = Зошита «{ $name }» немає.
workbook-known = Укажіть шлях до файлу або один із таких: { $known }.
workbook-unreadable = Не вдалося прочитати зошит { $path }. { $cause }
workbook-carried-unreadable = Зошит під ключем «definition» пошкоджено; його рядки лічаться звідти. { $cause }
yaml-hint-space = У цьому або попередньому рядку є нерозривний пробіл, як у тексті, скопійованому з Word. Наберіть пробіли заново.
yaml-hint-comma = Усередині {"{"}…{"}"} кома завершує значення. Візьміть у лапки текст, проміжок чи формулу з комою, а числа пишіть із десятковою крапкою.
yaml-hint-brace = Візьміть у лапки текст, що починається з {"{"}.
