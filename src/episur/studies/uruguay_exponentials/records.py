"""What the analyses save. Errors of prediction are in percent."""

import datetime as dt
from dataclasses import dataclass

from episur.analyses.follow_ups.exponentials.records import (
    Holdout,
    MethodFits,
    SeriesFits,
    SumRecord,
)
from episur.core.arrays import Array
from episur.core.errors import InputError
from episur.models.exponentials import Term
from episur.studies.results import FitWithCurve, StudyResults
from episur.studies.uruguay_exponentials.settings import UruguaySettings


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
class UruguayFits(MethodFits):
    holdout: Holdout
    k2_constant: SumRecord
    k3_early: SumRecord
    k3_ordinary: SumRecord
    backtest: list[BacktestRow]
    linearised: dict[str, Linearisation]
    regimes: FitWithCurve
    new_cases: list[NewCaseForm]
    detection: list[Detection]
    seir: dict[str, SeirFit]

    @property
    def positive_tests(self) -> SeriesFits:
        """The study refuses to run without them."""
        assert self.sensitivity.positive_tests is not None
        return self.sensitivity.positive_tests


class UruguayResults(StudyResults[UruguayFits, UruguaySettings]):
    @property
    def claimed_error(self) -> float:
        return self.printed["uruguay.k3.holdout_error"].number

    @property
    def drawn(self) -> SeriesFits:
        """The fits that Figs. 1 to 4 show."""
        if (fits := self.fits.by_series[self.settings.figure_series]) is None:
            raise InputError(
                f"`figure_series` is {self.settings.figure_series}, but too few days have that "
                "count. Add the missing days, or draw `cases`.",
                "config/studies/uruguay-exponentials.yaml",
            )
        return fits
