"""The report, and a place's own page, as HTML that needs no network."""

import base64
import os
import re
import shlex
import struct
from collections.abc import Sequence
from functools import cache
from pathlib import Path

from jinja2 import Environment
from latex2mathml.converter import convert
from markupsafe import Markup

from episur.core.text import spell_number
from episur.pages.document import Page, Spark
from episur.pages.tables import spell_cell
from episur.pages.templating import templates_in
from episur.pages.wording import page_text

TEMPLATES = Path(__file__).with_name("templates")


def render_report(language: str, **content: object) -> str:
    """One file, with its pictures inside."""
    return _environment(language, None).get_template("report.html").render(**content)


def render_page(page: Page, language: str, folder: Path, report: Path) -> str:
    """A page to be saved in `folder`. It links to its pictures and back to `report`."""
    back = Path(os.path.relpath(report, folder)).as_posix()
    template = _environment(language, "figures").get_template("page.html")
    return template.render(page=page, back=back)


@cache
def _environment(language: str, picture_folder: str | None) -> Environment:
    environment = templates_in(TEMPLATES)
    environment.globals |= {"text": page_text(language), "language": language}
    environment.globals["standalone"] = picture_folder is None
    environment.filters |= {
        "source": lambda path: f"{picture_folder}/{path.name}" if picture_folder else _inline(path),
        "size": _size,
        "mathml": lambda latex: Markup(convert(latex, display="block")),
        "number": lambda value, digits=6: spell_cell(value, language, digits),
        "printed": lambda printed: _spell_printed(printed, language),
        "command": lambda path: f"snakemake --cores all --force {shlex.quote(path.as_posix())}",
        "first_author": lambda authors: re.split(r",| and | y | \(", authors)[0],
        "polylines": _polylines,
    }
    return environment


def _inline(path: Path) -> str:
    return "data:image/png;base64," + base64.b64encode(path.read_bytes()).decode()


def _size(path: Path) -> tuple[int, ...]:
    """Width and height, from the PNG's header, so that the page does not jump as it loads."""
    with path.open("rb") as file:
        return struct.unpack(">II", file.read(24)[16:])


def _spell_printed(printed: str, language: str) -> str:
    """A paper's number with its digits kept and its separators in `language`."""

    def number(match: re.Match[str]) -> str:
        return spell_number(float(match[0]), f",.{len(match[1] or '')}f", language)

    ends = " – ".join(dict.fromkeys(printed.split("..")))
    signs = ends.replace("<=", "≤ ").replace(">=", "≥ ")
    return re.sub(r"(?<![e\d-])-?\d+(?:\.(\d+))?", number, signs)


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
