text-title-with-variant = { $title }, variant { $variant }
text-note = Note.
text-conclusion = Conclusion.
text-with-counts = { $name }, with counts
