"""New cases as a sum of exponentials, under the negative binomial."""

from collections.abc import Iterator, Sequence
from dataclasses import replace
from itertools import pairwise

import numpy as np

from episur.core.arrays import Array
from episur.core.dates import WEEK
from episur.families.exponentials.exponential_sums import fit_sum
from episur.inference.curves import Curve, Parameter
from episur.inference.likelihoods import PointEstimate, maximise_likelihood
from episur.inference.options import FitOptions
from episur.inference.piecewise import MAX_SLOPE
from episur.models.exponentials import ExponentialSum, Term

# The most by which a term's share of the sum may multiply in the last week.
_STEEPEST_RISE = 3


def growing_sums(guide: PointEstimate, most: int) -> list[PointEstimate]:
    """The best sums of 2 to `most` terms. `guide` is any good fit, and supplies the noise.

    Each starts from the global optimum of weighted least squares, and from the sum before it with
    a term added: a quick early rise, a quick early fall, or late growth.
    """
    data, options = guide.likelihood.data, guide.curve.options
    highest = float(np.max(data.new / data.spans))

    def fitted(terms: Sequence[Term], like: PointEstimate) -> tuple[PointEstimate, list[Term]]:
        curve = NewCaseSum(data.days, options, terms, highest)
        found = maximise_likelihood(curve, data, like)
        return found, curve.terms(found.curve_values)

    level, rate = data.initial_guess(data.days)
    found, terms = fitted([Term(level, min(rate, _fastest(data.days)))], guide)
    sums = []
    for count in range(2, most + 1):
        first, last = found.curve.incidence(found.curve_values)[[0, -1]]
        late = min(max(terms[-1].rate, 0) + 0.08, _fastest(data.days))
        added = [Term(-0.7 * first, -0.4), Term(0.3 * first, -0.2)]
        added.append(Term(0.1 * last * np.exp(-late * data.days), late))
        starts = [_by_least_squares(guide, count), *([*terms, term] for term in added)]
        trials = [fitted(start, guide) for start in starts]
        found, terms = max(trials, key=lambda trial: trial[0].log_likelihood)
        # Once more, with the terms numbered in order of rate.
        found, terms = fitted(terms, found)
        for start in _mergers(terms, data.days):
            trial = fitted(start, found)
            if trial[0].log_likelihood > found.log_likelihood - 0.05:
                found, terms = trial
        sums.append(found)
    return sums


def _mergers(terms: list[Term], days: int) -> Iterator[list[Term]]:
    """The sums that merge two close rates of opposite amplitudes into (a + bt) exp(rate t)."""
    for i, (one, other) in enumerate(pairwise(terms)):
        single = not any(term.power for term in terms[i : i + 3])
        gap, rate = other.rate - one.rate, (one.rate + other.rate) / 2
        if single and one.amplitude * other.amplitude < 0 and gap < max(2 / days, abs(rate) / 2):
            level, slope = other.amplitude + one.amplitude, other.amplitude - one.amplitude
            yield [*terms[:i], Term(level, rate), Term(slope * gap / 2, rate, 1), *terms[i + 2 :]]


def is_plausible(found: PointEstimate) -> bool:
    """Whether a sum is positive, off its bounds, and has no term that only the last days hold."""
    curve, values = found.curve, found.curve_values
    assert isinstance(curve, NewCaseSum)
    total, pairs = curve.incidence(values), zip(curve.parameters, values, strict=True)
    if not (total > 0).all() or not all(p.lower < value < p.upper for p, value in pairs):
        return False
    days = np.array([max(curve.days - WEEK, 1), curve.days]) - 1
    shares = [
        abs(ExponentialSum((term,))(days + 0.5)) / total[days] for term in curve.terms(values)
    ]
    return all(last <= _STEEPEST_RISE * week_before for week_before, last in shares)


def _by_least_squares(guide: PointEstimate, count: int) -> list[Term]:
    data, noise = guide.likelihood.data, guide.likelihood
    spans = data.spans[data.used]
    middles = data.edges[:-1][data.used] + spans / 2
    daily = noise.observed / noise.weekday_factors(guide.values) / spans
    mean = data.by_report(guide.curve.incidence(guide.curve_values))[data.used] / spans + 0.1
    weights = np.sqrt(spans / (mean + mean**2 / noise.dispersion))
    terms = fit_sum(middles, daily, count, weights=weights, quick=True).curve.terms
    rates = np.clip([term.rate for term in terms], -MAX_SLOPE, _fastest(data.days))
    powers = np.array([term.power for term in terms])
    columns = weights[:, None] * _columns(middles, rates, powers)
    scales = np.maximum(np.abs(columns).max(axis=0), 1e-100)
    amplitudes = np.linalg.lstsq(columns / scales, weights * daily)[0] / scales
    return [Term(*parts) for parts in zip(amplitudes, rates, powers, strict=True)]


def _fastest(days: int) -> float:
    return min(MAX_SLOPE, 60 / days)


def _columns(times: Array, rates: Array, powers: Array) -> Array:
    return times[:, None] ** powers * np.exp(np.outer(times, rates))


class NewCaseSum(Curve):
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
        ends = [-MAX_SLOPE, *(term.rate for term in terms if not term.power), _fastest(days)]
        for i, term in enumerate(terms):
            name, merged, group = f"amplitude_{i + 1}", bool(self._merged[i]), self._groups[i]
            if merged:
                amplitudes.append(Parameter(name, term.amplitude, -most, most, merged=True))
            else:
                size = Parameter.positive(name, abs(term.amplitude), 1e-30, most)
                amplitudes.append(replace(size, sign=self._signs[i], term=i))
            if not term.power:
                between = ends[group], ends[group + 2]
                rate = Parameter(
                    f"rate_{i + 1}", term.rate, ends[0], ends[-1], profile_limits=between
                )
                rates.append(replace(rate, term=i, merged=merged))
        # R rests on the sum, which is well determined even when its terms are not.
        self.parameters = [replace(p, days=(0, 0)) for p in (*amplitudes, *rates)]

    def terms(self, values: Array) -> list[Term]:
        """In rising order of rate, each merged group kept together."""
        amplitudes, rates = self._unpack(values)
        order = np.lexsort((self._powers, self._groups, rates))
        return [Term(amplitudes[i], rates[i], self._powers[i]) for i in order]

    def incidence(self, values: Array) -> Array:
        return np.maximum(self.with_jacobian(values)[0], 0)

    def with_jacobian(self, values: Array) -> tuple[Array, Array]:
        amplitudes, rates = self._unpack(values)
        times = np.arange(0.5, self.days, dtype=float)
        columns = _columns(times, rates, self._powers)
        terms = columns * amplitudes
        by_rate = (terms * times[:, None]) @ np.eye(self._groups[-1] + 1)[self._groups]
        return terms.sum(axis=1), np.hstack([np.where(self._merged, columns, terms), by_rate])

    def _unpack(self, values: Array) -> tuple[Array, Array]:
        """Each term's amplitude and rate."""
        sizes, rates = values[: len(self._powers)], values[len(self._powers) :]
        amplitudes = np.where(self._merged, sizes, self._signs * np.exp(sizes * ~self._merged))
        return amplitudes, rates[self._groups]
