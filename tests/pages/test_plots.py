"""Results draw and show themselves, and a chart is the same on a page and in a figure."""

from dataclasses import dataclass

import numpy as np
import pandas as pd
import pytest

from episur import api
from episur.analyses.result import Result
from episur.core.errors import InputError
from episur.pages.chart import Axis, Line, Plot
from episur.pages.svg import Geometry

SATURDAYS = pd.date_range("2024-01-06", periods=20, freq="7D")
COUNTS = pd.concat(
    pd.DataFrame({"place": name, "date": SATURDAYS, "days": 7, "value": level + np.arange(20)})
    for name, level in (("<b>Norte", 100), ("Sur", 500))
)


@dataclass(frozen=True, eq=False)
class Excess(Result):
    table: pd.DataFrame


def drawn(axes):
    return {line.get_label(): list(line.get_ydata()) for line in axes.lines}


def test_a_forecasts_plot_has_the_counts_and_the_medians_of_the_place_asked_for():
    found = api.forecast(COUNTS, models=["ensemble"])
    [axes] = found.plot("Sur").axes
    medians = found.table.query("location == 'Sur' and output_type_id == 0.5")["value"]
    assert axes.get_title(loc="left") == "Sur"
    assert drawn(axes)["Reported"] == list(range(500, 520))
    assert drawn(axes)["Forecast"] == [519, *medians]
    with pytest.raises(InputError, match="no such series"):
        found.plot("Este")


def test_estimates_of_r_show_themselves_briefly_and_names_stay_text():
    found = api.rt(COUNTS, disease="dengue")
    assert repr(found) == "<rt: results for 2 series>"
    assert repr(found.entries[0][1]) == "<RtResult with summary, table, reports, previous>"
    assert "&lt;b&gt;Norte" in found._repr_html_()
    assert "<b>" not in found._repr_html_()
    assert drawn(found.plot("Sur", "es").axes[1])["R"][-1] == found.summaries[1].r.value


def test_a_new_analysis_with_no_chart_has_its_table_drawn_by_date():
    table = pd.DataFrame({"date": SATURDAYS[:3], "excess": [-4.0, 2, 9]})
    result = Excess(table.assign(excess_lower=[-8, 0, 5], excess_upper=[0, 4, 13]))
    [axes] = result.plot().axes
    assert axes.get_ylabel() == "excess"
    assert list(axes.lines[0].get_ydata()) == [-4, 2, 9]
    assert axes.get_ylim()[0] < -8 < 13 < axes.get_ylim()[1]
    assert "no numbers" in Excess(table[:0]).plot().axes[0].texts[0].get_text()


def test_a_value_above_the_axis_leaves_the_page_and_makes_no_plateau():
    line = Line("model", SATURDAYS[:3], [2, 8, 6])
    [shape] = Geometry(Plot(Axis("R", 4), [line]), "en").shapes
    assert shape.path == "M1.0 50.0L50.0 -100.0L99.0 -50.0"
