"""The figures and tables of the GUIAD note (2020), for any place and dates."""

import datetime as dt
from collections.abc import Callable
from functools import partial

import pandas as pd

from episur.analyses.follow_ups.exponentials.records import TERMS, MethodFits
from episur.analyses.follow_ups.exponentials.result import ExponentialsFollowUp
from episur.analyses.follow_ups.exponentials.settings import ExponentialsSettings
from episur.core.text import Sentence, Text
from episur.pages.drawing import Drawing
from episur.pages.style import new_figure
from episur.studies.presentation import Presentation
from episur.studies.uruguay_exponentials import method_tables
from episur.studies.uruguay_exponentials.method_figures import (
    draw_holdout,
    draw_sum,
    holdout_warnings,
)

_NUMBER_WORDS = dict(
    zip(TERMS, ("one_term", "two_terms", "three_terms", "four_terms"), strict=True)
)


def present(
    result: ExponentialsFollowUp, settings: ExponentialsSettings, place: str, text: Text
) -> Presentation:
    fits, series = result.fits, settings.figure_series
    tables = {
        "terms": method_tables.terms(fits, result.preferred_terms),
        "parameters": method_tables.parameters(fits),
    }
    figures: dict[str, Callable[[], Drawing]] = {}
    left_out = [] if fits.sensitivity.positive_tests else ["no_positive_tests"]
    if settings.fits_active and not fits.sensitivity.active:
        left_out.append("no_active")
    if drawn := fits.by_series[series]:
        for terms, fit in drawn.sums.items():
            figures[f"fig{terms}"] = partial(draw_sum, fit, series, settings.level, text, place)
    else:
        left_out.append("sums")
    if fits.holdout:
        tables["ordinary"] = method_tables.ordinary(fits)
        figures["prediction"] = partial(_prediction, fits, place, text)
    elif settings.holdout_days:
        left_out.append("prediction")
    if fits.delay:
        tables["delay"] = pd.DataFrame(fits.delay)
    else:
        left_out.append("delay")
    if fits.sensitivity.active or fits.sensitivity.positive_tests:
        table = method_tables.sensitivity(fits).dropna(subset="terms")
        tables["sensitivity"] = table.astype({"terms": int, "chosen": bool})
    values = {"level": settings.level, "series": text(f"cells.{series}")}
    if fits.holdout:
        values |= {"last_fitted": fits.holdout.last_fitted, "scored": fits.holdout.scored_days}
    # No `variants`: each sum's figure says its own warnings, whichever series it draws.
    return Presentation(
        tables=tables,
        figures=figures,
        numbers=_numbers(fits, result.preferred_terms),
        values=values,
        left_out=[Sentence(f"follow_up.left_out.{key}", values) for key in left_out],
    )


def _prediction(fits: MethodFits, place: str, text: Text) -> Drawing:
    assert fits.holdout is not None
    figure, axes = new_figure(height=5)
    data = draw_holdout(axes, fits, text)
    figure.legend(loc="outside lower center")
    title = text("follow_up.holdout", place=place, date=fits.holdout.last_fitted)
    figure.suptitle(title, x=0.01, ha="left", fontsize="medium")
    return Drawing(
        figure, data.melt("date", var_name="series").dropna(), holdout_warnings(fits, text)
    )


def _numbers(fits: MethodFits, terms: int) -> dict[str, float | dt.date | str]:
    """Those that name no number of terms are of the preferred one."""
    preferred = fits.sums[terms]
    numbers: dict[str, float | dt.date | str] = {
        "preferred_terms": terms,
        "r_squared": preferred.statistics.r2,
        "highest_rate": preferred.terms[-1].rate,
    }
    for count, words in _NUMBER_WORDS.items():
        numbers[f"r_squared_{words}"] = fits.sums[count].statistics.r2
    if fits.holdout:
        numbers["predicted_days"] = fits.holdout.scored_days
        numbers["prediction_error"] = fits.ordinary_holdout[terms - 1].error
        numbers["optimum_prediction_error"] = fits.holdout.errors[terms - 1]
    return numbers
