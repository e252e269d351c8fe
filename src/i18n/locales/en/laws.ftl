## The laws: each as in “the Weibull law”, and for a table

law-name-exponential = exponential law
law-short-exponential = exponential
law-name-normal = normal law
law-short-normal = normal
law-name-lognormal = lognormal law
law-short-lognormal = lognormal
law-name-gamma = gamma law
law-short-gamma = gamma
law-name-weibull = Weibull law
law-short-weibull = Weibull
law-name-weibull3 = three-parameter Weibull law
law-short-weibull3 = Weibull, shifted
law-name-loglogistic = log-logistic law
law-short-loglogistic = log-logistic

## Their parameters

parameters-shape = Shape
parameters-scale = Scale
parameters-rate = Failure rate
parameters-mean = { series-mean }
parameters-sd = { series-sd }
parameters-shift = { series-shift }
parameters-mu = Mean of the life’s logarithm
parameters-sigma = Standard deviation of the life’s logarithm
