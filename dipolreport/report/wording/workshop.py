"""Lengths and parts as they are measured and bought."""

from __future__ import annotations

import math
from dataclasses import dataclass
from fractions import Fraction

from dipolreport.physics.network.model import INPUT, STUB_ENDS, Cable, Node, numbered
from dipolreport.physics.network.results import Connection, Part, Solution
from dipolreport.physics.solver.reactance import farads, henries
from dipolreport.spec.design.typed_units import typed_units
from dipolreport.spec.model import Design
from dipolreport.spec.values.wire_sizes import gauge_of

from .words import IMPERIAL, METRES, Words, attached

_GAP = "\u00a0"
#: In wavelengths. This much in a dipole's length is about 1 Ω, which is what the solver is good
#: for, and in a cable it is a quarter of a degree.
_FINEST_CUT = 0.0005
#: Decimals go in steps of ten, so the last one may stand for up to this much.
_COARSEST_DECIMAL = 0.0008
#: A tape measure has no finer marks than these, in inches.
_FINEST_FRACTION = 64
#: In metres. Up to this wavelength, lengths read better in millimetres.
_LONGEST_IN_MILLIMETRES = 3.0
#: Below this wavelength, a length in metres would need four decimals.
_SHORTEST_IN_METRES = 1.25
#: In ohms. Less than this of a load is rounding.
_NO_OHMS = 1e-9


@dataclass(frozen=True)
class Ruler:
    """Writes lengths, which it takes in wavelengths, in the units that the spec uses."""

    words: Words
    wavelength: float
    length_unit: str
    diameter_unit: str

    @classmethod
    def of(cls, words: Words, design: Design) -> Ruler:
        assert design.wavelength, "real wires have a frequency"
        typed = typed_units(design)
        is_short = design.wavelength <= _LONGEST_IN_MILLIMETRES
        if typed.length in METRES:
            length_unit = str(typed.length)
        elif typed.diameter in IMPERIAL:
            length_unit = "in" if is_short else "ft"
        else:
            length_unit = "mm" if is_short else "m"
        if length_unit == "m" and design.wavelength < _SHORTEST_IN_METRES:
            length_unit = "mm"
        thin_unit = "in" if length_unit in IMPERIAL else "mm"
        diameter_unit = typed.diameter if typed.diameter in METRES else None
        return cls(words, design.wavelength, length_unit, diameter_unit or thin_unit)

    def length(self, wavelengths: float) -> str:
        """As finely as matters at this frequency: "981 mm", or "16′ 6 1/4″"."""
        if self.length_unit in IMPERIAL:
            return self._feet_and_inches(wavelengths)
        per_wavelength = self.wavelength / METRES[self.length_unit]
        decimals = max(0, math.ceil(-math.log10(_COARSEST_DECIMAL * per_wavelength)))
        return self.words.with_unit(wavelengths * per_wavelength, self.length_unit, decimals)

    def diameter(self, wavelengths: float) -> str:
        """By its American gauge, if it has exactly one. That is how such wire is sold."""
        if gauge := gauge_of(1000 * wavelengths * self.wavelength):
            return f"{gauge}{_GAP}AWG"
        size = wavelengths * self.wavelength / METRES[self.diameter_unit]
        return attached(self.words.short(size, 3), self.diameter_unit)

    def _feet_and_inches(self, wavelengths: float) -> str:
        per_wavelength = self.wavelength / METRES["in"]
        marks = 2 ** max(0, math.ceil(-math.log2(_FINEST_CUT * per_wavelength)))
        if marks > _FINEST_FRACTION:
            decimals = math.ceil(math.log10(marks))
            return self.words.fixed(wavelengths * per_wavelength, decimals) + "″"
        signed = Fraction(round(wavelengths * per_wavelength * marks), marks)
        inches = abs(signed)
        pieces = []
        if self.length_unit == "ft" and inches >= 12:
            feet, inches = divmod(inches, 12)
            pieces.append(f"{feet}′")
        whole, fraction = divmod(inches, 1)
        pieces.append(str(whole))
        if fraction:
            pieces.append(str(fraction))
        sign = "−" if signed < 0 else ""
        return sign + _GAP.join(pieces) + "″"


@dataclass(frozen=True)
class NamedPart:
    """A coil, capacitor or resistor, called as in the schematic: L1, C2 or R1.

    It belongs to the `line` with that index, or else to the `wire` with that label, or else
    to the match. A load has no `connection`. `voltage` and `current` are on the scale of the
    solution.
    """

    name: str
    line: int | None
    wire: str | None
    connection: Connection | None
    impedance: complex
    voltage: float
    current: float


def named_parts(solution: Solution) -> list[NamedPart]:
    """From the transmitter outwards: those of the match, those of the lines, and the loads."""
    parts: list[NamedPart] = []
    counts = {"L": 0, "C": 0, "R": 0}

    def next_name(impedance: complex) -> str:
        letter = _letter(impedance)
        counts[letter] += 1
        return f"{letter}{counts[letter]}"

    def add(part: Part, line: int | None) -> None:
        impedance = 1j * part.reactance
        name = next_name(impedance)
        parts.append(
            NamedPart(name, line, None, part.connection, impedance, part.voltage, part.current)
        )

    def add_load(load: complex, current: float, line: int | None, wire: str | None) -> None:
        for impedance in (complex(load.real), 1j * load.imag):
            if abs(impedance) > _NO_OHMS:
                name = next_name(impedance)
                voltage = abs(impedance) * current
                parts.append(NamedPart(name, line, wire, None, impedance, voltage, current))

    if network := solution.network:
        for part in network.match.parts if network.match else ():
            add(part, None)
        for index, branch in enumerate(network.branches):
            for part in branch.parts:
                add(part, index)
            add_load(branch.line.load or 0j, branch.load_current, index, None)
    for load in solution.loads:
        add_load(load.impedance, load.current, None, load.wire)
    return parts


def _letter(impedance: complex) -> str:
    if impedance.real:
        return "R"
    return "L" if impedance.imag > 0 else "C"


def part_value(words: Words, impedance: complex, frequency: float) -> str:
    """As "33 pF", "120 nH" or "50 Ω". The frequency is in hertz."""
    if impedance.real:
        return words.si(impedance.real, "Ω")
    # Coils are sold in nH at the least, and capacitors in pF.
    if impedance.imag > 0:
        return words.si(henries(impedance.imag, frequency), "H", least_power=-3)
    return words.si(farads(impedance.imag, frequency), "F", least_power=-4)


def node_name(words: Words, node: Node | None) -> str:
    """A dipole's number, a tee's name as the spec has it, or the word for any other node."""
    return words(f"build_node.{node}") if node in (INPUT, *STUB_ENDS) else str(numbered(node))


def cable_name(words: Words, cable: Cable) -> str:
    """Its type, or else its impedance."""
    return cable.type.name if cable.type else words.si(cable.impedance, "Ω")


def balun_ratio(words: Words, ratio: float) -> str:
    """The cable's side first, as in "1:4"."""
    return f"1:{words.short(ratio, 3)}" if ratio >= 1 else f"{words.short(1 / ratio, 3)}:1"


def as_ranges(words: Words, labels: list[str]) -> str:
    """Rising numbers as in "1–4, 7"."""
    runs: list[list[str]] = []
    for label in labels:
        if runs and runs[-1][-1].isdigit() and label == str(int(runs[-1][-1]) + 1):
            runs[-1].append(label)
        else:
            runs.append([label])
    return words.listed([f"{run[0]}–{run[-1]}" if run[1:] else run[0] for run in runs])


def swr_text(words: Words, swr: float) -> str:
    if swr > 99:
        return f">{_GAP}99"
    return words.fixed(swr, 2 if swr < 3 else 1)
