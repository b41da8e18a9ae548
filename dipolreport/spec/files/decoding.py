"""Bytes to text, however an editor or a spreadsheet saved them."""

from __future__ import annotations

import codecs
import re

from dipolreport.errors import Location, refusal

_BYTE_ORDER_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF8, "utf-8"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)
_NOT_TEXT = {
    b"%PDF": "a PDF; `dipolreport extract` gives back the spec that a sheet was made from",
    b"PK\x03\x04": "an Office or ZIP file; save it as plain text, or a table as .xlsx or CSV",
    b"\xd0\xcf\x11\xe0": "an Office file; save it as plain text, or a table as .xlsx or CSV",
    b"{\\rtf": "rich text; save it as plain text",
    b"\x89PNG": "a picture, not text",
    b"\xff\xd8\xff": "a picture, not text",
}
CONTROL = re.compile("[\x00-\x08\x0b\x0c\x0e-\x1f\x7f-\x9f\ufffe\uffff]")
_LINE_BREAK = re.compile("\r\r\n|\r\n|[\r\x85\u2028\u2029]")
# Western words seldom have this many letters with accents in a row; other code pages look so.
_OTHER_SCRIPT = re.compile("[^\x00-\x7f\xa0„“”–—…•]{4}")
# A letter with an accent, a Greek letter or a mathematical sign, as UTF-8 writes it.
_UTF8_LETTER = re.compile(rb"[\xc2\xc3\xce\xcf][\x80-\xbf]|\xe2[\x80-\x88][\x80-\xbf]")
# In UTF-16, every other byte of Western text is zero. Some letters and signs are the exception.
_BYTES_SAMPLED = 400
_LEAST_SHARE_OF_ZEROS = 0.7
# DOS ends a file with Ctrl-Z, and some programs pad it with zeros.
_PADDING = "\x1a\x00"


def decode(data: bytes, file: str) -> str:
    """The text with \\n for every line break. Without a mark it is UTF-8, else Windows-1252."""
    for signature, what in _NOT_TEXT.items():
        if data.startswith(signature):
            raise refusal(Location(file), f"this is {what}")
    encoding = _encoding(data)
    try:
        text = data.decode(encoding)
    except UnicodeDecodeError as error:
        before = data[: error.start].decode(encoding, "replace")
        cause = f"the bytes here are not {encoding.upper()} like the rest of the file"
        raise refusal(place_in(before, len(before), file), cause, "save it as UTF-8 text") from None
    if encoding == "cp1252" and (found := _OTHER_SCRIPT.search(text)):
        cause = "this text is in neither UTF-8 nor the Western code page of Windows"
        raise refusal(place_in(text, found.start(), file), cause, "save it as UTF-8")
    text = _LINE_BREAK.sub("\n", text.lstrip("\ufeff").rstrip(_PADDING))
    if found := CONTROL.search(text):
        cause = f"there is a control character (U+{ord(found[0]):04X}) here"
        raise refusal(place_in(text, found.start(), file), cause, "only plain text is read")
    return text


def _encoding(data: bytes) -> str:
    for mark, encoding in _BYTE_ORDER_MARKS:
        if data.startswith(mark):
            return encoding
    head = data[:_BYTES_SAMPLED]
    for zeros, encoding in ((head[1::2], "utf-16-le"), (head[::2], "utf-16-be")):
        if zeros.count(0) > _LEAST_SHARE_OF_ZEROS * len(zeros):
            return encoding
    try:
        data.decode("utf-8")
    except UnicodeDecodeError:
        # A mixture would come out garbled in either, so it is left to fail as UTF-8.
        return "utf-8" if _UTF8_LETTER.search(data) else "cp1252"
    return "utf-8"


def place_in(text: str, offset: int, file: str) -> Location:
    """Where the character with this index stands in the text of a file."""
    start = text.rfind("\n", 0, offset) + 1
    line = text[start:].partition("\n")[0]
    return Location(file, text.count("\n", 0, offset) + 1, offset - start + 1, line)
