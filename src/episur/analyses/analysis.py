"""What is known of an analysis without importing what it computes with."""

from __future__ import annotations

from collections.abc import Iterator, Mapping
from dataclasses import dataclass, field
from pkgutil import resolve_name
from typing import TYPE_CHECKING, Any

if TYPE_CHECKING:
    from episur.analyses.result import Result

# Each analysis' settings, by its name. One that is not listed has its defaults.
SettingsByAnalysis = Mapping[str, object]


@dataclass(frozen=True)
class NoSettings:
    """The settings of an analysis that has none."""


@dataclass(frozen=True, repr=False)
class Analysis:
    """An entry of the registry. Its package's `__init__` declares it, among its `ANALYSES`.

    Functions and classes are named as `module:name`, and imported only when they are used.

    name: that of its command, its function in `episur.api`, and its log.
    purpose: what it does, for `--help`.
    function: takes a `Series` and a `Context`, and returns that series' result. It raises
        `NotEnoughData` if the series cannot support it.
    result: the class of that result.
    settings: a frozen dataclass of `setting`s. They become config keys, keywords and flags.
    needs: the analyses whose results it reads.
    learn: takes a `Context`, and returns what is learned once from the whole dataset. The function
        finds it as `context.learned`.
    assumes: which of `disease` and `population` it uses, so that the others do not rebuild it.
    loads: the modules that it imports by name, for the digest of its code.
    section, folder: its key in config, and its folder within a place's. By default, its name.
    by_default: whether the workflow runs it on places and collections unasked.
    in_bulletin: whether `episur bulletin` and the workflow's datasets run it.
    """

    name: str
    purpose: str
    function: str
    result: str
    settings: type = NoSettings
    needs: tuple[Analysis, ...] = ()
    learn: str | None = None
    assumes: tuple[str, ...] = ("disease", "population")
    loads: tuple[str, ...] = field(default=(), compare=False)
    section: str = ""
    folder: str = ""
    by_default: bool = True
    in_bulletin: bool = True

    def __post_init__(self) -> None:
        for name in ("section", "folder"):
            object.__setattr__(self, name, getattr(self, name) or self.name)

    def __repr__(self) -> str:
        return f"Analysis({self.name!r})"

    @property
    def result_class(self) -> type[Result]:
        found: type[Result] = resolve_name(self.result)
        return found

    @property
    def modules(self) -> list[str]:
        """Those that it runs."""
        named = filter(None, (self.function, self.result, self.learn))
        return [*dict.fromkeys(each.partition(":")[0] for each in named), *self.loads]

    def with_needs(self) -> Iterator[Analysis]:
        """All that it rests on, each before what needs it, and then itself. Some may repeat."""
        for needed in self.needs:
            yield from needed.with_needs()
        yield self

    def settings_in(self, settings: SettingsByAnalysis) -> Any:
        return settings[self.name] if self.name in settings else self.settings()
