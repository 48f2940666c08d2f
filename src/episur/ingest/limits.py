"""The most that one file may hold. Each limit is well above real use and keeps memory bounded."""

from pathlib import Path

from episur.core.errors import InputError

TEXT_BYTES = 500_000_000
WORKBOOK_BYTES = 200_000_000
DATABASE_BYTES = 4_000_000_000
JSON_BYTES = 100_000_000
JSON_DEPTH = 12
ARCHIVE_FILES = 1_000
LINE_BYTES = 1_000_000
LINES = 8_000_000
COLUMNS = 10_000
CELLS = 48_000_000
SHEET_CELLS = 20_000_000
DISTINCT_TEXTS = 3_000_000
PLAIN_CELLS = 2_000_000
PLACES = 100_000
SPAN_DAYS = 40_000

# A line list is streamed, so it may be far larger than a table of counts.
LIST_BYTES = 20_000_000_000
LIST_ROWS = 50_000_000
LIST_VALUES = 200_000


def enforce(amount: int, limit: int, unit: str, path: Path | str, line: int | None = None) -> None:
    """Raise `InputError` if `amount` is past `limit`."""
    if amount > limit:
        raise InputError(
            f"this is past the limit of {limit:,} {unit}. "
            "Save the places, dates and columns that you need in a smaller file.",
            path,
            line,
        )
