"""The bulletin's alarms and endemic channel."""

import html
import re

import numpy as np
import pandas as pd
import pytest

from episur import api
from episur.pages.html import render

pytestmark = pytest.mark.xdist_group("early-warning")

SATURDAYS = pd.date_range(end="2024-03-02", periods=30, freq="7D")
COURSES = {
    "<b>New</b>": [20] * 29 + [90],
    "Continuing": [20] * 28 + [90, 200],
    "Ended": [20] * 28 + [90, 5],
    "First": [0] * 29 + [7],
    "Steady": [500] * 30,
    "Stopped": [20] * 19 + [90],
}


def words(source, pattern):
    found = re.search(pattern, source, re.S)[0]
    return " ".join(html.unescape(re.sub(r"<[^>]+>", "", found)).split())


@pytest.fixture(scope="module")
def made():
    table = pd.concat(
        pd.DataFrame({"country": name, "date": SATURDAYS[: len(counts)], "new_cases": counts})
        for name, counts in COURSES.items()
    )
    return api.bulletin(table, disease="dengue")


@pytest.fixture(scope="module")
def pages(made):
    return {language: render(made.page(language)) for language in ("en", "es")}


@pytest.mark.parametrize("language", ["en", "es"])
def test_it_opens_with_the_alarms_that_are_new_continuing_and_ended(pages, language):
    opening = pages[language].partition('<section class="overview">')[0]
    listed = {
        change: re.findall(r"<li><a[^>]*><bdi>(.*?)</bdi></a>: (\d+) ", items)
        for change, items in re.findall(r'class="(new|continuing|ended)">(.*?)</ul>', opening, re.S)
    }
    assert listed == {
        "new": [("&lt;b&gt;New&lt;/b&gt;", "90"), ("First", "7")],
        "continuing": [("Continuing", "200")],
        "ended": [("Ended", "5")],
    }


def test_the_alarms_are_counted_beside_those_that_chance_would_give(made, pages):
    results = made.results["alarms"].by_key
    chance = sum(own.recent[-1].chance for key, own in results.items() if key.place != "Stopped")
    assert 0 < chance < 0.1
    assert words(pages["en"], '<p class="tally">.*?</p>').startswith(
        "With an alarm: 3 of 5 places. Chance alone would give fewer than 0.1 among this many. "
        "Not judged: 1."
    )


def test_the_summary_has_each_current_alarm(made):
    alarms = made.summary.set_index("place")["alarm"].fillna("")
    assert alarms[list(COURSES)].tolist() == ["alarm", "alarm", "none", "alarm", "none", ""]


def test_a_place_with_an_alarm_is_not_dismissed_for_its_few_cases(made, pages):
    row = made.summary.set_index("place").loc["First"]
    assert pd.isna(row["r"])
    [line] = (line for line in made.lines if line.startswith("First"))
    card = words(pages["en"], 'id="place-first".*?</article>')
    for said in (row["note"], line, card):
        assert "unusual count" in said.lower()
        assert "too few cases" not in said.lower()


def test_a_channel_with_too_few_years_says_so(made, pages):
    assert made.summary["zone"].isna().all()
    assert "too few past years" in words(pages["en"], '<p class="zones small">.*?</p>')
    assert "no endemic channel" in words(pages["en"], 'id="place-steady".*?</article>')


def test_the_channel_is_that_of_the_thresholds_and_says_how_often_each_zone_is_reached():
    dates = pd.date_range(end="2024-03-02", periods=322, freq="7D")
    counts = np.append(np.random.default_rng(4).poisson(100, 321), 400)
    made = api.bulletin(pd.DataFrame({"date": dates, "new_cases": counts}), disease="dengue")
    [(_, thresholds)] = made.results["thresholds"].entries
    assert made.summary[["zone", "alarm"]].to_numpy().tolist() == [["outbreak", "alarm"]]
    page, share = render(made.page("en")), thresholds.summary.channel.ordinary["outbreak"]
    assert share < 0.1
    assert f"{share:.0%} in outbreak" in words(page, 'class="assumptions".*?</section>')
    usual = thresholds.channel.set_index("week").loc[9]
    assert f"{usual['lower']:.0f} to {usual['upper']:.0f}" in words(page, "Usual for this.*?</dd>")
    assert words(page, '<p class="warning">.*?</p>').startswith("New alarm 400 ")
