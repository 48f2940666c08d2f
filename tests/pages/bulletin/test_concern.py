"""The order of concern."""

import numpy as np
import pandas as pd
import pytest

from episur import api
from episur.pages.bulletin.concern import weight

SATURDAYS = pd.date_range("2024-01-06", periods=16, freq="7D")


def order(courses, **options):
    table = pd.concat(
        pd.DataFrame({"province": name, "date": SATURDAYS[: len(counts)], "new_cases": counts})
        for name, counts in courses.items()
    )
    places = api.bulletin(table, disease="dengue", **options).summary["place"]
    return [place for place in places if place in courses]


def test_a_few_cases_that_grow_do_not_outrank_a_thousand_that_fall():
    courses = {
        "Few": [0] * 12 + [1, 2, 4, 7],
        "Many": np.round(1286 * 1.1 ** np.arange(16)[::-1]),
        "Rising": np.round(900 / 1.3 ** np.arange(16)[::-1]),
        "Silent": [5000] * 8,
    }
    people = {"Few": 1e3, "Many": 1e6, "Rising": 1e6, "Silent": 1e6}
    assert order(courses, population=people) == ["Rising", "Many", "Few", "Silent"]


def test_of_two_like_counts_the_higher_rate_comes_first():
    courses = {"City": [120] * 16, "Town": [100] * 16}
    assert order(courses, population={"City": 2e6, "Town": 5e4}) == ["Town", "City"]


@pytest.mark.parametrize(
    ("alarm", "growing", "relative_rate", "expected"),
    [
        (None, None, None, 1),
        ("none", 0.5, 1, 1),
        ("watch", 0.5, 1, 2),
        ("alarm", 1, 1000, 16),
        ("none", 0, 0, 1 / 4),
    ],
)
def test_the_weights_are_those_that_the_page_gives(alarm, growing, relative_rate, expected):
    assert weight(alarm, growing, relative_rate) == expected
