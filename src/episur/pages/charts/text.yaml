reported: Reported
interval: "{percent}% interval"
cut: The interval goes on above the top of the chart.
no_counts: There are no counts to draw.
no_numbers: There are no numbers to draw.
row: Row

forecast:
  name: Forecast
  past: 90% forecast, a week before
  backtest: Each forecast was made a week before its date.

nowcast:
  name: Nowcast
  none: There is no nowcast.
  first: First reported
  so_far: Reported so far
  expected: Expected in the end
  delays: How counts fill in
  delay: Days after the count's date
  share: Reported (% of final)
  record: Past nowcasts, and how they ended
  latest: Latest {days} days

r:
  title: R over time
  caption: The interval widens toward the last day, which no later report confirms.

fit:
  name: Fit
  strays: "{title}\nStrays from the data"
  some_stray: "{title}\nStrays from the data: {models}"
  curve_band: "90%: the curve"
  report_band: "90%: a new report"

channel:
  week: Each week is compared with the same week in {years}.
  month: Each month is compared with the same month in {years}.
  predictive: Zones are split at their geometric mean, and at limits meant to hold 19 values in 20.
  geometric: Zones are split at their geometric mean and its 95% confidence limits.
  quartiles: Zones are split at their quartiles.
  square_root: The axis is on a square-root scale.

thresholds:
  week: Epidemiological week
  month: Month
  epidemic: Epidemic
  post_epidemic: Post-epidemic
  medium: Medium
  high: High
  very_high: Very high

readouts:
  week: Week {number}, to {date}
  month: Month to {date}
  reported: "{count} reported"
  nowcast: nowcast {count}
  forecast: forecast {count}
  zone: "{zone}; usual, {usual}"
