"""The error of a single value. The reader adds the key and the place in the file."""

from __future__ import annotations


class UnreadableError(ValueError):
    """Why a text is not the value that its key takes, and how to mend it.

    `offset` counts the characters from the start of the text to the fault.
    """

    def __init__(self, cause: str, mend: str = "", offset: int = 0) -> None:
        super().__init__(cause)
        self.cause = cause
        self.mend = mend
        self.offset = offset


class NeedsFrequencyError(UnreadableError):
    """A length in metres or feet stands in a design that has no frequency."""
