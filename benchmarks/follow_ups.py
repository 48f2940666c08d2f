"""The papers' methods on 30 countries, on a first wave and on a later 90 days.

    python benchmarks/follow_ups.py WORLD.csv POPULATIONS.csv [--methods siru] [--draw] [--each]

WORLD.csv is `countries-aggregated.csv` of datasets/covid-19, as of July 2021, and POPULATIONS.csv
is its `reference.csv`. A first wave is the 90 days from the 20th case. A fit is bad if its RMSE is
above 5% of the window's cases, worked out here from its curve.
"""

import argparse
import tempfile
import time
import traceback
from pathlib import Path

import pandas as pd

from episur import api
from episur.analyses.follow_ups import METHODS, OF_ACTIVE_CASES

COUNTRIES = (
    *("Argentina", "Australia", "Bolivia", "Brazil", "Canada", "Chile", "Colombia", "Ecuador"),
    *("Egypt", "France", "Germany", "India", "Indonesia", "Iran", "Israel", "Italy", "Japan"),
    *("Kenya", "Mexico", "Nigeria", "Paraguay", "Peru", "Poland", "Portugal", "South Africa"),
    *("Spain", "Sweden", "Turkey", "United Kingdom", "Uruguay"),
)
DAYS, FIRST_CASES, LATER = pd.Timedelta(days=89), 20, pd.Timestamp("2020-11-01")
BAD, CLOSE = 0.05, 0.01


def attempt(method: str, counts: pd.DataFrame, start: pd.Timestamp, size: int, draw: bool) -> dict:
    began = time.process_time()
    try:
        [made] = api.follow_up(method, counts, start=start, end=start + DAYS, population=size)
        seconds = time.process_time() - began
        if draw:
            with tempfile.TemporaryDirectory() as folder:
                made.write(Path(folder))
    except api.InputError as error:
        return {"refused": True, "said": str(error)}
    except Exception:
        return {"traceback": True, "said": traceback.format_exc(limit=-2)}
    shares = {}
    for variant, curve in made.result.curves.groupby("variant"):
        observed = curve["observed"]
        cases = observed.max() - (0 if method in OF_ACTIVE_CASES else observed.min())
        shares[variant] = ((curve["fitted"] - observed) ** 2).mean(skipna=False) ** 0.5 / cases
    flagged = {variant for variant, warnings in made.result.flagged.items() if warnings}
    return {
        "fitted": True,
        "best within 1%": min(shares.values()) <= CLOSE,
        "all within 1%": max(shares.values()) <= CLOSE,
        "some flagged": bool(flagged),
        "all flagged": flagged == set(shares),
        "bad, unflagged": any(not share <= BAD for v, share in shares.items() if v not in flagged),
        "best RMSE, %": 100 * min(shares.values()),
        "seconds": seconds,
        "said": " ".join(made.warnings),
    }


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("world", type=Path)
    parser.add_argument("populations", type=Path)
    parser.add_argument("--methods", nargs="+", choices=METHODS, default=METHODS)
    parser.add_argument("--countries", nargs="+", default=COUNTRIES)
    parser.add_argument("--draw", action="store_true", help="also write the figures and tables")
    parser.add_argument("--each", action="store_true", help="print each run")
    arguments = parser.parse_args()
    series = api.read(arguments.world, place=arguments.countries).series
    sizes = pd.read_csv(arguments.populations).groupby("Combined_Key")["Population"].first()
    rows = []
    for method in arguments.methods:
        for country, counts in series.groupby("place"):
            first = counts.loc[counts["cases"] >= FIRST_CASES, "date"].min()
            for window, start in {"first wave": first, "later": LATER}.items():
                found = attempt(method, counts, start, int(sizes[country]), arguments.draw)
                rows.append({"method": method, "window": window, "runs": True, **found})
                if arguments.each or not found.get("fitted"):
                    share = f"{found.get('best RMSE, %', float('nan')):.2f}%"
                    print(method, country, window, share, found["said"], sep=" | ", flush=True)
    counted = ["runs", "fitted", "refused", "traceback", "best within 1%", "all within 1%"]
    counted += ["some flagged", "all flagged", "bad, unflagged"]
    medians = ["best RMSE, %", "seconds"]
    runs = pd.DataFrame(rows, columns=["method", "window", *counted, *medians])
    runs[counted] = runs[counted].eq(True)
    how = dict.fromkeys(counted, "sum") | dict.fromkeys(medians, "median")
    print(runs.groupby(["method", "window"], sort=False).agg(how).round(2).to_string())


if __name__ == "__main__":
    main()
