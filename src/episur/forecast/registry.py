"""The forecasters: id -> module, imported only when it is run.

Each module has `forecast(history: History, panel: Panel) -> Prediction`, which may raise
NotEnoughData. `module:name` picks one of several such functions.
"""

RECOMMENDED = "ensemble"
BASELINE = "baseline"
MODELS = {
    RECOMMENDED: "episur.forecast.forecasters.ensemble",
    "learned-trend": "episur.forecast.forecasters.learned_trend",
    "damped-trend": "episur.forecast.forecasters.damped_trend",
    "seasonal-trend": "episur.forecast.forecasters.weekly:seasonal_trend",
    "influenza-trend": "episur.forecast.forecasters.weekly:influenza_trend",
    "autoregression": "episur.forecast.forecasters.weekly:autoregression",
    "siru": "episur.forecast.forecasters.siru",
    "beta-daily": "episur.forecast.forecasters.beta:daily",
    "beta-phased": "episur.forecast.forecasters.beta:phased",
    "beta-windowed": "episur.forecast.forecasters.beta:windowed",
    "exponentials": "episur.forecast.forecasters.exponentials",
    BASELINE: "episur.forecast.forecasters.flat",
}
# The papers' models were made for COVID-19 cases, and take most of the time.
PAPERS_MODELS = ("siru", "beta-daily", "beta-phased", "beta-windowed", "exponentials")
# These learn from the other places of a file too.
POOLED_MODELS = ("seasonal-trend", "influenza-trend", "autoregression")
MODULES = tuple(dict.fromkeys(entry.partition(":")[0] for entry in MODELS.values()))
