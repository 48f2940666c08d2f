"""What the analyses save. Errors of prediction are in percent."""

import datetime as dt
from dataclasses import dataclass

from episur.core.arrays import Array, Dates
from episur.inference.records import EstimateRecord
from episur.models.exponentials import Term
from episur.studies.results import FitWithCurve, StudyResults
from episur.studies.uruguay_exponentials.settings import UruguaySettings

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
    """A fit record, with the terms and the curve. Its t counts days from `from_`."""

    place: str
    from_: dt.date
    to: dt.date
    converged: bool
    warnings: list[str]
    statistics: SumStatistics
    parameters: dict[str, EstimateRecord]
    terms: list[Term]
    curve: dict[str, list[object]]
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
    """The same test by the note's method: each start's error, then the median start's fit."""

    terms: int
    highest_start: float
    errors: Array
    error: float
    sse: float
    curve: Array


@dataclass(frozen=True)
class DelayFit:
    """A sum of `terms` exponentials fitted without a reporting delay, and with one."""

    terms: int
    sse: float
    delayed_sse: float
    mean_delay: float
    aicc_gain: float


@dataclass(frozen=True)
class BacktestRow:
    origin: dt.date
    window: str
    terms: int
    error: float
    baseline_error: float
    covered: bool
    band_width: float


@dataclass(frozen=True)
class SeriesFits:
    """Sums of one to four terms on one series, and their test of prediction."""

    k1: SumRecord
    k2: SumRecord
    k3: SumRecord
    k4: SumRecord
    holdout: Holdout

    @property
    def sums(self) -> dict[int, SumRecord]:
        return {1: self.k1, 2: self.k2, 3: self.k3, 4: self.k4}

    @property
    def chosen_terms(self) -> int:
        return min(TERMS, key=lambda terms: self.sums[terms].statistics.aicc)


@dataclass(frozen=True)
class Sensitivity:
    positive_tests: SeriesFits
    active: SeriesFits | None


@dataclass(frozen=True)
class Linearisation:
    """The documented share by the `full` model, by its `linearised` sum, and by each term."""

    transmission: float
    terms: list[Term]
    day: Array
    susceptible: Array
    full: Array
    linearised: Array
    parts: list[Array]


@dataclass(frozen=True)
class NewCaseForm:
    form: str
    log_likelihood: float
    bic: float
    converged: bool
    new: Array


@dataclass(frozen=True)
class Detection:
    """The change points that the search finds from the reports known on `date`."""

    date: dt.date
    changes: list[dt.date]


@dataclass(frozen=True)
class SeirFit:
    """`modes` are the rates per day of the linearised model, in rising order."""

    reproduction_number: float
    latency: float
    infectious_period: float
    modes: Array
    sse: float
    aicc: float
    converged: bool
    at_bound: list[str]
    curve: Array


@dataclass(frozen=True)
class UruguayFits(SeriesFits):
    k2_constant: SumRecord
    k3_early: SumRecord
    k3_ordinary: SumRecord
    sensitivity: Sensitivity
    ordinary_holdout: list[OrdinaryHoldout]
    delay: list[DelayFit]
    backtest: list[BacktestRow]
    linearised: dict[str, Linearisation]
    regimes: FitWithCurve
    new_cases: list[NewCaseForm]
    detection: list[Detection]
    seir: dict[str, SeirFit]


class UruguayResults(StudyResults[UruguayFits, UruguaySettings]):
    @property
    def claimed_error(self) -> float:
        return self.printed["uruguay.k3.holdout_error"].number
