"""Several designs in one picture."""

import numpy as np
import pytest

from dipolreport.analysis.equations.notation import SPHERICAL
from dipolreport.analysis.evaluation import Evaluation
from dipolreport.report.diagrams.drawing.elements import Maths
from dipolreport.report.diagrams.variants.common_cuts import telling_planes
from dipolreport.report.diagrams.variants.comparison import Series
from dipolreport.report.diagrams.variants.series import cell, level_overlay, overlay
from dipolreport.report.diagrams.variants.trend import trend
from dipolreport.report.wording.words import Words
from tests.diagrams.pictures import assert_labels_are_clear, in_polar, labels, lines, texts
from tests.support import load

OPPOSED = """
group: {count: 2, along: x, spacing: 1/2, phase_step: 180}
vary: {group.spacing: [1/8, 1/4, 1/2]}
"""
HEIGHTS = """
frequency: 7.15 MHz
dipole: {axis: y}
ground: {height: 1, soil: average}
vary: {ground.height: [3 ft, 15 ft, 27 ft, 33 ft]}
"""


def variants(spec):
    return Evaluation(load(spec)).variants


@pytest.fixture(scope="module")
def heights():
    return variants(HEIGHTS)


# The gains are from the mutual impedances of half-wave dipoles, the fields 2 sin(π d/λ).
@pytest.mark.parametrize(
    ("compare", "radii", "note"),
    [
        ("gain", 10 ** ((np.array([5.94, 5.69, 4.47]) - 5.94) / 20), "At equal power"),
        ("field", np.sin(np.pi * np.array([1 / 8, 1 / 4, 1 / 2])), "At equal currents"),
        ("shape", [1, 1, 1], "Each against its own peak"),
    ],
)
def test_the_three_comparisons(compare, radii, note):
    series = Series(variants(OPPOSED), ("horizontal",), Words(), compare)
    cells = [cell(series, case, "field") for case in series.cases]
    drawn = [in_polar(canvas, lines(canvas, width=1.1)[0])[1].max() for canvas in cells]
    assert drawn == pytest.approx(radii, abs=2e-3)
    canvas = overlay(series, "field")
    drawn = [in_polar(canvas, line)[1].max() for line in lines(canvas, width=1.2) if len(line) > 2]
    assert drawn == pytest.approx(radii, abs=2e-3)
    assert series.scale_note("db").startswith(note)
    assert series.level_note.startswith(note)


def test_the_rectangular_overlay_reads_in_dbi():
    canvas = level_overlay(Series(variants(OPPOSED), ("horizontal",), Words(), "gain"))
    grid = sorted(
        line[0, 1] for line in lines(canvas, line_opacity=0.3) if line[0, 1] == line[1, 1]
    )
    assert {"0", "−10", "dBi"} <= set(texts(canvas))
    tops = np.array([line[:, 1].max() for line in lines(canvas, width=1.0)])
    assert 10 * (tops - grid[-1]) / (grid[-1] - grid[-2]) == pytest.approx(
        [5.94, 5.69, 4.47], abs=0.01
    )
    assert_labels_are_clear(canvas)


def test_heights_are_compared_in_one_vertical_plane_and_no_cut_is_a_point(heights):
    series = Series(heights, telling_planes(heights), Words(), "gain")
    assert series.planes == ("vertical", "horizontal")
    (cuts,) = {tuple((cut.plane, cut.at) for cut in series.cuts(case)) for case in heights}
    assert cuts[0][1] % 180 == pytest.approx(0, abs=1e-3)
    assert cuts[1][1] <= 45
    assert all(series.cuts(case)[1].shape == "directional" for case in heights)


@pytest.mark.parametrize(
    ("spec", "plane"),
    [
        ("group: {count: 2, along: x, spacing: 1}\nvary: {group.spacing: [1/4, 1]}", "horizontal"),
        (
            "group: {count: 2, along: x, spacing: 1}\ncuts: [{horizontal: 0}, {vertical: 0}]\n"
            "vary: {group.spacing: [1/4, 1/2, 3/4, 1]}",
            "horizontal",
        ),
        (
            "group: {count: 3, along: x, spacing: 1/2}\ncuts: [{horizontal: 0}, {vertical: 0}]\n"
            "vary: {group.taper: [uniform, binomial]}",
            "horizontal",
        ),
        ("group: {count: 2, along: z, spacing: 1}\nvary: {group.spacing: [1/2, 1]}", "vertical"),
        (
            "group: {count: 4, along: z, spacing: 0.8}\ntilt: {down: 0, azimuth: 0}\n"
            "vary: {tilt.down: [0, 5, 10]}",
            "vertical",
        ),
        (
            "group: {count: 2, along: z, spacing: 1, of: {count: 4, along: y, spacing: 1/2}}\n"
            "vary: {group.count: [2, 4]}",
            "vertical",
        ),
    ],
)
def test_the_plane_that_changes_comes_first(spec, plane):
    assert telling_planes(variants(spec))[0] == plane


def test_a_swinging_beam_is_cut_in_one_plane():
    cases = variants(
        "group: {count: 8, radius: 0.5}\nsteer: {azimuth: 0}\nvary: {steer.azimuth: [0, 45, 90]}"
    )
    series = Series(cases, ("horizontal", "vertical"), Words())
    assert len({series.cuts(case)[1].at for case in cases}) == 1


def test_a_cut_that_the_spec_asks_for_is_kept_unless_it_is_a_point():
    for asked, drawn in ((20, 20), (90, 0)):
        cases = variants(OPPOSED + f"cuts: [{{horizontal: {asked}}}]")
        assert Series(cases, ("horizontal",), Words()).cuts(cases[0])[0].at == drawn


def test_the_trend_leads_with_the_gain_where_it_differs(heights):
    canvas = trend(heights, Words())
    assert next(text for text in texts(canvas) if "dBi" in text) == "Gain in dBi"
    ordinates = lines(canvas, width=1)[0][:, 1]
    gains = np.array([-3.98, 4.90, 6.20, 6.02])
    shares = (ordinates - ordinates[0]) / np.ptp(ordinates)
    assert shares == pytest.approx((gains - gains[0]) / np.ptp(gains), abs=0.005)
    assert_labels_are_clear(canvas)
    assert "Gain in dBi" not in texts(trend(variants(OPPOSED), Words()))


def test_the_trend_plots_any_named_figure_in_the_sheets_notation():
    cases = variants(
        "group: {count: 4, along: z, spacing: 1/2}\nvary: {group.phase_step: [0, -90]}"
    )
    names = ["peak.elevation", "vertical.nulls", "feed.1.impedance", "polarisation.kind"]
    canvas = trend(cases, Words("en", SPHERICAL), names)
    titles = [label.text for label in labels(canvas) if label.align == "left"]
    assert len(titles) == 4
    assert titles[0] == "Main direction, polar angle in °"
    assert {"β in °", "90"} <= set(texts(canvas))
    assert_labels_are_clear(canvas)


def test_a_beam_that_passes_north_makes_no_jump_in_the_trend():
    cases = variants(
        "group: {count: 8, radius: 0.5}\nsteer: {azimuth: 0}\nvary: {steer.azimuth: [-20, 0, 20]}"
    )
    first, middle, last = lines(trend(cases, Words(), ["peak.azimuth"]), width=1)[0][:, 1]
    assert middle - first == pytest.approx(last - middle, rel=0.01)
    assert first < last


def test_maths_in_a_name_is_typeset_and_other_text_stays_text():
    titles = (r"'$d = \lambda/2$ <b>&'", "'From $5 to $6'", "'" + "long " * 40 + "'")
    cases = [Evaluation(load(f"title: {title}")) for title in titles]
    canvas = overlay(Series(cases, ("vertical",), Words()), "field")
    assert sum(isinstance(element, Maths) for element in canvas.elements) == 1
    assert {"<b>&", "From $5 to $6"} <= set(texts(canvas))
    assert "<b>" not in canvas.svg()
    assert_labels_are_clear(canvas)
