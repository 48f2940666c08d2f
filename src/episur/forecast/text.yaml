models:
  ensemble: Ensemble
  learned-trend: Learned trend
  damped-trend: Damped trend
  seasonal-trend: Seasonal trend
  influenza-trend: Influenza trend
  autoregression: Pooled autoregression
  siru: SIRU
  beta-daily: "β(t) 1: daily"
  beta-phased: "β(t) 2: three phases"
  beta-windowed: "β(t) 3: by windows"
  exponentials: Sum of exponentials
  baseline: Flat baseline

notes:
  nowcast_value: The last week is expected to change with late reports. Every model but the baseline allows for that.
  adjusted_value: The last week looks like a backlog or a correction, so every model but the baseline takes its usual value.
  ends_early: >-
    The last count up to {asked:date} is that of {date:date}, so the forecast starts there.
  gap: >-
    There is no count for {days} days in a row in the last nine weeks, so the recent trend is
    uncertain.
  silence: >-
    Nothing new has been reported for {days} days. The data cannot tell whether the events or their
    reports have stopped.
  adjusted: >-
    The last week was reported as {reported:,.0f}. Allowing for late reports, backlogs and
    corrections, every model but the baseline takes that week as {adjusted:,.0f}.
  short_record: >-
    With only {days} days of data there are few past errors to learn from, so the intervals rest
    mostly on other countries' errors.
  nowcast: >-
    The last week's {reported:,.0f} is expected to become {expected:,.0f} with late reports. Every
    model but the baseline starts from that, and allows for its uncertainty.
  later_weights: >-
    The weights learned from data up to {date:date}, which may flatter a forecast from before then.
  no_seasons: >-
    The peak is not forecast, as that takes a yearly pattern and two past seasons, of this place or
    of this and others.
  not_in_hub: The hub has no such location, so it is left out.
  not_in_round: None of its four weeks is one that the hub's round takes, so it is left out.
  other_target: >-
    The counts were read as {quantity}, and are submitted as "{target}", the hub's only weekly
    count. Check that this is what they are.
  no_peak: >-
    "{target}" is left out: there are no past seasons, or the hub lists the weeks of another season.
  no_population: No population was given, so the susceptible never run out.
  runaway: The fitted curve runs away, and is cut at {most:,.0f} in week {week}. Do not rely on it.
  not_converged: The fit did not converge.
  loose_fit: The recent data do not determine every parameter of the fit.

refusals:
  no_counts: No forecast, as there is no count by the date asked for.
  no_cases: No forecast, as every count is zero up to {date:date}.
  too_short: No forecast, as it takes {needed} days of data and the series has {days}.
  too_sparse: >-
    No forecast, as it takes {needed} counts in the last nine weeks and the series has {counts}.
  few_cases: No forecast, as the last weeks hold too few events or reports to fit this model.
  small_population: >-
    No forecast, as a population of {population:,.0f} is too small for {cases:,.0f} cases under this
    model.
  failed_fit: No forecast, as the fitted curve is not finite.
  no_saturday: >-
    No forecast, as no Saturday from {start:date} to {end:date} has a count in the week up to it.
