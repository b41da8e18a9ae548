"""Single values in the trade's notation, and the warning for a point that may mean thousands."""

import math
import re

import pytest
from hypothesis import given
from hypothesis import strategies as st

from dipolreport.report.wording.words import Words
from dipolreport.spec.form import UnreadableError
from dipolreport.spec.values import quantities as q
from dipolreport.spec.values.units import UNITS
from tests.support import load

FEET = 84.5 * 0.3048
# With a wavelength of 1 m.
READINGS = [
    *((q.LENGTH, text, FEET) for text in ["84' 6\"", "84'6\"", "84'-6\"", "84′ 6″", "84’ 6”"]),
    *((q.LENGTH, text, FEET) for text in ["84 ft 6 in", "84 feet 6 inches", "84' 6''", "84' 6"]),
    (q.LENGTH, "-1' 6\"", -0.4572),
    (q.LENGTH, "2' 6 1/2\"", 0.7747),
    (q.LENGTH, "33'", 10.0584),
    (q.LENGTH, '3/8"', 0.009525),
    (q.LENGTH, "20 inch", 0.508),
    (q.LENGTH, "20 Zoll", 0.508),
    (q.LENGTH, "10 Fuß", 3.048),
    (q.LENGTH, "2 Meter", 2),
    (q.LENGTH, "50 Zentimeter", 0.5),
    (q.LENGTH, "2 Wellenlängen", 2),
    (q.LENGTH, "90°", 0.25),
    (q.LENGTH, "180 Grad", 0.5),
    (q.ANGLE, "180 Grad", 180),
    (q.ANGLE, "-35° 30'", -35.5),
    (q.FREQUENCY, "145 Megahertz", 145e6),
    (q.POWER, "100 Watt", 100),
    (q.POWER, "2 kilowatts", 2000),
    (q.POWER, "30 dBm", 1),
    (q.POWER, "-10 dbm", 1e-4),
    (q.POWER, "20 dBW", 100),
    (q.AMPLITUDE, "-3 dB", 0.707946),
    (q.AMPLITUDE, "0 dB", 1),
    (q.AMPLITUDE, "-50 Prozent", -0.5),
    (q.CONDUCTIVITY, "5 ms/m", 0.005),
    (q.CONDUCTIVITY, "58 MS/m", 5.8e7),
    (q.RESISTANCE, "50 \N{OHM SIGN}", 50),
    (q.RESISTANCE, "1.2 kOhm", 1200),
    (q.CAPACITANCE, "33 Picofarad", 33e-12),
    (q.INDUCTANCE, "2 \N{GREEK SMALL LETTER MU}H", 2e-6),
    (q.CABLE_LOSS, "4.5 dB/100 m", 0.045),
    (q.CABLE_LOSS, "4,5 dB pro 100m", 0.045),
    (q.CABLE_LOSS, "3.048 dB/100 ft", 0.1),
    (q.PARAMETER, "50 cm", 0.5),
    (q.PARAMETER, "π/2", 90),
    (q.PARAMETER, "2 kW", 2000),
]


@pytest.mark.parametrize(("kind", "text", "value"), READINGS, ids=[row[1] for row in READINGS])
def test_a_value_is_read_and_passes_the_schema(kind, text, value):
    assert kind(text, 1.0) == pytest.approx(value, rel=1e-6)
    assert re.search(kind.schema({})["pattern"], text)


@pytest.mark.parametrize("dimension", UNITS)
def test_every_name_of_a_unit_means_what_its_symbol_does(dimension):
    kind = q.Quantity(dimension, "", -1e30, 1e30)
    for unit in UNITS[dimension]:
        value = kind(f"3 {unit.symbol}", 2.0)
        assert unit.from_base(value, 2.0) == pytest.approx(3)
        for name in unit.spellings[1:]:
            assert kind(f"3 {name.title()}", 2.0) == value
            assert re.search(kind.schema({})["pattern"], f"3 {name}")


@given(st.integers(0, 300), st.integers(0, 11), st.sampled_from(["{}' {}\"", "{} ft {} in"]))
def test_feet_and_inches(feet, inches, form):
    assert q.LENGTH(form.format(feet, inches), 0.0254) == pytest.approx(12 * feet + inches)


@pytest.mark.parametrize(
    ("kind", "text", "words"),
    [
        (q.LENGTH, "5' 14\"", "not below 12"),
        (q.LENGTH, "5 ft 3 cm", "two units"),
        (q.LENGTH, "π/2", "is an angle"),
        (q.LENGTH, "1 rad", "is an angle"),
        (q.LENGTH, "3 yards", "unknown unit"),
        (q.POWER, "30 dB", "is a level"),
        (q.POWER, "1 mw", "ambiguous"),
        (q.POWER, "1e9 dBm", "above the limit"),
        (q.POWER, "1.500.000 W", "thousands"),
        (q.NUMBER, "-3 dB", "is a level"),
        (q.CABLE_LOSS, "4.5", "has no unit"),
        (q.LOAD, "-50", "too small"),
        (q.LOAD, "j33 pF", "only ohms"),
        (q.LOAD, "j5 + j6", "twice"),
        (q.LOAD, "3 m", "is a length"),
        (q.LOAD, "", "no value"),
    ],
    ids=lambda value: value if isinstance(value, str) else "",
)
def test_a_value_that_is_refused(kind, text, words):
    with pytest.raises(UnreadableError) as caught:
        kind(text, 1.0)
    assert words in f"{caught.value.cause}; {caught.value.mend}"


@pytest.mark.parametrize(
    ("text", "ohms"),
    [
        ("50", 50),
        ("50 Ω", 50),
        ("-j120", -120j),
        ("−120j Ohm", -120j),
        ("(10 + j35) Ω", 10 + 35j),
        ("1e-1-j2,5", 0.1 - 2.5j),
        ("100 pF", -10j),
        ("120 nH", 120j),
        ("5 Ω + 120 nH + 100 pF", 5 + 110j),
    ],
)
def test_loads_at_a_billion_radians_a_second(text, ohms):
    assert q.LOAD(text).impedance(1e9 / (2 * math.pi)) == pytest.approx(ohms)


def warnings_of(spec):
    notices = [notice for notice in load(spec).notices if notice.code == "thousands"]
    return [Words().notice(notice) for notice in notices]


LINE = "frequency: 145 MHz\ngroup: {{along: x, count: {}, spacing: {}}}"


@pytest.mark.parametrize(
    ("spec", "small", "large"),
    [
        ("power: 1.500 W", "1.5 W", "1500 W"),
        ("power: 1.234 W", "1.2340 W", "1234 W"),
        ("frequency: 14.100 kHz", "14.1 kHz", "14100 kHz"),
        ("frequency: 1.296 MHz", "1.2960 MHz", "1296 MHz"),
        (LINE.format("1.000", "1/4"), "1", "1000"),
        (LINE.format(2, "1.034 mm"), "1.0340 mm", "1034 mm"),
        ("power: 1 kW\nrequire: {erp_w: {min: 2.500}}", "2.5", "2500"),
        ("parameters: {p: 1.500 W}\npower: =p", "1.5 W", "1500 W"),
        ("group: {count: 2, along: x, spacing: 1, amplitudes: [500, 1.000]}", "1", "1000"),
    ],
)
def test_a_point_that_may_mean_thousands_gets_both_readings(spec, small, large):
    [warning] = warnings_of(spec)
    assert f"is read as {small}, and could also mean {large}." in warning


def test_the_reading_stays_and_either_advice_ends_the_warning():
    assert load("power: 1.500 W").power == 1.5
    assert warnings_of("power: 1.2340 W") == warnings_of("power: 1234 W") == []


@pytest.mark.parametrize(
    "spec",
    [
        *(
            f"frequency: {value}"
            for value in ["145.500 MHz", "7.150 MHz", "3.750 MHz", "2.400 GHz"]
        ),
        *(LINE.format(2, value) for value in ["0.250", "1.250", "1.034 m", "1.500e0 mm"]),
        "power: 30.000 dBm",
        "steer: {azimuth: 1.571 rad}",
        "group: {count: 3, along: x, spacing: 1/2, amplitudes: [1.000, 1.414, 1.000]}",
    ],
)
def test_no_warning_where_thousands_make_no_sense(spec):
    assert warnings_of(spec) == []
