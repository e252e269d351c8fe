structure-target = Потрібна ймовірність безвідмовної роботи
structure-target-symbol = P_з
