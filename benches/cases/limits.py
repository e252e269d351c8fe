"""What each refusal costs under a cap of 1 GB, and how the cost grows below the limits."""

import random
import resource
import subprocess
import time
import zipfile
from collections.abc import Callable, Iterator

import openpyxl
from harness import Bench, Row

CAP = 1 << 30
SECONDS = 5
# Ten times the size may cost this many times the time: sorting and the processor's caches add to the ten.
GROWTH = 15

Args = list[str]


def written(bench: Bench, name: str, text: str) -> str:
    (bench.scratch / name).write_text(text, encoding="utf-8")
    return name


def lives(bench: Bench, count: int) -> Args:
    chance = random.Random(1)
    text = "".join(f"{chance.weibullvariate(1000, 2) + 1:.2f}\n" for _ in range(count))
    return ["solve", "life-data", "--data", written(bench, "lives.txt", text)]


def work(bench: Bench, more: str) -> Args:
    return ["export", written(bench, "work.yaml", f"format: 1\nname: big\nworkbook: system\n{more}\nend: true\n")]


def system(bench: Bench, scheme: str) -> Args:
    return work(bench, f"inputs:\n  system.scheme: '{scheme}'\n  system.rates: '0.0001'\n  system.time: '10'")


def pairs(elements: int) -> str:
    return " - ".join(f"({number} | {number + 1})" for number in range(1, elements, 2))


def complete_network(nodes: int) -> str:
    names = ["in", *(f"n{number}" for number in range(nodes - 2)), "out"]
    links = [f"{one}-{other}" for place, one in enumerate(names) for other in names[place + 1 :]]
    return f"network({', '.join(f'{link}: {number}' for number, link in enumerate(links, 1))})"


def workbook(bench: Bench, formula: str = "1", more: str = "", sheets: int = 1) -> Args:
    steps = "".join(
        f"  - id: s{number}\n    kind: sheet\n    title: Sheet\n    lines: [{{name: x, label: X, formula: '{formula}'}}]\n{more}"
        for number in range(sheets)
    )
    return ["solve", written(bench, "book.yaml", f"id: big\ntitle: Big\nsteps:\n{steps}")]


def aliases(first: str, width: int, depth: int) -> str:
    levels = (f"      a{level}: &a{level} [{f'*a{level - 1}, ' * width}]\n" for level in range(1, depth + 1))
    return f"    defaults:\n      a0: &a0 {first}\n{''.join(levels)}"


def sized(bench: Bench, name: str, megabytes: int) -> str:
    return written(bench, name, ("1" + " " * 1022 + "\n") * 1024 * megabytes)


def spreadsheet(bench: Bench, megabytes: int) -> Args:
    """A small file whose sheet unpacks to `megabytes`."""
    book = openpyxl.Workbook()
    book.active.append([100, 200, 300])
    book.save(bench.scratch / "honest.xlsx")
    with zipfile.ZipFile(bench.scratch / "honest.xlsx") as honest, zipfile.ZipFile(bench.scratch / "lives.xlsx", "w", zipfile.ZIP_DEFLATED) as packed:
        for name in honest.namelist():
            head, mark, tail = honest.read(name).partition(b"</sheetData>")
            with packed.open(name, "w") as part:
                part.writelines([head, *[b"<row><c><v>1</v></c></row>" * 40_000] * (megabytes if mark else 0), mark, tail])
    return ["solve", "life-data", "--data", "lives.xlsx"]


def refusal(bench: Bench, what: str, args: Args, limit: str) -> Row:
    peak = bench.scratch / "peak"
    start = time.perf_counter()
    done = subprocess.run(
        ["time", "--format=%M", f"--output={peak}", bench.binary, *args, "--lang", "en"],
        cwd=bench.scratch,
        env=bench.environment(),
        capture_output=True,
        encoding="utf-8",
        preexec_fn=lambda: resource.setrlimit(resource.RLIMIT_AS, (CAP, CAP)),
    )
    seconds = time.perf_counter() - start
    is_named = limit in done.stderr.replace(",", "")
    measured = f"status {done.returncode}, {seconds:.2f} s, {int(peak.read_text().split()[-1]) / 1024:.0f} MB"
    target = f"status 1, the limit named, under {SECONDS} s and 1 GB"
    return Row(f"Refusing {what}", measured, target, done.returncode == 1 and is_named and seconds < SECONDS)


def growth(bench: Bench, what: str, size: int, make: Callable[[int], Args]) -> Row:
    small, large = (bench.relbook(*make(count), repeats=3) for count in (size, 10 * size))
    ratio = large.seconds / small.seconds
    measured = f"{ratio:.1f} times the time ({large.seconds:.2f} s, {large.megabytes:.0f} MB)"
    return Row(f"{10 * size:,} {what} against {size:,}", measured, f"under {GROWTH} times", ratio < GROWTH)


def run(bench: Bench) -> Iterator[Row]:
    brackets = "(" * 20_000 + "1" + ")" * 20_000
    yield refusal(bench, "2,200,000 values", lives(bench, 2_200_000), "2000000")
    yield refusal(bench, "a data file of 101 MB", ["solve", "life-data", "--data", sized(bench, "lives.txt", 101)], "100 MB")
    yield refusal(bench, "a spreadsheet that unpacks to 1 GB", spreadsheet(bench, 1000), "100 MB")
    yield refusal(bench, "20,000 nested brackets in a diagram", system(bench, brackets), "64")
    yield refusal(bench, "20,000 nested brackets in a formula", workbook(bench, brackets), "64")
    yield refusal(bench, "5,000 elements", system(bench, pairs(5000)), "1000")
    yield refusal(bench, "a complete network of 40 nodes", system(bench, complete_network(40)), "limit")
    yield refusal(bench, "a workbook of 11 MB", ["solve", sized(bench, "book.yaml", 11)], "10 MB")
    yield refusal(bench, "100,000 nested YAML brackets", work(bench, "step: " + "[" * 100_000 + "]" * 100_000), "64")
    yield refusal(bench, "4,500,000 YAML values", workbook(bench, more=f"    defaults: {{x: [{'1,' * 4_500_000}]}}\n"), "1000000")
    yield refusal(bench, "aliases nine deep and nine wide", workbook(bench, more=aliases("[1, 2]", 9, 9)), "aliases")
    yield refusal(bench, "100,000 aliases of 1 MB", workbook(bench, more=aliases("x" * (1 << 20), 100_000, 1)), "aliases")

    yield growth(bench, "values", 100_000, lambda count: lives(bench, count))
    yield growth(bench, "elements", 100, lambda count: system(bench, pairs(count)))
    yield growth(bench, "sheets in a workbook", 20, lambda count: workbook(bench, sheets=count))
    prose = "prose:\n  system:\n    text: |\n"
    yield growth(bench, "lines of prose in a work", 50_000, lambda count: work(bench, prose + "      Some words of one's own.\n" * count))
