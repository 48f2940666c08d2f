"""From files and DataFrames to a dataset: levels, groups, units and totals."""

import datetime as dt

import numpy as np
import pandas as pd
import pytest

from episur import api
from episur.cli import main
from episur.core.errors import InputError
from episur.data.stored import load_dataset, save_dataset
from episur.ingest.datasets import dataset_of
from episur.ingest.findings import say_finding
from episur.ingest.populations import read_populations

WEEKS = pd.date_range("2024-01-06", periods=12, freq="7D")
DEPARTMENTS = {
    ("Entre Ríos", "Uruguay"): [10, 12, 11],
    ("Entre Ríos", "Colón"): [25, 21, 33],
    ("Córdoba", "Colón"): [7, 5, 9],
    ("Córdoba", "Capital"): [140, 170, 120],
    ("Salta", "Capital"): [60, 90, 70],
}
LATE = {"Norte": [100, 200, 400, 800], "Sur": [300, 600, 1200, 2400], "Centro": [80, 160, 320]}


def table(header, rows):
    """A row for each week of each series in `rows`, under the columns of `header` and `date`."""
    *labels, value = header.split(",")
    records = [
        (*(own if isinstance(own, tuple) else [own]), f"{date:%F}", each)
        for own, values in rows.items()
        for date, each in zip(WEEKS, values, strict=False)
    ]
    return pd.DataFrame(records, columns=[*labels, "date", value])


def values(dataset, quantity=None):
    """The newest values of each series, by its label."""
    return {
        key.label: each.known_on().values.round(6).tolist()
        for key, each in dataset.series.items()
        if key.quantity == (quantity or dataset.target)
    }


def series(dataset, label):
    own = (s for k, s in dataset.series.items() if (k.label, k.quantity) == (label, dataset.target))
    return next(own)


@pytest.fixture
def stored(tmp_path):
    """A dataset's bytes, which are equal only if all of it is."""

    def stored(dataset):
        save_dataset(dataset, tmp_path / "dataset.npz")
        return (tmp_path / "dataset.npz").read_bytes()

    return stored


@pytest.fixture
def file(save):
    def file(frame, name="drop.csv"):
        return save(frame.to_csv(index=False).encode(), name)

    return file


@pytest.fixture
def load(file):
    def load(*frames, **options):
        paths = [file(frame, f"drop{n}.csv") for n, frame in enumerate(frames)]
        return dataset_of(api.read(*paths, **options))

    return load


def test_levels_give_every_place_its_parent_and_its_sum(load):
    found = load(
        table("provincia,departamento,new_cases", DEPARTMENTS), levels=["provincia", "departamento"]
    )
    assert values(found)["Córdoba"] == [147, 175, 129]
    assert values(found)["Sum of 3 places"] == [242, 298, 243]
    assert found.places["Capital, Salta"].parent == "Salta"
    assert [name for name, place in found.places.items() if not place.parent] == [found.whole]
    assert (len(found.shown), found.is_compact, found.places[found.whole].sum_of) == (9, True, 3)


@pytest.mark.parametrize(
    "options",
    [
        {"levels": ["provincia", "departamento"]},
        {"columns": {"place": "departamento"}},
        {"place": "Uruguay"},
    ],
)
def test_a_department_named_like_a_country_is_not_that_country(load, options):
    found = load(table("provincia,departamento,new_cases", DEPARTMENTS), **options)
    assert found.places["Uruguay"].country.code == "AR"
    assert not any(place.is_country for place in found.places.values())


def test_countries_are_countries_and_make_up_no_whole(load):
    found = load(table("place,new_cases", {"Uruguay": [5, 3, 4], "Chile": [9, 7, 8]}))
    assert found.whole is None
    assert all(place.is_country for place in found.places.values())
    picked = load(table("country,new_cases", {"SI": [5, 3, 4], "SD": [9, 7, 8]}), place="SI")
    assert [(key.place, picked.whole) for key in picked.analysed] == [("SD", None), ("SI", None)]


def test_the_states_of_brazil_are_not_the_countries_of_their_codes(load):
    states = table("state,new_cases", {"PR": [5, 3, 4], "RS": [19, 17, 28], "SC": [60, 50, 70]})
    for found in (load(states), load(states, place="PR")):
        assert {place.country.code for place in found.places.values()} == {"BR"}


def test_picking_a_place_changes_only_what_is_shown(load):
    frame = table("province,new_cases", LATE)
    every, one = load(frame), load(frame, place="Norte")
    assert values(one) == values(every)
    assert (one.shown, every.shown, every.whole) == ({"Norte"}, set(LATE), "Total")
    assert load(frame, place="norte").places["norte"].name_in_file == "Norte"
    assert load(frame, place="total").shown == {"total"}


def test_files_that_agree_only_on_the_picked_place_give_that_place_and_say_so(load):
    old = table("province,new_cases", {"A": [100, 90, 95], "B": [5, 3, 4], "C": [9, 7, 8]})
    new = table("province,new_cases", {"A": [100, 90, 95, 99], "B": [900] * 4, "C": [700] * 4})
    found = load(old, new, place="A")
    assert values(found) == {"A": [100, 90, 95, 99]}
    assert [each.key for each in found.findings] == ["warning.only_picked"]


def test_cases_of_no_known_place_are_in_the_whole_but_are_no_place(load):
    frame = table("provincia,new_cases", {"A": [50, 30], "B": [9, 7], "desconocida": [3, 4]})
    found = load(frame, whole=True)
    assert (values(found)["Total"], found.shown) == ([62, 41], {"A", "B", "Total"})
    assert found.places["desconocida"].is_remainder
    assert load(frame, place="desconocida").shown == {"desconocida"}


def test_a_files_own_totals_serve_as_the_whole_and_as_all(load):
    rows = {("A", "<1"): [5, 3], ("A", "1"): [20, 10], ("A", "Total"): [26, 14]}
    rows |= {("B", "<1"): [7, 4], ("B", "1"): [60, 90], ("B", "Total"): [67, 94]}
    found = values(load(table("region,age,new_cases", rows), by="age"))
    assert (found["A"], found["Total"], found["Total, <1"]) == ([26, 14], [93, 108], [12, 7])
    rows = {("A", "a1"): [5, 3], ("A", "a2"): [20, 10], ("A", "Total"): [26, 14]}
    rows |= {("B", "b1"): [7, 4], ("Total", "Total"): [35, 19]}
    found = values(load(table("region,comuna,new_cases", rows), levels=["region", "comuna"]))
    assert found == {
        "a1": [5, 3],
        "a2": [20, 10],
        "b1": [7, 4],
        "A": [26, 14],
        "B": [7, 4],
        "Total": [35, 19],
    }


def test_two_groupings_give_every_combination_in_any_order_of_rows(load, stored):
    keys = [(p, c, a, s) for p, c in ("Aa", "Ab", "Bc") for a in ("0-4", "5+") for s in "FM"]
    rng = np.random.default_rng(1)
    frame = table("region,comuna,age,sex,new_cases", {k: rng.integers(5, 99, 6) for k in keys})
    found = load(frame, by=["age", "sex"])
    assert len(found.series) == 3 * 3 * 3
    for key, each in found.series.items():
        wanted = {"region": key.place, **dict(key.groups)}
        rows = [frame[c] == v for c, v in wanted.items() if v not in ("all", "Total")]
        own = frame[np.all(rows, axis=0)] if rows else frame
        assert each.values.tolist() == own.groupby("date")["new_cases"].sum().tolist()
    assert stored(load(frame.sample(frac=1, random_state=2), by=["age", "sex"])) == stored(found)


def test_a_line_list_is_counted_by_levels_and_groups(load):
    rows = [
        ("Salta", "Capital", "<1"),
        ("Salta", "Capital", "1"),
        ("Salta", "Orán", "1"),
        ("Jujuy", "Capital", "1"),
    ]
    cases = pd.DataFrame(rows, columns=["provincia", "departamento", "grupo_edad"])
    cases = cases.assign(onset="2024-03-01", case_id=range(4))
    found = values(load(cases, levels=["provincia", "departamento"], by="grupo_edad"))
    assert [found[n] for n in ("Salta", "Salta, 1", "Capital, Salta, <1", "Sum of 2 places")] == [
        [3],
        [2],
        [1],
        [4],
    ]
    assert values(load(cases, place="Salta")) == values(load(cases))


def test_a_total_that_lacks_a_late_part_estimates_it_and_says_so(load):
    total = series(load(table("province,new_cases", LATE)), "Total")
    assert total.values.tolist() == [480, 960, 1920, 3840]
    (gap,) = total.open_gaps
    assert (gap.lacking, gap.reported, gap.is_estimated) == (("Centro",), 3200, True)


def test_a_total_that_lacks_most_of_itself_leaves_the_period_out(load):
    total = series(load(table("province,new_cases", LATE | {"Centro": [800, 1600, 3200]})), "Total")
    assert total.values.tolist() == [1200, 2400, 4800]
    assert [(gap.date, gap.is_estimated) for gap in total.gaps] == [(WEEKS[3].date(), False)]


def test_a_published_total_that_lacks_a_part_is_estimated_too(load):
    found = load(table("province,new_cases", LATE | {"Total": [480, 960, 1920, 3200]}))
    assert values(found)["Total"] == [480, 960, 1920, 3840]


@pytest.mark.parametrize("by", ["age", ()])
def test_a_late_group_is_lacking_whether_or_not_groups_are_kept_apart(load, by):
    rows = {("A", age): own for age, own in zip(("0-4", "5-64", "65+"), LATE.values(), strict=True)}
    rows[("B", "0-4")] = [48, 96, 192, 384]
    found = load(table("province,age,new_cases", rows), by=by)
    assert (values(found)["A"][-1], values(found)["Total"][-1]) == (3840, 4224)
    assert series(found, "A").open_gaps[0].lacking == ("65+",)
    (gap,) = series(found, "Total").open_gaps
    assert (gap.lacking, gap.reported) == (("A, 65+",), 3584)


def test_each_version_of_a_total_knows_only_what_had_been_reported(load):
    later = {
        "Norte": [*LATE["Norte"], 900],
        "Sur": [*LATE["Sur"], 2500],
        "Centro": [80, 160, 320, 500, 600],
    }
    found = load(table("province,new_cases", LATE), table("province,new_cases", later))
    assert values(found)["Total"][-2:] == [3700, 4000]
    assert series(found, "Total").open_gaps == []


def test_a_total_is_corrected_when_its_late_part_arrives(load):
    old = table("province,new_cases", LATE).assign(as_of="2024-01-29")
    new = table("province,new_cases", LATE | {"Centro": [80, 160, 320, 500]}).assign(
        as_of="2024-02-05"
    )
    found = load(pd.concat([old, new]))
    then = found.as_of("2024-02-01")
    assert (values(found)["Total"][-1], values(then)["Total"][-1]) == (3700, 3840)
    assert [gap.until for gap in series(found, "Total").gaps] == [dt.date(2024, 2, 5)]
    assert series(then, "Total").open_gaps[0].lacking == ("Centro",)


def test_a_row_that_a_sparse_file_leaves_out_is_a_zero_and_not_a_gap(load):
    frame = table("province,new_cases", {"A": [1, 2, 3, 9], "B": [2, 1, 1], "C": [4, 1]})
    total = series(load(frame), "Total")
    assert (total.values.tolist(), total.gaps) == ([7, 4, 4, 9], ())


@pytest.mark.parametrize(
    ("header", "options", "unit", "scale"),
    [
        ("percent_positive", {}, "percent", 1),
        ("porcentaje", {}, "percent", 1),
        ("rate_per_100k", {}, "rate", 1),
        ("tasa", {}, "rate", 1),
        ("cases_per_million", {}, "rate", 0.1),
        ("beds", {"unit": "stock"}, "stock", 1),
    ],
)
def test_other_units_keep_their_decimals_and_are_no_running_totals(
    load, header, options, unit, scale
):
    rising = [0.4, 1.25, 1.5, 2.86, 3.41, 3.52, 4.0, 5.5]
    found = series(load(table(f"place,{header}", {"A": rising}), **options), "A")
    assert (found.unit.name, found.earlier) == (unit, None)
    assert found.values == pytest.approx(np.multiply(rising, scale))


def test_rates_add_up_by_population_and_not_without_it(load):
    found = load(table("province,tasa", {"A": [10.5, 20], "B": [2.5, 4]}), whole=True)
    assert found.whole is None
    assert values(found.with_populations({"A": 1000, "B": 3000}))["Total"] == [4.5, 8]
    with pytest.raises(InputError, match="cannot be added up over 'age'"):
        load(table("age,tasa", {"0-4": [10.5, 20], "5+": [2.5, 4]}))


def test_shares_add_up_by_numerator_and_denominator_which_viruses_share(load, tmp_path):
    rows = {
        ("A", "flu"): [10, 30],
        ("A", "RSV"): [20, 10],
        ("B", "flu"): [30, 60],
        ("B", "RSV"): [0, 60],
    }
    frame = table("province,virus,positive", rows).assign(tested=[100, 200] * 2 + [300, 600] * 2)
    found = load(frame, by="virus", out_of="tested")
    shares = values(found)
    assert (shares["A"], shares["Total, flu"], shares["Total"]) == ([30, 20], [10, 11.25], [15, 20])
    assert values(found, "tests")["Total"] == [400, 800]
    save_dataset(found, tmp_path / "shares.npz")
    assert series(load_dataset(tmp_path / "shares.npz"), "Total").out_of.values.tolist() == [
        400,
        800,
    ]


@pytest.mark.parametrize(("column", "cell"), [("new_cases", "4o"), ("date", "2024-13-45")])
def test_a_bad_cell_costs_only_its_series_and_the_totals_above_it(load, column, cell):
    frame = table("provincia,departamento,new_cases", DEPARTMENTS).astype(str)
    frame.loc[1, column] = cell
    with pytest.raises(InputError, match="line 3"):
        load(frame)
    found = load(frame, levels=["provincia", "departamento"], keep_going=True)
    sound = values(load(frame[3:], levels=["provincia", "departamento"]))
    assert {key.place for key in found.faults} == {"Uruguay", "Entre Ríos", found.whole}
    assert values(found) == {
        n: own for n, own in sound.items() if n not in ("Entre Ríos", found.whole)
    }
    for why in found.faults.values():
        assert say_finding(why, "en").startswith(f"drop0.csv, line 3: “{cell}” under “{column}”")
    assert set(values(load(frame, keep_going=True))) == {"Córdoba", "Salta"}


def test_a_bad_cell_in_the_only_series_is_refused_even_when_going_on(read):
    with pytest.raises(InputError, match="line 3"):
        read("date,new_cases|2024-01-06,4|2024-01-13,4o", keep_going=True)


def test_deaths_do_not_stand_in_for_cases_that_cannot_be_read(read):
    found = dataset_of(read("date,new_cases,new_deaths|2024-01-06,4o,1", keep_going=True))
    assert (found.target, [key.quantity for key in found.faults]) == ("cases", ["cases"])


@pytest.mark.parametrize(
    ("options", "cause"),
    [
        ({"levels": "date"}, "cannot be a level"),
        ({"by": "edad"}, "no column 'edad' for `by`"),
        ({"out_of": "new_cases"}, "no column of counts"),
    ],
)
def test_a_column_that_cannot_play_its_part_is_refused(read, options, cause):
    with pytest.raises(InputError, match=cause):
        read("region,date,new_cases|A,2024-01-06,10|B,2024-01-06,30", **options)


def test_dates_in_the_future_are_warned_of(read):
    assert "warning.future" in set(read("date,new_cases|2134-01-02,4|2134-01-09,5").findings["key"])
    assert "warning.future" not in set(read("date,new_cases|2024-01-06,4").findings["key"])


def test_a_dataframe_gives_the_dataset_that_its_file_gives(load, stored):
    frame = table("provincia,departamento,new_cases", DEPARTMENTS)
    options = {"levels": ["provincia", "departamento"]}
    assert stored(dataset_of(api.read(frame, **options))) == stored(load(frame, **options))
    assert stored(dataset_of(frame)) == stored(load(frame))
    own = table("place,value", {"A": [5, 3], "B": [9, 70], "Unknown": [3, 4], "Total": [18, 78]})
    found, saved = dataset_of(own), load(own, counts="daily")
    assert (values(found), found.places) == (values(saved), saved.places)
    assert found.shown == {"A", "B", "Unknown", "Total"}


def test_a_dataframes_cases_are_running_totals_and_may_not_often_fall():
    assert values(dataset_of(table("place,cases", {"A": [1, 3, 6]}))) == {"A": [2, 3]}
    for take in (dataset_of, api.read):
        with pytest.raises(InputError, match="call the column `value`"):
            take(table("place,cases", {"A": [10, 3, 12, 4, 15, 6, 20, 9]}))


def test_a_place_with_no_counts_has_an_empty_series():
    found = dataset_of(table("place,cases", {"A": [1, 3, 6], "B": [np.nan] * 3}))
    assert (values(found)["B"], found.shown) == ([], {"A", "B"})


def test_populations_are_found_for_places_of_any_level(save):
    path = save(
        "provincia,departamento,poblacion|Salta,Capital,600|Salta,Orán,150|Jujuy,Capital,300"
    )
    places = ["Salta", "Capital, Salta", "Orán", "Capital"]
    assert read_populations(path, places) == {"Salta": 750, "Capital, Salta": 600, "Orán": 150}


@pytest.mark.parametrize("kind", ["tidy", "counts", "versions"])
def test_written_tables_keep_parents_groups_and_units(file, tmp_path, kind):
    def written(frame, *flags):
        main(["ingest", str(file(frame)), "--out", str(out), "--format", kind, *flags])
        return pd.read_csv(out)

    out = tmp_path / "out.csv"
    rows = {("A", "0-4"): [5, 3], ("A", "5+"): [9, 7], ("B", "0-4"): [40, 30], ("B", "5+"): [3, 4]}
    found = written(table("region,age,new_cases", rows), "--levels", "region", "--by", "age")
    whole = found[found["parent"].isna() & (found["age"] == "all")]
    assert whole["cases" if kind == "tidy" else "value"].tolist() == [
        57,
        101 if kind == "tidy" else 44,
    ]
    written(table("place,percent_positive", {"A": [1.5, 2.25, 3]}))
    again = series(dataset_of(api.read(out)), "A")
    assert (again.unit.name, again.values.tolist()) == ("percent", [1.5, 2.25, 3])


@pytest.mark.parametrize(
    ("name", "options"),
    [
        ("argentina-dengue-departments.csv.gz", {"levels": ["province", "department"]}),
        ("argentina-dengue-ages.csv.gz", {"by": "age_group"}),
        ("chile-emergency-visits-ages.csv", {"by": "age_group", "columns": {"cases": "visits"}}),
        ("chile-emergency-visits.csv", {"by": "cause", "columns": {"cases": "visits"}}),
    ],
)
def test_the_sums_of_ministries_files_are_those_that_pandas_gives(publishers, name, options):
    path = publishers / "south" / name
    dataset, frame = dataset_of(api.read(path, **options)), pd.read_csv(path)
    found, (place, group, date, value) = values(dataset), frame.columns
    every = frame[frame[group] == "Total"] if group == "cause" else frame
    assert dataset.whole.lower() == name.split("-")[0]
    assert found[dataset.whole] == every.groupby(date)[value].sum().tolist()
    for label, own in every.groupby(place):
        assert found[label] == own.groupby(date)[value].sum().tolist()
    for label, own in frame[frame[group] != "Total"].groupby(group) if "by" in options else ():
        assert found[f"{dataset.whole}, {label}"] == own.groupby(date)[value].sum().tolist()
