"""Real wires from plain values, at 145 MHz."""

import numpy as np
from hypothesis import assume
from hypothesis import strategies as st

from dipolreport import SpecError
from dipolreport.errors import Location
from dipolreport.physics.antenna.directions import unit
from dipolreport.physics.antenna.shapes import WirePath
from dipolreport.physics.antenna.surroundings import Plane, Soil
from dipolreport.physics.solver.checks import refuse_unsolvable
from dipolreport.physics.solver.model import Structure
from dipolreport.physics.solver.skeleton import Skeleton

FREQUENCY = 145e6
WAVELENGTH = 299_792_458 / FREQUENCY
HERE = Location("a.yaml")
SOIL = Soil(13, 0.05, WAVELENGTH)


def ground(height, soil=None, loss=0.0):
    return Plane((0, 0, 1), height, soil, loss)


def wall(distance):
    return Plane((1, 0, 0), distance)


def row(count, spacing):
    return [[spacing * number, 0, 0] for number in range(count)]


def structure(positions, axes=(0, 0, 1), lengths=0.474, diameters=0.002, fed=True, loads=0, **rest):
    """A single value holds for all wires."""
    count = len(positions)
    positions = np.array(positions, dtype=float)
    lengths = np.full(count, lengths, dtype=float)
    whole = unit(np.broadcast_to(axes, (count, 3))) * lengths[:, None]
    feed_at = 0 if rest.get("monopoles") else 0.5
    starts = positions - feed_at * whole
    members = [
        [WirePath((tuple(start), tuple(end)), diameter, feed_at, joins=False)]
        for start, end, diameter in zip(
            starts, starts + whole, np.full(count, diameters), strict=True
        )
    ]
    return Structure(
        Skeleton.of(members),
        centres=positions,
        lengths=lengths,
        fed=np.full(count, fed, dtype=bool),
        loads=np.full(count, loads, dtype=complex),
        wire_loads=np.zeros(0, dtype=complex),
        frequency=FREQUENCY,
        **rest,
    )


def hundredths(low, high):
    return st.integers(round(100 * low), round(100 * high)).map(lambda number: number / 100)


@st.composite
def structures(draw, soils=(None,)):
    """Two to four wires that do not touch. The first is fed."""
    count = draw(st.integers(2, 4))

    def each(strategy):
        return draw(st.lists(strategy, min_size=count, max_size=count))

    coordinates = hundredths(-0.3, 0.3)
    positions = each(st.tuples(coordinates, coordinates, coordinates))
    wires = structure(
        np.array(positions) + row(count, 0.07),
        axes=each(st.sampled_from([(0, 0, 1), (0, 1, 0), (1, 1, 0), (1, -2, 3), (-2, 0, 1)])),
        lengths=each(st.sampled_from([0.474, 0.5]) | hundredths(0.2, 1.3)),
        diameters=each(st.sampled_from([0.002, 1e-5, 0.005])),
        fed=[True, *each(st.booleans())[1:]],
        loads=each(st.sampled_from([0, 50, -120j, 10 + 80j])),
        conductivity=draw(st.sampled_from([None, 1.4e6])),
        reflector=draw(st.sampled_from([None, wall(0.6)])),
        ground=draw(st.sampled_from([None, *(ground(0.6, soil) for soil in soils)])),
    )
    try:
        refuse_unsolvable(wires, HERE)
    except SpecError:
        assume(False)
    return wires
