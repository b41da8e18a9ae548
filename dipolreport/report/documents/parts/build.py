"""The antenna as it will be built: the schematic of its feed, its cables, parts and currents."""

from __future__ import annotations

import math
from collections.abc import Sequence

import numpy as np

from dipolreport.analysis.evaluation import Evaluation
from dipolreport.physics.angles import signed
from dipolreport.physics.network.model import INPUT, FeedLine
from dipolreport.physics.network.results import Branch, Solution
from dipolreport.report.diagrams.feed.schematic import feed_schematic
from dipolreport.report.wording.figure_text import impedance_in_ohms
from dipolreport.report.wording.words import NOTHING, Words, attached
from dipolreport.report.wording.workshop import (
    NamedPart,
    Ruler,
    as_ranges,
    balun_ratio,
    cable_name,
    named_parts,
    node_name,
    part_value,
    swr_text,
)

from .blocks import Block, Chapter, Drawing, Figure, Table

#: More dipoles than this would not fit across the page as a matrix.
_MOST_COUPLED = 5
#: A current below this share of the largest is rounding noise, and has no phase.
_NO_CURRENT = 1e-9


def feed_blocks(chapter: Chapter, evaluation: Evaluation) -> list[Block]:
    """The schematic with the tables of its cables and parts; nothing without a network."""
    words = chapter.words
    blocks = [
        schematic_figure(chapter, evaluation),
        cables_table(words, evaluation),
        parts_table(words, evaluation),
    ]
    return [block for block in blocks if block] if evaluation.network else []


def schematic_figure(chapter: Chapter, evaluation: Evaluation) -> Figure | None:
    solution = evaluation.solution
    if solution is None or solution.network is None:
        return None
    words = chapter.words
    ruler = Ruler.of(words, evaluation.design)
    canvas = feed_schematic(solution, words, ruler, chapter.style.accent)
    network = solution.network
    caption = [words("build.schematic", frequency=words.si(solution.structure.frequency, "Hz", 6))]
    if network.match:
        caption.append(words("build.matched" if network.match.parts else "build.needs_no_match"))
    if any(line.reversed for line in solution.lines):
        caption.append(words("build.crossed"))
    alt = words("build.schematic_alt", impedance=impedance_in_ohms(words, network.impedance))
    return chapter.figure([Drawing.of(canvas, alt)], " ".join(caption))


def cables_table(words: Words, evaluation: Evaluation) -> Table | None:
    solution = evaluation.solution
    if solution is None or solution.network is None:
        return None
    # A line without a length only says where the transmitter is connected.
    pieces = [each for each in solution.network.branches if _is_a_piece(each.line)]
    if not pieces:
        return None
    ruler = Ruler.of(words, evaluation.design)
    scale = _scale(evaluation, solution)
    lines = [each.line for each in pieces]
    kinds = _equal_pieces(pieces, ruler)
    is_star = all(line.start == INPUT and isinstance(line.end, int) for line in lines)
    rows = []
    for branches in kinds:
        line = branches[0].line
        ends = as_ranges(words, [node_name(words, each.line.end) for each in branches])
        starts = dict.fromkeys(node_name(words, each.line.start) for each in branches)
        row = {"to": ends} if is_star else {"from": as_ranges(words, [*starts]), "to_node": ends}
        if len(kinds) < len(lines):
            row["pieces"] = str(len(branches))
        row["cut"] = ruler.length(line.length)
        row["electrical"] = words.angle(line.degrees)
        if any(each.cable.type for each in lines):
            row["cable"] = cable_name(words, line.cable)
        else:
            row["cable_impedance"] = words.si(line.cable.impedance, "Ω")
            row["velocity_factor"] = words.short(line.cable.velocity_factor)
        if any(each.reversed for each in lines):
            row["polarity"] = words("build.reversed" if line.reversed else "build.straight")
        row["balun"] = balun_ratio(words, line.balun) if line.balun else ""
        row["cable_swr"] = swr_text(words, max(each.swr for each in branches))
        if scale:
            row["highest_voltage"] = words.si(scale * max(each.voltage for each in branches), "V")
            row["highest_current"] = _amperes(words, scale * max(each.current for each in branches))
        rows.append(row)
    notes = [*_cable_values(words, solution), words("build.cables_note")]
    if solution.structure.fed.sum() > 1 and not solution.structure.monopoles:
        is_chain = any(isinstance(line.start, int) for line in lines)
        notes.append(words("build.polarity_in_a_chain" if is_chain else "build.polarity"))
    if scale and not named_parts(solution):
        notes.append(_ratings_note(words, evaluation))
    return table_of(words, rows, " ".join(notes), "cables")


def _is_a_piece(line: FeedLine) -> bool:
    return bool(line.length or line.balun or line.reversed)


def _equal_pieces(branches: Sequence[Branch], ruler: Ruler) -> list[list[Branch]]:
    """Together those that a workshop would make alike."""
    kinds: dict[tuple[object, ...], list[Branch]] = {}
    for branch in branches:
        line = branch.line
        kind = ruler.length(line.length), line.cable, line.reversed, line.balun
        kinds.setdefault(kind, []).append(branch)
    return list(kinds.values())


def _cable_values(words: Words, solution: Solution) -> list[str]:
    """What the figures assume of each cable, where the table's columns do not say all of it."""
    cables = dict.fromkeys(line.cable for line in solution.lines if line.length)
    if not any(cable.type or cable.loss for cable in cables):
        return []
    sentences = []
    for cable in cables:
        name = cable_name(words, cable)
        if cable.type and cable.type.product:
            name += f" ({cable.type.product})"
        sentences.append(
            words(
                "build.named_cable" if cable.type else "build.plain_cable",
                name=name,
                impedance=words.si(cable.impedance, "Ω"),
                velocity_factor=words.short(cable.velocity_factor),
                loss=words.short(100 * cable.loss, 3),
                frequency=words.si(solution.structure.frequency, "Hz", 6),
            )
        )
    return sentences


def parts_table(words: Words, evaluation: Evaluation) -> Table | None:
    solution = evaluation.solution
    if solution is None or not (parts := named_parts(solution)):
        return None
    scale = _scale(evaluation, solution)
    rows = []
    for part in parts:
        reactance = part.impedance.imag
        row = {
            "part": part.name,
            "place": _place(words, part, solution),
            "value": part_value(words, part.impedance, solution.structure.frequency),
            "reactance": attached(words.short(reactance, 3), "Ω") if reactance else NOTHING,
        }
        if scale:
            row["voltage"] = words.si(part.voltage * scale, "V")
            row["current"] = _amperes(words, part.current * scale)
        rows.append(row)
    return table_of(
        words, rows, f"{_ratings_note(words, evaluation)} {words('build.parts_note')}", "parts"
    )


def _amperes(words: Words, current: float) -> str:
    return attached(words.short(current, 3), "A")


def _place(words: Words, part: NamedPart, solution: Solution) -> str:
    if part.line is not None:
        end = node_name(words, solution.lines[part.line].end)
        return words(f"build.line_{part.connection or 'end'}", end=end)
    if part.wire is not None:
        return words("build.line_load", number=part.wire)
    return words(f"build.match_{part.connection}")


def _scale(evaluation: Evaluation, solution: Solution) -> float | None:
    """From the solution's volts and amperes to those at the spec's power, if it gives one."""
    power = evaluation.design.power
    return solution.scale(power) if power else None


def _ratings_note(words: Words, evaluation: Evaluation) -> str:
    power = evaluation.design.power
    return words("build.rms", power=words.si(power, "W")) if power else words("build.no_power")


def currents_table(words: Words, evaluation: Evaluation) -> Table | None:
    """What the spec says beside what flows; None without real wires."""
    solution = evaluation.solution
    if solution is None:
        return None
    are_voltages = solution.plan.drive == "voltages"
    is_intended = solution.has_intent
    faintest = _NO_CURRENT * np.abs(solution.currents).max()
    rows = []
    for wire, is_fed in enumerate(solution.structure.fed):
        intended = complex(solution.intended[wire])
        real = complex(solution.currents[wire]) if abs(solution.currents[wire]) > faintest else 0j
        given = "voltage" if are_voltages else "intended"
        row = {"number": str(wire + 1)}
        if is_intended:
            row[f"{given}_amplitude"] = words.short(abs(intended), 3) if is_fed else NOTHING
            row[f"{given}_phase"] = _phase_text(words, intended)
        row["real_amplitude"] = words.short(abs(real), 3)
        row["real_phase"] = _phase_text(words, real)
        if solution.lines and is_intended:
            ratio = real / intended if intended else 0j
            row["level_error"] = words.level(20 * math.log10(abs(ratio))) if ratio else NOTHING
            row["phase_error"] = _phase_text(words, ratio)
        rows.append(row)
    return table_of(words, rows, words("build.currents_note"), "currents")


def _phase_text(words: Words, value: complex) -> str:
    """In whole degrees, above −180° and up to 180°."""
    if not value:
        return NOTHING
    degrees = round(float(np.angle(value, deg=True)))
    return words.angle(signed(degrees), 0)


def coupling_table(words: Words, evaluation: Evaluation) -> Table | None:
    """The self and mutual impedances of the first dipoles; None without real wires."""
    solution = evaluation.solution
    if solution is None:
        return None
    matrix = solution.impedance_matrix[:_MOST_COUPLED, :_MOST_COUPLED]
    names = [words("build.dipole", number=wire + 1) for wire in range(len(matrix))]
    rows = [
        [name, *(impedance_in_ohms(words, impedance) for impedance in row.tolist())]
        for name, row in zip(names, matrix, strict=True)
    ]
    notes = [words("build.coupling_note")]
    if len(matrix) < solution.structure.count:
        notes.append(words("build.first_of", shown=len(matrix), count=solution.structure.count))
    return Table.of("numbers compact", ["Z", *names], rows, " ".join(notes))


def table_of(words: Words, rows: list[dict[str, str]], note: str, style: str) -> Table:
    """From rows whose keys name the heads of their columns in the wording."""
    return Table.keyed(
        f"numbers build build-{style}", rows, note, lambda key: words(f"build_column.{key}")
    )
