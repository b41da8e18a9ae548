"""Times commands, and prints the rows of the benchmark's table."""

from __future__ import annotations

import os
import subprocess
import sys
import time
from collections.abc import Callable
from dataclasses import dataclass
from pathlib import Path

HEAD = "| Work / against | Seconds | Ratio | Goal | Peak MiB |\n|---|---|---|---|---|"
RSS_PER_MIB = 2**20 if sys.platform == "darwin" else 1024


@dataclass(frozen=True)
class Cost:
    """`mib` is the peak of the largest process."""

    seconds: float
    mib: float


#: Does a piece of work once.
Job = Callable[[], Cost]


def cost(*command: str | Path, timed_inside: bool = False) -> Cost:
    """A command that is `timed_inside` prints its own seconds."""
    start = time.perf_counter()
    with subprocess.Popen(command, stdout=subprocess.PIPE, stderr=subprocess.STDOUT) as process:
        output = process.stdout.read()
        _, status, usage = os.wait4(process.pid, 0)
    if status:
        sys.exit(output.decode())
    seconds = float(output) if timed_inside else time.perf_counter() - start
    return Cost(seconds, usage.ru_maxrss / RSS_PER_MIB)


def in_turns(ours: Job, base: Job, turns: int) -> tuple[Cost, Cost]:
    """The turn with the median ratio. A machine's speed drifts, so the two take turns."""
    pairs = [(ours(), base()) for _ in range(turns)]
    pairs.sort(key=lambda pair: pair[0].seconds / pair[1].seconds)
    return pairs[turns // 2]


def row(work: str, ours: Cost, base: Cost, goal: str, faster: bool = False) -> None:
    """The ratio says how many times as long ours takes, or how many times `faster` it is."""
    ratio = base.seconds / ours.seconds if faster else ours.seconds / base.seconds
    memory = f"{ours.mib:.0f} / {base.mib:.0f}"
    print(f"| {work} | {ours.seconds:.2f} / {base.seconds:.2f} | {ratio:.2f} | {goal} | {memory} |")


def written(name: str, text: str) -> Path:
    path = Path(name)
    path.parent.mkdir(exist_ok=True)
    path.write_text(text, encoding="utf-8")
    return path
