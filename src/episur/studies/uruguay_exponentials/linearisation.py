"""The annex's SEIR model, solved in full and as the sum of exponentials that approximates it."""

from collections.abc import Mapping
from typing import Any

import numpy as np
from scipy.integrate import odeint

from episur.models.exponentials import DocumentedSeir, ExponentialSum

_POINTS = 141
_NEGLIGIBLE = 1e-9


def compare_with_full_model(settings: Mapping[str, Any]) -> dict[str, Any]:
    return {
        name: _scenario(
            DocumentedSeir(settings[name]["transmission"], **settings["model"]),
            settings["infected"],
            np.linspace(0, settings[name]["days"], _POINTS),
        )
        for name in ("slow", "fast")
    }


def _scenario(model: DocumentedSeir, infected: list[float], days: np.ndarray) -> dict[str, Any]:
    start = [1 - sum(infected), *infected]
    full = odeint(lambda state, _: model.derivatives(state), start, days, rtol=1e-9, atol=1e-18)
    linear = model.linearised(infected)
    # A start that already splits cases in the documented share leaves one mode unexcited.
    terms = [term for term in linear.terms if abs(term.amplitude) > _NEGLIGIBLE * sum(infected)]
    return {
        "transmission": model.transmission,
        "terms": terms,
        "day": days,
        "susceptible": full[:, 0],
        "full": full[:, 2],
        "linearised": linear(days),
        "parts": [ExponentialSum((term,))(days) for term in terms],
    }
