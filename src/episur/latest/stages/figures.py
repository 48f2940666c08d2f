"""The stage that draws a place's results. It fits nothing."""

from pathlib import Path

from episur.analyses.rt.stored import load_rt
from episur.data.series import Series
from episur.latest.stored import curves_of, load_fits, load_outlook
from episur.latest.stored_nowcast import load_nowcast
from episur.pages.drawing import save_drawing
from episur.pages.report.figures.nowcast import nowcast_figure
from episur.pages.report.figures.rt import rt_chart
from episur.pages.report.fit_figures import families_on_place
from episur.pages.report.forecast_figure import fan_chart


def run(versions: Series, folder: Path, *, language: str, pdf: bool) -> None:
    quantity, outlook, nowcast = versions.quantity, load_outlook(folder), load_nowcast(folder)
    drawings = {
        "nowcast": nowcast_figure(
            nowcast.periods, nowcast.delays, nowcast.record, quantity, language
        ),
        "rt": rt_chart(load_rt(folder), language),
        "fits": families_on_place(curves_of(load_fits(folder)), language, quantity),
        "forecast": fan_chart(
            outlook.weekly, outlook.ahead, outlook.record, nowcast.weeks, language, quantity
        ),
    }
    for name, drawing in drawings.items():
        save_drawing(drawing, folder / "figures" / name, language, pdf)
