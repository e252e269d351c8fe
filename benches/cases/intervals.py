"""Failures between inspections, against lifelines and SurPyval, and counted units against single ones."""

import random
from collections.abc import Iterator

from harness import Bench, Row


def write_intervals(bench: Bench, size: int) -> str:
    """Writes Weibull lives, each between two inspections of its own."""
    generator = random.Random(size)
    with open(bench.scratch / "intervals.csv", "w", encoding="ascii") as file:
        file.write("lower,upper\n")
        for _ in range(size):
            life, period, phase = generator.weibullvariate(4500, 2.2), generator.uniform(200, 1000), generator.random()
            file.write(f"{max(life - phase * period, 0):.2f},{life + (1 - phase) * period:.2f}\n")
    return "intervals.csv"


def write_counted(bench: Bench, count: int) -> str:
    rows = (f"{100 * row},{'S' if row % 5 == 0 else 'F'},{count}\n" for row in range(1, 51))
    (bench.scratch / f"counted-{count}.csv").write_text("hours,status,count\n" + "".join(rows), encoding="ascii")
    return f"counted-{count}.csv"


def run(bench: Bench) -> Iterator[Row]:
    solve, name = ("solve", "life-data", "--data"), write_intervals(bench, 100_000)
    ours = bench.relbook(*solve, name, repeats=5)
    peers = {peer: bench.peer("intervals.py", peer, name).seconds for peer in ("lifelines", "surpyval")}
    speed = min(peers.values()) / ours.seconds
    against = ", ".join(f"{peer} {seconds:.1f} s" for peer, seconds in peers.items())
    measured = f"{ours.seconds:.2f} s, {ours.megabytes:.0f} MB; {against}: {speed:.0f} times"
    yield Row("`solve life-data` on 100,000 different intervals against four laws of a peer", measured, "20 times the faster", speed >= 20)
    few, many = (bench.relbook(*solve, write_counted(bench, count)) for count in (1, 32_000))
    ratio = many.seconds / few.seconds
    yield Row("1,600,000 units in 50 rows against 50 units", f"{ratio:.1f} times as long", "at most 2", ratio <= 2)
