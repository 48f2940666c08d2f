"""The one place where a question about a file is answered: by its plan, or else by a guess."""

from collections.abc import Callable
from dataclasses import dataclass, field, replace
from pathlib import Path
from typing import Any, TypeVar, cast

from episur.core.errors import InputError
from episur.ingest.interpret.head import find_column
from episur.ingest.options import ReadOptions
from episur.ingest.plan import DENOMINATOR_ROLE, UNKNOWN, Plan, ValuePlan, load_plan

T = TypeVar("T")
# What a saved plan means by leaving a key out. The other keys have no safe default.
_UNSAID: dict[str, Any] = {
    **dict.fromkeys(("blanks", "dashes", "missing_rows"), UNKNOWN),
    **{"dates_mark": "end", "unit": "count", "rare_repeats": "refused"},
}
# A profile's other keys for all values are only the guess's starting point.
_BINDING = ("blanks", "missing_rows")


@dataclass
class Planner:
    """Keeps the plan by which the file `path` is read.

    `given` is a source's profile, to which guesses are added, or else the plan `saved` in a file,
    and then nothing is guessed.
    """

    path: Path
    given: Plan = field(default_factory=Plan)
    saved: Path | None = None
    plan: Plan = field(init=False)

    def __post_init__(self) -> None:
        self.plan = self.given

    @property
    def guesses(self) -> bool:
        return self.saved is None

    def decide(self, **decisions: Any) -> None:
        """Write guesses into the plan. A saved plan is never changed."""
        is_new = any(getattr(self.plan, key) != answer for key, answer in decisions.items())
        # The order of the columns is a decision too.
        if self.guesses and (is_new or "columns" in decisions):
            self.plan = replace(self.plan, **decisions)

    def decide_value(self, name: str, **decisions: Any) -> None:
        self.decide(values={**self.plan.values, name: replace(self.value(name), **decisions)})

    def value(self, name: str) -> ValuePlan:
        return self.plan.values.get(name, ValuePlan())

    def settle(
        self, key: str, guess: Callable[[], str | None], stated: str | None = None
    ) -> str | None:
        """What the user `stated`, or else the plan's `key`, or else the guess."""
        answer = stated or getattr(self.given, key) or self._guess(key, "", guess)
        self.decide(**{key: answer})
        return answer

    def settle_value(self, name: str, key: str, guess: Callable[[], T]) -> T:
        """Likewise for the column of values, or the measure, that the plan calls `name`."""
        answer = getattr(self.given.values.get(name, ValuePlan()), key)
        if key in _BINDING or not self.guesses:
            answer = answer or getattr(self.given, key, None)
        answer = answer or self._guess(key, f" for {name!r}", guess)
        self.decide_value(name, **{key: answer})
        return answer

    def misfit(self, change: str, line: int | None = None) -> InputError:
        """The refusal of a file that has changed since its plan was saved."""
        advice = "Correct the plan, or save a new one with `episur inspect`."
        cause = f"the file no longer fits the plan {self.saved}: {change}. {advice}"
        return InputError(cause, self.path, line)

    def _guess(self, key: str, whose: str, guess: Callable[[], T]) -> T:
        if self.guesses:
            return guess()
        if key not in _UNSAID:
            raise self.misfit(f"it needs `{key}`{whose}, which the plan does not give")
        return cast(T, _UNSAID[key])


def following(path: Path, options: ReadOptions) -> Planner:
    """The planner of the saved plan that `options` name. They may not contradict it."""
    saved = Path(options.plan or "")
    plan = load_plan(saved)
    counted = [each for each in plan.values.values() if each.use == "counted"]
    clashes = [
        name for name in ("columns", "total", "part", "places_across") if getattr(options, name)
    ]
    clashes += [
        name
        for name in ("quantity", "counts", "unit", "decimal")
        if (stated := getattr(options, name))
        and {getattr(each, name) for each in counted} - {None, stated}
        and stated != getattr(plan, name)
    ]
    if options.out_of and find_column(plan.headers(DENOMINATOR_ROLE), options.out_of) is None:
        clashes.append("out_of")
    for name in clashes:
        raise InputError(
            f"this plan settles `{name}`. Leave that setting out, or edit the plan.", saved
        )
    return Planner(path, plan, saved)
