"""What if transmission or detection changed? Conditional projections, not forecasts."""
