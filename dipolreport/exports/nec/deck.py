"""A NEC-2 deck that forces the spec's currents.

NEC-2 has no current source. A voltage jI on a tiny wire far away, passed through a gyrator to a
dipole's centre segment, makes the current I flow there whatever the dipole's impedance.
"""

from __future__ import annotations

import math
import textwrap
from dataclasses import replace

import numpy as np

from ...analysis.evaluation import Evaluation
from ...antenna.antenna import Dipoles
from ...antenna.directions import Array
from ...antenna.surroundings import images
from ...errors import printable, refusal
from ...spec.model import Design
from ...version import __version__
from ..export import Export, megahertz, text_file

MOST_WIRES = 400
# In wavelengths.
_RADIUS, _END_GAP, _CROSSING_GAP = 1e-5, 2e-4, 2e-4
_SHORT_LENGTH, _FAR, _FAR_LENGTH = 0.02, 900, 1e-3


def nec(evaluation: Evaluation) -> Export:
    design, antenna, peak = evaluation.design, evaluation.antenna, evaluation.peak
    _refuse_what_nec_cannot(design)
    frequency, wavelength = megahertz(design, "NEC"), design.wavelength or 1
    wires = _with_wall_images(design)
    length = antenna.dipole.length or _SHORT_LENGTH
    segments = max(21, 2 * math.ceil(20 * length) + 1) if length > 0.1 else 5
    # NEC would join ends that touch, and cannot part wires that cross at their feed points.
    arms = wires.axes * (length / 2 - min(_END_GAP, length / 100))
    lift = np.array([0, 0, antenna.ground.distance if antenna.ground else 0])
    centres, count = _apart(wires) + lift, len(arms)

    def wire(tag: int, parts: int, start: Array, end: Array) -> str:
        numbers = np.round([*start, *end, _RADIUS], 9) * wavelength
        return f"GW {tag} {parts} " + " ".join(f"{number:z.8g}" for number in numbers)

    cards = [f"CM {line}" for line in _comments(design, length)] + ["CE"]
    for tag, (centre, arm) in enumerate(zip(centres, arms, strict=True), 1):
        cards.append(wire(tag, segments, centre - arm, centre + arm))
    for number in range(count):
        start = np.array([0, 0, _FAR + centres[:, 2].max() // 1 + number])
        cards.append(wire(count + 1 + number, 1, start, start + np.array([_FAR_LENGTH, 0, 0])))
    cards.append("GE -1" if antenna.ground else "GE 0")
    if soil := antenna.soil:
        cards.append(f"GN 2 0 0 0 {soil.permittivity:.8g} {soil.conductivity:.8g}")
    elif antenna.ground:
        cards.append("GN 1")
    cards.append(f"FR 0 1 0 0 {frequency:.10g} 0")
    cards += [f"NT {count + n} 1 {n} {segments // 2 + 1} 0 0 0 1 0 0" for n in range(1, count + 1)]
    for tag, voltage in enumerate(np.round(1j * wires.currents, 12), count + 1):
        cards.append(f"EX 0 {tag} 1 0 {voltage.real or 1e-12:.8g} {voltage.imag:z.8g}")
    cards.append(f"RP 0 {19 if antenna.ground else 37} 73 1000 0 0 5 5")
    cards.append(f"RP 0 1 1 1000 {90 - peak.elevation:.4f} {peak.azimuth:.4f} 0 0")
    return Export({"nec": text_file([*cards, "EN"])})


def _refuse_what_nec_cannot(design: Design) -> None:
    antenna, place = design.antenna, design.location
    length = antenna.dipole.length
    if antenna.dipole.isotropic:
        cause = "a NEC deck is made of wires, and an isotropic source is none"
        raise refusal(place, cause, "use the model short or half-wave")
    if design.overlapping:
        raise refusal(place, "a NEC deck cannot have dipoles that overlap")
    if antenna.count * (2 if antenna.reflector else 1) > MOST_WIRES:
        raise refusal(place, f"the NEC export is limited to {MOST_WIRES} dipoles and wall images")
    if length > 0.5 and abs(math.sin(math.pi * length)) < 0.3 and antenna.count > 1:
        cause = f"a dipole of {length:g} λ has a current node at its centre"
        raise refusal(place, f"{cause}, so a NEC deck cannot force its current there")


def _with_wall_images(design: Design) -> Dipoles:
    wall = design.antenna.reflector
    wires = design.antenna.dipoles.copies(images((wall,) if wall else ()))
    return replace(wires, currents=wires.currents / np.abs(wires.currents).max())


def _apart(wires: Dipoles) -> Array:
    """The centres, with each wire that shares its own with an earlier one moved a little aside."""
    centres = wires.positions.copy()
    for n, place in enumerate(wires.positions):
        earlier = np.flatnonzero(np.linalg.norm(wires.positions[:n] - place, axis=1) < 2 * _RADIUS)
        for other in earlier:
            aside = np.cross(wires.axes[other], wires.axes[n])
            centres[n] += _CROSSING_GAP * len(earlier) * aside / (np.linalg.norm(aside) or 1)
    return centres


def _comments(design: Design, length: float) -> list[str]:
    antenna = design.antenna
    paragraphs = [
        printable(design.front.title),
        f"Made by dipolreport {__version__}. Wires 1 to {antenna.count} are the dipoles. The tiny "
        "wires far above and the NT gyrators force their currents, scaled to 1 A at most.",
    ]
    if antenna.reflector:
        paragraphs.append(
            "NEC has no infinite wall: images of the dipoles stand in for it. Ignore the pattern "
            "behind it, and add 3.01 dB to the gain, since the images take half the power."
        )
    if antenna.dipole.model == "short":
        paragraphs.append(f"Each short dipole is approximated by a wire of {length} wavelengths.")
    if antenna.dipole.model == "length":
        paragraphs.append("Only the centre currents are forced: the pattern is approximate.")
    lines = [line for paragraph in paragraphs for line in textwrap.wrap(paragraph, 76)]
    # nec2c reads at most 132 bytes of a line, and would take the rest for the next card.
    return [
        part
        for line in lines
        for part in textwrap.wrap(line, 76 if len(line.encode()) < 120 else 29)
    ]
