"""Reads the pictures and the style sheet that a spec names, and lets nothing else in with them."""

from __future__ import annotations

import io
import re
import warnings

from ..errors import Location, refusal
from . import limits
from .decoding import decode
from .model import Picture
from .sources import Sources
from .tree import Scalar

_ONLY_PICTURES = "only local SVG, PNG and JPEG pictures are read"
_CSS_REFERENCE = re.compile(
    r"""@import|image-set\(|url\(\s*+["']?+\s*+(?!data:|#)|</""", re.IGNORECASE
)


def read_picture(sources: Sources, named: Scalar) -> Picture:
    file, data = sources.read(named)
    if data.startswith((b"\x89PNG", b"\xff\xd8\xff")):
        return _raster(data, file, named.location)
    _check_svg(data, file, named.location)
    return Picture("image/svg+xml", data)


def _raster(data: bytes, file: str, place: Location) -> Picture:
    from PIL import Image

    too_large = refusal(place, f"'{file}' is above the limit of {limits.PICTURE_PIXELS:,} pixels")
    try:
        with warnings.catch_warnings(action="ignore"):
            image = Image.open(io.BytesIO(data))
        if image.width * image.height <= limits.PICTURE_PIXELS:
            image.load()
    except Image.DecompressionBombError:
        raise too_large from None
    except (OSError, SyntaxError, ValueError):
        raise refusal(place, f"the picture '{file}' is damaged", "save it again") from None
    if image.width * image.height > limits.PICTURE_PIXELS:
        raise too_large
    if image.mode == "CMYK":
        # An archival PDF has one colour space, and ours is sRGB.
        converted = io.BytesIO()
        image.convert("RGB").save(converted, "JPEG", quality=95)
        data = converted.getvalue()
    return Picture("image/png" if image.format == "PNG" else "image/jpeg", data)


def _check_svg(data: bytes, file: str, place: Location) -> None:
    from xml.etree import ElementTree

    try:
        root = ElementTree.fromstring(data)
    except (ElementTree.ParseError, ValueError, LookupError):
        root = None
    if root is None or root.tag.rpartition("}")[2] != "svg":
        raise refusal(place, f"'{file}' is not a picture", _ONLY_PICTURES)
    for element in root.iter():
        is_link = element.tag.rpartition("}")[2] == "a"
        for name, target in element.attrib.items():
            if name.endswith("href") and not (is_link or target.startswith(("#", "data:"))):
                cause = f"the picture '{file}' refers to '{target[:60]}', which is not read"
                raise refusal(place, cause, "embed it in the picture")


def read_css(sources: Sources, named: Scalar) -> str:
    file, data = sources.read(named)
    if not file.lower().endswith(".css"):
        raise refusal(named.location, f"'{file}' is not a style sheet", "only .css files are read")
    text = decode(data, file)
    if found := _CSS_REFERENCE.search(text):
        lines = text[: found.start()].split("\n")
        line = text.split("\n")[len(lines) - 1]
        place = Location(file, len(lines), len(lines[-1]) + 1, line)
        cause = "a style sheet may hold no markup, and may not bring in other files"
        raise refusal(place, cause, "embed a font or picture as a data: URL")
    return text
