"""R and growth, from Python."""

from __future__ import annotations

from collections.abc import Sequence
from typing import TYPE_CHECKING

from episur.core.dates import Date, parse_date
from episur.core.errors import InputError
from episur.core.seeds import DEFAULT_SEED

if TYPE_CHECKING:
    from episur.analyses.rt.estimate import RtEstimates
    from episur.config.diseases import Disease, DurationLike
    from episur.data.frames import Data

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
    seed: int = DEFAULT_SEED,
) -> RtEstimates:
    """Estimate the reproduction number and the growth rate of each place, on each day.

    Durations are `(mean, sd)` in days, or a `Duration`.

    Args:
        data: what `read` gave, or a tidy series, counts or versions.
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
        seed: that of the random draws.

    Returns:
        `table`, with a row for each place, `as_of` and day, and `summaries`, with each last day's
        verdict, assumptions and warnings. A place with too few cases has that as its verdict.

    Raises:
        InputError: if the data or an option cannot be used.
    """
    from episur.analyses.rt.estimate import estimate_places
    from episur.analyses.rt.settings import RtSettings
    from episur.config.diseases import choose_disease
    from episur.data.countries import find_countries
    from episur.data.frames import as_versions, country_of
    from episur.data.series import series_by_place

    assumed = choose_disease(disease, generation_time)
    settings = RtSettings.of(delay, late_reports, nowcast, last_days)
    given = [] if as_of is None else [as_of] if isinstance(as_of, Date) else as_of
    days = sorted({parse_date(day) for day in given})
    versions = as_versions(data)
    if days and len(versions) and days[-1].year > versions["as_of"].max().year + _MOST_YEARS_AFTER:
        raise InputError(f"{days[-1]} is more than {_MOST_YEARS_AFTER} years after the data end.")
    places = series_by_place(versions, target)
    # A reading knows its file's country even if only one of its provinces was picked.
    countries = find_countries(places, country or country_of(data))
    return estimate_places(places.values(), days or [None], assumed, settings, countries, seed)
