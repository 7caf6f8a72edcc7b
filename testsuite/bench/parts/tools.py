"""The speed and memory of all that surrounds the processor."""

import filecmp
import os

from parts import sources
from parts.measure import HOME, Bench, Cost, Failure, Word, program, ratio, row

STARTS = 200
AS370_MOST_LINES = 20_000  # beyond this its literal table fills


def start_up(bench: Bench) -> None:
    command: list[Word] = ["s360", "run", program("small")]
    if bench.run(*command) != "HELLO\n":
        raise Failure("small.asm printed something else")
    own, empty = bench.best(command, [bench.compile("empty")], count=STARTS)
    row("", "s360 run", "empty", "times slower")
    row("processor ms", own.seconds * 1e3, empty.seconds * 1e3, ratio(own.seconds, empty.seconds))
    row("elapsed ms", own.elapsed * 1e3, empty.elapsed * 1e3, ratio(own.elapsed, empty.elapsed))
    row("peak MB", own.megabytes, empty.megabytes)


def scaling_heading(unit: str) -> None:
    row(f"{unit}s", "seconds", f"ns a {unit}", "peak MB", f"bytes a {unit}")


def scaling_row(count: int, cost: Cost) -> None:
    nanoseconds = round(cost.seconds / count * 1e9)
    row(f"{count:,}", cost.seconds, nanoseconds, cost.megabytes, cost.bytes // count)


def big_source(bench: Bench) -> None:
    own: list[Word] = ["as360", "big.asm"]
    scaling_heading("line")
    for lines in 20_000, 200_000, 2_000_000:
        sources.write(bench.folder / "big.asm", sources.big_source(lines))
        scaling_row(lines, *bench.best(own, count=max(1, 200_000 // lines)))
    if as370 := os.environ.get("AS370"):
        sources.write(bench.folder / "big.asm", sources.big_source(AS370_MOST_LINES))
        ours, peer = bench.best(own, [as370, "-o", "peer.obj", "big.asm"], count=5)
        row("seconds", "as360", "as370", "times faster")
        row(f"{AS370_MOST_LINES:,}", ours.seconds, peer.seconds, ratio(peer.seconds, ours.seconds))


def macros(bench: Bench) -> None:
    scaling_heading("call")
    for calls in 10_000, 100_000:
        sources.write(bench.folder / "macros.asm", sources.macro_source(calls))
        scaling_row(calls, *bench.best(["as360", "macros.asm"]))


def records(bench: Bench) -> None:
    given, copied = bench.folder / "in.txt", bench.folder / "out.txt"
    command: list[Word] = ["s360", "run", program("copy"), "--dd=IN=in.txt", "--dd=OUT=out.txt"]
    scaling_heading("card")
    for count in 100_000, 1_000_000:
        sources.write(given, sources.records(count))
        (cost,) = bench.best(command)
        if not filecmp.cmp(given, copied, shallow=False):
            raise Failure("the copy differs")
        scaling_row(count, cost)


def link_modules(bench: Bench) -> None:
    print(bench.run(HOME / "link-modules", bench.build), end="")


def grade_class(bench: Bench) -> None:
    print(bench.run(HOME / "grade-class", bench.build), end="")
