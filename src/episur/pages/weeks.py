"""A place's weekly or monthly counts, as pages show them."""

import pandas as pd

from episur.data.series import Observations
from episur.data.weeks import is_monthly


def period_of(weeks: Observations) -> str:
    return "month" if is_monthly(weeks) else "week"


def as_table(weeks: Observations) -> pd.DataFrame:
    return pd.DataFrame({"date": weeks.dates.astype("datetime64[ns]"), "observed": weeks.values})
