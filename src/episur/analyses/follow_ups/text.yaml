not_counts: The papers' methods need counts of cases, not rates or percentages.
no_cases: No new cases were reported on these dates.
too_short: >-
  These dates have {found} reports, and the method needs {least}. The cases run from {first:date}
  to {last:date}.
failed: "{cause}"
strays:
  undefined: "The fit of {variant} strays from the data: it has no value on some days."
  throughout: "The fit of {variant} strays from the data: its RMSE is {share:.0%} of the cases."
  on_a_day: >-
    The fit of {variant} strays from the data: it has {fitted:,.0f} cases on {date:date}, where the
    data have {observed:,.0f}.
  peak: >-
    The fit of {variant} strays from the data: it has {fitted:,.0f} new cases on {date:date}, and no
    day had over {most:,.0f}.
