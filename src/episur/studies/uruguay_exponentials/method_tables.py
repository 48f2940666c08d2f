"""The tables that the study and a follow-up share."""

import pandas as pd

from episur.analyses.follow_ups.exponentials.records import MethodFits, SeriesFits


def terms(fits: MethodFits, chosen: int) -> pd.DataFrame:
    return pd.DataFrame(
        {
            "terms": count,
            **vars(fit.statistics),
            "chosen": count == chosen,
            "distinct_rates": sum(term.power == 0 for term in fit.terms),
            "converged": fit.converged,
            **({"holdout_error": fits.holdout.errors[count - 1]} if fits.holdout else {}),
        }
        for count, fit in fits.sums.items()
    )


def parameters(fits: MethodFits) -> pd.DataFrame:
    rows = []
    for count, fit in fits.sums.items():
        for number, term in enumerate(fit.terms, 1):
            row: dict[str, object] = {"terms": count, "power": term.power}
            for name in ("amplitude", "rate"):
                estimate = fit.parameters[f"{name}_{number}"]
                row[name] = estimate["value"]
                row |= {f"{name}_lower": estimate["lower"], f"{name}_upper": estimate["upper"]}
            rows.append(row | {"status": estimate.get("reason", "identified")})
    return pd.DataFrame(rows)


def ordinary(fits: MethodFits) -> pd.DataFrame:
    assert fits.holdout is not None
    return pd.DataFrame(
        {
            "terms": row.terms,
            "highest_start": row.highest_start,
            "starts": len(row.errors),
            "median_error": row.error,
            "sse": row.sse,
            "holdout_error": fits.holdout.errors[row.terms - 1],
            "least_sse": fits.holdout.sse[row.terms - 1],
        }
        for row in fits.ordinary_holdout
    )


def sensitivity(fits: MethodFits) -> pd.DataFrame:
    rows: list[dict[str, object]] = []
    for series, own in fits.by_series.items():
        if own is None:
            rows.append({"series": series, "status": "too_few_counts"})
            continue
        rows += [
            {
                "series": series,
                "terms": count,
                "r2": fit.statistics.r2,
                "chosen": count == own.chosen_terms,
                "leading_rate": fit.leading_rate["value"],
                "rate_lower": fit.leading_rate["lower"],
                "rate_upper": fit.leading_rate["upper"],
                "status": fit.leading_rate.get("reason", "identified"),
                **_errors(own, count),
            }
            for count, fit in own.sums.items()
        ]
    return pd.DataFrame(rows)


def _errors(fits: SeriesFits, terms: int) -> dict[str, float]:
    if fits.holdout is None:
        return {}
    return {
        "holdout_error": fits.holdout.errors[terms - 1],
        "ordinary_error": fits.ordinary_holdout[terms - 1].error,
    }
