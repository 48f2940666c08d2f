"""Nowcasts of many places on many days, as tables."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass

import numpy as np
import pandas as pd

from episur.analyses.nowcast.estimate import NEVER_REVISED, Nowcast, nowcast
from episur.analyses.nowcast.settings import NowcastSettings
from episur.analyses.nowcast.totals import latest_totals
from episur.analyses.nowcast.wording import nowcast_text
from episur.core.dates import Date, parse_date
from episur.core.errors import NotEnoughData
from episur.core.text import Sentence
from episur.data.countries import Country
from episur.data.series import Series

_DELAY_COLUMNS = ["place", "as_of", "delay", "completeness"]


@dataclass(frozen=True)
class NowcastNote:
    """What a nowcast of `place` assumed, or why there is none."""

    place: str
    as_of: str
    sentence: Sentence

    def __str__(self) -> str:
        return f"{self.place}, {self.as_of}: {nowcast_text().say(self.sentence)}"


@dataclass(frozen=True, eq=False)
class Nowcasts:
    """The result of `api.nowcast`.

    table: `place, as_of, date, reported, quantile, value`, in the hubs' 23 quantiles.
    delays: `place, as_of, delay, completeness`: the share of a final count that is known `delay`
        days after its date. The last delay is the one at which counts are taken as final.
    notes: what was assumed, and why a place or a day has no rows.
    """

    table: pd.DataFrame
    delays: pd.DataFrame
    notes: list[NowcastNote]


def nowcast_places(
    places: Mapping[str, Series],
    days: Sequence[Date],
    settings: NowcastSettings,
    *,
    sum_days: int | None,
    countries: Mapping[str, Country],
    seed: int,
) -> Nowcasts:
    """Nowcast each place on each day; by default, on the day of the newest version of any."""
    newest = [str(versions.published[-1]) for versions in places.values() if len(versions.dates)]
    dates = sorted({str(parse_date(day)) for day in days}) or sorted(newest)[-1:]
    tables, delays, notes = [], [], []
    for place, versions in places.items():
        for day in dates:
            known = versions.until(day)
            found = nowcast(known, day, settings, country=countries.get(place), seed=seed)
            if isinstance(found, Nowcast):
                shares = zip(found.delays.days, found.delays.completeness, strict=True)
                delays += [(place, np.datetime64(day, "ns"), *share) for share in shares]
            said = found.notes if isinstance(found, Nowcast) else [found]
            notes += [NowcastNote(place, day, sentence) for sentence in said]
            if isinstance(found, Nowcast) or found == NEVER_REVISED:
                latest = found if isinstance(found, Nowcast) else known.known_on(day)
                totals = latest_totals(
                    known, latest, max_delay=settings.max_delay, sum_days=sum_days
                )
                tables.append(totals.table())
    if not tables:
        reason = notes[-1].sentence if notes else Sentence("no_counts")
        raise NotEnoughData(nowcast_text().say(reason), reason)
    table = pd.concat(tables, ignore_index=True)
    return Nowcasts(table, pd.DataFrame(delays, columns=_DELAY_COLUMNS), notes)
