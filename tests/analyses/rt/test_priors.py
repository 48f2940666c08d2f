"""A user's priors move the estimate of R as they should, by every way of giving them."""

from dataclasses import fields

import numpy as np
import pandas as pd
import pytest

from episur import api
from episur.analyses.rt.settings import RtSettings
from episur.analyses.rt.wording import rt_text
from episur.cli import main
from episur.config.checks import build
from episur.core.text import LANGUAGES

CHANGES = ("growth_trend", "growth_swings", "transmission", "new_change")
CALM = {**dict.fromkeys(CHANGES, (0.002, 0.1)), "jump_chance": 0.001}


def daily(values):
    dates = pd.date_range(end="2023-01-08", periods=len(values))
    return pd.DataFrame({"place": "Norte", "date": dates, "value": np.round(values)})


def noisy(means):
    random = np.random.default_rng(0)
    return daily(random.poisson(means * random.gamma(50, 1 / 50, len(means))))


WAVES = noisy(200 * np.exp(0.3 * np.sin(np.arange(60) / 5)))


def width(table):
    return (table["r_upper"] - table["r_lower"]).to_numpy()


def test_a_tighter_prior_on_changes_gives_a_smoother_r_and_narrower_intervals():
    usual, calm = (api.rt(WAVES, priors=priors).table for priors in (None, CALM))
    assert calm["r"].diff().abs().sum() < usual["r"].diff().abs().sum() / 2
    assert width(calm).mean() < 0.7 * width(usual).mean()


def test_expecting_a_new_change_widens_the_last_day_and_leaves_the_past():
    usual, wary = (
        width(api.rt(WAVES, priors=priors).table) for priors in ({}, {"new_change": (0.2, 0.1)})
    )
    assert wary[-1] > 1.2 * usual[-1]
    assert wary[15:40].mean() == pytest.approx(usual[15:40].mean(), rel=0.1)


def test_a_fading_end_is_less_of_a_fall_if_late_reports_are_expected():
    fading = noisy(np.append(np.full(45, 300), [290, 280, 260, 230, 190]))
    trusting, wary = (
        api.rt(fading, priors={"late_chance": chance}).summaries[0] for chance in (0.0001, 0.8)
    )
    assert wary.probability_growing > trusting.probability_growing + 0.05
    assert wary.r.value > trusting.r.value


@pytest.mark.parametrize("name", [each.name for each in fields(api.RtPriors)])
def test_every_prior_bears_on_the_estimate_and_works_at_its_limits(name, tmp_path):
    # Counts by onset, with a step in R, and with Christmas and New Year in their last weeks.
    path = tmp_path / "onsets.csv"
    table = noisy(100 * np.exp(np.cumsum(np.repeat([0.12, -0.08], 25))))
    header = "onset_date" if name == "late_chance_by_onset" else "date"
    table.rename(columns={"date": header, "value": "new_cases"}).to_csv(path, index=False)
    reading = api.read(path)
    if isinstance(getattr(api.RtPriors, name), tuple):
        limits = [(0.0001, 0.0001), (2, 0.0001), (2, 2)]
    else:
        limits = [0.01, 2] if name.endswith("sd") else [0.0001, 0.4]
    estimates = [
        api.rt(reading, country="Chile", last_days=20, priors={name: value}).table["r"]
        for value in limits
    ]
    assert np.isfinite(estimates).all()
    assert not estimates[0].equals(estimates[1])


def test_only_priors_that_differ_from_the_defaults_are_among_the_assumptions():
    def said(priors):
        assumptions = api.rt(WAVES, last_days=1, priors=priors).summaries[0].assumptions
        return [each for each in assumptions if each.key == "assumed.priors"]

    assert not said(api.RtPriors(growth_trend=[0.014, 1.2]))
    (sentence,) = said({"growth_trend": (0.005, 0.5), "jump_chance": 0.2, "jump_sd": 1})
    for language in LANGUAGES:
        text = rt_text(language).say(sentence)
        assert "growth_trend=0.005,0.5" in text
        assert "jump_sd=1" in text
        assert "jump_chance" not in text


def test_the_command_python_and_config_take_the_same_priors(tmp_path, capsys):
    path, out = tmp_path / "counts.csv", tmp_path / "rt.csv"
    WAVES.rename(columns={"value": "new_cases"}).to_csv(path, index=False)
    flags = ["--prior", "growth_swings=0.002,0.1", "--prior", "jump_chance=0.01"]
    assert main(["rt", str(path), "--out", str(out), *flags]) == 0
    assert "not the defaults: growth_swings=0.002,0.1 and jump_chance" in capsys.readouterr().out

    priors = api.RtPriors(growth_swings=(0.002, 0.1), jump_chance=0.01)
    expected = api.rt(api.read(path), priors=priors).table["r"]
    np.testing.assert_allclose(pd.read_csv(out)["r"], expected, rtol=1e-4)
    config = {"priors": {"growth_swings": [0.002, 0.1], "jump_chance": 0.01}}
    assert build(RtSettings, config).priors == priors


@pytest.mark.parametrize(
    ("priors", "message"),
    [
        ({"growth_trnd": (0.01, 1)}, "Did you mean `growth_trend`"),
        ({"growth_trend": 0.01}, "`priors.growth_trend` is 0.01. It must be a list of 2"),
        ({"growth_trend": (0.01, 0)}, "from 0.0001 to 2"),
        ({"jump_chance": 1}, "from 0.0001 to 0.9"),
        ({"jump_sd": float("nan")}, "`priors.jump_sd` is nan"),
        ({"step_chance": 0.5}, "add up to 1.05"),
        ("calm", "`priors` is 'calm'"),
    ],
)
def test_a_bad_prior_is_refused_with_its_name_and_its_limits(priors, message):
    with pytest.raises(api.InputError, match=message):
        api.rt(WAVES, priors=priors)
