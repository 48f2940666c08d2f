"""The analyses. Each package is registered here, and only here. Nothing heavy is imported."""

from importlib import import_module

from episur.analyses.analysis import Analysis

PACKAGES = (
    "nowcast",
    "rt",
    "fits",
    "forecast",
    "alarms",
    "scenarios",
    "thresholds",
)
ANALYSES: dict[str, Analysis] = {
    analysis.name: analysis
    for package in PACKAGES
    for analysis in import_module(f"episur.analyses.{package}").ANALYSES
}
