## Fault trees

step-fault-tree = Fault tree
step-fault-tree-title = The fault tree and its top event
step-fault-tree-purpose = A fault tree traces the failure of a system down to simple causes. From their probabilities this step finds that of the failure itself.
step-fault-tree-help =
    The top event is the failure that is studied. Each gate says how an event follows from those under it: AND needs them all, OR any one, and a vote k/n at least k. Basic events, drawn round, have no causes in the tree and are independent.

    While no event is repeated, probabilities can be taken up the tree gate by gate. An event that stands in two branches makes them dependent, and that method then gives a wrong result.
need-tree = a fault tree
tree-gates = Gates
tree-gates-hint = One on a line: top = a or (b and c). There are also not and atleast(2, a, b, c).
tree-language = Type how each event follows from its causes, such as top = a or (b and c), or start from a pattern.
tree-events = Basic events
tree-events-hint = One on a line, with its probability, a: 0.01, or its failure rate, b: rate 0.0002.
tree-time-hint = Only if some events are given by their rates.
tree-top = Top event
tree-top-unused = the one that no gate uses
tree-pattern-simple = One cause, or two together
tree-pattern-levels = Intermediate events
tree-pattern-shared = Two channels with a shared cause
tree-pattern-vote = Two of three
tree-expected-gate = write an event’s name, “=” and its causes: top = a or b.
tree-expected-event = write an event’s name, a colon and its probability: a: 0.01.
tree-expected-input = an event is missing. Write its name, or open a bracket.
tree-expected-joint = this is out of place. Join events by “and” or “or”, write a name as one word, and check the brackets.
tree-unknown-gate = there is no gate “{ $name }”. Only atleast and xor take brackets; after an event put “and” or “or”.
tree-vote-form = write a vote with commas: atleast(2, a, b, c).
tree-vote = atleast must start with a whole number from 1 to { $count }, the number of its events.
tree-gate-has-chance = “{ $name }” follows from other events, so its probability is computed. Remove one of its two definitions.
tree-bad-probability = a probability must be from 0 to 1.
tree-several-tops = several events are used by no gate: { $names }. Join them under one top event, or name it in the field “Top event”.
tree-unknown-top = no gate defines the event “{ $name }”. Check the name, or clear this field.
tree-circle = an event is its own cause: { $circle }. Break the circle.
tree-too-large = the tree passes the limit of { $events } events, { $gates } gates, { $inputs } inputs or { $depth } levels. Solve a branch alone and enter it as one event.
tree-too-hard = the branches share so many events that the exact solution passes the limit of { $limit } steps. Simplify the tree.
tree-xml-damaged = the XML is damaged or cut short here. Save the file again from its program.
tree-xml-unsupported = <{ $tag }> cannot be read in this place or form. Keep only gates, and basic events with a constant probability or rate.
tree-file-unread = The file { $path } cannot be read. Check its name, and that it is UTF-8 text of at most { $limit } MB.
tree-events-lacking = No probability is given for: { $names }.
tree-unused = The tree does not use these events: { $names }. Check their names.
tree-diagram = Fault tree
tree-too-large-to-draw = The tree is too large to draw. Gates: { $gates }; basic events: { $events }.
tree-and = AND
tree-or = OR
tree-not = NOT
tree-task = The basic events are taken to be independent.
tree-event = Event
tree-event-q = Probability of the event { $name }
tree-event-rate = Rate of the event { $name }
tree-table-cut = The table has the first { $shown } events of { $count }.
tree-q = Probability of the top event
tree-p = Probability that it does not occur
tree-gate-rules = For independent inputs, AND multiplies the probabilities that they occur, and OR those that they do not.
tree-by-solver = The probability is found exactly, from a binary decision diagram of the tree.
tree-repeated = Some events stand in several branches, which makes those dependent: { $names }. The tree is therefore solved with { $name } sure to occur and sure not to, and the two results are weighted.
tree-if-occurred = Probability of the top event if { $name } has occurred
tree-if-not = Probability of the top event if { $name } has not occurred
tree-conclusion = The top event occurs with probability { $q }, and is avoided with probability { $p }.
tree-question-gates = To which joints of a block diagram do the gates AND and OR answer?
tree-question-gates-answer = AND to a parallel one, which fails only when all its elements do. OR to a series, which any failure stops.
tree-question-repeated = On what assumption does the result { $q } rest?
tree-question-repeated-answer = That the basic events are independent. A cause that several have in common must stand in the tree as an event of its own.

## Cut sets

step-cut-sets = Cut sets
step-cut-sets-title = Minimal cut sets and importance
step-cut-sets-purpose = A minimal cut set is a smallest set of events that brings the top event about. These sets show where the system is weak, and give a quick estimate of its failure.
step-cut-sets-help =
    Written with + for OR and · for AND, the tree is a Boolean formula. Multiplied out and reduced, it is a sum whose products are the minimal cut sets.

    The sum of their probabilities counts more than once the cases in which several occur. It is never below the exact value, and is close to it when the events are rare.

    Birnbaum’s importance says how strongly the result depends on an event. Fussell and Vesely’s is the share of the result that would go if the event were ruled out.
cuts-not-coherent = With “not” or “xor”, one more failure can undo the top event. Minimal cut sets do not describe such a tree, and the step stays out of the report.
cuts-heading = Minimal cut sets
cuts-shortest = Some of the shortest minimal cut sets
cuts-algebra = OR is written as a sum and AND as a product. From the bottom up, each gate is multiplied out and reduced by the rules `x·x` = `x` and `x` + `x·y` = `x`.
cuts-events = Events
cuts-probability = Probability of the cut set ({ $set })
cuts-count = Number of minimal cut sets
cuts-too-many = Counting the cut sets passes the limit of { $limit } steps, so their number and sum are left out.
cuts-rare-event-rule = For rare events, the probability of the top event is estimated by the sum over the minimal cut sets.
cuts-rare-event = Rare-event estimate
cuts-excess = Its excess over the exact value
cuts-above-one = The sum is above one: these events are not rare, and only the exact value can be used.
cuts-importance-heading = Importance of the events
cuts-most-important = The most important events
cuts-birnbaum-rule = Birnbaum’s importance is the difference that an event makes to the top event
cuts-fussell-vesely = Fussell–Vesely importance
cuts-fussell-vesely-rule = The Fussell–Vesely importance is the share of `Q` that goes if the event is ruled out
cuts-conclusion = The number of minimal cut sets is { $count }, and the least number of events in one is { $size }.
cuts-conclusion-sum = Their sum is { $sum }, against the exact { $exact }.
cuts-conclusion-event = Ruling out { $name } would help most: the top event would be { $share } % less likely.
cuts-question-minimal = Why is ({ $set }) a minimal cut set?
cuts-question-minimal-answer = Its events are enough for the top event, and without any one of them the rest are not.
cuts-question-sum = To which side does the sum over the cut sets err?
cuts-question-sum-answer = It can only be too high, since cut sets may occur together and those cases are counted more than once.
tree-lead = The system has this fault tree:
