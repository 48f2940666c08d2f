import datetime as dt
import itertools
import json

import pandas as pd
import pytest

from episur.core.errors import InputError
from episur.core.text import Text
from episur.ingest import findings
from episur.ingest.drops import read_drops
from episur.ingest.options import ReadOptions
from episur.ingest.selection import select_places


def table(first, counts, header="date,cases"):
    dates = (dt.date(2020, 3, first) + dt.timedelta(day) for day in range(len(counts)))
    return "|".join(
        [header, *(f"{date},{count}" for date, count in zip(dates, counts, strict=True))]
    )


def found(reading, kind):
    rows = reading.findings[reading.findings["kind"] == kind]
    return [(row["date"], json.loads(row["values"])) for _, row in rows.iterrows()]


def test_the_drop_that_reaches_furthest_wins_and_others_supply_what_it_lacks(save):
    old = save(table(1, ["100,1", "110,2", "120,3"], "date,cases,deaths"), "z.csv")
    new = save(table(2, ["", 121, 130, 140]), "a.csv")
    reading = read_drops([old, new], "here")
    assert reading.series["cases"].tolist() == [100, 110, 121, 130, 140]
    assert reading.series["deaths"].fillna(-1).tolist() == [1, 2, 3, -1, -1]
    [(date, revision)] = found(reading, "revised")
    assert (date, revision["old"], revision["new"], revision["older"]) == (
        "2020-03-03",
        120,
        121,
        "z.csv",
    )
    assert reading.findings.query("kind == 'revised'")[["file", "line"]].to_numpy().tolist() == [
        ["a.csv", 3]
    ]
    summary = {"file": "a.csv", "through": "2020-03-05", "added_days": 2, "revised_values": 1}
    assert summary.items() <= json.loads(json.dumps(reading.newest)).items()


def test_ties_go_to_the_later_name_and_never_to_the_shipped_file(save):
    names = ["zeta.csv", "x.csv", "x (9).csv", "x (10).csv"]
    paths = [save(table(1, [100 + i]), name) for i, name in enumerate(names)]
    for count in (2, 3, 4):
        for order in itertools.permutations(paths[:count]):
            assert read_drops(order, "zeta").series["cases"].tolist() == [99 + count]


def test_rows_prepared_for_coming_days_do_not_make_a_drop_newer(save):
    template = save(table(1, [100, "", "", ""]), "b.csv")
    reading = read_drops([template, save(table(1, [101, 105]), "a.csv")])
    assert reading.series["cases"].tolist() == [101, 105]


@pytest.mark.parametrize(("first", "daily"), [(4, [7, 3]), (3, [10, 7, 3]), (1, [4, 10, 10, 7, 3])])
def test_daily_counts_carry_on_from_the_total_of_the_other_drops(save, first, daily):
    paths = [save(table(1, [100, 110, 120])), save(table(first, daily, "date,new cases"), "b.csv")]
    assert read_drops(paths).series["cases"].tolist() == [100, 110, 120, 127, 130]


def test_daily_counts_after_missing_days_are_refused(save):
    paths = [save(table(1, [100, 110])), save(table(5, [7], "date,new cases"), "b.csv")]
    with pytest.raises(InputError, match=r"b\.csv, line 2: .* totals are unknown"):
        read_drops(paths)


@pytest.mark.parametrize(
    ("first", "counts"),
    [(1, [3000, 3500, 4100, 4900]), (1, [10, 12]), (4, [15, 18]), (4, [90_000, 95_000])],
)
def test_counts_far_from_the_shipped_ones_are_refused_unless_trusted(save, first, counts):
    paths = [save(table(1, [1000, 1100, 1200]), "here.csv"), save(table(first, counts), "b.csv")]
    with pytest.raises(InputError, match=r"b\.csv, line .*another place or quantity.* here\.csv"):
        read_drops(paths, "here")
    trusted = read_drops(paths, "here", {paths[1]: ReadOptions(trust=True)})
    assert trusted.newest["through"] >= "2020-03-03"


def test_a_file_that_names_another_place_is_refused_unless_it_is_an_alias(save):
    path = save("country,date,cases|Brazil,2020-03-01,1")
    with pytest.raises(InputError, match="no place 'brasil'"):
        read_drops([path], "brasil")
    assert read_drops([path], "brasil", aliases=["Brazil"]).series["place"].tolist() == ["brasil"]


def test_files_of_many_places_merge_across_spellings(save):
    cases = save("region,2020-03-01|Ñuble,5|Maule,7", "casos.csv")
    deaths = save("region,2020-03-01|NUBLE,1|Maule,2", "fallecidos.csv")
    series = read_drops([cases, deaths]).series
    assert series[["cases", "deaths"]].to_numpy().tolist() == [[7, 2], [5, 1]]


def test_several_places_are_picked_under_the_names_given(save):
    path = save("region,2020-03-01|Ñuble,5|Maule,7|Aysén,1")
    series = select_places([path], ["nuble", "Maule"]).series
    assert dict(zip(series["place"], series["cases"], strict=True)) == {"nuble": 5, "Maule": 7}
    with pytest.raises(InputError, match="nearest names are 'Maule'"):
        select_places([path], ["nuble", "Maul"])


def test_gaps_repeats_falls_spikes_and_contradictions_are_listed_and_nothing_is_altered(read):
    counts = [100, 110, 120, 130, 125, 135, 145, 645, 655, 665, 675, 685]
    content = table(1, [f"{n},{700 if n == 685 else 0}" for n in counts], "date,cases,deaths")
    reading = read(content.replace("2020-03-03,120,0", "2020-03-02,110,0"))
    assert reading.series["cases"].tolist() == [n for n in counts if n != 120]
    dates = {
        kind: [date[-2:] for date, _ in found(reading, kind)]
        for kind in set(reading.findings["kind"])
    }
    assert dates["gap"] == ["03"]
    assert dates["repeated"] == ["02"]
    assert dates["fall"] == ["05"]
    assert dates["spike"] == ["08"]
    assert dates["contradiction"] == ["12"]


def test_steady_growth_and_weekly_batches_raise_no_warning(read):
    for counts in (
        [round(50 * 1.3**day) for day in range(30)],
        [700 * (day // 7) for day in range(43)],
    ):
        assert set(read(table(1, counts)).findings["severity"]) == {"note"}


def test_a_daily_column_that_contradicts_the_total_is_reported(read):
    reading = read(table(1, ["10,10", "15,5", "20,9"], "fecha,casos_total,casos_nuevos"))
    assert reading.series["cases"].tolist() == [10, 15, 20]
    [(date, values)] = found(reading, "contradiction")
    assert (date, values["step"], values["daily"]) == ("2020-03-03", 5, 9)


def test_findings_past_the_most_of_a_kind_are_counted(read, monkeypatch):
    monkeypatch.setattr(findings, "MOST_OF_A_KIND", 2)
    reading = read(table(1, [9, 8, 7, 6, 5, 4]), counts="cumulative")
    assert len(found(reading, "fall")) == 2
    assert found(reading, "more") == [("", {"count": 3, "kind": "fall"})]


def test_a_finding_can_be_said_in_spanish(read):
    fall = read(table(1, [2000, 1900, 2100])).findings.query("kind == 'fall'").iloc[0]
    said = Text(findings.CATALOGUE, "es")(fall["key"], **json.loads(fall["values"]))
    assert "2 de marzo de 2020" in said
    assert pd.notna(fall["line"])
