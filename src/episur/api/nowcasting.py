"""Nowcasts, from Python."""

from __future__ import annotations

from collections.abc import Iterable
from typing import TYPE_CHECKING, Unpack

from episur.analyses.nowcast import NOWCAST
from episur.analyses.nowcast.settings import LONGEST_DELAY, NowcastSettings
from episur.api.datasets import Options, dataset_for, run_with
from episur.core.dates import Date, parse_date
from episur.core.errors import InputError

if TYPE_CHECKING:
    from episur.analyses.nowcast.result import Nowcasts
    from episur.api.datasets import Data
    from episur.config.diseases import Disease


def nowcast(
    data: Data,
    *,
    as_of: Date | Iterable[Date] | None = None,
    max_delay: int | None = None,
    sum_days: int | None = None,
    target: str | None = None,
    disease: Disease | str | None = None,
    country: str | None = None,
    **options: Unpack[Options],
) -> Nowcasts:
    """Estimate what each place's latest counts will be once their late reports have come.

    Args:
        data: Successive files, what `read` gave, or a table of versions, with `as_of`.
        as_of: The day, or days, to nowcast on. Each uses only what was known on it. By default,
            the day of the newest version.
        max_delay: The days after its date at which a count is taken as final. By default, the
            whole weeks by which counts have come within 1% of their last value.
        sum_days: Give sums over this many days, ending on each date.
        target: The quantity. By default cases, or the only one.
        disease: Accepted as by every analysis. Delays are learned from the data alone.
        country: Whose public holidays put off reports: a name, an ISO code or "none". By default
            it is worked out from the places' names.
        options: As for `rt`.

    Returns:
        The quantiles in `table`, the delay distributions in `delays`, and `notes`, which say among
        other things why a place or a day has no rows.

    Raises:
        NotEnoughData: No place has three versions to learn from on any of the days.
        InputError: The data or an option cannot be used.
    """
    from episur.analyses.nowcast.result import Nowcasts

    settings = NowcastSettings(
        _whole_days("The longest delay", max_delay),
        sum_days=_whole_days("The length of a sum", sum_days),
    )
    given = as_of if isinstance(as_of, Iterable) and not isinstance(as_of, str) else [as_of]
    days = sorted({parse_date(day) for day in given if day is not None})
    dataset = dataset_for(data, options, target, disease, country=country)
    runs = (
        run_with(options, each, [NOWCAST], {NOWCAST.name: settings})
        for each in [dataset.as_of(day) for day in days] or [dataset]
    )
    found = Nowcasts.joining([each[NOWCAST.name] for each in runs])
    found.require_any()
    return found


def _whole_days(meaning: str, days: int | None) -> int | None:
    if days is not None and days not in range(1, LONGEST_DELAY + 1):
        raise InputError(f"{meaning} must be from 1 to {LONGEST_DELAY} whole days, not {days!r}.")
    return None if days is None else int(days)
