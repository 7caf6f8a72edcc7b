"""The speed of the processor. A program with a wrong checksum ends with status 8."""

from collections.abc import Callable
from statistics import geometric_mean

from parts import images
from parts.measure import Bench, Cost, Word, program, ratio, row

PROGRAMS = ["sieve", "calls", "payroll", "records", "mandel"]


def hosted(name: str, *options: str) -> list[Word]:
    return ["s360", "run", *options, program(name)]


def against_hercules(bench: Bench, state: str, ours: Callable[[str], Cost]) -> None:
    ratios = []
    for name in PROGRAMS:
        images.prepare(bench, name, state)
        own, peer = bench.best_of(lambda: ours(name), lambda: images.on_hercules(bench))
        ratios.append(peer.seconds / own.seconds)
        row(name, own.seconds, peer.seconds, ratio(peer.seconds, own.seconds))
    row("geometric mean", "", "", f"{geometric_mean(ratios):.2f}")


def programs(bench: Bench) -> None:
    row("seconds", "s360 run", "Hercules", "times faster")
    against_hercules(bench, "PLAIN", lambda name: bench.cost(*hosted(name)))


def bare(bench: Bench) -> None:
    for state in "KEYS", "TRANSLATED":
        row(f"seconds, {state.lower()}", "sim360", "Hercules", "times faster")
        against_hercules(bench, state, lambda _: images.on_bare_machine(bench))


def compare(bench: Bench, title: str, slower: list[Word], faster: list[Word]) -> None:
    one, other = bench.best(slower, faster)
    row(title, one.seconds, other.seconds, ratio(one.seconds, other.seconds))


def native(bench: Bench) -> None:
    row("seconds", "s360 run", "C", "times slower")
    for name in "sieve", "calls":
        compare(bench, name, hosted(name), [bench.compile(name)])


def modes(bench: Bench) -> None:
    row("seconds", "this way", "as usual", "times slower")
    compare(bench, "sieve, 64 bits", hosted("sieve64"), hosted("sieve"))
    for name in "sieve", "calls":
        assist = hosted(name, "--env=assist", "--max-instructions=0", "--timeout=0")
        compare(bench, f"{name}, ASSIST", assist, hosted(name))


def check(bench: Bench) -> None:
    row("seconds", "--check", "as usual", "times slower")
    for name in *PROGRAMS, "linkage":
        compare(bench, name, hosted(name, "--check"), hosted(name))
