"""Our side of each number that the paper prints."""

from episur.studies.chile_siru import lookup
from episur.studies.chile_siru.counts import Calendar, Counts
from episur.studies.claims import Computed
from episur.studies.results import Results


def compute(results: Results) -> dict[str, Computed]:
    claims = _theory(results) | _rates(results) | _lethality(results) | _discussion(results)
    return {f"chile.{name}": computed for name, computed in claims.items()}


def _theory(results: Results) -> dict[str, Computed]:
    constant, orbit = lookup.searched(results, "constant"), results.fits["theorem"]
    (rising,) = lookup.searched(results, "constant", "rising-start")
    (piecewise,) = lookup.searched(results, "piecewise-free")
    searched = {"orbits": sum(family["orbits"] for family in constant)}

    def most(name: str, count: str = "most") -> int:
        return max(family[count][name] for family in constant)

    return {
        "double_peak.reported": Computed(
            len(results.fits["double-peak"]["peaks"]["reported"]), topic="double_peak"
        ),
        **{
            f"double_peak.{name}": Computed(
                most(name),
                most(name, "most_with_start"),
                topic="other_peaks",
                fields=searched | {"symbol": symbol},
            )
            for name, symbol in (("unreported", "U"), ("presymptomatic", "I"))
        },
        "double_peak.rising_start": Computed(
            rising["most"]["reported"], topic="rising_start", fields={"orbits": rising["orbits"]}
        ),
        "theorem.susceptible_bound": Computed(
            orbit["final_susceptible"] / orbit["printed_bound"],
            from_stated_inputs=True,
            topic="susceptible_bound",
            fields={key: orbit[key] for key in ("final_susceptible", "corrected_bound")},
        ),
        "most_peaks.constant": Computed(most("reported"), topic="most_constant", fields=searched),
        "most_peaks.piecewise": Computed(
            piecewise["most"]["reported"],
            topic="most_piecewise",
            fields={"orbits": piecewise["orbits"]},
        ),
    }


def _rates(results: Results) -> dict[str, Computed]:
    fit, days = lookup.main_fit(results), {"days": results.settings["early_days"]}
    claims = {
        name: Computed(value, topic=name, fields=days)
        for name, value in results.fits["early-growth"].items()
    }
    for i, rate in enumerate(fit["constrained"]["rates"]):
        fields = {"number": i + 1, "fraction": fit["fraction"], "free": fit["free"]["rates"][i]}
        claims[f"mu{i + 1}"] = Computed(rate, topic="mu", fields=fields)
    best = min(results.fits["readings"], key=lambda reading: reading["rmse"])
    (adding,) = (
        reading
        for reading in results.fits["readings"]
        if reading["recursion"] == "rates-add" and not reading["rescaled"]
    )
    claims["printed_mu.cases_day73"] = Computed(
        fit["printed"]["curve"]["cumulative_reported"][-1],
        topic="printed_mu",
        fields={
            "date": results.settings["data"]["to"],
            "fraction": fit["fraction"],
            "adding": adding["last_day_cases"],
            "factor": best["factor"],
            "rescaled": best["last_day_cases"],
        },
    )
    return claims


def _lethality(results: Results) -> dict[str, Computed]:
    assumed, (day, last) = results.settings["lethality"], results.fits["lethality"]

    def fields(level: str) -> dict[str, float]:
        on_last = assumed[level] / last["reported_lethality"]
        return day | {"lethality": assumed[level], "last": last["date"], "on_last": on_last}

    claims = {
        f"f_from_lethality{suffix}": Computed(
            assumed[level] / day["reported_lethality"], topic="lethality", fields=fields(level)
        )
        for level, suffix in (("likely", ""), ("low", ".low"), ("high", ".high"))
    }
    claims["cases_per_reported"] = Computed(
        None,
        day["reported_lethality"] / assumed["likely"],
        topic="cases_per_reported",
        fields=fields("likely") | {"on_last": last["reported_lethality"] / assumed["likely"]},
    )
    return claims


def _discussion(results: Results) -> dict[str, Computed]:
    calendar, comparison = Calendar.of(results.settings), results.settings["comparison"]
    cases, day = (
        Counts.of(results.data["series"], "cases", calendar),
        calendar.day(comparison["date"]),
    )
    fit = lookup.main_fit(results)
    reported, total = lookup.on_comparison_day(results, fit["free"])
    share, printed_share = (
        reported / comparison["total_cases"],
        results.printed["chile.matching_fraction"],
    )
    fields = comparison | {
        "fraction": fit["fraction"],
        "reported": reported,
        "observed": cases.on(day),
        "printed_share": printed_share,
        "implied": printed_share * comparison["total_cases"],
    }
    return {
        "april_daily_cases": Computed(
            results.fits["plateau"]["daily_cases"],
            topic="plateau",
            fields={end: results.settings["plateau"][end] for end in ("from", "to")},
        ),
        "comparison_day": Computed(
            day - cases.days[cases.values > 0][0] + 1, topic="comparison_day", fields=comparison
        ),
        "total_day57": Computed(total, topic="total", fields=fields),
        "matching_fraction": Computed(share, topic="matching_fraction", fields=fields),
        "reported_percent_day57": Computed(100 * share, topic="reported_percent", fields=fields),
        "unreported_percent_day57": Computed(
            100 * (1 - share), topic="unreported_percent", fields=fields
        ),
    }
