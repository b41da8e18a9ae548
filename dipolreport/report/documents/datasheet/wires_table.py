"""The cutting list of the wires."""

from __future__ import annotations

from itertools import groupby
from typing import NamedTuple

import numpy as np

from dipolreport.physics.solver.metals import METALS
from dipolreport.physics.solver.model import Structure
from dipolreport.report.wording.words import NOTHING, Words
from dipolreport.report.wording.workshop import Ruler, as_ranges, part_value

from ..parts import build
from ..parts.blocks import Table

#: Wires whose lengths agree to so many decimals of a wavelength are cut alike.
_SAME_DECIMALS = 9
_MOST_WITH_PLACES = 12
#: Of so many equal pieces in a row, the count is given.
_MANY_PIECES = 3


class _Cut(NamedTuple):
    """One kind of wire in the cutting list. Lengths are in wavelengths."""

    length: float
    diameter: float
    role: str
    #: From the wire's start: the length of each straight piece, and what lies between them.
    pieces: tuple[float | str, ...]


def wires_table(words: Words, structure: Structure, ruler: Ruler) -> Table:
    """A few wires get a row each, with their places. Of many, those that are alike share one."""
    skeleton = structure.skeleton
    cuts = [_cut(words, structure, path) for path in range(len(skeleton.paths))]
    are_rods = bool(skeleton.is_free.all()) and all(gap.share in (0, 0.5) for gap in skeleton.ports)
    are_rods = are_rods and not skeleton.loaded and len(cuts) == structure.count
    # The pieces of a shape take so much room that equal ones are better counted.
    has_places = len(cuts) <= _MOST_WITH_PLACES and (are_rods or len(set(cuts)) == len(cuts))
    kinds: dict[object, list[int]] = {}
    for path, cut in enumerate(cuts):
        kinds.setdefault(path if has_places else cut, []).append(path)

    rows = []
    for paths in kinds.values():
        cut = cuts[paths[0]]
        labels = [skeleton.label(path) for path in paths]
        row = {"number": as_ranges(words, labels), "role": words(f"build.{cut.role}")}
        if not has_places:
            row["pieces"] = str(len(paths))
        if structure.monopoles:
            row["height"] = ruler.length(cut.length)
        elif are_rods:
            row["tip_to_tip"] = ruler.length(cut.length)
            row["each_half"] = NOTHING if cut.role == "parasitic" else ruler.length(cut.length / 2)
        else:
            row["whole_wire"] = ruler.length(cut.length)
            row["along_wire"] = _pieces_text(words, cut, ruler)
        row["in_wavelengths"] = words.with_unit(cut.length, "λ", 3)
        row["diameter"] = ruler.diameter(cut.diameter)
        if has_places:
            row |= _place(structure, skeleton.member_of[paths[0]], ruler, are_rods)
        rows.append(row)
    return build.table_of(words, rows, _notes(words, structure, are_rods), "wires")


def _cut(words: Words, structure: Structure, path: int) -> _Cut:
    skeleton = structure.skeleton
    member = skeleton.member_of[path]
    rods = np.flatnonzero(skeleton.path_of == path)
    port = skeleton.ports[member]
    role = "joined" if structure.fed[member] else "parasitic"
    gaps = []
    if port.rod in rods and structure.fed[member]:
        role = "fed"
        gaps.append((port, words("build.at_feed")))
    elif port.rod in rods and structure.loads[member]:
        role = "loaded"
        gaps.append((port, _load_text(words, structure.loads[member], structure)))
    if path in skeleton.loaded:
        load = _load_text(words, skeleton.paths[path].load, structure)
        gaps.append((skeleton.loaded[path], load))
    if role == "joined" and skeleton.bodies[rods[0]] != skeleton.bodies[port.rod]:
        role = "parasitic"

    pieces: list[float | str] = []
    rods_at = np.bincount(skeleton.ends.ravel())
    for rod in rods:
        if rod != rods[0] and rods_at[skeleton.ends[rod, 0]] > 2:
            pieces.append(words("build.at_joint"))
        length = float(skeleton.rods.lengths[rod])
        done = 0.0
        for share, name in sorted((gap.share, name) for gap, name in gaps if gap.rod == rod):
            pieces += [round((share - done) * length, _SAME_DECIMALS), name]
            done = share
        pieces.append(round((1 - done) * length, _SAME_DECIMALS))
    return _Cut(
        round(float(skeleton.rods.lengths[rods].sum()), _SAME_DECIMALS),
        round(skeleton.paths[path].diameter, _SAME_DECIMALS),
        role,
        tuple(filter(None, pieces)),
    )


def _load_text(words: Words, load: complex, structure: Structure) -> str:
    parts = [part for part in (complex(load.real), 1j * load.imag) if part]
    return " + ".join(part_value(words, part, structure.frequency) for part in parts)


def _pieces_text(words: Words, cut: _Cut, ruler: Ruler) -> str:
    """As "5 m, feed point, 5 m"."""
    texts = [each if isinstance(each, str) else ruler.length(each) for each in cut.pieces]
    entries = []
    for text, run in groupby(texts):
        count = len(list(run))
        entries += [f"{count}\u00a0×\u00a0{text}"] if count >= _MANY_PIECES else [text] * count
    return words.listed(entries)


def _place(structure: Structure, member: int, ruler: Ruler, are_rods: bool) -> dict[str, str]:
    """The coordinates in which the members differ, and the height of a rod over the ground."""
    position = structure.centres[member]
    spreads = np.ptp(structure.centres, axis=0).round(_SAME_DECIMALS)
    place = {name: ruler.length(position[n]) for n, name in enumerate("xyz") if spreads[n]}
    if structure.ground and are_rods and not structure.monopoles:
        place.pop("z", None)
        place["above_ground"] = ruler.length(position[2] + structure.ground.distance)
    return place


def _notes(words: Words, structure: Structure, are_rods: bool) -> str:
    notes = [_metal(words, structure.conductivity)] if structure.conductivity else []
    if not are_rods:
        notes.append(words("build.pieces_note"))
    if any(path.insulation and path.insulation.thickness for path in structure.skeleton.paths):
        notes.append(words("build.insulated_note"))
    else:
        notes.append(words("build.monopoles_note" if structure.monopoles else "build.wires_note"))
    return " ".join(notes)


def _metal(words: Words, conductivity: float) -> str:
    for name, known in METALS.items():
        if known == conductivity:
            return words("build.metal", metal=words(f"metal.{name}"))
    return words("build.conductivity", conductivity=words.si(conductivity, "S/m"))
