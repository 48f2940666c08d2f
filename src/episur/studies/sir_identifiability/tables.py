"""Table 1, the three clocks, and the rates recovered from dated counts."""

import pandas as pd

from episur.studies.sir_identifiability.records import IdentifiabilityResults


def flattening(results: IdentifiabilityResults) -> pd.DataFrame:
    columns = ["recovery", "transmission", "basic_reproduction", "effective_reproduction", "peak"]
    return pd.DataFrame(results.fits.outbreaks.flattening)[columns]


def clocks(results: IdentifiabilityResults) -> pd.DataFrame:
    columns = ["clock", "transmission", "recovery", "ratio", "final_size", "peak", "peak_day"]
    return pd.DataFrame(results.fits.outbreaks.clocks)[[*columns, "grid_peak", "grid_peak_day"]]


def estimates(results: IdentifiabilityResults) -> pd.DataFrame:
    return pd.DataFrame(results.fits.identification.estimates)
