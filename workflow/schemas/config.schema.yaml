$schema: "https://json-schema.org/draft/2020-12/schema"
description: The settings in config/config.yaml.
type: object
additionalProperties: false
properties:
  language:
    description: The language of the figures and the report.
    enum: [en, es]
    default: en
  seed:
    description: The seed of every random draw.
    type: integer
    minimum: 0
    maximum: 4294967295
    default: 2020
  studies:
    description: The papers to rebuild. Each one's inputs are in config/studies/.
    type: array
    uniqueItems: true
    items: {type: string, description: A study's name.}
    default: []
  places:
    description: The places, each by the name of its folder in data/raw/.
    type: object
    default: {}
    additionalProperties:
      description: One place.
      type: [object, "null"]
      additionalProperties: false
      properties:
        name:
          description: The name shown in figures and the report. By default, the folder's.
          type: string
          minLength: 1
          maxLength: 100
        population:
          description: How many people live there. SIRU and SIR are not fitted without it.
          type: integer
          minimum: 1
          maximum: 100000000000
        aliases:
          description: Other names that the data files give this place.
          type: array
          items: {type: string, description: A name.}
        files:
          description: How to read files, by name or by a pattern such as "*.xlsx".
          type: object
          additionalProperties: {$ref: file-options.schema.yaml}
        fit: {$ref: "#/$defs/fit"}
  collections:
    description: Files of many places, each by a name for its folder of results.
    type: object
    default: {}
    additionalProperties:
      description: One file of many places. It needs `source` or `file`.
      type: object
      additionalProperties: false
      properties:
        name:
          description: The title shown in the report.
          type: string
        source:
          description: The file of counts, as a name in config/sources.yaml. It is downloaded.
          type: string
        file:
          description: The file of counts, as a path.
          type: string
        read: {$ref: file-options.schema.yaml}
        select:
          description: The places to analyse. By default, all.
          type: array
          minItems: 1
          items: {type: string, description: A place's name in the file.}
        exclude:
          description: Names in the file to leave out.
          type: array
          items: {type: string, description: A place's name in the file.}
        populations:
          description: Where populations come from. `values` has the last word.
          type: object
          additionalProperties: false
          properties:
            source: {type: string, description: A name in config/sources.yaml.}
            file: {type: string, description: The path of a table of places and populations.}
            values:
              description: Populations, by place.
              type: object
              additionalProperties:
                {type: integer, minimum: 1, maximum: 100000000000, description: A population.}
        national:
          description: The series that all the places should add up to.
          type: object
          additionalProperties: false
          properties:
            source: {type: string, description: A name in config/sources.yaml.}
            file: {type: string, description: The path of the file.}
            read: {$ref: file-options.schema.yaml}
        batches:
          description: How many jobs share the places. More suits a cluster; 4 by default.
          type: integer
          minimum: 1
          maximum: 1000
        fit: {$ref: "#/$defs/fit"}
  fit: {$ref: "#/$defs/fit", default: {}}
  mirror:
    description: A local folder that holds the publishers' files, used in place of the network.
    type: [string, "null"]
    default: null
  download:
    description: How the download rule fetches publishers' files.
    type: object
    additionalProperties: false
    default: {}
    properties:
      base_url:
        description: The server, followed by /<repository>/<commit>/<path> for each file.
        type: string
        default: https://raw.githubusercontent.com
      timeout:
        description: Seconds to wait for the server to send anything.
        type: number
        exclusiveMinimum: 0
        default: 30
      retries:
        description: Further tries after a fault that may pass.
        type: integer
        minimum: 0
        maximum: 10
        default: 3
  backtest:
    description: What the `backtest` target scores.
    type: object
    additionalProperties: false
    default: {}
    properties:
      source:
        description: The file of counts, as a name in config/sources.yaml.
        type: string
        default: world-2021
      populations:
        description: The table of populations, as a name in config/sources.yaml.
        type: string
        default: world-populations
      from: {type: string, format: date, default: "2020-05-02", description: The first date.}
      to: {type: string, format: date, default: "2021-07-03", description: The last date.}
      places:
        description: The places to forecast.
        type: array
        minItems: 1
        items: {type: string, description: A place's name in the file.}
        default: [Chile, Argentina, Uruguay, Brazil, Paraguay, Bolivia, Peru, Colombia, Italy,
                  Germany, Poland, Portugal, Japan, South Africa, Canada, India]
  simulations:
    description: Simulated epidemics per family in the `calibration` target.
    type: integer
    minimum: 10
    maximum: 100000
    default: 500
$defs:
  fit:
    description: How the latest results are fitted.
    type: object
    additionalProperties: false
    properties:
      likelihood:
        description: Negative binomial on new counts, or least squares on cumulative counts.
        enum: [negative-binomial, least-squares]
      window_days:
        description: How many of the last days to fit.
        type: integer
        minimum: 7
        maximum: 100000
      max_changes:
        description: The most change points to look for.
        type: integer
        minimum: 0
        maximum: 50
      draws:
        description: How many random draws make the bands and intervals.
        type: integer
        minimum: 40
        maximum: 100000
      terms:
        description: How many exponentials to sum. By default the data choose.
        type: integer
        minimum: 1
        maximum: 4
      reported_fraction:
        description: SIRU's f, the share of infections that get reported.
        type: number
        exclusiveMinimum: 0
        maximum: 1
      presymptomatic_days:
        description: SIRU's 1/ν.
        type: number
        minimum: 1
        maximum: 100
      symptomatic_days:
        description: SIRU's 1/η.
        type: number
        minimum: 1
        maximum: 100
      generation_days:
        description: The days from one infection to the next, by which the exponentials give R.
        type: number
        minimum: 1
        maximum: 100
      infectious_days:
        description: SIR's 1/γ.
        type: number
        minimum: 1
        maximum: 100
