## Steps and their fields

step-unknown-kind = There is no kind of step “{ $kind }”. The kinds are: { $known }.
step-lacks-earlier = This step needs the results of a step that the workbook does not have before it.
step-waits-for-step = This step waits for the step “{ $step }”. Complete that one first.
step-waits-for-fields = Still to be entered: { $fields }.
field-says = { $field }: { $text }
field-doubtful = This figure is doubtful in our copy of the guide. Compare it with your printed one.
field-unknown-choice = “{ $text }” is not a choice here. Take one of: { $known }.
flag-yes = yes
flag-no = no
result-absent = { $result }: this has no finite value for these data.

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

## Laws

law-name-exponential = exponential law
law-name-normal = normal law
law-name-weibull = Weibull law
law-name-lognormal = lognormal law
law-name-gamma = gamma law
