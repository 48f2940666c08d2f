"""The sums of exponentials of one place and window."""

from dataclasses import dataclass

from episur.analyses.follow_ups.exponentials.records import MethodFits
from episur.analyses.follow_ups.result import FollowUp


@dataclass(frozen=True, eq=False)
class ExponentialsFollowUp(FollowUp):
    """`preferred_terms` is the user's number of terms, or else that of least AICc."""

    fits: MethodFits
    preferred_terms: int
