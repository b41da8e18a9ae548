"""The equation table: each factor in symbols and numbers, then each characteristic."""

from __future__ import annotations

from collections.abc import Sequence

from markupsafe import Markup

from ...analysis.cut import Cut
from ...analysis.evaluation import Evaluation
from ...equations.algebra import number
from ...equations.conditions import Condition, conditions
from ...equations.direction import Direction
from ...equations.expression import Named, Summation, Symbol, parts
from ...equations.latex import EquationLine, definitions, latex, line, lines, values
from ...equations.pattern import PatternFactor, factors, product
from ...wording.captions import cut_name
from ...wording.words import Words
from .blocks import Cell, Chapter, Figure, Table
from .drawings import polar_drawing
from .maths import lines_html

_MOST_CONDITIONS_IN_NUMBERS = 2


def total_line(found: list[PatternFactor]) -> EquationLine:
    letters = r" \cdot ".join(factor.letter for factor in found)
    return [rf"E = A\,\left|{letters}\right|"]


def characteristic_html(words: Words, evaluation: Evaluation, cut: Cut) -> Markup:
    """The equation of the field in a horizontal or vertical cut."""
    return lines_html(words, characteristic_lines(evaluation, cut))


def characteristic_lines(evaluation: Evaluation, cut: Cut) -> list[EquationLine]:
    name = r"E(\psi)/A" if cut.plane == "horizontal" else r"E(\varphi)/A"
    if cut.shape != "directional":
        return [line(name, number(cut.peak))]
    return lines(name, product(factors(evaluation.field, Direction.in_cut(cut.plane, cut.at))))


def condition_lines(
    condition: Condition, direction: Direction
) -> tuple[list[EquationLine], list[EquationLine]]:
    """In symbols, and in numbers."""
    left = latex(direction.radial(condition.phased.line.along))
    numbers = condition.numbers()
    if len(numbers) > _MOST_CONDITIONS_IN_NUMBERS:
        found = sorted(value for _, value in condition.orders())[:16]
        listed = [f"{latex(number(round(value, 4)))};" for value in found] or [r"\emptyset;"]
        listed[-1] = listed[-1][:-1] + r"\ \ldots" * (len(condition.orders()) > 16)
        in_numbers = [[f"{left} =", *(rf"\ {entry}" for entry in listed)]]
    else:
        in_numbers = [line(left, each) for each in numbers]
    return [line(left, condition.symbols()), *condition.where], in_numbers


def orders_remark(chapter: Chapter, condition: Condition) -> str:
    orders = sorted({n for n, _ in condition.orders()})
    words = chapter.words
    if not orders:
        return words("equation.no_order")
    texts = [words.fixed(n, 0) for n in orders]
    if len(orders) <= 6:
        return f"n = {words.listed(texts)}"
    skipped = words("equation.no_multiple", count=condition.parts) if condition.parts > 1 else ""
    return f"n = {texts[0]} … {texts[-1]}{skipped}"


def legend(
    chapter: Chapter, evaluation: Evaluation, found: list[PatternFactor], brief: bool = False
) -> Markup:
    """What the letters mean that no row defines."""
    nodes = [part for factor in found for part in parts(factor.symbols)]
    letters = {node.latex for node in nodes if isinstance(node, Symbol | Named)}
    is_whole = found[0].role == "sum"
    meanings = {
        "always": not brief,
        "feed_phase": any(letter.startswith(r"\delta") for letter in letters),
        "weights": "a_n" in letters,
        "pairs": "a_m" in letters,
        "members": "I_n" in letters and any(isinstance(node, Summation) for node in nodes),
        "vectors": r"E_\psi" in letters,
        "images": is_whole and evaluation.antenna.planes,
        "soil_images": is_whole and evaluation.antenna.soil,
        "soil": "w" in letters,
        "open": evaluation.antenna.planes and not brief,
    }
    return Markup(" ").join(chapter.say(f"legend.{key}") for key in meanings if meanings[key])


def equation_table(
    chapter: Chapter, evaluation: Evaluation, cuts: list[Cut], sketched: Sequence[Cut] = ()
) -> Table:
    """The `sketched` cuts get a small diagram beside their equation."""
    words, found = chapter.words, factors(evaluation.field)

    def row(name: str, *sides: list[EquationLine], remark: str = "") -> list[Cell]:
        cells = [
            Cell(lines_html(words, side), 3 - len(sides), lines=sum(map(bool, side)))
            for side in sides
        ]
        if remark:
            cells[-1].content += Markup("<small>%s</small>") % remark
        return [Cell(name, is_head=True), *cells]

    rows = []
    for factor in found:
        name = words(f"factor.{factor.role}")
        symbols, numbers = (lines(factor.letter, side) for side in (factor.symbols, factor.numbers))
        if symbols == numbers:
            rows.append(row(name, symbols))
        else:
            same = [each for each in definitions(factor.numbers) if each in symbols]
            own = [each for each in numbers if each not in same]
            rows.append(row(name, symbols, [*own, values(factor.symbols)]))
    rows.append(row(words("equation.total"), [total_line(found)]))
    for cut in cuts:
        rows.append(row(cut_name(words, cut), characteristic_lines(evaluation, cut)))
        if cut in sketched:
            sketch = Figure([polar_drawing(chapter, evaluation, cut, small=True)])
            rows[-1][1].columns = 1
            rows[-1].append(Cell("", style="sketch", figure=sketch))
    for factor in found:
        for condition in conditions(factor.phased, factor.index) if factor.phased else ():
            if condition.kind != "half_power":
                name = words(f"equation.{condition.kind}", factor=f"G{_lowered(factor.index)}")
                remark = orders_remark(chapter, condition)
                rows.append(
                    row(name, *condition_lines(condition, Direction.anywhere()), remark=remark)
                )
    head = ["", words("equation.symbols"), words("equation.numbers")]
    return Table("equations", head, [[each] for each in rows], legend(chapter, evaluation, found))


def _lowered(index: str) -> str:
    return index.translate(str.maketrans("0123456789", "₀₁₂₃₄₅₆₇₈₉"))
