import datetime as dt
import re

import pandas as pd
import pytest
from PIL import Image

from episur.pages.drawing import Drawing, save_drawing
from episur.pages.figure_settings import FigureSettings
from episur.pages.latex import latex_text, macros, table_float, tabular
from episur.pages.style import new_figure
from episur.studies.manifest import load_study
from episur.studies.table_words import TableWords


@pytest.mark.parametrize(
    ("value", "language", "typeset"),
    [
        (2.5e-8, "en", r"$2.5 \times 10^{-8}$"),
        (2.5e-8, "es", r"$2{,}5 \times 10^{-8}$"),
        (1e-10, "en", "$10^{-10}$"),
        (-3e15, "en", r"$-$$3 \times 10^{15}$"),
        (1234.5, "en", "1,234.5"),
    ],
)
def test_powers_of_ten_are_typeset(value, language, typeset):
    assert f"\n{typeset} \\\\" in tabular(pd.DataFrame({"x": [value]}), language)


def test_a_name_that_looks_like_a_power_stays_a_name():
    assert latex_text("Zona A1e-3") == "Zona A1e-3"


def test_a_list_of_parameters_is_put_into_words():
    words = TableWords((load_study("argentina-beta").text("en"),))
    assert words.cell("log_initial, rate_0, rate_1 (+6)") == "I₀, rate 0, rate 1 (+6)"


def test_a_long_table_is_continued_and_labelled_once():
    floats = table_float(pd.DataFrame({"day": range(100)}), "Days & more", "days", "en", ["Day"])
    assert floats.count(r"\begin{table}") == 3
    assert floats.count(r"\caption{Days \& more}\label{tab:days}") == floats.count("label") == 1
    assert re.findall(r"^(\d+) ", floats, re.M) == [str(day) for day in range(100)]


def test_a_macros_name_has_only_letters():
    numbers = {"chile-2 rmse f0.3": 143.217, "last": dt.date(2020, 5, 14)}
    assert macros(numbers, "en").splitlines() == [
        r"\newcommand{\ChileTwoRmseFZeroThree}{143.2}",
        r"\newcommand{\Last}{14 May 2020}",
    ]


def drawing(warnings=()):
    figure, axes = new_figure(height=3)
    axes.plot([1, 2], [3, 4])
    axes.set_ylabel("Cases")
    return Drawing(figure, pd.DataFrame({"x": [1, 2]}), warnings)


def test_a_figure_has_the_width_resolution_and_font_asked_for_and_embeds_it(tmp_path):
    made = drawing()
    save_drawing(made, tmp_path / "a", "en", size=FigureSettings(width=3.5, dpi=200, font_size=7))
    assert Image.open(tmp_path / "a.png").width == 700
    assert made.figure.axes[0].yaxis.label.get_fontsize() == pytest.approx(7)
    assert all(each.get_fontsize() < 7 for each in made.figure.axes[0].get_xticklabels())
    pdf = (tmp_path / "a.pdf").read_bytes()
    assert b"/FontFile2" in pdf
    assert b"/Type3" not in pdf


def test_a_warning_is_written_above_the_figure_and_covers_none_of_it(tmp_path):
    save_drawing(drawing(), tmp_path / "plain", "en", pdf=False)
    save_drawing(drawing(["It strays."]), tmp_path / "warned", "en", pdf=False)
    plain, warned = (Image.open(tmp_path / f"{name}.png") for name in ("plain", "warned"))
    added = warned.height - plain.height
    assert warned.crop((0, 0, warned.width, added)).convert("L").getextrema()[0] < 200
    assert warned.crop((0, added, warned.width, warned.height)).tobytes() == plain.tobytes()
