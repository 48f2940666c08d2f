# García Clúa, Vampa, Calandra and Costa (2022). Day 0 is `from`, and rates are per day.
data: {place: argentina, from: "2020-03-03", to: "2020-07-21", files: [argentina.csv]}
population: 45000000
illness_days: 14  # 1/γ of proposals 1 and 3
window_days: 8
days_ahead: 7

# Proposal 2 as printed: §3.2 and Table 1.
phases:
  recovery_rate: 0.03
  first_rate: 0.31
  line_start: 20
  line_level: 257
  line_slope: 66
  parabola_start: 68
  parabola_level: 3365
  parabola_slope: 70.54
  curvature: 11.83

# Ours: the estimated form of proposal 1, and the test of the projections.
smoothing_days: 14
first_start_day: 28

# Our extension: γ(t), scored on the weeks after the paper's last day.
removal: {window_days: 28, test_from: "2020-07-22"}
