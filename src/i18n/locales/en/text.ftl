text-title-with-variant = { $title }, variant { $variant }
text-part = ◂ part { $part } of { $count }: the keys ← and → show the rest ▸
text-note = Note.
text-conclusion = Conclusion.
text-with-counts = { $name }, with counts
