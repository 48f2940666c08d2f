# The inputs that the GUIAD note (2020) states, and ours where it states none.
# The fits end on `fit_to`. The two weeks after it only score predictions made up to that day.
data: {place: uruguay, from: "2020-03-13", to: "2020-05-04", files: [uruguay.csv]}
fit_to: "2020-04-20"
early_to: "2020-04-10"  # The annex also describes the rates up to this day.
level: 0.9
figure_series: cases  # Figs. 1 to 4 can also draw `active` or `positive_tests`.

prediction: {fitted_days: 21, predicted_days: 14, backtest_terms: 3}
population: 3473727

# The note gives no values for the model of its annex. These illustrate it, and our fit of
# that model holds or starts from those under `model`.
linearised:
  model:
    undocumented_infectiousness: 0.5
    latency: 4
    infectious_period: 3.5
    documented_share: 0.3
  infected: [1.0e-4, 0, 1.0e-4]
  slow: {transmission: 0.45, days: 30}
  fast: {transmission: 1.0, days: 70}
