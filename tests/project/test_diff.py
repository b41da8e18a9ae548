"""What changed between two revisions."""

import json
from pathlib import Path

import pytest
from pypdf import PdfReader, PdfWriter

from tests.support import PAIR, ROOT, pdf_text, run, write

STORED = ROOT / "tests/data/version-1"
B = """
title: Pair
revision: B
dipole: {model: isotropic}
group: {count: 2, along: x, spacing: 1/2}
require: {directivity_dbi: {min: 4}}
"""
C = B.replace("revision: B", "revision: C").replace("count: 2", "count: 4")


def printed(old, new, *options):
    """With single spaces."""
    return [" ".join(line.split()) for line in run("diff", old, new, *options).stdout.splitlines()]


def test_values_figures_and_verdicts(folder):
    lines = printed(write("b.yaml", B), write("c.yaml", C))
    assert lines[:4] == ["Values", "revision B → C", "group.count 2 → 4", "Figures"]
    # N isotropic sources at λ/2 have the directivity N.
    assert "directivity_dbi 3.01 dBi → 6.02 dBi" in lines
    assert "horizontal.half_power_width 60.0° → 26.3°" in lines
    assert lines[-2:] == ["Requirements", "directivity_dbi ✗ missed → ✓ met"]
    assert not any(line.startswith("peak.elevation") for line in lines)


def test_another_spelling_or_a_base_is_no_change(folder):
    write("base.yaml", B.replace("1/2", "0.5 λ"))
    assert printed(write("b.yaml", B), write("c.yaml", "extends: base.yaml")) == [
        "No value and no figure differs."
    ]


def test_a_change_inside_a_file(folder):
    for name, phase, level in (("old", 0, -3), ("new", 90, -6)):
        write(f"{name}/a.yaml", "group: {members: t.csv}\nmeasured: {horizontal: m.csv}")
        write(f"{name}/t.csv", f"x,phase\n0,0\n0.25,{phase}")
        write(f"{name}/m.csv", f"azimuth,level\n0,{level}\n180,0")
    lines = printed("old/a.yaml", "new/a.yaml")
    assert "group.members.2.phase 0 → 90" in lines
    assert any(line.startswith("measured.horizontal m.csv (") for line in lines)
    assert "measured.horizontal.front_to_back_db 3.0 dB → 6.0 dB" in lines


@pytest.mark.parametrize(
    "name",
    [
        *("archived", "family/panel", "house/styled", "lenient/bounds"),
        *("second-release/given-lines", "second-release/varied-rod"),
    ],
)
def test_an_old_pdf_does_not_differ_from_its_spec(name):
    assert printed(STORED / f"{name}.pdf", STORED / f"{name}.yaml") == [
        "No value and no figure differs."
    ]


def test_handouts_are_compared_design_by_design(folder):
    pdf = STORED / "handout/lesson-solutions.pdf"
    assert printed(pdf, STORED / "handout/lesson.yaml") == ["No value and no figure differs."]
    lesson = write("lesson.yaml", "sections: [{title: One, design: a.yaml}]")
    write("other/lesson.yaml", lesson.read_text())
    write("a.yaml", B)
    write("other/a.yaml", C)
    assert "Figures of section 1, design 1" in printed(lesson, "other/lesson.yaml")
    assert "for designs" in run("diff", lesson, lesson, "-o", "c.pdf", status=2).stderr
    assert "cannot be compared" in run("diff", lesson, "a.yaml", status=2).stderr


def with_result(change):
    """A copy of an old PDF whose result is another."""
    writer = PdfWriter(clone_from=STORED / "archived.pdf")
    (attached,) = (each for each in writer.attachment_list if each.name == "result.json")
    attached.content = json.dumps(json.loads(attached.content) | change).encode()
    writer.write("changed.pdf")
    return "changed.pdf"


def test_a_pdf_counts_with_the_figures_that_it_holds(folder):
    lines = printed(with_result({"directivity_dbi": 1.23}), STORED / "archived.yaml")
    assert len(lines) == 2
    assert lines[1].startswith("directivity_dbi 1.23 dBi → ")


@pytest.mark.parametrize("change", [{"peak": 3}, {"gain_dbi": "high"}, {"gain_dbi": [[1]]}])
def test_a_damaged_result_is_refused(folder, change):
    done = run("diff", with_result(change), STORED / "archived.yaml", status=2)
    assert "the result in this PDF is damaged" in done.stderr


def test_the_change_sheet(folder):
    write("c.yaml", C + "language: de\nnotes: costs $5 or $6 <b>")
    printed(write("b.yaml", B), "c.yaml", "-o", "changes.pdf")
    assert len(PdfReader("changes.pdf").pages) == 1
    text = pdf_text("changes.pdf")
    for part in ("Änderungen von", "3,01 dBi 6,02 dBi", "costs $5 or $6 <b>", "Gestrichelt"):
        assert part in text


def test_a_change_sheet_has_one_page_however_much_changed(folder):
    for name, step in (("old", 0.5), ("new", 0.6)):
        members = [{"position": [n * step, 0, 0], "phase": n * step} for n in range(40)]
        spec = {"title": "W" * 100 + " long" * 40, "sheet": {"paper": "letter"}}
        write(f"{name}.yaml", spec | {"group": {"members": members}})
    printed("old.yaml", "new.yaml", "-o", "changes.pdf")
    assert len(PdfReader("changes.pdf").pages) == 1
    assert "more, which" in pdf_text("changes.pdf")


def test_a_change_sheet_replaces_no_archive_and_no_spec(folder):
    pdf = write("a.pdf", (STORED / "archived.pdf").read_bytes())
    spec = write("a.yaml", PAIR)
    for output in (pdf, spec):
        before = Path(output).read_bytes()
        run("diff", pdf, spec, "-o", output, status=2)
        assert Path(output).read_bytes() == before


def test_nothing_goes_towards_a_null(folder):
    upright = "{title: A, frequency: 100 MHz, power: 1 kW, "
    upright += "directions: {up: {azimuth: 0, elevation: 90}}"
    old = write("a.yaml", upright + "}")
    lines = printed(old, write("b.yaml", upright + ", dipole: {axis: y}}"))
    assert "directions.up.gain_dbi −∞ → 2.15 dBi" in lines
    assert "directions.up.erp_w 0 W → 1 kW" in lines
    # A null stays a null, though the peak's gain changes.
    lines = printed(old, write("c.yaml", upright + ", dipole: {length: 1}}"))
    assert not any(line.startswith("directions.up") for line in lines)
