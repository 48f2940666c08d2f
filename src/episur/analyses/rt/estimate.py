"""R and growth of one series on each day."""

from dataclasses import replace

import numpy as np
import pandas as pd
from threadpoolctl import ThreadpoolController

from episur.analyses.rt import caveats
from episur.analyses.rt.inputs import Inputs
from episur.analyses.rt.model import Window
from episur.analyses.rt.posterior import Posterior, draw_infections
from episur.analyses.rt.renewal import (
    EpidemicDraws,
    epidemic_draws,
    window_days,
    windows,
)
from episur.analyses.rt.summary import (
    COLUMNS,
    DIGITS,
    ESTIMATES,
    NO_RECENT_REPORTS,
    TOO_FEW,
    Interval,
    RtSummary,
    verdict_of,
)
from episur.analyses.rt.tuning import DRAWS, REPORTS
from episur.analyses.rt.wording import rt_text
from episur.core.arrays import Array, Integers
from episur.core.dates import Date, parse_date
from episur.core.errors import NotEnoughData
from episur.core.text import Sentence

_LEVELS = (0.5, 0.05, 0.95)
_THREADS = ThreadpoolController()


def estimate(inputs: Inputs, last_days: int | None, seed: int) -> tuple[pd.DataFrame, RtSummary]:
    """A row for each of the `last_days`, by default all, and the last day's answer."""
    days = _days(inputs, last_days)
    is_stale = inputs.is_stale(days)
    wanted = np.flatnonzero(inputs.has_enough(days) & ~is_stale)
    sums, total_weights, latest = np.zeros((len(days), len(ESTIMATES))), np.zeros(len(days)), None
    if inputs.evidence is not None and len(wanted):
        generation_time = inputs.disease.generation_time
        for window, weights in windows(
            inputs.evidence, days[wanted], generation_time, inputs.delay, inputs.priors
        ):
            posterior, draws = _fit(window, seed)
            latest = posterior if window.is_latest else latest
            rows, weights = wanted[weights > 0], weights[weights > 0]
            sums[rows] += weights[:, None] * _statistics(draws, days[rows] - window.days[0])
            total_weights[rows] += weights
    estimates = sums / np.where(total_weights > 0, total_weights, np.nan)[:, None]
    table = _table(
        inputs,
        days,
        _significant(estimates),
        np.where(is_stale, NO_RECENT_REPORTS, TOO_FEW).tolist(),
    )
    return table, _summary(inputs, table, latest)


def draw_epidemic(inputs: Inputs, seed: int, since: Date | None = None) -> EpidemicDraws:
    """The joint draws behind the last day's estimate, which reach back at least eight weeks.

    With an earlier `since`, one longer window is fitted, so the last day's R may differ a little.
    Raises `NotEnoughData` if the last day has no estimate.
    """
    last, evidence, disease = _days(inputs, 1), inputs.evidence, inputs.disease
    if evidence is None or inputs.is_stale(last).any() or not inputs.has_enough(last).any():
        reason = Sentence(
            f"headline.{NO_RECENT_REPORTS if inputs.is_stale(last).any() else TOO_FEW}"
        )
        raise NotEnoughData(f"{inputs.observations.place}: {rt_text().say(reason)}", reason)
    length = window_days(evidence, disease.generation_time, inputs.delay)
    start = evidence.ends[-1] - length
    if since is not None:
        start = min(start, np.datetime64(parse_date(since)).astype(np.int64) - length // 3)
    kept = evidence.select(evidence.ends > min(start, evidence.ends[-REPORTS.fewest] - 1))
    window = Window(kept, int(last[0]), True, disease.generation_time, inputs.delay, inputs.priors)
    return _fit(window, seed)[1]


def _days(inputs: Inputs, last_days: int | None) -> Integers:
    """The days that get a row, counted from 1 January 1970."""
    observations = inputs.observations
    if not len(observations):
        return np.zeros(0, np.int64)
    days = np.arange(observations.first_days[0], observations.as_of + 1).astype(np.int64)
    return days if last_days is None else days[-last_days:]


def _fit(window: Window, seed: int) -> tuple[Posterior, EpidemicDraws]:
    random = np.random.default_rng(seed)
    draws = DRAWS.latest if window.is_latest else DRAWS.earlier
    # NumPy and SciPy each have a pool of threads, which contend on such small matrices and would
    # take ten times as long.
    with _THREADS.limit(limits=1, user_api="blas"):
        posterior = draw_infections(window, draws, random)
        return posterior, epidemic_draws(window, posterior, random)


def _significant(values: Array) -> Array:
    """To `DIGITS` digits, so that a table holds the same numbers as its file."""
    return np.char.mod(f"%.{DIGITS}g", values).astype(float)


def _statistics(draws: EpidemicDraws, columns: Integers) -> Array:
    """A row of `ESTIMATES` for each of the days in `columns`."""
    ranks = (np.array(_LEVELS) * len(draws.r)).astype(int)
    r, growth, infections = (
        np.sort(values.T[columns], axis=1) for values in (draws.r, draws.growth, draws.infections)
    )
    fitted = infections[:, ranks[0]] + draws.imported[columns]
    return np.column_stack([r[:, ranks], growth[:, ranks], (growth > 0).mean(axis=1), fitted])


def _table(inputs: Inputs, days: Integers, estimates: Array, reasons: list[str]) -> pd.DataFrame:
    numbers = dict(zip(ESTIMATES, estimates.T, strict=True))
    verdicts = [
        reason if np.isnan(probability) else verdict_of(probability)
        for probability, reason in zip(numbers["probability_growing"], reasons, strict=True)
    ]
    correction = "none" if inputs.nowcast is None else "nowcast"
    columns = {
        "place": inputs.observations.place,
        "as_of": np.full(len(days), inputs.observations.as_of, "datetime64[ns]"),
        "date": days.astype("datetime64[D]").astype("datetime64[ns]"),
        **numbers,
        "verdict": verdicts,
        "generation_mean": inputs.disease.generation_time.mean,
        "generation_sd": inputs.disease.generation_time.sd,
        "delay_mean": 0.0 if inputs.delay is None else inputs.delay.mean,
        "correction": correction if inputs.late_reports is None else "late-reports",
    }
    return pd.DataFrame({name: columns[name] for name in COLUMNS})


def _summary(inputs: Inputs, table: pd.DataFrame, latest: Posterior | None) -> RtSummary:
    observations = inputs.observations
    summary = RtSummary(
        observations.place,
        observations.quantity,
        None if np.isnat(observations.as_of) else parse_date(observations.as_of),
        table["verdict"].iloc[-1] if len(table) else TOO_FEW,
        inputs.disease.name,
        inputs.disease.generation_time,
        used_nowcast=inputs.nowcast is not None,
        assumptions=tuple(caveats.assumptions(inputs)),
    )
    if latest is None or summary.verdict in (TOO_FEW, NO_RECENT_REPORTS):
        return replace(summary, warnings=tuple(caveats.why_no_estimate(inputs, summary.verdict)))
    last = table.iloc[-1]
    r, growth = (
        Interval(*(float(last[name + end]) for end in ("", "_lower", "_upper")))
        for name in ("r", "growth")
    )
    has_imported = inputs.evidence is not None and bool(inputs.evidence.imported.any())
    warnings = (
        *caveats.warning_on_size(r),
        *caveats.warnings_on_reports(inputs),
        *caveats.warnings_on_fit(latest),
        *caveats.warning_on_turn(summary.verdict, r, has_imported),
    )
    probability = float(last["probability_growing"])
    return replace(summary, probability_growing=probability, r=r, growth=growth, warnings=warnings)
