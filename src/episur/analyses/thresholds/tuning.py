"""The constants of the thresholds, each with its source or its reason. None is fitted to data."""

# A standard deviation of two values says next to nothing. Bortman (1999) advises five to seven.
FEWEST_YEARS, ADVISED_YEARS, MOST_YEARS = 3, 5, 7
# Bortman's (1999) limits are those of the mean's 95% confidence interval.
GEOMETRIC_LEVEL = 0.975
# One ordinary week in forty is to be above the predictive channel, and one below it.
PREDICTIVE_LEVEL = 0.975
# A few years give a rough variance, so it is averaged with that of so many weeks on each side.
NEIGHBOURS = 2
# One epidemic year would widen that channel until no week left it. Seasons of an endemic disease
# differ by two or three times, so a year with this many times the median year's cases is left out.
EPIDEMIC_YEAR_RATIO = 5

# The moving epidemic method, with the defaults of the R package `mem`.
MOST_SEASONS = 10
# An epidemic ends where one more week would add less than this percentage of the season's total.
LEAST_GAIN = 2.8
# So many of the highest values, in all the seasons together, are behind each threshold.
VALUES_USED = 30
EPIDEMIC_LEVEL = 0.95
INTENSITY_LEVELS = (0.4, 0.9, 0.975)

# A season with a smaller share of the usual number of weeks may lack its epidemic.
LEAST_COVERED = 0.8
# Seasonal surveillance ends a week or two sooner in some years.
END_SLACK_WEEKS = 2
# The quietest time of the year is judged over so many weeks, so that it is not a holiday.
QUIET_WEEKS = 13
