"""Each place in one row, for the report's overview."""

from collections.abc import Callable, Iterable, Mapping, Sequence
from dataclasses import dataclass, field
from pathlib import Path

import pandas as pd

from episur.analyses.fits.result import ModelFit
from episur.analyses.forecast.result import ForecastResult
from episur.analyses.rt.summary import Interval, RtSummary
from episur.analyses.rt.wording import rt_text
from episur.config.records import load_record
from episur.core.text import Sentence
from episur.data.units import COUNT, UNITS
from episur.families import wording as fit_wording
from episur.forecast import wording as forecast_wording
from episur.forecast.registry import RECOMMENDED
from episur.pages.cells import spell_cell
from episur.pages.document import AnyBlock, Cell, Fact, Section, Spark, Sparks, Table
from episur.pages.refusals import say_reason
from episur.pages.wording import Measure, headers, page_text, r_fact

EVERYTHING = "everything"
_SPARK_WEEKS = 26


@dataclass(frozen=True)
class KeyFigures:
    """One place's headline numbers, all of the quantity `target` but for the running total `cases`.

    `missing` gives the reason for each absent result: `rt`, `forecast`, a family's name or
    `EVERYTHING`.
    `weeks` and `ahead` are the recent weeks' counts, and the forecast's medians.
    """

    name: str
    slug: str
    target: str
    through: str | None = None
    cases: float | None = None
    verdict: str | None = None
    reproduction: Interval | None = None
    next_week: Interval | None = None
    warnings: int = 0
    missing: Mapping[str, Sentence] = field(default_factory=dict)
    weeks: tuple[float, ...] = ()
    ahead: tuple[float, ...] = ()
    unit: str = COUNT.name

    @property
    def measure(self) -> Measure:
        return Measure(self.target, UNITS[self.unit])

    def reasons(self, language: str) -> str:
        """One sentence for each cause, after the names of the results that it rules out."""
        if EVERYTHING in self.missing:
            return say_reason(self.missing[EVERYTHING], language)
        causes: dict[str, list[str]] = {}
        for what, sentence in self.missing.items():
            if what == "rt":
                name, cause = "R", rt_text(language).say(sentence)
            elif what == "forecast":
                name = page_text(language)("latest.forecast")
                cause = forecast_wording.say(sentence, language)
            else:
                name = fit_wording.label("models", what, language)
                cause = fit_wording.say(sentence, language)
            causes.setdefault(cause, []).append(name)
        return " ".join(f"{', '.join(names)}: {cause}" for cause, names in causes.items())


def key_figures_of(
    name: str,
    slug: str,
    series: pd.DataFrame,
    findings: pd.DataFrame,
    rt: RtSummary,
    fits: Mapping[str, ModelFit],
    forecast: ForecastResult,
) -> KeyFigures:
    dates = series.reindex(columns=["date", rt.quantity]).dropna()["date"]
    through = dates.iloc[-1] if len(dates) else rt.as_of
    cases, ahead = series["cases"].dropna(), forecast.ahead
    missing = {} if rt.r else {"rt": rt.headline[0]}
    missing |= {model: fit.reason for model, fit in fits.items() if fit.reason}
    if ahead.empty:
        refusals = (note for note in forecast.notes if note.model in (None, RECOMMENDED))
        missing["forecast"] = next(refusals).sentence
    ends = ahead.reindex(columns=["median", "lower_90", "upper_90"]).to_numpy(float).tolist()
    return KeyFigures(
        name=name,
        slug=slug,
        target=rt.quantity,
        through=None if through is None else f"{through:%Y-%m-%d}",
        cases=float(cases.iloc[-1]) if len(cases) else None,
        verdict=rt.verdict,
        reproduction=rt.r,
        next_week=Interval(*ends[0]) if ends else None,
        warnings=int((findings["severity"] == "warning").sum()) + len(rt.warnings),
        missing=missing,
        weeks=tuple(forecast.weekly["observed"].tail(_SPARK_WEEKS).tolist()) if ends else (),
        ahead=tuple(median for median, _, _ in ends),
    )


def load_key_figures(paths: Iterable[Path | str]) -> list[KeyFigures]:
    places = [each for path in paths for each in load_record(list[KeyFigures], path)]
    return sorted(places, key=lambda each: each.slug)


def overview_table(places: Sequence[KeyFigures]) -> pd.DataFrame:
    def columns(name: str, estimate: Interval | None) -> dict[str, float | None]:
        ends = (estimate.value, estimate.lower, estimate.upper) if estimate else (None,) * 3
        return dict(zip((name, f"{name}_lower", f"{name}_upper"), ends, strict=True))

    return pd.DataFrame(
        {"place": each.name, "folder": each.slug, "through": each.through, "cases": each.cases}
        | columns("reproduction_number", each.reproduction)
        | columns("next_week", each.next_week)
        | {"warnings": each.warnings, "reason": each.reasons("en")}
        | {"target": each.target, "verdict": each.verdict}
        for each in places
    )


def worded_overview(places: Sequence[KeyFigures], link: str, language: str) -> list[AnyBlock]:
    """`link` is the address of a place's page, with `{}` for its slug."""
    text = page_text(language)
    explain = any(each.missing for each in places)
    rows = [
        [
            Cell(each.name, link=link.format(each.slug)),
            Cell(each.through or "", "date"),
            Cell(spell_cell(each.cases, language), "number", order=each.cases),
            Cell(
                rt_text(language)(f"verdict.{each.verdict}") if each.verdict else text("no_answer")
            ),
            _estimate(each.reproduction, r_fact, language),
            _estimate(each.next_week, each.measure.fact, language),
            Cell(str(each.warnings), "number", order=each.warnings),
            *[Cell(each.reasons(language), "prose")] * explain,
        ]
        for each in places
    ]
    columns = ["place", "through", "cases", "trend", "reproduction_number", "next_week", "warnings"]
    columns += ["reason"] * explain
    sparks = [Spark(e.name, link.format(e.slug), e.weeks, e.ahead) for e in places if e.weeks]
    table = Table(text("overview.table"), headers(text, *columns), rows, kind="sortable")
    return [Section("", [table], kind="overview"), Sparks(sparks, text("overview.multiples"))]


def _estimate(
    estimate: Interval | None, spell: Callable[[Interval, str], Fact], language: str
) -> Cell:
    if estimate is None:
        return Cell("", "number")
    return Cell(str(spell(estimate, language)), "number", order=estimate.value)
