input-not-a-number = “{ $text }” is not a number.
range-outside = { $value } does not fit. Enter a number that is { $limits }.
range-whole = whole
range-above = above { $limit }
range-at-least = at least { $limit }
range-below = below { $limit }
range-at-most = at most { $limit }
