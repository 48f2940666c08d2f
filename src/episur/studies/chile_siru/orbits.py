"""Orbits of the SIRU model: their peaks, and where they end."""

import math

import numpy as np
from scipy.special import lambertw

from episur.core.arrays import Array
from episur.models.siru import COMPARTMENTS, Siru
from episur.studies.chile_siru.settings import SiruConstants

# A turn smaller than this share of the curve's height could be the solver's error.
_RESOLUTION = 1e-5


def build_model(given: SiruConstants, fraction: float) -> Siru:
    return Siru(given.population, fraction, 1 / given.onset_days, 1 / given.recovery_days)


def as_curve(days: Array, states: Array) -> dict[str, Array]:
    return {"day": days, **dict(zip(COMPARTMENTS, states.T, strict=True))}


def orbit(model: Siru, initial: Array, times: Array, log_rate: Array | float) -> Array:
    """S, I, R and U at `times`, given log(tau * population) at those times or at all."""
    at_times = np.full(len(times), log_rate)
    return model.solve(initial, times, np.column_stack([at_times[:-1], at_times[1:]])).states


def trough_state(
    model: Siru, susceptible: float, presymptomatic: float, unreported: float
) -> Array:
    """The state in which R' = 0. There R'' = nu_1 I', so R has a trough if I is rising."""
    reported = model.reporting_rate * presymptomatic / model.recovery_rate
    return np.array([susceptible, presymptomatic, reported, unreported])


def orbit_through(model: Siru, state: Array, spans: Array, log_rate: float) -> tuple[Array, Array]:
    """Times and states on both sides of `state`, to `spans` (from 0) away from it.

    The past stops before any count is negative, or their sum exceeds the population.
    """
    past = orbit(model, state, -spans, log_rate)
    with np.errstate(invalid="ignore", over="ignore"):
        possible = (past >= 0).all(axis=1) & (past.sum(axis=1) <= model.population)
    kept = len(spans) if possible.all() else max(int(possible.argmin()), 1)
    future = orbit(model, state, spans, log_rate)
    return np.r_[-spans[1:kept][::-1], spans], np.r_[past[1:kept][::-1], future]


def find_peaks(values: Array) -> list[int]:
    """Where a curve turns from rising to falling. A fall from the very start is not a peak."""
    rising = values[1:] > values[:-1]
    turns = [0, *(np.flatnonzero(rising[1:] != rising[:-1]) + 1).tolist(), len(values) - 1]
    peaks, low, high = [], values[0], None
    for turn in turns:
        if high is None:
            low = min(low, values[turn])
            if values[turn] * (1 - _RESOLUTION) > low:
                high = turn
        elif values[turn] > values[high]:
            high = turn
        elif values[turn] < values[high] * (1 - _RESOLUTION):
            peaks.append(high)
            low, high = values[turn], None
    return peaks


def final_susceptible(model: Siru, initial: Array, tau: float) -> float:
    """S at the end, from log(S_0 / S) = tau * (all the days that I and U spend transmitting)."""
    susceptible, presymptomatic, _, unreported = initial
    slope = tau * model.infectious_days
    exposure = slope * (susceptible + presymptomatic) + tau * unreported / model.recovery_rate
    return float(-lambertw(-slope * susceptible * math.exp(-exposure)).real / slope)


def susceptible_bound(initial: Array, tau: float, rate: float) -> float:
    """S_0 exp(-tau P / c), which S never reaches if c is min(eta, nu_1)."""
    return initial[0] * math.exp(-tau * initial.sum() / rate)
