"""What the report says of the GUIAD note (2020)."""

from pathlib import Path

from episur.analyses.follow_ups.exponentials.records import TERMS, SumRecord
from episur.core.text import LANGUAGES, Sentence, Text
from episur.studies.uruguay_exponentials.claims import contains
from episur.studies.uruguay_exponentials.records import (
    UruguayFits,
    UruguayResults,
)
from episur.studies.uruguay_exponentials.tables import backtest, new_cases, ordinary

_TEXT = Path(__file__).with_name("text.yaml")


def values(results: UruguayResults) -> dict[str, object]:
    fits, settings = results.fits, results.settings
    return {
        "start": fits.k3.from_,
        "end": fits.k3.to,
        "scored_to": settings.data.last,
        "level": settings.level,
        **vars(settings.prediction),
        **{f"r2_{count}": fit.statistics.r2 for count, fit in fits.sums.items()},
        **{f"drawn_r2_{count}": fit.statistics.r2 for count, fit in results.drawn.sums.items()},
        "series": {
            each: Text(_TEXT, each)(f"cells.{settings.figure_series}") for each in LANGUAGES
        },
        "chosen": fits.chosen_terms,
        "scored_days": fits.holdout.scored_days,
        "errors": [row.error for row in fits.ordinary_holdout[: len(TERMS)]],
        "optimum_error": fits.holdout.errors[2],
        "claimed": results.claimed_error,
        "printed_r2": results.printed["uruguay.k3.r2"].number,
        "autocorrelation": fits.k3.statistics.autocorrelation,
        "fast_susceptible": fits.linearised["fast"].susceptible[-1],
    }


def findings(results: UruguayResults) -> list[Sentence]:
    fits, claim = results.fits, results.claims["uruguay.k3.holdout_error"]
    delay = fits.delay[2]
    return [
        Sentence("headline.held" if claim.agrees else "headline.missed", {"error": claim.computed}),
        Sentence("finding.terms"),
        *_rates(fits),
        Sentence("finding.holdout"),
        *_against_optimum(results),
        Sentence(f"finding.delay.{'helps' if delay.aicc_gain > 0 else 'no_help'}", vars(delay)),
        *_against_baseline(results),
        _leading("finding.tests", fits.positive_tests.k3),
        *_active(fits),
        *_regimes(results),
    ]


def departures(results: UruguayResults) -> list[Sentence]:
    keys = ("series", "optimum", "intervals", "error", "pictures")
    return [Sentence(f"departure.{key}") for key in keys]


def _rates(fits: UruguayFits) -> list[Sentence]:
    sentences = [Sentence("finding.merged", vars(t)) for t in fits.k3.terms if t.power == 1]
    sentences.append(_leading("finding.leading", fits.k3))
    aicc = {"constant": fits.k2_constant.statistics.aicc, "free": fits.k3.statistics.aicc}
    if aicc["constant"] <= aicc["free"]:
        sentences.append(Sentence("finding.constant", aicc))
    if stalled := [count for count, fit in fits.sums.items() if not fit.converged]:
        sentences.append(Sentence("finding.not_converged", {"terms": stalled}))
    return sentences


def _leading(key: str, fit: SumRecord) -> Sentence:
    rate = fit.leading_rate
    case = "zero" if contains(rate, 0) else "not_zero" if rate["identified"] else "unidentified"
    return Sentence(f"{key}.{case}", rate)


def _active(fits: UruguayFits) -> list[Sentence]:
    if not (active := fits.sensitivity.active):
        return []
    sentences = [Sentence("finding.active", vars(active.k3.statistics))]
    if active.holdout:
        errors = {"error": active.ordinary_holdout[2].error, "optimum": active.holdout.errors[2]}
        sentences.append(Sentence("finding.active_holdout", errors))
    return sentences


def _against_optimum(results: UruguayResults) -> list[Sentence]:
    usual, wider = ordinary(results).query("terms == 3").to_dict("records")
    gain, last = 1 - usual["least_sse"] / usual["sse"], results.fits.holdout.curves[2][-1]
    fields = usual | {"gain": gain, "last": last, "wider": wider}
    worse = usual["holdout_error"] > max(results.claimed_error, usual["median_error"])
    return [Sentence("finding.optimum", fields)] * worse + [Sentence("finding.starts", fields)]


def _against_baseline(results: UruguayResults) -> list[Sentence]:
    sentences = []
    for window, rows in backtest(results).groupby("window", sort=False):
        best = rows.sort_values("median_error", kind="stable").to_dict("records")[0]
        outcome = "wins" if best["median_error"] < best["baseline_error"] else "loses"
        sentences.append(Sentence(f"finding.{window}.{outcome}", best))
    return sentences or [Sentence("finding.no_backtest")]


def _regimes(results: UruguayResults) -> list[Sentence]:
    best = new_cases(results).set_index("form")["bic"].idxmin()
    changes = [change["date"] for change in results.fits.regimes["change_points"]]
    sentences = [
        Sentence(f"finding.new_cases.{best}"),
        Sentence("finding.changes" if changes else "finding.no_change", {"dates": changes}),
    ]
    if alarms := [day for day in results.fits.detection if day.changes]:
        seen, change = alarms[0].date, alarms[0].changes[0]
        days = sum(day.date >= seen for day in results.fits.detection)
        fields = {"seen": seen, "change": change, "delay": (seen - change).days, "days": days}
        sentences.append(Sentence("finding.detection", fields | {"alarms": len(alarms)}))
    return sentences


def extension(results: UruguayResults) -> list[Sentence]:
    (fixed, free), three = results.fits.seir.values(), results.fits.k3
    fields: dict[str, object] = {"fixed": fixed, "free": free, "three": three.statistics}
    fields |= {"fixed_modes": list(fixed.modes), "free_modes": list(free.modes)}
    fields["rates"] = [term.rate for term in three.terms]
    # A gap in AICc of under 2 is a tie.
    keys = [
        f"{name}.{'as_good' if fit.aicc < three.statistics.aicc + 2 else 'worse'}"
        for name, fit in (("fixed", fixed), ("free", free))
    ]
    keys.insert(0, "modes")
    if bounds := sorted({*fixed.at_bound, *free.at_bound}):
        fields["bounds"] = bounds
        keys.append("at_bound")
    if fixed.modes.max() < 0 and free.modes.max() < 0:
        keys.append("fading")
    if not (fixed.converged and free.converged):
        keys.append("not_converged")
    return [Sentence(f"extension.{key}", fields) for key in keys]
