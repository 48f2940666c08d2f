"""A place's page, made from series as odd as real ones."""

from itertools import combinations

import numpy as np
import pandas as pd
import pytest
from matplotlib.text import Text

from episur.analyses.registry import ANALYSES
from episur.data.frames import as_tidy
from episur.families.registry import DEFAULT_FAMILIES, FitSettings
from episur.ingest.datasets import dataset_of
from episur.ingest.findings import COLUMNS
from episur.pages.charts.results import save_figures
from episur.pages.report.front import render_page
from episur.pages.report.place import PlaceReport
from episur.run import run

DATES = pd.date_range("2021-01-01", periods=91)
TOTALS = np.random.default_rng(0).poisson(100 * np.exp(0.02 * np.arange(91))).cumsum()


@pytest.fixture
def place_of(tmp_path):
    def analyse(dates, totals, quantity="cases", population=None, language="en"):
        series = as_tidy(pd.DataFrame({"date": dates, quantity: totals}))
        dataset = dataset_of(series)
        [key] = dataset.reported
        dataset = dataset.with_populations({key.place: population} if population else {})
        analyses = [ANALYSES[name] for name in ("rt", "forecast", *DEFAULT_FAMILIES)]
        settings = dict.fromkeys(DEFAULT_FAMILIES, FitSettings(draws=40))
        results = run(dataset, analyses, settings, with_past=True)
        save_figures(results, key, tmp_path, language, pdf=False)
        findings = pd.DataFrame(columns=COLUMNS)
        return PlaceReport("Here", tmp_path, key, results, series, findings, "en")

    return analyse


def test_three_monthly_reports_get_the_reason_for_no_fit(place_of):
    summary = " ".join(place_of(DATES[::30], TOTALS[::30]).summary())
    assert "Too few reports to fit" in summary


def test_r_is_not_quoted_for_today_if_reporting_stopped_long_ago(place_of):
    place = place_of(DATES, np.minimum(TOTALS, TOTALS[60]))
    assert place.fits["exponentials"].record["to"] == "2021-03-02"
    assert place.key_figures.reproduction is None
    assert "no recent reports" in " ".join(place.summary())


def test_a_page_about_deaths_quotes_the_renewal_estimate(place_of, tmp_path):
    place = place_of(DATES, TOTALS, "deaths")
    assert place.key_figures.reproduction == place.rt.r
    page = render_page(place.page(), "en", tmp_path, tmp_path / "report.html")
    assert "The counts of deaths run through 1 April 2021" in page
    assert "Growing, with a probability" in page
    assert "conditional on the model" in page


@pytest.mark.parametrize(("scale", "language"), [(1, "en"), (5000, "es")])
def test_no_text_in_a_places_figures_is_cut_off_or_runs_into_another(
    place_of, monkeypatch, scale, language
):
    boxes, draw = {}, Text.draw

    def noting(text, renderer):
        if text.get_visible() and text.get_text():
            box = text.get_window_extent(renderer)
            boxes.setdefault(text.get_figure(), []).append((text.get_text(), box))
        draw(text, renderer)

    monkeypatch.setattr(Text, "draw", noting)
    # These dates put a tick at each end of the panels that stand side by side.
    place_of(DATES + pd.Timedelta(days=60), TOTALS * scale, "admissions", 10**10, language)
    assert len(boxes) == 4
    for figure, texts in boxes.items():
        assert [text for text, box in texts if figure.bbox.count_contains(box.corners()) < 4] == []
        pairs = combinations(texts, 2)
        assert [(a, b) for (a, one), (b, other) in pairs if one.padded(-1).overlaps(other)] == []
