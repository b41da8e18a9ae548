"""Whatever comes in, the outcome is a design or a located error."""

import math

import pytest
import yaml
from hypothesis import given, settings
from hypothesis import strategies as st

from dipolreport import SpecError
from dipolreport.spec.form import UnreadableError
from dipolreport.spec.handout.handout_keys import spec_schema
from dipolreport.spec.values import quantities
from tests.support import ROOT, load

EXAMPLES = [path.read_text(encoding="utf-8") for path in sorted(ROOT.glob("specs/[!_]*.yaml"))]
EXAMPLES.append((ROOT / "dipolreport/project/starter/handout.yaml").read_text(encoding="utf-8"))
BESIDE = {"design_yaml": "group: {count: 2, along: x, spacing: 1}", "t_csv": "x\n0\n1"}
PIECES = [
    *"0123456789.,/-+e λπ°¼:[]{}#&*!|>'\"\n\t%@?$",
    "pi",
    "MHz",
    "cm",
    "none",
    "<<",
    "- ",
    "nan",
]
noise = st.lists(st.sampled_from(PIECES) | st.characters(codec="utf-8"), max_size=7).map("".join)
many = settings(max_examples=5 * settings.default.max_examples)


def keys_in(node):
    yield from node.get("properties", ())
    for child in node.values():
        yield from keys_in(child) if isinstance(child, dict) else ()


keys = st.sampled_from(
    sorted({*keys_in(spec_schema()), "group.spacing", "group.of.count", "cuts.1"})
)
words = [
    "none",
    "x",
    "main",
    "binomial",
    "short",
    "t.csv",
    "design.yaml",
    "1/4",
    "2 m",
    "nulls",
    None,
]
leaves = st.integers(-1, 4) | st.sampled_from(words) | noise
trees = st.recursive(
    leaves,
    lambda inner: st.lists(inner, max_size=3) | st.dictionaries(keys, inner, max_size=3),
    max_leaves=6,
)


def loads_or_is_refused(spec, **files):
    try:
        design = load(spec, **BESIDE | files)
    except SpecError as error:
        assert error.faults
        assert all(
            f.location.line >= 1 and f.location.column >= 1 and f.cause for f in error.faults
        )
        assert "is not valid under" not in str(error)
    else:
        assert design.front.title


@many
@given(noise, st.sampled_from(["LENGTH", "ANGLE", "FREQUENCY", "POWER", "NUMBER", "LEVEL"]))
def test_quantities(text, kind):
    try:
        assert math.isfinite(getattr(quantities, kind)(text, 2.0))
    except UnreadableError as error:
        assert error.cause


@given(st.floats(1e-3, 999), st.sampled_from([".", ","]))
def test_a_decimal_reads_back(value, point):
    assert quantities.LENGTH(f"{value:.6f}".replace(".", point)) == pytest.approx(value, abs=1e-6)


@many
@given(st.sampled_from(EXAMPLES), st.integers(0, 700), st.integers(0, 6), noise)
def test_damaged_specs(spec, at, lost, inserted):
    at %= len(spec)
    loads_or_is_refused(spec[:at] + inserted + spec[at + lost :])


@many
@given(st.sampled_from(EXAMPLES), st.data())
def test_values_of_any_shape_under_any_key(spec, data):
    tree = node = yaml.safe_load(spec)
    while data.draw(st.booleans()):
        children = [
            c
            for c in (node.values() if isinstance(node, dict) else node)
            if isinstance(c, dict | list) and c
        ]
        node = data.draw(st.sampled_from(children or [node]))
    key = data.draw(st.sampled_from(list(node)) | keys) if isinstance(node, dict) else 0
    node[key] = data.draw(trees)
    loads_or_is_refused(yaml.safe_dump(tree))


@given(st.binary(max_size=60))
def test_any_bytes(data):
    loads_or_is_refused(data)
    loads_or_is_refused("group: {members: t.csv}", t_csv=data)


@many
@given(
    st.sampled_from(",;\t"), st.lists(st.lists(noise | st.just("1"), max_size=5), max_size=4), noise
)
def test_damaged_tables(delimiter, rows, unit):
    table = "\n".join(map(delimiter.join, [["x", f"y {unit}", "z", "phase"], *rows]))
    loads_or_is_refused("group: {members: t.csv}", t_csv=table)
