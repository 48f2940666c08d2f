"""The paper's outbreaks, solved from its stated rates."""

from dataclasses import fields

import numpy as np

from episur.models.sir import Sir
from episur.studies.results import Tables
from episur.studies.sir_identifiability.identification import identify
from episur.studies.sir_identifiability.records import Outbreak, Outbreaks, RescaledOutbreak
from episur.studies.sir_identifiability.settings import IdentifiabilitySettings, ThreeRates

_POINTS = 401


def analyse(data: Tables, settings: IdentifiabilitySettings) -> dict[str, object]:
    people, days = (settings.population, settings.infected), settings.days
    example = Sir(settings.example.transmission, settings.example.recovery, *people)

    def three(rates: ThreeRates) -> list[Outbreak]:
        return [_solve(Sir(each, rates.recovery, *people), days) for each in rates.transmissions]

    return {
        "outbreaks": Outbreaks(
            _solve(example, days),
            _solve(example, settings.example.early_days),
            [_rescale(example, factor, days) for factor in settings.clocks],
            three(settings.flattening),
            three(settings.decline),
        ),
        "identification": identify(example, settings.clocks, days, settings.seed),
    }


def _solve(model: Sir, duration: float) -> Outbreak:
    days = np.linspace(0, duration, _POINTS)
    return Outbreak(
        **{each.name: getattr(model, each.name) for each in fields(Outbreak)[:-2]},
        growth_rate=model.recovery * (model.effective_reproduction - 1),
        curve={"day": days, **model.solve(days)._asdict()},
    )


def _rescale(example: Sir, factor: float, days: int) -> RescaledOutbreak:
    """The day on the grid is counted as the paper seems to count it, with the start as day 1."""
    model, grid = example.scaled(factor), np.arange(days + 1) / factor
    infected = model.solve(grid).infected
    peak, day, solved = infected.max(), (infected.argmax() + 1) / factor, _solve(model, grid[-1])
    return RescaledOutbreak(**vars(solved), clock=factor, grid_peak=peak, grid_peak_day=day)
