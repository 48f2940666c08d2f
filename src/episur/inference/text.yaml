# {quantity} is the plural noun of what was fitted, such as cases or deaths.
# A name that ends in _1, _2... takes the label of its stem, with that number.
parameters:
  initial_trend: Trend of transmission at first (per day)
  factor: Factor on transmission at change {number}
  trend: Trend of transmission after change {number} (per day)
  change_day: Day of change {number}
  dispersion: Dispersion k
  monday: Monday's factor
  tuesday: Tuesday's factor
  wednesday: Wednesday's factor
  thursday: Thursday's factor
  friday: Friday's factor
  saturday: Saturday's factor
  sunday: Sunday's factor

derived:
  reproduction_number: Reproduction number R
  growth_rate: Growth (per day)
  doubling_time: Days to double (to halve, if negative)

refusals:
  not_counts: The model is of counts of events, and these are not.
  no_cases: The series has no count of new {quantity} to fit.
  empty_range: >-
    No count falls in the dates asked for. The series runs from {first:date} to {last:date}.
  stopped: No {quantity} were reported after {last:date}. Choose other dates with --from and --to.
  few_reports: >-
    Too few reports to fit: {count} usable from {first:date} to {last:date}, and {needed} are
    needed. Add data, or widen the dates with --from and --to.
  few_cases: >-
    Too few new {quantity} to fit from {first:date} to {last:date}: at least {needed} are needed, in
    three reports or more. Choose other dates with --from and --to.

notes:
  window: >-
    Only the last {days} days are fitted, from {first:date}. To fit more, give --from, or set
    `window_days` in the config.
  leading_zeros: The fit starts with the first report of {quantity}, on {first:date}.
  silent_days: >-
    Periods with no {quantity} amid many ({count} in all) are taken as not reported, and not as
    zeros.
  silent_end: >-
    The total stops changing abruptly after {last:date}, so later days count as not reported.
  holes: The counts have a hole up to {dates:date}. It is not fitted, and the totals leave it out.
  holes_many: >-
    The counts have {count} holes, the latest up to {dates:date}. They are not fitted, and the
    totals leave them out.
  corrections: The total was corrected downwards on {dates:date}. Such reports are not fitted.
  corrections_many: >-
    The total was corrected downwards {count} times, most recently on {dates:date}. Such reports are
    not fitted.
  dumps: >-
    New {quantity} on {dates:date} stand far above the reports around. They are taken for a backlog
    and are not fitted.
  dumps_many: >-
    New {quantity} stand far above the reports around {count} times, most recently on {dates:date}.
    They are taken for backlogs and are not fitted.
  not_converged: The optimiser did not converge, so the estimates and their intervals may be wrong.
  least_squares: >-
    Least squares treats the errors of cumulative counts as independent. They are not, so these
    intervals are far too narrow. The negative binomial gives honest ones.
  runs: >-
    The counts stay above or below the curve for days on end, so the model misses something.
    Intervals are {factor:.1f} times as wide to allow for it.
  rivals: >-
    Other patterns of change fit about as well. The bands and R allow for them; the parameters and
    dates are those of the pattern chosen.
  strays_peak: >-
    The curve strays from the data: it has {fitted:,.0f} {quantity} a day on {date:date}, and no
    report that was fitted had over {most:,.0f}. Do not rely on this fit.
  strays_week: >-
    The curve strays from the data: it has {fitted:,.0f} {quantity} in the {days:.0f} days reported
    up to {date:date}, where the data have {observed:,.0f}. Do not rely on this fit.
  erratic: The counts come in bursts, so the curve is only a rough average of them.
  last_week: >-
    The last week had {observed:,.0f} {quantity} where the curve has {expected:,.0f}. A change may
    be under way that is too recent to fit, so do not rely on the current R.
  generation: R is the growth of new {quantity} over one generation, assumed to last {days:g} days.
  disease: R assumes a generation time of {mean:g} days (SD {sd:g}) for {disease:disease}.
  generation_time: R assumes a generation time of {mean:g} days (SD {sd:g}).
  conditional: >-
    The last day's intervals are conditional on the model, which takes its last regime to go on
    unchanged. On real data they are often too narrow. For today's R and growth, use `episur rt`.
  contradicted: >-
    The latest reports move against the curve, from {before:,.1f} to {last:,.1f} {quantity} a day.
    The trend may have turned, so do not rely on the last day's R.
  incomplete: >-
    Reports come late: a recent week first stood at {share:.0%} of its present count. This fit takes
    the last counts as they stand, so its last growth is too low. `episur rt` corrects for that.
  imported: >-
    {share:.0%} of the cases were imported. This fit takes them as local, so its R overstates local
    transmission. `episur rt` sets them apart.
  undetermined:
    flat: "No interval, since very different values fit about as well: {names}."
    bound: "No interval, since the estimate sits on the limit allowed: {names}."
    poisson: >-
      The counts scatter no more than Poisson counts might, so the dispersion has no upper limit.
  trend:
    steady: New {quantity} may be rising or falling, so the doubling time has no interval.
    contradicted: >-
      The reports have left the curve, so R, growth and the doubling time have no interval.
    too_few: >-
      The latest reports have too few {quantity} to say what R, growth or the doubling time are.
    recent_change: >-
      The last reports changed too recently to fit, so R, growth and the doubling time have no
      interval. A holiday or late reports would look the same. `episur rt` allows for both.
    few_cases: >-
      The last days do not determine R, the growth rate or the doubling time. They have no interval.
    no_cases: >-
      The curve has no new {quantity} on the last day, so it has no R, growth rate or doubling time.
