"""Two revisions side by side: as rows for the terminal, and as a sheet of one page."""

from __future__ import annotations

import os
from dataclasses import replace

from markupsafe import Markup

from dipolreport.analysis.evaluation import Evaluation
from dipolreport.physics.angles import signed
from dipolreport.spec.figures.definition import Value
from dipolreport.spec.figures.names import named_figure
from dipolreport.spec.files.sources import fingerprint

from ..diagrams.cuts.layers import Curve
from ..diagrams.variants.comparison import Series
from ..wording.figure_text import SOLVED_DECIMALS, cell_text, figure_name, impedance_in_ohms
from ..wording.words import NOTHING, Words
from .archive.changes import Change, Changes, Revision
from .parts.blocks import Block, Chapter, Figure, Heading, Table, paired, paragraph
from .parts.drawings import polar_figure
from .parts.key_figures import verdict_word
from .parts.text.titles import plain
from .rendering.html import Templates
from .rendering.page import Page, document_page

#: The figures that a change sheet shows first. After them come those of the feed.
_LEADING = (
    *("frequency_hz", "dipole_count", "gain_dbi", "directivity_dbi", "erp_w"),
    *("peak.azimuth", "peak.bearing", "peak.elevation", "peak.theta"),
    *("horizontal.half_power_width", "vertical.half_power_width", "horizontal.front_to_back_db"),
    *("horizontal.side_lobe_db", "vertical.side_lobe_db", "polarisation.kind"),
    *("network.impedance", "network.swr", "band.swr", "band.gain_dbi", "swr_bandwidth_hz"),
)
_FOLLOWING = ("measured.", "directions.", "network.match.", "network.lines.", "feed.")
_LONGEST_VALUE = 44
_LONGEST_TITLE = 90
_BEFORE_A_DIFFERENCE = 12
_MOST_DECIMALS = 4


def value_texts(change: Change[str]) -> list[str]:
    """The old and the new one. Of long texts, only the part where they begin to differ."""
    texts = [NOTHING if text is None else text for text in (change.old, change.new)]
    start = len(os.path.commonprefix(texts)) - _BEFORE_A_DIFFERENCE  # noqa: RUF071
    if max(map(len, texts)) > _LONGEST_VALUE and start > 0:
        texts = [f"…{text[start:]}" for text in texts]
    return [_shortened(text) for text in texts]


def _shortened(text: str, most: int = _LONGEST_VALUE) -> str:
    return text if len(text) <= most else f"{text[: most - 1]}…"


def figure_texts(words: Words, change: Change[Value], is_solved: bool, closely: bool) -> list[str]:
    """The old and the new one, with the usual digits; `closely`, with enough to tell them apart."""
    usual = SOLVED_DECIMALS.get(named_figure(change.name).definition.unit) if is_solved else None
    for decimals in (usual, *range(2, _MOST_DECIMALS + 1)):
        texts = [
            _figure_text(words, change.name, each, decimals) for each in (change.old, change.new)
        ]
        if not closely or texts[0] != texts[1]:
            break
    return texts


def _figure_text(words: Words, name: str, value: Value, decimals: int | None) -> str:
    definition = named_figure(name).definition
    if isinstance(value, str):
        return words(f"word.{value}")
    if isinstance(value, list) and definition.form == "impedance":
        return impedance_in_ohms(words, complex(*value), 1 if decimals is None else decimals)
    if isinstance(value, list):
        return " … ".join(dict.fromkeys(cell_text(words, name, end, decimals) for end in value))
    if value is not None and definition.unit == "°" and decimals:
        return words.angle(signed(value) if definition.signed else value, decimals)
    return cell_text(words, name, value, decimals)


def verdict_texts(words: Words, change: Change[bool]) -> list[str]:
    return [
        NOTHING if each is None else verdict_word(words, each) for each in (change.old, change.new)
    ]


def change_sheet(
    old: Revision, new: Revision, changes: Changes, files: tuple[str, str], most_rows: int
) -> Page:
    """In the language and the look of the new one. Its tables have `most_rows` in all."""
    design = new.evaluation.design
    words = Words.of(design.front)
    names = _names(words, old, new, files)
    is_solved = design.antenna.has_real_wires
    figures = [
        [figure_name(words, each.name), *texts]
        for each in _worth_showing(words, changes.figures, new)
        if len(set(texts := figure_texts(words, each, is_solved, closely=False))) > 1
    ]
    rows = {
        "verdicts": [
            [figure_name(words, each.name), *verdict_texts(words, each)]
            for each in changes.verdicts
        ],
        "values": [[_shortened(each.name), *value_texts(each)] for each in changes.values],
        "figures": figures,
    }
    shown = {kind: len(each) for kind, each in rows.items()}
    while sum(shown.values()) > most_rows:
        shown[max(shown, key=shown.__getitem__)] -= 1

    blocks: list[Block] = []
    for kind, its_rows in rows.items():
        if its_rows or kind != "verdicts":
            blocks.append(Heading(words(f"changes.{kind}")))
            blocks.append(_table(words, kind, names, its_rows, shown[kind]))
    blocks += paired(_overlays(old.evaluation, new.evaluation, names[0]))
    blocks.append(paragraph(_note(words, old, new, names), "note"))
    fingerprints = [fingerprint(each.evaluation.design.sources.files) for each in (old, new)]
    return document_page(
        Templates(),
        "changes.html",
        design,
        title=Markup.escape(_shortened(plain(words, design.front.title), _LONGEST_TITLE)),
        front=replace(design.front, subtitle=""),
        summary=Markup.escape(words("changes.summary", old=names[0], new=names[1])),
        fingerprint=" → ".join(fingerprints),
        passed=all(new.verdicts.values()) if new.verdicts else None,
        changes=blocks,
    )


def _names(words: Words, old: Revision, new: Revision, files: tuple[str, str]) -> list[str]:
    """By their revisions where those tell them apart, and else by their files."""
    revisions = [each.evaluation.design.front.revision for each in (old, new)]
    if all(revisions) and len(set(revisions)) > 1:
        names = [f"{words('label.revision')} {revision}" for revision in revisions]
    else:
        names = list(files)
    names = [_shortened(name) for name in names]
    return names if len(set(names)) > 1 else [words("changes.old"), words("changes.new")]


def _worth_showing(
    words: Words, changes: list[Change[Value]], new: Revision
) -> list[Change[Value]]:
    """Those that are required come first. Many others only repeat a leading one."""
    notation = words.notation
    angles = {"peak.azimuth": not notation.compass_points, "peak.bearing": notation.compass_points}
    angles |= {
        "peak.elevation": not notation.elevation_first,
        "peak.theta": notation.elevation_first,
    }
    by_name = {change.name: change for change in changes}
    names = [*new.verdicts, *(name for name in _LEADING if angles.get(name, True))]
    names += [name for start in _FOLLOWING for name in by_name if name.startswith(start)]
    return [by_name[name] for name in dict.fromkeys(names) if name in by_name]


def _table(words: Words, kind: str, names: list[str], rows: list[list[str]], shown: int) -> Block:
    if not rows:
        return paragraph(words(f"changes.no_{kind}"), "prose")
    # As Markup, a value with $ in it is printed as it was typed.
    cells = [[Markup.escape(text) for text in row] for row in rows[:shown]]
    head = [words("changes.key" if kind == "values" else "column.figure"), *names]
    note = words("changes.more", count=len(rows) - shown) if shown < len(rows) else ""
    return Table.of("numbers changes", head, cells, note)


def _overlays(old: Evaluation, new: Evaluation, name: str) -> list[Figure]:
    """The main cuts of the new design, with the old one as a second curve at the same power."""
    chapter = Chapter(new.design.front)
    series = Series([old, new], (), chapter.words, "gain")
    factor = series.weight(old) / series.weight(new) / new.peak.amplitude
    layers = [Curve(name, lambda u: factor * old.field.amplitude(u))]
    return [polar_figure(chapter, new, cut, layers) for cut in new.main_cuts]


def _note(words: Words, old: Revision, new: Revision, names: list[str]) -> str:
    knows_gains = all(each.evaluation.gain_dbi is not None for each in (old, new))
    sentences = [
        words("changes.curves", old=names[0], new=names[1]),
        words("compare.gain" if knows_gains else "compare.directivity"),
    ]
    if old.evaluation.design.measured or new.evaluation.design.measured:
        sentences.append(words("changes.computed"))
    if old.is_archived or new.is_archived:
        sentences.append(words("changes.archived"))
    return " ".join(sentences)
