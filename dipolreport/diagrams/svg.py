"""Slims matplotlib's SVG, since the time that a PDF takes goes by its nodes and digits.

What is left is a flat list of paths, texts and images with plain attributes. Nothing has an id or
a style sheet, since a page may hold several pictures.
"""

from __future__ import annotations

import re
from xml.etree import ElementTree
from xml.etree.ElementTree import Element

from .fonts import SVG_FAMILIES
from .style import TEXT_SIZE

_NAMESPACE = "http://www.w3.org/2000/svg"
#: A hundredth of a point is finer than any printer.
_SPARE_DIGITS = re.compile(r"(?<=\.\d\d)\d+")
_COMMAND = re.compile(r" ?([MLCZ]) ?")
#: Attributes with these values say nothing that the root or SVG itself does not.
_DEFAULTS = {
    "stroke-linejoin": "round",
    "stroke-dashoffset": "0",
    "text-anchor": "start",
    "font-size": f"{TEXT_SIZE:g}",
}


def slimmed(svg: str) -> str:
    """A group's id becomes the class of its members."""
    original = ElementTree.fromstring(svg)
    root = Element("svg", xmlns=_NAMESPACE)
    root.attrib |= {name: original.attrib[name] for name in ("width", "height", "viewBox")}
    root.attrib["font-family"] = SVG_FAMILIES
    root.attrib |= {name: _DEFAULTS[name] for name in ("font-size", "stroke-linejoin")}
    for node in original:
        if _name(node) == "g":
            root.extend(_slimmed(member, {"class": node.attrib["id"]}) for member in node)
        elif _name(node) not in ("defs", "metadata"):
            root.append(_slimmed(node, {}))
    return ElementTree.tostring(root, encoding="unicode")


def _name(node: Element) -> str:
    return node.tag.removeprefix(f"{{{_NAMESPACE}}}")


def _slimmed(node: Element, inherited: dict[str, str]) -> Element:
    attributes = inherited | node.attrib
    attributes |= _as_attributes(attributes.pop("style", ""))
    if "d" in attributes:
        attributes["d"] = _COMMAND.sub(r"\1", " ".join(attributes["d"].upper().split()))
    if attributes.get("transform", "").startswith(("rotate(-0 ", "rotate(0 ")):
        del attributes["transform"]
    slim = Element(_name(node))
    for name, value in attributes.items():
        if value != _DEFAULTS.get(name):
            slim.set(name, value if name == "href" else _SPARE_DIGITS.sub("", value))
    slim.text = node.text
    return slim


def _as_attributes(style: str) -> dict[str, str]:
    """The declarations of a style, but for the typeface, which the root names."""
    attributes = {}
    for declaration in filter(None, style.split(";")):
        name, _, value = declaration.partition(":")
        attributes[name.strip()] = value.strip().removesuffix("px").replace(",", " ")
    attributes.pop("font-family", None)
    if "font-weight" in attributes:
        attributes["font-weight"] = "bold"
    return attributes
