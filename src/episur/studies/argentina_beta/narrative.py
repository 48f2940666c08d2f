"""What the report says of the study, chosen and filled from its results."""

import math

import numpy as np

from episur.core.text import Sentence
from episur.studies.argentina_beta import tables
from episur.studies.argentina_beta.records import ArgentinaResults, WeekAhead
from episur.studies.argentina_beta.settings import TABLE2_DAYS, TABLE3_DAYS


def values(results: ArgentinaResults) -> dict[str, object]:
    settings, fits, proposals = results.settings, results.fits, results.proposals
    return {
        **vars(settings),
        **{f"{form}_meda": list(column) for form, column in tables.meda(results).items()},
        "days": results.last_day + 1,
        "ahead": settings.days_ahead,
        "filter_days": fits.proposal2.filter_days,
        "stated": fits.proposal2.phases.printed,
        "joined": fits.proposal2.phases.published,
        "found": fits.proposal2.phases.estimated,
        "starts": len(fits.week_ahead.starts),
        "last_active": fits.active.active[-1],
        "rises": int((np.diff(fits.proposal3.slopes) > 0).sum()),
        "steps": len(fits.proposal3.slopes) - 1,
        "initial": fits.proposal3.published.active[0],
        "gap": [_table3_gap(results, number) for number in proposals],
        "literal": [each.printed.active[TABLE3_DAYS[-1]] for each in proposals.values()],
        "forward": fits.proposal1.readings["forward"].meda,
    }


def _gap(results: ArgentinaResults, number: int, day: int) -> float:
    """The relative difference of a proposal from its printed value."""
    ours = results.proposals[number].published.active[day]
    return ours / results.printed[f"argentina.p{number}.day{day}"].number - 1


def _table3_gap(results: ArgentinaResults, number: int) -> float:
    return max(abs(_gap(results, number, day)) for day in TABLE3_DAYS)


def findings(results: ArgentinaResults) -> list[Sentence]:
    fits, estimated = results.fits, [each.estimated for each in results.proposals.values()]
    ranked = all(results.claims[f"argentina.{end}_proposal"].agrees for end in ("best", "worst"))
    reproduction = vars(fits.active) | {
        "numbers": [form.reproduction_number[results.last_day - 1] for form in estimated],
        "implied": [form.cases for form in estimated],
    }
    rises = (np.diff(fits.proposal3.slopes) > 0).any()
    return [
        _headline(results),
        Sentence("findings.gaps"),
        Sentence(f"findings.ranking.{'same' if ranked else 'other'}"),
        Sentence("findings.estimated"),
        *_fit_warnings(results),
        Sentence("findings.phases", fits.proposal2.phase_days),
        Sentence("findings.slopes" if rises else "findings.slopes_fall"),
        Sentence("findings.reproduction", reproduction),
        *_week_ahead(fits.week_ahead),
    ]


def _headline(results: ArgentinaResults) -> Sentence:
    met = [
        number
        for number in results.proposals
        if all(results.claims[f"argentina.p{number}.day{day}"].agrees for day in TABLE3_DAYS)
    ]
    missed, meda = sorted(results.proposals.keys() - met), tables.meda(results)
    worst = max(TABLE2_DAYS, key=lambda day: abs(_gap(results, 3, day)))
    outcome = {
        "met": met,
        "missed": missed,
        "gap": max(_table3_gap(results, number) for number in missed or met),
        "meda_gap": (meda["published"] / meda["printed"] - 1).abs().max(),
        "table2_gap": _gap(results, 3, worst),
        "table2_day": worst,
    }
    return Sentence(f"findings.headline.{('none', 'one', 'two', 'all')[len(met)]}", outcome)


def _fit_warnings(results: ArgentinaResults) -> list[Sentence]:
    sentences = []
    for number, proposal in results.proposals.items():
        fits = [form.fit for form in proposal.forms.values() if form.fit]
        if not all(fit.converged for fit in fits):
            sentences.append(Sentence("findings.unconverged", {"proposal": number}))
        for fault in ("at_bound", "undetermined"):
            if count := sum(len(getattr(fit, fault)) for fit in fits):
                sentences += [Sentence(f"findings.{fault}", {"proposal": number, "count": count})]
    return sentences


def _week_ahead(test: WeekAhead) -> list[Sentence]:
    second = test.proposals["p2_estimated"]
    same = "larger" if second.error > (second.fit_error or 0) else "no_larger"
    sentences = [Sentence(f"findings.week_ahead.{same}", vars(second))]
    for name, baseline in test.baselines.items():
        sentences.append(Sentence(f"findings.baseline.{name}", vars(baseline)))
        losers = {key: each for key, each in test.proposals.items() if each.error >= baseline.error}
        errors = [each.error for key, each in test.proposals.items() if key not in losers]
        for key, each in losers.items():
            sentences += [Sentence(f"findings.loses.{key[3:]}", vars(each) | {"proposal": key[1]})]
        if errors:
            spread = {"least": min(errors), "most": max(errors)}
            sentences.append(Sentence(f"findings.beats.{'others' if losers else 'all'}", spread))
        wins = [each.relative_error < baseline.relative_error for each in test.proposals.values()]
        if sum(wins) != len(errors):
            sentences.append(Sentence("findings.in_percent", {"count": sum(wins), "of": len(wins)}))
    return sentences


def departures(results: ArgentinaResults) -> list[Sentence]:
    compared = [claim for claim in results.claims.values() if claim.topic == "active"]
    differing = [claim.fields["day"] for claim in compared if not claim.agrees]
    counts = {"agree": len(compared) - len(differing), "compared": len(compared)}
    sentences = [Sentence("departures.series", counts), Sentence("departures.sources")]
    if differing:
        sentences.append(Sentence("departures.differing", {"days": differing}))
    if filled := results.fits.active.filled_days:
        first = results.dates(filled)[0]
        sentences.append(Sentence("departures.filled", {"count": len(filled), "first": first}))
    sentences += [Sentence(f"departures.p{number}") for number in results.proposals]
    for number, proposal in results.proposals.items():
        if floored := {day for form in proposal.forms.values() for day in form.floored_days}:
            counts = {"proposal": number, "count": len(floored)}
            sentences.append(Sentence("departures.floored", counts))
    return [*sentences, Sentence("departures.filter"), Sentence("departures.test")]


def extension(results: ArgentinaResults) -> list[Sentence]:
    fit, scores = results.fits.removal_rate, tables.removal_scores(results)
    days, weeks = tables.by_date(fit.days), tables.by_date(fit.weeks).loc["2021"]
    errors = {key: each.set_index("removal") for key, each in scores.groupby("period")}
    rates = {f"rate_{year}": each.median() for year, each in days["rate"].groupby(days.index.year)}
    sentences = [
        Sentence("extension.rate", rates | {"last": days.index[-1], "constant": fit.constant}),
        Sentence("extension.in_sample", errors["in_2021"]["fitted_error"].to_dict()),
    ]
    for target in ("active", "removals"):
        by_rate = weeks.pivot(columns="removal", values=f"{target}_error")
        wins, count = int((by_rate["variable"] < by_rate["paper"]).sum()), len(by_rate)
        # A two-sided sign test at 5%, over weeks that do not overlap.
        clear = (
            2 * sum(math.comb(count, k) for k in range(min(wins, count - wins) + 1))
            < 0.05 * 2**count
        )
        outcome = "unclear" if not clear else "helps" if 2 * wins > count else "harms"
        fields = by_rate.mean().to_dict() | {"wins": wins, "weeks": count}
        sentences.append(Sentence(f"extension.{target}.{outcome}", fields))
    if {"disturbed", "undisturbed"} <= errors.keys():
        large = days[days["discharge"]]
        most = large["removals"].idxmax()
        fields = {name: errors[name].loc["gamma_variable"] for name in ("disturbed", "undisturbed")}
        found = {"count": len(large), "date": most, "removed": large.loc[most, "removals"]}
        share = found["removed"] / large.loc[most, "before"]
        sentences.append(Sentence("extension.discharges", fields | found | {"share": share}))
    return sentences
