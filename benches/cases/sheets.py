"""The workbook with the most sheets against the coursework, and a sheet solved for an unknown."""

from collections.abc import Iterator

from harness import Bench, Row

PRACTICUM: list[str] = ["solve", "cntu-practicum", "--variant", "8"]
BACKWARDS: list[str] = ["--set", "tyre_wear.sd=", "--set", "tyre_wear.scale=7.5"]


def run(bench: Bench) -> Iterator[Row]:
    coursework = bench.relbook("solve", "cntu-coursework", "--variant", "6.1", repeats=51).seconds
    practicum = bench.relbook(*PRACTICUM, repeats=51).seconds
    ratio = practicum / coursework
    measured = f"{1000 * practicum:.1f} ms against {1000 * coursework:.1f} ms: {ratio:.2f}"
    yield Row("`solve cntu-practicum` against `cntu-coursework`", measured, "under 1.25", ratio < 1.25)
    backwards = bench.relbook(*PRACTICUM, *BACKWARDS).seconds
    yield Row("the same, solving for an input through the Weibull shape", f"{1000 * backwards:.1f} ms", "under 50 ms", backwards < 0.05)
