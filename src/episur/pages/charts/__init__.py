"""Each analysis's charts, described once for every page and figure."""
