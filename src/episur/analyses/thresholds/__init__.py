"""What is usual for the time of year: the moving epidemic method, and endemic channels."""

from episur.analyses.analysis import Analysis
from episur.analyses.thresholds.settings import ThresholdSettings

THRESHOLDS = Analysis(
    "thresholds",
    "set epidemic thresholds and the endemic channel from past years",
    function="episur.analyses.thresholds.analysis:analyse",
    result="episur.analyses.thresholds.result:ThresholdResult",
    settings=ThresholdSettings,
    assumes=(),
)
ANALYSES = (THRESHOLDS,)
