"""Slims matplotlib's SVG: WeasyPrint's time goes by the number of nodes and digits."""

from __future__ import annotations

import re
from xml.etree import ElementTree

from .fonts import SVG_FAMILIES

_SVG, _XLINK = "{http://www.w3.org/2000/svg}", "{http://www.w3.org/1999/xlink}"
_AUTOMATIC_ID = re.compile(r"[\w.]+_\d+")
_SPARE_DIGITS = re.compile(r"(?<=\.\d\d)\d+")


def tidy(svg: str) -> str:
    """A group that was given a `gid` keeps it as its class, since a page may hold it twice."""
    root = ElementTree.fromstring(svg)
    _flatten(root)
    root.attrib = {name: root.attrib[name] for name in ("width", "height", "viewBox")}
    root.attrib |= {"xmlns": _SVG[1:-1], "font-family": SVG_FAMILIES}
    return ElementTree.tostring(root, encoding="unicode")


def _flatten(element: ElementTree.Element) -> None:
    element.tag, element.tail = element.tag.removeprefix(_SVG), None
    _tidy_attributes(element.attrib)
    if element.tag != "text":
        element.text = None
    children = []
    for child in element:
        _flatten(child)
        if child.tag == "g" and (name := child.attrib.pop("id", "")):
            child.attrib |= {} if _AUTOMATIC_ID.fullmatch(name) else {"class": name}
        if child.tag == "g" and not child.attrib:
            children += list(child)
        # A style element would reach beyond an SVG that stands in a page.
        elif child.tag not in ("style", "metadata") and (len(child) or child.tag != "defs"):
            children.append(child)
    element[:] = children


def _tidy_attributes(attributes: dict[str, str]) -> None:
    for declaration in filter(None, attributes.pop("style", "").split(";")):
        name, _, value = (part.strip() for part in declaration.partition(":"))
        if name not in ("font-family", "stroke-dashoffset"):
            attributes[name] = value
    if attributes.get("transform", "").startswith(("rotate(-0 ", "rotate(0 ")):
        del attributes["transform"]
    for name in {"d", "x", "y"} & set(attributes):
        attributes[name] = " ".join(_SPARE_DIGITS.sub("", attributes[name]).split())
    if f"{_XLINK}href" in attributes:
        attributes["href"] = "".join(attributes.pop(f"{_XLINK}href").split())
