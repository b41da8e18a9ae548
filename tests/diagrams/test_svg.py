"""From a canvas to SVG."""

import re
import sys
from xml.etree import ElementTree

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from dipolreport.diagrams.canvas import Canvas
from dipolreport.diagrams.elements import Arc
from dipolreport.diagrams.plot import round_ticks
from dipolreport.diagrams.simplification import simplified
from dipolreport.diagrams.style import INK, Depth
from tests.support import PAIR, spawn, write


def test_text_stays_text_and_deeper_shapes_come_first():
    canvas = Canvas(100, 50, "#000000")
    canvas.text((10, 10), '<a href="x">&\x00')
    canvas.lines([[(0, 0), (30, 10)]], INK, 1)
    canvas.dots((5, 5), 2, INK, depth=Depth.GROUND)
    dot, line, text = ElementTree.fromstring(canvas.svg())
    assert "C" in dot.get("d")
    assert line.get("d") == "M0 50 30 40"
    assert text.text.startswith('<a href="x">&')


def test_an_arc_keeps_to_its_circle():
    canvas = Canvas(200, 200, "#000000")
    canvas.lines([Arc(np.array([100, 100]), 95, 20, 290)], INK, 1)
    data = ElementTree.fromstring(canvas.svg())[0].get("d")
    points = np.array(re.findall(r"[\d.-]+", data), dtype=float).reshape(-1, 2) - 100
    middles = (points[:-1:3] + 3 * points[1::3] + 3 * points[2::3] + points[3::3]) / 8
    assert np.hypot(*np.vstack([points[::3], middles]).T) == pytest.approx(95, abs=0.02)
    assert np.degrees(np.arctan2(-points[-1, 1], points[-1, 0])) == pytest.approx(-70, abs=0.01)


@settings(max_examples=20)
@given(st.integers(0, 1000), st.integers(1, 300))
def test_a_simplified_curve_stays_near_every_sample(seed, count):
    points = np.cumsum(np.random.default_rng(seed).normal(size=(count, 2)), axis=0)
    kept = simplified(points, 1.0)
    assert (kept[[0, -1]] == points[[0, -1]]).all()
    dense = np.vstack([kept, *np.linspace(kept[:-1], kept[1:], 100)])
    assert np.linalg.norm(points[:, None] - dense, axis=2).min(axis=1).max() < 1.02


def test_a_spike_stays_and_a_straight_line_loses_its_inner_points():
    spike = np.array([(0.0, 0), (1, 0), (2, 0), (9, 0), (3, 0)])
    assert simplified(spike, 0.1).tolist() == [[0, 0], [9, 0], [3, 0]]


def test_ticks_are_round():
    assert round_ticks(0, 1) == pytest.approx([0, 0.2, 0.4, 0.6, 0.8, 1])
    assert round_ticks(143.9, 146.1, most=3) == [144, 145, 146]


BUILD_A_PAGE = """
import sys
from dipolreport.cli.commands import dipolreport
dipolreport(["build", *sys.argv[1:], "-f", "html", "-j", "1"], standalone_mode=False)
assert "matplotlib" not in sys.modules
"""


def test_a_sheet_is_drawn_without_loading_matplotlib(tmp_path):
    spec = write(tmp_path / "pair.yaml", PAIR + "vary: {group.count: [2, 3, 4, 5, 6, 7, 8]}")
    spawn(sys.executable, "-c", BUILD_A_PAGE, spec, "-o", tmp_path)
    assert "<svg" in (tmp_path / "pair.html").read_text(encoding="utf-8")
