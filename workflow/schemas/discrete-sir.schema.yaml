$schema: "https://json-schema.org/draft/2020-12/schema"
description: Inputs of the study of Amster (2020), the SIR model in daily steps.
type: object
additionalProperties: false
required:
  [population, initially_infected, days, fast, slow, intervention, illustration, hospital, temporary, days_to_end]
properties:
  population:
    description: N, the number of people.
    type: number
    minimum: 10
    maximum: 10000000000
  initially_infected:
    description: I₀, the people infected on day 0. Must be below the population.
    type: number
    exclusiveMinimum: 0
  days:
    description: Days drawn in the figures.
    type: integer
    minimum: 10
    maximum: 2000
  fast:
    description: The rates of the first example of §8, on which the interventions act.
    type: object
    additionalProperties: false
    required: [transmission, removal]
    properties: &rates
      transmission:
        description: β, per person and day. β times the population must be below 1.
        type: number
        exclusiveMinimum: 0
      removal:
        description: γ, the share of the infected who are removed each day.
        type: number
        exclusiveMinimum: 0
        exclusiveMaximum: 1
  slow:
    description: The rates of the second example of §8.
    type: object
    additionalProperties: false
    required: [transmission, removal]
    properties: *rates
  intervention:
    description: The third example of §8, which starts as the first.
    type: object
    additionalProperties: false
    required: [day, transmission]
    properties:
      day:
        description: The first day whose step uses the new β.
        type: integer
        minimum: 0
        maximum: 2000
      transmission:
        description: β during an intervention, per person and day.
        type: number
        minimum: 0
  illustration:
    description: The values at which §7 and §9 evaluate their formulas.
    type: object
    additionalProperties: false
    required: [reproduction_number, illness_days]
    properties:
      reproduction_number:
        description: R₀.
        type: number
        exclusiveMinimum: 1
        maximum: 20
      illness_days:
        description: D = 1/γ, the mean length of the illness in days.
        type: number
        exclusiveMinimum: 1
  hospital:
    description: The capacity condition α I_max < C. The paper gives no values.
    type: object
    additionalProperties: false
    required: [share, beds]
    properties:
      share:
        description: α, the share of the infected who need a bed.
        type: number
        exclusiveMinimum: 0
        maximum: 1
      beds:
        description: C, the number of beds.
        type: number
        exclusiveMinimum: 0
  temporary:
    description: The temporary intervention that §8 leaves to the reader.
    type: object
    additionalProperties: false
    required: [days, easing_days]
    properties:
      days:
        description: Days for which β stays at the intervention's value.
        type: integer
        minimum: 1
        maximum: 1000
      easing_days:
        description: Days over which β climbs back, in the variant with a gradual exit.
        type: integer
        minimum: 1
        maximum: 1000
  days_to_end:
    description: Days simulated to find peaks and final sizes. Every epidemic must be over by then.
    type: integer
    minimum: 10
    maximum: 20000
