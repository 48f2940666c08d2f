verdict:
  growing: growing
  likely-growing: likely growing
  unclear: unclear
  likely-falling: likely falling
  falling: falling
  too-few: too few cases to say
  no-recent-reports: no recent reports

headline:
  growing: Growing, with a probability of {chance}.
  likely-growing: Likely growing, with a probability of {chance}.
  unclear: "Unclear: the probability of growth is {chance}."
  likely-falling: Likely falling, with a probability of {chance}.
  falling: Falling, with a probability of {chance}.
  too-few: Too few cases to say.
  no-recent-reports: There are no recent reports to go by.
  r: R is {value:number} (90% interval {lower:number} to {upper:number}).
  implausible: R is >{highest}, too high to be transmission alone.
  doubling: At this pace, counts double in about {days:,.0f} days.
  halving: At this pace, counts halve in about {days:,.0f} days.

assumed:
  no_disease: >-
    No disease was given, so R assumes a generation time of {mean:g} ± {uncertainty:g} days (SD
    {sd:g}). Name the disease to get its own R.
  disease: >-
    The generation time for {disease:disease} is taken to be {mean:g} ± {uncertainty:g} days (SD {sd:g}).
  uncertain_generation_time: >-
    The generation time is taken to be {mean:g} ± {uncertainty:g} days (SD {sd:g}).
  generation_time: The generation time is taken to be {mean:g} days (SD {sd:g}).
  no_delay: Dates are those of the counts, so R describes infections that happened some days before.
  delay: >-
    Dates are those of infection, {mean:g} days (SD {sd:g}) before the counts. Few of the last days'
    infections have been counted yet, so R on those days is mostly extrapolated.
  late_reports: >-
    The latest counts are corrected for reports that come {mean:g} days late (SD {sd:g}).
  nowcast: The latest counts are those of the nowcast, with its uncertainty.
  no_nowcast: No nowcast was used, so the latest counts are taken as complete.
  country: "Public holidays are those of this country: {country:country}."
  no_country: No country is known for the place, so no day is taken for a public holiday.
  priors: "The priors are not the defaults: {changed}."
  imported: >-
    R and growth are those of local cases. Imported cases count only as sources of infection.

warning:
  few_reports: An estimate needs at least {needed} recent reports, of at most {days} days each.
  stale: The last usable report is for {last:date}.
  onset_dates: >-
    The counts are by date of onset or sampling, and no reporting delay is known. The latest are
    probably incomplete, which looks like a fall. Give the delay of late reports, or earlier
    versions of the data.
  silent: >-
    Nothing has been reported since {last:date}. The days since are taken as unreported, not as free
    of cases.
  incomplete: Too little has been reported for the days after {last:date}, so they are extrapolated.
  backlog: "Left out as a likely backlog, being far above the reports around it: {dates:date}."
  correction: "Left out as a correction, being negative: {dates:date}."
  holiday: "Reports on and just after public holidays are given less weight: {dates:date}."
  drop: >-
    Counts since {since:date} are well below the trend. That may be a holiday, late reports or a
    real fall. The data cannot tell yet, so the interval allows for each.
  leap: >-
    Counts since {since:date} are well above the trend. That may be a backlog, more testing or a
    real rise. The data cannot tell yet, so the interval allows for each.
  implausible: >-
    R is above {highest}, which transmission alone hardly ever gives. The latest counts may be a
    batch of late reports, imported cases or a single event. Check them before you trust the trend.
  just_peaked: >-
    R is still above 1 because it compares today with a generation ago. Counts seem to have peaked
    since.
  just_turned_up: >-
    R is still below 1 because it compares today with a generation ago. Counts seem to have turned
    upward since.
  rise_may_end: >-
    R is clearly above 1, so counts have risen over the last generation. The verdict is about this
    week and the next, and it is unclear whether the rise is going on.
  fall_may_end: >-
    R is clearly below 1, so counts have fallen over the last generation. The verdict is about this
    week and the next, and it is unclear whether the fall is going on.
  fed_by_imports: >-
    Local cases are rising though R is below 1, since imported cases keep starting new chains.
  not_converged: >-
    The reports are so irregular that the fit did not settle. Take the interval as rough.

disagreement:
  turn: >-
    The forecast for next week ({forecast:+.0%}) differs from today's trend ({trend:+.0%} a week). R
    describes the recent counts alone. The forecast also draws on how other waves and seasons went
    on, and most trends fade or turn.
  reports: >-
    The forecast for next week ({forecast:+.0%}) differs from today's trend ({trend:+.0%} a week).
    The latest reports are irregular, as the warnings say. R looks through that to transmission, and
    the forecast is of what will be reported.

figure:
  reported: Reported
  smoothed: Estimated trend
  artefact: Backlog or correction
  caption: >-
    Above, the reports and their trend. Below, the reproduction number R: above 1, each case leads
    to more than one other. The interval widens toward the last day, which has no later reports to
    confirm it. Days with too few cases have no estimate.
