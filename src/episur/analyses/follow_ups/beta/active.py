"""A place's active cases on each day: from its recoveries, as reported, or from its cases alone."""

from dataclasses import dataclass

import numpy as np
import pandas as pd

from episur.analyses.follow_ups.beta.settings import CASES, RECOVERIES, REPORTED, BetaSettings
from episur.analyses.follow_ups.window import running_totals, window_of
from episur.analyses.follow_ups.wording import cannot_fit
from episur.core.dates import WEEK
from episur.core.text import Sentence
from episur.data.dataset import Dataset
from episur.data.series import Series
from episur.data.units import Stock
from episur.families.sir_beta.beta_proposals import implied_active

_FEWEST_REPORTS = 4
# Recoveries have stopped being counted if under this share of the cases that are six weeks old
# have recovered or died, or if none was added in four weeks with so many cases due. Argentina's
# share was never below 1.8 in the paper's days; Spain's was 0.1 in January 2021.
_LEAST_SHARE_REMOVED, _OLD_DAYS = 0.5, 6 * WEEK
_STALLED_DAYS, _CASES_DUE = 4 * WEEK, 100


@dataclass(frozen=True)
class ActiveSeries:
    """`active` has every day fitted. `removed` had recovered or died by the first."""

    active: pd.Series
    source: str
    removed: float
    notes: list[Sentence]


def fill_totals(given: pd.DataFrame) -> pd.DataFrame:
    """Daily running totals of cases, deaths and recoveries, with straight lines across gaps."""
    counts = given.interpolate(limit_area="inside")
    for name in ("deaths", "recovered"):
        # A cumulative count that is zero when first given was zero before.
        counts[name] = counts[name].mask(counts[name].bfill() == 0, 0)
    return counts


def lag_recoveries(counts: pd.DataFrame) -> pd.DataFrame:
    """With the previous day's recoveries, which are those that the paper's tables subtract."""
    recovered = counts["recovered"]
    return counts.assign(recovered=recovered.shift(fill_value=recovered.iloc[0]))


def active_cases(series: Series, dataset: Dataset, settings: BetaSettings) -> ActiveSeries:
    if isinstance(series.unit, Stock):
        return _of_stock(series, settings)
    cases = running_totals(series)
    reports = window_of(cases, settings, _FEWEST_REPORTS).index
    days, given = pd.date_range(reports[0], reports[-1], name="date"), {"cases": cases}
    for name in ("deaths", "recovered"):
        other = dataset.beside(series.key, name)
        given[name] = running_totals(other) if len(other.dates) else cases * np.nan
    history = pd.date_range(cases.index[0], cases.index[-1])
    counts = fill_totals(pd.DataFrame(given).reindex(history))
    source, active, notes = _choose(counts, days, series.place, settings)
    notes += _filled(days, reports)
    removed = max(counts.loc[days[0], "cases"] - active.iloc[0], 0)
    return ActiveSeries(active, source, float(removed), notes)


def _choose(
    counts: pd.DataFrame, days: pd.DatetimeIndex, place: str, settings: BetaSettings
) -> tuple[str, pd.Series, list[Sentence]]:
    """The source of active cases, their count on `days`, and what to say of it."""
    wanted, notes = settings.active_from, []
    if wanted in (None, RECOVERIES):
        lagged = lag_recoveries(counts).loc[days]
        has_deaths = lagged["deaths"].notna().all()
        active = lagged["cases"] - (lagged["deaths"] if has_deaths else 0) - lagged["recovered"]
        if not (active >= 0).all():
            fault = "recoveries.missing" if active.isna().any() else "recoveries.too_many"
            if wanted:
                raise cannot_fit("beta", fault)
            notes.append(Sentence(fault))
        elif wanted or not _have_stalled(counts.loc[: days[-1]]):
            said = "active.recoveries" if has_deaths else "active.recoveries_alone"
            return RECOVERIES, active, [Sentence(said)]
        else:
            notes.append(Sentence("recoveries.stalled"))
    if wanted in (None, REPORTED):
        active = _reported(place, settings).reindex(counts.index)
        active = active.interpolate(limit_area="inside").loc[days]
        if (active >= 0).all():
            return REPORTED, active, [*notes, Sentence("active.reported")]
        if wanted:
            raise cannot_fit("beta", "none_reported")
    notes.append(Sentence("active.cases", {"days": settings.illness_days}))
    return CASES, _from_cases(counts["cases"], settings).loc[days], notes


def _have_stalled(counts: pd.DataFrame) -> bool:
    """Whether recoveries are no longer counted, or only a few are, by the last of these days."""
    cases, recovered = counts["cases"].to_numpy(), counts["recovered"].ffill().fillna(0).to_numpy()
    if len(cases) <= _OLD_DAYS:
        return bool(recovered[-1] == 0 and cases[:-_STALLED_DAYS].max(initial=0) >= _CASES_DUE)
    old, removed = cases[-1 - _OLD_DAYS], recovered[-1] + counts["deaths"].fillna(0).max()
    due = cases[-1 - _STALLED_DAYS] - old
    return bool(
        (old >= _CASES_DUE and removed < _LEAST_SHARE_REMOVED * old)
        or (due >= _CASES_DUE and recovered[-1] <= recovered[-1 - _STALLED_DAYS])
    )


def _reported(place: str, settings: BetaSettings) -> pd.Series:
    table = settings.side_tables.get("active")
    if table is None:
        return pd.Series(dtype=float, index=pd.DatetimeIndex([]))
    return table[table["place"] == place].groupby("date")["active"].last().astype(float)


def _from_cases(cases: pd.Series, settings: BetaSettings) -> pd.Series:
    """Those of the first total that are active are at most what the first week's pace sustains."""
    # A total that is corrected downwards takes back earlier cases.
    totals = np.minimum.accumulate(cases.to_numpy()[::-1])[::-1]
    new, rate = np.diff(totals), 1 / settings.illness_days
    first = min(totals[0], max(new[:WEEK].mean() / rate, 1))
    return pd.Series(implied_active(first, new, rate), cases.index)


def _of_stock(series: Series, settings: BetaSettings) -> ActiveSeries:
    """The data are active cases and nothing else, so those removed are not known."""
    known = series.known_on()
    levels = pd.Series(known.values, pd.DatetimeIndex(known.dates.astype("datetime64[ns]")))
    first, last = (day and pd.Timestamp(day) for day in (settings.first, settings.last))
    levels = levels[levels.gt(0).cummax()].loc[first:last]
    if len(levels) < _FEWEST_REPORTS:
        raise cannot_fit("beta", "few_levels", found=len(levels), least=_FEWEST_REPORTS)
    days = pd.date_range(levels.index[0], levels.index[-1], name="date")
    notes = [Sentence("active.stock"), *_filled(days, levels.index)]
    return ActiveSeries(levels.reindex(days).interpolate(), REPORTED, 0.0, notes)


def _filled(days: pd.DatetimeIndex, reports: pd.Index) -> list[Sentence]:
    count = len(days) - len(reports)
    return [Sentence("filled", {"count": count})] if count else []
