# By InfoDengue's guide to its API, `casos` are the cases reported, `casos_est` is its nowcast,
# and `data_iniSE` is the Sunday that starts the week.
source: InfoDengue (Brazil)
exports:
  - headers: [data_iniSE, SE, casos_est, casos]
    line_list: false
    columns: {casos: new_cases, casos_est: ignored, casprov: ignored, casconf: ignored}
    weeks: epidemiological
