# Written by `python -m episur.pipeline.reference`, from the settings' declarations.
$schema: https://json-schema.org/draft/2020-12/schema
description: The inputs of the study chile-siru.
type: [object, 'null']
additionalProperties: false
required: [data, model, main_fraction, early_days, breaks, lethality, fractions, stated_rates,
  comparison, plateau, draws, double_peak, peak_search, quarantine_shift]
properties:
  data:
    description: The place and dates that the study sees.
    type: [object, 'null']
    additionalProperties: false
    required: [place, from, to]
    properties:
      place: {description: A place in config/config.yaml., type: string, minLength: 1}
      from: {description: The first day., type: string, format: date}
      to: {description: The last day., type: string, format: date}
      files:
        description: The files of the place's folder that it is pinned to, so that
          no other drop changes it. With none, or if none of them is there, it reads
          every drop.
        type: array
        items: {type: string}
        default: []
  model:
    description: The constants of the model.
    type: [object, 'null']
    additionalProperties: false
    required: [population, onset_days, recovery_days]
    properties:
      population: &id001 {description: 'The number of people, S₀.', type: number,
        minimum: 1000, maximum: 10000000000}
      onset_days: &id002 {description: '1/ν, the mean days of incubation.', type: number,
        minimum: 1, maximum: 100}
      recovery_days: &id003 {description: '1/η, the mean days with symptoms.', type: number,
        minimum: 1, maximum: 100}
  main_fraction: {description: The f that the claims use., type: number, minimum: 0.01,
    maximum: 0.99}
  early_days: {description: 'The first days, of exponential growth.', type: integer,
    minimum: 3, maximum: 365}
  breaks:
    description: The dates Nᵢ at which μ changes.
    type: array
    items: {type: string, format: date}
    minItems: 1
    maxItems: 20
  lethality:
    description: The assumed deaths per infection, and their delay.
    type: [object, 'null']
    additionalProperties: false
    required: [low, likely, high, lag_days]
    properties:
      low: {description: The lowest plausible value., type: number, minimum: 1.0e-08,
        maximum: 0.99}
      likely: {description: The value used where only one is., type: number, minimum: 1.0e-08,
        maximum: 0.99}
      high: {description: The highest plausible value., type: number, minimum: 1.0e-08,
        maximum: 0.99}
      lag_days: {description: Days from report to death., type: integer, minimum: 0,
        maximum: 60}
  fractions:
    description: The values of f in Fig. 4.
    type: array
    items: {type: number, minimum: 0.01, maximum: 0.99}
    minItems: 1
    maxItems: 8
    uniqueItems: true
  stated_rates:
    description: The μᵢ per day to simulate.
    type: array
    items: {type: number, minimum: -1, maximum: 1}
  comparison:
    description: An outside estimate of all cases. f is taken on its date.
    type: [object, 'null']
    additionalProperties: false
    required: [date, total_cases]
    properties:
      date: {description: The date of the estimate., type: string, format: date}
      total_cases: {description: 'Cumulative cases, reported or not.', type: number,
        minimum: 1}
  plateau:
    description: The plateau on which the testing-ceiling bound is illustrated.
    type: [object, 'null']
    additionalProperties: false
    required: [from, to, hidden_reproduction_numbers, periods]
    properties:
      from: {description: Its first day., type: string, format: date}
      to: {description: Its last day., type: string, format: date}
      hidden_reproduction_numbers:
        description: Values of R̂, the people whom an undetected case infects.
        type: array
        items: {type: number, maximum: 20, exclusiveMinimum: 1}
        minItems: 1
        maxItems: 10
      periods: {description: Illnesses to look ahead., type: integer, minimum: 1,
        maximum: 20}
  draws: {description: Refits behind each bootstrap interval., type: integer, minimum: 40,
    maximum: 100000}
  double_peak:
    description: The orbit of Fig. 2.
    type: [object, 'null']
    additionalProperties: false
    required: [population, onset_days, recovery_days, fraction, transmission_rate,
      trough, days]
    properties:
      population: *id001
      onset_days: *id002
      recovery_days: *id003
      fraction: {description: 'f, the fraction reported.', type: number, minimum: 0.01,
        maximum: 0.99}
      transmission_rate: {description: 'τ times the population, per day.', type: number,
        maximum: 20, exclusiveMinimum: 0}
      trough:
        description: The state on day 0. R follows from R′ = 0.
        type: [object, 'null']
        additionalProperties: false
        required: [susceptible, presymptomatic, unreported]
        properties:
          susceptible: {description: S., type: number, exclusiveMinimum: 0}
          presymptomatic: {description: I. The past is very sensitive to it., type: number,
            exclusiveMinimum: 0}
          unreported: {description: U., type: number, minimum: 0}
      days: {description: Days to integrate each way., type: integer, minimum: 1,
        maximum: 1000}
  peak_search:
    description: The space in which orbits with three peaks are sought.
    type: [object, 'null']
    additionalProperties: false
    required: [orbits, days, duration_days, reproduction_number, infected_share, intervals,
      interval_days]
    properties:
      orbits: {description: Orbits drawn in each of five families., type: integer,
        minimum: 1, maximum: 1000000}
      days: {description: Days that each orbit runs., type: integer, minimum: 30,
        maximum: 3650}
      duration_days:
        description: Range of 1/ν and of 1/η.
        type: array
        items: {type: number, minimum: 1, maximum: 100}
        minItems: 2
        maxItems: 2
      reproduction_number:
        description: Range of R₀.
        type: array
        items: {type: number, minimum: 0.01, maximum: 20}
        minItems: 2
        maxItems: 2
      infected_share:
        description: Range of the share ill at first.
        type: array
        items: {type: number, minimum: 1.0e-09, maximum: 0.8}
        minItems: 2
        maxItems: 2
      intervals: {description: Intervals over which a piecewise τ changes., type: integer,
        minimum: 1, maximum: 50}
      interval_days:
        description: Range of their length.
        type: array
        items: {type: integer, minimum: 1, maximum: 365}
        minItems: 2
        maxItems: 2
  quarantine_shift: {description: The least daily change in the percentage under quarantine
      that counts., type: number, maximum: 100, exclusiveMinimum: 0}
