## A sheet as it runs

sheet-line = Line { $number } of the sheet
sheet-total = Total
sheet-not-a-number = A single number is needed where the formula gives a list.
sheet-out-of-range = The formula gives { $value }, but this quantity can only lie in { $range }. Check the figures that go into it.
sheet-list-too-long = There are more than { $limit } values, which is the limit here.
sheet-grid-cell = Row { $row }, column “{ $column }”: { $cause }
sheet-grid-empty-cell = the cell is empty. Enter a number.
sheet-grid-rows = The number of rows is { $found }, and must be { $wanted }.
sheet-grid-row-too-wide = Row { $row } has more cells than the table has columns ({ $wanted }). A semicolon starts a new cell.
sheet-chart-span = A curve needs two different finite limits.
sheet-no-such-element = The scheme has an element “{ $name }”, but the elements here are numbered from 1 to { $count }.
sheet-no-such-diagram = “{ $name }” is not a block diagram of that step. A step of the kind “structure” keeps its diagram under “scheme”.
sheet-earlier-empty = The input “{ $name }” has no value. Enter it in its own step, or put this line under “when: { $name }.given”.
sheet-same-symbol = “{ $first }” and “{ $second }” have the same symbol, so the printed formula would not tell them apart.
sheet-same-symbol-hint = Give one of them another symbol. For a quantity of an earlier step, add a line with “formula: { $name }” and a symbol of its own, and use that.

## Integrals, roots and minima

sheet-by-integral = The integral is taken numerically
sheet-by-root = The equation is solved numerically
sheet-by-minimum = The minimum is found numerically
sheet-by-maximum = The maximum is found numerically
sheet-diverges = The integral has no finite value. Check the figures and the limits.
sheet-inexact = The integral cannot be computed to six digits: its function swings or jumps too often, falls too slowly, or has too sharp a peak. Narrow the limits, or split it into several.
sheet-root-fades = The equation has no solution that can be computed: its two sides only draw together until rounding hides their difference. Ask for a value that is really reached, such as 0.001 in place of 0.
sheet-unknown-fades = No { $symbol } gives this result: it is only approached, until rounding hides the difference. Ask for a value that is really reached, such as 0.999 in place of 1.
sheet-lost-digits = This result is the difference of nearly equal numbers, so its digits cannot be trusted: rounding may have moved it by { $error }.
sheet-no-root = The equation has no solution between its limits. Check the figures that go into it.
sheet-several-roots = The equation has several solutions: { $roots }. The smallest is taken.
sheet-no-best = The function reaches no such extreme: it goes on changing in one direction. Check the figures that go into it.
sheet-best-at-end = This value lies at an end of the span that was searched: the function has no better one inside it.

## Solving for an unknown input

sheet-unknown-hint = If this result is known, enter it, and “{ $input }” is found from it.
sheet-unknown-none-blank = This result follows from inputs that are all filled in. Clear the input that is to be found, or clear this field.
sheet-unknown-several-blank = One result gives only one unknown, and several of its inputs are empty. Fill in all but one.
sheet-unknown-second-result = Only one result can be given at a time. Clear this field or the other result.
sheet-unknown-result-omitted = This result is not computed with the present inputs, so nothing can be found from it.
sheet-unknown-equation = Equation for the unknown { $symbol }
sheet-unknown-solution = Solution to take
sheet-unknown-several = The equation has more than one solution: { $symbol } = { $values }.
sheet-unknown-stretch = The equation has more than one solution: any { $symbol } from { $low } to { $high } gives this result.
sheet-unknown-not-whole = No whole { $symbol } gives exactly this result. The nearest values, { $values }, give { $results }.
sheet-unknown-no-solution = The equation has no solution: no admissible { $symbol } gives this result. Check it and the other inputs.
sheet-unknown-too-high = The equation has no solution: with any admissible { $symbol } the result is at most { $limit }.
sheet-unknown-too-low = The equation has no solution: with any admissible { $symbol } the result is at least { $limit }.
sheet-unknown-conclusion = { $label }: { $symbol } = { $value }, as found from the given { $result } = { $wanted }.
sheet-unknown-check = The calculation with this value serves as a check.

## An author's mistakes

sheet-bad-range = “{ $text }” is not a range. Write it as "(0, 1)", "[0, 1]" or "(0, inf)", the smaller limit first.
sheet-key-missing = The key “{ $key }” is missing here.
sheet-key-stray = The key “{ $key }” does not go with the other keys here. Remove it, or give it a line of its own.
sheet-line-says-nothing = The line does not say what it is. Give it a key such as “formula”, “text”, “table” or “chart”.
sheet-bad-name = “{ $name }” cannot be a name. A name starts with a letter, has only letters, digits and _, and is none of: { $reserved }.
sheet-name-twice = The name “{ $name }” is already taken. Only lines that each have a “when” may share one.
sheet-sets-no-input = An option sets “{ $name }”, which is no input after this one.
sheet-used-early = “{ $name }” is used before the place that defines it. Move that one up.
sheet-cycle = The formulas form a cycle: { $cycle }. Make one of them an input, or find it as a root.
definition-too-large = The workbook is larger than { $limit } MB, which is the limit.
definition-variant-count = A workbook can have from 1 to { $limit } variants, each named by at most { $numbers } numbers. That is the limit.
definition-step-count = A workbook can have from 1 to { $limit } steps. That is the limit.
definition-step-too-long = The step has more than { $limit } inputs, lines, columns or questions, which is the limit. Split it into several.
validate-in-step = step “{ $step }”: { $what }
validate-in-name = step “{ $step }”, “{ $name }”: { $what }
validate-bad-id = An id has only letters, digits, _ and -.
validate-id-twice = An earlier step has this id. Steps may share one only if “only” gives them different variants.
validate-only-in-sheets = Only a step of the kind “sheet” has the key “{ $key }”.
validate-no-such-input = The step has no input “{ $name }”.
validate-table-without-variants = The table goes by a number that the workbook’s variants do not have. Give their count at the top, as “variants: [30]”.
validate-row-length = The row of variant { $row } has the wrong length: { $found }, while the number of columns is { $wanted }.
validate-cell-length = In row { $row }, the length of each list must be { $wanted }, for the variant to pick from.
validate-row-twice = Row { $row } is for a variant that already has a row.
validate-row-missing = Variant { $variant } has no row. Add it, with ~ for each figure that the student is to enter.
validate-report-step = The report names a step “{ $step }” that the workbook does not have.
validate-variant-fails = Variant { $variant } does not compute. { $cause }
validate-fails = The step does not compute. { $cause }
validate-too-slow = Computing all the variants takes more than { $seconds } s, which is the limit. Make the steps lighter.

## Units that sheets name

unit-s = s
unit-min = min
unit-years = yr
unit-man-h = man-h
unit-m = m
unit-um = μm
unit-kg = kg
unit-t = t
unit-N = N
unit-kN = kN
unit-MPa = MPa
unit-Hz = Hz
unit-pcs = pcs
sheet-in-report = Put in the report
sheet-unknown-not-found = No solution was found.
sheet-unknown-span = The search covered { $symbol } from { $low } to { $high }.

## Hints for an author

sheet-choice-is-no-number = “{ $name }” is a choice, not a number. Use its options as conditions: { $options }.
sheet-is-no-number = “{ $name }” is no number and no list, so a formula cannot compute with it.
sheet-open-gap = A brace {"{"} in the text is not closed. Add {"}"} after the name or the formula.
sheet-hint-alphabet = “{ $name }” looks the same, but in another alphabet. Type both in the same keyboard layout.
sheet-hint-symbol = A formula takes a quantity’s name, not its symbol: “{ $name }”.
sheet-hint-exponent = Write e to the power x as exp(x).
sheet-hint-power = Write a power with ^, as in t^2.
validate-column-twice = The column “{ $name }” is given twice.
validate-row-length-hint = Put commas between the cells, a decimal point in each number, and a list in brackets of its own.
validate-row-key-hint = Rows run from 1 to { $last }, by the count at the top: “variants: [30]” means 1 to 30. A row for several variants is "2, 3".
validate-in-variants = This happens in the variants { $variants }.

## Several unknowns, and logarithmic axes

sheet-by-equations = The equations are solved together, numerically
sheet-no-joint-root = No single solution of the equations was found within the limits. Check the numbers in them.
sheet-joint-ambiguous = This is one of several solutions within the limits.
sheet-joint-count = Give from 1 to { $limit } unknowns, each with its own “over”, and for “equations” as many equations.
sheet-chart-log-span = On a logarithmic axis both limits of a curve must be above zero.
