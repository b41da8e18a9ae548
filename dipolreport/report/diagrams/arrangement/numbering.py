"""Writes the dipoles' numbers beside them, and their currents where there is room."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from dipolreport.physics.antenna.directions import Array
from dipolreport.report.wording.words import Words, printed_phase

from ..drawing.canvas import Canvas
from ..drawing.elements import angle_of, towards
from ..drawing.labels import Labels, Spot, around, half_size, line_places, stack_half_size
from ..drawing.style import INK
from .layout import Panel
from .scene import Scene
from .views import View

MOST_NUMBERED = 24
_MOST_WITH_CURRENT = 8
_MOST_NUMBERED_TWICE = 6
#: Ends of wires nearer than this, in points, are at one place.
_ONE_PLACE = 1.5
#: A wire that is drawn shorter than this, in points, is seen from its end.
END_ON = 3
#: Dipoles whose places spread less than this, across against along, are a row or a column.
_SLIM = 0.1


@dataclass(frozen=True)
class _Label:
    """The numbers of the dipoles at one place, and a current under them or else `in_line`."""

    numbers: str
    current: str = ""
    in_line: bool = False

    @property
    def half(self) -> Array:
        """Half the size (2,) of its box."""
        numbers = half_size(self.numbers, bold=True)
        if not self.current:
            return numbers
        if self.in_line:
            return numbers + np.array([half_size(self.current)[0] + 2, 0])
        return np.maximum(stack_half_size([self.numbers, self.current]), numbers)

    def write(self, canvas: Canvas, centre: Array) -> None:
        if not self.current:
            canvas.text(centre, self.numbers, canvas.accent, bold=True)
        elif self.in_line:
            to_end = np.array([self.half[0] - 0.5, 0])
            canvas.text(centre - to_end, f"{self.numbers}:", canvas.accent, bold=True, align="left")
            canvas.text(centre + to_end, self.current, INK, align="right")
        else:
            upper, lower = line_places(centre, 2)
            canvas.text(upper, self.numbers, canvas.accent, bold=True)
            canvas.text(lower, self.current, INK)


def current_texts(scene: Scene, words: Words) -> list[list[str]]:
    """The ways to write each dipole's current, the fullest first; none for too many dipoles.

    Real wires get none either: what flows in them is not what the spec says.
    """
    antenna = scene.antenna
    if not 1 < antenna.count <= _MOST_WITH_CURRENT or antenna.has_real_wires:
        return []
    currents = antenna.dipoles.currents
    phases = [words.round_angle(printed_phase(current)) for current in currents.tolist()]
    sizes = [words.short(size, 3) for size in np.abs(currents).tolist()]
    ways = [[f"{size}\u2009∠\u2009{phase}" for size, phase in zip(sizes, phases, strict=True)]]
    if len(set(sizes)) == 1:
        ways.append(phases)
    elif len(set(phases)) == 1:
        ways.append([f"I = {size}" for size in sizes])
    return ways


def clearance(scene: Scene, view: View, currents: list[list[str]]) -> Array:
    """The room (2,) that the labels need beside the dipoles, and above them, in points."""
    if not 1 < scene.antenna.count <= MOST_NUMBERED:
        return np.array([3.0, 3.0])
    if not currents:
        return np.array([12.0, 10.0])
    width, height = np.ptp(scene.centres @ view.matrix, axis=0)
    is_column = width < _SLIM * height
    widest = max(2 * _Label("8", text, is_column).half[0] for text in currents[0])
    if is_column:
        return np.array([widest + 6, 4])
    # In a row, labels stand above the dipoles, and only half of the outer ones juts out.
    return np.array([widest / 2 if height < _SLIM * width else widest + 6, 19])


def is_worth_numbering(scene: Scene, view: View) -> bool:
    """Whether a second view tells a few dipoles apart as well as the first."""
    places = np.round(scene.centres @ view.matrix / (0.1 * scene.size))
    return len(np.unique(places, axis=0)) == scene.antenna.count <= _MOST_NUMBERED_TWICE


def number(
    canvas: Canvas, labels: Labels, scene: Scene, panel: Panel, currents: list[list[str]]
) -> None:
    """All dipoles get the same kind of label, since one without a current would look unfed.

    Dipoles that lie behind each other share a label. If not all numbers find room, the first and
    the last are written.
    """
    count = scene.antenna.count
    if not 1 < count <= MOST_NUMBERED:
        return
    tips = panel.page(scene.tips)
    groups = _behind_each_other(tips)
    numbers = [", ".join(str(index + 1) for index in group) for group in groups]
    spots = [_spots(scene, panel, tips[group[0]], scene.fed[group[0]]) for group in groups]
    width, height = np.ptp(panel.page(scene.centres), axis=0)

    for texts in currents if len(groups) == count else []:
        full = [_Label(*each, width < _SLIM * height) for each in zip(numbers, texts, strict=True)]
        if _write(canvas, labels, full, spots):
            return
    if not _write(canvas, labels, [_Label(each) for each in numbers], spots):
        last = next(n for n, group in enumerate(groups) if count - 1 in group)
        _write(canvas, labels, [_Label(numbers[0]), _Label(numbers[last])], [spots[0], spots[last]])


def _behind_each_other(tips: Array) -> list[list[int]]:
    """The indices of the wires (N, 2, 2), in groups that are drawn at one place."""
    groups: list[list[int]] = []
    for index, ends in enumerate(tips):
        for group in groups:
            other = tips[group[0]]
            if min(np.abs(ends - other).max(), np.abs(ends - other[::-1]).max()) < _ONE_PLACE:
                group.append(index)
                break
        else:
            groups.append([index])
    return groups


def _write(canvas: Canvas, labels: Labels, texts: list[_Label], spots: list[list[Spot]]) -> bool:
    """Tries first to give all labels the same place beside their dipoles, which reads best."""
    halves = [label.half for label in texts]
    alike = [[own[n : n + 1] for own in spots] for n in range(4)]
    for attempt in [*alike, spots]:
        centres = labels.claim_all(halves, attempt)
        if centres is not None:
            for label, centre in zip(texts, centres, strict=True):
                label.write(canvas, centre)
            return True
    return False


def _spots(scene: Scene, panel: Panel, ends: Array, is_fed: bool) -> list[Spot]:
    """For a wire between two ends (2, 2) on the canvas, the best first."""
    lower, upper = ends[np.argsort(ends @ (0.01, 1))]
    middle = ends.mean(axis=0)
    centres = panel.page(scene.centres)
    width, height = np.ptp(centres, axis=0)
    is_column = width < _SLIM * height
    if np.linalg.norm(upper - lower) < END_ON:
        outwards = angle_of(middle - centres.mean(axis=0))
        if min(width, height) < _SLIM * max(width, height):
            outwards = 0 if is_column else 90
        return around(middle, outwards if scene.rings or is_column else 90, 2.5)

    slope = angle_of(upper - lower)
    at_tips = [Spot(upper, slope), Spot(lower, slope + 180)]
    across = slope + 90 if slope < 45 else slope - 90
    at_middle = [Spot(middle + 2 * towards(angle), angle) for angle in (across, across + 180)]
    others = (
        around(upper, slope)[1:] + around(middle, across, 3)[1:] + around(lower, slope + 180)[1:]
    )
    # A label stands across the line of dipoles, where it cannot be taken for a neighbour's.
    is_level = slope < 45
    is_row = height < _SLIM * width
    share_a_centre = max(width, height) < _ONE_PLACE
    if not is_fed:
        # The middle of a mast lies among the dipoles beside it.
        return at_tips + others + at_middle
    if share_a_centre or (is_row and not is_level) or (is_column and is_level):
        return at_tips + at_middle + others
    return at_middle + at_tips + others
