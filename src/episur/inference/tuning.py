"""The fixed constants of a fit, which all families share. All are our own choice."""

from dataclasses import dataclass


@dataclass(frozen=True)
class FitDataTuning:
    """The data that a fit needs. Asking less would answer more often, and less reliably."""

    fewest_reports: int = 7
    fewest_events: int = 10
    widened_reports: int = 13
    """A window too short for `fewest_reports`, as 120 days are for months, is widened to these."""
    imported_share: float = 0.1
    """From this share of imported cases on, R is no measure of local transmission."""
    nearly_complete: float = 0.9
    """Recent counts get a warning if first reports hold less than this share of final ones."""


@dataclass(frozen=True)
class ChangePointTuning:
    """The search for change points. A wider search finds more, and takes longer."""

    days_per_change: int = 15
    """By default, there is at most one change for so many days, within `usual_limits`."""
    usual_limits: tuple[int, int] = (2, 24)
    reports_per_change: int = 5
    spare_reports: int = 10
    """With given breaks, the reports must outnumber them by so many."""
    trials_per_round: int = 6
    bic_slack: float = 10.0
    """A trial is made even if it promises to raise the BIC by this much. The linear score is rough,
    and near misses serve as alternatives."""
    steepest_slope: float = 1.0
    """Per day. Anything steeper describes a report or two, not an epidemic."""
    largest_step: float = 30
    """The factor by which a rate may change at once."""


@dataclass(frozen=True)
class TrendTuning:
    """When a fit's last trend is withheld, or gets a warning."""

    fewest_events: int = 12
    """In the last two weeks. So many events fix a rate to within about 30%."""
    widest_ratio: float = 2
    """An interval for R whose upper end passes this times its lower, plus `widest_margin`, comes of
    a steep curve through the last report or two."""
    widest_margin: float = 4
    least_change: float = 0.05
    """From one week to the next, as a log ratio. Less contradicts no trend, however many events."""
    departure_sds: float = 3.3
    """The last week departs from the curve if its residuals' sum is this far from zero."""


DATA = FitDataTuning()
CHANGE_POINTS = ChangePointTuning()
TREND = TrendTuning()
