"""The sources and the TL and NT cards of a deck, as the feed of a spec.

A tiny wire that only joins lines is a tee. Of NT cards, those are understood that our own decks
have: a part in series, the loss of a cable, a balun of two gyrators, and a forced current.
"""

from __future__ import annotations

import cmath
import math
from collections import defaultdict
from dataclasses import dataclass, field
from typing import NamedTuple

import numpy as np

from dipolreport.physics.constants import DECIBELS_PER_NEPER
from dipolreport.physics.network.lines import cable_chain
from dipolreport.physics.network.model import INPUT, OPEN, SHORT

from .cards import Card
from .geometry import Joints, Wire
from .program import Program, Segment, Source

_LONGEST_TEE = 0.0201  # λ
# A radius in λ. NEC gives such a wire about 0.4 mS, which is 2 % of what 50 Ω take.
_THICKEST_TEE = 0.002
_SHORT_CIRCUIT = 100  # S
# A card of 80 columns has room for about five digits of each admittance.
_SAME = 1e-3


class _Link(NamedTuple):
    """A TL or NT card as seen from one end. `near`, `mutual` and `far` are in siemens.

    For a TL card, the first and the last stand across its ends.
    """

    card: Card
    start: Segment
    end: Segment
    near: complex
    mutual: complex
    far: complex

    @property
    def is_series_part(self) -> bool:
        is_reactive = self.card.name == "NT" and self.mutual.imag and not self.mutual.real
        return bool(is_reactive and _agree(-self.mutual, self.near) and _agree(self.near, self.far))

    @property
    def is_gyrator(self) -> bool:
        return bool(
            self.card.name == "NT" and self.mutual.imag and not self.mutual.real and not self.near
        )


@dataclass
class Line:
    """One entry of `feed.lines`. Lengths are in metres, `loss` in dB, and parts in ohms."""

    card: Card
    start: Segment | str
    end: Segment | str
    length: float = 0.0
    impedance: float | None = None
    reversed: bool = False
    loss: float = 0.0
    balun: float | None = None
    parts: dict[str, complex] = field(default_factory=dict)


class Circuit:
    """`ports` are the fed segments, each with its current or voltage, or 1 behind the `lines`.

    `tees` are the indices of the wires that only join lines.
    """

    def __init__(self, program: Program, wires: list[Wire], joints: Joints) -> None:
        self._program = program
        self._wires = wires
        self._links: dict[Segment, list[_Link]] = defaultdict(list)
        for card in program.named("TL", "NT"):
            self._add_links(card)
        ends = [segment.wire for segment in self._links]
        # With a coil, even a very short wire can be tuned to radiate.
        tuned = {segment.wire for segment, load in program.loads.items() if load.imag > 0}
        self.tees = {
            wire
            for wire in ends
            if ends.count(wire) == 1
            and wire not in tuned
            and joints.is_alone(wire)
            and wires[wire].length <= _LONGEST_TEE * program.wavelength
        }
        thick = [n for n in self.tees if wires[n].radius > _THICKEST_TEE * program.wavelength]
        if thick:
            remark = "A thick wire has become a tee, without the capacitance that it has in NEC."
            program.remarks.append((wires[min(thick)].card, f"{remark} So the impedance differs."))
        self.ports: dict[Segment, complex] = {}
        self.lines: list[Line] = []
        self.are_currents = False
        self._reached: set[Segment] = set()
        self._taken: set[Card] = set()

    def _add_links(self, card: Card) -> None:
        first = self._program.segment(card, 0)
        second = self._program.segment(card, 2)
        own, mutual, other = (complex(*card.fields[n : n + 2]) for n in (4, 6, 8))
        if card.name == "TL":
            own, mutual = mutual, 0j
        self._links[first].append(_Link(card, first, second, own, mutual, other))
        self._links[second].append(_Link(card, second, first, other, mutual, own))

    def feed_from(self, sources: list[Source]) -> None:
        """Sets the ports and the lines."""
        forced = [self._forced(source) for source in sources]
        self.are_currents = all(forced)
        for source, current in zip(sources, forced, strict=True):
            if len(sources) > 1 and current and not self.are_currents:
                raise source.card.refusal(
                    "a spec feeds all its wires with currents, or with voltages"
                )
            if current or source.segment not in self._links:
                segment, strength = current or (source.segment, source.strength)
                self._add_port(source.card, segment, strength)
            elif len(sources) > 1:
                raise source.card.refusal("the lines of a spec start from one source, not several")
            else:
                self._add_tree(source)

    def take_the_rest(self, ignored: set[int]) -> None:
        """A stub that no source reaches is a load. Lines to the `ignored` wires do not count."""
        for segment, links in self._links.items():
            if segment.wire in self.tees | ignored or not self._onward(segment):
                continue
            link = links[0]
            is_a_stub = link.end.wire in self.tees and len(links) == len(self._links[link.end]) == 1
            if not is_a_stub or link.card.name != "TL":
                raise link.card.refusal("no source reaches it, and it is not a single stub")
            self._program.holds_at_one_frequency(link.card, "A stub has become a load")
            self._program.loads[segment] += self._impedance_of_stub(link)

    def _impedance_of_stub(self, link: _Link) -> complex:
        """Through the chain matrix of its cable, from 1 V across its far end."""
        line = Line(link.card, link.start, OPEN)
        self._cable(line, link)
        assert line.impedance
        phase = 2 * math.pi * line.length / self._program.wavelength
        voltage, current = np.dot(cable_chain(line.impedance, 1j * phase), [1, link.far]).tolist()
        if not current + link.near * voltage:
            raise link.card.refusal("it is an open circuit")
        return voltage / (current + link.near * voltage)

    def reaches(self, source: Source, wires: set[int]) -> bool:
        """Whether a source lies on one of these wires, or is joined to one by lines."""
        found = {source.segment}
        waiting = [source.segment]
        while waiting:
            ends = {link.end for link in self._links.get(waiting.pop(), [])} - found
            found |= ends
            waiting += ends
        return any(segment.wire in wires for segment in found)

    def _forced(self, source: Source) -> tuple[Segment, complex] | None:
        """The segment and the current that a source forces, by itself or through a gyrator."""
        links = self._links.get(source.segment, [])
        if not links:
            return (source.segment, source.strength) if source.is_current else None
        link = links[0]
        is_sole = len(links) == len(self._links[link.end]) == 1 and link.is_gyrator
        if not is_sole or link.far or source.is_current or source.segment.wire not in self.tees:
            return None
        self._taken.add(link.card)
        return link.end, -link.mutual * source.strength

    def _add_port(self, card: Card, segment: Segment, strength: complex) -> None:
        if segment in self.ports or segment.wire in self.tees:
            raise card.refusal("it must feed a segment of its own on a real wire")
        self.ports[segment] = strength

    def _add_tree(self, source: Source) -> None:
        start: Segment | str = INPUT
        self._reached.add(source.segment)
        if source.segment.wire not in self.tees:
            start = source.segment
            self.ports[start] = 1
            self.lines.append(Line(source.card, INPUT, start))
        waiting = [(start, source.segment)]
        while waiting:
            start, node = waiting.pop(0)
            while onward := self._onward(node):
                line, end = self._line(start, onward[0])
                waiting.append((line.end, end))

    def _onward(self, node: Segment) -> list[_Link]:
        return [link for link in self._links[node] if link.card not in self._taken]

    def _take(self, link: _Link) -> _Link:
        if link.end in self._reached:
            raise link.card.refusal("it closes a loop, and the lines of a spec form a tree")
        self._reached.add(link.end)
        self._taken.add(link.card)
        return link

    def _next(self, link: _Link) -> _Link | None:
        """The one link that goes on from a tee at the end of this one."""
        onward = self._onward(link.end)
        return onward[0] if link.end.wire in self.tees and len(onward) == 1 else None

    def _line(self, start: Segment | str, link: _Link) -> tuple[Line, Segment]:
        """Takes the cards that make one line, and gives the segment at which they end."""
        line = Line(self._take(link).card, start, OPEN)
        across_far_end = 0j
        if link.is_series_part:
            self._part(line, "series", link.near)
            if (following := self._next(link)) and following.card.name == "TL":
                link = self._take(following)
        elif link.card.name == "NT":
            raise link.card.refusal(
                "a spec has lines, parts and baluns, but no network of any kind"
            )
        if link.card.name == "TL":
            self._cable(line, link)
            self._across_near_end(line, link)
            link, across_far_end = self._behind_cable(line, link)
        if link.end.wire not in self.tees:
            line.end = link.end
            self.ports[link.end] = 1
        elif self._onward(link.end):
            line.end = f"tee{link.end.wire + 1}"
        if abs(across_far_end) >= _SHORT_CIRCUIT and line.end == OPEN:
            line.end = SHORT
        else:
            self._part(line, "load", across_far_end)
        self.lines.append(line)
        return line, link.end

    def _cable(self, line: Line, link: _Link) -> None:
        impedance, length = link.card.fields[4:6]
        if not impedance:
            raise link.card.refusal("a line needs an impedance")
        middles = [self._wires[wire].point(index + 0.5) for wire, index in (link.start, link.end)]
        line.length = length if length > 0 else float(np.linalg.norm(middles[1] - middles[0]))
        line.impedance = abs(impedance)
        line.reversed = impedance < 0

    def _across_near_end(self, line: Line, link: _Link) -> None:
        self._part(line, "shunt", 1j * link.near.imag)
        if link.near.real and "series" in line.parts:
            raise link.card.refusal("a spec has no resistor between a part and its cable")
        if link.near.real:
            resistor = Line(link.card, line.start, OPEN)
            self._part(resistor, "load", link.near.real)
            self.lines.append(resistor)

    def _behind_cable(self, line: Line, link: _Link) -> tuple[_Link, complex]:
        """Takes its loss and its balun. Gives the last link, and the admittance across its end."""
        assert line.impedance
        far = link.far
        following = self._next(link)
        if not far and following and following.mutual.real < 0 and not following.mutual.imag:
            nepers = math.asinh(-1 / (line.impedance * following.mutual.real))
            if _agree(following.near, 1 / (line.impedance * math.tanh(nepers))):
                link = self._take(following)
                line.loss = DECIBELS_PER_NEPER * nepers
                self._program.holds_at_one_frequency(link.card, "A cable has one loss throughout")
                far = link.far - link.near
                following = self._next(link)
        if not far and following and following.is_gyrator and not following.far:
            first = self._take(following)
            second = self._next(first)
            if second is None or not second.is_gyrator:
                raise first.card.refusal("a spec has a gyrator only as half of a balun")
            link = self._take(second)
            turns = -first.mutual.imag / second.mutual.imag
            line.balun = turns**2
            line.reversed ^= turns < 0
            far = link.far
        return link, far

    def _part(self, line: Line, name: str, admittance: complex) -> None:
        if admittance:
            line.parts[name] = 1 / admittance
        if admittance.imag:
            self._program.holds_at_one_frequency(line.card, "A part has one reactance throughout")


def _agree(first: complex, second: complex) -> bool:
    return cmath.isclose(first, second, rel_tol=_SAME)
