"""An analysis with all that config decides about its result, as a rule's parameter."""

from __future__ import annotations

from dataclasses import dataclass
from typing import TYPE_CHECKING

from episur.analyses.analysis import Analysis, SettingsByAnalysis
from episur.config.diseases import Disease

if TYPE_CHECKING:
    from episur.pipeline.settings import AnalysisKeys


@dataclass(frozen=True)
class Task:
    """It holds only what its analysis uses, so that no other key of config rebuilds the result.

    settings: the analysis' own, and those of the analyses that it needs.
    """

    analysis: Analysis
    settings: SettingsByAnalysis
    seed: int
    disease: Disease | str | None
    population: float | None
    keep_going: bool


def task_of(analysis: Analysis, entry: AnalysisKeys, seed: int) -> Task:
    """The analysis as a place, a collection or a dataset configures it."""
    settings = {each.name: entry.settings_for(each) for each in analysis.with_needs()}
    disease = entry.disease if "disease" in analysis.assumes else None
    population = entry.own_population if "population" in analysis.assumes else None
    return Task(analysis, settings, seed, disease, population, entry.keeps_going)
