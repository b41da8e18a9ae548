"""What every document has: the title block, the date and the fingerprint."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass
from typing import Any

from ...spec.model import Design, Handout
from ...spec.sources import fingerprint
from ...wording.words import Words
from ..parts.maths import data_url
from .html import Templates, day_of

#: Gives a document's HTML for a medium, print or screen.
Page = Callable[[str], str]


@dataclass(frozen=True)
class Edition:
    """One document of a spec, such as a handout's solutions.

    `suffix` follows the spec's stem in the names of its files, and `result` is its JSON. The PDF
    holds the sources and the result if it `is_archived`; a students' copy must not.
    """

    suffix: str
    page: Page
    result: bytes
    is_archived: bool


def document_page(
    templates: Templates, name: str, spec: Design | Handout, **variables: Any
) -> Page:
    front, day = spec.front, day_of(spec.front)
    overrides = {f"templates/{name}": data for name, data in templates.overrides.items()}
    logo = front.style.logo
    shared = {
        "front": front,
        "title": front.title,
        "logo": logo and data_url(logo.media_type, logo.data),
        "day": day,
        "date": front.date or day,
        "fingerprint": fingerprint(spec.sources.files | overrides),
        "summary": "",
        "frequency": "",
        "passed": None,
    }
    return lambda medium: templates.render(name, Words.of(front), medium, **shared | variables)
