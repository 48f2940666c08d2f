terms:
  chosen: "The number of terms preferred is that of least AICc: {chosen}."
  given: The number of terms preferred, {terms}, was given. The least AICc is with {chosen}.
mid_epidemic: >-
  The window starts mid-epidemic, from {earlier:,.0f} cases. The amplitudes estimate the state on its first day,
  and carry those cases too: a rate near zero may be only that constant. They also make an error of
  prediction, which is a share of cumulative cases, look small.
searched: >-
  From the model's guess, lmfit stopped short of the optimum that a wider search found, which is the
  one reported for {variants}.
active: Active cases are cases less deaths and recoveries.
intervals: >-
  Intervals, bands and AICc take errors as independent. Those of a running total are not, so the
  intervals are too narrow, and AICc favours more terms.
not_converged: The fit of {variant} did not converge.
unidentified:
  merged: "The fit of {variant} is not identified: the rates of terms {terms} merge."
  bound: "The fit of {variant} is not identified: a rate is at its bound (term {terms})."
  negligible: "The fit of {variant} is not identified: an amplitude could be zero (term {terms})."
  unresolved: "The fit of {variant} is not identified: a rate is too near another (term {terms})."
