"""HTML to a tagged PDF/A-3 whose bytes depend on nothing but its sources."""

from __future__ import annotations

import base64
import datetime
import logging
import os
import re
import warnings
from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import dataclass
from functools import cache, lru_cache
from typing import Any

from ...diagrams.fonts import font_file
from ...errors import MachineError
from ...pango.advice import missing_message, weasyprint_loads
from ..archive.attachments import Attachment

# Under names of our own, or the machine's copies of these fonts would be taken instead.
_FACES = (
    ("Sheet Sans", "normal", "normal", "DejaVuSans"),
    ("Sheet Sans", "bold", "normal", "DejaVuSans-Bold"),
    ("Sheet Sans", "normal", "italic", "DejaVuSans-Oblique"),
    ("Sheet Sans", "bold", "italic", "DejaVuSans-BoldOblique"),
    ("Sheet Mono", "normal", "normal", "DejaVuSansMono"),
    ("Sheet Serif", "normal", "normal", "STIXGeneral"),
    ("Sheet Serif", "bold", "normal", "STIXGeneralBol"),
    ("Sheet Serif", "normal", "italic", "STIXGeneralItalic"),
    ("Sheet Serif", "bold", "italic", "STIXGeneralBolIta"),
)
_PICTURE = re.compile(r'src="data:(image/[\w+]+);base64,([\w+/=]*)"')
_STYLE = re.compile(r"<style>(.*?)</style>", re.DOTALL)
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
def _press() -> tuple[Any, Any, Any]:
    """WeasyPrint, and the fonts with their style sheet."""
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
    return weasyprint, fonts, faces


def warm_up() -> None:
    """Loads what the first PDF would have to wait for."""
    make_pdf("<html lang=en><title>.</title><p style='font-family: Sheet Sans'>.<b>.</b>", [], None)


def make_pdf(html: str, attachments: list[Attachment], day: datetime.date | None) -> Pdf:
    pictures: dict[str, tuple[str, str]] = {}
    names: dict[str, str] = {}

    def named(found: re.Match[str]) -> str:
        """Long data: URLs are slow to parse, so each picture gets a short name."""
        url = names.setdefault(found[2], f"picture:{len(names)}")
        pictures[url] = found[1], found[2]
        return f'src="{url}"'

    html = _PICTURE.sub(named, html)
    with _watched() as log:
        data = _written(html, _fetcher(pictures, ""), attachments, day or _UNDATED)
        if missing := "".join(log.missing):
            head, start, body = html.partition("<body")
            html = head + start + _without(missing, body)
            data = _written(html, _fetcher(pictures, missing), attachments, day or _UNDATED)
    return Pdf(data, missing, list(log.complaints))


def _without(missing: str, text: str) -> str:
    """PDF/A forbids the empty glyph that would stand for a missing character."""
    return text.translate(dict.fromkeys(map(ord, missing), "\ufffd"))


def _fetcher(pictures: dict[str, tuple[str, str]], missing: str) -> Any:
    """Gives the pictures and data: URLs, and no file or host."""
    weasyprint, *_ = _press()

    class Fetcher(weasyprint.URLFetcher):  # type: ignore[misc, name-defined]
        def fetch(self, url: str, headers: Any = None) -> Any:
            if url not in pictures:
                return super().fetch(url, headers)
            media_type, data = pictures[url][0], base64.b64decode(pictures[url][1])
            if missing and media_type == "image/svg+xml":
                text = _without(missing, data.decode(errors="surrogateescape"))
                data = text.encode(errors="surrogateescape")
            return weasyprint.urls.URLFetcherResponse(url, data, {"Content-Type": media_type})

    return Fetcher(allowed_protocols={"data"})


@lru_cache(maxsize=4)
def _parsed(css: str) -> tuple[Any, list[str]]:
    """Most documents of a run have one style, so it is parsed once. With what was logged."""
    with _watched() as log:
        return _press()[0].CSS(string=css, url_fetcher=_fetcher({}, "")), list(log.complaints)


def _written(html: str, fetcher: Any, attachments: list[Attachment], day: datetime.date) -> bytes:
    # A style's own fonts must not stay behind as a fallback for the next document.
    weasyprint, fonts, faces = _press.__wrapped__() if "@font-face" in html else _press()
    sheets = [faces]
    if "@font-face" not in html and (style := _STYLE.search(html)):
        sheet, complaints = _parsed(style[1])
        html, sheets = html.replace(style[0], "", 1), [faces, sheet]
        for complaint in complaints:
            logging.getLogger("weasyprint").warning("%s", complaint)
    moment = datetime.datetime.combine(day, datetime.time())
    # An attachment gets its media type only from a URL.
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
        for each in attachments
    ]
    options = {"stylesheets": sheets, "pdf_variant": "pdf/a-3a", "pdf_tags": True}

    def laid_out(text: str) -> Any:
        return weasyprint.HTML(string=text, url_fetcher=fetcher).render(fonts, **options)

    document = laid_out(html)
    if _just_spills(document):
        tight = laid_out(html.replace("<html ", '<html class="tight" ', 1))
        document = tight if len(tight.pages) < len(document.pages) else document
    return document.write_pdf(finisher=_conform, attachments=attached, **options)


def _just_spills(document: Any) -> bool:
    """Whether the element with the id `end` stands near the top of a last page."""
    last = document.pages[-1]
    return (
        len(document.pages) > 1 and last.anchors.get("end", (0, last.height))[1] < 0.3 * last.height
    )


def _conform(_: Any, pdf: Any) -> None:
    """PDF/A allows no interpolated images, and each attachment is to be listed once, by name."""
    for item in pdf.objects:
        getattr(item, "extra", {}).pop("Interpolate", None)
    if "AF" in pdf.catalog:
        pdf.catalog["AF"][:] = dict.fromkeys(pdf.catalog["AF"])
        # WeasyPrint lists them by their names in UTF-8, which viewers would read as Latin letters.
        files = [pdf.objects[int(reference.split()[0])] for reference in pdf.catalog["AF"]]
        files.sort(key=lambda file: (not file["UF"].string.isascii(), file["UF"].string))
        for file in files:
            file["F"] = file["UF"]
        tree = pdf.objects[int(pdf.catalog["Names"]["EmbeddedFiles"].split()[0])]
        tree["Names"][:] = [part for file in files for part in (file["UF"], file.reference)]
