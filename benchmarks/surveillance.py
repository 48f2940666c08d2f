"""Farrington's method and EARS against the R package `surveillance`, week by week.

    python benchmarks/surveillance.py ../shared/data/alarms/simulated.csv.gz [--weeks N] [--every N]

The file has a place, a date and a count in each row. It needs `Rscript` and that package.
"""

import argparse
import subprocess
import tempfile
from functools import partial
from pathlib import Path

import numpy as np
import pandas as pd
from scipy.special import ndtri

from episur.analyses.alarms.ears import earlier_excess, ears
from episur.analyses.alarms.farrington import farrington
from episur.core.arrays import Array

C3_ALPHA = 0.025
METHODS = {
    "farrington": farrington,
    "C1": partial(ears, variant="C1"),
    "C2": partial(ears, variant="C2"),
    "C3": partial(ears, variant="C3", alpha=C3_ALPHA),
}


def in_r(counts: Array, weeks: int) -> pd.DataFrame:
    """R's `threshold` and `alarm`, by `method`, then place, then week."""
    with tempfile.TemporaryDirectory() as folder:
        given, found = Path(folder, "counts.csv"), Path(folder, "found.csv")
        pd.DataFrame(counts.T).to_csv(given, header=False, index=False, na_rep="NA")
        script = Path(__file__).with_suffix(".R")
        subprocess.run(["Rscript", script, given, str(weeks), found], check=True)
        return pd.read_csv(found)


def compare(counts: Array, weeks: int) -> pd.DataFrame:
    """Each method's agreement in the last `weeks`. Thresholds are compared where R gives one."""
    rows, periods = {}, np.arange(counts.shape[1])[-weeks:]
    for name, theirs in in_r(counts, weeks).groupby("method"):
        _, threshold, alarm = (each.ravel() for each in METHODS[name](counts, periods))
        differs, given = alarm != theirs["alarm"], theirs["threshold"].notna()
        rows[name] = {
            "weeks": len(theirs),
            "our_alarms": alarm.sum(),
            "their_alarms": theirs["alarm"].sum(),
            "differing": differs.sum(),
            "differing_without_threshold": (differs & ~given).sum(),
            "same_alarm": 1 - differs.mean(),
            "same_threshold": np.isclose(threshold, theirs["threshold"])[given].mean(),
        }
        if name == "C3":
            # R's alarm asks of the count that it judges only that it be above zero.
            before = earlier_excess(counts, periods).ravel() > ndtri(1 - C3_ALPHA)
            before &= counts[:, periods].ravel() > 0
            rows[name]["same_without_this_week"] = (before == theirs["alarm"])[given].mean()
    return pd.DataFrame.from_dict(rows, orient="index")


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__.splitlines()[0])
    parser.add_argument("file", type=Path)
    parser.add_argument("--weeks", type=int, default=49, help="how many of the last to judge")
    parser.add_argument("--every", type=int, default=1, help="take one place in so many")
    arguments = parser.parse_args()
    table = pd.read_csv(arguments.file)
    place, date, count = table.columns[:3]
    counts = table.pivot(index=place, columns=date, values=count).to_numpy(float)
    print(compare(counts[:: arguments.every], arguments.weeks).to_string())


if __name__ == "__main__":
    main()
