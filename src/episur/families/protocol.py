"""What a model family must do, and two base classes that do most of it."""

from abc import abstractmethod
from collections.abc import Callable, Mapping
from pkgutil import resolve_name
from typing import Any, Protocol

from numpy.random import Generator

from episur.data.series import Observations
from episur.families.registry import registration_of
from episur.inference.change_points import find_change_points
from episur.inference.completion import complete_fit
from episur.inference.curves import Curve
from episur.inference.fit_data import FitData, select_reports
from episur.inference.likelihoods import PointEstimate
from episur.inference.piecewise import Dynamics
from episur.inference.results import FitResult

Further = Mapping[str, Observations]


class Family(Protocol):
    """A model that can be fitted to one place. `options` are of its registration's class."""

    @abstractmethod
    def fit(self, observations: Observations, further: Further, options: Any) -> FitResult:
        """Fit the target's `observations`, and the `further` quantities that the family needs.

        Raises NotEnoughData if they cannot support the model.
        """


class CurveFamily(Family):
    """A family that gives a `Curve` of the target alone. Windows and intervals come with it."""

    @abstractmethod
    def estimate(self, data: FitData, options: Any) -> PointEstimate:
        """The maximum-likelihood curve."""

    def example(self, data: FitData, options: Any, random: Generator) -> Curve | None:
        """A curve whose start values are a truth to simulate from, for the coverage trial."""
        return None

    def fit(self, observations: Observations, further: Further, options: Any) -> FitResult:
        return complete_fit(self.estimate(select_reports(observations, options), options), options)


class PiecewiseFamily(CurveFamily):
    """A family whose `dynamics` are driven by a rate with change points, found from the data."""

    dynamics: Callable[[FitData, Any], Dynamics]

    def estimate(self, data: FitData, options: Any) -> PointEstimate:
        return find_change_points(self.dynamics(data, options))


def load_family(model: str) -> Family:
    """Import the family of that name. Raises InputError if there is none."""
    family: Family = resolve_name(registration_of(model).implementation)()
    return family
