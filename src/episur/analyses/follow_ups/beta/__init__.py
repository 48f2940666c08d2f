"""The three proposals for β(t) of García Clúa et al. (2022), on any place and dates."""

from episur.analyses.follow_ups import declare_method
from episur.analyses.follow_ups.beta.settings import BetaSettings

ANALYSIS = declare_method(
    "beta", "fit three forms of SIR's β(t) to active cases", BetaSettings, "BetaFollowUp"
)
