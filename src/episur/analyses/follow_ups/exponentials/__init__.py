"""The method of GUIAD (2020): sums of one to four exponentials, and a test of their predictions."""

from episur.analyses.follow_ups import declare_method
from episur.analyses.follow_ups.exponentials.settings import ExponentialsSettings

ANALYSIS = declare_method(
    "exponentials",
    "Fit sums of one to four exponentials to cumulative cases, after GUIAD (2020).",
    ExponentialsSettings,
    "ExponentialsFollowUp",
)
