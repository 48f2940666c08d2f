# Navas and Vergara-Hermosilla (2020). workflow/schemas/chile-siru.schema.yaml describes each key.
data: {place: chile, from: "2020-03-03", to: "2020-05-14", files: [chile.csv]}

model: {population: 19458310, onset_days: 7, recovery_days: 7}
fractions: [0.2, 0.3, 0.4]
main_fraction: 0.3
early_days: 28
# Table 2, whose "31 April" is taken as 30 April.
breaks: ["2020-03-22", "2020-04-01", "2020-04-11", "2020-04-21", "2020-04-30", "2020-05-10"]
# Table 3: the paper's inputs to its Fig. 4. They are simulated as they stand, and start no fit.
stated_rates: [8.3e-4, 2.1e-6, 5.0e-6, 1.41e-6, 5.08e-5, 2.96e-4]

lethality: {low: 0.002, likely: 0.006, high: 0.01, lag_days: 9}
# The estimate of all cases by Castillo and Pastén (2020), with which the paper compares its own.
comparison: {date: "2020-04-28", total_cases: 43095}

# The paper gives no numbers for what follows, so these are ours.
draws: 200
quarantine_shift: 5
plateau:
  from: "2020-04-01"
  to: "2020-04-30"
  hidden_reproduction_numbers: [1.2, 1.5, 2.0]
  periods: 3
double_peak:
  population: 100000
  onset_days: 1
  recovery_days: 10
  fraction: 0.6
  transmission_rate: 0.255
  trough: {susceptible: 91000, presymptomatic: 296.42, unreported: 1000}
  days: 80
peak_search:
  orbits: 500
  days: 365
  duration_days: [1, 30]
  reproduction_number: [0.2, 10]
  infected_share: [1.0e-5, 0.5]
  intervals: 6
  interval_days: [5, 30]
