# TabNet's headers are whatever its user chose, but its titles end with the period. It prints a
# dash for zero, and leaves out the rows and columns that hold nothing else.
source: TabNet, DATASUS (Brazil)
country: brazil
exports:
  - title: '^periodo ?: ?(\w{3}/)?\d{4}'
    line_list: false
    counts: daily
    weeks: epidemiological
    dashes: zero
    missing_rows: zero
