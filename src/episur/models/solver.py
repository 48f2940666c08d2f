"""A compiled solver, with exact derivatives, for compartment models whose transmission varies.

A model supplies its equations once, in complex arithmetic. A step along the imaginary axis then
gives the derivative of each interval's solution to machine precision, and the chain rule carries
these to any parameters.

The equations are compiled apart and called through a pointer. Numba's cache watches one file per
function, so equations inlined here would outlive an edit to either file.
"""

import math
import warnings
from collections.abc import Callable
from dataclasses import dataclass
from typing import Any

import numba
import numpy as np
from numba import types
from numba.core.errors import NumbaExperimentalFeatureWarning
from numba.extending import intrinsic

from episur.core.arrays import Array

# Per day. No epidemic comes near it, and it keeps an optimiser's wildest trial finite.
MAX_RATE = 20.0
# The product of step and fastest rate, for a relative error below 1e-6 over an epidemic.
_STEP = 0.25
# Per day: accurate up to a rate of 4, and stable up to MAX_RATE.
_MAX_SUBSTEPS = 16
_IMAGINARY_STEP = 1e-30

# Dormand and Prince's fifth-order formula; the last row of weights ends the step.
_NODES = np.array([0, 1 / 5, 3 / 10, 4 / 5, 8 / 9, 1])
_WEIGHTS = np.array(
    [
        [1 / 5, 0, 0, 0, 0, 0],
        [3 / 40, 9 / 40, 0, 0, 0, 0],
        [44 / 45, -56 / 15, 32 / 9, 0, 0, 0],
        [19372 / 6561, -25360 / 2187, 64448 / 6561, -212 / 729, 0, 0],
        [9017 / 3168, -355 / 33, 46732 / 5247, 49 / 176, -5103 / 18656, 0],
        [35 / 384, 0, 500 / 1113, 125 / 192, -2187 / 6784, 11 / 84],
    ]
)

_COMPLEX, _REAL = types.CPointer(types.complex128), types.CPointer(types.float64)
_EQUATIONS = types.void(_COMPLEX, _COMPLEX, _REAL, _COMPLEX)
_VECTOR, _MATRIX, _STACK = (types.Array(types.float64, n, "C") for n in (1, 2, 3))
_INTEGRATE = (
    types.FunctionType(_EQUATIONS),
    _VECTOR,
    _MATRIX,
    _MATRIX,
    types.float64,
    _MATRIX,
    _MATRIX,
    _STACK,
)


def _compiled(compiler: Any, signature: Any) -> Callable[[Any], Any]:
    """Compile for one signature alone, which makes concurrent writes to the cache harmless."""

    def decorate(function: Any) -> Any:
        settings = {"error_model": "numpy", "fastmath": {"contract"}}
        with warnings.catch_warnings():
            warnings.simplefilter("ignore", NumbaExperimentalFeatureWarning)
            try:
                return compiler(signature, cache=True, **settings)(function)
            except RuntimeError:  # Numba found no folder that it may write to.
                return compiler(signature, **settings)(function)

    return decorate


def equations(function: Callable[[Any, Any, Any, Any], None]) -> Any:
    """Compile `function(state, rate, constants, change)`, which writes derivatives to `change`.

    `rate[0]` is the transmission rate. `change` lists the compartments, then the tallies: flows,
    such as reported cases, that are added up over each interval and act on nothing.
    """
    return _compiled(numba.cfunc, _EQUATIONS)(function)


@dataclass(frozen=True)
class Solution:
    """`states[i]` holds the compartments at time i; `flows[i]` the tallies from time i to i + 1.

    `steps[i]` is the Jacobian of interval i: of its final compartments and its tallies, by its
    first compartments and its two log rates. It is empty unless derivatives were asked for.
    """

    states: Array
    flows: Array
    steps: Array

    def sensitivity(self, initial: Array, log_rate: Array) -> Array:
        """Derivatives of the first tally, by interval and parameter.

        Takes those of the initial state (compartment, parameter) and of the log rate
        (interval, end, parameter).
        """
        return _chain(self.steps, np.array(initial, order="C"), np.ascontiguousarray(log_rate))


def solve(
    model: Any,
    initial: Array,
    times: Array,
    log_rate: Array,
    constants: Array,
    *,
    tallies: int,
    fastest: float,
    derivatives: bool = False,
) -> Solution:
    """Integrate `model` from `times[0]`.

    `log_rate[i]` holds the log of the transmission rate per day at both ends of interval i. It is
    linear between them, and may jump from one interval to the next. `constants[i]` goes to the
    equations, and `fastest` is the largest of their other rates.
    """
    intervals, size = len(times) - 1, len(initial)
    if log_rate.shape != (intervals, 2) or constants.ndim != 2 or len(constants) != intervals:
        raise ValueError("log_rate and constants need one row per interval")
    states, flows = np.empty((intervals + 1, size)), np.empty((intervals, tallies))
    steps = np.empty((intervals if derivatives else 0, size + tallies, size + 2))
    states[0] = initial
    spans, log_rate, constants = (
        np.ascontiguousarray(array, float)
        for array in (times[1:] - times[:-1], log_rate, constants)
    )
    _integrate_unchecked(model, spans, log_rate, constants, float(fastest), states, flows, steps)
    return Solution(states, flows, steps)


def _typed_address(_: Any, array: Any, offset: Any) -> Any:
    """A pointer to the element at a flat `offset`. A slice would cost more than the equations."""

    def generate(context: Any, builder: Any, signature: Any, arguments: Any) -> Any:
        start = context.make_array(signature.args[0])(context, builder, arguments[0]).data
        return builder.gep(start, [arguments[1]])

    return types.CPointer(array.dtype)(array, offset), generate


_address: Any = intrinsic(_typed_address)


@_compiled(numba.njit, _INTEGRATE)
def _integrate(
    model: Any,
    spans: Array,
    log_rate: Array,
    constants: Array,
    fastest: float,
    states: Array,
    flows: Array,
    steps: Array,
) -> None:
    size = states.shape[1]
    width = size + flows.shape[1]
    # One lane for each compartment and each end of the log rate, or a single one with no step.
    lanes = size + 2 if len(steps) else 1
    start = np.empty((lanes, width), np.complex128)
    point = np.empty((lanes, width), np.complex128)
    slopes = np.zeros((6, lanes, width), np.complex128)
    rate = np.empty(1, np.complex128)
    # Real views let the compiler treat all lanes as one vector.
    flat_start = start.reshape(lanes * width).view(np.float64)
    flat_point = point.reshape(lanes * width).view(np.float64)
    flat_slopes = slopes.reshape(6, lanes * width).view(np.float64)
    ceiling = math.log(MAX_RATE)

    for i in range(len(spans)):
        first = log_rate[i, 0] if log_rate[i, 0] < ceiling else ceiling
        last = log_rate[i, 1] if log_rate[i, 1] < ceiling else ceiling
        reach = math.hypot(math.exp(max(first, last)), fastest) * abs(spans[i]) + abs(last - first)
        count = 1 + int(min(_MAX_SUBSTEPS * abs(spans[i]), reach / _STEP))
        step = spans[i] / count
        for lane in range(lanes):
            for j in range(width):
                start[lane, j] = states[i, j] if j < size else 0.0
            if lane < size:
                start[lane, lane] += 1j * _IMAGINARY_STEP
        for k in range(len(flat_point)):
            flat_point[k] = flat_start[k]

        for substep in range(count):
            for stage in range(6):
                along = (substep + _NODES[stage]) / count
                value = math.exp(first + (last - first) * along)
                for lane in range(lanes):
                    share = 0.0 if lane < size else 1 - along if lane == size else along
                    rate[0] = complex(value, value * share * _IMAGINARY_STEP)
                    model(
                        _address(point, lane * width),
                        _address(rate, 0),
                        _address(constants, i * constants.shape[1]),
                        _address(slopes, (stage * lanes + lane) * width),
                    )
                for k in range(len(flat_point)):
                    change = 0.0
                    for earlier in range(6):
                        change += _WEIGHTS[stage, earlier] * flat_slopes[earlier, k]
                    flat_point[k] = flat_start[k] + step * change
            for k in range(len(flat_point)):
                flat_start[k] = flat_point[k]

        for j in range(width):
            if j < size:
                states[i + 1, j] = start[0, j].real
            else:
                flows[i, j - size] = start[0, j].real
            if len(steps):
                for lane in range(lanes):
                    steps[i, j, lane] = start[lane, j].imag / _IMAGINARY_STEP


# `solve` sees to the types. Numba's own check of them would add a third to its time.
_integrate_unchecked = _integrate.get_overload(_INTEGRATE)


@_compiled(numba.njit, _MATRIX(_STACK, _MATRIX, _STACK))
def _chain(steps: Array, state: Array, log_rate: Array) -> Array:
    size, parameters = state.shape
    tally = np.empty((len(steps), parameters))
    after = np.empty((size + 1, parameters))
    for i in range(len(steps)):
        for j in range(size + 1):
            first, last = steps[i, j, size], steps[i, j, size + 1]
            for p in range(parameters):
                after[j, p] = first * log_rate[i, 0, p] + last * log_rate[i, 1, p]
            for k in range(size):
                weight = steps[i, j, k]
                for p in range(parameters):
                    after[j, p] += weight * state[k, p]
        for p in range(parameters):
            tally[i, p] = after[size, p]
            for j in range(size):
                state[j, p] = after[j, p]
    return tally
