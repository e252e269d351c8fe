"""Runs the benchmarks in benches/cases and prints them as a table: run.py BINARY [CASE...]."""

import importlib
import sys
import tempfile
from pathlib import Path

from harness import Bench


def main() -> int:
    binary, *wanted = sys.argv[1:]
    names = wanted or sorted(path.stem for path in (Path(__file__).parent / "cases").glob("*.py"))
    all_met = True
    print("| what | measured | target | met |\n|---|---|---|---|")
    for name in names:
        with tempfile.TemporaryDirectory() as scratch:
            for row in importlib.import_module(f"cases.{name}").run(Bench(Path(binary).resolve(), Path(scratch))):
                print(f"| {row.what} | {row.measured} | {row.target} | {'yes' if row.met else 'NO'} |", flush=True)
                all_met &= row.met
    return 0 if all_met else 1


if __name__ == "__main__":
    sys.exit(main())
