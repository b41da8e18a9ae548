"""Counts the elements that must be drawn for an SVG picture, without drawing it.

A small file can stand for a huge picture, since `<use>`, patterns, masks, clip paths and markers
draw another part of the file again, and that part may refer to others in turn.
"""

from __future__ import annotations

import base64
import binascii
import re
from collections.abc import Iterator
from urllib.parse import unquote_to_bytes
from xml.etree import ElementTree
from xml.etree.ElementTree import Element

_REFERENCE = re.compile(r"""([\w-]+)\s*:\s*url\(\s*["']?#([^"')\s]+)""")
_NUMBER = re.compile(r"\d*\.?\d+")
#: Their content is drawn only where something refers to it.
_DEFINITIONS = ("defs", "symbol", "pattern", "mask", "clipPath", "marker")
#: These are set up once, however often they are used.
_CHEAP_TO_USE = ("linearGradient", "radialGradient", "filter")


def parse_svg(data: bytes) -> Element | None:
    """The root, or None if the data is no SVG."""
    try:
        root = ElementTree.fromstring(data)
    except (ElementTree.ParseError, ValueError, LookupError):
        return None
    return root if tag_of(root) == "svg" else None


def tag_of(element: Element) -> str:
    """Without its namespace."""
    return element.tag.rpartition("}")[2]


def drawn_elements(root: Element) -> int:
    """Raises RecursionError for a picture that is nested too deeply to be drawn at all."""
    by_id = {element.attrib["id"]: element for element in root.iter() if "id" in element.attrib}
    sizes: dict[Element, int] = {}

    def size_of(element: Element) -> int:
        if element not in sizes:
            # An element that leads back to itself adds nothing the second time.
            sizes[element] = 0
            children = [child for child in element if tag_of(child) not in _DEFINITIONS]
            size = 1 + sum(map(size_of, children)) + _embedded_size(element)
            for name, times in _references(element):
                if name in by_id and tag_of(by_id[name]) not in _CHEAP_TO_USE:
                    size += times * size_of(by_id[name])
            sizes[element] = size
        return sizes[element]

    return size_of(root)


def links_of(element: Element) -> list[str]:
    """The targets of its `href`, with or without the xlink namespace."""
    return [target for name, target in element.attrib.items() if name.endswith("href")]


def _references(element: Element) -> Iterator[tuple[str, int]]:
    """The id of each element that this one draws, and how many times it does."""
    if tag_of(element) != "a":
        yield from ((target[1:], 1) for target in links_of(element) if target.startswith("#"))
    for attribute, value in element.attrib.items():
        if "url(" not in value:
            continue
        declarations = value if attribute == "style" else f"{attribute}: {value}"
        for css_property, name in _REFERENCE.findall(declarations):
            is_on_every_corner = css_property in ("marker", "marker-mid")
            yield name, _corners(element) if is_on_every_corner else 1


def _corners(element: Element) -> int:
    coordinates = _NUMBER.findall(element.get("d", "") + element.get("points", ""))
    return max(len(coordinates) // 2, 1)


def _embedded_size(element: Element) -> int:
    """That of an SVG picture which the element holds as a data: URL."""
    for target in links_of(element):
        header, _, content = target.partition(",")
        if not header.startswith("data:") or "png" in header or "jpeg" in header:
            continue
        data = unquote_to_bytes(content)
        try:
            root = parse_svg(base64.b64decode(data + b"==") if "base64" in header else data)
        except binascii.Error:
            continue
        if root is not None:
            return drawn_elements(root)
    return 0
