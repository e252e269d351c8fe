"""All the laws on a million lives, against SciPy and against a tenth of the sample."""

import json
import random
import subprocess
from collections.abc import Iterator

from harness import Bench, Row


def write_sample(bench: Bench, size: int, suspended: float = 0.0) -> str:
    """Writes Weibull lives with hardly any ties, the share `suspended` of them marked as suspensions."""
    generator = random.Random(size)
    name = f"lives-{size}-{suspended}.csv"
    with open(bench.scratch / name, "w", encoding="ascii") as file:
        for _ in range(size):
            status = (",S" if generator.random() < suspended else ",F") if suspended else ""
            file.write(f"{300 + generator.weibullvariate(4500, 2.2):.4f}{status}\n")
    return name


def run(bench: Bench) -> Iterator[Row]:
    large, small, censored = write_sample(bench, 1_000_000), write_sample(bench, 100_000), write_sample(bench, 1_000_000, 0.5)
    solve = ("solve", "life-data", "--data")
    command = [bench.binary, *solve, large, "--format", "json"]
    solved = subprocess.run(command, cwd=bench.scratch, env=bench.environment(), capture_output=True, check=True)
    fitted = sum(key.startswith("law.aicc.") for key in json.loads(solved.stdout)["values"])

    ours, tenth = bench.relbook(*solve, large, repeats=5), bench.relbook(*solve, small, repeats=9)
    peer = bench.peer("six_laws.py", large)
    speed, growth = peer.seconds / ours.seconds, ours.seconds / tenth.seconds
    measured = f"{fitted} laws in {ours.seconds:.2f} s against {peer.seconds:.1f} s: {speed:.0f} times"
    yield Row("`solve life-data` on 1,000,000 values against SciPy", measured, "at least SciPy's 6 laws, 15 times as fast", fitted >= 6 and speed >= 15)
    yield Row("against 100,000 values", f"{growth:.1f} times as long", "at most 13", growth <= 13)
    yield Row("its memory", f"{ours.megabytes:.0f} MB", "under 100 MB", ours.megabytes < 100)
    half = bench.relbook(*solve, censored, repeats=3)
    yield Row("the same with half of them suspended", f"{half.seconds:.2f} s, {half.megabytes:.0f} MB", "at most 200 MB", half.megabytes <= 200)
