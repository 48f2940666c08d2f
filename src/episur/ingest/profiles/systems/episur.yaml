# episur's own tables.
exports:
  - headers: [place, date, cases, deaths, recovered, active, tests]
    conventions: {counts: cumulative, verbatim: true}
  - headers: [place, quantity, date, days, value]
    conventions: {counts: daily, verbatim: true}
