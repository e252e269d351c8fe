## What the steps for causes, groups and stress share

parts-table = The parameters, { $law }
parts-unfit = “{ $name }” has no law of its own: { $reason }.
parts-few = The number of failures for “{ $name }” is only { $count }, so its law is rough.
parts-too-many = There are { $count } different names, and at most { $most } can be compared. Join the like ones.
parts-drawn = The paper shows the first { $drawn } of { $count }.
parts-unlabelled = Some units ({ $count }) have nothing in this column, and are left out of this step.

## Causes

step-modes = Causes
step-modes-title = The causes of failure
step-modes-purpose = Each cause of failure has a law of its own. Finding them shows which cause limits the life, and at what age.
step-modes-help =
    The causes compete: a unit fails of whichever comes first. A unit that cracked is known only not to have worn out by then, so for wear it is a suspension.

    If the causes are independent, a unit works while it escapes them all, and its `P` is the product of theirs. The data cannot show whether they are independent.
modes-lacking = This has no effect, as the data do not have two causes of failure. Clear it, or read the data with a column of causes (--cause).
modes-how = Each cause’s law is found by maximum likelihood, with the failures of the other causes as suspensions.
modes-intervals = A unit that failed of another cause within an interval is taken as suspended at its start. The wider the intervals, the more this shortens the lives.
modes-unexplained = Some failures ({ $count }) have no cause, and count as suspensions for every one.
modes-together = All the causes together
modes-survival = Probability of no failure from one cause
modes-product = For independent causes
modes-all = all causes
modes-chart = The probability of no failure, by cause
modes-conclusion = With all the causes together, a unit outlives { $time } with the probability { $p }. Up to then the greatest risk is “{ $cause }”.
modes-conclusion-partial = Not every failure belongs to a cause with a law, so the product of these laws would overstate the unit’s probability of no failure, and is not given.
modes-why-suspensions = Why are the failures of other causes not simply left out?
modes-why-suspensions-answer = Each shows that a unit got so far without this cause. Without them the cause would seem to strike earlier than it does.

## Groups

step-groups = Groups
step-groups-title = Comparison of the groups
step-groups-purpose = Each group gets a law of its own. A test then tells whether they differ by more than chance would make them.
step-groups-help =
    Two samples of the same units never give the same estimates, so a difference alone proves nothing. `p` is the probability of one at least as large if the groups were alike.

    The log-rank test needs no law. It is at its best when one group fails more often at every age, and may miss curves that cross. The likelihood-ratio test compares the laws, and so sees a difference in shape too.
groups-lacking = This has no effect, as the data do not have two groups. Clear it, or read the data with a column of groups (--group).
groups-how = Each group’s law is found by maximum likelihood, from its own units.
groups-logrank-heading = The log-rank test
groups-logrank-how = If the groups were alike, each failure would fall to them in proportion to their units under observation. Summed over the failures, that gives the expected numbers `E_i`, to compare with the observed `O_i`.
groups-logrank-table = Observed and expected failures
groups-no-logrank = The log-rank test needs exact failure times and groups that were watched at the same ages, so it is not made.
groups-expected = Expected number of failures
groups-variance = Variance of the first group’s number of failures
groups-logrank = Log-rank statistic
groups-freedom = Degrees of freedom
groups-p-value = Probability of so large a value by chance (χ², degrees of freedom: { $freedom })
groups-ratio-heading = One law or several
groups-common = Log-likelihood of one law for all the groups
groups-by-ranks = By the log-rank test
groups-by-laws = By the likelihood-ratio test
groups-differ = { $test } the groups differ: `p` = { $p } is below { $alpha }.
groups-alike = { $test } the data do not show that the groups differ: `p` = { $p } is not below { $alpha }. That does not prove them alike.
groups-untested = The data are too few to test whether the groups differ.
groups-why-p = You found `p` = { $p }. Is that the probability that the groups are alike?
groups-why-p-answer = No. It is how often groups that are alike would differ this much by chance. Nor does it say how large the difference is: the parameters do.

## Accelerated life

step-stress = Stress
step-stress-title = Accelerated life
step-stress-purpose = Units were tested at raised stresses so that they would fail sooner. A model of how the life depends on the stress carries the result over to service.
step-stress-help =
    A higher stress is taken only to make time run faster. The law keeps its shape and its scale shrinks, so on probability paper the levels are parallel lines.

    The power model suits loads, pressures and voltages. Arrhenius’s suits temperatures, which speed up chemical change. Neither holds if the test brings on a kind of failure that service does not.
stress-lacking = This has no effect, as the data do not have two levels of stress. Clear it, or read the data with a column of stress (--stress).
stress-model = Model
stress-model-hint = Power for a load or a voltage; Arrhenius for a temperature in °C.
stress-model-power = power
stress-model-arrhenius = Arrhenius
stress-use = Stress in service
stress-use-hint = In the same unit as the levels of the test.
stress-not-positive = The power model needs a stress above zero, and { $value } is not. Correct it, or take Arrhenius’s model for a temperature.
stress-too-cold = { $value } °C is not above absolute zero. Correct it.
stress-one-level = Units failed at fewer than two levels of stress, so its effect on the life cannot be found.
stress-unfit = The model has no likelihood estimate: { $reason }.
stress-how-power = All the levels `s` of “{ $stress }” share the { $law } and its shape. The scale is a power of the stress. The three parameters are found together, by maximum likelihood.
stress-how-arrhenius = All the levels `s` of “{ $stress }”, taken in °C, share the { $law } and its shape. The scale follows Arrhenius’s model. The three parameters are found together, by maximum likelihood.
stress-median = The scale of this law is its median.
stress-equation = The scale at a level of stress
stress-intercept = Constant term
stress-slope = Coefficient of the stress
stress-energy = Activation energy
stress-electronvolt = eV
stress-reversed = By these data the life grows with the stress. Check the column and its unit.
stress-table = The failures and the scale at each level
stress-check = Check of the model
stress-free = Log-likelihood with a law of its own for each level
stress-untested = Not every level has failures enough for a law of its own, so the model is judged from the paper alone.
stress-passes = At the 0.05 level, separate laws fit no better than the model.
stress-fails = At the 0.05 level, separate laws fit better than the model: the shapes differ, or the scale does not follow it. A life in service is then doubtful.
stress-in-service = The life in service
stress-use-scale = Scale in service
stress-use-error = Standard error of its logarithm
stress-factors = Acceleration factor
stress-conclusion = At the stress { $stress } the scale is { $scale }, and { $gamma } of the units outlive { $life }. This holds only as far as the model does.
stress-conclusion-no-use = With the stress allowed for, the shape that all the levels share is { $shape }.
stress-enter-use = Enter the stress in service to find the life under it.
stress-why-shape = The levels share the shape { $shape }. Why does one law for all the units give another?
stress-why-shape-answer = Taken together, the lives scatter also because their stresses differ. One law reads that as the scatter of like units.
