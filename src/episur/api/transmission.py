"""R and growth, from Python."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from typing import TYPE_CHECKING, Any, Unpack

from episur.analyses.rt import RT
from episur.analyses.rt.settings import RtSettings
from episur.api.datasets import Options, dataset_for, run_with
from episur.core.dates import Date, parse_date
from episur.core.errors import InputError

if TYPE_CHECKING:
    from episur.analyses.rt.priors import RtPriors
    from episur.analyses.rt.result import RtEstimates
    from episur.api.datasets import Data
    from episur.config.diseases import Disease, DurationLike

_MOST_YEARS_AFTER = 20


def rt(
    data: Data,
    *,
    target: str | None = None,
    as_of: Date | Sequence[Date] | None = None,
    disease: Disease | str | None = None,
    generation_time: DurationLike | None = None,
    delay: DurationLike | None = None,
    late_reports: DurationLike | None = None,
    nowcast: bool = True,
    country: str | None = None,
    last_days: int | None = None,
    priors: RtPriors | Mapping[str, Any] | None = None,
    **options: Unpack[Options],
) -> RtEstimates:
    """Estimate the reproduction number and the growth rate of each place, on each day.

    Durations are `(mean, sd)` in days, or a `Duration`.

    Args:
        data: a file or its successive versions, what `read` gave, or a table.
        target: the quantity. By default cases, or the only one.
        as_of: a day or several. Each estimate uses only what was known on its day. By default,
            each place's newest version.
        disease: a name, such as "dengue", or a `Disease`. With neither it nor `generation_time`,
            a generation is taken to last a week.
        generation_time: takes the place of the disease's.
        delay: from infection to the date of the count, or "incubation" for the disease's
            incubation period. With it, the dates of the result are those of infection.
        late_reports: from the date of a count to its being known. It replaces the nowcast.
        nowcast: whether to use the nowcast, where the data have versions to learn it from.
        country: whose public holidays apply, or "none". By default, it is told from the places.
        last_days: estimate only this many last days, which is faster.
        priors: an `RtPriors`, or those to change by name, as `{"growth_trend": (0.005, 0.5)}`.
        options: those of every analysis: `place`, `levels`, `by`, `unit`, `out_of`, `keep_going`,
            `cores` and `seed`.

    Returns:
        `table`, with a row for each place, `as_of` and day, and `summaries`, with each last day's
        verdict, assumptions and warnings. A place with too few cases has that as its verdict.

    Raises:
        InputError: if the data or an option cannot be used.
    """
    from episur.analyses.rt.result import RtEstimates

    settings = RtSettings.of(delay, late_reports, nowcast, last_days, priors)
    given = [] if as_of is None else [as_of] if isinstance(as_of, Date) else as_of
    days = sorted({parse_date(day) for day in given})
    dataset = dataset_for(
        data, options, target, disease, country=country, generation_time=generation_time
    )
    if days and dataset.newest and days[-1].year > dataset.newest.year + _MOST_YEARS_AFTER:
        raise InputError(f"{days[-1]} is more than {_MOST_YEARS_AFTER} years after the data end.")
    datasets = [dataset.as_of(day) for day in days] or [dataset]
    return RtEstimates.joining(
        [run_with(options, each, [RT], {RT.name: settings})[RT.name] for each in datasets]
    )
