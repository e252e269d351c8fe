"""The `solve` of every built-in workbook, against that of cntu-coursework in the same run."""

from collections.abc import Iterator

from harness import Bench, Row

BASE: list[str] = ["cntu-coursework", "--variant", "6.1"]
LIMIT_MS = 50
# A coursework is held to the pace of the first one, within the noise of starting a process. A workbook of calculators
# works out dozens of problems at once, so it has only the limit.
NOISE = 1.25
SCHEME = "1 - (2-3 | 4-5) - 6"
COURSEWORKS: list[list[str]] = [
    ["susu-coursework", "--variant", "1"],
    ["cntu-practicum", "--variant", "1"],
]
OTHERS: list[list[str]] = [
    ["tltsu-coursework", "--variant", "1", "--set", f"first.scheme={SCHEME}", "--set", "second.scheme=bridge(1, 2, 3, 4, 5)"],
    ["system", "--set", f"system.scheme={SCHEME}", "--set", "system.rates=0.001", "--set", "system.time=100"],
    ["life-data", "--set", "data.failures=" + " ".join(str(1000 + 37 * step * step % 4100) for step in range(32))],
    ["cntu-self-study"],
    ["vlsu-maintenance"],
]


def run(bench: Bench) -> Iterator[Row]:
    for args in COURSEWORKS + OTHERS:
        # The base is timed again beside each workbook, so that a change in the machine's load reaches both.
        base, own = (1000 * bench.relbook("solve", *command, repeats=31).seconds for command in (BASE, args))
        target, met = f"under {LIMIT_MS} ms", own < LIMIT_MS
        if args in COURSEWORKS:
            target, met = f"{target} and {NOISE} times", met and own < NOISE * base
        yield Row(f"`solve {args[0]}`", f"{own:.1f} ms, {own / base:.2f} times `cntu-coursework`", target, met)
    backwards = ["cntu-practicum", "--variant", "8", "--set", "tyre_wear.sd=", "--set", "tyre_wear.scale=7.5"]
    own = 1000 * bench.relbook("solve", *backwards, repeats=31).seconds
    yield Row("`solve cntu-practicum` for an unknown input", f"{own:.1f} ms", f"under {LIMIT_MS} ms", own < LIMIT_MS)
