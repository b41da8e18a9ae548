"""One fixed antenna on several bands."""

import pytest

from dipolreport.analysis.evaluation import Evaluation
from dipolreport.report.documents.parts.band import band_blocks
from dipolreport.report.documents.parts.blocks import Chapter
from dipolreport.report.wording.figure_text import cell_text
from dipolreport.report.wording.words import Words
from tests.support import faults, load, result

WIRE = "dipole: {length: 20.5 m, diameter: 2 mm, axis: y}\nfeed: {impedance: 75}\n"
TWO_BANDS = f"""frequency: 7.1 MHz
{WIRE}band:
  - {{from: 21.6 MHz, to: 21.8 MHz, points: 3}}
  - 7-7.2 MHz
"""


def test_each_band_is_that_of_the_same_wire_aimed_anew():
    points = result(TWO_BANDS)["band"]
    frequencies = [point["frequency_hz"] for point in points]
    assert frequencies == sorted(frequencies)
    assert len(points) == 24
    there = result(f"frequency: 21.7 MHz\n{WIRE}")
    assert points[-2]["impedance"] == pytest.approx(there["network"]["impedance"], abs=1e-3)
    assert points[-2]["gain_dbi"] == pytest.approx(there["gain_dbi"], abs=1e-3)
    # A wire of three half waves has 3.5 dBi in its slanted lobes, and 0.6 dBi broadside.
    assert there["gain_dbi"] == pytest.approx(3.4, abs=0.2)


def test_a_bandwidth_is_printed_with_fewer_digits_than_a_frequency():
    assert cell_text(Words(), "swr_bandwidth_hz", 189_228.2).split() == ["189", "kHz"]
    assert cell_text(Words(), "band.frequency_hz", 145_012_500).split() == ["145.0125", "MHz"]


def test_the_bandwidth_does_not_bridge_two_bands():
    assert result(TWO_BANDS)["swr_bandwidth_hz"] == pytest.approx(200e3)


def test_each_band_has_its_own_plot_and_verdict():
    spec = TWO_BANDS + "  - 14-14.35 MHz\nrequire: {band.return_loss_db: {min: 9}}"
    evaluation = Evaluation(load(spec))
    table, *rest = band_blocks(Chapter(evaluation.design.front), evaluation)
    cells = [[cell.content.replace("\u00a0", " ") for cell in row] for row in table.groups[0]]
    assert [(row[0], *row[-2:]) for row in cells] == [
        ("7–7.2 MHz", "whole band", "✓ met"),
        ("14–14.35 MHz", "nowhere", "✗ missed"),
        ("21.6–21.8 MHz", "whole band", "✓ met"),
    ]
    figures = [each for block in rest[:-1] for each in getattr(block, "blocks", [block])]
    assert [each.drawings[0].title[:2] for each in figures] == ["7–", "14", "21"]
    assert not result(spec)["requirements"][0]["passed"]


def test_a_search_serves_all_bands():
    found = result(
        TWO_BANDS + "find: {dipole.length: {min: 19 m, max: 22 m}}\ngoal: {minimise: band.swr}"
    )
    worst = max(point["swr"] for point in found["band"])
    assert worst <= max(point["swr"] for point in result(TWO_BANDS)["band"])


@pytest.mark.parametrize(
    ("band", "words"),
    [
        ("[]", "lists no band"),
        ("[7-7.2 MHz, 14 MHz]", "is no range"),
        ("[7 MHz, 7.2 MHz]", "is no range"),
        (str([f"{n}-{n}.5 MHz" for n in range(1, 14)]), "12"),
    ],
)
def test_faults(band, words):
    _, line, _, message = faults(f"frequency: 7 MHz\nband: {band}")[0]
    assert (line, words in message) == (2, True)


@pytest.mark.parametrize(("angles", "towards"), [("azimuth", "0° / 0°"), ("spherical", "90° / 0°")])
def test_a_bands_direction_is_in_the_order_of_the_sheet(angles, towards):
    evaluation = Evaluation(load(TWO_BANDS + f"sheet: {{angles: {angles}}}"))
    table, *_ = band_blocks(Chapter(evaluation.design.front), evaluation)
    assert table.groups[0][0][table.head.index("Towards")].content == towards
