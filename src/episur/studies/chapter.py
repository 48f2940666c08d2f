"""A study's chapter of the report, from what a build has left in its folder."""

from collections import Counter
from dataclasses import replace

import pandas as pd

from episur.pages.document import Picture, Section, Table
from episur.pages.report.chapters import Chapter
from episur.pages.wording import paper_item
from episur.studies.claims import count_results
from episur.studies.ledger import ledger_text, load_claims, word_claim
from episur.studies.manifest import NarrativePart, Study
from episur.studies.results import StudyResults
from episur.studies.table_words import TableWords


def narrate(study: Study, results: StudyResults, part: NarrativePart, language: str) -> list[str]:
    """One part of the narrative in words. A sentence's fields add to the study's `values`."""
    text, values = study.text(language), study.narrative_values(results)
    sentences = study.narrative(part, results)
    return [text(each.key, **{**values, **each.values}) for each in sentences]


def write_up(study: Study, results: StudyResults, language: str, caveats: list[str]) -> Chapter:
    text, claims = study.text(language), load_claims(study)
    results = replace(results, claims=claims)
    values = study.narrative_values(results)

    def picture(name: str, item: str | None) -> Picture:
        return Picture(
            path=study.results / "figures" / f"{name}.png",
            caption=text(f"figures.{name}.caption", **values),
            alt=text(f"figures.{name}.alt", **values),
            anchor=f"{study.name}-figure-{name}",
            item=paper_item(item, language),
        )

    def table(name: str, item: str | None) -> Table:
        path = study.results / "tables" / f"{name}.csv"
        frame = pd.read_csv(path, keep_default_na=False, na_values=[""])
        return TableWords((text, ledger_text(language))).for_page(
            frame,
            caption=text(f"tables.{name}.caption", **values),
            path=path,
            anchor=f"{study.name}-table-{name}",
            item=paper_item(item, language),
        )

    pictures = {name: picture(name, item) for name, item in study.figures.items()}
    tables = {name: table(name, item) for name, item in study.tables.items()}
    extensions = []
    if study.extension:
        extensions.append(
            Section(
                ledger_text(language)("extension", title=text("extension.title")),
                [
                    *narrate(study, results, "extension", language),
                    *(pictures.pop(name) for name in study.extension if name in pictures),
                    *(tables.pop(name) for name in study.extension if name in tables),
                ],
                f"{study.name}-extension",
            )
        )
    unprinted = Counter(claim.verdict for claim in claims.values() if not claim.printed)
    return Chapter(
        name=study.name,
        title=text("title", **values),
        authors=text("authors"),
        citation=text("citation"),
        question=text("question", **values),
        method=text("method", **values),
        equations=study.equations,
        findings=narrate(study, results, "findings", language),
        caveats=caveats,
        pictures=list(pictures.values()),
        tables=list(tables.values()),
        claims=[word_claim(study, claim, language) for claim in claims.values()],
        departures=narrate(study, results, "departures", language),
        counts=count_results(claims.values()) + unprinted,
        extensions=extensions,
    )
