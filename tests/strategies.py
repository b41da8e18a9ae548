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


@st.composite
def specs(draw, kinds=None, surroundings=True):
    kinds = st.one_of(lines(), lines(), rings(), lists) if kinds is None else kinds
    spec = {"dipole": draw(models) | {"axis": draw(axes)}, "group": draw(kinds)}
    if draw(st.booleans()):
        spec["group"] = spec["group"] | {"of": draw(kinds)}
    if draw(st.integers(0, 3)) == 0:
        spec["steer"] = {"azimuth": draw(angles), "elevation": draw(angles) / 2}
    # Currents that cancel are refused, which other tests cover.
    assume(reference.field(spec, np.arange(0, 360, 23.0), np.arange(-80, 80, 10.0)).max() > 0.05)
    if surroundings and spec["dipole"].get("model") != "isotropic":
        places = np.array([r for r, _, _ in reference.dipoles(spec)])
        clear = float(np.ceil(4 * np.abs(places).max()) / 4) + 0.75
        if draw(st.integers(0, 3)) == 0:
            spec["reflector"] = {"side": draw(st.sampled_from(["-x", "+y"])), "distance": clear}
        if draw(st.integers(0, 3)) == 0:
            soil = draw(st.sampled_from([{}, {"permittivity": 13, "conductivity": 0.005}]))
            spec |= {"ground": {"height": clear} | soil, "frequency": 14.1e6}
    return spec
