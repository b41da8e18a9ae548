"""What a build is asked to make."""

from __future__ import annotations

from collections.abc import Iterable
from dataclasses import dataclass
from pathlib import Path

from dipolreport.errors import did_you_mean
from dipolreport.report.exports.formats import EXPORTS

FORMATS = ("pdf", "html", "json", *EXPORTS)
INDEX = "index.html"
_MEDIA = {"pdf": "print", "html": "screen"}


def formats_named(lists: Iterable[str]) -> tuple[str, ...]:
    """Each of the `lists` is as "pdf" or "pdf,json". Raises ValueError."""
    names = [name.strip(".") for name in " ".join(lists).lower().replace(",", " ").split()]
    for name in names or [""]:
        if name not in FORMATS:
            mend = did_you_mean(name, FORMATS) or f"the formats are {', '.join(FORMATS)}"
            raise ValueError(f"'{name}' is not a format; {mend}")
    return tuple(dict.fromkeys(names))


@dataclass(frozen=True)
class Options:
    """With `update`, a spec whose files are up to date is left alone.

    A build that `owns_process` may tune Python's collector of garbage. One `with_index` lists its
    specs in a catalogue.
    """

    folder: Path
    formats: tuple[str, ...] = ("pdf", "html")
    templates: Path | None = None
    jobs: int = 1
    update: bool = False
    owns_process: bool = True
    with_index: bool = False

    @property
    def media(self) -> list[str]:
        """The media that the templates are filled for."""
        return [_MEDIA[name] for name in self.formats if name in _MEDIA]

    @property
    def exports(self) -> list[str]:
        return [name for name in self.formats if name in EXPORTS]

    def template_files(self) -> list[Path]:
        """What the house's folder of templates holds at this moment."""
        return sorted(self.templates.glob("*")) if self.templates else []
