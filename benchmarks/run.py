"""Measures speed as ratios within one run, with peak memory, and prints a Markdown table.

Usage: python run.py [sheets] [figures] [scaling] [limits]; without any, the first three
"""

from __future__ import annotations

import itertools
import os
import shutil
import subprocess
import sys
import tempfile
import time
from collections.abc import Callable
from dataclasses import dataclass
from functools import partial
from pathlib import Path

import numpy as np

HERE = Path(__file__).resolve().parent
SPECS = HERE.parent / "specs"
PAIR = "group: {count: 2, along: x, spacing: 0.75, phase_step: 60}\n"
COMMAND = [sys.executable, "-m", "dipolreport"]
RSS_PER_MIB = 2**20 if sys.platform == "darwin" else 1024


@dataclass(frozen=True)
class Cost:
    """`mib` is the peak of the largest process."""

    seconds: float
    mib: float


def cost(*command: str | Path, timed_inside: bool = False) -> Cost:
    start = time.perf_counter()
    with subprocess.Popen(command, stdout=subprocess.PIPE, stderr=subprocess.STDOUT) as process:
        output = process.stdout.read()
        _, status, usage = os.wait4(process.pid, 0)
    if status:
        sys.exit(output.decode())
    seconds = float(output) if timed_inside else time.perf_counter() - start
    return Cost(seconds, usage.ru_maxrss / RSS_PER_MIB)


def written(name: str, text: str) -> Path:
    path = Path(name)
    path.parent.mkdir(exist_ok=True)
    path.write_text(text, encoding="utf-8")
    return path


def row(work: str, ours: Cost, base: Cost, goal: str, faster: bool = False) -> None:
    ratio = base.seconds / ours.seconds if faster else ours.seconds / base.seconds
    memory = f"{ours.mib:.0f} / {base.mib:.0f}"
    print(f"| {work} | {ours.seconds:.2f} / {base.seconds:.2f} | {ratio:.2f} | {goal} | {memory} |")


def rebuild() -> Cost:
    """From saving a changed spacing to the last file's name on the output."""
    spec = written("watched.yaml", PAIR)
    command, seconds = [*COMMAND, "watch", spec], []
    with subprocess.Popen(command, stdout=subprocess.PIPE, stderr=subprocess.DEVNULL) as process:
        for spacing in ("0.71", "0.72", "0.73", None):
            start = time.perf_counter()
            while not process.stdout.readline().strip().endswith(b".html"):
                if process.poll() is not None:
                    sys.exit("watch ended")
            seconds.append(time.perf_counter() - start)
            time.sleep(0.5)
            if spacing:
                spec.write_text(PAIR.replace("0.75", spacing))
        process.terminate()
        usage = os.wait4(process.pid, 0)[2]
    return Cost(float(np.median(seconds[1:])), usage.ru_maxrss / RSS_PER_MIB)


def in_turns(ours: Callable[[], Cost], base: Callable[[], Cost], turns: int) -> tuple[Cost, Cost]:
    """The turn with the median ratio. A machine's speed drifts, so the two run side by side."""
    pairs = sorted(
        ((ours(), base()) for _ in range(turns)), key=lambda p: p[0].seconds / p[1].seconds
    )
    return pairs[turns // 2]


def sheets() -> None:
    plain = partial(cost, sys.executable, HERE / "plain_sheet.py", "plain.pdf")
    pair = partial(cost, *COMMAND, "build", written("pair.yaml", PAIR))
    row("One sheet, cold / yardstick", *in_turns(pair, plain, 7), "≤ 0.75")
    shutil.copytree(SPECS, "examples", ignore=shutil.ignore_patterns("course"))
    count = len(list(SPECS.glob("[!_]*.yaml")))
    batch, base = in_turns(partial(cost, *COMMAND, "build", "examples"), plain, 3)
    each = Cost(batch.seconds / count, batch.mib)
    row(f"Each of the {count} examples in a batch / yardstick", each, base, "≤ 0.25")
    check = partial(cost, *COMMAND, "check", "pair.yaml")
    row("`check` / yardstick", *in_turns(check, plain, 5), "≤ 0.10")
    row("Rebuild under `watch` / yardstick", *in_turns(rebuild, plain, 5), "≤ 0.30")
    line = "count: 256, spacing: 0.5, along:"
    grid = written("large.yaml", f"group: {{{line} z, of: {{{line} y}}}}\n")
    large = partial(cost, *COMMAND, "build", grid)
    row("Sheet of 256 × 256 / of a pair", *in_turns(large, pair, 3), "≤ 5")


def figures() -> None:
    grid = np.array(list(itertools.product(np.arange(32) / 2, repeat=2)))
    line = "count: 32, spacing: 0.5, along:"
    scattered = np.random.default_rng(1).uniform(0, 15.5, grid.shape)
    for name, places, group, goal in (
        ("32 × 32 grid", grid, f"{{{line} x, of: {{{line} y}}}}", "≥ 30"),
        ("1,024 listed", scattered, "{members: places.csv}", "≥ 3"),
    ):
        table = written("places.csv", "x,y,z\n" + "".join(f"{x},{y},0\n" for x, y in places))
        spec = written("flat.yaml", f"dipole: {{model: isotropic}}\ngroup: {group}\n")
        ours, theirs = (
            cost(sys.executable, HERE / "warm_figures.py", who, file, timed_inside=True)
            for who, file in (("ours", spec), ("theirs", table))
        )
        row(f"{name} / phased-array-modeling, times as fast", ours, theirs, goal, faster=True)


def spacings(count: int) -> list[str]:
    return [f"{value:.4f}" for value in np.linspace(0.3, 0.9, count)]


def specs(count: int) -> Path:
    for number, spacing in enumerate(spacings(count)):
        written(f"specs{count}/{number}.yaml", PAIR.replace("0.75", spacing))
    return Path(f"specs{count}")


def variants(count: int) -> Path:
    return written("v.yaml", f"{PAIR}vary: {{group.spacing: [{', '.join(spacings(count))}]}}\n")


def sections(count: int) -> Path:
    designs = (PAIR.replace("0.75", spacing).strip() for spacing in spacings(count))
    shown = "show: [geometry, horizontal, derivation]"
    entries = (f"- {{title: Pair, design: {{{design}}}, {shown}}}\n" for design in designs)
    return written("h.yaml", "sections:\n" + "".join(entries))


def scaling() -> None:
    for make, few in ((specs, 6), (variants, 20), (sections, 4)):
        small, large = (cost(*COMMAND, "build", make(count)) for count in (few, 10 * few))
        row(f"{10 * few} {make.__name__} / {few}", large, small, "≤ 11")


def limits() -> None:
    pair = cost(*COMMAND, "build", written("pair.yaml", PAIR))
    places = np.random.default_rng(1).uniform(-70, 70, (4096, 2))
    written("wide.csv", "x,y\n" + "".join(f"{x},{y}\n" for x, y in places))
    line = "count: 512, spacing: 0.68, along:"
    jobs = {
        "512 × 512, 490 λ across": written("a.yaml", f"group: {{{line} z, of: {{{line} y}}}}"),
        "A line of 65,536": written("b.yaml", "group: {count: 65536, along: x, spacing: 0.003}"),
        "4,096 listed, 200 λ across": written("c.yaml", "group: {members: wide.csv}"),
        "400 variants": variants(400),
        "100 sections with derivations": sections(100),
    }
    for name, spec in jobs.items():
        row(f"{name} / a pair", cost(*COMMAND, "build", spec), pair, "< 1024 MiB")


if __name__ == "__main__":
    sys.stdout.reconfigure(line_buffering=True)
    print("| Work / against | Seconds | Ratio | Goal | Peak MiB |\n|---|---|---|---|---|")
    with tempfile.TemporaryDirectory() as folder:
        os.chdir(folder)
        parts = {part.__name__: part for part in (sheets, figures, scaling, limits)}
        for name in sys.argv[1:] or list(parts)[:3]:
            parts[name]()
