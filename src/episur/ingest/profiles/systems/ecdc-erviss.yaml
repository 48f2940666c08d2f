# A long table: `indicator` says what each row counts. A country that sent nothing has no row.
source: ERVISS, ECDC and WHO Europe
line_list: false
weeks: iso
missing_rows: unknown
exports:
  - headers: [countryname, yearweek, indicator, value]
  # Tests and detections. A virus's types and subtypes are parts of its `total`.
  - headers: [countryname, yearweek, indicator, value, pathogensubtype]
    columns: {pathogentype: ignored, pathogensubtype: group}
    totals: {pathogensubtype: [total]}
