"""The options that every fit takes. A family adds its own in a subclass."""

from collections.abc import Sequence
from dataclasses import dataclass

from episur.config.checks import check
from episur.config.diseases import Disease
from episur.config.fields import setting
from episur.core.dates import Date, parse_date
from episur.core.errors import InputError
from episur.core.seeds import DEFAULT_SEED

NEGATIVE_BINOMIAL, LEAST_SQUARES = LIKELIHOODS = ("negative-binomial", "least-squares")
STEP, BEND = CHANGE_KINDS = ("step", "bend")
DEFAULT_WINDOW_DAYS = 120
MAX_POPULATION = 10**11


@dataclass(frozen=True, kw_only=True)
class FitOptions:
    """The fields declared by `setting` are keys of `fit` in config. Callers give the others.

    disease: gives the generation time, unless a family's own durations are set.
    population: people in the place, for a family whose susceptibles run out.
    start, end: the first and last dates to fit. `start` lifts `window_days`.
    seed: the seed of the random draws behind bands and intervals.
    as_reported: fit every report as it stands, with no search for silent days or backlogs.
    """

    likelihood: str = setting(
        "Negative binomial on new counts, or least squares on cumulative counts.",
        NEGATIVE_BINOMIAL,
        choices=LIKELIHOODS,
    )
    window_days: int | None = setting(
        f"How many of the last days to fit: {DEFAULT_WINDOW_DAYS} by default.",
        None,
        minimum=7,
        maximum=100_000,
    )
    max_changes: int | None = setting(
        "The most change points: by default, one for every 15 days.", None, minimum=0, maximum=50
    )
    change_kinds: Sequence[str] = setting(
        "Whether transmission may jump (`step`), change its trend (`bend`), or both.",
        CHANGE_KINDS,
        choices=CHANGE_KINDS,
        length=(1, None),
    )
    breaks: Sequence[Date] | None = setting(
        "Known dates on which transmission changes its trend. No other change is then looked for.",
        None,
    )
    draws: int = setting("How many random draws make the bands.", 200, minimum=40, maximum=100_000)
    generation_days: float | None = setting(
        "A fixed generation time, for a family with no R of its own. "
        "By default the disease's generation time is used, or else 7 days.",
        None,
        minimum=1,
        maximum=100,
    )
    disease: Disease | None = None
    population: float | None = None
    start: Date | None = None
    end: Date | None = None
    seed: int = DEFAULT_SEED
    as_reported: bool = False

    def __post_init__(self) -> None:
        check(self)
        for name, least, most in (("population", 1, MAX_POPULATION), ("seed", 0, 2**63)):
            if (value := getattr(self, name)) is not None and not least <= value <= most:
                raise InputError(f"`{name}` must be from {least:,} to {most:,}, not {value}.")
        dates = [parse_date(date) for date in (self.start, self.end) if date is not None]
        if dates != sorted(dates):
            raise InputError(f"The first date to fit, {dates[0]}, is after the last, {dates[1]}.")
