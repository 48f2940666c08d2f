"""The fixed constants of SEIRD's fit to deaths. All are our own choice."""

from dataclasses import dataclass


@dataclass(frozen=True)
class DeathTuning:
    """How deaths are tied to the cases before them."""

    fewest_weeks: int = 6
    """Of deaths, for a fit."""
    early_days: int = 21
    """The first days of cases, whose trend is carried back to before the data."""
    first_guess_days: float = 14
    """The delay from a case to its death that the search starts from."""
    fatality_range: tuple[float, float] = (1e-6, 5)
    """Deaths per reported case. It can pass 1 where deaths are found better than cases."""
    spacing_days: int = 28
    """The delay blurs a change of fatality over weeks, so closer changes cannot be told apart."""
    knot_days: int = 40
    """A gradual change has knots at least this far apart, and at most `most_knots`."""
    most_knots: int = 8


FATALITY = DeathTuning()
