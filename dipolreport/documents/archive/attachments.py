"""The files inside a PDF. Each one's description says what it is, and gives its path."""

from __future__ import annotations

import io
import logging
import posixpath
from dataclasses import dataclass, field
from pathlib import Path

from ...errors import Location, refusal
from ...spec.sources import read_file

_MEDIA_TYPES = {
    ".yaml": "application/yaml",
    ".yml": "application/yaml",
    ".json": "application/json",
    ".csv": "text/csv",
    ".css": "text/css",
    ".html": "text/html",
    ".svg": "image/svg+xml",
    ".png": "image/png",
    ".jpg": "image/jpeg",
    ".jpeg": "image/jpeg",
}
_LARGEST_PDF = 512 * 2**20


@dataclass(frozen=True)
class Attachment:
    name: str
    description: str
    data: bytes
    relationship: str

    @property
    def media_type(self) -> str:
        return _MEDIA_TYPES.get(posixpath.splitext(self.name)[1].lower(), "text/plain")


@dataclass
class Archive:
    """`files` by their paths from the spec's folder, the spec first; `templates` by name."""

    files: dict[str, bytes] = field(default_factory=dict)
    templates: dict[str, bytes] = field(default_factory=dict)
    result: bytes = b""

    @property
    def spec(self) -> str:
        return next(iter(self.files))

    def attachments(self) -> list[Attachment]:
        entries = [("Spec" if p == self.spec else "Source", p, d) for p, d in self.files.items()]
        entries += [("Template", name, data) for name, data in self.templates.items()]
        entries.append(("Result", "result.json", self.result))
        found: dict[str, Attachment] = {}
        for kind, path, data in entries:
            path = path.encode(errors="replace").decode()
            name = posixpath.basename(path)
            while name in found:
                name = f"{len(found)}-{name}"
            relationship = "Data" if kind == "Result" else "Source"
            found[name] = Attachment(name, f"{kind}: {path}", data, relationship)
        return list(found.values())


def read_archive(pdf: Path) -> Archive:
    from pypdf import PdfReader

    place = Location(str(pdf))
    data = read_file(pdf, place, _LARGEST_PDF)
    logging.getLogger("pypdf").setLevel(logging.CRITICAL)
    try:
        attached = PdfReader(io.BytesIO(data)).attachment_list
        entries = [(*str(each.description).partition(": ")[::2], each.content) for each in attached]
    # A damaged file can make a PDF parser fail in any way.
    except Exception:
        raise refusal(place, "this is not a PDF, or it is damaged") from None
    archive = Archive()
    for kind, path, content in sorted(entries, key=lambda entry: entry[0] != "Spec"):
        if kind in ("Spec", "Source"):
            archive.files[path] = content
        elif kind == "Template":
            archive.templates[path] = content
        elif kind == "Result":
            archive.result = content
    if not (archive.result and any(kind == "Spec" for kind, _, _ in entries)):
        mend = "the students' copy of a handout with exercises has none: take its -solutions.pdf"
        raise refusal(place, "this PDF holds no dipolreport spec", mend)
    return archive
