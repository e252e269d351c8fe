"""One Weibull fit with the package `reliability`: weibull_fit.py VALUE..."""

import sys

from reliability.Fitters import Fit_Weibull_2P

failures: list[float] = [float(value) for value in sys.argv[1:]]
fit: Fit_Weibull_2P = Fit_Weibull_2P(failures=failures, show_probability_plot=False, print_results=False)
print(fit.alpha, fit.beta)
