"""The tutorial tells the truth, and the gallery shows every example."""

import re

import pytest
from pytest import approx

from docs import pictures
from tests.support import ROOT, result, run, write

TUTORIAL = (ROOT / "docs/tutorial.md").read_text(encoding="utf-8")
STEPS = dict(enumerate(re.findall(r"^```yaml\n(.*?)^```", TUTORIAL, re.M | re.S), 1))


def text_after(step):
    return " ".join(TUTORIAL.partition(STEPS[step] + "```")[2].partition("```yaml")[0].split())


@pytest.mark.parametrize("step", [1, 2])
def test_the_gains(step):
    assert f"{result(STEPS[step])['gain_dbi']:.2f} dBi" in text_after(step)


@pytest.mark.parametrize("step", [3, 4, 5, 6])
def test_the_levels_towards_the_neighbour(step):
    level = result(STEPS[step])["directions"]["neighbour"]["level_db"]["max"]
    stated = re.search(r"−([\d.]+) dB", text_after(step))[1]
    assert level == approx(-float(stated), abs=0.06)


def test_the_demand_is_missed_and_then_met_by_the_search(folder):
    demand = re.search(r"^```text\n(.*?)^```", TUTORIAL, re.M | re.S)[1]
    run("evaluate", write("a.yaml", STEPS[3] + demand), status=1)
    assert "phase_step: -103}" in run("find", write("a.yaml", STEPS[4])).stdout


def test_the_gallery_is_current():
    """If not, run `make pictures`."""
    written = (ROOT / "docs/gallery.md").read_text(encoding="utf-8")
    assert written == pictures.gallery_text(pictures.all_examples())
