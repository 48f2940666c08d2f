"""The annex's SEIR model, solved in full and as the sum of exponentials that approximates it."""

import numpy as np
from scipy.integrate import odeint

from episur.models.exponentials import DocumentedSeir, ExponentialSum
from episur.studies.uruguay_exponentials.records import Linearisation
from episur.studies.uruguay_exponentials.settings import LinearisationScenarios, Spread

_POINTS = 141
_NEGLIGIBLE = 1e-9


def compare_with_full_model(settings: LinearisationScenarios) -> dict[str, Linearisation]:
    return {"slow": _solve(settings, settings.slow), "fast": _solve(settings, settings.fast)}


def _solve(settings: LinearisationScenarios, spread: Spread) -> Linearisation:
    model, infected = DocumentedSeir(spread.transmission, **vars(settings.model)), settings.infected
    start, days = [1 - sum(infected), *infected], np.linspace(0, spread.days, _POINTS)
    full = odeint(lambda state, _: model.derivatives(state), start, days, rtol=1e-9, atol=1e-18)
    linear = model.linearised(infected)
    # A start that already splits cases in the documented share leaves one mode unexcited.
    terms = [term for term in linear.terms if abs(term.amplitude) > _NEGLIGIBLE * sum(infected)]
    parts = [ExponentialSum((term,))(days) for term in terms]
    return Linearisation(
        model.transmission, terms, days, full[:, 0], full[:, 2], linear(days), parts
    )
