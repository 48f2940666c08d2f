"""Alarms: where the latest counts are higher than chance explains."""

from episur.analyses.alarms.settings import AlarmSettings
from episur.analyses.analysis import Analysis

ALARMS = Analysis(
    "alarms",
    "say where an outbreak may be starting",
    function="episur.analyses.alarms.analysis:analyse",
    result="episur.analyses.alarms.result:AlarmsResult",
    settings=AlarmSettings,
    learn="episur.analyses.alarms.judging:judge_dataset",
    assumes=("disease",),
)
ANALYSES = (ALARMS,)
