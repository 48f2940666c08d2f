source: ECDC
exports:
  - headers: [dateRep, countriesAndTerritories]
    conventions: {counts: daily, date_order: day-first}
