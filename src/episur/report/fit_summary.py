"""A fit record as lines for a terminal."""

from collections.abc import Mapping
from typing import Any

from episur.report.wording import spell_interval


def summary_lines(record: Mapping[str, Any]) -> list[str]:
    estimates = record["parameters"] | record["derived"]
    width = max(map(len, estimates))
    statistics = ", ".join(f"{name} {value:,.6g}" for name, value in record["statistics"].items())
    return [
        "{place}: {model}, {method}, {from} to {to}. Intervals are 90%.".format_map(record),
        *(f"  {name:{width}}  {spell_interval(each, 'en')}" for name, each in estimates.items()),
        *(f"  change on {each['date']}: {each['direction']}" for each in record["change_points"]),
        f"  {statistics}",
        *(f"warning: {warning}" for warning in record["warnings"]),
    ]
