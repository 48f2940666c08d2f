"""How many outbreaks the alarms find, and how often they sound without one.

    python benchmarks/alarms.py ../shared/data [seeds simulated argentina held_out peru]

Every alarm goes through `api.alarms`. The default method was tuned on the seeds 1 to 4.
"""

import argparse
from collections.abc import Iterable
from itertools import product
from pathlib import Path

import numpy as np
import pandas as pd

from episur import api
from episur.analyses.alarms.presets import signs_of_risk
from episur.analyses.alarms.tuning import ALWAYS_ENOUGH

WEEKS, SCORED, COPIES = 624, 49, 5
FRESH_SEEDS = range(101, 107)
# After Noufaily et al. (2013): the log level, its weekly trend, the season's cosine and sine, and
# the variance over the mean. Each is run with and without the trend, and with 0 to 2 harmonics.
SCENARIOS = (
    (0.1, 0.0025, 0.6, 0.6, 1.5),
    (-2, 0.005, 0.1, 0.3, 2),
    (1.5, 0.003, 0.2, -0.4, 1),
    (0.5, 0.002, 0.5, 0.5, 5),
    (2.5, 0.001, 1, 0.1, 3),
    (3.75, 0.001, 0.1, -0.1, 1.1),
    (5, 0.0001, 0.05, 0.01, 1.2),
)
LARGE, SMALL, EARLY_SHARE = 100, 29, 0.1
SEASONS = (2019, 2022)
# Those that are tried for the past burden, the nation's growth and the season ahead.
WEIGHTS = (np.arange(0, 0.55, 0.1), np.arange(0, 1.6, 0.25), np.arange(0, 3.1, 0.5))


def simulate(seed: int) -> pd.DataFrame:
    """Weekly series with four past outbreaks each, and one in the weeks that are scored."""
    random, weeks, tables = np.random.default_rng(seed), np.arange(WEEKS), []
    dates = pd.date_range("2008-01-05", periods=WEEKS, freq="7D")
    designs = [(*each, t, m) for each in SCENARIOS for t in (0, 1) for m in (0, 1, 2)] * COPIES
    for number, (level, trend, cosine, sine, dispersion, has_trend, harmonics) in enumerate(
        designs
    ):
        angles = 2 * np.pi * np.outer(np.arange(1, harmonics + 1), weeks) / 52
        season = (cosine * np.cos(angles) + sine * np.sin(angles)).sum(axis=0)
        mean, spread = np.exp(level + has_trend * trend * weeks + season), dispersion + 1e-6
        counts = random.negative_binomial(mean / (spread - 1), 1 / spread)
        starts = [*random.integers(WEEKS // 2, WEEKS - SCORED, 4), random.integers(-SCORED, -4)]
        sizes = [*random.choice([2, 3, 5, 10], 4), random.integers(1, 11)]
        for start, size in zip(starts, sizes, strict=True):
            cases = random.poisson(size * np.sqrt(spread * mean[start]))
            when = start % WEEKS + random.lognormal(0, 0.5, cases).astype(int)
            added = np.bincount(when, minlength=WEEKS)[:WEEKS]
            counts += added
        columns = {"place": f"s{number:03}", "date": dates, "new_cases": counts, "outbreak": added}
        tables.append(pd.DataFrame(columns))
    return pd.concat(tables, ignore_index=True)


def detection(counts: pd.DataFrame, truth: pd.DataFrame, method: str) -> tuple[float, float]:
    """The percent of outbreaks with an alarm in one of their weeks, and of other weeks with one."""
    table = api.alarms(counts, start=truth["date"].min().date(), method=method).table
    weeks = truth.merge(table, on=["place", "date"], validate="1:1")
    sounds, is_outbreak = weeks["alarm"] == "alarm", weeks["outbreak"] > 0
    found = sounds[is_outbreak].groupby(weeks["place"]).any()
    return 100 * found.mean(), 100 * sounds[~is_outbreak].mean()


def seeds(_: Path, method: str) -> None:
    scores = []
    for seed in FRESH_SEEDS:
        series = simulate(seed)
        truth = series.groupby("place").tail(SCORED)
        scores.append(detection(series.drop(columns="outbreak"), truth, method))
        print("seed {}: found {:.1f}%, false {:.2f}%".format(seed, *scores[-1]), flush=True)
    print("mean: found {:.1f}%, false {:.2f}%".format(*np.mean(scores, axis=0)))


def simulated(data: Path, method: str) -> None:
    counts, truth = (
        pd.read_csv(data / "alarms" / f"{name}.csv.gz", parse_dates=["date"])
        for name in ("simulated", "simulated-truth")
    )
    print("simulated: found {:.1f}%, false {:.2f}%".format(*detection(counts, truth, method)))


def print_seasons(name: str, table: pd.DataFrame, years: Iterable[int]) -> None:
    """From October to July. An alarm is early only if there was a case in the last four weeks."""
    table = table.assign(recent=table.groupby("place")["observed"].transform(_last_four))
    seasons = pd.concat(
        table[table["date"].between(f"{year}-10-01", f"{year + 1}-07-31")].assign(year=year)
        for year in years
    )
    each = [seasons["place"], seasons["year"]]
    cases, sounds = seasons["observed"].groupby(each), seasons["alarm"] == "alarm"
    is_early = (cases.cumsum() <= EARLY_SHARE * cases.transform("sum")) & (seasons["recent"] > 0)
    early = (sounds & is_early).groupby(each).any()[cases.sum() >= LARGE]
    ever = sounds.groupby(each).any()[cases.sum().between(1, SMALL)]
    print(
        f"{name}: early in {early.sum()} of {len(early)} large seasons ({early.mean():.1%}), "
        f"ever in {ever.sum()} of {len(ever)} small ones ({ever.mean():.1%}), "
        f"in {sounds.mean():.1%} of weeks"
    )


def _last_four(counts: pd.Series) -> pd.Series:
    return counts.rolling(4, min_periods=1).sum()


def departments(data: Path, **options: str) -> tuple[pd.DataFrame, pd.DataFrame]:
    """The departments' alarms in the two seasons' span, and all the counts by place and date."""
    path = data / "south" / "argentina-dengue-departments.csv.gz"
    reading = api.read(path, levels=["province", "department"])
    results = api.alarms(reading, start="2019-09-01", **options)
    known = (results.dataset.series[key].known_on() for key in results.by_key)
    counts = pd.DataFrame({each.place: pd.Series(each.values, each.dates) for each in known})
    counts = counts.rename(columns={results.dataset.whole: "nation"}).asfreq("7D")
    return results.table[~results.table["place"].isin(results.dataset.parents)], counts.T


def argentina(data: Path, method: str) -> None:
    table, _ = departments(data, disease="dengue", method=method)
    for year in SEASONS:
        print_seasons(f"Argentina {year}/{year + 1}", table, [year])


def held_out(data: Path, _: str) -> None:
    """Fit dengue's preset to both seasons, and to each alone, for the most early less false."""
    table, counts = departments(data)
    sounds = table.pivot(index="place", columns="date", values="alarm") == "alarm"
    cases, nation = counts.loc[sounds.index].to_numpy(), counts.loc["nation"].to_numpy()
    weights, levels = np.array(list(product(*WEIGHTS))), np.arange(1, 5, 0.05)
    margins = {}
    for year in SEASONS:
        dates = sounds.loc[:, f"{year}-10-01" : f"{year + 1}-07-31"].columns
        weeks = counts.columns.get_indexer(dates)
        signs = np.stack([signs_of_risk(cases[:, : t + 1], nation[: t + 1]) for t in weeks], -1)
        own, total = cases[:, weeks], cases[:, weeks].sum(axis=1)
        fortnight = np.log((own + cases[:, weeks - 1]).clip(1))
        fortnight[fortnight > np.log(ALWAYS_ENOUGH)] = np.inf
        fortnight = np.where(sounds[dates], fortnight, -np.inf)
        early = np.where(own.cumsum(axis=1) <= EARLY_SHARE * total[:, None], fortnight, -np.inf)
        groups = (early, total >= LARGE), (fortnight, (total >= 1) & (total <= SMALL))
        # For each set of weights, the highest level at which each place would still sound.
        margins[year] = [
            np.array([(base + np.tensordot(each, signs, 1))[kept].max(axis=1) for each in weights])
            for base, kept in groups
        ]
    gains = {
        year: np.array([_sounding(large, at) - _sounding(small, at) for at in levels])
        for year, (large, small) in margins.items()
    }
    for name, gain in {"both": sum(gains.values()), **gains}.items():
        level, best = np.unravel_index(np.argmax(gain), np.shape(gain))
        print(f"fitted to {name}: {levels[level]:.2f}, {weights[best].round(2).tolist()}")
        for year, found in margins.items():
            early, ever = ((each[best] > levels[level]).mean() for each in found)
            print(f"  {year}/{year + 1}: early in {early:.1%}, ever in {ever:.1%}")


def _sounding(margins: np.ndarray, level: float) -> np.ndarray:
    """The share of places that sound, smoothed so that no single place decides the fit."""
    return (1 + np.tanh((margins - level) / 0.24)).mean(axis=1) / 2


def peru(data: Path, method: str) -> None:
    reading = api.read(data / "south" / "peru-dengue.csv")
    table = api.alarms(reading, disease="dengue", start="2015-09-01", method=method).table
    print_seasons("Peru 2015 to 2023", table, range(2015, 2023))


def main() -> None:
    parts = {part.__name__: part for part in (seeds, simulated, argentina, held_out, peru)}
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("data", type=Path)
    parser.add_argument("parts", nargs="*", default=list(parts))
    parser.add_argument("--method", default="default")
    arguments = parser.parse_args()
    for name in arguments.parts:
        parts[name](arguments.data, arguments.method)


if __name__ == "__main__":
    main()
