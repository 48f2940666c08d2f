"""Forecasts for each place, from what was known on one day."""

from collections.abc import Sequence
from dataclasses import dataclass, field
from importlib import import_module

import numpy as np
import pandas as pd

from episur.analyses.forecast.source import Source
from episur.core.dates import Date, parse_date
from episur.core.errors import InputError, NotEnoughData
from episur.core.progress import progress
from episur.data.quantities import CASES, QUANTITIES
from episur.forecast.checks import caveats, require_enough
from episur.forecast.history import History
from episur.forecast.hub import Issued, hub_table
from episur.forecast.panel import Panel
from episur.forecast.peaks import Peak, forecast_peak, peak_table
from episur.forecast.registry import MODELS, PAPERS_MODELS
from episur.forecast.wording import Note, not_enough, note


@dataclass(frozen=True)
class Forecast:
    """`table` has the hubverse's columns. `notes` holds refusals, then caveats."""

    table: pd.DataFrame
    notes: list[Note]
    peak_forecasts: list[Peak] = field(default_factory=list)

    @property
    def peaks(self) -> pd.DataFrame:
        """The week and the height of each place's peak, with 90% intervals, if asked for."""
        return peak_table(self.peak_forecasts)


@dataclass
class Batch:
    """The forecasts made so far, with their caveats and the refusals."""

    issued: list[Issued] = field(default_factory=list)
    notes: list[Note] = field(default_factory=list)
    refusals: list[Note] = field(default_factory=list)
    peaks: list[Peak] = field(default_factory=list)

    def issue(
        self, history: History, panel: Panel, models: Sequence[str], peaks: bool = False
    ) -> None:
        """Add the forecast of each model that can make one from the last day of `history`."""
        place = history.observations.place
        try:
            require_enough(history)
        except NotEnoughData as refusal:
            self.refusals.append(Note(place, None, refusal.reason))
            return
        self.notes += [Note(place, None, sentence) for sentence in caveats(history)]
        for model in models:
            module, _, name = MODELS[model].partition(":")
            try:
                quantiles, notes = getattr(import_module(module), name or "forecast")(
                    history, panel
                )
            except NotEnoughData as refusal:
                self.refusals.append(Note(place, model, refusal.reason))
            else:
                target = QUANTITIES[history.observations.quantity].hub_target
                task = model, place, target, history.reference_date
                self.issued.append(Issued(*task, np.rint(quantiles)))
                self.notes += [Note(place, model, sentence) for sentence in notes]
        if peaks and (peak := forecast_peak(history, panel)):
            self.peaks.append(peak)
        elif peaks:
            self.notes.append(Note(place, None, note("no_seasons")))

    def require_any(self) -> None:
        if self.issued:
            return
        if not self.refusals:
            raise not_enough("no_counts")
        raise NotEnoughData(str(self.refusals[-1]), self.refusals[-1].sentence)


def forecast(
    source: Source,
    as_of: Date | None = None,
    models: Sequence[str] = (),
    until: Date | None = None,
    peaks: bool = False,
) -> Forecast:
    """Forecast each place from its last count that was known on `as_of`, by default the newest.

    `until` leaves out the periods that end after it. Raises NotEnoughData only if no model can
    forecast any place.
    """
    models, batch = chosen_models(models, source), Batch()
    histories, panel = source.known_on(as_of, until)
    for history in progress(histories, "forecast"):
        if (
            as_of is not None
            and len(history)
            and history.reference_date < parse_date(until or as_of)
        ):
            dates = {"asked": str(parse_date(as_of)), "date": str(history.reference_date)}
            batch.notes.append(Note(history.observations.place, None, note("ends_early", **dates)))
        batch.issue(history, panel, models, peaks)
    batch.require_any()
    return Forecast(hub_table(batch.issued), batch.refusals + batch.notes, batch.peaks)


def chosen_models(models: Sequence[str], source: Source) -> list[str]:
    """`models` or, by default, those that suit the source's quantity and disease."""
    for model in models:
        if model not in MODELS:
            raise InputError(f"There is no forecaster {model!r}. Choose from {', '.join(MODELS)}.")
    are_cases = all(each.quantity == CASES for each in source.places.values())
    unsuited = [] if are_cases and source.disease in ("", "covid-19") else [*PAPERS_MODELS]
    unsuited += [] if source.disease == "influenza" else ["influenza-trend"]
    return list(dict.fromkeys(models or [model for model in MODELS if model not in unsuited]))
