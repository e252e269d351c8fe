## The roles of columns

role-life = life
role-lower = lower end
role-upper = upper end
role-entry = entry age
role-count = count
role-status = status
role-cause = cause
role-group = group
role-stress = stress
role-unused = unused
role-lower-about = The column of the ages at which units were last seen working
role-upper-about = The column of the ages at which units were found failed; empty for those that still run
role-entry-about = The column of the ages from which units were watched
role-count-about = The column that says how many units each row stands for
role-status-about = The column that tells failed units from running ones
role-cause-about = The column of the causes of failure
role-group-about = The column of the groups to compare
role-stress-about = The column of the stress in an accelerated test: a temperature, a load
role-unused-about = Columns that are left out

## What was read

tally-all = { $units ->
    [one] { $units } unit
    *[other] { $units } units
    }: { $parts }.
tally-late = { $units ->
    [one] { $units } unit
    *[other] { $units } units
    }: { $parts }; { $late } not watched from new.
tally-failed = { $count } failed
tally-inspected = { $count } failed within an interval
tally-running = { $count } running

## The table of records

records-bad-count = { $value } is not a number of units. Enter a whole number.
records-ends-reversed = The failure was found at { $to }, before the unit was last seen working at { $from }. Check the two ages and their order.
records-entry-late = The unit was watched from { $entry }, which is not before its life of { $life }. The entry must be an age, in the unit of the lives.
records-too-many = There are more than 1,000,000,000 units, which is the limit. Check the counts.
records-too-wide = A record has at most { $count } cells. Clear the others.
records-no-age = The age is missing. Enter it.
data-records = Records
data-records-hint = For inspections, counts, causes, groups or loads. Leave “Found failed” empty for units that still run; type = in it for an exact life.
data-stress = Name of the stress
data-stress-hint = Such as temperature or force. It labels the results.
data-inspected = Number of failures known only by an interval
data-late = Units not watched from new
data-ask-records = Why does a unit whose exact life is unknown still count?
data-ask-records-answer = Something is known of it: that it outlived an age, or failed between two. The probability of just that enters the likelihood, so nothing is invented and nothing is lost.
records-from = Last seen working
records-to = Found failed
records-count = Units
records-entry = Watched from
records-cause = Cause
records-group = Group
records-stress = Stress
records-outcome = State
records-failed = failed
records-running = running
records-legend-count = `m` is the number of units in a record.
records-legend-entry = `e` is the age from which they were watched.
records-cut = The table lists the first { $listed } rows of { $count }. The calculation uses them all.
pooled-levels = This step takes the units of all { $count } levels of stress together. Such a mixture looks more scattered than any one level, and describes none of them.
pooled-groups = This step takes the units of all { $count } groups together. If the groups differ, it describes none of them.
pooled-causes = This step takes the failures of all { $count } causes together, though each may follow a law of its own.

## The preview

preview-change = Change the role of { $column }
preview-role-of = What does { $column } hold?
preview-back = Go back to the earlier roles
records-added = They are taken together with the lives or suspensions above. Clear those that belong to another sample.
