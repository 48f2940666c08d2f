"""SEIRD fitted to cases and deaths together.

Changes in transmission are found from the cases, and changes in fatality from the deaths. Every
parameter is then estimated from both at once.
"""

from dataclasses import replace

import numpy as np
import pandas as pd

from episur.core.arrays import Array
from episur.core.text import Sentence
from episur.data.quantities import CASES
from episur.data.series import Observations
from episur.families.protocol import Family, Further
from episur.families.seird import DEATHS, SeirdOptions
from episur.families.seird.data import case_history, weekly_deaths
from episur.families.seird.fatality import Fatality, estimate_fatality
from episur.families.seird.transmission import Transmission
from episur.families.wording import not_enough
from episur.inference.change_points import find_change_points
from episur.inference.completion import complete_fit
from episur.inference.curves import ChangePoint, Curve
from episur.inference.fit_data import select_reports
from episur.inference.intervals import Estimate, leverages
from episur.inference.likelihoods import NegativeBinomial, PointEstimate, minimise_deviance
from episur.inference.options import LEAST_SQUARES
from episur.inference.piecewise import PiecewiseCurve
from episur.inference.results import FitResult
from episur.inference.wording import note

# The second series of the deaths' curve is the fatality ratio, where that of cases is R.
_COLUMNS = {
    "deaths_observed_cases": "deaths_observed_total",
    "deaths_fitted_cases": "deaths_fitted_total",
    "deaths_cases_lower": "deaths_total_lower",
    "deaths_cases_upper": "deaths_total_upper",
    "deaths_reproduction_number": "case_fatality",
    "deaths_reproduction_lower": "case_fatality_lower",
    "deaths_reproduction_upper": "case_fatality_upper",
}


class SeirdFamily(Family):
    def fit(self, observations: Observations, further: Further, options: SeirdOptions) -> FitResult:
        if observations.quantity != CASES:
            raise not_enough("seird_target")
        if options.likelihood == LEAST_SQUARES:
            raise not_enough("seird_likelihood")
        cases = select_reports(observations, options)
        deaths, history = (
            weekly_deaths(further[DEATHS], cases, options),
            case_history(observations, cases),
        )

        transmission = find_change_points(Transmission(cases, options, history))
        expected = transmission.curve.incidence(transmission.curve_values)
        fatality = estimate_fatality(deaths, options, expected, history)

        noise = _noise_of_deaths(fatality)
        alternatives = (
            *((odds, _joined(other, fatality, noise)) for odds, other in transmission.alternatives),
            *((odds, _joined(transmission, other, noise)) for odds, other in fatality.alternatives),
        )
        estimate = replace(_joined(transmission, fatality, noise), alternatives=alternatives)
        return _with_fatality(complete_fit(estimate, options), fatality, options)


class _Cases(Curve):
    """The cases, as a function of transmission's parameters, then fatality's, which they ignore."""

    def __init__(self, transmission: PointEstimate, fatality: PointEstimate):
        super().__init__(transmission.curve.days, transmission.curve.options)
        self.transmission, self.count = transmission.curve, len(transmission.curve_values)
        self.remarks = transmission.curve.remarks
        # R does not depend on the parameters of deaths. Their changes get names of their own.
        own = [
            replace(p, name=p.name if i < 2 else f"fatality_{p.name}", days=(0, 0))
            for i, p in enumerate(fatality.curve.parameters)
        ]
        self.parameters = [*transmission.curve.parameters, *own]

    def incidence(self, values: Array) -> Array:
        return self.trajectory(values)[0]

    def trajectory(self, values: Array) -> tuple[Array, Array]:
        return self.transmission.trajectory(values[: self.count])

    def with_jacobian(self, values: Array) -> tuple[Array, Array]:
        new, jacobian = self.transmission.with_jacobian(values[: self.count])
        return new, np.pad(jacobian, ((0, 0), (0, len(values) - self.count)))

    def changes(self, values: Array) -> list[ChangePoint]:
        return self.transmission.changes(values[: self.count])

    def ends_in_change(self, values: Array) -> bool:
        return self.transmission.ends_in_change(values[: self.count])


class _Deaths(_Cases):
    """The deaths, by the same parameters. Their second series is the fatality ratio."""

    def __init__(self, transmission: PointEstimate, fatality: PointEstimate):
        super().__init__(transmission, fatality)
        assert isinstance(fatality.curve, PiecewiseCurve)
        assert isinstance(fatality.curve.dynamics, Fatality)
        self.fatality, self.dynamics = fatality.curve, fatality.curve.dynamics

    def trajectory(self, values: Array) -> tuple[Array, Array]:
        own, cases = values[self.count :], super().trajectory(values)[0]
        return self.dynamics.trajectory(own, self.fatality.log_rate(own)[0], cases)

    def with_jacobian(self, values: Array) -> tuple[Array, Array]:
        own, cases = values[self.count :], self.transmission.with_jacobian(values[: self.count])
        deaths, jacobian = self.dynamics.with_jacobian(own, *self.fatality.log_rate(own), cases)
        jacobian[:, self.count :] = jacobian[:, self.count :] @ self.fatality.additive
        return deaths, jacobian


def _noise_of_deaths(fatality: PointEstimate) -> NegativeBinomial:
    """The deaths' likelihood, with a dispersion that allows for the parameters fitted to them."""
    likelihood = replace(fatality.likelihood, weekly=False)
    best = minimise_deviance(likelihood, fatality.curve_values, absolute=0.01)
    mean = likelihood.expected(fatality.curve.incidence(best.values), best.values)
    return replace(
        likelihood, dispersion=likelihood.best_dispersion(mean, leverages(best.jacobian))
    )


def _joined(
    transmission: PointEstimate, fatality: PointEstimate, noise: NegativeBinomial
) -> PointEstimate:
    """The two estimates as one, to be refined together."""
    weekdays = transmission.values[len(transmission.curve_values) :]
    return PointEstimate(
        replace(transmission.likelihood, curve=_Cases(transmission, fatality)),
        np.concatenate([transmission.curve_values, fatality.curve_values, weekdays]),
        transmission.log_likelihood,
        further=(replace(noise, curve=_Deaths(transmission, fatality)),),
    )


def _with_fatality(result: FitResult, fatality: PointEstimate, options: SeirdOptions) -> FitResult:
    """`result`, with the last day's fatality ratios and what there is to say about the deaths."""
    curve, found = result.curve.rename(columns=_COLUMNS), dict(result.parameters)
    if options.death_delay_days:
        found["death_delay_days"] = Estimate(options.death_delay_days, reason="assumed")
    notes = [*result.notes, *fatality.likelihood.data.notes, *_dates_of_changes(found, fatality)]
    if not (is_delay_known := found["death_delay_days"].reason in (None, "assumed")):
        notes.append(note("delay_unidentified"))

    per_case = _last_fatality(found, curve, is_delay_known)
    numbers = per_case.value, per_case.lower, per_case.upper
    value, lower, upper = (each and each * options.ascertainment for each in numbers)
    derived = {
        **result.derived,
        "last_case_fatality": per_case,
        "last_infection_fatality": Estimate(value, lower, upper, per_case.reason),
    }
    return replace(result, curve=curve, parameters=found, derived=derived, notes=notes)


def _last_fatality(
    found: dict[str, Estimate], curve: pd.DataFrame, is_delay_known: bool
) -> Estimate:
    """Deaths per case on the last day: the profile of a constant ratio, or else its band."""
    sizes = [found[name] for name in found if name.startswith("fatality_") and "day" not in name]
    last, is_known = found["case_fatality"], found["case_fatality"].identified
    if sizes:
        last = Estimate(*curve.filter(like="case_fatality").iloc[-1].tolist())
        is_known = is_delay_known and all(each.identified for each in sizes)
    if is_known:
        return last
    # More deaths than cases come of a trend carried on past the last deaths that inform it.
    return Estimate(last.value if (last.value or 0) <= 1 else None, reason="fatality")


def _dates_of_changes(found: dict[str, Estimate], fatality: PointEstimate) -> list[Sentence]:
    """A sentence with the dates of fatality's changes or knots, if it has any."""
    dated = [each.value for name, each in found.items() if name.startswith("fatality_change_day")]
    knots = [change.day for change in fatality.curve.changes(fatality.curve_values)]
    dates = [fatality.likelihood.data.date(day) for day in dated or knots if day]
    return [note("fatality_changes" if dated else "fatality_knots", dates=dates)] if dates else []
