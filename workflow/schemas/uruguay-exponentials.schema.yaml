$schema: https://json-schema.org/draft/2020-12/schema
description: The inputs of the GUIAD note (2020).
type: object
additionalProperties: false
required: [data, fit_to, early_to, level, prediction, linearised]
properties:
  data:
    description: The series that the study sees. Days after `fit_to` only score predictions.
    type: object
    additionalProperties: false
    required: [place, from, to]
    properties:
      place:
        description: A configured place.
        type: string
      from:
        description: The first day, t = 0, as a quoted ISO date.
        <<: &date {type: string, format: date, pattern: '^\d{4}-(0[1-9]|1[0-2])-(0[1-9]|[12]\d|3[01])$'}
      to:
        description: The last day on which a prediction is scored.
        <<: *date
  fit_to:
    description: The last day of Figs. 1 to 4, and the last from which a prediction is made.
    <<: *date
  early_to:
    description: The last day of a second, shorter fit of three terms.
    <<: *date
  level:
    description: The confidence level of intervals and bands.
    type: number
    minimum: 0.5
    maximum: 0.99
  prediction:
    description: The test of the note's footnote 7, and its repetition from every start date.
    type: object
    additionalProperties: false
    required: [fitted_days, predicted_days, backtest_terms]
    properties:
      fitted_days:
        description: The days fitted.
        type: integer
        minimum: 15
        maximum: 28
      predicted_days:
        description: The days predicted after them.
        type: integer
        minimum: 1
        maximum: 28
      backtest_terms:
        description: The most terms tried from every start date. The first tries all four.
        type: integer
        minimum: 1
        maximum: 4
  linearised:
    description: An illustration of the annex's SEIR model beside its linear approximation.
    type: object
    additionalProperties: false
    required: [model, infected, slow, fast]
    properties:
      model:
        description: The parameters that both scenarios share.
        type: object
        additionalProperties: false
        required: [undocumented_infectiousness, latency, infectious_period, documented_share]
        properties:
          undocumented_infectiousness:
            description: μ, how infectious an undocumented case is beside a documented one.
            type: number
            minimum: 0.01
            maximum: 2
          latency:
            description: Z, the mean days from infection to being infectious.
            type: number
            minimum: 1
            maximum: 30
          infectious_period:
            description: D, the mean days spent infectious.
            type: number
            minimum: 1
            maximum: 30
          documented_share:
            description: α, the share of infections that are documented.
            type: number
            minimum: 0.01
            maximum: 1
      infected:
        description: The exposed, documented and undocumented fractions of the population on day 0.
        type: array
        items: {type: number, minimum: 0, maximum: 0.1}
        contains: {type: number, minimum: 1.0e-9}
        minItems: 3
        maxItems: 3
      slow:
        description: A scenario near the epidemic threshold, drawn with its three terms.
        <<: &scenario
          type: object
          additionalProperties: false
          required: [transmission, days]
          properties:
            transmission:
              description: β, per day.
              type: number
              minimum: 0.01
              maximum: 3
            days:
              description: The days simulated.
              type: integer
              minimum: 5
              maximum: 200
      fast:
        description: A scenario that uses up the susceptible, so that the approximation fails.
        <<: *scenario
