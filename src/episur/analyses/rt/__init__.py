"""The reproduction number and the growth rate, by the renewal equation."""
