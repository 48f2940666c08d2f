"""Running one stage on one place, the same way from a rule and from a batch."""

from collections.abc import Collection, Mapping
from dataclasses import dataclass
from importlib import import_module
from pathlib import Path
from typing import TYPE_CHECKING

from episur.data.quantities import CASES, EVENTS

if TYPE_CHECKING:
    from episur.data.series import Series


@dataclass(frozen=True)
class Member:
    """A selected place of a collection.

    `slug` names its folder of results, and `is_whole` says that the other places make it up.
    """

    slug: str
    population: int | None
    country: str
    is_whole: bool


@dataclass(frozen=True)
class Task:
    """A stage with all that config and the code decide about its result.

    `keywords` go to its module's `run`, and `code` is the digest of that module's code.
    """

    module: str
    keywords: Mapping[str, object]
    code: str

    def run(self, versions: "Series", folder: Path, **own: object) -> None:
        """`own` are values that come from the data. The stage gets those that it takes."""
        keywords = {key: own.get(key, value) for key, value in self.keywords.items()}
        import_module(self.module).run(versions, folder, **keywords)


def target_of(target: str | None, present: Collection[str]) -> str:
    """The quantity to analyse. If the data lack it, each stage says so, and the run goes on."""
    return target or next((name for name in EVENTS if name in present), CASES)
