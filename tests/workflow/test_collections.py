"""One small collection, with awkward names and places that cannot be fitted, built in Spanish."""

import numpy as np
import pandas as pd
import pytest

pytestmark = pytest.mark.xdist_group("collection")

HOSTILE = "=<script>alert(1)</script> $x_1$ 5%"
DATES = pd.date_range("2020-04-01", periods=45)


@pytest.fixture(scope="module")
def regions(new_project):
    random = np.random.default_rng(1)

    def growing():
        return random.poisson(30 * np.exp(0.03 * np.arange(len(DATES)))).cumsum()

    cases = {"Ñuble": growing(), HOSTILE: growing(), "Taiwan*": 0 * growing(), "Taiwan": [3, 9]}
    table = pd.concat(
        pd.DataFrame({"place": name, "date": DATES[-len(counts) :], "total_cases": counts})
        for name, counts in cases.items()
    )
    collection = {
        "name": "<b>Regiones</b>",
        "file": "regions.csv",
        "populations": {"values": {"Ñuble": 500_000}},
        "national": {"file": "nation.csv"},
        "batches": 2,
    }
    project = new_project(
        language="es",
        studies=[],
        places={"O’Higgins $_%": {"name": HOSTILE}},
        collections={"regions": collection},
        fit={"draws": 40},
    )
    table.to_csv(project / "regions.csv", index=False)
    nation = table.groupby("date")["total_cases"].sum()
    nation.iloc[10] += 7
    nation.to_csv(project / "nation.csv")
    (project / "data/raw/O’Higgins $_%").mkdir()
    nation.to_csv(project / "data/raw/O’Higgins $_%/=<script>$_%.csv")
    project.audited_run()
    return project


@pytest.fixture(scope="module")
def overview(regions):
    path = regions / "results/latest/regions/overview.csv"
    return pd.read_csv(path, index_col="place", keep_default_na=False)


def test_each_place_has_its_results_or_the_reason_why_not(overview):
    assert overview.loc["Ñuble", "reason"] == ""
    assert float(overview.loc["Ñuble", "reproduction_number"]) == pytest.approx(
        np.exp(0.21), rel=0.05
    )
    assert "needs the population" in overview.loc[f"'{HOSTILE}", "reason"]
    assert float(overview.loc[f"'{HOSTILE}", "next_week"]) > 0
    for name in ("Taiwan*", "Taiwan"):
        assert overview.loc[name, "reproduction_number"] == ""
        assert "Exponentials" in overview.loc[name, "reason"]
    assert overview["folder"].is_unique


def test_no_job_reads_a_file_that_its_rule_neither_lists_nor_digests(regions):
    assert regions.undeclared_reads() == {}


def test_the_sum_of_the_places_is_checked_against_the_nation(regions):
    sums = pd.read_csv(regions / "results/data/regions.sums.csv")
    assert sums["difference"].value_counts().to_dict() == {0: 44, -7: 1}
    assert "en 44 de los 45 días" in (regions / "results/report.html").read_text("utf-8")


def test_names_stay_text_in_csv_and_latex(regions):
    for name, content in regions.contents("*.csv").items():
        assert not any(
            cell.lstrip('"').startswith("=")
            for cell in content.decode().replace("\n", ",").split(",")
        ), name
    for table in ("latest/regions/overview", "comparison/families"):
        latex = (regions / f"results/{table}.tex").read_text("utf-8")
        assert r"\textless{}/script\textgreater{} \$x\_1\$ 5\%" in latex


def test_names_stay_text_in_the_report_and_each_leads_to_its_page(regions, open_page):
    report = open_page(regions / "results/report.html", width=390)
    assert report.locator("#collection-regions h2").inner_text() == "<b>Regiones</b>"
    assert "=<script>$_%.csv" in report.locator("#latest").text_content()
    assert report.evaluate("document.documentElement.scrollWidth") <= 390
    links = report.locator("#collection-regions tbody a").all()
    assert len(links) == 4
    for link in links:
        page = open_page(regions / "results" / link.get_attribute("href"))
        assert page.locator("h1").inner_text() == link.inner_text()
        assert page.evaluate("[...document.images].every(image => image.naturalWidth > 0)")


def test_the_bulletin_and_the_closing_lines_have_every_place(regions):
    bulletin = (regions / "results/bulletin.html").read_text("utf-8")
    assert bulletin.count(' id="place-') == 5
    assert "&lt;b&gt;Regiones&lt;/b&gt;" in bulletin
    assert "<script>alert" not in bulletin
    assert sum(line.startswith(("Ñuble: ", "Taiwan")) for line in regions.output.splitlines()) == 3


def test_a_place_that_leaves_loses_its_folder_and_a_spoilt_file_refits_nothing(regions, tmp_path):
    project = regions.copy(tmp_path)
    assert project.plan() == set()
    table = pd.read_csv(project / "regions.csv")
    table.loc[(table["place"] == "Ñuble") & (table["date"] == "2020-05-15"), "total_cases"] += 5
    table[table["place"] != "Taiwan*"].to_csv(project / "regions.csv", index=False)
    rebuilt = {name for name in project.rebuilt() if name.startswith("latest/regions/")}
    assert "latest/regions/nuble/fits/siru.json" in rebuilt
    assert len(list((project / "results/latest/regions").glob("taiwan*"))) == 1

    before = project.contents()
    (project / "results/latest/regions/nuble/figures/fits.png").unlink()
    (project / "results/latest/regions/nuble/rt/rt.csv").write_text("edited")
    assert not [name for name in project.rebuilt() if "/fits/" in name]
    assert project.contents() == before


def test_a_setting_reruns_only_the_analyses_that_rest_on_it(regions, tmp_path):
    project = regions.copy(tmp_path)
    project.configure(rt={"last_days": 20})
    steps = {job.split("/")[2] for job in project.plan() if job.startswith("latest/regions/")}
    assert {step.rsplit("-", 1)[0] for step in steps} == {"rt", "scenarios", "draw", "overview"}
