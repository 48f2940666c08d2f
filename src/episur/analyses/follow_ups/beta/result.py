"""What the three proposals give. Days count from the first date fitted."""

import datetime as dt
from dataclasses import dataclass

import pandas as pd

from episur.analyses.follow_ups.result import FollowUp
from episur.core.arrays import Array

# The paper draws a "filtered" daily rate and names no filter. A week cancels the weekday effect.
FILTER_DAYS = 7


def filtered(rates: Array) -> Array:
    return pd.Series(rates).rolling(FILTER_DAYS, center=True, min_periods=1).mean().to_numpy()


@dataclass(frozen=True)
class Convergence:
    """`costs` are the sums of squares at the model's guess, and after lmfit."""

    parameters: dict[str, float]
    converged: bool
    at_bound: list[str]
    undetermined: list[str]
    costs: tuple[float, float] | None = None


@dataclass(frozen=True)
class Form:
    """A proposal under one reading, or as estimated. `fit` is None if nothing was fitted."""

    meda: float
    active: Array
    rates: Array
    reproduction_number: Array
    cases: float
    floored_days: list[int]
    fit: Convergence | None = None


@dataclass(frozen=True)
class PhaseParameters:
    first_rate: float
    line_start: int
    line_slope: float
    line_level: float
    parabola_start: int
    curvature: float
    parabola_slope: float
    parabola_level: float


@dataclass(frozen=True)
class EstimatedPhases:
    """Proposal 2's parameters, and the `curve` of three pieces that its β(t) follows."""

    recovery_rate: float
    parameters: PhaseParameters
    curve: Array


@dataclass(frozen=True)
class EstimatedProposals:
    """The proposals by variant. With too few days for three phases, proposal 2 is not among them.

    source: one of `ACTIVE_SOURCES`.
    daily_growth: ln I(t) - ln I(t - 1).
    slopes: those of ln I in proposal 3's windows.
    """

    first: dt.date
    source: str
    active: Array
    forms: dict[str, Form]
    phases: EstimatedPhases | None
    daily_growth: Array
    window_starts: list[int]
    slopes: Array


@dataclass(frozen=True, eq=False)
class BetaFollowUp(FollowUp):
    """`curves` are of active cases."""

    proposals: EstimatedProposals
