"""All the places' weekly counts on one day, side by side, for the forecasters that pool them."""

from collections.abc import Callable, Hashable, Mapping
from dataclasses import dataclass, field, replace
from functools import cached_property

import numpy as np

from episur.core.arrays import Array
from episur.core.dates import WEEK
from episur.forecast.history import LEAST_DAYS, History
from episur.forecast.hub import HORIZONS, MEDIAN
from episur.forecast.learned.weekly_features import PAST_YEARS, YEAR, WeeklyCounts
from episur.forecast.scores import covers
from episur.forecast.seasons import expected_centre, season_centres, winter_of
from episur.forecast.tuning import WEEKLY

RECENT = slice(-WEEKLY.past_weeks, None)


@dataclass(frozen=True, eq=False)
class Panel:
    """The series that can be learned from, by name, and what is assumed of them.

    `histories` and `country_of`, which gives an ISO code, are called only if they are needed.
    """

    histories: Callable[[], Mapping[str, History]]
    country_of: Callable[[str], str | None]
    disease: str = ""
    forecasts: dict[Hashable, Array] = field(default_factory=dict, repr=False)

    @cached_property
    def members(self) -> dict[str, History]:
        usable = {name: each for name, each in self.histories().items() if _is_usable(each)}
        dates = sorted(each.reference_date for each in usable.values())
        if len(dates) < 2:
            return usable
        usual = dates[len(dates) // 2]
        first = usual - WEEK * YEAR * (PAST_YEARS - 1)
        last = usual + WEEK * WEEKLY.most_weeks_apart // 2
        return {name: each for name, each in usable.items() if first <= each.reference_date <= last}

    @cached_property
    def _end(self) -> np.datetime64:
        return max(each.reference_date for each in self.members.values())

    def _weeks_behind(self, history: History) -> int:
        return int(((self._end - history.reference_date).astype(int) + WEEK // 2) // WEEK)

    @cached_property
    def weekly(self) -> WeeklyCounts:
        members = self.members.values()
        rows = [np.append(each.weeks, [np.nan] * self._weeks_behind(each)) for each in members]
        width = min(max(map(len, rows)), YEAR * (PAST_YEARS + 1))
        counts = np.array([np.append([np.nan] * width, row)[-width:] for row in rows])
        populations = np.array([each.population or np.nan for each in members])
        # The rates of a few places are no guide to the others'.
        populations *= 1 if np.isfinite(populations).mean() >= 0.5 else np.nan
        return WeeklyCounts(counts, self._end - WEEK * np.arange(width)[::-1], populations)

    def for_place(self, history: History) -> "Panel":
        """This panel or, for a place that is out of step with it, a panel of that place alone."""
        place = history.observations.place
        if place in self.members and self._weeks_behind(history) <= WEEKLY.most_weeks_apart:
            return self
        return replace(self, histories=lambda: {place: history}, forecasts={})

    def position(self, history: History) -> tuple[int, int]:
        """A member's row, and the column of its last week, counted from the end."""
        return list(self.members).index(history.observations.place), -1 - self._weeks_behind(
            history
        )

    @cached_property
    def centres(self) -> Array:
        """The day of the year on which each member's counts are centred, or NaN."""
        return season_centres(self.weekly.counts, self.weekly.ends)

    @cached_property
    def winters(self) -> Array:
        """A column of the days on which seasons should be centred, by the counts or country."""
        years = np.isfinite(self.weekly.counts).sum(axis=1) / YEAR
        found = [
            expected_centre(centre, span)
            if np.isfinite(centre)
            else winter_of(self.country_of(name))
            for name, centre, span in zip(self.members, self.centres, years, strict=True)
        ]
        return np.array(found)[:, None]

    @cached_property
    def outcomes(self) -> Array:
        """What followed each recent week, by place, week and horizon. Unknown is NaN."""
        counts = self.weekly.counts
        padded = np.pad(counts, [(0, 0), (0, len(HORIZONS))], constant_values=np.nan)
        later = np.stack([padded[:, ahead : counts.shape[1] + ahead] for ahead in HORIZONS], axis=2)
        return np.where(np.isfinite(self.weekly.change(1))[..., None], later, np.nan)[:, RECENT]

    def rescaled(self, history: History, raw: Array) -> Array:
        """A place's forecast among the `raw` log quantiles, with its spread rescaled.

        The factor is the one that would have given past 90% intervals their nominal coverage.
        """
        (row, column), key = self.position(history), ("coverage", id(raw))
        if key not in self.forecasts:
            is_known = np.isfinite(self.outcomes)
            ages = np.arange(raw.shape[1])[::-1, None]
            weights = is_known * WEEKLY.weekly_discount**ages / len(HORIZONS)
            # Quiet weeks are easily covered and matter least, so they count for less.
            size = np.exp(self.weekly.level[:, RECENT, None] / 2)
            weights = weights * size / size.mean(axis=1, keepdims=True)
            hits = (weights * covers(np.rint(np.expm1(raw)), self.outcomes, 90)).sum(axis=(1, 2))
            weeks = weights.sum(axis=(1, 2))
            share = min(WEEKLY.others_weeks / max(weeks.sum(), 1), 1)
            hits = hits + share * (hits.sum() - hits) + 0.9 * WEEKLY.nominal_weeks
            weeks = weeks + share * (weeks.sum() - weeks) + WEEKLY.nominal_weeks
            self.forecasts[key] = hits / weeks
        # Errors have heavy tails: the share of misses falls as about the square of the width.
        factor = np.clip(np.sqrt((1 - self.forecasts[key][row]) / 0.1), *WEEKLY.factor_limits)
        logs = raw[row, column].astype(float)
        return logs[:, [MEDIAN]] + (logs - logs[:, [MEDIAN]]) * factor


def _is_usable(history: History) -> bool:
    return len(history) >= LEAST_DAYS
