"""A user's Markdown as HTML, with its formulas typeset and its figures filled in."""

from __future__ import annotations

import re
from collections.abc import Callable, Sequence
from dataclasses import replace
from typing import Any

from markupsafe import Markup, escape

from ...diagrams.formula import FormulaError
from ...errors import Fault, SpecError, quoted
from ...spec.model import Prose
from ...spec.prose import QUOTE, dialect
from .blocks import Chapter
from .maths import data_url, formula, well_broken

_SAFE_LINK = re.compile(r"https?://|mailto:", re.IGNORECASE)
_DECIMAL_COMMA = re.compile(r"(?<=\d),(?=\d)")
_SIGNS = str.maketrans({"°": r"^{\circ}", "−": "-", "%": r"\%", "\u00a0": r"\,", " ": r"\ "})


def prose_html(chapter: Chapter, prose: Prose, quote: Callable[[str], str]) -> Markup:
    """`quote` gives the text for a quoted figure. Raises SpecError for formulas at fault."""
    faults: list[Fault] = []

    def in_maths(found: re.Match[str]) -> str:
        return rf"\mathrm{{{quote(found[1]).translate(_SIGNS)}}}"

    def maths(_: Any, tokens: Sequence[Any], index: int, *__: Any) -> str:
        token = tokens[index]
        latex = QUOTE.sub(in_maths, token.content)
        if chapter.words.point == ",":
            latex = _DECIMAL_COMMA.sub("{,}", latex)
        try:
            if token.type == "math_inline":
                return formula(latex)
            picture = formula(re.sub(r"\\frac(?![a-z])", r"\\dfrac", latex))
        except FormulaError as error:
            place = prose.formulas[token.content]
            if place.text.startswith(token.content[: error.column + 1], place.column - 1):
                place = replace(place, column=place.column + error.column)
            cause = f"the formula {quoted(token.content.strip())} cannot be typeset"
            faults.append(Fault(place, cause, error.cause))
            return ""
        number = chapter.next_number("equation")
        label = Markup('<span class="number">(%s)</span>') % number if number else ""
        return Markup('<span class="display">%s%s</span>') % (picture, label)

    def text(_: Any, tokens: Sequence[Any], index: int, *__: Any) -> str:
        return escape(QUOTE.sub(lambda found: quote(found[1]), tokens[index].content))

    def image(_: Any, tokens: Sequence[Any], index: int, *__: Any) -> str:
        token = tokens[index]
        picture = prose.pictures[token.attrs["src"]]
        source = data_url(picture.media_type, picture.data)
        alt = token.content or chapter.words("label.picture")
        return Markup('<img class="picture" alt="%s" src="%s">') % (alt, source)

    def link(_: Any, tokens: Sequence[Any], index: int, *__: Any) -> str:
        target = tokens[index].attrs["href"]
        return Markup('<a href="%s">') % target if _SAFE_LINK.match(target) else "<a>"

    def heading(_: Any, tokens: Sequence[Any], index: int, *__: Any) -> str:
        # The document's own title and sections stay above a text's headings.
        token = tokens[index]
        return f"<{'/' * (token.nesting < 0)}h{3 if token.tag < 'h4' else 4}>"

    parser = dialect()
    rules = {"text": text, "image": image, "link_open": link}
    rules |= dict.fromkeys(("heading_open", "heading_close"), heading)
    rules |= dict.fromkeys(("math_inline", "math_inline_double", "math_block"), maths)
    for name, rule in rules.items():
        # As plain text: Markup would escape whatever the renderer adds to it.
        parser.add_render_rule(name, lambda *args, rule=rule: "".join([rule(*args), ""]))
    html = parser.render(prose.text)
    if faults:
        raise SpecError(faults)
    return well_broken(html)
