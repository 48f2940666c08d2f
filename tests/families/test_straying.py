import numpy as np
import pandas as pd
import pytest

from episur import api
from episur.pages.charts.fits import families_chart, fit_chart, places_chart

DAYS = np.arange(120)


def fitted(model, new, every=1, seed=3, **options):
    random = np.random.default_rng(seed)
    cases = random.poisson(random.gamma(40, new / 40)).cumsum()
    table = pd.DataFrame({"date": pd.date_range("2021-01-04", periods=len(new)), "cases": cases})
    return api.fit(model, table[::every], population=3.5e6, disease="covid-19", draws=40, **options)


def straying(fit):
    return [note["key"] for note in fit.record["notes"] if "strays" in note["key"]]


def wave(rates, days):
    """New cases whose growth rate passes gradually through `rates` on `days`."""
    return 200 * np.exp(np.interp(DAYS, days, rates).cumsum())


ROUNDED = wave([0.14, 0.2, 0.04, -0.05, -0.07, 0], [0, 16, 24, 45, 70, 95])


def test_sir_follows_a_rounded_peak_with_no_spike_above_it_on_average():
    peaks = [fitted("sir-beta", ROUNDED, seed=seed).curve["fitted_new"].max() for seed in range(8)]
    assert np.mean(peaks) == pytest.approx(ROUNDED.max(), rel=0.15)


@pytest.mark.parametrize("model", ["sir-beta", "siru", "exponentials"])
@pytest.mark.parametrize("every", [1, 7])
def test_one_regime_through_two_waves_strays_in_its_record_and_on_its_figures(model, every):
    two = 50 + 3000 * sum(np.exp(-(((DAYS - peak) / 9) ** 2)) for peak in (25, 95))
    fit = fitted(
        model, two, every, max_changes=0, **{"terms": 1} if model == "exponentials" else {}
    )
    assert straying(fit)
    assert fit.record["warnings"][0].startswith("The curve strays from the data")
    curves = {model: fit.curve}
    charts = fit_chart(fit.record, fit.curve, "en"), families_chart(curves, "en")
    for chart in (*charts, places_chart([("Here", curves)], "en")):
        assert "Strays from the data" in chart.rows[0][0].title


@pytest.mark.parametrize("every", [1, 7])
def test_noise_in_a_few_cases_a_day_is_no_straying(every):
    assert not straying(fitted("sir-beta", np.full(120, 1.5), every))


@pytest.mark.parametrize(
    ("file", "population", "month"),
    [
        ("uruguay/2022-04-17/estadisticasUY.csv", 3_473_727, 1),
        ("chile/perez-rojas/resumen_nacional.csv", 19_458_310, 5),
    ],
)
def test_sir_stays_below_the_highest_report_of_a_month_of_fast_growth(
    publishers, file, population, month
):
    fit = api.fit(
        "sir-beta", publishers / file, population=population, disease="covid-19", draws=40
    )
    dates = fit.curve["date"].dt
    weeks = fit.curve[(dates.month == month) & (dates.day <= 24)]
    assert weeks["fitted_new"].max() < weeks["observed_new"].max()
    assert not straying(fit)
