title: Uruguay's first weeks as a sum of exponentials
authors: GUIAD (2020)
citation: >-
  GUIAD-COVID-19 (2020). Technical note on fitting sums of exponentials to Uruguay's documented
  cases, with its external reviews. In Spanish.
question: >-
  Uruguay's cases grew more slowly than an exponential. Can a few exponentials together explain
  that, and do they predict the weeks that follow?
method: >-
  While nearly everyone is susceptible, a compartment model is linear, and its solution is a sum of
  exponentials. Sums of one to four are fitted by least squares to cumulative cases from
  {start:date} to {end:date}, with {level:.0%} intervals and bands. Later days, to {scored_to:date},
  only score predictions.

headline:
  held: >-
    Three exponentials fit Uruguay's cases with R² = {r2_3:.4f} (printed: {printed_r2:g}). Fitted as
    in the note, they predict {scored_days} days with {error:,.1f}% error, within its {claimed:g}%;
    at the global optimum, which we sought, the error is {optimum_error:,.0f}%.
  missed: >-
    Three exponentials fit Uruguay's cases with R² = {r2_3:.4f} (printed: {printed_r2:g}). Fitted as
    in the note, they predict {scored_days} days with {error:,.1f}% error, beyond its {claimed:g}%;
    at the global optimum, which we sought, the error is {optimum_error:,.0f}%.

finding:
  terms: >-
    With one to four terms, R² is {r2_1:.4f}, {r2_2:.4f}, {r2_3:.4f} and {r2_4:.4f}. The number of
    terms with the least AICc is {chosen}.
  merged: >-
    In the best fit of three terms, rates merge at {rate:.4f} per day. The data do not separate them
    or their amplitudes, so they are no evidence of distinct groups of people.
  leading:
    zero: >-
      The highest of the three rates is {value:.4f} per day ({level:.0%} interval {lower:.4f} to
      {upper:.4f}): compatible with zero, as the note says.
    not_zero: >-
      The highest of the three rates is {value:.4f} per day ({level:.0%} interval {lower:.4f} to
      {upper:.4f}). The note finds it compatible with zero; here it is not.
    unidentified: The highest of the three rates, {value:.4f} per day, is not identified.
  constant: >-
    A constant in place of that term does as well (AICc {constant:.1f} against {free:.1f}). The
    running total of a fading outbreak always holds such a constant, so a rate near zero need not
    mean a group in which infection persists.
  not_converged: "The fits with these numbers of terms did not converge: {terms}."
  holdout: >-
    By an ordinary nonlinear fit to the first {fitted_days} days, one to four terms miss the next
    {scored_days} by {errors:,.1f} percent on average (the median over random starts).
  optimum: >-
    Our own finding: the global optimum of three terms has a sum of squares only {gain:.1%} lower,
    yet errs by {holdout_error:,.0f}% and ends at {last:,.0f} cases. A closer fit need not predict
    better.
  starts: >-
    Where the fit stops depends on where it starts. With three rates started below {highest_start:g}
    per day, {within_claim} of {starts} starts predict within {claimed:g}%. With rates started up to
    {wider[highest_start]:g}, {wider[within_claim]} do.
  delay:
    helps: >-
      A reporting delay improves the fit, as footnote 8 says: with a mean of {mean_delay:.1f} days,
      the sum of squares of three terms falls from {sse:,.0f} to {delayed_sse:,.0f}, and AICc by
      {aicc_gain:.1f}.
    no_help: >-
      Footnote 8 says that a reporting delay improves the fits. With three terms, it does not lower
      AICc.
  recent:
    loses: >-
      Repeated from each of {origins} start dates on the latest {fitted_days} days, our global
      optimum loses to a flat baseline that repeats last week's new cases. Its best median error,
      with K = {terms}, is {median_error:,.1f}% against {baseline_error:,.1f}%; it is the nearer on
      {wins} dates, and within {claimed:g}% on {within_claim}.
    wins: >-
      Repeated from each of {origins} start dates on the latest {fitted_days} days, our global
      optimum at its best (K = {terms}, chosen with hindsight) beats a flat baseline that repeats
      last week's new cases: median error {median_error:,.1f}% against {baseline_error:,.1f}%. It is
      the nearer on {wins} dates, and within {claimed:g}% on {within_claim}.
  all:
    loses: >-
      Fitted to all the days so far, it loses to that baseline: at best {median_error:,.1f}% (K =
      {terms}) against {baseline_error:,.1f}%, and the nearer on {wins} of {origins} dates.
    wins: >-
      Fitted to all the days so far, its best form (K = {terms}, chosen with hindsight) has a lower
      median error than that baseline, {median_error:,.1f}% against {baseline_error:,.1f}%, and is
      the nearer on {wins} of {origins} dates.
  no_backtest: No start date has the counts that a comparison with the baseline needs.
  tests:
    zero: >-
      On positive tests, which count some people twice, the highest of three rates is {value:.4f}
      ({lower:.4f} to {upper:.4f}), compatible with zero.
    not_zero: >-
      On positive tests, which count some people twice, the highest of three rates is {value:.4f}
      ({lower:.4f} to {upper:.4f}), which excludes zero.
    unidentified: >-
      On positive tests, which count some people twice, the highest of three rates is not
      identified.
  active: >-
    On active cases, the quantity that the annex's equations describe, three terms reach R² =
    {r2:.4f}.
  active_holdout: >-
    On that series, an ordinary fit of three terms predicts with {error:,.1f}% error, and the global
    optimum with {optimum:,.0f}%.
  new_cases:
    k1: >-
      Fitted to new cases with a negative-binomial likelihood, which avoids the correlated errors of
      a running total, the data support a single exponential.
    k2: >-
      Fitted to new cases with a negative-binomial likelihood, which avoids the correlated errors of
      a running total, the data support two exponentials: in the total, two and a constant.
    k3: >-
      Fitted to new cases with a negative-binomial likelihood, which avoids the correlated errors of
      a running total, the data support three exponentials.
    regimes: >-
      Fitted to new cases with a negative-binomial likelihood, which avoids the correlated errors of
      a running total, the data prefer one exponential that changes its rate to a sum of them.
  changes: The search for a change of regime finds that the rate changes near {dates:date}.
  no_change: >-
    Over the whole period, the search finds no change of regime that Schwarz's criterion accepts.
  detection: >-
    Run each day on the counts so far, the search first reports a change on {seen:date}, and dates
    it {delay} days earlier, on {change:date}. It reports one on {alarms} of the {days} days from
    then on.

departure:
  series: >-
    The note does not name its series. We take cumulative cases without repeated tests, as the
    caption of its Fig. 1 suggests, and tabulate the other two candidates.
  optimum: >-
    The note uses a standard local fit, and names no starting values. Its prediction and its three
    rates are judged on such a fit, from many random starts. Figs. 1 to 4 and our further analyses
    use the global optimum, with rates that merge there written as (a + bt) exp(λt).
  intervals: >-
    Parameters that the data do not identify get no interval. The other intervals, the bands and
    AICc take errors as independent, as the note's method does. Those of a running total are not
    (successive residuals of three terms have a correlation of {autocorrelation:.2f}), so they
    overstate the precision.
  error: >-
    The note does not define its error of prediction. Ours is the mean, over the days predicted, of
    the absolute error as a share of cumulative cases.
  pictures: >-
    We worked from the note's text. The parameters printed inside its figures were not available to
    us, so they are not among the claims.

extension:
  title: the SEIR model itself
  modes: >-
    The note leaves the SEIR model of Li et al. (2020) for later work. We fit it in full to the same
    cases. With latency and infectious period held at {fixed.latency:g} and
    {fixed.infectious_period:g} days, its reproduction number is {fixed.reproduction_number:.2f} and
    its modes are {fixed_modes:.3f} per day. The three fitted exponentials have {rates:.3f}.
  fixed:
    as_good: >-
      That model fits as well as they do: AICc is {fixed.aicc:.1f} against {three.aicc:.1f}.
    worse: "That model fits worse than they do: AICc is {fixed.aicc:.1f} against {three.aicc:.1f}."
  free:
    as_good: >-
      With both durations multiplied by a fitted factor, it fits as well as the exponentials (AICc
      {free.aicc:.1f}). It then needs {free.latency:.1f} and {free.infectious_period:.1f} days, a
      reproduction number of {free.reproduction_number:.2f}, and modes of {free_modes:.3f}.
    worse: >-
      With both durations multiplied by a fitted factor, it fits worse than the exponentials (AICc
      {free.aicc:.1f}). It then needs {free.latency:.1f} and {free.infectious_period:.1f} days, a
      reproduction number of {free.reproduction_number:.2f}, and modes of {free_modes:.3f}.
  at_bound: >-
    These parameters end on a bound, so take the values as a description of the curve and not of the
    disease: {bounds}. The table explains them.
  fading: >-
    In both fits every mode is negative. The note's rate near zero is then no mode of the epidemic:
    it is the constant that any running total holds.
  not_converged: One of these fits did not converge; the table says which.

observed: Documented cases

series:
  cases: Cumulative cases
  active: Active cases
  positive_tests: Cumulative positive tests

sum:
  1: One exponential
  2: Two exponentials
  3: Three exponentials
  4: Four exponentials

band:
  curve: "{level:.0%} band of the curve"
  observation: "{level:.0%} band of an observation"

formula:
  heading: R² = {r2:.4f}; t in days from {start:date}
  coefficient: "{value:+,.9g}"
  term: "{more}({polynomial}) exp({rate:.3g} t)"
  intervals: "     {level:.0%}: a from {a[lower]:,.9g} to {a[upper]:,.9g}, λ from {rate[lower]:.3g} to {rate[upper]:.3g}"
  merged: "     not identified: merged rates"
  bound: "     not identified: rate at its bound"
  negligible: "     not identified: amplitude could be zero"
  unresolved: "     not identified: too near another rate"

holdout_line: "K = {terms}: {error:,.3g}% error (dashed: {optimum:,.3g}%)"
holdout_strays: >-
  With K = {terms}, the ordinary fit strays from the data even on the days fitted.
terms_line: K = {terms}
claim_line: The note's {error:g}%
new: New cases
regime_curve: One exponential in each regime
change: Change of regime
alarm: The counts up to this day show a change
baseline: Flat baseline
full: Full model
linear: Sum of exponentials
part: Term with λ = {rate:.3f}

axis:
  modes: Rate λ (per day)
  t: Day t
  new: New cases per day
  origin: Last day fitted
  error: Mean error (%)
  day: Days since the start
  documented: Documented infected per {per:,}

panel:
  holdout: "The note's test: K exponentials fitted up to {date:date}"
  backtest: >-
    Our global optimum, from every date: {fitted_days} days fitted, the next {predicted_days}
    predicted
  slow: Slow spread (β = {transmission:g})
  fast: Fast spread (β = {transmission:g})

figures:
  seir:
    caption: >-
      Above, the SEIR model and the three exponentials, fitted to cumulative cases. Below, the
      model's three modes beside the three fitted rates. Its middle mode, −1/D, leaves no trace in a
      running total.
    alt: Cumulative cases with three fitted curves, and each curve's three rates on a line.
  fig1:
    caption: >-
      One exponential fitted to {series}: R² = {drawn_r2_1:.4f}. A single rising exponential
      always bends upward, so it cannot follow a count that slows down.
    alt: Counts by date as points, with one fitted exponential and its bands.
  fig2:
    caption: >-
      Two exponentials, on {series}: R² = {drawn_r2_2:.4f}. Where rates merge, their terms are
      written as one exponential times a polynomial in t.
    alt: Counts by date as points, with a fitted sum of two exponentials and its bands.
  fig3:
    caption: >-
      Three exponentials, the note's choice, on {series}: R² = {drawn_r2_3:.4f}. The curve can be
      well determined even where its parameters are not.
    alt: Counts by date as points, with a fitted sum of three exponentials and its bands.
  fig4:
    caption: >-
      Four exponentials, on {series}: R² = {drawn_r2_4:.4f}, against {drawn_r2_3:.4f} with three.
    alt: Counts by date as points, with a fitted sum of four exponentials and its bands.
  prediction:
    caption: >-
      Above, fits to the first {fitted_days} days (left of the dotted line) are carried on for
      {predicted_days} more. Solid lines are the note's ordinary fit, from the start with the median
      error; dashed lines are our global optimum. Below, the global optimum from every date, beside
      a baseline that repeats last week's new cases; lower is better. A triangle marks an error
      beyond the scale.
    alt: >-
      Four fitted curves extended past their data beside the observed cases, and the error of each
      model and of the baseline by start date.
  linearised:
    caption: >-
      Why exponentials, with illustrative parameters. Left, decaying terms make the documented
      infected rise more slowly than an exponential. Right, the sum leaves the full model as the
      susceptible share falls, here to {fast_susceptible:.0%}.
    alt: The full SEIR model and its linear approximation by day, for slow and for fast spread.
  regimes:
    caption: >-
      The note suggests that its fits could reveal a change of regime. Here new cases follow one
      exponential until Schwarz's criterion accepts a change of rate. Triangles, if any, mark the
      days on which the counts up to that day showed one. A sum of exponentials is drawn too if the
      criterion prefers it.
    alt: New cases by date as points, with a fitted curve, its band and any change of regime.

tables:
  seir:
    caption: >-
      The SEIR model by least squares. E0, I0 and C0 are the exposed, infectious and documented on
      the first day, and k is the factor on the durations. Errors of a running total are not
      independent, so no interval is given.
  ordinary:
    caption: >-
      The note's test of prediction by its own method, an ordinary nonlinear fit from random starts,
      beside our global optimum. The last row tries a wider range of starting rates.
  delay:
    caption: >-
      Footnote 8: each sum refitted with a reporting delay. The delay also makes the curve start
      from zero on {start:date}, so its mean is not an estimate of the true delay.
  terms:
    caption: >-
      The four fits, at the global optimum. The number of terms is chosen by AICc. The last column
      is the error over {scored_days} days of a fit to the first {fitted_days}.
  parameters:
    caption: >-
      Each term a tᵖ exp(λt), with t in days from {start:date}, and {level:.0%} intervals for what
      is identified. The power p is above zero only where rates merge.
  sensitivity:
    caption: >-
      The same fits on each series that the note may have used. The last two columns are the error
      of prediction at the global optimum, and by an ordinary fit (the median over random starts).
  backtest:
    caption: >-
      Predictions of {predicted_days} days from every start date, at the global optimum. Three
      columns count the dates on which the error was at most {claimed:g}%, the model beat the
      baseline, and its {level:.0%} band held the last day's total. Neighbouring dates share most of
      their data.
  new-cases:
    caption: >-
      Forms fitted to new cases with a negative-binomial likelihood. The least value of Schwarz's
      criterion is chosen; a gap below about 2 is weak evidence.

columns:
  reproduction_number: R
  latency: Z (days)
  infectious_period: D (days)
  mode_1: λ₁
  mode_2: λ₂
  mode_3: λ₃
  at_bound: On a bound
  highest_start: Highest starting λ
  starts: Starts
  least_sse: Its sum of squares
  delayed_sse: With a delay
  mean_delay: Mean delay (days)
  aicc_gain: Fall in AICc
  form: Form
  log_likelihood: Log-likelihood
  bic: Schwarz's criterion
  changes: Changes
  terms: Terms
  sse: Sum of squares
  rmse: RMSE
  r2: R²
  aicc: AICc
  autocorrelation: Residual autocorrelation
  chosen: Chosen
  distinct_rates: Distinct rates
  converged: Converged
  holdout_error: Global optimum's prediction error (%)
  ordinary_error: Ordinary fit's prediction error (%)
  power: p
  amplitude: a
  amplitude_lower: Lower a
  amplitude_upper: Upper a
  rate: λ (per day)
  rate_lower: Lower λ
  rate_upper: Upper λ
  status: Status
  series: Series
  leading_rate: Highest λ (per day)
  window: Days fitted
  origins: Start dates
  median_error: Median error (%)
  baseline_error: Baseline's (%)
  within_claim: Within the claim
  wins: Beats the baseline
  covered: Band holds
  band_width: Median band width (%)

cells:
  none: none
  fixed-durations: SEIR, durations held
  free-durations: SEIR, durations free
  k1: one exponential
  k2: two exponentials
  k3: three exponentials
  k4: four exponentials
  regimes: one exponential per regime
  identified: identified
  merged: merged rates
  bound: rate at its bound
  negligible: amplitude could be zero
  unresolved: too near another rate
  too_few_counts: too few counts
  cases: cumulative cases
  positive_tests: positive tests
  active: active cases
  recent: the latest
  all: all so far

follow_up:
  holdout: "{place}: K exponentials fitted up to {date:date}"
  left_out:
    no_positive_tests: >-
      There is no table of positive tests with counts enough on these dates, so the fits are not
      repeated on them.
    no_active: >-
      Deaths and recoveries were not both counted on enough of these dates, so the fits are not
      repeated on active cases.
    sums: Figs. 1 to 4 are left out, since they were to draw {series}.
    prediction: >-
      The test of prediction, its figure and its table are left out. It needs 11 reports to fit, not
      all equal, and a later one to predict.
    delay: >-
      The table of reporting delay is left out. Its model starts from no cases, and these dates
      start mid-epidemic.
  figures:
    fig1:
      caption: >-
        One exponential fitted by least squares to {series} in {place},
        from {first:date} to {last:date}, with {level:.0%} bands.
      alt: Counts by date as points, with one exponential and its bands.
    fig2:
      caption: >-
        A sum of two exponentials fitted by least squares to {series} in {place},
        from {first:date} to {last:date}, with {level:.0%} bands.
      alt: Counts by date as points, with a sum of two exponentials and its bands.
    fig3:
      caption: >-
        A sum of three exponentials fitted by least squares to {series} in {place},
        from {first:date} to {last:date}, with {level:.0%} bands.
      alt: Counts by date as points, with a sum of three exponentials and its bands.
    fig4:
      caption: >-
        A sum of four exponentials fitted by least squares to {series} in {place},
        from {first:date} to {last:date}, with {level:.0%} bands.
      alt: Counts by date as points, with a sum of four exponentials and its bands.
    prediction:
      caption: >-
        Sums of K exponentials fitted to cumulative cases in {place} up to {last_fitted:date} (the
        dotted line), and carried on. Solid lines are an ordinary nonlinear fit, from the random
        start with the median error; dashed lines are the global optimum.
      alt: Four fitted curves extended past their data, beside the observed cases.
  tables:
    terms:
      caption: >-
        Sums of one to four exponentials fitted to cumulative cases in {place}, from {first:date} to
        {last:date}.
    parameters:
      caption: >-
        Each term a tᵖ exp(λt) of cumulative cases in {place}, with t in days from {first:date}, and
        {level:.0%} intervals for what is identified. The power p is above zero only where rates
        merge.
    ordinary:
      caption: >-
        The mean error on {scored} later days of sums fitted up to {last_fitted:date}: by an ordinary
        nonlinear fit from random starts, and at the global optimum. The last row tries a wider range
        of starting rates.
    delay:
      caption: >-
        Each sum refitted with a gamma-distributed reporting delay. The delay also makes the curve
        start from zero on {first:date}, so its mean is not an estimate of the true delay.
    sensitivity:
      caption: The same fits on each series that there is for {place}.

claims:
  r2:
    quantity: R² with three exponentials
    note: >-
      The best ordinary fit to cumulative cases. The printed value is a reviewer's quotation, and
      the note names neither its series nor its formula for R².
  r2_with_lead:
    quantity: R² with three exponentials
    note: >-
      The best ordinary fit to cumulative cases. The printed value is a reviewer's quotation, and
      the note names neither its series nor its formula for R². On active cases, the uncentred R² (1
      − SSE/Σy²) is {uncentred:.5f}. That was found after the fact, and earns no verdict.
  delay:
    quantity: Fall in AICc of three exponentials when reports are delayed
    note: >-
      The footnote gives no form for the delay. Reading: a gamma distribution, whose fitted mean is
      {mean_delay:.1f} days. The sum of squares falls from {sse:,.0f} to {delayed_sse:,.0f}.
  terms:
    quantity: Exponentials that the data need
    note: The note states no criterion. The reading takes the number, from 1 to 4, of least AICc.
  negative:
    quantity: Negative rates among three
    note: In the best ordinary fit the rates are {rates:.4f} per day.
  distinct:
    quantity: Distinct negative rates among three
    note: >-
      The best ordinary fit stops at {rates:.4f} per day. Rates that its {level:.0%} intervals
      cannot tell apart count as one. They draw together the longer a fit runs, and the note says
      neither where its own started nor where it stopped.
  zero:
    quantity: Rates compatible with zero among three
    note: Identified rates whose {level:.0%} interval holds zero.
  leading:
    quantity: Highest of three rates, per day, fitted up to {to:date}
    note: >-
      The note calls it slightly positive or slightly negative. Its interval runs from {lower:.4f}
      to {upper:.4f}.
  leading_unidentified:
    quantity: Highest of three rates, per day, fitted up to {to:date}
    note: The note calls it slightly positive or slightly negative. The data do not identify it.
  duplicates:
    quantity: Rates that repeated tests shift significantly
    note: >-
      The reading refits on positive tests, and counts the rates that leave their intervals, of the
      {compared} identified in Figs. 1 to 4.
  holdout:
    quantity: Error (%) over {scored_days} days after fitting {fitted_days}, K = {terms}
    note: >-
      Mean absolute error of cumulative cases, by an ordinary nonlinear fit: the median of {starts}
      random starts, of which {within_claim} meet the claim. A smaller error meets it too. The note
      gives one range "depending on the number of exponentials"; we apply it to two or more, as it
      rejects one. Our global optimum, which is not the note's method, errs by
      {holdout_error:,.0f}%.
  linearised:
    quantity: Exponentials in the solution of the linearised model
    note: The modes that appear in the documented infected, with our illustrative parameters.
