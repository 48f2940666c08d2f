"""Whether a place's forecast tells the same story as its R, for the report and the bulletin."""

from episur.analyses.forecast.result import ForecastResult
from episur.analyses.nowcast.result import NowcastResult
from episur.analyses.rt.summary import RtSummary, disagreement
from episur.core.text import Sentence


def why_they_differ(
    rt: RtSummary, nowcast: NowcastResult, forecast: ForecastResult
) -> Sentence | None:
    """None if they agree, or if there is no forecast, or no count for the week before it."""
    if forecast.ahead.empty:
        return None
    first = forecast.ahead.iloc[0]
    for weeks, column in ((nowcast.weeks, "median"), (forecast.weekly, "observed")):
        if len(weeks) and len(last := weeks[weeks["date"] == first["reference_date"]]):
            return disagreement(rt, last[column].iloc[0], first["median"])
    return None
