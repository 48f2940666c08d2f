models:
  exponentials: Exponentials

parameters:
  amplitude: Amplitude {number}
  rate: Rate {number} (per day)
  rate_after: Rate after change {number} (per day)

refusals:
  no_rise: >-
    The total of {quantity} does not rise from {first:date} to {last:date}. Choose other dates with
    --from and --to.
  holes: >-
    Least squares needs running totals, and these are unknown after a period with no count. Use the
    negative binomial, or start after {date:date} with --from.

notes:
  terms_chosen: >-
    The number of terms, {terms}, has the lowest AICc. On cumulative counts it tends to be high.
  undetermined:
    merged: >-
      Rates have merged, so the curve holds a term such as (a + bt)·exp(λt) and separate
      exponentials are not identified. Its amplitudes are given as a and b. No interval: {names}.
    negligible: "No interval, since the term could as well be absent: {names}."
    unresolved: >-
      No interval, since the rate cannot be told from its neighbour or its limit: {names}.
