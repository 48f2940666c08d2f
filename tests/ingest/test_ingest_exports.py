"""The habits of ministries' tables: titles, dashes, calendars, codes, rates and delays."""

import pytest

from episur.core.errors import InputError


def kinds(reading):
    return set(reading.findings.loc[reading.findings["severity"] == "warning", "kind"])


def test_the_title_gives_the_year_and_the_totals_show_that_a_dash_is_zero(read, counts):
    content = "Avisos de 2022|comuna;Sin fecha;SE1;SE2;SE3;Total|Alba;-;6;-;2;8|Brea;1;-;4;1;6"
    found = counts(read(content, counts="daily"))
    assert found["Alba"] == {"2022-01-08": 6, "2022-01-15": 0, "2022-01-22": 2}
    unknown = counts(read(content.replace(";8|", ";11|"), counts="daily"))
    assert "2022-01-15" not in unknown["Alba"]


@pytest.mark.parametrize(
    ("weeks", "last"), [(None, "2021-01-10"), ("epidemiological", "2021-01-09")]
)
def test_a_year_is_never_paired_with_another_calendars_week(read, counts, weeks, last):
    content = "MMWR_YEAR,MMWR_WEEK,ISO_YEAR,ISO_WEEK,new_cases|2020,53,2020,53,4|2021,1,2021,1,6"
    assert counts(read(content, weeks=weeks))["unnamed"][last] == 6
    crossed = "MMWR_YEAR,MMWR_WEEK,ISO_YEAR,ISO_WEEK,new_cases|2014,52,2014,52,4|2014,53,2015,1,6"
    assert max(counts(read(crossed, weeks=weeks))["unnamed"])[:7] == "2015-01"


@pytest.mark.parametrize("options", [{}, {"decimal": ",", "repeated": "sum"}])
def test_a_rate_is_never_added_to_a_count(read, counts, options):
    content = "data;medida;casos|" + "|".join(
        f"2024-03-0{day};{what};{value}"
        for what, values in (("casos", (9, 2, 7)), ("incidência", ("4,5", "1", "3,5")))
        for day, value in enumerate(values, 1)
    )
    assert list(counts(read(content, counts="daily", **options))["unnamed"].values()) == [9, 2, 7]


def test_one_group_of_ages_written_two_ways_is_added_with_a_warning(read, counts):
    reading = read("fecha,edad,casos_nuevos|2024-01-01,20 a 39,4|2024-01-01,20 a 40,3")
    assert counts(reading)["unnamed"] == {"2024-01-01": 7}
    assert "twin_groups" in kinds(reading)


def test_weeks_that_a_busy_place_did_not_report_are_unknown(read, counts):
    rows = [f"Alba,2024,{week},{40 + week}" for week in (1, 2, 5)]
    rows += [f"Brea,2024,{week},{week % 3 + 1}" for week in (1, 2, 3, 4, 5)]
    reading = read("region,year,week,new_cases|" + "|".join(rows))
    assert list(counts(reading)["Alba"].values()) == [41, 42, 45]
    assert "hole" in kinds(reading)


@pytest.mark.parametrize(
    "content",
    [
        "ISO_WEEKSTARTDATE,new_cases|2023-05-01,8|2023-05-08,3",
        ",time_period,disease_cases|7,2023W18,8|2,2023W19,3",
        "time_period,new_cases|2023-05-01/2023-05-07,8|2023-05-08/2023-05-14,3",
    ],
)
def test_a_week_is_dated_by_its_last_day_however_it_is_written(read, counts, content):
    reading = read(content)
    assert counts(reading)["unnamed"] == {"2023-05-07": 8, "2023-05-14": 3}
    assert set(reading.counts["days"]) == {7}


def test_the_dates_beside_week_53_show_its_calendar(read, counts):
    content = "Year,Week,SDATE,EDATE,new_cases|2009,53,2009-12-28,2010-01-03,5"
    assert counts(read(content))["unnamed"] == {"2010-01-03": 5}


def test_a_week_that_no_calendar_has_is_left_out_with_a_warning(read, counts):
    reading = read("ano,semana,casos_novos|2018,51,30|2018,52,20|2018,53,1")
    assert list(counts(reading)["unnamed"].values()) == [30, 20]
    assert "stray_week" in kinds(reading)
    assert reading.receipts[0].rejected == 1


@pytest.mark.parametrize(("first", "expected"), [(2, [2, 4, 1]), (900, [4, 1])])
def test_a_first_count_that_is_the_whole_total_is_kept_unless_it_is_a_backlog(
    read, counts, first, expected
):
    rows = f"2022-06-01,{first},{first}|2022-06-02,{first + 4},4|2022-06-03,{first + 5},1"
    assert list(counts(read(f"date,total_cases,new_cases|{rows}"))["unnamed"].values()) == expected


def test_a_code_with_and_without_its_zero_is_one_place(read, counts):
    rows = "4,Alba,2023-01-01,5|04,Alba,2023-01-01,2|04,Alba,2023-01-02,1|5,Brea,2023-01-01,3"
    reading = read(f"cod_provincia,provincia,fecha,casos_nuevos|{rows}", "Alba")
    assert counts(reading) == {"Alba": {"2023-01-01": 7, "2023-01-02": 1}}


def test_long_headers_are_shown_whole_and_can_be_passed_back(read, counts):
    fever, cough = (
        f"People seen at the municipal health posts with {x}" for x in ("fever", "cough")
    )
    content = f"date,{fever},{cough}|2024-04-01,7,21|2024-04-02,5,18"
    with pytest.raises(InputError, match=f"'{fever}', '{cough}'"):
        read(content)
    assert counts(read(content, columns={"new_cases": cough}))["unnamed"]["2024-04-02"] == 18


def test_columns_that_start_empty_are_asked_about_and_rows_are_not_taken_for_cases(read):
    rows = "|".join(
        f"Alba,{2021 + n // 50},{n % 50 + 1},{n if n > 120 else ''}," for n in range(130)
    )
    with pytest.raises(InputError, match="If one counts cases") as refusal:
        read(f"Country,Year,Week,FLU_X,FLU_Y|{rows}")
    assert "line_list" not in refusal.value.cause


def test_delays_across_are_a_reporting_triangle(read, counts):
    reading = read("date,d0,d1,d2|2024-05-01,8,5,1|2024-05-02,9,4,|2024-05-03,7,,")
    assert list(counts(reading)["unnamed"].values()) == [14, 13, 7]
    first = reading.versions[reading.versions["date"] == "2024-05-01"]
    assert list(first["value"]) == [8, 13, 14]


def test_values_that_a_label_calls_percentages_are_not_added(read):
    rows = "|".join(f"{p},2024-01-0{d},visits pct,{d}.5" for p in ("Alba", "Brea") for d in (1, 2))
    content = f"region,date,target,observation|{rows}"
    assert set(read(content).counts["unit"]) == {"percent"}
    with pytest.raises(InputError, match="percentages cannot be added"):
        read(content, pick="total")


def test_three_decimals_are_not_taken_for_thousands_beside_a_decimal_point(read):
    with pytest.raises(InputError, match=r"2\.125 under 'new_cases' could hold thousands"):
        read("date,new_cases,rain|2024-01-01,3,0.5|2024-01-02,2.125,1.25")


def test_a_column_that_says_in_or_out_is_not_of_months(read):
    with pytest.raises(InputError, match="no column of dates"):
        read("region,side,new_cases|Alba,Out,3|Brea,Out,4|Cima,In,5")


def test_ages_in_months_do_not_overlap_ages_in_years(read, counts):
    content = "fecha,edad,casos_nuevos|2024-01-01,< 6 m,4|2024-01-01,2 a 4,3"
    assert counts(read(content))["unnamed"] == {"2024-01-01": 7}


def test_months_down_are_found_above_many_lines_of_notes(read, counts):
    content = "Casos de 2022|Período;Casos novos|Janeiro;4|Fevereiro;9|Marco;2" + "|Nota: texto" * 9
    assert counts(read(content))["unnamed"] == {"2022-01-31": 4, "2022-02-28": 9, "2022-03-31": 2}
    assert counts(read(content, weeks="epidemiological")) == counts(read(content))


def test_a_place_that_stopped_reporting_is_named_beside_its_total(read):
    rows = [f"Alba,2024,{week},{60 + week}" for week in range(1, 16)]
    rows += [f"Brea,2024,{week},{70 + week}" for week in range(1, 5)]
    findings = read("region,year,week,new_cases|" + "|".join(rows), levels="region").findings
    (message,) = findings.loc[findings["kind"] == "stopped", "message"]
    assert message.startswith("Brea has reported no cases since 27 January 2024")
