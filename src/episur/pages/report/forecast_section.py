"""The part of a place's page that is about its forecast, and how past ones fared."""

import pandas as pd

from episur.analyses.forecast.result import ForecastResult
from episur.core.text import Text
from episur.forecast.registry import BASELINE, RECOMMENDED
from episur.forecast.wording import grouped, model_name
from episur.pages.document import Bullets, Picture, Section, Table
from episur.pages.tables import table_of
from episur.pages.wording import headers

_AHEAD = ["target_end_date", "lower_90", "lower_50", "median", "upper_50", "upper_90"]
_RECORD = ["target_end_date", "observed", "median", "lower_90", "upper_90", "covered_90"]


def forecast_section(forecast: ForecastResult, picture: Picture, text: Text) -> Section:
    if forecast.ahead.empty:
        return Section(text("latest.forecast"), [text("latest.no_forecast")])
    language = text.language
    sentence = text("latest.no_record")
    tables = [_table("ahead", forecast.ahead[_AHEAD], text)]
    if len(weeks := forecast.record[forecast.record["horizon"] == 1]):
        ratios = forecast.scores.pivot(index="model_id", columns="horizon", values="relative_wis")
        ratios = ratios.reindex(forecast.scores["model_id"].unique()).drop(BASELINE)
        sentence = _record(weeks, ratios[1], text)
        tables += [_table("record", weeks[_RECORD], text, is_folded=True), _scores(ratios, text)]
    warnings = [
        f"{', '.join(model_name(each, language) for each in models)}: {words}" if models else words
        for _, models, words in grouped(forecast.notes, language)
    ]
    return Section(
        text("latest.forecast"), [sentence, Bullets(warnings, "warnings"), picture, *tables]
    )


def _table(name: str, frame: pd.DataFrame, text: Text, is_folded: bool = False) -> Table:
    columns, caption = headers(text, *frame.columns), text(f"latest.{name}")
    return table_of(frame, text.language, columns, caption=caption, is_folded=is_folded)


def _record(weeks: pd.DataFrame, ratios: pd.Series, text: Text) -> str:
    """`ratios` are each model's score one week ahead, over the baseline's."""
    words = [text("record.covered", count=weeks["covered_90"].sum(), weeks=len(weeks))]
    if pd.notna(ratio := ratios[RECOMMENDED]):
        words.append(text("record.wins" if ratio < 1 else "record.loses", ratio=ratio))
    losers = ratios.index[ratios > 1].difference([RECOMMENDED], sort=False)
    if len(losers):
        words.append(text("record.losers", names=[model_name(m, text.language) for m in losers]))
    return " ".join(words)


def _scores(ratios: pd.DataFrame, text: Text) -> Table:
    return table_of(
        ratios.round(2).reset_index(),
        text.language,
        [text("columns.model"), *(text("columns.horizon", weeks=weeks) for weeks in ratios)],
        lambda model: model_name(model, text.language),
        caption=text("latest.scores"),
        is_folded=True,
    )
