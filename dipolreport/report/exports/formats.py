"""The one table of exports. A new export is a function in this package and a row here."""

from __future__ import annotations

from pkgutil import resolve_name
from typing import TYPE_CHECKING

if TYPE_CHECKING:
    from dipolreport.analysis.evaluation import Evaluation

    from .export import Export

#: By its name in `--format`, the module and the function that make each.
EXPORTS = {
    "csv": "table:csv",
    "svg": "pictures:svg",
    "png": "pictures:png",
    "msi": "planning:msi",
    "ant": "planning:ant",
    "splat": "planning:splat",
    "nec": "nec:nec",
    "s1p": "touchstone:s1p",
    "snp": "touchstone:snp",
}


def exported(name: str, evaluation: Evaluation) -> Export:
    """The module of an export is imported only when it is asked for."""
    make = resolve_name(f"{__package__}.{EXPORTS[name]}")
    return make(evaluation)
