"""The part of a reading plan that only a line list has."""

from collections.abc import Mapping
from dataclasses import dataclass

from episur.config.checks import SettingError, check
from episur.config.fields import setting

# The dates of a case, in the order in which they usually come.
STAGES = ("onset", "sample", "notification", "diagnosis", "report", "undefined")
_EVENTS = ("deaths", "admissions", "imported")


@dataclass(frozen=True)
class EventRule:
    """Which rows are deaths, admissions or imported cases."""

    date: str | None = setting("The column of its date. An imported case has the case's.", None)
    when: str | None = setting("The column that says whether the row has it.", None)
    equals: tuple[str, ...] = setting(
        "The values of `when` that say so. With none, its words do, such as `died`.", ()
    )
    implied_by: str | None = setting("A column of outcomes; a death there should be dated.", None)


@dataclass(frozen=True)
class CasePlan:
    """Which rows of a line list are cases, and what their dates are of."""

    dates: Mapping[str, str] = setting(
        "The stage of a case that each column dates.", factory=dict, choices=STAGES
    )
    keep: Mapping[str, tuple[str, ...]] = setting(
        "The codes of the rows that are cases, unless `where` names that column.", factory=dict
    )
    drop: Mapping[str, tuple[str, ...]] = setting(
        "The codes of the rows that are not cases, likewise.", factory=dict
    )
    confirmed_by: str | None = setting(
        "The column whose words, such as `confirmed`, say which rows are cases.", None
    )
    events: Mapping[str, EventRule] = setting(f"The rules for {', '.join(_EVENTS)}.", factory=dict)
    every_level: bool | None = setting(
        "Whether to count by the narrowest places, not the widest that differ.", None
    )

    def __post_init__(self) -> None:
        check(self)
        for name, rule in self.events.items():
            if name not in _EVENTS:
                raise SettingError(("events", name), f"is not one of {', '.join(_EVENTS)}.")
            if not getattr(rule, needed := "when" if name == "imported" else "date"):
                raise SettingError(("events", name), f"needs `{needed}`.")
