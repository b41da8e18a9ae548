"""The equation table: each factor in symbols and numbers, then each characteristic."""

from __future__ import annotations

from collections.abc import Iterable, Sequence

import numpy as np
from markupsafe import Markup

from dipolreport.analysis.cut import Cut
from dipolreport.analysis.equations.algebra import ONE, magnitude, number, times
from dipolreport.analysis.equations.conditions import Condition, conditions
from dipolreport.analysis.equations.direction import Direction
from dipolreport.analysis.equations.expression import Expression, Named, Symbol, parts
from dipolreport.analysis.equations.form import Form
from dipolreport.analysis.equations.latex import (
    Equation,
    decimal,
    definitions,
    has_round_numbers,
    latex,
    listed_currents,
    values,
    with_definitions,
)
from dipolreport.analysis.equations.pattern import PatternFactor, factors, in_numbers
from dipolreport.analysis.equations.weights import taper_of, window
from dipolreport.analysis.evaluation import Evaluation
from dipolreport.physics.antenna.antenna import Antenna
from dipolreport.physics.antenna.radiator import orients
from dipolreport.report.wording.captions import cut_name
from dipolreport.report.wording.factors import factor_name
from dipolreport.report.wording.words import Words

from .blocks import Cell, Chapter, Table
from .drawings import polar_sketch
from .equation_lines import lines_html, width_of
from .maths import worded

_MOST_CONDITIONS_IN_NUMBERS = 2
_MOST_COSINES_LISTED = 16
_MOST_ORDERS_LISTED = 6
#: In em. Nothing breaks over a brace, so a wider factor stands there as its letter.
_WIDEST_BRACE = 19
_SUBSCRIPTS = str.maketrans("0123456789", "₀₁₂₃₄₅₆₇₈₉")


def total_line(found: list[PatternFactor]) -> Equation:
    letters = r" \cdot ".join(factor.letter for factor in found)
    return Equation.of("E", rf"A\,\left|{letters}\right|")


def characteristic_html(words: Words, evaluation: Evaluation, cut: Cut) -> Markup:
    """The equation of the field in a horizontal or vertical cut."""
    lines = lines_html(words, characteristic_lines(words, evaluation, cut))
    if evaluation.antenna.is_straight:
        return lines
    return lines + Markup("<small>%s</small>") % words("shape.only_the_group")


def characteristic_lines(
    words: Words, evaluation: Evaluation, cut: Cut, only_round: bool = False
) -> list[Equation]:
    """The ideal's field in a horizontal or vertical cut, with its factors named under braces.

    With `only_round`, a factor whose numbers are not round stands as its letter. If that leaves
    nothing to read, there is no line.
    """
    direction = Direction.in_cut(cut.plane, cut.at, words.notation)
    angle = direction.subscript("horizontal" if cut.plane == "horizontal" else "vertical")
    left = f"E({angle})/A"
    ideal = evaluation.ideal
    cut = ideal_cut(evaluation, cut)
    if cut.shape != "directional":
        is_needless = only_round and not has_round_numbers(number(cut.peak))
        return [] if is_needless else [Equation.of(left, number(cut.peak))]
    found = [each for each in factors(ideal.field, direction) if in_numbers(each) != ONE]
    by_letter = [each for each in found if only_round and not has_round_numbers(each.numbers)]
    if found and len(by_letter) == len(found):
        return []
    if len(found) == 1:
        return with_definitions(left, in_numbers(found[0]))
    shown = [
        magnitude(Symbol(factor.letter, 1))
        if factor in by_letter
        else _under_a_brace(words, factor)
        for factor in found
    ]
    braces = [
        rf"\underbrace{{{latex(each)}}}_{{\text{{{factor_name(words, ideal.antenna, factor)}}}}}"
        for each, factor in zip(shown, found, strict=True)
    ]
    side = (braces[0], *(rf"\cdot {brace}" for brace in braces[1:]))
    return [Equation(left, (side,)), *definitions(times(*shown))]


def ideal_cut(evaluation: Evaluation, cut: Cut) -> Cut:
    """The same cut of the pattern that the equations give, which knows no solved currents."""
    return cut if evaluation.ideal is evaluation else evaluation.ideal.cut(cut.plane, cut.at)


def _under_a_brace(words: Words, factor: PatternFactor) -> Expression:
    is_wide = width_of(words, latex(in_numbers(factor))) > _WIDEST_BRACE
    return in_numbers(factor, by_letter=is_wide)


def solved_in_numbers(condition: Condition, left: str) -> list[Equation]:
    """The cosine as an expression in n; or its values, where that would take many expressions."""
    numbers = condition.numbers()
    if len(numbers) <= _MOST_CONDITIONS_IN_NUMBERS:
        return [Equation.of(left, each) for each in numbers]
    cosines = sorted(cosine for _, cosine in condition.orders())
    if not cosines:
        return []
    # The braces keep a minus at the start of a line from being set as a subtraction.
    listed = [f"{{{decimal(round(each, 4) + 0.0)}}}" for each in cosines[:_MOST_COSINES_LISTED]]
    if len(cosines) > _MOST_COSINES_LISTED:
        listed.append(r"\ldots")
    return [Equation.listing(left, listed)]


def meanings(expressions: Iterable[Expression]) -> list[str]:
    """The legend's entries for the letters of some expressions, in their order of appearance."""
    nodes = (part for expression in expressions for part in parts(expression))
    letters = (node for node in nodes if isinstance(node, Symbol | Named))
    return list(dict.fromkeys(letter.meaning for letter in letters if letter.meaning))


def legend(words: Words, entries: list[str]) -> Markup:
    """One sentence that says what some letters stand for."""
    if not entries:
        return Markup()
    return Markup("; ").join(worded(words, f"symbol.{entry}") for entry in entries) + "."


def equation_table(
    chapter: Chapter, evaluation: Evaluation, cuts: list[Cut], sketched: Sequence[Cut] = ()
) -> Table:
    """The `sketched` cuts get a small diagram beside their equation.

    Numbers that are not round stay symbols, whose values are given once. Only a handout puts in
    those that its author typed, since students check their own against them.
    """
    is_typed = evaluation.design.found is None and evaluation.solution is None
    only_round = not (chapter.is_in_a_handout and is_typed)
    words = chapter.words
    ideal = evaluation.ideal
    found = _closed_factors(words, evaluation)
    head = ["", words("equation.symbols"), words("equation.numbers")]
    rows = []
    for factor in found:
        rows.append(_factor_row(words, ideal.antenna, factor, only_round))
        rows += _taper_rows(words, factor)
    if evaluation.antenna.is_straight:
        rows.append(_row(words, words("equation.total"), [total_line(found)]))
        head[0] = "" if ideal is evaluation else words("equation.ideal")
    else:
        is_solved = Markup("<small>%s</small>") % words("shape.solved")
        rows.insert(0, [Cell(words("shape.element"), is_head=True), Cell(is_solved, 2)])
        cuts = []
    # Along a cross cut both angles change, so its equation is that of the whole field.
    for cut in (cut for cut in cuts if cut.plane != "cross"):
        lines = characteristic_lines(words, evaluation, cut, only_round)
        if not lines and cut not in sketched:
            continue
        row = _row(words, cut_name(words, cut), lines or [total_line(found)])
        if cut in sketched:
            sketch = polar_sketch(chapter, ideal, ideal_cut(evaluation, cut))
            row[1].columns = 1
            row.append(Cell("", style="sketch", figure=sketch))
        rows.append(row)
    for factor in found:
        rows += _condition_rows(words, factor, only_round)
    groups = [[row] for row in rows]
    if not found:
        return Table("equations", [], groups)
    return Table("equations", head, groups, _note(words, evaluation, found))


def _closed_factors(words: Words, evaluation: Evaluation) -> list[PatternFactor]:
    """A shape's own factor has no closed form, and only shapes that are alike have a group's."""
    antenna = evaluation.antenna
    direction = Direction.anywhere(words.notation)
    if antenna.is_straight:
        return factors(evaluation.ideal.field, direction)
    are_alike = len(set(antenna.shapes)) == 1 and not np.ptp(antenna.dipoles.lengths)
    if not antenna.groups or not are_alike or any(map(orients, antenna.groups)):
        return []
    return [each for each in factors(evaluation.ideal.field, direction) if each.role != "dipole"]


def _row(words: Words, name: str, *columns: list[Equation]) -> list[Cell]:
    """A head, and either two columns or one across both."""
    span = 2 if len(columns) == 1 else 1
    cells = [
        Cell(lines_html(words, column), span, lines=sum(bool(each.sides) for each in column))
        for column in columns
    ]
    return [Cell(name, is_head=True), *cells]


def _factor_row(
    words: Words, antenna: Antenna, factor: PatternFactor, only_round: bool
) -> list[Cell]:
    name = factor_name(words, antenna, factor)
    symbols = with_definitions(factor.letter, factor.symbols)
    if only_round and not has_round_numbers(factor.numbers):
        return _row(
            words, name, symbols, [values(factor.symbols), *listed_currents(factor.symbols)]
        )
    numbers = with_definitions(factor.letter, factor.numbers)
    if symbols == numbers:
        return _row(words, name, symbols)
    own = [numbers[0], *(each for each in numbers[1:] if each not in symbols)]
    return _row(words, name, symbols, [*own, values(factor.symbols)])


def _taper_rows(words: Words, factor: PatternFactor) -> list[list[Cell]]:
    """A window's formula, where the factor is written with the amplitudes that it gives."""
    taper = taper_of(factor.phased) if factor.phased else None
    formula = window(taper) if taper and taper.kind != "binomial" else None
    if formula is None or factor.phased is None:
        return []
    row = _row(words, words("equation.window"), [formula])
    remark = worded(words, "equation.scaled", count=words.count(factor.phased.line.count))
    row[-1].content += Markup("<small>%s</small>") % remark
    return [row]


def _condition_rows(words: Words, factor: PatternFactor, only_round: bool) -> list[list[Cell]]:
    if factor.phased is None:
        return []
    left = latex(factor.direction.radial(factor.phased.line.along))
    letter = words.notation.letter.array_factor + factor.index.translate(_SUBSCRIPTS)
    rows = []
    for condition in conditions(factor.phased, Form(factor.direction, True, factor.index)):
        if condition.kind != "half_power":
            symbols = [Equation.of(left, condition.symbols()), *condition.where]
            name = words(f"equation.{condition.kind}", factor=letter)
            is_shown = not only_round or all(map(has_round_numbers, condition.numbers()))
            row = _row(words, name, symbols, solved_in_numbers(condition, left) if is_shown else [])
            if len(condition.offsets) <= _MOST_CONDITIONS_IN_NUMBERS or not row[-1].lines:
                row[-1].content += Markup("<small>%s</small>") % _orders(words, condition)
            rows.append(row)
    return rows


def _orders(words: Words, condition: Condition) -> str:
    orders = [words.fixed(n, 0) for n in sorted({n for n, _ in condition.orders()})]
    if not orders:
        return words("equation.no_order")
    if len(orders) <= _MOST_ORDERS_LISTED:
        return f"n = {words.listed(orders)}"
    text = f"n = {orders[0]} … {orders[-1]}"
    if condition.skips_maxima:
        text += words("equation.no_multiple", count=condition.parts)
    return text


def _note(words: Words, evaluation: Evaluation, found: list[PatternFactor]) -> Markup:
    """Says whose equations these are, and what the letters mean that no row defines."""
    letters = meanings(factor.symbols for factor in found)
    if not evaluation.antenna.is_straight:
        return Markup("<b>%s</b> %s") % (words("shape.legend"), legend(words, letters))
    antenna = evaluation.ideal.antenna
    is_summed = found[-1].role == "sum"
    unit = "monopole_unit" if antenna.dipole.is_monopole else "unit"
    sentences = []
    if evaluation.ideal is not evaluation:
        sentences.append(Markup("<b>%s</b>") % words("legend.ideal"))
        wires = evaluation.antenna.dipoles
        if np.ptp(wires.lengths[wires.fed]):
            sentences.append(worded(words, "legend.one_length"))
        if not wires.fed.all():
            sentences.append(worded(words, "legend.parasitic"))
    sentences.append(legend(words, [unit, *letters]))
    has_images = antenna.reflector or (antenna.ground and not antenna.dipole.is_monopole)
    remarks = {
        "levels": any(factor.index for factor in found),
        "reference": any(factor.role in ("group", "element") for factor in found),
        "images": is_summed and has_images,
        "soil_images": is_summed and antenna.soil and not antenna.dipole.is_monopole,
        "open": antenna.planes,
    }
    sentences += [worded(words, f"legend.{key}") for key, applies in remarks.items() if applies]
    return Markup(" ").join(sentences)
