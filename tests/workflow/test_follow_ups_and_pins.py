import json

import pandas as pd


def test_a_drop_that_revises_a_studys_dates_moves_the_follow_up_and_no_verdict(project):
    series = pd.read_csv(project / "data/raw/uruguay/uruguay.csv")[["date", "cases"]]
    series.loc[series["date"] == "2020-04-10", "cases"] += 1
    series.loc[len(series)] = ["2020-06-04", series["cases"].max() + 4]
    series.rename(columns={"cases": "total_cases"}).to_csv(
        project / "data/raw/uruguay/june.csv", index=False
    )
    rebuilt = project.rebuilt()

    assert not [name for name in rebuilt if name.startswith(("studies/", "claims.csv"))]
    assert not [name for name in rebuilt if name.startswith("follow-ups/chile")]
    curves = pd.read_csv(project / "results/follow-ups/uruguay-so-far/tables/curves.csv")
    assert curves["date"].max() == "2020-06-04"
    macros = (project / "results/follow-ups/uruguay-so-far/numbers.tex").read_text("utf-8")
    assert r"\newcommand{\UruguaySoFarLast}{4 June 2020}" in macros
    report = (project / "results/report.html").read_text("utf-8")
    for said in (project.output, report):
        assert "pinned to uruguay.csv, so no verdict changes" in said
        assert "no longer the paper" not in said


def test_a_study_whose_inputs_were_edited_says_so(project):
    project.edit("config/studies/discrete-sir.yaml", "beds: ", "beds: 1")
    assert "discrete-sir: This study's inputs were edited (hospital)" in project.run()


def test_a_follow_up_whose_dates_have_not_come_says_why_and_stops_nothing(new_project):
    later = {"method": "exponentials", "place": "uruguay", "from": "2030-01-01"}
    project = new_project(studies=[], follow_ups={"later": later})
    project.run("results/follow-ups/later/numbers.tex", "compare_follow_ups")
    contents = json.loads((project / "results/follow-ups/later/follow-up.json").read_text("utf-8"))
    assert "These dates have 0 reports" in contents["warnings"][0]
    assert contents["figures"] == {}
