"""The search for change points, by the Bayesian information criterion (BIC).

A step counts as two parameters, its size and its day. A bend counts as three, since it can mimic
a step at the wrong date. So does a step that makes incidence jump, since noise can mimic that.

Each round linearises the fit, scores every addition, move and removal of one change point at once,
and refits only the most promising.
"""

from collections.abc import Iterator, Sequence
from dataclasses import replace

import numpy as np

from episur.core.arrays import Array
from episur.core.dates import parse_date
from episur.core.errors import InputError
from episur.inference.curves import ChangePoint
from episur.inference.likelihoods import PointEstimate, drop_unneeded_weekdays, maximise_likelihood
from episur.inference.options import BEND, STEP
from episur.inference.piecewise import Dynamics, PiecewiseCurve
from episur.inference.tuning import CHANGE_POINTS


def find_change_points(dynamics: Dynamics) -> PointEstimate:
    """The estimate whose change points have the lowest BIC, or with `options.breaks` if given."""
    data, options = dynamics.data, dynamics.options
    starts = data.initial_guess(data.days), data.initial_guess(21)
    curves = (PiecewiseCurve(dynamics, dynamics.base(*start)) for start in starts)
    best = max((maximise_likelihood(c, data) for c in curves), key=lambda e: e.log_likelihood)
    if options.breaks is not None:
        bends = [ChangePoint(BEND, day) for day in _given_days(dynamics)]
        for _ in range(3):
            curve = _rebuilt(best, best.curve_values[:2], bends, days_given=True)
            best = maximise_likelihood(curve, data, best)
            bends = best.curve.changes(best.curve_values)
        return best

    limit = _change_limit(dynamics)
    best, refused = _search(best, limit)
    if _may_be_sawtooth(best) and (smooth := _evenly_bent(dynamics, limit)):
        found = (best, refused), _search(smooth, limit)
        best, refused = min(found, key=lambda each: bic(each[0]))
    plain = drop_unneeded_weekdays(best)
    if plain is not best:
        best, refused = _search(plain, limit)
    return with_alternatives(_recentred(best), refused)


def _search(best: PointEstimate, limit: int) -> tuple[PointEstimate, list[PointEstimate]]:
    """A local search: the estimate that no neighbour improves on, and the neighbours last tried."""
    refused: list[PointEstimate] = []
    for _ in range(4 * limit):
        trials, refused = sorted(_Neighbourhood(best).trials(limit), key=lambda t: -t[0]), []
        for _, curve in trials[: CHANGE_POINTS.trials_per_round]:
            trial = maximise_likelihood(curve, best.likelihood.data, best)
            if bic(trial) < bic(best) - 0.1:
                best = trial
                break
            refused.append(trial)
        else:
            break
    return best, refused


def _may_be_sawtooth(estimate: PointEstimate) -> bool:
    """Whether a step that makes incidence jump may be standing in for a gradual turn.

    The curve then overshoots and drops. It takes several bends at once to do better, so a search
    that changes one at a time stays there.
    """
    curve = estimate.curve
    assert isinstance(curve, PiecewiseCurve)
    return curve.dynamics.jumps and BEND in curve.dynamics.kinds and not curve.is_bend.all()


def _evenly_bent(dynamics: Dynamics, limit: int) -> PointEstimate | None:
    """A start from which the search takes changes away: as many bends as fit, evenly spaced."""
    data = dynamics.data
    count = min(limit, data.days // max(CHANGE_POINTS.days_per_change, dynamics.spacing))
    if count < 2:
        return None
    days = np.linspace(0, data.days, count, endpoint=False).round()
    base = dynamics.base(*data.initial_guess(21))
    curve = PiecewiseCurve(dynamics, base, [ChangePoint(BEND, day) for day in days])
    estimate = maximise_likelihood(curve, data)
    return estimate if np.isfinite(estimate.log_likelihood) else None


def with_alternatives(best: PointEstimate, others: Sequence[PointEstimate]) -> PointEstimate:
    """`best`, with the distinct `others` that fit nearly as well, and their odds by plain BIC."""
    kept, odds = [best], []
    for other in sorted(others, key=lambda estimate: -evidence(estimate, best)):
        gain = evidence(other, best) - evidence(best)
        if gain > -5 and not any(_alike(other, each) for each in kept):
            kept.append(other)
            odds.append(float(np.exp(min(gain, 3))))
    return replace(best, alternatives=tuple(zip(odds, kept[1:], strict=True)))


def evidence(estimate: PointEstimate, like: PointEstimate | None = None) -> float:
    """Minus half the plain BIC, in which every parameter counts once, at the penalty of `like`."""
    count = sum(parameter.estimated for parameter in estimate.curve.parameters)
    return estimate.log_likelihood - count * bic_penalty(like or estimate) / 2


def _alike(one: PointEstimate, other: PointEstimate) -> bool:
    if [p.name for p in one.curve.parameters] != [p.name for p in other.curve.parameters]:
        return False
    pairs = zip(*(e.curve.changes(e.curve_values) for e in (one, other)), strict=True)
    return all(abs(first.day - second.day) < 0.9 for first, second in pairs)


def _change_limit(dynamics: Dynamics) -> int:
    data, limit = dynamics.data, dynamics.options.max_changes
    if limit is None:
        least, most = CHANGE_POINTS.usual_limits
        limit = min(max(least, data.days // CHANGE_POINTS.days_per_change), most)
    return min(limit, (int(data.used.sum()) - 4) // CHANGE_POINTS.reports_per_change)


def bic(estimate: PointEstimate) -> float:
    """-2 log L plus the penalty for the curve's parameters. Lower is better."""
    curve = estimate.curve
    count = len(curve.parameters)
    if isinstance(curve, PiecewiseCurve):
        count = 2 + sum(_weight(curve.dynamics, change) for change in curve.change_points)
    return -2 * estimate.log_likelihood + count * bic_penalty(estimate)


def _recentred(estimate: PointEstimate) -> PointEstimate:
    """Refit with the bounds of each change point's day centred on its estimate."""
    values, data = estimate.curve_values, estimate.likelihood.data
    curve = _rebuilt(estimate, values[:2], estimate.curve.changes(values))
    return maximise_likelihood(curve, data, estimate) if len(values) > 2 else estimate


def bic_penalty(estimate: PointEstimate) -> float:
    """The penalty for one parameter: log n, raised for small samples."""
    reports = len(estimate.likelihood.observed)
    spent = len(estimate.values) - len(estimate.curve_values) + 4
    return float(np.log(estimate.curve.days) * reports / (reports - spent))


def _weight(dynamics: Dynamics, change: ChangePoint) -> int:
    """How many parameters a change point counts as."""
    mimics_step = change.kind == BEND and change.day > 0 and STEP in dynamics.kinds
    return 3 if mimics_step or (change.kind == STEP and dynamics.jumps) else 2


def _given_days(dynamics: Dynamics) -> list[float]:
    data = dynamics.data
    dates = {np.datetime64(parse_date(date)) for date in dynamics.options.breaks or ()}
    days = sorted(float((date - data.first).astype(int)) for date in dates)
    if days and not 0 <= days[0] <= days[-1] < data.days:
        period = "{first} to {last}".format_map(data.period)
        raise InputError(f"Every break must lie within the dates fitted, {period}.")
    if len(days) + CHANGE_POINTS.spare_reports > data.used.sum():
        raise InputError("There are too many breaks for so few reports. Give fewer.")
    # A sloped curve has its own trend from day 0.
    return [day for day in days if day or not dynamics.sloped]


def _rebuilt(
    estimate: PointEstimate, base: Array, changes: Sequence[ChangePoint], days_given: bool = False
) -> PiecewiseCurve:
    curve = estimate.curve
    assert isinstance(curve, PiecewiseCurve)
    started = [replace(p, start=value) for p, value in zip(curve.base, base, strict=True)]
    return PiecewiseCurve(curve.dynamics, started, changes, days_given)


class _Neighbourhood:
    """A fit, linearised in its own parameters and in a change of each kind on each day."""

    def __init__(self, estimate: PointEstimate):
        curve, likelihood, values = estimate.curve, estimate.likelihood, estimate.curve_values
        assert isinstance(curve, PiecewiseCurve)
        self.estimate, self.curve, self.changes = estimate, curve, curve.changes(values)
        dynamics = curve.dynamics
        self.candidates = dynamics.candidates()
        self.days = np.array([change.day for change in self.candidates], float)
        self.is_bend = np.array([change.kind == BEND for change in self.candidates], bool)

        log_rate, design = curve.log_rate(values)
        design = np.concatenate([design, curve.shapes(self.is_bend, self.days)], axis=2)
        daily, jacobian = dynamics.with_jacobian(values[:2], log_rate, design)
        self.residuals, columns = likelihood.residuals(
            likelihood.observed, daily, jacobian, estimate.values
        )
        offered = np.arange(len(values), design.shape[2])
        self.offered, self.own = columns[:, offered], np.delete(columns, offered, axis=1)
        self.own[:, [i for i, p in enumerate(curve.parameters) if p.lower == p.upper]] = 0

    def trials(self, limit: int) -> Iterator[tuple[float, PiecewiseCurve]]:
        """Neighbouring curves, each with the fall in the BIC that it promises."""
        dynamics, count = self.curve.dynamics, len(self.changes)
        penalty = bic_penalty(self.estimate)
        cost, scores = self._scores([])
        for new, score in scores if count < limit else []:
            promise = score - penalty * _weight(dynamics, new)
            if promise > -CHANGE_POINTS.bic_slack / 2:
                base = self.estimate.values[:2]
                yield promise, _rebuilt(self.estimate, base, [*self.changes, new])
        # One change, or two neighbours, may give way to none or to one.
        for gone in [[i] for i in range(count)] + [[i, i + 1] for i in range(count - 1)]:
            old = [self.changes[i] for i in gone]
            cost_without, scores = self._scores(gone)
            saved = cost - cost_without + penalty * sum(_weight(dynamics, c) for c in old)
            if saved > -CHANGE_POINTS.bic_slack:
                yield saved, self._replacing(gone, None)
            for new, score in scores:
                promise = saved + score - penalty * _weight(dynamics, new)
                moved = [change.kind for change in old] == [new.kind]
                near = 0.5 if new.kind == STEP and dynamics.jumps else 2
                if moved and abs(new.day - old[0].day) < near:
                    continue
                if promise > (0 if moved else -CHANGE_POINTS.bic_slack):
                    yield promise, self._replacing(gone, new)

    def _without(self, gone: list[int]) -> tuple[Array, Array]:
        """The residuals and the Jacobian once some changes are taken away."""
        residuals, columns = self.residuals, self.own.copy()
        for index in gone:
            residuals = residuals - self.own[:, 2 + index] * self.changes[index].size
            columns[:, [2 + index, 2 + len(self.changes) + index]] = 0
        return residuals, columns

    def _scores(self, gone: list[int]) -> tuple[float, list[tuple[ChangePoint, float]]]:
        """The deviance without some changes, and the best new one of each kind with its gain."""
        residuals, columns = self._without(gone)
        lengths = np.linalg.norm(columns, axis=0)
        basis = np.linalg.qr(columns[:, lengths > 0] / lengths[lengths > 0])[0]
        residuals = residuals - basis @ (residuals @ basis)
        whole = np.einsum("ij,ij->j", self.offered, self.offered)
        unexplained = whole - np.square(basis.T @ self.offered).sum(axis=0)
        gains = (residuals @ self.offered) ** 2 / (np.abs(unexplained) + 1e-10 * whole + 1e-100)
        for index, change in enumerate(self.changes):
            if index not in gone:
                gains[np.abs(self.days - change.day) < self.curve.dynamics.spacing] = 0
        under_way = self.days == 0
        by_kind = [gains * kind for kind in (self.is_bend & ~under_way, ~self.is_bend, under_way)]
        tops = [int(np.argmax(kind)) for kind in by_kind if kind.any()]
        return float(residuals @ residuals), [(self.candidates[i], gains[i]) for i in tops]

    def _replacing(self, gone: list[int], new: ChangePoint | None) -> PiecewiseCurve:
        """The curve with some changes replaced or dropped, started from the linear solution."""
        residuals, columns = self._without(gone)
        kept = [index for index in range(len(self.changes)) if index not in gone]
        changes = [self.changes[index] for index in kept]
        columns = columns[:, [0, 1, *(2 + index for index in kept)]]
        if new:
            changes.append(new)
            columns = np.column_stack([columns, self.offered[:, self.candidates.index(new)]])
        shift = -np.linalg.lstsq(columns, residuals)[0]
        changes = [replace(c, size=c.size + s) for c, s in zip(changes, shift[2:], strict=True)]
        return _rebuilt(self.estimate, self.estimate.values[:2] + shift[:2], changes)
