"""Making sure that drops are of one place and quantity, and putting daily ones on the same base."""

from dataclasses import replace

import numpy as np

from episur.core.errors import InputError
from episur.data.quantities import CASES, QUANTITIES
from episur.ingest.advice import advise
from episur.ingest.aggregate.drop import Drop
from episur.ingest.findings import Findings, iso
from episur.ingest.flat_series import FlatSeries, by_place, ends, starts

# The ratio between two drops beyond which they cannot be revisions of each other.
_RATIO_OF_CASES, _RATIO_OF_OTHERS = 1.3, 3.0
# Publishers define the other quantities so variously that they count only in a drop with no cases.
_ALWAYS_COMPARED = ("cases", "deaths")
# Added to both counts, since the ratio of small numbers says little.
_CUSHION = 10
_RECENT_ROWS = 14
# Late reports may raise the new counts of so many days by the ratio to this power.
_LATE_DAYS, _LATE_LENIENCE = 21, 8


def align(drops: list[Drop], quantity: str, findings: Findings) -> dict[str, FlatSeries]:
    """Each drop's series by its name. `drops` start with the one that others are held against."""
    having = [
        drop for drop in drops if quantity in drop.counts and len(drop.counts[quantity].totals)
    ]
    of_totals = [drop for drop in having if not drop.counts[quantity].is_added_up]
    daily = [drop for drop in having if drop.counts[quantity].is_added_up]
    daily.sort(key=lambda drop: drop.counts[quantity].totals.day.min())
    aligned: dict[str, FlatSeries] = {}
    accepted = None
    for drop in of_totals + daily:
        series = drop.counts[quantity].totals
        if accepted is not None and len(accepted) and len(series.known()):
            others = list(aligned)
            offset = np.zeros(len(drop.places))
            if drop.counts[quantity].is_added_up:
                own = findings.about(drop.name)
                offset = _offsets(drop, quantity, accepted, bool(of_totals), own)
                series = replace(series, value=series.value + offset[series.place])
            if not drop.trusted and (quantity in _ALWAYS_COMPARED or CASES not in drop.counts):
                about = drop, quantity, series.known(), accepted, offset, others
                _refuse_stranger(*about, may_be_late=not of_totals)
        aligned[drop.name] = series
        accepted = series.known() if accepted is None else accepted.over(series.known())
    return aligned


def _neighbours(
    series: FlatSeries, accepted: FlatSeries, side: int
) -> tuple[FlatSeries, FlatSeries]:
    """Each place's first row and the accepted one before it, or (side 1) its last and the next."""
    edge = series[ends(series.place) if side == 1 else starts(series.place)]
    rows = np.searchsorted(accepted.key, edge.key, "right" if side == 1 else "left") - (side != 1)
    beside = accepted[rows.clip(0, len(accepted) - 1)]
    exists = (rows >= 0) & (rows < len(accepted)) & (beside.place == edge.place)
    return edge[exists], beside[exists]


def _offsets(
    drop: Drop, quantity: str, accepted: FlatSeries, are_published: bool, findings: Findings
) -> np.ndarray:
    """The total that each place had reached before a drop of new counts begins.

    If the other drops' totals `are_published`, they cannot be carried on across missing days.
    """
    counted, offset = drop.counts[quantity], np.zeros(len(drop.places))
    series = replace(counted.totals.known(), days=counted.new.days)
    shared = replace(series, value=accepted.at(series.key) - series.value).known()
    shared = shared[starts(shared.place)]
    first, before = _neighbours(series, accepted, -1)
    # With no earlier total, the first shared date shows what the drop does not count.
    offset[shared.place] = shared.value.clip(0)
    adjoins = (first.day - before.day == first.lengths) | ~np.isin(first.place, shared.place)
    first, before = first[adjoins], before[adjoins]
    for row in np.flatnonzero((first.day - before.day > first.lengths) & (before.value > 0))[:1]:
        if are_published and not drop.trusted:
            cause = (
                f"these daily counts start on {iso(first.day[row])}, and the other files end on "
                f"{iso(before.day[row])}, so the totals are unknown. Add the days between. "
                f"To leave them out of the totals: {advise('trust', 'true')}"
            )
            raise InputError(cause, drop.path, first.line[row])
    offset[first.place] = before.value
    for place in findings.listable("note.continued", np.flatnonzero(offset)):
        findings.add(
            "note.continued", place=drop.places[place], quantity=quantity, total=offset[place]
        )
    return offset


def _refuse_stranger(
    drop: Drop,
    quantity: str,
    series: FlatSeries,
    accepted: FlatSeries,
    offset: np.ndarray,
    others: list[str],
    may_be_late: bool,
) -> None:
    """Refuse a drop that is far from the others in most of the places that they share.

    If counts `may_be_late`, those of the last weeks may be far apart all the same.
    """
    theirs = accepted.at(series.key)
    shared, theirs = series[~np.isnan(theirs)], theirs[~np.isnan(theirs)]
    sizes = [
        (values - offset[shared.place]).clip(0) + _CUSHION for values in (shared.value, theirs)
    ]
    distance = np.abs(np.log(sizes[0] / sizes[1]))
    if may_be_late:
        age = by_place(shared, shared.day).transform("max").to_numpy() - shared.day
        distance /= np.where(age < _LATE_DAYS, _LATE_LENIENCE, 1)
    recent = by_place(shared, distance).cumcount(ascending=False).to_numpy() < _RECENT_ROWS
    usual = by_place(shared, distance).median()
    lately = by_place(shared[recent], distance[recent]).median()
    far = np.maximum(usual, lately) > np.log(
        _RATIO_OF_CASES if quantity == CASES else _RATIO_OF_OTHERS
    )
    compared, strangers = len(far), int(far.sum())
    examples = []
    if strangers:
        row = int(np.where(np.isin(shared.place, far.index[far]), distance, -1).argmax())
        examples.append((shared[row : row + 1], shared.day[row], theirs[row]))
    apart = series[~np.isin(series.place, shared.place)]
    for side in (-1, 1) if QUANTITIES[quantity].is_event else ():
        own, beside = _neighbours(apart, accepted, side)
        early, late = (own, beside) if side == 1 else (beside, own)
        # Totals can hardly fall, nor grow faster than by a quarter a day.
        most = 1.5 * (early.value + 5 * _CUSHION) * 1.25 ** np.minimum(late.day - early.day, 200)
        wrong = (late.value > most) | (late.value < early.value / _RATIO_OF_CASES - _CUSHION)
        compared, strangers = compared + len(own), strangers + int(wrong.sum())
        examples += [
            (own[i : i + 1], beside.day[i], beside.value[i]) for i in np.flatnonzero(wrong)[:1]
        ]
    if examples and 2 * strangers >= compared:
        own, day, value = examples[0]
        raise InputError(
            f"this seems to be another place or quantity. It gives {own.value[0]:,.0f} {quantity} "
            f"for {drop.places[own.place[0]]} on {iso(own.day[0])}, against {value:,.0f} on "
            f"{iso(day)} in {', '.join(others)}. Move out the file that does not belong. "
            "If this one counts something else, or daily, set its `quantity` or `counts`. "
            f"To merge it all the same: {advise('trust', 'true')}",
            drop.path,
            own.line[0],
        )
