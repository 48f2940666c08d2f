"""SEIRD's data beside the cases in the window: the earlier cases, and the deaths by week."""

from dataclasses import replace

import numpy as np

from episur.core.arrays import Array
from episur.core.dates import WEEK
from episur.core.errors import NotEnoughData
from episur.data.artefacts import find_artefacts
from episur.data.series import Observations
from episur.families.seird import DEATHS
from episur.families.seird.tuning import FATALITY
from episur.families.wording import not_enough
from episur.inference.fit_data import FitData, reports_in_window
from episur.inference.options import FitOptions
from episur.inference.tuning import DATA
from episur.inference.wording import about
from episur.models.seird import LONGEST_DELAY_DAYS


def case_history(observations: Observations, data: FitData) -> Array:
    """The cases of each day before the window, for at least as long as a death can take.

    Before the first report, the window's early growth is carried backwards, but to no more cases
    than the running total allows.
    """
    known = observations.select(observations.dates <= data.first + data.days - 1)
    periods = find_artefacts(known).periods
    starts = (periods.first_days - data.first).astype(int)
    edges = np.column_stack([starts, starts + periods.days]).ravel()
    totals = np.repeat(np.append(0, periods.values.clip(0).cumsum()), 2)[1:-1]
    reported = np.diff(np.interp(np.arange(min(starts[0], 0), 1), edges, totals))

    level, growth = data.initial_guess(FATALITY.early_days)
    days = np.arange(-max(LONGEST_DELAY_DAYS - len(reported), 0), 0)
    # A decline is not carried backwards, since it would grow without limit.
    guessed = (reported[:WEEK].mean() if len(reported) >= WEEK else level) * np.exp(
        max(growth, 0) * days
    )
    if observations.earlier is not None:
        guessed *= np.cumsum(guessed[::-1])[::-1] <= observations.earlier
    return np.concatenate([guessed, reported])


def weekly_deaths(deaths: Observations, cases: FitData, options: FitOptions) -> FitData:
    """The deaths on the days of `cases`, joined into reports of a week or more.

    Deaths are few, and reported in batches, so their weekdays are not modelled. A week is fitted
    only if all its reports could be. Raises NotEnoughData if too few are left.
    """
    period = cases.period
    try:
        data = reports_in_window(
            deaths, replace(options, start=period["first"], end=period["last"])
        )
    except NotEnoughData as refusal:
        raise not_enough(
            "few_deaths", weeks=FATALITY.fewest_weeks, needed=DATA.fewest_events, **period
        ) from refusal
    ends = data.edges[1:] + int((data.first - cases.first).astype(int))
    kept = [len(ends) - 1]
    for report in range(len(ends) - 2, 0, -1):
        if ends[kept[-1]] - ends[report] >= WEEK and ends[report] - ends[0] >= WEEK:
            kept.append(report)
    last = np.unique([0, *kept])
    first = np.append(0, last[:-1] + 1)
    edges, totals = np.append(0, ends[last]), data.cumulative[last]
    used, holes = (
        np.logical_and.reduceat(data.used, first),
        np.logical_or.reduceat(data.holes, first),
    )
    if edges[-1] < cases.days:
        edges, totals = np.append(edges, cases.days), np.append(totals, totals[-1])
        used, holes = np.append(used, False), np.append(holes, True)
    notes = tuple(about(DEATHS, sentence) for sentence in data.notes)
    weekly = FitData(cases.first, edges, totals, used, holes, notes, DEATHS)
    if used.sum() < FATALITY.fewest_weeks or weekly.new[used].sum() < DATA.fewest_events:
        raise not_enough(
            "few_deaths", weeks=FATALITY.fewest_weeks, needed=DATA.fewest_events, **period
        )
    return weekly
