"""Reads `parameters` and the frequency, on which all other values of a design may depend."""

from __future__ import annotations

import graphlib
from collections.abc import Iterable

from dipolreport.errors import quoted
from dipolreport.physics.constants import SPEED_OF_LIGHT

from .. import limits
from ..files.tree import Mapping, Node, Scalar
from ..form import NeedsFrequencyError, UnreadableError
from ..keys import Keys, Named, key
from ..reader import Reader
from . import formulas
from .numerals import has_unit_of_length
from .quantities import FREQUENCY, PARAMETER

#: Beside a faulty frequency, metric lengths are not at fault as well. They are read with this
#: wavelength in metres.
_STAND_IN_WAVELENGTH = 1.0


class ParameterKeys(Keys):
    parameters = key(
        Named(PARAMETER, "{d: 1/2}", limits.PARAMETERS),
        "Named numbers for formulas, as in `spacing: =d`.",
        also_called=("variables", "params"),
    )


def read_frequency_and_parameters(reader: Reader, tree: Mapping) -> float | None:
    """Gives the frequency in hertz, and sets the reader's wavelength and parameters.

    The frequency may be a formula of parameters, and a parameter in metres needs the frequency.
    So the parameters that the frequency uses come first, and the others after it.
    """
    reader.wavelength = None
    reader.parameters = {}
    reader.faulty_parameters = set()
    reader.length_parameters = set()
    typed = _typed_parameters(reader, tree)
    reader.typed_parameters = typed
    order = _in_order_of_use(reader, typed)
    frequency_node = tree.get("frequency")
    uses = formulas.names_in(frequency_node) if isinstance(frequency_node, Scalar) else ()
    early = used_by(uses, tree.under("parameters"))
    for name in order:
        if name in early and is_metric(typed[name]):
            cause = f"the frequency uses {quoted(name)}, a length that itself needs the frequency"
            reader.fault(typed[name].location, cause, "give this parameter as a bare number")
            reader.faulty_parameters.add(name)
        elif name in early:
            _read_parameter(reader, name, typed[name])
    frequency = reader.value(frequency_node, "frequency", FREQUENCY)
    if frequency:
        reader.wavelength = SPEED_OF_LIGHT / frequency
    elif frequency_node is not None:
        reader.wavelength = _STAND_IN_WAVELENGTH
        reader.failures += 1
    for name in order:
        if name not in early:
            _read_parameter(reader, name, typed[name])
    return frequency


def _typed_parameters(reader: Reader, tree: Mapping) -> dict[str, Scalar]:
    mapping = tree.under("parameters")
    if len(mapping) > limits.PARAMETERS:
        cause = f"{len(mapping):,} parameters are above the limit of {limits.PARAMETERS}"
        reader.fault(mapping.location, cause)
        reader.faulty_parameters.update(mapping)
        return {}
    typed = {}
    for name, node in mapping.items():
        try:
            formulas.check_name(name)
        except UnreadableError as error:
            reader.fault(mapping.key_place(name), error.cause, error.mend)
            continue
        if isinstance(node, Scalar):
            typed[str(name)] = node
        else:
            reader.faulty_parameters.add(name)
    return typed


def _in_order_of_use(reader: Reader, typed: dict[str, Scalar]) -> list[str]:
    """The names, each after those that its formula uses. Those in a cycle are left out."""
    uses = {name: formulas.names_in(node) for name, node in typed.items()}
    while True:
        try:
            return [
                name for name in graphlib.TopologicalSorter(uses).static_order() if name in uses
            ]
        except graphlib.CycleError as error:
            cycle = error.args[1][::-1]
        cause = f"the parameter {quoted(cycle[0])} depends on itself: {' uses '.join(cycle)}"
        reader.fault(typed[cycle[0]].location, cause, "give one of them a number")
        reader.faulty_parameters.update(cycle)
        uses = {name: used for name, used in uses.items() if name not in cycle}


def used_by(names: Iterable[str], parameters: Mapping) -> set[str]:
    """Those of the names that are parameters, and all that their formulas use in turn."""
    used: set[str] = set()
    waiting = list(names)
    while waiting:
        name = waiting.pop()
        node = parameters.get(name)
        if isinstance(node, Scalar) and name not in used:
            used.add(name)
            waiting += formulas.names_in(node)
    return used


def is_metric(node: Node) -> bool:
    """Whether a parameter is a length that needs the frequency, as one in metres does."""
    if not isinstance(node, Scalar) or formulas.is_formula(node):
        return False
    try:
        PARAMETER(node)
    except UnreadableError as error:
        return isinstance(error, NeedsFrequencyError)
    return False


def _read_parameter(reader: Reader, name: str, node: Scalar) -> None:
    value = reader.value(node, name, PARAMETER)
    if value is None:
        reader.faulty_parameters.add(name)
    else:
        reader.parameters[name] = value
    if has_unit_of_length(node) or reader.length_parameters.intersection(formulas.names_in(node)):
        reader.length_parameters.add(name)
