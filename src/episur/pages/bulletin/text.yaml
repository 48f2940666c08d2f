title: Epidemiological bulletin
title_with_disease: "Bulletin: {disease:disease}"
report: Full report
all_places: All places
sum_of: Sum of {count:,} places
others: "{count:,} others"
no_places: The config lists no place.
sources: "Data: {files}."
assumptions: Assumptions and track record
scenarios: What if?

overview:
  tally:
    places: "Places by trend: {parts}."
    groups: "Groups by trend: {parts}."
  nowcast: nowcast
  without: without {lacking}
  later_without: later counts lack {lacking}
  through: Counts run to {date:date}.
  through_at_most: Counts run to {date:date}, unless the row gives another date.
  order: >-
    Places go in order of concern: the latest count, times four with an alarm or two with a watch,
    and times a half to two both for its growth and for its rate per head.
  place: Place
  trend: Trend
  latest: Latest count
  next: Next week

alarms:
  title: Alarms
  unusual: unusual count
  no_trend_yet: The trend is not yet known.
  level:
    watch: Watch
    alarm: Alarm
  among:
    places: "With an alarm: {alarms:,} of {judged:,} places."
    totals: "With an alarm: {alarms:,} of {judged:,} places, totals included."
    groups: "With an alarm: {alarms:,} of {judged:,} places and groups."
  chance:
    some: Chance alone would give about {expected:,.1f} among this many.
    few: Chance alone would give fewer than 0.1 among this many.
  not_judged: "Not judged: {count:,}. Each one's section says why."
  none_judged: No place could be judged for an alarm. Each one's section says why.
  by_chance: With no outbreak, the chance of an alarm in this week is {chance:.2%}.
  not_recent: There is no recent count.
  quiet: "No alarm: {reason}"
  unjudged: It was not judged for an alarm. {reason}
  list:
    new: New ({count:,})
    continuing: Continuing ({count:,})
    ended: Ended ({count:,})
    watch: To watch ({count:,})
  change:
    new: New alarm
    continuing: Continuing alarm
    ended: Alarm ended
    watch: Watch

subtitle:
  empty: "{quantity}: the data hold none"
  dated: "{quantity} to {date:date}"
  weekly: "{quantity} to {date:date}, epidemiological week {week}"
  unplaced: "Of no known place: {latest} of the latest count, and {total} in all."

chance:
  growing: "Chance that it is growing: {chance}"
  falling: "Chance that it is falling: {chance}"

pace:
  doubling:
    days: Doubling in about {days} days
    weeks: Doubling in about {weeks} weeks
  halving:
    days: Halving in about {days} days
    weeks: Halving in about {weeks} weeks

latest:
  week: Week to {date}
  month: Month to {date}
  mean: Mean of the week to {date}
  lacking: As reported, without {lacking}; the full total is estimated at {estimate}
  nowcast: Nowcast; {reported} reported so far
  before:
    week: As reported; {count} the week before
    month: As reported; {count} the month before

gaps:
  estimated:
    one: >-
      The total for {first:date} lacks {lacking}. R and the forecast use an estimate of the full
      total.
    many: >-
      The totals from {first:date} to {last:date} lack {lacking}. R and the forecast use estimates
      of the full totals.
  left_out:
    one: The total for {first:date} ({reported} so far) lacks {lacking}, and is left out.
    many: The totals from {first:date} to {last:date} lack {lacking}, and are left out.

ahead:
  title: Forecast for the weeks ending
  record: The 90% forecast for one week ahead held {held} of the last {weeks} outcomes.

peak:
  passed: The season has most likely peaked, in the week to {date:date}.
  expected: >-
    Going by past seasons, the peak is expected in the week to {peak_date:date}
    ({peak_lower_date:date} to {peak_upper_date:date}), at {height}.

changed:
  title: What changed
  only_version: There is no earlier version of the data.
  added: Since the version of {since:date}, new dates have added {added}.
  added_dates: Since the version of {since:date}, the dates from {added_from:date} on are new.
  revised_dates: "Earlier values were revised (dates: {revised_periods:,})."
  added_nothing: No date is new since the version of {since:date}.
  revised: "Earlier counts were revised by {revised_by} in all (dates: {revised_periods:,})."
  revised_nothing: No earlier count was revised.
  verdict: The answer for {date:date} was “{verdict}”, with R {r}.

warnings:
  title: What to distrust
  none: The checks found nothing odd in the last weeks.
  more: "{count} more"
  remainder: These are the counts whose place is not known. They are not one epidemic.
  incomplete: There is no nowcast. If reports come late, the latest counts and R are too low.
  findings: The findings file has more warnings about these weeks ({count}).

channel:
  too_few_years: There is no endemic channel, because the data have too few past years.
  ordinary:
    shares: >-
      In the years taken as ordinary, each judged by the others, {success:.0%} of counts fell in the
      zone of success, {safety:.0%} in safety, {alert:.0%} in alert and {outbreak:.0%} in outbreak.
    unknown: There are too few years to say how often an ordinary one reaches each zone.
  usual:
    week: "Usual for this week: {usual}"
    month: "Usual for this month: {usual}"

key:
  title: How to read this
  alarm:
    term: Alarm
    meaning: >-
      The latest counts are higher than the place's own past makes likely; “watch” is a weaker sign.
      An alarm is new if the period before had none, and has ended if only that period had one. It
      calls for a look, and does not prove an outbreak: among many places, some come by chance.
  trend:
    term: Trend
    meaning: >-
      “Growing” and “falling” have a chance of at least 90%, and “likely” one of at least 75%. They
      describe reported counts, so a change in testing can look like a change in spread. On weekly
      counts, “growing” has come true less often than its chance says.
  reproduction:
    term: R
    meaning: How many others each case infects, on average. Above 1, the epidemic grows.
  ranges:
    term: Ranges
    meaning: >-
      The range beside an estimate is its 90% interval: the truth should fall outside it about one
      time in ten. Numbers are rounded to what the interval supports.
  nowcast:
    term: Nowcast
    meaning: >-
      What a recent count is expected to be once the late reports are in. It is learned from how
      earlier versions of the data were revised.
  forecast:
    term: Forecast
    meaning: >-
      The counts expected in each of the next four weeks. It cannot foresee a new measure, variant
      or way of counting. The range for the height of a season's peak tends to be too narrow.
  channel:
    term: Endemic channel
    meaning: >-
      It compares a week with the same week in at least three past years, and puts it in the zone
      of success, safety, alert or outbreak. Each place's section names the years, and says how
      often they reached each zone. A large year among them raises the limits, so a place can
      have an alarm outside the outbreak zone.
  order:
    term: Order
    meaning: >-
      Each place is followed by its groups and its parts, and those go in order of concern.
      Totals are not in the tally.
