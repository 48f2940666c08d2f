"""Examples for `learned-trend`: countries' daily COVID-19 cases, and variants of them."""

from collections.abc import Iterator
from pathlib import Path

import numpy as np
import pandas as pd
from scipy.ndimage import gaussian_filter1d

from episur.core.dates import WEEK
from episur.core.progress import progress
from episur.data.series import Observations
from episur.forecast.history import LEAST_DAYS, RECENT_DAYS, History
from episur.forecast.hub import HORIZONS
from episur.forecast.learned.daily_features import describe, last_days

UNTIL = "2021-07-31"
SAW = (
    "Daily COVID-19 cases from Johns Hopkins CSSE, 22 January 2020 to 31 July 2021, for the 164 "
    "countries with 1,000 cases or more other than the sixteen of the backtest, and variants of "
    "them with other waves, sizes and reporting habits."
)
MEASURED = [
    *("Argentina", "Bolivia", "Brazil", "Canada", "Chile", "Colombia", "Germany", "India"),
    *("Italy", "Japan", "Paraguay", "Peru", "Poland", "Portugal", "South Africa", "Uruguay"),
]
LEAST_CASES = 1_000
VARIANTS, DAYS_EACH = 40, 40


def smooth_log(new: np.ndarray, days: float) -> np.ndarray:
    return np.log1p(gaussian_filter1d(np.maximum(new, 0), days))


def other_epidemic(new: np.ndarray, other: np.ndarray, random: np.random.Generator) -> np.ndarray:
    """`new` blended with another country's waves, added to its cases, or steeper or milder."""
    trend = smooth_log(new, 6)
    if random.random() < 0.5:
        days, share = np.arange(len(new)), random.uniform(0.3, 0.8)
        clock = days * random.uniform(0.9, 1.6) + random.integers(len(days))
        waves = np.interp(90 + clock % (len(days) - 90), days, smooth_log(other, 4))
        waves = np.cumsum(np.diff(waves, prepend=waves[0]).clip(-0.2, 0.2))
        varied = new * np.exp(share * waves + (np.sqrt(1 - share**2) - 1) * trend)
    elif random.random() < 0.35:
        varied = new + other * new.sum() / other.sum() * random.uniform(0.2, 1)
    else:
        varied = new * np.exp(trend * random.uniform(-0.2, 0.7))
    return np.round(varied * new.sum() / np.abs(varied).sum() * random.lognormal(0, 1))


def other_reporting(totals: np.ndarray, random: np.random.Generator) -> np.ndarray:
    """At times a dump or correction, weekly or patchy reports, an outage, or a late start."""
    days = np.arange(len(totals))
    if random.random() < 0.2:
        day = random.integers(WEEK, len(days))
        size = (totals[day] - totals[day - WEEK]) * random.choice([-2, 1, 2, 5]) * random.random()
        totals = totals + np.round(size) * (days >= day)
    weekday = (days + random.integers(WEEK)) % WEEK
    habits = [weekday == 0, weekday >= random.integers(1, 3), random.random(len(days)) > 0.15, True]
    reported = habits[random.choice(4, p=[0.08, 0.08, 0.06, 0.78])]
    reported |= days < random.integers(-len(days), len(days))
    if random.random() < 0.2:
        outage = random.integers(len(days))
        reported[outage : outage + random.integers(3, 3 * WEEK)] = False
    totals = totals[np.maximum.accumulate(np.where(reported, days, 0))]
    start = random.choice([0, np.argmax(totals > 0), random.integers(len(days) - 60)])
    return totals[start:]


def outcomes(totals: np.ndarray, days: np.ndarray) -> np.ndarray:
    ends = days[:, None] + WEEK * HORIZONS
    return np.maximum(totals[ends] - totals[ends - WEEK], 0)


def adjusted(new: np.ndarray) -> np.ndarray:
    dates = np.arange(len(new)).astype("datetime64[D]")
    return History(
        Observations("", "cases", dates[-1], dates, np.ones(len(new), int), new)
    ).adjusted


def adjusted_on(new: np.ndarray, hindsight: np.ndarray, day: int) -> np.ndarray:
    """The days up to `day`, adjusted as they would have been then.

    Hindsight saves most of the work: it differs only where the last week holds something odd.
    """
    week, before = new[day - WEEK : day], new[day - 2 * WEEK : day - WEEK]
    is_plain = (week == hindsight[day - WEEK : day]).all() and week.max() < 2 * before.max() + 10
    if is_plain and (week.min() > 0 or before.mean() < 1):
        return hindsight[:day]
    return adjusted(new[max(day - RECENT_DAYS - 2 * WEEK, 0) : day])


def examples(folder: Path, random: np.random.Generator) -> Iterator[tuple]:
    """Features, log growth and weight, for each country's days and for some of its variants'."""
    table = pd.read_csv(folder / "world/2021-07/countries-aggregated.csv")
    cases = table.pivot(index="Date", columns="Country", values="Confirmed").drop(columns=MEASURED)
    countries = cases.loc[:UNTIL, cases.iloc[-1] >= LEAST_CASES].to_numpy(float).T
    large = np.diff(countries[countries[:, -1] >= np.median(countries[:, -1])], prepend=0)
    for own in progress(np.diff(countries, prepend=0), "examples"):
        for variant in range(1 + VARIANTS):
            totals = own.cumsum()
            if variant:
                varied = other_epidemic(own, random.choice(large), random)
                totals = other_reporting(varied.cumsum(), random)
            days = np.arange(LEAST_DAYS, len(totals) - WEEK * HORIZONS[-1])
            days = days[totals[days] > 0]
            if not len(days):
                continue
            # Scores on counts are decided in a country's worst weeks, so those are drawn most.
            week = np.maximum(totals[days] - totals[days - WEEK], 0) + 1
            weight = (week / week.mean() + 0.05) ** 0.65
            share = min(DAYS_EACH / len(days) if variant else 0.5, 1)
            chance = np.minimum(share * weight / weight.mean(), 1)
            kept = random.random(len(days)) < chance
            if not kept.any():
                continue
            days, new = days[kept], np.diff(totals)
            hindsight = adjusted(new)
            published = np.array([last_days(new[:day]) for day in days])
            daily = np.array([last_days(adjusted_on(new, hindsight, day)) for day in days])
            features, level = describe(published, daily, days)
            growth = np.log1p(outcomes(totals, days)) - level[:, None]
            yield (
                features.astype(np.float32),
                growth,
                (weight / chance)[kept] * (0.2 if variant else 1),
            )
