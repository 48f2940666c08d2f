"""Sharing work among processes."""

import multiprocessing
import os
from collections.abc import Callable, Iterator, Sequence
from concurrent.futures import ProcessPoolExecutor
from typing import Any, TypeVar

Item = TypeVar("Item")
Answer = TypeVar("Answer")
# Each process is sent several lots, so that one slow lot does not leave the others idle.
_LOTS_PER_PROCESS = 8
# In a worker, the function that it applies. It is handed over once, with all that it holds.
_work: list[Callable[[Any], Any]] = []


def all_cores() -> int:
    """The cores that this process may use."""
    affinity = getattr(os, "sched_getaffinity", None)
    return len(affinity(0)) if affinity else os.cpu_count() or 1


def shared(work: Callable[[Item], Answer], items: Sequence[Item], cores: int) -> Iterator[Answer]:
    """`work` of each item, in order, on up to `cores` processes."""
    if (processes := min(cores, len(items))) <= 1:
        yield from map(work, items)
        return
    # A forked worker, unlike a spawned one, does not run the calling script again.
    method = "fork" if "fork" in multiprocessing.get_all_start_methods() else None
    context = multiprocessing.get_context(method)
    pool = ProcessPoolExecutor(processes, context, initializer=_keep, initargs=(work,))
    try:
        lot = max(len(items) // (_LOTS_PER_PROCESS * processes), 1)
        yield from pool.map(_apply, items, chunksize=lot)
    finally:
        pool.shutdown(cancel_futures=True)


def _keep(work: Callable[[Any], Any]) -> None:
    _work[:] = [work]


def _apply(item: object) -> Any:
    return _work[0](item)
