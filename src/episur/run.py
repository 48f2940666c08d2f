"""The runner: the only caller of analyses. It reads and writes no file, and caches nothing."""

from collections.abc import Callable, Iterable, Mapping, Sequence
from dataclasses import replace
from functools import partial
from itertools import chain
from pkgutil import resolve_name
from typing import Any

from threadpoolctl import threadpool_limits

from episur.analyses.analysis import Analysis, SettingsByAnalysis
from episur.analyses.context import Context
from episur.analyses.result import Refusal, Result, ResultSet
from episur.core.errors import InputError, NotEnoughData
from episur.core.parallel import shared
from episur.core.progress import progress
from episur.core.seeds import DEFAULT_SEED
from episur.core.text import Sentence
from episur.data.dataset import Dataset
from episur.data.keys import Key
from episur.data.series import Series

ResultSets = dict[str, ResultSet[Any]]
Function = Callable[[Series, Context], Result]


def run(
    dataset: Dataset,
    analyses: Sequence[Analysis],
    settings: SettingsByAnalysis | None = None,
    *,
    seed: int = DEFAULT_SEED,
    cores: int = 1,
    keep_going: bool = False,
    with_past: bool = False,
    known: Mapping[str, ResultSet[Any]] | None = None,
) -> ResultSets:
    """Run `analyses`, and those that they need, once on each series.

    Args:
        settings: each analysis', by its name. One that is not listed has its defaults.
        seed: with a series' key, it gives the seed of that series' draws.
        cores: how many processes share the series. It changes no number.
        keep_going: whether any error in one series is kept to it. `NotEnoughData` always is.
        with_past: whether analyses also work out what they would have said on earlier days.
        known: results of these same inputs that the caller already has.

    Returns:
        The results of the series that the dataset reports, by the name of each analysis.
    """
    if cores < 1:
        raise InputError(f"The number of cores must be at least 1, not {cores}.")
    results: ResultSets = dict(known or {})
    for analysis, keys in _series_wanted(dataset, analyses).items():
        had = results.get(analysis.name) or ResultSet(analysis, dataset, [])
        context = Context(analysis, dataset, settings or {}, results, seed, cores, with_past)
        found = _analyse(context, sorted(key for key in keys if key not in had), keep_going)
        results[analysis.name] = ResultSet.joining([had, found])
    return {name: each.only(dataset.reported) for name, each in results.items()}


def _series_wanted(dataset: Dataset, analyses: Iterable[Analysis]) -> dict[Analysis, set[Key]]:
    """The series that each analysis is to answer for, with each before those that need it."""
    wanted = {each: set(dataset.reported) for asked in analyses for each in asked.with_needs()}
    for analysis in reversed(wanted):
        for needed in analysis.needs:
            wanted[needed] |= set(dataset.analysed) if analysis.learn else wanted[analysis]
    return wanted


def _analyse(context: Context, keys: Sequence[Key], keep_going: bool) -> ResultSet[Any]:
    analysis, dataset = context.analysis, context.dataset
    failures = {
        key: Refusal("Its counts could not be read, or added up.", dataset.faults[key])
        for key in keys
        if key in dataset.faults
    }
    entries, sound = [], [key for key in keys if key not in failures]
    if not sound:
        return ResultSet(analysis, dataset, [], failures)
    function = resolve_name(analysis.function)
    # Threads gain nothing on such small matrices, and their number could change the last digit.
    with threadpool_limits(1):
        if analysis.learn:
            context = replace(context, learned=resolve_name(analysis.learn)(context))
        answer = partial(_answer, function, context, keep_going)
        # The first is done here, so that workers inherit what it imported, compiled and pooled.
        answers = chain([answer(sound[0])], shared(answer, sound[1:], context.cores))
        for key, found in zip(sound, progress(answers, analysis.name, len(sound)), strict=True):
            if isinstance(found, Refusal):
                failures[key] = found
            else:
                entries.append((key, found))
    return ResultSet(analysis, dataset, entries, failures)


def _answer(function: Function, context: Context, keep_going: bool, key: Key) -> Result | Refusal:
    try:
        return function(context.dataset.series[key], context)
    except NotEnoughData as error:
        return Refusal(error.cause, error.reason)
    except Exception as error:
        if not keep_going:
            raise
        cause = error.cause if isinstance(error, InputError) else f"It failed: {error!r}."
        return Refusal(cause, Sentence("failed", {"cause": cause}))
