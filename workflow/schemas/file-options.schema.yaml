# Written by `python -m episur.pipeline.reference`, from the settings' declarations.
$schema: https://json-schema.org/draft/2020-12/schema
description: How to read one data file.
type: [object, 'null']
additionalProperties: false
properties:
  columns:
    description: 'The header of the column that has each role: date, start, year,
      month, day, week, as_of, report_date, death_date, admission_date, place, measure,
      value, cases, deaths, recovered, active, tests, admissions, imported, new_cases,
      new_deaths, new_recovered, new_tests, new_admissions, new_imported.'
    type: object
    additionalProperties: {type: string}
    default: {}
  counts:
    description: Whether counts are running totals, or new in each row's day, week
      or month.
    type: [string, 'null']
    enum: [cumulative, daily, null]
  quantity:
    description: What a table counts, if no header says.
    type: [string, 'null']
    enum: [cases, deaths, recovered, active, tests, admissions, imported, null]
  pick:
    description: The file's own name for the place; `total` is all its places together.
    type: [string, 'null']
  places_across: {description: Each column of counts is a place., type: boolean, default: false}
  date_order:
    description: How to read a date such as 03/04/20.
    type: [string, 'null']
    enum: [day-first, month-first, year-first, null]
  year:
    description: The year of the first date or week, if they have none.
    type: [integer, 'null']
    minimum: 1900
    maximum: 2199
  decimal:
    description: The decimal mark; the other groups thousands.
    type: [string, 'null']
    enum: [., ',', null]
  separator:
    description: The character between cells, or `tab`.
    type: [string, 'null']
  encoding:
    description: The text encoding, such as cp1252.
    type: [string, 'null']
  sheet:
    description: The name of the workbook's sheet, or the archive's file.
    type: [string, 'null']
  conflict:
    description: Which side of merge-conflict markers to use.
    type: [string, 'null']
    enum: [first, second, null]
  repeated:
    description: What to do with rows of one place and date.
    type: [string, 'null']
    enum: [last, sum, null]
  trust: {description: 'Accept a file that seems to be of another place or quantity,
      or has a stray date.', type: boolean, default: false}
  where:
    description: Keep only the rows with this value, or one of these, under each header;
      `*` is any.
    type: object
    additionalProperties:
      anyOf:
      - {type: string}
      - type: array
        items: {type: string}
    default: {}
  weeks:
    description: Whether numbered weeks run from Sunday to Saturday, or are ISO weeks.
    type: [string, 'null']
    enum: [epidemiological, iso, null]
  total:
    description: The label of rows that add up the others; `blank` is no label.
    type: [string, 'null']
  part:
    description: The label of rows that look like a total, but are a part; `*` is
      any.
    type: [string, 'null']
  whole: {description: 'Keep the whole as a place, beside its parts.', type: boolean,
    default: false}
  line_list:
    description: Whether each row is one case.
    type: [boolean, 'null']
  levels:
    description: The columns of places, widest first. Every level is reported, and
      the whole.
    type: array
    items: {type: string}
    uniqueItems: true
    default: []
  by:
    description: A column of groups, such as ages, to keep apart beside their sum,
      `all`.
    type: array
    items: {type: string}
    uniqueItems: true
    default: []
  unit:
    description: What the values are, if their header does not say.
    type: [string, 'null']
    enum: [count, rate, percent, stock, null]
  out_of:
    description: The column of which the values are a share. They are reported in
      percent.
    type: [string, 'null']
  keep_going: {description: A bad cell costs only its own series and the totals above.,
    type: boolean, default: false}
  plan:
    description: The path of a plan that `episur inspect` saved. Read as it says,
      and guess nothing.
    type: [string, 'null']
