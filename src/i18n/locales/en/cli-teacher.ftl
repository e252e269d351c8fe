## validate and key

cli-valid = { $name }: no faults found.
cli-key-no-variants = The workbook { $workbook } has no variants. “relbook solve” gives its answers.
cli-key-waiting = Variants with a step that waits for the student’s figures, and so has no answers: { $count } of { $all }.
cli-key-failed = These variants do not compute in full: { $variants }. “relbook validate” says why.
cli-key-doubtful = Compare with the printed guide: { $fields }.
cli-key-sheet = Answers

## check

cli-no-works-in = There are no works (.yaml files) in { $folder }.
cli-marks-sheet = Marks
cli-score = Tasks: { $tasks }. Right: { $right }; following from an earlier error: { $follows }; wrong: { $wrong }; answer shown: { $shown }; not answered: { $open }. Attempts: { $attempts }; hints: { $hints }.
cli-mark-right = ✓ { $name }: { $answer } { $effort }
cli-mark-follows = → { $name }: { $answer } instead of { $expected }. { $remark } { $effort }
cli-mark-wrong = ✗ { $name }: { $answer } instead of { $expected }. { $remark } { $effort }
cli-mark-shown = ? { $name }: { $expected }. { $remark } { $effort }
cli-effort = (attempts: { $attempts }, hints: { $hints })
cli-unanswered = Not answered: { $open } of { $tasks }.
cli-input-name = { $label } ({ $key })
cli-figure-differs = { $name }: “{ $text }” differs from the variant’s “{ $preset }”.
cli-figure-doubtful = { $name }: “{ $text }” differs from the variant’s “{ $preset }”, which is itself doubtful. Compare with the printed guide.
cli-workbook-differs = The workbook inside this work differs from yours. The work is marked by yours.
cli-workbook-unverified = The work is marked by the workbook inside it. Add --workbook FILE to compare that with yours.
cli-unfinished = These steps lack an input or have a wrong one: { $steps }.
cli-flag-figures = figures differ
cli-flag-workbook = workbook differs
cli-flag-unverified = own workbook
cli-flag-unfinished = unfinished
cli-flag-damaged = cannot be read

## The headings of columns

cli-column-student = Student
cli-column-group = Group
cli-column-workbook = Workbook
cli-column-variant = Variant
cli-column-tasks = Tasks
cli-column-right = Right
cli-column-follows = Follows
cli-column-wrong = Wrong
cli-column-shown = Shown
cli-column-open = Not answered
cli-column-attempts = Attempts
cli-column-hints = Hints
cli-column-flags = Attention
cli-column-remarks = Remarks
cli-column-own = The student’s own inputs and choices
cli-column-file = File
cli-column-step = Step
cli-column-task = Task
cli-column-answer = Answer
cli-column-expected = Right answer
cli-column-verdict = Mark
cli-follows = It follows from the error in “{ $first }”.

## Results in words that are no choice of the student's

cli-fact-valid_as_printed = The function is valid as printed
cli-fact-best_spare = The element that is best doubled
