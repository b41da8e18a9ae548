"""The exported decks, run in nec2c. `python -m tests.exports.test_nec` prints the docs' table."""

import re
import shutil
import tempfile
from pathlib import Path

import numpy as np
import pytest

from dipolreport.analysis.evaluation import Evaluation
from dipolreport.antenna.directions import direction
from dipolreport.exports.nec import nec
from tests.support import ROOT, load, run, spawn, write

needs_nec2c = pytest.mark.skipif(not shutil.which("nec2c"), reason="nec2c is not installed")

CARDIOID = "group: {count: 2, along: x, spacing: 1/4, phase_step: -90}"
CROSSED = "members: [{position: [0, 0, 0], axis: x}, {position: [0, 0, 0], axis: y, phase: -90}]"
LEVEL = "dipole: {axis: y}"
DESIGNS = {
    "Single dipole, slanted": "dipole: {axis: [1, 2, 2]}",
    "Cardioid pair": CARDIOID,
    "Chebyshev row of 6, steered": "steer: {azimuth: 60}, "
    "group: {count: 6, along: x, spacing: 1/2, taper: {chebyshev: 25}}",
    "Tilted stack of 4": "group: {count: 4, along: z, spacing: 0.85}, steer: {elevation: -8}",
    "Line of 3, ends touching": "group: {count: 3, along: z, spacing: 1/2}",
    "Turnstile": f"group: {{{CROSSED}}}",
    "Ring of 6, steered": "group: {count: 6, radius: 1/2}, steer: {azimuth: 40}",
    "Ring of 4, turned": f"{LEVEL}, group: {{count: 4, radius: 0.35, turn: true}}",
    "Pair before a reflector": "reflector: {side: -x, distance: 1/4}, "
    "group: {count: 2, along: y, spacing: 0.6, phase_step: 40}",
    "Level dipole, perfect ground": f"{LEVEL}, ground: {{height: 1/2}}",
    "Turnstile, perfect ground": f"group: {{{CROSSED}}}, ground: {{height: 3/8}}",
    "Cardioid pair, perfect ground": f"{CARDIOID}, ground: {{height: 0.4}}",
    "Level dipole, average soil": f"{LEVEL}, ground: {{height: 1/2, soil: average}}",
    "Cardioid pair, average soil": f"{CARDIOID}, ground: {{height: 0.6, soil: average}}",
    "Slanted dipole, poor soil": "dipole: {axis: [1, 0, 1]}, ground: {height: 3/4, soil: poor}",
    "Upright dipole, sea water": "ground: {height: 1/2, soil: sea-water}",
    "Curtain HR 4/4/0.5, average soil": "extends: curtain.yaml",
}
DESIGNS |= {
    f"{name} dipole at {height} λ, average soil": f"dipole: {{axis: {axis}}}, "
    f"ground: {{height: {height}, soil: average}}"
    for name, axis, heights in (("Level", "y", (0.25, 0.1, 0.03)), ("Upright", "z", (0.26,)))
    for height in heights
}


def compare(keys):
    """Our gain, nec2c's, and the largest difference of the patterns against the peak field."""
    curtain = (ROOT / "specs/curtain.yaml").read_text()
    evaluation = Evaluation(load(f"{{frequency: 14.1 MHz, {keys}}}", curtain_yaml=curtain))
    with tempfile.TemporaryDirectory() as folder:
        write(Path(folder, "a.nec"), nec(evaluation).files["nec"])
        spawn("nec2c", "-i", "a.nec", "-o", "a.out", cwd=folder)
        output = Path(folder, "a.out").read_text().partition("RADIATION PATTERNS")[2]
    rows = re.findall(
        r"^ *([\d.]+) +([\d.]+) +\S+ +\S+ +(-?[\d.]+) +[\d.]+ +-?[\d.]+ ", output, re.M
    )
    theta, phi, gains = np.array(rows, dtype=float).T
    assert len(gains) > 19 * 73
    u = direction(phi, 90 - theta)
    assert u[-1] == pytest.approx(evaluation.peak.direction, abs=1e-3)
    theirs = 10 ** ((gains - gains[-1]) / 20) * evaluation.field.is_open(u)
    ours = evaluation.field.amplitude(u) / evaluation.peak.amplitude
    wall = 3.01 if evaluation.antenna.reflector else 0
    return evaluation.gain_dbi, gains[-1] + wall, np.abs(ours - theirs).max()


@needs_nec2c
@pytest.mark.parametrize("name", DESIGNS)
def test_nec2c_agrees(name):
    ours, theirs, pattern = compare(DESIGNS[name])
    assert pattern <= 0.03
    assert ours == pytest.approx(theirs, abs=0.4 if "soil" in DESIGNS[name] + name else 0.2)


@needs_nec2c
def test_short_dipoles_are_approximated_with_a_comment():
    keys = f"dipole: {{model: short}}, {CARDIOID}"
    ours, theirs, pattern = compare(keys)
    assert pattern <= 0.03
    assert ours == pytest.approx(theirs, abs=0.2)
    assert b"approximated" in nec(Evaluation(load(f"{{frequency: 1e7, {keys}}}"))).files["nec"]


@needs_nec2c
def test_a_title_stays_a_comment(folder):
    write("a.yaml", f'frequency: 1e8\ntitle: "One\\nEN\\n{"Ω€" * 100}"')
    run("build", "a.yaml", "--format", "nec")
    cards = Path("build/a.nec").read_text().splitlines()
    assert all(card.startswith("CM ") for card in cards[: cards.index("CE")])
    spawn("nec2c", "-i", "build/a.nec", "-o", "a.out")
    assert "RADIATION PATTERNS" in Path("a.out").read_text(errors="replace")


@pytest.mark.parametrize(
    ("spec", "cause"),
    [
        ("title: No frequency", "'frequency'"),
        ("{frequency: 1e8, dipole: {model: isotropic}}", "isotropic"),
        ("{frequency: 1e8, group: {count: 2, along: z, spacing: 0.2}}", "overlap"),
        ("{frequency: 1e8, group: {count: 500, along: x, spacing: 0.2}}", "400"),
        (f"{{frequency: 1e8, dipole: {{length: 1}}, {CARDIOID}}}", "node"),
    ],
)
def test_what_a_deck_cannot_express_is_refused(folder, spec, cause):
    assert cause in run("build", write("a.yaml", spec), "--format", "nec", status=2).stderr
    assert not Path("build").exists()


if __name__ == "__main__":
    print("| Design | Gain, dBi | nec2c | Pattern |\n|---|---|---|---|")
    for name, keys in DESIGNS.items():
        print("| {} | {:.2f} | {:.2f} | {:.3f} |".format(name, *compare(keys)))
