## Sliding and warm spares

step-sliding-spares = Sliding spares
step-sliding-spares-title = Sliding and warm spares
step-sliding-spares-purpose = A few spares can stand behind many equal units. This optional step allows for their failing while they wait, and for a switch that may fail.
step-sliding-spares-help =
    A sliding spare takes the place of whichever unit fails. With one working unit this is ordinary standby.

    A cold spare cannot fail while it waits, a hot one fails as often as a working unit, and a warm one lies between. An imperfect switch makes each further spare worth less, since all the switchings before it must succeed.
sliding-rate = Failure rate at work
sliding-units = Working units
sliding-count = Spares
sliding-idle = Failure rate in waiting
sliding-idle-hint = Zero for a cold spare; the rate at work for a hot one.
sliding-switch = Reliability of the switch
sliding-switch-hint = The probability that one switching succeeds.
sliding-optional = If your task has sliding or warm spares, or an imperfect switch, give the failure rate and the time. Otherwise go on: the step stays out of the report.
sliding-task = Any spare can replace any unit. The system fails when a unit fails and no spare is left, or the switching does not succeed.
sliding-total = Failure rate of all working units
sliding-bare = Probability of no failure without spares
sliding-exposure = Mean time for which a waiting spare stays sound
sliding-term = Term of spare { $number }
sliding-stage = Mean time to failure (spares: { $number })
sliding-with = With spares
sliding-without = Without
sliding-conclusion = The spares raise the probability of no failure from { $bare } to { $p }. The mean time to failure is { $mean }.
sliding-question-kinds = Why does a sliding spare do more than a spare for one unit?
sliding-question-kinds-answer = It helps whichever unit fails. The price is a more complex switch, and units that must all be alike.

## Allocation of spares

step-allocation = Best spares
step-allocation-title = The cheapest allocation of spares
step-allocation-purpose = Spares cost money, and do more in some places than in others. This optional step finds the cheapest set with which the system meets a target.
step-allocation-help =
    Steepest ascent adds one spare at a time, always where the gain in probability for a unit of cost is greatest, until the target is met.

    Its last step may overshoot the target, and a cheaper set may then exist. So the sets that cost less are searched too, leaving out those that cannot reach the target.
allocation-optional = If your task is to choose spares, give the required probability. Otherwise go on: the step stays out of the report.
allocation-unfit = spares are allocated only in a diagram of up to { $limit } elements with no standby group. Simplify it, or clear this field.
allocation-unreachable = it is not reached within the limit of { $limit } spares. Lower it, or check the elements’ data.
allocation-rule = Loaded spares are added one at a time, each where it gives the greatest gain for a unit of cost, `ΔP/c`, until the target is met.
allocation-steps = Steepest ascent
allocation-step = Step
allocation-ascent-cost = Cost of the spares by this method
allocation-bettered = A search of the cheaper sets finds one that also meets the target, and that one is taken.
allocation-confirmed = A search of all cheaper sets shows that none meets the target.
allocation-unproven = The cheaper sets are too many to try them all, so a still cheaper one may exist.
allocation-spares = Number of spares
allocation-spared = Probability of an element with its spares
allocation-table = The chosen spares
allocation-cost = Cost of the spares
allocation-p = Probability of no failure of the system with the spares
allocation-item = { $count } for element { $name }
allocation-conclusion = These spares are needed: { $spares }. They cost { $cost } and give the probability { $p }.
allocation-needless = With the probability { $p }, the system meets the target without spares.
allocation-question-ascent = Does steepest ascent always give the cheapest set?
allocation-question-ascent-answer = No. Spares come whole, so its last step may buy more reliability than is required.
