"""The paper's fits at one f. Its study and every follow-up make them here."""

import numpy as np

from episur.analyses.follow_ups.siru.result import FractionRefits, Refit, SiruRun
from episur.core.arrays import Array
from episur.families.siru.lmfit_model import SiruModel
from episur.families.siru.published_fit import SiruRefit, refit
from episur.models.piecewise_siru import PiecewiseSiru
from episur.models.solver import MAX_RATE


def fit_fraction(model: SiruModel, days: Array, cases: Array, early_days: int) -> FractionRefits:
    """Fit the cumulative `cases` on `days`, which count from 1, with and without μ ≥ 0."""
    free = refit(model, days, cases, early_days)
    siru, start, best = free.siru.model, free.siru.start, free.result.best_values
    susceptible, presymptomatic, reported, unreported = start.state
    is_early = model.start_day is None
    estimated = [] if is_early else [free.result.params[name] for name in ("log_I_0", "log_tau_0")]
    return FractionRefits(
        fraction=siru.reported_fraction,
        growth={"chi1": best["chi_1"], "chi2": best["chi_2"], "t0": start.day} if is_early else {},
        S0=susceptible,
        I0=presymptomatic,
        R0=reported,
        U0=unreported,
        tau0=start.transmission / siru.population,
        nu1=siru.reporting_rate,
        nu2=siru.missing_rate,
        start_identified=all(each.stderr is not None and each.stderr <= 1 for each in estimated),
        constrained=_record(refit(model, days, cases, early_days, nonnegative=True), cases),
        free=_record(free, cases),
    )


def simulate(
    siru: PiecewiseSiru, days: Array, cases: Array, rates: Array, fractions: Array | None = None
) -> SiruRun:
    """Run the model under `rates` from day 1, with f on each day from `fractions` if it varies."""
    with np.errstate(over="ignore", invalid="ignore"):
        curve = siru.trajectory(rates, np.arange(1.0, days[-1] + 1), fractions)
    ceiling = MAX_RATE / siru.model.population
    tau = curve["tau"] = np.minimum(curve["tau"], ceiling)
    curve["reproduction_number"] = tau * curve["susceptible"] * siru.model.infectious_days
    errors = curve["cumulative_reported"][days.astype(int) - 1] - cases
    return SiruRun(
        rates, bool(tau.max() > 0.999 * ceiling), np.sqrt(np.mean(errors**2)), errors, curve
    )


def _record(fit: SiruRefit, cases: Array) -> Refit:
    run = simulate(fit.siru, fit.days, cases, fit.decay_rates)
    return Refit(
        **vars(run),
        converged=fit.converged and not run.runs_away,
        at_bound=fit.at_bound,
        identified=fit.identified,
        guess_rmse=fit.guess_rmse,
    )
