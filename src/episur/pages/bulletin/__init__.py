"""The analyst's bulletin: for each place, whether it is growing and what comes next."""
