"""Nowcasts, from Python."""

from __future__ import annotations

from collections.abc import Iterable
from typing import TYPE_CHECKING

from episur.analyses.nowcast.settings import LONGEST_DELAY, TABLE_DRAWS, NowcastSettings
from episur.core.dates import Date
from episur.core.errors import InputError
from episur.core.seeds import DEFAULT_SEED

if TYPE_CHECKING:
    from episur.analyses.nowcast.places import Nowcasts
    from episur.config.diseases import Disease
    from episur.data.frames import Data


def nowcast(
    data: Data,
    *,
    as_of: Date | Iterable[Date] | None = None,
    max_delay: int | None = None,
    sum_days: int | None = None,
    target: str | None = None,
    disease: Disease | str | None = None,
    country: str | None = None,
    seed: int = DEFAULT_SEED,
) -> Nowcasts:
    """Estimate what each place's latest counts will be once their late reports have come.

    Args:
        data: What `read` gave, or a table of versions: `place, as_of, date, value`.
        as_of: The day, or days, to nowcast on. Each uses only what was known on it. By default,
            the day of the newest version.
        max_delay: The days after its date at which a count is taken as final. By default, the
            whole weeks by which counts have come within 1% of their last value.
        sum_days: Give sums over this many days, ending on each date.
        target: The quantity. By default cases, or the only one.
        disease: Accepted as by every analysis. Delays are learned from the data alone.
        country: Whose public holidays put off reports: a name, an ISO code or "none". By default
            it is worked out from the places' names.
        seed: Of the random draws.

    Returns:
        The quantiles in `table`, the delay distributions in `delays`, and `notes`, which say among
        other things why a place or a day has no rows.

    Raises:
        NotEnoughData: No place has three versions to learn from on any of the days.
        InputError: The data or an option cannot be used.
    """
    from episur.analyses.nowcast.places import nowcast_places
    from episur.config.diseases import choose_disease
    from episur.data.countries import find_countries
    from episur.data.frames import as_versions, country_of
    from episur.data.series import series_by_place

    choose_disease(disease, None)  # A misspelt name is refused here as elsewhere.
    settings = NowcastSettings(_whole_days("The longest delay", max_delay), TABLE_DRAWS)
    sum_days = _whole_days("The length of a sum", sum_days)
    if isinstance(as_of, Iterable) and not isinstance(as_of, str):
        days = list(as_of)
    else:
        days = [] if as_of is None else [as_of]
    places = series_by_place(as_versions(data), target)
    countries = find_countries(places, country or country_of(data))
    return nowcast_places(places, days, settings, sum_days=sum_days, countries=countries, seed=seed)


def _whole_days(meaning: str, days: int | None) -> int | None:
    if days is not None and days not in range(1, LONGEST_DELAY + 1):
        raise InputError(f"{meaning} must be from 1 to {LONGEST_DELAY} whole days, not {days!r}.")
    return None if days is None else int(days)
