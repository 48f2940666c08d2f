"""Guessing what tells a table's rows apart: levels of places, their codes, and strata."""

from collections.abc import Sequence
from dataclasses import replace
from itertools import groupby

import numpy as np

from episur.core.arrays import Integers
from episur.core.errors import InputError
from episur.data.place_names import place_key, squash
from episur.ingest import names
from episur.ingest.advice import advise, advise_columns, advise_if, advise_where
from episur.ingest.interpret.body import Body
from episur.ingest.interpret.dimensions import (
    Dimensions,
    Stratum,
    chosen_strata,
    filled_down,
    in_order_of_levels,
)
from episur.ingest.interpret.head import find_column, find_columns
from episur.ingest.interpret.labels import counts_other_things, is_stratum, unit_in_label
from episur.ingest.interpret.layout import Layout
from episur.ingest.interpret.weeks import is_period
from episur.ingest.options import ReadOptions
from episur.ingest.plan import CODE, FILTER, GROUP, IGNORED, PLACE, Plan
from episur.ingest.planner import Planner
from episur.ingest.read.cells import EMPTY, is_unknown

# Repeats in up to this share of the rows are slips, not the work of a column that we overlooked.
RARE = 0.05
_MOST_LABELS = 200
_MOST_GIVEN_WITH_DITTOS = 0.6


def kind_columns(layout: Layout) -> list[int]:
    """The columns with no role that may say what a row counts: its disease, or its unit."""

    def says_unit(cell: str) -> bool:
        return bool(unit_in_label(cell) or names.quantity_of(cell))

    return [
        i
        for i, header in enumerate(layout.header)
        if i not in layout.roles
        and layout.head.holds_text(i)
        and (names.has_word(header, "diseases") or all(map(says_unit, layout.head.cells(i))))
        and not any(map(is_period, layout.head.cells(i)))
    ]


def guess_dittos(body: Body) -> tuple[str, ...]:
    """The columns in which a year or a wide place is written only on the first of its rows."""
    layout, found = body.layout, []
    keys = [i for i in layout.roles if i not in layout.values]
    wide = layout.places[: max(len(layout.places) - 1, 1)]
    for i in [*wide, *(i for role, i in layout.dates.items() if role == "year")]:
        codes = body.columns[i]
        is_given = codes != EMPTY
        is_repeated = (is_given[1:] & (codes[1:] == codes[:-1])).any()
        is_seldom = is_given.sum() >= 2 and is_given.mean() <= _MOST_GIVEN_WITH_DITTOS
        if is_repeated or not (is_seldom and is_given[0]):
            continue
        # A row of a total has no place either, but would repeat the date of the row above.
        if (changed := filled_down(body, i)).count(keys) >= body.count(keys):
            found.append(layout.head.keys[i])
            body = changed
    return tuple(found)


def guess_filters(body: Body, options: ReadOptions) -> dict[str, tuple[str, ...]]:
    """Of rows that give the same thing as a count and as a rate, keep those in the unit wanted."""
    found, chosen = {}, find_columns(body.layout.header, options.where)
    for i in (i for i in kind_columns(body.layout) if i not in chosen):
        units = {label: unit_in_label(label) or "count" for label in _labels(body, i)}
        kept = [label for label, unit in units.items() if unit == (options.unit or "count")]
        if len(units) > len(kept) == 1 and (options.unit or names.quantity_of(kept[0])):
            found[body.layout.header[i]] = tuple(kept)
    return found


def refuse_different_things(body: Body, options: ReadOptions, plan: Plan) -> None:
    """Refuse rows in several units, and unchosen ones that differ in a filter or a disease."""
    header = body.layout.header
    chosen = find_columns(header, [*options.by, *options.where])
    filters = body.layout.planned(plan, FILTER)
    for i in dict.fromkeys([*filters, *kind_columns(body.layout)]):
        labels = _labels(body, i)
        are_diseases = names.has_word(header[i], "diseases") and options.repeated != "sum"
        are_unchosen = len(labels) > 1 and body.count([*chosen, i]) > body.count(chosen)
        if ((are_diseases or i in filters) and are_unchosen) or _mixes_units(labels):
            raise InputError(_different_things(body, i), body.book.path, body.layout.head.line)


def guess_dimensions(
    body: Body, row_keys: Integers, options: ReadOptions, wanted: Sequence[str], planner: Planner
) -> tuple[Body, dict[int, str]]:
    """Write into the plan what tells apart the rows that share a number in `row_keys`.

    The body comes back with any further columns that this took, beside each stratum's `doubt`.
    """
    layout, keys, given = body.layout, body.layout.head.keys, planner.given
    groups = find_columns(layout.header, given.headers(GROUP))
    body = body.with_columns(groups)
    strata = [i for i in (*chosen_strata(body, options), *groups) if i not in layout.places]
    found = _place_levels(body, options, given)
    found = replace(found, strata={i: Stratum(layout.header[i]) for i in strata})
    if body.count(found.columns, row_keys) < len(body):
        found = _with_namesakes(body, row_keys, found)
        ignored = find_columns(layout.header, given.headers(IGNORED))
        body, found = _with_strata(body, row_keys, found, options, wanted, ignored)
    roles = {keys[i]: PLACE for i in found.places} | {keys[i]: CODE for i in found.aliases}
    roles |= {keys[i]: GROUP for i in found.strata}
    others = {key: role for key, role in planner.plan.columns.items() if key not in roles}
    dates = {keys[i]: role for role, i in layout.dates.items() if keys[i] in others}
    planner.decide(
        columns=dates | roles | others,
        namesakes={keys[place]: keys[code] for place, code in found.namesakes.items()},
    )
    return body, {i: stratum.doubt for i, stratum in found.strata.items()}


def _labels(body: Body, column: int) -> list[str]:
    return list({place_key(x): x for x in body.labels(column) if not is_unknown(x)}.values())


def _place_levels(body: Body, options: ReadOptions, given: Plan) -> Dimensions:
    """Of two columns of one level, the second is an alias if it is a code, or matches the first."""
    layout = body.layout
    kinds = {i: names.place_header(layout.header[i]) for i in layout.places}
    chosen = find_column(layout.header, options.columns.get("place"))
    levels = find_columns(layout.header, options.levels)
    in_order_of_levels(body, [*layout.places, *levels], levels)
    if given.headers(PLACE):
        codes = find_columns(layout.header, given.headers(CODE))
        codes = [i for i in codes if i in layout.places and i not in (chosen, *levels)]
        return Dimensions([i for i in layout.places if i not in codes], codes, {}, {})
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
    return Dimensions(in_order_of_levels(body, places, levels), aliases, {}, {})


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
            # Rows that write one code as 7 and as 07 are parts of one place's count.
            codes = body.labels(alias)
            if len({names.plain_code(code) for code in codes}) < len(codes):
                found = replace(found, strata=found.strata | {alias: Stratum(header[alias])})
    return found


def _with_strata(
    body: Body,
    row_keys: Integers,
    found: Dimensions,
    options: ReadOptions,
    wanted: Sequence[str],
    ignored: list[int],
) -> tuple[Body, Dimensions]:
    """Add each other column that tells repeated rows apart, those known as strata first."""
    layout, head = body.layout, body.layout.head
    candidates = [
        i
        for i, header in enumerate(layout.header)
        if i not in (*layout.roles, *layout.totals, *found.strata, *ignored)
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
        elif ((is_date or is_other) and not options.repeated) or _mixes_units(labels[i]):
            raise InputError(_different_things(body, i), body.book.path, head.line)
        elif any(names.spellings_of(name, labels[i]) for name in wanted):
            found = replace(found, places=[*found.places, i])
        elif explained > RARE * len(body) or options.repeated or 2 * explained > repeats > 2:
            doubt = "" if options.repeated else _unknown_column(body, i)
            found = replace(found, strata=found.strata | {i: Stratum(layout.header[i], doubt)})
        else:
            continue
        keys = finer
    return body, found


def _mixes_units(labels: list[str]) -> bool:
    return len(labels) <= _MOST_LABELS and len(set(map(unit_in_label, filter(None, labels)))) > 1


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
    cause = f"the rows differ in {header!r}: {body.quoted(column)}."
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
    return f"rows of one date differ in {header!r}: {body.quoted(column)}. {advice}"
