"""Gives back the files that a PDF was made from."""

from __future__ import annotations

import posixpath
from dataclasses import dataclass
from pathlib import Path, PurePosixPath, PureWindowsPath

from ..documents.archive.attachments import Archive
from ..errors import Location, refusal
from .files import write_new_files

_MOST_LEVELS_UP = 32


@dataclass(frozen=True)
class Extracted:
    spec: Path
    templates: Path | None
    files: list[Path]


def extract(archive: Archive, pdf: Path, folder: Path) -> Extracted:
    """A spec that refers to ../base.yaml goes one folder down, so that all stays inside."""
    names = [*archive.files, *archive.templates]
    for name in names:
        parts = PurePosixPath(name).parts
        is_tidy = name == posixpath.normpath(name) and parts and parts[-1] != ".."
        if not is_tidy or PureWindowsPath(name).anchor or "\\" in name or "\0" in name:
            raise refusal(Location(str(pdf)), f"the PDF names a file {name!r}, which is refused")
    depth = max(PurePosixPath(name).parts.count("..") for name in archive.files)
    if depth > _MOST_LEVELS_UP or any("/" in name for name in (archive.spec, *archive.templates)):
        raise refusal(Location(str(pdf)), "the PDF names a file outside its folder")

    taken = {part.casefold() for name in names for part in PurePosixPath(name).parts}

    def unused(name: str) -> str:
        return unused(f"{name}_") if name in taken else name

    home, templates = PurePosixPath(*[unused("spec")] * depth), folder / unused("templates")
    files = {folder / posixpath.normpath(home / name): data for name, data in archive.files.items()}
    files |= {templates / name: data for name, data in archive.templates.items()}
    write_new_files(folder, files)
    return Extracted(next(iter(files)), templates if archive.templates else None, list(files))
