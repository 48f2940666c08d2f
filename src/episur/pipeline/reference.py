"""The schemas and the reference tables of config, written from the settings' declarations.

After changing a setting, run `python -m episur.pipeline.reference`.
"""

import json
import re
from collections.abc import Mapping
from pathlib import Path
from typing import Any

import yaml

from episur.analyses.follow_ups import METHODS, load_method
from episur.config.fields import settings_of
from episur.config.schema import json_schema, reference_rows, reference_table
from episur.core.outputs import write_text
from episur.ingest.options import ReadOptions
from episur.pipeline.bundle import BUNDLE
from episur.pipeline.settings import AnalysisKeys, Config
from episur.studies.manifest import STUDIES, load_study
from episur.studies.settings import PrintedValue

PAGES = [
    BUNDLE / "docs" / "reference" / f"{name}.md"
    for name in ("configuration", "follow-ups", "studies")
]
_NOTICE = "# Written by `python -m episur.pipeline.reference`, from the settings' declarations.\n"
# On a page, a comment says what the table below it describes: top-level keys, a study or a method.
_TABLE = re.compile(r"(<!-- (keys|study|method): ([\w -]+) -->\n)(?:\n(?:\|.*\n)+)?")


def generated() -> dict[Path, str]:
    """What each generated file should hold."""
    schemas = {
        "config": _config_schema(),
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
    return files | {page: _TABLE.sub(_table, page.read_text("utf-8")) for page in PAGES}


def _config_schema() -> dict[str, Any]:
    """A follow-up's keys depend on its method."""
    schema: dict[str, Any] = json_schema(Config, "The settings in config/config.yaml.")
    follow_ups, choices = dict(schema["properties"]["follow_ups"]), []
    entry = follow_ups["additionalProperties"]
    for name in METHODS:
        own: Any = json_schema(load_method(name).settings, "")["properties"]
        keys = {**entry["properties"], "method": {"const": name}, **own}
        # A copy, since YAML would write what the methods share as aliases.
        choices.append(json.loads(json.dumps({**entry, "properties": keys})))
    follow_ups["additionalProperties"] = {"anyOf": choices}
    schema["properties"]["follow_ups"] = follow_ups
    return schema


def _table(comment: re.Match[str]) -> str:
    line, kind, name = comment.groups()
    if kind == "keys":
        rows = _config_rows(name.split())
    else:
        owner = load_study(name).settings_class if kind == "study" else load_method(name).settings
        rows = list(reference_rows(owner))
    return f"{line}\n{reference_table(rows)}\n"


def _config_rows(keys: list[str]) -> list[tuple[str, str, str, str]]:
    inherited = "|".join(each.key for each in settings_of(AnalysisKeys))
    return [
        row
        for key in keys
        for row in reference_rows(Config)
        if re.match(rf"`{key}[.`]", row[0]) and not re.match(rf"`\w+\.NAME\.({inherited})`", row[0])
    ]


if __name__ == "__main__":
    for path, content in generated().items():
        write_text(content, path)
