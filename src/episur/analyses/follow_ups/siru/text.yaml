start:
  early: The starting state comes from exponential growth over the first {days} days.
  under_way: >-
    These dates do not begin with an epidemic's early growth, so the starting state is estimated
    with the rates. Earlier cases count as immune.
  asked: The starting state is estimated with the rates. Earlier cases count as immune.
  not_exponential: >-
    A start from exponential growth over the first {days} days leaves an RMSE of {rmse:,.0f} cases,
    so the starting state is estimated with the rates.
breaks:
  given: "The breaks were given: {dates:date}."
  estimated: "The breaks were estimated from the weekly cases: {dates:date}."
  none: There is no break, so transmission is constant.
assumed: >-
  Cases alone do not determine the fraction reported, f. The unreported cases follow from the f
  assumed, in proportion to (1 − f)/f.
no_population: >-
  No population is known, so the susceptible are taken never to run out. If many have been
  infected, give one.
rises: >-
  If transmission may only fall, the fit at f = {fraction:g} has rates on the bound μ = 0, and an
  RMSE of {constrained:,.0f} cases against {free:,.0f}. The curves are those of the free rates.

loose: >-
  The fit {variant} follows the data only loosely: its RMSE is {share:.1%} of the cases. Look for a
  backlog or a correction, or give other breaks.
not_converged: "The fit {variant} did not converge, so its rates may not be the best."
runs_away: "The fit {variant} failed: its transmission rises beyond any epidemic's."
on_bound: "The fit {variant} sits on a bound, in its rate after {dates:date}."
start_not_identified: "In the fit {variant}, the data do not identify the starting state."
not_identified: "In the fit {variant}, the data do not identify the rate after {dates:date}."

too_many_cases: >-
  There is no fit at f = {fraction:g}: {cases:,.0f} reported cases would mean more infections than
  the {population:,.0f} people. Check the population, or give larger fractions.
no_early_growth: >-
  Cases do not grow over three reports or more in the first {days} days. Change `early_days`, or
  let the starting state be estimated.
break_outside: >-
  The break of {date:date} is outside the dates fitted. It can be from {first:date} to the day
  before {last:date}.
empty_interval: >-
  There is no report from {first:date} to {last:date}, a whole interval. Leave out one of its
  breaks.
too_many_breaks: "{breaks} breaks are too many for {reports} reports. Give fewer."
