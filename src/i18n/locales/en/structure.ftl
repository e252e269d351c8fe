## The step

step-structure = Diagram
step-structure-title = Reliability of the system
step-structure-purpose = A block diagram shows which elements must work for the system to work. It is reduced group by group to one element, whose reliability is the system’s.
step-structure-help =
    The system works while there is a way through working elements from the left end of the diagram to the right. The diagram shows this logic, and need not look like the wiring.

    In series all must work, so the probabilities of no failure multiply. In parallel all must fail, so the probabilities of failure multiply.

    A bridge has no such group. Take the element with the most connections and look at two cases: it works, and is a jumper; it has failed, and is a break. Each gives a simpler diagram. Weigh the two results by the probabilities of the cases, and add them.

    With constant failure rates, `P(t)` is a sum of exponentials. Its derivative with the sign changed is the density of failure, and its integral is the mean life. The failure rate of a system with spares is not constant, even though its elements’ rates are.

    To type a diagram: 1 - 2 is series, 1 | 2 is parallel, and brackets group. kofn(2; 1, 2, 3) works while two of the three do. In standby(1, 2), element 2 waits unloaded. In bridge(1, 2, 3, 4, 5) the upper path is 1-4, the lower is 2-5, and 3 lies across. For anything else, name the junctions and list the links: network(in-a: 1, in-b: 2, a-b: 3, a-out: 4, b-out: 5). An element named twice is one element.

## Inputs

structure-target = Required probability
structure-target-symbol = P_[req]
structure-unit = Unit of life
structure-scheme = Block diagram
structure-scheme-figure = Diagram (guide’s figure { $figure })
structure-example = The guide’s worked example
structure-figure = Number of the guide’s figure that shows the diagram
structure-language = Type the diagram, or pick a pattern. “-” joins in series and “|” in parallel: 1 - (2-3 | 4-5) - 6. A bridge is bridge(1, 2, 3, 4, 5).
structure-copy-figure = Your variant has figure { $figure } of the guide. Our copy lacks the pictures, so type it from yours, with the same numbers of elements. “-” joins in series and “|” in parallel: 1 - (2-3 | 4-5) - 6. A bridge is bridge(1, 2, 3, 4, 5), with 3 across.
structure-probabilities = Elements’ probabilities
structure-rates = Failure rates
structure-list-hint = One value for all elements, or one for each in the order of their numbers. Give probabilities of no failure or rates, not both.
structure-list-hint-names = One value for all elements, or one for each of { $names }. Give probabilities of no failure or rates, not both.
structure-by-variant = by the variant’s formula
structure-time = Operating time
structure-time-hint = Needed with failure rates or laws; probabilities do without it.
structure-time-zero = Some elements are given by probabilities, which need a time above zero.
structure-elements = Table of elements
structure-elements-hint = In a row give `P`, or `λ`, or Weibull’s shape `b` and scale `a`, or the normal law’s mean `T` and `σ`. A filled row overrides the lists.
structure-rate-rule = Formula of the rates
structure-time-rule = Formula of the time
structure-variant = Variant
structure-results = Results asked for
structure-labels = Names of groups
structure-labels-letters = letters: A, B
structure-labels-numbers = numbers: 23, 01
structure-no-data = Failure rates with the operating time, or the table of elements, will do in place of the probabilities.
structure-lacking = These elements have no data yet: { $names }.
structure-both-lists = Both probabilities and failure rates are given. Clear one list; to mix them, use the table of elements.
structure-wrong-count = The number of values is { $given }, but the number of elements in the diagram is { $count }. Give one value for each element, or one for all.
structure-unnumbered = The variant’s formula needs numbered elements, and “{ $name }” is not a number. Number it as in the guide, or give the failure rates.
structure-extra-row = Row { $row } is filled, but the diagram’s elements end at row { $count }. Clear it, or add the element.
structure-row-says = Row { $row }: { $text }
structure-mixed-row = Fill in just one of these: `P`; `λ`; both `b` and `a`; both `T` and `σ`.
structure-beyond-numbers = The lives in a standby group cannot be added with enough accuracy for these data. Check the parameters of its elements.

## The elements

structure-index = s
structure-assumptions = The elements fail independently of one another and are not repaired.
structure-idle = These elements have no effect on the system: { $names }. Check the diagram.
structure-element = Element
structure-every-element = each
structure-element-p = Probability of no failure of element { $name }
structure-element-q = Probability of failure of element { $name }
structure-element-rate = Failure rate of element { $name }
structure-element-shape = Weibull shape of element { $name }
structure-element-scale = Weibull scale of element { $name }
structure-element-mean = Mean life of element { $name }
structure-element-sd = Standard deviation of the life of element { $name }
structure-elements-table = Reliability of the elements
structure-table-cut = The table shows the first { $shown } elements of { $count }.

## The reduction

structure-reduction = Reduction of the diagram
structure-in-failures = The probability of failure is very small, so the work is done in probabilities of failure: taking it as 1 − `P` would lose its digits.
structure-standby-assumed = Standby depends on when failures happen, so an element given by its probability is taken to have a constant failure rate: `λt` = ln(1/`P`).
structure-summarised = The reduction of this diagram (number of elements: { $count }) is too long to write out. The result is exact all the same: the diagram is decomposed on one element after another, and derived diagrams that coincide are worked out once.
structure-in-series = elements { $members } in series
structure-in-parallel = elements { $members } in parallel
structure-in-vote = elements { $members }, of which at least { $needed } must work
structure-in-standby = a standby group of { $members }, which work one after another
structure-group = Group { $name }: { $group }
structure-what-is-left = This diagram is one group: { $group }.
structure-redrawn = The diagram with group { $name } as one element
structure-convolution = The lives of a working member a and its spare b add up; the integral is found numerically
structure-key-connected = No two elements of this diagram are in series or in parallel, so it is decomposed on a key element. That is element { $name }, which has the most connections.
structure-key-repeated = Element { $name } occurs more than once, so the branches that hold it are not independent. The diagram is decomposed on it.
structure-jumper = element { $name } works and is replaced by a jumper
structure-break = element { $name } has failed and is replaced by a break
structure-derived = Derived diagram { $path }: { $given }
structure-sure-to-work = If { $given }, the diagram works whatever the other elements do.
structure-sure-to-fail = If { $given }, the diagram has failed whatever the other elements do.
structure-derived-p = Probability of no failure of derived diagram { $path }
structure-derived-q = Probability of failure of derived diagram { $path }
structure-total-probability = The two states of element { $name } exclude each other, so the law of total probability joins them.

## The sum of exponentials

structure-exponentials = Probability of no failure as a function of time
structure-polynomial = In the elements’ probabilities, with the brackets opened
structure-polynomial-shared = In the probability `p` of each element, with the brackets opened
structure-in-rates = With the exponential law for each element
structure-in-rates-shared = With the exponential law, and the rate of element { $name } for all
structure-term-rate = Total rate of term { $number }
structure-term-size = Coefficient of term { $number }, from the convolution
structure-terms-tabled = With the exponential law for each element, the probability is the sum { $form }, where `Λ_j` is a sum of the elements’ rates. Number of terms: { $count }.
structure-terms-table = Terms of the sum of exponentials
structure-term-elements = Elements
structure-check = Check: the sum gives the same probability

## The results

structure-indicators = Reliability indicators of the system
structure-result-p = Probability of no failure of the system
structure-result-q = Probability of failure of the system
structure-result-density = Density of failure
structure-result-hazard = Failure rate at the given time
structure-result-mttf = Mean time to failure
structure-result-rate = Failure rate of the system, taken as constant
structure-result-frequency = Failure frequency of the system
structure-derivative = The density is how fast the probability of no failure falls
structure-integral = The mean time to failure is the area under the curve of the probability of no failure
structure-constant-rate = The formulas for `λ_s` and `a_s(t)` take the system’s failure rate for constant, which holds only in series. The exact values at the given time are `λ_s(t)` and `f_s(t)`.
structure-without-laws = For the density, the failure rate, the mean life and the curves, give failure rates and a time in place of probabilities.
structure-some-without-laws = Some elements are known only by their probability at the given time, so the density, the failure rate and the mean life cannot be found.
structure-chart-p = Probability of no failure of the system against time
structure-chart-density = Density of failure of the system against time
structure-chart-hazard = Failure rate of the system against time
structure-conclusion = The system works with probability { $p }, and fails with probability { $q }.
structure-conclusion-timed = Over { $time } the system works with probability { $p }, and fails with probability { $q }.
structure-conclusion-series = The same elements in series, with no redundancy, would give only { $p }.
structure-conclusion-figure = The system is that of diagram no. { $figure }.
structure-conclusion-density = The density of failure at that time is { $amount }.
structure-conclusion-mttf = The mean time to failure is { $amount }.
structure-conclusion-rate = That corresponds to a failure rate of { $amount }.
structure-conclusion-frequency = The failure frequency at the given time is { $amount }.

## Defence

structure-question-meaning = What does a probability of no failure of { $p } mean in practice?
structure-question-meaning-answer = Of 1000 such systems, on average { $failed } fail within the given time. It does not say which ones.
structure-question-rules = Which rules and assumptions lead to { $p }?
structure-question-rules-answer = In series the probabilities of no failure multiply, and in parallel those of failure. Where neither applies, the cases that a key element works and that it has failed are added. All this needs the failures to be independent: a common cause would make spares worth less.
structure-question-mean = The mean time to failure is { $mean }; can the system be counted on for that long?
structure-question-mean-answer = No. It is an average over many systems, and the probability of lasting that long is { $p }.
structure-diagram = Block diagram of the system
