"""The forecasts that would have been made on each past Saturday, and their scores."""

import multiprocessing
from collections.abc import Sequence
from concurrent.futures import ProcessPoolExecutor
from dataclasses import dataclass
from functools import partial

import numpy as np
import pandas as pd

from episur.analyses.forecast import scoring
from episur.analyses.forecast.forecasting import Batch, chosen_models
from episur.analyses.forecast.source import Source
from episur.core.arrays import Dates
from episur.core.dates import WEEK, Date, parse_date
from episur.core.errors import InputError
from episur.core.progress import progress
from episur.forecast.hub import hub_table
from episur.forecast.registry import BASELINE
from episur.forecast.wording import Note, not_enough

# Each worker makes again the forecasts before its first origin, to learn from their errors.
_FEWEST_ORIGINS_EACH = 4


@dataclass(frozen=True)
class Backtest:
    """`scores` is by model, place and horizon, and `summary` by model and horizon.

    `notes` gives, for each place and model that missed a Saturday, the last reason of each kind.
    It also says where weights had seen later data.
    """

    forecasts: pd.DataFrame
    scores: pd.DataFrame
    summary: pd.DataFrame
    notes: list[Note]


def backtest(
    source: Source, start: Date, end: Date, models: Sequence[str] = (), workers: int = 1
) -> Backtest:
    """Forecast from what was known on each Saturday, and score against the newest counts.

    The Saturdays are shared among `workers` processes, whose number does not change the results.
    """
    models, first, last = chosen_models(models, source), parse_date(start), parse_date(end)
    if first > last:
        raise InputError(f"The first date, {first}, is after the last, {last}.")
    published = np.unique(np.concatenate([each.published for each in source.places.values()]))
    saturdays = np.unique(np.busday_offset(published, 0, "forward", weekmask="Sat"))
    origins = saturdays[(saturdays >= np.datetime64(first)) & (saturdays <= np.datetime64(last))]
    whole = _in_parallel(partial(_replay, source, models), origins, workers)
    order = {place: number for number, place in enumerate(source.places)}
    issued = hub_table(sorted(whole.issued, key=lambda one: order[one.place]))
    hindsight = [one for one in whole.notes if one.sentence.key == "notes.later_weights"]
    reasons = {(one.place, one.model, one.sentence.key): one for one in whole.refusals + hindsight}
    tried = {one.place for one in whole.issued} | {one.place for one in whole.refusals + hindsight}
    no_origin = not_enough("no_saturday", start=str(first), end=str(last)).reason
    notes = [
        *reasons.values(),
        *(Note(place, None, no_origin) for place in order if place not in tried),
    ]
    Batch([one for one in whole.issued if one.model in models], refusals=notes).require_any()
    scores = scoring.score(scoring.record(issued, source.places, models))
    forecasts = issued[issued["model_id"].isin(models)].reset_index(drop=True)
    return Backtest(forecasts, scores, scoring.summarise(scores), notes)


def _replay(source: Source, models: Sequence[str], origins: Dates, show: bool = False) -> Batch:
    """The forecasts of `models` and the baseline from each origin, for places with a new count."""
    batch = Batch()
    for origin in progress(origins, "backtest") if show else origins:
        histories, panel = source.known_on(origin)
        for history, each in zip(histories, source.places.values(), strict=True):
            # Otherwise it would only repeat the forecast of the week before.
            if (
                len(history)
                and history.reference_date not in each.dates[each.as_of <= origin - WEEK]
            ):
                batch.issue(history, panel, list(dict.fromkeys([*models, BASELINE])))
    return batch


def _in_parallel(run: partial[Batch], origins: Dates, workers: int) -> Batch:
    workers = min(workers, len(origins) // _FEWEST_ORIGINS_EACH)
    if workers <= 1:
        return run(origins, show=True)
    # A forked worker, unlike a spawned one, does not run the calling script again.
    method = "fork" if "fork" in multiprocessing.get_all_start_methods() else None
    whole = Batch()
    with ProcessPoolExecutor(workers, multiprocessing.get_context(method)) as pool:
        for batch in progress(pool.map(run, np.array_split(origins, workers)), "backtest", workers):
            whole.issued += batch.issued
            whole.refusals += batch.refusals
            whole.notes += batch.notes
    return whole
