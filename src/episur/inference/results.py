"""What a family's fit gives, and the quantities of the last day that users quote."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass

import numpy as np
import pandas as pd
from lmfit.minimizer import MinimizerResult

from episur.core.arrays import Array
from episur.core.text import Sentence
from episur.inference.fit_data import FitData
from episur.inference.intervals import LEVEL, Estimate, limits
from episur.inference.records import ChangePointRecord
from episur.inference.tuning import TREND
from episur.inference.wording import note


@dataclass(frozen=True)
class FitResult:
    """A finished fit, in no language yet.

    curve: one row a day, as `curve_table` makes it.
    derived: quantities of the last day, with at least those of `current_trend`.
    notes: warnings about this fit. `assumptions` hold for every such fit.
    result: lmfit's own, if lmfit was needed.
    """

    curve: pd.DataFrame
    method: str
    converged: bool
    statistics: Mapping[str, float | None]
    parameters: Mapping[str, Estimate]
    derived: Mapping[str, Estimate]
    notes: Sequence[Sentence]
    assumptions: Sequence[Sentence]
    result: MinimizerResult | None
    change_points: Sequence[ChangePointRecord] = ()

    @property
    def warnings(self) -> list[Sentence]:
        """The `notes`, and a sentence for each reason why an estimate has no interval."""
        unidentified: dict[str, list[str]] = {}
        for name, interval in self.parameters.items():
            if interval.reason and interval.reason != "assumed":
                unidentified.setdefault(interval.reason, []).append(name)
        reasons = dict.fromkeys(each.reason for each in self.derived.values() if each.reason)
        return [
            *([] if self.converged else [note("not_converged")]),
            *self.notes,
            *(note(f"undetermined.{key}", names=names) for key, names in unidentified.items()),
            *(note(f"trend.{reason}") for reason in reasons),
        ]


def error_statistics(observed: Array, fitted: Array) -> dict[str, float | None]:
    """The sum of squared errors, its root mean, and the share of the variance explained."""
    sse = float(np.sum((observed - fitted) ** 2))
    spread = float(np.sum((observed - observed.mean()) ** 2))
    return {
        "observations": len(observed),
        "sse": sse,
        "rmse": float(np.sqrt(sse / len(observed))),
        "r2": 1 - sse / spread if spread else None,
    }


def from_draws(value: float, draws: Array) -> Estimate:
    """`value`, with the central interval of `draws`, widened to hold it."""
    lower, upper = limits(draws)
    return Estimate(float(value), float(min(lower, value)), float(max(upper, value)))


def current_trend(
    data: FitData, new: Array, reproduction: Array, reason: str | None = None
) -> dict[str, Estimate]:
    """R, the growth rate of incidence and its doubling time, on the last day.

    Row 0 of each array is the estimate, and the other rows are draws. A negative doubling time is
    a halving time. With a `reason`, the values have no intervals.
    """
    names, last = ("reproduction_number", "growth_rate", "doubling_time"), new[:, -2:]
    if last[0].min() <= 1e-50:
        return dict.fromkeys(names, Estimate(None, reason="no_cases"))
    if data.new[data.ending_in(0) | data.ending_in(1)].sum() < TREND.fewest_events:
        return dict.fromkeys(names, Estimate(None, reason="too_few"))
    rates = np.diff(np.log(np.maximum(last, 1e-100)))[:, 0]
    doubling = float(np.log(2) / rates[0]) if abs(rates[0]) > 1e-12 else None
    # Draws with no events have no growth rate. If they fill a tail, it has no limit.
    emptied = np.mean(last.min(axis=1) <= 1e-50) > (1 - LEVEL) / 4
    least, most = limits(reproduction[1:, -1])
    if emptied or most > TREND.widest_ratio * least + TREND.widest_margin:
        return dict.fromkeys(names, Estimate(None, reason=reason or "few_cases"))
    if reason:
        values = float(reproduction[0, -1]), float(rates[0]), doubling
        return {n: Estimate(v, reason=reason) for n, v in zip(names, values, strict=True)}
    growth = from_draws(rates[0], rates[1:])
    if growth.lower and growth.upper and growth.lower * growth.upper > 0:
        time = Estimate(doubling, float(np.log(2) / growth.upper), float(np.log(2) / growth.lower))
    else:
        time = Estimate(doubling, reason="steady")
    current = from_draws(reproduction[0, -1], reproduction[1:, -1])
    return dict(zip(names, (current, growth, time), strict=True))


def checked_against_reports(
    data: FitData, trend: dict[str, Estimate]
) -> tuple[dict[str, Estimate], list[Sentence]]:
    """`current_trend`, and a warning if it is sure of one direction while reports take the other.

    If they have done so two weeks running, it also loses its intervals.
    """
    growth, weeks = trend["growth_rate"], [data.ending_in(ago) for ago in range(3)]
    events = np.array([data.new[week].sum() for week in weeks])
    if growth.lower is None or growth.upper is None or not events.all():
        return trend, []
    daily = events / [data.spans[week].sum() for week in weeks]
    direction = (growth.lower > 0) - (growth.upper < 0)
    last, earlier = direction * np.diff(np.log(daily))
    if last <= max(2 * np.sqrt(np.sum(1 / events[:2])), TREND.least_change):
        return trend, []
    if earlier > 0:
        trend = {name: Estimate(each.value, reason="contradicted") for name, each in trend.items()}
    return trend, [note("contradicted", last=float(daily[0]), before=float(daily[1]))]
