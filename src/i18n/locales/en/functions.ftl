## Reading and transforming a function of time

symbolic-unknown-letter = the letter “{ $letter }” means nothing here. Use t for the time, k for the parameter, and numbers for the rest.
symbolic-two-parameters = the formula has both k and λ. Use one letter for the parameter.
symbolic-bare-e = e needs an exponent. Write e^(-kt) or exp(-kt).
symbolic-outside-function = it contains the function { $name } of a varying argument
symbolic-outside-shape = it does not reduce to powers of `t` and exponentials of polynomials
symbolic-outside-size = opening its brackets gives too many terms
symbolic-outside-integral = its integral does not lead to a sum of powers and exponentials for `P(t)`

## The step

step-functions = Functions
step-functions-title = Reliability functions of a non-repairable system
step-functions-purpose = Any one of the functions `P(t)`, `Q(t)`, `a(t)` and `λ(t)` determines the other three and the mean life. They are derived here as formulas, then computed and plotted.
step-functions-help =
    `P(t)` is the share of units that still work at the time `t`, and `Q(t)` = 1 − `P(t)` is the share that have failed. The failure density `a(t)` is how fast `Q(t)` grows. The failure rate `λ(t)` = `a(t)` / `P(t)` refers the same failures to the units that still work.

    Going back takes an integral: `Q(t)` is the area under `a(t)`, and `P(t)` is e to the minus area under `λ(t)`. The mean life is the whole area under `P(t)`. Each term `t^n`·`e^[−mt]` adds n! / `m^[n+1]` to it.

    Not every formula is a reliability function: `P(t)` must start at 1, never rise, and tend to 0, whatever the parameter is.
functions-reading = Formula to work on
functions-reading-repaired = repaired
functions-reading-printed = as printed
functions-reading-own = my own
functions-own = Own formula
functions-own-hint = Start with P, Q, a or lambda, for example: P = 2e^(-kt) - e^(-2kt)
functions-printed = Formula as printed
functions-repaired = Repaired formula
functions-unknown-side = The left side names no known function. Start with P =, Q =, a = or lambda =.
functions-parameter = Parameter
functions-parameter-hint = The formulas hold for any value. This one is for the numbers and the plots.
functions-time = Operating time
functions-wanted = Function to find
functions-name-p = Probability of no failure
functions-name-q = Probability of failure
functions-name-density = Failure density
functions-name-hazard = Failure rate
functions-phrase-p = the probability of no failure `P(t)`
functions-phrase-q = the probability of failure `Q(t)`
functions-phrase-density = the failure density `a(t)`
functions-phrase-hazard = the failure rate `λ(t)`
functions-mean = Mean time to failure
functions-task = For a non-repairable system, { $given } is known. To be found: { $wanted } and the mean time to failure `t̄`.
functions-as-printed = The assignment prints the function as
functions-repair-taken = The printed formula is no reliability function, so its repaired form is taken.
functions-repair-guessed = The printed formula is no reliability function, and it can be repaired in more than one way. A likely form is taken.
functions-repair-advice = Compare the formula with your copy of the guide, and agree the repair with your teacher. You can choose the printed one, or type your own.
functions-given = Given function
functions-given-repaired = The function as repaired
functions-given-guessed = The function as repaired, in its likely form
functions-numeric = The expression is not transformed analytically, because { $reason }. The relations below are evaluated numerically.
functions-rate-integral = Integral of the failure rate
functions-mean-numeric = The integral for the mean life does not split into tabulated ones, so it is found numerically.
functions-mean-diverges = The integral of `P(t)` has no finite value, so there is no mean life.
functions-valid = Check: `P(0)` = 1, and `P(t)` never rises and tends to zero, as a reliability function must.
functions-formal = The formula is no reliability function, so the results that follow from it are only formal.
functions-place = `t` = { $t } h
functions-place-with = `t` = { $t } h and { $letter } = { $k } 1/h
functions-flaw-undefined = The function must have a value at every time, but has none at { $place }.
functions-flaw-start = The condition `P(0)` = 1 is broken: the formula gives `P(0)` = { $value }.
functions-flaw-end = `P(t)` must tend to zero, but tends to { $value }.
functions-flaw-area = The integral of `a(t)` over all times must be 1, but is { $value }.
functions-flaw-above = A probability cannot exceed 1, but `P(t)` rises to { $value } at { $place }.
functions-flaw-below = A probability cannot be negative, but `P(t)` falls to { $value } at { $place }.
functions-flaw-rise = `P(t)` must never rise, but it does, with `a(t)` < 0, at { $place }.
functions-values = Numerical example
functions-answer = Answer
functions-chart-p = Probabilities of no failure and of failure against time
functions-chart-density = Failure density against time
functions-chart-hazard = Failure rate against time
functions-conclusion-repaired = The results are those of the repaired function.
functions-conclusion-formula = The function sought is { $wanted } = { $formula }.
functions-conclusion-mean = The mean time to failure is `t̄` = { $mean }.
functions-conclusion-value = At `t` = { $t }, { $wanted } = { $value }.
functions-at-parameter = { $value } for { $letter } = { $k }
functions-conclusion-invalid = The given formula breaks the conditions of a reliability function and describes no real system. It has to be corrected.
functions-trend-constant = The failure rate is constant, as it is for sudden failures.
functions-trend-rising = The failure rate grows with time: the system ages.
functions-trend-falling = The failure rate falls with time, as it does during running-in.
functions-trend-mixed = The failure rate rises over part of the life and falls over another.
functions-question-mean = Where on the plot of `P(t)` is the mean life of { $mean }?
functions-question-mean-answer = It is the area under the curve: a rectangle of height 1 and width { $mean } has the same area.
functions-question-rates = How does the failure rate, { $hazard } at { $t }, differ from the failure density, { $density }?
functions-question-rates-answer = The density refers failures to all the units that started, and the rate only to those still working. Their share is { $p }, and the rate is the density divided by it.
functions-question-valid = What must a formula satisfy to be a probability of no failure?
functions-question-valid-answer = It equals 1 at the start, never rises, and tends to 0. Equivalently, `a(t)` is never negative and the area under it is 1.
functions-too-rough = This function jumps too often to be integrated. Enter a smooth one.
