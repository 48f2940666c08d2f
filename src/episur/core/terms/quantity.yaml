# The plural noun of each quantity.
cases: cases
deaths: deaths
recovered: recoveries
active: active cases
tests: tests
admissions: admissions
imported: imported cases
