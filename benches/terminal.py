"""Runs the real screen in a pseudo-terminal, and reads it through an emulator."""

import fcntl
import os
import select
import struct
import subprocess
import termios
import time
from pathlib import Path

import pyte

ENTER, ESCAPE, TAB, BACKSPACE, PAGE_DOWN = "\r", "\x1b", "\t", "\x7f", "\x1b[6~"


class Screen(pyte.Screen):
    """pyte knows no faint text, so it is kept as struck through, which relbook never writes."""

    def select_graphic_rendition(self, *codes: int, **options: bool) -> None:
        super().select_graphic_rendition(*{(2,): (9,), (22,): (22, 29)}.get(codes, codes), **options)


class Terminal:
    def __init__(self, command: list[str], environment: dict[str, str], columns: int = 80, rows: int = 24) -> None:
        self.master, slave = os.openpty()
        fcntl.ioctl(slave, termios.TIOCSWINSZ, struct.pack("HHHH", rows, columns, 0, 0))
        self.process = subprocess.Popen(
            command, stdin=slave, stdout=slave, stderr=slave, env=environment, start_new_session=True
        )
        os.close(slave)
        self.screen = Screen(columns, rows)
        self.stream = pyte.ByteStream(self.screen)

    def __enter__(self) -> "Terminal":
        return self

    def __exit__(self, *_: object) -> None:
        self.process.kill()
        self.process.wait()
        os.close(self.master)

    def read(self, quiet: float) -> list[tuple[float, bytes]]:
        """The output with the time of each piece, until there has been none for `quiet` seconds."""
        pieces = []
        while select.select([self.master], [], [], quiet)[0]:
            piece = os.read(self.master, 1 << 16)
            pieces.append((time.perf_counter(), piece))
        return pieces

    def rows(self) -> list[str]:
        screen = self.screen
        return ["".join(screen.buffer[y][x].data for x in range(screen.columns)) for y in range(screen.lines)]

    def shows(self, text: str) -> bool:
        return any(text in row for row in self.rows())

    def wait_for(self, text: str) -> None:
        deadline = time.monotonic() + 120
        while not self.shows(text):
            if time.monotonic() > deadline:
                raise RuntimeError(f"no {text!r} on\n" + "\n".join(self.rows()))
            for _, piece in self.read(0.02):
                self.stream.feed(piece)

    def press(self, keys: str, quiet: float = 0.04) -> float:
        """The seconds from `keys` to the last change under the header, so that a late recomputation counts."""
        start = time.perf_counter()
        os.write(self.master, keys.encode())
        select.select([self.master], [], [], 10)
        pieces = self.read(quiet)
        changed = pieces[0][0]
        for moment, piece in pieces:
            before = self.rows()[1:]
            self.stream.feed(piece)
            if self.rows()[1:] != before:
                changed = moment
        return changed - start

    def nanoseconds_run(self) -> int:
        """The processor time of all the threads that are alive."""
        return sum(int(task.read_text().split()[0]) for task in Path(f"/proc/{self.process.pid}/task").glob("*/schedstat"))

    def peak_megabytes(self) -> float:
        status = Path(f"/proc/{self.process.pid}/status").read_text()
        return int(status.split("VmHWM:")[1].split()[0]) / 1024
