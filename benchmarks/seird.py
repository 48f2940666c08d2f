"""SEIRD on epidemics that it did not make, and on real ones.

    python benchmarks/seird.py ../shared/data [EPIDEMICS]

The simulator shares no code with the model. People are whole and move at random, in steps of a
tenth of a day. Each death has its own log-normal delay, where the model's is gamma. Reporting
varies from day to day, and part of each weekend is reported on Monday.
"""

import sys
import time
from collections.abc import Iterator
from dataclasses import dataclass, replace
from pathlib import Path

import numpy as np
import pandas as pd

from episur import api

EXPOSED_DAYS, CONTAGIOUS_DAYS, ASCERTAINMENT = 3.0, 4.0, 0.4
STEPS_A_DAY = 10
COUNTRIES = ("Argentina", "Chile", "Uruguay", "Germany", "Italy", "United Kingdom", "US", "India")


@dataclass(frozen=True)
class Epidemic:
    """Transmission is multiplied by `factor` on `change_day`, and fatality on day 75."""

    transmission: float = 0.4
    factor: float = 0.5
    change_day: int = 50
    case_fatality: float = 0.03
    fatality_factor: float = 1.0
    delay: float = 18.0
    immunity_days: float | None = None
    population: int = 20_000_000
    days: int = 120

    def simulate(self, random: np.random.Generator) -> tuple[pd.DataFrame, float]:
        """Reported totals of cases and deaths, and the true R of the last day."""
        exposed = infectious = 200
        immune, susceptible = 0, self.population - 400
        onsets = np.zeros(self.days, int)
        for step in range(self.days * STEPS_A_DAY):
            day = step // STEPS_A_DAY
            beta = self.transmission * (self.factor if day >= self.change_day else 1)
            waning = 1 / self.immunity_days if self.immunity_days else 0
            rates = (
                beta * infectious / self.population,
                1 / EXPOSED_DAYS,
                1 / CONTAGIOUS_DAYS,
                waning,
            )
            people = susceptible, exposed, infectious, immune
            infected, ill, removed, waned = random.binomial(people, np.array(rates) / STEPS_A_DAY)
            susceptible, exposed = susceptible + waned - infected, exposed + infected - ill
            infectious, immune = infectious + ill - removed, immune + removed - waned
            onsets[day] += ill
        table = {"cases": _reported(onsets, random), "deaths": self._deaths(onsets, random)}
        totals = (
            pd.DataFrame(table).cumsum().assign(date=pd.date_range("2021-01-04", periods=self.days))
        )
        return totals, beta * susceptible / self.population * CONTAGIOUS_DAYS

    def _deaths(self, onsets: np.ndarray, random: np.random.Generator) -> np.ndarray:
        days = np.arange(self.days)
        risk = self.case_fatality * ASCERTAINMENT * np.where(days >= 75, self.fatality_factor, 1)
        fell_ill = np.repeat(days, random.binomial(onsets, risk))
        variance = np.log(1 + 0.5**2)
        delays = random.lognormal(np.log(self.delay) - variance / 2, variance**0.5, len(fell_ill))
        return np.bincount(np.round(fell_ill + delays).astype(int), minlength=self.days)[
            : self.days
        ]

    def fit(self, totals: pd.DataFrame, draws: int = 100):
        durations = {"exposed_days": EXPOSED_DAYS, "contagious_days": CONTAGIOUS_DAYS}
        assumed = {"ascertainment": ASCERTAINMENT, "immunity_days": self.immunity_days, **durations}
        settings = {"population": self.population, "window_days": self.days, "draws": draws}
        return api.fit("seird", totals, **settings, **assumed)


def _reported(onsets: np.ndarray, random: np.random.Generator) -> np.ndarray:
    cases = random.binomial(
        onsets, (ASCERTAINMENT * random.gamma(40, 1 / 40, len(onsets))).clip(max=1)
    )
    for day in np.flatnonzero(np.arange(len(cases)) % 7 >= 5):
        late, monday = random.binomial(cases[day], 0.3), day + 7 - day % 7
        cases[day] -= late
        cases[monday : monday + 1] += late
    return cases


SCENARIOS = {
    "constant fatality": Epidemic(),
    "fatality halves": Epidemic(fatality_factor=0.5, days=150),
    "waning immunity": Epidemic(factor=1.0, immunity_days=90, population=300_000, days=200),
}


def trial(epidemic: Epidemic, random: np.random.Generator) -> Iterator[tuple[str, float, dict]]:
    """Each quantity's true value, with its estimate. A change counts if no other is found."""
    totals, reproduction = epidemic.simulate(random)
    record = epidemic.fit(totals).record
    found = record["parameters"] | record["derived"]
    truth = {
        "transmission": epidemic.transmission,
        "death_delay_days": epidemic.delay,
        "last_case_fatality": epidemic.case_fatality * epidemic.fatality_factor,
        "reproduction_number": reproduction,
    }
    if epidemic.factor != 1 and len(record["change_points"]) == 1:
        truth |= {"factor_1": epidemic.factor, "change_day_1": epidemic.change_day}
    if epidemic.fatality_factor != 1:
        truth["fatality_factor_1"] = epidemic.fatality_factor
    return ((name, value, found[name]) for name, value in truth.items() if name in found)


def coverage(epidemics: int) -> pd.DataFrame:
    rows = []
    for number, (scenario, usual) in enumerate(SCENARIOS.items()):
        for run in range(epidemics):
            random = np.random.default_rng([2021, number, run])
            drawn = {
                "transmission": random.uniform(0.36, 0.44),
                "case_fatality": random.uniform(0.01, 0.05),
                "delay": random.uniform(12, 24),
            }
            for name, truth, found in trial(replace(usual, **drawn), random):
                held = found["lower"] <= truth <= found["upper"] if found["identified"] else np.nan
                error = (found["value"] or np.nan) / truth - 1
                rows.append((scenario, name, float(held), error, abs(error)))
    table = pd.DataFrame(rows, columns=["scenario", "quantity", "held", "error", "size"])
    return table.groupby(["scenario", "quantity"], sort=False).agg(
        intervals=("held", "count"),
        coverage=("held", "mean"),
        median_error=("error", "median"),
        median_absolute_error=("size", "median"),
    )


def real_series(data: Path) -> pd.DataFrame:
    """The autumn and winter of 2020 to 2021, with the default settings for COVID-19."""
    from episur.ingest.populations import read_populations
    from episur.pages.tables import spell_interval

    series = api.read(data / "world/2021-07/countries-aggregated.csv", place=COUNTRIES).series
    populations, rows = read_populations(data / "world/reference.csv", COUNTRIES), {}
    for place, own in series.groupby("place"):
        period, begun = {"start": "2020-09-01", "end": "2021-02-28"}, time.process_time()
        fit = api.fit("seird", own, population=populations[place], disease="covid-19", **period)
        found, used = fit.record["parameters"] | fit.record["derived"], fit.curve["deaths_used"]
        errors = (fit.curve["deaths_fitted_new"] - fit.curve["deaths_observed_new"])[used]
        names = "death_delay_days", "case_fatality", "last_case_fatality"
        rows[place] = {name: spell_interval(found[name], "en") for name in names} | {
            "error_in_weekly_deaths": errors.abs().sum()
            / fit.curve["deaths_observed_new"][used].sum(),
            "converged": fit.record["converged"],
            "cpu_seconds": time.process_time() - begun,
        }
    return pd.DataFrame.from_dict(rows, orient="index")


if __name__ == "__main__":
    print(real_series(Path(sys.argv[1])).round(3).to_string(), end="\n\n", flush=True)
    print(coverage(int(sys.argv[2]) if len(sys.argv) > 2 else 40).round(3).to_string())
