"""A page as HTML that needs no network, and in which users' text stays text."""

import base64
import shlex
import struct
from collections.abc import Sequence
from functools import cache
from pathlib import Path

from jinja2 import Environment, FileSystemLoader, StrictUndefined
from markupsafe import Markup

from episur.pages.document import Page, Spark, Table
from episur.pages.svg import Geometry
from episur.pages.wording import page_text

# The kinds of cell that a column's header shares, to be aligned and hidden with them.
_COLUMN_KINDS = ("number", "wide")


def render(page: Page, picture_folder: str = "") -> str:
    """With a `picture_folder`, pictures are linked to there, and not put inside the page."""
    template = _environment().get_template("page.html")
    return template.render(page=page, text=page_text(page.language), picture_folder=picture_folder)


@cache
def _environment() -> Environment:
    """Every value is escaped, and a missing one is an error."""
    environment = Environment(
        loader=FileSystemLoader(Path(__file__).with_name("templates")),
        autoescape=True,
        undefined=StrictUndefined,
        trim_blocks=True,
        lstrip_blocks=True,
    )
    environment.globals["geometry"] = Geometry
    environment.filters |= {
        "class_name": lambda block: "str" if isinstance(block, str) else type(block).__name__,
        "column_kind": _column_kind,
        "inline": _inline,
        "size": _size,
        "mathml": _mathml,
        "command": lambda path: f"snakemake --cores all --force {shlex.quote(path.as_posix())}",
        "polylines": _polylines,
    }
    return environment


def _column_kind(table: Table, column: int) -> str:
    kinds = {kind for row in table.rows if column < len(row) for kind in row[column].kind.split()}
    return " ".join(kind for kind in _COLUMN_KINDS if kind in kinds)


def _mathml(latex: str) -> Markup:
    # Only the report has equations, so a bulletin does not wait for this import.
    from latex2mathml.converter import convert

    return Markup(convert(latex, display="block"))


def _inline(path: Path) -> str:
    return "data:image/png;base64," + base64.b64encode(path.read_bytes()).decode()


def _size(path: Path) -> tuple[int, ...]:
    """Width and height, from the PNG's header, so that the page does not jump as it loads."""
    with path.open("rb") as file:
        return struct.unpack(">II", file.read(24)[16:])


def _polylines(spark: Spark, width: int, height: int) -> tuple[str, str]:
    """SVG points of the past, and of the forecast that continues it."""
    values = [*spark.past, *spark.ahead]
    top, steps = max([*values, 1.0]), max(len(values) - 1, 1)
    points: Sequence[str] = [
        f"{width * i / steps:.1f},{1 + (height - 2) * (1 - max(value, 0) / top):.1f}"
        for i, value in enumerate(values)
    ]
    split = len(spark.past)
    return " ".join(points[:split]), " ".join(points[max(split - 1, 0) :])
