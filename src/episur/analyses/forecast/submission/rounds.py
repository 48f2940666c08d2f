"""A forecast, as one round's file for a hub."""

import datetime as dt
import re
from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass
from itertools import product
from pathlib import PurePath

import numpy as np
import pandas as pd

from episur.analyses.forecast.result import Forecast
from episur.analyses.forecast.submission.tasks import Hub, Target, Values, hub_word
from episur.core.dates import WEEK, parse_date
from episur.core.errors import InputError
from episur.data.dataset import Dataset
from episur.data.units import COUNT
from episur.forecast.hub import HORIZONS, LEVELS
from episur.forecast.weekly import is_weekly
from episur.forecast.wording import Note, note

_END_COLUMNS = ("target_end_date", "target_date")
_OUTPUT_COLUMNS = ["output_type", "output_type_id", "value"]
Row = dict[str, str | float]


@dataclass(frozen=True)
class Submission:
    """`table` is the file, and `path` is where it belongs within the hub's folder."""

    table: pd.DataFrame
    path: PurePath
    notes: list[Note]


def submission(
    dataset: Dataset,
    forecast: Callable[[dt.date, bool], Forecast],
    hub: Hub,
    model_id: str,
    names: Sequence[str],
) -> Submission:
    """The file for the hub's first round that follows the data.

    `forecast` takes the last day of the data to use, and whether peaks are wanted.
    """
    if not re.fullmatch(r"[A-Za-z0-9_+]+-[A-Za-z0-9_+]+", model_id):
        raise InputError(
            f"{model_id!r} is not a model id. Write TEAM-MODEL, each of letters, digits and _."
        )
    if dataset.by or any(each.unit != COUNT for each in dataset.series.values()):
        raise InputError("A hub's file holds counts by place. It takes no groups, rates or shares.")
    quantity = dataset.target
    targets = hub.choose(names, quantity, dataset.disease.name.lower())
    weekly = [each for each in targets if each.is_weeks_ahead]
    last = _last_week(dataset, weekly)
    main, date = _round(hub, weekly, last)
    peaks = [each for each in targets if each.is_peak and str(date) in each.dates]
    made = forecast(last, bool(peaks))
    notes = list(made.notes)
    if hub_word(quantity) not in main.name and main.name not in names:
        notes.append(
            Note(hub.file.name, None, note("other_target", quantity=quantity, target=main.name))
        )
    codes = _location_codes(hub, main, list(made.table["location"].unique()), notes)
    rows = [*_weeks_ahead(hub, main, date, made, codes)]
    _check_required(hub, main, rows)
    sent = {row.get("location") for row in rows}
    stale = [place for place, code in codes.items() if None not in sent and code not in sent]
    notes += [Note(place, None, note("not_in_round")) for place in stale]
    for target in peaks:
        found = [*_peak(hub, target, date, made, codes)]
        rows += found
        if not found:
            notes.append(Note(hub.file.name, None, note("no_peak", target=target.name)))
    # A file has the columns of all its round's targets, and leaves empty those that do not apply.
    columns = [
        name for each in hub.targets if each.round_id == main.round_id for name in each.columns
    ]
    table = pd.DataFrame(rows, columns=[*dict.fromkeys(columns), *_OUTPUT_COLUMNS]).fillna("NA")
    name = f"{main.round_id or date}-{model_id}.csv"
    return Submission(table, PurePath("model-output", model_id, name), notes)


def _last_week(dataset: Dataset, targets: Sequence[Target]) -> dt.date:
    """The end of the last whole week of data, in the hub's weeks."""
    series = (dataset.series[key] for key in dataset.reported if key in dataset.series)
    known = [counts for each in series if len(counts := each.known_on())]
    dates = [date for each in targets for date in each.dates]
    if not known or not dates:
        raise InputError("There is no count by that date." if dates else "The hub has no rounds.")
    newest = max(known, key=lambda counts: counts.dates[-1])
    last, weekday = parse_date(newest.dates[-1]), parse_date(max(dates))
    if is_weekly(newest) and last.weekday() != weekday.weekday():
        raise InputError(f"The data's weeks end on {last:%A}, and the hub's on {weekday:%A}.")
    return last - dt.timedelta((last - weekday).days % WEEK)


def _horizons(target: Target, date: dt.date, last: dt.date) -> dict[int, int]:
    """The hub's horizon for each of ours that it takes, if the data end on `last`."""
    later = (date - last).days / WEEK
    ends = [target.columns[name].allowed for name in _END_COLUMNS if name in target.columns]
    horizons = target.columns.get("horizon")
    return {
        ours: int(ours - later)
        for ours in HORIZONS.tolist()
        if later.is_integer()
        and (horizons is None or str(int(ours - later)) in horizons.allowed)
        and all(str(last + dt.timedelta(WEEK * ours)) in allowed for allowed in ends)
    }


def _round(hub: Hub, targets: Sequence[Target], last: dt.date) -> tuple[Target, dt.date]:
    """The earliest reference date that takes the most of the four weeks."""
    rounds = [
        (target, date)
        for target in targets
        for date in map(parse_date, target.dates)
        # Where horizon 0 is forecast, a round has closed by the time that its own week is known.
        if date > last
        or (date == last and "0" not in target.columns.get("horizon", Values()).allowed)
        if _horizons(target, date, last)
    ]
    if not rounds:
        dates = sorted(date for each in targets for date in each.dates)
        raise InputError(
            f"no round takes the four weeks after {last}, when the data end. Its reference dates "
            f"run from {dates[0]} to {dates[-1]}. Update the hub or the data, or give --as-of.",
            hub.file,
        )
    return min(rounds, key=lambda each: (-len(_horizons(each[0], each[1], last)), each[1]))


def _location_codes(
    hub: Hub, target: Target, places: list[str], notes: list[Note]
) -> dict[str, str]:
    """The code of each place that the hub has. The others get a note."""
    allowed = target.columns["location"].allowed if "location" in target.columns else places[:1]
    codes = {place: code for place in places if (code := hub.code_of(place, allowed))}
    if not codes:
        cause = f"the hub has none of the places, such as {places[0]!r}."
        raise InputError(f"{cause} Its codes begin {', '.join(allowed[:5])}.", hub.file)
    if len(set(codes.values())) < len(codes):
        raise InputError("two places of the data have the same code in this hub.", hub.file)
    notes += [Note(place, None, note("not_in_hub")) for place in places if place not in codes]
    return codes


def _task(hub: Hub, target: Target, date: dt.date, own: Row) -> Row:
    """A value for each task column: from `own`, or the only one that the hub allows."""
    row, own = {}, {target.date_column: str(date), **own}
    for name, values in target.columns.items():
        if name not in own and len(values.allowed) > 1:
            raise InputError(
                f"the hub asks for forecasts by {name}, which episur cannot tell.", hub.file
            )
        if values.allowed:
            row[name] = own.get(name, values.allowed[0])
    return row


def _quantiles(hub: Hub, target: Target, task: Row, values: Sequence[float]) -> Iterator[Row]:
    output = target.outputs["quantile"]
    for level in sorted(output.allowed, key=float):
        if LEVELS[0] <= float(level) <= LEVELS[-1]:
            value = float(np.rint(np.interp(float(level), LEVELS, values)))
            yield {**task, "output_type": "quantile", "output_type_id": level, "value": value}
        elif level in output.required:
            raise InputError(f"the hub requires the quantile {level}, beyond episur's.", hub.file)


def _weeks_ahead(
    hub: Hub, target: Target, date: dt.date, made: Forecast, codes: dict[str, str]
) -> Iterator[Row]:
    values = made.table["value"].to_numpy().reshape(-1, len(LEVELS))
    for week, quantiles in zip(
        made.table.iloc[:: len(LEVELS)].to_dict("records"), values, strict=True
    ):
        horizon = _horizons(target, date, parse_date(week["reference_date"])).get(week["horizon"])
        if horizon is not None and week["location"] in codes:
            own: Row = {"location": codes[week["location"]], "horizon": str(horizon)}
            own |= dict.fromkeys(_END_COLUMNS, str(parse_date(week["target_end_date"])))
            yield from _quantiles(hub, target, _task(hub, target, date, own), quantiles)


def _peak(
    hub: Hub, target: Target, date: dt.date, made: Forecast, codes: dict[str, str]
) -> Iterator[Row]:
    for peak in (each for each in made.peak_forecasts if each.place in codes):
        task = _task(hub, target, date, {"location": codes[peak.place]})
        if "pmf" not in target.outputs:
            yield from _quantiles(hub, target, task, peak.heights.tolist())
            continue
        weeks, by_week = (
            target.outputs["pmf"].allowed,
            dict(zip(map(str, peak.weeks), peak.chances, strict=True)),
        )
        # The hub lists one season's weeks, and takes the peak to be among them.
        if (total := sum(by_week.get(week, 0) for week in weeks)) > 0:
            for week in weeks:
                chance = by_week.get(week, 0) / total
                yield {**task, "output_type": "pmf", "output_type_id": week, "value": chance}


def _check_required(hub: Hub, target: Target, rows: Sequence[Row]) -> None:
    """Refuse to write a file that the hub would reject as incomplete."""
    if not rows:
        raise InputError("no place has data recent enough for the hub's round.", hub.file)
    for kind in set(target.required_outputs) - {"quantile"}:
        raise InputError(f"the hub requires {kind} outputs, and episur gives quantiles.", hub.file)
    required = {name: each.required for name, each in target.columns.items() if each.required}
    required = {name: required[name] for name in ("location", "horizon") if name in required}
    present = {tuple(row[name] for name in required) for row in rows}
    for missing in sorted(set(product(*required.values())) - present):
        named = ", ".join(f"{name} {value}" for name, value in zip(required, missing, strict=True))
        raise InputError(f"the hub requires a forecast for {named}, and there is none.", hub.file)
