"""A fit record as lines for a terminal."""

from episur.inference.records import EstimateRecord, FitRecord
from episur.pages.tables import spell_interval


def summary_lines(record: FitRecord) -> list[str]:
    """The parameters, then the last day's quantities with what they assume, then the warnings."""
    width = max(map(len, record["parameters"] | record["derived"]))

    def table(estimates: dict[str, EstimateRecord]) -> list[str]:
        spelled = {name: spell_interval(each, "en") for name, each in estimates.items()}
        return [f"  {name:{width}}  {words or 'unknown'}" for name, words in spelled.items()]

    statistics = ", ".join(f"{name} {value:,.6g}" for name, value in record["statistics"].items())
    heading = "{place}: {model} fitted to {target}, {method}, {from} to {to}. Intervals are 90%."
    return [
        heading.format_map(record),
        *table(record["parameters"]),
        *(f"  change on {each['date']}: {each['direction']}" for each in record["change_points"]),
        f"  {statistics}",
        f"On {record['to']}, conditional on the model:",
        *table(record["derived"]),
        *(each["text"] for each in (*record["assumptions"], record["conditional"])),
        *(f"warning: {warning}" for warning in record["warnings"]),
    ]
