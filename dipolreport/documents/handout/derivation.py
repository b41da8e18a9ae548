"""The worked derivation, from the path difference to the half-power width."""

from __future__ import annotations

import math
from collections.abc import Iterator

import numpy as np
from markupsafe import Markup

from ...analysis.cut import Cut
from ...analysis.evaluation import Evaluation
from ...antenna.directions import wrapped
from ...equations.algebra import times
from ...equations.conditions import Condition, conditions
from ...equations.direction import Direction
from ...equations.expression import Number
from ...equations.form import Form
from ...equations.latex import EquationLine, decimal, definitions, latex, line, values
from ...equations.pattern import PatternFactor, factors
from ...wording.captions import cut_angle
from ...wording.figures import direction_list
from ..parts.blocks import Block, Chapter, Table, Text
from ..parts.equation_table import characteristic_lines, condition_lines, legend, total_line
from ..parts.maths import formula, lines_html
from .inapplicable import InapplicableError

_MOST_ORDERS = 9


class Derivation:
    def __init__(self, chapter: Chapter, evaluation: Evaluation, cut: Cut) -> None:
        self._chapter, self._words = chapter, chapter.words
        self._evaluation, self._cut = evaluation, cut
        self._view = Direction.in_cut(cut.plane, cut.at)
        self._factors = factors(evaluation.field)
        if self._factors[0].role == "sum":
            raise InapplicableError("no_factors")

    def blocks(self) -> list[Block]:
        first, *others = self._factors
        groups = [factor for factor in others if factor.role.endswith("group")]
        found: list[Block] = []
        for factor in groups:
            found += self._line(factor) if factor.phased else self._factor(factor, "members")
        for factor in (first, *others[len(groups) :]):
            model = self._evaluation.antenna.dipole.model
            found += self._factor(factor, model if factor.role == "dipole" else factor.role)
        found += self._step("characteristic", [total_line(self._factors)])
        found.append(
            self._chapter.text("derive.in_cut", "lead", angle=cut_angle(self._words, self._cut))
        )
        found.append(self._display(characteristic_lines(self._evaluation, self._cut)))
        if self._cut.shape != "directional":
            return [*found, self._chapter.text(f"derive.{self._cut.shape}")]
        return [*found, *self._directions(), *self._half_power()]

    def _display(self, lines: list[EquationLine]) -> Block:
        return self._chapter.display(lines_html(self._words, lines))

    def _lead(self, title: str, sentence: str, style: str = "lead") -> Text:
        return Text(Markup("<p><b>%s.</b> %s</p>") % (title, sentence), style)

    def _step(
        self, key: str, lines: list[EquationLine], sentence: str = "", index: str = ""
    ) -> list[Block]:
        title = self._words(f"step.{key}") + (
            self._words("step.level", index=index) if index else ""
        )
        return [
            self._lead(title, sentence or self._chapter.say(f"derive.{key}")),
            self._display(lines),
        ]

    def _equal(self, factor: PatternFactor) -> list[EquationLine]:
        """The factor in symbols and in numbers, then its abbreviations likewise."""
        short = {each[0].partition(" = ")[0]: each for each in definitions(factor.symbols)}
        for each in definitions(factor.numbers):
            name, _, first = each[0].partition(" = ")
            known = short.setdefault(name, each)
            short[name] = each if known == each else [*known, f"= {first}", *each[1:]]
        return [
            line(factor.letter, factor.symbols, factor.numbers),
            *short.values(),
            values(factor.symbols),
        ]

    def _factor(self, factor: PatternFactor, wording: str) -> list[Block]:
        sentence = self._chapter.say(f"derive.{wording}")
        if wording in ("members", "element") or (
            wording == "ground" and self._evaluation.antenna.soil
        ):
            sentence += " " + legend(self._chapter, self._evaluation, [factor], brief=True)
        key = "sum" if wording == "members" else factor.role
        return self._step(key, self._equal(factor), sentence, factor.index)

    def _line(self, factor: PatternFactor) -> list[Block]:
        phased, words, say = factor.phased, self._words, self._chapter.say
        assert phased
        symbols, numbers = (
            Form(Direction.anywhere(), kind, factor.index) for kind in (True, False)
        )
        path, phase = symbols.letter(r"\Delta s"), symbols.letter(r"\delta")
        extra = times(
            symbols.quantity("d", phased.line.spacing),
            Direction.anywhere().radial(phased.line.along),
        )
        feed = f"{latex(phased.feed_phase(symbols))} + " if phased.step else ""
        general = rf"{phase} = {feed}\dfrac{{2\pi\,{path}}}{{\lambda}}"
        who = (
            "outer" if factor.role == "super_group" else "pair" if phased.line.count == 2 else "row"
        )
        lead = "own_phases" if np.iscomplexobj(phased.weights) else "in_phase"
        lead = lead if not phased.step else "leads" if phased.step > 0 else "lags"
        sentence = (
            say("derive.phase")
            + " "
            + say(f"derive.{lead}", angle=words.round_angle(abs(phased.step)))
        )
        spacing = words.wavelengths(phased.line.spacing)
        return [
            *self._step(
                "path", [line(path, extra)], say(f"derive.path_{who}", d=spacing), factor.index
            ),
            *self._step("phase", [line(general, phased.phase(numbers))], sentence, factor.index),
            *self._step(
                "sum", self._equal(factor), say(f"derive.sum_{phased.shape}"), factor.index
            ),
        ]

    def _conditions(self) -> Iterator[tuple[PatternFactor, Condition]]:
        for factor in self._factors:
            phased = factor.phased or factor.mirrored
            if phased and not isinstance(self._view.radial(phased.line.along), Number):
                yield from ((factor, each) for each in conditions(phased, factor.index))

    def _angles(self, condition: Condition, value: float) -> list[float]:
        circle = self._cut.circle
        t = circle.meets(np.array(condition.phased.line.along), np.array([value]))
        t = t[self._evaluation.field.is_open(circle.at(t))]
        return np.unique(np.round(wrapped(np.degrees(t)), 6)).tolist()

    def _solved(self, condition: Condition) -> list[Block]:
        """The condition, and a table of its orders."""
        words, cut = self._words, self._cut
        (general, *where), numbers = condition_lines(condition, self._view)
        if len(numbers) == 1 == len(condition.offsets):
            general, numbers = (
                [*general, "= " + numbers[0][0].partition(" = ")[2], *numbers[0][1:]],
                [],
            )
        found: list[Block] = [self._display([general, *where, *numbers])]
        orders = [(n, v, a) for n, v in condition.orders() if (a := self._angles(condition, v))]
        if not orders:
            return [*found, self._chapter.text("derive.no_order")]
        shown = sorted(sorted(orders, key=lambda order: abs(order[0]))[:_MOST_ORDERS])
        rows = [
            [words.fixed(n, 0), words.short(round(value, 4)), direction_list(words, cut, angles)]
            for n, value, angles in shown
        ]
        left = formula(words.maths(latex(self._view.radial(condition.phased.line.along))))
        notes = [words("derive.more_orders", count=len(orders))] * (len(orders) > len(shown))
        notes += [words("derive.no_multiple", count=condition.parts)] * (condition.parts > 1)
        note = " ".join(notes)
        return [
            *found,
            Table.of("numbers compact orders", ["n", left, words("column.directions")], rows, note),
        ]

    def _directions(self) -> list[Block]:
        words, cut, found = self._words, self._cut, []
        for factor, condition in self._conditions():
            if condition.kind != "half_power":
                title = words(f"step.{condition.kind}")
                title += words("step.level", index=factor.index) if factor.index else ""
                sentence = self._chapter.say(f"derive.{condition.kind}")
                if pair := factor.mirrored:
                    spacing, step = (
                        words.wavelengths(pair.line.spacing),
                        words.round_angle(pair.step),
                    )
                    title += f" ({words(f'factor.{factor.role}')})"
                    sentence = (
                        self._chapter.say("derive.image_pair", d=spacing, step=step)
                        + " "
                        + sentence
                    )
                lead = self._lead(title, sentence)
                found += [lead, *self._solved(condition)]
        sentence = self._chapter.say(
            "derive.result" if cut.nulls else "derive.result_without_nulls",
            lobes=direction_list(words, cut, [lobe.angle for lobe in cut.main_lobes]),
            nulls=direction_list(words, cut, cut.nulls),
        )
        return [*found, self._lead(words("step.result"), sentence, "prose")]

    def _half_power(self) -> list[Block]:
        words, cut, say = self._words, self._cut, self._chapter.say
        lobe, title = self._evaluation.main_lobe(cut), self._words("step.half_power")
        if lobe is None or lobe.half_power_points is None:
            return [self._lead(title, say("derive.no_half_power"), "prose")]
        level = rf"E = E_\mathrm{{max}}/\sqrt{{2}} = {decimal(cut.peak / math.sqrt(2))}\,A"
        found = self._step("half_power", [[level]])
        varying = [
            f
            for f in factors(self._evaluation.field, self._view)
            if not isinstance(f.numbers, Number)
        ]
        kinds = {each.kind: each for _, each in self._conditions()}
        is_pair = (
            len(varying) == 1 and "half_power" in kinds and not self._evaluation.antenna.planes
        )
        # Only if the cut reaches the pair's full strength is that the level of its cosine.
        if is_pair and any(self._angles(kinds["maxima"], v) for _, v in kinds["maxima"].orders()):
            found.append(self._chapter.text("derive.half_power_pair", "lead"))
            found += self._solved(kinds["half_power"])[:1]
        low, high = (words.direction(cut.plane, point % 360, 2) for point in lobe.half_power_points)
        facts = {"lobe": words.direction(cut.plane, lobe.angle, 2), "low": low, "high": high}
        width = words.angle(lobe.half_power_width, 2)
        return [*found, self._chapter.text("derive.width", width=width, **facts)]
