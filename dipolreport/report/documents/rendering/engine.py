"""WeasyPrint, loaded once, with the documents' fonts."""

from __future__ import annotations

from dataclasses import dataclass
from functools import cache, lru_cache
from typing import Any

from dipolreport.errors import MachineError
from dipolreport.pango import missing_message, weasyprint_loads
from dipolreport.report.diagrams.fonts import Face, document_faces

from .complaints import listening


@dataclass(frozen=True)
class Fonts:
    """WeasyPrint's FontConfiguration, and the style sheet that has filled it."""

    configuration: Any
    style_sheet: Any


@cache
def load_weasyprint() -> Any:
    if not weasyprint_loads():
        raise MachineError(missing_message())
    import weasyprint

    return weasyprint


def new_fonts() -> Fonts:
    weasyprint = load_weasyprint()
    from weasyprint.text.fonts import FontConfiguration

    rules = "\n".join(map(_rule, document_faces()))
    configuration = FontConfiguration()
    files = weasyprint.URLFetcher(allowed_protocols={"file"})
    style_sheet = weasyprint.CSS(string=rules, font_config=configuration, url_fetcher=files)
    return Fonts(configuration, style_sheet)


def _rule(face: Face) -> str:
    descriptors = [*face.descriptors, f'src: url("{face.file.as_uri()}")']
    return f"@font-face {{ {'; '.join(descriptors)} }}"


# Each new configuration keeps its own copies of the fonts, which would add up in a batch.
shared_fonts = cache(new_fonts)


@lru_cache(maxsize=4)
def parsed(css: str) -> Any:
    """WeasyPrint's CSS. None if it has faults, since each document must be warned of those."""
    weasyprint = load_weasyprint()
    only_data = weasyprint.URLFetcher(allowed_protocols={"data"})
    with listening() as complaints:
        style_sheet = weasyprint.CSS(string=css, url_fetcher=only_data)
    return None if complaints.others else style_sheet
