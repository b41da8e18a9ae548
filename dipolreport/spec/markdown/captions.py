"""A picture that is a paragraph of its own becomes a figure, and a table may have a caption."""

from __future__ import annotations

import re

from markdown_it import MarkdownIt
from markdown_it.rules_core import StateCore
from markdown_it.token import Token

_ATTRIBUTES = re.compile(r"\s*\{\s*((?:(?:#[^\s{}]+|width=\d{1,3}%)\s*)+)\}\s*$")
_TABLE_CAPTION = re.compile(r"(?:Table|Tabelle):\s+")
# A paragraph is three tokens: its start, its text and its end.
_PARAGRAPH = 3


def captions_plugin(markdown: MarkdownIt) -> None:
    """Gives "figure" tokens, whose children are the image and a "caption" token.

    A table's "caption" token becomes its first child. The labels stand in the caption, and
    meta["width"] of a figure is its share of the page's width in per cent, or 0.
    """
    markdown.core.ruler.push("captions", _captions)


def _captions(state: StateCore) -> None:
    kept: list[Token] = []
    for token in state.tokens:
        kept.append(token)
        if token.type == "table" and len(kept) > _PARAGRAPH and _is_paragraph(kept, -2):
            if _give_caption(token, kept[-3]):
                del kept[-4:-1]
        elif _is_paragraph(kept, -1):
            follows_a_table = len(kept) > _PARAGRAPH and kept[-4].type == "table"
            if follows_a_table and _give_caption(kept[-4], kept[-2]):
                del kept[-_PARAGRAPH:]
            elif figure := _figure(state, kept[-2]):
                kept[-_PARAGRAPH:] = [figure]
    state.tokens = kept


def _is_paragraph(tokens: list[Token], end: int) -> bool:
    return tokens[end].type == "paragraph_close"


def _give_caption(table: Token, paragraph: Token) -> bool:
    """Whether the paragraph is the table's caption. It is then moved there."""
    words = paragraph.children or []
    cells = table.children or []
    prefix = _TABLE_CAPTION.match(words[0].content) if words and words[0].type == "text" else None
    if prefix is None or cells[0].type == "caption":
        return False
    words[0].content = words[0].content[prefix.end() :]
    labels, _ = _take_attributes(words[-1])
    table.children = [Token("caption", "", 0, children=words + labels), *cells]
    return True


def _figure(state: StateCore, paragraph: Token) -> Token | None:
    image, *after = paragraph.children or [paragraph]
    if image.type != "image" or not all(map(_only_describes, after)):
        return None
    labels = [token for token in after if token.type == "label"]
    width = 0
    for token in after:
        named, share = _take_attributes(token)
        labels += named
        width = share or width
    words = image.children or []
    if title := image.attrs.get("title"):
        words = state.md.inline.parse(str(title), state.md, state.env, [])
    image.children = None
    caption = Token("caption", "", 0, children=words + labels)
    return Token("figure", "figure", 0, children=[image, caption], meta={"width": width})


def _only_describes(token: Token) -> bool:
    if token.type == "text":
        return not token.content.strip() or bool(_ATTRIBUTES.match(token.content))
    return token.type in ("label", "softbreak")


def _take_attributes(token: Token) -> tuple[list[Token], int]:
    """Removes {#label width=50%} from the end of a text, and gives the labels and the width."""
    found = _ATTRIBUTES.search(token.content) if token.type == "text" else None
    if found is None:
        return [], 0
    token.content = token.content[: found.start()]
    labels = [Token("label", "", 0, content=name) for name in re.findall(r"#(\S+)", found[1])]
    width = re.search(r"width=(\d+)", found[1])
    return labels, min(int(width[1]), 100) if width else 0
