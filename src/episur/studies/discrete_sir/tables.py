"""The spreadsheet of §8, and what the examples and formulas come to."""

import pandas as pd

from episur.studies.results import Results

COMPARTMENTS = ("susceptible", "infected", "removed")
EXITS = ("abrupt", "gradual")


def first_steps(results: Results) -> pd.DataFrame:
    fast = results.fits["examples"]["fast"]
    table = pd.DataFrame({name: fast[name][:5] for name in COMPARTMENTS})
    return table.assign(population=table.sum(axis=1)).rename_axis("day").reset_index()


def examples(results: Results) -> pd.DataFrame:
    columns = ["contact_rate", "reproduction_number", "peak", "peak_day", "ever_infected"]
    return pd.DataFrame(
        {"scenario": name} | {column: example[column] for column in columns}
        for name, example in results.fits["examples"].items()
    )


def formulas(results: Results) -> pd.DataFrame:
    return pd.DataFrame(
        {
            "scenario": name,
            "quantity": quantity,
            "daily_steps": example[quantity],
            "formula": example[f"{quantity}_formula"],
            "difference_percent": 100 * (example[quantity] / example[f"{quantity}_formula"] - 1),
        }
        for name, example in results.fits["examples"].items()
        if "peak_formula" in example
        for quantity in ("peak", "ever_infected")
    )


def hospital(results: Results) -> pd.DataFrame:
    temporary = {name: results.fits["temporary"][name] for name in EXITS}
    return pd.DataFrame(
        {
            "scenario": name,
            "peak": run["peak"],
            "peak_day": run["peak_day"],
            "ever_infected": run["ever_infected"],
            "beds_needed": run["beds_needed"],
            "within_capacity": run["beds_needed"] < results.settings["hospital"]["beds"],
        }
        for name, run in (results.fits["examples"] | temporary).items()
    )


def step_condition(results: Results) -> pd.DataFrame:
    return pd.DataFrame(results.fits["step-condition"])
