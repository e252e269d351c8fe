"""The Aralia fault trees against SCRAM. Set ARALIA to the folder input/Aralia of github.com/rakhimov/scram."""

import json
import os
import re
import shutil
import subprocess
import time
from collections.abc import Iterator
from pathlib import Path

from harness import Bench, Row

# relbook refuses these two, and they are left out of the comparison.
TOO_HARD = {"das9701", "nus9601"}


def timed(bench: Bench, command: list[str]) -> tuple[float, subprocess.CompletedProcess[str]]:
    start = time.perf_counter()
    done = subprocess.run(command, env=bench.environment(), capture_output=True, text=True)
    return time.perf_counter() - start, done


def run(bench: Bench) -> Iterator[Row]:
    files = sorted(Path(os.environ["ARALIA"]).glob("*.xml")) if "ARALIA" in os.environ else []
    if not files or not shutil.which("scram"):
        yield Row("Aralia trees", "not run: needs scram, and ARALIA set", "measured", False)
        return
    own_total, peer_total, slowest_count, slowest_refusal, agreeing = 0.0, 0.0, 0.0, 0.0, 0
    for file in files:
        solve = [str(bench.binary), "solve", "fault-tree", "--lang", "en", "--format", "json", "--data", str(file)]
        seconds, own = timed(bench, [*solve, "--step", "tree"])
        if file.stem in TOO_HARD:
            slowest_refusal = max(slowest_refusal, seconds)
            continue
        peer_seconds, peer = timed(bench, ["scram", "--bdd", "--probability", "true", "-l", "1", str(file)])
        expected = float(re.search(r'<sum-of-products[^>]*probability="([^"]+)"', peer.stdout)[1])
        agreeing += abs(json.loads(own.stdout)["values"]["tree.q"] / expected - 1) < 1e-5
        own_total, peer_total = own_total + seconds, peer_total + peer_seconds
        slowest_count = max(slowest_count, timed(bench, solve)[0])
    yield Row("Aralia: probabilities that agree with SCRAM's", str(agreeing), "41", agreeing == 41)
    measured = f"{own_total:.1f} s against {peer_total:.1f} s"
    yield Row("Aralia: all 41 against SCRAM", measured, "half its time", 2 * own_total <= peer_total)
    yield Row("Aralia: slowest tree with its cut sets", f"{slowest_count:.1f} s", "under 10 s", slowest_count < 10)
    yield Row("Aralia: slowest refusal", f"{slowest_refusal:.1f} s", "within 5 s", slowest_refusal < 5)
