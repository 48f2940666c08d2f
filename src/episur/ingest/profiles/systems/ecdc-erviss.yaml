# A long table: `indicator` says what each row counts. A country that sent nothing has no row.
source: ERVISS, ECDC and WHO Europe
exports:
  - headers: [countryname, yearweek, indicator, value]
    line_list: false
    weeks: iso
    missing_rows: unknown
