"""What if transmission or detection changed? Conditional projections, not forecasts."""

from episur.analyses.analysis import Analysis
from episur.analyses.nowcast import NOWCAST
from episur.analyses.rt import RT
from episur.analyses.scenarios.settings import ScenarioSettings

SCENARIOS = Analysis(
    "scenarios",
    "project a place with and without a change in transmission or detection",
    function="episur.analyses.scenarios.analysis:analyse",
    result="episur.analyses.scenarios.result:ScenarioResult",
    settings=ScenarioSettings,
    needs=(NOWCAST, RT),
    in_bulletin=False,
)
ANALYSES = (SCENARIOS,)
