# What the compartment families share.
parameters:
  initial_infectious: Infectious on the first day
  transmission: Transmission at first (per day)

refusals:
  no_population: >-
    This model needs the population of the place. Give it with --population, or as `population` for
    the place in the config.
  small_population: >-
    The series has {cases:,.0f} {quantity} in a population of {population:,.0f}, and in this model
    nobody is infected twice. Check --population.
  small_fraction: >-
    If {fraction:.0%} of infections are reported, {cases:,.0f} {quantity} mean more infections than
    people. Check --population, or assume a higher reported fraction.
  lacks_quantity: This model is also fitted to {quantity}, and the data have none.

notes:
  not_cases: >-
    The model takes these {quantity} as its cases. Growth and R still describe them, but its numbers
    of infectious, unreported and immune people do not hold.
  depleted: >-
    The model has {share:.0%} of the population infected and immune, so its transmission rate leans
    heavily on the population given and on the share of infections reported.

axes:
  new: New {quantity} per day
  total: Cumulative {quantity}
