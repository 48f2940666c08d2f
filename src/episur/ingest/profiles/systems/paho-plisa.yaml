# A row is a country's totals for the year so far. `EW` is the week that was asked for, and
# "Epidemiological Week (a)" the last that the country reported. Rows that are "In" are subregions.
source: PLISA, Pan American Health Organization
exports:
  - headers: [Country or Subregion, Epidemiological Week (a), Total of Dengue Cases (b)]
    line_list: false
    undated_rows: left-out
    columns:
      Country or Subregion: place
      Year: year
      Epidemiological Week (a): week
      Total of Dengue Cases (b): cases
      Deaths: deaths
      EW: ignored
      Confirmed: ignored
      Serotype: ignored
    weeks: epidemiological
    counts: cumulative
    totals_restart: true
