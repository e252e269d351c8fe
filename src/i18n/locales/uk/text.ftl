text-title-with-variant = { $title }, варіант { $variant }
text-note = Примітка.
text-conclusion = Висновок.
text-with-counts = { $name } з частотами
