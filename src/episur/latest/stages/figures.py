"""The stage that draws a place's results. It fits nothing."""

from pathlib import Path

from episur.analyses.rt.stored import load_rt
from episur.data.series import Series
from episur.latest.stored import curves_of, load_fits, load_outlook
from episur.latest.stored_nowcast import load_nowcast
from episur.pages.charts.fits import families_chart
from episur.pages.charts.forecast import forecast_chart
from episur.pages.charts.nowcast import nowcast_chart
from episur.pages.charts.rt import rt_chart
from episur.pages.plotting import save_chart
from episur.pages.wording import Measure


def run(versions: Series, folder: Path, *, language: str, pdf: bool) -> None:
    outlook, nowcast = load_outlook(folder), load_nowcast(folder)
    measure = Measure(versions.quantity, versions.unit)
    forecasts = outlook.weekly, outlook.ahead, outlook.record, nowcast.weeks
    charts = {
        "nowcast": nowcast_chart(
            nowcast.periods, nowcast.delays, nowcast.record, measure, language
        ),
        "rt": rt_chart(load_rt(folder), measure, language),
        "fits": families_chart(curves_of(load_fits(folder)), language, versions.quantity),
        "forecast": forecast_chart(*forecasts, measure, language),
    }
    for name, chart in charts.items():
        save_chart(chart, folder / "figures" / name, pdf)
