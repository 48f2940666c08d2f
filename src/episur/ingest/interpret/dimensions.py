"""The columns that tell a table's rows apart: levels of places, their codes, and strata."""

from collections.abc import Mapping
from dataclasses import dataclass, replace

import numpy as np

from episur.core.errors import InputError
from episur.core.text import Sentence
from episur.ingest import limits, names
from episur.ingest.advice import listing
from episur.ingest.interpret.body import Body
from episur.ingest.interpret.head import find_column, find_columns
from episur.ingest.options import EVERY_VALUE, ReadOptions
from episur.ingest.plan import CODE, GROUP, PLACE, Plan
from episur.ingest.read.cells import EMPTY


@dataclass(frozen=True)
class Stratum:
    """A column that splits a place's counts.

    `doubt` is empty if its rows are known to add up. If not, it is the refusal to give should they
    have no total. `is_place` marks narrower places, which are added up within each group.
    """

    header: str
    doubt: str = ""
    is_place: bool = False


@dataclass(frozen=True)
class Dimensions:
    """Columns by index.

    places: one for each level of places, from the widest.
    aliases: other names and codes of those places.
    namesakes: for a level, the codes that tell its places of one name apart.
    """

    places: list[int]
    aliases: list[int]
    namesakes: dict[int, int]
    strata: dict[int, Stratum]

    @property
    def columns(self) -> list[int]:
        return [*self.places, *self.namesakes.values(), *self.strata]


def dimensions_of(
    body: Body, plan: Plan, options: ReadOptions, doubts: Mapping[int, str]
) -> tuple[Body, Dimensions]:
    """Those of the plan, as `levels`, `by` and `where` arrange them, and the body with them all."""
    layout, keys = body.layout, body.layout.head.keys
    groups, levels = (find_columns(layout.header, own) for own in (options.by, options.levels))
    body = body.with_columns([*layout.planned(plan, PLACE, CODE, GROUP), *levels])
    places = [i for i in dict.fromkeys([*layout.planned(plan, PLACE), *levels]) if i not in groups]
    aliases = [i for i in layout.planned(plan, CODE) if i not in (*levels, *groups)]
    namesakes = {
        keys.index(place): keys.index(code)
        for place, code in plan.namesakes.items()
        if place in keys and code in keys and keys.index(place) in places
    }
    strata = [*chosen_strata(body, options), *layout.planned(plan, GROUP)]
    return body.with_columns(list(namesakes.values())), Dimensions(
        in_order_of_levels(body, places, levels),
        aliases,
        namesakes,
        {i: Stratum(layout.header[i], doubts.get(i, "")) for i in strata if i not in places},
    )


def chosen_strata(body: Body, options: ReadOptions) -> list[int]:
    """The columns that `by` names, and those of which `where` keeps several values."""
    layout = body.layout
    taken = set(layout.roles) - set(layout.places)
    groups = [i for i in find_columns(layout.header, options.by) if i not in taken]
    kept = [i for i in find_columns(layout.header, options.where) if i not in layout.roles]
    return list(dict.fromkeys([*groups, *(i for i in kept if body.count([i]) > 1)]))


def in_order_of_levels(body: Body, places: list[int], levels: list[int]) -> list[int]:
    """The columns of places that are wider than `levels`, then those, and then the rest."""
    layout = body.layout
    for i in (i for i in levels if i in layout.dates.values() or i in layout.values):
        cause = f"{layout.header[i]!r} holds dates or counts, so it cannot be a level of places."
        raise InputError(cause, body.book.path, layout.head.line)
    if not levels:
        return places
    wider = [i for i in places[: places.index(levels[0])] if i not in levels]
    wider = [i for i in wider if body.count([i]) < max(body.count(levels[:1]), 2)]
    return list(dict.fromkeys([*wider, *levels, *places]))


def filled_down(body: Body, column: int) -> Body:
    """Give each empty cell of a column the value above it."""
    codes = body.columns[column]
    filled = codes[np.maximum.accumulate(np.arange(len(codes)) * (codes != EMPTY))]
    return replace(body, columns=body.columns | {column: np.where(body.filled(), filled, EMPTY)})


def filtered(body: Body, where: Mapping[str, str | tuple[str, ...]]) -> Body:
    """The rows that `where` keeps."""
    for header, values in where.items():
        column = find_column(body.layout.header, header)
        wanted = [values] if isinstance(values, str) else values
        if column is None:
            cause = f"there is no column {header!r} for `where`."
            raise InputError(
                f"{cause} There are {listing(body.layout.header, 30)}.", body.book.path
            )
        if EVERY_VALUE in wanted:
            continue
        index, texts, _ = body.book.distinct(body.columns[column])
        chosen = [names.spellings_of(value, texts) for value in wanted]
        for value, spellings in zip(wanted, chosen, strict=True):
            if not spellings:
                cause = f"no row has {value!r} under {header!r}. There are {body.quoted(column)}."
                raise InputError(cause, body.book.path)
        kept = [any(text in spellings for spellings in chosen) for text in texts]
        why = Sentence("receipt.row.where", {"header": body.layout.header[column]})
        body = body.keep(np.array(kept)[index], "filtered", why)
    return body


def are_copies(body: Body, keys: np.ndarray) -> bool:
    """Whether the rows that share a number in `keys` are the same in every column."""
    width = len(body.layout.header)
    if keys.max() + 1 == len(body) or len(body) * width > limits.PLAIN_CELLS:
        return True
    return body.with_columns(range(width)).count(range(width), keys) == keys.max() + 1
