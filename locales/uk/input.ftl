input-not-a-number = «{ $text }» — не число.
range-outside = { $value } не підходить. Введіть число, яке { $limits }.
range-whole = є цілим
range-above = більше за { $limit }
range-at-least = не менше за { $limit }
range-below = менше за { $limit }
range-at-most = не більше за { $limit }
