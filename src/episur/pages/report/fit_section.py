"""The part of a place's page that is about its fits."""

from collections.abc import Mapping
from typing import Literal

from episur.analyses.fits.result import ModelFit
from episur.core.text import Sentence, Text
from episur.families.wording import label, say
from episur.inference.records import FitRecord
from episur.pages.document import AnyBlock, Bullets, Cell, Picture, Section, Table
from episur.pages.report.comparison import worded_families
from episur.pages.tables import spell_interval
from episur.pages.wording import headers

Records = Mapping[str, FitRecord]


def fit_section(fits: Mapping[str, ModelFit], picture: Picture, text: Text) -> Section:
    records = {model: fit.record for model, fit in fits.items() if not fit.reason}
    if not records:
        return Section(text("latest.fits"), [text("latest.no_fit")])
    families = worded_families([("", fits)], text.language, with_place=False)
    tables = [families, _changes(records, text), _estimates(records, text)]
    blocks: list[AnyBlock] = [
        text("latest.describe"),
        " ".join(_once_each(records, "assumptions", text.language)),
        Bullets(_once_each(records, "notes", text.language), "warnings"),
        picture,
    ]
    return Section(text("latest.fits"), [*blocks, *(table for table in tables if table.rows)])


def _once_each(records: Records, kind: Literal["assumptions", "notes"], language: str) -> list[str]:
    """Each note once, after the names of the families that have it, unless all do."""
    families: dict[str, list[str]] = {}
    for model, record in records.items():
        for note in record[kind]:
            words = say(Sentence(note["key"], note["values"]), language)
            families.setdefault(words, []).append(label("models", model, language))
    return [
        words if len(names) == len(records) else f"{', '.join(names)}: {words}"
        for words, names in families.items()
    ]


def _changes(records: Records, text: Text) -> Table:
    rows = [
        [
            Cell(label("models", model, text.language)),
            Cell(change["date"], "date"),
            Cell(
                "{lower} – {upper}".format_map(change)
                if change["identified"]
                else text("no_interval")
            ),
            Cell(text(f"changes.{change['kind']}.{change['direction']}")),
        ]
        for model, record in records.items()
        for change in record["change_points"]
    ]
    columns = headers(text, "model", "date", "interval", "change")
    return Table(text("latest.changes"), columns, rows, is_folded=True)


def _estimates(records: Records, text: Text) -> Table:
    rows = [
        [
            Cell(label("models", model, text.language)),
            Cell(label(kind, name, text.language)),
            Cell(spell_interval(interval, text.language), "number"),
        ]
        for model, record in records.items()
        for kind, estimates in (
            ("parameters", record["parameters"]),
            ("derived", record["derived"]),
        )
        for name, interval in estimates.items()
    ]
    columns = headers(text, "model", "parameter", "estimate")
    return Table(text("latest.parameters"), columns, rows, is_folded=True)
