"""The day that a `date` names. The sheet prints it as typed; the PDF's metadata needs the day."""

from __future__ import annotations

import datetime
import re

from ..errors import quoted
from .quantities import UnreadableError

_MONTHS = ("jan|jän", "feb", "mar|mär|mae", "apr", "may|mai", "jun", "jul", "aug", "sep", "oct|okt")
_NAMES = (*_MONTHS, "nov", "dec|dez")
_DAY, _YEAR = r"(?P<day>\d{1,2})(?:\.|st|nd|rd|th)?", r"(?P<year>\d{4})"
_NAME = rf"(?P<name>{'|'.join(_NAMES)})[a-z]*\.?"
_FORMS = (
    rf"{_YEAR}(?:-(?P<month>0?\d|1[0-2]))?",
    rf"{_YEAR}[-/.](?P<month>\d{{1,2}})[-/.](?P<day>\d{{1,2}})(?:[t ].*)?",
    rf"(?P<day>\d{{1,2}})\. ?(?P<month>\d{{1,2}})\. ?{_YEAR}",
    rf"(?:{_DAY} ?)?{_NAME} {_YEAR}",
    rf"{_NAME} {_DAY},? {_YEAR}",
)


def day_of(text: str) -> datetime.date | None:
    """None for free text such as "Winter term 2026/27"; an error for a day that cannot be."""
    for form in _FORMS:
        if found := re.fullmatch(form, " ".join(text.lower().split())):
            parts = found.groupdict()
            named = [
                n for n, names in enumerate(_NAMES, 1) if parts.get("name") in names.split("|")
            ]
            month = named[0] if named else int(parts["month"] or 1)
            try:
                return datetime.date(int(parts["year"]), month, int(parts.get("day") or 1))
            except ValueError:
                raise UnreadableError(f"the date {quoted(text)} is not in the calendar") from None
    return None
