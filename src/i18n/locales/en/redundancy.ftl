## The step

step-redundancy = Redundancy
step-redundancy-title = Redundancy analysis
step-redundancy-purpose = A chain of units fails as soon as one of them does, so it is less reliable than any of them. This step compares four ways to add spares, and finds how many each needs.
step-redundancy-help =
    Units in series must all work, so their probabilities of no failure multiply. Units in parallel must all fail, so their probabilities of failure multiply.

    A spare can back the whole chain or a single unit. Spares for each unit do more with the same parts: a failure then takes one unit out of work, and not a whole chain.

    A loaded spare works, and wears, from the start. A standby spare waits unworn until it is switched in, so the lives of the unit and its spares add up. The switch is taken to be perfect.

    The textbook formula for standby divides the probability that all fail by (`m` + 1)!: of all orders in which they could fail, only one is possible. It holds for a constant failure rate and a short time. The exact value is the convolution of the lives, and is higher for parts that wear out.

## Inputs

redundancy-units = Units in the chain
redundancy-spares = Number of spares
redundancy-spares-hint = How many spares back the chain, or each unit. One spare doubles it.
redundancy-time = Required life
redundancy-time-fallback = the 80% life
redundancy-time-default = Required life, taken as a unit’s 80% life
redundancy-time-needed = By this law the 80% life is not above zero, so it cannot serve as the required life. Enter one.
redundancy-report = Include in the report

## The schemes

redundancy-task = The system is a chain of equal units that fail independently. The life of each follows the fitted law ({ $law }).
redundancy-unit = Probability of no failure of one unit
redundancy-name-none = The chain without spares
redundancy-name-whole_hot = Loaded spares for the whole chain (CL)
redundancy-name-whole_cold = Standby spares for the whole chain (CS)
redundancy-name-unit_hot = Loaded spares for each unit (UL)
redundancy-name-unit_cold = Standby spares for each unit (US)
redundancy-short-none = no spares
redundancy-short-whole_hot = loaded spare chains
redundancy-short-whole_cold = standby spare chains
redundancy-short-unit_hot = loaded spare units
redundancy-short-unit_cold = standby spare units
redundancy-index-none = 0
redundancy-index-whole_hot = CL
redundancy-index-whole_cold = CS
redundancy-index-unit_hot = UL
redundancy-index-unit_cold = US
redundancy-about-none = The units are in series: the failure of any one is the failure of the system.
redundancy-about-whole_hot = Spare chains work beside the main one, and the system fails when all chains have. The first spare of unit 1 is marked 1.1.
redundancy-about-whole_cold = A spare chain, drawn dashed, is switched in only when the working one fails, and does not wear until then.
redundancy-about-unit_hot = Each unit has its own spares, which work beside it. The system fails when a unit and all its spares have.
redundancy-about-unit_cold = Each unit has its own spares, which wait unloaded and replace it one after another.
redundancy-p = Probability of no failure ({ $scheme })
redundancy-p-exact = Exact probability, by convolution ({ $scheme })
redundancy-approximation = The standby formulas with a factorial are an approximation for a constant failure rate and a short time. The starred values are exact: they come from the law of the sum of the lives, in which a life below zero counts as zero.

## The comparison

redundancy-comparison = Mean life and gain
redundancy-curves = The curves and mean lives of the standby schemes are found from the law of the sum of the lives, since the formula with a factorial does not hold for long times.
redundancy-chart = Probability of no failure with each kind of redundancy
redundancy-mean-equation = The mean life is the area under the curve, found numerically
redundancy-mean = Mean life ({ $scheme })
redundancy-mean-gain = Gain in mean life ({ $scheme })
redundancy-gain = Gain in probability ({ $scheme })
redundancy-fewest-heading = Spares needed for the required probability
redundancy-fewest = Fewest spares ({ $scheme })
redundancy-fewest-by-trial = Fewest spares, by trial in the formula ({ $scheme })
redundancy-fewest-exact = Fewest spares, by convolution ({ $scheme })
redundancy-out-of-reach = The scheme “{ $scheme }” does not reach the required probability even with { $limit } spares.
redundancy-scheme = Redundancy
redundancy-bars = Probability of working for { $time }
redundancy-table = The kinds of redundancy compared
redundancy-conclusion = Without spares, the system (`n` = { $units }) lasts { $time } with probability { $p }.
redundancy-conclusion-best = The scheme “{ $scheme }” does most: it raises the probability to { $p }, and the mean life from { $before } to { $mean }.
redundancy-conclusion-needless = The required probability of { $target } is reached with no spares at all.
redundancy-conclusion-enough = With `m` = { $spares }, the required probability of { $target } is reached by: { $schemes }.
redundancy-conclusion-more = With `m` = { $spares }, no scheme reaches the required probability of { $target }; “{ $scheme }” needs `m` = { $needed }.
redundancy-conclusion-never = With `m` = { $spares }, no scheme reaches the required probability of { $target }: the units themselves must last longer.

## Defence

redundancy-question-chain = One unit lasts with probability { $unit }. How does the chain come to have { $none }?
redundancy-question-chain-answer = Every unit must work, and they fail independently, so the probabilities multiply: { $unit } to the power { $units } is { $none }.
redundancy-question-unit = Loaded spares give { $whole_hot } for the whole chain and { $unit_hot } for each unit, with the same parts. Why is the second never worse?
redundancy-question-unit-answer = With spare chains, one failure in each chain stops the system. With spares for each unit, the failures must all strike the same unit and its spares.
redundancy-question-cold = Standby spares give { $unit_cold } against { $unit_hot } for loaded ones. What does the calculation assume?
redundancy-question-cold-answer = That a spare does not wear while it waits, and that the failure is noticed and the spare switched in at once and without fail. A real switch lowers the gain.

## The student's own diagram

redundancy-own = A diagram of your own
redundancy-own-none = none
redundancy-own-diagram = The given block diagram, of equal units
redundancy-index-own = s
redundancy-own-p = Probability of no failure of the given diagram
redundancy-own-mean = Mean life of the given diagram, the area under its curve
redundancy-own-chart = Probability of no failure of the given diagram and of one unit
redundancy-own-curve = given diagram
redundancy-unit-curve = one unit
redundancy-conclusion-own = The given diagram has a probability of no failure of { $p }, and a mean life of { $mean }.
redundancy-overstated = For so long a time this formula overstates the probability, which is in fact { $exact }. The gain and the number of spares that follow from it are too favourable as well.
redundancy-diagram-none = Block diagram without spares
redundancy-diagram-whole_hot = Block diagram with loaded spare chains
redundancy-diagram-whole_cold = Block diagram with standby spare chains
redundancy-diagram-unit_hot = Block diagram with loaded spare units
redundancy-diagram-unit_cold = Block diagram with standby spare units
