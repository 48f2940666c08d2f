"""What the bulletin says and draws of a place's configured scenarios."""

from collections.abc import Sequence
from dataclasses import dataclass

import pandas as pd

from episur.analyses.rt.summary import Interval
from episur.analyses.scenarios.summary import CHANGED, UNCHANGED, ScenarioSummary, scenario_text
from episur.core.text import Text
from episur.data.quantities import QUANTITIES
from episur.pages.bulletin.briefing import Briefing
from episur.pages.bulletin.charts import HEADROOM, Chart
from episur.pages.bulletin.wording import capitalised, count_fact, short_date
from episur.pages.document import MOST_STRETCH

_MOST_POINTS = 70


@dataclass(frozen=True)
class WhatIf:
    name: str
    findings: Sequence[str]
    chart: Chart | None = None


def what_ifs(place: Briefing, text: Text) -> list[WhatIf]:
    own, found = scenario_text(text.language), []
    for scenario, table in place.scenarios:
        if summary := scenario.summary:
            findings = [own("conditional"), *summary.findings(text.language)]
            found.append(WhatIf(scenario.name, findings, _chart(summary, table, text)))
        elif scenario.reason:
            found.append(WhatIf(scenario.name, [own.say(scenario.reason)]))
    return found


def _chart(summary: ScenarioSummary, table: pd.DataFrame, text: Text) -> Chart:
    own, counts = (
        scenario_text(text.language),
        table[table["quantity"] == f"new_{summary.quantity}"],
    )
    step = counts["date"].nunique() // _MOST_POINTS + 1
    courses = {name: counts[counts["scenario"] == name][::step] for name in (UNCHANGED, CHANGED)}
    dates = courses[CHANGED]["date"].to_numpy("datetime64[D]")
    top = max(min(counts["upper"].max(), MOST_STRETCH * counts["value"].max()), 1)
    cut = [text("charts.cut")] if top < counts["upper"].max() else []
    chart = Chart(
        "projection",
        capitalised(text("charts.per_day", quantity=QUANTITIES[summary.quantity].labels)),
        " ".join([*cut, *map(own.say, summary.assumptions)]),
        text.language,
        dates[0],
        dates[-1],
        HEADROOM * top,
    )
    said = []
    for name, days in courses.items():
        label, ends = own(f"courses.{name}"), days[["value", "lower", "upper"]].to_numpy()
        chart.add_band(f"{name}-range", "", dates, days["lower"], days["upper"])
        chart.add_line(name, label, dates, days["value"])
        said.append([f"{label}, {count_fact('', Interval(*day), text)}" for day in ends])
    for date, *both in zip(dates, *said, strict=True):
        chart.add_readout(date, f"{short_date(date, text, year=True)}: {'. '.join(both)}")
    return chart
