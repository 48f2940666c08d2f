season:
  none: "{observed:,.10g} in the week, against {expected:,.10g} expected for the time of year."
  watch: "{observed:,.10g} in the week, against {expected:,.10g} expected for the time of year: high, but not above the threshold of {threshold:,.10g}."
  alarm: "{observed:,.10g} in the week, against {expected:,.10g} expected for the time of year: above the threshold of {threshold:,.10g}."
  two_weeks: "{observed:,.10g} in the week, against {expected:,.10g} expected for the time of year: after {before:,.10g} the week before, the two weeks together are unusually high."
  too_short: Farrington's method needs this time of year in three past years.
level:
  none: "{observed:,.10g} in the week, against {expected:,.10g} expected from the weeks before."
  watch: "{observed:,.10g} in the week, against {expected:,.10g} expected from the weeks before: high, but not above the threshold of {threshold:,.10g}."
  alarm: "{observed:,.10g} in the week, against {expected:,.10g} expected from the weeks before: above the threshold of {threshold:,.10g}."
  two_weeks: "{observed:,.10g} in the week, against {expected:,.10g} expected from the weeks before: after {before:,.10g} the week before, the two weeks together are unusually high."
  too_short: Too few of the weeks just before this one are known to say what is usual.
late:
  none: "{observed:,.10g} in the week so far, against {expected:,.10g} expected with about {share:.0%} of its reports in."
  watch: "{observed:,.10g} in the week so far, against {expected:,.10g} expected with about {share:.0%} of its reports in: high, but not above the threshold of {threshold:,.10g}."
  alarm: "{observed:,.10g} in the week so far, against {expected:,.10g} expected with about {share:.0%} of its reports in: above the threshold of {threshold:,.10g}."
  two_weeks: "{observed:,.10g} in the week so far, against {expected:,.10g} expected with about {share:.0%} of its reports in: after {before:,.10g} the week before, the two weeks together are unusually high."
too_few: "{observed:,.10g} in the week, against {expected:,.10g} expected: unusual, but an alarm needs over {threshold:,.10g}, given the place's past, the time of season and the overall trend."
incomplete_week: Some days of the week have no count, so it is not judged.
near_zero: A rate or a percentage that is usually zero cannot be judged. Give the counts.
stock: Alarms are for new events, and a stock carries over from week to week. Give the admissions.
no_counts: There are no counts to judge.
long_periods: Alarms need daily or weekly counts, and these periods are of {days} days.
ends_before: The counts end on {last:date}, before {start:date}.
not_counts: >-
  These values are not counts, so their noise is learned from their own past alone. Where they rest
  on few cases, alarms are less sure.
