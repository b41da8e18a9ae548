"""Reads a spreadsheet's export as the list of members that it stands for."""

from __future__ import annotations

import csv
import io
import itertools
import re
from collections.abc import Iterator

from ..errors import Fault, Location, SpecError, did_you_mean, quoted, refusal
from . import limits
from .decoding import decode
from .quantities import THOUSANDS
from .tree import Mapping, Node, Scalar, Sequence

_PLACE = ("x", "y", "z")
_COLUMNS = (*_PLACE, "amplitude", "phase", "axis")
_ALSO_CALLED = {"amp": "amplitude", "ampl": "amplitude", "achse": "axis"}
# Columns for people's own use. Any other that holds values may be a misspelt one, and is refused.
_LABELS = {"", "n", "no", "nr", "number", "id", "name", "label", "dipole", "dipol", "element"}
_LABELS |= {"note", "notes", "comment", "bemerkung", "kommentar"}
_HEADING = re.compile(r"#?\s*([^\W\d_]*)\.?\s*(?:[(\[](.*)[)\]]|(?:/|_|\bin\s|\s)(.*)|(°))?")
_VALUE = re.compile(r"[-+−]?(?:[\d.,¼½¾λπ]|pi\b|lambda\b|[xyzhv]$)", re.IGNORECASE)
_UNIT = re.compile(r"|[-–°λ%]|[cmk]?m|ft|in|wl|lambda|deg|grad|rad", re.IGNORECASE)
_TOO_LONG = f"the table has more than the limit of {limits.LISTED_MEMBERS:,} rows"
_BARE = re.compile(r"[-+−]?[\d.,]+(?:e[-+]?\d+)?", re.IGNORECASE)

Row = list[Scalar]


def read_table(data: bytes, file: str) -> Sequence:
    """Members with their cells as Scalars, each with the unit of its column."""
    text = decode(data, file)
    # Spreadsheets export the empty rows under a table too, sometimes by the hundred thousand.
    end = text.find("\n", len(text.rstrip(",;| \t\n")))
    text = text if end < 0 else text[:end]
    if text.count("\n") > 10 * limits.LISTED_MEMBERS:
        raise refusal(Location(file), _TOO_LONG)
    delimiter, header, rows = _split(text, file)
    header, rows = _with_units(header, rows)
    columns, width = _columns(header, rows), max(n for n, cell in enumerate(header, 1) if cell)
    cells = [row[n] for row in rows for n, _ in columns.values() if n < len(row)]
    decimal_commas = delimiter == ";" or any(
        re.search(r"\d,\d", cell) and not THOUSANDS.fullmatch(cell.lstrip("-+−")) for cell in cells
    )
    in_millimetres = delimiter == ";" and any(unit == "mm" for _, unit in columns.values())
    faults = list(_ambiguous_points(cells, in_millimetres))
    members = []
    for row in rows:
        place = row[0].location
        if any(row[len(header) :]):
            cause = f"row {place.line} has {len(row)} cells, and the header has {width}"
            mend = "with decimal commas, separate the cells by semicolons"
            faults.append(Fault(place, cause, mend if delimiter == "," else ""))
        elif len(row) <= max(n for n, _ in columns.values()) and delimiter == ",":
            cause = f"row {place.line} has {len(row)} cells, and the header has {width}"
            faults.append(Fault(place, cause, "keep the commas of empty cells"))
        else:
            members.append(_member(row, columns, decimal_commas))
    if faults:
        raise SpecError(faults[: limits.FAULTS])
    if not members:
        raise refusal(header[0].location, "the table has no rows under its header")
    return Sequence.at(members, header[0].location)


def _split(text: str, file: str) -> tuple[str, Row, list[Row]]:
    """The delimiter under which the best header turns up, that header, and the rows under it."""

    def known(row: Row) -> int:
        names = [_heading(cell)[0] for cell in row]
        return sum(name in _COLUMNS for name in names) if set(names) & set(_PLACE) else 0

    tries = []
    for delimiter in ",;\t|":
        rows = _rows(text, file, delimiter)
        start = list(itertools.islice(rows, 30))
        scores = [known(row) for row in start] or [0]
        tries.append((max(scores), delimiter, start[scores.index(max(scores)) :], rows))
    score, delimiter, start, rows = max(tries, key=lambda found: found[0])
    if not score:
        cause = "the table has no header that names its columns"
        raise refusal(Location(file), cause, "start it with `x,y,z,amplitude,phase`")
    below = (row for row in itertools.chain(start[1:], rows) if not row[0].startswith("# "))
    body = list(itertools.islice(below, limits.LISTED_MEMBERS + 1))
    if len(body) > limits.LISTED_MEMBERS:
        raise refusal(body[-1][0].location, _TOO_LONG)
    return delimiter, start[0], body


def _rows(text: str, file: str, delimiter: str) -> Iterator[Row]:
    """The rows that are not empty."""
    lines = text.split("\n")
    parser = csv.reader(io.StringIO(text), delimiter=delimiter, skipinitialspace=True)
    try:
        for cells in parser:
            if not any(cell.strip() for cell in cells):
                continue
            line, row, column = lines[parser.line_num - 1], [], 0
            for cell in cells[:1000]:
                column = max(line.find(cell.strip(), column), column)
                row.append(
                    Scalar.at(cell.strip(), Location(file, parser.line_num, column + 1, line))
                )
                column += len(cell.strip()) + 1
            yield row
    except csv.Error as error:
        raise refusal(Location(file, parser.line_num), f"this is not a table ({error})") from None


def _heading(cell: str) -> tuple[str, str]:
    """The name and the unit in a heading such as "X (cm)", "x/m" or "Phase in °"."""
    found = _HEADING.fullmatch(" ".join(cell[:80].split()))
    if not found:
        return cell, ""
    name, unit = found[1].lower(), (found[2] or found[3] or found[4] or "").strip()
    unit = unit.removeprefix("in ") if unit != "in" else unit
    return _ALSO_CALLED.get(name, name), {"-": "", "1": "", "grad": "°"}.get(unit.lower(), unit)


def _with_units(header: Row, rows: list[Row]) -> tuple[Row, list[Row]]:
    """A row of units under the header becomes part of it."""
    units = [cell.strip("()[]") for cell in rows[0]] if len(rows) > 1 else []
    if not units or not all(_UNIT.fullmatch(unit) for unit in units):
        return header, rows
    pairs = zip(header, itertools.chain(units, itertools.repeat("")), strict=False)
    return [Scalar.at(f"{a} ({b})" if b else a, a.location) for a, b in pairs], rows[1:]


def _columns(header: Row, rows: list[Row]) -> dict[str, tuple[int, str]]:
    """For each column that is there, its index and unit."""
    columns: dict[str, tuple[int, str]] = {}
    faults = []
    for index, cell in enumerate(header):
        name, unit = _heading(cell)
        if name in columns:
            faults.append(Fault(cell.location, f"the column '{name}' is there twice"))
        elif name in _COLUMNS:
            columns[name] = index, unit
        elif name not in _LABELS and any(_VALUE.match(r[index]) for r in rows if index < len(r)):
            mend = did_you_mean(name, _COLUMNS) or f"the columns are {', '.join(_COLUMNS)}, note"
            faults.append(Fault(cell.location, f"{quoted(cell)} is not a column", mend))
    if faults:
        raise SpecError(faults)
    return columns


def _ambiguous_points(cells: list[Scalar], suspect: bool) -> Iterator[Fault]:
    """A point that may stand for thousands, as it does in a German table."""
    if suspect or any(re.search(r"\d,\d", cell) for cell in cells):
        for cell in cells:
            if "." in cell and THOUSANDS.fullmatch(cell.lstrip("-+−").replace(".", ",")):
                cause = f"row {cell.location.line}: {quoted(cell)} is ambiguous"
                yield Fault(cell.location, cause, "use one decimal sign, and none for thousands")


def _member(row: Row, columns: dict[str, tuple[int, str]], decimal_commas: bool) -> Mapping:
    place = row[0].location
    cells: dict[str, Node] = {}
    for name, (index, unit) in columns.items():
        cell = row[index] if index < len(row) else Scalar.at("", place)
        text = cell.replace(",", ".") if decimal_commas else str(cell)
        if text or name in _PLACE:
            is_bare = _BARE.fullmatch(text) or re.fullmatch(r"[-+−]?\d+/\d+", text)
            cells[name] = Scalar.at(f"{text} {unit}".strip() if is_bare else text, cell.location)
    position = [cells.pop(name, Scalar.at("0", place)) for name in _PLACE]
    return Mapping.at([("position", Sequence.at(position, place)), *cells.items()], place)
