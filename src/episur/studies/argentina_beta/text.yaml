title: "Argentina: SIR with a transmission rate that varies"
authors: García Clúa, Vampa, Calandra and Costa (2022)
citation: >-
  García Clúa, J. G., Vampa, V., Calandra, M. V. and Costa, V. A. (2022). Ajustes del modelo SIR a
  los datos iniciales de la pandemia del COVID-19 en Argentina. Ciencia y Tecnología, Universidad de
  Palermo.
question: >-
  Can the plain SIR model follow Argentina's active cases, and project them a week ahead, if only
  its transmission rate β varies in time?
method: >-
  The model has {population:,.0f} people and runs from {data.first:date} (day 0) to
  {data.last:date}. Proposal 1 takes β from each day's growth, proposal 2 from an exponential, a
  line and a parabola, and proposal 3 from the growth in windows of {window_days} days. γ is
  {phases.recovery_rate:g} per day in proposal 2 and 1/{illness_days:g} in the others. Each is given
  as published, under the reading that comes nearest to the paper, and with its parameters estimated
  by least squares. MEDA is the mean absolute deviation from the data over the {days} days.

findings:
  headline:
    all: >-
      Under the readings named here, all three proposals meet the paper's Table 3, to within
      {gap:.2%}, and their errors (MEDA) differ from the printed ones by up to {meda_gap:.1%}. The
      paper does not say enough to rebuild proposal 3; our reading is off its Table 2 by
      {table2_gap:+.0%} on day {table2_day}.
    two: >-
      Under the readings named here, proposals {met} meet the paper's Table 3; proposal {missed}
      misses it by up to {gap:.1%}, and the errors (MEDA) differ from the printed ones by up to
      {meda_gap:.1%}. The paper does not say enough to rebuild proposal 3; our reading is off its
      Table 2 by {table2_gap:+.0%} on day {table2_day}.
    one: >-
      Under the readings named here, proposal {met} meets the paper's Table 3; proposals {missed}
      miss it by up to {gap:.1%}, and the errors (MEDA) differ from the printed ones by up to
      {meda_gap:.1%}. The paper does not say enough to rebuild proposal 3; our reading is off its
      Table 2 by {table2_gap:+.0%} on day {table2_day}.
    none: >-
      None of the three proposals meets the paper's Table 3; they miss it by up to {gap:.1%}, and
      the errors (MEDA) differ from the printed ones by up to {meda_gap:.1%}. The paper does not say
      enough to rebuild proposal 3; our reading is off its Table 2 by {table2_gap:+.0%} on day
      {table2_day}.
  gaps: >-
    The largest differences from Table 3 are {gap[0]:.3%} for proposal 1, {gap[1]:.2%} for proposal
    2 and {gap[2]:.1%} for proposal 3.
  ranking:
    same: >-
      Their MEDA is {published_meda:,.0f}, against the printed {printed_meda:,.0f}. They rank as in
      the paper.
    other: >-
      Their MEDA is {published_meda:,.0f}, against the printed {printed_meda:,.0f}. They do not rank
      as in the paper.
  estimated: >-
    With their parameters estimated, MEDA is {estimated_meda:,.0f}. MEDA rewards more parameters, so
    it does not say which projects best.
  unconverged: A fit of proposal {proposal} did not converge, so its values are not an optimum.
  at_bound: >-
    Fitted parameters of proposal {proposal} that sit on a bound: {count}. The table of estimates
    names them.
  undetermined: >-
    Fitted parameters of proposal {proposal} that the data do not determine: {count}. The table of
    estimates names them.
  phases: >-
    A search over every pair of days starts proposal 2's line on day {found.line_start} and its
    parabola on day {found.parabola_start}; the paper has days {stated.line_start} and
    {stated.parabola_start}. That search weights counts as for Poisson errors. Relative errors give
    days {relative}, and equal weights days {equal}.
  slopes: >-
    The paper calls proposal 3's slopes a decreasing sequence. Here {rises} of its {steps} steps go
    up.
  slopes_fall: Proposal 3's slopes never rise, as the paper says.
  reproduction: >-
    On the last day the estimated forms give R = {numbers[0]:.2f} (proposal 1), {numbers[1]:.2f} (2)
    and {numbers[2]:.2f} (3). R depends on γ, which active cases alone cannot fix. In the data,
    active cases were removed at a rate of {removal_rate:.4f} per day. The three fits imply
    {implied:,.0f} cases in all, against {cases:,.0f} reported.
  week_ahead:
    larger: >-
      The paper expects proposal 2 to keep about the same error for a week. Over {starts} start
      dates the error grows: {ahead} days ahead it averages {error:,.0f} cases
      ({relative_error:.1%}), against {fit_error:,.0f} over the last {ahead} days fitted.
    no_larger: >-
      The paper expects proposal 2 to keep about the same error for a week. Over {starts} start
      dates the error does not grow: {ahead} days ahead it averages {error:,.0f} cases
      ({relative_error:.1%}), against {fit_error:,.0f} over the last {ahead} days fitted.
  baseline:
    flat: >-
      The flat baseline, which keeps active cases where they are, errs by {error:,.0f} cases
      ({relative_error:.1%}).
    flat_change: >-
      Repeating their last change, a harder baseline while an epidemic grows, errs by {error:,.0f}
      cases ({relative_error:.1%}).
  loses:
    published: >-
      Proposal {proposal} by the paper's rule loses to it, with {error:,.0f} ({relative_error:.1%}).
    estimated: >-
      Proposal {proposal} as estimated loses to it, with {error:,.0f} ({relative_error:.1%}).
  in_percent: Judged by percentage error instead, the forms that beat it are {count} of {of}.
  beats:
    all: Every form tested beats it, with errors of {least:,.0f} to {most:,.0f} cases.
    others: >-
      The other forms err by {least:,.0f} to {most:,.0f} cases, which is less; the start dates
      overlap, so a small margin means little.

departures:
  series: >-
    The paper prints only {compared} days of its series. We take cases less deaths less the previous
    day's recoveries, which meets {agree} of them to within a case.
  sources: >-
    The file of Ministry bulletins starts on 5 March and has no recoveries from 13 to 22 March. The
    shipped series takes those days from Johns Hopkins.
  differing: >-
    Days on which our series differs from the paper's: {days}. It may differ on days that the paper
    does not print too, and MEDA counts every day.
  filled: >-
    Days that lack a count and are filled by a straight line: {count}, the first on {first:date}.
    The test of projections neither starts nor ends on them.
  p1: >-
    Eq. 8 has γ inside a logarithm, and as printed it gives {literal[0]:,.0f} active cases on day
    140. We use Nβ(t) = ln I(t) − ln I(t − 1) + γ, with straight lines between days. The forward
    difference that eq. 5 implies, held through each day, has a MEDA of {forward:,.0f}.
  p2: >-
    Proposal 2 as printed, with Nβ₀ = {stated.first_rate:.4g} and t₂ = {stated.parabola_start},
    gives {literal[1]:,.0f} on day 140. We use the values at which Table 1's own pieces meet: Nβ₀ =
    {joined.first_rate:.4f} and t₂ = {joined.parabola_start}.
  p3: >-
    For proposal 3 the paper gives neither the windows' limits, nor γ, nor I₀. We count windows from
    day 0 and take proposal 1's γ. From the first count the model reaches {literal[2]:,.0f} on day
    140, so we fit I₀, which comes to {initial:.3g}.
  floored: >-
    Days on which proposal {proposal} asks for a negative β, and gets zero: {count}. Active cases
    then fall faster than γ allows.
  filter: >-
    Fig. 4 shows a filtered daily rate and names no filter. We use a centred mean of {filter_days}
    days.
  test: >-
    Table 1's coefficients rest on all the data, so the test of projections uses proposal 2 as
    estimated on each start date, phases included.

extension:
  title: a removal rate that varies
  rate: >-
    The paper conjectures that a variable γ would matter in 2021. We estimate γ(t) as recoveries and
    deaths over active cases, in windows of {removal.window_days} days up to {last:date}. Its median
    is {rate_2020:.3f} per day in 2020 and {rate_2021:.3f} in 2021. Over the whole period γ is
    {constant:.3f}; the paper takes 1/{illness_days:g}.
  in_sample: >-
    In sample, with β(t) set to give each day's new cases, active cases in 2021 are off by
    {gamma_variable:.1f}% under γ(t), by {gamma_constant:.1f}% under that constant, and by
    {gamma_paper:.1f}% under the paper's. γ(t) has more freedom, so only the test out of sample can
    favour it.
  active:
    helps: >-
      For active cases a week ahead in 2021, γ(t) helps: it errs by {variable:.1f}% against
      {paper:.1f}% for the paper's rule, and is the nearer in {wins} of {weeks} weeks. A constant γ
      fitted to past removals errs by {constant:.1f}%.
    unclear: >-
      For active cases a week ahead in 2021, γ(t) makes no clear difference: it errs by
      {variable:.1f}% against {paper:.1f}% for the paper's rule, and is the nearer in {wins} of
      {weeks} weeks. A constant γ fitted to past removals errs by {constant:.1f}%.
    harms: >-
      For active cases a week ahead in 2021, γ(t) does worse: it errs by {variable:.1f}% against
      {paper:.1f}% for the paper's rule, and is the nearer in {wins} of {weeks} weeks. A constant γ
      fitted to past removals errs by {constant:.1f}%.
  removals:
    helps: >-
      For the next week's recoveries and deaths, γ(t) helps: it errs by {variable:.1f}% against
      {paper:.1f}% for the paper's rule, and is the nearer in {wins} of {weeks} weeks. A constant γ
      fitted to past removals errs by {constant:.1f}%.
    unclear: >-
      For the next week's recoveries and deaths, γ(t) makes no clear difference: it errs by
      {variable:.1f}% against {paper:.1f}% for the paper's rule, and is the nearer in {wins} of
      {weeks} weeks. A constant γ fitted to past removals errs by {constant:.1f}%.
    harms: >-
      For the next week's recoveries and deaths, γ(t) does worse: it errs by {variable:.1f}% against
      {paper:.1f}% for the paper's rule, and is the nearer in {wins} of {weeks} weeks. A constant γ
      fitted to past removals errs by {constant:.1f}%.
  discharges: >-
    Days with a mass discharge: {count}. The largest, on {date:date}, removed {removed:,.0f} people,
    {share:.0%} of the active cases. In the {disturbed[weeks]} weeks that hold one, or whose γ(t)
    rests on one, γ(t) misses removals by {disturbed[removals_error]:.0f}% and active cases by
    {disturbed[active_error]:.0f}%; in the other {undisturbed[weeks]}, by
    {undisturbed[removals_error]:.0f}% and {undisturbed[active_error]:.0f}%. So γ(t) follows the
    rules for discharge as well as the illness.

figures:
  removal-rate:
    caption: >-
      Top, the daily removals over active cases (dots) and their mean over {removal.window_days}
      days, γ(t); a triangle at the edge is beyond the scale. Middle, active cases under each γ,
      given the new cases. Bottom, the error in each week's removals, projected from earlier days
      alone. The counts are Johns Hopkins'.
    alt: >-
      The removal rate, active cases and errors of projection by date, under two constant rates and
      a variable one.
  fig1:
    caption: >-
      Proposal 1's transmission rate. As published it copies each day's reporting noise; as
      estimated, cycles under {smoothing_days:g} days are damped. Active cases grow while it is
      above γ. In the shaded days the last value is held.
    alt: >-
      The daily transmission rate from {data.first:date} to {data.last:date}, as a jagged published
      line and a smooth estimated one.
  fig2:
    caption: >-
      Active cases under proposal 1, projected over the shaded days. The lower panel shows the
      errors whose mean size is MEDA. The published rule trails the data by half a day, and takes S
      to be N.
    alt: >-
      Active cases, which end at {last_active:,.0f}, with two model curves whose MEDA is
      {published_meda[0]:,.0f} and {estimated_meda[0]:,.0f}.
  fig3:
    caption: >-
      Proposal 2's three phases. Dotted lines mark days {joined.line_start} and
      {joined.parabola_start}, where Table 1's pieces meet. The estimated curve changes phase on
      days {found.line_start} and {found.parabola_start}, found from the data.
    alt: >-
      Active cases with a curve made of an exponential, a line and a parabola, and below it the
      first two phases enlarged.
  fig4:
    caption: >-
      The transmission rate under which proposal 2's curve solves the model, beside the daily rate
      averaged over {filter_days} days, both with γ = {phases.recovery_rate:g}. Shaded days are
      projected.
    alt: >-
      A transmission rate in three pieces, the first constant at {joined.first_rate:.2f} per day,
      over points for the filtered daily rate.
  fig5:
    caption: >-
      Active cases under proposal 2. Over the shaded days the parabola goes on; it cannot foresee a
      change of trend. Errors are below.
    alt: >-
      Active cases, which end at {last_active:,.0f}, with two model curves whose MEDA is
      {published_meda[1]:,.0f} and {estimated_meda[1]:,.0f}.
  fig6:
    caption: >-
      The slope of log active cases in each window of {window_days} days. Rings mark the {rises}
      that are above the one before.
    alt: One growth rate per window, from {data.first:date} to {data.last:date}.
  fig7:
    caption: >-
      Proposal 3's transmission rate, from each window's own slope and from all rates fitted
      together. Windows with few cases weigh little in that fit. Shaded days are projected.
    alt: The transmission rate as two staircases with steps of {window_days} days.
  fig8:
    caption: >-
      Active cases under proposal 3, projected over the shaded days. Neither curve is the paper's,
      which its text does not say enough to rebuild. Our reading takes the slopes of our own
      windows, and starts from an I₀ of {initial:.3g} that we fitted. Errors are below.
    alt: >-
      Active cases, which end at {last_active:,.0f}, with two model curves whose MEDA is
      {published_meda[2]:,.0f} and {estimated_meda[2]:,.0f}.
  reproduction:
    caption: >-
      R(t) = βS/γ, on a log scale. The same growth gives another R under another γ, and proposal 2
      has γ = {phases.recovery_rate:g} where the others have 1/{illness_days:g}. Active cases grow
      while R is above 1.
    alt: >-
      The reproduction number of the three proposals by date, as published above and as estimated
      below.
  week-ahead:
    caption: >-
      Projections of active cases {ahead} days ahead from each of {starts} start dates, each made
      from the data up to that date. Above, the errors of the estimated forms and the baselines.
      Below, every form's mean error; grey bars are the ones to beat.
    alt: >-
      Percentage errors by start date, and a bar chart of mean errors for five forms of the
      proposals and two baselines.

tables:
  removal-scores:
    caption: >-
      Mean absolute errors under each γ, over weeks from {removal.test_from:date} that do not
      overlap. Projecting, the paper's rule takes β from the last week's growth of active cases; the
      others take it from the last week's new cases.
  phases:
    caption: >-
      Proposal 2's parameters as printed, as read here so that the pieces meet, refitted to our
      series on the paper's days, and estimated with the days free. γ is {phases.recovery_rate:g}
      per day throughout.
  checkpoints:
    caption: Active cases and proposal 3 on the days of the paper's Table 2.
  last-days:
    caption: Active cases and the three proposals on days 133 to 140.
  meda:
    caption: Mean absolute deviation (MEDA) from active cases, over the {days} days.
  readings:
    caption: >-
      Each reading of the paper that is tried here. The last of each proposal is the one called
      published.
  estimates:
    caption: >-
      The least-squares fits. Rate k is Nβ on day k or in window k, counted from 0.
      Errors in active cases are not independent, so no interval is given.
  phase-days:
    caption: >-
      The days on which proposal 2's phases change, under three weightings of the counts. The
      estimated form uses Poisson weights.
  windows:
    caption: Proposal 3's windows, by first day. Rates are per day.
  projections:
    caption: Active cases projected past {data.last:date}. The study sees no later data.
  week-ahead:
    caption: >-
      Errors in active cases {ahead} days ahead, over {starts} start dates. A form beats a baseline
      if its mean error in cases is lower. The data are as later revised, which flatters every row.

columns:
  flagged: Has a warning
  period: Period
  removal: γ
  weeks: Weeks
  fitted_error: Active, in sample (%)
  active_error: Active, a week ahead (%)
  removals_error: Removals, a week ahead (%)
  p1_published: Proposal 1 as published
  p1_estimated: Proposal 1 estimated
  p2_published: Proposal 2 as published
  p2_estimated: Proposal 2 estimated
  p3_published: Proposal 3, our reading
  p3_estimated: Proposal 3 estimated
  line_start: t₁
  parabola_start: t₂
  parameter: Parameter
  printed: Printed
  published: The paper's rule, as read
  refitted: Refitted
  estimated: Estimated
  day: Day
  date: Date
  active: Active cases
  proposal: Proposal
  reading: Reading
  meda: MEDA
  day140: Day 140
  days_floored: Days with β held at zero
  forecaster: Form
  parameters: Parameters
  converged: Converged
  at_bound: On a bound
  undetermined: Not determined
  last_reproduction_number: Last R
  implied_cases: Implied total cases
  weights: Weights
  slope: Slope bₖ
  published_rate: Nβ by our reading
  estimated_rate: Nβ estimated
  identified: Estimate determined
  error: Mean absolute error (cases)
  error_percent: Mean absolute error (%)
  beats_flat: Beats flat
  beats_flat_change: Beats repeated change
  fit_error: Error on the last days fitted
  kind: Kind
  fits_unconverged: Fits not converged
  fits_on_bound: Fits on a bound

cells:
  log_initial: I₀
  proposal1: Proposal 1
  proposal2: Proposal 2
  proposal3: Proposal 3
  in_2020: "2020"
  in_2021: "2021"
  disturbed: Near a mass discharge
  undisturbed: Clear of any
  gamma_paper: The paper's γ
  gamma_constant: Fitted constant
  gamma_variable: γ(t)
  p1_published: Proposal 1 as published
  p1_estimated: Proposal 1 estimated
  p2_published: Proposal 2 as published
  p2_estimated: Proposal 2 estimated
  p3_published: Proposal 3, our reading
  p3_estimated: Proposal 3 estimated
  line_start: t₁
  parabola_start: t₂
  flat: Flat baseline
  flat_change: Repeated change
  first_rate: Nβ₀
  line_slope: m
  line_level: I₁
  curvature: a
  parabola_slope: b
  parabola_level: I₂
  none: None
  equal: Equal
  poisson: Poisson (1/count)
  relative: Relative (1/count²)
  model: Model
  baseline: Baseline, with no fit
  read_p1_printed: Eq. 8 as printed
  read_p1_forward: Forward difference, in steps
  read_p1_published: Backward difference, interpolated
  read_p2_printed: Table 1 and t₂ as printed
  read_p2_joined_day: t₂ where the line reaches I₂
  read_p2_joined_rate: Nβ₀ that reaches I₁
  read_p2_published: Both
  read_p3_printed: From the first count
  read_p3_published: With I₀ fitted

label:
  days: Days from {first:date}
  daily_growth: Daily growth + γ
  window_growth: Slope bₖ + γ
  data_recoveries: Data
  data_reported: Data
  data_cases: Active cases, estimated from new cases
  removal: γ (per day)
  removal_rate: The removal rate
  discharge: Mass discharge
  in_sample: In sample
  out_of_sample: "Out of sample: the next week's removals"
  removals_error: Error (%)
  published: As published
  estimated: Estimated
  reading: Our reading
  fitted_start: "Our reading, our fitted I₀"
  proposal: Proposal {proposal}
  proposal1: "Proposal 1: a rate for each day"
  proposal2: "Proposal 2: three phases"
  proposal3: "Proposal 3: a rate for each window"
  early: The first two phases, enlarged
  rate: Transmission rate Nβ (per day)
  active: Active cases (people)
  error: Model − data
  slope: Slope bₖ (per day)
  number: Reproduction number
  percent: Error (% of active cases)
  meda: "{form}, MEDA {meda:,.0f}"
  size: "{size:,.0f}"
  data: Data
  filtered: Daily rate, filtered
  exponential: exponential
  linear: linear
  quadratic: quadratic
  rises: Above the window before
  window: First day of the window
  start: Start date
  ahead: Projections {ahead} days ahead

claims:
  active:
    quantity: Active cases on day {day}
    note: >-
      The paper does not say how it compiled its series. Read as cases less deaths less the previous
      day's recoveries.
  p1_day:
    quantity: Active cases on day {day}, proposal 1
    note: Eq. 8 is read as Nβ(t) = ln I(t) − ln I(t − 1) + γ, with straight lines between days.
  p2_day:
    quantity: Active cases on day {day}, proposal 2
    note: >-
      Read with Nβ₀ = {first_rate:.4f} and t₂ = {parabola_start}, at which Table 1's pieces meet.
  p3_day:
    quantity: Active cases on day {day}, proposal 3
    note: >-
      The paper gives no limits for its windows, and no I₀. Tried with {window_days}-day windows
      from day 0, the last one cut where the data end, from the first count and from a fitted I₀ =
      {initial:.3g}. Other limits, or another publisher's series, give other values, so agreement on
      a single day is chance.
  p1_meda:
    quantity: MEDA of proposal 1
    note: >-
      Tried with eq. 8 as printed, as a forward difference, and (given here) as a backward one. MEDA
      counts every day of a series that the paper prints only in part.
  p2_meda:
    quantity: MEDA of proposal 2
    note: >-
      Tried as printed and (given here) with Nβ₀ = {first_rate:.4f} and t₂ = {parabola_start}. MEDA
      counts every day of a series that the paper prints only in part.
  p3_meda:
    quantity: MEDA of proposal 3
    note: >-
      The paper gives no limits for its windows, and no I₀. Tried with {window_days}-day windows
      from day 0, the last one cut where the data end, from the first count and from a fitted I₀ =
      {initial:.3g}. Other limits, or another publisher's series, give other values, so agreement on
      a single day is chance.
  best:
    quantity: The proposal with the least MEDA
    note: Each proposal is taken under the reading that its own claims name.
  worst:
    quantity: The proposal with the greatest MEDA
    note: Each proposal is taken under the reading that its own claims name.
  line_start:
    quantity: t₁, the day on which the linear phase starts
    note: >-
      The paper reads it off a plot. Ours is the best of every pair of days, with counts weighted as
      for Poisson errors.
  parabola_start:
    quantity: t₂, the day on which the quadratic phase starts
    note: >-
      The paper reads it off a plot. Ours is the best of every pair of days, with counts weighted as
      for Poisson errors.
  first_rate:
    quantity: Nβ₀, per day
    note: The mean growth of our series up to t₁, plus γ.
  line_slope:
    quantity: m, the slope of the line
    note: >-
      The paper does not say how it was fitted. Tried by least squares on the paper's days, through
      our count on the phase's first day.
  curvature:
    quantity: a, the parabola's quadratic coefficient
    note: >-
      The paper does not say how it was fitted. Tried by least squares on the paper's days, through
      our count on the phase's first day.
  parabola_slope:
    quantity: b, the parabola's linear coefficient
    note: >-
      The paper does not say how it was fitted. Tried by least squares on the paper's days, through
      our count on the phase's first day.
  line_level:
    quantity: I₁, active cases on day t₁
    note: >-
      Our series on that day. In the shipped data it rests on Johns Hopkins' recoveries, as the
      Ministry's file has none for 22 March.
  parabola_level:
    quantity: I₂, active cases on day t₂
    note: >-
      Our series on that day, as the text defines it. The printed value lies on Table 1's line, a
      day before the printed t₂.
  week_ahead:
    quantity: Mean error of proposal 2 in active cases, {ahead} days ahead
    note: >-
      The paper expects about the same error as in the fit, and prints no value. Over the same
      {starts} start dates, the last {ahead} days fitted have an error of {fit_error:,.0f}.

follow_up:
  active:
    recoveries: cases less deaths and the previous day's recoveries
    reported: as reported
    cases: estimated from new cases, not reported
  no_phases: Figs. 3 to 5 and the table of phases are left out, since they are of proposal 2.
  figures:
    fig1:
      caption: >-
        {place}: proposal 1's transmission rate, with γ = 1/{illness_days:g} per day. The fit damps
        cycles under {smoothing_days:g} days in the daily growth of active cases ({active}). In the
        shaded days its last value is held.
      alt: The daily growth as a jagged line, and the estimated transmission rate as a smooth one.
    fig2:
      caption: >-
        {place}: active cases ({active}) under proposal 1, projected over the shaded days. The lower
        panel shows the errors whose mean size is MEDA.
      alt: Active cases as points with a fitted curve, and its errors below.
    fig3:
      caption: >-
        {place}: active cases ({active}) as an exponential, a line from day {phases.line_start}, and
        a parabola from day {phases.parabola_start}.
      alt: Active cases with a curve of three pieces, and below it the first two enlarged.
    fig4:
      caption: >-
        {place}: the transmission rate under which proposal 2's curve solves the model, beside the
        daily rate averaged over {filter_days} days, both with γ = {phase_rate:.3g} per day. Shaded
        days are projected.
      alt: A transmission rate in three pieces, over points for the filtered daily rate.
    fig5:
      caption: >-
        {place}: active cases ({active}) under proposal 2. Over the shaded days the parabola goes
        on; it cannot foresee a change of trend. Errors are below.
      alt: Active cases as points with a fitted curve, and its errors below.
    fig6:
      caption: >-
        {place}: the slope of log active cases ({active}) in each window of {window_days} days.
        Rings mark those that are above the one before.
      alt: One growth rate per window, from {first:date} to {last:date}.
    fig7:
      caption: >-
        {place}: proposal 3's transmission rate, with γ = 1/{illness_days:g} per day, from each
        window's own slope and from all rates fitted together. Windows with few cases weigh little
        in that fit. Shaded days are projected.
      alt: The transmission rate as two staircases with steps of {window_days} days.
    fig8:
      caption: >-
        {place}: active cases ({active}) under proposal 3, projected over the shaded days. Errors
        are below.
      alt: Active cases as points with a fitted curve, and its errors below.
    reproduction:
      caption: >-
        {place}: R(t) = βS/γ under each proposal, on a log scale. Active cases grow while R is above
        1. The same growth gives another R under another γ.
      alt: The reproduction number of each proposal by date.
  tables:
    phases:
      caption: >-
        {place}: proposal 2's parameters, with γ = {phase_rate:.3g} per day. Day 0 is {first:date}.
    checkpoints:
      caption: "{place}: active cases ({active}) and proposal 3 on selected days."
    last-days:
      caption: "{place}: active cases ({active}) and each proposal on the last days fitted."
    meda:
      caption: >-
        {place}: each proposal's mean absolute deviation (MEDA) from active cases ({active}), over
        the {days} days from {first:date} to {last:date}. MEDA rewards more parameters, so it does
        not say which projects best.
    estimates:
      caption: >-
        {place}: the least-squares fits. Errors in active cases are not independent, so no interval
        is given.
    windows:
      caption: "{place}: proposal 3's windows, by first day. Rates are per day."
    projections:
      caption: "{place}: active cases projected past {last:date}, with no interval."
