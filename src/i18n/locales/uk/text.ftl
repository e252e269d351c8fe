text-title-with-variant = { $title }, варіант { $variant }
text-part = ◂ частина { $part } з { $count }: решту покажуть клавіші ← і → ▸
text-note = Примітка.
text-conclusion = Висновок.
text-with-counts = { $name } з частотами
