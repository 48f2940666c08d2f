"""The thresholds by which reporting artefacts are recognised.

All are our own choice. Each trades missing an artefact against taking a real change of the epidemic
for one.
"""

from dataclasses import dataclass

from episur.core.dates import WEEK


@dataclass(frozen=True)
class SilenceTuning:
    """When zeros mean that nothing was reported, and not that nothing happened."""

    dispersion: float = 5
    """The size of the negative binomial that gives the chance of a true zero."""
    one_in: float = 400
    """Zeros are silent if they would come by chance less than once in so many times."""
    one_in_at_end: float = 100
    """Less is asked at the end of a series, where a false zero does the most harm."""
    one_in_if_often_silent: float = 10
    """Less still if the place was silent in the `recent_days` before."""
    recent_days: int = 4 * WEEK
    habit_weeks: int = 3
    """Zeros on the same weekday in so many weeks on either side add `habit_share` of their own."""
    habit_share: float = 0.5
    last_reports: int = 3
    """The reports that show whether an outbreak was dying down before its last zeros."""
    stray_share: float = 0.01
    """A day with at most this share of a full report holds only strays, such as one territory's."""
    fade_out_days: int = 2 * WEEK
    """After this long without events, an outbreak of under `fade_out_events` a period has ended."""
    fade_out_events: float = 10
    longest_batch_days: int = 5 * WEEK
    """Nobody reports in longer batches, so at under an event a day a longer run is a lull."""


@dataclass(frozen=True)
class BacklogTuning:
    """When a report is too high to hold only its own period's events."""

    neighbours: int = 7
    """The reports on each side that it is compared with."""
    neighbours_for_weeks: int = 3
    """Those that give the trend of weeks and months, which turn within fewer reports than days."""
    fewest_neighbours: int = 4
    """With events in fewer of them, a high report is a cluster."""
    least_factor: float = 1.5
    """A backlog is so many times its highest neighbour, or up to `most_factor` in noisy counts."""
    most_factor: float = 4.0
    least_factor_for_weeks: float = 3.0
    """Real changes of growth set long periods further apart than days."""
    towering_factor: float = 6
    """A day so many times all but one of its neighbours is a backlog, whatever their trend."""
    poisson_sds: float = 4
    """A backlog is also this far beyond Poisson noise, and `margin_events` more."""
    margin_events: float = 10


SILENCE = SilenceTuning()
BACKLOG = BacklogTuning()
