"""The fits side by side, their parameters, other series, and the record of prediction."""

from dataclasses import fields

import pandas as pd

from episur.studies.uruguay_exponentials.records import BacktestRow, UruguayResults


def terms(results: UruguayResults) -> pd.DataFrame:
    return pd.DataFrame(
        {
            "terms": count,
            **vars(fit.statistics),
            "chosen": count == results.fits.chosen_terms,
            "distinct_rates": sum(term.power == 0 for term in fit.terms),
            "converged": fit.converged,
            "holdout_error": results.fits.holdout.errors[count - 1],
        }
        for count, fit in results.fits.sums.items()
    )


def ordinary(results: UruguayResults) -> pd.DataFrame:
    return pd.DataFrame(
        {
            "terms": row.terms,
            "highest_start": row.highest_start,
            "starts": len(row.errors),
            "within_claim": (row.errors <= results.claimed_error).sum(),
            "median_error": row.error,
            "sse": row.sse,
            "holdout_error": results.fits.holdout.errors[row.terms - 1],
            "least_sse": results.fits.holdout.sse[row.terms - 1],
        }
        for row in results.fits.ordinary_holdout
    )


def delay(results: UruguayResults) -> pd.DataFrame:
    return pd.DataFrame(results.fits.delay)


def parameters(results: UruguayResults) -> pd.DataFrame:
    rows = []
    for count, fit in results.fits.sums.items():
        for number, term in enumerate(fit.terms, 1):
            row: dict[str, object] = {"terms": count, "power": term.power}
            for name in ("amplitude", "rate"):
                estimate = fit.parameters[f"{name}_{number}"]
                row[name] = estimate["value"]
                row |= {f"{name}_lower": estimate["lower"], f"{name}_upper": estimate["upper"]}
            rows.append(row | {"status": estimate.get("reason", "identified")})
    return pd.DataFrame(rows)


def sensitivity(results: UruguayResults) -> pd.DataFrame:
    rows: list[dict[str, object]] = []
    for series, fits in ({"cases": results.fits} | vars(results.fits.sensitivity)).items():
        if fits is None:
            rows.append({"series": series, "status": "too_few_counts"})
            continue
        rows += [
            {
                "series": series,
                "terms": count,
                "r2": fit.statistics.r2,
                "chosen": count == fits.chosen_terms,
                "leading_rate": fit.leading_rate["value"],
                "rate_lower": fit.leading_rate["lower"],
                "rate_upper": fit.leading_rate["upper"],
                "status": fit.leading_rate.get("reason", "identified"),
                "holdout_error": fits.holdout.errors[count - 1],
            }
            for count, fit in fits.sums.items()
        ]
    return pd.DataFrame(rows)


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
