"""Run the paper's examples, evaluate its formulas, and try the intervention it leaves open."""

import math
from dataclasses import replace

import numpy as np

from episur.core.arrays import Array
from episur.core.errors import InputError
from episur.models import discrete_sir as sir
from episur.studies.discrete_sir import records
from episur.studies.discrete_sir.settings import DiscreteSirSettings, DiseaseExample
from episur.studies.results import Tables

# Values of βN on both sides of the step condition.
CONTACTS_TRIED = (0.5, 0.9, 0.99, 1.2, 1.5, 2.0, 3.0)
# §9 asks what a reproduction number "two or three tenths" smaller would do.
REDUCTIONS = (0.0, 0.2, 0.3)


def analyse(data: Tables, settings: DiscreteSirSettings) -> dict[str, object]:
    fast, slow, change = settings.fast, settings.slow, settings.intervention
    days, easing = settings.days_to_end, settings.temporary.easing_days
    lowered = sir.intervention(fast.transmission, change.transmission, change.day, days, days)
    return {
        "examples": records.Examples(
            _example(np.full(days, fast.transmission), fast.removal, settings),
            _example(np.full(days, slow.transmission), slow.removal, settings),
            _example(lowered, fast.removal, settings),
        ),
        "formulas": _formulas(settings.illustration),
        "temporary": records.Exits(_temporary(settings, 0), _temporary(settings, easing)),
        "step-condition": [_try_step(contact, settings) for contact in CONTACTS_TRIED],
    }


def _run_to_end(transmission: Array, removal: float, settings: DiscreteSirSettings) -> sir.Epidemic:
    epidemic = sir.simulate(transmission, removal, settings.population, settings.initially_infected)
    before, last = epidemic.infected[-2:]
    if np.any(last > np.minimum(before, 0.5)):
        raise InputError(
            f"an epidemic is still under way on day {len(transmission)}, so its final size is "
            "unknown. Raise `days_to_end`.",
            "config/studies/discrete-sir.yaml",
        )
    return epidemic


def _outcome(
    infected: Array, never_infected: float, settings: DiscreteSirSettings
) -> tuple[float, int, float, float]:
    beds = float(sir.beds_needed(infected, settings.hospital.share))
    return infected.max(), int(infected.argmax()), settings.population - never_infected, beds


def _example(
    transmission: Array, removal: float, settings: DiscreteSirSettings
) -> records.ExampleOutbreak:
    epidemic, population = _run_to_end(transmission, removal, settings), settings.population
    beta, (first, last) = transmission[0], epidemic.susceptible[[0, -1]]
    reproduction = sir.reproduction_number(beta, removal, first)
    example = records.ExampleOutbreak(
        *_outcome(epidemic.infected, last, settings),
        contact_rate=transmission.max() * population,
        reproduction_number=reproduction,
        never_infected=last,
        **{name: people[: settings.days + 1] for name, people in vars(epidemic).items()},
    )
    if np.ptp(transmission) > 0:
        return example
    return replace(
        example,
        peak_formula=population * sir.peak_share(reproduction, first / population),
        ever_infected_formula=population * sir.final_share(reproduction, first / population),
        # The last line of the proof of Theorem 6.2 at n = 0, without and with its 1/γ.
        bound_as_printed=first * math.exp(-2 * beta * population),
        bound_corrected=first * math.exp(-2 * beta * population / removal),
    )


def _formulas(at: DiseaseExample) -> records.Formulas:
    numbers = [at.reproduction_number - less for less in REDUCTIONS]
    shares = np.linspace(0.005, 0.995, 199)
    return records.Formulas(
        sir.doubling_time(1 / at.illness_days, at.reproduction_number),
        [records.Shares(each, sir.peak_share(each), sir.final_share(each)) for each in numbers],
        {"final_share": shares, "reproduction_number": sir.reproduction_from_final_share(shares)},
    )


def _temporary(settings: DiscreteSirSettings, easing_days: int) -> records.Exit:
    """Try every start day in the first half of the days drawn."""
    rates = settings.fast.transmission, settings.intervention.transmission
    starts, length = np.arange(settings.days // 2 + 1), settings.temporary.days
    transmission = sir.intervention(*rates, starts, settings.days_to_end, length, easing_days)
    epidemic = _run_to_end(transmission, settings.fast.removal, settings)
    peaks = epidemic.infected.max(axis=0)
    best = peaks.argmin()
    infected = epidemic.infected[:, best]
    outcome = _outcome(infected, epidemic.susceptible[-1, best], settings)
    return records.Exit(*outcome, peaks, best, infected[: settings.days + 1])


def _try_step(contact_rate: float, settings: DiscreteSirSettings) -> records.StepTrial:
    people = settings.population, settings.initially_infected
    transmission = np.full(settings.days, contact_rate / settings.population)
    # Once S is negative the recurrence may diverge. Only the days until then are read.
    with np.errstate(over="ignore", invalid="ignore"):
        susceptible = sir.simulate(transmission, settings.fast.removal, *people).susceptible
    negative = np.flatnonzero(susceptible < 0)
    day = negative[0] if negative.size else settings.days
    met = sir.meets_step_condition(transmission, settings.population)
    return records.StepTrial(contact_rate, met, not negative.size, day, susceptible[day])
