"""What a model gives the fitter: expected new events by day, as a function of its parameters."""

from abc import ABC, abstractmethod
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass, field

import numpy as np

from episur.config.diseases import Disease, Duration
from episur.core.arrays import Array
from episur.core.text import Sentence
from episur.inference.options import FitOptions
from episur.inference.wording import note

_IMAGINARY_STEP = 1e-30
_GENERATION_DAYS = 7.0


@dataclass(frozen=True)
class Parameter:
    """A parameter to estimate. If its likelihood stays high up to a bound, it is not identified.

    log: it is fitted as a logarithm, as are `start` and the bounds, and reported as itself.
    sign: that of a `log` parameter.
    profile_limits: how far its interval may go, if these are not the bounds.
    discrete: it takes whole values only, and its bounds hold it at the best one.
    days: the days whose R depends on it, if not all of them.
    term: the parameters of one term are identified together or not at all.
    merged: its term has merged with another, so that it has no interval.
    """

    name: str
    start: float
    lower: float
    upper: float
    log: bool = False
    sign: float = 1.0
    profile_limits: tuple[float, float] | None = None
    discrete: bool = False
    days: tuple[float, float] = (0, np.inf)
    term: int | None = None
    merged: bool = False

    @classmethod
    def positive(cls, name: str, start: float, lower: float, upper: float) -> "Parameter":
        """A parameter that is fitted as a logarithm, from values on its own scale."""
        start = min(max(start, lower), upper)
        return cls(name, np.log(start), np.log(lower), np.log(upper), log=True)

    @property
    def estimated(self) -> bool:
        return self.discrete or self.lower < self.upper

    def reported(self, value: float) -> float:
        return float(self.sign * np.exp(value) if self.log else value)


@dataclass(frozen=True)
class ChangePoint:
    """At the start of `day`, a log rate jumps by `size` (a step) or its slope does (a bend)."""

    kind: str
    day: float
    size: float = 0.0


@dataclass(frozen=True)
class Remarks:
    """What a model adds to its record.

    assumptions: what R assumes.
    notes: warnings about this fit.
    assumed: parameters that are set, since the data cannot determine them.
    multiples: derived quantities, each as a multiple of the running total on the last day.
    """

    assumptions: Sequence[Sentence]
    notes: Sequence[Sentence] = ()
    assumed: Mapping[str, float] = field(default_factory=dict)
    multiples: Mapping[str, float] = field(default_factory=dict)


class Curve(ABC):
    """A model on days 0 to `days` - 1. `values` are in the order of `parameters`."""

    parameters: Sequence[Parameter]

    def __init__(self, days: int, options: FitOptions):
        self.days, self.options, self.remarks = days, options, default_remarks(options)

    @property
    def start(self) -> Array:
        return np.array([parameter.start for parameter in self.parameters], float)

    @abstractmethod
    def incidence(self, values: Array) -> Array:
        """Expected new events on each day."""

    def with_jacobian(self, values: Array) -> tuple[Array, Array]:
        """Incidence and its Jacobian. By default a complex step gives exact derivatives."""
        nudged = values + 1j * _IMAGINARY_STEP * np.eye(len(values))
        columns = np.transpose([self.incidence(row) for row in nudged])
        return columns[:, 0].real, columns.imag / _IMAGINARY_STEP

    def trajectory(self, values: Array) -> tuple[Array, Array]:
        """Incidence and R on each day. By default R follows from the growth of incidence."""
        new = np.maximum(self.incidence(values), 1e-100)
        return new, reproduction_from(np.gradient(np.log(new)), self.options)

    def with_jacobians(self, rows: Array) -> tuple[Array, Array]:
        """`with_jacobian` for each row of values. A subclass may do them all at once."""
        return stacked(map(self.with_jacobian, rows))

    def trajectories(self, rows: Array) -> tuple[Array, Array]:
        """`trajectory` for each row of values. A subclass may do them all at once."""
        return stacked(map(self.trajectory, rows))

    def changes(self, values: Array) -> list[ChangePoint]:
        return []

    def ends_in_change(self, values: Array) -> bool:
        """Whether a change point lies as late as it may, so that the true one may be later."""
        return False


def stacked(pairs: Iterable[tuple[Array, Array]]) -> tuple[Array, Array]:
    """The pairs' first arrays as one array, and their second arrays as another."""
    firsts, seconds = zip(*pairs, strict=True)
    return np.array(firsts), np.array(seconds)


def default_remarks(options: FitOptions) -> Remarks:
    """Those of a curve whose R comes from `reproduction_from`."""
    if options.disease and options.generation_days is None:
        return Remarks([generation_note(options.disease)])
    return Remarks([note("generation", days=options.generation_days or _GENERATION_DAYS)])


def generation_note(disease: Disease) -> Sentence:
    """The sentence that states the generation time of `disease`."""
    time, key = disease.generation_time, "disease" if disease.name else "generation_time"
    return note(key, disease=disease.name, mean=time.mean, sd=time.sd)


def reproduction_from(growth: Array, options: FitOptions) -> Array:
    """R from growth per day: by the disease's generation time, or by one of a fixed length."""
    if options.disease and options.generation_days is None:
        return euler_lotka(growth, options.disease.generation_time)
    return euler_lotka(growth, Duration(options.generation_days or _GENERATION_DAYS, 0))


def euler_lotka(growth: Array, generation: Duration) -> Array:
    """The R that sustains each `growth` per day (Wallinga and Lipsitch, 2007)."""
    if not generation.sd:
        return np.exp(np.minimum(growth * generation.mean, 50))
    shape = (generation.mean / generation.sd) ** 2
    base = np.maximum(1 + growth * generation.mean / shape, 1e-100)
    return np.exp(np.minimum(shape * np.log(base), 50))
