"""Footnotes: [^name] with a line `[^name]: …` in the same text, or ^[…] in place."""

from __future__ import annotations

import re

from markdown_it import MarkdownIt
from markdown_it.rules_core import StateCore
from markdown_it.rules_inline import StateInline
from markdown_it.token import Token
from mdit_py_plugins.footnote import footnote_plugin

from .commands import inner_tokens
from .tokens import walk

#: One level of brackets may stand inside, as in a link.
_IN_PLACE = re.compile(r"\^\[((?:[^\[\]]|\[[^\[\]]*\])+)\]")


def footnotes_plugin(markdown: MarkdownIt) -> None:
    """Gives "footnote" tokens with their text as children.

    A mark without a text of its own, and a text without a mark, become "lone_footnote" tokens.
    """
    markdown.use(footnote_plugin, inline=False, move_to_end=False, always_match_refs=True)
    markdown.inline.ruler.after("image", "footnote_in_place", _in_place)
    markdown.core.ruler.push("join_footnotes", _join)


def _in_place(state: StateInline, silent: bool) -> bool:
    found = _IN_PLACE.match(state.src, state.pos, state.posMax)
    if found is None:
        return False
    if not silent:
        state.push("footnote", "", 0).children = inner_tokens(state, found[1])
    state.pos = found.end()
    return True


def _join(state: StateCore) -> None:
    """Moves the text of each footnote to its mark."""
    state.tokens, texts = _without_definitions(state.tokens)
    for token in list(walk(state.tokens)):
        if token.type == "footnote_ref" and token.meta["label"] in texts:
            token.type = "footnote"
            token.children = texts.pop(token.meta["label"])
    for token in walk(state.tokens):
        if token.type == "footnote_ref":
            token.type = "lone_footnote"
            token.content = token.markup = f"[^{token.meta['label']}]"
    state.tokens += [Token("lone_footnote", "", 0, markup=f"[^{name}]") for name in texts]


def _without_definitions(tokens: list[Token]) -> tuple[list[Token], dict[str, list[Token]]]:
    """The other tokens, and the text of each footnote by its name, as one paragraph."""
    kept = []
    texts: dict[str, list[Token]] = {}
    open_texts: list[list[Token]] = []
    for token in tokens:
        if token.type == "footnote_reference_open":
            open_texts.append(texts.setdefault(token.meta["label"], []))
        elif token.type == "footnote_reference_close":
            open_texts.pop()
        elif not open_texts:
            kept.append(token)
        elif token.nesting == 0:
            if open_texts[-1]:
                open_texts[-1].append(Token("softbreak", "br", 0))
            open_texts[-1].append(token)
    return kept, texts
