"""A user's Markdown as HTML, with its formulas typeset and its figures filled in."""

from __future__ import annotations

import re
from collections.abc import Callable, Sequence

from markdown_it.token import Token
from markupsafe import Markup, escape

from dipolreport.errors import SpecError
from dipolreport.spec.markdown.dialect import parsed, parser
from dipolreport.spec.markdown.tables import MarkdownTable
from dipolreport.spec.markdown.tokens import walk
from dipolreport.spec.prose_model import Prose
from dipolreport.spec.text.prose import QUOTE

from ..blocks import Chapter, Text
from ..maths import data_url, well_broken
from .prose_maths import ProseMaths
from .prose_tables import ProseCell, table_in_print, table_on_screen
from .references import Target, TargetKind, open_reference, with_references

_SAFE_LINK = re.compile(r"https?://|mailto:", re.IGNORECASE)
_FOOTNOTE_MARK = '<sup class="footnote-mark"></sup>'


class ProseWriter:
    """Writes one text. `quote` gives the text for a quoted figure."""

    def __init__(self, chapter: Chapter, prose: Prose, quote: Callable[[str], str]) -> None:
        self._chapter = chapter
        self._words = chapter.words
        self._prose = prose
        self._quote = quote
        self._maths = ProseMaths(chapter, prose, quote)
        self._footnotes: list[str] = []
        #: The numbers of the open items of LaTeX's lists. An item with a bullet has none.
        self._items: list[str] = []

    def text(self, is_bare: bool) -> Text:
        """Raises SpecError for formulas at fault.

        The first paragraph of a text that `is_bare` has no element, so that it can continue a line.
        """
        tokens = parsed(self._prose.text)
        if is_bare and tokens and tokens[0].type == "paragraph_open":
            tokens = [tokens[1], *tokens[3:]]
        in_print = []
        on_screen = []
        for index, token in enumerate(tokens):
            if token.type == "table":
                printed, shown = self._table(token)
            else:
                printed = shown = self._token(tokens, index)
            in_print.append(printed)
            on_screen.append(shown)
        if self._maths.faults:
            raise SpecError(self._maths.faults)
        screen_html = self._with_footnotes_at_the_end("".join(on_screen))
        return Text(self._finished("".join(in_print)), screen_html=self._finished(screen_html))

    def _finished(self, html: str) -> Markup:
        if not self._chapter.is_in_a_handout:
            html = str(with_references(html, self._words, self._chapter.targets, {}))
        return well_broken(html)

    def _with_footnotes_at_the_end(self, html: str) -> str:
        """The screen has no foot of a page. The style sheet numbers both marks and notes."""
        for footnote in reversed(self._footnotes):
            html = html.replace(_in_print(footnote), _FOOTNOTE_MARK)
        return html + "".join(f'<div class="end-note">{each}</div>' for each in self._footnotes)

    def _html(self, tokens: Sequence[Token] | None) -> str:
        tokens = tokens or []
        return "".join(self._token(tokens, index) for index in range(len(tokens)))

    def _token(self, tokens: Sequence[Token], index: int) -> str:
        token = tokens[index]
        match token.type:
            case "inline":
                return self._html(token.children)
            case "text" | "text_special" | "raw" | "lone_footnote":
                return str(escape(self._filled(token.content)))
            case "styled":
                inner = self._html(token.children)
                return f"<{token.tag}>{inner}</{token.tag}>" if token.tag else inner
            case "item_open":
                self._items.append(token.content)
                return "<li>"
            case "item_close":
                self._items.pop()
                return "</li>\n"
            case "bibliography":
                tag = self._heading_tag(token)
                return f"<{tag}>{escape(self._words('heading.bibliography'))}</{tag}>"
            case "maths":
                return str(self._maths.in_the_line(token))
            case "display":
                return str(self._maths.displayed(token))
            case "macros" | "comment":
                return ""
            case "reference":
                return str(open_reference(token.markup, token.content))
            case "label":
                return self._label(token.content)
            case "subequations":
                if token.markup == "begin":
                    self._maths.begin_subequations()
                else:
                    self._maths.end_subequations()
                return ""
            case "footnote":
                # WeasyPrint would keep the line breaks of a footnote's source.
                self._footnotes.append(self._html(token.children).replace("\n", " "))
                return _in_print(self._footnotes[-1])
            case "image":
                return self._picture(token, self._plain(token.children))
            case "figure":
                return self._figure(token)
            case "table":
                return self._table(token)[0]
            case "link_open":
                target_url = str(token.attrs["href"])
                return f'<a href="{escape(target_url)}">' if _SAFE_LINK.match(target_url) else "<a>"
            case "heading_open":
                return f"<{self._heading_tag(token)}>"
            case "heading_close":
                return f"</{self._heading_tag(token)}>"
            case _:
                return _as_commonmark(tokens, index)

    def _label(self, name: str) -> str:
        """In plain text it stands for the section, or for the `subequations` or item around it."""
        shared = self._maths.shared_number
        if number := shared or next(filter(None, reversed(self._items)), ""):
            anchor = self._chapter.anchor([name], "equation" if shared else "item", number)
            return f'<span id="{anchor}"></span>' if anchor else ""
        self._chapter.targets.setdefault(name, self._chapter.section or Target("section", "", ""))
        return ""

    def _filled(self, text: str) -> str:
        return QUOTE.sub(lambda found: self._quote(found[1]), text)

    def _plain(self, tokens: Sequence[Token] | None) -> str:
        """The text without markup."""
        pieces = []
        for token in walk(tokens or []):
            if token.type in ("maths", "display"):
                pieces.append(self._maths.as_text(token))
            elif token.type in ("text", "text_special", "raw"):
                pieces.append(self._filled(token.content))
            elif token.type == "code_inline":
                pieces.append(token.content)
            elif token.type == "softbreak":
                pieces.append(" ")
        return "".join(pieces)

    def _heading_tag(self, token: Token) -> str:
        """The document's own title and sections stay above a text's headings."""
        level = self._chapter.heading_level
        return f"h{level}" if token.tag < "h4" else f"h{level + 1}"

    def _picture(self, image: Token, alt: str, width: int = 0) -> str:
        picture = self._prose.pictures[str(image.attrs["src"])]
        source = data_url(picture.media_type, picture.data)
        style = f' style="width:{width}%"' if width else ""
        alt = alt.strip() or self._words("label.picture")
        return f'<img class="picture" alt="{escape(alt)}"{style} src="{source}">'

    def _figure(self, token: Token) -> str:
        image, caption = token.children or []
        has_own_alt = "title" in image.attrs
        alt = image.content if has_own_alt else self._plain(caption.children)
        picture = self._picture(image, alt, token.meta["width"])
        name, text = self._caption(caption, "figure")
        text = f"<figcaption>{text}</figcaption>" if text else ""
        return f'<figure class="own"{name}>{picture}{text}</figure>\n'

    def _caption(self, caption: Token, kind: TargetKind) -> tuple[str, str]:
        """The attribute with its id, and the caption after its number. Both may be empty."""
        tokens = caption.children or []
        labels = [token.content for token in tokens if token.type == "label"]
        text = self._html([token for token in tokens if token.type != "label"]).strip()
        if not (text or labels):
            return "", ""
        number = self._chapter.next_number(kind, has_label=bool(labels))
        if number:
            text = f"<b>{escape(self._words(f'label.{kind}', number=number))}</b> {text}"
        anchor = self._chapter.anchor(labels, kind, number)
        return f' id="{anchor}"' if anchor else "", text

    def _table(self, token: Token) -> tuple[str, str]:
        """For print and for the screen."""
        caption = ""
        if token.children and token.children[0].type == "caption":
            name, text = self._caption(token.children[0], "table")
            caption = f'<p class="caption"{name}>{text}</p>\n'
        table: MarkdownTable = token.meta["table"]
        rows = [
            [ProseCell(self._html(cell.children), self._plain(cell.children)) for cell in row]
            for row in table.rows
        ]
        printed = table_in_print(rows, table.styles)
        return caption + printed, caption + table_on_screen(rows, table.styles)


def _in_print(footnote: str) -> str:
    return f'<span class="footnote">{footnote}</span>'


def _as_commonmark(tokens: Sequence[Token], index: int) -> str:
    """A token that is written as markdown-it writes it."""
    markdown = parser()
    renderer = markdown.renderer
    rule = renderer.rules.get(tokens[index].type, renderer.renderToken)  # type: ignore[attr-defined]
    return rule(tokens, index, markdown.options, {})
