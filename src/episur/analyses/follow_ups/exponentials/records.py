"""What the method saves. Errors of prediction are in percent."""

import datetime as dt
from dataclasses import dataclass, field

from episur.core.arrays import Array, Dates
from episur.core.text import Sentence
from episur.inference.records import EstimateRecord
from episur.models.exponentials import Term

TERMS = (1, 2, 3, 4)


@dataclass(frozen=True)
class SumStatistics:
    sse: float
    rmse: float
    r2: float
    aicc: float
    autocorrelation: float


@dataclass(frozen=True)
class SumRecord:
    """A fit record, with the terms and the curve. Its t counts days from `from_`.

    `warnings` are the `flags` in English. `guess_sse` and `found_by` are those of `CheckedSum`, for
    the sums that the lmfit model fitted.
    """

    place: str
    from_: dt.date
    to: dt.date
    converged: bool
    warnings: list[str]
    statistics: SumStatistics
    parameters: dict[str, EstimateRecord]
    terms: list[Term]
    curve: dict[str, list[object]]
    flags: list[Sentence] = field(default_factory=list)
    guess_sse: float | None = None
    found_by: str | None = None
    format_version: int = 1
    model: str = "exponentials"
    method: str = "least-squares"

    @property
    def leading_rate(self) -> EstimateRecord:
        return self.parameters[f"rate_{len(self.terms)}"]


@dataclass(frozen=True)
class Holdout:
    """The test of prediction at the global optimum. The last three lists go by number of terms."""

    last_fitted: dt.date
    scored_days: int
    date: Dates
    observed: list[float | None]
    curves: list[Array]
    sse: list[float]
    errors: list[float]


@dataclass(frozen=True)
class OrdinaryHoldout:
    """The same test by the note's method: each start's error, then the median start's fit.

    `strays` says that this fit strays from the data even on the days fitted.
    """

    terms: int
    highest_start: float
    errors: Array
    error: float
    sse: float
    curve: Array
    strays: bool = False


@dataclass(frozen=True)
class DelayFit:
    """A sum of `terms` exponentials fitted without a reporting delay, and with one."""

    terms: int
    sse: float
    delayed_sse: float
    mean_delay: float
    aicc_gain: float


@dataclass(frozen=True)
class SeriesFits:
    """Sums of one to four terms on one series, and their test of prediction if there is one."""

    k1: SumRecord
    k2: SumRecord
    k3: SumRecord
    k4: SumRecord
    holdout: Holdout | None
    ordinary_holdout: list[OrdinaryHoldout] = field(default_factory=list, kw_only=True)

    @property
    def sums(self) -> dict[int, SumRecord]:
        return {1: self.k1, 2: self.k2, 3: self.k3, 4: self.k4}

    @property
    def chosen_terms(self) -> int:
        return min(TERMS, key=lambda terms: self.sums[terms].statistics.aicc)


@dataclass(frozen=True)
class Sensitivity:
    positive_tests: SeriesFits | None
    active: SeriesFits | None


@dataclass(frozen=True)
class MethodFits(SeriesFits):
    """The fits to cumulative cases, and their repetition on other series and with a delay."""

    sensitivity: Sensitivity
    delay: list[DelayFit]

    @property
    def by_series(self) -> dict[str, SeriesFits | None]:
        return {"cases": self, **vars(self.sensitivity)}
