"""Guessing what a plan leaves unsettled, from a file's headers and numbers."""
