"""A plan reads a file as the guess did, and a receipt says what became of all of it."""

import datetime as dt
import random

import pandas as pd
import pytest

from episur import api
from episur.cli import main
from episur.core.errors import InputError
from episur.ingest.findings import say_finding
from episur.ingest.receipt import source_note

WEEKS = "provincia,anio,semana,casos_nuevos|" + "|".join(
    f"{place},2024,{week},{base + week}"
    for place, base in (("Norte", 10), ("Sur", 30))
    for week in (1, 2, 3)
)


@pytest.fixture
def plan_of(save, tmp_path):
    """Save the plan by which some content is read, and give its path."""

    def plan_of(content, **options):
        (plan,) = api.read(save(content, "first.csv"), **options).plans.values()
        path = tmp_path / "plan.yaml"
        path.write_text(plan.as_yaml(), encoding="utf-8")
        return path

    return plan_of


def generated(seed):
    """A table's lines, its options, the sum of its wanted cases, and its rows by their fates."""
    chance = random.Random(seed)
    shape = ("down", "dates across", "places across", "long")[seed % 4]
    places = chance.sample(["Alba", "Brea", "Cima", "Duna", "Erial"], chance.randint(2, 5))
    spelling = chance.choice(["%Y-%m-%d", "%d/%m/%Y", "%m/%d/%Y", "%d %b %Y"])
    step = chance.choice([1, 7])
    days = [dt.date(2024, 1, 13) + dt.timedelta(step * n) for n in range(chance.randint(5, 9))]
    days = [day.strftime(spelling) for day in days]
    cases = {place: [chance.randint(3, 400) for _ in days] for place in places}
    total, options = sum(map(sum, cases.values())), {"counts": "daily"}
    if has_total := chance.random() < 0.5:
        cases["Total"] = [sum(column) for column in zip(*cases.values(), strict=True)]
    cells = [(p, day, n) for p, own in cases.items() for day, n in zip(days, own, strict=True)]
    chance.shuffle(cells)
    counted, filtered, rejected = len(places) * len(days), has_total * len(days), 0
    if shape == "dates across":
        rows = [["region", *days], *([place, *own] for place, own in cases.items())]
        counted, filtered = len(places), has_total
    elif shape == "places across":
        rows = [["date", *cases], *zip(days, *cases.values(), strict=True)]
        counted, filtered, options = len(days), 0, options | {"places_across": True}
    elif shape == "long":
        rows = [["region", "date", "indicator", "value"]]
        rows += [[p, day, what, n] for p, day, n in cells for what in ("cases", "rainfall")]
        filtered += len(cells)
    else:
        rows = [["region", "date", "cases", "disease"]]
        rows += [[*cell, disease] for cell in cells for disease in ("dengue", "zika")]
        filtered, options = filtered + len(cells), options | {"where": {"disease": "dengue"}}
        if chance.random() < 0.5:
            rows.append(next(row for row in rows[1:] if row[0] != "Total"))
            rejected += 1
    separator = chance.choice(",;\t")
    lines = [separator.join(map(str, row)) for row in rows]
    lines.insert(chance.randint(2, len(lines)), separator * 2)
    if shape != "down" and chance.random() < 0.5:
        lines, rejected = [*lines, "Source: the ministry"], rejected + 1
    titles = ["Weekly report"] * chance.randint(0, 2)
    return [*titles, *lines], options, total, (counted, filtered, rejected)


@pytest.mark.parametrize("seed", range(32))
def test_rows_add_up_and_the_saved_plan_reads_as_the_guess_did(seed, read, plan_of):
    lines, options, total, fates = generated(seed)
    content = "|".join(lines)
    guessed, followed = read(content, **options), read(content, plan=plan_of(content, **options))
    for reading in (guessed, followed):
        (receipt,) = reading.receipts
        assert (receipt.counted, receipt.filtered, receipt.rejected) == fates
        assert receipt.rows == sum(fates)
        assert not any(check.differing for check in receipt.totals)
        assert reading.counts["value"].sum() == total
    pd.testing.assert_frame_equal(followed.counts, guessed.counts)
    assert followed.receipts[0].columns == guessed.receipts[0].columns


def test_next_weeks_longer_file_fits_the_plan(read, plan_of, counts):
    longer = f"A new title|{WEEKS}|Norte,2024,4,9|Sur,2024,4,8|Este,2024,4,1"
    found = counts(read(longer, plan=plan_of(WEEKS)))
    assert {place: own["2024-01-27"] for place, own in found.items()} == {
        "Este": 1,
        "Norte": 9,
        "Sur": 8,
    }


def test_a_wide_tables_plan_takes_new_periods(read, plan_of, counts):
    plan = plan_of("region,2024-W01,2024-W02|Alba,5,3|Brea,1,2", counts="daily")
    found = counts(read("region,2024-W01,2024-W02,2024-W03|Alba,5,3,7|Brea,1,2,4", plan=plan))
    assert found["Alba"] == {"2024-01-07": 5, "2024-01-14": 3, "2024-01-21": 7}


def test_a_plan_is_followed_where_a_guess_would_differ(read, plan_of, counts):
    plan = plan_of("date,cases|13/01/2024,9|14/01/2024,2|15/01/2024,4", counts="daily")
    rising = "date,cases|" + "|".join(f"{n:02}/02/2024,{10 * n}" for n in range(1, 9))
    assert counts(read(rising, plan=plan))["unnamed"]["2024-02-08"] == 80


def test_an_edited_plan_is_obeyed(read, plan_of, counts):
    content = "date,new_cases|2024-01-01,4|2024-01-02,-|2024-01-03,6"
    plan = plan_of(content)
    assert "2024-01-02" not in counts(read(content, plan=plan))["unnamed"]
    plan.write_text(plan.read_text().replace("dashes: unknown", "dashes: zero"))
    assert counts(read(content, plan=plan))["unnamed"]["2024-01-02"] == 0


@pytest.mark.parametrize(
    ("changed", "change"),
    [
        (WEEKS.replace("casos_nuevos", "casos"), "lacks the columns 'casos_nuevos'.*new.*'casos'"),
        (WEEKS.replace("|", ",x|") + ",x", "has the new columns 'x'"),
        (WEEKS.replace(",", ";"), "no line has the columns"),
        (WEEKS + "|Total,2024,1,42|Total,2024,2,44", "'Total' under 'provincia' seems to be a"),
        (WEEKS + "|Norte,2024,4,1.234", "needs `decimal` for 'casos_nuevos'"),
        (WEEKS.replace("Sur", "Ñuble").replace("|", "\n").encode("cp1252"), "not in UTF-8"),
    ],
)
def test_a_file_that_no_longer_fits_is_refused_with_what_changed(read, plan_of, changed, change):
    with pytest.raises(InputError, match=f"no longer fits the plan .*{change}"):
        read(changed, plan=plan_of(WEEKS))


def test_next_years_file_is_not_read_in_the_plans_year(read, plan_of):
    content = "Casos en 2023|comuna,SE1,SE2,SE3|Alba,5,3,4|Brea,1,2,1"
    with pytest.raises(InputError, match="its title is of 2024"):
        read(content.replace("2023", "2024"), plan=plan_of(content, counts="daily"))


def test_a_file_saved_again_as_utf8_keeps_its_accents_under_the_plan(read, plan_of, counts):
    content = WEEKS.replace("Sur", "Ñuble")
    plan = plan_of(content.replace("|", "\n").encode("cp1252"))
    assert list(counts(read(content, plan=plan))) == ["Norte", "Ñuble"]


@pytest.mark.parametrize(
    ("text", "fault"),
    [
        ("format: 2", "of format 2"),
        ("date,cases", "not a plan"),
        ("format: [", "not valid YAML"),
        ("format: 1\ncolumns: {semana: wek}", "`columns.semana` is 'wek'"),
        ("format: 1\nweeks: lunar", "`weeks` is 'lunar'"),
    ],
)
def test_a_faulty_plan_is_refused_by_its_name(read, save, text, fault):
    with pytest.raises(InputError, match=f"bad.yaml.*{fault}"):
        read(WEEKS, plan=save(text, "bad.yaml"))


def test_a_setting_that_contradicts_the_plan_is_refused(read, plan_of):
    with pytest.raises(InputError, match="this plan settles `counts`"):
        read(WEEKS, plan=plan_of(WEEKS), counts="cumulative")


def test_a_plan_goes_with_any_place_level_or_group(read, plan_of):
    content = "provincia,comuna,sexo,fecha,casos_nuevos|" + "|".join(
        f"{place},{sex},2024-01-0{day},{n * day}"
        for place in ("Norte,Alba", "Norte,Brea", "Sur,Cima")
        for sex, n in (("F", 2), ("M", 3), ("Total", 5))
        for day in (1, 2, 3)
    )
    plan = plan_of(content)
    for options in ({"place": "Brea"}, {"levels": ["provincia", "comuna"], "by": "sexo"}):
        followed = read(content, plan=plan, **options)
        pd.testing.assert_frame_equal(followed.counts, read(content, **options).counts)


def test_inspect_prints_the_receipt_and_saves_a_plan_that_ingest_follows(save, tmp_path, capsys):
    file = save(WEEKS.replace("|", ",x|").replace(",x", ",nota", 1) + ",x")
    plan, out = tmp_path / "plan.yaml", tmp_path / "counts.csv"
    assert not main(["inspect", str(file), "--out", str(plan), "--weeks", "iso"])
    printed = capsys.readouterr().out
    assert "Rows: 6 = 6 counted + 0 filtered out + 0 rejected." in printed
    assert "nota          Ignored. It is not known as" in printed
    assert not main(["ingest", str(file), "--plan", str(plan), "--out", str(out)])
    assert "2024-01-07" in out.read_text()


@pytest.mark.parametrize(
    "content",
    [
        "region,2024-W01,2024-W02,Total|Alba,5,3,8|Brea,1,2,9",
        "date,new_cases|2024-01-01,5|2024-01-02,3|Total,9",
    ],
)
def test_a_printed_total_that_is_not_our_sum_is_reported(read, content):
    reading = read(content, counts="daily")
    assert [check.differing for check in reading.receipts[0].totals] == [1]
    assert "printed_total" in set(reading.findings["kind"])


def test_the_source_note_gives_the_filter_and_the_rows_in_plain_words(read):
    rows = (f"2024-01-0{day},{what},{day}" for day in (1, 2) for what in ("Dengue", "Zika"))
    reading = read("fecha,evento,casos_nuevos|" + "|".join(rows), where={"evento": "Dengue"})
    assert [say_finding(each, "en") for each in source_note(reading.receipts)] == [
        "Only the rows with Dengue under “evento” are counted.",
        "Of the 4 rows of drop.csv, 2 are counted.",
    ]


def test_an_option_that_would_only_be_refused_is_not_offered(read):
    with pytest.raises(InputError, match="day first or month first") as refusal:
        read("date,new_cases|01/02/2024,5|02/02/2024,many|03/02/2024,4")
    assert "date_order" not in refusal.value.cause
    assert "on line 3, 'many' under 'new_cases' is not a number" in refusal.value.cause


def test_an_option_that_leads_to_another_question_is_offered(read):
    with pytest.raises(InputError, match='date_order="day-first"'):
        read("date,new_cases|01/02/2024,5.000|02/02/2024,6.000|03/02/2024,4.000")


def test_a_refusal_quotes_no_label_that_is_on_one_row(read):
    content = "date,disease,new_cases|2024-01-01,dengue,5|2024-01-02,dengue,3|2024-01-02,Ana Paz,1"
    with pytest.raises(InputError, match="'dengue' and 1 that is on one row"):
        read(content)


def test_a_data_frame_is_read_by_a_plan_too(plan_of):
    plan = plan_of("date,cases|2024-01-01,9|2024-01-02,2", counts="daily")
    table = pd.DataFrame({"date": ["2024-01-01", "2024-01-02"], "cases": [9, 2]})
    assert list(api.read(table, plan=plan).counts["value"]) == [9, 2]


def test_a_bulletin_says_which_rows_were_kept(read, tmp_path):
    rows = (f"2024,{week},{what},{20 + week % 3}" for week in range(1, 13) for what in "AB")
    reading = read("year,week,disease,new_cases|" + "|".join(rows), where={"disease": "A"})
    api.bulletin(reading, out=tmp_path / "out", disease="dengue")
    page = (tmp_path / "out/bulletin.html").read_text(encoding="utf-8")
    assert "Only the rows with A under “disease” are counted." in page
