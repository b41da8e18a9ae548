"""The convex form of a search in which only the currents are free.

With the places fixed, the field is linear in the currents. Hold the field in the main direction
at 1. An upper bound on a level then limits the length of a linear function of the currents, and so
does a lower bound on the directivity, since the radiated power is a quadratic form. Making some
of these limits as tight as possible is a convex problem, whose one optimum needs no start.
Lebret and Boyd, IEEE Trans. Signal Processing 45 (1997).

Demands that are not convex are left out. So the optimum is a good start for the exact search, and
no design with that main direction can do better than it does.
"""

from __future__ import annotations

import math
import warnings
from collections.abc import Iterator
from dataclasses import dataclass, replace
from functools import cached_property

import numpy as np
from scipy.optimize import minimize

from dipolreport.physics.angles import in_turn
from dipolreport.physics.antenna.directions import TAU, Array, Circle

from ..evaluation import Evaluation
from ..feed import DIPOLE_DBI
from ..peak import Peak
from ..requirements import window_of
from ..sphere import sphere_rule
from .bounds import Bound
from .currents import Currents, free_currents
from .local import CLEARANCE
from .nearby import Recombined
from .probes import directions_at, even_places, widths_of
from .problem import Problem, Trial
from .scatter import is_sampled
from .work import TRIAL_WORK

_MOST_WAVES = 2_000_000  # directions on the sphere times dipoles
_SAMPLES_PER_LOBE = 8
_MOST_SAMPLES_ACROSS = 40
# The side lobes begin at these multiples of the distance to the first minimum at the start.
_MAIN_LOBE_WIDTHS = (1.15, 1.5, 2.0)
# Limits are tightened by no more than 60 dB. Below that, a null is a null.
_LEAST_FACTOR = 1e-3
_MOST_REFINEMENTS = 4
_NEARLY_MET = 2.0
_MOST_ROUNDS = 20
_MOST_ITERATIONS = 200
_VIOLATION = 1e-5
# In dB. A design this close to the convex optimum has reached it.
_REACHED = 0.01
_SOLUTION_WORK = 5 * TRIAL_WORK


@dataclass(frozen=True, eq=False)
class _Limit:
    """Each of the `fields` (K, R, m), times the unknowns (m,), is at most `length` long.

    If it `is_tightened`, that length is multiplied by the factor which is to be made least.
    """

    fields: Array
    length: float
    is_tightened: bool


class ConvexForm:
    def __init__(self, problem: Problem, start: Evaluation, currents: Currents) -> None:
        self._problem = problem
        self._start = start
        self._currents = currents

    @classmethod
    def of(cls, problem: Problem, start: Evaluation) -> ConvexForm | None:
        """None unless the currents alone are free."""
        if start.solution or len(sphere_rule(start.antenna)[1]) * start.antenna.count > _MOST_WAVES:
            return None
        currents = free_currents(problem, start)
        return cls(problem, start, currents) if currents else None

    @property
    def gives_all_figures(self) -> bool:
        """Whether `neighbour` has every figure that the problem asks for."""
        are_sampled = all(is_sampled(each.figure) for each in self._problem.bounds)
        return are_sampled and not self._start.has_lossy_ground

    def neighbour(self, trial: Trial, numbers: Array) -> Evaluation:
        """The design with `numbers` that differ a little from those of a trial."""
        assert trial.evaluation is not None
        before = self._currents.unknowns(trial.numbers)
        after = self._currents.unknowns(numbers)
        roots = np.linalg.norm(self._root_of_power @ np.column_stack([before, after]), axis=0)
        power_ratio = float(roots[1] / roots[0]) ** 2
        return Recombined(trial.evaluation, self._currents.matrix @ after, power_ratio)

    def starts(self) -> Iterator[Trial]:
        """Designs with the beam where it is demanded or where it starts."""
        peak = self._aim()
        has_side_lobes = any(bound.is_on_side_lobes for bound in self._problem.bounds)
        for width in _MAIN_LOBE_WIDTHS if has_side_lobes else (None,):
            trials: list[Trial] = []
            # A lobe may peak between two samples of a mask. Each trial shows where, for the next.
            for _ in range(1 if width else _MOST_REFINEMENTS):
                numbers = self._start_within(peak, self._limits(peak, width, trials))
                if numbers is None:
                    break
                trials.append(self._problem.trial(numbers))
                if not 0 < trials[-1].shortfall < _NEARLY_MET:
                    break
            yield from trials

    def _start_within(self, peak: Peak, limits: list[_Limit]) -> Array | None:
        if not limits:
            return None
        if not any(limit.is_tightened for limit in limits):
            limits = [replace(limit, is_tightened=True) for limit in limits]
        clear = 10 ** (-2 * CLEARANCE / 20)
        limits = [replace(limit, length=clear * limit.length) for limit in limits]
        return self._currents.numbers(self._solved(peak, limits)[0])

    def proves(self, trial: Trial) -> bool:
        """Whether no design with the same main direction has a noticeably better score."""
        if trial.evaluation is None or trial.shortfall > 0 or trial.has_shoulder:
            return False
        peak = trial.evaluation.peak
        limits = self._limits(peak, None, [trial])
        if not any(limit.is_tightened for limit in limits):
            return False
        if not self._currents.keeps_phase(self._complex_fields(peak.direction[None])[0]):
            return False
        _, factor = self._solved(peak, limits)
        return factor is not None and abs(-20 * math.log10(factor) - trial.score) < _REACHED

    def _aim(self) -> Peak:
        peak = self._start.peak
        for requirement in self._problem.design.requirements:
            if requirement.least is None or requirement.most is None:
                continue
            middle, _ = window_of(requirement, period=360)
            if requirement.name in ("peak.elevation", "vertical.angle"):
                peak = replace(peak, elevation=middle)
            elif requirement.name in ("peak.azimuth", "horizontal.angle"):
                peak = replace(peak, azimuth=middle)
            elif requirement.name == "peak.bearing":
                peak = replace(peak, azimuth=90 - middle)
        return peak

    def _complex_fields(self, u: Array) -> Array:
        """E (K, 3, m) for each unknown."""
        return self._start.field.element_fields(u).transpose(0, 2, 1) @ self._currents.matrix

    def _fields(self, u: Array) -> Array:
        """The same with real and imaginary parts apart, (K, 6, m)."""
        fields = self._complex_fields(u)
        return np.concatenate([fields.real, fields.imag], axis=1)

    def _limits(self, peak: Peak, width: float | None, trials: list[Trial]) -> list[_Limit]:
        """Side lobes count only with a `width`. Each trial adds its worst directions."""
        limits = []
        for number, bound in enumerate(self._problem.bounds):
            if bound.stretch != 1:
                continue
            is_tightened = self._problem.goal in (None, bound)
            if (gain := self._least_directivity(bound)) is not None:
                length = math.sqrt(4 * math.pi) * 10 ** (-gain / 20)
                limits.append(_Limit(self._root_of_power[None], length, is_tightened))
                continue
            worst = [each for trial in trials if (each := trial.focuses[number].places) is not None]
            u = self._held_down(bound, peak, width, worst)
            if u is not None and len(u):
                limits.append(_Limit(self._fields(u), _field_ratio(bound), is_tightened))
        return limits

    def _least_directivity(self, bound: Bound) -> float | None:
        """In dBi, for a lower bound on it. The gain is the same where the ground takes nothing."""
        power = self._problem.design.power
        name = bound.figure.name
        if bound.is_upper or (self._start.has_lossy_ground and name != "directivity_dbi"):
            return None
        if name in ("directivity_dbi", "gain_dbi"):
            return bound.limit
        if name == "gain_dbd":
            return bound.limit + DIPOLE_DBI
        if name == "erp_w" and power:
            return 10 * math.log10(bound.limit / power) + DIPOLE_DBI
        return None

    @cached_property
    def _root_of_power(self) -> Array:
        """R (m, m), for which |R y|² is the power that the unknowns y radiate."""
        u, weights = sphere_rule(self._start.antenna)
        fields = self._fields(u) * np.sqrt(weights)[:, None, None]
        return np.linalg.qr(fields.reshape(-1, fields.shape[-1])).R

    def _held_down(
        self, bound: Bound, peak: Peak, width: float | None, worst: list[Array]
    ) -> Array | None:
        """The directions (K, 3) in which a bound limits the level."""
        if bound.sector and bound.is_upper and bound.part == "level_db":
            lobes = np.radians(widths_of(bound.sector)) * (1 + self._start.antenna.extent)
            counts = np.ceil(_SAMPLES_PER_LOBE * lobes).astype(int) + 1
            places = even_places(
                np.minimum(counts, _MOST_SAMPLES_ACROSS) if lobes.all() else counts
            )
            return directions_at(bound.sector, peak, np.concatenate([places, *worst]))
        if bound.part == "front_to_back_db" and bound.figure.plane and not bound.is_upper:
            return peak.direction[None] * [-1, -1, 1]
        if bound.is_on_side_lobes and width:
            return self._beside_main_lobes(bound, peak, width)
        return None

    def _round(self, circle: Circle) -> tuple[Array, Array]:
        """Evenly spaced angles (K,) in degrees, and their directions (K, 3)."""
        count = math.ceil(_SAMPLES_PER_LOBE * TAU * (1 + self._start.antenna.extent))
        angles = np.linspace(0, 360, count, endpoint=False)
        return angles, circle.at(np.radians(angles))

    def _beside_main_lobes(self, bound: Bound, peak: Peak, width: float) -> Array | None:
        """The start's cuts without its main lobes, which must lie where the beam is aimed."""
        if peak.direction @ self._start.peak.direction < math.cos(0.5 / self._start.antenna.extent):
            return None
        found = []
        for cut in bound.cuts_of(self._start):
            dips = np.array([*cut.nulls, *(minimum.angle for minimum in cut.minima)])
            angles, u = self._round(cut.circle)
            is_beside = np.full(len(angles), len(dips) > 0)
            for lobe in cut.main_lobes if len(dips) else ():
                ahead = in_turn(angles - lobe.angle)
                to_dips = in_turn(dips - lobe.angle)
                is_beside &= ahead > width * to_dips.min()
                is_beside &= 360 - ahead > width * (360 - to_dips.max())
            found.append(u[is_beside])
        return np.concatenate(found)

    def _solved(self, peak: Peak, limits: list[_Limit]) -> tuple[Array, float | None]:
        """The unknowns, and the least factor if that was found.

        Most directions never come near their limit. So the problem is solved with a few of them,
        and again with those that the solution breaks, until it breaks none.
        """
        self._problem.work += _SOLUTION_WORK
        circles = Circle.cross(peak.azimuth, peak.elevation), Circle.vertical(peak.azimuth)
        around = np.concatenate([self._round(circle)[1] for circle in circles])
        limits = [*limits, _Limit(self._fields(around), 1.0, is_tightened=False)]
        main = self._fields(peak.direction[None])[0]
        polarisation = main @ self._currents.start
        if not polarisation.any():
            return self._currents.start, None
        in_phase = polarisation @ main / np.linalg.norm(polarisation)
        unknowns = np.append(self._currents.start / (in_phase @ self._currents.start), 1.0)
        chosen = [np.zeros(len(limit.fields), dtype=bool) for limit in limits]
        is_solved = False
        for round_number in range(_MOST_ROUNDS):
            has_added = False
            for limit, is_chosen in zip(limits, chosen, strict=True):
                excess = -_slack(limit, unknowns)[0]
                is_worst = (excess >= np.roll(excess, 1)) & (excess >= np.roll(excess, -1))
                if round_number > 0:
                    is_worst &= excess > _VIOLATION
                worst = np.flatnonzero(is_worst & ~is_chosen)
                is_chosen[worst[np.argsort(-excess[worst], kind="stable")[: len(unknowns)]]] = True
                has_added = has_added or len(worst) > 0
            if not has_added:
                break
            pairs = zip(limits, chosen, strict=True)
            few = [replace(limit, fields=limit.fields[is_chosen]) for limit, is_chosen in pairs]
            unknowns, is_solved = self._least_factor(few, in_phase, unknowns)
        # The optimum with only some directions is no worse than with all, so it bounds that too.
        is_bound = is_solved and unknowns[-1] > 2 * _LEAST_FACTOR
        return unknowns[:-1], float(unknowns[-1]) if is_bound else None

    def _least_factor(
        self, limits: list[_Limit], in_phase: Array, first: Array
    ) -> tuple[Array, bool]:
        """The last unknown is the factor."""
        last = np.eye(len(first))[-1]
        main = np.append(in_phase, 0.0)
        box = np.pad(self._currents.box, ((0, 0), (0, 1)))

        def slacks(unknowns: Array) -> Array:
            return np.concatenate([*(_slack(each, unknowns)[0] for each in limits), box @ unknowns])

        def slopes(unknowns: Array) -> Array:
            return np.concatenate([*(_slack(each, unknowns)[1] for each in limits), box])

        with warnings.catch_warnings():
            warnings.simplefilter("ignore", RuntimeWarning)
            solution = minimize(
                lambda unknowns: (unknowns[-1], last),
                first,
                jac=True,
                method="SLSQP",
                bounds=[(None, None)] * len(in_phase) + [(_LEAST_FACTOR, None)],
                constraints=[
                    {"type": "eq", "fun": lambda y: main @ y - 1, "jac": lambda y: main},
                    {"type": "ineq", "fun": slacks, "jac": slopes},
                ],
                options={"maxiter": _MOST_ITERATIONS, "ftol": _VIOLATION / 1000},
            )
        if not np.isfinite(solution.x).all():
            return first, False
        return solution.x, bool(solution.success)


def _field_ratio(bound: Bound) -> float:
    if bound.part == "side_lobe_percent":
        return max(bound.limit / 100, _LEAST_FACTOR)
    level = -bound.limit if bound.part == "front_to_back_db" else bound.limit
    return 10 ** (float(np.clip(level, -120, 120)) / 20)


def _slack(limit: _Limit, unknowns: Array) -> tuple[Array, Array]:
    """What is left of the limit (K,) as a share of its length, and the slopes (K, m + 1)."""
    vectors = limit.fields @ unknowns[:-1]
    lengths = np.linalg.norm(vectors, axis=1)
    along = vectors / np.where(lengths > 0, lengths, 1)[:, None]
    slopes = -np.einsum("kr,krm->km", along, limit.fields) / limit.length
    factor = unknowns[-1] if limit.is_tightened else 1.0
    by_factor = np.full((len(lengths), 1), float(limit.is_tightened))
    return factor - lengths / limit.length, np.hstack([slopes, by_factor])
