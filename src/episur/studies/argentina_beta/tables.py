"""The paper's four tables, and ours on readings, estimates and projections."""

from collections.abc import Sequence

import pandas as pd

from episur.analyses.follow_ups.beta.result import Form
from episur.studies.argentina_beta.records import ArgentinaResults
from episur.studies.argentina_beta.settings import TABLE2_DAYS, TABLE3_DAYS

# Parameters in one cell.
_MOST_NAMED = 4


def phases(results: ArgentinaResults) -> pd.DataFrame:
    columns = {name: vars(each) for name, each in vars(results.fits.proposal2.phases).items()}
    return pd.DataFrame(columns).reset_index(names="parameter")


def _on_days(
    results: ArgentinaResults, days: Sequence[int], numbers: Sequence[int]
) -> pd.DataFrame:
    table = pd.DataFrame({"day": days, "date": results.dates(list(days))})
    if max(days) <= results.last_day:
        table["active"] = results.fits.active.active.take(days)
    for form in ("published", "estimated"):
        for number in numbers:
            table[f"p{number}_{form}"] = results.proposals[number].forms[form].active.take(days)
    return table


def checkpoints(results: ArgentinaResults) -> pd.DataFrame:
    return _on_days(results, TABLE2_DAYS, [3])


def last_days(results: ArgentinaResults) -> pd.DataFrame:
    return _on_days(results, TABLE3_DAYS, [1, 2, 3])


def projections(results: ArgentinaResults) -> pd.DataFrame:
    first = results.last_day + 1
    return _on_days(results, range(first, first + results.settings.days_ahead), [1, 2, 3])


def meda(results: ArgentinaResults) -> pd.DataFrame:
    return pd.DataFrame(
        {"proposal": number, "printed": results.printed[f"argentina.p{number}.meda"].number}
        | {name: form.meda for name, form in proposal.forms.items()}
        for number, proposal in results.proposals.items()
    )


def readings(results: ArgentinaResults) -> pd.DataFrame:
    rows = [
        (number, f"read_p{number}_{name}", form.meda, form.active[140], len(form.floored_days))
        for number, proposal in results.proposals.items()
        for name, form in proposal.readings.items()
    ]
    return pd.DataFrame(rows, columns=["proposal", "reading", "meda", "day140", "days_floored"])


def estimates(results: ArgentinaResults) -> pd.DataFrame:
    return pd.DataFrame(
        estimate_row(f"p{number}_{name}", form, results.last_day)
        for number, proposal in results.proposals.items()
        for name, form in proposal.forms.items()
        if form.fit
    )


def estimate_row(name: str, form: Form, last_day: int) -> dict[str, object]:
    assert form.fit
    return {
        "forecaster": name,
        "parameters": len(form.fit.parameters),
        "converged": form.fit.converged,
        "at_bound": _listed(form.fit.at_bound),
        "undetermined": _listed(form.fit.undetermined),
        "meda": form.meda,
        "last_reproduction_number": form.reproduction_number[last_day - 1],
        "implied_cases": form.cases,
    }


def _listed(names: list[str]) -> str:
    more = f" (+{len(names) - _MOST_NAMED})" if len(names) > _MOST_NAMED else ""
    return ", ".join(names[:_MOST_NAMED]) + more or "none"


def is_identified(form: Form) -> list[bool]:
    """Whether the data determine each of a fitted form's rates, and it is off its bounds."""
    assert form.fit
    unknown = form.fit.undetermined + form.fit.at_bound
    return [name not in unknown for name in form.fit.parameters if name.startswith("rate_")]


def phase_days(results: ArgentinaResults) -> pd.DataFrame:
    rows = [(name, *days) for name, days in results.fits.proposal2.phase_days.items()]
    return pd.DataFrame(rows, columns=["weights", "line_start", "parabola_start"])


def windows(results: ArgentinaResults) -> pd.DataFrame:
    proposal = results.fits.proposal3
    starts = proposal.window_starts
    return pd.DataFrame(
        {"day": starts, "date": results.dates(starts), "slope": proposal.slopes}
        | {f"{name}_rate": form.rates[starts] for name, form in proposal.forms.items()}
        | {"identified": is_identified(proposal.estimated)}
    )


def week_ahead(results: ArgentinaResults) -> pd.DataFrame:
    test = results.fits.week_ahead
    return pd.DataFrame(
        {
            "forecaster": name,
            "kind": "baseline" if name in test.baselines else "model",
            "error": score.error,
            "error_percent": 100 * score.relative_error,
            **{f"beats_{key}": score.error < each.error for key, each in test.baselines.items()},
            "fit_error": score.fit_error,
            "fits_unconverged": score.unconverged,
            "fits_on_bound": score.on_bound,
        }
        for name, score in (test.proposals | test.baselines).items()
    )


def by_date(columns: dict[str, list[object]]) -> pd.DataFrame:
    return pd.DataFrame(columns).astype({"date": "datetime64[s]"}).set_index("date")


def removal_scores(results: ArgentinaResults) -> pd.DataFrame:
    """Mean errors in percent: in sample over each group's days, and a week ahead."""
    days, weeks = by_date(results.fits.removal_rate.days), by_date(results.fits.removal_rate.weeks)
    groups = {f"in_{year}": each for year, each in weeks.groupby(weeks.index.year)}
    groups |= {"disturbed": weeks[weeks["disturbed"]], "undisturbed": weeks[~weeks["disturbed"]]}
    rows = []
    for period, group in groups.items():
        for name, each in group.groupby("removal", sort=False):
            fitted = (days[name] / days["active"] - 1).abs().rolling(7).mean()[each.index]
            errors = each[["active_error", "removals_error"]].mean()
            rows.append((period, f"gamma_{name}", len(each), 100 * fitted.mean(), *errors))
    columns = ["period", "removal", "weeks", "fitted_error", "active_error", "removals_error"]
    return pd.DataFrame(rows, columns=columns)
