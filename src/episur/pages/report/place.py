"""A place's page: its R, its nowcast, its forecast, its fits and its data, in words."""

from collections.abc import Mapping
from dataclasses import dataclass, replace
from functools import cached_property
from pathlib import Path
from typing import Any

import pandas as pd

from episur.analyses.fits.result import ModelFit
from episur.analyses.forecast.result import ForecastResult
from episur.analyses.nowcast.result import NowcastResult
from episur.analyses.nowcast.wording import nowcast_text
from episur.analyses.rt.summary import RtSummary
from episur.analyses.rt.wording import rt_text
from episur.core.outputs import unshield
from episur.core.text import Sentence, Text
from episur.data.keys import Key
from episur.families.registry import DEFAULT_FAMILIES
from episur.ingest.findings import say_finding, sentences_of
from episur.pages.consistency import why_they_differ
from episur.pages.document import AnyBlock, Bullets, Picture, Section
from episur.pages.refusals import ResultsByName, reason_for_none
from episur.pages.report.fit_section import fit_section
from episur.pages.report.forecast_section import forecast_section
from episur.pages.report.overview import EVERYTHING, KeyFigures, key_figures_of
from episur.pages.tables import table_of
from episur.pages.wording import headers, page_text


def load_findings(path: Path) -> pd.DataFrame:
    findings = pd.read_csv(path, dtype=str, keep_default_na=False)
    return findings.assign(**{name: findings[name].map(unshield) for name in ("place", "file")})


@dataclass(frozen=True)
class PlaceReport:
    """What is known of one place.

    folder: where its figures are.
    series: its tidy table.
    newest: the reader's account of its latest drop, if any.
    """

    name: str
    folder: Path
    key: Key
    results: ResultsByName
    series: pd.DataFrame
    findings: pd.DataFrame
    language: str
    newest: Mapping[str, Any] | None = None

    @property
    def rt(self) -> RtSummary:
        summary: RtSummary = self.results["rt"][self.key].summary
        return summary

    @property
    def nowcast(self) -> NowcastResult:
        result: NowcastResult = self.results["nowcast"][self.key]
        return result

    @property
    def forecast(self) -> ForecastResult:
        result: ForecastResult = self.results["forecast"][self.key]
        return result

    @property
    def fits(self) -> dict[str, ModelFit]:
        found = {model: self.results[model].by_key.get(self.key) for model in DEFAULT_FAMILIES}
        return {model: fit for model, fit in found.items() if fit}

    @property
    def failure(self) -> Sentence | None:
        """Why the place has no results to tell of, if it has none."""
        return reason_for_none(self.results, self.key, ("nowcast", "rt", "forecast"))

    @cached_property
    def key_figures(self) -> KeyFigures:
        if self.failure:
            missing = {EVERYTHING: self.failure}
            return KeyFigures(self.name, self.folder.name, self.key.quantity, missing=missing)
        known = self.series, self.findings, self.rt, self.fits, self.forecast
        figures = key_figures_of(self.name, self.folder.name, *known)
        return replace(figures, unit=self.results["rt"].dataset.series[self.key].unit.name)

    @property
    def text(self) -> Text:
        return page_text(self.language)

    def page(self) -> Section:
        blocks: list[AnyBlock] = [Bullets(self.summary(), "summary")]
        if not self.failure:
            blocks += [
                self._trend_section(),
                self._nowcast_section(),
                forecast_section(self.forecast, self._picture("forecast"), self.text),
                fit_section(self.fits, self._picture("fits"), self.text),
            ]
        blocks.append(self._data_section())
        return Section(self.name, blocks, f"place-{self.folder.name}", "place")

    def summary(self) -> list[str]:
        text, figures = self.text, self.key_figures
        if self.failure:
            return [figures.reasons(self.language)]
        quantity = figures.measure.name(self.language).lower()
        if figures.through is None:
            return [text("summary.no_counts", quantity=quantity)]
        sentences = [text("summary.data", through=figures.through, quantity=quantity)]
        if self.newest:
            sentences.append(self._newest_drop(self.newest))
        if self.rt.r:
            sentences.append(" ".join(map(rt_text(self.language).say, self.rt.headline)))
        if ahead := figures.next_week:
            date = self.forecast.ahead["target_end_date"].iloc[0]
            numbers = figures.measure.unit.spell_estimate([*vars(ahead).values()], self.language)
            sentences.append(text("summary.forecast", date=date, numbers=numbers))
            if why := why_they_differ(self.rt, self.nowcast, self.forecast):
                sentences.append(rt_text(self.language).say(why))
        return [*sentences, *filter(None, [figures.reasons(self.language)])]

    def _trend_section(self) -> Section:
        say = rt_text(self.language).say
        assumptions = " ".join(map(say, self.rt.assumptions))
        warnings = Bullets([say(warning) for warning in self.rt.warnings], "warnings")
        picture = self._picture("rt", rt_text(self.language)("figure.caption"))
        return Section(self.text("latest.trend"), [assumptions, warnings, picture])

    def _nowcast_section(self) -> Section:
        title, say = self.text("latest.nowcast"), nowcast_text(self.language).say
        summary, record = self.nowcast.summary, self.nowcast.verdict_on_record
        if summary.reason:
            return Section(title, [say(summary.reason)])
        notes = Bullets([say(note) for note in summary.notes], "warnings")
        return Section(title, [say(record) if record else "", notes, self._picture("nowcast")])

    def _newest_drop(self, newest: Mapping[str, Any]) -> str:
        if newest["previous_through"] is None:
            return self.text("summary.only_drop", **newest)
        added = "added" if newest["added_days"] else "added_nothing"
        revised = "revised" if newest["revised_values"] else "revised_nothing"
        return " ".join(self.text(f"summary.{key}", **newest) for key in (added, revised))

    def _picture(self, name: str, caption: str = "") -> Picture:
        caption = caption or self.text(f"pictures.{name}.caption")
        alt = self.text(f"pictures.{name}.alt", place=self.name)
        return Picture(self.folder / "figures" / f"{name}.png", caption, alt)

    def _data_section(self) -> Section:
        text, findings = self.text, self.findings
        if findings.empty:
            return Section(text("latest.checks"), [text("latest.no_findings")])
        # Warnings first, and the most recent of them, in case the table is cut.
        ordered = findings.sort_values(["severity", "date"], ascending=False, kind="stable")
        table = ordered[["severity", "file", "line"]].assign(
            severity=[text(f"severity.{each}") for each in ordered["severity"]],
            message=[say_finding(each, self.language) for each in sentences_of(ordered)],
        )
        columns, caption = headers(text, *table.columns), text("latest.findings")
        return Section(
            text("latest.checks"), [table_of(table, self.language, columns, caption=caption)]
        )
