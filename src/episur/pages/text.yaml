title: Epidemic models for Chile, Argentina and Uruguay, rebuilt and tested
revised: >-
  This study's data, from {from:date} to {to:date}, differ from the shipped series. Its results here
  rest on the revised data, so it is no longer the paper's.
edited: >-
  This study's inputs were edited ({keys}), so it is no longer the paper's, and its verdicts say
  nothing of the paper. To apply the method to other data, use a follow-up.
pinned: >-
  Newer files revise {values:,} of this study's counts, from {first:date} to {last:date}. The study
  is pinned to {files}, so no verdict changes.
follow_ups: >-
  The papers' methods on other dates and places. These are our fits, not the authors', and they
  judge no claim.
bulletin: Is it growing today? Open the bulletin
study: Study
back: Back to the report
in_paper: "{item} of the paper."
omitted: A further {count:,} rows are only in the CSV file.
show_rows: Show {count} rows
interval: "{value} ({lower} to {upper})"
no_interval: no interval
assumed: assumed
continued: continued

headings:
  summary: What reproduces
  sections: Sections
  bulletin: Bulletin
  contents: Contents
  question: Question and method
  findings: What we find
  figures: Figures
  tables: Tables
  claims: Claims
  departures: Where we depart from the paper
  counterparts: Each figure and table of the papers, and its counterpart
  judging: How results are judged and counted
  follow-ups: Follow-ups
  latest: Latest results
  provenance: Data and provenance
  credit: Credit
  build: This build

paper:
  Table: Table
  eq: eq
  Annex: Annex
  Discussion: Discussion
  Footnote: Footnote
  "Main text": Main text
  Review: Review

verdicts:
  reproduced:
    name: Reproduced
    meaning: Within tolerance by the method as printed.
  reproduced-with-reading:
    name: With a reading
    meaning: Within tolerance only under a reading of the paper that the note names.
  misprint:
    name: Misprint
    meaning: The paper's own formulas and inputs give another value.
  underspecified:
    name: Underspecified
    meaning: The paper does not say enough to compute it, and no reading that we tried gives it, except by chance.
  not-reproduced:
    name: Not reproduced
    meaning: Anything else. The note says what was tried.
  not-printed:
    name: Not printed
    meaning: The paper uses the quantity but prints no value to compare.

claims:
  columns:
    quantity: Quantity
    where: Where
    printed: Printed
    computed: Computed
    tolerance: Tolerance
    verdict: Verdict
    figure: Figure
    back: Back
  our_figure: Our figure
  back: To the claim

columns:
  paper: Paper
  item: In the paper
  counterpart: In results/studies/
  place: Place
  model: Model
  through: Data through
  cases: Cases
  reproduction_number: R
  growth_rate: Growth per day
  doubling_time: Days to double
  change_points: Changes
  rmse: RMSE
  delta_aicc: ΔAICc
  next_week: Next week
  trend: Trend
  warnings: Warnings
  reason: What is missing, and why
  date: Date
  interval: 90% interval
  change: Change
  parameter: Quantity
  estimate: Estimate (90% interval)
  target_end_date: Week ending
  observed: Reported
  median: Median
  lower_90: 5%
  lower_50: 25%
  upper_50: 75%
  upper_90: 95%
  covered_90: Inside
  horizon: Week {weeks}
  severity: Kind
  file: File
  line: Line
  message: Finding

severity:
  warning: Warning
  note: Note

changes:
  step:
    up: Transmission steps up
    down: Transmission steps down
  bend:
    up: The trend turns up
    down: The trend turns down

range: "{lower} to {upper}"
reproduction: Reproduction number R
implausible: Too high to be transmission alone
arrow_keys: The left and right arrow keys move through the dates.
channel: Endemic channel
no_answer: no answer
failed: "The analysis failed. {cause}"

zones:
  success: Success zone
  safety: Safety zone
  alert: Alert zone
  outbreak: Outbreak zone

units:
  percent: percentage
  rate: rate per 100,000
  stock: number at a time

per:
  day: "{name} per day"
  week: "{name} per week"
  month: "{name} per month"
  period: "{name} in each period"

mean:
  day: "{name}, by day"
  week: "{name}, weekly mean"
  month: "{name}, monthly mean"
  period: "{name}, mean of each period"

pictures:
  rt:
    alt: "{place}: the reports with their trend, above a plot of R with its interval."
  nowcast:
    caption: >-
      The latest counts as first reported, as reported so far, and as expected once the late reports
      are in. Below, how fast reports arrive, and how past nowcasts did.
    alt: "{place}: the latest counts with their nowcast, above the reporting delays."
  fits:
    caption: >-
      Above, new counts under each family. The dark band should hold the true curve, and the pale
      one nine reports in ten. Crosses are reports left out, such as a backlog, drawn within the
      axes. Below, R(t) with its 90% band: the epidemic grows while it is above 1.
    alt: "{place}: daily counts with each family's fitted curve, above a plot of R(t)."
  forecast:
    caption: >-
      Weekly counts, and the ensemble's forecast for the next four weeks. Each grey bar is the 90%
      interval that it would have given a week before; about nine in ten should hold their dot. The
      ensemble goes by how such weeks went on elsewhere and in past seasons, not by the fits above.
    alt: "{place}: weekly counts, followed by a fan of forecast intervals."
  curves:
    caption: >-
      Each family on each place: new counts on the left, and R(t) with 90% bands on the right. These
      describe the past. Each family's R rests on its own equations, and its band on their being
      right, so they can differ from each other and from the R in the table above.
    alt: A row of two plots for each place, with the families' curves of new counts and of R(t).

summary:
  no_counts: The files hold no count of {quantity}.
  data: The counts of {quantity} run through {through:date}.
  only_drop: They all come from one file, {file}.
  added: >-
    The newest drop, {file}, adds {added_from:date} to {added_to:date} (dates: {added_days:,}).
  added_nothing: The newest drop, {file}, adds no date.
  revised: >-
    It revises counts from {revised_from:date} to {revised_to:date} (values: {revised_values:,});
    the checks below list them.
  revised_nothing: It revises nothing.
  forecast: >-
    For the week ending {date:date}, the forecast is {numbers[0]}, with a 90% interval of
    {numbers[1]} to {numbers[2]}.

latest:
  introduction: >-
    The studies keep to their papers' dates and methods. These results follow each place's newest
    data, with the methods that we would use today.
  side_by_side: The families side by side
  trend: R and growth
  nowcast: Nowcast
  fits: The papers' models on the past
  describe: >-
    These fits describe what has happened. Each takes its last regime as certain, so its R for the
    last day holds only if the model does. For today, go by the R above.
  forecast: Forecast
  checks: Checks on the data
  no_fit: No model could be fitted.
  no_forecast: No forecast could be made.
  no_record: The series is too short for any past forecast to be scored.
  no_findings: The checks found nothing odd.
  families: >-
    Each family on the last day fitted, with 90% intervals that are conditional on the model.
    Negative days to double are days to halve. RMSE is in counts. ΔAICc is the distance from the
    place's best fit; under 2 is a tie.
  changes: Change points found in the data.
  parameters: Every estimate of each fit.
  ahead: The ensemble's forecast, as quantiles.
  record: >-
    Its forecasts one week ahead against what happened. Each uses only the days before it, as first
    published if the data have versions. It also learned from other countries' counts up to July
    2021, which flatters its record before then.
  scores: >-
    Each forecaster's weighted interval score over those weeks, divided by that of the flat
    baseline, which repeats the last week. Below 1 is better than the baseline.
  findings: What ingestion found, and what it did.

record:
  covered: One week ahead, the 90% interval held {count} of the last {weeks} outcomes.
  wins: The ensemble beat the flat baseline, with {ratio:.2f} times its score.
  loses: "The ensemble did not beat the flat baseline: it had {ratio:.2f} times its score."
  losers: "Lost to the baseline: {names}."

overview:
  table: >-
    Places at a glance; select a heading to sort. R is by the renewal equation, and intervals are
    90%. Warnings are on the data and on R.
  multiples: Weekly counts over up to 26 weeks, then the forecast in blue. Each has its own scale.
  count: "Places: {places}. With R, every fit and a forecast: {whole}. Each name leads to its page."
  sums:
    no_dates: The national series shares no date with these places, so their sum is not checked.
    equal: Their cases add up to the national series on all {days} days that both have.
    differ: >-
      Their cases add up to the national series on {equal} of the {days} days that both have. The
      widest gap is on {date:date}: {sum_of_places:,.0f} against {national:,.0f}.

credit:
  chile: >-
    The shipped figures for Chile are from Datos-COVID19, of the Ministerio de Ciencia, Tecnología,
    Conocimiento e Innovación, with data of the Ministerio de Salud.
  argentina: >-
    The shipped figures for Argentina are from lucia15/Database-Covid19-Argentina (CC BY 4.0),
    compiled from the Ministry of Health's bulletins. Early days that it lacks are from Johns
    Hopkins CSSE, through datasets/covid-19.
  uruguay: The shipped figures for Uruguay are from GUIAD-COVID, compiled from official bulletins.
  source: "{file} is from {repository}. Licence: {licence}."
  own: data/raw/README.md gives sources and licences in full. Any other file below is the user's.

provenance:
  built: Built with seed {seed}, by {packages}.
  inputs: The files read. results/provenance.json has the full hashes and the config.
