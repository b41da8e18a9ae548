"""Random specs. Neat values are frequent, since ties and exact zeros are the hard cases."""

import numpy as np
from hypothesis import assume
from hypothesis import strategies as st

from tests import reference


def neat_or_any(neat, low, high):
    return st.sampled_from(neat) | st.integers(int(100 * low), int(100 * high)).map(
        lambda n: n / 100
    )


angles = neat_or_any([0, 90, -90, 180, 45, 60], -180, 180)
spacings = neat_or_any([0.25, 0.5, 0.75, 1], 0.1, 1.3)
amplitudes = neat_or_any([1, 0.5, 2, -1], 0.1, 2)
axes = st.sampled_from(["z", "x", "y", "-x", [1, 1, 0], [1, 0, 1], [1, -2, 3]])
coordinates = neat_or_any([0, 0.25, -0.5], -1, 1)
models = st.sampled_from(
    [{"model": "half-wave"}, {"model": "short"}, {"model": "isotropic"}, {"length": 1.25}]
)


@st.composite
def feeds(draw, count):
    keys = {}
    kind = draw(st.sampled_from(["uniform", "symmetric", "any"]))
    if kind != "uniform":
        values = draw(st.lists(amplitudes, min_size=count, max_size=count))
        mirrored = [values[min(n, count - 1 - n)] for n in range(count)]
        keys["amplitudes"] = mirrored if kind == "symmetric" else values
    phases = st.lists(angles, min_size=count, max_size=count)
    options = st.fixed_dictionaries({"phase_step": angles}) | st.fixed_dictionaries(
        {"phases": phases}
    )
    return keys | draw(st.just({}) | options)


@st.composite
def lines(draw):
    count = draw(st.integers(1, 6))
    return {"count": count, "along": draw(axes), "spacing": draw(spacings)} | draw(feeds(count))


@st.composite
def rings(draw):
    count = draw(st.integers(1, 5))
    return {"count": count, "radius": draw(spacings), "turn": draw(st.booleans())} | draw(
        feeds(count)
    )


member = st.fixed_dictionaries(
    {"position": st.lists(coordinates, min_size=3, max_size=3)},
    optional={"amplitude": amplitudes, "phase": angles, "axis": axes},
)
lists = st.fixed_dictionaries({"members": st.lists(member, min_size=1, max_size=4)})


tilts = st.fixed_dictionaries({"down": neat_or_any([10, 45, -30], -80, 80), "azimuth": angles})
soils = st.sampled_from([{}, {"permittivity": 13, "conductivity": 0.005}])


def radiates(spec):
    """Currents that cancel are refused, which other tests cover."""
    return reference.field(spec, np.arange(0, 360, 23.0), np.arange(-80, 80, 10.0)).max() > 0.05


def clearance(spec):
    """A distance from the origin that no wire reaches."""
    places = np.array([r for r, _, _ in reference.dipoles(spec)])
    return float(np.ceil(4 * np.abs(places).max()) / 4) + 0.75


@st.composite
def monopole_specs(draw):
    along = st.sampled_from(["x", "y", [1, 1, 0]])
    level = st.builds(lambda line, axis: line | {"along": axis}, lines(), along) | rings()
    spec = {
        "frequency": 3.6e6,
        "dipole": {"model": "monopole", "length": draw(neat_or_any([0.25, 0.5, 0.625], 0.05, 0.7))},
        "group": draw(level),
        "ground": {"height": 0} | draw(soils),
    }
    if draw(st.integers(0, 3)) == 0:
        spec["group"] = draw(rings()) | {"of": {"count": 2, "along": "x", "spacing": 0.17}}
    assume(radiates(spec))
    if draw(st.integers(0, 3)) == 0:
        spec["reflector"] = {"side": "-x", "distance": clearance(spec)}
    return spec


def all_specs():
    """With tilts and monopoles."""
    return st.one_of(specs(), specs(tilted=True), monopole_specs())


@st.composite
def specs(draw, kinds=None, surroundings=True, tilted=False):
    kinds = st.one_of(lines(), lines(), rings(), lists) if kinds is None else kinds
    spec = {"dipole": draw(models) | {"axis": draw(axes)}, "group": draw(kinds)}
    if draw(st.booleans()):
        spec["group"] = spec["group"] | {"of": draw(kinds)}
    if draw(st.integers(0, 3)) == 0:
        spec["steer"] = {"azimuth": draw(angles), "elevation": draw(angles) / 2}
    if tilted:
        spec["tilt"] = draw(tilts)
        if spec["group"].get("along") in ("z", [1, 0, 1]):
            spec["group"] = spec["group"] | {"beam_tilt": draw(neat_or_any([5], -20, 20))}
    assume(radiates(spec))
    if surroundings and spec["dipole"].get("model") != "isotropic":
        clear = clearance(spec)
        if draw(st.integers(0, 3)) == 0:
            spec["reflector"] = {"side": draw(st.sampled_from(["-x", "+y"])), "distance": clear}
        if draw(st.integers(0, 3)) == 0:
            soil = draw(soils)
            spec |= {"ground": {"height": clear} | soil, "frequency": 14.1e6}
    return spec
