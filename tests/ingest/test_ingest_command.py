"""What `episur ingest` writes and says."""

import pytest

from episur import api
from episur.cli import main
from episur.core.errors import InputError
from episur.data.artefacts import find_artefacts
from episur.data.series import series_by_place
from episur.ingest.drops import read_drops


def test_counts_are_written_by_period_under_the_files_own_names(save, tmp_path):
    path = save("location,date,new_admissions|01,2024-01-06,5|01,2024-01-13,7")
    assert main(["ingest", str(path), "--out", str(tmp_path / "c.csv"), "--format", "counts"]) == 0
    assert (tmp_path / "c.csv").read_text().splitlines() == [
        "place,quantity,date,days,value",
        "01,admissions,2024-01-06,7,5",
        "01,admissions,2024-01-13,7,7",
    ]


def test_success_prints_one_line_a_kind_of_warning_and_no_notes(save, tmp_path, capsys):
    path = save("region,2020-03-01,2020-03-02,2020-03-03|A,900,800,950|B,70,60,80|C,5,4,6")
    main(["ingest", str(path), "--out", str(tmp_path / "t.csv"), "--counts", "cumulative"])
    *warnings, wrote, findings = capsys.readouterr().out.splitlines()
    assert len(warnings) == 2
    assert "pass `--quantity`" in warnings[0]
    assert warnings[1].endswith("(2 more like this.)")
    assert wrote.endswith("3 places, 2020-03-01 to 2020-03-03 (cases).")
    assert findings.endswith("Warnings: 4. Notes: 1.")


def test_advice_is_given_once_in_the_form_that_the_user_is_in(save, tmp_path, capsys):
    path = save("semana,casos|1,5")
    assert main(["ingest", str(path), "--out", str(tmp_path / "t.csv")]) == 2
    assert capsys.readouterr().err.endswith("has no year. Pass `--year YYYY`.\n")
    with pytest.raises(InputError, match=r"has no year\. Pass `year=YYYY`\.$"):
        api.read(path)
    with pytest.raises(InputError, match=r"no year\. Set `year: YYYY` for this file in config"):
        read_drops([path])


def test_the_findings_name_the_days_that_analyses_set_aside(read):
    new = [100] * 10 + [0, 200] + [100] * 5 + [-30] + [100] * 5 + [900] + [100] * 5 + [0]
    reading = read(
        "date,new_cases|" + "|".join(f"2020-03-{d:02},{n}" for d, n in enumerate(new, 1))
    )
    reports = find_artefacts(series_by_place(reading.versions)["unnamed"].known_on())
    for kind, dates, lines in (
        ("spike", reports.periods.dates[reports.backlog], [25]),
        ("fall", reports.periods.dates[reports.correction], [19]),
        ("silent", reports.silent, [12, 31]),
    ):
        found = reading.findings[reading.findings["kind"] == kind]
        assert (found["date"].tolist(), found["line"].tolist()) == (list(map(str, dates)), lines)
