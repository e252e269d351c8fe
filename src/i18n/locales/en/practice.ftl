## Marks

practice-right = Right.
practice-wrong = Not right.
practice-wrong-slip = Not right. { $slip }
practice-follows = The working is right, but it carries your earlier error in “{ $first }”.
practice-shown = The answer was shown.
practice-unreadable = This cannot be computed: { $cause }
practice-how-to-answer = Enter a number without its unit, or arithmetic such as 2103/(4381-350).

## Known slips

slip-boundary = A value on the edge was counted whole, and so twice. It gives 0.5 to each side.
slip-lg-for-ln = You seem to have taken lg where the formula has ln.
slip-ln-for-lg = You seem to have taken ln where the formula has lg.
slip-n-for-n-1 = You seem to have taken `N` where the formula has `N` − 1.
slip-n-1-for-n = You seem to have divided by `N` − 1 where this method divides by `N`.
slip-complement = That is the probability of the opposite event: `P` and `Q` = 1 − `P` are swapped.
slip-percent = That is in percent. Give a fraction of one.
slip-power-of-ten = The digits are right, but the power of ten is not. Check the exponent and the units.
slip-sign = The size is right, but the sign is not.

## Hints

hint-idea = “{ $label }” follows from: { $operands }.
hint-idea-unseen = { $idea } Here { $values }.
hint-formula = Formula: { $formula }
hint-substitution = With numbers: { $numbers }
hint-as-it-is = There is nothing to compute: the number is taken as it is.
hint-answer = Answer: { $answer }
hint-count-idea = “{ $label }” is counted from the data, not computed.
hint-count-rule = Go through the values in rising order. One on the edge between two intervals gives 0.5 to each.
hint-count-values = These values belong to the interval or lie on its edges: { $values }.
hint-count-again = A count may be zero, and all the counts together make the size of the sample.
hint-choice-idea = The choice rests on this: { $label } { $symbol }.
