"""A place's page: its data, its fits and its forecast, in words."""

import json
from collections.abc import Mapping
from dataclasses import dataclass
from functools import cached_property
from pathlib import Path
from typing import Any

import pandas as pd

from episur.forecast import wording as forecast_wording
from episur.forecast.registry import BASELINE, RECOMMENDED
from episur.inference.wording import label, say
from episur.ingest.findings import CATALOGUE as FINDINGS_CATALOGUE
from episur.latest.comparison import worded_families
from episur.latest.glance import QUOTED_MODEL, Glance, glance_at
from episur.latest.stored import StoredFit, StoredOutlook, load_fits, load_outlook
from episur.outputs import unshield
from episur.report.document import Cell, Page, Picture, Section, Table, table_of
from episur.report.wording import report_text, spell_interval
from episur.text import Sentence, Text


def load_findings(path: Path) -> pd.DataFrame:
    findings = pd.read_csv(path, dtype=str, keep_default_na=False)
    return findings.assign(**{name: findings[name].map(unshield) for name in ("place", "file")})


@dataclass(frozen=True)
class Place:
    """What is known of one place. `newest` is ingestion's account of its latest drop, if any."""

    name: str
    folder: Path
    series: pd.DataFrame
    findings: pd.DataFrame
    language: str
    newest: Mapping[str, Any] | None = None

    @cached_property
    def fits(self) -> dict[str, StoredFit]:
        return load_fits(self.folder)

    @cached_property
    def outlook(self) -> StoredOutlook:
        return load_outlook(self.folder)

    @cached_property
    def glance(self) -> Glance:
        known = self.series, self.findings, self.fits, self.outlook
        return glance_at(self.name, self.folder.name, *known)

    @property
    def text(self) -> Text:
        return report_text(self.language)

    def page(self) -> Page:
        sections = [self._fit_section(), self._forecast_section(), self._data_section()]
        return Page(self.name, f"place-{self.folder.name}", self._summary(), sections)

    def _summary(self) -> list[str]:
        text, glance = self.text, self.glance
        if glance.through is None:
            return [text("summary.no_cases")]
        sentences = [text("summary.data", through=glance.through, cases=glance.cases)]
        if self.newest:
            sentences.append(self._newest_drop(self.newest))
        if (r := glance.reproduction)["value"] is not None:
            if r["lower"] is None:
                trend = "unknown"
            else:
                trend = "growing" if r["lower"] > 1 else "falling" if r["upper"] < 1 else "level"
            first, spelled = (
                self.fits[QUOTED_MODEL].record["from"],
                spell_interval(r, self.language),
            )
            sentences.append(text(f"summary.fit.{trend}", first=first, r=spelled))
        if len(ahead := self.outlook.ahead):
            sentences.append(text("summary.forecast", **ahead.iloc[0]))
        return [*sentences, *filter(None, [glance.reasons(self.language)])]

    def _newest_drop(self, newest: Mapping[str, Any]) -> str:
        if newest["previous_through"] is None:
            return self.text("summary.only_drop", **newest)
        added = "added" if newest["added_days"] else "added_nothing"
        revised = "revised" if newest["revised_values"] else "revised_nothing"
        return " ".join(self.text(f"summary.{key}", **newest) for key in (added, revised))

    def _picture(self, name: str) -> Picture:
        words = (
            self.text(f"pictures.{name}.{part}", place=self.name) for part in ("caption", "alt")
        )
        caption, alt = words
        return Picture(self.folder / "figures" / f"{name}.png", caption, alt)

    def _fit_section(self) -> Section:
        text, language = self.text, self.language
        fitted = {model: fit.record for model, fit in self.fits.items() if not fit.reason}
        if not fitted:
            return Section(text("latest.fits"), [text("latest.no_fit")])

        def shared(kind: str) -> list[str]:
            """Each note once, after the names of the families that have it, unless all do."""
            models: dict[str, list[str]] = {}
            for model, record in fitted.items():
                for note in record[kind]:
                    words = say(Sentence(note["key"], note["values"]), language)
                    models.setdefault(words, []).append(label("models", model, language))
            return [
                words if len(names) == len(fitted) else f"{', '.join(names)}: {words}"
                for words, names in models.items()
            ]

        families = worded_families([(self.name, self.fits)], language, with_place=False)
        return Section(
            text("latest.fits"),
            sentences=[" ".join(shared("assumptions"))],
            warnings=shared("notes"),
            pictures=[self._picture("fits")],
            tables=[
                t for t in (families, self._changes(fitted), self._parameters(fitted)) if t.rows
            ],
        )

    def _changes(self, records: Mapping[str, Any]) -> Table:
        text = self.text
        rows = [
            [
                Cell(label("models", model, self.language)),
                Cell(change["date"], "date"),
                Cell(f"{change['lower']} – {change['upper']}", "date")
                if change["identified"]
                else Cell(text("no_interval")),
                Cell(text(f"changes.{change['kind']}.{change['direction']}")),
            ]
            for model, record in records.items()
            for change in record["change_points"]
        ]
        return Table(text("latest.changes"), self._headers("model date interval change"), rows)

    def _parameters(self, records: Mapping[str, Any]) -> Table:
        rows = [
            [
                Cell(label("models", model, self.language)),
                Cell(label(kind, name, self.language)),
                Cell(spell_interval(interval, self.language), "number"),
            ]
            for model, record in records.items()
            for kind in ("parameters", "derived")
            for name, interval in record[kind].items()
        ]
        return Table(
            self.text("latest.parameters"), self._headers("model parameter estimate"), rows
        )

    def _forecast_section(self) -> Section:
        text, outlook = self.text, self.outlook
        if outlook.ahead.empty:
            return Section(text("latest.forecast"), [text("latest.no_forecast")])
        bounds = ["lower_90", "lower_50", "median", "upper_50", "upper_90"]
        tables = [self._table("ahead", outlook.ahead[["target_end_date", *bounds]])]
        sentences = [text("latest.no_record")]
        if len(week := outlook.record[outlook.record["horizon"] == 1]):
            columns = [
                "target_end_date",
                "observed",
                "median",
                "lower_90",
                "upper_90",
                "covered_90",
            ]
            tables += [self._table("record", week[columns]), self._scores()]
            sentences = [self._record_sentence(week)]
        return Section(
            text("latest.forecast"),
            sentences=sentences,
            warnings=[
                ": ".join(
                    [*self._forecaster(n.model), forecast_wording.say(n.sentence, self.language)]
                )
                for n in outlook.notes
            ],
            pictures=[self._picture("forecast")],
            tables=tables,
        )

    def _forecaster(self, model: str | None) -> list[str]:
        return [forecast_wording.model_name(model, self.language)] if model else []

    def _record_sentence(self, week: pd.DataFrame) -> str:
        scores = self.outlook.scores
        ratios = scores[scores["horizon"] == 1].set_index("model_id")["relative_wis"].drop(BASELINE)
        words = [self.text("record.covered", count=week["covered_90"].sum(), weeks=len(week))]
        if pd.notna(ratio := ratios[RECOMMENDED]):
            words.append(self.text(f"record.{'wins' if ratio < 1 else 'loses'}", ratio=ratio))
        others = ratios.drop(RECOMMENDED)
        if losers := [
            name for model in others.index[others > 1] for name in self._forecaster(model)
        ]:
            words.append(self.text("record.losers", names=losers))
        return " ".join(words)

    def _scores(self) -> Table:
        scores = self.outlook.scores
        ratios = scores.pivot(index="model_id", columns="horizon", values="relative_wis")
        ratios = ratios.reindex(scores["model_id"].unique()).drop(BASELINE).round(2)
        return table_of(
            ratios.reset_index(),
            self.language,
            lambda name: (
                self.text("columns.model")
                if name == "model_id"
                else self.text("columns.horizon", weeks=name)
            ),
            lambda model: forecast_wording.model_name(model, self.language),
            caption=self.text("latest.scores"),
        )

    def _data_section(self) -> Section:
        text, findings = self.text, self.findings
        if findings.empty:
            return Section(text("latest.checks"), [text("latest.no_findings")])
        catalogue = Text(FINDINGS_CATALOGUE, self.language)
        # Warnings first, and the most recent of them, in case the table is cut.
        ordered = findings.sort_values(["severity", "date"], ascending=False, kind="stable")
        said = zip(ordered["key"], ordered["values"], strict=True)
        table = ordered[["severity", "file", "line"]].assign(
            severity=[text(f"severity.{each}") for each in ordered["severity"]],
            message=[catalogue(key, **json.loads(values)) for key, values in said],
        )
        return Section(text("latest.checks"), tables=[self._table("findings", table)])

    def _headers(self, columns: str) -> list[str]:
        return [self.text(f"columns.{name}") for name in columns.split()]

    def _table(self, name: str, frame: pd.DataFrame) -> Table:
        caption = self.text(f"latest.{name}")
        return table_of(frame, self.language, lambda c: self.text(f"columns.{c}"), caption=caption)
