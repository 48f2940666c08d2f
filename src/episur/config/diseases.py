"""Diseases: how long a generation and an incubation take, how well that is known, and from whom."""

from collections.abc import Sequence
from dataclasses import dataclass, replace
from functools import cache
from pathlib import Path

from episur.config.fields import setting
from episur.core.errors import InputError
from episur.core.text import read_yaml

LONGEST_DAYS = 120
SHORTEST_GENERATION_DAYS = 1


@dataclass(frozen=True)
class Duration:
    """A gamma-distributed time, in days."""

    mean: float = setting("The mean, in days.", above=0, maximum=LONGEST_DAYS)
    sd: float = setting("The standard deviation, in days.", minimum=0, maximum=LONGEST_DAYS)
    uncertainty: float = setting(
        "How well the mean is known: its own standard deviation, in days.", 0.0, minimum=0
    )
    source: str = setting("Where the figures come from.", "")

    def __post_init__(self) -> None:
        if not (0 < self.mean <= LONGEST_DAYS and 0 <= self.sd <= LONGEST_DAYS):
            raise InputError(
                f"A duration needs a mean above 0 and an SD of 0 or more, each at most "
                f"{LONGEST_DAYS} days, not {self.mean:g} and {self.sd:g}."
            )
        if not 0 <= self.uncertainty < self.mean:
            raise InputError("The uncertainty of a duration must be 0 or more, and below its mean.")


# A `Duration`, or its mean and SD as numbers or as the text "MEAN,SD". An uncertainty may follow.
DurationLike = Duration | Sequence[float] | str


@dataclass(frozen=True)
class Disease:
    """What the analyses assume about a disease."""

    name: str = setting("What outputs call the disease.")
    generation_time: Duration = setting("From one infection to the infections that it causes.")
    incubation_period: Duration | None = setting("From infection to the onset of symptoms.", None)

    def __post_init__(self) -> None:
        if self.generation_time.mean < SHORTEST_GENERATION_DAYS:
            raise InputError("The mean generation time must be a day or more.")


# With a generation of a week, R is close to the ratio of one week's count to the week before.
UNSPECIFIED = Disease("", Duration(7.0, 4.0, 1.0))


@cache
def known_diseases() -> dict[str, Disease]:
    """The diseases that can be chosen by name."""
    entries = read_yaml(Path(__file__).with_name("diseases.yaml"))
    return {
        name: Disease(name, **{key: Duration(**figures) for key, figures in entry.items()})
        for name, entry in entries.items()
    }


def choose_disease(
    disease: Disease | str | None = None, generation_time: DurationLike | None = None
) -> Disease:
    """The disease of that name, or `UNSPECIFIED`, with `generation_time` in place of its own."""
    if isinstance(disease, str):
        if disease.lower() not in known_diseases():
            raise InputError(
                f"There is no disease {disease!r}. Choose from {', '.join(known_diseases())}, "
                "or give a generation time."
            )
        disease = known_diseases()[disease.lower()]
    disease = disease or UNSPECIFIED
    if generation_time is None:
        return disease
    return replace(disease, generation_time=as_duration(generation_time))


def as_duration(duration: DurationLike) -> Duration:
    """A `Duration` from `(mean, sd)` or "MEAN,SD"."""
    if isinstance(duration, Duration):
        return duration
    try:
        parts = duration.split(",") if isinstance(duration, str) else duration
        numbers = [float(part) for part in parts]
    except (TypeError, ValueError):
        numbers = []
    if len(numbers) not in (2, 3):
        raise InputError(f"{duration!r} is not a duration. Write MEAN,SD in days, such as 5,2.5.")
    return Duration(numbers[0], numbers[1], sum(numbers[2:], 0.0))
