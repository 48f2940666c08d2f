"""A receipt: what became of every column and row of a file."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from typing import Literal

from episur.core.text import Sentence, Text
from episur.data.place_names import squash
from episur.ingest import names
from episur.ingest.findings import CATALOGUE, say_finding
from episur.ingest.options import COUNT_ROLES, EVERY_VALUE
from episur.ingest.plan import IGNORED, VALUE, Plan, ValuePlan

_WIDEST = 36
_ROLE_WORDS = dict.fromkeys(COUNT_ROLES, VALUE)


@dataclass(frozen=True)
class ColumnUse:
    """A column's role in the plan, with the reason if it is ignored or how it is read if not."""

    header: str
    role: str
    why: Sentence | None = None


@dataclass(frozen=True)
class RowsLeftOut:
    """Rows left out for one reason, from `line` on. Those `filtered` are sound, but not wanted."""

    fate: Literal["filtered", "rejected"]
    why: Sentence
    count: int
    line: int | None = None


@dataclass(frozen=True)
class TotalCheck:
    """How many totals the file prints under or beside `label`, and how many are not our sums."""

    label: str
    compared: int
    differing: int


@dataclass(frozen=True)
class Receipt:
    """What became of one file. Its sentences are under `receipt` in text.yaml.

    rows: those below the header that hold anything. Each is `counted` or `left_out`.
    where: the values kept under each header, whether the user or the source's profile chose them.
    source: the system that the file comes from, if a profile knows it.
    """

    file: str
    columns: tuple[ColumnUse, ...]
    rows: int
    counted: int
    left_out: tuple[RowsLeftOut, ...] = ()
    where: Mapping[str, tuple[str, ...]] = field(default_factory=dict)
    totals: tuple[TotalCheck, ...] = ()
    source: str | None = None

    @property
    def filtered(self) -> int:
        return sum(each.count for each in self.left_out if each.fate == "filtered")

    @property
    def rejected(self) -> int:
        return sum(each.count for each in self.left_out if each.fate == "rejected")

    @property
    def kept(self) -> dict[str, list[str]]:
        """The filters that leave some values out."""
        return {header: list(own) for header, own in self.where.items() if EVERY_VALUE not in own}

    def lines(self, language: str = "en") -> list[str]:
        """The receipt, for a terminal."""
        say = Text(CATALOGUE, language)
        width = min(max((len(each.header) for each in self.columns), default=0), _WIDEST)
        lines = [say("receipt.columns", file=self.file)]
        for each in self.columns:
            said = [say(f"receipt.role.{_ROLE_WORDS.get(each.role, each.role)}")]
            said += [say_finding(each.why, language)] if each.why else []
            lines.append(f"  {each.header:{width}}  {' '.join(said)}")
        counts = {name: getattr(self, name) for name in ("rows", "counted", "filtered", "rejected")}
        lines.append(say("receipt.rows", **counts))
        for lost in self.left_out:
            about = {
                "count": lost.count,
                "line": str(lost.line),
                "why": say_finding(lost.why, language),
            }
            lines.append(
                "  " + say(f"receipt.{lost.fate}.{'from' if lost.line else 'any'}", **about)
            )
        checks = [say("receipt.check", **vars(check)) for check in self.totals]
        return lines + (checks or [say("receipt.no_check")])


def source_note(receipts: Sequence[Receipt], is_cut: bool = False) -> list[Sentence]:
    """What a bulletin says of its files, from the oldest: their system, filters and rows.

    One that `is_cut` at an earlier date does not use the whole file, so it counts no rows.
    """
    if not receipts:
        return []
    said: list[tuple[str, dict[str, object]]] = []
    if systems := list(dict.fromkeys(each.source for each in receipts if each.source)):
        said.append(("source", {"systems": systems}))
    for each in receipts:
        said += [("where", {"header": k, "kept": own}) for k, own in each.kept.items()]
        not_cases = (lost.why for lost in each.left_out if lost.why.key == "receipt.list.no_case")
        said += [("no_case", dict(why.values)) for why in not_cases]
    if not is_cut:
        said += _of_rows(receipts[-1])
    once = (pair for n, pair in enumerate(said) if pair not in said[:n])
    return [Sentence(f"receipt.note.{key}", values) for key, values in once]


def _of_rows(receipt: Receipt) -> list[tuple[str, dict[str, object]]]:
    """How many rows were counted and rejected, and whether the printed totals agree."""
    rows: dict[str, object] = {
        "file": receipt.file,
        "rows": receipt.rows,
        "counted": receipt.counted,
    }
    said = [("some_rows" if receipt.counted < receipt.rows else "all_rows", rows)]
    if receipt.rejected:
        said.append(("rejected", {"count": receipt.rejected}))
    if receipt.totals:
        differing = sum(check.differing for check in receipt.totals)
        said.append(("totals_differ" if differing else "totals_agree", {"count": differing}))
    return said


def column_uses(plan: Plan, periods: Sequence[ColumnUse]) -> tuple[ColumnUse, ...]:
    """What a table's plan makes of each column. `periods` are those that it does not list."""
    uses = [*(ColumnUse(header, role) for header, role in plan.columns.items()), *periods]
    if plan.across or plan.headers("measure"):
        used = [(name, own) for name, own in plan.values.items() if own.use]
        uses += [ColumnUse(f"({name})", VALUE, _how_read(own)) for name, own in used]
        return tuple(_with_reason(use, None) for use in uses)
    return tuple(_with_reason(use, plan.values.get(use.header)) for use in uses)


def _with_reason(use: ColumnUse, values: ValuePlan | None) -> ColumnUse:
    if use.role == IGNORED:
        is_other = names.unit_of(use.header) or names.hint(use.header).quantity
        is_size = squash(use.header) in names.listed("population")
        key = "population" if is_size else "other_values" if is_other else "no_role"
        return ColumnUse(use.header, IGNORED, Sentence(f"receipt.ignored.{key}"))
    if values is None:
        return use
    is_used = values.use in ("counted", "check")
    return ColumnUse(use.header, use.role if is_used else IGNORED, _how_read(values))


def _how_read(values: ValuePlan) -> Sentence:
    if values.use != "counted":
        return Sentence(f"receipt.values.{values.use or 'empty'}")
    kind = values.counts if values.unit in (None, "count") else values.unit
    return Sentence(f"receipt.values.{kind}", {"quantity": values.quantity})
