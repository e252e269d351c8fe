"""SciPy fits the six laws to a file with one life on each line."""

import sys

import numpy as np
from scipy import stats

lives = np.loadtxt(sys.argv[1])
print(stats.expon.fit(lives, floc=0))
print(stats.norm.fit(lives))
print(stats.lognorm.fit(lives, floc=0))
print(stats.gamma.fit(lives, floc=0))
print(stats.weibull_min.fit(lives, floc=0))
print(stats.weibull_min.fit(lives))
