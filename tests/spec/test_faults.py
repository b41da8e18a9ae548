"""Bad input is refused with its place, its cause and the mend."""

import pytest

from tests.spec.test_spellings import CLEAN
from tests.support import PAIR, faults, run, write


def changed(old, new):
    assert old in CLEAN
    return CLEAN.replace(old, new)


CANCELLING = "group: {members: [{position: [0, 0, 0]}, {position: [0, 0, 0], phase: 180}]}"
CASES = [
    (changed("spacing", "spaceing"), 6, 3, ["spaceing", "did you mean 'spacing'"]),
    (CLEAN + "  spacing: 1\n", 8, 3, ["line 6", "line 8"]),
    (CLEAN + "  amplitudes: [0,5, 1]\n", 8, 15, ["3 values for 2 dipoles", "decimal comma"]),
    (changed("0.25", "1,000"), 6, 12, ["ambiguous"]),
    (changed("150 MHz", "150"), 2, 12, ["no unit"]),
    (changed("150 MHz", "14100"), 2, 12, ["no unit"]),
    (changed("frequency: 150 MHz", "").replace("0.25", "50 cm"), 6, 12, ["frequency"]),
    *(
        (changed("0.25", value), 6, 12, ["'spacing' takes a length"])
        for value in ("45 rad", "0", "1/0", ".nan", ".inf", "-1", "wide", "1e999")
    ),
    (changed(" 0.25", ""), 6, 11, ["'spacing' takes a length", "no value"]),
    *(
        (changed("2\n", f"{n}\n"), 4, 10, ["'count' takes a whole number"])
        for n in (0, 2.5, "true")
    ),
    (CLEAN + "dipole: {axis: [0, 0, 0]}", 8, 16, ["'axis' takes a direction"]),
    (CLEAN + "dipole: {model: halfwav}", 8, 17, ["did you mean 'half-wave'"]),
    (CLEAN + "  phases: [0, 45]\n", 8, 3, ["'phase_step'", "'phases'"]),
    (CLEAN + "  radius: 1\n", 8, 3, ["'spacing'", "'radius'"]),
    (CLEAN + "  amplitudes: [0, 0]\n", 8, 15, ["nothing radiates"]),
    (CANCELLING, 1, 1, ["nothing radiates"]),
    (changed("  along", "\talong"), 5, 1, ["tab"]),
    (changed("  along", "   along"), 5, 4, ["indentation"]),
    (changed("  along", " along"), 5, 2, ["indentation"]),
    (changed("  phase_step", "phase_step"), 7, 1, ["under 'group'", "indentation"]),
    (changed("Pair", "a: b"), 1, 9, ["colon", "quotes"]),
    (changed("0.25", "[1, 2"), 6, 12, ["not closed"]),
    ("", 1, 1, ["empty"]),
    ("- a\n- b", 1, 1, ["a list"]),
    (f"{CLEAN}---\n{CLEAN}", 8, 1, ["second document"]),
    ("title: Антенна".encode("cp1251"), 1, 8, ["code page", "UTF-8"]),
    ("dipole: {axis: horizontal}", 1, 16, ["x for east"]),
    ("power: 50 hp", 1, 8, ["the units are W, mW, kW, MW"]),
    (b"%PDF-1.7\n\xff", 1, 1, ["PDF", "extract"]),
    (CLEAN + "date: 2026-02-30", 8, 7, ["2026-02-30"]),
    ("version: 2\nnew_key: 1", 1, 10, ["newer dipolreport"]),
    ("extends: gone.yaml", 1, 10, ["gone.yaml"]),
    ("extends: spec.yaml", 1, 10, ["cycle", "spec.yaml"]),
    ("sections: [{title: A, design: gone.yaml}]", 1, 31, ["gone.yaml"]),
    ("sheet: {logo: gone.svg}", 1, 15, ["gone.svg"]),
    ("sheet: {logo: spec.yaml}", 1, 15, ["not a picture", "only local"]),
    ("sheet: {logo: 'https://example.org/a.svg'}", 1, 15, ["only local files"]),
    ("notes: '![a](https://example.org/a.png)'", 1, 14, ["only local files"]),
    ("extends: /base.yaml", 1, 10, ["absolute path"]),
    ("title: !!python/object/apply:os.getcwd []", 1, 8, ["tags"]),
    ("ground: {height: 0.2}", 1, 1, ["dipole 1 reaches into the ground", "0.25"]),
    (PAIR + "reflector: {side: -x, distance: 0.1}", 2, 1, ["dipole 1 reaches behind"]),
    ("dipole: {model: isotropic}\nground: {height: 1}", 2, 1, ["no polarisation"]),
    ("ground: {height: 1, soil: poor}", 1, 9, ["frequency"]),
    ("require: {directivity: {min: 3}}", 1, 11, ["did you mean 'directivity_dbi'"]),
    (PAIR + "vary: {group.spacng: [1, 2]}", 2, 8, ["did you mean 'spacing'"]),
    (PAIR + "vary: {group.spacing: [1, 0]}", 2, 27, ["'spacing' takes"]),
    ("sheet: {figures: [gain_dbi, gain_db]}", 1, 29, ["not the name of a figure", "did you mean"]),
    ("notes: '@{horizontal.nuls}'", 1, 9, ["did you mean 'horizontal.nulls'"]),
]


@pytest.mark.parametrize(("spec", "line", "column", "words"), CASES)
def test_a_fault(spec, line, column, words):
    *place, message = faults(spec)[0]
    assert place == ["spec.yaml", line, column], message
    assert [word for word in words if word not in message] == [], message


def test_all_faults_come_at_once():
    spec = changed("spacing", "spaceing").replace("150 MHz", "150").replace("45", "45 cm")
    assert [line for _, line, _, _ in faults(spec + "title: Again\nsheet: 3\n")] == [2, 6, 7, 8, 9]


def test_keys_under_a_misspelt_key_are_checked_too():
    found = [message.rpartition("; ")[2] for *_, message in faults("Ground: {Height: 1}")]
    assert found == ["did you mean 'ground'?", "did you mean 'height'?"]


def test_the_terminal_shows_the_line_with_a_caret(folder):
    done = run("check", write("a.yaml", changed("spacing", "spaceing")), status=2)
    assert done.stdout == ""
    assert done.stderr == (
        "a.yaml:6:3: 'spaceing' is not a key in 'group'; did you mean 'spacing'?\n"
        "    6 |   spaceing: 0.25\n"
        "      |   ^\n"
    )


def test_a_fault_in_a_base_points_into_the_base():
    (fault,) = faults("extends: base.yaml\ntitle: A", base_yaml=changed("0.25", "0"))
    assert fault[:3] == ("base.yaml", 6, 12)


def test_a_picture_brings_no_other_file():
    svg = '<svg xmlns="http://www.w3.org/2000/svg"><image href="private.png"/></svg>'
    assert "private.png" in faults("sheet: {logo: logo.svg}", logo_svg=svg)[0][3]
    assert (
        "other files" in faults("sheet: {css: a.css}", a_css="p { background: url(a.png) }")[0][3]
    )


ALIASES = "a: &a0 [x, x]\n" + "".join(f"k{n}: &a{n + 1} [*a{n}, *a{n}, *a{n}]\n" for n in range(20))
LIMITS = {
    "file": ("#" * 5_000_000, "4 MiB"),
    "nesting": ("a: " + "[" * 5000 + "]" * 5000, "32 levels"),
    "aliases": (ALIASES, "250,000"),
    "title": ("title: " + "a" * 301, "300"),
    "notes": ("notes: " + "a" * 50_001, "50,000"),
    "line": ("group: {count: 1e9, along: x, spacing: 1e-6}", "65,536"),
    "dipoles": (
        "group: {count: 600, along: x, spacing: 0.1, of: {count: 600, radius: 1}}",
        "262,144",
    ),
    "extent": ("group: {count: 2, along: x, spacing: 900}", "500"),
    "variants": (PAIR + f"vary: {{group.count: {[2] * 21}, group.spacing: {[1] * 20}}}", "400"),
}


@pytest.mark.parametrize("name", LIMITS)
def test_a_limit_is_named(name):
    spec, limit = LIMITS[name]
    assert f"limit of {limit}" in faults(spec)[0][3]
