"""Fits the four laws that both packages have to a CSV of lower and upper ends: intervals.py lifelines|surpyval FILE"""

import sys

import numpy as np

ends = np.loadtxt(sys.argv[2], delimiter=",", skiprows=1)
if sys.argv[1] == "lifelines":
    import lifelines

    for fitter in (lifelines.ExponentialFitter, lifelines.WeibullFitter, lifelines.LogNormalFitter, lifelines.LogLogisticFitter):
        print(fitter().fit_interval_censoring(ends[:, 0], ends[:, 1]).params_.to_dict())
else:
    import surpyval

    for law in (surpyval.Exponential, surpyval.Weibull, surpyval.LogNormal, surpyval.LogLogistic):
        print(law.fit(xl=ends[:, 0], xr=ends[:, 1]).params)
