"""A series' nowcast as tables, and those of many series."""

from dataclasses import dataclass, field
from functools import cached_property

import pandas as pd

from episur.analyses.nowcast.draws import Nowcast
from episur.analyses.nowcast.wording import nowcast_text
from episur.analyses.result import Result, ResultSet
from episur.analyses.storage import kept_in
from episur.core.errors import NotEnoughData
from episur.core.text import Sentence


@dataclass(frozen=True)
class NowcastSummary:
    """`reason` says why there is no nowcast, and is None if there is one.

    Sentences are spelled by `nowcast_text`.
    """

    place: str
    quantity: str
    reason: Sentence | None = None
    as_of: str | None = None
    max_delay: int | None = None
    notes: tuple[Sentence, ...] = ()


@dataclass(frozen=True, eq=False)
class NowcastResult(Result):
    """The tables are in the series' unit, and empty with no nowcast. Intervals are of 90%.

    table: `place, as_of, date, reported, quantile, value`, in the hubs' 23 quantiles.
    periods: `date, days, first_reported, reported, median, lower, upper, completeness` of the
        latest periods. `completeness` is the share that is expected to have been reported.
    weeks: `date, reported, median, lower, upper` of the weeks that are not yet final, the last of
        which ends on the last date reported. For data that are not daily, they are the periods.
    delays: `delay, completeness`: the share of a final count known `delay` days after its date.
    record: `as_of, date, days, reported, median, lower, upper, final`: the nowcast of the latest
        week on past days, and how it ended.
    draws: the nowcast itself, in events, from which R and the forecast start.
    """

    summary: NowcastSummary
    table: pd.DataFrame
    periods: pd.DataFrame
    weeks: pd.DataFrame
    delays: pd.DataFrame
    record: pd.DataFrame
    draws: Nowcast | None = field(default=None, metadata=kept_in("draws.npz"))

    @property
    def verdict_on_record(self) -> Sentence | None:
        """How the past nowcasts did, if any can be judged yet."""
        record = self.record
        if record.empty:
            return None
        values = {
            "nowcasts": len(record),
            "held": int(record["final"].between(record["lower"], record["upper"]).sum()),
            "error": float((record["median"] - record["final"]).abs().mean()),
            "uncorrected": float((record["reported"] - record["final"]).abs().mean()),
        }
        return Sentence("record", values)


@dataclass(frozen=True)
class NowcastNote:
    """What a nowcast of `place` assumed, or why there is none."""

    place: str
    as_of: str
    sentence: Sentence

    def __str__(self) -> str:
        about = ", ".join(filter(None, [self.place, self.as_of]))
        return f"{about}: {nowcast_text().say(self.sentence)}"


class Nowcasts(ResultSet[NowcastResult]):
    """The result of `api.nowcast`. Its `table` has the quantiles."""

    @cached_property
    def delays(self) -> pd.DataFrame:
        """`place, as_of, delay, completeness`. At the last delay, counts are taken as final."""
        tables = []
        for key, each in self.entries:
            as_of = pd.Series(each.summary.as_of, each.delays.index, "datetime64[ns]")
            tables.append(
                self.labelled(key, pd.concat([as_of.rename("as_of"), each.delays], axis=1))
            )
        return pd.concat([each for each in tables if len(each)] or tables[:1], ignore_index=True)

    @cached_property
    def notes(self) -> list[NowcastNote]:
        """What was assumed, and why a place or a day has no rows."""
        return [
            NowcastNote(key.label, each.summary.as_of or "", sentence)
            for key, each in self.entries
            for sentence in filter(None, [each.summary.reason, *each.summary.notes])
        ]

    def require_any(self) -> None:
        if self.table.empty:
            reason = self.notes[-1].sentence if self.notes else Sentence("no_counts")
            raise NotEnoughData(nowcast_text().say(reason), reason)
