"""The keys of a handout and its sections."""

from __future__ import annotations

from ..spec import limits
from ..spec.blocks import BLOCKS
from ..spec.questions import askable_names
from ..spec.schema import Schema
from .forms import choice, entry, list_of, or_value, ref, same_as

_BLOCK = choice(
    " ".join(["A block.", *(f"{word}: {kind.description}" for word, kind in BLOCKS.items())]),
    BLOCKS,
)
# Names with a number or a direction in them cannot all be listed.
_ASKED: Schema = {
    "description": "A figure to find, or a characteristic to draw.",
    "type": "string",
    "anyOf": [{"enum": askable_names()}, {"type": "string"}],
}

_TEXT_BETWEEN_BLOCKS = entry(
    "A block, or text.",
    {"text": ref("text", "Markdown between two blocks.")},
    {"text": "Note the null."},
)

_EXERCISE: dict[str, Schema] = {
    "ask": or_value(
        list_of(
            "What the students are to find.",
            _ASKED,
            20,
            ["nulls", "half_power_width"],
        )
    ),
    "solution": ref("text", "Markdown that only the solutions show."),
}

_SECTION: dict[str, Schema] = {
    "title": ref("text", "Its heading."),
    "text": ref("text", "Markdown with $maths$; @{name} quotes a computed figure."),
    "design": ref("design", "The design that it is about."),
    "designs": list_of(
        "Several designs to compare, instead of one.",
        ref("design", "One design."),
        24,
        ["a.yaml", "b.yaml"],
    ),
    "vary": ref("vary", "Variants side by side: values for keys named by their dotted path."),
    "plane": choice(
        "The plane of the teaching pictures, the derivation and the exercise.",
        ("horizontal", "vertical"),
    ),
    "scale": same_as(
        "#/properties/sheet/properties/scale",
        "The scale of this section's polar diagrams, instead of the sheet's.",
    ),
    "angle": ref(
        "angle", "The direction in that plane for the path difference and the phasor sum."
    ),
    "show": or_value(
        list_of(
            "The blocks to show, in this order, with text between them if wanted.",
            or_value(_TEXT_BETWEEN_BLOCKS, _BLOCK),
            60,
            ["geometry", "horizontal"],
        )
    ),
    "exercise": entry(
        "Makes the section a task, with its answers in the solutions only.",
        _EXERCISE,
        {"ask": ["nulls"]},
    ),
}

#: The top-level keys that only a handout has.
KEYS: dict[str, Schema] = {
    "sections": {
        "description": "Makes the file a handout.",
        "type": "array",
        "items": ref("section", "One section."),
        "maxItems": limits.SECTIONS,
        "examples": [[{"title": "Two dipoles", "design": "pair.yaml"}]],
    },
}

DEFINITIONS: dict[str, Schema] = {
    "section": entry(
        "One numbered section of a handout.",
        _SECTION,
        {"title": "Two dipoles", "design": "pair.yaml"},
    ),
}
