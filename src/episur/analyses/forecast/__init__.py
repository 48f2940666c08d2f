"""Forecasts of each series, their record, backtests, and files for hubs."""
