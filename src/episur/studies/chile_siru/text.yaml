title: "Chile: the cases that go unreported"
authors: Navas and Vergara-Hermosilla (2020)
citation: >-
  Andrés Navas and Gastón Vergara-Hermosilla (2020). Observaciones sobre la dinámica de la epidemia
  de Coronavirus y los casos no reportados: el caso de Chile. Preprint hal-02615886.
question: >-
  How many infections went unreported in Chile from {first:date} to {last:date}, and how does an
  epidemic behave when it is the unreported who spread it?
method: >-
  In the SIRU model, susceptible people (S) are infected, incubate (I), and then are reported (R), a
  fraction f of them, or stay unreported (U). Only I and U transmit. An exponential fitted to the
  first {early_days} days gives the starting state and the transmission rate τ₀. After each break
  Nᵢ, τ changes at a rate μᵢ. We simulate the paper's μ, and refit them by least squares on
  cumulative reported cases (CR), first held to μ ≥ 0 and then free.

findings:
  headline:
    differs: >-
      The rates printed for Chile do not reproduce its epidemic: they give {simulated:,.0f} reported
      cases by {last:date}, against {observed:,.0f} observed; with the rates refitted, the same
      model is off by {rmse_free:,.0f} cases (root mean square).
    agrees: >-
      The rates stated for Chile give {simulated:,.0f} reported cases by {last:date}, close to the
      paper's {printed:,.0f} (the series has {observed:,.0f}); with the rates refitted, the model is
      off by {rmse_free:,.0f} cases (root mean square).
  refits:
    rises: >-
      If transmission may only fall, as in the paper, the best fit is off by {rmse_constrained:,.0f}
      cases. The free fit, off by {rmse_free:,.0f}, has it rise after {rising:date}.
    falls: The free fit never has transmission rise, which agrees with the paper's μ ≥ 0.
  unconverged: A refit did not converge at f = {names:g}, so its rates may not be the best.
  lethality:
    agrees: >-
      The paper's f ≈ {printed:g} is reproduced: reported lethality was {reported_lethality:.2%} on
      {date:date}, so a true lethality of {lethality:.1%} gives f = {computed:.3f}.
    differs: >-
      The paper's f ≈ {printed:g} is not reproduced: reported lethality was {reported_lethality:.2%}
      on {date:date}, so a true lethality of {lethality:.1%} gives f = {computed:.3f}.
  total: >-
    At f = {fraction:g} the refit has {total:,.0f} cases in all by {date:date}. The paper compares
    its own with an outside estimate of {total_cases:,.0f}, which it meets at f = {printed_share:g};
    our reported cases meet it at f = {share:.3f}.
  intervals: >-
    Least squares takes the errors of cumulative counts as independent. Resampling the daily counts
    instead gives intervals for the same μ that are {ratio:.1f} times as wide (the median).
  undetermined: The likelihood of the daily counts gives no interval for μ no. {rates}.
  changes: >-
    Changes in transmission found from the data: {count}, against the paper's {breaks} breaks. BIC,
    of which less is better, is {found:.0f} against {given:.0f}.
  step:
    alone: >-
      About {date:date}, transmission is multiplied by {size:.2f}, before any shift of
      {quarantine_shift:g} points in the percentage under quarantine.
    after: >-
      About {date:date}, transmission is multiplied by {size:.2f}; the percentage under quarantine
      had moved by {shift_points:+.1f} points on {shift_date:date}.
  bend:
    alone: >-
      About {date:date}, the trend of transmission changes by {size:+.1%} a day, before any shift of
      {quarantine_shift:g} points in the percentage under quarantine.
    after: >-
      About {date:date}, the trend of transmission changes by {size:+.1%} a day; the percentage
      under quarantine had moved by {shift_points:+.1f} points on {shift_date:date}.
  alone:
    flat: >-
      Cases alone do not determine f: values from {lower:.2f} to {upper:.2f} fit them within the 90%
      limit, out to an end of the range tried.
    identified: "Here cases alone put f at {value:.2f} (90% interval: {lower:.2f} to {upper:.2f})."
  with_deaths: >-
    The {deaths:,.0f} deaths fix f only in proportion to the lethality assumed: {value:.2f} at
    {likely:.1%} (90% interval: {lower:.2f} to {upper:.2f}), but {least:.2f} at {low:.1%} and
    {most:.2f} at {high:.1%}.
  varying:
    varies: >-
      If lethality and its delay were steady, f was not (p ≤ {p:.3f}): it runs from {low[value]:.2f}
      in the period that begins on {low[first_date]:date} to {high[value]:.2f} in that of
      {high[first_date]:date}. With that f(t), held level once deaths no longer tell, the model is
      off by {rmse:,.0f} cases and has {unreported:,.0f} unreported by the last day, against
      {constant:,.0f} at f = {fraction:g}.
    steady: >-
      Deaths show no clear change of f in time (p = {p:.2f}). With f(t), the model has
      {unreported:,.0f} unreported cases by the last day, against {constant:,.0f} at f =
      {fraction:g}.
    untested: Deaths fall in too few periods to show whether f changed in time.
  failed: "These fits did not converge, so do not rely on their figures: {names}."
  constant:
    none: >-
      The paper asks whether R can have more than two peaks. At constant τ it cannot, and neither U
      nor I can have the two that the paper gives them: docs/methods/studies/chile-siru.md has the
      proofs. None of {orbits:,} random orbits had more than {most} peaks of R.
    found: >-
      The paper asks whether R can have more than two peaks. At constant τ, {found:,} of {orbits:,}
      random orbits did, with up to {most}.
  piecewise:
    none: >-
      With piecewise τ that may rise, none of {orbits:,} orbits had more than {most}; with τ that
      only falls, the most was {most_falling}.
    found: >-
      With piecewise τ that may rise, R can: {found:,} of {orbits:,} orbits had three peaks or more,
      up to {most}. With τ that only falls, from the paper's starting state, the most was
      {most_falling}.
  ceiling: >-
    Had the plateau of {ceiling.daily_cases:,.0f} cases a day been a testing ceiling, the bound of
    §1 would show undetected cases growing exponentially, provided that each infected more than
    {ceiling.threshold:.2f} people. Below that, the bound says nothing.

departures:
  fig4: >-
    Fig. 4 is drawn with the free refit, since the paper means its curves to follow the data. The
    printed μ, off by {rmse_printed:,.0f} cases, have a figure of their own.
  recursion: >-
    The recursion for τ can be read two ways. We keep τ continuous, with one rate μᵢ per interval.
    The reading in which the rates add up is tabulated too; left free, both give the same curves.
  misprints: >-
    We read “τ = η = 1/7” as ν = η = 1/7, which the caption of Fig. 4 confirms, and “31 April” as 30
    April.
  quarantine: >-
    The paper does not say how partial quarantines count in Fig. 3, and the official files give no
    population for them. We draw the share without them and with their whole comunas.
  fig2: >-
    The text gives the construction of Fig. 2 but no values, and none for the bound of §1. The
    values here are ours.
  lethality: >-
    The paper names no day for the reported lethality. We take cumulative counts on
    {comparison.date:date}, the day that it discusses, and show the last day too. Its delay of 9.4
    days from report to death needs individual records, so we take it as given.
  bound: >-
    The proof that S stays above zero sets c = min(η, ν) where its inequality needs min(η, ν₁). As
    printed, the bound is {printed_bound:,.0f} people, and S falls to {final_susceptible:,.0f}. With
    ν₁ the bound holds, and the theorem stands.

extension:
  title: f(t), separate transmission, and the order of the peaks
  fraction:
    varies: >-
      The paper asks for an f that varies with testing. Deaths up to a fortnight past its last day
      show that it did vary, if lethality held at {likely:.1%}: f was {lowest.value:.2f} (90%
      interval: {lowest.lower:.2f} to {lowest.upper:.2f}) about {lowest.date:date}, and
      {highest.value:.2f} ({highest.lower:.2f} to {highest.upper:.2f}) about {highest.date:date}.
    steady: >-
      The paper asks for an f that varies. Deaths show no clear change: the 90% intervals of its
      lowest value, {lowest.value:.2f}, and of its highest, {highest.value:.2f}, overlap.
  range: >-
    The last estimate, for {latest.date:date}, is {latest.value:.2f}. Its level is far less sure
    than its changes: with lethality from {low:.1%} to {high:.1%}, it lies between
    {latest.least:.2f} and {latest.most:.2f}. A change in the patients' ages would look like a
    change in f.
  separate:
    untold: >-
      Giving I and U their own rates, τ₁ and τ₂, does not help: cases cannot tell τ₂ = 0 from τ₂ =
      τ₁, as the deviance differs by at most {deviance:.1f}. Yet the choice matters. The unreported
      cause none of the infections or {equal.unreported_share:.0%} of them, and the early
      reproduction number is {none.early_reproduction:.1f} or {equal.early_reproduction:.1f}.
    told: >-
      With their own rates for I and U, τ₁ and τ₂, the deviance differs by up to {deviance:.1f}
      between τ₂ = 0 and τ₂ = τ₁, so these cases rule some ratios out; the table says which.
  peaks: >-
    From the paper's early state at constant τ, I peaks first, then U, then R; the manual has the
    proof. For reproduction numbers from {numbers[0]:g} to {numbers[1]:g}, R peaks {lags[0]:.1f} to
    {lags[1]:.1f} days after I, and within {gap:.2f} days of U. So the peak of the reported also
    dates that of the unreported, and both come after incubating cases have begun to fall.

figures:
  extension:
    caption: >-
      Top: f from the deaths in a moving fortnight, dated by the cases behind them, with a delay of
      {lag_days} days on average. Bottom left: how much worse the daily counts are fitted at each
      τ₂/τ₁; values under the dashed line are allowed. Bottom right: days from the peak of I to
      those of U and R, at f = {fraction:g}.
    alt: >-
      The fraction reported by date with two bands, a likelihood profile, and the lag of two peaks.
  fig1:
    caption: >-
      The flows of the SIRU model, in people per day. Reported cases are isolated, so only I and U
      infect others.
    alt: Arrows lead from S to I, from I to both R and U, and from each of those to A, the removed.
  fig2:
    caption: >-
      An orbit at constant τ, integrated both ways from a state with R′ = 0, as the paper describes.
      Dots mark the peaks of R: {double_peaks}. It begins where one count would turn negative. Here
      1/ν = {double_peak.onset_days:g} and 1/η = {double_peak.recovery_days:g} days, f =
      {double_peak.fraction:g}, and τ is {double_peak.transmission_rate:g} per day over a population
      of {double_peak.population:,.0f}.
    alt: "Curves of I, R and U over time. Number of peaks marked on R: {double_peaks}."
  fig3:
    caption: >-
      Share of Chile's population under quarantine at midday. The true share lies in the grey band:
      the lowest line counts only comunas confined whole, and the others add all the people of
      comunas confined in part. Dotted lines are the breaks of Table 2. The paper's figure covers 13
      March to 30 April.
    alt: Three stepped lines of the percentage under quarantine, from {first:date} to {last:date}.
  fig4:
    caption: >-
      The model with its rates refitted freely, for f = {fractions:g}. Left: cumulative reported
      (CR) and unreported (CU) cases, with the official counts as points. Right: those ill at each
      time. Compare the rows: the choice of f sets the unreported curves. Do not trust the dashed
      ends, in the shaded days: their rate rests on only {last_days} days of data.
    alt: One row of two panels for each f, with curves of reported and unreported cases by date.
  refits:
    caption: >-
      Cumulative reported cases at f = {fraction:g}, with the official counts as points. The root
      mean square error is {rmse_printed:,.0f} cases with the printed μ, {rmse_constrained:,.0f}
      with the best μ ≥ 0, and {rmse_free:,.0f} with free μ.
    alt: >-
      Three model curves and the data, on two scales. The printed rates end at {simulated:,.0f}
      cases, and the data at {observed:,.0f}.
  changes:
    caption: >-
      Changes in transmission found from the daily counts, at f = {fraction:g}: vertical lines, with
      their 90% intervals in grey. Top: new cases, with 90% bands for the curve (dark) and for a new
      report (light). Middle: the reproduction number, beside that of the paper's method with free
      μ. Bottom: people in whole comunas and urban areas under quarantine. Nearness in time does not
      show cause, and a change in testing would look the same.
    alt: >-
      New cases, the reproduction number and the share in quarantine by date, with changes marked.
  fraction:
    caption: >-
      Left: how much worse the fit becomes with f held at each value; values under the dashed line
      are allowed. With deaths, the best f moves with the lethality assumed. Right: f from the
      deaths that followed each period's cases, at a lethality of {likely:.1%}, with 90% intervals,
      and the f(t) drawn through them.
    alt: Four likelihood profiles of f, one from cases alone, and estimates of f by period.
  theorem:
    caption: >-
      The theorem of §2.2 on Chile's orbit at f = {fraction:g}, had τ never changed. Left: I, R and
      U die out, and S levels off; compare it with the proof's lower bound, as printed and with ν₁
      for ν. Right: R/U rises to ν₁/ν₂.
    alt: The four compartments on a log scale with two level bounds, and a ratio rising to a limit.
  many-peaks:
    caption: >-
      The clearest orbit with three or more peaks of R that the search met, above the transmission
      that drives it. Peaks shown: {example_peaks}. Its parameters are in fits/peak-search.json.
    alt: "Reported cases and the transmission rate over time. Peaks marked: {example_peaks}."

tables:
  separate-transmission:
    caption: >-
      The model with infections S(τ₁I + τ₂U), at f = {fraction:g}, fitted to the daily counts at the
      paper's breaks.
  peak-order:
    caption: The peaks at constant τ and f = {fraction:g}, from the paper's early state.
  parameters:
    caption: The parameters and starting state, with the values that the paper's formulas give.
  intervals:
    caption: >-
      The intervals of τ, with the mean share of the population under quarantine in each. That is
      empty where the quarantine table has no such days.
  rates:
    caption: >-
      The rates μᵢ per day, as printed and as refitted. A negative rate is a rise in transmission.
  fit-quality:
    caption: >-
      How each set of rates follows cumulative reported cases, which were {observed:,.0f} on
      {last:date}. The day compared is {comparison.date:date}.
  readings:
    caption: >-
      What we tried with the printed rates at f = {fraction:g}: both readings of the recursion, per
      day and times the common factor that fits best, in case the unit was another.
  rate-intervals:
    caption: >-
      90% intervals for the free μᵢ at f = {fraction:g}, three ways. The bootstrap refits the
      paper's method to {draws:,} simulated series of daily counts, with early growth held. The
      likelihood estimates the starting state too. A rate on its bound, or with a flat profile, has
      no interval.
  change-points:
    caption: >-
      Changes in transmission chosen by Schwarz's criterion, with 90% limits where the data fix the
      date. A step's size is a factor, and a bend's a change of trend per day. Each stands beside
      the last shift of {quarantine_shift:g} points or more in the percentage under quarantine, up
      to its latest date.
  last-day:
    caption: >-
      The epidemic on {last:date} under the changes found, with 90% intervals. They take f =
      {fraction:g} as known, so that of unreported cases is far too narrow if f is in doubt.
  fraction-estimates:
    caption: >-
      f from cases alone, and from all deaths to {last:date} at each lethality, with 90% intervals.
  fraction-by-period:
    caption: >-
      f from each period's new cases and the deaths {lag_days} days later, at a lethality of
      {likely:.1%}, with exact Poisson 90% intervals. Younger patients or a longer delay would raise
      it just as more testing would. A value above 1 means that the lethality assumed is too high.
  lethality:
    caption: >-
      f as true over reported lethality, for a true lethality of {low:.1%} (low), {likely:.1%}
      (likely) and {high:.1%} (high). Deaths are set against the cases of {lag_days} days before.
  ceiling:
    caption: >-
      An illustration of the bound of §1.2, in illnesses of {ceiling.period_days} days. From
      {plateau.first:date} to {plateau.last:date}, the cases in such a period stayed within v =
      {ceiling.spread:,.0f} of {ceiling.ceiling:,.0f}. At f = {fraction:g},
      {ceiling.undetected:,.0f} go undetected in the first.
  theorem:
    caption: >-
      Each statement of the theorem, checked over a year of Chile's orbit at constant τ₀ and f =
      {fraction:g}. The final-size relation is ours.
  peak-search:
    caption: >-
      The space searched. Each orbit runs {peak_search.days} days, with f from 0.01 to 0.99, and 1/ν
      and 1/η from {peak_search.duration_days[0]:g} to {peak_search.duration_days[1]:g} days.
      Reproduction numbers run from {peak_search.reproduction_number[0]:g} to
      {peak_search.reproduction_number[1]:g}, unless τ is set so that I rises. Piecewise τ changes
      over {peak_search.intervals} intervals of {peak_search.interval_days[0]} to
      {peak_search.interval_days[1]} days. A fall from the very start is not counted as a peak.

claims:
  double_peak:
    quantity: Peaks of R at constant τ
    note: By the paper's construction, with parameters of ours.
  unreported_peaks:
    quantity: Peaks of U at constant τ
    note: >-
      U cannot peak twice. Where U′ = 0, U″ = ν₂I[τS(1 + ν₂/η) − ν], and S only falls, so no minimum
      follows a maximum. A curve can start by falling, but has no peak there. Ours is the most in
      {orbits:,} random orbits.
  presymptomatic_peaks:
    quantity: Peaks of I at constant τ
    note: >-
      I cannot peak twice. Where I′ = 0, I″ has the sign of a function of S alone, which turns only
      from positive to negative as S falls; docs/methods/studies/chile-siru.md has the proof. Ours
      is the most in {orbits:,} random orbits.
  rising_start:
    quantity: Peaks of R when I, R and U all rise at first
    note: >-
      The paper places its double peak under these conditions, those of its remark (a). There R
      peaks once, since I turns once and (R′ exp ηt)′ has the sign of I′. Two peaks need I to start
      by falling. Ours is the most in {orbits:,} random orbits.
  susceptible_bound:
    quantity: Final S over the lower bound in the theorem's proof
    note: >-
      On Chile's orbit at constant τ₀, where S ends at {final_susceptible:,.0f}. With c = min(η, ν₁)
      for min(η, ν), the bound is {corrected_bound:,.0f}, and the theorem stands.
  most_constant:
    quantity: Most peaks of R found at constant τ
    note: >-
      An open question of the paper. R can have no more than two, since I turns at most twice.
      {orbits:,} orbits searched.
  most_piecewise:
    quantity: Most peaks of R found at piecewise τ
    note: "{orbits:,} orbits searched, with τ free to rise."
  chi1:
    quantity: χ₁, the scale of early growth
    note: Least squares on log(CR + 1) over the first {days} days.
  chi2:
    quantity: χ₂, early growth per day
    note: Least squares on log(CR + 1) over the first {days} days.
  t0:
    quantity: t₀, the day on which CR is zero
    note: Least squares on log(CR + 1) over the first {days} days.
  lethality:
    quantity: f at a true lethality of {lethality:.1%}
    note: >-
      Reported lethality is {reported_lethality:.6f} on {date:date}. That of {last:date} gives f =
      {on_last:.3f}.
  cases_per_reported:
    quantity: 1/f, cases for each one reported
    note: >-
      Reading: the paper names no day, and we take the lethality of {date:date}. That of {last:date}
      gives {on_last:.2f}.
  mu:
    quantity: Rate μ no. {number}, per day
    note: >-
      The paper does not say how it chose the rates. Tried by least squares held to μ ≥ 0 at f =
      {fraction:g}; left free, {free:.4f}. The paper prints one value for all three f.
  printed_mu:
    quantity: Reported cases by {date:date} under the μ of Table 3
    note: >-
      The paper says that its simulation follows the official count, which stands here as printed.
      We take the μ per day, at f = {fraction:g}. If they add up, the result is {adding:,.0f}; times
      {factor:,.0f}, the common factor that fits best, it is {rescaled:,.0f}.
  plateau:
    quantity: New cases a day on the plateau
    note: The mean from {first:date} to {last:date}.
  comparison_day:
    quantity: Day number of {date:date}, from the first case
  total:
    quantity: All cases, reported or not, by {date:date}
    note: >-
      The free refit at f = {fraction:g}, with {reported:,.0f} reported. The printed figure is that
      of Castillo and Pastén, which the paper calls close to its own at f = 0.3 and exact at f =
      {printed_share:g}, but it prints no total of its own. That implies {implied:,.0f} reported;
      the data have {observed:,.0f}.
  matching_fraction:
    quantity: f at which there are {total_cases:,.0f} cases in all
    note: >-
      The paper's own simulation cannot be rebuilt from its rates, so we take the refit's
      {reported:,.0f} reported cases on {date:date}. The printed value needs {implied:,.0f}; the
      data have {observed:,.0f}.
  reported_percent:
    quantity: Percent reported of {total_cases:,.0f} cases
    note: >-
      The paper's own simulation cannot be rebuilt from its rates, so we take the refit's
      {reported:,.0f} reported cases on {date:date}. The printed value needs {implied:,.0f}; the
      data have {observed:,.0f}.
  unreported_percent:
    quantity: Percent unreported of {total_cases:,.0f} cases
    note: >-
      The paper's own simulation cannot be rebuilt from its rates, so we take the refit's
      {reported:,.0f} reported cases on {date:date}. The printed value needs {implied:,.0f}; the
      data have {observed:,.0f}.

diagram:
  susceptible: susceptible
  presymptomatic: incubating
  reported: reported
  unreported: unreported
  removed: removed

axis:
  day: Day
  lag: Days after the peak of I
  people: People
  cases: Cumulative reported cases
  days_from_trough: Days from the trough
  days_from_start: Days from the start
  quarantined: Population under quarantine (%)
  transmission: "τ × population\n(per day)"
  quarantined_short: "Quarantined\n(%)"
  new_cases: New cases a day
  reproduction: Reproduction number
  fraction: Fraction reported, f
  deviance: Rise in deviance

panel:
  daily_fraction: The fraction reported, from deaths
  separate: Separate transmission
  peaks: The order of the peaks
  cumulative: "({letter}) f = {fraction:g}: cumulative cases"
  current: "f = {fraction:g}: ill at the time"
  log: Logarithmic scale
  linear: Linear scale, near the data

line:
  range: Lethality from {low:.1%} to {high:.1%}
  noise: 90% interval at {likely:.1%}
  stated: The paper's f
  presymptomatic: I, incubating
  reported: R, reported
  unreported: U, unreported
  whole_comuna: whole comunas
  urban_area: + urban areas
  sector: + sectors
  printed: printed μ
  constrained: μ ≥ 0
  free: free μ
  printed_bound: printed bound
  corrected_bound: bound with ν₁
  found: changes found
  paper: "paper's method,\nfree μ"
  lethality: "{lethality:.1%}"
  constant: constant

mark:
  counts: reported counts
  rmse: "RMSE {rmse:,.0f}"
  on_bound: ", on a bound"
  breaks: breaks
  last_interval: the last rate rests on {days} days
  cutoff: 90% limit
  cases_alone: cases alone
  with_deaths: with deaths, L =
  trough: R′ = 0
  no_orbit: The search met no orbit with three peaks.

columns:
  relative: τ₂/τ₁
  deviance: Rise in deviance
  unreported_share: Share of infections caused by U
  early_reproduction: Early reproduction number
  reproduction_number: Reproduction number
  unreported_lag: Peak of U, days after I
  reported_lag: Peak of R, days after I
  peak_day: Day of the peak of I
  symbol: Symbol
  meaning: Meaning
  fraction: f
  value: Value
  interval: Interval
  first_date: From
  last_date: To
  last_day: Day Nᵢ
  quarantined_least: In quarantine, at least (%)
  quarantined_most: At most (%)
  rate: i
  acts_after: Acts after
  printed: Printed
  constrained: Refit, μ ≥ 0
  free: Free refit
  constrained_on_bound: On the bound μ = 0
  rates: Rates
  state: Fit
  rmse: RMSE (cases)
  last_day_cases: Reported, last day
  comparison_reported: Reported, day compared
  comparison_total: All cases, day compared
  recursion: Reading
  rescaled: Rescaled
  factor: Factor
  date: Date
  day: Day
  deaths: Deaths
  earlier_cases: Earlier cases
  reported_lethality: Reported lethality
  fraction_low: f, low
  fraction_likely: f, likely
  fraction_high: f, high
  hidden_reproduction_number: Infected by each undetected case
  periods: Illnesses later
  undetected_at_least: Undetected, at least
  statement: Statement
  on_orbit: On the orbit
  against: Set against
  holds: Holds
  transmission: τ
  start: Start
  orbits: Orbits
  with_two: "R: two peaks"
  with_three: "R: three or more"
  most_presymptomatic: Most peaks of I
  most_reported: Most peaks of R
  most_unreported: Most peaks of U
  method: Method
  lower: Lower
  upper: Upper
  identified: Determined
  earliest: Earliest
  latest: Latest
  change: Change
  direction: Direction
  size: Size
  nearest_break: Paper's nearest break
  follows_shift: Follows a quarantine shift
  shift_date: Its date
  shift_points: Its size (points)
  quantity: Quantity
  evidence: Evidence
  lethality: Lethality assumed
  cases: New cases

cells:
  least-squares: least squares, usual interval
  bootstrap: least squares, bootstrap
  negative-binomial: negative binomial, profile
  step: step
  up: up
  down: down
  bend: bend
  reproduction-number: Reproduction number
  growth-rate: Growth rate (per day)
  doubling-time: Days to double (if negative, to halve)
  unreported-cases: Cumulative unreported cases
  cases-alone: cases alone
  with-deaths: cases and deaths
  any: any
  early-scale: Scale of early growth (cases)
  early-rate: Early growth (per day)
  start-day: Day on which the model starts
  susceptible: Susceptible at the start
  presymptomatic: Incubating at the start
  reported: Reported at the start
  unreported: Unreported at the start
  onset-days: Days of incubation
  recovery-days: Days with symptoms
  transmission: Transmission (per person and day)
  reporting-rate: Rate from I to R (per day)
  missing-rate: Rate from I to U (per day)
  printed: printed
  constrained: μ ≥ 0
  free: free
  simulated: "none: simulated"
  converged: converged
  not-converged: did not converge
  one-rate: one rate per interval
  rates-add: the rates add up
  positive: (i) S, I, R and U stay positive
  below-population: (i) They stay below the population
  infected-vanish: (ii) I + R + U falls below one person
  printed-bound: (ii) S stays above the printed bound
  corrected-bound: (ii) S stays above the bound with ν₁
  final-size: S ends at the final size
  ratio-rises: (iii) R/U rises to ν₁/ν₂
  constant: constant
  piecewise-falling: piecewise, only falling
  piecewise-free: piecewise, free
  any-start: any state
  rising-start: I, R and U rising
  from-trough: both ways from a trough of R
  early-state: the paper's early state

follow_up:
  left_out:
    no_quarantine: The figure of quarantines (fig3) is left out, as there is no table of them for these dates.
    no_deaths: The table of f from lethality is left out, as no deaths are known up to the last day.
    no_breaks: The table of rates and the figure that compares them are left out, as there is no break.
  figures:
    fig1:
      caption: >-
        The flows of the SIRU model, in people per day. Reported cases are isolated, so only I and U
        infect others.
      alt: Arrows lead from S to I, from I to both R and U, and from each of those to A, the removed.
    fig3:
      caption: >-
        {place}: the share of the population under quarantine. The true share lies in the grey band:
        the lowest line counts only areas confined whole, and the others add all the people of areas
        confined in part. Dotted lines are the breaks.
      alt: Three stepped lines of the percentage under quarantine, by date.
    fig4:
      caption: >-
        {place}: SIRU fitted from {first:date} to {last:date}, for f = {fractions:g}. Left:
        cumulative reported (CR) and unreported (CU) cases, with the counts as points. Right: those
        ill at each time. The f assumed sets the unreported curves. A dashed end rests on less than
        two weeks of data.
      alt: One row of two panels for each f, with curves of reported and unreported cases by date.
    refits:
      caption: >-
        {place}: cumulative reported cases at f = {fraction:g}, with the counts as points. The root
        mean square error is {rmse_constrained:,.0f} cases if transmission may only fall (μ ≥ 0),
        and {rmse_free:,.0f} with free μ.
      alt: Two model curves and the data, on two scales.
  tables:
    parameters:
      caption: "{place}: the parameters and the starting state. Day 1 is {first:date}."
    intervals:
      caption: "{place}: the intervals of τ, from {first:date} to {last:date}."
    rates:
      caption: >-
        {place}: the rates μᵢ per day, held to μ ≥ 0 and free. A negative rate is a rise in
        transmission.
    fit-quality:
      caption: >-
        {place}: how each set of rates follows cumulative reported cases, which were
        {observed:,.0f} on {last:date}.
    lethality:
      caption: >-
        {place}: f as true over reported lethality, for a true lethality of {low:.1%} (low),
        {likely:.1%} (likely) and {high:.1%} (high). Deaths are set against the cases of {lag_days}
        days before. A value above 1 means that the lethality assumed is too high.
