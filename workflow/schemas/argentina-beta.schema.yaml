$schema: "https://json-schema.org/draft/2020-12/schema"
description: Inputs of the study of García Clúa et al. (2022), SIR with three proposals for β(t).
type: object
additionalProperties: false
required: [data, population, illness_days, window_days, days_ahead, phases, smoothing_days, first_start_day]
properties:
  data:
    description: The series that the study sees. It needs cases, deaths and recoveries on days 0 to 140.
    type: object
    additionalProperties: false
    required: [place, from, to]
    properties:
      place:
        description: A place of config/config.yaml.
        type: string
        minLength: 1
      from:
        description: Day 0, as a quoted ISO date.
        type: string
        pattern: '^\d{4}-\d{2}-\d{2}$'
      to:
        description: The last day fitted, as a quoted ISO date.
        type: string
        pattern: '^\d{4}-\d{2}-\d{2}$'
  population:
    description: N, the number of people.
    type: number
    minimum: 1000
    maximum: 10000000000
  illness_days:
    description: The mean days that a case stays active in proposals 1 and 3, which is 1/γ.
    type: number
    minimum: 1
    maximum: 365
  window_days:
    description: The length of proposal 3's windows, in days.
    type: integer
    minimum: 2
    maximum: 60
  days_ahead:
    description: Days projected past the data, and the horizon at which projections are tested.
    type: integer
    minimum: 1
    maximum: 16
  phases:
    description: Proposal 2 as the paper prints it. The estimated form uses only `recovery_rate`.
    type: object
    additionalProperties: false
    required:
      - recovery_rate
      - first_rate
      - line_start
      - line_level
      - line_slope
      - parabola_start
      - parabola_level
      - parabola_slope
      - curvature
    properties:
      recovery_rate:
        description: γ, per day.
        type: number
        exclusiveMinimum: 0
        maximum: 1
      first_rate:
        description: Nβ₀, the transmission rate per day of the exponential phase.
        type: number
        minimum: 0
        maximum: 2
      line_start:
        description: t₁, the day on which the linear phase starts.
        type: integer
        minimum: 1
        maximum: 135
      line_level:
        description: I₁, active cases on day t₁.
        type: number
        exclusiveMinimum: 0
      line_slope:
        description: m, the slope of the line, in cases per day.
        type: number
        exclusiveMinimum: 0
      parabola_start:
        description: t₂, the day on which the quadratic phase starts. It must come after t₁.
        type: integer
        minimum: 2
        maximum: 137
      parabola_level:
        description: I₂, active cases on day t₂.
        type: number
        exclusiveMinimum: 0
      parabola_slope:
        description: b, the slope of the parabola on day t₂, in cases per day.
        type: number
      curvature:
        description: a, the parabola's coefficient of (t − t₂)², in cases per day squared.
        type: number
  smoothing_days:
    description: The estimated form of proposal 1 halves cycles of this many days, and damps faster ones more.
    type: number
    minimum: 2
    maximum: 100
  first_start_day:
    description: The first day from which projections are tested.
    type: integer
    minimum: 16
    maximum: 120
