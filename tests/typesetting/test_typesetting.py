from xml.etree import ElementTree

import pytest
from matplotlib._mathtext import Parser
from matplotlib._mathtext_data import tex2uni

from dipolreport.typesetting.breaking import WIDEST_SLICE, slices
from dipolreport.typesetting.engine import check_macros, plain_text, typeset
from dipolreport.typesetting.errors import FormulaError

LONG_SUM = "+".join(rf"a_{n}\cos({n}x - 1)" for n in range(9))


def test_every_command_of_mathtext_is_taken():
    symbols = [name for name in tex2uni if name.isalpha() and name not in ("space", "thickspace")]
    formulas = [rf"a\{name}{{b}}" for name in symbols]
    formulas += [rf"\{name}{{a}}" for name in (*Parser._accent_map, *Parser._wide_accents)]
    formulas += [rf"\{name} x" for name in Parser._function_names]
    formulas += [rf"{{\{name} a}} + \math{name}{{b}}" for name in Parser._fontnames]
    formulas += [rf"a{space} b" for space in Parser._space_widths]
    formulas += [rf"\left{sign} a\middle{sign} b\right{sign}" for sign in Parser._delims]
    assert len(formulas) > 700
    assert all(typeset(each).shapes for each in formulas)


@pytest.mark.parametrize(
    ("mathtext", "latex"),
    [
        (r"a\hspace{0.5}b", r"a\hspace{0.5em}b"),
        (r"{\bb R}^2", r"\mathbb{R}^2"),
        (r"\mathdefault{E}\widebar{x}", r"\mathrm{E}\overline{x}"),
        (r"\"u \big a", r"\ddot u a"),
        (r"a \perthousand", "a ‰"),
        (r"x^2^\circ", r"x^2{}^\circ"),
        (r"x^\circ^2", r"x^\circ{}^2"),
        ("<math>", "{}<math>"),
    ],
)
def test_mathtext_is_drawn_as_its_latex(mathtext, latex):
    outlines = [[shape.outline for shape in typeset(each).shapes] for each in (mathtext, latex)]
    assert outlines[0] == outlines[1]


@pytest.mark.parametrize(
    "latex",
    [
        r"\begin{aligned} a &= b \\ c &= d \end{aligned}",
        r"\begin{cases} 1 & x > 0 \\ 0 & \text{else} \end{cases}",
        r"\begin{pmatrix} a & b \\ c & d \end{pmatrix}",
        r"\underbrace{a + b}_{\text{<&>}} \boxed{c} \cancel{d} \color{red}{e} \tag{A}",
    ],
)
def test_environments_give_a_well_formed_picture(latex):
    assert len(ElementTree.fromstring(typeset(latex, display=True).svg())[1]) > 3


def test_text_and_speech_are_in_the_sheets_language():
    assert plain_text(r"\SI{3.5}{\mega\hertz}", language="de") == "3,5 MHz"
    assert plain_text(r"\mathbf{E} = 30^\circ") == "E = 30°"
    assert typeset(r"\cos\psi = 1").speech == "cosine of psi equals 1"
    assert typeset(r"\cos\psi = 1", "de").speech == "Kosinus von Psi ist gleich 1"


@pytest.mark.parametrize(
    ("latex", "text"),
    [
        (r"\SI{-3.01}{\decibel}", "−3,01 dB"),
        (r"\qty{145}{\MHz}", "145 MHz"),
        (r"\SI{4.7}{\kohm}", "4,7 kΩ"),
        (r"\SI{3}{\kilo m}", "3 km"),
        (r"\SI{3}{k\ohm}", "3 kΩ"),
        (r"\SI{2}{dB\per\metre}", "2 dB/m"),
        (r"\si{\uV\per\metre}", "μV/m"),
        (r"\SIrange{1}{2}{\dBi}", "1 dBi – 2 dBi"),
        ("0.707", "0,707"),
        ("1.000", "1.000"),
    ],
)
def test_no_unit_is_lost(latex, text):
    assert plain_text(latex, language="de").replace(" ", "") == text.replace(" ", "")


def test_a_comment_ends_with_its_line():
    assert plain_text("a % not \\this\n+ 5\\%\n") == "a + 5%"


def test_macros():
    macros = "\\newcommand{\\ee}[1]{\\mathrm{e}^{#1}} % Euler\n\\def\\ae{q}"
    check_macros(macros)
    assert plain_text(r"\ee{x} \ae", macros) == plain_text(r"\mathrm{e}^{x} q")
    with pytest.raises(FormulaError, match="may stand here"):
        check_macros(r"\def\a{b} c")


@pytest.mark.parametrize(
    ("latex", "column", "cause"),
    [
        (r"ä + \foo", 4, r"\\foo is not a known command"),
        (r"\ae\oe + \foo", 9, r"\\foo is not a known command"),
        (r"\SI{3}{\dB} + \foo", 14, r"\\foo is not a known command"),
        ("  \n\\lamda", 3, "not a known command"),
        ("a^2^3", 3, "double superscript"),
        ("a + {b", 4, "without a matching"),
        ("5 % x\n", 2, "for this sign"),
        ("5 % x", 2, "for this sign"),
        (r"a \eqref{x}", 2, "nothing to refer to"),
        ("a + 中", 4, "font lacks"),
        (r"\hspace{9999em}a", 0, "larger than a page"),
        (r"\def\a{\a\a}\a", 12, "calls itself"),
        (r"\def\a{" + "x" * 70 + r"}\def\b{" + r"\a" * 70 + r"}\b", 0, "more than 4,000 signs"),
    ],
)
@pytest.mark.parametrize("macros", ["", "\n \\def\\unused{x}"])
def test_a_fault_has_its_column(latex, column, cause, macros):
    with pytest.raises(FormulaError, match=cause) as raised:
        typeset(latex, macros=macros)
    assert raised.value.column == column


@pytest.mark.parametrize("latex", [f"E = {LONG_SUM}", rf"E = \left|{LONG_SUM}\right|"])
def test_a_long_formula_is_cut_before_its_outer_signs(latex):
    whole = typeset(latex, display=True)
    parts = slices(whole)
    plus = typeset("+").shapes[0].outline
    assert all(part.width <= WIDEST_SLICE for part in parts)
    assert all(part.shapes[0].outline == plus for part in parts[1:])
    assert sum(len(part.shapes) for part in parts) == len(whole.shapes)
    assert sum(part.width for part in parts) == pytest.approx(whole.width)


@pytest.mark.parametrize(
    "latex",
    [
        rf"\frac{{{LONG_SUM}}}{{2}}",
        rf"\sqrt{{{LONG_SUM}}}",
        rf"\underbrace{{{LONG_SUM}}}_G",
        rf"\begin{{aligned}} a &= b \\ a &= {LONG_SUM} \\ a &= b \end{{aligned}}",
    ],
)
def test_what_belongs_together_is_not_cut(latex):
    assert len(slices(typeset(latex, display=True))) == 1
