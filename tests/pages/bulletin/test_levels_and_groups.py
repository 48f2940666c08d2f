"""The bulletin and its summary, for hierarchies, groups, units and flawed files."""

import html
import re

import numpy as np
import pandas as pd
import pytest

from episur import api
from episur.core.errors import InputError

SATURDAYS = pd.date_range("2024-01-06", periods=16, freq="7D")
RISING, FALLING = (
    np.round(level * rate ** np.arange(16)) for level, rate in ((80, 1.2), (9e3, 0.8))
)


def rows(values, **labels):
    return pd.DataFrame({**labels, "date": SATURDAYS[: len(values)], "new_cases": values})


@pytest.fixture
def bulletin(tmp_path):
    def make(*tables, **options):
        pd.concat(tables).to_csv(tmp_path / "counts.csv", index=False, float_format="%g")
        return api.bulletin(tmp_path / "counts.csv", tmp_path / "out", disease="dengue", **options)

    return make


@pytest.fixture
def page(tmp_path):
    """The words of each element of the page that matches a pattern."""

    def find(pattern, language="en"):
        source = (tmp_path / f"out/bulletin.{language}.html").read_text("utf-8")
        found = (re.sub(r"<[^>]+>", " ", each) for each in re.findall(pattern, source, re.S))
        return [" ".join(html.unescape(each).split()) for each in found]

    return find


ROWS, NAMES, CARDS = (
    r'<tr>(<th scope="row".*?)</tr>',
    r'<th scope="row".*?</th>',
    "<article.*?</article>",
)


def test_parts_follow_their_parent_by_concern_and_only_the_smallest_are_tallied(bulletin, page):
    made = bulletin(
        rows(FALLING, provincia="Córdoba", departamento="Capital"),
        rows(RISING, provincia="Salta", departamento="Orán"),
        rows(FALLING // 50, provincia="Salta", departamento="Capital"),
        levels=["provincia", "departamento"],
    )
    whole = "Sum of 2 places"
    assert made.summary[["place", "parent"]].fillna("").to_numpy().tolist() == [
        [whole, ""],
        ["Salta", whole],
        ["Orán", "Salta"],
        ["Capital, Salta", "Salta"],
        ["Córdoba", whole],
        ["Capital, Córdoba", "Córdoba"],
    ]
    assert page(NAMES) == made.summary["place"].tolist()
    assert page(NAMES, "es")[0] == "Suma de 2 lugares"
    [tally] = page("Places by trend.*?</p>")
    assert sum(map(int, re.findall(r"\((\d+)\)", tally))) == 3


def test_each_group_has_a_row_a_card_and_an_anchor_of_its_own(bulletin, page):
    ages = (
        rows(FALLING, age_group="65+"),
        rows(RISING, age_group="65"),
        rows(FALLING, age_group="5"),
    )
    summary = bulletin(*ages, by=["age_group"]).summary.set_index("age_group")
    assert summary.index[:2].tolist() == ["all", "65"]
    assert summary.loc["65", "verdict"].endswith("growing")
    assert summary.loc["65+", "verdict"].endswith("falling")
    assert summary.loc["all", "count"] == RISING[-1] + 2 * FALLING[-1]
    assert page(NAMES)[:2] == ["counts", "65"]
    anchors = page(r'<article class="place" id="(.*?)"')
    assert len(set(anchors)) == 4
    assert page(r'<th scope="row"[^>]*><a href="#(.*?)"') == anchors


def test_the_summary_has_the_agreed_columns_and_the_analyses_numbers(bulletin, tmp_path):
    made = bulletin(rows(RISING, province="Norte"), population=200_000)
    table = pd.read_csv(tmp_path / "out/summary.csv")
    assert ",".join(table) == (
        "place,parent,date,count,population,rate,season_total,last_season_total,verdict,"
        "probability_growing,probability_higher,r,r_lower,r_upper,zone,alarm,"
        "next_week,next_week_lower,next_week_upper,note"
    )
    [row] = table.itertuples()
    assert (row.date, row.count, row.rate) == ("2024-04-20", RISING[-1], RISING[-1] / 2)
    assert row.r == pd.read_csv(tmp_path / "out/places/norte/rt/rt.csv")["r"].iloc[-1]
    [(_, forecast)] = made.results["forecast"].entries
    assert row.next_week == forecast.ahead["median"].iloc[0]
    assert "Norte" in made._repr_html_()
    assert made.plot().axes[0].get_title(loc="left") == "Norte"


def test_a_total_without_its_largest_part_leaves_that_week_out_and_says_so(bulletin, page):
    made = bulletin(rows(RISING, province="Norte"), rows(3 * RISING[:-1], province="Centro"))
    total = made.summary.iloc[0]
    assert (total["date"], total["count"]) == (SATURDAYS[-2], 4 * RISING[-2])
    assert total["verdict"].endswith("growing")
    assert "lacks Centro, and is left out" in total["note"]
    assert total["note"] in page(CARDS)[0]
    assert "later counts lack Centro" in page(ROWS)[0]


def test_a_total_without_a_small_part_is_estimated_but_shown_as_reported(bulletin, page):
    made = bulletin(rows(9 * RISING, province="Norte"), rows(RISING[:-1], province="Sur"))
    total = made.summary.iloc[0]
    assert (total["date"], total["count"]) == (SATURDAYS[-1], 9 * RISING[-1])
    assert "lacks Sur. R and the forecast use an estimate" in total["note"]
    assert f"{total['count']:,.0f} without Sur" in page(ROWS)[0]
    estimate = re.search(r"estimated at ([\d,]+)", page(CARDS)[0])[1]
    assert int(estimate.replace(",", "")) == pytest.approx(10 * RISING[-1], rel=0.01)
    assert not page(r"\bnan\b")


def test_cases_of_no_known_place_are_in_the_total_but_are_not_a_place(bulletin, page):
    places = rows(RISING, province="Norte"), rows(FALLING, province="Sur")
    summary = bulletin(*places, rows([7] * 16, province="Unknown")).summary
    assert sorted(summary["place"][1:]) == sorted(page(NAMES)[1:]) == ["Norte", "Sur"]
    assert summary["count"][0] == RISING[-1] + FALLING[-1] + 7
    assert "Of no known place: 7 of the latest count, and 112 in all." in page(CARDS)[0]


def test_a_bad_cell_costs_its_place_and_the_total_which_keep_their_rows(bulletin, page):
    tables = rows(RISING, province="Norte"), rows([*RISING[:9], "4o", *RISING[10:]], province="Sur")
    with pytest.raises(InputError, match="4o"):
        bulletin(*tables)
    summary = bulletin(*tables, keep_going=True).summary
    assert summary["place"].tolist() == ["Total", "Norte", "Sur"]
    assert summary["verdict"].notna().tolist() == [False, True, False]
    for row in (0, 2):
        assert "line 27: “4o”" in summary["note"][row]
        assert f"No answer {summary['note'][row]}" in page(ROWS)[row]
        assert "línea 27" in page(CARDS, "es")[row]


def test_dates_in_the_future_are_the_first_thing_on_the_page(bulletin, page):
    bulletin(rows(RISING).assign(date=SATURDAYS + pd.Timedelta(weeks=52 * 60)))
    assert "in the future" in page('<section class="notices">.*?</section>')[0]


def test_a_percentage_keeps_its_sign_and_decimals_and_is_not_called_cases(bulletin, page):
    table = pd.DataFrame({"date": SATURDAYS, "percent_positive": (RISING / 350).round(2)})
    row = bulletin(table, population=1e6).summary.iloc[0]
    assert row["count"] == 3.52
    assert pd.isna(row["rate"])
    assert 3.52 < row["next_week"] < 5
    [card], [ahead] = page(CARDS), page('<dl class="ahead">.*?</dl>')
    assert "Percentage to 20 April 2024" in card
    assert "3.52%" in card
    assert "Cases" not in card
    assert len(re.findall(r"\d\.\d+%", ahead)) == 12


def test_a_week_of_beds_in_use_is_their_mean(bulletin, page):
    table = pd.DataFrame(
        {"date": pd.date_range("2024-01-01", periods=56), "value": range(100, 156)}
    )
    assert bulletin(table, unit="stock").summary["count"].tolist() == [152]
    assert "Mean of the week to 25 Feb 152" in page(CARDS)[0]
