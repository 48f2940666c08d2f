# Findings, by severity and kind. `quantity` is a column of the tidy series.
receipt:
  columns: "Columns of {file}:"
  rows: "Rows: {rows:,} = {counted:,} counted + {filtered:,} filtered out + {rejected:,} rejected."
  filtered:
    any: "{count:,} filtered out. {why}"
    from: "{count:,} filtered out, from line {line}. {why}"
  rejected:
    any: "{count:,} rejected. {why}"
    from: "{count:,} rejected, from line {line}. {why}"
  check: "Totals printed as “{label}”: {compared:,} compared with our sums, and {differing:,} differ."
  no_check: No printed total was found to check.
  note:
    source: "Source: {systems}."
    where: Only the rows with {kept} under “{header}” are counted.
    no_case: Records that are not cases by their “{header}” are left out.
    all_rows: All {rows:,} rows of {file} are counted.
    some_rows: Of the {rows:,} rows of {file}, {counted:,} are counted.
    rejected: "Rows with no usable count: {count:,}."
    totals_agree: The file's own totals agree with its rows.
    totals_differ: Some of the file's own totals differ from the sum of its rows ({count:,} in all).
  role:
    admission_date: Date of admission.
    as_of: Date of the version.
    case_id: Identifier of the case.
    code: Another name or code of the place.
    date: Date.
    day: Day of the month.
    days: Length of the period.
    death_date: Date of death.
    denominator: Denominator.
    filter: Chooses the rows.
    group: Groups, which are parts of a count.
    ignored: Ignored.
    measure: Says what each row counts.
    month: Month.
    place: Place.
    report_date: Date of the report.
    start: First day of the period.
    total: The row's total, checked against our sum.
    value: Values.
    week: Week.
    year: Year.
  ignored:
    no_role: It is not known as a date, a place or a count, and is not needed to tell rows apart.
    other_values: It is not one of the counts that are kept.
    population: Populations are given apart.
  values:
    check: They only check or complete another column.
    cumulative: Running totals of {quantity}.
    daily: New {quantity} of each period.
    empty: It is empty.
    level: The {quantity} at each date.
    percent: Percentages, which are never added.
    rate: Rates, which are never added.
    reports: The {quantity} that each report added.
    shared: One running total of {quantity}, carried down the rows of all places.
    stock: The number at each date.
    unused: Other values give the same quantity, or it is not clear what these count.
  row:
    empty: Their value is empty or unknown.
    measure: They are of a measure that is not used.
    no_count: They hold no dated count, as notes, repeated headers and last totals do not.
    overlap: Their period overlaps another row's.
    part: They are parts of a total that the file gives, and stand in only where it has no value.
    place: They are of other places.
    repeat: Another row has the same place and date.
    total: They are totals of other rows, and are never added to them.
    unreadable: Their week does not exist, or their series has a cell that cannot be read.
    where: The filter on “{header}” leaves them out.
  list:
    detail: It describes a case, and is not needed to count them.
    elsewhere: They are of other places.
    header: They repeat the header.
    impossible: Their “{header}” is no date, or is far out of place.
    no_case: By “{header}”, they are not cases.
    no_event: By “{header}”, they lack the event that is counted.
    other_date: It is a date, but not one by which cases are counted or become known.
    overlong: They have more cells than the header.
    personal: It could identify a person, so it is never used.
    undated: They have no date under “{header}”.
    where: The filter on “{header}” leaves them out.

note:
  line_list:
    counted: Each row is one case. {count:,} rows are counted as {quantity}, by “{header}”.
    event: The {quantity} are counted by “{header}”.
    reports: A row is taken to be known from its latest date under {headers}.
    weeks:
      epidemiological: >-
        The list's weeks are taken to run from Sunday to Saturday. If they are ISO weeks, set
        `weeks`.
      iso: The list's weeks are taken to be ISO weeks, from Monday to Sunday.
    where: The filter on “{header}” keeps {count:,} of {total:,} rows.
  column:
    cumulative: Running totals of {quantity} are read from “{header}”.
    daily: Running totals of {quantity} are added up from the new counts in “{header}”.
    percent: Percentages are read from “{header}”.
    rate: Rates are read from “{header}”, and are taken to be of each period and per 100,000 people.
    stock: The number at each date is read from “{header}”. It is not added up over time.
    level: Active cases are read from “{header}”.
  conflict: The file holds merge-conflict markers. The two sides agree, so both are used.
  continued: >-
    The file's new {quantity} are added to {total:,}, the total that the other files had reached.
  dash_zeros: Under “{header}”, a dash counts zero ({count:,} in all).
  one_unit: >-
    “{header}” tells counts from rates, which are never added to them. Only the rows of “{label}”
    are read.
  undated: A row whose “{header}” is marked as unknown is left out.
  title_year: The dates have no year, so it is taken from the title, which says {year}.
  encoding: The file is not UTF-8, and is read as {encoding}. If names look wrong, set `encoding`.
  inferred:
    cumulative: >-
      “{header}” does not say how it counts. It is taken as running totals, from its course. If it
      is daily, set `counts: daily`.
    daily: >-
      “{header}” does not say how it counts. It is taken as new counts, from its course. If it is
      not, set `counts: cumulative`.
  interval: Reports usually come {days:,} or more days apart. The gaps between are left unknown.
  picked: “{label}” is picked from the file's {count:,} places.
  quantity: No header says what is counted. The file's name or title says {quantity}.
  repeated:
    same: The date {date:date} is repeated. It is counted once.
    summed: Rows of “{header}” that repeat a place and date are added together ({count:,} in all).
  rescaled: “{header}” is per {people:,} people. Its rates are given per 100,000.
  revised: On {date:date}, {quantity} is revised from {old:,} in {older} to {new:,}.
  skipped: "A row with no dated count is left out: “{text}”."
  spellings: "{spellings} are taken as one place."
  summed: The counts are the sum of {count:,} places, each from its first row.
  total_row: “{label}” is the total of the other places, and is not kept as a place.
  unknown: Under “{header}”, cells such as {marks} are left unknown ({count:,} in all).
  blank_zeros: “{header}” has many empty cells and no zeros, so an empty cell counts zero.
  measures: Under “{header}”, rows such as {labels} name no count that is kept. They are left out.
  silent: >-
    From {date:date}, some periods have no report of {quantity} ({count:,} in all). Analyses do not
    take them as zeros.
  strata: >-
    The rows are added up over {headers}. A row that is their total is used instead, and never
    added.
  week_start: >-
    The dates under “{header}” are the first days of weeks. Each week is dated by its last day.
  weeks:
    epidemiological: >-
      Weeks are epidemiological weeks, from Sunday to Saturday, and are dated by their Saturday. For
      ISO weeks, set `weeks: iso`.
    iso: >-
      Weeks are ISO weeks, from Monday to Sunday, and are dated by their Sunday. For weeks from
      Sunday to Saturday, set `weeks: epidemiological`.
  zeros: >-
    The file lists only the places and dates that had events. The others count zero ({count:,} in
    all).

warning:
  cut_short: >-
    The file may be cut short: it has no final line end, and its last cell is shorter than those
    above it. Check the last row, or get the file again.
  last_week: >-
    The last week looks incomplete: {value:,} {quantity} in the week to {date:date}, after
    {before:,}. It is kept as published.
  nobody: >-
    No place has any {quantity} in the week to {date:date}, though the weeks around it have many.
    Perhaps nobody reported. Such weeks: {count:,}.
  swapped: >-
    Day and month look swapped in some dates, such as {date:date} ({count:,} in all). Swapped back,
    they run from {first:date} to {last:date} and join the others. They are kept as written.
  line_list:
    absent: >-
      {count:,} of the values that `where` asks for under “{header}” are in no row. Check their
      spelling.
    classification: >-
      Under “{header}”, these rows are counted: {counted}. These are left out: {left}. To choose
      otherwise, set `where`.
    impossible: >-
      {count:,} of {total:,} dates under “{header}” are no dates, or are about a year or more out of
      place. They are left out of the {quantity}.
    later_date: >-
      {share:.0%} of the rows have no date under “{skipped}”, so cases are counted by “{header}”. To
      choose the date, set `columns`.
    numbers: >-
      Each row is counted as one case. If the numbers under {headers} are counts, name their column
      with `columns`.
    overlong: >-
      {count:,} rows have more cells than the header, and are left out. Put quotation marks round a
      cell that holds the separator.
    repeated: >-
      {count:,} rows repeat another's “{header}” and date. Each is counted; if they are the same
      case, remove them.
    reported_early: >-
      {count:,} of {total:,} rows were reported before their “{header}”. They are counted on that
      date, with no delay.
    unconfirmed: "Every row is counted, but none is marked as confirmed: “{header}” has {counted}."
    undated: >-
      {count:,} of {total:,} rows have no date under “{header}”. They are left out of the
      {quantity}.
    unreported: >-
      {count:,} of {total:,} rows have no usable date under {headers}. They are counted with no
      delay, so a nowcast may fall short.
  conflict:
    first: The file holds merge-conflict markers. The first side is used, as set.
    second: The file holds merge-conflict markers. The second side is used, as set.
  contradiction:
    active: >-
      On {date:date}, active is {value:,}, but cases less deaths and recovered is {cases:,}. All are
      kept. Dates that differ: {count:,}.
    closed: >-
      On {date:date}, deaths and recovered add up to {value:,}, more than the {cases:,} cases. All
      are kept. Such dates: {count:,}.
    daily: >-
      On {date:date}, “{header}” changes by {step:,}, but “{other}” says {daily:,}. The running
      total is used. Dates that differ: {count:,}.
    fewer: >-
      On {date:date}, {quantity} is {value:,}, fewer than the {cases:,} cases. Both are kept. Such
      dates: {count:,}.
    more: >-
      On {date:date}, {quantity} is {value:,}, more than the {cases:,} cases. Both are kept. Such
      dates: {count:,}.
    total: >-
      On {date:date}, the total of {quantity} is {total:,}, but the places add up to {sum:,}.
      Neither is changed. Dates that differ: {count:,}.
  printed_total: >-
    Some totals printed as “{label}” are not the sum of their counts ({count:,} in all). The counts
    are used.
  stopped: >-
    {part} has reported no {quantity} since {last:date}, for over eight weeks. The total goes on
    without it.
  stray_week: "{year} has no week {week}, so a count in that week is left out. Check its week and year."
  twin_groups: >-
    The groups “{one}” and “{other}” overlap, and seem to be one group written two ways. Each case
    is taken to be in one row only, so both are added.
  empty_place: The place has no known count, and is left out.
  fall: >-
    On {date:date}, the running total of {quantity} falls from {old:,} to {new:,}. It is kept as
    published.
  fraction: “{header}” holds numbers that are not whole, such as {value:,}. They are kept.
  gap:
    day: There is a gap in {quantities} on {date:date}. It is left unknown.
    days: There is a gap in {quantities} from {date:date} to {last:date}. It is left unknown.
  hole: >-
    “{header}” has no count for {date:date}. Such periods are left unknown ({count:,} in all), and
    the running total of {quantity} goes on without them.
  more: A further {count:,} findings of the kind “{kind}” are not listed.
  negative: On {date:date}, {quantity} is negative ({value:,}). It is left unknown.
  no_cases: No column was recognised as cases. If there is one, name it in `columns`.
  passed_over: >-
    Under “{label}”, the title “{title}” names no count, so its column is left out, also of any sum.
    If it is a count, give it the title that the others have.
  positives: >-
    The file has no column of cases. The positive tests in “{header}” stand in, and may count a
    person twice.
  quantity: >-
    Nothing says what “{header}” counts. It is taken to be {quantity}. If it is not, set `quantity`.
  repeated: >-
    The date {date:date} is repeated, with {old:,} and then {new:,} under “{header}”. The later row
    is used.
  sheet: Only the sheet “{sheet}” is read. To read one of {others} instead, set `sheet`.
  skipped: "A last row with counts but no date is left out: “{text}”."
  spike: >-
    On {date:date}, {quantity} jumps by {step:,}, against {usual:,} a day around it. This spike may
    be a backlog. It is kept as published.
  total_row: The file does not name this place. Its row “{label}” is taken to be it.
  inferred:
    cumulative: >-
      “{header}” does not say how it counts, and never falls. It is taken as running totals. If it
      is new counts, set `counts: daily`.
    daily: >-
      “{header}” does not say how it counts, and never falls. It is taken as each period's new
      counts. If it is running totals, set `counts: cumulative`.
  dittos: >-
    “{header}” is written only on the first of its rows. An empty cell takes the value above it.
  local: The file has only local cases, in “{header}”. They stand in for all cases.
  months: >-
    Periods such as {text} are taken as months. If they are weeks, set `weeks: epidemiological`.
  overlap: >-
    Periods of different lengths overlap, first on {date:date}. So that no event counts twice, some
    are left out ({count:,} in all).
  partial:
    new: >-
      On {date:date}, a part has no count of {quantity}. The sum is that of the other parts, so it
      may be too low. Such dates: {count:,}.
    total: >-
      On {date:date}, a part has no total of {quantity}. It counts with its last one, so the sum may
      be too low. Such dates: {count:,}.
  repeats_added: >-
    A few rows of “{header}” repeat a place, group and date ({count:,} in all). They are added to
    the others. To keep only the later row, set `repeated: last`.
  shared_total: >-
    “{header}” runs on from one place's row to the next, so it is no place's own total. The new
    {quantity} of each row are used.
  silent: >-
    From {date:date} to the end, no {quantity} are reported (periods: {count:,}). Analyses take them
    as not yet reported.
  total_by_numbers: >-
    Taken as totals, since they equal the sum of other rows: {labels}. They are never added to those
    rows. If one is a part, set `part`.
  unfilled: >-
    From {date:date} on, the rows have no known count of {quantity}, so those dates are left out
    ({count:,} in all).
  unread: >-
    “{header}” may count {quantity}, but it is not clear how, so it is left out. To read it, name it
    in `columns`.
  whole: >-
    The file does not name this country. It is taken to be all the file's {count:,} places together.
  bad_cell: >-
    {source}, line {row}: “{text}” under “{header}” cannot be read. Its series is left out, and so
    are the totals above it.
  future: The dates run to {last:date}, which is in the future. Check their year.
  no_share: >-
    {name} has periods with no denominator, or with a count outside it ({count:,} in all). They have
    no percentage.
  no_whole: "The places are not added up, because {cause}"
  only_picked: >-
    Only the places that were asked for are read, so nothing is learned from the others. In
    {source}, {cause}
