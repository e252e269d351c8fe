input-not-a-number = «{ $text }» — не число.
range-outside = { $value } не подходит. Введите число, которое { $limits }.
range-whole = является целым
range-above = больше { $limit }
range-at-least = не меньше { $limit }
range-below = меньше { $limit }
range-at-most = не больше { $limit }
