"""Lets long loops say how far they are, without knowing who listens."""

from __future__ import annotations

from collections.abc import Callable, Iterator, Sequence
from contextvars import ContextVar
from typing import TypeVar

T = TypeVar("T")

listener: ContextVar[Callable[[str, int, int], None] | None] = ContextVar("listener", default=None)


def tracked(items: Sequence[T], label: str) -> Iterator[T]:
    """Yield the items, and tell the listener the label, the number done and their total."""
    tell = listener.get()
    for done, item in enumerate(items, 1):
        yield item
        if tell:
            tell(label, done, len(items))
