no_weeks: There are no thresholds, because the data hold no whole week.
too_few_years: >-
  There is no endemic channel, because it takes {needed} past years with the same week or month, and
  there are {years}.
few_years: The endemic channel rests on only {years} years, so it is rough. {advised} or more are advised.
epidemic_years: The endemic channel leaves out {years}, for being far above the other years.
too_few_seasons: >-
  There are no epidemic thresholds, because they take {needed} whole seasons with cases, and there
  are {seasons}.
few_seasons: >-
  The epidemic thresholds rest on only {seasons} seasons, so they are rough. {advised} or more are
  advised.
not_weekly: There are no epidemic thresholds, because the moving epidemic method takes weekly values.
no_weeks_before: >-
  There are no epidemic thresholds, because the epidemics begin as soon as their seasons do, in week
  {week}. Start the season earlier.
