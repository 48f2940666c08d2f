"""The reproduction number and the growth rate, by the renewal equation."""

from episur.analyses.analysis import Analysis
from episur.analyses.nowcast import NOWCAST
from episur.analyses.rt.settings import RtSettings

RT = Analysis(
    "rt",
    "estimate R and the growth rate, and say whether it is growing",
    function="episur.analyses.rt.analysis:analyse",
    result="episur.analyses.rt.result:RtResult",
    settings=RtSettings,
    needs=(NOWCAST,),
    assumes=("disease",),
)
ANALYSES = (RT,)
