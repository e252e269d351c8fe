structure-target = Required probability of no failure
structure-target-symbol = P_[req]
