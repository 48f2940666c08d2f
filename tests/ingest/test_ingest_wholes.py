"""Wholes, parts and strata: nothing is added twice, and no sum is erased."""

import pytest

from episur.core.errors import InputError


def long(header, rows):
    """A table of `{labels: counts}`, on the days from 1 March 2020. None is a row left out."""
    return f"date,{header}|" + "|".join(
        f"2020-03-{day:02},{labels},{count}"
        for labels, counts in rows.items()
        for day, count in enumerate(counts, 1)
        if count is not None
    )


def totals(reading, quantity="cases"):
    return {place: own[quantity].tolist() for place, own in reading.series.groupby("place")}


def kinds(reading):
    return set(reading.findings.query("severity == 'warning'")["kind"])


@pytest.mark.parametrize("label", ["", "NA", "TOTAL", "Todos", "Aland", "Zeta"])
def test_the_row_that_equals_its_siblings_is_the_whole_whatever_its_name(read, label):
    rows = {"Aland,North": [10, 20], "Aland,South": [1, 3], f"Aland,{label}": [11, 23]}
    assert totals(read(long("country,region,total_cases", rows), "Aland")) == {"Aland": [11, 23]}


def test_a_named_whole_stays_a_place_and_a_bare_total_does_not(read):
    rows = {"A": [10, 20], "B": [1, 3]}
    named = read(long("location,total_cases", rows | {"World": [11, 23]}))
    assert (list(totals(named)), named.whole) == (["A", "B", "World"], "World")
    bare = long("region,total_cases", rows | {"Total": [11, 23]})
    assert (list(totals(read(bare))), read(bare).whole) == (["A", "B"], None)
    assert totals(read(bare, whole=True))["Total"] == [11, 23]


def test_two_of_a_countrys_provinces_are_not_that_country(read):
    reading = read(long("provincia,new_cases", {"Salta": [1, 2], "Jujuy": [4, 9]}), whole=True)
    assert (reading.whole, reading.country) == ("Sum of 2 places", "Argentina")
    assert totals(reading)["Sum of 2 places"] == [5, 16]


def test_countries_with_no_total_have_no_whole(read):
    assert read(long("country,new_cases", {"A": [1, 2], "B": [4, 9]}), whole=True).whole is None


def test_continents_are_not_added_to_their_countries(read):
    rows = {"Chile": [1, 2], "Peru": [4, 9], "South America": [6, 12]}
    assert totals(read(long("location,total_cases", rows), "total")) == {"total": [5, 11]}


@pytest.mark.parametrize("names", [("Total Norte", "Total Sur"), ("NOA", "NEA")])
def test_subtotals_among_the_places_are_not_added(read, names):
    rows = {
        names[0]: [30, 52],
        "A": [10, 21],
        "B": [20, 31],
        names[1]: [9, 17],
        "C": [4, 9],
        "D": [5, 8],
    }
    assert totals(read(long("region,total_cases", rows), "total")) == {"total": [39, 69]}


def test_a_small_part_called_national_is_a_part(read):
    rows = {"Provincial": [50, 70], "Nacional": [2, 3], "Privado": [9, 11]}
    assert totals(read(long("laboratorio,new_cases", rows))) == {"unnamed": [61, 145]}


def test_a_row_that_is_nearly_the_sum_is_asked_about_only_if_a_sum_is_needed(read):
    rows = {"A": [100, 130, 90, 120], "B": [50, 40, 70, 60], "C": [152, 168, 163, 177]}
    content = long("region,new_cases", rows)
    assert list(totals(read(content))) == ["A", "B", "C"]
    with pytest.raises(InputError, match="'C' under 'region' is nearly the sum"):
        read(content, "total")
    assert totals(read(content, "total", total="C"))["total"][0] == 152
    assert totals(read(content, "total", part="C"))["total"][0] == 302


def test_a_total_by_its_numbers_is_named_in_a_warning_and_can_be_overruled(read):
    content = long("region,new_cases", {"A": [10, 20], "B": [20, 40], "C": [30, 60]})
    assert "total_by_numbers" in kinds(read(content, "total"))
    assert totals(read(content, "total", part="C")) == {"total": [60, 180]}


def test_strata_are_added_up_and_their_totals_are_used_not_added(read):
    rows = {"F,0-39": [1, 2], "F,40+": [3, 4], "M,0-39": [5, 6], "M,40+": [7, 9]}
    margins = {"F,Total": [4, 6], "M,Total": [12, 15], "Ambos,Total": [16, 21]}
    for table in (rows, rows | margins):
        assert totals(read(long("sexo,edad,new_cases", table))) == {"unnamed": [16, 37]}


def test_sexes_and_ages_given_one_after_the_other_are_counted_once(read):
    rows = {"F,": [14, 6], "M,": [12, 15], ",0-39": [16, 8], ",40+": [10, 13]}
    assert totals(read(long("sex,age,new_cases", rows))) == {"unnamed": [26, 47]}


@pytest.mark.parametrize("labels", [("0-17", "18+", "65+"), ("F", "M", "0-17")])
def test_groups_that_overlap_are_refused_unless_those_to_add_are_named(read, labels):
    content = long("age,new_cases", dict(zip(labels, ([5, 7], [20, 31], [9, 2]), strict=True)))
    with pytest.raises(InputError, match="overlap"):
        read(content)
    assert totals(read(content, where={"age": labels[:2]})) == {"unnamed": [25, 63]}


@pytest.mark.parametrize(
    ("header", "labels"),
    [("evento_nombre", ("Dengue", "Zika")), ("clase", ("confirmado", "descartado"))],
)
def test_diseases_and_case_definitions_are_never_added_unasked(read, header, labels):
    content = long(f"{header},new_cases", {labels[0]: [5, 7], labels[1]: [1, 1]})
    with pytest.raises(InputError, match="may not add up") as refusal:
        read(content)
    assert "repeated" not in refusal.value.cause
    assert totals(read(content, where={header: labels[0].upper()})) == {"unnamed": [5, 12]}
    assert totals(read(content, where={header: "*"})) == {"unnamed": [6, 14]}


def test_every_advice_on_an_unknown_column_gives_true_counts(read):
    content = long("bezirk,new_cases", {"Ost": [5, 7], "West": [1, 1]})
    with pytest.raises(InputError, match="differ in 'bezirk'"):
        read(content)
    assert totals(read(content, columns={"place": "bezirk"})) == {"Ost": [5, 12], "West": [1, 2]}
    assert totals(read(content, repeated="sum")) == {"unnamed": [6, 14]}
    assert totals(read(content, "Ost")) == totals(read(content, "Ost", where={"bezirk": "Ost"}))


def test_adding_repeated_rows_leaves_out_their_total(read):
    content = "date,total_cases|" + "|".join(
        f"2020-03-0{day},{n}"
        for day, counts in ((1, (10, 11, 1)), (2, (23, 20, 3)))
        for n in counts
    )
    assert totals(read(content, repeated="sum")) == {"unnamed": [11, 23]}


def test_a_part_that_starts_late_or_is_blank_does_not_erase_the_sum(read):
    rows = {
        "N,Alfa": [10, 20, 30],
        "N,Beta": [5, "", 7],
        "N,Otro": ["", "", 2],
        "S,Gama": [1, 2, 3],
    }
    reading = read(long("region,comuna,total_cases", rows))
    assert totals(reading)["N"] == [15, 25, 39]
    assert reading.findings.query("kind == 'partial'")["date"].tolist() == ["2020-03-02"]


def test_running_totals_of_groups_that_are_redrawn_are_not_carried_on(read):
    rows = {"0-39": [10, 20], "40+": [5, 7], "0-59": [None, None, 28], "60+": [None, None, 3]}
    assert totals(read(long("age,total_cases", rows))) == {"unnamed": [15, 27, 31]}


@pytest.mark.parametrize(("days", "header"), [(3, "new_cases"), (12, "other")])
def test_a_total_that_runs_down_all_the_rows_is_no_places_own(read, days, header):
    running, lines = 0, [f"date,region,total_cases,{header}"]
    for day in range(1, days + 1):
        for place, count in (("A", 7), ("B", 1), ("C", 3)):
            running += count
            lines.append(f"2020-03-{day:02},{place},{running},{count}")
    assert totals(read("|".join(lines)))["B"] == list(range(1, days + 1))


def test_places_whose_own_totals_happen_to_leapfrog_keep_them(read):
    content = "date,region,total_cases|" + "|".join(
        f"2020-03-0{1 + n // 2},{'AB'[n % 2]},{10 * n + 10}" for n in range(8)
    )
    assert totals(read(content)) == {"A": [10, 30, 50, 70], "B": [20, 40, 60, 80]}


@pytest.mark.parametrize("labels", [("Zeta", "Zeta"), ("", ""), ("N", "S")])
def test_small_totals_are_told_by_a_label_that_recurs_in_each_region(read, labels):
    rows = {"N,A": [1, 0], "N,B": [1, 2], f"N,{labels[0]}": [2, 2]}
    rows |= {"S,C": [2, 1], "S,D": [1, 1], f"S,{labels[1]}": [3, 2]}
    assert totals(read(long("region,comuna,new_cases", rows))) == {"N": [2, 4], "S": [3, 5]}


@pytest.mark.parametrize("order", [1, -1])
def test_two_header_rows_give_each_place_each_quantity(read, order):
    header = [
        "Region,N,S,Total,N,S,Total",
        "Categoria" + ",Casos acumulados" * 3 + ",Muertes totales" * 3,
    ]
    content = "|".join([*header[::order], "2020-04-01,10,100,110,1,2,3"])
    assert totals(read(content)) == {"N": [10], "S": [100]}
    assert totals(read(content, "total"), "deaths") == {"total": [3]}


def test_dates_can_head_groups_of_quantities(read):
    content = "Region,2020-04-01,,2020-04-02,|,Casos,Muertes,Casos,Muertes|N,10,1,12,2|S,5,0,9,1"
    assert totals(read(content), "deaths") == {"N": [1, 2], "S": [0, 1]}


def test_a_place_in_the_header_is_not_given_the_total_beside_it(read):
    assert totals(read("fecha,Lima,Cusco,Total|2020-03-01,2,1,3", "Lima")) == {"Lima": [2]}


def test_a_place_is_picked_by_its_code_or_its_name_and_listed_as_spelled(read):
    content = long("location,location_name,new_cases", {"01,North": [5, 7], "02,South": [1, 2]})
    assert list(totals(read(content))) == ["01", "02"]
    assert totals(read(content, ["north", "02"])) == {"north": [5, 12], "02": [1, 3]}


def test_two_places_of_one_name_are_told_apart_by_their_region_or_their_code(read):
    for header, rows, pick in (
        ("state,county", ("N,Lime", "S,Lime"), "Lime, S"),
        ("municipio,codigo_municipio", ("Lime,11", "Lime,22"), "Lime (22)"),
    ):
        content = long(f"{header},total_cases", {rows[0]: [1, 2], rows[1]: [10, 20]})
        with pytest.raises(InputError, match="there are 2 places called 'Lime'"):
            read(content, "Lime")
        assert totals(read(content, "Lime", pick=pick)) == {"Lime": [10, 20]}


def test_departments_that_hold_provinces_are_the_wider_places(read):
    rows = {"Lima,Canta": [1], "Lima,Huaral": [2], "Cusco,Anta": [4]}
    assert totals(read(long("departamento,provincia,casos", rows))) == {"Lima": [3], "Cusco": [4]}


def test_portuguese_headers_are_read(read):
    content = "data;UF;casosNovos;óbitosAcumulados|1 de fevereiro de 2021;SP;5;1|2/fev/2021;SP;7;3"
    assert (totals(read(content)), totals(read(content), "deaths")) == (
        {"SP": [5, 12]},
        {"SP": [1, 3]},
    )


@pytest.mark.parametrize(
    "content",
    [
        long("new_cases,imported,local", {"50,20": [30, 30]}),
        long("casos nuevos importados,casos nuevos autóctonos", {"20": [30, 30]}),
        long("new_cases,local", {"50": [30, 30]}),
        long(
            "origen,new_cases", {"importado": [20, 20], "autóctono": [25, 25], "en estudio": [5, 5]}
        ),
    ],
)
def test_imported_cases_are_part_of_the_cases(read, content):
    reading = read(content)
    assert totals(reading) == {"unnamed": [50, 100]}
    assert totals(reading, "imported") == {"unnamed": [20, 40]}


def test_the_tidy_series_gains_a_column_only_for_a_quantity_that_is_present(read):
    usual = ["place", "date", "cases", "deaths", "recovered", "active", "tests"]
    assert list(read("date,new_cases|2020-03-01,1").series) == usual
    assert list(read("date,new_admissions|2020-03-01,1").series) == [*usual, "admissions"]


def test_a_national_row_above_its_regions_sum_is_still_their_whole(read):
    rows = {"Peru,NA": [5, 11, 23], "Peru,Lima": [None, 9, 18], "Peru,Ica": [None, 1, 3]}
    reading = read(long("country,region,confirmed", rows), "Peru")
    assert (totals(reading), kinds(reading)) == ({"Peru": [5, 11, 23]}, {"contradiction"})


def test_a_row_with_no_region_that_is_far_above_the_others_is_asked_about(read):
    content = long(
        "country,region,confirmed", {"Peru,": [30, 60], "Peru,A": [9, 18], "Peru,B": [1, 3]}
    )
    with pytest.raises(InputError, match="as much as all the others"):
        read(content)
    assert totals(read(content, total="blank")) == {"Peru": [30, 60]}
    assert totals(read(content, part="blank")) == {"Peru": [40, 81]}


def test_the_one_country_among_regions_is_their_whole(read):
    rows = {"Lima": [9, 18], "Ica": [1, 3], "Peru": [12, 25]}
    assert totals(read(long("region,confirmed", rows), "total")) == {"total": [12, 25]}


def test_a_region_written_only_on_its_first_row_holds_the_rows_below(read):
    content = "Region,Comuna,2020-04-01|Norte,Alfa,1|,Beta,2|Sur,Gama,5|,Delta,1"
    assert totals(read(content, "Norte")) == {"Norte": [3]}
