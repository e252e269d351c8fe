text-title-with-variant = { $title }, вариант { $variant }
text-part = ◂ часть { $part } из { $count }: остальное покажут клавиши ← и → ▸
text-note = Примечание.
text-conclusion = Вывод.
text-with-counts = { $name } с частотами
