"""Runs commands, measures what they cost, and prints tables."""

import os
import shlex
import subprocess
from collections.abc import Callable
from dataclasses import dataclass
from pathlib import Path

HOME = Path(__file__).resolve().parent.parent
PATIENCE = 900  # seconds

Word = str | Path


class Failure(Exception):
    """A command failed or gave a wrong result, so there is no figure."""


@dataclass(frozen=True, order=True)
class Cost:
    seconds: float  # of the processor, user and system
    elapsed: float
    bytes: int  # peak resident memory

    @property
    def megabytes(self) -> str:
        return f"{self.bytes / 1e6:.1f}"


def program(name: str) -> Path:
    return HOME / "programs" / f"{name}.asm"


class Bench:
    """A build's commands, and a scratch folder in which to run them."""

    def __init__(self, build: Path, folder: Path, runs: int) -> None:
        self.build = build
        self.folder = folder
        self.runs = runs
        self.meter = self.compile("cost")

    def run(self, *command: Word) -> str:
        """Returns what the command printed. Any status but 0 is a Failure."""
        done = subprocess.run(
            command,
            cwd=self.folder,
            env=os.environ | {"PATH": f"{self.build}{os.pathsep}{os.environ['PATH']}"},
            stdin=subprocess.DEVNULL,
            capture_output=True,
            text=True,
            errors="replace",
            timeout=PATIENCE,
        )
        if done.returncode:
            words = shlex.join(map(str, command))
            raise Failure(f"status {done.returncode} from {words}\n{done.stderr[-2000:]}")
        return done.stdout

    def compile(self, name: str) -> Path:
        compiler = shlex.split(os.environ.get("CC", "cc"))
        self.run(*compiler, "-O2", "-o", name, HOME / "native" / f"{name}.c")
        return self.folder / name

    def cost(self, *command: Word, count: int = 1) -> Cost:
        """The mean of `count` runs."""
        self.run(self.meter, "cost.txt", str(count), *command)
        elapsed, seconds, kilobytes = (self.folder / "cost.txt").read_text().split()
        return Cost(float(seconds), float(elapsed), int(kilobytes) * 1024)

    def best_of(self, *trials: Callable[[], Cost]) -> list[Cost]:
        """The trials take turns, so that a change in the host's load affects them alike."""
        rounds = [[trial() for trial in trials] for _ in range(self.runs)]
        return [min(costs) for costs in zip(*rounds)]

    def best(self, *commands: list[Word], count: int = 1) -> list[Cost]:
        def trial(command: list[Word]) -> Callable[[], Cost]:
            return lambda: self.cost(*command, count=count)

        return self.best_of(*map(trial, commands))


def row(title: object, *cells: object) -> None:
    texts = [f"{cell:.3f}" if isinstance(cell, float) else str(cell) for cell in cells]
    print(f"{title!s:22}" + "".join(f"{text:>13}" for text in texts), flush=True)


def ratio(one: float, other: float) -> str:
    return f"{one / other:.2f}"
