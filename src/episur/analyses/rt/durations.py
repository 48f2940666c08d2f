"""Gamma-distributed times as daily probabilities, and what the renewal equation makes of them."""

from functools import lru_cache

import numpy as np
from scipy.special import gammainc, gammaincinv, ndtri

from episur.config.diseases import Duration
from episur.core.arrays import Array

_COVERED = 0.999
_LONGEST_DAYS = 365
# Sharing a time between the two nearest days keeps its mean, and adds this to its variance.
_ROUNDING_VARIANCE = 1 / 6
_LEAST_DAYS = 0.01


@lru_cache(maxsize=256)
def delay_weights(mean: float, sd: float) -> Array:
    """The probabilities of a delay of 0, 1, 2... days."""
    mean = max(mean, _LEAST_DAYS)
    variance = max(sd**2 - _ROUNDING_VARIANCE, min(sd**2, mean**2) / 4, _LEAST_DAYS**2)
    shape, scale = mean**2 / variance, variance / mean
    longest = int(np.clip(scale * gammaincinv(shape, _COVERED), mean, _LONGEST_DAYS)) + 2
    days = np.arange(-1, longest + 1).clip(0)
    # The integral of the distribution function. Its second differences are the shares.
    integral = days * gammainc(shape, days / scale) - mean * gammainc(shape + 1, days / scale)
    weights = np.diff(integral, 2).clip(0)
    return weights / weights.sum()


def generation_weights(mean: float, sd: float) -> Array:
    """The probabilities of a generation of 0, 1, 2... days. None is on the day of infection."""
    return np.append(0, delay_weights(mean - 1, sd))


def plausible_means(duration: Duration, count: int) -> Array:
    """`count` equally likely values of an uncertain mean, evenly spread through a log-normal."""
    normal = ndtri((np.arange(count) + 0.5) / count)
    return duration.mean * np.exp(normal * duration.uncertainty / duration.mean)


def convolution(weights: Array, days: int) -> Array:
    """The matrix that gives each day `weights[k]` of what happened k days before it."""
    padded = np.concatenate([np.zeros(days - 1), weights[:days], np.zeros(days)])
    return np.lib.stride_tricks.sliding_window_view(padded, days)[:days, ::-1].copy()


@lru_cache(maxsize=64)
def renewal_response(generation_time: Duration, days: int) -> Array:
    """How log infections move on each day after log R is one higher for a day, if R is near 1."""
    weights = generation_weights(generation_time.mean, generation_time.sd)
    response = np.zeros(days)
    response[0] = 1
    for day in range(1, days):
        earlier = response[max(day - len(weights) + 1, 0) : day][::-1]
        response[day] = weights[1 : len(earlier) + 1] @ earlier
    return response
