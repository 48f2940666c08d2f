title: The SIR model in daily steps
authors: Amster (2020)
citation: Amster, P. (2020). La matemática de las epidemias. Published online on 29 July 2020.
question: >-
  What can a spreadsheet teach about an epidemic's peak, its final size and the effect of an
  intervention?
method: >-
  The three difference equations are stepped one day at a time, in a population of {population:,.0f}
  with I₀ = {initially_infected:g}. No data are used. Peaks and final sizes are read from
  {days_to_end:,} days, and set beside the formulas that the paper takes from the continuous model.

findings:
  headline:
    all: All {printed} numbers that the paper prints reproduce.
    one: >-
      Of the {printed} numbers that the paper prints, {agree} reproduce; for the remaining one, its
      formula gives another value at the configured inputs.
    several: >-
      Of the {printed} numbers that the paper prints, {agree} reproduce; for {others}, its formulas
      give other values at the configured inputs.
  peaks: >-
    The infected peak at {fast.peak:,.0f} on day {fast.peak_day} in the first example and at
    {slow.peak:,.0f} on day {slow.peak_day} in the second. Changing β for good on day {change_day}
    takes the first example's peak to {intervention.peak:,.0f}, on day {intervention.peak_day}.
  formulas: >-
    The daily steps differ from the continuous model's formulas by at most {peak:.1f}% for the peak
    and {ever_infected:.1f}% for the final size.
  final_size: >-
    At R₀ = {at.reproduction_number:g}, {at.peak_share:.1%} of people are infected at once and
    {at.final_share:.1%} in all. At R₀ = {below.reproduction_number:g} the total is
    {below.final_share:.1%}.
  temporary: >-
    An intervention of {temporary.days} days gives its lowest peak, {abrupt.peak:,.0f}, if it starts
    on day {abrupt.best_start}. Easing it over {temporary.easing_days} more days gives
    {gradual.peak:,.0f}, from day {gradual.best_start}. With no intervention the peak is
    {fast.peak:,.0f}.
  capacity: >-
    If {hospital.share:.1%} of the infected need one of {hospital.beds:,.0f} beds, hospitals cope in
    {within} of these {runs} scenarios.

departures:
  numbering: >-
    The paper's only numbered figure is the cover of a book. Our figures 1 to 4 are its unnumbered
    plots, in order of appearance.
  illustration: >-
    The paper gives no values for hospital capacity and leaves the temporary intervention to the
    reader. The share in hospital, the beds and the intervention's length are ours, for
    illustration.
  step: >-
    §8 prints {printed:.10g} infected after one step. The formula beside it gives {computed:.10g},
    which is what we use.
  bound: >-
    The last lines of the proof of Theorem 6.2 drop a factor 1/γ. As printed they would leave at
    least {fast.bound_as_printed:,.0f} people uninfected in the first example, where
    {fast.never_infected:,.0f} are left. With the factor the bound is {fast.bound_corrected:.3g},
    still positive, so the theorem stands.

figures:
  fig1:
    caption: >-
      The first example, with βN = {fast.contact_rate:.3g} and γ = {removal[fast]:g} per day. The
      dot marks the peak; {fast.never_infected:,.0f} people are never infected.
    alt: >-
      Susceptible, infected and removed people by day. The infected peak at {fast.peak:,.0f} on day
      {fast.peak_day}.
  fig2:
    caption: >-
      The second example, with βN = {slow.contact_rate:.3g} and γ = {removal[slow]:g} per day.
      Compare the peak's height and day with the first; {slow.never_infected:,.0f} people are never
      infected.
    alt: >-
      Susceptible, infected and removed people by day. The infected peak at {slow.peak:,.0f} on day
      {slow.peak_day}.
  fig3:
    caption: >-
      The first example with βN = {lowered_rate:.3g} from day {change_day} on. The peak goes from
      {fast.peak:,.0f} to {intervention.peak:,.0f}.
    alt: >-
      Susceptible, infected and removed people by day, with an intervention on day {change_day}. The
      infected peak on day {intervention.peak_day}.
  fig4:
    caption: >-
      The reproduction number that infects a share x of the population in the end. The curve is
      steep on the right, so there a change in R₀ moves the total little.
    alt: A curve of R₀ against the share ever infected, starting at 1 and rising ever faster.
  temporary:
    caption: >-
      The first example with βN = {lowered_rate:.3g} for {temporary.days} days only, lifted at once
      or over {temporary.easing_days} days. Too early a start only delays the peak, and too late a
      start misses it. The dashed line is not the number of beds. It is the beds divided by the
      share of the infected who are admitted, C/α: the most infected that hospitals can serve.
    alt: >-
      Above, the peak against the intervention's first day, lowest on day {abrupt.best_start} for an
      abrupt exit. Below, the infected by day for the best starts.

tables:
  first-steps:
    caption: >-
      The first rows of the paper's spreadsheet. The last column checks that nobody is gained or
      lost.
  examples:
    caption: The three examples of §8. βN is its highest value and R₀ is that of day 0.
  formulas:
    caption: >-
      The daily steps beside the continuous model's formulas of §9, for the examples with a constant
      β.
  hospital:
    caption: >-
      The capacity condition α I_max < C, with α = {hospital.share:g} and C = {hospital.beds:,.0f}.
      Temporary interventions start on their best day.
  step-condition:
    caption: >-
      The step condition βN < 1 is enough to keep susceptibles positive, though not needed. Each row
      gives S on the first day that it is negative, or else on the last day drawn.

columns:
  day: Day
  susceptible: Susceptible
  infected: Infected
  removed: Removed
  population: Population
  scenario: Scenario
  contact_rate: βN
  reproduction_number: R₀
  peak: Peak
  peak_day: Day of the peak
  ever_infected: Ever infected
  quantity: Quantity
  daily_steps: Daily steps
  formula: Formula
  difference_percent: Difference (%)
  beds_needed: Beds needed
  within_capacity: Within capacity
  condition_met: βN < 1
  stays_positive: S stays positive

cells:
  fast: First example
  slow: Second example
  intervention: Lasting intervention
  abrupt: Temporary, abrupt exit
  gradual: Temporary, gradual exit
  peak: Peak
  ever_infected: Ever infected

label:
  people: People
  example: R₀ = {reproduction_number:.2f} on day 0; peak of {peak:,.0f} on day {peak_day}
  lowered: "β changes\non day {day}"
  final_size: R₀ = {reproduction_number:g} infects {final_share:.1%}
  final_share: Share of the population ever infected, x
  reproduction_number: Reproduction number R₀
  unchecked: No intervention
  abrupt: Abrupt exit, start on day {best_start}
  gradual: Gradual exit, start on day {best_start}
  scan: Peak of the infected for each start
  course: The infected with the best starts
  start: First day of the intervention
  capacity: "Infected who would fill the hospitals:\n{beds:,.0f} beds ÷ {share:.1%} admitted"

claims:
  doubling_time:
    quantity: >-
      Doubling time in days, at R₀ = {reproduction_number:g} and an illness of {illness_days:g} days
    note: The paper's formula at the inputs in the config.
  step_susceptible:
    quantity: Susceptible after one step
    note: The paper's formula at the inputs in the config.
  step_infected:
    quantity: Infected after one step
    note: I(1) = I(0)(1 + βS(0) − γ), the formula printed beside the number.
  step_removed:
    quantity: Removed after one step
    note: The paper's formula at the inputs in the config.
  r0:
    quantity: R₀ of example {number}
    note: The paper's formula at the inputs in the config.
  peak:
    quantity: Peak of the infected in example {number}
    note: The paper draws it and prints no value.
  peak_day:
    quantity: Day of the peak in example {number}
    note: The paper draws it and prints no value.
  peak_share:
    quantity: Share infected at once at R₀ = {reproduction_number:g}
    note: From the continuous model's formula. The paper gives it as a percentage.
  final_size:
    quantity: Share ever infected at R₀ = {reproduction_number:g}
    note: From the continuous model's formula. The paper gives it as a percentage.
