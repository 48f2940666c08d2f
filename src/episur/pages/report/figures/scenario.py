"""A scenario beside the course with no change."""

import pandas as pd

from episur.analyses.scenarios.summary import CHANGED, UNCHANGED, ScenarioSummary, scenario_text
from episur.data.quantities import QUANTITIES
from episur.pages.document import MOST_STRETCH
from episur.pages.drawing import Drawing
from episur.pages.style import COLOURS, date_axis, new_figure, short

_COLOURS = {UNCHANGED: COLOURS["infected"], CHANGED: COLOURS["model"]}


def scenario_figure(table: pd.DataFrame, summary: ScenarioSummary, language: str) -> Drawing:
    """A panel each for the target and, where they are projected, for deaths and beds."""
    text, present = scenario_text(language), set(table["quantity"])
    labels = {
        f"new_{name}": text("figure.per_day", events=QUANTITIES[name].labels).capitalize()
        for name in (summary.quantity, "deaths")
    } | {"beds": text("figure.beds")}
    shown = [quantity for quantity in labels if quantity in present]
    figure, panels = new_figure(len(shown), sharex=True, squeeze=False)
    for quantity, axes in zip(shown, panels[:, 0], strict=True):
        own = table[table["quantity"] == quantity]
        for name, colour in _COLOURS.items():
            days = own[own["scenario"] == name]
            axes.fill_between(
                days["date"], days["lower"], days["upper"], color=colour, alpha=0.18, lw=0
            )
            axes.plot(days["date"], days["value"], color=colour, label=text(f"courses.{name}"))
        top = min(own["upper"].max(), MOST_STRETCH * own["value"].max())
        if quantity == "beds" and summary.capacity:
            axes.axhline(
                summary.capacity,
                color=COLOURS["data"],
                lw=1,
                ls="--",
                label=text("figure.capacity"),
            )
            top = max(top, summary.capacity)
        axes.set(ylabel=labels[quantity], ylim=(0, 1.05 * max(top, 1)))
        date_axis(axes, language)
    panels[0, 0].set_title(text("figure.title", place=short(summary.place)))
    handles, names = panels[-1, 0].get_legend_handles_labels()
    figure.legend(handles, names, loc="outside lower center", ncols=len(names))
    return Drawing(figure, table)
