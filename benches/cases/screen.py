"""The screen through a pseudo-terminal: key to frame, idling, memory, and typing beside a large sample."""

import random
import statistics
import time
from collections.abc import Iterator

from harness import Bench, Row
from terminal import Terminal

ENTER, ESCAPE, TAB, BACKSPACE, PAGE_DOWN, NOTES = "\r", "\x1b", "\t", "\x7f", "\x1b[6~", "\x0e"
FRAME_SECONDS = 0.016


def frames(what: str, seconds: list[float]) -> Row:
    slow = statistics.quantiles(seconds, n=100, method="inclusive")[98]
    measured = f"{slow * 1000:.1f} ms (median {statistics.median(seconds) * 1000:.1f}, {len(seconds)} keys)"
    return Row(f"{what}, 99th percentile", measured, "under 16 ms", slow < FRAME_SECONDS)


def walk(terminal: Terminal) -> list[float]:
    """Edits the sample, so that every step is computed again, and then goes through all the steps and back."""
    editing = [TAB, ENTER, *" 4321", *[BACKSPACE] * 4, *"5432", *[BACKSPACE] * 5, ESCAPE, ESCAPE]
    return [terminal.press(key) for key in [*editing, *[ENTER, PAGE_DOWN] * 7, *[ESCAPE] * 7]]


def coursework(bench: Bench, columns: int, rows: int) -> Iterator[Row]:
    command = [str(bench.binary), "new", "cntu-coursework", "--variant", "6.1", "--lang", "en"]
    with Terminal(command, bench.environment(), columns, rows) as terminal:
        terminal.wait_for("1 of 8")
        yield frames(f"key to frame at {columns}x{rows}", [seconds for _ in range(8) for seconds in walk(terminal)])
        terminal.read(1)
        before = terminal.nanoseconds_run()
        written = sum(len(piece) for _, piece in terminal.read(3))
        used = (terminal.nanoseconds_run() - before) / 1e6
        yield Row(f"3 s idle at {columns}x{rows}", f"{used:.1f} ms run, {written} bytes", "none", used == 0 and written == 0)
        peak = terminal.peak_megabytes()
        yield Row(f"memory of the screen at {columns}x{rows}", f"{peak:.0f} MB", "under 30 MB", peak < 30)


def large_sample(bench: Bench) -> Iterator[Row]:
    lives = random.Random(1)
    sample = bench.scratch / "million.txt"
    sample.write_text("\n".join(f"{lives.weibullvariate(4000, 2):.2f}" for _ in range(1_000_000)))
    command = [str(bench.binary), "new", "life-data", "--data", str(sample), "--lang", "en"]
    with Terminal(command, bench.environment()) as terminal:
        terminal.wait_for("N = 1000000")
        terminal.press(NOTES)
        yield frames("typing beside 1,000,000 values", [terminal.press(key) for key in "a note on the sample " * 10])
        terminal.wait_for(" saved")
        start = time.perf_counter()
        terminal.press(".")
        terminal.wait_for(" saved")
        seconds = time.perf_counter() - start
        yield Row("last key to saved, with 1,000,000 values", f"{seconds:.2f} s", "under 1 s", seconds < 1)


def run(bench: Bench) -> Iterator[Row]:
    yield from coursework(bench, 80, 24)
    yield from coursework(bench, 200, 50)
    yield from large_sample(bench)
