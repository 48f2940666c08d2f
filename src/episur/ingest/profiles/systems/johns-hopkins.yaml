exports:
  - headers: [Province/State, Country/Region]
    source: Johns Hopkins CSSE
    conventions: {counts: cumulative, date_order: month-first, countries: true}
  # As datasets/covid-19 reshapes it. Others use these headers too, so no source is named.
  - headers: [Date, Country, Confirmed, Recovered, Deaths]
    conventions: {counts: cumulative}
