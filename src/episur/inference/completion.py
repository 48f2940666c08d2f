"""From a point estimate to a finished fit: lmfit's optimum, intervals and bands."""

from dataclasses import replace

import numpy as np
import pandas as pd

from episur.core.arrays import Array, Mask
from episur.core.text import Sentence
from episur.inference.intervals import Estimate, Uncertainty, in_stacks, leverages
from episur.inference.likelihoods import (
    Joint,
    LeastSquares,
    Likelihood,
    NegativeBinomial,
    PointEstimate,
    SingleLikelihood,
    bounds,
    drop_unneeded_weekdays,
    minimise_deviance,
)
from episur.inference.options import LEAST_SQUARES, STEP, FitOptions
from episur.inference.quantity_fit import QuantityFit
from episur.inference.records import ChangePointRecord
from episur.inference.refinement import refine_with_lmfit
from episur.inference.results import (
    FitResult,
    checked_against_reports,
    current_trend,
    error_statistics,
    from_draws,
)
from episur.inference.tuning import TREND
from episur.inference.wording import note


def complete_fit(estimate: PointEstimate, options: FitOptions) -> FitResult:
    """Refine an estimate under `options.likelihood`, and compute its intervals.

    Change points are always those of `estimate`, which the negative binomial selected. The columns
    and the dispersion of a further quantity start with its name.
    """
    return _Completion(estimate, options).fit()


class _Completion:
    def __init__(self, estimate: PointEstimate, options: FitOptions):
        self.options, self.curve, self.data = options, estimate.curve, estimate.likelihood.data
        prepare = _least_squares if options.likelihood == LEAST_SQUARES else _negative_binomial
        self.likelihood, start = prepare(estimate)
        self.alternatives = () if options.likelihood == LEAST_SQUARES else estimate.alternatives
        joint = self._joint(estimate)
        warm = minimise_deviance(joint, start, absolute=1e-4, evaluations=200)
        names = [parameter.name for parameter in joint.parameters]
        objective = joint.objective(joint.observed)
        self.best, self.result = refine_with_lmfit(objective, names, warm.values, *bounds(joint))
        self.converged = self.best.converged or (
            warm.converged and warm.cost - self.best.cost < 0.1
        )
        self.values = self.best.values[: len(self.curve.parameters)]
        self.uncertainty = Uncertainty(joint, self.best)
        self.profiles = self.uncertainty.profiles()
        self.target, *self.further = self._quantities()

    def fit(self) -> FitResult:
        remarks, total, known = (
            self.curve.remarks,
            self.target.totals[:, -1],
            self._reproduction_known(),
        )
        trend, warnings = checked_against_reports(self.data, self._trend(known[-1]))
        totals = {n: from_draws(k * total[0], k * total[1:]) for n, k in remarks.multiples.items()}
        assumed = {n: Estimate(value, reason="assumed") for n, value in remarks.assumed.items()}
        tables, noise = [self.target.table(known)], self.target.noise()
        for each in self.further:
            prefix = f"{each.likelihood.data.quantity}_"
            tables.append(each.table(np.ones_like(known)).drop(columns="date").add_prefix(prefix))
            noise |= {prefix + name: interval for name, interval in each.noise().items()}
        return FitResult(
            curve=pd.concat(tables, axis=1),
            method=self.options.likelihood,
            converged=self.converged,
            statistics=self._statistics(),
            parameters=self.profiles | assumed | noise,
            derived=trend | totals,
            change_points=self._change_points(),
            notes=[*self.data.notes, *remarks.notes, *self._cautions(), *warnings],
            assumptions=remarks.assumptions,
            result=self.result,
        )

    def _joint(self, estimate: PointEstimate) -> Likelihood:
        """The final likelihood, on the curves of `estimate`."""
        target = replace(self.likelihood, curve=estimate.curve)
        if isinstance(target, NegativeBinomial) and estimate.further:
            return Joint(target, estimate.further)
        return target

    def _draws(self) -> list[tuple[Likelihood, Array]]:
        """The estimate, then the bootstrap's refits, as stacks of values with their likelihoods.

        Alternative forms of the curve take their share of the draws, so that bands and R do not
        treat the form chosen as certain (Buckland, Burnham and Augustin, 1997).
        """
        random = np.random.default_rng(self.options.seed)
        odds = np.array([1, *(odds for odds, _ in self.alternatives)])
        shares = np.diff(np.round(np.cumsum(odds) / odds.sum() * self.options.draws), prepend=0)
        draws = [(self.uncertainty.likelihood, self.best.values[None])]
        for other, share in zip([None, *self.alternatives], shares.astype(int), strict=True):
            if share:
                near = self._uncertainty_of(other[1]) if other else self.uncertainty
                draws += [
                    (near.likelihood, rows) for rows in in_stacks(near.bootstrap(share, random))
                ]
        return draws

    def _uncertainty_of(self, other: PointEstimate) -> Uncertainty:
        joint = self._joint(other)
        start = np.append(other.curve_values, self.best.values[len(self.values) :])
        return Uncertainty(joint, minimise_deviance(joint, start, absolute=0.05, evaluations=20))

    def _quantities(self) -> list[QuantityFit]:
        """The target's part of the fit, then each further quantity's."""
        by_draw = [
            [(part, rows[:, : len(part.parameters)]) for part in _parts(likelihood)]
            for likelihood, rows in self._draws()
        ]
        ends = np.cumsum([len(part.observed) for part, _ in by_draw[0]])
        shares = np.split(leverages(self.best.jacobian), ends[:-1])
        return [QuantityFit([draw[i] for draw in by_draw], own) for i, own in enumerate(shares)]

    def _reproduction_known(self) -> Mask:
        """The days whose R depends on no parameter that is not identified."""
        known, days = np.ones(self.data.days, bool), np.arange(self.data.days)
        for parameter in self.curve.parameters:
            if parameter.estimated and self.profiles[parameter.name].reason:
                known &= (days + 1 <= parameter.days[0]) | (days >= parameter.days[1])
        return known

    def _trend(self, known: bool) -> dict[str, Estimate]:
        new, reproduction = self.target.trajectories
        reason = None if known else "few_cases"
        if self.curve.ends_in_change(self.values):
            reason = "recent_change"
        return current_trend(self.data, new, reproduction, reason)

    def _change_points(self) -> list[ChangePointRecord]:
        found: list[ChangePointRecord] = []
        changes = [change for change in self.curve.changes(self.values) if change.day]
        for number, change in enumerate(changes, start=1):
            day = self.profiles.get(f"change_day_{number}")
            ends = (day.lower, day.upper) if day else (None, None)
            # Limits lie between days, and name the first and last whole days that they allow.
            lower, upper = (
                None if end is None else self.data.date(end + inward)
                for end, inward in zip(ends, (1e-6, -1e-6), strict=True)
            )
            found.append(
                {
                    "date": self.data.date(change.day),
                    "lower": lower,
                    "upper": upper,
                    "identified": lower is not None,
                    "given": day is None,
                    "kind": change.kind,
                    "size": float(np.exp(change.size)) if change.kind == STEP else change.size,
                    "direction": "up" if change.size > 0 else "down",
                }
            )
        return found

    def _statistics(self) -> dict[str, float | None]:
        """The errors are the target's. The likelihood and the criteria are of all quantities."""
        quantities, points = [self.target, *self.further], len(self.best.residuals)
        height = sum(each.log_likelihood() for each in quantities)
        count = sum(p.estimated for p in self.likelihood.parameters) + len(quantities)
        spare = points - count - 1
        return error_statistics(self.likelihood.observed, self.target.mean) | {
            "observations": points,
            "log_likelihood": height,
            "aicc": -2 * height + 2 * count * points / spare if spare > 0 else None,
            "bic": -2 * height + count * float(np.log(points)),
        }

    def _cautions(self) -> list[Sentence]:
        if isinstance(self.likelihood, LeastSquares):
            return [note("least_squares")]
        widening = float(np.sqrt(self.uncertainty.inflation))
        found = [note("runs", factor=widening)] if widening > 1 else []
        if sum(odds for odds, _ in self.alternatives) > 0.5:
            found.append(note("rivals"))
        if self.likelihood.dispersion < 1:
            found.append(note("erratic"))
        # The last week is what users quote, so a curve that misses it must say so.
        recent = np.flatnonzero((self.data.edges[1:] > self.data.days - 7)[self.data.used])
        seen, expected = self.likelihood.observed[recent].sum(), self.target.mean[recent].sum()
        if abs(self.best.residuals[recent].sum()) > TREND.departure_sds * np.sqrt(len(recent)):
            found.append(note("last_week", observed=float(seen), expected=float(expected)))
        return found


def _parts(likelihood: Likelihood) -> tuple[SingleLikelihood, ...]:
    return (
        (likelihood.target, *likelihood.further) if isinstance(likelihood, Joint) else (likelihood,)
    )


def _negative_binomial(estimate: PointEstimate) -> tuple[SingleLikelihood, Array]:
    """The final likelihood, with an adjusted dispersion, and the values to start from."""
    estimate = drop_unneeded_weekdays(estimate)
    likelihood = estimate.likelihood
    best = minimise_deviance(likelihood, estimate.values, absolute=0.01, evaluations=60)
    daily = estimate.curve.incidence(best.values[: len(estimate.curve_values)])
    mean = likelihood.expected(daily, best.values)
    dispersion = likelihood.best_dispersion(mean, leverages(best.jacobian))
    return replace(likelihood, dispersion=dispersion), best.values


def _least_squares(estimate: PointEstimate) -> tuple[SingleLikelihood, Array]:
    likelihood = LeastSquares(estimate.curve, estimate.likelihood.data)
    best = minimise_deviance(likelihood, estimate.curve_values, evaluations=200)
    # Counts are whole numbers, so their variance is at least that of rounding.
    variance = max(best.cost / max(len(best.residuals) - len(best.values), 1), 1 / 12)
    return replace(likelihood, deviation=float(np.sqrt(variance))), best.values
