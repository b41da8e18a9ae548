import html
import re
from pathlib import Path

import pytest
from hypothesis import given, settings
from PIL import Image
from pypdf import PdfReader

from dipolreport.analysis.evaluation import Evaluation
from dipolreport.report.documents.datasheet.contents import datasheet_page
from dipolreport.report.documents.rendering.html import Templates
from tests.strategies import specs
from tests.support import A_QUARTER, PAIR, ROOT, empty_share, load, pdf_text, run, write

THREE = "dipole: {model: short}\ngroup: {count: 3, along: x, spacing: 1/2}\n"


def screen_text(spec):
    page = datasheet_page(Templates(), Evaluation(load(spec)))("screen")
    return " ".join(html.unescape(re.sub(r"<[^>]+>", " ", page.partition("<body")[2])).split())


def test_a_simple_design_takes_two_pages_and_page_one_has_the_answer(folder):
    run("build", write("a.yaml", THREE))
    first, second = (
        " ".join(page.extract_text().split()) for page in PdfReader("build/a.pdf").pages
    )
    for expected in ("7.38 dBi", "36.2°", "−9.5 dB", "48.2°", "Horizontal characteristic, φ = 0°"):
        assert expected in first
    assert "Assumptions" in second


def test_a_sheet_that_just_spills_is_set_tighter(folder):
    run("build", ROOT / "specs/fm-stack.yaml", "--format", "pdf")
    assert len(PdfReader("build/fm-stack.pdf").pages) == 2


def test_a_phase_midway_between_two_printed_ones_rounds_up_everywhere():
    text = screen_text("group: {count: 3, along: x, spacing: 1/2, phases: [0, 2.45, -30.25]}")
    assert "phases 0°, 2.5°, −30.3°" in text
    assert "1 ∠ 2.5°" in text
    assert not re.search(r"\b(2\.4|30\.2)°", text)


def test_german_on_letter_paper(folder):
    run("build", write("a.yaml", THREE + "language: de\nsheet: {paper: letter}"), "--format", "pdf")
    text, reader = pdf_text("build/a.pdf"), PdfReader("build/a.pdf")
    assert "Horizontale Dipolzeile" in text
    assert "48,19°" in text
    assert not re.search(r"\d\.\d+ ?(°|dB)", text)
    assert (reader.pages[0].mediabox.width, reader.pages[0].mediabox.height) == (612, 792)


@pytest.mark.parametrize("spec", sorted(ROOT.glob("specs/[!_]*.yaml")), ids=lambda path: path.stem)
def test_every_example_builds_without_a_warning(folder, spec):
    assert run("build", spec, "--format", "pdf").stderr == ""
    pages = PdfReader(f"build/{spec.stem}.pdf").pages
    # The build page, or the report of a search, is one page more.
    has_own_page = re.search("diameter:|^find:", spec.read_text(encoding="utf-8"), re.M)
    assert 2 <= len(pages) <= (4 if has_own_page else 3)
    assert max(map(empty_share, pages[:-1])) < A_QUARTER
    assert not re.search(r"−0[.,]0+(?!\d)|\bnan\b|None", pdf_text(f"build/{spec.stem}.pdf"))


@settings(max_examples=max(12, settings.default.max_examples // 5))
@given(specs())
def test_any_design_has_a_sheet(spec):
    text = screen_text(spec)
    assert "Assumptions" in text
    assert not re.search(r"−0\.0+(?!\d)|\bnan\b|None", text)


def test_a_datasheet_speaks_of_gains_and_leaves_a_to_its_equations():
    before, _, equations = screen_text(THREE).partition("Equations")
    assert "outer ring 7.38 dBi" in before
    assert "·A" not in before
    assert "0 dB is 7.38 dBi" in equations


def test_a_round_antenna_has_no_front_and_no_back():
    text = screen_text("group: {count: 4, along: z, spacing: 0.85}")
    assert not re.search("Front.(to-)?back", text)
    assert "it radiates both ways" in screen_text(THREE)


def test_a_front_to_back_ratio_names_the_mirror_lobe_beside_the_back():
    text = screen_text("group: {count: 8, along: y, spacing: 1/2}\nsteer: {azimuth: 20}")
    assert "but an equal lobe lies at 160.0°" in text


def test_the_rear_of_a_nearly_round_beam_is_no_side_lobe():
    """A weak second dipole ripples the beam of a stack, whose own side lobes are at −12.4 dB."""
    pair = "{count: 2, along: x, spacing: 0.3, amplitudes: [1, 0.05], phase_step: -108}"
    tiles = screen_text(f"group: {{count: 4, along: z, spacing: 0.85, of: {pair}}}")
    assert re.search(r"Highest side lobe −12\.\d dB outside the all-round beam", tiles)


def test_a_side_lobe_that_is_the_back_lobe_is_named():
    text = screen_text("group: {count: 2, along: x, spacing: 1/8, phase_step: -160}")
    assert "the back lobe" in text


def test_lobes_and_nulls_stand_in_order_with_their_levels():
    """Nulls at cos ψ = ±2/3, and side lobes of 1/3 along the row."""
    table = screen_text(THREE).partition("Lobes and nulls")[2].partition("Equations")[0]
    assert "0.00°, 180.00° −9.54 dB ±48.19° null ±131.81° null" in table


def test_numbers_that_are_not_round_stay_symbols():
    """The phase step is 360° · 0.8508 · sin 2°."""
    spec = "frequency: 98.1 MHz\ngroup: {count: 4, along: z, spacing: 2.6 m}\n"
    spec += "steer: {elevation: -2}"
    page = datasheet_page(Templates(), Evaluation(load(spec)))("screen")
    formulas = " ".join(re.findall(r'class="maths[^>]*alt="([^"]*)"', page))
    assert formulas.count("10.69") == formulas.count("0.8508") == 1
    assert len(re.findall(r"\d\.\d{3}", formulas)) == 1


def test_a_large_group_is_summarised():
    text = screen_text(
        "group: {count: 200, along: x, spacing: 1/2, of: {count: 20, along: z, spacing: 1/2}}"
    )
    assert "The first 6 of 4000 dipoles" in text
    assert "up to 256 dipoles" in text
    assert len(text) < 20_000


def test_over_real_ground_a_directivity_is_not_called_a_gain():
    too_many_to_couple = "group: {count: 257, along: x, spacing: 0.02}"
    text = screen_text(f"{too_many_to_couple}\nfrequency: 7 MHz\nground: {{height: 1, soil: poor}}")
    assert "Gain" not in text
    assert "take-off angle" in text


def test_the_ideal_sheet_offers_no_cable_and_points_to_the_feed():
    text = screen_text(PAIR + "frequency: 145 MHz\nvelocity_factor: 0.8")
    assert f"{0.8 * 299.792458 / 145 / 4:.3f}" not in text
    assert "feed: {lines: solve}" in text


def test_a_missed_requirement_is_marked_and_exits_with_1(folder):
    done = run("build", write("a.yaml", THREE + "require: {directivity_dbi: {min: 8}}"), status=1)
    assert "a.yaml:3:28: requirement missed: directivity_dbi is 7.38 dBi" in done.stderr
    assert "Requirements missed" in pdf_text("build/a.pdf")
    assert "≥ 8 dBi 7.38 dBi ✗ missed" in pdf_text("build/a.pdf")


def test_a_long_series_is_plotted_against_its_value():
    text = screen_text(PAIR + f"vary: {{group.spacing: {[n / 40 for n in range(4, 34)]}}}")
    assert "12 of the 30 variants are drawn" in text
    assert "The key figures that change" in text
    assert "d = 0.825 λ" in text


def test_the_warnings_of_variants_reach_the_sheet_and_the_terminal(folder):
    spec = "group: {count: 2, along: z, spacing: 1}\nvary: {group.spacing: [0.2, 0.3, 0.6]}"
    expected = "With d = 0.2 λ: Dipoles 1 and 2 overlap. Likewise with d = 0.3 λ."
    assert expected in screen_text(spec)
    assert expected in run("evaluate", write("a.yaml", spec)).stderr


def test_text_stays_text(folder):
    title = "SLL <-13 dB & <b> {{ 7*7 }} $5 or $6 _draft"
    notes = (
        "<script>alert(1)</script> [a](javascript:alert(1)) [b](file:///a) $5 or $6 {{ 7*7 }} *it*"
    )
    write("a.yaml", {"title": title, "author": '"><i>', "revision": "</style>", "notes": notes})
    run("build", "a.yaml")
    page, text = Path("build/a.html").read_text(encoding="utf-8"), pdf_text("build/a.pdf")
    assert f"<h1>{html.escape(title)}</h1>" in page
    assert (page.count("<script"), page.count("</style>"), page.count("<em>it</em>")) == (1, 1, 1)
    assert not re.search(r"href=.(javascript|file)|<i>", page)
    assert title in text
    assert "<script>alert(1)</script>" in text
    assert "$5 or $6 {{ 7*7 }}" in text
    metadata = PdfReader("build/a.pdf").metadata
    assert (metadata.title, metadata.author) == (title, '"><i>')


def test_a_character_that_no_font_has_is_a_warning(folder):
    done = run("build", write("a.yaml", "title: A \U0010fffd"), "--format", "pdf")
    assert "U+10FFFD" in done.stderr
    assert "A \ufffd" in pdf_text("build/a.pdf")


def test_a_house_style(folder):
    Image.new("RGB", (40, 20), "red").save("logo.png")
    write("house.css", "h1::after { content: ' by ACME' }")
    write("own/footer.html", "<footer>Internal, {{ fingerprint | length }}</footer>")
    write("a.yaml", "sheet: {logo: logo.png, accent: '#a50', css: house.css}")
    run("build", "a.yaml", "--templates", "own")
    assert "a by ACME" in pdf_text("build/a.pdf")
    assert "Internal, 12" in pdf_text("build/a.pdf")
    assert 'stroke="#aa5500"' in Path("build/a.html").read_text(encoding="utf-8")
    assert [image.image.size for image in PdfReader("build/a.pdf").pages[0].images].count(
        (40, 20)
    ) == 1


@pytest.mark.parametrize(
    ("name", "text", "message"),
    [
        ("title.html", "\n{% if %}", "own/title.html:2:1: this template fails"),
        ("title.html", "\n\n{{ titel }}", "own/title.html:3:1: this template fails"),
        ("title.html", "{{ words.__class__.__init__ }}", "own/title.html:1:1: this template fails"),
        ("titel.html", "", "did you mean 'title.html'"),
    ],
)
def test_a_fault_in_a_template_is_located(folder, name, text, message):
    write(f"own/{name}", text)
    assert message in run("build", write("a.yaml", PAIR), "--templates", "own", status=2).stderr


def test_a_mistake_in_the_style_is_told_for_every_sheet(folder):
    write("house.css", "h1 { colour: red }")
    for name in "ab":
        spec = write(f"{name}.yaml", "sheet: {css: house.css}")
        assert "colour" in run("build", spec, "--format", "pdf").stderr


def test_a_template_cannot_bring_a_file_into_the_pdf(folder):
    write("private.svg", '<svg xmlns="http://www.w3.org/2000/svg"><text y="20">hidden</text></svg>')
    write("own/title.html", f'<img src="{(folder / "private.svg").as_uri()}">')
    assert "leaves out" in run("build", write("a.yaml", PAIR), "--templates", "own").stderr
    assert "hidden" not in pdf_text("build/a.pdf")


def test_the_unit_of_a_monopoles_field_is_named_as_that(folder):
    text = run("evaluate", write("a.yaml", "dipole: {model: monopole}\nground: {height: 0}")).stdout
    assert "1·A (A: that of one monopole on perfect ground)" in text


@pytest.mark.parametrize(
    ("spacing", "place"), [("820 mm", "−410.0 "), ("82 cm", "−41.00 "), ("0.82 m", "−0.410 ")]
)
def test_places_have_the_decimals_that_matter(spacing, place):
    text = screen_text(f"frequency: 145 MHz\ngroup: {{count: 2, along: x, spacing: {spacing}}}\n")
    assert place in text.partition("Dipoles and feed")[2]
