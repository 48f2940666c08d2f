title: What an SIR curve says about its two rates
authors: González and San Martín (2020)
citation: >-
  González, J. and San Martín, E. (2020). Muchas curvas, misma información: sobre la indeterminación
  del modelo SIR y su uso en el contexto de la pandemia del COVID-19. LIES Discussion Paper 2020|03,
  Pontificia Universidad Católica de Chile.
question: >-
  Can an epidemic's curve determine both its transmission rate β and its recovery rate γ, or only
  their ratio?
method: >-
  The model is solved for {population:,} people, with I(0) = {infected}, at each pair of rates that
  the paper states. Peaks and their days come from the exact solution. We then ask what two kinds of
  observation determine: the peak's height and the final size, and daily counts with their dates. No
  real data are used.

headline:
  both: >-
    Of {total} distinct results, {agreeing} hold; an outbreak's size fixes only β/γ, as the paper
    argues, but dated counts fix both rates.
  ratio: >-
    Of {total} distinct results, {agreeing} hold; an outbreak's size fixes only β/γ, as the paper
    argues.

finding:
  undated: >-
    The three pairs with β/γ = {ratio:.3g} trace one curve on different clocks: each peaks at
    {peak:,.1f} infected, on days {peak_days:.1f}. Observations without dates cannot tell them
    apart.
  dated: >-
    The paper's proof compares the sets of values that the curves take, which leaves out when they
    take them. From simulated daily counts with Poisson noise, and with the population and the start
    known, both rates of all three pairs are recovered to within {error:.1%}.
  not_recovered: With these inputs, the fit to simulated daily counts did not determine both rates.
  misprint: The paper prints {printed:g} where its own formulas and inputs give {computed:.5g}.

departure:
  grid: >-
    We draw and tabulate the exact peak, {peak:,.2f} on days {peak_days:.2f}. Reading the first
    solution on whole days, with the start as day 1, and dividing its times by c, gives
    {grid_peak:,.0f} on days {grid_days:.4g}; the claims try both.
  panels: >-
    Fig. 2 adds the pure exponential, and Fig. 5 a panel on the rescaled clock, so that the
    likenesses which the paper describes can be seen. The time spans of Figs. 3 to 5 are ours.

susceptible: Susceptible
infected: Infected
removed: Removed
exponential: exp({rate:.3g} t)
peak: "β = {transmission:g}: peak of {peak:,.0f}"
declining: β = {transmission:.6f}, Rₑ = {effective_reproduction:.2f}
pair: β = {transmission:g}, γ = {recovery:g} (c = {clock:g})

axis:
  day: Days since the start
  rescaled: Days × c
  people: People
  infected: People infected
  transmission: β (per person and day)
  recovery: γ (per day)
  misfit: Root mean square misfit (people)

panel:
  calendar: By date the three differ
  rescaled: Rescaled they coincide
  undated: Peak height and final size
  dated: Counts with their dates

figures:
  fig1:
    caption: The three compartments for β = {transmission:g} and γ = {recovery:g}.
    alt: Susceptible people fall, infected people rise and fall, and removed people rise, by day.
  fig2:
    caption: >-
      The first {early_days} days. Growth starts as an exponential of rate βS(0) − γ, and falls
      behind it as susceptible people run out.
    alt: Infected people by day, beside a dashed exponential that pulls away from them.
  fig3:
    caption: Flattening the curve. At γ = {flattening.recovery:g}, a lower β gives a lower peak.
    alt: Three curves of infected people by day, each labelled with its β and its peak.
  fig4:
    caption: At γ = {decline.recovery:g}. Where Rₑ is below 1, the number infected only falls.
    alt: Three curves of infected people by day, one for each effective reproduction number.
  fig5:
    caption: >-
      Three pairs of rates with β/γ = {ratio:.3g} reach the same peak on different days (left). With
      time multiplied by c, they are one curve (right).
    alt: Three curves of equal height and different widths, which overlap once time is rescaled.
  fig6:
    caption: The three solutions in full. The panels differ only in the numbers on the time axis.
    alt: Three panels with identical curves of the three compartments, over different spans of days.
  misfit:
    caption: >-
      How far each pair of rates is from the outbreak with β = {true_transmission:g} and γ =
      {true_recovery:g}; dark is near. Without dates, a whole line of pairs fits exactly (left).
      With dates, one pair does (right). Dots are the paper's three pairs.
    alt: Two maps of misfit over β and γ. The first has a diagonal valley, the second a single pit.

tables:
  flattening:
    caption: Reproduction numbers and peak as transmission falls.
  clocks:
    caption: >-
      Pairs of equal ratio share their size and peak, but not its day. The last two columns read the
      peak on the first solution's grid of whole days, with the start as day 1.
  estimates:
    caption: >-
      Both rates estimated from one simulation of daily counts with Poisson noise, with 90%
      intervals. About one interval in ten is expected to miss.

columns:
  transmission: β
  recovery: γ
  basic_reproduction: R₀
  effective_reproduction: Rₑ
  peak: Peak
  clock: c
  ratio: β/γ
  final_size: Final size
  peak_day: Day of the peak
  grid_peak: Peak on the grid
  grid_peak_day: Day on the grid
  parameter: Rate
  truth: True value
  value: Estimate
  lower: Lower limit
  upper: Upper limit
  identified: Identified

cells:
  transmission: β
  recovery: γ

claims:
  basic_reproduction:
    quantity: R₀ at β = {beta:g}, γ = {gamma:g}
    note: From R₀ = Nβ/γ.
  effective_reproduction:
    quantity: Rₑ at β = {beta:g}, γ = {gamma:g}
    note: From Rₑ = S(0)β/γ, which cannot exceed R₀.
  peak:
    quantity: Most people infected at once at β = {beta:g}, γ = {gamma:g}
    note: From eq. A.5.
  ratio:
    quantity: β/γ of the three equivalent pairs
    note: From the stated rates.
  duration:
    quantity: Days that the solution spans at β = {beta:g}, γ = {gamma:g}
    note: The span of the first solution, divided by c.
  grid_peak:
    quantity: Peak of the three equivalent pairs
    note: >-
      The exact peak is {exact:,.4f}. The reading takes the largest value on whole days of the first
      solution, {grid:,.2f}.
  grid_peak_day:
    quantity: Day of the peak at β = {beta:g}, γ = {gamma:g}
    note: >-
      The exact peak is on day {exact:.4f}. The reading takes the first solution's highest whole
      day, counts the start as day 1 and divides by c, which gives {grid:.4g}.
  undated:
    quantity: Combinations of β and γ that peak height and final size determine
    note: The rank of the observations' sensitivity to ln β and ln γ.
  dated:
    quantity: Combinations of β and γ that dated counts determine
    note: The rank of the observations' sensitivity to ln β and ln γ.
