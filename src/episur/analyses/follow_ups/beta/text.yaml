active:
  recoveries: Active cases are cases, less deaths, less the previous day's recoveries.
  recoveries_alone: >-
    Active cases are cases less the previous day's recoveries. The data lack deaths on some of these
    days, so none is subtracted.
  reported: Active cases are the data's own count of them.
  stock: >-
    The data are taken as active cases. Those who had recovered or died by the first day are not
    known, and count as susceptible.
  cases: >-
    Active cases are estimated from new cases alone, each of which is taken to last {days:g} days on
    average (`illness_days`). They are not reported counts.
recoveries:
  missing: The data lack recoveries on some or all of these days.
  too_many: Recoveries and deaths exceed the cases on some of these days.
  stalled: >-
    Recoveries are far too few for the cases, or have stopped, so they are not used. To use them,
    set `active_from` to `recoveries`.
filled: "Days with no report, which are filled by a straight line: {count}."
no_active: "Days with under half an active case, which are fitted as half a case: {count}."
no_population: >-
  No population was given, so susceptibles never run out. Give one for Nβ to allow for that.
under_way: >-
  The epidemic is under way on the first day, so its starting state is estimated. Each proposal fits
  that day's active cases, and the {removed:,.0f} cases that were no longer active count as removed.
phases:
  estimated: >-
    Proposal 2's phases are estimated: the line starts on {first:date}, and the parabola on
    {last:date}. To choose them, give two `breaks`.
  given: >-
    Proposal 2's phases are as given: the line starts on {first:date}, and the parabola on
    {last:date}.
  faster: >-
    Proposal 2's curve falls faster than γ = {usual:g} allows, so it takes γ = 1/{days:g}, as the
    others do.
  too_short: Proposal 2 is left out, since finding three phases takes {least} days.

unconverged: "{variant} did not converge, so its values are not an optimum."
at_bound:
  named: "{variant} has parameters on a bound: {names}."
  rates: >-
    {variant} has rates on a bound ({count}, between {first:date} and {last:date}). Active cases
    cannot fall faster than γ.
undetermined:
  named: "{variant} has parameters that the data do not determine: {names}."
  rates: >-
    {variant} has rates that the data do not determine ({count}, between {first:date} and
    {last:date}).
floored: >-
  {variant} needs a negative β on some days ({count}, between {first:date} and {last:date}), and gets
  zero. Active cases cannot fall faster than γ.

none_reported: The data lack a count of active cases on some or all of these days.
few_levels: These dates have {found} counts of active cases, and the method needs {least}.
too_long: These dates span {found:,} days, and the method takes {most:,} at most. Narrow them.
small_population: The population ({population:,.0f}) must exceed the cases ({cases:,.0f}).
breaks_outside: Both `breaks` must lie from {first:date} to {last:date}.
