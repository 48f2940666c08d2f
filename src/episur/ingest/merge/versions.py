"""The merged counts as they were known on each day: from files' own versions, and from drops."""

import numpy as np

from episur.ingest.aggregate.history import changes_in, without_repeats
from episur.ingest.flat_series import FlatSeries, joined, starts
from episur.ingest.merge.merging import Layer, counts_in


def versions_of(layers: list[Layer]) -> FlatSeries:
    """Each value that a period has had. `line` is the day from which it held; NaN withdraws it.

    A drop is known as of the last date that it covers. But drops that never revise one another
    are only pieces of one series, so each of their counts is known on its own date.
    """
    known_on = np.maximum.accumulate([layer.known_on for layer in layers]).tolist()
    # Of drops that are known on the same day, only what they give together was ever known.
    stages = {day: n + 1 for n, day in enumerate(known_on)}
    rows = changes_in((day, counts_in(layers[:count])) for day, count in stages.items())
    histories = [own.history for own in layers if own.history and len(own.history.published) > 1]
    stated = joined([history.changes() for history in histories])
    if starts(rows.key).all():
        as_of = np.where(stated.has(rows.key), rows.line, rows.day)
        rows = FlatSeries(rows.key, rows.value, as_of, rows.days)
    rows = joined([stated, rows])
    return without_repeats(rows[np.lexsort((rows.line, rows.key))]) if histories else rows
