"""The fits side by side, their parameters, other series, and the record of prediction."""

from dataclasses import fields

import pandas as pd

from episur.studies.uruguay_exponentials import method_tables
from episur.studies.uruguay_exponentials.records import BacktestRow, UruguayResults


def terms(results: UruguayResults) -> pd.DataFrame:
    return method_tables.terms(results.fits, results.fits.chosen_terms)


def ordinary(results: UruguayResults) -> pd.DataFrame:
    table, rows = method_tables.ordinary(results.fits), results.fits.ordinary_holdout
    table.insert(3, "within_claim", [(row.errors <= results.claimed_error).sum() for row in rows])
    return table


def delay(results: UruguayResults) -> pd.DataFrame:
    return pd.DataFrame(results.fits.delay)


def parameters(results: UruguayResults) -> pd.DataFrame:
    return method_tables.parameters(results.fits)


def sensitivity(results: UruguayResults) -> pd.DataFrame:
    return method_tables.sensitivity(results.fits)


def backtest_scores(results: UruguayResults) -> pd.DataFrame:
    return pd.DataFrame(results.fits.backtest, columns=[each.name for each in fields(BacktestRow)])


def backtest(results: UruguayResults) -> pd.DataFrame:
    scores = backtest_scores(results)
    scores["within_claim"] = scores["error"] <= results.claimed_error
    scores["wins"] = scores["error"] < scores["baseline_error"]
    summary = scores.groupby(["window", "terms"], sort=False).agg(
        origins=("origin", "size"),
        median_error=("error", "median"),
        baseline_error=("baseline_error", "median"),
        within_claim=("within_claim", "sum"),
        wins=("wins", "sum"),
        covered=("covered", "sum"),
        band_width=("band_width", "median"),
    )
    return summary.reset_index()


def new_cases(results: UruguayResults) -> pd.DataFrame:
    table = pd.DataFrame(results.fits.new_cases).drop(columns="new")
    table["changes"] = (table["form"] == "regimes") * len(results.fits.regimes["change_points"])
    # With no change found, the regimes are the single exponential again.
    table = table[(table["form"] != "regimes") | (table["changes"] > 0)]
    return table.assign(chosen=table.index == table["bic"].idxmin())


def seir(results: UruguayResults) -> pd.DataFrame:
    columns = ["reproduction_number", "latency", "infectious_period", "sse", "aicc", "converged"]
    return pd.DataFrame(
        {"form": name}
        | {column: getattr(fit, column) for column in columns}
        | {f"mode_{number}": mode for number, mode in enumerate(fit.modes, 1)}
        | {"at_bound": ", ".join(fit.at_bound) or "none"}
        for name, fit in results.fits.seir.items()
    )
