"""Fitting the models: likelihoods, intervals and change points."""
