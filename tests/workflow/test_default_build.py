import hashlib
import json

import pandas as pd
import pytest

from episur.analyses.registry import ANALYSES
from episur.cli import main
from episur.pages.report.front import render_report
from episur.pipeline.assembly import assemble
from episur.pipeline.config import load_config
from episur.studies.manifest import STUDIES, load_study


@pytest.fixture(scope="module")
def claims(built):
    return pd.read_csv(built / "results/claims.csv", index_col="id", dtype={"printed": str})


def test_a_second_run_does_nothing(project):
    before = project.stamps()
    output = project.run()
    assert project.stamps() == before
    assert "Nothing to be done" in output


def test_every_figure_in_snakemakes_own_report_has_a_caption(built):
    patterns = ("results/studies/*/figures/*.png", "results/latest/*/figures/*.png")
    paths = [path for pattern in patterns for path in built.folder.glob(pattern)]
    assert paths
    for path in paths:
        category = "latest" if "latest" in path.parts else path.parts[-3]
        assert (built / f"results/.captions/{category}-{path.stem}.rst").is_file(), path


def test_a_cold_run_is_quiet_and_ends_with_what_to_open(built):
    lines = built.output.splitlines()
    assert len(lines) < 40
    assert "Updated the results for Chile, Argentina and Uruguay." in lines
    assert lines[-1].endswith(str(built / "results/report.html"))
    (log,) = (built / ".snakemake/log").iterdir()
    assert "rule write_report" in log.read_text("utf-8")


def test_each_paper_has_named_rules_that_fit_draw_and_tabulate(new_project):
    rules = set(new_project().run("--list-rules").split())
    for paper in ("chile", "argentina", "uruguay"):
        assert {f"{verb}_{paper}" for verb in ("ingest", "draw", "tabulate")} <= rules
    assert {"fit_siru", "fit_beta_proposals", "fit_exponentials"} <= rules


@pytest.mark.parametrize("name", STUDIES)
def test_every_figure_and_table_comes_in_each_of_its_formats(built, name):
    study, folder = load_study(name), built / f"results/studies/{name}"
    for figure in study.figures:
        assert (folder / f"figures/{figure}.png").read_bytes().startswith(b"\x89PNG")
        assert (folder / f"figures/{figure}.pdf").read_bytes().startswith(b"%PDF")
        assert len(pd.read_csv(folder / f"figures/{figure}.csv"))
    for table in study.tables:
        rows = len(pd.read_csv(folder / f"tables/{table}.csv"))
        assert (folder / f"tables/{table}.tex").read_text("utf-8").count("\\\\\n") == rows + 1


def test_no_table_holds_nan_or_infinity(built):
    for name, content in built.contents("*.csv").items():
        cells = set(content.decode().lower().replace("\n", ",").split(","))
        assert not cells & {"nan", "inf", "-inf", "<na>", "nat"}, name


def test_the_ledger_has_its_columns_and_explains_whatever_does_not_simply_reproduce(claims):
    columns = "study where quantity printed computed tolerance verdict note result role figure"
    assert list(claims.columns) == columns.split()
    assert claims.index.is_unique
    assert claims[["quantity", "computed"]].notna().all(axis=None)
    assert claims.loc[~claims["verdict"].isin(["reproduced", "not-printed"]), "note"].notna().all()


@pytest.mark.parametrize(
    ("claim", "independent", "tolerance"),
    [
        ("chile.chi1", 2.40169, 1e-5),
        ("chile.chi2", 0.267486, 1e-5),
        ("chile.t0", -3.27558, 1e-5),
        ("chile.printed_mu.cases_day73", 5.1e6, 0.01),
        ("chile.total_day57", 48724, 1e-4),
        ("chile.f_from_lethality", 0.2924, 2e-4),
        ("argentina.p1.meda", 387.8, 1e-3),
        ("argentina.p1.day140", 72772, 1e-4),
        # These four were computed on the Johns Hopkins series, and ours on the Ministry's.
        ("argentina.p2.meda", 610.5, 0.01),
        ("argentina.p2.day140", 71424, 0.01),
        ("argentina.p3.meda", 364, 0.03),
        ("argentina.p3.day140", 73093, 0.01),
        ("uruguay.k3.r2", 0.9986, 1e-4),
        ("uruguay.k3.holdout_error", 3.4, 0.015),
        ("identifiability.imax.1", 771.2554, 1e-6),
        ("identifiability.imax.2", 625.6884, 1e-6),
        ("identifiability.imax.3", 339.1083, 1e-6),
        ("identifiability.re.3", 3.330, 1e-4),
        ("discrete.step1.infected", 1.319996, 1e-7),
        ("discrete.doubling_time", 10.740053, 1e-7),
    ],
)
def test_claims_agree_with_values_computed_outside_the_project(
    claims, claim, independent, tolerance
):
    assert claims.loc[claim, "computed"] == pytest.approx(independent, rel=tolerance)


def test_chiles_printed_rates_are_shown_as_not_reproduced(claims):
    assert claims.loc["chile.printed_mu.cases_day73", "verdict"] == "not-reproduced"


def test_provenance_has_the_hash_of_each_raw_file_and_the_seed(built):
    record = json.loads((built / "results/provenance.json").read_text("utf-8"))
    raw = {
        path.relative_to(built.folder).as_posix(): path
        for path in built.folder.glob("data/raw/**/*.csv")
    }
    assert record["inputs"] == {
        name: hashlib.sha256(path.read_bytes()).hexdigest() for name, path in raw.items()
    }
    assert record["seed"] == record["config"]["seed"]
    assert {"lmfit", "snakemake", "python"} <= set(record["packages"])


def test_the_build_matches_the_committed_snapshot(built, capsys):
    assert main(["verify", str(built.folder)]) == 0, capsys.readouterr().out


def test_verify_lists_a_changed_number_a_changed_verdict_and_a_lost_table(project, capsys):
    project.edit("results/claims.csv", "2.40169", "2.41169")
    project.edit("results/claims.csv", ",misprint,", ",reproduced,")
    (project / "results/studies/chile-siru/tables/rates.csv").unlink()
    assert main(["verify", str(project.folder)]) == 1
    output = capsys.readouterr().out
    assert "(chile.chi1), computed: 2.41169" in output
    assert "verdict: reproduced, expected misprint" in output
    assert "rates.csv: it has not been built" in output
    assert "Differences: 3." in output


def test_the_whole_report_can_be_worded_in_spanish(built, monkeypatch):
    monkeypatch.chdir(built.folder)
    drawn = [analysis for analysis in ANALYSES.values() if analysis.by_default]
    html = render_report("es", **assemble(load_config({"language": "es"}), drawn))
    assert '<html lang="es">' in html
    assert "no reproducen su epidemia" in html
    assert " of the paper" not in html
