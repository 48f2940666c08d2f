"""The constants of the SIRU method, tuned on 90-day windows of 30 countries in 2020."""

# The fewest reports that leave something to spare after the start and one rate.
LEAST_REPORTS = 8
# With given breaks, the reports must outnumber them by so many.
SPARE_REPORTS = 5
# Days between estimated breaks, and after the last. A rate needs a week's reports.
SPACING = 7
# lmfit's time grows with the square of the number of breaks.
MOST_BREAKS = 30
# The search stops refining below this mean square, in units of the weekly cases' usual scatter.
CLOSE_ENOUGH = 0.2
# A window starts with the epidemic if its first count is under this share of the early days' last.
EARLY_SHARE = 0.1
# RMSEs, as shares of the window's cases. The paper's own breaks leave 0.4% in Chile. Breaks are
# added to those of the BIC until a fit is close. A loose one is flagged.
CLOSE_RMSE, LOOSE_RMSE = 0.006, 0.01
# So many of the most promising days are tried for each such break.
TRIALS = 3
# The search ends when so many more breaks are not clearly better.
BREAKS_AHEAD = 4
# More breaks, or an estimated start, must lower the RMSE to this share.
CLEARLY_BETTER = 0.9
# With no population known, the susceptible never run out.
ENDLESS_POPULATION = 1e12
