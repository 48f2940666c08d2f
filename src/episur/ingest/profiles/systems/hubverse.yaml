# A hub's target data. `target` says what each row counts, as in `wk inc flu hosp`.
exports:
  - headers: [location, target, observation]
    line_list: false
    missing_rows: unknown
