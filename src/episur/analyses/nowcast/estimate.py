"""The nowcast of one place on one day."""

from collections.abc import Iterator

import numpy as np

from episur.analyses.nowcast.closures import Closures
from episur.analyses.nowcast.delays import estimate_delays
from episur.analyses.nowcast.draws import DelayDistribution, Nowcast
from episur.analyses.nowcast.errors import fit_errors
from episur.analyses.nowcast.history import VersionTable, day_numbers, recent_history
from episur.analyses.nowcast.levels import estimate_levels
from episur.analyses.nowcast.settings import DEFAULT_NOWCAST, NowcastSettings
from episur.analyses.nowcast.triangle import reporting_triangle
from episur.analyses.nowcast.tuning import CHECKS, VERSIONS
from episur.core.arrays import Array, Dates, Integers
from episur.core.dates import Date
from episur.core.seeds import DEFAULT_SEED
from episur.core.text import Sentence
from episur.data.countries import Country
from episur.data.series import Observations, Series

NEVER_REVISED = Sentence("never_revised")


def nowcast(
    versions: Series,
    day: Date | None = None,
    settings: NowcastSettings = DEFAULT_NOWCAST,
    *,
    country: Country | None = None,
    seed: int = DEFAULT_SEED,
) -> Nowcast | Sentence:
    """Nowcast from what was known on `day`, by default the newest version; or say why not."""
    known = versions if day is None else versions.until(day)
    if reason := _nothing_to_learn(known):
        return reason
    observations = known.known_on(day)
    if not len(observations):
        return Sentence("no_counts")
    period, newest = observations.usual_days, known.published[-1]
    as_of = int(day_numbers(observations.as_of))
    if as_of - day_numbers(newest) > max(CHECKS.stale_days, 2 * period):
        return Sentence("no_recent_version", {"published": str(newest)})
    history = recent_history(known, period, as_of, settings.max_delay)
    if history.revisions + 1 < CHECKS.fewest_versions:
        return _too_few(history.revisions + 1)
    max_delay = settings.max_delay or history.usual_max_delay()

    triangle = reporting_triangle(history, max_delay)
    closures = Closures.of(triangle, country)
    delays = closures.put_off(triangle, estimate_delays(triangle))
    series = history.counts[history.ends <= triangle.ends[-1], -1]
    ahead = len(history.ends) - len(series)
    levels = estimate_levels(triangle, delays, series, closures.closed, ahead)
    errors = fit_errors(triangle, delays, levels)

    published = ~triangle.blank
    to_add = np.append(
        levels.size_ahead, levels.size[-1] * np.where(published, delays.to_add[-1], 1)
    )
    to_remove = np.pad(levels.size[-1] * delays.to_remove[-1] * published, (ahead, 0))
    completeness = np.pad(delays.completeness[-1] * published, (ahead, 0))
    to_come = errors.draw(to_add, to_remove, settings.draws, seed)

    recent, steps = _recent_periods(observations, history, completeness)
    distribution = DelayDistribution(triangle.ages, delays.usual_completeness)
    notes = list(_caveats(history, distribution, recent.dates[completeness[steps] == 0]))
    if country and delays.unsure_share[-1].max() > CHECKS.notable_holiday_share:
        notes.append(Sentence("holiday", {"country": country.code}))
    floor = np.minimum(recent.values, 0)
    return Nowcast(
        observations,
        recent,
        np.maximum(recent.values + (to_add - to_remove)[steps], floor),
        np.maximum(recent.values + to_come[:, steps], floor),
        completeness[steps],
        distribution,
        max_delay,
        tuple(notes),
    )


def _nothing_to_learn(known: Series) -> Sentence | None:
    """The reasons for having no nowcast that can be seen at once."""
    if not len(known.dates):
        return Sentence("no_counts")
    revised = (known.dates[1:] == known.dates[:-1]).any()
    if (not revised and (known.as_of == known.dates).all()) or len(known.published) == 1:
        return Sentence("no_versions")
    if len(known.published) < CHECKS.fewest_versions:
        return _too_few(len(known.published))
    return None if revised else NEVER_REVISED


def _too_few(versions: int) -> Sentence:
    return Sentence("too_few_versions", {"versions": versions, "needed": CHECKS.fewest_versions})


def _caveats(
    history: VersionTable, delays: DelayDistribution, unpublished: Dates
) -> Iterator[Sentence]:
    if history.revisions + 1 < CHECKS.few_versions:
        yield Sentence("few_versions", {"versions": history.revisions + 1})
    if history.followed_days < delays.days[-1]:
        yield Sentence("short_history", {"days": history.followed_days})
    if len(unpublished):
        yield Sentence("unpublished", {"first": str(unpublished[0])})


def _recent_periods(
    observations: Observations, history: VersionTable, completeness: Array
) -> tuple[Observations, Integers]:
    """The periods that are not yet final, and how many steps each lies before the latest.

    A period that no version lists has had no reports so far. But if it is mostly complete and lies
    among large counts, it is a hole in the data, and stays one.
    """
    period, ends = history.period, history.ends[1 - len(completeness) :]
    listed = observations.select(day_numbers(observations.dates) >= ends[0] - period // 2)
    dates = day_numbers(listed.dates)
    first_days = np.append(day_numbers(listed.first_days), np.iinfo(np.int64).max)
    middles = ends - period // 2
    unlisted = first_days[np.searchsorted(dates, middles)] > middles
    unlisted &= ends >= day_numbers(observations.dates[0])
    if len(listed) and np.median(listed.values) >= VERSIONS.sparse_events:
        unlisted &= (completeness[-2::-1] < 0.5) | (ends > dates[-1])
    lengths = np.diff(history.ends)[-len(ends) :]
    dates = np.append(dates, ends[unlisted])
    order = np.argsort(dates)
    days = np.append(listed.days, lengths[unlisted])[order]
    values = np.append(listed.values, np.zeros(unlisted.sum()))[order]
    steps = (len(ends) - 1 - np.searchsorted(ends, dates[order] - period // 2)).clip(0)
    periods = dates[order].astype("datetime64[D]"), days, values
    return Observations(
        observations.place, observations.quantity, observations.as_of, *periods
    ), steps
