"""Block diagrams that no enumeration could solve, each as a whole `solve`, against Graphillion."""

import json
import subprocess
import time
from collections.abc import Iterator

from harness import Bench, Row

GRAPHILLION_11_BY_11 = 0.97566162940719
PROBABILITIES = ["--set", "system.probabilities=0.9"]
RATES = ["--set", "system.rates=0.001", "--set", "system.time=100"]


def lattice(rows: int, columns: int) -> str:
    """A grid of junctions, with the input and the output at opposite corners."""

    def name(row: int, column: int) -> str:
        return {(0, 0): "in", (rows - 1, columns - 1): "out"}.get((row, column), f"n{row}x{column}")

    ends = [
        f"{name(row, column)}-{name(row + down, column + across)}"
        for row in range(rows)
        for column in range(columns)
        for down, across in ((0, 1), (1, 0))
        if row + down < rows and column + across < columns
    ]
    return "network(" + ", ".join(f"{pair}: {number}" for number, pair in enumerate(ends, 1)) + ")"


def series_parallel(elements: int) -> str:
    return " - ".join(f"({n}-{n + 1} | {n + 2}-{n + 3})" for n in range(1, elements, 4))


def solve(scheme: str, data: list[str]) -> list[str]:
    return ["solve", "system", "--lang", "en", "--format", "json", "--set", f"system.scheme={scheme}", *data]


def once(bench: Bench, args: list[str]) -> subprocess.CompletedProcess[str]:
    return subprocess.run([str(bench.binary), *args], env=bench.environment(), capture_output=True, text=True)


def run(bench: Bench) -> Iterator[Row]:
    peer = bench.peer("graphillion_grid.py", "10", "0.9")
    large = bench.relbook(*solve(lattice(10, 10), PROBABILITIES), repeats=5)
    ratio = peer.seconds / large.seconds
    measured = f"{large.seconds * 1000:.0f} ms against {peer.seconds:.1f} s, {ratio:.0f} times faster"
    yield Row("10 by 10 grid against Graphillion", measured, "15 times faster", ratio >= 15)

    largest = solve(lattice(11, 11), PROBABILITIES)
    gap = abs(json.loads(once(bench, largest).stdout)["values"]["system.p"] - GRAPHILLION_11_BY_11)
    yield Row("11 by 11 grid: P against Graphillion's", f"differs by {gap:.0e}", "under 1e-12", gap < 1e-12)
    cost = bench.relbook(*largest, repeats=1)
    yield Row("11 by 11 grid", f"{cost.seconds:.1f} s, {cost.megabytes:.0f} MB", "under 400 MB", cost.megabytes < 400)

    grid = bench.relbook(*solve(lattice(8, 8), PROBABILITIES), repeats=5)
    yield Row("8 by 8 grid: memory", f"{grid.megabytes:.0f} MB", "under 200 MB", grid.megabytes < 200)
    for what, scheme in (("2 by 100 ladder", lattice(2, 100)), ("1,000 elements, series-parallel", series_parallel(1000))):
        cost = bench.relbook(*solve(scheme, PROBABILITIES), repeats=5)
        yield Row(what, f"{cost.seconds * 1000:.0f} ms", "faster than the grid", cost.seconds < grid.seconds)
    timed = bench.relbook(*solve(lattice(8, 8), RATES), repeats=5)
    measured = f"{timed.seconds * 1000:.0f} ms"
    yield Row("8 by 8 grid with mean life and curves", measured, "under 1 s", timed.seconds < 1)

    start = time.perf_counter()
    refusal = once(bench, solve(lattice(16, 16), PROBABILITIES))
    seconds = time.perf_counter() - start
    is_refused = refusal.returncode == 1 and "limit" in refusal.stderr
    yield Row("16 by 16 grid: refusal", f"{seconds:.1f} s", "within 5 s", is_refused and seconds < 5)
