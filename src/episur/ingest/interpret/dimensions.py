"""The columns that tell a table's rows apart: levels of places, their codes, and strata."""

from dataclasses import dataclass, replace
from itertools import groupby

import numpy as np

from episur.core.arrays import Integers
from episur.core.errors import InputError
from episur.data.place_names import place_key, squash
from episur.ingest import limits, names
from episur.ingest.advice import advise, advise_columns, advise_if, advise_where, listing
from episur.ingest.findings import Findings
from episur.ingest.interpret.body import Body
from episur.ingest.interpret.columns import find_column
from episur.ingest.interpret.labels import counts_other_things, is_stratum
from episur.ingest.interpret.layout import Layout
from episur.ingest.interpret.weeks import is_period
from episur.ingest.options import EVERY_VALUE, ReadOptions
from episur.ingest.read.cells import EMPTY, is_unknown

# Repeats in up to this share of the rows are slips, not the work of a column that we overlooked.
RARE = 0.05
_MOST_LABELS = 200
_MOST_GIVEN_WITH_DITTOS = 0.6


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


def filter_columns(layout: Layout, options: ReadOptions) -> list[int]:
    """The columns that `by` and `where` name, and those of diseases."""
    named = [find_column(layout.header, header) for header in (*options.by, *options.where)]
    diseases = [
        i
        for i, header in enumerate(layout.header)
        if i not in layout.roles
        and names.has_word(header, "diseases")
        and layout.head.holds_text(i)
        and not any(map(is_period, layout.head.cells(i)))
    ]
    return list(dict.fromkeys(i for i in (*named, *diseases) if i is not None))


def with_dittos(body: Body, findings: Findings) -> Body:
    """Fill in a year or a wide place that is written only on the first of its rows."""
    layout = body.layout
    keys = [i for i in layout.roles if i not in layout.values]
    wide = layout.places[: max(len(layout.places) - 1, 1)]
    for i in [*wide, *(i for role, i in layout.dates.items() if role == "year")]:
        codes = body.columns[i]
        is_given = codes != EMPTY
        is_repeated = (is_given[1:] & (codes[1:] == codes[:-1])).any()
        is_seldom = is_given.sum() >= 2 and is_given.mean() <= _MOST_GIVEN_WITH_DITTOS
        if is_repeated or not (is_seldom and is_given[0]):
            continue
        filled = codes[np.maximum.accumulate(np.arange(len(codes)) * is_given)]
        changed = replace(body, columns=body.columns | {i: np.where(body.filled(), filled, EMPTY)})
        # A row of a total has no place either, but would repeat the date of the row above.
        if changed.count(keys) >= body.count(keys):
            findings.add("warning.dittos", header=layout.header[i])
            body = changed
    return body


def filtered(body: Body, options: ReadOptions) -> Body:
    """The rows that `where` keeps."""
    for header, values in options.where.items():
        column = find_column(body.layout.header, header)
        wanted = [values] if isinstance(values, str) else values
        if column is None or EVERY_VALUE in wanted:
            continue
        index, texts, _ = body.book.distinct(body.columns[column])
        chosen = [names.spellings_of(value, texts) for value in wanted]
        for value, spellings in zip(wanted, chosen, strict=True):
            if not spellings:
                cause = f"no row has {value!r} under {header!r}. There are {listing(texts)}."
                raise InputError(cause, body.book.path)
        kept = [any(text in spellings for spellings in chosen) for text in texts]
        body = body.select(np.array(kept)[index])
    return body


def find_dimensions(
    body: Body, row_keys: Integers, options: ReadOptions
) -> tuple[Body, Dimensions]:
    """Find what tells apart the rows that share a number in `row_keys`: a date and a measure.

    The body comes back with any further columns that this took.
    """
    layout = body.layout
    chosen = [
        i for header in options.where if (i := find_column(layout.header, header)) is not None
    ]
    groups = layout.head.group_columns
    chosen = list(dict.fromkeys([*groups, *chosen]))
    for i in filter_columns(layout, options) if options.repeated != "sum" else ():
        if body.count([*chosen, i]) > body.count(chosen) and len(_labels(body, i)) > 1:
            raise InputError(_different_things(body, i), body.book.path, layout.head.line)
    found = _place_levels(body)
    strata = {i: Stratum(layout.header[i]) for i in chosen if i not in layout.roles}
    strata = {i: each for i, each in strata.items() if i in groups or body.count([i]) > 1}
    found = replace(found, strata=strata)
    if body.count(found.columns, row_keys) == len(body):
        return body, found
    return _with_strata(body, row_keys, _with_namesakes(body, row_keys, found), options)


def are_copies(body: Body, keys: Integers) -> bool:
    """Whether the rows that share a number in `keys` are the same in every column."""
    width = len(body.layout.header)
    if keys.max() + 1 == len(body) or len(body) * width > limits.PLAIN_CELLS:
        return True
    return body.with_columns(range(width)).count(range(width), keys) == keys.max() + 1


def _labels(body: Body, column: int) -> list[str]:
    return list({place_key(x): x for x in body.labels(column) if not is_unknown(x)}.values())


def _place_levels(body: Body) -> Dimensions:
    """Of two columns of one level, the second is an alias if it is a code, or matches the first."""
    layout = body.layout
    kinds = {i: names.place_header(layout.header[i]) for i in layout.places}
    chosen, levels = layout.head.named("place"), layout.head.level_columns
    for i in (i for i in levels if i not in layout.places):
        cause = f"{layout.header[i]!r} holds dates, so it cannot be a level of places."
        raise InputError(cause, body.book.path, layout.head.line)
    sizes = {i: body.count([i]) for i in layout.places}
    places, aliases = list[int](), list[int]()
    for _, level in groupby(layout.places, lambda i: (kind := kinds[i]) and kind.level):
        own: list[int] = []
        for i in sorted(level, key=lambda i: i != chosen and i not in levels):
            is_twin = any(sizes[i] == sizes[j] == body.count([i, j]) for j in own)
            is_code = (kind := kinds[i]) is not None and kind.is_code and i != chosen
            is_of_any_level = squash(layout.header[i]) in names.listed("codes")
            has_others = bool(own) or (is_of_any_level and len(layout.places) > 1)
            is_alias = (is_twin or (is_code and has_others)) and i not in levels
            (aliases if is_alias else own).append(i)
        places += sorted(own, key=sizes.__getitem__)
    places, aliases = (places, aliases) if places else (aliases[:1], aliases[1:])
    # Argentina's provinces hold departments, and Peru's departments hold provinces.
    for n in range(len(places) - 1):
        wide, narrow = places[n : n + 2]
        is_country = (kind := kinds[wide]) is not None and kind.level == 0
        holds_it = (
            1 < sizes[narrow] < sizes[wide] and body.count([wide, narrow]) < 1.1 * sizes[wide]
        )
        if holds_it and not is_country and not any(map(names.is_blank, body.labels(narrow))):
            places[n : n + 2] = narrow, wide
    if levels:
        wider = [i for i in places[: places.index(levels[0])] if i not in levels]
        wider = [i for i in wider if sizes[i] < sizes[levels[0]] or sizes[i] == 1]
        places = list(dict.fromkeys([*wider, *levels, *places]))
    return Dimensions(places, aliases, {}, {})


def _with_namesakes(body: Body, row_keys: Integers, found: Dimensions) -> Dimensions:
    header = body.layout.header
    for alias in found.aliases:
        kind = names.place_header(header[alias])
        if body.count([*found.columns, alias], row_keys) > body.count(found.columns, row_keys):
            levels = {(names.place_header(header[i]) or [None])[0]: i for i in found.places}
            is_general = squash(header[alias]) in names.listed("codes")
            level = found.places[-1] if is_general else levels.get(kind.level if kind else None)
            if level is not None:
                found = replace(found, namesakes={level: alias} | found.namesakes)
    return found


def _with_strata(
    body: Body, row_keys: Integers, found: Dimensions, options: ReadOptions
) -> tuple[Body, Dimensions]:
    """Add each other column that tells repeated rows apart, those known as strata first."""
    layout, head = body.layout, body.layout.head
    candidates = [
        i
        for i, header in enumerate(layout.header)
        if i not in (*layout.roles, *found.strata)
        and not (head.holds_numbers(i) and _is_measured(header, head.cells(i)))
    ]
    body = body.with_columns(candidates)
    labels = {i: body.labels(i) for i in candidates}
    known = [i for i in candidates if is_stratum(layout.header[i], labels[i][:_MOST_LABELS])]
    keys = body.groups(found.columns, row_keys)
    for i in sorted(
        candidates, key=lambda i: (i not in known, head.holds_numbers(i), len(labels[i]))
    ):
        repeats, finer = len(body) - keys.max() - 1, body.groups([i], keys)
        explained = finer.max() - keys.max()
        # A column of other counts, or of notes, tells rows apart too, but has too many values.
        most = 3 * np.bincount(keys).max() if head.holds_numbers(i) else _MOST_LABELS
        if not explained or (i not in known and len(labels[i]) > most):
            continue
        is_date = any(map(is_period, labels[i][:_MOST_LABELS]))
        is_other = counts_other_things(layout.header[i], labels[i][:_MOST_LABELS])
        parents = [j for j, stratum in found.strata.items() if not stratum.doubt]
        refines = any(body.count([i, j]) == len(labels[i]) for j in parents) and not is_other
        if i in known or (refines and not is_date):
            found = replace(found, strata=found.strata | {i: Stratum(layout.header[i])})
        elif options.repeated == "last" or (repeats == 1 and len(body) > 1 / RARE):
            continue
        elif (is_date or is_other) and not options.repeated:
            raise InputError(_different_things(body, i), body.book.path, head.line)
        elif any(names.spellings_of(name, labels[i]) for name in head.wanted):
            found = replace(found, places=[*found.places, i])
        elif explained > RARE * len(body) or options.repeated or 2 * explained > repeats > 2:
            doubt = "" if options.repeated else _unknown_column(body, i)
            found = replace(found, strata=found.strata | {i: Stratum(layout.header[i], doubt)})
        else:
            continue
        keys = finer
    return body, found


def _is_measured(header: str, cells: list[str]) -> bool:
    """Whether a column of numbers holds counts or rates, not codes."""
    has_decimals = any(not cell.isdigit() for cell in cells if not is_unknown(cell))
    return has_decimals or bool(names.hint(header).quantity) or any(map(str.isdigit, header))


def versions_or_reports(header: str) -> str:
    """Advise on a second column of dates."""
    return advise_if(
        ("each row gives a count as it stood then", advise_columns(as_of=header)),
        ("each gives what was reported then", advise_columns(report_date=header)),
    )


def _different_things(body: Body, column: int) -> str:
    header, labels = body.layout.header[column], _labels(body, column)
    cause = f"the rows differ in {header!r}: {listing(labels)}."
    if any(map(is_period, labels[:_MOST_LABELS])):
        if body.layout.dates_across and squash(header) in names.listed("date") + names.listed(
            "event_date"
        ):
            return f"{cause} The dates run both down and across. Give each pair a row of its own."
        return f"{cause} {versions_or_reports(header)}"
    return f"{cause} These may not add up, so choose one or more. {advise_where(header, 'VALUE')}"


def _unknown_column(body: Body, column: int) -> str:
    header = body.layout.header[column]
    advice = advise_if(
        ("these are places", advise_columns(place=header)),
        ("they are parts of one count", advise("repeated", "sum")),
        ("they count different things", advise_where(header, "VALUE")),
    )
    return f"rows of one date differ in {header!r}: {listing(_labels(body, column))}. {advice}"
