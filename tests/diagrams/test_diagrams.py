import base64
import io
import itertools
import re

import numpy as np
import pytest
from hypothesis import given, settings
from matplotlib.backends.backend_agg import FigureCanvasAgg
from matplotlib.text import Text
from PIL import Image

from dipolreport.analysis.evaluation import Evaluation
from dipolreport.diagrams.arrangement import arrangement
from dipolreport.diagrams.formula import FormulaError, typeset
from dipolreport.diagrams.polar import characteristic
from dipolreport.diagrams.polar_grid import Scale
from dipolreport.diagrams.sphere import sphere
from dipolreport.wording.words import Words
from tests.strategies import specs
from tests.support import load


def test_the_three_scales():
    assert Scale("field").radius(0.5) == 0.5
    assert Scale("db").radius([1, 0.1, 1e-3]) == pytest.approx([1, 0.5, 0])
    assert Scale("arrl").radius(10 ** (-np.array([0, 2, 20]) / 20)) == pytest.approx(
        [1, 0.89, 0.89**10]
    )


@settings(max_examples=15)
@given(specs())
def test_labels_neither_collide_nor_leave_the_picture(spec):
    evaluation, words = Evaluation(load(spec)), Words("de")
    canvases = [characteristic(evaluation, cut, words, "field") for cut in evaluation.main_cuts]
    for canvas in [*canvases, arrangement(evaluation.antenna, words, "#000000")]:
        canvas.figure.set_dpi(720)
        renderer = FigureCanvasAgg(canvas.figure).get_renderer()
        labels = [a for a in canvas.figure.artists if isinstance(a, Text) and a.get_text() != "≈"]
        # A box has room for accents and descenders, which digits do not take.
        boxes = [label.get_window_extent(renderer).expanded(1, 0.6) for label in labels]
        assert not any(a.overlaps(b) for a, b in itertools.combinations(boxes, 2))
        assert all(canvas.figure.bbox.count_contains(box.corners()) == 4 for box in boxes)


@pytest.mark.parametrize("compass", [False, True])
def test_the_sphere_map_is_darkest_under_its_mark(compass):
    group = {"count": 6, "radius": 0.6, "of": {"count": 6, "along": "z", "spacing": 0.6}}
    evaluation = Evaluation(load({"group": group, "steer": {"azimuth": 200, "elevation": 25}}))
    svg = sphere(evaluation, Words(compass=compass)).svg()
    with Image.open(io.BytesIO(base64.b64decode(re.search('base64,([^"]+)', svg)[1]))) as image:
        lightness = np.asarray(image.convert("L"))
    # matplotlib stores an image from the bottom up, and flips it with a transform.
    assert "scale(1 -1)" in svg
    row, column = np.mean(np.nonzero(lightness[::-1] == lightness.min()), axis=1) + 0.5
    row, column = row * 180 / len(lightness), column * 360 / len(lightness.T)
    first = float(re.search(r">(\d+)°<", svg)[1])
    peak = evaluation.peak
    assert (first + column) % 360 == pytest.approx(
        peak.bearing if compass else peak.azimuth, abs=1.5
    )
    assert 90 - row == pytest.approx(peak.elevation, abs=1.5)


@pytest.mark.parametrize(
    "latex", [r"a \le b", r"\text{für } x", r"\bigl(\tfrac{1}{2}\bigr)", "90°"]
)
def test_common_latex_is_set(latex):
    assert typeset(latex).width > 1


@pytest.mark.parametrize(
    ("short", "full"),
    [
        (r"\frac12", r"\frac{1}{2}"),
        (r"\frac\lambda 4", r"\frac{\lambda}{4}"),
        (r"\mathrm e\sqrt2", r"\mathrm{e}\sqrt{2}"),
    ],
)
def test_one_letter_needs_no_braces(short, full):
    assert typeset(short) == typeset(full)


@pytest.mark.parametrize(
    ("latex", "cause"),
    [
        (r"\lamda", r"\lamda is not"),
        (r"\frac{1}{2", "not closed"),
        (r"\left( x", r"\right"),
        (r"\begin{align} a \end{align}", "one formula a line"),
        ("50%", r"write \%"),
        ("a_1_2", "double"),
        ("天", "character"),
    ],
)
def test_mistakes_in_formulas(latex, cause):
    with pytest.raises(FormulaError) as caught:
        typeset(latex)
    assert cause in caught.value.cause
