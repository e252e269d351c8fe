## Simulation

step-simulation = Simulation
step-simulation-title = A check by random trials
step-simulation-purpose = The system’s fate is played out many times with random numbers. This optional step shows how the share of one outcome closes on its exact probability.
step-simulation-help =
    A random number that is uniform between 0 and 1 falls below `p` with probability `p`. So one such number decides one element or event, and a set of them decides one trial. This is the Monte Carlo method.

    Its error falls as the square root of the number of trials. A rare outcome therefore needs very many: about a hundred divided by its probability.
simulation-trials = Number of trials
simulation-trials-hint = Such as 10000.
simulation-seed = Seed of the generator
simulation-seed-hint = Any whole number. The same one gives the same trials again.
simulation-optional = If your task asks for a simulation, give the number of trials. Otherwise go on: the step stays out of the report.
simulation-needs-time = Give the graph a time: each trial runs up to it.
simulation-too-long = so many trials of this system pass the limit of { $limit } random numbers. Give fewer.
simulation-rule-diagram = In each trial every element gets a random number between 0 and 1, and works (+) if that is below its `P_i`. The diagram then says whether the system works. Nothing is repaired.
simulation-rule-lives = In each trial every element gets a life: the time at which its probability of no failure equals a random number between 0 and 1. In a standby group the lives are added. The sign + marks what outlasts { $time }.
simulation-rule-tree = In each trial every basic event gets a random number between 0 and 1, and occurs (+) if that is below its `q_i`. The gates then say whether the top event occurs.
simulation-rule-graph = A trial follows the graph until the system fails or the time is up. A random number `u` gives the stay in a state, and another, `v`, chooses the arrow, in proportion to the rates.
simulation-stay = The stay in a state that is left at the total rate `Λ`
simulation-first = The first trials
simulation-trial = Trial
simulation-next = Next
simulation-time-is-up = time is up
simulation-heading = The estimate and its accuracy
simulation-lasted = Trials without a failure of the system
simulation-occurred = Trials in which the top event occurred
simulation-estimate = Estimate
simulation-error = Standard error
simulation-low = Lower bound at a confidence of 0.95
simulation-high = Upper bound
simulation-wilson = One outcome came fewer than ten times, so the bounds are Wilson’s and not the normal law’s. More trials would narrow them.
simulation-chart = The estimate as the trials go on
simulation-interval = Interval
simulation-exact = Exact
simulation-conclusion = The trials give { $estimate }, with an interval from { $low } to { $high }.
simulation-inside = The exact value, { $exact }, lies within it.
simulation-outside = The exact value, { $exact }, lies outside it, as happens by chance about once in twenty.
simulation-question-trials = How many trials would make the interval from { $low } to { $high } ten times narrower?
simulation-question-trials-answer = About a hundred times as many, since the error falls as the square root of their number.
