"""Forecasts set against what happened, and their scores as tables."""

from collections.abc import Sequence

import numpy as np
import pandas as pd

from episur.core.arrays import Array, Dates
from episur.core.dates import WEEK
from episur.data.series import Series
from episur.forecast.hub import LEVELS, MEDIAN, TASK
from episur.forecast.registry import BASELINE
from episur.forecast.scores import covers, interval, weighted_interval_score
from episur.forecast.weekly import observed_weeks

_GROUP = ["model_id", "location", "horizon"]
_RATIOS = ["relative_wis", "relative_log_wis"]
_COVERAGES = ["coverage_50", "coverage_90"]


def intervals(table: pd.DataFrame) -> pd.DataFrame:
    """A table as `hub_table` makes it, with one row per forecast week: median and intervals."""
    quantiles = _quantiles(table)
    rows = table[TASK].iloc[:: len(LEVELS)].drop(columns="target").reset_index(drop=True)
    rows["median"] = quantiles[:, MEDIAN]
    for percent in (50, 90):
        rows[f"lower_{percent}"], rows[f"upper_{percent}"] = interval(quantiles, percent)
    return rows


def observed(series: Series, ends: Dates) -> Array:
    """The newest values of the weeks that end on `ends`. NaN unless whole periods make them up."""
    return series.unit.from_events(observed_weeks(series.events.known_on(), ends), WEEK)


def record(table: pd.DataFrame, series: Series, models: Sequence[str]) -> pd.DataFrame:
    """The `intervals` of `models` whose week has been observed, scored beside the baseline."""
    rows, quantiles = intervals(table), _quantiles(table)
    rows["observed"] = outcomes = observed(
        series, rows["target_end_date"].to_numpy("datetime64[D]")
    )
    rows["wis"] = weighted_interval_score(quantiles, outcomes)
    rows["log_wis"] = weighted_interval_score(np.log1p(quantiles), np.log1p(outcomes))
    for percent in (50, 90):
        rows[f"covered_{percent}"] = covers(quantiles, outcomes, percent)
    rows = rows.dropna(subset="observed")
    task = ["location", "reference_date", "horizon"]
    baseline = rows.loc[rows["model_id"] == BASELINE, [*task, "wis", "log_wis"]]
    baseline = baseline.rename(columns={"wis": "baseline_wis", "log_wis": "baseline_log_wis"})
    return rows[rows["model_id"].isin(models)].merge(baseline, on=task)


def score(record: pd.DataFrame) -> pd.DataFrame:
    """Means by model, place and horizon. Ratios are to the baseline on the same forecasts."""
    rows = record.assign(error=(record["median"] - record["observed"]).abs())
    means = rows.groupby(_GROUP, sort=False).agg(
        forecasts=("wis", "size"),
        wis=("wis", "mean"),
        relative_wis=("baseline_wis", "mean"),
        log_wis=("log_wis", "mean"),
        relative_log_wis=("baseline_log_wis", "mean"),
        coverage_50=("covered_50", "mean"),
        coverage_90=("covered_90", "mean"),
        median_abs_error=("error", "mean"),
    )
    for name in ("wis", "log_wis"):
        own, baseline = means[name], means[f"relative_{name}"]
        # Against a faultless baseline, only a tie has a ratio.
        means[f"relative_{name}"] = (own / baseline.where(baseline > 0)).mask(own == baseline, 1)
    return means.reset_index()


def summarise(scores: pd.DataFrame) -> pd.DataFrame:
    """By model and horizon: geometric means of the ratios, and coverage of all forecasts."""
    logs = np.log(scores[_RATIOS].where(scores[_RATIOS] > 0))
    covered = scores[_COVERAGES].mul(scores["forecasts"], axis=0)
    rows = scores.assign(worst=scores["relative_wis"], **logs, **covered)
    groups = rows.groupby(["model_id", "horizon"], sort=False)
    summary = groups.agg(places=("location", "size"), forecasts=("forecasts", "sum"))
    summary[_RATIOS] = np.exp(groups[_RATIOS].mean())
    summary["worst_relative_wis"] = groups["worst"].max()
    summary[_COVERAGES] = groups[_COVERAGES].sum().div(summary["forecasts"], axis=0)
    return summary.reset_index()


def _quantiles(table: pd.DataFrame) -> Array:
    return table["value"].to_numpy().reshape(-1, len(LEVELS))
