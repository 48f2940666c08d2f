"""A result is rebuilt when, and only when, its data, its settings or its code have changed."""

import shutil

import pandas as pd

from episur.pipeline.bundle import BUNDLE

CHILE = "data/raw/chile/chile.csv"
DAY = "fecha;casos acumulados\n3-jun-2020;828\n4-jun-2020;832\n"


def fitting(jobs):
    """Those of the jobs that fit or forecast."""
    latest = {job for job in jobs if job.startswith("latest/") and not job.endswith("/draw")}
    return latest | {job for job in jobs if "/fit-" in job}


def test_a_new_day_rebuilds_that_places_latest_results_and_no_study(project):
    drop = project / "data/raw/uruguay/hoy {4 de junio}.csv"
    drop.write_text(DAY)
    rebuilt = project.rebuilt()
    assert "New data: data/raw/uruguay/hoy {4 de junio}.csv." in project.output
    assert "Updated the results for Uruguay." in project.output
    assert {"latest/uruguay/fits/siru.json", "latest/uruguay/forecast/forecasts.csv"} <= rebuilt
    assert not [name for name in rebuilt if "chile" in name and not name.startswith(".captions")]
    assert all("/data/" in name for name in rebuilt if name.startswith("studies/"))
    assert not [name for name in rebuilt if "argentina/" in name]
    report = (project / "results/report.html").read_text("utf-8")
    assert "The counts of cases run through 4 June 2020" in report
    assert "The newest drop, hoy {4 de junio}.csv, adds 4 June 2020" in report

    drop.unlink()
    assert {"ingest/uruguay", "latest/uruguay/siru"} <= project.plan()


def test_a_revision_changes_that_studys_numbers_verdict_and_words_and_no_other_country(project):
    def state():
        claims = pd.read_csv(project / "results/claims.csv", index_col="id")
        report = (project / "results/report.html").read_text("utf-8")
        return claims.loc["chile.f_from_lethality"], report, project.contents()

    claim, report, files = state()
    assert claim["verdict"] == "reproduced"
    assert "f ≈ 0.3 is reproduced" in report
    assert "differ from the shipped series" not in report

    series = pd.read_csv(project / CHILE)
    series["deaths"] *= 3
    series.loc[series["date"] == "2020-04-20", "cases"] += 100
    series.to_csv(project / CHILE, index=False)
    rebuilt = project.rebuilt()

    revised_claim, report, revised_files = state()
    assert revised_claim["computed"] < claim["computed"] / 2.9
    assert revised_claim["verdict"] == "not-reproduced"
    assert "f ≈ 0.3 is not reproduced" in report
    assert "from 3 March 2020 to 14 May 2020, differ from the shipped series" in report
    for name in ("fits/f0.3.json", "figures/fig4.csv", "figures/fig4.png"):
        assert revised_files[f"studies/chile-siru/{name}"] != files[f"studies/chile-siru/{name}"]
    others = [name for name in rebuilt if not name.startswith(".captions")]
    assert not [name for name in others if "argentina" in name or "uruguay" in name]


def test_a_file_saved_again_does_not_hide_another_change_made_at_the_same_time(project):
    drop = project / "data/raw/uruguay/uruguay.csv"
    pd.read_csv(drop, dtype=str).to_csv(drop, sep=";", index=False)
    project.configure(language="es")
    rebuilt = project.rebuilt("results/studies/uruguay-exponentials/figures/fig1.png")
    assert {name.split("/")[2] for name in rebuilt} == {"data", "figures"}


def test_touching_or_copying_a_raw_file_again_rebuilds_nothing(project):
    (project / "data/raw/uruguay/uruguay.csv").touch()
    (project / "data/raw/chile/context/quarantine.csv").touch()
    content = (project / CHILE).read_bytes()
    (project / CHILE).unlink()
    (project / CHILE).write_bytes(content)
    (project / "data/raw/chile/~$chile.xlsx").write_bytes(b"\0")
    assert project.plan() == set()


def test_the_same_counts_saved_another_way_refit_and_redraw_nothing(project):
    pd.read_csv(project / CHILE).to_csv(project / CHILE, sep=";", index=False, encoding="utf-16")
    rebuilt = {name for name in project.rebuilt() if not name.startswith(".")}
    assert {name for name in rebuilt if "data/" not in name} == {"provenance.json", "report.html"}


def test_an_edit_to_the_siru_equations_refits_siru_only(project):
    project.with_own_code()
    with (project / "code/src/episur/models/siru.py").open("a") as equations:
        equations.write("\nEDITED = True\n")
    refitted = fitting(project.plan())
    assert {"latest/uruguay/siru", "chile-siru/fit-refit"} <= refitted
    # SIRU is one of the forecasters.
    others = {job for job in refitted if "siru" not in job and not job.endswith("/forecast")}
    assert others == {"follow-ups/fit-chile-so-far"}


def test_an_edit_to_the_figure_style_redraws_and_refits_nothing(project):
    project.with_own_code()
    project.edit("code/src/episur/pages/style.py", "#E6E6E6", "#000080")
    jobs = project.plan()
    assert {"chile-siru/draw", "discrete-sir/draw", "latest/chile/draw"} <= jobs
    assert fitting(jobs) == set()


def test_another_language_redraws_and_refits_nothing(project):
    project.configure(language="es")
    jobs = project.plan()
    assert {"argentina-beta/draw", "latest/chile/draw", "write_report"} <= jobs
    assert fitting(jobs) == set()


def test_a_population_refits_only_its_place_and_a_printed_value_nothing(project):
    project.edit("config/config.yaml", "3473727", "3500000")
    (project / "config/printed").mkdir()
    project.with_own_code()
    shutil.copy(project / "code/config/printed/discrete-sir.yaml", project / "config/printed")
    project.edit("config/printed/discrete-sir.yaml", "1.31996", "1.319996")
    jobs = project.plan()
    assert "discrete-sir/tabulate" in jobs
    others = {job for job in fitting(jobs) if not job.startswith("latest/uruguay/")}
    assert "latest/uruguay/siru" in jobs
    assert others == {"follow-ups/fit-uruguay-so-far"}


def test_an_edited_scenario_reruns_no_other_analysis(project):
    project.edit("config/config.yaml", "factor: 0.8", "factor: 0.7")
    pages = {"write_bulletin", "write_report", "record_provenance"}
    assert project.plan() == {"latest/chile/scenarios", *pages}


def test_a_figure_is_drawn_again_with_only_its_studys_and_comes_out_the_same(project):
    before, figure = project.contents(), "results/studies/discrete-sir/figures/fig2.png"
    rebuilt = project.rebuilt("--force", figure)
    assert {name.rpartition("/")[0] for name in rebuilt} == {"studies/discrete-sir/figures"}
    assert project.contents() == before
    assert project.plan("all", figure) == set()


def test_no_job_reads_a_file_that_its_rule_neither_lists_nor_digests(built):
    assert built.undeclared_reads() == {}


def test_the_audit_notices_a_file_that_a_job_reads_unannounced(new_project):
    project, target = new_project(studies=[], places={"uruguay": {}}), "results/data/uruguay.csv"
    project.with_own_code()
    (project / "secret.txt").touch()
    with (project / "code/scripts/ingest.py").open("a") as script:
        script.write("open('secret.txt').read()\n")
    project.audited_run(target)
    assert project.undeclared_reads(target) == {"ingest/uruguay": ["secret.txt"]}


def test_an_edit_to_an_ingest_script_reruns_its_jobs(project):
    project.with_own_code()
    for script in ("ingest.py", "ingest_study.py"):
        project.edit(f"code/scripts/{script}", "\n", "\n\n")
    assert {"ingest/chile", "chile-siru/ingest"} <= project.plan()


def test_an_edit_to_the_expected_data_rewrites_the_report(project):
    project.with_own_code()
    project.edit("code/config/expected/data.json", "\n", "\n\n")
    assert project.plan() == {"write_report"}


def test_another_path_to_the_same_snakefile_rebuilds_nothing(project):
    assert project.plan("--snakefile", str(BUNDLE / "workflow/../Snakefile")) == set()


def test_a_deleted_figure_is_noticed(project):
    (project / "results/studies/discrete-sir/figures/fig2.pdf").unlink()
    assert project.plan() == {"discrete-sir/draw", "write_report"}


def test_results_whose_records_are_lost_are_not_trusted(project):
    shutil.rmtree(project / "results/.records")
    assert {
        "discrete-sir/fit-simulation",
        "chile-siru/fit-refit",
        "latest/chile/siru",
    } <= project.plan()
