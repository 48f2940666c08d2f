# How the language writes its own name, dates, numbers and lists.
name: English
date: "{day} {month} {year}"
months: January, February, March, April, May, June, July, August, September, October, November,
  December
short_months: Jan, Feb, Mar, Apr, May, Jun, Jul, Aug, Sep, Oct, Nov, Dec
thousands_separator: ","
decimal_separator: "."
list_separator: ", "
last_list_separator: " and "
"yes": "yes"
"no": "no"
