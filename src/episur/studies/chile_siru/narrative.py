"""What the report says of the study, chosen and filled from its results."""

import math
from statistics import median

from episur.core.text import Sentence
from episur.studies.chile_siru import tables
from episur.studies.chile_siru.records import ChileResults

_SIGNIFICANCE = 0.05


def values(results: ChileResults) -> dict[str, object]:
    settings, fits, fit = results.settings, results.fits, results.main_fit
    return {
        **vars(settings),
        **vars(settings.data),
        **vars(settings.lethality),
        **{f"rmse_{name}": run.rmse for name, run in fit.runs.items()},
        "fraction": fit.fraction,
        "observed": results.method.curve(fit.free)["observed"].iloc[-1],
        "simulated": fit.printed.last_day_cases,
        "ceiling": fits.plateau,
        "double_peaks": len(fits.double_peak.peaks),
        "example_peaks": len(fits.peak_search.example.peaks) if fits.peak_search.example else 0,
        "last_days": results.method.fits.last_interval_days,
    }


def findings(results: ChileResults) -> list[Sentence]:
    fits, breaks = results.fits, results.settings.breaks
    rising = [date for i, date in enumerate(breaks) if results.main_fit.free.rates[i] < 0]
    total, share = results.claims["chile.total_day57"], results.claims["chile.matching_fraction"]
    alone, deaths = fits.fraction_profile.cases_alone, fits.fraction_profile.with_deaths
    totals = {**total.fields, "total": total.computed, "share": share.computed}
    across = {"least": deaths["low"].value, "most": deaths["high"].value, **vars(deaths["likely"])}
    return [
        _on_claim(results, "headline", "printed_mu.cases_day73"),
        Sentence(f"findings.refits.{'rises' if rising else 'falls'}", {"rising": rising}),
        _on_claim(results, "lethality", "f_from_lethality"),
        Sentence("findings.total", totals),
        *_intervals(results),
        *_changes(results),
        Sentence(f"findings.alone.{'identified' if alone.identified else 'flat'}", vars(alone)),
        Sentence(
            "findings.with_deaths",
            vars(fits.fraction_profile.cohort) | across,
        ),
        _varying(results),
        *_unconverged(results),
        *_peaks(results),
        Sentence("findings.ceiling"),
    ]


def departures(results: ChileResults) -> list[Sentence]:
    keys = ["fig4", "recursion", "misprints", "quarantine", "fig2", "lethality"]
    sentences = [Sentence(f"departures.{key}") for key in keys]
    if not results.claims["chile.theorem.susceptible_bound"].agrees:
        sentences.append(Sentence("departures.bound", vars(results.fits.theorem)))
    return sentences


def _on_claim(results: ChileResults, key: str, name: str) -> Sentence:
    claim = results.claims[f"chile.{name}"]
    numbers = {"computed": claim.computed, "printed": results.printed[claim.id].number}
    outcome = "agrees" if claim.agrees else "differs"
    return Sentence(f"findings.{key}.{outcome}", {**claim.fields, **numbers})


def _unconverged(results: ChileResults) -> list[Sentence]:
    fits, sentences = results.fits, []
    refits = {f.fraction: f.free.converged and f.constrained.converged for f in fits.fractions}
    others = {
        "found-changes": fits.found_changes["converged"],
        "given-breaks": fits.given_breaks["converged"],
        "varying-fraction": fits.varying_fraction.converged,
    }
    for key, converged in (("unconverged", refits), ("failed", others)):
        if names := [name for name, done in converged.items() if not done]:
            sentences.append(Sentence(f"findings.{key}", {"names": names}))
    return sentences


def _intervals(results: ChileResults) -> list[Sentence]:
    table = tables.rate_intervals(results).set_index(["rate", "method"]).astype(float)
    widths = (table["upper"] - table["lower"]).unstack()
    ratios = (widths["bootstrap"] / widths["least-squares"]).dropna()
    sentences = [Sentence("findings.intervals", {"ratio": median(ratios)})] if len(ratios) else []
    if unknown := widths.index[widths["negative-binomial"].isna()].tolist():
        sentences.append(Sentence("findings.undetermined", {"rates": unknown}))
    return sentences


def _changes(results: ChileResults) -> list[Sentence]:
    table, fits = tables.change_points(results), results.fits
    found, given = (fit["statistics"]["bic"] for fit in (fits.found_changes, fits.given_breaks))
    counts = {"count": len(table), "breaks": len(results.settings.breaks)}
    sentences = [Sentence("findings.changes", {"found": found, "given": given, **counts})]
    for change in table.to_dict("records"):
        key = f"findings.{change['change']}.{'after' if change['follows_shift'] else 'alone'}"
        sentences.append(Sentence(key, change))
    return sentences


def _varying(results: ChileResults) -> Sentence:
    fit, periods = results.fits.varying_fraction, tables.fraction_by_period(results)
    if fit.p_value is None:
        return Sentence("findings.varying.untested")
    fields = {
        "p": max(math.ceil(1000 * fit.p_value), 1) / 1000,
        "low": periods.loc[periods["value"].idxmin()],
        "high": periods.loc[periods["value"].idxmax()],
        "rmse": fit.rmse,
        "unreported": fit.curve["cumulative_unreported"][-1],
        "constant": results.main_fit.free.curve["cumulative_unreported"][-1],
    }
    outcome = "varies" if fit.p_value < _SIGNIFICANCE else "steady"
    return Sentence(f"findings.varying.{outcome}", fields)


def _peaks(results: ChileResults) -> list[Sentence]:
    families = tables.peak_search(results).groupby("transmission")
    counts = families.agg(
        orbits=("orbits", "sum"), found=("with_three", "sum"), most=("most_reported", "max")
    )
    counts = counts.assign(most_falling=counts.loc["piecewise-falling", "most"]).to_dict("index")
    return [
        Sentence(f"findings.{name}.{'found' if counts[key]['found'] else 'none'}", counts[key])
        for name, key in (("constant", "constant"), ("piecewise", "piecewise-free"))
    ]


def extension(results: ChileResults) -> list[Sentence]:
    fits, peaks = results.fits, tables.peak_order(results)
    low, high = (pick(fits.daily_fraction, key=lambda day: day.value) for pick in (min, max))
    f = {"lowest": low, "highest": high, "latest": fits.daily_fraction[-1]}
    none, equal = fits.separate_transmission[0], fits.separate_transmission[-1]
    deviance = max(each.deviance for each in fits.separate_transmission)
    told = "told" if deviance > fits.fraction_profile.cutoff else "untold"
    lags = {
        "lags": [peaks["reported_lag"].min(), peaks["reported_lag"].max()],
        "numbers": list(peaks["reproduction_number"].iloc[[0, -1]]),
        "gap": max(0.01, *(each.reported - each.unreported for each in fits.peak_order)),
    }
    return [
        Sentence(f"extension.fraction.{'varies' if low.upper < high.lower else 'steady'}", f),
        Sentence("extension.range", f),
        Sentence(
            f"extension.separate.{told}", {"none": none, "equal": equal, "deviance": deviance}
        ),
        Sentence("extension.peaks", lags),
    ]
