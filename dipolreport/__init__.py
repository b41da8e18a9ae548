"""Datasheets and course handouts for groups of dipoles.

The public names are those in `__all__`. The modules inside the package may change.
"""

from __future__ import annotations

import os
from pathlib import Path
from typing import TYPE_CHECKING, overload

from .errors import SpecError
from .version import __version__

if TYPE_CHECKING:
    from .result import HandoutResult, Result
    from .spec.model import Design, Handout

__all__ = ["SpecError", "__version__", "evaluate", "load"]


def load(path: str | os.PathLike[str]) -> Design | Handout:
    """Read a spec. Raises SpecError, whose text lists every fault with its place."""
    from .spec.loading import load_spec
    from .spec.sources import Sources

    return load_spec(Sources(Path(path)))


@overload
def evaluate(design: Design) -> Result: ...
@overload
def evaluate(design: Handout) -> HandoutResult: ...
def evaluate(design: Design | Handout) -> Result | HandoutResult:
    """The result of what `load` gave: `to_dict()`, and for a design `amplitude(ψ, φ)`."""
    from .result import HandoutResult, Result
    from .spec.model import Handout

    return HandoutResult(design) if isinstance(design, Handout) else Result(design)
