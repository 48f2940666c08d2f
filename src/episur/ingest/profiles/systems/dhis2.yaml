# The answer of the analytics API. Its weeks, such as 2024W9, start on Monday.
source: DHIS2
exports:
  - headers: [Data, Period, Organisation unit, Value]
    line_list: false
    columns: {Period: date, Organisation unit: place, Value: value, Data: filter}
    counts: daily
