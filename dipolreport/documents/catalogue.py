"""index.html: the designs and handouts of a folder at a glance."""

from __future__ import annotations

from collections import Counter
from typing import Any
from urllib.parse import quote

from ..analysis.evaluation import Evaluation
from ..analysis.requirements import highest_of_main_cuts, verdicts
from ..diagrams.series import thumbnail
from ..spec.figure_names import PLANES
from ..spec.model import FrontMatter, Handout, Style
from ..wording.description import summary
from ..wording.words import NOTHING, Words
from .parts.key_figures import verdict_word
from .parts.maths import data_url
from .rendering.html import Templates

#: What the catalogue needs of one spec. It is JSON, so that it can be kept between builds.
Entry = dict[str, Any]

_COLUMNS = ("gain", "directivity", "horizontal_width", "vertical_width", "side_lobe")


def _entry(front: FrontMatter, **rest: Any) -> Entry:
    looks = {"language": front.language, "accent": front.style.accent}
    return {"title": front.title, "revision": front.revision, **looks, **rest}


def design_entry(evaluation: Evaluation) -> Entry:
    front, found = evaluation.design.front, verdicts(evaluation)
    return _entry(
        front,
        summary=summary(Words.of(front), evaluation.antenna),
        thumbnail=data_url("image/svg+xml", thumbnail(evaluation).svg().encode()),
        figures=[
            evaluation.gain_dbi,
            evaluation.directivity_dbi,
            *(evaluation.half_power_width(evaluation.cut(plane)) for plane in PLANES),
            highest_of_main_cuts(evaluation),
        ],
        passed=all(verdict.passed for verdict in found) if found else None,
    )


def handout_entry(handout: Handout) -> Entry:
    about = Words.of(handout.front)("index.handout", count=len(handout.sections))
    return _entry(handout.front, summary=about, thumbnail="", figures=[None] * 5, passed=None)


def catalogue_page(templates: Templates, listed: dict[str, tuple[Entry, list[str]]]) -> str:
    """From each stem's entry and files, in the language and colour that most of them have."""

    def usual(key: str, default: str) -> str:
        counts = Counter(entry[key] for entry, _ in listed.values())
        return counts.most_common(1)[0][0] if counts else default

    words, rows = Words(usual("language", "en")), []
    for stem, (entry, files) in listed.items():
        gain, directivity, *widths, side_lobe = entry["figures"]
        texts = [words.with_unit(value, "dBi", 2) for value in (gain, directivity)]
        texts += [*map(words.width, widths), words.level(side_lobe)]
        values = ["" if value is None else round(value, 4) for value in entry["figures"]]
        revision = entry["revision"], entry["revision"] or NOTHING
        ordered = sorted(files, key=lambda name: (name != f"{stem}.html", name != f"{stem}.pdf"))
        links = [
            (name.removeprefix(stem)[1:], quote(name, errors="replace")) for name in ordered[:8]
        ]
        verdict = "" if entry["passed"] is None else verdict_word(words, entry["passed"])
        figures = [*zip(values, texts, strict=True), revision]
        rows.append(entry | {"figures": figures, "links": links, "verdict": verdict})
    head = [words("index.design"), *(words(f"column.{name}") for name in _COLUMNS)]
    head += [words("label.revision"), words("column.verdict")]
    accent = usual("accent", Style().accent)
    return templates.render("index.html", words, "screen", head=head, rows=rows, accent=accent)
