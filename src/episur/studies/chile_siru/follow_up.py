"""The paper's tables and figures for any place and dates, with none of its printed values."""

from functools import partial

import pandas as pd

from episur.analyses.follow_ups.siru.result import SiruFollowUp
from episur.analyses.follow_ups.siru.settings import SiruFollowUpSettings
from episur.core.text import Sentence, Text
from episur.studies.chile_siru import method
from episur.studies.chile_siru.figures import model, paper
from episur.studies.chile_siru.quarantine import shares
from episur.studies.presentation import Presentation


def present(
    result: SiruFollowUp, settings: SiruFollowUpSettings, place: str, text: Text
) -> Presentation:
    fits, main = result.fits, result.fits.main
    results = method.MethodResults(
        fits,
        result.curves.groupby("date")["observed"].first(),
        settings.onset_days,
        settings.recovery_days,
        dict(zip(("low", "likely", "high"), settings.lethality, strict=True)),
        _confined(settings.side_tables.get("quarantine"), fits.calendar.dates),
    )
    tables = {"parameters": method.parameters(results), "intervals": method.intervals(results)}
    figures = {"fig1": partial(model.flow_diagram, text)}
    left_out = []
    if results.confined is None:
        left_out.append("no_quarantine")
    else:
        figures["fig3"] = partial(paper.quarantines, results, text)
    figures["fig4"] = partial(paper.reported_and_unreported, results, text)
    if fits.breaks:
        tables["rates"] = method.rates(results)
        figures["refits"] = partial(paper.rates_compared, results, text)
    else:
        left_out.append("no_breaks")
    tables["fit-quality"] = method.fit_quality(results)
    if fits.lethality:
        tables["lethality"] = method.lethality(results)
    else:
        left_out.append("no_deaths")

    values = {
        **results.lethality,
        **{f"rmse_{name}": run.rmse for name, run in main.runs.items()},
        "lag_days": settings.lag_days,
        "fraction": main.fraction,
        "fractions": [fit.fraction for fit in fits.fractions],
        "observed": results.observed.iloc[-1],
    }
    return Presentation(
        tables,
        figures,
        _numbers(results),
        values,
        {"fig4": [fit.variant for fit in fits.fractions], "refits": [main.variant]},
        [Sentence(f"follow_up.left_out.{key}") for key in left_out],
    )


def _confined(table: pd.DataFrame | None, dates: pd.DatetimeIndex) -> pd.DataFrame | None:
    """The percentages under quarantine on these dates, if the table has any."""
    if table is None:
        return None
    within = table[table["date"].isin(dates)].dropna()
    return shares(within, path=None) if len(within) else None


def _numbers(results: method.MethodResults) -> dict[str, float]:
    """The headline numbers: on the last day, at the main f."""
    fits, last = results.fits, results.curve(results.fits.main.free).iloc[-1]
    numbers = {
        "fraction": fits.main_fraction,
        "breaks": len(fits.breaks),
        "reported_cases": round(last["cumulative_reported"]),
        "unreported_cases": round(last["cumulative_unreported"]),
        "all_cases": round(last["cumulative_reported"] + last["cumulative_unreported"]),
        "reproduction_number": last["reproduction_number"],
    }
    if fits.main.growth:
        numbers["early_growth"] = fits.main.growth["chi2"]
    if fits.lethality:
        reported = fits.lethality[-1].reported_lethality
        numbers["fraction_from_lethality"] = results.lethality["likely"] / reported
    return numbers
