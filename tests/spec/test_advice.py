"""Advice about a key is true: following it can work."""

import pytest

from tests.support import PAIR, faults, load


def messages(spec, **files):
    return [message for *_, message in faults(spec, **files)]


@pytest.mark.parametrize(
    ("spec", "advice"),
    [
        ("reflector: {side: -x, distance: 1, angle: 90}", "the keys are side, distance"),
        ("ground: {height: 1, plane: vertical}", "the keys are height, soil"),
        ("steer: {azimuth: 0, title: {a: 1}}", "the keys are azimuth"),
        ("ground: {height: 1, radius: 2}", "the keys are height, soil"),
        ("dipole: {spacing: 1}", "it belongs under 'group'"),
        ("diameter: 4 mm", "it belongs under 'dipole'"),
        ("plane: vertical", "the keys are"),
        ("downtilt: 3", "did you mean 'tilt'"),
        ("group: {members: [{position: [0, 0, 0], bearing: 5}]}", "it belongs under 'position' or"),
        ("sections: [{title: A, count: 2}]", "it belongs under 'group' in a section's 'design'"),
        ("spacing: 1", "it belongs under 'group'"),
        (PAIR + "taper: binomial", "it belongs under 'group', so look at the indentation"),
        ("dipole: {frequency: 1 MHz}", "it belongs at the top level, so look at the indentation"),
        ("sections: [{title: A}]\npower: 5 W", "it belongs in a section's 'design'"),
        ("sections: [{title: A, design: {}, power: 5}]", "it belongs under 'design', so look"),
        ("sections: [{title: A, design: {plane: vertical}}]", "it belongs under 'sections', so"),
    ],
)
def test_the_home_of_an_unknown_key(spec, advice):
    (message,) = messages(spec)
    assert message.partition("; ")[2].startswith(advice)


def test_a_members_bearing_is_not_sent_to_steer():
    (message,) = messages(
        "steer: {elevation: 0}\ngroup: {members: [{position: [0, 0, 0], bearing: 5}]}"
    )
    assert "steer" not in message


@pytest.mark.parametrize("spec", ["titel: {left: 10}", "powder: [1, 2]", "round: {digits: 2}"])
def test_a_near_key_that_could_not_take_the_value_is_not_suggested(spec):
    (message,) = messages(spec)
    assert "is not a key here; the keys are" in message


@pytest.mark.parametrize(
    "spec",
    [
        "tower: 30 m",
        "sound: {height: loud}",
        "sound: {}",
        "group: {count: 2, along: x, spaceing: wide}",
        "group: {count: 2, along: x, spacing: 1, phase_step: 0, phasez: [1, 2, 3]}",
        "sections: [{title: A, design: {tower: 30 m}}]",
    ],
)
def test_the_value_of_a_misspelt_key_is_not_blamed(spec):
    (message,) = messages(spec)
    assert "did you mean" in message


def test_a_misspelt_path_of_vary_is_one_fault():
    (message,) = messages(PAIR + "vary: {tower: [10 m, 20 m]}")
    assert "'tower' is not a key" in message


def test_none_removes_a_key_of_a_design_in_a_section():
    spec = "sections: [{title: A, design: {extends: base.yaml, ground: none}}]"
    (section,) = load(spec, base_yaml="ground: {height: 1}").sections
    assert section.designs[0].antenna.ground is None
