"""The fixed constants of the forecasters. The networks' own weights are in their JSON files.

All are our own choice. A class says what its constants were chosen on, where that is recorded, and
docs/measured.md has the details.
"""

from collections.abc import Mapping
from dataclasses import dataclass, field

from episur.core.dates import WEEK


@dataclass(frozen=True)
class EnsembleTuning:
    """The ensemble's weights.

    The daily mix was chosen on COVID-19 in 164 countries up to July 2021. The weekly mixes were
    chosen on dengue up to 2019, influenza before October 2023 and COVID-19 deaths up to July 2021.
    """

    daily_mix: tuple[float, float] = (0.85, 0.15)
    """The weights of `learned-trend` and `damped-trend`."""
    weekly_mixes: Mapping[str, tuple[float, float, float]] = field(
        default_factory=lambda: {
            "influenza": (0.55, 0.25, 0.2),
            "dengue": (0.0, 0.75, 0.25),
            "covid-19": (0.0, 0.5, 0.5),
        }
    )
    """The weights of `influenza-trend`, `seasonal-trend` and `autoregression`, by disease."""
    daily_shares: Mapping[str, tuple[float, float]] = field(
        default_factory=lambda: {
            "influenza": (0.3, 0.0),
            "dengue": (0.3, 0.0),
            "covid-19": (1.0, 0.4),
        }
    )
    """The share of the daily mix, for daily counts and for weekly ones."""
    daily_shares_otherwise: tuple[float, float] = (0.8, 0.0)
    days_for_seasons: int = 550
    """Daily counts gain from the weekly mix only once they have seasons to learn from."""
    weekly_sharpness: float = 30
    """With a long record, a score that is 1% worse divides a mix's weight by exp(this / 100)."""
    daily_sharpness: float = 3
    """The same for the daily mix against the weekly."""
    weeks_for_half_sharpness: float = 10


@dataclass(frozen=True)
class DampedTrendTuning:
    """Chosen on COVID-19 in 164 countries up to July 2021."""

    damping: float = 0.55
    """The share of growth that lasts another week."""
    steepest: float = 0.6
    """The fastest change of the log count in a week."""
    weights: tuple[float, float] = (0.9, 0.1)
    """Of the last week's growth, and of the week before's."""
    added_events: float = 5
    """These keep a change from one event to three from reading as a trend."""


@dataclass(frozen=True)
class FittedWeeks:
    """The last weeks that each paper's method is fitted to. More are steadier, and turn later."""

    exponentials: int = 3
    beta_daily: int = 3
    beta_phased: int = 6
    beta_windowed: int = 4


@dataclass(frozen=True)
class DailyIntervalTuning:
    """The spread of a daily forecaster. Chosen on COVID-19 in 164 countries up to July 2021."""

    first_week_sd: float = 0.22
    """The scale of a point forecast's log error. It grows as the horizon to `horizon_power`."""
    horizon_power: float = 0.85
    upper_tail: float = 0.85
    """The width of the upper half of the errors, over that of the lower."""
    past_weeks: int = 8
    """The past forecasts whose errors rescale the spread."""
    weekly_discount: float = 0.85
    """The factor on an error's weight for each week of its age."""
    prior_errors: float = 8.0
    """The past errors that a forecaster's own spread is worth."""
    learned_prior_errors: float = 40
    """The same for `learned-trend`, whose spread already follows the place's own noise."""
    matched_coverages: tuple[float, ...] = (0.5, 0.8, 0.9)
    factor_limits: tuple[float, float] = (0.5, 4.0)


@dataclass(frozen=True)
class WeeklyIntervalTuning:
    """The rescaling of a weekly forecaster's spread. It trades steadiness against adapting."""

    past_weeks: int = 60
    """The weeks from which past forecasts are made again, to learn from their errors."""
    weekly_discount: float = 0.97
    """The factor on an error's weight for each week of its age."""
    nominal_weeks: float = 25
    """The weeks of a place's own coverage that the nominal coverage is worth."""
    others_weeks: float = 40
    """The same for the coverage in other places."""
    factor_limits: tuple[float, float] = (0.85, 1.6)
    most_weeks_apart: int = 6
    """A place that is further out of step with the others is forecast alone."""


@dataclass(frozen=True)
class Plausibility:
    """The limits of any forecast. They trade a missed surge against a runaway one."""

    recent_weeks: int = 4
    """The recent level is the highest of these, plus `added_events`."""
    added_events: float = 10
    greatest_rise: float = 4.0
    """A median is at most so many times that level, for each week ahead."""
    greatest_tail: float = 3.0
    """A quantile is at most so many times that limit."""
    greatest_backlog: float = 8.0
    """After a silent week, a quantile is at most so many times the recent level."""
    nowcast_effect: float = 1.3
    """The factor on an error in the last week's log count, which moves both level and trend."""


@dataclass(frozen=True)
class SteadyGrowth:
    """The allowance for growth that goes on. It was narrowed after Europe had been scored."""

    weeks: int = 3
    """Growth is steady after so many."""
    fastest_ratio: float = 3
    """Of one week's count to the week before's."""
    margin: float = 0.05
    """Added to the weekly growth of the log count."""


@dataclass(frozen=True)
class AutoregressionTuning:
    """The ridge regression. The scales of its predictors are part of its formula."""

    penalty: float = 6.0
    """In examples of the usual size. More holds it closer to carrying the last week on."""
    shared_error: float = 0.2
    """The correlation of places' errors in one week, by which many places say less."""
    first_week_sd: float = 0.13
    """The scale of the log error without noise. It grows as the horizon to `horizon_power`."""
    horizon_power: float = 0.8
    noise_share: float = 0.55
    """The factor on the place's own noise, which is added to that scale."""


@dataclass(frozen=True)
class SeasonTuning:
    """When counts are taken to have a season, and where."""

    least_concentration: float = 0.2
    """Counts in the same weeks each year have a concentration of 1, and even counts of 0."""
    furthest_from_winter_days: float = 65
    """A season centred this near a hemisphere's winter is drawn toward it."""
    winter_years: float = 6
    """Seasons come early or late by weeks, so that winter weighs as much as so many of them."""


@dataclass(frozen=True)
class PeakTuning:
    """The forecast of a season's peak. Chosen on dengue and influenza-like illness up to 2019."""

    draws: int = 2_000
    fewest_seasons: int = 2
    in_step_days: float = 45
    """Other places' seasons are used if they are centred this close."""
    least_known: float = 0.75
    """The share of a past season's weeks that must have counts."""
    timing_sd_weeks: float = 3.5
    log_height_sd: float = 0.6
    matched_weeks: int = 8
    """The last weeks by which past seasons are likened to this one."""
    mismatch: float = 0.3
    """The distance in log counts at which a past season's chance falls to a quarter."""
    weekly_drift: float = 0.12
    """The SD of a week's step away from the past season, in the log count."""
    persistence: float = 0.98
    """The share of that gap that lasts a week."""
    horizon_correlation: float = 0.85
    """That of the errors of successive weeks."""


@dataclass(frozen=True)
class DataChecks:
    """The data that a forecast needs, and when its reader is warned."""

    fewest_counts: int = 2
    checked_days: int = 9 * WEEK
    """The last days in which counts and gaps are looked for."""
    short_record_days: int = 6 * WEEK
    notable_share: float = 0.1
    """A change to the last week is noted if it passes this share, plus `notable_events`."""
    notable_events: float = 10
    least_correction: float = 0.02
    """A nowcast that moves the last week by a smaller share, and is as sure of it, is not used."""


ENSEMBLE = EnsembleTuning()
DAMPED = DampedTrendTuning()
FITTED_WEEKS = FittedWeeks()
DAILY = DailyIntervalTuning()
WEEKLY = WeeklyIntervalTuning()
PLAUSIBLE = Plausibility()
STEADY = SteadyGrowth()
RIDGE = AutoregressionTuning()
SEASONS = SeasonTuning()
PEAKS = PeakTuning()
CHECKS = DataChecks()
