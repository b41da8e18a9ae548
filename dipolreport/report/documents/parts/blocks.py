"""What documents are made of. templates/blocks.html lays each kind out."""

from __future__ import annotations

from collections import Counter
from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, field
from functools import cached_property
from typing import ClassVar
from urllib.parse import quote

from markupsafe import Markup

from dipolreport.report.diagrams.drawing.canvas import Canvas
from dipolreport.report.wording.words import NOTHING, Words
from dipolreport.spec.model import FrontMatter

from .live import readings, solid_mesh
from .maths import data_url, worded
from .text.references import Target, TargetKind

HALF_A_PAGE = 250  # points
_ROWS_OF_A_SHORT_TABLE = 10
_DRAWINGS_KEPT_TOGETHER = 8


class InapplicableError(Exception):
    """A block cannot be made for a design. The argument is the reason's key under `cannot`."""


@dataclass
class Drawing:
    """`draw` makes the canvas for a scale. With a `scale` it is a polar diagram, live on screen."""

    draw: Callable[[str], Canvas]
    alt: str
    scale: str = ""
    title: str = ""
    note: str = ""

    @classmethod
    def of(cls, canvas: Canvas, alt: str, note: str = "") -> Drawing:
        """A picture that has no scale to switch."""
        return cls(lambda _: canvas, alt, note=note)

    @cached_property
    def canvas(self) -> Canvas:
        return self.draw(self.scale)

    @cached_property
    def svg(self) -> Markup:
        return Markup(self.canvas.svg())

    @property
    def url(self) -> str:
        return data_url("image/svg+xml", self.svg.encode())

    @property
    def other_scale(self) -> str:
        return "db" if self.scale == "field" else "field"

    @property
    def other_svg(self) -> Markup:
        return Markup(self.draw(self.other_scale).svg())

    @property
    def readings(self) -> str:
        return readings(self.canvas)

    @cached_property
    def mesh(self) -> str:
        """For the screen to turn a pattern in three dimensions; empty for any other picture."""
        return solid_mesh(self.canvas)


@dataclass
class Figure:
    """With `frames`, the names of a slider's steps, it is there on screen only.

    `scale_note` gives the caption's last sentence for a scale, which the screen can switch.
    """

    kind: ClassVar = "figure"
    drawings: list[Drawing]
    caption: str = ""
    label: str = ""
    scale_note: Callable[[str], str] | None = None
    frames: list[str] = field(default_factory=list)
    number: str = ""
    anchor: str = ""

    @property
    def is_long(self) -> bool:
        """Whether it has so many drawings that it may go on overleaf."""
        return len(self.drawings) > _DRAWINGS_KEPT_TOGETHER

    @property
    def is_narrow(self) -> bool:
        """Whether it fits beside another figure."""
        if len(self.drawings) > 1 or self.frames:
            return False
        return self.drawings[0].canvas.width <= HALF_A_PAGE


@dataclass
class Cell:
    """`columns` and `rows` are what it spans. `lines` counts the lines of formulas in it."""

    content: str
    columns: int = 1
    rows: int = 1
    is_head: bool = False
    style: str = ""
    figure: Figure | None = None
    lines: int = 0


@dataclass
class Table:
    """The rows of each of its `groups` stay on one page. `style` is a class in sheet.css."""

    kind: ClassVar = "table"
    style: str
    head: list[str]
    groups: list[list[list[Cell]]]
    note: str = ""
    caption: str = ""
    label: str = ""
    anchor: str = ""

    @classmethod
    def of(
        cls, style: str, head: list[str], rows: Sequence[Sequence[str | Cell]], note: str = ""
    ) -> Table:
        """From rows of texts, each headed by its first. A Cell among them stays as it is."""

        def cell(column: int, content: str | Cell) -> Cell:
            return content if isinstance(content, Cell) else Cell(content, is_head=column == 0)

        cells = [[cell(*each) for each in enumerate(row)] for row in rows]
        return cls(style, head, [cells], note)

    @classmethod
    def keyed(
        cls,
        style: str,
        rows: Sequence[Mapping[str, str]],
        note: str = "",
        head_of: Callable[[str], str] = str,
    ) -> Table:
        """From rows whose keys name their columns, and are the heads unless `head_of` gives others.

        A column in which all cells are empty is left out. Any other empty cell gets a dash.
        """
        keys = dict.fromkeys(key for row in rows for key in row)
        filled = [key for key in keys if any(row.get(key) for row in rows)]
        cells = [[row.get(key) or NOTHING for key in filled] for row in rows]
        return cls.of(style, list(map(head_of, filled)), cells, note)

    @property
    def is_short(self) -> bool:
        """Whether it can move to the next page as a whole without leaving much of one empty."""
        rows = [row for group in self.groups for row in group]
        formulas = sum(max(cell.lines for cell in row) for row in rows)
        # The rows of the table of lobes have many lines.
        return "lobe-list" not in self.style and max(len(rows), formulas) <= _ROWS_OF_A_SHORT_TABLE


@dataclass
class Text:
    """`style` is prose, lead (which stays with what follows), task, note or aside.

    `screen_html` takes the place of `html` on screen, where that needs another layout.
    """

    kind: ClassVar = "text"
    html: str
    style: str = "prose"
    screen_html: str = ""

    @classmethod
    def joined(cls, parts: Sequence[Text | str], style: str = "prose") -> Text:
        """One text of several, and of pieces of plain text or Markup between them."""
        texts = [part if isinstance(part, Text) else Text(part) for part in parts]
        in_print = Markup().join(text.html for text in texts)
        on_screen = Markup().join(text.screen_html or text.html for text in texts)
        return cls(in_print, style, on_screen)


@dataclass
class Display:
    kind: ClassVar = "display"
    html: Markup
    label: str


@dataclass
class Heading:
    kind: ClassVar = "heading"
    text: str


@dataclass
class Beside:
    kind: ClassVar = "beside"
    blocks: list[Block]


Block = Figure | Table | Text | Display | Heading | Beside


def paragraph(text: str, style: str) -> Text:
    return Text(Markup("<p>%s</p>") % text, style)


def paired(blocks: Sequence[Block]) -> list[Block]:
    """Two narrow figures in a row stand side by side."""
    found: list[Block] = []
    for block in blocks:
        last = found[-1] if found else None
        if all(isinstance(each, Figure) and each.is_narrow for each in (last, block)):
            found.append(Beside([found.pop(), block]))
        else:
            found.append(block)
    return found


class Chapter:
    """The wording and look for some blocks, and their numbers if the chapter has one.

    `targets` are the things in it that have a label. A chapter that `is_in_a_handout` leaves its
    references open, since they may lead to another.
    """

    def __init__(self, front: FrontMatter, number: str = "", is_in_a_handout: bool = False) -> None:
        self.words = Words.of(front)
        self.style = front.style
        self.macros = front.macros
        self.is_in_a_handout = is_in_a_handout
        self.targets: dict[str, Target] = {}
        #: That of the section being written, which a label in its plain text stands for.
        self.section: Target | None = None
        #: Of the headings within that section.
        self.heading_level = 3
        self._number = number
        self._counts: Counter[str] = Counter()

    def next_number(self, kind: TargetKind, has_label: bool = False) -> str:
        """As "2.3". Without a number of its own, a chapter counts only what has a label."""
        if not (self._number or has_label):
            return ""
        self._counts[kind] += 1
        count = self._counts[kind]
        return f"{self._number}.{count}" if self._number else str(count)

    def anchor(self, labels: Sequence[str], kind: TargetKind, number: str) -> str:
        """The id of the element with these labels. Of a text that is repeated, the first has it."""
        if not labels or labels[0] in self.targets:
            return ""
        target = Target(kind, number, "label-" + quote(labels[0], safe="").replace("%", "."))
        self.targets.update(dict.fromkeys(labels, target))
        return target.anchor

    def say(self, key: str, /, **facts: object) -> Markup:
        return worded(self.words, key, **facts)

    def text(self, key: str, style: str = "prose", /, **facts: object) -> Text:
        return paragraph(self.say(key, **facts), style)

    def figure(
        self, drawings: list[Drawing], caption: str, scale_note: Callable[[str], str] | None = None
    ) -> Figure:
        number = self.next_number("figure")
        label = self.words("label.figure", number=number) if number else ""
        return Figure(drawings, caption, label, scale_note, number=number)

    def picture(self, canvas: Canvas, caption: str) -> Figure:
        """A figure of one drawing, whose caption is its text alternative too."""
        return self.figure([Drawing.of(canvas, caption)], caption)

    def display(self, html: Markup) -> Display:
        return Display(html, self.next_number("equation"))
