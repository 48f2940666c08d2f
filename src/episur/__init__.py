"""Reproducible epidemic analysis."""
