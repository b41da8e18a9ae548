"""What engineers and amateurs ask, from the spec to the result's JSON."""

import pytest
import yaml

from tests.support import ROOT, result

CASES = yaml.safe_load((ROOT / "tests/data/questions.yaml").read_text(encoding="utf-8"))


def at_path(found, path):
    for step in path.split("."):
        found = found[int(step)] if isinstance(found, list) else found[step]
    return found


@pytest.mark.parametrize("name", CASES)
def test_the_answer(name):
    found = result(CASES[name]["spec"])
    for path, (value, tolerance) in CASES[name]["expect"].items():
        assert at_path(found, path) == pytest.approx(value, abs=tolerance), path
