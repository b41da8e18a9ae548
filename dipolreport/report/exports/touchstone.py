"""The antenna over its band as Touchstone 1 files, which network analysers also write."""

from __future__ import annotations

from collections.abc import Iterator

import numpy as np

from dipolreport.analysis.evaluation import Evaluation
from dipolreport.errors import refusal
from dipolreport.physics.antenna.directions import Array
from dipolreport.progress import tracked
from dipolreport.spec.model import Design
from dipolreport.version import __version__

from .export import Export, text_file

_PAIRS_IN_A_LINE = 4
# Of the matrices at all frequencies together. Each takes some 40 bytes in the file.
_MOST_ENTRIES = 4_000_000


def s1p(evaluation: Evaluation) -> Export:
    """S11 = (Z − Z₀) / (Z + Z₀) at each point of the band, or without one at the frequency."""
    design = evaluation.design
    network = evaluation.network
    if network is None or design.frequency is None:
        cause = "the s1p export needs an antenna with one input"
        if evaluation.solution is None:
            mend = "give the dipole a 'diameter', and join several fed dipoles with 'feed.lines'"
        else:
            mend = "join the fed dipoles, as with `feed: {lines: solve}`"
        raise refusal(design.location, cause, mend)
    impedances: dict[float, complex | None] = {design.frequency: network.input_impedance}
    if evaluation.band:
        impedances = {point.frequency_hz: point.impedance for point in evaluation.band.points}
    place = "the input, through the matching network" if network.match else "the input"
    matrices = {frequency: np.array([[each]]) for frequency, each in impedances.items()}
    return Export({"s1p": _touchstone(design, f"the reflection at {place}", matrices)})


def snp(evaluation: Evaluation) -> Export:
    """The feed points without any feed, as .s2p, .s3p and so on. Parasitic wires stay closed."""
    from dipolreport.physics.solver.moments import solve_wires

    design = evaluation.design
    solution = evaluation.solution
    if solution is None or design.frequency is None:
        cause = "the snp export needs real wires"
        raise refusal(design.location, cause, "give the dipole a 'diameter'")
    structure = solution.structure
    numbers = np.flatnonzero(structure.fed) + 1
    frequencies = design.band.frequencies if design.band else [design.frequency]
    if len(frequencies) * len(numbers) ** 2 > _MOST_ENTRIES:
        cause = f"the snp export is limited to {_MOST_ENTRIES:,} entries in all its matrices"
        raise refusal(design.location, cause, "give the band fewer 'points'")
    matrices = {
        each: solve_wires(structure.at(each)).fed_impedances
        for each in tracked(frequencies, "band")
    }
    what = f"the bare feed points, whose ports are the dipoles {', '.join(map(str, numbers))}"
    suffix = f"s{len(numbers)}p"
    if len(numbers) == 1 and (solution.lines or solution.plan.match):
        # The format s1p has this name, for the reflection through the feed.
        suffix = "bare.s1p"
    return Export({suffix: _touchstone(design, what, matrices)})


def _touchstone(design: Design, what: str, impedances: dict[float, Array]) -> bytes:
    """S = (Z + Z₀)⁻¹ (Z − Z₀), from the `impedances` (F, F) at each frequency in Hz."""
    reference = design.feed.impedance
    lines = [
        # The format is ASCII. The word before the title keeps it from being read as a keyword.
        f"! Design: {design.front.title.encode('ascii', 'replace').decode()}",
        f"! Computed by dipolreport {__version__}: {what}",
        f"# Hz S RI R {reference:.10g}",
    ]
    for frequency, matrix in impedances.items():
        terminations = reference * np.eye(len(matrix))
        first, *others = _data_lines(np.linalg.solve(matrix + terminations, matrix - terminations))
        lines += [f"{frequency:.12g} {first}", *(f"  {line}" for line in others)]
    return text_file(lines)


def _data_lines(scattering: Array) -> Iterator[str]:
    """Each row starts a line. Only a two-port has all in one, and column by column."""
    for row in [scattering.T.ravel()] if len(scattering) == 2 else scattering:
        for start in range(0, len(row), _PAIRS_IN_A_LINE):
            entries = row[start : start + _PAIRS_IN_A_LINE].tolist()
            # All digits count: near |S| = 1, the resistance lies in the last of them.
            yield " ".join(f"{entry.real:z.17g} {entry.imag:z.17g}" for entry in entries)
