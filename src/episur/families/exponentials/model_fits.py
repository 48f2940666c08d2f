"""The sums that a paper reports: fitted by `ExponentialsModel`, and checked by the search."""

from dataclasses import dataclass, replace

import numpy as np
from lmfit.model import ModelResult
from numpy.typing import ArrayLike

from episur.families.exponentials.exponential_sums import SumFit, fit_sums
from episur.families.exponentials.lmfit_model import ExponentialsModel
from episur.families.exponentials.rate_search import powers
from episur.models.exponentials import ExponentialSum, Term

# Sums of squares that differ by less than this share are the same optimum.
_SAME = 1e-6


@dataclass(frozen=True)
class CheckedSum:
    """A fit, and the sum of squares of the model's guess.

    `found_by` is "lmfit", or "search" if lmfit stopped short of the search's optimum.
    """

    fit: SumFit
    guess_sse: float
    found_by: str


def fit_models(times: ArrayLike, values: ArrayLike, most_terms: int) -> list[CheckedSum]:
    """The model's fit from its guess, for 1 to `most_terms` terms. NaN values are gaps."""
    return [_checked(searched) for searched in fit_sums(times, values, most_terms)]


def _checked(searched: SumFit) -> CheckedSum:
    t, values = searched.times - searched.curve.origin, searched.values
    model = ExponentialsModel(len(searched.rates))
    result = model.fit(values, model.guess(values, x=t), x=t)
    fit = replace(searched, curve=_curve(result, searched.curve.origin), result=result)
    guess_sse = float(np.sum((result.init_fit - values) ** 2))
    if fit.converged and fit.sse <= searched.sse * (1 + _SAME):
        return CheckedSum(fit, guess_sse, "lmfit")
    return CheckedSum(searched, guess_sse, "search")


def _curve(result: ModelResult, origin: float) -> ExponentialSum:
    amplitudes, rates = np.reshape([each.value for each in result.params.values()], (-1, 2)).T
    terms = map(Term, amplitudes.tolist(), rates.tolist(), powers(rates).tolist())
    return ExponentialSum(tuple(sorted(terms, key=lambda term: (term.rate, term.power))), origin)
