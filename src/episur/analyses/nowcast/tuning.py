"""The fixed constants of a nowcast. One set serves all data.

They are our own. Those of the model were chosen on simulations, German COVID-19 reports up to
November 2021, respiratory reports up to 2023 and Puerto Rico's of 1990 to 1999. The model of the
errors was revised after later periods had been scored. docs/measured.md has the details.

A half-life trades following a change against noise. A prior's weight trades steadiness in a small
series against detail in a large one.
"""

from dataclasses import dataclass


@dataclass(frozen=True)
class VersionTuning:
    """Which versions and counts are learned from."""

    periods: int = 120
    """How far back to learn."""
    fewest_versions: int = 26
    """If those periods hold fewer, look further back, up to `most_periods`."""
    most_periods: int = 400
    searched_periods: int = 26
    """The longest delay that is looked for, unless `searched_days` is longer."""
    searched_days: int = 84
    nearly_final: float = 0.01
    """A count within this share of its last value is final."""
    sparse_events: int = 10
    """With fewer in a usual version, a day without any is no sign of a missed version."""
    busy_events: int = 30
    """Where counts are usually this large, a zero may be a count that was left out."""
    blank_periods: int = 7
    """Such zeros are looked for in so many last periods, against `blank_versions` versions."""
    blank_versions: int = 9
    old_days: int = 56
    """A version restates the series if it moves the periods older than this."""
    restated_share: float = 0.05
    """It must move them by this share, plus `restated_factor` times the usual move."""
    restated_factor: float = 3


@dataclass(frozen=True)
class DelayTuning:
    """How the odds of each step are learned.

    Half-lives are in versions. Widths are those of the kernels that share evidence between steps,
    in the logarithm of the delay. `events_for_...` is how many events it takes for that refinement
    to count as much as the estimate that it refines.
    """

    lasting_half_life: float = 100.0
    shape_half_life: float = 7.0
    speed_half_life: float = 3.5
    dispersion_half_life: float = 15.0
    narrow_width: float = 0.25
    middle_width: float = 0.6
    wide_width: float = 0.8
    events_for_curve: float = 0.5
    events_for_step: float = 20.0
    events_for_weekday: float = 10.0
    events_for_weekday_step: float = 15.0
    events_for_shape: float = 200.0
    events_for_speed: float = 20.0
    prior_decay: float = 4
    """Before any evidence, reports fall by this much in the log over the longest delay."""
    versions_to_trust: int = 6
    """After this many, implausibly high odds are half believed."""
    prior_pairs: float = 5
    """The presumed Poisson dispersion is worth this many pairs of cells."""


@dataclass(frozen=True)
class HolidayTuning:
    """The reports that a public holiday puts off."""

    daily_share: float = 0.15
    """The share of a day's reports that is presumed, until the place's own holidays say more."""
    weekly_share: float = 0.05
    """The same for a week's."""
    relative_sd: float = 0.6
    """The SD of that share between holidays, over its mean."""
    largest_share: float = 0.8
    left_next_day: float = 0.7
    """The share of a backlog that is still there a day later."""
    days_to_publish: int = 4
    """A week's version is compiled in so many days after its date."""


@dataclass(frozen=True)
class TimingTuning:
    """How much the log odds that a report has come by a given age differ between periods."""

    least_sd: float = 0.1
    prior_sd: float = 0.3
    prior_periods: float = 5
    """The periods that the prior is worth."""
    half_life: float = 40.0
    """In versions."""
    margin: float = 1.5
    """The factor by which the measured variance is raised."""


@dataclass(frozen=True)
class LevelTuning:
    """The filter of the periods' sizes. SDs are on the log scale."""

    least_weekly_sd: float = 0.05
    """Of a week's change in the level."""
    prior_weekly_sd: float = 0.3
    prior_weight: float = 400
    """The weight of that prior, which is that of one pair of very large counts."""
    periods: int = 100
    """The last periods that the SDs are learned from."""
    least_scatter_sd: float = 0.03
    """Of a period about the level, beyond Poisson's."""
    holiday_scatter_sd: float = 0.4
    least_completeness: float = 0.5
    """Younger periods are not learned from: they would pass their noise for the epidemic's."""
    trend_share: float = 0.5
    """The share of the level's variance that its trend has."""
    weekly_damping: float = 0.8
    """The share of a trend that lasts a week."""
    warm_up: int = 8
    """The final periods that the filter sees before those to be completed."""
    jump_sds: float = 2.5
    """A count this far above the trend is taken for a jump in the level."""
    silent_events: float = 10
    """A count of 0 is taken for a missing one where this many were expected."""
    least_events: float = 0.02
    """The lowest level, in events a period."""
    weekday_weeks: int = 8
    """The last weeks that the weekdays' effects are learned from."""
    weekday_prior_events: float = 10
    """The events that a prior of no weekday effect is worth."""


@dataclass(frozen=True)
class ErrorTuning:
    """How the spread is learned from past errors."""

    half_life: float = 8.0
    """Of an error's weight, in versions."""
    half_life_per_step: float = 0.5
    """Added for each step that a count takes to be final, since errors overlap for that long."""
    kernel_width: float = 0.3
    """Of the sharing between ages, in the logarithm of the delay."""
    prior_delay_sd: float = 0.25
    """The relative change in the reports to come that is presumed to come of changing delays."""
    prior_correlation: float = 0.75
    """Between neighbouring periods."""
    prior_errors: float = 3.0
    """The past errors that those two priors are worth."""
    small_share: float = 0.12
    """Revisions that come to less are a few corrections, not a flow of late reports."""
    erratic_variance: float = 3.0
    """The relative variance that is presumed of such corrections."""
    degrees_of_freedom: int = 6
    """Of Student's t, so that one wild error counts for only so much."""
    most_extra_dispersion: float = 4.0
    """A factor on the dispersion that the delays show."""
    largest_variance: float = 1.5
    """Relative to the square of the reports to come."""
    most_correlation: float = 0.9
    most_unrevised: float = 0.9
    """The highest chance that nothing more comes."""
    neighbours: int = 6
    """The periods on each side that the correlation is learned from."""
    rounds: int = 8
    """Of fitting the variances in turn."""
    mature_versions: int = 12
    """After this many, a nowcast has learned most of what it can."""
    slow_steps: int = 40
    """Past errors understate how much the longest delays change, since theirs are known last.
    So that variance is raised, to double where counts take this many steps to be final."""
    tail_power: float = 8
    """The power of completeness that keeps that rise to the nearly complete periods."""
    few_versions: int = 5
    """With this many, the variance of the delays is doubled too."""


@dataclass(frozen=True)
class NowcastChecks:
    """When a nowcast is refused, or gets a note."""

    fewest_versions: int = 3
    few_versions: int = 8
    """With fewer, a note says that the nowcast is rough."""
    stale_days: int = 28
    """There is no nowcast if the newest version is older than this, and than two periods."""
    notable_holiday_share: float = 0.005
    """A holiday gets a note if the share that it held back has a larger SD."""


@dataclass(frozen=True)
class RecordTuning:
    """The past nowcasts that are made again, to show how they did. More take longer."""

    most_nowcasts: int = 14
    draws: int = 300
    days_apart: int = 6
    """Six days apart, daily versions fall on each weekday in turn."""


VERSIONS = VersionTuning()
DELAYS = DelayTuning()
HOLIDAYS = HolidayTuning()
TIMING = TimingTuning()
LEVEL = LevelTuning()
ERRORS = ErrorTuning()
CHECKS = NowcastChecks()
RECORD = RecordTuning()
