"""Sums of exponentials: of new events under the negative binomial, or as GUIAD (2020) fit them."""

from dataclasses import replace

from numpy.random import Generator

from episur.data.series import Observations
from episur.families.exponentials import ExponentialsOptions
from episur.families.exponentials.cumulative_sums import fit_cumulative
from episur.families.exponentials.exponential_sums import points_needed
from episur.families.exponentials.new_case_sums import NewCaseSum, growing_sums, is_plausible
from episur.families.exponentials.regimes import Regimes
from episur.families.protocol import Further, PiecewiseFamily
from episur.inference.change_points import bic, bic_penalty, with_alternatives
from episur.inference.curves import ChangePoint, Curve
from episur.inference.fit_data import FitData
from episur.inference.likelihoods import PointEstimate
from episur.inference.options import BEND, LEAST_SQUARES
from episur.inference.piecewise import PiecewiseCurve
from episur.inference.results import FitResult
from episur.inference.wording import not_enough
from episur.models.exponentials import Term


class ExponentialsFamily(PiecewiseFamily):
    dynamics = Regimes

    def fit(
        self, observations: Observations, further: Further, options: ExponentialsOptions
    ) -> FitResult:
        if options.likelihood == LEAST_SQUARES:
            return fit_cumulative(observations, options)
        return super().fit(observations, further, options)

    def estimate(self, data: FitData, options: ExponentialsOptions) -> PointEstimate:
        """A sum of `options.terms` terms, or else the form with the lowest BIC.

        The forms are one term in each of the regimes found, and sums of two and three terms. A sum
        can mimic a change of regime and hide its date, so against one it counts an extra parameter.
        """
        if options.terms == 1:
            return super().estimate(data, replace(options, max_changes=0, breaks=None))
        regimes, reports = super().estimate(data, options), int(data.used.sum())
        if options.terms:
            if reports < (needed := points_needed(options.terms) + 2):
                raise not_enough("few_reports", count=reports, needed=needed, **data.period)
            return growing_sums(regimes, options.terms)[-1]
        most = max(k for k in (1, 2, 3) if k == 1 or reports >= 3 * points_needed(k))
        if options.breaks is not None or most == 1:
            return regimes
        sums = list(filter(is_plausible, growing_sums(regimes, most)))
        best = min(sums, key=bic, default=regimes)
        handicap = bic_penalty(regimes) if regimes.curve.changes(regimes.curve_values) else 0
        if bic(best) + handicap > bic(regimes):
            best = regimes
        return with_alternatives(best, [regimes, *sums, *(e for _, e in regimes.alternatives)])

    def example(self, data: FitData, options: ExponentialsOptions, random: Generator) -> Curve:
        """A quarter are one exponential, half change regime, and a quarter are a sum of two."""
        level, rate, form = random.uniform(10, 100), random.uniform(0.03, 0.06), random.integers(4)
        if form == 3:
            terms = [Term(20 * level, -random.uniform(0.05, 0.1)), Term(level / 4, rate)]
            return NewCaseSum(data.days, options, terms, 1e4)
        regimes = Regimes(data, options)
        bend = ChangePoint(BEND, float(random.integers(35, 61)), -random.uniform(0.04, 0.1))
        return PiecewiseCurve(regimes, regimes.base(level, rate), [bend] if form else [])
