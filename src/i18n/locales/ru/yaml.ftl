## Reading a file

file-absent = Такого файла или папки нет.
file-is-folder = Это папка, а не файл.
file-forbidden = Доступ запрещён, или это место только для чтения.
file-no-room = На диске не осталось места.
file-failed = Система сообщает: { $cause }.
yaml-too-large = Размер превышает предел { $limit } МБ.
yaml-encoding = Текст в строке { $line } не в кодировке UTF-8.
yaml-encoding-hint = В редакторе выберите «Сохранить как» и кодировку UTF-8.

## YAML

yaml-at-line = Строка { $line }: { $what }
yaml-unwritable = Это невозможно записать как YAML: { $cause }.
yaml-too-deep = вложенность глубже предела: уровней может быть не больше { $limit }.
yaml-too-many = число значений в файле превышает предел { $limit }.
yaml-aliases = Ссылки (*имя) разворачиваются сверх предела { $limit } значений.
yaml-aliases-hint = Меньше вкладывайте ссылки друг в друга.
yaml-several-documents = В файле несколько документов. Уберите строку «---» или «...» между ними.
yaml-unknown-key = ключа «{ $name }» здесь не бывает.
yaml-unknown-word = «{ $name }» здесь не допускается.
yaml-did-you-mean = Возможно, вы имели в виду «{ $name }»?
yaml-known = Возможны такие: { $known }.
yaml-missing-key = не хватает ключа «{ $name }».
yaml-repeated-key = в блоке, который здесь начинается, ключ «{ $name }» задан дважды.
yaml-wrong-kind = в «{ $name }» ожидается { $wanted }.
yaml-wrong-document = в файле ожидается { $wanted }.
yaml-wants-list = список, например [1, 2]
yaml-wants-keys = набор пар «ключ: значение»
yaml-wants-text = текст; возьмите его в кавычки
yaml-wants-flag = true или false
yaml-wants-whole = целое число
yaml-wants-number = число с десятичной точкой
yaml-syntax = нарушены правила записи YAML.
yaml-hint-control = В строке есть невидимый управляющий символ: наберите строку заново.
yaml-hint-character = Делайте отступы пробелами, а не табуляцией, а текст, который начинается со знака вроде @ или %, берите в кавычки.
yaml-hint-quote = Закройте открытые здесь кавычки. Внутри двойных кавычек обратную косую черту пишите дважды.
yaml-hint-bracket = Закройте скобку, разделите элементы запятыми, а текст со скобками или запятыми возьмите в кавычки.
yaml-hint-anchor = Ссылке *имя нужна предшествующая метка &имя. Текст, который начинается с *, & или !, берите в кавычки.
yaml-hint-colon = Пишите «ключ: значение» с пробелом после двоеточия, проверьте отступ, а текст с двоеточием берите в кавычки.
yaml-hint-indent = Проверьте отступы этой и предыдущих строк.

## Finding a workbook

workbook-unknown = Тетради «{ $name }» нет.
workbook-known = Укажите путь к файлу или одну из таких: { $known }.
workbook-unreadable = Не удалось прочитать тетрадь { $path }. { $cause }
workbook-carried-unreadable = Тетрадь под ключом «definition» повреждена; её строки считаются оттуда. { $cause }
yaml-hint-space = В строке есть неразрывный пробел, как в тексте, скопированном из Word. Наберите пробелы заново.
