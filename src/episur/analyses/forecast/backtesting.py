"""The forecasts that would have been made on each past Saturday, and their scores."""

from collections import defaultdict
from functools import partial

import numpy as np

from episur.analyses.context import Context
from episur.analyses.forecast import scoring
from episur.analyses.forecast.forecasting import Issues, suited_models
from episur.analyses.forecast.pools import Pools
from episur.analyses.forecast.result import BacktestResult
from episur.core.arrays import Dates
from episur.core.dates import WEEK, parse_date
from episur.core.parallel import shared
from episur.core.progress import progress
from episur.data.keys import Key
from episur.data.series import Series
from episur.forecast.hub import hub_table
from episur.forecast.registry import BASELINE
from episur.forecast.wording import Note, not_enough

# Each worker makes again the forecasts before its first origin, to learn from their errors.
_FEWEST_ORIGINS_EACH = 4


def replay(context: Context) -> list[dict[Key, Issues]]:
    """Every series' forecasts, for each run of Saturdays. A Saturday's panel serves them all."""
    settings, dataset = context.settings, context.dataset
    series = [dataset.series[key] for key in dataset.reported if key in dataset.series]
    published = np.unique(np.concatenate([each.published for each in series]))
    saturdays = np.unique(np.busday_offset(published, 0, "forward", weekmask="Sat"))
    first, last = np.datetime64(settings.start), np.datetime64(settings.end)
    origins = saturdays[(saturdays >= first) & (saturdays <= last)]
    runs = np.array_split(origins, max(min(context.cores, len(origins) // _FEWEST_ORIGINS_EACH), 1))
    work = partial(_replay, series, context, len(runs) == 1)
    return list(progress(shared(work, runs, context.cores), "backtest", len(runs)))


def analyse(series: Series, context: Context) -> BacktestResult:
    """Score the series' forecasts against its newest counts."""
    runs: list[Issues] = [each[series.key] for each in context.learned if series.key in each]
    issued, models = (
        hub_table([one for each in runs for one in each.issued]),
        _models(series, context),
    )
    said = [one for each in runs for one in each.refusals]
    said += [
        one for each in runs for one in each.notes if one.sentence.key == "notes.later_weights"
    ]
    notes = [*{(one.model, one.sentence.key): one for one in said}.values()]
    if issued.empty and not notes:
        span = {"start": str(context.settings.start), "end": str(context.settings.end)}
        notes = [Note(series.key.label, None, not_enough("no_saturday", **span).reason)]
    scores = scoring.score(scoring.record(issued, series, models))
    forecasts = issued[issued["model_id"].isin(models)].reset_index(drop=True)
    return BacktestResult(forecasts, scores, tuple(notes))


def _models(series: Series, context: Context) -> list[str]:
    disease = context.dataset.disease_of(series.key).name.lower()
    return [*context.settings.models] or suited_models(series, disease)


def _replay(
    series: list[Series], context: Context, show: bool, origins: Dates
) -> dict[Key, Issues]:
    """The forecasts of the models and the baseline from each origin, for series with new counts."""
    pools, issues = Pools(context, days_kept=1), defaultdict[Key, Issues](Issues)
    for origin in progress(origins, "backtest") if show else origins:
        for each in series:
            history, panel = pools.known_on(each.key, parse_date(origin))
            # Otherwise it would only repeat the forecast of the week before.
            known_before = each.dates[each.as_of <= origin - WEEK]
            if len(history) and history.reference_date not in known_before:
                models = [*dict.fromkeys([*_models(each, context), BASELINE])]
                issues[each.key].issue(each, history, panel, models)
    return dict(issues)
