"""Several files' outlines as one breakdown, and a breakdown's dataset as tables."""

from collections.abc import Callable, Iterable, Sequence

import numpy as np
import pandas as pd

from episur.core.errors import InputError
from episur.core.text import Sentence
from episur.data.breakdown import Breakdown, PlacePath
from episur.data.counts import COUNT_COLUMNS, PERIOD
from episur.data.dataset import Dataset
from episur.data.place_names import place_key
from episur.data.series import Series
from episur.data.tidy import tidy_quantities
from episur.data.units import COUNT
from episur.ingest import names
from episur.ingest.aggregate.drop import Drop
from episur.ingest.aggregate.outline import Outline
from episur.ingest.options import ReadOptions


def breakdown_of(drops: Sequence[Drop], versions: pd.DataFrame, options: ReadOptions) -> Breakdown:
    """`drops` have outlines, and are in order from the oldest. `versions` are what they give."""
    outlines = [drop.outline for drop in drops if drop.outline]
    spell = _newest_spelling(outlines)
    picked: dict[str, PlacePath] = {}
    for drop, outline in zip(drops, outlines, strict=True):
        for name, path in outline.picked.items():
            if picked.setdefault(name, spell(path)) != spell(path):
                raise InputError(f"the files do not hold {name!r} in the same way.", drop.path)
    doubts = [
        InputError(d, drop.path) for drop, o in zip(drops, outlines, strict=True) for d in o.doubts
    ]
    if doubts and (options.levels or options.whole or () in picked.values()):
        raise doubts[0]
    parts = {n: p._replace(path=spell(p.path)) for own in outlines for n, p in own.parts.items()}
    # A name that the merge respelled stands for nothing of its own.
    listed = set(versions["place"].unique()) | {name for drop in drops for name, _ in drop.faults}
    taken = {parts[name] for name in listed}
    whole_name = agreed(own.whole_name for own in outlines)
    return Breakdown(
        versions,
        {name: part for name, part in parts.items() if name in listed or part not in taken},
        units={quantity: unit for drop in drops for quantity, unit in drop.units.items()},
        faults={about: why for drop in drops for about, why in drop.faults.items()},
        levels=options.levels,
        by=options.by,
        subtotals={spell(path) for own in outlines for path in own.subtotals},
        group_subtotals={pair for own in outlines for pair in own.group_subtotals},
        whole_name=whole_name,
        total_label=outlines[-1].total_label,
        within=agreed(own.within or "" for own in outlines),
        country=agreed(own.country for own in outlines),
        are_countries=outlines[-1].are_countries,
        can_add=not doubts,
        picked=picked,
        shows_whole=bool(options.levels or options.whole or whole_name),
        has_denominator=options.out_of is not None,
        may_share=[header for header in options.by if not names.has_word(header, "strata")],
        findings=tuple(Sentence("warning.no_whole", {"cause": d.cause}) for d in doubts[:1]),
    )


def agreed(told: Iterable[str | None]) -> str | None:
    """The one name that all give, of those that give any."""
    found = set(told) - {None}
    return found.pop() or None if len(found) == 1 else None


def _newest_spelling(outlines: Sequence[Outline]) -> Callable[[PlacePath], PlacePath]:
    """Spells each place as the newest file that has it does."""
    spelled: dict[PlacePath, PlacePath] = {(): ()}
    usual: dict[tuple[PlacePath, str], PlacePath] = {}
    for outline in reversed(outlines):
        paths = [*(part.path for part in outline.parts.values()), *outline.picked.values()]
        own = {path[: n + 1] for path in paths for n in range(len(path))}
        for path in sorted(own - spelled.keys()):
            parent = spelled[path[:-1]]
            known = usual.setdefault((parent, place_key(path[-1])), (*parent, path[-1]))
            spelled[path] = (*parent, path[-1]) if known in own else known
    return lambda path: spelled.get(path, path)


def versions_table(dataset: Dataset) -> pd.DataFrame:
    """Every version of the series that are shown, with their parents and groups."""
    shown = [each for key, each in dataset.series.items() if key.place in dataset.shown]
    sizes = [len(each.dates) for each in shown]

    def repeated(describe: Callable[[Series], object]) -> np.ndarray:
        return np.repeat(np.array(list(map(describe, shown)), object), sizes)

    def joined(name: str) -> np.ndarray:
        return np.concatenate([getattr(each, name) for each in shown])

    table = pd.DataFrame(
        {
            "place": repeated(lambda each: each.place),
            "quantity": repeated(lambda each: each.quantity),
            "as_of": joined("as_of").astype("datetime64[ns]"),
            "date": joined("dates").astype("datetime64[ns]"),
            "days": joined("days"),
            "value": joined("values"),
            "earlier": repeated(lambda each: each.earlier).astype(float),
            "parent": repeated(lambda each: dataset.places[each.place].parent),
        }
    )
    groups = np.array([[group for _, group in each.groups] for each in shown], object)
    for n, header in enumerate(dataset.by):
        table[header] = np.repeat(groups[:, n], sizes)
    if any(each.unit != COUNT for each in shown):
        table["unit"] = repeated(lambda each: each.unit.name)
    return table


def counts_table(versions: pd.DataFrame, labels: Sequence[str]) -> pd.DataFrame:
    """The newest of `versions_table`'s versions."""
    newest = versions.drop_duplicates([*PERIOD, *labels], keep="last").dropna(subset="value")
    return newest[[*COUNT_COLUMNS, *labels]].reset_index(drop=True)


def tidy_table(versions: pd.DataFrame, labels: Sequence[str]) -> pd.DataFrame:
    """The running totals of `versions_table`'s newest counts. Other units stay as they are."""
    keys = ["place", *(label for label in labels if label != "unit")]
    rows = counts_table(versions, [*labels, "earlier"]).fillna({"parent": ""})
    own = rows.groupby([*keys, "quantity"], sort=False)
    totals = own["value"].cumsum() + rows["earlier"].fillna(0)
    firsts = own.head(1).dropna(subset="earlier")
    starts = firsts["date"] - pd.to_timedelta(firsts["days"], unit="D")
    rows["value"] = (
        totals.where(rows["unit"] == COUNT.name, rows["value"]) if "unit" in rows else totals
    )
    rows = pd.concat([firsts.assign(date=starts, value=firsts["earlier"]), rows])
    tidy = rows.set_index([*keys, "date", "quantity"])["value"].unstack().reset_index()
    tidy = tidy.reindex(columns=["place", "date", *tidy_quantities(tidy.columns), *keys[1:]])
    return tidy.rename_axis(columns=None).assign(parent=tidy["parent"].replace("", None))
