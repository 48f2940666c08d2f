"""Issuing one series' forecasts, from what was known on one day."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass, field, replace
from pkgutil import resolve_name

import numpy as np

from episur.core.dates import WEEK
from episur.core.errors import NotEnoughData
from episur.core.text import Sentence
from episur.data.quantities import CASES, QUANTITIES
from episur.data.series import Series
from episur.data.units import COUNT
from episur.forecast.checks import caveats, require_enough
from episur.forecast.history import History
from episur.forecast.hub import Issued
from episur.forecast.panel import Panel
from episur.forecast.registry import MODELS, PAPERS_MODELS
from episur.forecast.wording import Note

# These notes quote weekly counts, which for another unit are not the user's numbers.
_IN_EVENTS = ("notes.nowcast", "notes.adjusted")


@dataclass
class Issues:
    """The forecasts made so far for one series, with their caveats and the refusals."""

    issued: list[Issued] = field(default_factory=list)
    notes: list[Note] = field(default_factory=list)
    refusals: list[Note] = field(default_factory=list)

    def issue(self, series: Series, history: History, panel: Panel, models: Sequence[str]) -> bool:
        """Add the forecast of each model that can make one from the last day of `history`.

        Returns whether the history is enough for any.
        """
        label = series.key.label
        try:
            require_enough(history)
        except NotEnoughData as refusal:
            self.refusals.append(Note(label, None, refusal.reason))
            return False
        self.notes += [Note(label, None, each) for each in _in_unit(caveats(history), series)]
        for model in models:
            named = MODELS[model] if ":" in MODELS[model] else f"{MODELS[model]}:forecast"
            try:
                quantiles, notes = resolve_name(named)(history, panel)
            except NotEnoughData as refusal:
                self.refusals.append(Note(label, model, refusal.reason))
            else:
                values = series.unit.from_events(np.rint(quantiles), WEEK)
                task = model, series.place, _target(series), history.reference_date
                self.issued.append(Issued(*task, values))
                self.notes += [Note(label, model, sentence) for sentence in notes]
        return True


def suited_models(series: Series, disease: str, with_papers: bool = True) -> list[str]:
    """The forecasters that suit the series' quantity and its disease."""
    are_cases = series.quantity == CASES and series.unit == COUNT
    unsuited = [] if with_papers and are_cases and disease in ("", "covid-19") else [*PAPERS_MODELS]
    unsuited += [] if disease == "influenza" else ["influenza-trend"]
    return [model for model in MODELS if model not in unsuited]


def _target(series: Series) -> str:
    """The hubs' name for it: `wk inc case` for counts, and `wk percent case` for a percentage."""
    target = QUANTITIES[series.quantity].hub_target
    return target if series.unit == COUNT else target.replace("inc", series.unit.name, 1)


def _in_unit(sentences: Iterable[Sentence], series: Series) -> list[Sentence]:
    if series.unit == COUNT:
        return list(sentences)
    return [
        replace(each, key=f"{each.key}_value", values={}) if each.key in _IN_EVENTS else each
        for each in sentences
    ]
