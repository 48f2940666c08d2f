"""What an analysis is given beside the series that it is to answer for."""

from collections.abc import Mapping
from dataclasses import dataclass
from typing import Any

from episur.analyses.analysis import Analysis, SettingsByAnalysis
from episur.analyses.result import ResultSet
from episur.core.seeds import seed_for
from episur.data.dataset import Dataset
from episur.data.keys import ALL, Key


@dataclass(frozen=True, eq=False)
class Context:
    """One analysis' view of a run.

    results: those of the analyses that it needs, by name.
    cores: how many processes its `learn` may use.
    learned: what its `learn` returned.
    """

    analysis: Analysis
    dataset: Dataset
    all_settings: SettingsByAnalysis
    results: Mapping[str, ResultSet[Any]]
    seed: int
    cores: int = 1
    with_past: bool = False
    learned: Any = None

    @property
    def settings(self) -> Any:
        """The analysis' own."""
        return self.settings_of(self.analysis)

    def settings_of(self, analysis: Analysis) -> Any:
        return analysis.settings_in(self.all_settings)

    def seed_of(self, key: Key) -> int:
        """A series' seed, which is the same whatever other series there are."""
        groups = (group for _, group in key.groups if group != ALL)
        return seed_for(self.seed, self.dataset.name_in_file(key), *groups, key.quantity)

    def result_of(self, analysis: Analysis, key: Key) -> Any:
        """A needed analysis' result for a series. If that one was refused, so is this."""
        return self.results[analysis.name][key]

    def looks_back(self, key: Key) -> bool:
        """Whether to work out, too, what would have been said of this series on earlier days."""
        return self.with_past and key.place in self.dataset.shown
