"""Writes cntu-self-study.json and vlsu-maintenance.json with SciPy, by other routes than the workbooks' formulas."""

import itertools
import json
from collections.abc import Callable, Iterator
from pathlib import Path

import numpy as np
from scipy import integrate, linalg, optimize, special, stats

Case = tuple[str, str, str, dict[str, object]]
norm = stats.norm


def root(f: Callable[[float], float], low: float, high: float) -> float:
    return optimize.brentq(f, low, high, xtol=1e-15)


def area(f: Callable[[float], float], low: float, high: float) -> float:
    return integrate.quad(f, low, high, epsabs=0, epsrel=1e-10, limit=500)[0]


def enumerated(works: Callable[[tuple[int, ...]], bool], p: list[float]) -> float:
    states = itertools.product([0, 1], repeat=len(p))
    return sum(np.prod([x if up else 1 - x for up, x in zip(state, p)]) for state in states if works(state))


def systems() -> Iterator[Case]:
    yield "problem 1", "structure", "", {"system": enumerated(all, [0.9] * 5)}
    yield "problem 2", "structure", "p=&system=0.7", {"p": root(lambda p: enumerated(all, [p] * 5) - 0.7, 0, 1)}
    last = root(lambda p: enumerated(all, [0.95] * 4 + [p]) - 0.7, 0, 1)
    yield "problem 3", "structure", "p=0.95&second=5&p_second=&system=0.7", {"p_second": last}
    yield "problem 7", "structure", "scheme=1|2|3|4&p=0.8", {"system": enumerated(any, [0.8] * 4)}
    each = root(lambda p: enumerated(any, [p] * 4) - 0.9, 0, 1)
    yield "problem 8", "structure", "scheme=1|2|3|4&p=&system=0.9", {"p": each}
    yield "problem 9", "structure", "scheme=kofn(3; 1, 2, 3, 4)&p=0.8", {"system": stats.binom.sf(2, 4, 0.8)}
    mixed = root(lambda p: enumerated(lambda s: s[0] and (s[1] or s[2]), [p, 0.8 * p, 0.8 * p]) - 0.7, 0, 1)
    yield "problem 12 on a diagram of our own", "structure", "scheme=1-(2|3)&second=2 3&given=ratio&p=&system=0.7", {"p": mixed}

    def convolved(first: float, second: float) -> float:
        a, b = -np.log(first), -np.log(second)
        return first + area(lambda t: a * np.exp(-a * t - b * (1 - t)), 0, 1)

    yield "problem 18", "standby", "p=&system=0.95", {"p": (1 - 0.1**0.5) ** 0.25}
    yield "problem 19", "standby", "", {"system": 1 - 0.3439**2 / 2, "exact": convolved(0.9**4, 0.9**4)}
    spare = 1 - 0.12 / 0.3439
    yield "problem 21", "standby", "differ=spare&p_other=&system=0.94", {"p_other": spare**0.25, "exact": convolved(0.9**4, spare)}
    others = np.exp(-0.179)
    # The mean time to absorption of the chain "both work", "one is in repair".
    pair = np.linalg.solve([[2 * 0.00293, -2 * 0.00293], [-0.2, 0.2 + 0.00293]], [1, 1])[0]
    expect = {"hot": enumerated(any, [np.exp(-0.293)] * 2) * others, "cold_exact": stats.gamma.sf(0.293, 2) * others, "pair": pair}
    yield "the guide's three blocks", "weakest", "", expect


def sampling() -> Iterator[Case]:
    binom = stats.binom
    yield "the guide's fleet", "bernoulli", "", {"at_least": binom.sf(7, 12, 0.8), "at_most": binom.cdf(8, 12, 0.8)}
    for problems, n, p, k in [("28", 20, 0.05, 1), ("29", 10, 0.05, 1), ("30, 32", 7, 0.05, 2), ("31, 33", 9, 0.9, 6), ("none: a long series", 5000, 0.01, 60)]:
        expect = {"exactly": binom.pmf(k, n, p), "at_most": binom.cdf(k, n, p), "at_least": binom.sf(k - 1, n, p)}
        yield f"problem {problems}", "bernoulli", f"n={n}&p={p}&k={k}", expect
    yield "problem 46", "bernoulli", "n=4&p=0.1&k=0", {"terms": binom.pmf(range(5), 4, 0.1)}
    for problems, n, q in [("26", 10, 0.05), ("27, 34", 8, 0.1)]:
        c = next(c for c in range(n + 1) if binom.sf(c - 1, n, q) < 0.1)
        yield f"problem {problems}", "acceptance", f"n={n}&q={q}", {"reject": c, "undetected": stats.beta.ppf(0.9, c, n - c + 1)}
    yield "the guide's batch", "poisson", "", {"exactly": stats.poisson.pmf(5, 4), "at_least": stats.poisson.sf(4, 4)}
    yield "problem 47", "poisson", "given=counts&k=20", {"terms": stats.poisson.pmf(range(6), 1), "at_least": stats.poisson.sf(19, 1)}
    yield "problem 48", "dice", "", {"terms": np.convolve([1 / 6] * 6, [1 / 6] * 6)}
    yield "a fleet of our own", "spares", "", {"stock": stats.poisson.ppf(0.95, 30), "assured": stats.poisson.cdf(39, 30)}


STRESSES = np.array([
    [53, 57, 55, 59, 60, 45, 30, 67, 75, 33, 40],
    [60, 46, 44, 63, 57, 48, 47, 49, 57, 42, 40],
    [45, 51, 71, 55, 21, 46, 74, 40, 58, 46, 56],
    [76, 58, 30, 28, 62, 72, 48, 58, 41, 65, 41],
    [82, 34, 40, 43, 50, 66, 79, 29, 3, 54, 72],
    [52, 55, 42, 50, 65, 83, 18, 48, 41, 41, 68],
    [60, 46, 51, 50, 52, 70, 57, 10, 31, 52, 62],
    [67, 30, 34, 65, 33, 50, 26, 61, 80, 22, 43],
    [83, 35, 58, 24, 58, 46, 82, 40, 44, 41, 87],
    [65, 25, 82, 67, 62, 50, 32, 65, 44, 22, 85],
])


def observations() -> Iterator[Case]:
    shafts = np.repeat(50.0025 + 0.005 * np.arange(6), [5, 15, 25, 30, 15, 10])
    density = np.histogram(shafts, 50 + 0.005 * np.arange(7), density=True)[0]
    yield "problem 35", "grouping", "", {"density": density, "mean": shafts.mean(), "variance": shafts.var()}
    values = np.array([11, 22, 22, 33, 33, 33, 33, 44, 44, 55])
    yield "problem 36", "grouping", "by=values", {"mean": values.mean(), "sd": values.std(), "unbiased": values.var(ddof=1)}
    lagged = [np.cov(STRESSES.T).diagonal(lag).mean() for lag in range(11)]
    yield "problems 37 to 39", "process", "", {"means": STRESSES.mean(0), "deviations": STRESSES.std(0, ddof=1), "covariance": lagged}
    yield "problems 40 to 42", "gross_error", "", {"chance": 2 * norm.sf(6.866, 6.5, 0.133**0.5)}
    scatter = 6 * np.var([0.16, 0.19, 0.18, 0.20, 0.21, 0.23]) / 0.015**2
    yield "problem 43", "influence", "", {"chi2": scatter, "critical": stats.chi2.isf(0.003, 5)}
    x, y = "23 24 24.5 24.5 25 25.5 26 26 26 26.5 26.8 27 27 28", "0.48 0.5 0.49 0.5 0.51 0.52 0.49 0.51 0.53 0.5 0.52 0.54 0.52 0.53"
    yield "problem 44", "regression", f"x={x}&y={y}", {"r": stats.pearsonr(*(np.array(v.split(), float) for v in (x, y)))[0]}
    fit = stats.linregress(range(0, 81, 10), [33.5, 37, 41.2, 46.1, 50, 52.9, 56.8, 64.3, 69.9])
    yield "problem 45", "regression", "", {"slope": fit.slope, "intercept": fit.intercept}


def laws() -> Iterator[Case]:
    weibull = stats.weibull_min(2, scale=3**0.5)
    yield "problem 50", "weibull", "", {"density": weibull.pdf(1), "cdf": weibull.cdf(1), "mean": weibull.mean()}
    yield "problem 51", "normal", "event=below&mean=392&variance=96.04&high=294", {"p": norm.cdf(294, 392, 9.8)}
    yield "problem 52", "normal", "event=above&mean=49&variance=384.16&low=98", {"p": norm.sf(98, 49, 19.6)}
    yield "problem 54", "normal", "", {"p": area(norm(50.02, 0.01).pdf, 50, 50.03)}
    yield "problem 55", "normal", "event=near&mean=39.2&scatter=sd&deviation=4.9", {"p": area(norm(39.2, 4.9).pdf, 35.28, 43.12)}
    yield "problem 71", "normal", "mean=50.03&low=50.01&high=50.04", {"p": area(norm(50.03, 0.01).pdf, 50.01, 50.04)}
    yield "problem 56", "safety", "", {"stress": norm.ppf(0.001, 588, 4.9), "factor": 588 / norm.ppf(0.001, 588, 4.9)}
    variance = root(lambda d: norm.cdf(539 / 2, 539, d**0.5) - 0.001, 1, 1e5)
    yield "problem 57", "safety", "strength=539&variance=&factor=2", {"variance": variance}
    yield "problem 58", "safety", "find=risk&strength=607.6&variance=96.04", {"risk": norm.cdf(607.6 / 3, 607.6, 9.8)}
    strength = root(lambda mean: norm.cdf(mean / 2.5, mean, 19.6) - 0.001, 1, 1e4)
    yield "problem 59", "safety", "strength=&variance=384.16&factor=2.5", {"strength": strength}
    difference = norm(0, (16 * (10 / norm.isf(0.0015) / 8) ** 2) ** 0.5)
    yield "problem 60", "springs", "difference=10", {"beyond": 2 * difference.sf(10)}
    yield "problems 61, 62", "springs", "", {"limit": difference.isf(0.0015), "beyond": 2 * difference.sf(5)}


def estimates() -> Iterator[Case]:
    yield "problem 63", "mean_interval", "", {"confidence": special.erf(2.501 / 2**0.5), "confidence_student": 1 - 2 * stats.t.sf(2.501, 99)}
    yield "problem 64", "mean_interval", "find=interval&mean=56.02", {"half": norm.interval(0.9, 0, 0.001)[1]}
    yield "problem 65", "mean_interval", "find=size&beta=0.95&percent=0.5", {"raw": stats.chi2.ppf(0.95, 1) * 1e-4 / 0.2501**2, "size": 1}
    yield "problem 72", "mean_interval", "mean=50.03&claim=below", {"z": 10, "confidence": norm.cdf(10)}
    yield "problem 74", "mean_interval", "find=size&mean=50.03&claim=above&bound=50.01", {"raw": root(lambda n: norm.sf(50.01, 50.03, 0.01 / n**0.5) - 0.9, 0.01, 9)}
    yield "problem 75", "mean_interval", "find=size&mean=50.03&claim=below", {"raw": norm.ppf(0.9) ** 2, "size": 2}
    error = stats.binom.std(900, 0.8) / 900
    yield "problem 66", "proportion", "find=confidence", {"z": 0.08 / error, "confidence": 1 - 2 * norm.sf(0.08 / error)}
    yield "problem 67", "proportion", "", dict(zip(["low", "high"], norm.interval(0.95, 0.8, error)))
    yield "problem 68", "proportion", "find=size&beta=0.9", {"size": next(n for n in range(1, 999) if norm.interval(0.9, 0, (0.16 / n) ** 0.5)[1] <= 0.08)}
    yield "problem 69", "zero_failure", "", {"share": stats.beta.ppf(0.95, 1, 100)}
    yield "problem 70", "zero_failure", "find=size&beta=0.9", {"size": next(n for n in range(999) if stats.binom.pmf(0, n, 0.01) <= 0.1)}
    finite = root(lambda n: norm.isf(0.025) * 0.2 * ((1 - n / 100) / n) ** 0.5 - 0.05, 1, 100)
    yield "the guide's diesels", "sample_size", "", {"finite": finite, "size": 39}
    sd, allowance = 78.48**0.5, norm.ppf(0.95, 0, 0.7848**0.5)
    yield "problem 76", "strength", "", {"factor": root(lambda k: norm.cdf(0, (k - 1) * 78.48 - allowance, sd) - 0.01, 1, 3)}
    yield "problem 77", "strength", "find=risk", {"risk": norm.cdf(0, 78.48 - allowance, sd)}
    fit = norm(0.0525 - 0.015, np.hypot(0.005, 0.0025))
    yield "problem 78", "press_fit", "", dict(zip(["low", "high"], fit.interval(0.999)))
    yield "problem 79", "press_fit", "alpha=&gain=2", {"alpha": 2 * fit.cdf(0.03)}


def indicators() -> Iterator[Case]:
    yield "problems 85, 86", "trial", "times=150 200&failed=30 34", {"p": [0.94, 0.932], "density": [30 / 75000, 4 / 25000], "hazard": [30 / 485 / 150, 4 / 468 / 50]}
    working = 500 - np.array([0, 20, 24, 30, 34, 40, 50])
    yield "problems 87 to 89", "trial", "", {"p": working[1:] / 500, "hazard": -np.diff(working) / 25 / (working[1:] + working[:-1])}
    law = stats.expon(scale=1e4)
    yield "problems 90, 92, 93", "exponential", "", {"mean": law.mean(), "p": law.sf(500), "q": law.cdf(500), "density": law.pdf(500)}
    yield "problem 91", "exponential", "rate=&mean=20000", {"rate": 5e-5}
    scale = root(lambda mean: stats.expon.sf(2000, scale=mean) - 0.9, 1, 1e6)
    yield "problems 96, 97", "exponential", "rate=&t=2000&p=0.9", {"rate": 1 / scale, "density": stats.expon.pdf(2000, scale=scale)}
    yield "problems 98, 99", "exponential", "rate=&t=2000&q=0.1", {"mean": scale}
    yield "problems 100, 101", "exponential", "t=&p=0.85", {"t": law.isf(0.85), "density": 8.5e-5}
    yield "problem 102", "exponential", "t=&density=85e-6", {"t": law.isf(0.85)}
    for solution, branch in [(1, 0), (2, -1)]:
        rate = -special.lambertw(-0.18, branch).real / 2000
        yield f"problem 103, root {solution}", "exponential", f"rate=&t=2000&density=9e-5&solution={solution}", {"rate": rate}
    fatigue, wear, middles = stats.weibull_min(1.5, scale=170), norm(200, 40), np.arange(20, 341, 40)
    shares = fatigue.pdf(middles) * wear.sf(middles) + wear.pdf(middles) * fatigue.sf(middles)
    yield "the guide's shaft", "competing", "", {
        "q": 1 - fatigue.sf(260) * wear.sf(260),
        "mean": np.average(middles, weights=shares),
        "mean_exact": area(lambda t: t * (fatigue.pdf(t) * wear.sf(t) + wear.pdf(t) * fatigue.sf(t)), 0, 900),
        "share_exact": 1 - area(lambda t: wear.pdf(t) * fatigue.sf(t), -200, 900),
    }


def hypotheses() -> Iterator[Case]:
    yield "problem 104, whose answer problem 105 prints", "total", "", {"total": 0.24, "after1": 0.375}
    yield "problem 105, whose answer problem 104 prints", "total", "p3=&total=0.24", {"p3": 0.1}
    yield "problem 106, whose answer problem 104 prints", "total", "p2=&total=0.24", {"p2": 0.3}
    for problem, n, k in [(107, 3, 1), (108, 6, 6), (109, 6, 3)]:
        drawn = stats.hypergeom.pmf(1, n, range(n + 1), 1)
        yield f"problem {problem}", "defects", f"n={n}&k={k}", {"after": drawn[k] / drawn.sum()}
    yield "problem 110", "diagnosis", "", {"after": [1 / 11, 10 / 11, 0], "state": 2}
    table = np.array([[0.2, 0.3, 0.05], [0.4, 0.3, 0.08], [0.3, 0.2, 0.07], [0, 0.05, 0.8]])
    text = "\n".join(";".join(map(str, row)) for row in table)
    joint = (1 - table[:, 0]) * table[:, 1] * table[:, 2]
    yield "problem 111 without the first sign", "diagnosis", f"table={text}&sign1=absent", {"after": joint / joint.sum(), "state": 4}


ROADS = {
    "field": (0, 1, 0, 0.111, 0.14, 0.05),
    "field_poor": (0, 1, 0, 0.014, 0.025, 0.1),
    "cobbles_poor": (0.85, 0.15, 0.5, 0.2, 2, 0.033),
    "cobbles_fair": (1, 0, 0.45, 0, 0, 0.023),
    "cobbles": (0, 1, 0, 0.32, 0.64, 0.0135),
    "asphalt": (0.85, 0.15, 0.2, 0.05, 0.6, 0.008),
    "concrete": (1, 0, 0.15, 0, 0, 0.0045),
}
VEHICLES = [
    (5000, 900, 49050, 294300, 5886),
    (3000, 600, 98100, 441450, 5829),
    (2000, 450, 147150, 588600, 14715),
    (1000, 300, 294300, 882900, 20601),
    (500, 150, 441450, 1177200, 26487),
    (3000, 600, 588600, 882900, 5886),
]


def spectrum(road: str, speed: float, w: float) -> float:
    """The cosine transform of the correlation function, by quadrature."""
    a1, a2, alpha1, alpha2, beta, sigma = ROADS[road]
    v = speed / 3.6
    end = 40 / v / min(alpha for alpha in (alpha1, alpha2) if alpha)

    def correlation(t: float) -> float:
        return a1 * np.exp(-alpha1 * v * t) + a2 * np.exp(-alpha2 * v * t) * np.cos(beta * v * t)

    return 2 / np.pi * sigma**2 * integrate.quad(correlation, 0, end, weight="cos", wvar=w, limit=900, epsabs=1e-13)[0]


def dynamics() -> Iterator[Case]:
    for road, (*_, beta, _sigma) in ROADS.items():
        expect = {"spectrum": spectrum(road, 40, 2 * np.pi), "peak": spectrum(road, 40, beta * 40 / 3.6)}
        yield f"problem 118, {road}", "road", f"road={road}", expect
    roads = ["field", "cobbles", "asphalt", "concrete", "field_poor", "cobbles_poor"]
    for number, ((body, wheels, spring, tyres, damper), road) in enumerate(zip(VEHICLES, roads), 1):
        link, masses = np.array([[1, -1], [-1, 1]]), np.diag([body, wheels])
        stiffness = spring * link + np.diag([0, tyres])

        def gains(w: float) -> np.ndarray:
            return abs(np.linalg.solve(stiffness + 1j * w * damper * link - w**2 * masses, [0, tyres]))

        def variance(mass: int, power: int) -> float:
            return area(lambda w: w**power * gains(w)[mass] ** 2 * spectrum(road, 40, w), np.pi, 50 * np.pi)

        naturals = np.sort(np.linalg.eigvals(np.linalg.solve(masses, stiffness))) ** 0.5
        yield f"problems 119 to 138, vehicle {number}", "suspension", f"vehicle={number}&road={road}&motion=velocity", {
            "gain_body": gains(2 * np.pi)[0],
            "natural_low": naturals[0] / 2 / np.pi,
            "resonance_body": [gains(w)[0] for w in naturals],
            "d_body": variance(0, 0),
            "d_wheels": variance(1, 0),
            "d_velocity": variance(0, 2),
            "d_acceleration": variance(0, 4),
        }


def maintenance() -> Iterator[Case]:
    yield "by arithmetic", "flow", "", {"mean": 4000 / 102, "leading": np.cumsum([14, 9, 8, 10, 9, 12, 17, 23]) / 25}
    yield "by arithmetic", "wear_rate", "", {"rate": 0.05, "intensity": 100e-6 / 36e6, "forecast": 220}
    yield "by arithmetic", "wear_limits", "", {"life": 6000, "life_exact": 5600, "allowed": 200, "residual": 3600}
    yield "the period for an allowed wear", "wear_limits", "period=&allowed=150", {"period": 3000}
    yield "normal", "by_reliability", "", {"interval": norm.isf(0.9, 20, 5)}
    shape = root(lambda b: stats.weibull_min.std(b) / stats.weibull_min.mean(b) - 0.6, 0.5, 9)
    weibull = stats.weibull_min(shape, scale=20 / stats.weibull_min.mean(shape))
    yield "Weibull", "by_reliability", "law=weibull&variation=0.6", {"interval": weibull.isf(0.9)}
    yield "exponential", "by_reliability", "law=exponential", {"interval": stats.expon.isf(0.9, scale=20)}
    yield "the reliability at an interval", "by_reliability", "required=&interval=10", {"required": norm.sf(10, 20, 5)}
    drift = root(lambda t: norm.cdf(1.5, 0.3 + 0.08 * t, 0.016 * t) - 0.95, 1, 15)
    yield "rising", "by_drift", "", {"interval": drift}
    yield "falling", "by_drift", "start=1.5&allowed=0.3", {"interval": drift}
    for power in (1, 2.5):
        best = optimize.minimize_scalar(lambda t: 1500 / t + 240 * (t / 15) ** power, bounds=(1, 50), options={"xatol": 1e-10})
        yield f"the power {power}", "by_cost", f"power={power}", {"best": best.x, "least": best.fun}
    yield "a table", "by_cost", "model=table", {"best": 10, "least": 300}
    yield "monotonic", "sensitivity", "", {"monotonic": True, "mean": 316, "local": np.diff([25, 34, 46, 61, 80, 104]) / 0.05}
    yield "with an extremum", "sensitivity", "s=25 40 52 50 45 30", {"monotonic": False}
    yield "ten readings", "stability", "", {"sd": stats.tstd([46, 44, 47, 45, 48, 46, 43, 47, 46, 48])}
    joint = np.array([[0.8 * norm.cdf(68, 45, 10), 0.8 * norm.sf(68, 45, 10)], [0.2 * norm.cdf(68, 90, 15), 0.2 * norm.sf(68, 90, 15)]])
    mutual = stats.entropy(joint.ravel(), np.outer(joint.sum(1), joint.sum(0)).ravel(), base=2)
    yield "as mutual information", "information", "", {"information": mutual}
    yield "where faults lower the reading", "information", "mean1=-45&mean2=-90&limit=-68", {"information": mutual, "miss": joint[1, 0] / 0.2}
    yield "with no overlap", "information", "sd1=0.01&sd2=0.01", {"information": stats.entropy([0.2, 0.8], base=2)}


def examples() -> Iterator[Case]:
    units = [0.9, 0.85, 0.8, 0.95]
    yield "by enumeration", "four_units", "", {
        "all_work": enumerated(all, units),
        "first_fails": enumerated(lambda s: s == (0, 1, 1, 1), units),
        "one_fails": enumerated(lambda s: sum(s) == 3, units),
        "two_fail": enumerated(lambda s: sum(s) == 2, units),
        "two_or_more": enumerated(lambda s: sum(s) <= 2, units),
    }
    block = [stats.expon.sf(0.1)] * 8
    standby_rate = lambda rate: stats.gamma.pdf(1e4, 2, scale=1 / rate) / stats.gamma.sf(1e4, 2, scale=1 / rate)
    yield "unrounded", "five_cases", "", {
        "none": enumerated(all, block[:4]),
        "whole_hot": enumerated(lambda s: all(s[:4]) or all(s[4:]), block),
        "unit_hot": enumerated(lambda s: all(a or b for a, b in zip(s[:4], s[4:])), block),
        "whole_cold_rate": standby_rate(4e-5),
        "unit_cold_rate": 4 * standby_rate(1e-5),
    }
    ready = lambda t: linalg.expm(np.array([[-0.2, 0.2], [365, -365]]) * t)[0, 0]
    yield "in the steady regime", "availability", "", {"ready": ready(1), "settling": root(lambda t: np.exp(-0.2 * t) - ready(1), 0, 1)}
    yield "before it", "availability", "t=0.002", {"ready": 0.9996, "ready_exact": ready(0.002)}
    yield "ageing", "hazard", "", {"p": np.exp(-area(lambda t: 1e-4 + 2e-7 * t, 0, 1000))}
    yield "running-in", "hazard", "m=-0.5&factor=0.002", {"p": np.exp(-area(lambda t: 1e-4 + 0.002 / t**0.5, 0, 1000))}
    yield "by convolution", "composition", "", {"p": area(lambda t: norm.pdf(t, 4000, 800) * norm.sf(6000 - t, 3000, 600), -4000, 12000)}
    life = stats.weibull_min(2, scale=1000)
    yield "three blocks", "parallel_life", "blocks=3", {"mean": life.isf(1 / 4), "mean_exact": area(lambda t: 1 - life.cdf(t) ** 3, 0, 1e4)}
    yield "the guide's coefficient", "overhaul_life", "", {"life": 8500 / 1.5}
    life = stats.weibull_min(root(lambda m: stats.weibull_min.std(m) / stats.weibull_min.mean(m) - 0.4, 1, 9))
    yield "Weibull", "overhaul_life", "law=weibull", {"life": 8500 * life.isf(0.8) / life.mean()}
    yield "normal", "overhaul_life", "law=normal&variation=0.25", {"life": norm.isf(0.8, 8500, 2125)}
    low, high = norm.ppf([0.2, 0.8], 0.02, 0.00277)
    yield "abrasion", "wear", "", {"rate_low": low, "rate_high": high, "life": 10 / high, "class": 1}
    yield "a power of time", "wear", "power=1.3", {"mean_life": root(lambda t: 0.02 * t**1.3 - 10, 1, 1e4)}
    yield "on the edge of a class", "wear", "rate=0.72", {"intensity": 1e-10, "class": 3}
    vehicle = root(lambda mean: stats.expon.sf(100, scale=mean) - 0.8, 1, 1e4)
    unit = root(lambda mean: stats.expon.sf(40, scale=vehicle) * stats.expon.sf(40, scale=mean) ** 2 - 0.8, 1, 1e5)
    yield "two units", "planned", "", {"vehicle": vehicle, "unit": unit}
    damage = lambda run, stress: 19.4 * run * stress**3 / 2973.84e9
    run = root(lambda run: 0.8 * damage(run, 88.78) - 1, 1, 1e7)
    yield "problems 80 and 81", "fatigue", "", {"run": run, "high": run * (1 + 3 * np.hypot(0.15, 0.1))}
    yield "problem 82", "fatigue", "stress=&run=288000", {"stress": root(lambda stress: 0.8 * damage(288000, stress) - 1, 1, 1e3)}
    yield "the other reading", "fatigue", "scales=stress", {"run": root(lambda run: damage(run, 0.8 * 88.78) - 1, 1, 1e7)}


def parts() -> Iterator[Case]:
    times = [1.5, 2.2, 0.8, 3.1, 1.9, 2.6, 1.2, 4.3]
    yield "with a norm", "restoration", "norm=2.2", {"mean": np.mean(times), "p": stats.percentileofscore(times, 2.2, "weak") / 100}
    yield "steel, in SI units", "thermal", "", {"elongation": 12e-6 * 80 * 0.2 * 1e3, "stress": 12e-6 * 80 * 2e11 / 1e6}
    for load, pascals in [("tension", 2e4 / 2e-4), ("shear", 1.2e4 / 2e-4), ("bending", 300 / 2.65e-6), ("torsion", 300 / 5.3e-6)]:
        yield f"{load}, in SI units", "stress", f"load={load}", {"stress": pascals / 1e6}


def write(workbook: str, cases: Iterator[Case]) -> None:
    lines = []
    for name, step, inputs, expect in cases:
        sets = [arg for pair in inputs.split("&") if pair for arg in ("--set", f"{step}.{pair}")]
        values = {f"{step}.{key}": np.asarray(value).tolist() for key, value in expect.items()}
        lines.append(json.dumps({"name": f"{step}: {name}", "args": [workbook, *sets], "expect": values}))
    Path(__file__).with_name(f"{workbook}.json").write_text("[\n" + ",\n".join(lines) + "\n]\n")


if __name__ == "__main__":
    groups = [systems, sampling, observations, laws, estimates, indicators, hypotheses, dynamics, examples]
    write("cntu-self-study", itertools.chain.from_iterable(group() for group in groups))
    write("vlsu-maintenance", itertools.chain(maintenance(), parts()))
