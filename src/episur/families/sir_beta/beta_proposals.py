"""The three rules of García Clúa et al. (2022) that turn active cases into a transmission rate.

`active` holds one positive count per day. Each rule gives the mean of Nβ over each day, which
drives the SIR model through the data and `ahead` days beyond. `beta_models` fits the same
three forms by least squares.
"""

from dataclasses import dataclass

import numpy as np

from episur.core.arrays import Array, Integers
from episur.core.errors import InputError
from episur.families.sir_beta.beta_phases import Phases
from episur.models.sir_beta import SirBeta
from episur.models.solver import Solution

# Stands for zero, which has no logarithm.
LEAST_RATE = 1e-12


@dataclass(frozen=True)
class SirBetaCourse:
    """An epidemic on days 0, 1, ..., and its `rates` (Nβ) and `new_cases` from each to the next.

    `floored` lists the days on which a rule asked for a negative rate, and got zero: active
    cases fell faster than the recovery rate allows.
    """

    model: SirBeta
    rates: Array
    susceptible: Array
    active: Array
    new_cases: Array
    floored: list[int]

    @property
    def reproduction_number(self) -> Array:
        """βS/γ from each day to the next."""
        share = (self.susceptible[:-1] + self.susceptible[1:]) / (2 * self.model.population)
        return self.rates * share / self.model.recovery_rate


def solve(model: SirBeta, initial: float, rates: Array, *, derivatives: bool = False) -> Solution:
    """The model from `initial` active cases, with Nβ held at `rates[i]` throughout day i."""
    log_rates = np.log(np.maximum(rates, LEAST_RATE))
    return model.solve(
        np.array([model.at_risk - initial, initial]),
        np.arange(len(rates) + 1.0),
        np.column_stack([log_rates, log_rates]),
        derivatives=derivatives,
    )


def simulate(model: SirBeta, initial: float, rates: Array) -> SirBetaCourse:
    solution = solve(model, initial, rates)
    susceptible, active = solution.states.T
    floored = np.flatnonzero(rates < 0).tolist()
    return SirBetaCourse(
        model, np.maximum(rates, 0), susceptible, active, solution.flows[:, 0], floored
    )


def mean_absolute_deviation(active: Array, course: SirBetaCourse) -> float:
    """The paper's MEDA (eq. 17), over the days of `active`."""
    return float(np.mean(np.abs(active - course.active[: len(active)])))


def check_active(active: Array, model: SirBeta, least_days: int) -> None:
    if len(active) < least_days:
        raise InputError(
            f"this proposal for β needs {least_days} days of active cases, and has {len(active)}."
        )
    if not np.all((active > 0) & (active < model.at_risk)):
        raise InputError(
            "the proposals for β need a count of active cases on every day, above zero and below "
            f"the population ({model.population:,.0f})."
        )


def implied_active(first: float, new: Array, recovery_rate: float) -> Array:
    """The model's own active cases, from `first` of them and the `new` cases of each later day."""
    staying = np.exp(-recovery_rate)
    arrivals = np.append(first, new * (1 - staying) / recovery_rate)
    return np.convolve(arrivals, staying ** np.arange(len(arrivals)))[: len(arrivals)]


def daily_rates(active: Array, recovery_rate: float) -> Array:
    """Nβ(t) = ln I(t) - ln I(t - 1) + γ on each day. Day 0 takes the value of day 1."""
    growth = np.diff(np.log(active))
    return np.concatenate([growth[:1], growth]) + recovery_rate


def daily(active: Array, model: SirBeta, ahead: int = 0) -> SirBetaCourse:
    """Proposal 1: `daily_rates` joined by straight lines, then held at the last of them."""
    check_active(active, model, 2)
    knots = np.pad(daily_rates(active, model.recovery_rate), (0, ahead), mode="edge")
    return simulate(model, active[0], (knots[:-1] + knots[1:]) / 2)


def phased(
    phases: Phases, model: SirBeta, days: int, removed: tuple[float, float] | None = None
) -> SirBetaCourse:
    """Proposal 2, on days 0 to `days`: the β under which `phases` solves the model (eq. 13).

    Given `removed`, the counts R₁ and R₂, it follows eqs. 14 to 16 as printed, which restart
    each phase from γ times that count. A curve that reaches zero or uses up the population
    leaves β at zero from then on.
    """
    gamma, start = model.recovery_rate, np.arange(days, dtype=float)
    phase = phases.phase(start)
    before, middle, after = (phases.active(start + part, phase) for part in (0, 0.5, 1))
    removals = gamma * (before + 4 * middle + after) / 6  # Simpson's rule
    gone = model.removed + np.cumsum(removals) - removals
    if removed is not None:
        for day, count in zip((phases.line_start, phases.parabola_start), removed, strict=True):
            gone[day:] += gamma * count - gone[day : day + 1]
    share = 1 - (middle + gone + removals / 2) / model.population
    possible = np.logical_and.accumulate((before > 0) & (after > 0) & (share > 0))
    rates = np.full(days, -np.inf)
    rates[possible] = (gamma + np.log(after[possible] / before[possible])) / share[possible]
    return simulate(model, phases.initial, rates)


def window_starts(days: int, window_days: int) -> Integers:
    """The first day of each window. A last one under half the length joins the one before."""
    return np.arange(0, max(days - max(window_days // 2, 2), 0) + 1, window_days)


def window_slopes(active: Array, window_days: int) -> Array:
    """The regression slope (bₖ) of log active cases in each window."""
    windows = np.split(np.log(active), window_starts(len(active), window_days)[1:])
    return np.array([np.polyfit(np.arange(len(logs)), logs, 1)[0] for logs in windows])


def window_of_day(days: int, window_days: int, ahead: int = 0) -> Integers:
    """The window that sets the rate from each day to the next. The last one goes on."""
    return (
        np.searchsorted(window_starts(days, window_days), np.arange(days - 1 + ahead), "right") - 1
    )


def windowed(
    active: Array,
    model: SirBeta,
    ahead: int = 0,
    *,
    window_days: int = 8,
    initial: float | None = None,
) -> SirBetaCourse:
    """Proposal 3: Nβ = bₖ + γ in window k, from `initial` active cases or else the first count."""
    check_active(active, model, 2)
    slopes = window_slopes(active, window_days)
    rates = slopes[window_of_day(len(active), window_days, ahead)] + model.recovery_rate
    return simulate(model, active[0] if initial is None else initial, rates)
