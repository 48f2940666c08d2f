tally:
  headline: >-
    Of the papers' {total} distinct results, {agreeing} reproduce ({counts[1]} of them under a
    reading that we name), {counts[2]} are misprints, {counts[3]} are underspecified and {counts[4]}
    do not reproduce.
  counting: >-
    The ledger compares {rows} printed numbers. Those that stand or fall together, such as the
    points of one curve, count as one result, with the verdict of the worst. The {others} that are
    input data or another author's figure are not counted. These were quick notes on an emergency,
    and we may not have the very data and settings that they used, so a number that differs need not
    be a wrong one.
  tolerance: >-
    One rule sets every tolerance: a unit of the last printed digit, or half a unit if there is only
    one digit. It is at least {data:.1%} for a number computed from data, and {approximate:.0%}
    where the paper claims only rough agreement. Doing better than a claimed error of prediction
    meets the claim.

literal: "Without that reading: {value}."

widened:
  config: The tolerance is the one set in config/printed.
  data: >-
    The tolerance is {data:.1%}, as for every number computed from data, since solvers and
    optimisers differ by that much.
  approximate: The tolerance is {approximate:.0%}, since the paper claims only rough agreement.

role:
  input: Input data, not counted as a result.
  quoted: Another author's figure, not counted as a result.

extension: "Our extension: {title}"

fraction: "f = {value:number}"

follow_up:
  title: "{place}, {first:date} to {last:date}: {method}"
  undated_title: "{place}: {method}"
  methods:
    siru: the SIRU model, by the method of Navas and Vergara-Hermosilla (2020)
    beta: three proposals for β(t), by the method of García Clúa et al. (2022)
    exponentials: sums of exponentials, by the method of GUIAD (2020)
  errors: >-
    The mean absolute error (MEDA) and the root mean square error (RMSE) of each fit, in cases.
    {place}, {first:date} to {last:date}.
  more_warnings: There are {count} more warnings in follow-up.json.
  no_fit: No fit
  active: Active cases
  cumulative: Cumulative cases
  warned: "Warnings: {count}"
  comparison:
    title: Side by side
    table: >-
      The follow-ups side by side. Errors are in cases, and as a percentage of the cases added on
      these dates or, for β(t), of the most that were active.
    figure: >-
      The follow-ups side by side, up to {most} of them. Points are the data, and lines the fits. A
      fit with a warning is marked (!).
    alt: A panel for each follow-up, with its data as points and each of its fits as a line.

columns:
  follow_up: Follow-up
  place: Place
  method: Method
  from: From
  to: To
  variant: Fit
  meda: MEDA
  rmse: RMSE
  rmse_percent: RMSE, %
  warning: Warning

cells:
  siru: SIRU
  beta: β(t)
  exponentials: Exponentials
