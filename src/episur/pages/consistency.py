"""Whether a place's forecast tells the same story as its R, for the report and the bulletin."""

from episur.analyses.rt.summary import RtSummary, disagreement
from episur.core.text import Sentence
from episur.latest.stored import StoredOutlook
from episur.latest.stored_nowcast import StoredNowcast


def why_they_differ(
    rt: RtSummary, nowcast: StoredNowcast, outlook: StoredOutlook
) -> Sentence | None:
    """None if they agree, or if there is no forecast, or no count for the week before it."""
    if outlook.ahead.empty:
        return None
    first = outlook.ahead.iloc[0]
    for weeks, column in ((nowcast.weeks, "median"), (outlook.weekly, "observed")):
        if len(weeks) and len(last := weeks[weeks["date"] == first["reference_date"]]):
            return disagreement(rt, last[column].iloc[0], first["median"])
    return None
