"""A pattern that is lopsided in both planes, so that a mirrored angle fails."""

import csv
import json
import re
import shutil
from pathlib import Path

import numpy as np
import pytest
from PIL import Image
from pytest import approx

import dipolreport
from tests import reference
from tests.support import PAIR, run, spawn, write

PLACES = [[0, 0, 0], [0.3, 0.1, 0.6], [-0.1, 0.45, 1.1], [0.2, -0.2, -0.7]]
LOPSIDED = {
    "title": "Lop\nsided",
    "frequency": 98.1e6,
    "dipole": {"axis": [1, 0, 4]},
    "group": {"members": [{"position": p, "amplitude": 1 + n / 3} for n, p in enumerate(PLACES)]},
    "steer": {"azimuth": 30, "elevation": -8},
}
DEGREES = np.arange(360)
STACK = "group: {count: 4, along: z, spacing: 0.8}\n"


@pytest.fixture
def peak(folder):
    run("build", write("a.yaml", LOPSIDED), "--format", "json,csv,msi,ant,splat")
    return json.loads(Path("build/a.json").read_text())["peak"]


def level(peak, bearing_offset, elevation):
    """At an angle clockwise from the main direction, as a compass counts."""
    azimuth = 90 - (peak["bearing"] + bearing_offset)
    ratio = reference.field(LOPSIDED, azimuth, elevation) / peak["amplitude"]
    return np.maximum(20 * np.log10(ratio), -60)


def test_the_pattern_is_lopsided(peak):
    assert np.abs(level(peak, DEGREES, -8) - level(peak, -DEGREES, -8)).max() > 3
    assert np.abs(level(peak, 0, DEGREES) - level(peak, 0, -DEGREES)).max() > 3


def test_msi(peak):
    lines = Path("build/a.msi").read_text().splitlines()
    head = dict(line.split(" ", 1) for line in lines[:10])
    assert " ".join(head) == (
        "NAME MAKE FREQUENCY H_WIDTH V_WIDTH FRONT_TO_BACK GAIN TILT POLARIZATION COMMENT"
    )
    assert (head["NAME"], head["FREQUENCY"]) == ("Lop sided", "98.1")
    assert f"bearing {peak['bearing']:.1f}" in head["COMMENT"]
    gain = 4 * np.pi * peak["amplitude"] ** 2 / reference.radiated_power(LOPSIDED)
    assert float(head["GAIN"].removesuffix(" dBd")) == approx(10 * np.log10(gain) - 2.15, abs=0.01)
    assert float(head["TILT"]) == approx(-peak["elevation"], abs=0.01)
    assert (lines[10], lines[371], len(lines)) == ("HORIZONTAL 360", "VERTICAL 360", 732)
    horizontal, vertical = np.loadtxt(lines[11:371]), np.loadtxt(lines[372:])
    assert horizontal[:, 0].tolist() == vertical[:, 0].tolist() == DEGREES.tolist()
    assert -horizontal[:, 1] == approx(level(peak, DEGREES, peak["elevation"]), abs=0.01)
    assert -vertical[:, 1] == approx(level(peak, 0, -DEGREES), abs=0.01)


def test_ant(peak):
    values = np.loadtxt("build/a.ant")
    assert values[:360] == approx(level(peak, DEGREES, 0), abs=0.01)
    assert values[360:] == approx(level(peak, 0, 90 - DEGREES), abs=0.01)
    assert (values[0], values[180]) == (values[450], values[630])


def test_splat(peak):
    (rotation, *around), (tilt, *over) = (
        Path(f"build/a.{e}").read_text().splitlines() for e in ("az", "el")
    )
    assert float(rotation) == approx(peak["bearing"], abs=0.01)
    assert float(tilt.split()[0]) == 0
    around, over = np.loadtxt(around), np.loadtxt(over)
    assert (around[0, 0], around[-1, 0], over[0, 0], over[-1, 0]) == (0, 360, -10, 90)
    assert 20 * np.log10(around[:, 1]) == approx(
        level(peak, around[:, 0], peak["elevation"]), abs=0.01
    )
    assert 20 * np.log10(over[:, 1]) == approx(level(peak, 0, -over[:, 0]), abs=0.01)


def test_csv(peak):
    with Path("build/a.csv").open() as file:
        rows = list(csv.DictReader(file))
    assert len(rows) == 4 * 360
    for row in rows[::37]:
        cut = {"plane": row["plane"], "at": float(row["at"])}
        assert float(row["amplitude"]) == approx(
            reference.along_cut(LOPSIDED, cut, float(row["angle"])), abs=1e-5
        )


def test_ant_over_real_ground_takes_the_main_elevation_and_warns(folder):
    write("a.yaml", PAIR + "frequency: 14 MHz\nground: {height: 0.6, soil: average}")
    assert "lines 1 and 451 then differ" in run("build", "a.yaml", "--format", "ant").stderr
    assert np.loadtxt("build/a.ant")[0] == 0


def test_msi_never_states_a_directivity_as_the_gain(folder):
    """Over soil, the gain of so many dipoles is not known."""
    spec = "group: {count: 257, along: x, spacing: 0.02}\n"
    spec += "frequency: 14 MHz\nground: {height: 1, soil: poor}"
    assert (
        "states the gain" in run("build", write("a.yaml", spec), "--format", "msi", status=2).stderr
    )


@pytest.mark.parametrize("name", ["msi", "ant", "splat"])
@pytest.mark.parametrize(
    ("design", "is_misstated"),
    [
        (STACK, False),
        (STACK + "steer: {elevation: -6}", False),
        (PAIR, False),
        ("dipole: {axis: [1, 0, 6]}\ngroup: {count: 4, along: [1, 0, 6], spacing: 0.8}", True),
    ],
)
def test_a_pattern_that_two_cuts_misstate_gets_a_warning(folder, name, design, is_misstated):
    done = run("build", write("a.yaml", f"frequency: 900 MHz\n{design}"), "--format", name)
    assert (f"The {name} export holds only two cuts" in done.stderr) == is_misstated


def test_the_warning_gives_the_true_level(folder):
    """Straight down, a level dipole has its full field, whatever the bearing."""
    done = run("build", write("a.yaml", "dipole: {axis: x}"), "--format", "ant")
    assert "elevation −90.0° they give −60.0 dB instead of 0.0 dB" in done.stderr


def test_a_tilt_stays_in_the_pattern_where_the_format_has_no_place_for_it(folder):
    write("a.yaml", STACK + "frequency: 900 MHz\ntilt: {down: 10, bearing: 70}")
    assert "without ‘tilt’" in run("build", "a.yaml", "--format", "msi").stderr
    losses = np.loadtxt(Path("build/a.msi").read_text().splitlines()[372:])[:, 1]
    assert losses[[10, 190]].tolist() == [0, 0]


def level_in_splat(bearing, kilometres):
    """Towards a place at sea level, from 300 m up: SPLAT!'s bearing, elevation and level."""
    north = 45.5 + kilometres * np.cos(np.radians(bearing)) / 111.2
    west = 10.5 - kilometres * np.sin(np.radians(bearing)) / 77.9
    write("build/a.qth", "TX\n45.5\n10.5\n300 m\n")
    write("build/rx.qth", f"RX\n{north}\n{west}\n2 m\n")
    write("build/a.lrp", "15\n0.005\n301\n900\n5\n1\n0.5\n0.5\n")
    spawn("splat", "-t", "a.qth", "-r", "rx.qth", cwd="build", errors="replace")
    report = Path("build/TX-to-RX.txt").read_text(errors="replace")
    labels = (r"Azimuth to RX: ", r"angle to RX: ", r"pattern towards RX: \S+ \(")
    return [float(re.search(label + r"([-+\d.]+)", report)[1]) for label in labels]


@pytest.mark.skipif(not shutil.which("splat"), reason="splat is not installed")
@pytest.mark.parametrize("bay", [{}, {"of": {"count": 2, "along": "x", "spacing": 0.2}}])
def test_splat_shows_a_tilted_stack_as_it_is(folder, bay):
    spec = {
        "group": {"count": 4, "along": "z", "spacing": 0.8, "phase_step": 10} | bay,
        "tilt": {"down": 5, "bearing": 70},
    }
    assert run("build", write("a.yaml", spec), "--format", "splat").stderr == ""
    result = dipolreport.evaluate(dipolreport.load("a.yaml"))
    peak = result.to_dict()["peak"]["amplitude"]
    for towards, kilometres in [(70, 2.4), (70, 9), (160, 2.4), (250, 3), (340, 9), (25, 3)]:
        bearing, elevation, shown = level_in_splat(towards, kilometres)
        true = 20 * np.log10(result.amplitude(90 - bearing, elevation) / peak)
        assert shown == approx(true, abs=0.5)


def test_variants_share_a_warning(folder):
    write("a.yaml", "dipole: {axis: x}\nvary: {dipole.model: [short, half-wave]}")
    warnings = run("build", "a.yaml", "--format", "ant").stderr.splitlines()
    assert len(warnings) == 2
    assert "With a-1: " in warnings[1]


def test_variants_are_numbered(folder):
    write("a.yaml", PAIR + "frequency: 1e8\nvary: {frequency: [2e8, 3e8]}")
    run("build", "a.yaml", "--format", "msi")
    found = [Path(f"build/{stem}.msi").read_text().splitlines()[2] for stem in ("a", "a-1", "a-2")]
    assert found == ["FREQUENCY 100", "FREQUENCY 200", "FREQUENCY 300"]


def test_pictures_keep_the_title_as_text_and_a_table_has_none(folder):
    run("build", write("a.yaml", "title: '=1+1 _$5 or $6 <b>'"), "--format", "svg,png,csv")
    assert ">=1+1 _$5 or $6 &lt;b&gt;</text>" in Path("build/a.svg").read_text(encoding="utf-8")
    assert "=1+1" not in Path("build/a.csv").read_text()
    with Image.open("build/a.png") as picture:
        assert picture.width == 2000
        assert picture.convert("L").getextrema()[0] < 60
