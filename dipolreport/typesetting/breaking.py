"""Cuts a long formula into slices, between which a line may break.

The cuts are found in the typeset shapes and not in the LaTeX, so macros and tall brackets need no
thought. A cut lies just before a sign such as = or + that stands on the baseline with nothing above
or below it: a fraction's bar, a root, a brace or another row all forbid one. Of these places a
relation is the best, then an operator, and one within brackets only if nothing else helps.
"""

from __future__ import annotations

from dataclasses import dataclass, replace
from functools import cache
from itertools import pairwise

from .engine import typeset
from .formula import EM, Box, Formula, Glyph

#: In em: what a phone's screen has room for beside an indent and the equation's number.
WIDEST_SLICE = 14
_SIGNS_BY_RANK = (
    r"= \approx \leq \geq < > \equiv \Rightarrow \Leftrightarrow",
    r"+ - \pm \mp",
    r"\cdot \times",
)
#: The white space before a sign that goes with it to the next line.
_LEAD = 40
#: No slice is cut narrower than this, so that "x =" stays together.
_NARROWEST_SLICE = 2.5 * EM
_CONTINUED = "…"


@dataclass(frozen=True)
class _Cut:
    x: float
    rank: int


def slices(formula: Formula) -> list[Formula]:
    """The formula itself if it is short. The first slice carries the text and speech of all."""
    if formula.width <= WIDEST_SLICE:
        return [formula]
    box = formula.box
    edges = [box.left, *_chosen(_cuts(formula), box.left, box.right), box.right]
    if len(edges) == 2:
        return [formula]
    first, *others = (_slice(formula, *edges[n : n + 2]) for n in range(len(edges) - 1))
    return [first, *(replace(other, text="", speech=_CONTINUED) for other in others)]


@cache
def _ranks() -> dict[str, int]:
    """The outline of each sign before which a line may break; the lower its rank the better."""
    return {
        shape.outline: rank
        for rank, signs in enumerate(_SIGNS_BY_RANK)
        for shape in typeset(signs).shapes
    }


@cache
def _brackets() -> dict[str, int]:
    """The outlines of opening (1) and closing (−1) brackets, in all the sizes that they come in."""
    found = {}
    for opening, closing in ("()", "[]", (r"\{", r"\}")):
        for tenths in range(2, 22):
            pair = typeset(rf"\left{opening}\rule{{0em}}{{{tenths / 10}em}}\right{closing}")
            found[pair.shapes[0].outline] = 1
            found[pair.shapes[-1].outline] = -1
    return found


def _cuts(formula: Formula) -> list[_Cut]:
    shapes = sorted(formula.shapes, key=lambda shape: shape.box.left)
    found = []
    depth = 0
    ink_ends = formula.box.left
    follows_a_sign = True
    for shape, following in pairwise(shapes):
        is_sign = shape.outline in _ranks() and shape.y == 0 and shape.scale == 1
        x = round(shape.box.left - _LEAD)
        # A sign with no room before it is the sign of a number, as in (−1).
        has_room = ink_ends < x - 4 * _LEAD and following.box.left > shape.box.right + 4 * _LEAD
        if is_sign and has_room and not follows_a_sign:
            found.append(_Cut(x, _ranks()[shape.outline] + len(_SIGNS_BY_RANK) * max(depth, 0)))
        depth += _brackets().get(shape.outline, 0)
        ink_ends = max(ink_ends, shape.box.right)
        follows_a_sign = is_sign
    return found


def _chosen(cuts: list[_Cut], left: float, right: float) -> list[float]:
    """Cuts at the best rank that there is, then each part that is still too wide in turn."""
    inside = [cut for cut in cuts if left + _NARROWEST_SLICE < cut.x < right]
    if right - left <= WIDEST_SLICE * EM or not inside:
        return []
    best = min(cut.rank for cut in inside)
    places = [cut.x for cut in inside if cut.rank == best]
    worse = [cut for cut in inside if cut.rank > best]
    found: list[float] = []
    start = left
    for place, end in zip(places, [*places[1:], right], strict=True):
        if end - start > WIDEST_SLICE * EM:
            found += [*_chosen(worse, start, place), place]
            start = place
    return found + _chosen(worse, start, right)


def _slice(formula: Formula, left: float, right: float) -> Formula:
    shapes = tuple(shape for shape in formula.shapes if left <= shape.box.left < right)
    bottom = max(formula.box.bottom, min([0, *map(_bottom, shapes)]))
    top = min(formula.box.top, max([0, *map(_top, shapes)]))
    return replace(formula, shapes=shapes, box=Box(left, bottom, right, top))


def _bottom(shape: Glyph) -> int:
    return round(shape.box.bottom) - _LEAD


def _top(shape: Glyph) -> int:
    return round(shape.box.top) + _LEAD
