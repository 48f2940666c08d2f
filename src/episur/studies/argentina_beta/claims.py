"""Our side of each number in García Clúa et al. (2022)."""

from episur.studies.argentina_beta.series import TABLE2_DAYS, TABLE3_DAYS
from episur.studies.argentina_beta.tables import PHASE_PARAMETERS, PROPOSALS, forms
from episur.studies.claims import Computed
from episur.studies.results import Results


def compute(results: Results) -> dict[str, Computed]:
    claims = _series(results) | _ranking(results) | _phases(results)
    for proposal in PROPOSALS:
        claims |= _proposal(results, proposal)
    test = results.fits["week-ahead"]
    scores = test["proposals"]["p2_estimated"]
    claims["p2.week_ahead_error"] = Computed(
        scores["error"],
        topic="week_ahead",
        fields={
            "ahead": results.settings["days_ahead"],
            "starts": len(test["starts"]),
            "fit_error": scores["fit_error"],
        },
    )
    return {f"argentina.{key}": claim for key, claim in claims.items()}


def _series(results: Results) -> dict[str, Computed]:
    series = results.fits["active"]
    return {
        f"active.day{day}": Computed(
            series["same_day"][day], series["active"][day], topic="active", fields={"day": day}
        )
        for day in (*TABLE2_DAYS, *TABLE3_DAYS)
    }


def _proposal(results: Results, proposal: int) -> dict[str, Computed]:
    printed, published = (forms(results, proposal)[name] for name in ("printed", "published"))
    fields = {
        "joined": results.fits["proposal2"]["phases"]["published"],
        "initial": published["active"][0],
        "window_days": results.settings["window_days"],
    }

    def on_day(day: int) -> Computed:
        literal, reading = printed["active"][day], published["active"][day]
        return Computed(literal, reading, topic=f"p{proposal}_day", fields=fields | {"day": day})

    days = TABLE3_DAYS + (TABLE2_DAYS if proposal == 3 else ())
    claims = {f"p{proposal}.day{day}": on_day(day) for day in days}
    if proposal == 3:
        claims["p3.table2_day140"] = on_day(TABLE2_DAYS[-1])
    claims[f"p{proposal}.meda"] = Computed(
        printed["meda"], published["meda"], topic=f"p{proposal}_meda", fields=fields
    )
    return claims


def _ranking(results: Results) -> dict[str, Computed]:
    literal, read = (
        sorted(PROPOSALS, key=lambda proposal: forms(results, proposal)[name]["meda"])
        for name in ("printed", "published")
    )
    return {
        "best_proposal": Computed(literal[0], read[0], topic="best"),
        "worst_proposal": Computed(literal[-1], read[-1], topic="worst"),
    }


def _phases(results: Results) -> dict[str, Computed]:
    curves = results.fits["proposal2"]["phases"]
    return {
        f"p2.{key}": Computed(None, curves["estimated"][key], topic=key)
        if key.endswith("_start")
        else Computed(curves["refitted"][key], topic=key)
        for key in PHASE_PARAMETERS
    }
