"""What a paper's package makes of its method's result on any data.

Its follow_up.py has `present(result, settings, place, text) -> Presentation`, where `place` is the
name to show and `text` is the package's catalogue. That has `follow_up.figures.<name>.caption` and
`.alt`, and `follow_up.tables.<name>.caption`. Headers and cells are worded as in the study, by
`columns.<name>` and `cells.<value>`.
"""

import datetime as dt
from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, field
from typing import TYPE_CHECKING

import pandas as pd

from episur.core.text import Sentence

if TYPE_CHECKING:
    from episur.pages.drawing import Drawing


@dataclass(frozen=True)
class Presentation:
    """The paper's tables and figures, under the study's names, with no printed value or claim.

    tables: all but `curves` and `errors`, which every follow-up gets.
    figures: a function that draws each.
    numbers: the headline numbers. Each becomes a macro, so its name is words, as `growth_rate`.
    values: the fields of the captions, beside `place`, `first` and `last`.
    variants: those that each figure draws. It is marked with their warnings.
    left_out: sentences of the package's catalogue, on each figure or table that cannot be made.
    """

    tables: Mapping[str, pd.DataFrame]
    figures: Mapping[str, Callable[[], "Drawing"]]
    numbers: Mapping[str, float | dt.date | str]
    values: Mapping[str, object] = field(default_factory=dict)
    variants: Mapping[str, Sequence[str]] = field(default_factory=dict)
    left_out: Sequence[Sentence] = ()
