"""Nowcasts: what the latest counts will be once their late reports have come."""

from episur.analyses.analysis import Analysis
from episur.analyses.nowcast.settings import NowcastSettings

NOWCAST = Analysis(
    "nowcast",
    "correct the latest counts for the reports still to come",
    function="episur.analyses.nowcast.analysis:analyse",
    result="episur.analyses.nowcast.result:NowcastResult",
    settings=NowcastSettings,
    assumes=(),
)
ANALYSES = (NOWCAST,)
