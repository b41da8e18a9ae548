r"""LaTeX's commands in running text: references, labels, footnotes, emphasis and quantities.

Any other command stays text, in a token of the type "raw", for the reader to warn of.
"""

from __future__ import annotations

import re

from markdown_it import MarkdownIt
from markdown_it.rules_inline import StateInline
from markdown_it.token import Token

from ..text.macros import definition_end, group_end

_COMMAND = re.compile(r"\\([a-zA-Z]+|[,;(\[]|\\(?=\n))")
_REFERENCES = ("ref", "eqref", "autoref", "cref", "Cref")
_TAGS = {"emph": "em", "textit": "em", "textbf": "strong", "texttt": "code"}
#: Those of siunitx, with the number of their arguments.
_QUANTITIES = {"SI": 2, "qty": 2, "si": 1, "unit": 1, "num": 1, "ang": 1}
_NO_BREAK = "\u00a0"
_DEEPEST = 8


def commands_plugin(markdown: MarkdownIt) -> None:
    """A "reference" or "label" token has the label as its content, and the command as its markup.

    A "footnote" or "styled" token has its text as children. The markup of a "subequations" token
    is begin or end.
    """
    markdown.inline.ruler.before("escape", "latex_command", _command)


def _command(state: StateInline, silent: bool) -> bool:
    found = _COMMAND.match(state.src, state.pos, state.posMax)
    if found is None:
        return False
    name = found[1]
    if name == "[" and state.src.find(r"\]", found.end()) >= 0:
        return False
    end = definition_end(state.src, state.pos)
    if end is not None:
        token = Token("macros", "", 0, meta={"macros": [state.src[state.pos : end]]})
    else:
        token, end = _with_arguments(state, name, found.end(), silent)
    if end > state.posMax:
        return False
    if not silent:
        if token.type == "reference" and state.pending.endswith("~"):
            state.pending = state.pending[:-1] + _NO_BREAK
        # Pushing one ends the text before it.
        state.push(token.type, token.tag, 0)
        state.tokens[-1] = token
    state.pos = end
    return True


def _with_arguments(state: StateInline, name: str, start: int, silent: bool) -> tuple[Token, int]:
    """The token of the command whose name ends at `start`, and the position after it."""
    text = state.src
    if name in (",", ";"):
        return Token("text", "", 0, content=_NO_BREAK), start
    if name == "\\":
        return Token("hardbreak", "br", 0), start
    end = group_end(text, start)
    if end is not None and _QUANTITIES.get(name) == 2:
        end = group_end(text, end)
    if end is not None:
        argument = text[start + 1 : end - 1]
        if name in _REFERENCES:
            return Token("reference", "", 0, content=argument.strip(), markup=name), end
        if name == "label":
            return Token("label", "", 0, content=argument.strip(), markup=name), end
        if name in ("begin", "end") and argument == "subequations":
            return Token("subequations", "", 0, markup=name), end
        if name in _QUANTITIES:
            return Token("math_inline", "math", 0, content=text[state.pos : end]), end
        if name in (*_TAGS, "footnote") and state.env.get("depth", 0) < _DEEPEST:
            kind = "footnote" if name == "footnote" else "styled"
            children = [] if silent else inner_tokens(state, argument)
            return Token(kind, _TAGS.get(name, ""), 0, children=children), end
    # Markdown prints a bracket without the backslash before it.
    printed = name if name in "([" else f"\\{name}"
    named = text[state.pos : end] if name in ("begin", "end") and end else f"\\{name}"
    return Token("raw", "", 0, content=printed, markup=named), start


def inner_tokens(state: StateInline, text: str) -> list[Token]:
    """The tokens of a command's argument."""
    env = {**state.env, "depth": state.env.get("depth", 0) + 1}
    return state.md.inline.parse(text, state.md, env, [])
