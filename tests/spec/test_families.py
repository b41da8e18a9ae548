"""extends and vary."""

import pytest

from tests.support import PAIR, load, result

BASE = "title: Base\ndipole: {model: short, axis: x}\nsteer: {azimuth: 10}\n" + PAIR


def test_mappings_merge_and_a_key_ousts_its_rival():
    spec = "extends: base.yaml\ngroup: {count: 3, phases: [0, 10, 50]}\n"
    spec += "dipole: {length: 1}\nsteer: none"
    design = load(spec, base_yaml=BASE)
    antenna = design.antenna
    assert (design.front.title, antenna.steer) == ("Base", None)
    assert (antenna.dipole.length, antenna.dipole.axis) == (1, (1, 0, 0))
    assert (antenna.groups[0].spacing, antenna.groups[0].phases.tolist()) == (0.25, [0, 10, 50])


def test_a_ring_takes_the_place_of_a_line():
    assert (
        load("extends: base.yaml\ngroup: {radius: 2}", base_yaml=BASE).antenna.groups[0].radius == 2
    )


def test_two_keys_give_every_pair_and_the_top_is_as_written():
    found = result(PAIR + "vary: {group.count: [3, 4], group.spacing: [1/2, 0.7 λ]}")
    assert found["dipole_count"] == 2
    assert [(v["dipole_count"], *v["values"].values()) for v in found["variants"]] == [
        (3, 3, 0.5),
        (3, 3, "0.7 λ"),
        (4, 4, 0.5),
        (4, 4, "0.7 λ"),
    ]


def test_varying_the_frequency_keeps_metric_lengths():
    group = "{count: 2, along: x, spacing: 1 m, of: {count: 2, along: y, spacing: 1/2}}"
    design = load(f"frequency: 150 MHz\ngroup: {group}\nvary: {{frequency: [100 MHz, 200 MHz]}}")
    spacings = [group.spacing for each in design.variants for group in each.antenna.groups]
    assert spacings == pytest.approx([0.33356, 0.5, 0.66713, 0.5], abs=1e-5)


def test_the_title_can_be_varied():
    assert [each["title"] for each in result("vary: {title: [A, B]}")["variants"]] == ["A", "B"]


def test_any_key_can_be_varied():
    vary = "vary: {group.amplitudes.2: [3], group.phases: [[0, 10]], ground: [none, {height: 1}]}"
    first, second = load(PAIR.replace("}", ", amplitudes: [1, 1]}") + vary).variants
    assert first.antenna.groups[0].amplitudes.tolist() == [1, 3]
    assert first.antenna.groups[0].phases.tolist() == [0, 10]
    assert (first.antenna.ground, second.antenna.ground.distance) == (None, 1)
