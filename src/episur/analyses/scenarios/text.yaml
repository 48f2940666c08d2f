conditional: >-
  These are conditional projections, not forecasts: they show what would follow if transmission
  stayed as it is today, but for the change.

courses:
  unchanged: With no change
  changed: With the change

averts: >-
  From {first:date} to {last:date}, the change averts {numbers[0]} {events} ({numbers[1]} to
  {numbers[2]}).
adds: >-
  From {first:date} to {last:date}, the change adds {numbers[0]} {events} ({numbers[1]} to
  {numbers[2]}).
peak: >-
  the peak is {numbers[0]} {events} a day ({numbers[1]} to {numbers[2]}), on {value:date}
  ({lower:date} to {upper:date}).
past_peak: >-
  {events} most likely fall from the first day, with a peak of {numbers[0]} a day ({numbers[1]} to
  {numbers[2]}).
rising: >-
  {events} are most likely still rising on {last:date}, at {numbers[0]} a day ({numbers[1]} to
  {numbers[2]}).
capacity: The chance of needing more than {beds:,.0f} beds is {chance}.
capacity_date: If so, it happens on {value:date} ({lower:date} to {upper:date}).

assumed:
  held: >-
    Only immunity and the change alter today's transmission. Ranges are 90% intervals of expected
    counts, and leave out seasons, behaviour and the chance variation of each day.
  population: "{population:,.0f} people mix evenly, and {immune:.1%} of them are immune today."
  fraction: The counts hold {share:.1%} of infections.
  all_counted: >-
    Every infection is counted among the {events:quantity}. If fewer are, the peak is lower and earlier: give
    the reported fraction.
  all_are_events: >-
    No reported fraction was given, so the {events:quantity} are taken for all infections, and any peak is
    far too high. Give the share of infections that they are.
  isolation: Detecting a case prevents {share:.0%} of its transmission.
  no_delay: >-
    No delay from infection was given, so a change shows in the counts on its own date. In life it
    shows some days later.
  fatality: "{share:.2%} of those counted die, {delay:g} days later on average."
  recent_fatality: >-
    As in the last {days} days, {value:.2%} of those counted die ({lower:.2%} to {upper:.2%}),
    {delay:g} days later on average.
  no_deaths: >-
    Deaths are not projected, since the data have no recent count of them and no fatality was given.
  beds: "{share:.1%} of those counted need a bed, for {days:g} days on average."

refusals:
  not_counts: A scenario needs counts of events, and these are not.
  too-few: No scenario, as there are too few cases to estimate today's R.
  no-recent-reports: No scenario, as there are no recent reports to estimate today's R from.
  no_population: No scenario, as the place has no population. Give one.
  small_population: >-
    No scenario, as {infected:,.0f} infections so far leave nobody to infect among {population:,.0f}
    people. Check the population, or give the share who are immune today.
  too_early: No scenario, as a change on {date:date} is too early. The earliest is {earliest:date}.
  too_late: No scenario, as a change on {date:date} is too far ahead. The latest is {latest:date}.
  no_admitted: No scenario, as a capacity needs the share of cases that are admitted. Give it.

figure:
  beds: Beds needed
  capacity: Capacity
  title: "{place}: conditional projections, not forecasts (90% intervals)"
