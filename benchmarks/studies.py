"""The processor time of each study's analyses and figures, and the coverage of Chile's f(t).

    python benchmarks/studies.py

Run it in a built working folder. It writes nothing there.
"""

import tempfile
import time
from importlib import import_module
from pathlib import Path

import numpy as np
import pandas as pd

from episur.pages.drawing import save_drawing
from episur.pipeline.config import load_config
from episur.studies.chile_siru.extension import WINDOW_DAYS, daily_fraction
from episur.studies.chile_siru.settings import Lethality
from episur.studies.manifest import load_study
from episur.studies.runner import load_results, run_analysis


def time_studies(scratch: Path) -> pd.Series:
    """Seconds for each job, without its imports."""
    config, seconds = load_config(), {}
    for study in map(load_study, config.studies):
        settings, text = config.inputs[study.name], study.text("en")
        for name in study.analyses:
            module, own = study.module(name), study.own_settings(name, settings, config.seed)
            import_module(module)
            start = time.process_time()
            run_analysis(module, own, study.results.glob("data/*.csv"), scratch)
            seconds[study.name, name] = time.process_time() - start
        results = load_results(study, settings, config.printed[study.name], study.results)
        drawers = [study.find("figures", name) for name in study.figures]
        start = time.process_time()
        for draw in drawers:
            save_drawing(draw(results, text), scratch / "figure", "en")
        seconds[study.name, f"{len(drawers)} figures"] = time.process_time() - start
    return pd.Series(seconds)


def fraction_coverage(epidemics: int = 100, fraction: float = 0.3) -> tuple[float, int]:
    """How often the 90% interval holds a steady f, in windows that do not overlap."""
    assumed, days, held = Lethality(0.002, 0.006, 0.01, lag_days=9), np.arange(75), []
    for seed in range(epidemics):
        random = np.random.default_rng(seed)
        infections = random.poisson(2000 * np.exp(0.02 * days))
        fatal = np.repeat(days, random.binomial(infections, assumed.likely))
        deaths = np.bincount(fatal + random.gamma(4, 9 / 4, len(fatal)).round().astype(int))
        new = {"cases": random.binomial(infections, fraction), "deaths": deaths[days]}
        series = pd.DataFrame(new, pd.date_range("2020-03-01", periods=len(days))).cumsum()
        windows = daily_fraction(series, assumed)[::WINDOW_DAYS]
        held += [day.lower < fraction < day.upper for day in windows]
    return float(np.mean(held)), len(held)


if __name__ == "__main__":
    with tempfile.TemporaryDirectory() as folder:
        seconds = time_studies(Path(folder))
    print(seconds.round(1).to_string(), f"\nIn all: {seconds.sum():.0f} s")
    print("Coverage of f(t): {:.1%} of {} windows".format(*fraction_coverage()))
