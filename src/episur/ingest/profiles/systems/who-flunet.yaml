# ALL_INF is the specimens positive for any influenza; types and subtypes are its parts. Weeks are
# ISO weeks, as SDATE and EDATE show. An empty cell is a week with no report.
source: FluNet, World Health Organization
exports:
  - headers: [Country, Year, Week, SDATE, EDATE, ALL_INF]
    line_list: false
    columns:
      Country: place
      Year: year
      Week: week
      ALL_INF: new_cases
      SPEC_PROCESSED_NB: new_tests
    weeks: iso
    blanks: unknown
    missing_rows: unknown
