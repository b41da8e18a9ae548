"""The kinds of value that are one of some words."""

from __future__ import annotations

import re
from collections.abc import Iterable
from typing import Any, TypeVar

from dipolreport.errors import did_you_mean, one_of, quoted

from ..form import Kind, Schema, UnreadableError, any_of, offering
from .formulas import Parameters
from .numerals import tidied

Word = TypeVar("Word", bound=str)


class Choice(Kind[Word]):
    """One of some words, in any letter case, with spaces, - or _ between its parts.

    `also_called` gives the word for other names that are read too. `hints` gives the advice for
    words that people try, and that are not read.
    """

    def __init__(
        self,
        words: Iterable[Word],
        also_called: dict[str, Word] | None = None,
        hints: dict[str, str] | None = None,
    ) -> None:
        self.words = tuple(words)
        self.takes = one_of(self.words)
        self.example = self.words[0]
        self._names: dict[str, Word] = {word: word for word in self.words}
        self._names |= also_called or {}
        self._by_letters = {_letters(name): word for name, word in self._names.items()}
        self._hints = hints or {}

    def __call__(
        self, text: str, wavelength: float | None = None, parameters: Parameters | None = None
    ) -> Word:
        if word := self._by_letters.get(_letters(text)):
            return word
        if not text.strip():
            raise UnreadableError("it has no value")
        raise UnreadableError(f"{quoted(text)} is none of them", self._advice(text))

    def _advice(self, text: str) -> str:
        first_word = text.lower().partition(" ")[0]
        hint = self._hints.get(_letters(text)) or self._hints.get(first_word)
        return hint or did_you_mean(text, self.words)

    def claims(self, text: str) -> bool:
        if _letters(text) in self._by_letters:
            return True
        may_be_a_number = text.lstrip().startswith("=") or any(map(str.isdigit, text))
        return not may_be_a_number and bool(self._advice(text))

    def schema(self, definitions: dict[str, Schema]) -> Schema:
        pattern = rf"^\+?{any_of(name.removeprefix('+') for name in self._names)}$"
        # To an editor's YAML, these words are no text.
        is_boolean = not self._names.keys().isdisjoint(("true", "false", "yes", "no"))
        types = ["string", "boolean"] if is_boolean else ["string"]
        return {"type": types, "pattern": pattern, **offering(list(self.words))}


def _letters(word: str) -> str:
    """In lower case and without separators. A leading minus is a sign, as in -x, and stays."""
    joined = tidied(word).lower().replace(" ", "").removeprefix("+")
    return joined[:1] + re.sub("[-_]", "", joined[1:])


class _YesOrNo(Kind[bool]):
    """Also in the words that spreadsheets write, in English and German."""

    takes = "true or false"
    example = "true"
    yes = ("true", "yes", "1", "wahr", "ja")
    no = ("false", "no", "0", "falsch", "nein")
    _words = Choice(yes + no)

    def __call__(
        self, text: str, wavelength: float | None = None, parameters: Parameters | None = None
    ) -> bool:
        return self._words(text) in self.yes

    def claims(self, text: str) -> bool:
        """Beside a number, 1 and 0 are numbers."""
        return text.strip().isalpha() and self._words.claims(text)

    def shown(self, value: Any) -> str:
        return "true" if value else "false"

    def schema(self, definitions: dict[str, Schema]) -> Schema:
        pattern = f"^{any_of(self.yes + self.no)}$"
        return {"type": ["boolean", "string", "integer"], "pattern": pattern}


YES_OR_NO = _YesOrNo()
