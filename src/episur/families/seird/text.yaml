models:
  seird: SEIRD

parameters:
  exposed_days: Days exposed
  contagious_days: Days infectious
  ascertainment: Share of infections reported
  immunity_days: Days of immunity
  death_delay_days: Mean days from case to death
  case_fatality: Deaths per case at first
  fatality_initial_trend: Trend of fatality at first (per day)
  fatality_factor: Factor on fatality at its change {number}
  fatality_trend: Trend of fatality after its change {number} (per day)
  fatality_change_day: Day of fatality's change {number}
  deaths_dispersion: Dispersion of deaths

derived:
  last_case_fatality: Deaths per case
  last_infection_fatality: Deaths per infection, if the assumed share is reported

refusals:
  seird_target: >-
    SEIRD is fitted to cases and deaths together, so its target must be cases, not {quantity}.
  seird_likelihood: >-
    SEIRD is fitted by the negative binomial only. Under least squares, the cases would drown the
    deaths.
  few_deaths: >-
    Too few deaths to fit from {first:date} to {last:date}: at least {needed} are needed, and
    {weeks} weeks of usable reports. Widen the dates with --from and --to, or fit another model.

notes:
  seird_durations: SEIRD assumes {exposed:.3g} days exposed, then {contagious:.3g} days infectious.
  no_waning: Immunity is assumed never to wane.
  waning: Immunity is assumed to last {days:g} days on average.
  seird_unidentified: >-
    Cases and deaths do not identify the share of infections reported (assumed to be {share:.0%}),
    the days exposed and infectious, or the length of immunity: other values fit as well, with
    another course of transmission. Deaths per infection follow from that share. A change in deaths
    per case may be one in testing, not in severity.
  seird_deterministic: >-
    The model leaves out chance in who infects whom, so its intervals for transmission and R are too
    narrow.
  fatality_changes: Deaths per case change for the cases from about {dates:date}.
  fatality_knots: >-
    Deaths per case change gradually. Their trend may turn on {dates:date}, chosen by spacing.
  delay_unidentified: >-
    The delay to death shows only where cases turn, and these data do not identify it. Deaths per
    case depend on it. If you know it, set `death_delay_days`.
  trend:
    fatality: The deaths do not determine the last day's fatality ratio, so it has no interval.
