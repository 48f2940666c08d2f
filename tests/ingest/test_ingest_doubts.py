"""Warnings of what looks wrong but may be true, and their silence on sound files."""

import datetime as dt

import pytest


def weekly(**places):
    rows = (
        f"{place},2024,{week},{count}"
        for place, counts in places.items()
        for week, count in enumerate(counts, 15)
        if count is not None
    )
    return "|".join(["province,year,week,new_cases", *rows])


def warned(reading, kind):
    return reading.findings[reading.findings["key"] == f"warning.{kind}"]


def test_a_last_week_far_below_the_others_is_called_incomplete_and_kept(read, counts):
    reading = read(weekly(North=[470, 498, 515, 540, 88], South=[240, 246, 262, 270, 280]))
    assert warned(reading, "last_week")[["place", "date"]].values.tolist() == [
        ["North", "2024-05-11"]
    ]
    assert counts(reading)["North"]["2024-05-11"] == 88


def test_small_places_show_an_incomplete_last_week_together(read):
    reading = read(weekly(**{f"Town {name}": [9, 11, 10, 12, 1] for name in "ABCD"}))
    (message,) = warned(reading, "last_week")["message"]
    assert "4 cases in the week to 11 May 2024, after 48" in message


@pytest.mark.parametrize("course", [[800, 400, 200, 100], [8, 9, 7, 1], [50, 60, 70, 300, 65]])
def test_a_steady_fall_a_small_count_and_the_end_of_a_spike_are_not_incomplete(read, course):
    assert warned(read(weekly(North=course)), "last_week").empty


@pytest.mark.parametrize("count", [0, None])
def test_a_week_with_nothing_anywhere_between_busy_weeks_is_named(read, count):
    course = [31, 38, 44, count, 47, 41, 36]
    assert list(warned(read(weekly(North=course, South=course)), "nobody")["date"]) == [
        "2024-05-04"
    ]


def test_an_empty_week_among_quiet_ones_is_believed(read):
    assert warned(read(weekly(North=[3, 1, 4, 0, 2, 5, 1])), "nobody").empty


@pytest.mark.parametrize("is_list", [False, True])
def test_dates_that_a_spreadsheet_swapped_are_named_with_what_they_would_be(read, is_list):
    dates = [f"2021-{day:02}-03" for day in range(9, 13)] + [f"2021-03-{d}" for d in range(13, 19)]
    header = "onset date,case id" if is_list else "date,new cases"
    reading = read("|".join([header, *(f"{date},{n}" for n, date in enumerate(dates, 10))]))
    (message,) = warned(reading, "swapped")["message"]
    assert "(4 in all)" in message
    assert "from 9 March 2021 to 12 March 2021" in message


def test_monthly_reports_that_turn_daily_are_not_called_swapped(read):
    dates = [dt.date(2021, month, 1) for month in range(2, 7)]
    dates += [dt.date(2021, 7, day) for day in range(1, 9)]
    rows = (f"{date},{10 * n}" for n, date in enumerate(dates, 1))
    assert warned(read("|".join(["date,total cases", *rows])), "swapped").empty


@pytest.mark.parametrize(
    ("end", "is_cut"), [("6", True), ("", True), ("6\n", False), ("61", False)]
)
def test_a_short_last_cell_with_no_line_end_may_be_a_cut(read, end, is_cut):
    content = f"date,new cases\n2024-01-01,50\n2024-01-02,52\n2024-01-03,54\n2024-01-04,{end}"
    assert list(warned(read(content.encode()), "cut_short")["line"]) == [5] * is_cut


def test_a_line_list_that_is_cut_in_its_last_date_says_so(read):
    content = "case id,onset date\na,2024-03-10\nb,2024-03-11\nc,2024-03-12\nd,2024-03-1"
    assert list(warned(read(content.encode()), "cut_short")["line"]) == [5]
