"""The alarms' constants. Those of the default method were set on benchmarks/alarms.py."""

YEAR = 365.25 / 7
# The weeks that a result keeps for the bulletin.
RECENT_WEEKS = 4
# A watch is what would be an alarm, were this many times more false alarms borne.
WATCH_FACTOR = 5

# Late reports. The last weeks may be incomplete. How much is learned from DELAY_WEEKS earlier weeks
# that have since had SETTLING_WEEKS to fill, beside PROMPT_EVENTS that are taken to have been on time.
UNSETTLED_WEEKS = 4
SETTLING_WEEKS = 3
DELAY_WEEKS = 8
PROMPT_EVENTS = 5
LOWEST_SHARE = 0.05
# The coefficient of variation of a share, per unit of it that is missing.
SHARE_ERROR = 0.3

# The weeks under judgement, which are kept out of their own baseline.
JUDGED_WEEKS = 2
# Older weeks say little of today's surveillance.
LONGEST_HISTORY = 627
# A season is told from an outbreak only once it has been seen twice.
SEASONAL_WEEKS = 104
# Otherwise the baseline is the mean of LEVEL_WEEKS, and its noise is that of NOISE_WEEKS.
FEWEST_WEEKS = 3
LEVEL_WEEKS = 8
NOISE_WEEKS = 26
# The squared coefficient of variation by which such a level drifts in ordinary times.
LEVEL_DRIFT = 0.02

# Prior SDs of the log baseline's terms: its level, its trend a year, and two yearly harmonics.
TERM_SDS = (10.0, 0.15, 0.6, 0.6, 0.3, 0.3)
FITTING_ROUNDS = 8
# A past week that chance would reach less often than this was an outbreak, and is taken out.
OUTBREAK_Z = 3.1
# A baseline that misses by more than this squared coefficient of variation has found no season.
MOST_DRIFT = 0.3
# Until a series shows its own noise, its variance is this times its mean, with this many weeks' weight.
PRIOR_DISPERSION = 1.5
PRIOR_WEEKS = 3
# The events that are added to a history, so that one of zeros still expects something.
PRIOR_EVENTS = 0.5

# The shares of the false alarms that are spent on the last week alone, and on the last two together.
ONE_WEEK_SHARE = 0.6
TWO_WEEK_SHARE = 0.6
# Two weeks sound only if the last is itself among this share of the highest, per false alarm borne.
OWN_WEEK_FACTOR = 10
# One case alone is a watch at most.
LOWEST_THRESHOLD = 1
# A rate or a percentage that stands for fewer events than this has a noise that cannot be known.
FEWEST_UNIT_EVENTS = 1
