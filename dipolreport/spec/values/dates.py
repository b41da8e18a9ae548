"""The day that a `date` names. The sheet prints it as typed; the PDF's metadata needs the day."""

from __future__ import annotations

import datetime
import re

from dipolreport.errors import quoted

from ..form import UnreadableError

#: By the first three letters of their names, in English and German.
_MONTHS = {
    **{"jan": 1, "feb": 2, "mar": 3, "apr": 4, "may": 5, "jun": 6},
    **{"jul": 7, "aug": 8, "sep": 9, "oct": 10, "nov": 11, "dec": 12},
    **{"jän": 1, "mär": 3, "mae": 3, "mai": 5, "okt": 10, "dez": 12},
}
_DAY = r"(?P<day>\d{1,2})(?:\.|st|nd|rd|th)?"
_MONTH_NAME = rf"(?P<name>{'|'.join(_MONTHS)})[a-z]*\.?"
_YEAR = r"(?P<year>\d{4})"
_FORMS = (
    rf"{_YEAR}(?:-(?P<month>0?\d|1[0-2]))?",  # 2026, 2026-03
    rf"{_YEAR}[-/.](?P<month>\d{{1,2}})[-/.](?P<day>\d{{1,2}})(?:[t ].*)?",  # 2026-03-01
    rf"(?P<day>\d{{1,2}})\. ?(?P<month>\d{{1,2}})\. ?{_YEAR}",  # 1.3.2026
    rf"(?:{_DAY} ?)?{_MONTH_NAME} {_YEAR}",  # 1. März 2026, March 2026
    rf"{_MONTH_NAME} {_DAY},? {_YEAR}",  # March 1st, 2026
)


def day_of(text: str) -> datetime.date | None:
    """None for free text such as "Winter term 2026/27"; an error for a day that cannot be.

    A month or a day that is left out is the first.
    """
    tidy = " ".join(text.lower().split())
    for form in _FORMS:
        if found := re.fullmatch(form, tidy):
            parts = found.groupdict()
            month = _MONTHS[parts["name"]] if "name" in parts else int(parts["month"] or 1)
            try:
                return datetime.date(int(parts["year"]), month, int(parts.get("day") or 1))
            except ValueError:
                raise UnreadableError(f"the date {quoted(text)} is not in the calendar") from None
    return None
