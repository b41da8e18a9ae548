"""Reads the pictures and the style sheet that a spec names, and lets nothing else in with them."""

from __future__ import annotations

import io
import re
import warnings
from collections.abc import Iterator
from contextlib import contextmanager
from typing import TYPE_CHECKING

from dipolreport.errors import Location, SpecError, quoted, refusal

from .. import limits
from ..prose_model import Picture
from .decoding import decode, place_in
from .sources import Sources
from .tree import Scalar

if TYPE_CHECKING:
    from PIL.Image import Image

_PNG_START = b"\x89PNG"
_JPEG_START = b"\xff\xd8\xff"
_JPEG_QUALITY = 95
_CSS_REFERENCE = re.compile(
    r"""@import|image-set\(|url\(\s*+["']?+\s*+(?!data:|#)|</""", re.IGNORECASE
)


def read_picture(sources: Sources, named: Scalar) -> Picture:
    """Each file is checked once, however often the spec shows it."""
    file, data = sources.read(named, is_picture=True)
    if file not in sources.pictures:
        if data.startswith((_PNG_START, _JPEG_START)):
            sources.pictures[file] = _raster(sources, data, file, named.location)
        else:
            sources.pictures[file] = _svg(sources, data, file, named.location)
    return sources.pictures[file]


def check_pictures(sources: Sources) -> None:
    """Refuses a damaged picture. Decoding is slow, so it waits until all have passed the limits."""
    if not sources.rasters:
        return
    from PIL import ImageFile

    # A caller may have turned this on, as importing WeasyPrint does.
    was_lenient = ImageFile.LOAD_TRUNCATED_IMAGES
    ImageFile.LOAD_TRUNCATED_IMAGES = False
    try:
        for file, place in sources.rasters.items():
            with _opened(sources.pictures[file].data, file, place) as image:
                image.load()
    finally:
        ImageFile.LOAD_TRUNCATED_IMAGES = was_lenient


@contextmanager
def _opened(data: bytes, file: str, place: Location) -> Iterator[Image]:
    """The picture, of which only the header has been read."""
    from PIL import Image

    too_large = refusal(place, f"'{file}' is above the limit of {limits.PICTURE_PIXELS:,} pixels")
    try:
        with warnings.catch_warnings(action="ignore"):
            image = Image.open(io.BytesIO(data))
        if image.width * image.height > limits.PICTURE_PIXELS:
            raise too_large
        yield image
    except SpecError:
        raise
    except Image.DecompressionBombError:
        raise too_large from None
    except (OSError, SyntaxError, ValueError):
        raise refusal(place, f"the picture '{file}' is damaged", "save it again") from None


def _raster(sources: Sources, data: bytes, file: str, place: Location) -> Picture:
    with _opened(data, file, place) as image:
        sources.pixels.add(image.width * image.height, place, file=file)
        if image.mode == "CMYK":
            # An archival PDF has one colour space, and ours is sRGB.
            converted = io.BytesIO()
            image.convert("RGB").save(converted, "JPEG", quality=_JPEG_QUALITY)
            data = converted.getvalue()
    sources.rasters[file] = place
    return Picture("image/png" if image.format == "PNG" else "image/jpeg", data)


def _svg(sources: Sources, data: bytes, file: str, place: Location) -> Picture:
    from .svg_size import drawn_elements, links_of, parse_svg, tag_of

    root = parse_svg(data)
    if root is None:
        mend = "only local SVG, PNG and JPEG pictures are read"
        raise refusal(place, f"'{file}' is not a picture", mend)
    for element in root.iter():
        for target in links_of(element):
            if tag_of(element) != "a" and not target.startswith(("#", "data:")):
                cause = f"the picture '{file}' refers to {quoted(target)}, which is not read"
                raise refusal(place, cause, "embed it in the picture")
    try:
        sources.svg_elements.add(drawn_elements(root), place, file=file)
    except RecursionError:
        cause = f"the picture '{file}' is nested too deeply to be drawn"
        raise refusal(place, cause, "save it as PNG") from None
    return Picture("image/svg+xml", data)


def read_css(sources: Sources, named: Scalar) -> str:
    file, data = sources.read(named)
    if not file.lower().endswith(".css"):
        raise refusal(named.location, f"'{file}' is not a style sheet", "only .css files are read")
    text = decode(data, file)
    if found := _CSS_REFERENCE.search(text):
        cause = "a style sheet may hold no markup, and may not bring in other files"
        mend = "embed a font or picture as a data: URL"
        raise refusal(place_in(text, found.start(), file), cause, mend)
    return text
