# Written by `python -m episur.pipeline.reference`, from the settings' declarations.
$schema: https://json-schema.org/draft/2020-12/schema
description: The inputs of the study uruguay-exponentials.
type: [object, 'null']
additionalProperties: false
required: [data, fit_to, linearised, early_to, level, prediction, population]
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
  fit_to: {description: The last day fitted. Later days only score predictions., type: string,
    format: date}
  linearised:
    description: The annex's SEIR model beside its linear approximation.
    type: [object, 'null']
    additionalProperties: false
    required: [model, infected, slow, fast]
    properties:
      model:
        description: The parameters that both scenarios share.
        type: [object, 'null']
        additionalProperties: false
        required: [undocumented_infectiousness, latency, infectious_period, documented_share]
        properties:
          undocumented_infectiousness: {description: 'μ, how infectious an undocumented
              case is beside a documented one.', type: number, minimum: 0.01, maximum: 2}
          latency: {description: 'Z, the mean days until infectious.', type: number,
            minimum: 1, maximum: 30}
          infectious_period: {description: 'D, the mean days spent infectious.', type: number,
            minimum: 1, maximum: 30}
          documented_share: {description: 'α, the share documented.', type: number,
            minimum: 0.01, maximum: 1}
      infected:
        description: The exposed, documented and undocumented shares on day 0.
        type: array
        items: {type: number, minimum: 0, maximum: 0.1}
        minItems: 3
        maxItems: 3
      slow:
        description: A scenario near the epidemic threshold, drawn with its three
          terms.
        type: [object, 'null']
        additionalProperties: false
        required: [transmission, days]
        properties:
          transmission: &id001 {description: 'β, per day.', type: number, minimum: 0.01,
            maximum: 3}
          days: &id002 {description: The days simulated., type: integer, minimum: 5,
            maximum: 200}
      fast:
        description: A scenario that uses up the susceptible, so the approximation
          fails.
        type: [object, 'null']
        additionalProperties: false
        required: [transmission, days]
        properties:
          transmission: *id001
          days: *id002
  early_to: {description: 'The last day of a second, shorter fit of three terms.',
    type: string, format: date}
  level: {description: The level of intervals and bands., type: number, minimum: 0.5,
    maximum: 0.99}
  prediction:
    description: The test of footnote 7, and its repetition from every date.
    type: [object, 'null']
    additionalProperties: false
    required: [fitted_days, predicted_days, backtest_terms]
    properties:
      fitted_days: {description: The days fitted., type: integer, minimum: 15, maximum: 28}
      predicted_days: {description: The days predicted after them., type: integer,
        minimum: 1, maximum: 28}
      backtest_terms: {description: The most terms tried from every date., type: integer,
        minimum: 1, maximum: 4}
  population: {description: The people in our fit of the SEIR model., type: number,
    minimum: 10000}
  figure_series:
    description: The series that Figs. 1 to 4 draw.
    type: string
    enum: [cases, active, positive_tests]
    default: cases
