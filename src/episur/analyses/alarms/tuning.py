"""The alarms' constants. Those of the default method were set on benchmarks/alarms.py."""

YEAR = 365.25 / 7
# The weeks that a result keeps for the bulletin.
RECENT_WEEKS = 4
# A watch is what would be an alarm, were this many times more false alarms borne.
WATCH_FACTOR = 5

# The last weeks may lack late reports. How many is learned from DELAY_WEEKS earlier weeks
# that have since had SETTLING_WEEKS to fill, beside PROMPT_EVENTS taken to have been on time.
UNSETTLED_WEEKS = 4
SETTLING_WEEKS = 3
DELAY_WEEKS = 8
PROMPT_EVENTS = 5
LOWEST_SHARE = 0.05
# The coefficient of variation of a share, per unit of it that is missing.
SHARE_ERROR = 0.3
# Below this share, the reason speaks of late reports.
MENTIONED_SHARE = 0.9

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
# A past week above this normal deviate (one in 1,000) was an outbreak, and is taken out.
OUTBREAK_Z = 3.1
# A baseline that misses by more than this squared coefficient of variation has found no season.
MOST_DRIFT = 0.3
# The variance over the mean before a series shows its own, and how many weeks that counts as.
PRIOR_DISPERSION = 1.5
PRIOR_WEEKS = 3
# From few weeks it may well be too low, so it is raised by this over their number.
DISPERSION_DOUBT = 1.5
# The most weeks that one busy week counts as.
MOST_WEIGHT = 3
# The events that are added to a history, so that one of zeros still expects something.
PRIOR_EVENTS = 0.5

# An alarm needs the last week alone, or the last two together, to be rarer than these times the
# false alarms borne. Most outbreaks span two weeks, so most of the allowance goes to those.
ONE_WEEK_FACTOR = 0.16
TWO_WEEK_FACTOR = 1.25
# Two weeks sound only if the last is itself this rare, so that an alarm ends with its outbreak.
OWN_WEEK_FACTOR = 9.5
# Alarms in quiet weeks, for each time that two weeks together pass their limit.
SOUNDING_SHARE = 0.75
# One case alone is a watch at most.
LOWEST_THRESHOLD = 1
# A rate or a percentage that stands for fewer events than this has a noise that cannot be known.
FEWEST_UNIT_EVENTS = 1

# Each disease's log of the fewest cases in two weeks, and what is taken off it for each of the
# signs of risk. Dengue's were fitted to Argentina's departments in 2019/20 and 2022/23.
PRESETS = {"dengue": (2.95, 0.4, 1.25, 1.0)}
# However unlikely the place and the time, more cases than this in two weeks are enough.
ALWAYS_ENOUGH = 25
# Bearing 16 times more false alarms halves those cases.
PRESET_ELASTICITY = 0.25
# The last weeks are of this season, and are no part of a past burden.
THIS_SEASON_WEEKS = 26
# Added to each fortnight, so that the growth of a handful of cases counts for little.
GROWTH_EVENTS = 10
