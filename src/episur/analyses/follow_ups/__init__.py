"""The papers' methods, for any place and dates. Each package here declares one, as `ANALYSIS`.

They are run only when asked for, by `follow_ups:` or `episur follow-up`, so they are not in the
registry of what every place gets. Nothing heavy is imported.
"""

from importlib import import_module

from episur.analyses.analysis import Analysis

METHODS = ("siru", "beta", "exponentials")
# The curves of the others are of cumulative cases.
OF_ACTIVE_CASES = ("beta",)


def declare_method(name: str, purpose: str, settings: type, result: str) -> Analysis:
    """The method in the package `name`.

    Its function is `analyse` in analysis.py, and `result` names its class in result.py.
    """
    return Analysis(
        name,
        purpose,
        function=f"{__name__}.{name}.analysis:analyse",
        result=f"{__name__}.{name}.result:{result}",
        settings=settings,
        assumes=("population",),
        by_default=False,
        in_bulletin=False,
    )


def load_method(name: str) -> Analysis:
    method: Analysis = import_module(f"{__name__}.{name}").ANALYSIS
    return method
