"""Runs one storage image on our bare machine and on Hercules. See programs/caller.asm."""

import shutil
import struct
from dataclasses import replace

from parts.measure import Bench, Cost, Failure, program

ORIGIN = 0x10000
RESULTS = 0x300
CLOCK_PER_SECOND = 4096e6

HERCULES_FILES = {
    "config": "ARCHMODE S/370\nMAINSIZE 16\nNUMCPU 1\n000E 1403 /dev/null\n",
    # HHCCP011I announces a disabled wait.
    "hercules.rc": "loadcore core 0\nhao tgt HHCCP011I\nhao cmd script finish\nrestart\n",
    "finish": "stop\npause 1\nsavecore saved 0 fff\nquit\n",
}


def flat(bench: Bench, name: str, *options: str) -> bytes:
    bench.run("as360", "--arch=370", "-o", "flat.obj", *options, program(name))
    bench.run("ld360", "--format=flat", "-o", "flat.bin", "flat.obj")
    return (bench.folder / "flat.bin").read_bytes()


def prepare(bench: Bench, name: str, state: str) -> None:
    caller = flat(bench, "caller", f"--sysparm={state}")
    (bench.folder / "core").write_bytes(caller.ljust(ORIGIN, b"\0") + flat(bench, name))


def checked_clock_seconds(bench: Bench, machine: str) -> float:
    """The program compares its checksum, in R0, with the right one, and says so in R15."""
    saved = bench.folder / "saved"
    if not saved.exists():
        raise Failure(f"{machine} saved no storage")
    before, after, code, checksum = struct.unpack_from(">QQII", saved.read_bytes(), RESULTS)
    saved.unlink()
    if not after:
        raise Failure(f"the program did not return on {machine}")
    if code:
        raise Failure(f"wrong checksum {checksum:08X} on {machine}")
    return float(after - before) / CLOCK_PER_SECOND


def on_bare_machine(bench: Bench) -> Cost:
    cost = bench.cost("sim360", "--load=core@0", "--restart", "--save-storage=saved")
    checked_clock_seconds(bench, "sim360")
    return cost


def on_hercules(bench: Bench) -> Cost:
    """Gives Hercules the better of two measures: its processor time includes its start-up and its
    other threads, and the time between the two STCKs includes waiting for a busy host."""
    if not shutil.which("hercules"):
        raise Failure("Hercules is missing; install hercules")
    for name, text in HERCULES_FILES.items():
        (bench.folder / name).write_text(text)
    cost = bench.cost("hercules", "-d", "-f", "config")
    return replace(cost, seconds=min(cost.seconds, checked_clock_seconds(bench, "Hercules")))
