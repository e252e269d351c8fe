text-title-with-variant = { $title }, вариант { $variant }
text-note = Примечание.
text-conclusion = Вывод.
text-with-counts = { $name } с частотами
