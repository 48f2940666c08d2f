"""Chile's SIRU refit by the tuned path, beside plain lmfit with `odeint` and finite differences.

Run from the root of the project. Times are CPU time on one thread, so the ratios hold on a busy
machine. Each whole process, and the cold compile, is measured in a process of its own.
"""

import os
import resource
import statistics
import subprocess
import sys
import tempfile
import time

os.environ |= {"OMP_NUM_THREADS": "1", "OPENBLAS_NUM_THREADS": "1"}

import lmfit
import numpy as np
import pandas as pd
from scipy.integrate import odeint

POPULATION, FRACTION, RATE = 19_458_310, 0.3, 1 / 7
BREAKS, LAST_DAY, EARLY_DAYS = [20, 30, 40, 50, 59, 69], 73, 28
REFITS, ROUNDS = 1000, 5


def chile() -> tuple[pd.DataFrame, np.ndarray, np.ndarray]:
    series = pd.read_csv("data/raw/chile/chile.csv", parse_dates=["date"]).head(LAST_DAY)
    return series, np.arange(1.0, LAST_DAY + 1), series["cases"].to_numpy(float)


def plain_refit(days: np.ndarray, cases: np.ndarray) -> float:
    """The SSE of the fit as one would first write it, from the tuned path's own first guess."""
    chi_2, level = np.polyfit(days[:EARLY_DAYS], np.log1p(cases[:EARLY_DAYS]), 1)
    nu_1, nu_2 = FRACTION * RATE, (1 - FRACTION) * RATE
    tau_0 = (chi_2 + RATE) / POPULATION * (RATE + chi_2) / (nu_2 + RATE + chi_2)
    initial = [POPULATION, chi_2 / nu_1, 0, nu_2 * chi_2 / nu_1 / (RATE + chi_2), 0]
    starts, spans = np.array(BREAKS), np.diff([*BREAKS, LAST_DAY])

    def equations(state: np.ndarray, t: float, mu: np.ndarray) -> list[float]:
        s, i, r, u, _ = state
        new = tau_0 * np.exp(-mu @ np.clip(t - starts, 0, spans)) * s * (i + u)
        return [-new, new - RATE * i, nu_1 * i - RATE * r, nu_2 * i - RATE * u, nu_1 * i]

    def residuals(parameters: lmfit.Parameters) -> np.ndarray:
        mu = np.array([parameter.value for parameter in parameters.values()])
        return odeint(equations, initial, [-level / chi_2, *days], args=(mu,))[1:, 4] - cases

    levelling = np.log(tau_0 * POPULATION * (1 + nu_2 / RATE) / RATE) / spans[0]
    guess = {f"mu_{i}": levelling if i == 0 else 0.0 for i in range(len(BREAKS))}
    return float(lmfit.minimize(residuals, lmfit.create_params(**guess)).chisqr)


def tuned_refit(days: np.ndarray, cases: np.ndarray, draws: int = 0) -> float:
    from episur.families.siru.lmfit_model import SiruModel
    from episur.families.siru.published_fit import bootstrap, refit

    fit = refit(SiruModel(BREAKS, POPULATION, FRACTION), days, cases, EARLY_DAYS)
    if draws:
        bootstrap(fit, draws=draws, seed=0)
    return float(fit.result.chisqr)


def seconds(work, repeats: int = 1) -> float:
    began = time.process_time()
    for _ in range(repeats):
        work()
    return (time.process_time() - began) / repeats


def process_seconds(*arguments: str, **environment: str) -> float:
    before = resource.getrusage(resource.RUSAGE_CHILDREN)
    subprocess.run([sys.executable, *arguments], check=True, env=os.environ | environment)
    after = resource.getrusage(resource.RUSAGE_CHILDREN)
    return after.ru_utime + after.ru_stime - before.ru_utime - before.ru_stime


def main() -> None:
    from episur.api import fit
    from episur.families.registry import DEFAULT_FAMILIES

    series, days, cases = chile()
    plain_sse, tuned_sse = plain_refit(days, cases), tuned_refit(days, cases)
    rounds = [
        (seconds(lambda: plain_refit(days, cases)), seconds(lambda: tuned_refit(days, cases), 5))
        for _ in range(ROUNDS)
    ]
    plain, tuned = map(statistics.median, zip(*rounds, strict=True))
    start_up = process_seconds(__file__, "0")
    bootstrap = process_seconds(__file__, str(REFITS))
    with tempfile.TemporaryDirectory() as empty:
        load = "-c", "import episur.models.siru, episur.models.sir_beta"
        cold, warm = (process_seconds(*load, NUMBA_CACHE_DIR=empty) for _ in range(2))

    rows = [
        ("Plain refit", plain, f"SSE {plain_sse:,.1f}"),
        (
            "`SiruModel`, guess and fit",
            tuned,
            f"SSE {tuned_sse:,.1f}; {plain / tuned:.0f} times faster",
        ),
        (
            f"{REFITS:,} bootstrap refits, whole process",
            bootstrap,
            f"{bootstrap / plain:.1f} plain",
        ),
        ("Start-up within that: imports, cached solver, one refit", start_up, ""),
        ("Compiling the solver, once per installation", cold - warm, ""),
    ]
    for model in DEFAULT_FAMILIES:
        fit(model, series, population=POPULATION)
        spent = seconds(lambda model=model: fit(model, series, population=POPULATION), 3)
        rows.append((f"Default `{model}` fit with intervals", spent, ""))
    print("| Chile, 73 days | CPU seconds | |\n|---|---:|---|")
    for name, spent, remark in rows:
        print(f"| {name} | {spent:.3g} | {remark} |")


if __name__ == "__main__":
    if sys.argv[1:]:
        tuned_refit(*chile()[1:], draws=int(sys.argv[1]))
    else:
        main()
