"""The most probable infections and scales, given one window's reports.

Reports have the mean of the model and the variance of Poisson's plus the model's scatter. About a
guess of the infections, that is a linear Gaussian model. The guess and the parts' scales are
improved in turn, which is penalised quasi-likelihood.
"""

from dataclasses import dataclass
from functools import cached_property

import numpy as np
from scipy.linalg.lapack import dpotrf, dpotri

from episur.analyses.rt.distortions import Distortions
from episur.analyses.rt.jumps import jump_variances
from episur.analyses.rt.model import Window
from episur.analyses.rt.tuning import CHANGES, REPORTS, SEARCH
from episur.core.arrays import Array

_LEAST_VARIANCE = 1e-5


@dataclass(frozen=True, eq=False)
class Linearised:
    """The linear Gaussian model about a guess.

    log_infections: the guess, less `level`.
    weekday_effects, distortion: what the guess adds to each log report.
    outlier_variances: the added variance of outlying reports.
    carry_over_variances: that of large carry-overs between two reports.
    """

    window: Window
    level: float
    log_infections: Array
    weekday_effects: Array
    distortion: Array
    outlier_variances: Array
    carry_over_variances: Array

    @cached_property
    def contributions(self) -> Array:
        return self.window.reporting * np.exp(self.log_infections + self.level)

    @cached_property
    def sensitivity(self) -> Array:
        """The derivatives of log reports by log infections."""
        return self.contributions / self.contributions.sum(axis=1, keepdims=True)

    @cached_property
    def expected(self) -> Array:
        return self.contributions.sum(axis=1) * np.exp(self.weekday_effects + self.distortion)

    @cached_property
    def predictor(self) -> Array:
        return self.sensitivity @ self.log_infections + self.weekday_effects + self.distortion

    @cached_property
    def response(self) -> Array:
        """The working response. It is linear in the counts, so a low and a high day cancel."""
        ratios = self.window.evidence.values / self.expected
        beyond = SEARCH.linear_ratio * np.log(np.maximum(ratios / SEARCH.linear_ratio, 1))
        return self.predictor + np.minimum(ratios, SEARCH.linear_ratio) + beyond - 1

    @cached_property
    def designs(self) -> list[Array]:
        """The basis of each part of log infections, as the reports see it."""
        return [self.sensitivity @ part.matrix for part in self.window.changes]

    @cached_property
    def covariances(self) -> list[Array]:
        """That of each part at unit scale: of infections, then weekdays, then scatter."""
        of_reports = [
            *self.window.weekdays,
            *self.window.scatter(self.expected, self.weekday_effects),
        ]
        return [design @ design.T for design in self.designs] + [p.matrix for p in of_reports]

    @cached_property
    def carry_overs(self) -> Array:
        """Those between two of the window's reports. Weeks and months are taken to have none."""
        return self.window.carry_overs(self.weekday_effects)[:, 1:-1] * bool(self.window.weekdays)

    @cached_property
    def unscaled_covariance(self) -> Array:
        own = np.diag(1 / self.expected + self.outlier_variances + _LEAST_VARIANCE)
        variances = self.carry_over_variances
        large = self.carry_overs[:, variances > 0] * np.sqrt(variances[variances > 0])
        return self.window.known_errors + own + large @ large.T

    def covariance(self, variances: Array, first_part: int = 0) -> Array:
        """That of the response, from the parts from `first_part` on and from what has no scale."""
        total = self.unscaled_covariance.copy()
        for variance, part in list(zip(variances, self.covariances, strict=True))[first_part:]:
            total += variance * part
        return total if first_part else total + CHANGES.level_sd**2


@dataclass(frozen=True, eq=False)
class Mode:
    """The best guess, the most probable log scales, and their information matrix.

    `jumps` is a basis of the likely jumps' effects on log infections, at their own scales.
    """

    model: Linearised
    log_scales: Array
    information: Array
    jumps: Array
    converged: bool


def _first_guess(window: Window) -> Linearised:
    """A moving average of the reports."""
    evidence = window.evidence
    middles = evidence.ends - (evidence.days - 1) / 2
    widths = np.maximum(SEARCH.first_guess_days, evidence.days / 2)[:, None]
    near = np.exp(-(((middles[:, None] - middles) / widths) ** 2) / 2)
    logs = np.log((near @ evidence.values + 0.5) / (near @ (evidence.days * evidence.completeness)))
    daily = np.interp(window.days + window.lag, middles, logs)
    none = np.zeros(len(evidence))
    return Linearised(window, logs.mean(), daily - logs.mean(), none, none, none, none[1:])


def find_mode(window: Window, distortions: Distortions) -> Mode:
    model = _first_guess(window)
    parts = [
        *window.changes,
        *window.weekdays,
        *window.scatter(model.expected, model.weekday_effects),
    ]
    medians, log_sds = zip(*(part.prior for part in parts), strict=True)
    prior_means, prior_precisions = np.log(medians), np.array(log_sds) ** -2.0
    log_scales = prior_means
    for step in range(SEARCH.most_steps):
        variances = np.exp(2 * log_scales)
        inverse, residuals, distortion = _solve(model, distortions, variances)
        jumps = window.jumps[:, :0]
        if step >= SEARCH.steps_before_jumps:
            inverse, residuals, jumps = _with_jumps(model, inverse, residuals)
        # Each part's share of the response. The scales' step uses the average of the observed
        # and the expected information, which needs no products of matrices.
        shares = variances[:, None] * [part @ residuals for part in model.covariances]
        traces = variances * [np.vdot(part, inverse) for part in model.covariances]
        gradient = shares @ residuals - traces - prior_precisions * (log_scales - prior_means)
        information = 2 * shares @ inverse @ shares.T + np.diag(prior_precisions)
        scale_step = np.linalg.solve(information, gradient)

        log_infections = CHANGES.level_sd**2 * residuals.sum() + sum(
            variance * (part.matrix @ (residuals @ design))
            for variance, part, design in zip(
                variances, window.changes, model.designs, strict=False
            )
        )
        log_infections += jumps @ (residuals @ model.sensitivity @ jumps)
        weekday_effects = shares[len(window.changes) :][: len(window.weekdays)].sum(axis=0)
        predictor = model.sensitivity @ log_infections + weekday_effects + distortion
        moves = np.abs(predictor - model.predictor)
        # Where next to no events are expected, their logarithm does not matter.
        miss = (moves / np.sqrt(1 + 1 / model.expected)).max()
        is_still = np.abs(scale_step).max() < SEARCH.log_scale_tolerance
        if is_still and miss < SEARCH.log_count_tolerance and step >= SEARCH.steps_before_jumps:
            break
        damping = min(1, SEARCH.full_steps / (step + 1)) ** 2
        log_scales = log_scales + damping * scale_step / max(1, np.abs(scale_step).max())
        longest = SEARCH.largest_log_step / max(moves.max(), 1e-9)
        rate = min(max(damping, SEARCH.least_damping), longest)
        is_early = step < SEARCH.steps_before_outliers
        outlying = model.outlier_variances if is_early else _outlying(model, inverse, residuals)
        carried = _carried_over(model, inverse, residuals)
        model = Linearised(
            window,
            model.level,
            model.log_infections + rate * (log_infections - model.log_infections),
            model.weekday_effects + rate * (weekday_effects - model.weekday_effects),
            model.distortion + rate * (distortion - model.distortion),
            model.outlier_variances + damping * (outlying - model.outlier_variances),
            model.carry_over_variances + damping * (carried - model.carry_over_variances),
        )
    return Mode(model, log_scales, information, jumps, bool(miss < SEARCH.good_enough))


def _solve(
    model: Linearised, distortions: Distortions, variances: Array
) -> tuple[Array, Array, Array]:
    """The inverse covariance, its product with the residuals, and the distortion of each report.

    All three allow for the likeliest distortion, if one is more likely than none.
    """
    lower = dpotri(cholesky(model.covariance(variances)), lower=True)[0]
    inverse = lower + lower.T - np.diag(np.diag(lower))
    solved = inverse @ distortions.profiles
    weighed = distortions.weigh(solved, model.response)
    best = 0 if weighed.chances[0] > 0.5 else 1 + int(np.argmax(weighed.chances[1:]))
    distortion = weighed.means[best] * distortions.profiles[:, best]
    residuals = inverse @ (model.response - distortion)
    inverse -= np.outer(solved[:, best], solved[:, best]) * weighed.sds[best] ** 2
    return inverse, residuals, distortion


def _with_jumps(model: Linearised, inverse: Array, residuals: Array) -> tuple[Array, Array, Array]:
    """`inverse` and `residuals` once the likely jumps are allowed for, and the jumps' basis."""
    window = model.window
    variances = jump_variances(model.sensitivity @ window.jumps, inverse, residuals, window.priors)
    jumps = window.jumps[:, variances > 0] * np.sqrt(variances[variances > 0])
    design = model.sensitivity @ jumps
    solved = inverse @ design
    gain = np.linalg.solve(np.eye(design.shape[1]) + design.T @ solved, solved.T).T
    return inverse - gain @ solved.T, residuals - gain @ (residuals @ design), jumps


def _outlying(model: Linearised, inverse: Array, residuals: Array) -> Array:
    """The variance to add to each report so that it is no longer an outlier."""
    variances = 1 / np.diag(inverse)
    errors = residuals * variances
    # Counts are skewed, so judge those above the mean by their square root.
    errors = np.minimum(errors, 2 * np.sqrt(1 + errors.clip(0)) - 2)
    added = ((errors / REPORTS.outlier_sds) ** 2 - (variances - model.outlier_variances)).clip(0)
    if model.window.is_latest:
        added[-1] = 0  # A distortion covers it, and is told to the user.
    return added


def _carried_over(model: Linearised, inverse: Array, residuals: Array) -> Array:
    """The variance to add to each carry-over to make its size plausible."""
    moves = model.carry_overs
    variances = 1 / np.einsum("jk,jk->k", moves, inverse @ moves).clip(1e-9)
    sizes = residuals @ moves * variances
    needed = (sizes / REPORTS.carry_over_sds) ** 2
    return (needed - (variances - model.carry_over_variances)).clip(0)


def cholesky(covariance: Array) -> Array:
    """LAPACK is called directly, since SciPy's checks take longer than these small matrices do."""
    lower, failed = dpotrf(covariance, lower=True)
    if failed:
        raise np.linalg.LinAlgError("A covariance is not positive definite.")
    return lower
