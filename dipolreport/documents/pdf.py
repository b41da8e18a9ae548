"""HTML to a tagged PDF/A-3 whose bytes depend on nothing but its sources."""

from __future__ import annotations

import base64
import datetime
import logging
import os
import warnings
from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import dataclass
from functools import cache
from typing import Any

from ..diagrams.fonts import font_file
from ..errors import MachineError
from .archive import Attachment
from .pango import missing_message, weasyprint_loads

_FACES = (
    ("DejaVu Sans", "normal", "normal", "DejaVuSans"),
    ("DejaVu Sans", "bold", "normal", "DejaVuSans-Bold"),
    ("DejaVu Sans", "normal", "italic", "DejaVuSans-Oblique"),
    ("DejaVu Sans", "bold", "italic", "DejaVuSans-BoldOblique"),
    ("DejaVu Sans Mono", "normal", "normal", "DejaVuSansMono"),
    ("STIXGeneral", "normal", "normal", "STIXGeneral"),
    ("STIXGeneral", "bold", "normal", "STIXGeneralBol"),
    ("STIXGeneral", "normal", "italic", "STIXGeneralItalic"),
    ("STIXGeneral", "bold", "italic", "STIXGeneralBolIta"),
)
_UNDATED = datetime.date(2000, 1, 1)


@dataclass(frozen=True)
class Pdf:
    """`missing` are the characters that no font has; `complaints` what else WeasyPrint logged."""

    data: bytes
    missing: str
    complaints: list[str]


class _Log(logging.Handler):
    def __init__(self) -> None:
        super().__init__(logging.WARNING)
        self.missing: dict[str, None] = {}
        self.complaints: dict[str, None] = {}

    def emit(self, record: logging.LogRecord) -> None:
        match record.args:
            case (str(character), int(code)) if character == chr(code):
                self.missing[character] = None
            case _:
                self.complaints[record.getMessage()[:200]] = None


@contextmanager
def _watched() -> Iterator[_Log]:
    """Collects the log, and fixes the date that fontTools would stamp on a font's subset."""
    log, logger = _Log(), logging.getLogger("weasyprint")
    epoch, os.environ["SOURCE_DATE_EPOCH"] = os.environ.get("SOURCE_DATE_EPOCH"), "946684800"
    logger.addHandler(log)
    try:
        with warnings.catch_warnings(action="ignore"):
            yield log
    finally:
        logger.removeHandler(log)
        os.environ.pop("SOURCE_DATE_EPOCH")
        os.environ.update({} if epoch is None else {"SOURCE_DATE_EPOCH": epoch})


@cache
def _press() -> tuple[Any, Any, Any, Any]:
    """WeasyPrint, a fetcher for data: URLs alone, and the fonts with their style sheet."""
    if not weasyprint_loads():
        raise MachineError(missing_message())
    import weasyprint
    from weasyprint.text.fonts import FontConfiguration

    rules = (
        f"@font-face {{font-family: '{family}'; font-weight: {weight}; font-style: {style};"
        f' src: url("{font_file(name).as_uri()}")}}'
        for family, weight, style, name in _FACES
    )
    fonts, files = FontConfiguration(), weasyprint.URLFetcher(allowed_protocols={"file"})
    faces = weasyprint.CSS(string="\n".join(rules), font_config=fonts, url_fetcher=files)
    return weasyprint, weasyprint.URLFetcher(allowed_protocols={"data"}), fonts, faces


def warm_up() -> None:
    """Loads what the first PDF would have to wait for."""
    make_pdf(
        "<html lang=en><title>.</title><p style='font-family: DejaVu Sans'>.<b>.</b>", [], None
    )


def make_pdf(html: str, attachments: list[Attachment], day: datetime.date | None) -> Pdf:
    with _watched() as log:
        data = _written(html, attachments, day or _UNDATED)
        missing = "".join(log.missing)
        if missing:
            # PDF/A forbids the empty glyph that would stand for them.
            head, start, body = html.partition("<body")
            body = body.translate(dict.fromkeys(map(ord, missing), "\ufffd"))
            data = _written(
                head + start + _in_pictures(body, missing), attachments, day or _UNDATED
            )
    return Pdf(data, missing, list(log.complaints))


def _in_pictures(html: str, missing: str) -> str:
    """The same replacement in the text of SVG pictures."""
    head, *pictures = html.split("data:image/svg+xml;base64,")
    table = dict.fromkeys(map(ord, missing), "\ufffd")
    for number, rest in enumerate(pictures):
        encoded, quote, after = rest.partition('"')
        try:
            svg = base64.b64decode(encoded).decode().translate(table)
        except ValueError:
            continue
        pictures[number] = base64.b64encode(svg.encode()).decode() + quote + after
    return "data:image/svg+xml;base64,".join([head, *pictures])


def _written(html: str, attachments: list[Attachment], day: datetime.date) -> bytes:
    weasyprint, fetcher, fonts, faces = _press()
    moment = datetime.datetime.combine(day, datetime.time())
    # An attachment gets its media type only from a URL, and they must come in the order of names.
    attached = [
        weasyprint.Attachment(
            url=f"data:{each.media_type};base64,{base64.b64encode(each.data).decode()}",
            url_fetcher=fetcher,
            name=each.name,
            description=each.description,
            relationship=each.relationship,
            created=moment,
            modified=moment,
        )
        for each in sorted(attachments, key=lambda each: each.name.encode())
    ]
    return weasyprint.HTML(string=html, url_fetcher=fetcher).write_pdf(
        font_config=fonts,
        stylesheets=[faces],
        attachments=attached,
        pdf_variant="pdf/a-3a",
        finisher=_conform,
    )


def _conform(_: Any, pdf: Any) -> None:
    """PDF/A allows no interpolated images, and each attachment is to be listed once."""
    for item in pdf.objects:
        getattr(item, "extra", {}).pop("Interpolate", None)
    if "AF" in pdf.catalog:
        pdf.catalog["AF"][:] = dict.fromkeys(pdf.catalog["AF"])
