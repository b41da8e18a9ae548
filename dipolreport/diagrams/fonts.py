"""The fonts that come with matplotlib, so that no sheet depends on the machine's own."""

from __future__ import annotations

from importlib.util import find_spec
from pathlib import Path


def font_file(name: str) -> Path:
    """Found without importing matplotlib, which the process that makes PDFs has no use for."""
    package = find_spec("matplotlib")
    assert package and package.origin
    return Path(package.origin).parent / "mpl-data" / "fonts" / "ttf" / f"{name}.ttf"
