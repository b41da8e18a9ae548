"""The field by brute force, straight from a spec's keys. It shares no code with the program."""

from functools import cache

import numpy as np
from scipy.spatial.transform import Rotation

AXES = dict(zip("xyz", np.eye(3), strict=True))


def towards(azimuth, elevation):
    psi, phi = np.broadcast_arrays(np.radians(azimuth), np.radians(elevation))
    return np.stack([np.cos(phi) * np.cos(psi), np.cos(phi) * np.sin(psi), np.sin(phi)], axis=-1)


def vector(value):
    if isinstance(value, str):
        return AXES[value[-1]] * (-1 if value[0] == "-" else 1)
    return np.divide(value, np.linalg.norm(value))


def about_z(degrees):
    cos, sin = np.cos(np.radians(degrees)), np.sin(np.radians(degrees))
    return np.array([[cos, -sin, 0], [sin, cos, 0], [0, 0, 1]])


def members(group):
    """Position, amplitude, phase, own axis and turn of each."""
    if "members" in group:
        return [
            (m["position"], m.get("amplitude", 1), m.get("phase", 0), m.get("axis"), 0)
            for m in group["members"]
        ]
    count, found = group["count"], []
    for n in range(count):
        amplitude = group.get("amplitudes", [1] * count)[n]
        phase = group["phases"][n] if "phases" in group else n * group.get("phase_step", 0)
        if "radius" in group:
            place = group["radius"] * towards(360 * n / count, 0)
        else:
            place = (n - (count - 1) / 2) * group["spacing"] * vector(group["along"])
            height = n * group["spacing"] * vector(group["along"])[2]
            phase += 360 * height * np.sin(np.radians(group.get("beam_tilt", 0)))
        found.append((place, amplitude, phase, None, 360 * n / count * group.get("turn", False)))
    return found


def expand(group, axis):
    """Position, current and axis of each dipole."""
    if group is None:
        return [(np.zeros(3), 1, axis)]
    return [
        (
            place + about_z(turn) @ r,
            amplitude * np.exp(1j * np.radians(phase)) * i,
            about_z(turn) @ a,
        )
        for place, amplitude, phase, own, turn in members(group)
        for r, i, a in expand(group.get("of"), axis if own is None else vector(own))
    ]


def dipoles(spec):
    found = expand(spec.get("group"), vector(spec.get("dipole", {}).get("axis", "z")))
    if tilt := spec.get("tilt"):
        hinge = towards(tilt.get("azimuth", 0) + 90, 0)
        matrix = Rotation.from_rotvec(np.radians(tilt["down"]) * hinge).as_matrix()
        found = [(matrix @ r, i, matrix @ a) for r, i, a in found]
    if steer := spec.get("steer"):
        aim = towards(steer.get("azimuth", 0), steer.get("elevation", 0))
        found = [(r, i * np.exp(-2j * np.pi * r @ aim), a) for r, i, a in found]
    return found


@cache
def largest(length):
    half = np.pi * length
    gamma = np.linspace(1e-3, np.pi / 2, 20001)
    return np.abs((np.cos(half * np.cos(gamma)) - np.cos(half)) / np.sin(gamma)).max()


def strength(dipole, cosine, sine):
    if dipole.get("model") in ("short", "monopole"):
        return sine
    length = dipole.get("length", 0.5)
    half = np.pi * length
    return (np.cos(half * cosine) - np.cos(half)) / np.maximum(sine, 1e-7) / largest(length)


def summed_over_the_height(height, sine):
    """The sinusoidal current up a monopole, as short dipoles at Gauss's nodes."""
    nodes, weights = np.polynomial.legendre.leggauss(10)
    places = height * (nodes + 1) / 2
    shares = np.pi * height / 2 * weights * np.sin(2 * np.pi * (height - places))
    return np.exp(2j * np.pi * np.multiply.outer(sine, places)) @ shares / largest(2 * height)


def field(spec, azimuth, elevation):
    if spec.get("dipole", {}).get("model") == "isotropic":
        u = towards(azimuth, elevation)
        return np.abs(sum(i * np.exp(2j * np.pi * (u @ r)) for r, i, _ in dipoles(spec)))
    return np.hypot(*parts(spec, azimuth, elevation))


def parts(spec, azimuth, elevation):
    """The amplitudes of the horizontal and the vertical polarisation."""
    azimuth, elevation = np.broadcast_arrays(azimuth, elevation)
    u = towards(azimuth, elevation)
    level = towards(azimuth + 90, 0)
    upright = towards(azimuth, elevation + 90)
    dipole = spec.get("dipole", {})
    direct = dipoles(spec)

    def wave(sources, upwards=1):
        sums = {}
        for r, i, a in sources:
            sums[tuple(a)] = sums.get(tuple(a), 0) + i * np.exp(2j * np.pi * (u @ r))
        total = 0
        for a, phasors in sums.items():
            across = np.stack([level @ a, upright @ a])
            sine = np.hypot(*across)
            pattern = strength(dipole, u @ a, sine) / np.maximum(sine, 1e-300)
            total = total + phasors * pattern * across
        if dipole.get("model") == "monopole":
            total = total * summed_over_the_height(dipole.get("length", 0.25), upwards * u[..., 2])
        return total

    def mirrored(sources, side, distance):
        return [
            (r + 2 * (distance - r @ side) * side, i, 2 * (a @ side) * side - a)
            for r, i, a in sources
        ]

    is_open = np.ones(u.shape[:-1], dtype=bool)
    if wall := spec.get("reflector"):
        direct = direct + mirrored(direct, vector(wall["side"]), wall["distance"])
        is_open &= u @ vector(wall["side"]) <= 1e-12
    total = wave(direct)
    if ground := spec.get("ground"):
        below = wave(mirrored(direct, vector("-z"), ground["height"]), upwards=-1)
        if "permittivity" in ground:
            wavelength = 299_792_458 / spec["frequency"]
            epsilon = ground["permittivity"] - 60j * wavelength * ground["conductivity"]
            sine = np.abs(u[..., 2])
            root = np.sqrt(epsilon - (1 - sine**2))
            below[0] *= -(sine - root) / (sine + root)
            below[1] *= (epsilon * sine - root) / (epsilon * sine + root)
        total, is_open = total + below, is_open & (u[..., 2] >= -1e-12)
    return np.abs(total) * is_open


def along_cut(spec, cut, angles):
    at = cut["at"]
    return field(spec, angles, at) if cut["plane"] == "horizontal" else field(spec, at, angles)


def radiated_power(spec, nodes=64):
    """By Gauss's rule on each octant, since the field jumps at the planes between them."""
    x, weights = np.polynomial.legendre.leggauss(nodes)
    quarter, weights = 45 * (x + 1), weights * np.pi / 4
    azimuth = np.concatenate([quarter + 90 * n for n in range(4)])
    elevation = np.concatenate([quarter - 90, quarter])
    power = field(spec, azimuth[:, None], elevation) ** 2 * np.cos(np.radians(elevation))
    return np.tile(weights, 4) @ power @ np.tile(weights, 2)
