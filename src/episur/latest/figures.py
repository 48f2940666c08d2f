"""Drawing a place's latest results."""

from pathlib import Path

from episur.latest.stored import curves_of, load_fits, load_outlook
from episur.report.drawing import save_drawing
from episur.report.fit_figures import families_on_place
from episur.report.forecast_figure import fan_chart


def save_figures(folder: Path, language: str, pdf: bool = True) -> None:
    outlook = load_outlook(folder)
    drawings = {
        "fits": families_on_place(curves_of(load_fits(folder)), language),
        "forecast": fan_chart(outlook.weekly, outlook.ahead, outlook.record, language),
    }
    for name, drawing in drawings.items():
        save_drawing(drawing, folder / "figures" / name, language, pdf)
