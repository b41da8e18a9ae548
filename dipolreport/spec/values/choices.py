"""A kind of value that is one of some words, and keeps their type."""

from __future__ import annotations

from dataclasses import dataclass
from typing import Generic, TypeVar

from .formulas import Parameters
from .quantities import Choice

Word = TypeVar("Word", bound=str)


@dataclass(frozen=True)
class OneOf(Generic[Word]):
    """Reads as `Choice` does. With the words of a Literal, it gives that Literal."""

    words: tuple[Word, ...]

    @property
    def takes(self) -> str:
        return Choice(self.words).takes

    def __call__(
        self, text: str, wavelength: float | None = None, parameters: Parameters | None = None
    ) -> Word:
        return self.words[self.words.index(Choice(self.words)(text))]


def is_word(text: str, word: str) -> bool:
    """Whether a key that also takes a number has been given this word."""
    return text.strip().lower() == word
