"""Scenarios, from Python."""

from __future__ import annotations

from collections.abc import Sequence
from typing import TYPE_CHECKING

from episur.analyses.rt.settings import RtSettings
from episur.analyses.scenarios.settings import Change, ScenarioSettings
from episur.config.diseases import Disease, DurationLike, as_duration, choose_disease
from episur.core.dates import Date, parse_date
from episur.core.errors import InputError
from episur.core.seeds import DEFAULT_SEED

if TYPE_CHECKING:
    from episur.analyses.scenarios.comparison import Scenario
    from episur.data.frames import Data

_DEFAULT = ScenarioSettings()


def scenario(
    data: Data,
    *,
    population: float,
    changes: Sequence[Change | tuple[Date, float]],
    days: int = _DEFAULT.days,
    reported_fraction: float = _DEFAULT.reported_fraction,
    immune: float | None = None,
    isolation: float = _DEFAULT.isolation,
    fatality: float | None = None,
    delay_to_death: DurationLike = _DEFAULT.delay_to_death,
    admitted: float | None = None,
    stay: DurationLike = _DEFAULT.stay,
    capacity: float | None = None,
    target: str | None = None,
    as_of: Date | None = None,
    disease: Disease | str | None = None,
    generation_time: DurationLike | None = None,
    delay: DurationLike | None = None,
    late_reports: DurationLike | None = None,
    country: str | None = None,
    seed: int = DEFAULT_SEED,
) -> Scenario:
    """Project one place from today's R, with and without some changes. This is not a forecast.

    Args:
        data: one place, as `read` gave it, or as a tidy series, counts or versions.
        population: how many people live there.
        changes: each a `Change`, or `(date, factor)` to multiply transmission from that date on.
        days: how long to go on after the data end, or after the last change begins if later.
        reported_fraction: the share of infections that the counts hold.
        immune: the share of people who are immune today. By default, all who were infected so far.
        isolation: the share of a case's transmission that its being detected prevents.
        fatality, delay_to_death: deaths per counted case, by default from the data's last weeks,
            and the time from the count to death.
        admitted, stay, capacity: the share of counted cases that need a bed, for how long, and how
            many beds there are.
        target, as_of, disease, generation_time, delay, late_reports, country, seed: as for `rt`.

    Returns:
        `table`, with each day's median and 90% interval for `unchanged` and `changed`, and
        `summary`, with the peaks, what is averted and the chance of passing the capacity.

    Raises:
        InputError: if the data or an option cannot be used.
        NotEnoughData: if the place has no estimate of R, today or on the date of a past change.
    """
    from episur.analyses.scenarios.comparison import Situation, compare
    from episur.data.countries import find_countries
    from episur.data.frames import as_versions, country_of
    from episur.data.series import Series, series_by_place

    if not 1 <= population <= 10**11:
        raise InputError(f"The population must be from 1 to 100 billion, not {population}.")
    listed = tuple(
        each if isinstance(each, Change) else Change(parse_date(each[0]), each[1])
        for each in changes
    )
    settings = ScenarioSettings(
        changes={"changed": listed},
        days=days,
        reported_fraction=reported_fraction,
        immune=immune,
        isolation=isolation,
        fatality=fatality,
        delay_to_death=as_duration(delay_to_death),
        admitted=admitted,
        stay=as_duration(stay),
        capacity=capacity,
    )
    table = as_versions(data)
    places = series_by_place(table, target)
    if len(places) != 1:
        raise InputError(f"The data hold {len(places)} places. Choose one.")
    [(name, counts)] = places.items()
    deaths = Series.of(name, "deaths", table)
    if as_of is not None:
        counts, deaths = counts.until(as_of), deaths.until(as_of)
    place = Situation(
        counts,
        deaths,
        population,
        choose_disease(disease, generation_time),
        RtSettings.of(delay, late_reports),
        find_countries(places, country or country_of(data)).get(name),
        seed,
    )
    return compare(place, listed, settings)
