## Steps and their fields

step-unknown-kind = There is no kind of step “{ $kind }”. The kinds are: { $known }.
step-waits-for-step = This step waits for the step “{ $step }”. Complete that one first.
step-waits-for-fields = Still to be entered: { $fields }.
need-sample = a sample
need-series = a statistical series
need-choice = the choice of a law
need-law = a law with its parameters
need-diagram = a solved block diagram
need-unmet = This step needs { $what }, and no step above it gives that.
need-not-from = This step needs { $what } that follows from the step “{ $source }”, and no step above it gives that.
need-hint = Put a step of the kind “{ $kinds }” above it, or name the right step under “from”.
need-wrong-order = This step needs { $what } from the step “{ $source }”, which stands below it. Move that step above this one.
need-source-below = The step “{ $source }” does not stand above this one, and a step can use only those above it. Change their order.
need-no-such-source = “from” names a step “{ $source }” that the workbook does not have.
need-nothing = A step of the kind “{ $kind }” takes no “from”. Remove it.
work-unknown-input = The work has an input “{ $key }” that no step knows. It is kept in the file, but has no effect.
work-unknown-prose = The work has a text “{ $page }” that belongs to no step or section. It is kept in the file, but is not in the report.
field-says = { $field }: { $text }
field-doubtful = This figure is doubtful in our copy of the guide. Compare it with your printed one.
field-unknown-choice = “{ $text }” is not a choice here. Take one of: { $known }.
flag-yes = yes
flag-no = no
result-absent = { $result }: this has no finite value for these data, or none that can be computed reliably.

## Variants

variant-not-taken = The workbook { $workbook } has no variants. Leave the variant out.
variant-needed = The workbook { $workbook } needs a variant.
variant-unknown = There is no variant “{ $variant }”.
variant-range = Give one from { $first } to { $last }, as on your assignment.

## Units

unit-per = 1/{ $unit }
unit-ratio = { $over }/{ $under }
unit-h = h
unit-engine-h = h
unit-km = km
unit-thousand-km = thousand km
unit-mm = mm
unit-cycles = cycles
unit-days = days
unit-percent = %
step-assignment = Assignment
step-assignment-of = Assignment, variant { $variant }
step-assignment-item = Item
step-assignment-given = Given
