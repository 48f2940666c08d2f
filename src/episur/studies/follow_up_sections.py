"""The follow-ups' part of the report, from what a build has left in their folders."""

from collections.abc import Iterable
from pathlib import Path

import pandas as pd

from episur.config.records import load_record
from episur.pages.document import AnyBlock, Bullets, Picture, Section, Table
from episur.studies.follow_ups import CONTENTS, FollowUpContents
from episur.studies.ledger import ledger_text
from episur.studies.manifest import STUDY_OF_METHOD, load_study
from episur.studies.side_by_side import MOST_PANELS
from episur.studies.table_words import TableWords


def follow_up_section(folder: Path, language: str) -> Section:
    """It starts folded, but says there if it has warnings."""
    found, common = load_record(FollowUpContents, folder / CONTENTS), ledger_text(language)
    words = TableWords((load_study(STUDY_OF_METHOD[found.method]).text(language), common))
    anchor = f"follow-up-{found.name}"
    blocks: list[AnyBlock] = [Bullets(found.warnings, "warnings"), Bullets(found.notes)]
    figures = folder / "figures"
    blocks += [
        Picture(figures / f"{name}.png", each.caption, each.alt, f"{anchor}-{name}", target=figures)
        for name, each in found.figures.items()
    ]
    blocks += [
        _table(folder / "tables" / f"{name}.csv", each.caption, words)
        for name, each in found.tables.items()
    ]
    warned = common("follow_up.warned", count=len(found.warnings)) if found.warnings else ""
    return Section(found.title, blocks, anchor, subtitle=warned, is_folded=True)


def comparison_section(folder: Path, methods: Iterable[str], language: str) -> Section:
    text = ledger_text(language)
    caption = text("follow_up.comparison.figure", most=MOST_PANELS)
    picture = Picture(folder / "figures/comparison.png", caption, text("follow_up.comparison.alt"))
    words = TableWords(
        (text, *(load_study(STUDY_OF_METHOD[m]).text(language) for m in methods), text)
    )
    table = _table(folder / "tables/comparison.csv", text("follow_up.comparison.table"), words)
    return Section(text("follow_up.comparison.title"), [picture, table], is_folded=True)


def _table(path: Path, caption: str, words: TableWords) -> Table:
    frame = pd.read_csv(path, keep_default_na=False, na_values=[""])
    return words.for_page(frame, caption=caption, path=path)
