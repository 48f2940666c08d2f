season:
  none: "{observed:,.10g} in the week, where {expected:,.10g} were expected for the time of year."
  watch: "{observed:,.10g} in the week, where {expected:,.10g} were expected for the time of year: high, but not above {threshold:,.10g}."
  alarm: "{observed:,.10g} in the week, where {expected:,.10g} were expected for the time of year and over {threshold:,.10g} is unusual."
  two_weeks: "{observed:,.10g} in the week, after {before:,.10g}, where {expected:,.10g} were expected for the time of year: together they are unusual."
level:
  none: "{observed:,.10g} in the week, where {expected:,.10g} were expected from the weeks before."
  watch: "{observed:,.10g} in the week, where {expected:,.10g} were expected from the weeks before: high, but not above {threshold:,.10g}."
  alarm: "{observed:,.10g} in the week, where {expected:,.10g} were expected from the weeks before and over {threshold:,.10g} is unusual."
  two_weeks: "{observed:,.10g} in the week, after {before:,.10g}, where {expected:,.10g} were expected from the weeks before: together they are unusual."
too_short:
  level: An alarm needs three known weeks among the eight that come before the last two.
incomplete_week: Some days of the week have no count, so it is not judged.
near_zero: A rate or a percentage that is usually zero cannot be judged. Give the counts.
stock: Alarms are for new events, and a stock carries over from week to week. Give the admissions.
no_counts: There are no counts to judge.
long_periods: Alarms need daily or weekly counts, and these periods are of {days} days.
ends_before: The counts end on {last:date}, before {start:date}.
not_counts: >-
  These values are not counts, so their noise is learned from their own past alone. Where they rest
  on few cases, alarms are less sure.
