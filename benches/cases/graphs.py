"""State graphs of 2,000 states, each as a whole `solve` with its charts."""

import random
from collections.abc import Iterator

from harness import Bench, Row

STATES = 2000


def run(bench: Bench) -> Iterator[Row]:
    draw = random.Random(1)
    chain = {(n, n + 1): 0.1 for n in range(STATES - 1)} | {(n + 1, n): 0.2 for n in range(STATES - 1)}
    ring = {(n, (n + 1) % STATES): round(draw.uniform(0.1, 1), 2) for n in range(STATES)}
    chords = {(n, (n + draw.randrange(2, STATES)) % STATES): round(draw.uniform(0.1, 1), 2) for n in range(STATES)}
    for what, rates in (("birth-and-death chain", chain), ("random graph", ring | chords)):
        transitions = ";".join(f"S{start}->S{end}:{rate}" for (start, end), rate in rates.items())
        working = " ".join(f"S{n}" for n in range(STATES - 100))
        sets = ["--set", f"graph.transitions={transitions}", "--set", f"graph.up={working}", "--set", "graph.time=100"]
        cost = bench.relbook("solve", "markov", "--lang", "en", "--format", "json", *sets, repeats=3)
        yield Row(f"2,000 states, {what}", f"{cost.seconds * 1000:.0f} ms", "under 1 s", cost.seconds < 1)
