structure-target = Требуемая вероятность безотказной работы
structure-target-symbol = P_[тр]
