"""Choosing the rows that are cases: by the user's `where`, by classification, and by disease."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass

from episur.core.arrays import Mask
from episur.core.errors import InputError
from episur.ingest.advice import advise_where
from episur.ingest.findings import Findings
from episur.ingest.line_lists.ledger import RowLedger
from episur.ingest.line_lists.recognition import PERSONAL, ListHead, Sample
from episur.ingest.line_lists.streaming import ListBody
from episur.ingest.line_lists.vocabulary import (
    cell_meaning,
    diseases_in,
    is_affirmative,
    value_key,
)
from episur.ingest.names import words_of
from episur.ingest.options import EVERY_VALUE
from episur.ingest.plan import FILTER
from episur.ingest.read.cells import is_unknown

_STATUSES = ("confirmed", "suspected", "discarded")
_MOST_SHOWN = 12


@dataclass(frozen=True)
class Filters:
    """The columns that decide whether a row is counted.

    chosen: the user's columns, each with the values to keep.
    classifications: those that may tell confirmed cases from others, the most telling first.
    diseases: those that may tell diseases apart.
    """

    head: ListHead
    chosen: list[tuple[Sample, Sequence[str]]]
    classifications: list[Sample]
    diseases: list[Sample]

    @property
    def columns(self) -> list[Sample]:
        return [*(column for column, _ in self.chosen), *self.classifications, *self.diseases]

    def apply(
        self, body: ListBody, ledger: RowLedger, dated: Mask, findings: Findings
    ) -> Sample | None:
        """Narrow the ledger's rows to the cases, and return the column that classified them.

        Only `dated` rows are judged: the others may be footnotes.
        """
        for column, values in self.chosen:
            kept = self._keep_chosen(body, column, values, ledger.rows, dated, findings)
            ledger.keep(kept, "filtered", "where", header=column.header)
            if EVERY_VALUE not in values:
                ledger.where[column.header] = ("…",) if column.kind in PERSONAL else tuple(values)
        chosen, rows = [column for column, _ in self.chosen], ledger.rows
        for column in self.diseases:
            if not any(other in chosen for other in self.diseases):
                self._refuse_several_diseases(column, body[column].tally(rows & dated))
        if any(self._classifies(column, body[column].tally(dated)) for column in chosen):
            return None
        for column in self.classifications:
            tally = body[column].tally(rows & dated)
            if self._classifies(column, tally):
                cases = self._cases_among(column, tally)
                _report(column, tally, cases, findings, is_ruled=self._rule(column) is not None)
                is_note = ~dated & body[column].where(is_unknown)
                kept = body[column].where(cases.__contains__) | is_note
                ledger.keep(kept, "filtered", "no_case", header=column.header)
                if len(cases) < len(tally):
                    shown = (v if _is_category(v, tally[v]) else "…" for v in sorted(cases))
                    ledger.where[column.header] = tuple(dict.fromkeys(shown))
                return column
        return None

    def _keep_chosen(
        self,
        body: ListBody,
        column: Sample,
        values: Sequence[str],
        rows: Mask,
        dated: Mask,
        findings: Findings,
    ) -> Mask:
        if EVERY_VALUE in values:
            return rows
        keys, tally = set(map(value_key, values)), body[column].tally(dated)
        absent = keys - set(map(value_key, body[column].values))
        if absent == keys:
            cause = f"what `where` asks for is in no row under {column.header!r}."
            # Any other column could be of names.
            if column in (*self.classifications, *self.diseases):
                cause += f" It has {_describe(tally)}."
            raise InputError(cause, self.head.sheet.path)
        if absent:
            findings.add("warning.line_list.absent", header=column.header, count=len(absent))
        kept = rows & body[column].where(lambda cell: value_key(cell) in keys)
        findings.add(
            "note.line_list.where", header=column.header, count=kept.sum(), total=rows.sum()
        )
        return kept

    def _classifies(self, column: Sample, tally: Mapping[str, int]) -> bool:
        """Whether the column's values, or failing them its header, say which rows are cases."""
        known = [value for value in tally if not is_unknown(value)]
        if column not in self.classifications or not known:
            return False
        is_titled = column.kind in ("classification", "confirmed", "result")
        return (
            is_titled or bool(self._rule(column)) or any(_status(column, value) for value in known)
        )

    def _rule(self, column: Sample) -> tuple[set[str], bool] | None:
        """The plan's codes for this column, and whether they are those to keep."""
        for rule, keeps in ((self.head.cases.keep, True), (self.head.cases.drop, False)):
            for header, values in rule.items():
                if self.head.find(header) == column:
                    return set(map(value_key, values)), keeps
        return None

    def _cases_among(self, column: Sample, tally: Mapping[str, int]) -> set[str]:
        if rule := self._rule(column):
            return {value for value in tally if (value_key(value) in rule[0]) == rule[1]}
        confirmed = {value for value in tally if _status(column, value) == "confirmed"}
        results = [other for other in self.classifications if other.kind == "result"]
        # With several tests, a case may be positive in any of them.
        if confirmed and not (column in results and len(results) > 1):
            return confirmed
        if len(set(map(value_key, tally))) == 1:
            return set(tally)
        cause = f"not every row may be a case: {column.header!r} has {_describe(tally)}."
        raise self._ask(cause, column)

    def _refuse_several_diseases(self, column: Sample, tally: Mapping[str, int]) -> None:
        known = [value for value in tally if not is_unknown(value)]
        # "Dengue" and "Dengue grave" are one disease.
        if len({diseases_in(value) or value_key(value) for value in known}) > 1:
            is_coded = not any(map(diseases_in, known)) and all(len(v) <= 4 for v in known)
            fault = "the rows have codes that may not all mean a case of one disease"
            fault = fault if is_coded else "the list holds several diseases"
            raise self._ask(f"{fault}: {column.header!r} has {_describe(tally)}.", column)

    def _ask(self, cause: str, column: Sample) -> InputError:
        """No value is offered, as only the publisher's dictionary says what each means."""
        choice = f"Name each value to count, or `{EVERY_VALUE}` for all."
        advice = advise_where(column.header, "VALUE")
        return InputError(f"{cause} {choice} {advice}", self.head.sheet.path, self.head.line)


def find_filters(head: ListHead, where: Mapping[str, str | Sequence[str]]) -> Filters:
    """Find the deciding columns by their headers or, under any header, by their first cells."""
    chosen = [
        (head.require(header), [values] if isinstance(values, str) else values)
        for header, values in where.items()
    ]
    named = (*head.cases.keep, *head.cases.drop, head.cases.confirmed_by)
    ruled = [column for name in named if (column := head.find(name))]
    if head.is_settled:
        diseases = [c for c in head.planned(FILTER) if c.kind == "disease" or c.mostly(diseases_in)]
        return Filters(head, chosen, ruled, diseases)
    titled = [
        column
        for column in head.of_kind("classification", "confirmed")
        if not column.mostly(lambda cell: cell_meaning(cell) in ("local", "imported"))
    ]
    titled.sort(key=lambda column: "final" not in words_of(column.header))
    unnamed = [column for column in head.columns if not column.kind and not column.is_dated]
    # Under an unknown header, "positive" may be the result for another infection.
    by_cells = [column for column in unnamed if column.mostly(_is_classification)]
    results = [] if head.is_known else head.of_kind("result")
    found = [*ruled, *titled, *by_cells, *head.of_kind("status", "disease"), *results]
    diseases = head.of_kind("disease") + [
        column
        for column in (*unnamed, *head.of_kind("status", "result", "classification"))
        if column.mostly(diseases_in) and not head.is_known
    ]
    return Filters(head, chosen, list({c.index: c for c in found}.values()), diseases)


def _is_classification(cell: str) -> bool:
    is_result = any(
        word.startswith(("positiv", "negativ", "detect", "reactiv")) for word in words_of(cell)
    )
    return cell_meaning(cell) in _STATUSES and not is_result


def _status(column: Sample, cell: str) -> str | None:
    if column.kind == "confirmed" and is_affirmative(cell):
        return "confirmed"
    return cell_meaning(cell) if cell_meaning(cell) in _STATUSES else None


def _report(
    column: Sample, tally: Mapping[str, int], kept: set[str], findings: Findings, is_ruled: bool
) -> None:
    counted = _describe({value: count for value, count in tally.items() if value in kept})
    left = {value: count for value, count in tally.items() if value not in kept}
    if left:
        findings.add(
            "warning.line_list.classification",
            left=_describe(left),
            header=column.header,
            counted=counted,
        )
    elif not is_ruled and any(_status(column, value) != "confirmed" for value in kept):
        findings.add("warning.line_list.unconfirmed", header=column.header, counted=counted)


def _is_category(value: str, count: int) -> bool:
    """Whether a value may be shown: a known word, a code, or shared by rows. A remark may not."""
    is_known = cell_meaning(value) in _STATUSES or bool(diseases_in(value))
    return (
        len(value) <= 3
        or (is_known and len(value.split()) <= 2)
        or (count >= 5 and len(value) <= 80)
    )


def _describe(tally: Mapping[str, int]) -> str:
    """List values with their numbers of rows, in signs that serve in any language."""
    shown = [(value, n) for value, n in tally.items() if _is_category(value, n)][:_MOST_SHOWN]
    rest = sum(tally.values()) - sum(count for _, count in shown)
    parts = [f"{value!r} ({count})" for value, count in shown] + [f"… ({rest})"] * bool(rest)
    return ", ".join(parts) or "0"
