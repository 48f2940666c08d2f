"""Scenarios, from Python."""

from __future__ import annotations

from collections.abc import Sequence
from numbers import Real
from typing import TYPE_CHECKING, Unpack

from episur.analyses.rt.settings import RtSettings
from episur.analyses.scenarios import SCENARIOS
from episur.analyses.scenarios.settings import Change, ScenarioSettings
from episur.api.datasets import Options, dataset_for, only_series, run_with
from episur.config.diseases import Disease, DurationLike, as_duration
from episur.core.dates import Date, parse_date
from episur.core.errors import InputError

if TYPE_CHECKING:
    from episur.analyses.scenarios.result import Scenario
    from episur.api.datasets import Data, Populations

_DEFAULT = ScenarioSettings()


def scenario(
    data: Data,
    *,
    population: Populations,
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
    **options: Unpack[Options],
) -> Scenario:
    """Project one place from today's R, with and without some changes. This is not a forecast.

    Args:
        data: one place: a file or its successive versions, what `read` gave, or a table.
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
        target, as_of, disease, generation_time, delay, late_reports, country, options: as for `rt`.

    Returns:
        `table`, with each day's median and 90% interval for `unchanged` and `changed`, and
        `summary`, with the peaks, what is averted and the chance of passing the capacity.

    Raises:
        InputError: if the data or an option cannot be used.
        NotEnoughData: if the place has no estimate of R, today or on the date of a past change.
    """
    if isinstance(population, Real) and not 1 <= float(population) <= 10**11:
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
    assumed = {"country": country, "generation_time": generation_time, "population": population}
    dataset = dataset_for(data, options, target, disease, **assumed)  # type: ignore[arg-type]
    only_series(dataset)
    dataset.require_counts()
    both = {SCENARIOS.name: settings, "rt": RtSettings.of(delay, late_reports)}
    found = run_with(options, dataset.as_of(as_of), [SCENARIOS], both)[SCENARIOS.name]
    return found[dataset.reported[0]].only()
