"""A reading plan: every decision about how to read a file, as plain data."""

from collections.abc import Mapping
from dataclasses import dataclass, replace
from pathlib import Path
from typing import Any

import yaml

from episur.config.checks import SettingError, as_config, build, check
from episur.config.fields import setting
from episur.core.errors import InputError
from episur.data.place_names import squash
from episur.data.quantities import QUANTITIES
from episur.ingest.line_lists.case_plan import CasePlan
from episur.ingest.options import ROLES, ReadOptions

FORMAT = 1
PLACE, CODE, GROUP, FILTER, VALUE, IGNORED = "place", "code", "group", "filter", "value", "ignored"
DENOMINATOR_ROLE = "denominator"
# Roles that only a plan gives. `days` is a period's length, and `total` a row's printed total.
PLAN_ROLES = (CODE, GROUP, FILTER, IGNORED, DENOMINATOR_ROLE, "days", "total", "case_id")
ZERO, UNKNOWN = "zero", "unknown"

_MEANINGS = (ZERO, UNKNOWN)
_KINDS = ("cumulative", "daily")
_UNITS = ("count", "rate", "percent", "stock")
_AS_OPTIONS = (
    *("line_list", "encoding", "separator", "sheet", "conflict", "date_order", "weeks", "year"),
    *("quantity", "counts", "unit", "decimal", "repeated", "trust"),
)
_PREAMBLE = "# How episur reads this kind of file. Check it, correct it, and pass it as --plan.\n"
_LARGEST = 2_000_000


@dataclass(frozen=True)
class ValuePlan:
    """How to read one column of values or, in a long table, one measure."""

    quantity: str | None = setting(
        "What it counts.", None, choices=(*QUANTITIES, "local", "positives")
    )
    counts: str | None = setting(
        "Running totals, new counts, a level, one total carried down all rows, or reports.",
        None,
        choices=(*_KINDS, "level", "shared", "reports"),
    )
    use: str | None = setting(
        "Whether it gives its quantity, or only checks another column, or is not used.",
        None,
        choices=("counted", "check", "unused"),
    )
    unit: str | None = setting("What the values are.", None, choices=_UNITS)
    decimal: str | None = setting("The decimal mark.", None, choices=(".", ","))
    blanks: str | None = setting("What an empty cell means.", None, choices=_MEANINGS)
    missing_rows: str | None = setting("What a period with no row means.", None, choices=_MEANINGS)
    rare_repeats: str | None = setting(
        "Whether the odd row that repeats a place, group and date is added to it, or refused.",
        None,
        choices=("added", "refused"),
    )


@dataclass(frozen=True)
class Plan:
    """How to read a file. A saved plan settles everything; a source's profile settles a part."""

    format: int = setting("The version of this format.", FORMAT, choices=(FORMAT,))
    source: str | None = setting("The system that the file comes from, in plain words.", None)
    country: str | None = setting("The country that the file is of.", None)
    line_list: bool | None = setting("Whether each row is one case.", None)
    encoding: str | None = setting("The text encoding.", None)
    separator: str | None = setting("The character between cells, or `tab`.", None)
    sheet: str | None = setting("The workbook's sheet, or the archive's file.", None)
    conflict: str | None = setting("The side of a merge conflict to use.", None)
    header_line: int | None = setting("The line of the header's last row.", None, minimum=1)
    header_rows: str | None = setting(
        "One row; two that are read as one; or two, of which one names what is counted.",
        None,
        choices=("one", "joined", "titles-above", "titles-below"),
    )
    across: str | None = setting(
        "What the headers of the columns of values are, if not what they count.",
        None,
        choices=("periods", "places", "groups", "delays"),
    )
    columns: Mapping[str, str] = setting(
        "The role of each column. Places and groups are listed from the widest.",
        factory=dict,
        choices=(*ROLES, *PLAN_ROLES),
    )
    listed_by: str | None = setting("The column of the places to report, unless `levels`.", None)
    namesakes: Mapping[str, str] = setting(
        "For a column of places, the column of codes that tells apart those of one name.",
        factory=dict,
    )
    filled_down: tuple[str, ...] = setting(
        "The columns in which an empty cell repeats the one above.", ()
    )
    where: Mapping[str, str | tuple[str, ...]] = setting(
        "Keep only the rows with this value, or one of these, under each header.", factory=dict
    )
    date_order: str | None = setting("How to read a date such as 03/04/20.", None)
    weeks: str | None = setting("The calendar: `epidemiological` or `iso` weeks.", None)
    year: int | None = setting("The year of the first date or week, if they have none.", None)
    undated_rows: str | None = setting(
        "What becomes of a row of counts whose date is marked as unknown.",
        None,
        choices=("refused", "left-out"),
    )
    dates_mark: str | None = setting(
        "Whether a date is the last day of its period, or starts a week or a month.",
        None,
        choices=("end", "week-start", "month-start"),
    )
    quantity: str | None = setting("What values count, if `values` does not say.", None)
    counts: str | None = setting("Running totals or new counts, likewise.", None, choices=_KINDS)
    unit: str | None = setting("What the values are, likewise.", None, choices=_UNITS)
    decimal: str | None = setting("The decimal mark, likewise.", None, choices=(".", ","))
    blanks: str | None = setting("What an empty cell means, likewise.", None, choices=_MEANINGS)
    missing_rows: str | None = setting(
        "What a period with no row means, likewise.", None, choices=_MEANINGS
    )
    dashes: str | None = setting("What a dash means.", None, choices=_MEANINGS)
    values: Mapping[str, ValuePlan] = setting(
        "How to read each column of values, or each measure of a long table.", factory=dict
    )
    totals: Mapping[str, tuple[str | tuple[str, ...], ...]] = setting(
        "Under each header, the labels of totals. A list is a label after its wider places.",
        factory=dict,
    )
    subtotals: Mapping[str, tuple[str | tuple[str, ...], ...]] = setting(
        "Likewise the labels that are neither the total nor one of its parts.", factory=dict
    )
    parts: Mapping[str, tuple[str | tuple[str, ...], ...]] = setting(
        "Likewise the labels that read as totals, but are parts.", factory=dict
    )
    totals_restart: bool | None = setting("Whether running totals are of the year so far.", None)
    cases: CasePlan | None = setting("For a line list, its cases and their dates.", None)
    repeated: str | None = setting("What to do with rows of one place and date.", None)
    trust: bool = setting("Accept a stray date, or a file that seems of another place.", False)

    def __post_init__(self) -> None:
        check(self)
        ReadOptions(**{name: getattr(self, name) for name in _AS_OPTIONS})

    def headers(self, *roles: str) -> list[str]:
        """The columns that have one of these roles, in the plan's order."""
        return [header for header, role in self.columns.items() if role in roles]

    def under(self, options: ReadOptions) -> ReadOptions:
        """`options`, with what they leave unset as the plan says.

        The role `place` is left out, as a plan gives it to every level.
        """
        unset = [n for n in _AS_OPTIONS if getattr(options, n) is getattr(ReadOptions, n)]
        settled: dict[str, Any] = {name: getattr(self, name) for name in unset}
        named = {squash(header) for header in options.columns.values()}
        columns = {
            role: header
            for header, role in reversed(list(self.columns.items()))
            if role in ROLES and role != PLACE and squash(header) not in named
        }
        chosen = set(map(squash, options.where))
        where = {
            header: kept for header, kept in self.where.items() if squash(header) not in chosen
        }
        return replace(
            options,
            columns=columns | dict(options.columns),
            where=where | dict(options.where),
            out_of=options.out_of or next(iter(self.headers(DENOMINATOR_ROLE)), None),
            **settled,
        )

    def as_yaml(self) -> str:
        content = _without_unset(as_config(self))
        return _PREAMBLE + yaml.safe_dump(content, allow_unicode=True, sort_keys=False, width=200)


def load_plan(path: Path) -> Plan:
    """Raises `InputError` if the file is no plan, or one of a later format."""
    try:
        if path.stat().st_size > _LARGEST:
            raise InputError("this file is too large to be a plan.", path)
        content = yaml.safe_load(path.read_text(encoding="utf-8-sig"))
    except OSError as error:
        raise InputError(f"the plan cannot be opened: {error.strerror}.", path) from None
    except (yaml.YAMLError, ValueError, RecursionError) as error:
        mark = getattr(error, "problem_mark", None)
        cause = "the plan is not valid YAML in UTF-8. Mend it, or save it again."
        raise InputError(cause, path, mark and mark.line + 1) from None
    if not isinstance(content, Mapping) or "format" not in content:
        raise InputError("this is not a plan. `episur inspect FILE --out PLAN` saves one.", path)
    if isinstance(content["format"], int) and content["format"] > FORMAT:
        cause = f"the plan is of format {content['format']}, and this episur reads {FORMAT}."
        raise InputError(f"{cause} Upgrade episur, or save the plan again.", path)
    try:
        return build(Plan, content)
    except SettingError as error:
        raise InputError(error.cause, path) from None


def _without_unset(content: Any) -> Any:
    """Leave out, at every depth, the keys that say nothing. An empty `cases` marks a saved list."""
    if not isinstance(content, dict):
        return content
    return {
        key: _without_unset(value)
        for key, value in content.items()
        if value not in (None, {}, []) and (key, value) != ("trust", False)
    }
