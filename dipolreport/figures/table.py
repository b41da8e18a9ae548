"""Every key figure. To add one, write its entry here and its label in wording/*/figures.yaml."""

from __future__ import annotations

from .definition import Getter, KeyFigure, Pointing

# Each figure of one of these families can be worked out from any other.
_STRENGTH = (
    "directivity_dbi",
    "gain_dbi",
    "gain_dbd",
    "erp_w",
    "eirp_w",
    "field_at_1_km_v_per_m",
)
_PEAK_FIELD = ("peak.amplitude", "horizontal.peak", "vertical.peak")
_BEAM: dict[Pointing, tuple[str, ...]] = {
    "horizontal": ("peak.azimuth", "peak.bearing", "horizontal.angle", "horizontal.main_lobes"),
    "vertical": ("peak.elevation", "vertical.angle", "vertical.main_lobes"),
}
_POLARISATION = (
    "polarisation.kind",
    "polarisation.tilt",
    "polarisation.sense",
    "polarisation.axial_ratio_db",
)
_IMPEDANCE = (
    "feed.<n>.impedance",
    "feed.<n>.resistance",
    "feed.<n>.reactance",
    "feed.<n>.power_share",
    "feed.<n>.current_a",
    "feed.<n>.voltage_v",
)

_OF_THE_ANTENNA = (
    KeyFigure(
        "dipole_count",
        "count",
        "The number of dipoles.",
        lambda s: s.evaluation.antenna.count,
        stored="always",
    ),
    KeyFigure(
        "peak.amplitude",
        "A",
        "The strongest field, in units of A.",
        lambda s: s.evaluation.peak.amplitude,
        gives_away=_PEAK_FIELD,
        stored="always",
    ),
    KeyFigure(
        "peak.azimuth",
        "°",
        "The azimuth of the main direction.",
        lambda s: s.evaluation.peak.azimuth,
        period=360,
        gives_away=_BEAM["horizontal"],
        stored="always",
    ),
    KeyFigure(
        "peak.elevation",
        "°",
        "The elevation of the main direction.",
        lambda s: s.evaluation.peak.elevation,
        gives_away=_BEAM["vertical"],
        stored="always",
    ),
    KeyFigure(
        "peak.bearing",
        "°",
        "The compass bearing of the main direction.",
        lambda s: s.evaluation.peak.bearing,
        period=360,
        gives_away=_BEAM["horizontal"],
        stored="always",
    ),
    KeyFigure(
        "directivity_dbi",
        "dBi",
        "The directivity in dBi.",
        lambda s: s.evaluation.directivity_dbi,
        gives_away=_STRENGTH,
        stored="always",
    ),
    KeyFigure(
        "gain_dbi",
        "dBi",
        "The gain in dBi.",
        lambda s: s.evaluation.gain_dbi,
        gives_away=_STRENGTH,
        stored="always",
    ),
    KeyFigure(
        "gain_dbd",
        "dBd",
        "The gain in dBd.",
        lambda s: s.evaluation.gain_dbd,
        gives_away=_STRENGTH,
        stored="always",
    ),
    KeyFigure(
        "highest_side_lobe_db",
        "dB",
        "The highest side lobe or grating lobe of the two cuts through the main direction.",
        lambda s: s.highest_side_lobe_db,
        gives_away=("horizontal.side_lobe_db", "vertical.side_lobe_db"),
        absent_is_lowest=True,
    ),
    KeyFigure(
        "frequency_hz",
        "Hz",
        "The frequency in hertz.",
        lambda s: s.evaluation.design.frequency,
        needs="frequency",
        stored="if_known",
    ),
    KeyFigure(
        "erp_w",
        "W",
        "The ERP in watts.",
        lambda s: s.radiation.erp,
        gives_away=_STRENGTH,
        needs="power",
        stored="if_known",
    ),
    KeyFigure(
        "eirp_w",
        "W",
        "The EIRP in watts.",
        lambda s: s.radiation.eirp,
        gives_away=_STRENGTH,
        needs="power",
        stored="if_known",
    ),
    KeyFigure(
        "field_at_1_km_v_per_m",
        "V/m",
        "The r.m.s. field strength at 1 km in the main direction, in V/m.",
        lambda s: s.radiation.field_strength,
        gives_away=_STRENGTH,
        needs="power",
        stored="if_known",
    ),
)

_OF_THE_POLARISATION = (
    KeyFigure(
        "polarisation.kind",
        "",
        "The kind of polarisation in the main direction.",
        lambda s: s.polarisation.kind,
        form="word",
        gives_away=_POLARISATION,
    ),
    KeyFigure(
        "polarisation.tilt",
        "°",
        "The angle of the polarisation from the horizontal.",
        lambda s: s.polarisation.tilt,
        period=180,
        gives_away=_POLARISATION,
    ),
    KeyFigure(
        "polarisation.sense",
        "",
        "The sense in which the field turns.",
        lambda s: s.polarisation.sense,
        form="word",
        gives_away=_POLARISATION,
    ),
    KeyFigure(
        "polarisation.axial_ratio_db",
        "dB",
        "The axial ratio of a circular or elliptical polarisation, in dB.",
        lambda s: s.polarisation.axial_ratio_db,
        gives_away=_POLARISATION,
    ),
)


def _of_a_cut(plane: Pointing) -> tuple[KeyFigure, ...]:
    """The same figures for each plane. A vertical angle is signed: below the horizon it is < 0."""
    signed = plane == "vertical"
    nulls = (f"{plane}.nulls", f"{plane}.null_width")
    side_lobe_level = (
        f"{plane}.side_lobe_db",
        f"{plane}.side_lobe_percent",
        f"{plane}.side_lobe_levels_db",
        f"{plane}.side_lobes",
        "highest_side_lobe_db",
    )

    def angles(name: str, about: str, get: Getter, gives_away: tuple[str, ...]) -> KeyFigure:
        return KeyFigure(
            f"{plane}.{name}",
            "°",
            about,
            get,
            form="list",
            period=360,
            signed=signed,
            pointing=plane,
            gives_away=gives_away,
        )

    return (
        KeyFigure(
            f"{plane}.peak",
            "A",
            "The strongest field of the cut, in units of A.",
            lambda s: s.cut.peak,
            gives_away=_PEAK_FIELD,
        ),
        KeyFigure(
            f"{plane}.angle",
            "°",
            "The direction of the main lobe.",
            lambda s: s.lobe.angle,
            period=360,
            signed=signed,
            pointing=plane,
            gives_away=_BEAM[plane],
        ),
        KeyFigure(
            f"{plane}.half_power_width",
            "°",
            "The half-power width of the main lobe.",
            lambda s: s.lobe.half_power_width,
        ),
        KeyFigure(
            f"{plane}.null_width",
            "°",
            "The width of the main lobe between its nulls.",
            lambda s: s.lobe.null_width,
            gives_away=nulls,
        ),
        KeyFigure(
            f"{plane}.front_to_back_db",
            "dB",
            "The front-to-back ratio in dB.",
            lambda s: s.lobe.front_to_back_db,
            gives_away=("horizontal.front_to_back_db", "vertical.front_to_back_db"),
        ),
        KeyFigure(
            f"{plane}.side_lobe_db",
            "dB",
            "The highest side lobe in dB. A grating lobe counts as 0 dB.",
            lambda s: s.side_lobe_db,
            gives_away=side_lobe_level,
            absent_is_lowest=True,
        ),
        KeyFigure(
            f"{plane}.side_lobe_percent",
            "%",
            "The field of that side lobe in per cent of the main lobe's.",
            lambda s: 100 * 10 ** (s.side_lobe_db / 20),
            gives_away=side_lobe_level,
            absent_is_lowest=True,
        ),
        angles(
            "main_lobes",
            "The directions of all main lobes.",
            lambda s: [lobe.angle for lobe in s.cut.main_lobes],
            _BEAM[plane],
        ),
        angles("nulls", "The directions of the nulls.", lambda s: s.cut.nulls, nulls),
        angles(
            "side_lobes",
            "The directions of the side lobes.",
            lambda s: [lobe.angle for lobe in s.cut.side_lobes],
            (),
        ),
        KeyFigure(
            f"{plane}.side_lobe_levels_db",
            "dB",
            "The levels of the side lobes in dB.",
            lambda s: [lobe.level_db for lobe in s.cut.side_lobes],
            form="list",
            gives_away=side_lobe_level,
            absent_is_lowest=True,
        ),
        angles(
            "minima",
            "The directions of the minima that are not nulls.",
            lambda s: [minimum.angle for minimum in s.cut.minima],
            (),
        ),
        KeyFigure(
            f"{plane}.minimum_levels_db",
            "dB",
            "The levels of those minima in dB.",
            lambda s: [minimum.level_db for minimum in s.cut.minima],
            form="list",
        ),
    )


_OF_A_DIPOLE = (
    KeyFigure(
        "feed.<n>.amplitude",
        "",
        "The amplitude of the dipole's current.",
        lambda s: abs(s.feed_point.current),
    ),
    KeyFigure(
        "feed.<n>.phase",
        "°",
        "The phase of the dipole's current.",
        lambda s: s.feed_point.phase,
        period=360,
        signed=True,
    ),
    KeyFigure(
        "feed.<n>.impedance",
        "Ω",
        "The impedance at the dipole's feed point. A requirement tests its magnitude.",
        lambda s: [s.impedance.real, s.impedance.imag],
        form="impedance",
        gives_away=_IMPEDANCE,
    ),
    KeyFigure(
        "feed.<n>.resistance",
        "Ω",
        "The real part of that impedance.",
        lambda s: s.impedance.real,
        gives_away=_IMPEDANCE,
    ),
    KeyFigure(
        "feed.<n>.reactance",
        "Ω",
        "The imaginary part of that impedance.",
        lambda s: s.impedance.imag,
        gives_away=("feed.<n>.impedance",),
    ),
    KeyFigure(
        "feed.<n>.power_share",
        "",
        "The dipole's share of the fed power, where 1 is all of it.",
        lambda s: s.feed_point.power_share,
    ),
    KeyFigure(
        "feed.<n>.current_a",
        "ampere",
        "The r.m.s. current at the dipole's feed point, in amperes.",
        lambda s: s.feed_point.amperes,
        gives_away=_IMPEDANCE,
        needs="power",
    ),
    KeyFigure(
        "feed.<n>.voltage_v",
        "V",
        "The r.m.s. voltage at the dipole's feed point, in volts.",
        lambda s: s.feed_point.volts,
        gives_away=_IMPEDANCE,
        needs="power",
    ),
)

FIGURES: dict[str, KeyFigure] = {
    figure.name: figure
    for figure in (
        *_OF_THE_ANTENNA,
        *_OF_THE_POLARISATION,
        *_of_a_cut("horizontal"),
        *_of_a_cut("vertical"),
        *_OF_A_DIPOLE,
    )
}
