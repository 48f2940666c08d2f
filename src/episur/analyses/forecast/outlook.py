"""Today's forecast, and how far the place's recent record says to trust it."""

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np
import pandas as pd

from episur.analyses.forecast import scoring
from episur.analyses.forecast.forecasting import Batch, chosen_models
from episur.analyses.forecast.source import Source
from episur.core.dates import WEEK
from episur.forecast.hub import hub_table
from episur.forecast.peaks import peak_table
from episur.forecast.registry import BASELINE
from episur.forecast.weekly import is_weekly, observed_weeks
from episur.forecast.wording import Note

RECORD_WEEKS = 12


@dataclass(frozen=True)
class Outlook:
    """`forecast` has the hubverse's columns; `scoring.intervals` makes it fit to read.

    `record` holds the forecasts of the weeks before with what happened, and `scores` their means;
    both are empty for a short series. `weekly` holds the weeks up to the reference date.
    `peaks` has a row if there are past seasons. With no forecast, `notes` says why.
    """

    forecast: pd.DataFrame
    notes: list[Note]
    record: pd.DataFrame
    scores: pd.DataFrame
    weekly: pd.DataFrame
    peaks: pd.DataFrame


def outlook(source: Source, models: Sequence[str] = ()) -> Outlook:
    """The outlook of the source's one place, from its newest counts."""
    ((history,), panel), (versions,) = source.known_on(), source.places.values()
    models, today, past = chosen_models(models, source), Batch(), Batch()
    today.issue(history, panel, models, peaks=True)
    counts = versions.known_on()
    ends = (counts.dates[-1:, None] - WEEK * np.arange(len(history) // WEEK, -1, -1)).ravel()
    ends = counts.dates if is_weekly(counts) else ends
    for end in np.intersect1d(ends[-RECORD_WEEKS - 1 : -1], counts.dates):
        # Drops may be weeks apart, so take the first version that has the date, and cut it there.
        (then,), panel = source.known_on(versions.as_of[versions.dates == end][0], until=end)
        if len(then):
            past.issue(then, panel, list(dict.fromkeys([*models, BASELINE])))
    record = scoring.record(hub_table(past.issued), source.places, models)
    weeks = {"place": versions.place, "date": ends, "observed": observed_weeks(counts, ends)}
    return Outlook(
        forecast=hub_table(today.issued),
        notes=[
            one for one in today.refusals + today.notes if one.sentence.key != "notes.no_seasons"
        ],
        record=record,
        scores=scoring.score(record),
        weekly=pd.DataFrame(weeks).dropna(),
        peaks=peak_table(today.peaks),
    )
