"""The three proposals of García Clúa et al. (2022) as lmfit models of active cases.

The data are one positive count a day, and the independent variable `x` is the day, from 0.
Errors in a stock of active cases are not independent, so lmfit's standard errors and intervals are
too narrow: they show which parameters the data fix, and are not confidence intervals.
"""

import math
from abc import ABC, abstractmethod
from collections.abc import Mapping
from dataclasses import dataclass, field
from typing import Any

import lmfit
import numpy as np
from numpy.typing import ArrayLike

from episur.core.arrays import Array, Integers
from episur.core.errors import InputError
from episur.families.sir_beta import beta_proposals as proposals
from episur.families.sir_beta.beta_phases import SHORTEST_PHASE, Phases, find_phases
from episur.families.sir_beta.beta_proposals import LEAST_RATE, SirBetaCourse
from episur.inference.optimiser import Objective
from episur.models.sir_beta import SirBeta
from episur.models.solver import Solution

# Nβ per day. No epidemic comes near it.
_GREATEST_RATE = 10.0
# S/N in a guess, for data that would use up the population.
_LEAST_SHARE = 0.01
# Windows with few cases barely move the cost, so their rates need a tight tolerance to settle.
_LEAST_SQUARES = {"x_scale": "jac", "ftol": 1e-13, "xtol": 1e-13, "gtol": None}
_MOST_EVALUATIONS = 500

ParameterValues = Mapping[str, float]


@dataclass(frozen=True)
class ProposalGuess:
    """First values and bounds of the parameters to fit, and the values of those `held`."""

    names: list[str]
    values: Array
    lower: Array
    upper: Array
    held: ParameterValues = field(default_factory=dict)


class ProposalModel(lmfit.Model, ABC):
    """What the proposals share. The parameters depend on the data, so `guess` makes them."""

    def __init__(self, population: float, recovery_rate: float, removed: float) -> None:
        if not (recovery_rate > 0 and 0 <= removed < population):
            raise InputError(
                "`recovery_rate` must be above zero, and `removed` from zero to below `population`."
            )
        self.sir = SirBeta(population, recovery_rate, removed)
        super().__init__(self._active, independent_vars=["x"], name=type(self).__name__)

    @abstractmethod
    def first_guess(self, active: Array) -> ProposalGuess:
        """What `guess` gives, as arrays."""

    @abstractmethod
    def names(self, values: ParameterValues) -> list[str]:
        """The parameters that `objective` takes, in its order."""

    @abstractmethod
    def objective(self, active: Array, values: ParameterValues, weights: Array | None) -> Objective:
        """The residuals and their Jacobian. `values` give the parameters that are not `names`."""

    @abstractmethod
    def course(self, values: ParameterValues, days: int) -> SirBetaCourse:
        """The SIR epidemic on days 0 to `days`, from a fit's `best_values`."""

    def guess(self, data: ArrayLike, x: ArrayLike | None = None, **options: Any) -> Any:
        """lmfit's `Parameters`, with first values and bounds from the active cases in `data`."""
        first = self.first_guess(_daily(data, x), **options)
        parameters = lmfit.Parameters()
        for name, value, lower, upper in zip(
            first.names, first.values, first.lower, first.upper, strict=True
        ):
            parameters.add(name, float(np.clip(value, lower, upper)), min=lower, max=upper)
        for name, value in first.held.items():
            parameters.add(name, value, vary=False)
        return parameters

    def fit(
        self,
        data: ArrayLike,
        params: Any = None,
        weights: ArrayLike | None = None,
        method: str = "least_squares",
        *,
        x: ArrayLike | None = None,
        **options: Any,
    ) -> lmfit.model.ModelResult:
        """`lmfit.Model.fit`, from `guess` unless `params` are given.

        The default method is `least_squares`, since `leastsq` cannot leave a bound that it starts
        on. Both get exact derivatives, unless parameters are tied or added.
        """
        active = _daily(data, x)
        proposals.check_active(active, self.sir, 3)
        params = self.guess(active) if params is None else params
        varied = {name for name in params if params[name].vary}
        is_plain = varied <= {*self.names(params)} and not any(p.expr for p in params.values())
        keywords: dict[str, Any] = {}
        if method == "least_squares":
            keywords |= _LEAST_SQUARES
        if method in ("least_squares", "leastsq") and is_plain:
            keywords["Dfun"] = self._jacobian
            options.setdefault("max_nfev", _MOST_EVALUATIONS)
        keywords |= options.pop("fit_kws", None) or {}
        days = np.arange(len(active), dtype=float)
        with np.errstate(all="ignore"):
            result = super().fit(
                active, params, weights, method, x=days, fit_kws=keywords, **options
            )
        # `conf_interval` refits by `leastsq` with these keywords, and it knows no others.
        result.kws = {key: each for key, each in result.kws.items() if key == "Dfun"}
        return result

    def _active(self, x: ArrayLike, **values: float) -> Array:
        last = max(math.ceil(np.max(np.asarray(x))), 1)
        course = self.course(values, last)
        return np.exp(np.interp(np.asarray(x), np.arange(last + 1), np.log(course.active)))

    def _evaluate(self, params: Any, data: Array, weights: Array | None) -> tuple[Array, Array]:
        values = params.valuesdict()
        point = np.array([values[name] for name in self.names(values)])
        return self.objective(data, values, weights)(point)

    def _residual(self, params: Any, data: Array, weights: Array | None, **_: Any) -> Array:
        residuals = self._evaluate(params, data, weights)[0]
        # lmfit's sign is data less model. A trial that overflows is only a very bad one.
        return np.where(np.isfinite(residuals), -residuals, 1e100)

    def _jacobian(self, params: Any, data: Array, weights: Array | None, **_: Any) -> Array:
        column = {name: k for k, name in enumerate(self.names(params))}
        varied = [column[name] for name in params if params[name].vary]
        return -np.nan_to_num(self._evaluate(params, data, weights)[1][:, varied])


class WindowedBetaModel(ProposalModel):
    """Proposal 3: SIR with a constant transmission rate in each window, fitted to active cases.

    The parameters are `log_initial`, the logarithm of active cases on day 0, and `rate_0`,
    `rate_1`, ..., which are Nβ per day in each window. The last rate goes on past the data.

    Args:
        population: N, the number of people.
        recovery_rate: γ, per day.
        window_days: The length of a window. A last one under half as long joins the one before.
        removed: Those who had recovered or died by day 0.
    """

    def __init__(
        self,
        population: float,
        recovery_rate: float = 1 / 14,
        *,
        window_days: int = 8,
        removed: float = 0.0,
    ) -> None:
        if window_days < 1 or window_days % 1:
            raise InputError("`window_days` must be a whole number of days, 1 or more.")
        self.window_days = int(window_days)
        super().__init__(population, recovery_rate, removed)

    def first_guess(self, active: Array, *, is_depleting: bool = True) -> ProposalGuess:
        """Chords between the windows' ends start the curve on the data, as regressions do not.

        If `is_depleting`, the rates make up for the susceptibles that the data have used up.
        """
        proposals.check_active(active, self.sir, 3)
        count = len(proposals.window_starts(len(active), self.window_days))
        which = self._windows(count, len(active) - 1)
        growth = np.bincount(which, np.diff(np.log(active))) / np.bincount(which)
        rates = growth + self.sir.recovery_rate
        if is_depleting:
            middles = (active[:-1] + active[1:]) / 2
            gone = middles + self.sir.recovery_rate * (middles.cumsum() - middles / 2)
            shares = np.maximum((self.sir.at_risk - gone) / self.sir.population, _LEAST_SHARE)
            rates /= np.bincount(which, shares) / np.bincount(which)
        return ProposalGuess(
            ["log_initial", *(f"rate_{k}" for k in range(len(rates)))],
            np.append(math.log(active[0]), rates),
            np.append(-np.inf, np.zeros(len(rates))),
            np.append(math.log(self.sir.at_risk), np.full(len(rates), _GREATEST_RATE)),
        )

    def names(self, values: ParameterValues) -> list[str]:
        count = next(k for k in range(len(values) + 1) if f"rate_{k}" not in values)
        return ["log_initial", *(f"rate_{k}" for k in range(count))]

    def objective(self, active: Array, values: ParameterValues, weights: Array | None) -> Objective:
        solve = self._with_slopes(len(self.names(values)) - 1, len(active) - 1)

        def residuals(point: Array) -> tuple[Array, Array]:
            fitted, slopes = solve(point)
            return _weighted(fitted - active, slopes, weights)

        return residuals

    def course(self, values: ParameterValues, days: int) -> SirBetaCourse:
        rates = np.array([values[name] for name in self.names(values)[1:]], float)
        initial = math.exp(values["log_initial"])
        return proposals.simulate(self.sir, initial, rates[self._windows(len(rates), days)])

    def _windows(self, count: int, days: int) -> Integers:
        """The window that sets the rate from each day to the next."""
        return np.minimum(np.arange(days) // self.window_days, count - 1)

    def _with_slopes(self, count: int, days: int) -> Objective:
        """From (log I₀, `count` rates) to active cases on days 0 to `days`, and their Jacobian."""
        columns = 1 + self._windows(count, days)
        is_own = np.repeat(np.eye(count + 1)[columns, None], 2, axis=1)

        def solve(point: Array) -> tuple[Array, Array]:
            initial, rates = np.exp(point[0]), np.maximum(point[columns], LEAST_RATE)
            solution = proposals.solve(self.sir, initial, rates, derivatives=True)
            first = np.zeros((2, len(point)))
            first[:, 0] = -initial, initial
            # `sensitivity` follows the row after the compartments, so I takes the tally's place.
            steps = solution.steps.take([0, 1, 1], axis=1)
            following = Solution(solution.states, solution.flows, steps)
            slopes = following.sensitivity(first, is_own / rates[:, None, None])
            return solution.states[:, 1], np.concatenate([first[1:], slopes])

        return solve


class DailyBetaModel(WindowedBetaModel):
    """Proposal 1: SIR with a transmission rate for each day, fitted to log active cases.

    The parameters are `log_initial`, the logarithm of active cases on day 0, and `rate_0`,
    `rate_1`, ..., which are Nβ from each day to the next. Left free, the rates would only copy
    the data, so their daily changes are penalised: these follow the days in a fit's `residual`.

    Args:
        population: N, the number of people.
        recovery_rate: γ, per day.
        smoothing_days: The penalty halves a cycle of this length, and all but removes faster ones.
        removed: Those who had recovered or died by day 0.
    """

    def __init__(
        self,
        population: float,
        recovery_rate: float = 1 / 14,
        *,
        smoothing_days: float = 14,
        removed: float = 0.0,
    ) -> None:
        if not smoothing_days >= 2:
            raise InputError("`smoothing_days` must be 2 or more.")
        self.smoothing_days = smoothing_days
        super().__init__(population, recovery_rate, window_days=1, removed=removed)

    def objective(self, active: Array, values: ParameterValues, weights: Array | None) -> Objective:
        observed, count = np.log(active), len(self.names(values)) - 1
        solve = self._with_slopes(count, len(active) - 1)
        roughness = np.diff(np.eye(count + 1)[1:], axis=0)
        roughness /= (2 * math.sin(math.pi / self.smoothing_days)) ** 2

        def residuals(point: Array) -> tuple[Array, Array]:
            fitted, slopes = solve(point)
            errors, slopes = _weighted(np.log(fitted) - observed, slopes / fitted[:, None], weights)
            return np.concatenate([errors, roughness @ point]), np.vstack([slopes, roughness])

        return residuals


class PhasedBetaModel(ProposalModel):
    """Proposal 2: active cases as an exponential, then a line, then a parabola, with no jump.

    The parameters are `growth` (Nβ₀ - γ, per day), `line_level` (I₁), `line_slope` (m),
    `parabola_slope` (b) and `curvature` (a). The days `line_start` (t₁) and `parabola_start` (t₂)
    are held. `guess` takes them as `starts=(t₁, t₂)`, or else tries every pair of days by linear
    least squares, over a grid of growth rates.

    Unless weights are given, each squared error is divided by its count, as for Poisson errors.
    With equal weights the small counts of the first phase would have no say in where it ends.
    `eval` gives this curve, and `course` the SIR epidemic whose β(t) follows it.

    Args:
        population: N, the number of people.
        recovery_rate: γ, per day.
        removed: Those who had recovered or died by day 0.
    """

    FEWEST_DAYS = 3 * SHORTEST_PHASE + 1

    def __init__(
        self, population: float, recovery_rate: float = 0.03, *, removed: float = 0.0
    ) -> None:
        super().__init__(population, recovery_rate, removed)

    def first_guess(self, active: Array, starts: tuple[int, int] | None = None) -> ProposalGuess:
        """The growth rate is a regression slope of log counts, and the rest are linear in it."""
        proposals.check_active(active, self.sir, 3 if starts else self.FEWEST_DAYS)
        t1, t2 = starts or find_phases(active, 1 / active)[0]
        if not 0 < t1 < t2 < len(active) - 2:
            raise InputError(
                f"the line and the parabola must start in that order, on days 1 to "
                f"{len(active) - 3}; they start on days {t1} and {t2}."
            )
        days, scale = np.arange(len(active)), np.sqrt(active)
        growth = np.polyfit(days[: t1 + 1], np.log(active[: t1 + 1]), 1, w=scale[: t1 + 1])[0]
        growth = max(growth, -self.sir.recovery_rate)
        early, polynomial = _phase_columns(days, t1, t2)
        columns = np.column_stack([np.exp(growth * early), polynomial]) / scale[:, None]
        linear = np.linalg.lstsq(columns, scale)[0]
        return self.bounded(active, (t1, t2), np.insert(linear, 1, growth))

    def bounded(self, active: Array, starts: tuple[int, int], point: Array) -> ProposalGuess:
        """The guess that starts from `point`, whose values are in the order of `names`."""
        return ProposalGuess(
            self.names({}),
            point,
            np.array([active.min() / 100, -self.sir.recovery_rate, -np.inf, -np.inf, -np.inf]),
            np.array([self.sir.population, _GREATEST_RATE, np.inf, np.inf, np.inf]),
            held={"line_start": starts[0], "parabola_start": starts[1]},
        )

    def names(self, values: ParameterValues) -> list[str]:
        return ["line_level", "growth", "line_slope", "parabola_slope", "curvature"]

    def objective(self, active: Array, values: ParameterValues, weights: Array | None) -> Objective:
        starts = values["line_start"], values["parabola_start"]
        early, polynomial = _phase_columns(np.arange(len(active)), *starts)
        scale = np.sqrt(active) if weights is None else 1 / np.asarray(weights)

        def residuals(point: Array) -> tuple[Array, Array]:
            level, shape = point[0], np.exp(point[1] * early)
            fitted = level * shape + polynomial @ point[2:]
            slopes = np.column_stack([shape, level * early * shape, polynomial])
            return (fitted - active) / scale, slopes / scale[:, None]

        return residuals

    def phases(self, values: ParameterValues) -> Phases:
        starts: Any = values["line_start"], values["parabola_start"]
        return Phases.joined(starts, np.array([values[name] for name in self.names(values)]))

    def course(self, values: ParameterValues, days: int) -> SirBetaCourse:
        return proposals.phased(self.phases(values), self.sir, days)

    def _active(self, x: ArrayLike, **values: float) -> Array:
        return self.phases(values).active(np.asarray(x, float))


def _phase_columns(days: Integers, t1: float, t2: float) -> tuple[Any, Array]:
    """The days short of t₁, and the columns that multiply m, b and a."""
    late = np.maximum(days - t2, 0)
    line = np.clip(days - t1, 0, t2 - t1)
    return np.minimum(days - t1, 0), np.column_stack([line, late, late**2])


def _weighted(errors: Array, slopes: Array, weights: Array | None) -> tuple[Array, Array]:
    if weights is None:
        return errors, slopes
    return errors * np.asarray(weights), slopes * np.asarray(weights)[:, None]


def _daily(data: ArrayLike, x: ArrayLike | None) -> Array:
    active = np.asarray(data, float)
    if x is not None and not np.array_equal(x, np.arange(len(active))):
        raise InputError("the proposals for β need one count a day, with `x` as 0, 1, 2, ...")
    return active
