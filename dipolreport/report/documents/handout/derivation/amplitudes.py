"""Where the amplitudes of a tapered line come from."""

from __future__ import annotations

import numpy as np

from dipolreport.analysis.equations.latex import Equation, decimal
from dipolreport.analysis.equations.pattern import PatternFactor
from dipolreport.analysis.equations.weights import (
    DolphDesign,
    dolph_design,
    polynomial_pieces,
    taper_of,
    window,
)
from dipolreport.physics.antenna.directions import Array
from dipolreport.physics.antenna.tapers import Taper

from .working import Working

#: For more members, the comparison of coefficients gives way to one general formula.
_MOST_COMPARED = 10
_MOST_LISTED = 16


def is_tapered(factor: PatternFactor) -> bool:
    return factor.phased is not None and taper_of(factor.phased) is not None


def amplitudes(work: Working, factor: PatternFactor) -> None:
    phased = factor.phased
    taper = taper_of(phased) if phased else None
    if phased is None or taper is None:
        return
    title = work.title("amplitudes", factor)
    if design := dolph_design(phased):
        _dolph(work, title, taper, design)
    elif formula := window(taper):
        key = "binomial_weights" if taper.kind == "binomial" else "window"
        bessel = work.sentence("bessel") if taper.kind == "kaiser" else ""
        work.step(title, [work.sentence(key), bessel], [formula])
    else:
        level = work.words.short(taper.suppression)
        work.say(work.sentence("taylor", level=level), title=title, leads=True)
    work.say(work.sentence("scaled", amplitudes=_listed(work, taper.weights(phased.line.count))))


def _listed(work: Working, weights: Array) -> str:
    texts = [work.words.short(round(weight, 4)) for weight in weights[:_MOST_LISTED]]
    more = work.words("list.more", count=work.words.count(len(weights)))
    return work.words.listed(texts) + (more if len(weights) > _MOST_LISTED else "")


def _dolph(work: Working, title: str, taper: Taper, design: DolphDesign) -> None:
    order = design.count - 1
    ratio = Equation.of("R_0", f"10^{{{decimal(taper.suppression)}/20}}", decimal(design.ratio))
    x0 = Equation.of("x_0", r"\cosh\frac{\operatorname{arcosh} R_0}{N - 1}", decimal(design.x0))
    sentence = work.sentence("dolph", level=work.words.short(taper.suppression))
    work.step(title, [sentence], [ratio, x0])
    if design.count > _MOST_COMPARED:
        sample = r"T_{N-1}\left(x_0\cos\frac{i\pi}{N}\right)"
        terms = (rf"\sum_{{i=0}}^{{N-1}} {sample}", r"\cdot \cos\frac{(2n - N - 1)\,i\pi}{N}")
        work.step("", [work.sentence("dolph_transform")], [Equation("b_n", (terms,))])
        return
    equations = [Equation(f"T_{{{order}}}(x)", (polynomial_pieces(design.polynomial, "x"),))]
    for pair, coefficients in design.pair_polynomials().items():
        value = decimal(float(np.polynomial.polynomial.polyval(design.x0, coefficients)))
        equations.append(Equation(f"b_{pair}", (polynomial_pieces(coefficients, "x_0"), (value,))))
    middle = work.sentence("dolph_middle") if design.count % 2 else ""
    work.step("", [work.sentence("dolph_compare"), middle], equations)
