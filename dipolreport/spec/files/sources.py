"""The one door through which files come in. It remembers them, for `make` and for the archive."""

from __future__ import annotations

import hashlib
import posixpath
import re
from pathlib import Path, PureWindowsPath
from typing import TYPE_CHECKING

from dipolreport.errors import Location, did_you_mean, quoted, refusal

from .. import limits
from ..limits import Total
from .tree import Scalar

if TYPE_CHECKING:
    from ..prose_model import Picture

#: How messages call a spec that is in no file.
UNSAVED = "<dict>"

_URL = re.compile(r"^[a-z][a-z0-9+.-]+:|^//|^\\\\|^www\.", re.IGNORECASE)


class Sources:
    """`files` maps each file's path from the spec's folder to its bytes; the spec comes first.

    A spec that `is_archived` comes out of a PDF, and is read only for its figures. One whose
    `text` is given is in no file, and `spec` is where it would be.
    """

    def __init__(self, spec: Path, is_archived: bool = False, text: bytes | None = None) -> None:
        self.spec = spec
        self._text = text
        self.is_archived = is_archived
        self.files: dict[str, bytes] = {}
        #: For each place that names a file, its key in `files`.
        self.named: dict[Location, str] = {}
        #: Every path that was asked for, found or not: a new stamp calls for a new build.
        self.stamps: dict[str, str] = {}
        #: The pictures that have been checked, and how many elements the SVG ones have in all.
        self.pictures: dict[str, Picture] = {}
        self.svg_elements = Total(
            limits.SVG_ELEMENTS,
            "with '{file}' the pictures have more than the limit of {limit} elements, "
            "counting each copy that <use> makes",
            "save it as PNG",
        )
        #: Where each PNG or JPEG picture is first named, and how many pixels they have in all.
        self.rasters: dict[str, Location] = {}
        self.pixels = Total(
            limits.PIXELS_IN_ALL,
            "with '{file}' the pictures pass the limit of {limit} pixels",
            "scale them down to their size on the page",
        )
        # Text has the lower limit, since it takes far longer to read.
        self._text_bytes = _bytes_of("specs and tables", limits.TEXT_BYTES_IN_ALL)
        self._picture_bytes = _bytes_of("pictures", limits.PICTURE_BYTES_IN_ALL)
        #: For each path as messages show it, the key in `files`.
        self._names: dict[str, str] = {}

    def read_spec(self) -> tuple[str, bytes]:
        """As `read`, for the spec itself."""
        if self._text is None:
            return self._read(self.spec.name, Location(str(self.spec)))
        if len(self._text) > limits.FILE_BYTES:
            cause = f"the spec is larger than the limit of {limits.FILE_BYTES >> 20} MiB"
            raise refusal(Location(UNSAVED), cause)
        self._text_bytes.add(len(self._text), Location(UNSAVED))
        self.files[self.spec.name] = self._text
        self._names[UNSAVED] = self.spec.name
        return UNSAVED, self._text

    def read(self, named: Scalar, is_picture: bool = False) -> tuple[str, bytes]:
        """The path as messages show it, and the bytes, of a file that another one names."""
        text = named.strip()
        place = named.location
        if not text:
            raise refusal(place, "a file's name is missing here")
        if _URL.match(text):
            cause = f"{quoted(text)} is a URL, and only local files are read"
            raise refusal(place, cause, "save the file beside the spec")
        if PureWindowsPath(text).anchor:
            cause = f"{quoted(text)} is an absolute path, which would not survive archiving"
            raise refusal(place, cause, "give the path from this file's folder, as in ../logo.svg")
        folder = posixpath.dirname(self._names[place.file])
        name = posixpath.normpath(posixpath.join(folder, text.replace("\\", "/")))
        self.named[place] = name
        return self._read(name, place, is_picture)

    def _read(self, name: str, place: Location, is_picture: bool = False) -> tuple[str, bytes]:
        path = self.spec.parent / name
        if name not in self.files:
            if len(self.files) >= limits.FILES:
                raise refusal(place, f"the limit is {limits.FILES} files for one sheet")
            self.stamps[str(path)] = stamp_of(path)
            data = read_file(path, place)
            total = self._picture_bytes if is_picture else self._text_bytes
            total.add(len(data), place)
            self.files[name] = data
            self._names[str(path)] = name
        return str(path), self.files[name]


def _bytes_of(what: str, limit: int) -> Total:
    cause = f"with this file the {what} are larger than the limit of {limit >> 20} MiB in all"
    return Total(limit, cause, "split the spec into several")


def stamp_of(path: Path) -> str:
    """Changes whenever the file is saved, touched, replaced or removed."""
    try:
        status = path.stat()
    except (OSError, ValueError):
        return ""
    return f"{status.st_mtime_ns} {status.st_size}"


def read_file(path: Path, place: Location, limit: int = limits.FILE_BYTES) -> bytes:
    """The bytes of a file of at most `limit` of them. A fault is reported at `place`."""
    try:
        if path.exists() and not path.is_file():
            raise refusal(place, f"'{path}' is a folder or a device, not a file")
        with path.open("rb") as file:
            data = file.read(limit + 1)
    except FileNotFoundError:
        beside = [entry.name for entry in path.parent.glob("*")]
        mend = did_you_mean(path.name, beside)
        raise refusal(place, f"there is no file '{path}'", mend) from None
    except OSError as error:
        raise refusal(place, f"'{path}' cannot be read: {error.strerror}") from None
    if len(data) > limit:
        raise refusal(place, f"'{path}' is larger than the limit of {limit >> 20} MiB")
    return data


def fingerprint(files: dict[str, bytes]) -> str:
    """Twelve hex digits of the SHA-256 of the lines `<SHA-256>  <path>`, in the order of paths."""
    lines = [f"{hashlib.sha256(files[name]).hexdigest()}  {name}\n" for name in sorted(files)]
    return hashlib.sha256("".join(lines).encode(errors="replace")).hexdigest()[:12]
