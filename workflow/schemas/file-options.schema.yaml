$schema: "https://json-schema.org/draft/2020-12/schema"
description: How to read one data file. Whatever is left out is worked out from the file.
type: object
additionalProperties: false
properties:
  columns:
    description: The header of the column that has each role.
    type: object
    additionalProperties: false
    properties:
      date: {type: string, description: The dates.}
      place: {type: string, description: The place of each row.}
      measure: {type: string, description: "In a long table, what each row counts."}
      value: {type: string, description: "In a long table, the counts."}
      cases: {type: string, description: "Cases, as running totals or new."}
      deaths: {type: string, description: "Deaths, as running totals or new."}
      recovered: {type: string, description: "Recoveries, as running totals or new."}
      active: {type: string, description: Active cases.}
      tests: {type: string, description: "Tests, as running totals or new."}
      new_cases: {type: string, description: Cases since the row before.}
      new_deaths: {type: string, description: Deaths since the row before.}
      new_recovered: {type: string, description: Recoveries since the row before.}
      new_tests: {type: string, description: Tests since the row before.}
  counts:
    description: Whether counts are running totals, or new since the row before.
    enum: [cumulative, daily]
  quantity:
    description: What a table counts, if no header says.
    enum: [cases, deaths, recovered, active, tests]
  pick:
    description: The file's own name for the place; `total` is all its places.
    type: string
  places_across:
    description: Each column of counts is a place.
    type: boolean
  date_order:
    description: How to read a date such as 03/04/20.
    enum: [day-first, month-first, year-first]
  year:
    description: The year of the first date, if dates have none.
    type: integer
  decimal:
    description: The decimal mark; the other groups thousands.
    enum: [".", ","]
  separator:
    description: The character between cells, or `tab`.
    type: string
  encoding:
    description: The text encoding, such as cp1252.
    type: string
  sheet:
    description: The name of the workbook's sheet.
    type: string
  conflict:
    description: Which side of merge-conflict markers to use.
    enum: [first, second]
  repeated:
    description: What to do with rows of one place and date.
    enum: [last, sum]
  trust:
    description: Accept a file that seems to be of another place or quantity, or has a stray date.
    type: boolean
