"""Times whole processes, and describes a measured figure beside its target."""

import os
import statistics
import subprocess
import sys
import time
from dataclasses import dataclass
from pathlib import Path


@dataclass(frozen=True)
class Cost:
    seconds: float
    megabytes: float


@dataclass(frozen=True)
class Row:
    what: str
    measured: str
    target: str
    met: bool


@dataclass(frozen=True)
class Bench:
    binary: Path
    scratch: Path

    def environment(self) -> dict[str, str]:
        return {**os.environ, "RELBOOK_DATA_DIR": str(self.scratch / "data"), "MPLBACKEND": "Agg"}

    def process(self, command: list[str], repeats: int) -> Cost:
        """The median time of `command` and its peak memory, which GNU time reads in one more run."""

        def run(prefix: list[str]) -> float:
            start = time.perf_counter()
            done = subprocess.run(
                prefix + command, cwd=self.scratch, env=self.environment(), stdout=subprocess.DEVNULL, stderr=subprocess.PIPE
            )
            if done.returncode != 0:
                raise RuntimeError(f"{command[:4]} failed: {done.stderr.decode()}")
            return time.perf_counter() - start

        # A child's own count of its peak would include the memory of this interpreter, from which it is forked.
        peak = self.scratch / "peak"
        run(["time", "--format=%M", f"--output={peak}"])
        return Cost(statistics.median(run([]) for _ in range(repeats)), int(peak.read_text()) / 1024)

    def relbook(self, *args: str, repeats: int = 15) -> Cost:
        return self.process([str(self.binary), *args], repeats)

    def peer(self, script: str, *args: str, repeats: int = 1) -> Cost:
        """The cost of a script in benches/peers."""
        return self.process([sys.executable, str(Path(__file__).parent / "peers" / script), *args], repeats)
