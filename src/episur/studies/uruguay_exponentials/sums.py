"""The note's method on its own dates, with the further fits that its claims are judged on."""

from episur.analyses.follow_ups.exponentials.counts import can_fit, day_numbers, reports_needed
from episur.analyses.follow_ups.exponentials.method import MethodPlan, fit_method, record
from episur.analyses.follow_ups.exponentials.ordinary import ordinary_fits
from episur.core.errors import InputError
from episur.families.exponentials import MAX_TERMS
from episur.families.exponentials.exponential_sums import fit_sum
from episur.studies.results import Tables
from episur.studies.uruguay_exponentials.backtest import backtest
from episur.studies.uruguay_exponentials.counts import by_day, require_fit
from episur.studies.uruguay_exponentials.linearisation import compare_with_full_model
from episur.studies.uruguay_exponentials.settings import SumSettings


def analyse(data: Tables, settings: SumSettings) -> dict[str, object]:
    dates, end, test = settings.data, str(settings.fit_to), settings.prediction
    cases = by_day(data["series"], "cases", dates)
    tests = by_day(data["positive-tests"], "cases", dates)
    fitted, early = cases[:end], cases[: str(settings.early_to)]
    require_fit(fitted, MAX_TERMS)
    require_fit(early, 3)
    plan = MethodPlan(
        dates.place,
        len(fitted),
        test.fitted_days,
        test.predicted_days,
        settings.level,
        settings.seed,
    )
    if not plan.split(cases).supports(MAX_TERMS):
        raise InputError(
            f"the test of prediction needs cases on {reports_needed(MAX_TERMS)} of the first "
            f"{test.fitted_days} days, and on one of the next {test.predicted_days}. Add "
            "the missing days to the place's folder in data/raw, or change `prediction`.",
            "config/studies/uruguay-exponentials.yaml",
        )
    if not can_fit(tests[:end], MAX_TERMS):
        raise InputError(
            f"too few days from {dates.first} to {end} have a count to repeat the fits on "
            "positive tests. Add the missing days, or change the study's dates.",
            f"data/raw/{dates.place}/context/positive-tests.csv",
        )
    active = by_day(data["series"], "active", dates)
    fits = fit_method({"cases": cases, "positive_tests": tests, "active": active}, plan)
    further = {
        "k2-constant": fit_sum(day_numbers(fitted), fitted, 2, constant=True),
        "k3-early": fit_sum(day_numbers(early), early, 3),
        "k3-ordinary": min(ordinary_fits(fitted, 3, settings.seed), key=lambda fit: fit.sse),
    }
    return {
        **{name.replace("_", "-"): each for name, each in vars(fits).items()},
        **{name: record(fit, cases.index[0], plan) for name, fit in further.items()},
        "backtest": backtest(cases, end, test, settings.level),
        "linearised": compare_with_full_model(settings.linearised),
    }
