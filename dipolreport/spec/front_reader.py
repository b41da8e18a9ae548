"""The keys that designs and handouts share: the title block and the look of a sheet."""

from __future__ import annotations

import re
from typing import get_args

from dipolreport.errors import quoted

from . import limits
from .figures.names import find_figure, name_advice
from .files.pictures import read_css, read_picture
from .files.tree import Mapping, Scalar
from .form import Kind, Schema, UnreadableError
from .keys import Converted, Either, Keys, ListOf, MappingOf, key
from .model import Angles, Comparison, FrontMatter, Style
from .reader import Reader
from .text.prose import Markdown
from .text.titles import read_titles
from .values.choices import YES_OR_NO, Choice
from .values.dates import day_of
from .values.formulas import Parameters
from .values.quantities import ANGLE, counting
from .values.texts import AsTyped, PlainText, Single

_COMPARISON: Choice[Comparison] = Choice(get_args(Comparison))
_USUAL_FIELD_TABLE_STEP = 10.0
_ROUNDING = 1e-9


class _Colour(Kind[str]):
    """As #rrggbb."""

    takes = "a colour, such as '#14538c'"
    example = "'#14538c'"
    _pattern = "^#?((?:[0-9a-fA-F]{3}){1,2})$"

    def __call__(
        self, text: str, wavelength: float | None = None, parameters: Parameters | None = None
    ) -> str:
        if not text:
            raise UnreadableError("it has no value")
        found = re.fullmatch(self._pattern, text.lower())
        if not found:
            raise UnreadableError(f"it has {quoted(text)}", "give it in hex digits")
        digits = found[1]
        return "#" + (digits if len(digits) == 6 else "".join(2 * digit for digit in digits))

    def shown(self, value: str) -> str:
        return f"'{value}'"

    def schema(self, definitions: dict[str, Schema]) -> Schema:
        return {"type": ["string"], "pattern": self._pattern}


class _FigureName(Single[str]):
    def read(self, reader: Reader, node: Scalar, key: str) -> str | None:
        if figure := find_figure(str(node)):
            return figure.name
        mend = name_advice(node) or "write it as in gain_dbi"
        reader.fault(node.location, f"{quoted(node)} is not the name of a figure", mend)
        return None


def _field_table_step(typed: bool | float) -> float | None:
    if isinstance(typed, bool):
        return _USUAL_FIELD_TABLE_STEP if typed else None
    if abs(360 / typed - round(360 / typed)) > _ROUNDING:
        cause = f"has steps of {typed:g}°, which do not fill the circle"
        raise UnreadableError(cause, "take 5, 10 or 15")
    return typed


class SheetKeys(Keys):
    scale = key(
        Choice(("field", "db", "arrl")), "The radial scale of polar diagrams.", default=Style.scale
    )
    angles = key(
        Choice(get_args(Angles)),
        "How the sheet prints angles: as azimuth, as bearings, or as the textbooks' θ and φ. "
        "The keys and the JSON keep their meaning.",
        default=Style.angles,
    )
    compare = key(
        _COMPARISON,
        "How variants share a diagram. `gain` feeds them equal power, `field` gives them equal "
        "currents, and `shape` scales each to its own peak.",
        otherwise="`gain` on a datasheet, and `field` in a handout",
    )
    figures = key(
        ListOf(
            _FigureName("the name of a figure", "gain_dbi"),
            limits.COMPARED_FIGURES,
            "[gain_dbi, horizontal.front_to_back_db]",
            or_one=True,
        ),
        "The figures by which variants are compared.",
        otherwise="the usual ones",
    )
    field_table = key(
        Converted(Either(YES_OR_NO, ANGLE.within(1, 45, "10 or 5°")), _field_table_step),
        "Adds a table of relative field against angle, as licence applications want it. "
        f"`true` gives steps of {_USUAL_FIELD_TABLE_STEP:g}°.",
    )
    paper = key(Choice(("a4", "letter")), "The size of the paper.", default=Style.paper)
    logo = key(AsTyped("a file", "logo.svg"), "An SVG, PNG or JPEG picture for the title block.")
    accent = key(_Colour(), "The accent colour, in quotes.", default=Style.accent)
    css = key(AsTyped("a file", "house.css"), "A style sheet that is added to the built-in one.")


class FrontKeys(Keys):
    version = key(counting(1, examples="1"), "The version of the format.", default=1)
    title = key(
        PlainText("Cardioid pair"), "The title.", otherwise="the file's name", also_called=["name"]
    )
    subtitle = key(PlainText("For the 2 m band"), "A second line under the title.", default="")
    language = key(
        Choice(("en", "de")),
        "The language of the sheet.",
        default=FrontMatter.language,
        also_called=("lang", "sprache"),
    )
    author = key(PlainText("Antenna lab"), "Who made it.", default="")
    date = key(PlainText("1 March 2026"), "A date, which is printed as it is typed.", default="")
    revision = key(PlainText("B"), "The revision, which is printed in the footer.", default="")
    notes = key(Markdown("The gain is @{gain_dbi}."), "Text with $maths$ and quoted figures.")
    extends = key(
        AsTyped("a file", "base.yaml"),
        "Another spec to start from. Mappings merge, anything else replaces, "
        "and `none` removes a key.",
    )
    sheet = key(MappingOf(SheetKeys, "{scale: db}"), "The look of the sheet.")


def read_front(reader: Reader, tree: Mapping, default_title: str) -> FrontMatter:
    keys = FrontKeys(reader, tree)
    try:
        day = day_of(keys.date)
    except UnreadableError as error:
        day = None
        keys.fault("date", error.cause)
    return keys.into(
        FrontMatter,
        title=keys.title or default_title[: limits.LINE_OF_TEXT],
        style=_style(keys.sheet) if keys.sheet else Style(),
        day=day,
        titles=read_titles(reader, tree, "title", "subtitle"),
    )


def _style(keys: SheetKeys) -> Style:
    reader = keys.reader
    logo = None
    if keys.logo is not None:
        with reader.gathering():
            logo = read_picture(reader.sources, keys.logo)
    css = ""
    if keys.css is not None:
        with reader.gathering():
            css = read_css(reader.sources, keys.css)
    return keys.into(Style, logo=logo, css=css, figures=tuple(dict.fromkeys(keys.figures or ())))
