"""The spreadsheet of §8, and what the examples and formulas come to."""

import pandas as pd

from episur.studies.discrete_sir.records import DiscreteSirResults, ExampleOutbreak


def compartments(example: ExampleOutbreak) -> pd.DataFrame:
    names = ("susceptible", "infected", "removed")
    return pd.DataFrame({name: getattr(example, name) for name in names}).rename_axis("day")


def first_steps(results: DiscreteSirResults) -> pd.DataFrame:
    table = compartments(results.fits.examples.fast).head()
    return table.assign(population=table.sum(axis=1)).reset_index()


def _by_scenario(*groups: object) -> pd.DataFrame:
    runs = [run for group in groups for run in vars(group).items()]
    return pd.DataFrame({"scenario": name} | vars(run) for name, run in runs)


def examples(results: DiscreteSirResults) -> pd.DataFrame:
    columns = ["contact_rate", "reproduction_number", "peak", "peak_day", "ever_infected"]
    return _by_scenario(results.fits.examples)[["scenario", *columns]]


def formulas(results: DiscreteSirResults) -> pd.DataFrame:
    rows = [
        (name, quantity, getattr(example, quantity), formula)
        for name, example in vars(results.fits.examples).items()
        for quantity in ("peak", "ever_infected")
        if (formula := getattr(example, f"{quantity}_formula")) is not None
    ]
    table = pd.DataFrame(rows, columns=["scenario", "quantity", "daily_steps", "formula"])
    return table.assign(difference_percent=100 * (table["daily_steps"] / table["formula"] - 1))


def hospital(results: DiscreteSirResults) -> pd.DataFrame:
    columns = ["scenario", "peak", "peak_day", "ever_infected", "beds_needed"]
    table = _by_scenario(results.fits.examples, results.fits.temporary)[columns]
    return table.assign(within_capacity=table["beds_needed"] < results.settings.hospital.beds)


def step_condition(results: DiscreteSirResults) -> pd.DataFrame:
    return pd.DataFrame(results.fits.step_condition)
