"""Probabilistic forecasts and their scores."""
