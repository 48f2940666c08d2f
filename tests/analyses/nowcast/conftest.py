from dataclasses import dataclass

import numpy as np
import pandas as pd
import pytest

from episur.data.series import Series

MONDAY = np.datetime64("2024-01-01")


@dataclass
class Cases:
    """Single cases, each with the numbers of its period and of the period of its report."""

    dates: np.ndarray
    reports: np.ndarray
    period: int = 1

    def day(self, number):
        return str(MONDAY + number * self.period)

    def table(self, published=None, place="Aland"):
        """The versions table, with a version in each period, or in those `published`."""
        published = np.arange(self.reports.max() + 1) if published is None else np.array(published)
        seen = self.reports <= published[-1]
        as_of = published[np.searchsorted(published, self.reports[seen])]
        counts = pd.DataFrame({"date": self.dates[seen], "as_of": as_of}).value_counts()
        rows = counts.sort_index().groupby("date").cumsum().rename("value").reset_index()
        for column in ("date", "as_of"):
            rows[column] = MONDAY + rows[column].to_numpy() * self.period
        return rows.assign(place=place, quantity="cases", days=self.period)

    def versions(self, published=None):
        return Series.of("Aland", "cases", self.table(published))

    def final(self, dates):
        return np.bincount(self.dates, minlength=999)[(dates - MONDAY).astype(int) // self.period]


@pytest.fixture(scope="session")
def simulate():
    """Poisson cases with these means, each reported after a gamma delay of `delay` periods."""

    def cases(means, delay=4.0, period=1, seed=0):
        random = np.random.default_rng(seed)
        dates = np.repeat(np.arange(len(means)), random.poisson(means))
        scale = np.broadcast_to(delay, len(means))[dates] / 2
        return Cases(dates, dates + random.gamma(2, scale).astype(int), period)

    return cases
