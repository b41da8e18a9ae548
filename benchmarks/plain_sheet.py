"""The yardstick: a two-page sheet of a pair, made the obvious way with pyplot and WeasyPrint.

It has five figures and six equations, like our own sheet, and computes no key figure.
Usage: python plain_sheet.py OUT.pdf
"""

import base64
import io
import sys

import jinja2
import jsonschema
import matplotlib.pyplot as plt
import numpy as np
import weasyprint
import yaml
from matplotlib.figure import Figure
from numpy.typing import ArrayLike

SPEC = "title: Two dipoles\nspacing: 0.75\nphase: 60\n"
EQUATIONS = [
    r"E = 2A\,|\cos\varphi|\,\cos\left(\frac{\delta}{2} + \frac{\pi d}{\lambda}\cos\psi\right)",
    r"F = \frac{\cos\left(\frac{\pi}{2}\cos\gamma\right)}{\sin\gamma}",
    r"G = \left|\sum_{n=1}^{N} I_n e^{j(2\pi n d\cos\psi + \delta_n)}\right|",
    r"D = \frac{4\pi |E|^2_{\max}}{\int_0^{2\pi}\int_0^{\pi} |E|^2 \cos\varphi\,d\varphi\,d\psi}",
    r"L_{\mathrm{dB}} = 20\log_{10}\left[\frac{|E|}{E_{\max}}\right]",
    r"K = \sqrt{1 + \Gamma^2 + 2\Gamma\cos\left(\frac{4\pi h}{\lambda}\sin\varphi\right)}",
]
PAGE = """<html lang="en"><title>{{ title }}</title><style>
@page { size: A4; margin: 16mm; @bottom-right { content: counter(page) } }
body { font: 9pt sans-serif } table { width: 100%; border-collapse: collapse }
td { border-bottom: .3pt solid grey; padding: 2.5pt }</style>
<h1>{{ title }}</h1><h2>Figures</h2>
<table>{% for n in range(8) %}<tr><td>Figure {{ n }}<td>{{ 1.5 * n }} dB{% endfor %}</table>
<h2>Patterns</h2>{% for url in plots[:3] %}<img style="max-width: 100%" src="{{ url }}">{% endfor %}
<h2 style="break-before: page">Arrangement</h2>
{% for url in plots[3:] %}<img src="{{ url }}">{% endfor %}<h2>Equations</h2>
<table>{% for url in equations %}<tr><td>{{ loop.index }}<td><img src="{{ url }}">{% endfor %}"""


def as_url(figure: Figure, tight: bool = False) -> str:
    file = io.BytesIO()
    if not tight:
        figure.tight_layout()
    figure.savefig(file, format="svg", bbox_inches="tight" if tight else None)
    plt.close(figure)
    return "data:image/svg+xml;base64," + base64.b64encode(file.getvalue()).decode()


def plots(spacing: float, phase: float) -> list[str]:
    def field(psi: ArrayLike, phi: ArrayLike) -> np.ndarray:
        half = np.radians(phase) / 2 + np.pi * spacing * np.cos(psi) * np.cos(phi)
        return np.abs(np.cos(phi) * np.cos(half))

    def level(ratio: np.ndarray) -> np.ndarray:
        return 20 * np.log10(np.maximum(ratio, 0.01))

    angle, urls = np.linspace(0, 2 * np.pi, 721), []
    cuts = {"Horizontal": field(angle, 0), "Vertical": field(0, angle)}
    for name, cut in cuts.items():
        figure, axes = plt.subplots(figsize=(3.4, 3.4), subplot_kw={"polar": True})
        axes.plot(angle, cut)
        axes.fill(angle, cut, alpha=0.15)
        axes.set(title=name, ylim=(0, 1))
        urls.append(as_url(figure))

    figure, axes = plt.subplots(figsize=(6.9, 2.5))
    for name, cut in cuts.items():
        axes.plot(np.degrees(angle), level(cut), label=name)
    axes.set(xlabel="Angle", ylabel="dB", xlim=(0, 360), ylim=(-40, 0))
    axes.grid()
    axes.legend()
    urls.append(as_url(figure))

    figure, axes = plt.subplots(figsize=(2.45, 2.45))
    for number, x in enumerate((-spacing / 2, spacing / 2), 1):
        axes.plot([x, x], [-0.25, 0.25], [x], [0], "ko")
        axes.text(x, 0.3, f"Dipole {number}")
    axes.annotate(
        "d", (-spacing / 2, -0.35), (spacing / 2, -0.35), arrowprops={"arrowstyle": "<->"}
    )
    axes.set_axis_off()
    urls.append(as_url(figure))

    psi, phi = np.meshgrid(np.arange(-180, 181, 2), np.arange(-90, 91, 2))
    figure, axes = plt.subplots(figsize=(4.4, 2.45))
    levels = level(field(np.radians(psi), np.radians(phi)))
    figure.colorbar(axes.contourf(psi, phi, levels, np.arange(-40, 1, 4)), label="dB")
    axes.set(xlabel="Azimuth", ylabel="Elevation")
    return [*urls, as_url(figure)]


def equation(latex: str) -> str:
    figure = plt.figure()
    figure.text(0, 0, f"${latex}$", fontsize=11)
    return as_url(figure, tight=True)


if __name__ == "__main__":
    spec = yaml.safe_load(SPEC)
    jsonschema.validate(spec, {"type": "object", "required": ["title", "spacing", "phase"]})
    pictures = {"plots": plots(spec["spacing"], spec["phase"])}
    pictures["equations"] = [equation(latex) for latex in EQUATIONS]
    html = jinja2.Template(PAGE, autoescape=True).render(title=spec["title"], **pictures)
    weasyprint.HTML(string=html).write_pdf(sys.argv[1])
