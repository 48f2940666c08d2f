"""Each analysis's own figure."""
