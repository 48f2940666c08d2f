"""What the settings of every paper's method have."""

import datetime as dt
from collections.abc import Mapping
from dataclasses import dataclass, field
from typing import Any

from episur.config.checks import SettingError
from episur.config.fields import setting


@dataclass(frozen=True, kw_only=True)
class FollowUpSettings:
    """A method's settings add its own to these, each with a default.

    `side_tables` are data frames by name, such as `quarantine`, each with a `date` column. Any may
    be missing.
    """

    first: dt.date | None = setting(
        "The first day. By default, that of the first case.", None, key="from"
    )
    last: dt.date | None = setting(
        "The last day. By default, the newest in the data.", None, key="to"
    )
    side_tables: Mapping[str, Any] = field(default_factory=dict, compare=False, repr=False)

    def __post_init__(self) -> None:
        if self.first and self.last and self.first >= self.last:
            raise SettingError(("to",), "must be after `from`.")
