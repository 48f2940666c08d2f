"""Our side of each number in García Clúa et al. (2022)."""

from dataclasses import replace

from episur.studies.argentina_beta.records import ArgentinaResults
from episur.studies.argentina_beta.settings import TABLE2_DAYS, TABLE3_DAYS
from episur.studies.claims import Computed, judge


def compute(results: ArgentinaResults) -> dict[str, Computed]:
    claims = _ranking(results) | _phases(results)
    series, test = results.fits.active, results.fits.week_ahead
    for number in results.proposals:
        claims |= _proposal(results, number)
    for day in (*TABLE2_DAYS, *TABLE3_DAYS):
        counts = series.same_day[day], series.active[day]
        claims[f"active.day{day}"] = Computed(
            *counts, "active", {"day": day}, underspecified=True, role="input"
        )
    score, ahead = test.proposals["p2_estimated"], results.settings.days_ahead
    fields = {"ahead": ahead, "starts": len(test.starts), "fit_error": score.fit_error}
    claims["p2.week_ahead_error"] = Computed(score.error, topic="week_ahead", fields=fields)
    return {f"argentina.{key}": claim for key, claim in claims.items()}


def _proposal(results: ArgentinaResults, number: int) -> dict[str, Computed]:
    literal, read = results.proposals[number].printed, results.proposals[number].published
    joined, window_days = results.fits.proposal2.phases.published, results.settings.window_days
    fields = {**vars(joined), "initial": read.active[0], "window_days": window_days}
    days = {f"day{day}": day for day in TABLE3_DAYS}
    if number == 3:
        days |= {f"day{day}": day for day in TABLE2_DAYS} | {"table2_day140": 140}
    claims = {
        f"p{number}.{name}": Computed(
            literal.active[day],
            read.active[day],
            f"p{number}_day",
            fields | {"day": day},
            underspecified=number == 3,
            result=f"p{number}.curve",
        )
        for name, day in days.items()
    }
    if number == 3 and not _all_agree(results, claims):
        claims = {key: replace(claim, by_chance=True) for key, claim in claims.items()}
    meda = Computed(literal.meda, read.meda, f"p{number}_meda", fields, underspecified=True)
    return claims | {f"p{number}.meda": replace(meda, result="p3.curve") if number == 3 else meda}


def _all_agree(results: ArgentinaResults, claims: dict[str, Computed]) -> bool:
    """Whether a curve meets every printed day. One that crosses the paper's meets a few."""
    keyed = {f"argentina.{key}": claim for key, claim in claims.items()}
    return all(
        judge(key, results.printed[key], claim).agrees
        for key, claim in keyed.items()
        if key in results.printed
    )


def _ranking(results: ArgentinaResults) -> dict[str, Computed]:
    proposals = results.proposals
    literal = sorted(proposals, key=lambda number: proposals[number].printed.meda)
    read = sorted(proposals, key=lambda number: proposals[number].published.meda)
    return {
        "best_proposal": Computed(literal[0], read[0], "best", result="ranking"),
        "worst_proposal": Computed(literal[-1], read[-1], "worst", result="ranking"),
    }


def _phases(results: ArgentinaResults) -> dict[str, Computed]:
    phases = results.fits.proposal2.phases
    found, refitted = phases.estimated, phases.refitted
    claims = {
        "first_rate": Computed(refitted.first_rate),
        "line_level": Computed(refitted.line_level, underspecified=True, role="input"),
        "parabola_level": Computed(refitted.parabola_level, role="input"),
    }
    for result, source, keys in (
        ("p2.phase_days", found, ["line_start", "parabola_start"]),
        ("p2.coefficients", refitted, ["line_slope", "curvature", "parabola_slope"]),
    ):
        for key in keys:
            claims[key] = Computed(None, getattr(source, key), underspecified=True, result=result)
    return {f"p2.{key}": replace(claim, topic=key) for key, claim in claims.items()}
