## The laws: each as in “the Weibull law”, and for a table

law-name-exponential = экспоненциальный закон
law-short-exponential = экспоненциальный
law-name-normal = нормальный закон
law-short-normal = нормальный
law-name-lognormal = логнормальный закон
law-short-lognormal = логнормальный
law-name-gamma = гамма-распределение
law-short-gamma = гамма
law-name-weibull = закон Вейбулла
law-short-weibull = Вейбулла
law-name-weibull3 = трёхпараметрический закон Вейбулла
law-short-weibull3 = Вейбулла смещённый
law-name-loglogistic = логлогистический закон
law-short-loglogistic = логлогистический

## Their parameters

parameters-shape = Параметр формы
parameters-scale = Параметр масштаба
parameters-rate = Интенсивность отказов
parameters-mean = { series-mean }
parameters-sd = { series-sd }
parameters-shift = { series-shift }
parameters-mu = Среднее значение логарифма ресурса
parameters-sigma = Среднее квадратическое отклонение логарифма ресурса
