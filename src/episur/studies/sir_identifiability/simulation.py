"""The paper's outbreaks, solved from its stated rates."""

from collections.abc import Mapping
from typing import Any

import numpy as np

from episur.models.sir import Sir
from episur.studies.sir_identifiability.identification import identify

_POINTS = 401


def analyse(data: Mapping[str, Any], settings: Mapping[str, Any]) -> dict[str, Any]:
    people, days = (settings["population"], settings["infected"]), settings["days"]
    stated = settings["example"]
    example = Sir(stated["transmission"], stated["recovery"], *people)
    outbreaks: dict[str, Any] = {
        "example": _describe(example, days),
        "early": _describe(example, stated["early_days"]),
        "clocks": [_on_clock(example, factor, days) for factor in settings["clocks"]],
    }
    for family in ("flattening", "decline"):
        outbreaks[family] = [
            _describe(Sir(transmission, settings[family]["recovery"], *people), days)
            for transmission in settings[family]["transmissions"]
        ]
    return {
        "outbreaks": outbreaks,
        "identification": identify(example, settings["clocks"], days, settings["seed"]),
    }


def _describe(model: Sir, duration: float) -> dict[str, Any]:
    days = np.linspace(0, duration, _POINTS)
    return {
        "transmission": model.transmission,
        "recovery": model.recovery,
        "ratio": model.ratio,
        "basic_reproduction": model.basic_reproduction,
        "effective_reproduction": model.effective_reproduction,
        "growth_rate": model.recovery * (model.effective_reproduction - 1),
        "peak": model.peak,
        "peak_day": model.peak_day,
        "final_size": model.final_size,
        "curve": {"day": days, **model.solve(days)._asdict()},
    }


def _on_clock(example: Sir, factor: float, days: int) -> dict[str, Any]:
    """The example at `factor` times its speed, and its peak on the example's grid of whole days.

    The day on that grid is counted as the paper seems to count it, with the start as day 1.
    """
    model, grid = example.scaled(factor), np.arange(days + 1) / factor
    infected = model.solve(grid).infected
    return _describe(model, grid[-1]) | {
        "clock": factor,
        "grid_peak": infected.max(),
        "grid_peak_day": (infected.argmax() + 1) / factor,
    }
