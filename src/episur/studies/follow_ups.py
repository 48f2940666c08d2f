"""A follow-up's figures, tables and macros: a paper's method on other data, with no claims."""

from collections.abc import Iterable
from dataclasses import dataclass, replace
from functools import cached_property, partial
from pathlib import Path

import pandas as pd

from episur.analyses.follow_ups.result import FollowUp
from episur.analyses.follow_ups.settings import FollowUpSettings
from episur.analyses.follow_ups.wording import say
from episur.core.outputs import read_json, write_csv, write_json, write_text
from episur.core.text import Sentence, Text
from episur.pages.drawing import save_drawing
from episur.pages.figure_settings import USUAL, FigureSettings
from episur.pages.latex import figure_float, macro_name, macros
from episur.pages.tables import write_table
from episur.studies.ledger import ledger_text
from episur.studies.manifest import STUDY_OF_METHOD, load_study
from episur.studies.presentation import Presentation
from episur.studies.table_words import TableWords

# Says what the folder holds, with the captions, notes and warnings in words.
CONTENTS = "follow-up.json"
_MOST_WARNINGS_ON_A_FIGURE = 3


@dataclass(frozen=True)
class Caption:
    caption: str
    alt: str = ""


@dataclass(frozen=True)
class FollowUpContents:
    """What `follow-up.json` holds. With no figures and tables, `warnings` says why."""

    name: str
    method: str
    title: str
    notes: list[str]
    warnings: list[str]
    figures: dict[str, Caption]
    tables: dict[str, Caption]


@dataclass(frozen=True, eq=False, repr=False)
class AppliedMethod:
    """One method on one place. `name` starts its macros and labels, and `place` is as shown.

    `result` is None if the data cannot support the method, and then `refusal` says why.
    """

    name: str
    method: str
    place: str
    settings: FollowUpSettings
    result: FollowUp | None
    refusal: Sentence | None = None
    language: str = "en"

    def __repr__(self) -> str:
        return f"<follow-up {self.name}{'' if self.result else ', with no fit'}>"

    @cached_property
    def text(self) -> Text:
        return load_study(STUDY_OF_METHOD[self.method]).text(self.language)

    @cached_property
    def words(self) -> TableWords:
        return TableWords((self.text, ledger_text(self.language)))

    @cached_property
    def presentation(self) -> Presentation:
        """The paper's `tables` and `figures`, and the headline `numbers`."""
        if self.result is None:
            return Presentation({}, {}, {})
        study = load_study(STUDY_OF_METHOD[self.method])
        return study.present(self.result, self.settings, self.place, self.text)

    @cached_property
    def span(self) -> dict[str, object]:
        """The place, and the `first` and `last` dates fitted."""
        if self.result is None:
            return {"place": self.place}
        dates = pd.to_datetime(self.result.curves["date"])
        return {"place": self.place, "first": dates.min().date(), "last": dates.max().date()}

    @property
    def title(self) -> str:
        common = ledger_text(self.language)
        method = common(f"follow_up.methods.{self.method}")
        key = "follow_up.title" if self.result else "follow_up.undated_title"
        return common(key, method=method, **self.span)

    @property
    def warnings(self) -> list[str]:
        """Why a fit should not be trusted, or why there is none."""
        return self.said(self.result.warnings if self.result else filter(None, [self.refusal]))

    @property
    def notes(self) -> list[str]:
        """What was estimated, assumed or left out."""
        left_out = map(self.text.say, self.presentation.left_out)
        return [*self.said(self.result.notes if self.result else []), *left_out]

    def said(self, sentences: Iterable[Sentence]) -> list[str]:
        def worded(sentence: Sentence) -> Sentence:
            variant = {k: self.words.cell(v) for k, v in sentence.values.items() if k == "variant"}
            return Sentence(sentence.key, {**sentence.values, **variant})

        return [say(self.method, worded(each), self.language) for each in sentences]

    def write(self, folder: Path, size: FigureSettings = USUAL) -> None:
        """Write figures/, tables/ and numbers.tex, and remove what only an earlier run made."""
        for kind in ("figures", "tables"):
            (folder / kind).mkdir(parents=True, exist_ok=True)
        figures = {
            name: self._write_figure(name, folder, size) for name in self.presentation.figures
        }
        tables = self._write_tables(self.result, folder) if self.result else {}
        numbers = {f"{self.name} {key}": value for key, value in self._numbers().items()}
        write_text(macros(numbers, self.language), folder / "numbers.tex")
        about = self.name, self.method, self.title, self.notes, self.warnings
        contents = FollowUpContents(*about, figures, tables)
        _remove_outdated(folder, contents)
        write_json(contents, folder / CONTENTS)

    def _caption(self, kind: str, name: str, part: str = "caption") -> str:
        values = {**self.span, **self.presentation.values}
        return self.text(f"follow_up.{kind}.{name}.{part}", **values)

    def _write_figure(self, name: str, folder: Path, size: FigureSettings) -> Caption:
        flagged = self.result.flagged if self.result else {}
        drawn = self.presentation.variants.get(name, ())
        warnings = [*dict.fromkeys(self.said(w for each in drawn for w in flagged.get(each, ())))]
        if (more := len(warnings) - _MOST_WARNINGS_ON_A_FIGURE) > 1:
            warnings[-more:] = [ledger_text(self.language)("follow_up.more_warnings", count=more)]
        drawing = self.presentation.figures[name]()
        drawing = replace(drawing, warnings=[*drawing.warnings, *warnings])
        save_drawing(drawing, folder / "figures" / name, self.language, size=size)
        caption = self._caption("figures", name)
        captioned = figure_float(name, caption, f"{self.name}-{name}")
        write_text(captioned, folder / "figures" / f"{name}.tex")
        return Caption(caption, self._caption("figures", name, "alt"))

    def _write_tables(self, result: FollowUp, folder: Path) -> dict[str, Caption]:
        write_csv(result.curves, folder / "tables" / "curves.csv")
        own = self.presentation.tables
        captions = {"errors": ledger_text(self.language)("follow_up.errors", **self.span)}
        captions |= {name: self._caption("tables", name) for name in own}
        for name, table in {"errors": result.errors, **own}.items():
            typeset = partial(
                self.words.captioned, caption=captions[name], label=f"{self.name}-{name}"
            )
            write_table(table, folder / "tables" / name, typeset)
        return {name: Caption(caption) for name, caption in captions.items()}

    def _numbers(self) -> dict[str, object]:
        if self.result is None:
            return {}
        errors = {
            f"{measure} {row['variant']}": row[measure]
            for row in self.result.errors.to_dict("records")
            for measure in ("meda", "rmse")
        }
        numbers = {**self.span, **errors, **self.presentation.numbers}
        return {macro_name(key): value for key, value in numbers.items() if not pd.isna(value)}


def _remove_outdated(folder: Path, contents: FollowUpContents) -> None:
    """A figure of an earlier run would stay in a manuscript, out of step with its data."""
    if not (folder / CONTENTS).is_file():
        return
    earlier = read_json(folder / CONTENTS)
    outdated = {
        "figures": earlier["figures"].keys() - contents.figures.keys(),
        "tables": {*earlier["tables"], "curves"} - {*contents.tables},
    }
    if contents.tables:
        outdated["tables"].remove("curves")
    for kind, names in outdated.items():
        for path in (folder / kind).glob("*"):
            if path.stem in names:
                path.unlink()
