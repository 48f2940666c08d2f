$schema: https://json-schema.org/draft/2020-12/schema
description: The inputs of González and San Martín (2020).
type: object
additionalProperties: false
required: [population, infected, days, example, flattening, decline, clocks]
properties:
  population:
    description: N, the number of people.
    type: integer
    minimum: 100
    maximum: 10000000
  infected:
    description: I(0), the people infected on day 0. All the others are susceptible.
    type: integer
    minimum: 1
    maximum: 50
  days:
    description: The length of each simulation. One on a slower clock lasts `days` / c.
    type: integer
    minimum: 10
    maximum: 1000
  example:
    description: The outbreak of Figs. 1 and 2, which Figs. 5 and 6 put on other clocks.
    type: object
    additionalProperties: false
    required: [transmission, recovery, early_days]
    properties:
      transmission:
        description: β, per person and day.
        type: number
        minimum: 1.0e-9
        maximum: 1
      recovery:
        description: γ, per day.
        type: number
        minimum: 0.001
        maximum: 1
      early_days:
        description: The days that Fig. 2 shows.
        type: integer
        minimum: 2
        maximum: 100
  flattening:
    description: The three outbreaks of Fig. 3 and Table 1.
    type: object
    additionalProperties: false
    required: [transmissions, recovery]
    properties: &family
      transmissions:
        description: β of each outbreak, per person and day.
        type: array
        items: {type: number, minimum: 1.0e-9, maximum: 1}
        minItems: 3
        maxItems: 3
      recovery:
        description: γ of all three, per day.
        type: number
        minimum: 0.001
        maximum: 1
  decline:
    description: The three outbreaks of Fig. 4.
    type: object
    additionalProperties: false
    required: [transmissions, recovery]
    properties: *family
  clocks:
    description: The three factors c by which Figs. 5 and 6 multiply both rates of the example.
    type: array
    items: {type: number, minimum: 0.05, maximum: 1}
    minItems: 3
    maxItems: 3
    uniqueItems: true
