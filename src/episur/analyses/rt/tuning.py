"""The fixed constants of an estimate of R. Those that a user can set are in `priors.py`.

All are our own choice. Where it is recorded, a constant says what it was chosen on.
"""

from dataclasses import dataclass

from episur.core.dates import WEEK


@dataclass(frozen=True)
class CorrelationDays:
    """The days in which each part of the model forgets its past, by a factor of e.

    They were set with the priors, on the same data.
    """

    growth_trend: float = 40
    growth_swings: float = 2
    transmission: float = 40
    new_change: float = 5
    weekday_drift: float = 40
    spells: float = 3
    holiday: float = 2


@dataclass(frozen=True)
class ChangeTuning:
    """When and how infections may change."""

    level_sd: float = 5.0
    """The prior SD of the level of log infections: wide, so that the reports set it."""
    phasing_generations: float = 2
    """The generations over which a gradual change takes effect. Chosen on simulations."""
    new_change_days: int = 4
    """However calm the past, transmission may have begun to change in so many last days."""
    steady_weeks: int = 12
    """Weekly counts that have been steady for so long leave less room for such a change."""
    steady_count: int = 20
    """With fewer events in any of those weeks, chance would hide how steady they were."""
    usual_bend: float = 0.15
    """The change in weekly log growth, beyond chance, from which a series is not steady."""
    least_new_change: float = 0.25
    """The share of the room that the steadiest series keeps. From 0.25 to 1, it made no difference
    to the interval score on South American dengue before 2019."""
    most_jumps: int = 3
    """Sudden steps in R in one window. Chosen on simulations."""
    knot_days: tuple[int, int] = (2, 15)
    """The least and most days between shocks. Closer knots cost time and add little detail."""


@dataclass(frozen=True)
class ReportTuning:
    """Which reports are used, and how far each is trusted."""

    fewest: int = 3
    """The reports that a window needs."""
    longest_days: int = 92
    """A count for more than a quarter of a year says next to nothing about any one day."""
    least_completeness: float = 0.05
    """A report with a smaller share of its events is left out."""
    lateness_error: float = 0.1
    """The relative error of a stated delay's mean, and of each report's log completeness."""
    holiday_wake: tuple[float, ...] = (1.0, 1.0, 0.5, 0.3)
    """How much of a holiday's disturbance falls on it and on each day after it."""
    outlier_sds: float = 3.0
    """A report further than this from what the others imply is given less weight."""
    carry_over_sds: float = 2.0
    """The same for events that move between two reports. It is less, since their sum is kept."""
    level_days: int = 4 * WEEK
    """The last days whose weekday effects set the level of the smoothed counts."""


@dataclass(frozen=True)
class DistortionTuning:
    """The shapes in which the last reports may be off together."""

    longest_step_days: int = 10
    """A step this recent may be in the reporting as well as in transmission."""
    step_log_sds: tuple[float, ...] = (0.25, 0.8)
    """The sizes of a small step and a large one, in the log count."""
    tail_mean_days: tuple[float, ...] = (1.5, 3.0, 6.0, 12.0)
    """The mean delays of late reports that are tried."""
    tail_sd_per_mean: float = 0.7
    """The SD of each of those delays, over its mean."""
    tail_size_sd: float = 0.3
    """The relative error of the shortfall that such a delay gives."""
    real_if_one_day: float = 0.06
    """The chance that a distortion of one day is a change in transmission after all."""
    real_if_days: float = 0.25
    """The same for one of several days."""
    real_if_weeks: float = 0.5
    """The same for one of whole weeks."""


@dataclass(frozen=True)
class WindowTuning:
    """The stretches that are fitted. Longer ones learn scales better, but adapt more slowly."""

    days: int = 84
    """The least length."""
    reports: int = 52
    """The least length in reports. Chosen on weekly influenza-like illness and dengue."""
    days_if_slow: int = 20
    """Added for each day by which a generation, or half the delay, passes a week. By simulation."""
    most_added_days: int = 200
    longest_days: int = 730
    overlap: float = 1 / 3
    """The share of a window that it has in common with the next."""


@dataclass(frozen=True)
class ModeSearch:
    """The search for the most probable infections. These trade time against precision."""

    first_guess_days: float = 3
    """The SD of the moving average that it starts from."""
    full_steps: int = 6
    """Later steps are shorter, so that two explanations of the data cannot take turns for ever."""
    least_damping: float = 0.3
    """The share of a step in the infections that is still taken."""
    most_steps: int = 20
    steps_before_outliers: int = 2
    steps_before_jumps: int = 2
    """Gradual change has the first chance to explain the reports."""
    log_scale_tolerance: float = 0.08
    log_count_tolerance: float = 0.02
    good_enough: float = 0.1
    """A fit that stops short of its tolerance is good if no log count would move by this much."""
    largest_log_step: float = 2.0
    linear_ratio: float = 4.0
    """Past this ratio of a report to its mean, the linear response would overshoot."""


@dataclass(frozen=True)
class DrawTuning:
    """How many draws are made. More are steadier and slower."""

    groups: int = 8
    """Each group of draws has its own scales, generation time and delay."""
    latest: int = 1024
    """For the latest window, which gives the verdict."""
    earlier: int = 256
    """For each earlier window."""


@dataclass(frozen=True)
class EnoughData:
    """When a day gets an estimate."""

    fewest_events: int = 12
    """Around the day. With fewer, Poisson noise alone would leave R uncertain by about 30%."""
    fewest_infectors: int = 3
    """Cases that follow fewer may all be introductions, until there are `fewest_if_introduced`."""
    fewest_if_introduced: int = 30
    longest_silence_days: int = 3 * WEEK
    """Since the last report."""


@dataclass(frozen=True)
class Thresholds:
    """Where verdicts and warnings begin. Lower ones speak sooner, and are wrong more often."""

    sure: float = 0.9
    """The probability from which it is growing, or falling."""
    likely: float = 0.75
    """That from which it likely is."""
    highest_plausible_r: int = 20
    """Measles, where nobody is immune, is usually put at 12 to 18."""
    flat_weekly_change: float = 0.02
    """A forecast that moves by a smaller share in a week is flat."""
    distortion_chance: float = 0.3
    """From this chance that the last reports are off together, a warning says so."""
    recent_days: int = 2 * WEEK
    """An artefact this recent bears on the last day, and gets a warning."""


MEMORY = CorrelationDays()
CHANGES = ChangeTuning()
REPORTS = ReportTuning()
DISTORTIONS = DistortionTuning()
WINDOWS = WindowTuning()
SEARCH = ModeSearch()
DRAWS = DrawTuning()
ENOUGH = EnoughData()
THRESHOLDS = Thresholds()
