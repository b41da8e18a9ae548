"""The text of a deck as cards with numbers.

The fields are those of Burke and Poggio, Numerical Electromagnetics Code, part III (1981). With
4nec2's SY cards, a field may be a formula. Those go through the parser of a spec's own formulas,
so nothing in a deck is ever run.
"""

from __future__ import annotations

import re
from dataclasses import dataclass
from itertools import pairwise

from dipolreport.errors import Location, SpecError, quoted, refusal
from dipolreport.spec.form import UnreadableError
from dipolreport.spec.values import formulas
from dipolreport.spec.values.wire_sizes import in_millimetres

MOST_CARDS = 10_000
GEOMETRY = ("GW", "GA", "GM", "GR", "GX", "GS")
PROGRAM = ("GE", "GN", "GD", "EX", "LD", "TL", "NT", "FR", "ZO", "Z0")
#: These start a computation.
RUNS = ("RP", "XQ")
# These ask for output, or say how exactly NEC is to compute.
_SKIPPED = ("NE", "NH", "PQ", "PT", "PL", "CP", "WG", "EK", "KH")
_REFUSED = {
    **dict.fromkeys(("SP", "SM", "SC"), "a spec has wires, and no surface patches"),
    "GH": "a spec has no helices",
    "GC": "a wire of a spec has one diameter all along; make each step a GW card",
    "CW": "a spec has no sagging wires; give the wire as GW cards",
    "GF": "the structure lies in another file",
    "NX": "a spec holds one antenna; give each structure a deck of its own",
}
# The columns at which the fixed fields start, and how many of them are whole numbers.
_GEOMETRY_COLUMNS = ((2, 5, 10, 20, 30, 40, 50, 60, 70, 80), 2)
_PROGRAM_COLUMNS = ((2, 5, 10, 15, 20, 30, 40, 50, 60, 70, 80), 4)
_FIELDS = 10
# No antenna needs more, and far larger numbers would overflow on the way.
LARGEST = 1e15

_UNITS = {"mm": 1e-3, "cm": 1e-2, "m": 1.0, "in": 0.0254, "ft": 0.3048}
_UNITS |= {"pf": 1e-12, "nf": 1e-9, "uf": 1e-6, "nh": 1e-9, "uh": 1e-6}
_NUMBER = re.compile(r"[-+]?(?:\d+\.?\d*|\.\d+)(?:[ed][-+]?\d+)?", re.IGNORECASE | re.ASCII)
_BEFORE_A_UNIT = re.compile(rf"(?<![\w.])((?:\d+\.?\d*|\.\d+) ?)(?=(?:{'|'.join(_UNITS)})\b)")
_SPACED_OPERATOR = re.compile(r" ([-+*/^]) ")
_SEPARATOR = re.compile(r"\s*,\s*|\s+")
_GAUGE = re.compile(r"#\d+")
_GAUGE_IN_METRES = re.compile(r"#\d+\b(?!\s*/)")
_ALSO_CALLED = {"sqr(": "sqrt(", "atn(": "atan("}


@dataclass(frozen=True)
class Card:
    """Its `fields` are 0 where they are blank. A comment has its `text` instead.

    4nec2 may give a segment in per cent of its wire; `in_percent` are the indices of such fields.
    """

    name: str
    location: Location
    fields: tuple[float, ...] = ()
    text: str = ""
    in_percent: frozenset[int] = frozenset()

    @property
    def has_gauge_in_metres(self) -> bool:
        """Whether it has one such as #12, which is not divided by the deck's unit."""
        return bool(_GAUGE_IN_METRES.search(_without_remark(self.location.text)))

    def whole(self, index: int) -> int:
        if not self.fields[index].is_integer():
            raise self.refusal(f"field {index + 1} is {self.fields[index]:g}, and must be whole")
        return int(self.fields[index])

    def refusal(self, cause: str, mend: str = "") -> SpecError:
        return refusal(self.location, f"this {self.name} card cannot be taken: {cause}", mend)


def read_cards(text: str, file: str) -> list[Card]:
    """Up to EN, without SY cards and those that are skipped."""
    cards = []
    symbols = dict(_UNITS)
    lines = [(number, line) for number, line in enumerate(text.split("\n"), 1) if line.strip()]
    if len(lines) > MOST_CARDS:
        raise refusal(Location(file), f"{len(lines):,} cards are above the limit of {MOST_CARDS:,}")
    for number, line in lines:
        name = line.lstrip()[:2].upper()
        rest = line.lstrip()[2:]
        card = Card(name, Location(file, number, 1, line))
        content = _without_remark(rest)
        if name == "EN":
            break
        if name in ("CM", "CE"):
            cards.append(Card(name, card.location, text=rest.strip()))
        elif name == "SY":
            _define(card, content, symbols)
        elif name in GEOMETRY + PROGRAM:
            cards.append(_with_fields(card, content, symbols))
        elif name in RUNS:
            cards.append(card)
        elif name in _REFUSED:
            raise card.refusal(_REFUSED[name])
        elif name not in _SKIPPED and name[0] not in "'!#":
            raise refusal(card.location, f"{quoted(name)} is no card of NEC-2")
    if not any(card.name in ("GW", "GA") for card in cards):
        raise refusal(Location(file), "this file has no GW card, so it describes no wires")
    return cards


def _without_remark(text: str) -> str:
    return re.split("['!]", text)[0].rstrip()


def _define(card: Card, content: str, symbols: dict[str, float]) -> None:
    for definition in filter(str.strip, content.lower().split(",")):
        name, equals, formula = definition.partition("=")
        if not (equals and name.strip().isidentifier()):
            raise card.refusal(f"{quoted(definition.strip())} is not of the form name=value")
        symbols[name.strip()] = _value(card, formula.strip(), symbols)


def _with_fields(card: Card, content: str, symbols: dict[str, float]) -> Card:
    texts = _in_fixed_columns(card.name, content)
    if texts is None:
        joined = _SPACED_OPERATOR.sub(r"\1", content).strip()
        texts = _SEPARATOR.split(joined.removeprefix(",").strip())
    # NEC reads no further, so the rest of the line may be a remark.
    texts = texts[: _FIELDS - (card.name in GEOMETRY)]
    fields = [_value(card, text.removesuffix("%") or "0", symbols) for text in texts]
    in_percent = frozenset(n for n, text in enumerate(texts) if text.endswith("%"))
    fields += [0.0] * (_FIELDS - len(fields))
    return Card(card.name, card.location, tuple(fields), in_percent=in_percent)


def _in_fixed_columns(name: str, content: str) -> list[str] | None:
    """The fields of a punched card, which may be blank or run together. None for any other."""
    starts, wholes = _GEOMETRY_COLUMNS if name in GEOMETRY else _PROGRAM_COLUMNS
    line = (name + content).ljust(starts[-1])
    fields = [line[start:end] for start, end in pairwise(starts)]
    if not all(re.fullmatch(r" *(-?\d+)?", field) for field in fields[:wholes]):
        return None
    if not all(_NUMBER.fullmatch(field.strip(" ") or "0") for field in fields):
        return None
    for word in re.finditer(r"\S+", content):
        is_cut = any(word.start() < start - len(name) < word.end() for start in starts)
        if is_cut and _NUMBER.fullmatch(word[0]):
            return None
    return [field.strip() for field in fields]


def _value(card: Card, text: str, symbols: dict[str, float]) -> float:
    try:
        if _NUMBER.fullmatch(text):
            value = float(text.lower().replace("d", "e"))
        else:
            value = formulas.evaluate(_as_formula(text), symbols)
    except UnreadableError as error:
        raise card.refusal(f"{quoted(text)} has no value, since {error.cause}") from None
    if abs(value) > LARGEST:
        raise card.refusal(f"{quoted(text)} is too large")
    return value


def _as_formula(text: str) -> str:
    """4nec2 writes 10mm for 10*mm, and #12 for the radius of that gauge in metres."""
    formula = _GAUGE.sub(lambda gauge: repr((in_millimetres(gauge[0]) or 0) / 2000), text.lower())
    for theirs, ours in _ALSO_CALLED.items():
        formula = formula.replace(theirs, ours)
    return "=" + _BEFORE_A_UNIT.sub(r"\1*", formula)
