"""A study's tables, floats and macros, for a manuscript."""

from dataclasses import replace
from pathlib import Path

from episur.core.outputs import write_json, write_text
from episur.core.text import ENGLISH
from episur.pages.latex import figure_float, macros
from episur.pages.tables import write_table
from episur.studies.claims import judge_claims
from episur.studies.ledger import ledger_text
from episur.studies.manifest import Study
from episur.studies.results import StudyResults
from episur.studies.table_words import TableWords


def export_study(study: Study, results: StudyResults, language: str, folder: Path) -> None:
    """Write the claims and their macros, each table bare and captioned, and each figure's float.

    A bare table is in English, as its CSV is.
    """
    claims, text = judge_claims(study, results), study.text(language)
    values = study.narrative_values(replace(results, claims=claims))
    words = TableWords((text, ledger_text(language)))
    english = TableWords((study.text(ENGLISH), ledger_text(ENGLISH)))
    write_json(list(claims.values()), folder / "claims.json")
    numbers = {key: claim.computed for key, claim in claims.items()}
    write_text(macros(numbers, language), folder / "numbers.tex")
    for name in study.tables:
        table, caption = study.table(name)(results), text(f"tables.{name}.caption", **values)
        write_table(table, folder / "tables" / name, english.tabular)
        captioned = words.captioned(table, caption, f"{study.name}-{name}")
        write_text(captioned, folder / "tables" / f"{name}-captioned.tex")
    for name in study.figures:
        caption = text(f"figures.{name}.caption", **values)
        captioned = figure_float(name, caption, f"{study.name}-{name}")
        write_text(captioned, folder / "figures" / f"{name}.tex")
