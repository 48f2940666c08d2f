"""Our side of each number that the paper prints."""

from dataclasses import replace
from functools import partial

from episur.studies.chile_siru.counts import CumulativeCounts
from episur.studies.chile_siru.records import ChileResults
from episur.studies.chile_siru.tables import peak_search
from episur.studies.claims import Computed


def compute(results: ChileResults) -> dict[str, Computed]:
    claims = _theory(results) | _rates(results) | _lethality(results) | _discussion(results)
    return {f"chile.{name}": computed for name, computed in claims.items()}


def _theory(results: ChileResults) -> dict[str, Computed]:
    def most(name: str, among: str, topic: str, result: str | None = None) -> Computed:
        families = peak_search(results).query(among)
        fields = {"orbits": families["orbits"].sum()}
        return Computed(families[f"most_{name}"].max(), None, topic, fields, result=result)

    constant, free = "transmission == 'constant'", "transmission == 'piecewise-free'"
    rising, orbit = "start == 'rising-start'", results.fits.theorem
    final = {"final_susceptible": orbit.final_susceptible, "corrected_bound": orbit.corrected_bound}
    return {
        "double_peak.reported": Computed(len(results.fits.double_peak.peaks), topic="double_peak"),
        "double_peak.unreported": most("unreported", constant, "unreported_peaks", "fig2_example"),
        "double_peak.presymptomatic": most("presymptomatic", constant, "presymptomatic_peaks"),
        "double_peak.rising_start": most("reported", rising, "rising_start", "fig2_example"),
        "most_peaks.constant": most("reported", constant, "most_constant"),
        "most_peaks.piecewise": most("reported", free, "most_piecewise"),
        "theorem.susceptible_bound": Computed(
            orbit.final_susceptible / orbit.printed_bound,
            None,
            "susceptible_bound",
            final,
            "formula",
        ),
    }


def _rates(results: ChileResults) -> dict[str, Computed]:
    fit, readings = results.main_fit, results.fits.readings
    claims = {
        name: Computed(value, topic=name, fields={"days": results.settings.early_days})
        for name, value in results.fits.early_growth.items()
    }
    for i, rate in enumerate(fit.constrained.rates):
        fields = {"number": i + 1, "fraction": fit.fraction, "free": fit.free.rates[i]}
        claims[f"mu{i + 1}"] = Computed(
            None, rate, "mu", fields, underspecified=True, result="printed_mu"
        )
    best = min(readings, key=lambda reading: reading.rmse)
    (adding,) = (each for each in readings if each.recursion == "rates-add" and not each.rescaled)
    tried = {"adding": adding.last_day_cases, "rescaled": best.last_day_cases}
    about = {"date": results.settings.data.last, "fraction": fit.fraction, "factor": best.factor}
    claims["printed_mu.cases_day73"] = Computed(
        fit.printed.last_day_cases,
        None,
        "printed_mu",
        about | tried,
        "approximate",
        result="printed_mu",
    )
    return claims


def _lethality(results: ChileResults) -> dict[str, Computed]:
    (day, last), claims = results.fits.lethality, {}
    for level, assumed in results.settings.lethality.levels.items():
        on_last = assumed / last.reported_lethality
        fields = vars(day) | {"lethality": assumed, "last": last.date, "on_last": on_last}
        name = "f_from_lethality" if level == "likely" else f"f_from_lethality.{level}"
        # The three values of f divide by one reported lethality, and so are one result.
        fraction = assumed / day.reported_lethality
        claims[name] = Computed(fraction, None, "lethality", fields, result="f_from_lethality")
    likely = results.settings.lethality.likely
    inverse, on_last = day.reported_lethality / likely, last.reported_lethality / likely
    fields = {"date": day.date, "last": last.date, "on_last": on_last}
    per_case = Computed(None, inverse, "cases_per_reported", fields, result="f_from_lethality")
    return claims | {"cases_per_reported": per_case}


def _discussion(results: ChileResults) -> dict[str, Computed]:
    settings, comparison = results.settings, results.settings.comparison
    cases = CumulativeCounts.of(results.data["series"], "cases", settings.data)
    day = cases.calendar.day(comparison.date)
    reported, total = results.on_comparison_day(results.main_fit.free)
    share = reported / comparison.total_cases
    printed = results.printed["chile.matching_fraction"].number
    fields = vars(comparison) | {
        "fraction": settings.main_fraction,
        "reported": reported,
        "observed": cases.on(day),
        "printed_share": printed,
        "implied": printed * comparison.total_cases,
    }
    from_refit = partial(Computed, None, fields=fields, underspecified=True)
    as_share = partial(from_refit, result="matching_fraction")
    plateau = Computed(results.fits.plateau.daily_cases, None, "plateau", vars(settings.plateau))
    since_first = day - cases.days[cases.values > 0][0] + 1
    return {
        "april_daily_cases": replace(plateau, basis="approximate", role="input"),
        "comparison_day": Computed(since_first, None, "comparison_day", fields, role="input"),
        "total_day57": from_refit(total, "total", basis="approximate", role="quoted"),
        "matching_fraction": as_share(share, "matching_fraction"),
        "reported_percent_day57": as_share(100 * share, "reported_percent"),
        "unreported_percent_day57": as_share(100 * (1 - share), "unreported_percent"),
    }
