"""SIRU with piecewise transmission, as a model of lmfit."""

from collections.abc import Mapping, Sequence
from inspect import Parameter, Signature
from typing import Any

import lmfit
import numpy as np
from lmfit.models import update_param_vals

from episur.core.arrays import Array
from episur.core.errors import InputError
from episur.families.siru.linearised import LinearisedSiru, fit_early_growth, known_counts
from episur.models.piecewise_siru import PiecewiseSiru, SiruStart
from episur.models.siru import EarlyGrowth, Siru
from episur.models.solver import MAX_RATE

# Per day. Far beyond it tau is as good as zero, and an optimiser has no slope to return by.
FASTEST_CHANGE = 2.0


class SiruModel(lmfit.Model):
    """Cumulative reported cases on days `x`, by the SIRU of Navas and Vergara-Hermosilla (2020).

    Transmission tau is constant up to the first break. After break i it falls at the rate `mu_i`
    per day, or rises if that is negative.

    Args:
        breaks: the days on which tau changes its trend, in order.
        population: the number of people.
        reported_fraction: the first value of `f`, the share of cases that get reported.
        onset_days, recovery_days: 1 / `nu` and 1 / `eta`, the days before and with symptoms.
        start_day: for an epidemic already under way, the day of the first count.
        keywords: those of `lmfit.Model`, such as `prefix`.

    With no `start_day`, the epidemic starts as in the paper, from CR = `chi_1` exp(`chi_2` t) - 1.
    With one, it starts from `cases_0` reported cases, exp(`log_I_0`) presymptomatic people, and
    tau * population = exp(`log_tau_0`) per day. `f`, `nu`, `eta`, `chi_1` and `chi_2` are held
    until their `vary` is set.

    Raises:
        InputError: an argument is out of its range.
    """

    def __init__(
        self,
        breaks: Sequence[float],
        population: float,
        reported_fraction: float = 0.3,
        onset_days: float = 7,
        recovery_days: float = 7,
        start_day: float | None = None,
        **keywords: Any,
    ) -> None:
        self.breaks = [float(day) for day in breaks]
        self.population, self.start_day = population, start_day
        if not (np.isfinite(self.breaks).all() and (np.diff(self.breaks) > 0).all()):
            raise InputError("`breaks` must be day numbers, each later than the one before.")
        if not (population >= 1 and 1e-3 <= reported_fraction <= 1):
            raise InputError("SIRU needs a population, and a `reported_fraction` of 0.001 to 1.")
        if not all(0.1 <= days <= 1000 for days in (onset_days, recovery_days)):
            raise InputError("`onset_days` and `recovery_days` must be from 0.1 to 1,000.")
        self.rate_names = [f"mu_{i + 1}" for i in range(len(self.breaks))]
        held = {"vary": False, "min": 1e-3}
        hints: dict[str, dict[str, Any]] = {
            name: {"value": 0.0, "min": -FASTEST_CHANGE, "max": FASTEST_CHANGE}
            for name in self.rate_names
        }
        if start_day is None:
            hints["chi_1"] = {"value": 1.0, "vary": False, "min": 1e-300}
            hints["chi_2"] = {"value": 0.2, "vary": False, "min": 1e-6}
        else:
            hints["cases_0"] = {"value": 0.0}
            hints["log_I_0"] = {"value": 0.0, "min": -30, "max": np.log(population)}
            hints["log_tau_0"] = {"value": -1.0, "min": -12, "max": np.log(MAX_RATE)}
        hints["f"] = held | {"value": reported_fraction, "max": 1}
        hints["nu"] = held | {"value": 1 / onset_days, "max": 10}
        hints["eta"] = held | {"value": 1 / recovery_days, "max": 10}

        def siru(x: Array, **values: float) -> Array:
            return self._trajectory(values, x)["cumulative_reported"]

        # lmfit reads the parameters from the signature, and there is one for each break.
        arguments = [Parameter(name, Parameter.KEYWORD_ONLY) for name in ("x", *hints)]
        siru.__signature__ = Signature(arguments)  # type: ignore[attr-defined]
        super().__init__(siru, **{"nan_policy": "omit"} | keywords)
        for name, hint in hints.items():
            self.set_param_hint(name, **hint)

    def guess(
        self, data: Array, x: Array, early_days: int = 28, **values: float
    ) -> lmfit.Parameters:
        """Starting values from the cumulative cases `data`, by linear least squares alone.

        `chi_1` and `chi_2` are fitted to log(CR + 1) on the first `early_days`. `values` replace
        those guessed.
        """
        params = update_param_vals(self.make_params(), self.prefix, **values)
        model = self.dynamics(params).model
        days, cases = known_counts(x, data)
        if len(days) <= len(self.breaks) or days[-1] <= max(self.breaks, default=-np.inf):
            raise InputError("The cases end before the last break, so its rate cannot be fitted.")
        if self.start_day is None:
            early = days < np.min(x) + early_days
            growth = fit_early_growth(days[early], cases[early])
            linear = LinearisedSiru(model, days, cases, SiruStart.early(model, growth))
            found = linear.estimate(self.breaks)
            guessed = {"chi_1": growth.scale, "chi_2": growth.rate}
        else:
            found = LinearisedSiru(model, days, cases, self.start_day).estimate(self.breaks)
            guessed = {
                "cases_0": found.start.cases,
                "log_I_0": np.log(found.start.state[1]),
                "log_tau_0": np.log(found.start.transmission),
            }
        guessed |= dict(zip(self.rate_names, found.decay_rates, strict=True))
        return update_param_vals(params, self.prefix, **guessed | values)

    def trajectory(self, params: lmfit.Parameters, x: Array) -> dict[str, Array]:
        """Each compartment, cumulative reported and unreported cases, tau and R(t), on days `x`."""
        return self._trajectory(self.make_funcargs(params), x)

    def dynamics(self, params: lmfit.Parameters) -> PiecewiseSiru:
        """The equations and their start under `params`, to be run under any rates."""
        return self._dynamics(self.make_funcargs(params))

    def _dynamics(self, values: Mapping[str, float]) -> PiecewiseSiru:
        model = Siru(self.population, values["f"], values["nu"], values["eta"])
        if self.start_day is None:
            start = SiruStart.early(model, EarlyGrowth(values["chi_1"], values["chi_2"]))
        else:
            ill, rate = np.exp([values["log_I_0"], values["log_tau_0"]])
            start = SiruStart.under_way(model, self.start_day, values["cases_0"], ill, rate)
        return PiecewiseSiru(model, start, self.breaks)

    def _trajectory(self, values: Mapping[str, float], days: Array) -> dict[str, Array]:
        rates = np.array([values[name] for name in self.rate_names])
        # An optimiser's wild trial may overflow tau, which the solver caps.
        with np.errstate(over="ignore", invalid="ignore"):
            return self._dynamics(values).trajectory(rates, np.atleast_1d(days))
