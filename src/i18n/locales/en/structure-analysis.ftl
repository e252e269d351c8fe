## Weak points of a diagram

step-structure-analysis = Weak points
step-structure-analysis-title = Analysis of the structure
step-structure-analysis-purpose = Not all elements matter equally. This step finds the failures that stop the system, the best place for one more spare, and how good the elements must be to meet a requirement.
step-structure-analysis-help =
    A minimal path is a set of elements whose work is enough for the system, with none to spare. A minimal cut is a set whose failure stops the system, with none to spare. Short cuts are the weak points.

    Birnbaum’s importance of an element is the probability that the others are in a state in which it decides the outcome. The system’s probability is linear in each element’s, and the importance is the slope.

    A loaded spare raises an element’s probability from `p` to 1 − `q^2`, that is by `p·q`. Multiplied by the importance, this is the exact gain for the system. A standby group counts as one element.
analysis-costs = Costs of spares
analysis-costs-hint = One for each element, in the order of their numbers, in any one currency.
analysis-costs-equal = all equal
analysis-sets = Minimal paths and cuts
analysis-paths = The system works if all elements of any minimal path do: { $sets }.
analysis-cuts = The system fails if all elements of any minimal cut do: { $sets }.
analysis-paths-count = Number of minimal paths
analysis-cuts-count = Number of minimal cuts
analysis-cut-short = Only some of the shortest are listed.
analysis-paths-shown = The list of minimal paths is cut short at { $shown }. No result depends on it.
analysis-cuts-shown = The list of minimal cuts is cut short at { $shown }. No result depends on it.
analysis-importance-heading = Importance of the elements, and the place for a spare
analysis-importance-equation = Birnbaum’s importance is the system’s probability with the element working, less that with it failed
analysis-part-p = Probability of no failure of an element
analysis-part-q = Probability of failure of an element
analysis-importance = Birnbaum’s importance
analysis-gain = Gain from a loaded spare
analysis-gain-equation = The gain for the system from an equal loaded spare beside the element
analysis-cost = Cost of a spare
analysis-gain-per-cost = Gain for a unit of cost
analysis-table = Importance of the elements and the gain from a spare
analysis-table-best = The { $shown } elements at which a spare does most
analysis-with-spare = Probability of no failure with { $part } doubled
analysis-target-heading = What the requirement asks of the elements
analysis-target-equation = If all elements have one probability of no failure `p`, the one that is needed solves the equation
analysis-element-p = Probability of no failure needed of each element
analysis-element-rate = Highest constant failure rate allowed
analysis-conclusion-sole = The failure of element { $element } alone stops the system.
analysis-conclusion-single = The failure of any one of the elements { $elements } stops the system.
analysis-conclusion-cut = No single failure stops the system: that takes at least { $size }.
analysis-conclusion-spare = One more spare does most at { $part }{ $equals }, where it raises the probability of no failure from { $before } to { $after }.
analysis-conclusion-cheapest = For its cost, one more spare does most at { $part }{ $equals }, where it raises the probability of no failure from { $before } to { $after }.
analysis-equals = { " " }(or, equally, { $names })
analysis-target-met = The required probability of { $target } is met.
analysis-target-missed = The required probability of { $target } is not met.
analysis-conclusion-target = { $verdict } Equal elements would each need at least { $p }.
analysis-question-sets = How does the minimal path { $path } differ from the minimal cut { $cut }?
analysis-question-sets-answer = While all of { $path } work, the system works. Once all of { $cut } have failed, the system has. No element can be dropped from either set.
analysis-question-importance = What does the importance { $importance } of { $part } mean?
analysis-question-importance-answer = It is the probability that the system’s state rests on this element alone. Any rise in the element’s probability, multiplied by { $importance }, is the rise in the system’s.

## The repaired pair

step-repaired-pair = Repaired pair
step-repaired-pair-title = A pair with repair
step-repaired-pair-purpose = If a failed unit is repaired while its spare works, the pair fails only when both are down at once. This optional step finds its availability and its mean time to failure.
step-repaired-pair-help =
    The pair has three states: no unit failed, one, or both. Failures move it forward at the rate `λ` for each working unit, and repairs move it back at the rate `μ` for each unit under repair. A standby spare cannot fail while it waits.

    The availability is the probability of finding the pair working at a given moment, whatever failures came before. It starts at one and soon settles to a constant, the share of the time that the pair works.
pair-rate = Failure rate
pair-repair = Repair rate
pair-repair-hint = One divided by the mean time of a repair.
pair-time = Time
pair-time-hint = Only for the availability at a given moment; it may stay empty.
pair-optional = If your task has a pair with repair, give its two rates. Otherwise go on: the step stays out of the report.
pair-task = The two units are equal, and their times to failure and to repair are exponential. Both can be under repair at once.
pair-ratio = Ratio of the rates
pair-single-mean = Mean time to failure of one unit
pair-hot = loaded spare
pair-cold = standby spare
pair-hot-heading = A loaded spare
pair-cold-heading = A standby spare
pair-availability = Steady availability ({ $kind })
pair-availability-symbol = A_{ $index }
pair-mean = Mean time to failure ({ $kind })
pair-slow = First root of the characteristic equation ({ $kind })
pair-fast = Second root of the characteristic equation ({ $kind })
pair-ready = Availability at the given time ({ $kind })
pair-ready-symbol = A_{ $index }(t)
pair-conclusion = With repair, the pair’s mean time to failure is { $hot } with a loaded spare and { $cold } with a standby one, against { $single } for one unit. Its steady availability is { $hot_ready } and { $cold_ready }.
pair-question-availability = How does the availability { $hot_ready } differ from a probability of no failure?
pair-question-availability-answer = It is the probability of working at one moment, and allows earlier failures that were repaired. The probability of no failure allows none, and falls to zero with time.
pair-question-mean = Why does the pair last { $hot } when one unit lasts { $single } on average?
pair-question-mean-answer = The pair fails only if the second unit fails while the first is being repaired. The quicker the repair, the rarer that is.
analysis-of-element = element { $name }
analysis-of-group = the group { $name }

## The table of states

analysis-states = Table of working states
analysis-states-rule = The system works in { $working } of the { $count } states of its elements. A state’s probability is the product of `p_i` for those that work (+) and `q_i` for the others, and the sum is { $p }.
analysis-states-unfit = The table of states is made only for up to { $limit } elements without standby.
