"""The coursework's report in each office format, as whole processes."""

from collections.abc import Iterator

from harness import Bench, Row

SECONDS = {"docx": 0.5, "xlsx": 0.5, "pdf": 2.0}
MEGABYTES = 300


def run(bench: Bench) -> Iterator[Row]:
    solve = ("solve", "cntu-coursework", "--variant", "7.4")
    costs = {kind: bench.relbook(*solve, "--force", "-o", f"report.{kind}", repeats=7) for kind in SECONDS}
    for kind, cost in costs.items():
        yield Row(
            f"export of the coursework as {kind}",
            f"{cost.seconds:.2f} s, {cost.megabytes:.0f} MB",
            f"under {SECONDS[kind]} s and {MEGABYTES} MB",
            cost.seconds < SECONDS[kind] and cost.megabytes < MEGABYTES,
        )
    # Typst is linked into this binary, and must cost nothing until a PDF is asked for.
    start, bare = bench.relbook("--version", repeats=101), bench.process(["true"], 101)
    extra = (start.seconds - bare.seconds) * 1000
    yield Row("start with Typst linked, over an empty process", f"{extra:.1f} ms", "under 16 ms, one frame", extra < 16)
