## The laws: each as in “the Weibull law”, and for a table

law-name-exponential = експоненціальний закон
law-short-exponential = експоненціальний
law-name-normal = нормальний закон
law-short-normal = нормальний
law-name-lognormal = логнормальний закон
law-short-lognormal = логнормальний
law-name-gamma = гамма-розподіл
law-short-gamma = гамма
law-name-weibull = закон Вейбулла
law-short-weibull = Вейбулла
law-name-weibull3 = трипараметричний закон Вейбулла
law-short-weibull3 = Вейбулла зміщений
law-name-loglogistic = логлогістичний закон
law-short-loglogistic = логлогістичний

## Their parameters

parameters-shape = Параметр форми
parameters-scale = Параметр масштабу
parameters-rate = Інтенсивність відмов
parameters-mean = { series-mean }
parameters-sd = { series-sd }
parameters-shift = { series-shift }
parameters-mu = Середнє значення логарифма ресурсу
parameters-sigma = Середнє квадратичне відхилення логарифма ресурсу
