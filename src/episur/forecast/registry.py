"""The forecasters: id -> module, imported only when it is run.

Each module has `forecast(history: History) -> Prediction`, which may raise NotEnoughData.
"""

RECOMMENDED = "ensemble"
BASELINE = "baseline"
MODELS = {
    RECOMMENDED: "episur.forecast.forecasters.ensemble",
    "learned-trend": "episur.forecast.forecasters.learned_trend",
    "damped-trend": "episur.forecast.forecasters.damped_trend",
    "siru": "episur.forecast.forecasters.siru",
    "beta-daily": "episur.forecast.forecasters.beta_daily",
    "beta-phased": "episur.forecast.forecasters.beta_phased",
    "beta-windowed": "episur.forecast.forecasters.beta_windowed",
    "exponentials": "episur.forecast.forecasters.exponentials",
    BASELINE: "episur.forecast.forecasters.flat",
}
