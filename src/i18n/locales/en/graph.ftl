## Typed statements

typed-at = line { $line }, column { $column }, in “{ $quote }”: { $cause }
typed-expected-name = a name is needed here: one word of letters, digits and “_”.
typed-long-name = the name is longer than the limit of { $limit } characters. Shorten it.
typed-expected-number = a number is missing here.
typed-name-twice = “{ $name }” is defined twice. Keep one definition.

## State graphs

step-markov = State graph
step-markov-title = The state graph and its solution
step-markov-purpose = Failures and repairs move a system from one state to another. From their rates this step finds how much of the time it works and how soon it first fails.
step-markov-help =
    If all rates are constant, the future of the system depends only on the state that it is in. Such a process is a Markov process.

    Along each arrow flows its rate times the probability of the state that it leaves. A state’s probability changes by what flows in, less what flows out: that is Kolmogorov’s equation. In the long run the two flows are equal.

    For the first failure, the arrows out of the failed states are removed, so that a system that has once failed stays failed.
need-graph = a state graph
graph-transitions = Transitions
graph-transitions-hint = One on a line, or parted by “;”: S0 -> S1: 0.02. A rate may have a name: 2*lambda.
graph-language = Type each arrow of the graph as two states and a rate, such as S0 -> S1: 0.02, or start from a pattern.
graph-rates = Named rates
graph-rates-hint = Only if the transitions use names: lambda = 0.01; mu = 0.5.
graph-up = Working states
graph-up-hint = Their names, parted by spaces: S0 S1.
graph-start = Initial state
graph-start-first = the first named
graph-time = Time
graph-time-hint = For the probabilities at a given moment; it may stay empty.
graph-pattern-unit = One repaired unit
graph-pattern-hot = A loaded spare, one crew
graph-pattern-crews = A loaded spare, two crews
graph-pattern-cold = A standby spare, one crew
graph-pattern-unrepaired = Three units without repair
graph-pattern-hidden = A failure that must first be found
graph-expected-arrow = a transition needs an arrow. Write it as S0 -> S1: 0.02.
graph-expected-rate = a colon and a rate must follow the second state: S0 -> S1: 0.02.
graph-value-misplaced = this is no transition. Give the values of rates in the field “Named rates”.
graph-expected-value = write a name, “=” and its value: lambda = 0.01.
graph-loop = the arrow returns to its own state. With rates no such arrow is needed: remove it.
graph-transition-twice = this transition is already there. Check its direction, or write the sum of both rates in one.
graph-too-large = the graph passes the limit of { $states } states or { $transitions } transitions. Merge equal states.
graph-negative-rate = a rate cannot be negative. Remove the minus.
graph-extreme-rate = a rate must lie between 1e-100 and 1e100. Check its exponent.
graph-unknown-state = the graph has no state “{ $name }”. Check the letters and the keyboard layout; its states are { $known }.
graph-rates-lacking = No value is given for: { $names }.
graph-rate = Transition rate
graph-diagram = State graph
graph-too-large-to-draw = The graph is too large to draw. States: { $states }; transitions: { $transitions }.
graph-task = The system works in these states: { $up }. It starts in { $start }, and all rates are constant.
graph-unreachable = No way leads from the initial state to: { $states }. Their probabilities are zero; check the arrows.
graph-equations-heading = Kolmogorov’s equations
graph-kolmogorov = Each probability changes by the flows into its state, less the flow out of it
graph-initial = At the start the other probabilities are zero, and
graph-not-worked = Kolmogorov’s equations are too many to write out, and are solved numerically.
graph-steady-heading = The steady state
graph-balance = In the long run the derivatives are zero, so the flows out and in are equal
graph-normalisation = One equation follows from the others, and gives way to the sum of the probabilities
graph-product-rule = This is a birth-and-death chain: each probability is the one before it, times the rate forward, over the rate back.
graph-elimination = From the last on, each probability is expressed by the earlier ones and put into the other equations
graph-weight = Ratio of the probabilities of { $state } and { $first }
graph-state-steady = Steady probability of { $state }
graph-steady = Steady probabilities of the states
graph-absorbed = In the long run the system can only be in: { $states }. The other probabilities tend to zero.
graph-no-cycles = Work and repair do not alternate in the long run, so there is no frequency of failures and no mean time between them.
graph-availability = Availability
graph-availability-symbol = A
graph-unavailability = Unavailability
graph-unavailability-symbol = U
graph-ready = Availability function
graph-ready-symbol = A(t)
graph-frequency = Frequency of system failures
graph-mean-up = Mean time between failures
graph-mean-up-symbol = T_[up]
graph-mean-down = Mean time to restore the system
graph-mean-down-symbol = T_[down]
graph-mttf = Mean time to the first failure
graph-mttf-symbol = T
graph-p = Probability of no failure
graph-mean-equations = The mean times to failure from the working states solve these equations; the one from { $start } is wanted
graph-passage = Mean time from { $from } until { $to } is first reached
graph-may-never-fail = The system may stay in working states for ever, so it has no finite mean time to failure.
graph-starts-failed = The initial state is not a working one. Check both fields.
graph-time-heading = Probabilities in time
graph-numerically = Kolmogorov’s equations are integrated numerically. The availability function is the sum over the working states.
graph-at-time = Probabilities of the states at the given time
graph-until-failure = For the probability of no failure, the equations are solved again without the transitions out of the failed states.
graph-too-long = So large a graph cannot be followed through so many transitions, and some results in time are left out. Give a shorter time.
graph-chart-states = Probabilities of the states
graph-chart-likeliest = Probabilities of the likeliest states
graph-state = State
graph-system = System
graph-works = works
graph-is-down = failed
graph-table-cut = The table has the first { $shown } states of { $count }.
graph-conclusion-availability = In the long run the system works with probability { $availability }.
graph-conclusion-cycle = On average it works for { $mean_up } between failures, and is restored in { $mean_down }.
graph-conclusion-mttf = The mean time to its first failure is { $mttf }.
graph-conclusion-time = After { $time } it works with probability { $ready }, and has never failed with probability { $p }.
graph-question-availability = What does the availability of { $availability } mean?
graph-question-availability-answer = It is the share of a long time in which the system works. For the remaining { $unavailability } it is down.
graph-question-equations = How is Kolmogorov’s equation for a state read off the graph?
graph-question-equations-answer = Each arrow gives a term: its rate times the probability of the state that it leaves, with a plus if it comes in and a minus if it goes out.
graph-question-ready = How does the availability function, { $ready }, differ from the probability of no failure, { $p }?
graph-question-ready-answer = The first also counts a system that has failed and been restored by then. Without repair the two are equal.

## A block diagram with repair

step-repair = Repair
step-repair-title = The system with repair
step-repair-purpose = If failed elements are repaired, a system with spares lasts far longer. This optional step makes a state graph of the diagram and solves it.
step-repair-help =
    A state is the set of the elements that have failed. A failure adds one to it, and a repair takes one away. The diagram says in which states the system works.

    States that have the same future are merged, which changes no result. Of equal elements in parallel, for instance, only the number that have failed matters.
repair-rates = Repair rates
repair-rates-hint = One divided by the mean time of a repair: one for all elements, or one for each in their order.
repair-crews = Repair crews
repair-crews-each = one for each element
repair-optional = If the elements in your task are repaired, give their repair rates. Otherwise go on: the step stays out of the report.
repair-needs-rates = repair needs a constant failure rate for every element. Give the diagram rates and a time instead of probabilities or laws.
repair-too-large = The state graph passes the limit of { $elements } elements or { $states } states. A larger diagram is solved only with a crew for each element and no standby.
repair-task = Elements fail whatever the state of the system, and the repair of each starts at once.
repair-task-crews = Elements fail whatever the state of the system. The crews, { $crews } in all, always work on the failed elements that come first in order.
repair-standby = In a standby group the first member that works carries the load, and those after it cannot fail.
repair-failure-rate = Failure rate ({ $elements })
repair-repair-rate = Repair rate ({ $elements })
repair-merged = Sets of failed elements that have the same future are merged, which brings the number of states from { $before } to { $after }. The table names one set for each.
repair-states = States of the system
repair-failed = Failed elements
repair-count = Sets
repair-independent = The elements are independent, so the availability follows from the block diagram, with each element’s availability for its probability.
repair-element-availability = Availability of an element
repair-no-graph = The probability of no failure and the mean time to the first one are left out: they need a state graph, whose limit is { $elements } elements and { $states } states.
graph-lead = The system has this state graph, in which failed states have a heavy frame:
graph-factor = Factor of the elimination
