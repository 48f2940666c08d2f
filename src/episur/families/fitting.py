"""Fit any model family to one place, and write up its record."""

from dataclasses import dataclass, replace

import pandas as pd
from lmfit.minimizer import MinimizerResult

from episur.core.dates import parse_date
from episur.core.errors import NotEnoughData
from episur.core.text import Sentence
from episur.data.quantities import CASES
from episur.data.series import SETTLING_DAYS, Observations
from episur.families.protocol import Further, load_family
from episur.families.registry import registration_of
from episur.families.straying import strays
from episur.families.wording import not_enough, say
from episur.inference.fit_data import select_reports
from episur.inference.intervals import LEVEL
from episur.inference.options import FitOptions
from episur.inference.records import FORMAT_VERSION, FitRecord, NoteRecord
from episur.inference.results import FitResult
from episur.inference.tuning import DATA
from episur.inference.wording import about, note


@dataclass(frozen=True)
class Fit:
    """`record` is what `fit.json` holds, `curve` has one row a day, and `result` is lmfit's.

    `result` is on the scale fitted, where positive parameters are logarithms. It is None where
    the problem is linear.
    """

    record: FitRecord
    curve: pd.DataFrame
    result: MinimizerResult | None


def fit(
    model: str,
    observations: Observations,
    options: FitOptions,
    further: Further | None = None,
    first_share: float = 1.0,
) -> Fit:
    """Fit the family `model` to `observations`, and to the `further` quantities that it needs.

    `options` may be of any family, and `first_share` is that of the observations' `Series`.
    Raises NotEnoughData if the data cannot support the fit, and InputError for bad usage.
    """
    registration, further = registration_of(model), further or {}
    for quantity in registration.needs:
        if not len(further.get(quantity, ())):
            raise not_enough("lacks_quantity", quantity=quantity)
    try:
        options = _breaks_in_window(observations, options)
        result = load_family(model).fit(observations, further, registration.own_options(options))
    except NotEnoughData as refusal:
        reason = about(observations.quantity, refusal.reason)
        raise NotEnoughData(say(reason), reason) from None
    if warning := strays(result.curve):
        result = replace(result, notes=[warning, *result.notes])
    is_recent = result.curve["date"].iloc[-1] > observations.as_of - SETTLING_DAYS
    if is_recent and first_share < DATA.nearly_complete:
        result = replace(result, notes=[*result.notes, note("incomplete", share=first_share)])
    return write_up(result, model, observations.place, observations.quantity)


def _breaks_in_window(observations: Observations, options: FitOptions) -> FitOptions:
    """A break that the moving window has left behind becomes a trend under way at its start."""
    if options.start or not options.breaks:
        return options
    first = parse_date(select_reports(observations, options).date(0))
    dates, earliest = map(parse_date, options.breaks), parse_date(str(observations.dates[0]))
    return replace(options, breaks=[first if earliest <= date < first else date for date in dates])


def write_up(result: FitResult, model: str, place: str, target: str = CASES) -> Fit:
    """Give a family's result its record."""
    warnings = [about(target, sentence) for sentence in result.warnings]
    assumptions = [about(target, sentence) for sentence in result.assumptions]
    record: FitRecord = {
        "format_version": FORMAT_VERSION,
        "model": model,
        "place": place,
        "target": target,
        "from": str(result.curve["date"].iloc[0].date()),
        "to": str(result.curve["date"].iloc[-1].date()),
        "method": result.method,
        "level": LEVEL,
        "converged": result.converged,
        "warnings": [say(sentence) for sentence in warnings],
        "statistics": {name: each for name, each in result.statistics.items() if each is not None},
        "parameters": {name: each.as_record() for name, each in result.parameters.items()},
        "derived": {name: each.as_record() for name, each in result.derived.items()},
        "conditional": _worded(note("conditional")),
        "change_points": list(result.change_points),
        "notes": [{"key": s.key, "values": {**s.values}} for s in warnings],
        "assumptions": [_worded(sentence) for sentence in assumptions],
    }
    return Fit(record, result.curve, result.result)


def _worded(sentence: Sentence) -> NoteRecord:
    return {"key": sentence.key, "values": {**sentence.values}, "text": say(sentence)}
