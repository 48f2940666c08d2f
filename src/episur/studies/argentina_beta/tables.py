"""The paper's four tables, and ours on readings, estimates and projections."""

from collections.abc import Sequence
from typing import Any

import numpy as np
import pandas as pd

from episur.studies.argentina_beta.series import TABLE2_DAYS, TABLE3_DAYS
from episur.studies.results import Results

PROPOSALS = (1, 2, 3)
FORMS = ("published", "estimated")
PHASE_PARAMETERS = (
    "first_rate",
    "line_start",
    "line_slope",
    "line_level",
    "parabola_start",
    "curvature",
    "parabola_slope",
    "parabola_level",
)


def forms(results: Results, proposal: int) -> dict[str, Any]:
    return results.fits[f"proposal{proposal}"]["forms"]


def dates(results: Results, days: Any) -> pd.DatetimeIndex:
    return pd.Timestamp(results.fits["active"]["first_date"]) + pd.to_timedelta(days, unit="D")


def last_day(results: Results) -> int:
    return len(results.fits["active"]["active"]) - 1


def phases(results: Results) -> pd.DataFrame:
    curves = results.fits["proposal2"]["phases"]
    columns = {name: [curve[key] for key in PHASE_PARAMETERS] for name, curve in curves.items()}
    return pd.DataFrame({"parameter": PHASE_PARAMETERS, **columns})


def _on_days(results: Results, days: Sequence[int], proposals: Sequence[int]) -> pd.DataFrame:
    table = pd.DataFrame({"day": days, "date": dates(results, list(days))})
    if max(days) <= last_day(results):
        table["active"] = np.take(results.fits["active"]["active"], days)
    for form in FORMS:
        for proposal in proposals:
            table[f"p{proposal}_{form}"] = np.take(forms(results, proposal)[form]["active"], days)
    return table


def checkpoints(results: Results) -> pd.DataFrame:
    return _on_days(results, TABLE2_DAYS, [3])


def last_days(results: Results) -> pd.DataFrame:
    return _on_days(results, TABLE3_DAYS, PROPOSALS)


def projections(results: Results) -> pd.DataFrame:
    first = last_day(results) + 1
    return _on_days(results, range(first, first + results.settings["days_ahead"]), PROPOSALS)


def meda(results: Results) -> pd.DataFrame:
    return pd.DataFrame(
        {"proposal": proposal, "printed": results.printed[f"argentina.p{proposal}.meda"]}
        | {form: forms(results, proposal)[form]["meda"] for form in FORMS}
        for proposal in PROPOSALS
    )


def readings(results: Results) -> pd.DataFrame:
    return pd.DataFrame(
        {
            "proposal": proposal,
            "reading": f"read_p{proposal}_{name}",
            "meda": form["meda"],
            "day140": form["active"][TABLE3_DAYS[-1]],
            "days_floored": len(form["floored_days"]),
        }
        for proposal in PROPOSALS
        for name, form in forms(results, proposal).items()
        if name != "estimated"
    )


def estimates(results: Results) -> pd.DataFrame:
    return pd.DataFrame(
        {
            "forecaster": f"p{proposal}_{name}",
            "parameters": len(form["parameters"]),
            "converged": form["converged"],
            "at_bound": ", ".join(form["at_bound"]) or "none",
            "undetermined": ", ".join(form["undetermined"]) or "none",
            "meda": form["meda"],
            "last_reproduction_number": form["reproduction_number"][last_day(results) - 1],
            "implied_cases": form["cases"],
        }
        for proposal in PROPOSALS
        for name, form in forms(results, proposal).items()
        if "parameters" in form
    )


def phase_days(results: Results) -> pd.DataFrame:
    return pd.DataFrame(
        {"weights": name, "line_start": first, "parabola_start": second}
        for name, (first, second) in results.fits["proposal2"]["phase_days"].items()
    )


def windows(results: Results) -> pd.DataFrame:
    fit = results.fits["proposal3"]
    starts, estimated = fit["window_starts"], fit["forms"]["estimated"]
    return pd.DataFrame(
        {
            "day": starts,
            "date": dates(results, starts),
            "slope": fit["slopes"],
            **{f"{form}_rate": np.take(fit["forms"][form]["rates"], starts) for form in FORMS},
            "identified": [
                f"rate_{k}" not in estimated["undetermined"] + estimated["at_bound"]
                for k in range(len(starts))
            ],
        }
    )


def week_ahead(results: Results) -> pd.DataFrame:
    test = results.fits["week-ahead"]
    return pd.DataFrame(
        {
            "forecaster": name,
            "kind": "baseline" if name in test["baselines"] else "model",
            "error": scores["error"],
            "error_percent": 100 * scores["relative_error"],
            **{
                f"beats_{key}": scores["error"] < b["error"] for key, b in test["baselines"].items()
            },
            "fit_error": scores.get("fit_error"),
            "fits_unconverged": scores.get("unconverged", 0),
            "fits_on_bound": scores.get("on_bound", 0),
        }
        for name, scores in (test["proposals"] | test["baselines"]).items()
    )
