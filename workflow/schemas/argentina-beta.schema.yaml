# Written by `python -m episur.pipeline.reference`, from the settings' declarations.
$schema: https://json-schema.org/draft/2020-12/schema
description: The inputs of the study argentina-beta.
type: [object, 'null']
additionalProperties: false
required: [data, illness_days, population, window_days, days_ahead, phases, smoothing_days,
  first_start_day, removal]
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
  illness_days: {description: '1/γ of proposals 1 and 3, in days.', type: number,
    minimum: 1, maximum: 365}
  population: {description: 'N, the number of people.', type: number, minimum: 1000,
    maximum: 10000000000}
  window_days: {description: The length of proposal 3's windows., type: integer, minimum: 2,
    maximum: 60}
  days_ahead: {description: Days projected past the data., type: integer, minimum: 1,
    maximum: 16}
  phases:
    description: Proposal 2 as printed. Its estimate uses only `recovery_rate`.
    type: [object, 'null']
    additionalProperties: false
    required: [recovery_rate, first_rate, line_start, line_level, line_slope, parabola_start,
      parabola_level, parabola_slope, curvature]
    properties:
      recovery_rate: {description: 'γ, per day.', type: number, maximum: 1, exclusiveMinimum: 0}
      first_rate: {description: 'Nβ₀ of the exponential phase, per day.', type: number,
        minimum: 0, maximum: 2}
      line_start: {description: 't₁, the first day of the line.', type: integer, minimum: 1,
        maximum: 135}
      line_level: {description: 'I₁, active cases on day t₁.', type: number, exclusiveMinimum: 0}
      line_slope: {description: 'm, the slope of the line, in cases per day.', type: number,
        exclusiveMinimum: 0}
      parabola_start: {description: 't₂, the first day of the parabola.', type: integer,
        minimum: 2, maximum: 137}
      parabola_level: {description: 'I₂, active cases on day t₂.', type: number, exclusiveMinimum: 0}
      parabola_slope: {description: 'b, the slope of the parabola on day t₂, in cases
          per day.', type: number}
      curvature: {description: 'a, the coefficient of (t − t₂)², in cases per day
          squared.', type: number}
  smoothing_days: {description: The cycle that proposal 1 halves., type: number, minimum: 2,
    maximum: 100}
  first_start_day: {description: The first day to project from., type: integer, minimum: 16,
    maximum: 120}
  removal:
    description: Our test of a variable γ(t), on counts up to July 2021.
    type: [object, 'null']
    additionalProperties: false
    required: [window_days, test_from]
    properties:
      window_days: {description: The days of removals behind each γ(t)., type: integer,
        minimum: 7, maximum: 120}
      test_from: {description: The first day of the weeks on which projections are
          scored., type: string, format: date}
