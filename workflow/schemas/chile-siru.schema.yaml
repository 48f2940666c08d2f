$schema: "https://json-schema.org/draft/2020-12/schema"
description: Inputs of the study of Navas and Vergara-Hermosilla (2020), the SIRU model in Chile.
type: object
additionalProperties: false
required:
  [data, model, fractions, main_fraction, early_days, breaks, stated_rates, lethality, comparison,
   draws, quarantine_shift, plateau, double_peak, peak_search]
properties:
  data:
    description: The place and dates that the study sees.
    type: object
    additionalProperties: false
    required: [place, from, to]
    properties:
      place: {description: A place in config/config.yaml., type: string}
      from:
        <<: &date {type: string, pattern: '^\d{4}-\d{2}-\d{2}$'}
        description: Day 1, as a quoted ISO date.
      to: {<<: *date, description: The last day.}
  model:
    description: The constants of the model.
    type: object
    additionalProperties: false
    required: [population, onset_days, recovery_days]
    properties:
      population: &population
        description: The number of people, S₀.
        type: number
        minimum: 1000
        maximum: 10000000000
      onset_days: &onset
        <<: &duration {type: number, minimum: 1, maximum: 100}
        description: 1/ν, the mean days of incubation.
      recovery_days: &recovery
        <<: *duration
        description: 1/η, the mean days with symptoms.
  fractions:
    description: The values of f, the fraction of cases that are reported. Each is a row of Fig. 4.
    type: array
    items: &fraction {type: number, minimum: 0.01, maximum: 0.99}
    minItems: 1
    maxItems: 8
    uniqueItems: true
  main_fraction:
    <<: *fraction
    description: The one of `fractions` at which claims and further analyses are computed.
  early_days:
    description: The first days, to which exponential growth is fitted.
    type: integer
    minimum: 3
    maximum: 365
  breaks:
    description: The dates Nᵢ, in order, after each of which τ changes at a new rate.
    type: array
    items: *date
    minItems: 1
    maxItems: 20
  stated_rates:
    description: The μᵢ per day to simulate as they stand, one per break.
    type: array
    items: {type: number, minimum: -1, maximum: 1}
  lethality:
    description: The assumed true lethality, as deaths per infection, and its delay.
    type: object
    additionalProperties: false
    required: [low, likely, high, lag_days]
    properties:
      low:
        <<: &share {type: number, minimum: 0.00000001, maximum: 0.99}
        description: The lowest plausible value.
      likely: {<<: *share, description: The value used where only one is.}
      high: {<<: *share, description: The highest plausible value.}
      lag_days: {description: Days from report to death., type: integer, minimum: 0, maximum: 60}
  comparison:
    description: An outside estimate of all cases. f from lethality is taken on its date.
    type: object
    additionalProperties: false
    required: [date, total_cases]
    properties:
      date: {<<: *date, description: The date of the estimate.}
      total_cases: {description: "Cumulative cases, reported or not.", type: number, minimum: 1}
  draws:
    description: Refits behind each bootstrap interval and band.
    type: integer
    minimum: 40
    maximum: 100000
  quarantine_shift:
    description: >-
      The least change in a day, in percentage points of the population under quarantine, with
      which change points are compared.
    type: number
    exclusiveMinimum: 0
    maximum: 100
  plateau:
    description: The plateau of new cases on which the testing-ceiling bound is illustrated.
    type: object
    additionalProperties: false
    required: [from, to, hidden_reproduction_numbers, periods]
    properties:
      from: {<<: *date, description: Its first day.}
      to: {<<: *date, description: Its last day.}
      hidden_reproduction_numbers:
        description: Values of R-hat, the people whom each undetected case infects.
        type: array
        items: {type: number, exclusiveMinimum: 1, maximum: 20}
        minItems: 1
        maxItems: 10
      periods: {description: Illnesses to look ahead., type: integer, minimum: 1, maximum: 20}
  double_peak:
    description: The orbit of Fig. 2.
    type: object
    additionalProperties: false
    required: [population, onset_days, recovery_days, fraction, transmission_rate, trough, days]
    properties:
      population: *population
      onset_days: *onset
      recovery_days: *recovery
      fraction: {<<: *fraction, description: "f, the fraction of cases that are reported."}
      transmission_rate:
        description: τ times the population, per day.
        type: number
        exclusiveMinimum: 0
        maximum: 20
      trough:
        description: The state on day 0. R follows from R′ = 0. The past is very sensitive to I.
        type: object
        additionalProperties: false
        required: [susceptible, presymptomatic, unreported]
        properties:
          susceptible: {description: S., type: number, exclusiveMinimum: 0}
          presymptomatic: {description: I., type: number, exclusiveMinimum: 0}
          unreported: {description: U., type: number, minimum: 0}
      days: {description: Days to integrate each way., type: integer, minimum: 1, maximum: 1000}
  peak_search:
    description: The space in which orbits with three peaks are sought. Ranges are [least, most].
    type: object
    additionalProperties: false
    required:
      [orbits, days, duration_days, reproduction_number, infected_share, intervals, interval_days]
    properties:
      orbits:
        description: Orbits drawn in each of the five families.
        type: integer
        minimum: 1
        maximum: 1000000
      days: {description: Days that each orbit runs., type: integer, minimum: 30, maximum: 3650}
      duration_days:
        <<: &range {type: array, minItems: 2, maxItems: 2}
        description: Range of 1/ν and of 1/η.
        items: *duration
      reproduction_number:
        <<: *range
        description: Range of the reproduction number that τ gives when everyone is susceptible.
        items: {type: number, minimum: 0.01, maximum: 20}
      infected_share:
        <<: *range
        description: Range of the share of people in I, R or U at the start, at constant τ.
        items: {type: number, minimum: 0.000000001, maximum: 0.8}
      intervals:
        description: Intervals over which a piecewise τ changes.
        type: integer
        minimum: 1
        maximum: 50
      interval_days:
        <<: *range
        description: Range of the length of an interval.
        items: {type: integer, minimum: 1, maximum: 365}
