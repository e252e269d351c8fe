"""Draws the README's picture from the real screen: screenshot.py BINARY > docs/screen.svg."""

import itertools
import os
import sys
import tempfile
import unicodedata
from collections.abc import Iterator
from xml.sax.saxutils import escape

from pyte.screens import Char, Screen
from terminal import Terminal

COLUMNS, ROWS = 80, 24
WIDTH, HEIGHT, MARGIN = 9, 18, 10
# From the emulator's palette to a dark theme.
COLOURS = {"00cdcd": "#5fc9d6", "cd00cd": "#d79bf0", "00cd00": "#8fd18a", "cd0000": "#f07178"}
RULES = "#697386"
# Fonts space these unevenly, so they are drawn: each box character by its arms, each braille dot by its bit.
ARMS = dict(zip("─│┌┐└┘├┤┬┴┼", "lr ud rd ld ru lu udr udl lrd lru lrud".split()))
REACH = {"l": (-WIDTH / 2, 0), "r": (WIDTH / 2, 0), "u": (0, -HEIGHT / 2), "d": (0, HEIGHT / 2)}
DOTS = [(0, 0), (0, 1), (0, 2), (1, 0), (1, 1), (1, 2), (0, 3), (1, 3)]


def colour(cell: Char) -> str:
    return COLOURS.get(cell.fg, "#dde2ea")


def is_drawn(cell: Char) -> bool:
    return cell.data in ARMS or cell.data == "▌" or "\u2800" <= cell.data <= "\u28ff"


def stroke(cell: Char, x: float, y: float) -> str:
    if cell.data in ARMS:
        return "".join(f"M{x + WIDTH / 2:g} {y + HEIGHT / 2:g}l{REACH[arm][0]:g} {REACH[arm][1]:g}" for arm in ARMS[cell.data])
    if cell.data == "▌":
        return f"M{x + 2:g} {y:g}v{HEIGHT}"
    dots = [dot for bit, dot in enumerate(DOTS) if (ord(cell.data) - 0x2800) >> bit & 1]
    return "".join(f"M{x + (across + 0.5) * WIDTH / 2:g} {y + (down + 0.5) * HEIGHT / 4:g}h0" for across, down in dots)


def shapes(screen: Screen) -> Iterator[str]:
    paths: dict[tuple[str, float], str] = {}
    for row in range(screen.lines):
        y = MARGIN + row * HEIGHT
        cells = [(MARGIN + column * WIDTH, screen.buffer[row][column]) for column in range(screen.columns)]
        for x, cell in filter(lambda placed: is_drawn(placed[1]), cells):
            pen = (RULES if cell.fg == "default" else colour(cell), 1.2 if cell.data in ARMS else 2.8)
            paths[pen] = paths.get(pen, "") + stroke(cell, x, y)
        letters = [(x, cell) for x, cell in cells if cell.data.strip() and not is_drawn(cell)]
        for (fill, is_bold), run in itertools.groupby(letters, lambda placed: (colour(placed[1]), placed[1].bold)):
            spans = "".join(f'<tspan x="{x}">{escape(unicodedata.normalize("NFD", cell.data))}</tspan>' for x, cell in run)
            yield f'<text y="{y + 14}" fill="{fill}" font-weight="{"bold" if is_bold else "normal"}">{spans}</text>'
    for (ink, width), path in paths.items():
        yield f'<path d="{path}" stroke="{ink}" stroke-width="{width}" stroke-linecap="round" fill="none"/>'


def frames(binary: str) -> Iterator[str]:
    """A step with its formula, and the next one scrolled to its chart."""
    command = [binary, "new", "cntu-coursework", "--variant", "6.1", "--name", "Coursework", "--lang", "en"]
    with tempfile.TemporaryDirectory() as home:
        with Terminal(command, {"RELBOOK_DATA_DIR": home, "PATH": os.defpath}, COLUMNS, ROWS) as terminal:
            terminal.wait_for("1 of 8")
            terminal.press("\r" * 3, quiet=1)
            yield "\n".join(shapes(terminal.screen))
            terminal.press("\r", quiet=1)
            while not any("⠒●⠒" in row for row in terminal.rows()):
                terminal.press("\x1b[6~", quiet=0.3)
            yield "\n".join(shapes(terminal.screen))


def main() -> None:
    width, height = COLUMNS * WIDTH + 2 * MARGIN, ROWS * HEIGHT + 2 * MARGIN
    font = 'font-family="DejaVu Sans Mono,Menlo,Consolas,monospace" font-size="15"'
    print(f'<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 {2 * width + MARGIN} {height}" {font}>')
    for place, frame in enumerate(frames(sys.argv[1])):
        print(f'<g transform="translate({place * (width + MARGIN)})">')
        print(f'<rect width="{width}" height="{height}" rx="8" fill="#1b1f27"/>', frame, "</g>", sep="\n")
    print("</svg>")


if __name__ == "__main__":
    main()
