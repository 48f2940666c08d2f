import numpy as np
import pandas as pd
import pytest

from episur import api
from episur.config.checks import as_config
from episur.core.errors import InputError
from episur.families.sir_beta import beta_estimates, beta_proposals
from episur.forecast.baseline import flat_baseline
from episur.forecast.hub import MEDIAN
from episur.models.sir_beta import SirBeta
from episur.studies.argentina_beta import figures, narrative, tables
from episur.studies.claims import count_results
from episur.studies.manifest import load_study

NAME = "argentina-beta"
STUDY = load_study(NAME)
pytestmark = pytest.mark.xdist_group(NAME)


@pytest.fixture
def edited(bench, results):
    """The study on an edited series, whose row labels are days, with few projections tested."""

    def run(edit):
        return bench.run(edit(results.data["series"].copy()), ["proposals"], first_start_day=120)

    return run


def test_the_series_has_the_independently_computed_counts(results):
    active = np.array(results.fits.active.active)
    assert active[[30, 60, 90, 120, 140]].tolist() == [973, 3124, 11338, 42806, 75030]


@pytest.mark.parametrize(("proposal", "within"), [(1, 0.001), (2, 0.001)])
def test_proposals_1_and_2_meet_table_3_under_their_readings(results, proposal, within):
    for day in range(133, 141):
        claim = results.claims[f"argentina.p{proposal}.day{day}"]
        assert claim.computed == pytest.approx(float(claim.printed), rel=within)
        assert claim.literal != pytest.approx(float(claim.printed), rel=0.04)
        assert claim.verdict == "reproduced-with-reading"


def test_proposal_1_agrees_with_the_independent_values_on_the_ministrys_series(results):
    assert results.claims["argentina.p1.meda"].computed == pytest.approx(387.8, abs=1)
    assert results.claims["argentina.p1.day140"].computed == pytest.approx(72_772, abs=5)
    assert results.fits.proposal1.readings["forward"].meda == pytest.approx(104, abs=1)


def test_proposal_2_agrees_with_the_independent_values(results):
    claim = results.claims["argentina.p2.day140"]
    assert (claim.computed, claim.literal) == pytest.approx((71_424, 74_693), rel=3e-4)


def test_proposal_3s_first_count_and_joint_fit_agree_with_independent_values(publishers):
    world = pd.read_csv(publishers / "world/2021-07/countries-aggregated.csv", index_col="Date")
    rows = world[world["Country"] == "Argentina"].loc["2020-03-03":"2020-07-21"]
    active = (rows["Confirmed"] - rows["Recovered"] - rows["Deaths"]).to_numpy(float)
    model = SirBeta(45e6)
    started = beta_estimates.estimate_windowed_start(active, model).course
    together = beta_estimates.estimate_windowed(active, model).course
    assert started.active[0] == pytest.approx(0.366, abs=0.001)
    assert beta_proposals.mean_absolute_deviation(active, together) == pytest.approx(224, abs=1)


def test_proposal_3_and_the_printed_meda_are_underspecified(results):
    for claim in ("p3.day15", "p3.day140", "p1.meda", "p2.meda", "p3.meda"):
        assert results.claims[f"argentina.{claim}"].verdict == "underspecified"


def test_proposal_3_is_one_result_and_the_series_is_none(results):
    third = [claim for claim in results.claims.values() if ".p3." in claim.id]
    series = [claim for claim in results.claims.values() if ".active." in claim.id]
    assert (len(third), len(series)) == (15, 13)
    assert count_results(third + series) == {"underspecified": 1}


def test_the_three_proposals_have_the_same_tolerance(results):
    for claim in ("p1.day140", "p2.day140", "p3.day140", "p3.table2_day140", "p3.day15"):
        row = results.claims[f"argentina.{claim}"]
        assert row.tolerance == pytest.approx(0.001 * float(row.printed))


def test_the_headline_gives_proposal_3s_worst_day(bench, results):
    assert "proposal 3 misses" in bench.said(results)[0]
    assert "+28% on day 15" in bench.said(results)[0]


def test_figure_8_does_not_call_our_fitted_start_published(results):
    figure = figures.fig8(results, STUDY.text("en")).figure
    labels = " ".join(label.get_text() for label in figure.legends[0].texts)
    assert "our fitted I₀" in labels
    assert "published" not in labels


def test_every_estimated_form_converges_and_fits_better_than_the_published_one(results):
    table = tables.meda(results)
    assert (table["estimated"] < table["published"]).all()
    assert tables.estimates(results)["converged"].all()


def test_the_data_alone_date_the_phases_within_a_day_of_the_paper(results):
    found = results.fits.proposal2.phases.estimated
    assert (found.line_start, found.parabola_start) == pytest.approx((20, 68), abs=1)


def test_table_1s_pieces_meet_on_day_67_and_at_the_unrounded_rate(results):
    joined = results.fits.proposal2.phases.published
    assert joined.parabola_start == 67
    assert joined.first_rate == pytest.approx(np.log(257) / 20 + 0.03)


def test_a_proposal_that_loses_to_a_baseline_is_named(bench, results):
    table = tables.week_ahead(results).set_index("forecaster")
    assert not table.loc["p1_published", "beats_flat_change"]
    assert any(
        "Proposal 1 by the paper's rule loses" in sentence for sentence in bench.said(results)
    )
    assert not any("Proposal 2 as estimated loses" in sentence for sentence in bench.said(results))


def test_the_flat_baseline_is_the_median_of_the_hubs_baseline(results):
    test, active = results.fits.week_ahead, np.array(results.fits.active.active)
    weeks = active[test.starts[-1] :: -7][::-1]
    assert test.baselines["flat"].projected[-1] == flat_baseline(weeks)[0, MEDIAN]


def test_later_counts_change_the_verdicts_and_headline_but_no_earlier_projection(
    results, bench, edited
):
    def add_cases(series):
        series.loc[131:, "cases"] += 5000
        return series

    other = edited(add_cases)
    assert other.claims["argentina.p1.day140"].verdict == "not-reproduced"
    assert "proposal 2 meets" in bench.said(other)[0]
    before, after = results.fits.week_ahead, other.fits.week_ahead
    first = before.starts.index(120)
    for name, scores in after.proposals.items():
        original = before.proposals[name].projected[first:]
        assert list(scores.projected[:11]) == list(original[:11])
        assert scores.projected[11] != original[11]


@pytest.mark.parametrize("language", ["en", "es"])
def test_a_gap_and_a_dump_of_recoveries_are_reported_and_drawn(bench, edited, language):
    def damage(series):
        series.loc[100:, "recovered"] += 14_000
        return series.drop([124, 125])

    other = edited(damage)
    assert other.fits.active.filled_days == [109, 124, 125, 126]
    assert not {124, 125, 126} & set(other.fits.week_ahead.starts)
    keys = {sentence.key for sentence in narrative.findings(other) + narrative.departures(other)}
    assert {"findings.at_bound", "departures.floored", "departures.filled"} <= keys
    assert not any("nan" in sentence.split() for sentence in bench.said(other, language))
    for name in STUDY.tables:
        assert (
            bench.table(name, other)
            .drop(columns="fit_error", errors="ignore")
            .notna()
            .all(axis=None)
        )
    for name in STUDY.figures:
        drawing = getattr(figures, name.replace("-", "_"))(other, STUDY.text(language))
        assert not np.isinf(drawing.data.select_dtypes(float)).any(axis=None)


@pytest.mark.parametrize(
    ("edit", "cause"),
    [
        (lambda series: series[:100], "needs `cases`.*41 days.*2020-06-11"),
        (lambda series: series[2:], "needs `cases`.*2020-03-03"),
        (lambda series: series.assign(recovered=None), "needs `recovered`"),
        (lambda series: series.assign(deaths=series["cases"]), "no active cases on 2020-03-03"),
    ],
)
def test_a_series_that_cannot_serve_is_refused_with_its_cause(edited, edit, cause):
    with pytest.raises(InputError, match=cause):
        edited(edit)


def test_inputs_that_contradict_the_study_are_refused(results, bench):
    with pytest.raises(InputError, match="must both lie after `line_start`"):
        bench.run(phases=as_config(results.settings.phases) | {"line_slope": 1})


def test_dates_that_stop_short_of_the_papers_tables_are_refused(results, bench):
    with pytest.raises(InputError, match="reach day 140"):
        bench.run(data=as_config(results.settings.data) | {"to": "2020-07-01"})


def test_a_variable_removal_rate_helps_with_removals_but_not_with_active_cases(results):
    keys = {sentence.key for sentence in narrative.extension(results)}
    assert {"extension.removals.helps", "extension.active.unclear", "extension.discharges"} <= keys


def test_a_day_on_which_proposal_3_only_crosses_the_printed_curve_reproduces_nothing(results):
    claim = results.claims["argentina.p3.day133"]
    assert claim.computed == pytest.approx(float(claim.printed), rel=0.001)
    assert claim.verdict == "underspecified"


def test_a_follow_up_on_the_papers_place_and_dates_gives_the_studys_fits(results, root):
    dates, file = results.settings.data, root / "data/raw/argentina/argentina.csv"
    [made] = api.follow_up("beta", file, start=dates.first, end=dates.last, population=45e6)
    for number, proposal in results.proposals.items():
        form = made.result.proposals.forms[f"proposal{number}"]
        assert form.fit.parameters == pytest.approx(proposal.estimated.fit.parameters, rel=1e-8)
        np.testing.assert_allclose(form.active, proposal.estimated.active, rtol=1e-8)
    assert made.result.errors["meda"].tolist() == pytest.approx(
        [*tables.meda(results)["estimated"]]
    )


@pytest.mark.parametrize("name", ["fig4", "fig5", "fig6"])
def test_legends_lie_below_the_axes_and_day_numbers_above(results, name):
    figure = STUDY.figure(name)(results, STUDY.text("en")).figure
    figure.draw_without_rendering()
    assert figure.legends[0].get_window_extent().y1 < min(axes.bbox.y0 for axes in figure.axes)
    assert figure.axes[0].child_axes[0].get_xlabel() == "Days from 3 March 2020"
