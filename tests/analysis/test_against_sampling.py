"""Each figure of random designs against a fine sampling of the brute-force field."""

import json

import numpy as np
from hypothesis import example, given
from pytest import approx

from tests import reference
from tests.strategies import all_specs
from tests.support import result

STEP = 0.02
ANGLES = np.arange(0, 360, STEP)


def apart(first, second):
    return np.abs((np.subtract.outer(first, second) + 180) % 360 - 180)


@given(all_specs())
def test_the_peak_and_the_directivity(spec):
    found = result(spec)
    json.dumps(found, allow_nan=False)
    peak = found["peak"]
    sampled = reference.field(spec, np.arange(0, 360, 1.5)[:, None], np.arange(-90, 91, 1.5))
    assert sampled.max() <= peak["amplitude"] * (1 + 1e-6)
    assert reference.field(spec, peak["azimuth"], peak["elevation"]) == approx(
        peak["amplitude"], rel=3e-6
    )
    expected = 4 * np.pi * peak["amplitude"] ** 2 / reference.radiated_power(spec, 80)
    assert found["directivity_dbi"] == approx(10 * np.log10(expected), abs=1e-3)


DIP_AT_AN_EDGE = {
    "dipole": {"axis": [1, -2, 3]},
    "group": {
        "count": 2,
        "along": "-x",
        "spacing": 0.25,
        "amplitudes": [0.5, 2],
        "phase_step": 180,
    },
    "reflector": {"side": "-x", "distance": 1},
}


@given(all_specs())
@example(DIP_AT_AN_EDGE)
def test_the_lobes_nulls_and_widths(spec):
    for cut in result(spec)["cuts"]:
        sampled = reference.along_cut(spec, cut, ANGLES)
        if cut["shape"] != "directional":
            assert sampled == approx(cut["peak"], rel=2e-6, abs=1e-6)
            continue
        check_lobes_and_nulls(spec, cut, sampled / cut["peak"])
        check_width(cut, sampled / cut["peak"])


def check_lobes_and_nulls(spec, cut, sampled):
    def at(angles):
        return reference.along_cut(spec, cut, np.array(angles, dtype=float)) / cut["peak"]

    assert sampled.max() <= 1 + 1e-6
    main = [lobe["angle"] for lobe in cut["main_lobes"]]
    assert at(main) == approx(1, abs=3e-6)
    assert at(cut["nulls"]) == approx(0, abs=2e-5)
    for point in cut["side_lobes"] + cut["minima"]:
        assert at([point["angle"]])[0] == approx(10 ** (point["level_db"] / 20), rel=1e-3, abs=1e-6)

    # Every turning point that stands out from its surroundings is listed.
    before, after = np.roll(sampled, 1), np.roll(sampled, -1)
    is_curved = np.abs(before + after - 2 * sampled) > 1e-8
    tops = ANGLES[(sampled > before) & (sampled >= after) & (sampled > 1e-4) & is_curved]
    dips = ANGLES[(sampled < before) & (sampled <= after) & (sampled > 0) & is_curved]
    # A stretch below the floor is one null, however often the field dips in it.
    dips = [angle for angle in dips if at([angle - 0.1, angle + 0.1]).min() > 1e-6]
    lobes = main + [lobe["angle"] for lobe in cut["side_lobes"]]
    lows = cut["nulls"] + [point["angle"] for point in cut["minima"]]
    assert apart(tops, lobes).min(axis=1).max(initial=0) < 2 * STEP
    assert apart(dips, lows).min(axis=1, initial=360).max(initial=0) < 2 * STEP


def check_width(cut, sampled):
    for lobe in cut["main_lobes"]:
        around = np.roll(sampled, -round(lobe["angle"] / STEP))
        widths = []
        for margin in (1e-4, -1e-4):
            below = np.flatnonzero(around[1:] <= 0.5**0.5 + margin)
            widths.append(STEP * (below[0] + len(around) - below[-1]) if len(below) else 720)
        assert widths[0] - 3 * STEP <= (lobe["half_power_width"] or 720) <= widths[1] + 3 * STEP
