"""Warnings in words."""

from __future__ import annotations

from dataclasses import replace

from ..analysis.evaluation import Evaluation
from ..analysis.notices import notices
from ..spec.model import Notice
from .captions import variant_name
from .words import Words

# A series is there to show these, and its table does.
_PLAIN_IN_A_SERIES = ("grating", "missed_horizontal", "missed_vertical")
_MOST_NAMED = 3


def with_variants(words: Words, evaluation: Evaluation) -> list[Notice]:
    """The design's notices, then one for each further kind that its variants have."""
    own = notices(evaluation)
    by_code: dict[str, list[tuple[str, Notice]]] = {}
    for variant in evaluation.variants:
        for notice in notices(variant):
            if notice.code not in _PLAIN_IN_A_SERIES and notice not in own:
                by_code.setdefault(notice.code, []).append(
                    (variant_name(words, variant.design), notice)
                )
    for (name, notice), *others in by_code.values():
        facts = {"name": name, "text": words.notice(notice)}
        if others:
            names = " | ".join(other for other, _ in others[:_MOST_NAMED])
            facts["others"] = names + " …" * (len(others) > _MOST_NAMED)
        own.append(replace(notice, code="of_variants" if others else "of_variant", facts=facts))
    return own
