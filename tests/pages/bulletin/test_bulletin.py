"""`episur bulletin`, on epidemics whose course is known."""

import re

import numpy as np
import pandas as pd
import pytest

from episur.cli import main

pytestmark = pytest.mark.xdist_group("bulletin")

SCRIPT = "<script>alert(1)</script>"
ATTRIBUTE = "\"><img src=x onerror=alert(1)> & '{{7*7}}' {0}"
LONG = "Región" + "deAysén" * 18
OVERFLOW = "document.documentElement.scrollWidth - document.documentElement.clientWidth"
PHONE, TABLET, DESKTOP = (390, 844), (840, 1180), (1366, 768)
SATURDAYS = pd.date_range(end="2023-12-23", periods=230, freq="7D")


def bulletin(folder, *tables, options=()):
    files = [folder / f"counts-{n}.csv" for n in range(len(tables))]
    for table, file in zip(tables, files, strict=True):
        table.to_csv(file, index=False)
    assert main(["bulletin", *map(str, files), "--out", str(folder / "out"), *options]) == 0
    return folder / "out"


def words(page, part):
    """The text of the first element of a class, without markup."""
    found = re.search(rf'<(\w+) class="{part}">(.*?)</\1>', page.read_text("utf-8"), re.S)
    return " ".join(re.sub(r"<[^>]+>", " ", found[2]).split())


@pytest.fixture(scope="module")
def regions(tmp_path_factory):
    """Four years at a steady level, then twelve weeks of growth, of decline, or of neither."""
    since = np.maximum(np.arange(len(SATURDAYS)) - len(SATURDAYS) + 13, 0)
    random = np.random.default_rng(1)
    courses = {
        ATTRIBUTE: 900 * np.exp(-0.2 * since),
        "Quiet": 0 * since,
        SCRIPT: 300 * np.exp(0.2 * since),
        LONG: 50 * np.exp(0.2 * since),
    }
    table = pd.concat(
        pd.DataFrame({"region": name, "week_ending": SATURDAYS, "new_cases": random.poisson(mean)})
        for name, mean in courses.items()
    )
    return bulletin(tmp_path_factory.mktemp("regions"), table, options=["--disease", "dengue"])


@pytest.fixture(scope="module")
def late(tmp_path_factory):
    """Growth of 4% a day, of whose last days only a part has been reported."""
    random, rows = np.random.default_rng(2), []
    shares = [0.1, 0.2, 0.25, 0.2, 0.15, 0.1]
    dates = pd.date_range("2023-03-01", periods=90)
    finals = random.poisson(np.outer(40 * np.exp(0.04 * np.arange(90)), shares))
    for date, counts in zip(dates, finals, strict=True):
        rows += [(date, date + pd.Timedelta(days=d), count) for d, count in enumerate(counts)]
    table = pd.DataFrame(rows, columns=["reference_date", "report_date", "count"])
    known = table[table["report_date"] <= dates[-1]]
    return bulletin(tmp_path_factory.mktemp("late"), known), known, finals[-7:].sum()


def test_the_latest_week_is_nowcast_and_the_verdict_is_growing(late):
    folder, known, final = late
    page = folder / "bulletin.html"
    reported = known.loc[known["reference_date"] >= "2023-05-23", "count"].sum()
    latest = words(page, "fact latest").replace(",", "")
    lower, upper = map(int, re.search(r"\((\d+) to (\d+)\)", latest).groups())
    assert f"{reported} reported so far" in latest
    assert reported < lower <= final <= upper
    assert words(page, "verdict").startswith("Growing")


def test_what_changed_counts_the_new_and_the_revised_reports(late):
    folder, known, _ = late
    newest = known[known["report_date"] == "2023-05-29"]
    added = newest.loc[newest["reference_date"] == "2023-05-29", "count"].sum()
    changed = words(folder / "bulletin.html", "changed")
    assert f"version of 28 May 2023, new dates have added {added:,}." in changed
    assert f"revised by +{newest['count'].sum() - added:,}" in changed


def test_a_past_days_bulletin_is_that_of_the_file_cut_on_that_day(tmp_path):
    dates = pd.date_range("2023-03-01", periods=70)
    table = pd.DataFrame({"date": dates, "new_cases": np.random.default_rng(3).poisson(80, 70)})
    table.loc[60, "new_cases"] = 4000
    table = table.drop(index=range(62, 67))
    said = []
    for name, rows in (("cut", 50), ("whole", 70)):
        (tmp_path / name).mkdir()
        out = bulletin(tmp_path / name, table[:rows], options=["--as-of", "2023-04-19"])
        said.append([(out / file).read_text("utf-8") for file in ("bulletin.html", "findings.csv")])
    assert said[0] == said[1]


def test_the_spanish_page_names_the_disease_and_the_quantity_in_spanish(tmp_path):
    table = pd.DataFrame({"week_ending": SATURDAYS[-20:], "count": [100, 70] * 10})
    page = bulletin(tmp_path, table, options=["--disease", "measles"]) / "bulletin.es.html"
    assert "sarampión" in words(page, "assumptions")
    assert "Se supone que son casos" in words(page, "notices")
    assert "measles" not in page.read_text("utf-8")


def test_three_days_of_counts_give_a_page_that_says_why_it_has_no_answer(tmp_path):
    table = pd.DataFrame({"date": pd.date_range("2023-01-01", periods=3), "new_deaths": [1, 0, 2]})
    page = bulletin(tmp_path, table, options=["--language", "es"]) / "bulletin.html"
    assert words(page, "verdict") == "Muy pocos casos para saberlo"
    assert words(page, "outlook")
    assert not re.search(r"\b(nan|None|inf)\b", page.read_text("utf-8"))


def test_a_batch_after_months_of_no_cases_gets_no_figure_for_r(tmp_path, capsys):
    table = pd.DataFrame({"week_ending": SATURDAYS[-41:], "new_cases": [0] * 40 + [156]})
    page = bulletin(tmp_path, table, options=["--disease", "dengue"]) / "bulletin.html"
    assert "R >20, " in capsys.readouterr().out
    assert words(page, "fact reproduction").endswith("&gt;20 Too high to be transmission alone")
    assert "a batch of late reports" in words(page, "doubts")
    assert not re.search("Doubling|differs from today", page.read_text("utf-8"))


def test_a_file_alone_is_enough_and_the_command_says_what_to_open(tmp_path, monkeypatch, capsys):
    monkeypatch.chdir(tmp_path)
    pd.DataFrame({"date": SATURDAYS[-12:], "new_cases": 250}).to_csv("counts.csv", index=False)
    assert main(["bulletin", "counts.csv"]) == 0
    assert capsys.readouterr().out.endswith("Open results/bulletin/bulletin.html.\n")
    assert "250" in words(tmp_path / "results/bulletin/bulletin.html", "fact latest")


@pytest.mark.parametrize("size", [PHONE, TABLET, DESKTOP])
@pytest.mark.parametrize("language", ["en", "es"])
def test_places_are_sorted_by_concern_and_their_names_stay_text(open_page, regions, size, language):
    page = open_page(regions / f"bulletin.{language}.html", *size)
    names = page.locator("article h2").all_text_contents()
    assert names[-4:] == [SCRIPT, LONG, ATTRIBUTE, "Quiet"]
    assert page.locator("tbody th").all_text_contents() == names
    assert page.locator("img, article script").count() == 0
    assert page.locator("html").get_attribute("lang") == language
    assert page.evaluate(OVERFLOW) <= 0
    zones = page.locator("article .zone").evaluate_all("all => all.map(e => e.classList[1])")
    assert zones[-4:] == ["outbreak", "outbreak", "success", "safety"]


@pytest.mark.parametrize("size", [PHONE, DESKTOP])
@pytest.mark.parametrize("language", ["en", "es"])
def test_a_place_fits_its_answers_on_one_screen(open_page, regions, late, size, language):
    page = open_page(late[0] / f"bulletin.{language}.html", *size)
    box = page.locator(".first-screen").bounding_box()
    assert box["y"] + box["height"] <= size[1]
    page = open_page(regions / f"bulletin.{language}.html", *size)
    for screen in page.locator(".first-screen").all():
        assert screen.bounding_box()["height"] <= size[1]


def test_on_a_phone_an_ordinary_name_is_not_broken_beside_a_long_verdict(open_page, regions):
    page = open_page(regions / "bulletin.es.html", *PHONE)
    lines = page.evaluate("""() => {
        const names = [...document.querySelectorAll('tbody bdi')];
        names.forEach(name => name.textContent = 'Antofagasta');
        document.querySelector('td .badge').textContent = 'Probablemente en descenso';
        return names.map(name => name.getClientRects().length);
    }""")
    assert set(lines) == {1}
    assert page.evaluate(OVERFLOW) <= 0


@pytest.mark.parametrize(
    ("language", "periods"),
    [
        ("en", {"Behind": "Week to 14 Oct 2023", "Monthly": "Month to 30 Nov 2023"}),
        ("es", {"Behind": "Semana al 14 oct 2023", "Monthly": "Mes al 30 nov 2023"}),
    ],
)
def test_an_older_count_is_dated_in_the_table(open_page, tmp_path, capsys, language, periods):
    months = pd.date_range("2023-01-01", periods=11, freq="MS")
    spans = {"Monthly": (months, months + pd.offsets.MonthEnd())}
    for name, ends in (("Current", SATURDAYS[-40:]), ("Behind", SATURDAYS[-40:-10])):
        spans[name] = (ends - pd.Timedelta(days=6), ends)
    table = pd.concat(
        pd.DataFrame({"country": name, "start_date": starts, "end_date": ends, "new_cases": 500})
        for name, (starts, ends) in spans.items()
    )
    folder = bulletin(tmp_path, table, options=["--language", language])
    page = open_page(folder / "bulletin.html", *PHONE)
    dated = page.locator("tbody tr:has(.period)").all()
    shown = {row.locator("th").inner_text(): row.locator(".period").inner_text() for row in dated}
    assert shown == periods
    assert re.search(
        r"23 (December|de diciembre de) 2023", words(folder / "bulletin.html", "overview")
    )
    assert page.evaluate(OVERFLOW) <= 0
    printed = capsys.readouterr().out.lower()
    assert f"behind ({periods['Behind'].lower()}): " in printed
    assert "current: " in printed


def test_every_link_leads_somewhere(open_page, regions):
    page = open_page(regions / "bulletin.html")
    ids = page.evaluate("[...document.querySelectorAll('[id]')].map(e => '#' + e.id)")
    links = page.evaluate("[...document.links].map(a => a.getAttribute('href'))")
    assert len(ids) == len(set(ids))
    assert set(links) - set(ids) == {"bulletin.es.html"}


def test_a_chart_shows_its_values_on_hover_and_on_keyboard_focus(open_page, regions):
    counts = pd.read_csv(regions.parent / "counts-0.csv").query("region == @SCRIPT")["new_cases"]
    page = open_page(regions / "bulletin.html")
    chart = page.locator("article", has_text=SCRIPT).locator(".chart.counts")
    plot, readout = chart.locator(".plot"), chart.locator(".readout")
    plot.focus()
    assert readout.inner_text() == f"Week 51, to 23 Dec 2023: {counts.iloc[-1]:,} reported"
    page.keyboard.press("ArrowLeft")
    assert readout.inner_text() == f"Week 50, to 16 Dec 2023: {counts.iloc[-2]:,} reported"
    page.keyboard.press("End")
    assert readout.inner_text().startswith("Week 3, to 20 Jan 2024: forecast")
    plot.hover(position={"x": 2, "y": 20})
    assert readout.inner_text() == f"Week 26, to 1 Jul 2023: {counts.iloc[-26]:,} reported"


def test_in_print_each_place_takes_one_page(open_page, regions):
    page = open_page(regions / "bulletin.es.html")
    pages = len(re.findall(rb"/Type\s*/Page\b", page.pdf(format="A4")))
    # The overview has a page, and the key may need another.
    assert pages - page.locator("article").count() in (1, 2)


def test_the_ministry_workbook_gives_the_country_and_each_province(publishers, tmp_path):
    file = publishers / "surveillance/dengue_ar_2023.xlsx"
    assert main(["bulletin", str(file), "--disease", "dengue", "--out", str(tmp_path)]) == 0
    rows = pd.read_excel(file, engine="calamine")
    last = rows[rows["semanas_epidemiologicas"] == 52].groupby("provincia_nombre")["cantidad_casos"]
    expected = dict.fromkeys(rows["provincia_nombre"], 0) | last.sum().to_dict()
    page = (tmp_path / "bulletin.html").read_text("utf-8")
    shown = re.findall(r'<article.*?<bdi>(.*?)</bdi>.*?fact latest">.*?<b>([\d,]+)</b>', page, re.S)
    counts = {name: int(count.replace(",", "")) for name, count in shown}
    assert shown[0][0] == "Argentina"
    assert shown[1][0] == "Chaco"
    assert "No recent reports" not in page
    total, unplaced = sum(expected.values()), expected.pop("desconocida")
    assert counts == expected | {"Argentina": total}
    assert f"Of no known place: {unplaced} of the latest count" in page
