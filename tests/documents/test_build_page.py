"""The build page and the band, held against circuit theory and the spec's own numbers."""

import math
import re
from fractions import Fraction
from functools import cache

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

from dipolreport.analysis.evaluation import Evaluation
from dipolreport.physics.solver.metals import METALS
from dipolreport.report.diagrams.drawing.elements import Lettering, Polyline, Shape
from dipolreport.report.diagrams.drawing.lettering import text_width
from dipolreport.report.diagrams.feed.band import BandCurve, band_plot
from dipolreport.report.diagrams.feed.smith import place_of
from dipolreport.report.documents.datasheet.build_page import build_page
from dipolreport.report.documents.parts.band import band_blocks
from dipolreport.report.documents.parts.blocks import Chapter
from dipolreport.report.documents.parts.build import coupling_table, feed_blocks
from dipolreport.report.wording.words import Words
from dipolreport.report.wording.workshop import Ruler, part_value
from tests.network.test_trees import EVERY_PART, LOG_PERIODIC, bays
from tests.support import PAIR, load

RODS = "frequency: 145 MHz\npower: 100 W\ndipole: {length: 98 cm, diameter: 4 mm}\n"
LINES = "[{length: 34.1 cm, series: 33 pF, shunt: 120 nH}, {length: 68.2 cm, reversed: true}]"
FED = RODS + PAIR + f"feed: {{lines: {LINES}, match: true}}\n"
YAGI = RODS + (
    "group: {members: [{position: [0, 0, 0]},\n"
    "  {position: [0.2, 0, 0], parasitic: true, load: 10 + j60},\n"
    "  {position: [0.4, 0, 0], parasitic: true, length: 90 cm},\n"
    "  {position: [0.6, 0, 0], parasitic: true, length: 90 cm}]}\n"
)


@cache
def evaluated(spec):
    return Evaluation(load(spec))


def blocks_of(spec, make=build_page):
    evaluation = evaluated(spec)
    return make(Chapter(evaluation.design.front), evaluation)


def plain(text):
    return str(text).replace("\u00a0", " ")


def rows(spec, name):
    (table,) = [each for each in blocks_of(spec) if f"build-{name}" in getattr(each, "style", "")]
    return [
        dict(zip(table.head, (plain(cell.content) for cell in row), strict=True))
        for row in table.groups[0]
    ]


def number(text):
    return float(re.search(r"[−\d.]+", text)[0].replace("−", "-"))


def text_of(blocks):
    return plain(" ".join(block.html for block in blocks if block.kind == "text"))


def test_an_ideal_design_has_neither():
    assert blocks_of(PAIR) == blocks_of(PAIR, band_blocks) == blocks_of(PAIR, feed_blocks) == []


def test_cables_are_listed_as_the_spec_gives_them():
    found = [(row["Length to cut"], row["Polarity"]) for row in rows(FED, "cables")]
    assert found == [("34.1 cm", "straight"), ("68.2 cm", "reversed")]
    degrees = 360 * 0.341 / 0.66 * 145e6 / 299_792_458
    assert number(rows(FED, "cables")[0]["Electrical length"]) == pytest.approx(degrees, abs=0.05)


def test_equal_pieces_are_counted_once():
    found = [(row["To"], row["Pieces"], row["Impedance"]) for row in rows(bays(630, 630), "cables")]
    assert found == [("lower, upper", "2", "75 Ω"), ("1–4", "4", "50 Ω")]


def test_the_largest_harness_is_drawn_whole():
    spec = """frequency: 146 MHz
dipole: {length: resonant, diameter: 6 mm, folded: 6 cm}
group: {count: 16, along: z, spacing: 0.85, beam_tilt: 5}
feed: {lines: harness, cables: [LMR-400, RG-11]}"""
    canvas = next(figures_in(blocks_of(spec))).drawings[0].canvas
    texts = [plain(each.text) for each in canvas.elements if isinstance(each, Lettering)]
    assert {f"Dipole {number}" for number in range(1, 17)} <= set(texts)
    assert texts.count("1:4") == 16


def test_the_values_of_a_named_cable_are_printed():
    spec = RODS.replace("145", "100") + "feed: {cable: rg213, lines: [{length: 1 m}]}"
    (table,) = [each for each in blocks_of(spec) if "cables" in getattr(each, "style", "")]
    said = "RG-213 (Belden 8267) is taken to have 50 Ω, a velocity factor of 0.66, and a loss of"
    assert f"{said} 6.23 dB/100 m at 100 MHz" in plain(table.note)


def test_parts_obey_ohms_law_and_the_match_takes_the_power():
    parts = rows(FED, "parts")
    assert [part["Value"] for part in parts[2:]] == ["33 pF", "120 nH"]
    for part in parts:
        volts = abs(number(part["Reactance"])) * number(part["Current"])
        assert number(part["Voltage"]) == pytest.approx(volts, rel=0.02)
    # 100 W in 50 Ω: the first part carries 1.41 A if it is in series, or else has 70.7 V.
    first = parts[0]
    assert first["Current"] == "1.41 A" or first["Voltage"] == "70.7 V"


def test_a_few_wires_have_their_places_and_only_split_ones_have_halves():
    found = [(row["Tip to tip"], row["Centre to tip"], row["x"]) for row in rows(YAGI, "wires")]
    assert found[1:3] == [("98.0 cm", "49.0 cm", "41.4 cm"), ("90.0 cm", "–", "82.7 cm")]


def test_many_equal_wires_share_a_row():
    (row,) = rows(RODS + "group: {count: 13, along: z, spacing: 0.8}", "wires")
    assert (row["No."], row["Pieces"], row["Tip to tip"]) == ("1–13", "13", "98.0 cm")


@pytest.mark.parametrize("language", ["en", "de"])
def test_every_metal_has_a_name(language):
    assert all(Words(language)(f"metal.{name}") for name in METALS)


def test_the_loss_in_a_load_is_its_current_squared_times_its_resistance():
    resistor = rows(YAGI, "parts")[0]
    assert (resistor["Part"], resistor["Value"]) == ("R1", "10 Ω")
    watts = 10 * number(resistor["Current"]) ** 2
    stated = re.search(r"([\d.]+) dB in the loads", text_of(blocks_of(YAGI)))[1]
    assert float(stated) == pytest.approx(-10 * math.log10(1 - watts / 100), abs=0.01)


def test_a_quarter_wave_more_of_cable_does_not_give_the_intended_current():
    spec = RODS + PAIR + "feed: {lines: [{length: 0.165}, {length: 0.33}]}"
    _, second = rows(spec, "currents")
    assert second["Intended phase"] == "−90°"
    error = number(second["Real phase"]) + 90
    assert number(second["Phase error"]) == pytest.approx(error, abs=1)
    assert abs(error) > 20


def test_without_a_feed_the_page_says_what_it_assumes():
    assert "feed: {lines: solve}" in text_of(blocks_of(RODS + PAIR))


def test_the_coupling_is_reciprocal():
    ((first, second),) = coupling_table(Words(), evaluated(FED)).groups
    assert first[2].content == second[1].content != first[1].content


@pytest.mark.parametrize(
    ("keys", "length", "diameter"),
    [
        ("frequency: 145 MHz\ndipole: {length: 0.475, diameter: 0.002}", "982 mm", "4.14 mm"),
        ("frequency: 7.1 MHz\ndipole: {length: 20.15 m, diameter: 2 mm}", "20.15 m", "2 mm"),
        ("frequency: 7.1 MHz\ndipole: {length: 66 ft 6 in, diameter: 2 mm}", "66′ 6″", "2 mm"),
        ("frequency: 145 MHz\ndipole: {length: 38.625 in, diameter: 0.002}", "38 5/8″", "0.163 in"),
        ("frequency: 3.65 MHz\ndipole: {length: 39.87 m, diameter: 2 mm}", "39.87 m", "2 mm"),
        ("frequency: 14 MHz\ndipole: {length: 0.48, diameter: 1 in}", "33′ 8 3/4″", "1 in"),
    ],
)
def test_lengths_are_in_the_specs_own_units(keys, length, diameter):
    design = load(keys)
    ruler = Ruler.of(Words(), design)
    dipole = design.antenna.dipole
    assert (plain(ruler.length(dipole.length)), plain(ruler.diameter(dipole.diameter))) == (
        length,
        diameter,
    )


def test_the_unit_of_a_table_counts_too():
    spec = "frequency: 7 MHz\ndipole: {diameter: 0.0001}\ngroup: {members: t.csv}"
    assert Ruler.of(Words(), load(spec, t_csv="x (ft)\n0\n30")).length_unit == "ft"


@given(st.floats(0.01, 5), st.floats(0.5, 200))
def test_feet_and_inches_read_back(wavelengths, wavelength):
    text = plain(Ruler(Words(), wavelength, "ft", "in").length(wavelengths))
    feet, _, rest = text.rstrip("″").rpartition("′")
    inches = sum(map(Fraction, rest.split()))
    assert not feet or inches < 12
    metres = 0.0254 * (12 * int(feet or 0) + float(inches))
    assert metres / wavelength == pytest.approx(wavelengths, abs=0.0003)


@pytest.mark.parametrize(
    ("reactance", "frequency", "text"),
    [(-100, 1e6, "1.59 nF"), (-1e4, 1e9, "0.0159 pF"), (100, 1e6, "15.9 µH"), (1, 1e9, "0.159 nH")],
)
def test_part_values(reactance, frequency, text):
    assert plain(part_value(Words(), 1j * reactance, frequency)) == text


def figures_in(blocks):
    for block in blocks:
        if block.kind == "beside":
            yield from block.blocks
        elif block.kind == "figure":
            yield block


def boxes(canvas):
    for text in canvas.elements:
        if isinstance(text, Lettering):
            width = text_width(text.text, text.size, text.bold)
            left = text.place[0] - width * {"left": 0, "center": 0.5, "right": 1}[text.align]
            yield np.array([left, text.place[1], left + width, text.place[1] + 0.75 * text.size])


MANY_LINES = [{"length": 1, "series": "j20", "shunt": "3.33 pF", "reversed": True}] * 9
PAIRS_OF_PAIRS = [
    {"from": f"tee {n // 2}" if n > 3 else "input", "to": f"tee {n}" if n < 32 else n - 31}
    | {"length": "20 m"}
    for n in range(2, 64)
]
BAND = "band: {from: 144 MHz, to: 146 MHz, points: 3}\n"


@pytest.mark.parametrize(
    "spec",
    [
        FED + BAND,
        "language: de\n" + YAGI + "feed: {match: true}\n" + BAND,
        "language: de\n"
        + RODS
        + "group: {count: 9, along: z, spacing: 0.8}\n"
        + f"feed: {{match: true, lines: {MANY_LINES}}}",
        "language: de\n" + EVERY_PART + "  match: true",
        LOG_PERIODIC + "    - {from: 7, to: open, length: 10 cm, load: 100 + j20}",
        RODS + "group: {count: 7, along: z, spacing: 0.8, beam_tilt: 4}\nfeed: {lines: harness}",
        RODS
        + "group: {count: 32, along: z, spacing: 0.8}\n"
        + f"feed: {{lines: {PAIRS_OF_PAIRS}}}",
    ],
    ids=["pair", "one fed dipole", "many lines", "every part", "chain", "harness", "large tree"],
)
def test_labels_stay_on_the_canvas_and_apart(spec):
    for figure in figures_in(blocks_of(spec) + blocks_of(spec, band_blocks)):
        canvas = figure.drawings[0].canvas
        found = np.array(list(boxes(canvas)))
        assert found.min() >= 0
        assert (found[:, 2:] <= [canvas.width, canvas.height]).all()
        meet = (found[:, None, :2] < found[:, 2:]).all(axis=2)
        assert (meet & meet.T).sum() == len(found)


def test_the_smith_chart_has_its_landmarks():
    short, matched, coil, almost_open = place_of([0, 1, 1j, 1e12])
    radius = matched[0] - short[0]
    assert coil - matched == pytest.approx([0, radius])
    assert almost_open - matched == pytest.approx([radius, 0])


@given(st.lists(st.floats(1, 1e6) | st.just(math.inf), min_size=2, max_size=6))
def test_a_curve_never_leaves_its_plot(values):
    curve = BandCurve(np.linspace(7e6, 7.3e6, len(values)), np.array(values), 1, 1, 5, guide=2)
    canvas = band_plot(curve, 7.1e6, Words(), "#000000")
    shapes = [each for each in canvas.elements if isinstance(each, Shape)]
    lines = [line for shape in shapes for line in shape.outlines if isinstance(line, Polyline)]
    points = np.concatenate([line.points for line in lines])
    assert (points >= 0).all()
    assert (points <= [canvas.width, canvas.height]).all()


@pytest.mark.parametrize(
    ("band", "words"),
    [
        ("{from: 144 MHz, to: 146 MHz, points: 3}", "over the whole band, from 144 MHz to 146 MHz"),
        ("{from: 120 MHz, to: 170 MHz, points: 3}", "This is a bandwidth of"),
        ("{from: 144 MHz, to: 170 MHz, points: 3}", "reaches the edge of the band"),
        ("{from: 200 MHz, to: 220 MHz, points: 3}", "lowest at 200 MHz"),
    ],
)
def test_the_bandwidth_says_where_only_the_band_ends(band, words):
    assert words in text_of(blocks_of(RODS + f"feed: {{match: true}}\nband: {band}", band_blocks))


def test_an_ideal_band_has_no_swr():
    figures = figures_in(blocks_of("frequency: 145 MHz\n" + PAIR + BAND, band_blocks))
    assert [each.drawings[0].title.partition(":")[0] for each in figures] == [
        "Gain",
        "Front-to-back",
    ]


def test_equal_shapes_are_counted_once():
    spec = RODS.replace("4 mm", "4 mm, folded: 5 cm") + "group: {count: 3, along: z, spacing: 0.8}"
    (row,) = rows(spec, "wires")
    assert (row["No."], row["Pieces"], row["Length of wire"]) == ("1–3", "3", "206.0 cm")


def test_a_wire_tells_where_another_joins_it():
    spec = """
    frequency: 145 MHz
    dipole:
      diameter: 2 mm
      wires:
        - {points: [[0, 0, 0], [0, 0, 48 cm]], feed_at: 0}
        - {points: [[40 cm, 0, 0], [-50 cm, 0, 0], [-50 cm, 0, -5 cm]]}
    """
    _, radials = rows(spec, "wires")
    assert radials["Its pieces, from the start"] == "40.0 cm, joint, 50.0 cm, 5.0 cm"


def test_a_line_without_a_length_is_nothing_to_cut():
    assert [row["From"] for row in rows(LOG_PERIODIC, "cables")] == list("123456")


def test_the_ground_is_among_the_losses():
    """A quarter-wave monopole has 36.5 Ω, so as much again at its foot takes half the power."""
    spec = "frequency: 7 MHz\ndipole: {model: monopole, length: resonant, diameter: 2 mm}\n"
    text = text_of(blocks_of(spec + "ground: {height: 0, loss: 36}"))
    assert float(re.search(r"([\d.]+) dB in the ground", text)[1]) == pytest.approx(3, abs=0.05)
    assert "in the ground" not in text_of(blocks_of(spec + "ground: {height: 0}"))
