"""Sums of exponentials: of new cases under the negative binomial, or as GUIAD (2020) fit them."""

from collections.abc import Sequence
from dataclasses import replace

import numpy as np

from episur.inference.changes import criterion
from episur.inference.counts import Counts
from episur.inference.cumulative_sums import fit_cumulative as fit_cumulative
from episur.inference.curves import Change, Curve, Parameter
from episur.inference.descent import Array
from episur.inference.exponential_sums import fit_sum, points_needed
from episur.inference.likelihoods import Estimate, maximise
from episur.inference.options import BEND, FitOptions
from episur.inference.regimes import Regimes, find_regimes
from episur.inference.schedule import Scheduled
from episur.inference.wording import not_enough
from episur.models.exponentials import Term

HAS_TERMS = True
# Per day. A steeper term describes a report or two, not an epidemic.
_STEEPEST = 1.0


def estimate(counts: Counts, options: FitOptions) -> Estimate:
    """A sum of `options.terms` terms; or else what Schwarz's criterion prefers, of two terms,
    three terms, and one term in each of the regimes that it finds."""
    if options.terms == 1:
        return find_regimes(counts, replace(options, max_changes=0))
    regimes, reports = find_regimes(counts, options), int(counts.used.sum())
    if options.terms:
        needed = points_needed(options.terms) + 2
        if reports < needed:
            period = {"first": counts.date(0), "last": counts.date(counts.days - 1)}
            raise not_enough("few_reports", count=reports, needed=needed, **period)
        return _sum_of(options.terms, regimes)
    # A sum can gain nothing where one exponential is enough.
    if options.breaks is not None or not regimes.curve.changes(regimes.curve_values):
        return regimes
    sums = [_sum_of(terms, regimes) for terms in (2, 3) if reports >= 3 * points_needed(terms)]
    return min([regimes, *filter(_plausible, sums)], key=criterion)


def example(counts: Counts, options: FitOptions, random: np.random.Generator) -> Curve:
    """A quarter are one exponential, half change regime, and a quarter are a sum of two."""
    cases, growth, form = random.uniform(10, 100), random.uniform(0.03, 0.06), random.integers(4)
    if form == 3:
        terms = [Term(20 * cases, -random.uniform(0.05, 0.1)), Term(cases / 4, growth)]
        return Sum(counts.days, options, terms, 1e4)
    regimes = Regimes(counts, options)
    bend = Change(BEND, float(random.integers(35, 61)), -random.uniform(0.04, 0.1))
    return Scheduled(regimes, regimes.base(cases, growth), [bend] if form else [])


def _sum_of(terms: int, guide: Estimate) -> Estimate:
    """Started from the global optimum of least squares, weighted by the variances of `guide`."""
    counts, noise = guide.likelihood.counts, guide.likelihood
    spans = counts.spans[counts.used]
    middles = counts.edges[:-1][counts.used] + spans / 2
    daily = noise.observed / noise.weekday_factors(guide.values) / spans
    mean = counts.by_report(guide.curve.new_cases(guide.curve_values))[counts.used] / spans + 0.1
    weights = np.sqrt(spans / (mean + mean**2 / noise.dispersion))
    shapes = fit_sum(middles, daily, terms, weights=weights, quick=True).curve.terms
    rates = np.clip([term.rate for term in shapes], -_STEEPEST, _fastest(counts.days))
    columns = weights[:, None] * _columns(middles, rates, np.array([t.power for t in shapes]))
    scales = np.maximum(np.abs(columns).max(axis=0), 1e-100)
    amplitudes = np.linalg.lstsq(columns / scales, weights * daily)[0] / scales
    start = [Term(*term) for term in zip(amplitudes, rates, [t.power for t in shapes], strict=True)]
    found = maximise(Sum(counts.days, guide.curve.options, start, daily.max()), counts, guide)
    if _positive(found):
        return found
    # Where the curve is negative the likelihood has no slope, so begin again from above zero.
    fallback = [
        Term(np.average(daily, weights=spans) / terms, rate / counts.days)
        for rate in np.linspace(-3, 2, terms)
    ]
    again = maximise(Sum(counts.days, guide.curve.options, fallback, daily.max()), counts, guide)
    return max(found, again, key=lambda estimate: estimate.log_likelihood)


def _positive(found: Estimate) -> bool:
    return bool((found.curve.new_cases(found.curve_values) > 0).all())


def _plausible(found: Estimate) -> bool:
    pairs = zip(found.curve.parameters, found.curve_values, strict=True)
    return _positive(found) and all(p.lower < value < p.upper for p, value in pairs)


def _fastest(days: int) -> float:
    return min(_STEEPEST, 60 / days)


def _columns(times: Array, rates: Array, powers: Array) -> Array:
    return times[:, None] ** powers * np.exp(np.outer(times, rates))


class Sum(Curve):
    """New cases at the middle of each day. Terms of a power above 0 share the rate before them.

    The parameters are the amplitudes, then the distinct rates.
    """

    def __init__(self, days: int, options: FitOptions, terms: Sequence[Term], highest: float):
        super().__init__(days, options)
        self._powers = np.array([term.power for term in terms])
        self._groups = np.cumsum(self._powers == 0) - 1
        self._merged = np.bincount(self._groups)[self._groups] > 1
        self._signs = np.array([-1.0 if term.amplitude < 0 else 1.0 for term in terms])
        most, amplitudes, rates = 1e3 * highest, [], []
        around = [-_STEEPEST, *(term.rate for term in terms if not term.power), _fastest(days)]
        for i, term in enumerate(terms):
            name, merged, group = f"amplitude_{i + 1}", bool(self._merged[i]), self._groups[i]
            if merged:
                amplitudes.append(Parameter(name, term.amplitude, -most, most, merged=True))
            else:
                size = Parameter.positive(name, abs(term.amplitude), 1e-30, most)
                amplitudes.append(replace(size, sign=self._signs[i]))
            if not term.power:
                reach = around[group], around[group + 2]
                rate = Parameter(f"rate_{i + 1}", term.rate, around[0], around[-1], reach=reach)
                rates.append(replace(rate, merged=merged))
        # R rests on the sum, which is well determined even when its terms are not.
        self.parameters = [replace(p, days=(0, 0)) for p in (*amplitudes, *rates)]

    def new_cases(self, values: Array) -> Array:
        return np.maximum(self.with_jacobian(values)[0], 0)

    def with_jacobian(self, values: Array) -> tuple[Array, Array]:
        sizes, rates = values[: len(self._powers)], values[len(self._powers) :]
        amplitudes = np.where(self._merged, sizes, self._signs * np.exp(sizes * ~self._merged))
        times = np.arange(0.5, self.days, dtype=float)
        columns = _columns(times, rates[self._groups], self._powers)
        terms = columns * amplitudes
        by_rate = (terms * times[:, None]) @ np.eye(len(rates))[self._groups]
        return terms.sum(axis=1), np.hstack([np.where(self._merged, columns, terms), by_rate])
