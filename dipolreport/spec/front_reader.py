"""Reads the title block and the look of a sheet."""

from __future__ import annotations

import re
from dataclasses import replace

from ..errors import quoted
from . import limits
from .dates import day_of
from .model import FrontMatter, Style
from .pictures import read_css, read_picture
from .prose import read_prose
from .quantities import UnreadableError
from .reader import Reader
from .schema import choice_at
from .tree import Mapping, Scalar


def read_front(reader: Reader, tree: Mapping, default_title: str) -> FrontMatter:
    date, day = reader.text(tree, "date"), None
    try:
        day = day_of(date)
    except UnreadableError as error:
        reader.fault(tree["date"].location, error.cause)
    return FrontMatter(
        title=reader.text(tree, "title") or default_title[: limits.LINE_OF_TEXT],
        language=reader.get(tree, "language", choice_at("#/properties/language"), "en"),
        style=_style(reader, reader.mapping(tree.get("sheet"))),
        subtitle=reader.text(tree, "subtitle"),
        author=reader.text(tree, "author"),
        date=date,
        day=day,
        revision=reader.text(tree, "revision"),
        notes=read_prose(reader, tree, "notes"),
    )


def _style(reader: Reader, sheet: Mapping | None) -> Style:
    if sheet is None:
        return Style()
    scale, angles, paper = (
        reader.get(sheet, key, choice_at(f"#/properties/sheet/properties/{key}"), default)
        for key, default in (("scale", "field"), ("angles", "azimuth"), ("paper", "a4"))
    )
    style = Style(scale, angles, paper)
    if isinstance(accent := sheet.get("accent"), Scalar):
        if found := re.fullmatch(r"#?((?:[0-9a-f]{3}){1,2})", accent.lower()):
            digits = found[1] if len(found[1]) == 6 else "".join(2 * c for c in found[1])
            style = replace(style, accent=f"#{digits}")
        else:
            has = quoted(accent) if accent else "no value"
            cause = f"'accent' takes a colour, such as '#14538c', but has {has}"
            mend = "give it in hex digits" if accent else "without quotes, # starts a comment"
            reader.fault(accent.location, cause, mend)
    if isinstance(logo := sheet.get("logo"), Scalar):
        with reader.gathering():
            style = replace(style, logo=read_picture(reader.sources, logo))
    if isinstance(css := sheet.get("css"), Scalar):
        with reader.gathering():
            style = replace(style, css=read_css(reader.sources, css))
    return style
