"""Table 1, the three clocks, and the rates recovered from dated counts."""

import pandas as pd

from episur.studies.results import Results


def flattening(results: Results) -> pd.DataFrame:
    columns = ["recovery", "transmission", "basic_reproduction", "effective_reproduction", "peak"]
    return pd.DataFrame(results.fits["outbreaks"]["flattening"])[columns]


def clocks(results: Results) -> pd.DataFrame:
    columns = ["clock", "transmission", "recovery", "ratio", "final_size", "peak", "peak_day"]
    return pd.DataFrame(results.fits["outbreaks"]["clocks"])[
        [*columns, "grid_peak", "grid_peak_day"]
    ]


def estimates(results: Results) -> pd.DataFrame:
    pairs = zip(
        results.fits["outbreaks"]["clocks"],
        results.fits["identification"]["estimates"],
        strict=True,
    )
    return pd.DataFrame(
        {
            "clock": outbreak["clock"],
            "parameter": name,
            "truth": outbreak[name],
            **estimate[name],
            "identified": estimate["identified"],
        }
        for outbreak, estimate in pairs
        for name in ("transmission", "recovery")
    )
