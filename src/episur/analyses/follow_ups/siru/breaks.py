"""The days on which transmission changes its trend, which the paper chose by eye."""

from collections.abc import Sequence
from dataclasses import dataclass, replace

import numpy as np

from episur.analyses.follow_ups.siru import tuning
from episur.core.arrays import Array
from episur.families.siru.linearised import LinearisedSiru
from episur.families.siru.lmfit_model import FASTEST_CHANGE
from episur.families.siru.published_fit import SiruRefit, against, identified, reported_curve
from episur.inference.optimiser import levenberg_marquardt


def breaks_by_bic(linear: LinearisedSiru, days: Array) -> list[float]:
    """The breaks whose linear fit to the weekly cases has the lowest BIC.

    They are added one at a time, and after each all may move. A week counts as one observation,
    and a break as two parameters.
    """
    weeks = max(min((days[-1] - days[0]) / 7, len(days)), 3)

    def with_one_more(breaks: list[float]) -> list[float]:
        free = _free_days(days, breaks, linear.start.day)
        return sorted([*breaks, free[linear.gains(breaks, free).argmax()]]) if len(free) else breaks

    def bic(breaks: list[float]) -> float:
        mean_square = linear.estimate(breaks).cost / weeks + tuning.CLOSE_ENOUGH
        return float(weeks * np.log(mean_square) + 2 * len(breaks) * np.log(weeks))

    tried: list[list[float]] = [[]]
    for _ in range(min(tuning.MOST_BREAKS, int(weeks / 2))):
        breaks = with_one_more(tried[-1])
        for day in list(breaks):
            breaks = with_one_more([each for each in breaks if each != day])
        tried.append(breaks)
    return min(tried, key=bic)


def closer_breaks(fit: SiruRefit) -> Sequence[float]:
    """The fit's breaks, moved and added to until its cumulative cases are close to the data.

    Only breaks whose rates are all identified are kept.
    """
    values = np.array([each.value for each in fit.result.params.values() if each.vary])
    search, close = _BreakSearch(fit), tuning.CLOSE_RMSE * np.ptp(fit.result.data)
    best = search.refit(list(fit.siru.breaks), values)
    while not best.is_sound:
        best = min((search.without(best, day) for day in best.breaks), key=_BreakTrial.rank)
    last = best
    while best.rmse > close and len(last.breaks) < tuning.MOST_BREAKS:
        # A bump in the cases takes two or three breaks, of which the first may gain little.
        trials = search.with_one_more(last)
        if not trials or len(last.breaks) >= len(best.breaks) + tuning.BREAKS_AHEAD:
            break
        last = search.moved(min(trials, key=_BreakTrial.rank))
        if last.is_sound and last.rmse < tuning.CLEARLY_BETTER * best.rmse:
            best = last
    return best.breaks


@dataclass(frozen=True)
class _BreakTrial:
    """`values` are the rates, and the start if it is estimated. Sound rates are all identified."""

    breaks: list[float]
    values: Array
    rmse: float
    is_sound: bool

    def rank(self) -> tuple[bool, float]:
        return not self.is_sound, self.rmse


class _BreakSearch:
    """Refits of one window at other breaks, each from the last, by our own optimiser."""

    def __init__(self, fit: SiruRefit) -> None:
        self.siru, self.days, self.cases = fit.siru, fit.days, fit.result.data
        varied = [each for each in fit.result.params.values() if each.vary]
        start = varied[len(fit.siru.breaks) :]
        self.lower, self.upper = [each.min for each in start], [each.max for each in start]

    def refit(self, breaks: list[float], values: Array) -> _BreakTrial:
        curve = reported_curve(replace(self.siru, breaks=breaks), self.days)
        most = np.full(len(breaks), FASTEST_CHANGE)
        bounds = np.append(-most, self.lower), np.append(most, self.upper)
        if not len(values):
            misses = curve(values)[0] - self.cases
            return _BreakTrial([], values, float(np.sqrt(np.mean(misses**2))), True)
        objective = against(curve, self.cases)
        found = levenberg_marquardt(objective, values, *bounds, relative=1e-3, evaluations=25)
        known = identified(found.jacobian, found.residuals, breaks, self.days)
        is_sound = known.all() and (np.abs(found.values[: len(breaks)]) < FASTEST_CHANGE).all()
        rmse = float(np.sqrt(found.cost / len(self.days)))
        return _BreakTrial(breaks, found.values, rmse, bool(is_sound))

    def without(self, trial: _BreakTrial, day: float) -> _BreakTrial:
        breaks = [each for each in trial.breaks if each != day]
        return self.refit(breaks, self._values_at(trial, breaks))

    def moved(self, trial: _BreakTrial) -> _BreakTrial:
        """Each break in turn goes to the day that suits it best."""
        for day in trial.breaks:
            others = self.with_one_more(self.without(trial, day))
            trial = min([trial, *others], key=_BreakTrial.rank)
        return trial

    def with_one_more(self, trial: _BreakTrial) -> list[_BreakTrial]:
        """Refits with a break on each of the days that promise most."""
        free = _free_days(self.days, trial.breaks, self.siru.start.day)
        every = sorted([*trial.breaks, *free])
        curve = reported_curve(replace(self.siru, breaks=every), self.days)
        with np.errstate(all="ignore"):
            fitted, jacobian = curve(self._values_at(trial, every))
            # A bend changes every rate from its day on.
            bends = jacobian[:, : len(every)][:, ::-1].cumsum(axis=1)[:, ::-1]
            is_free = np.isin(every, free)
            basis = np.linalg.qr(np.hstack([bends[:, ~is_free], jacobian[:, len(every) :]]))[0]
            bends = bends[:, is_free] - basis @ (basis.T @ bends[:, is_free])
            gains = np.nan_to_num(((fitted - self.cases) @ bends) ** 2 / np.sum(bends**2, axis=0))
        trials: list[_BreakTrial] = []
        while gains.any() and len(trials) < tuning.TRIALS:
            day = free[gains.argmax()]
            gains[np.abs(free - day) < tuning.SPACING] = 0
            breaks = sorted([*trial.breaks, day])
            trials.append(self.refit(breaks, self._values_at(trial, breaks)))
        return trials

    def _values_at(self, trial: _BreakTrial, breaks: list[float]) -> Array:
        """Values that give tau at these breaks, and on the last day, as the trial has it."""
        count, ends = len(trial.breaks), np.append(breaks, self.days[-1])
        log_rate = replace(self.siru, breaks=trial.breaks).exposure(ends) @ trial.values[:count]
        log_rate[0] = 0
        rates = -np.diff(log_rate) / np.diff(ends)
        return np.append(rates, trial.values[count:])


def _free_days(days: Array, breaks: list[float], start: float) -> Array:
    """The days with a report on which one more break could be."""
    spacing = max(tuning.SPACING, 2 * np.median(np.diff(days)))
    taken = np.append(breaks, days[-1])
    return days[(days >= start) & (np.abs(days[:, None] - taken) >= spacing).all(axis=1)]
