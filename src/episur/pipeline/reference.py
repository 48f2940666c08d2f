"""The schemas and the reference tables of config, written from the settings' declarations.

After changing a setting, run `python -m episur.pipeline.reference`.
"""

import re
from collections.abc import Mapping
from pathlib import Path

import yaml

from episur.config.fields import settings_of
from episur.config.schema import json_schema, reference_rows, reference_table
from episur.core.outputs import write_text
from episur.ingest.options import ReadOptions
from episur.pipeline.bundle import BUNDLE
from episur.pipeline.settings import AnalysisKeys, Config
from episur.studies.manifest import STUDIES, load_study
from episur.studies.settings import PrintedValue

PAGE = BUNDLE / "docs" / "reference" / "configuration.md"
_NOTICE = "# Written by `python -m episur.pipeline.reference`, from the settings' declarations.\n"
# On the page, a comment lists the top-level keys that the table below it describes.
_TABLE = re.compile(r"(<!-- keys: ([\w ]+) -->\n)(?:\n(?:\|.*\n)+)?")


def generated() -> dict[Path, str]:
    """What each generated file should hold."""
    schemas = {
        "config": json_schema(Config, "The settings in config/config.yaml."),
        "file-options": json_schema(ReadOptions, "How to read one data file."),
        "printed": json_schema(Mapping[str, PrintedValue], "What one paper prints, by claim."),
        **{
            name: json_schema(load_study(name).settings_class, f"The inputs of the study {name}.")
            for name in STUDIES
        },
    }
    files = {
        BUNDLE / "workflow" / "schemas" / f"{name}.schema.yaml": _NOTICE
        + yaml.safe_dump(schema, sort_keys=False, allow_unicode=True, default_flow_style=None)
        for name, schema in schemas.items()
    }
    return files | {PAGE: _TABLE.sub(_table, PAGE.read_text("utf-8"))}


def _table(comment: re.Match[str]) -> str:
    inherited = "|".join(each.key for each in settings_of(AnalysisKeys))
    rows = [
        row
        for key in comment[2].split()
        for row in reference_rows(Config)
        if re.match(rf"`{key}[.`]", row[0]) and not re.match(rf"`\w+\.NAME\.({inherited})`", row[0])
    ]
    return f"{comment[1]}\n{reference_table(rows)}\n"


if __name__ == "__main__":
    for path, content in generated().items():
        write_text(content, path)
