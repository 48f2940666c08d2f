# Written by `python -m episur.pipeline.reference`, from the settings' declarations.
$schema: https://json-schema.org/draft/2020-12/schema
description: The settings in config/config.yaml.
type: [object, 'null']
additionalProperties: false
properties:
  alarms: &id005
    description: How to say where an outbreak may be starting.
    type: [object, 'null']
    additionalProperties: false
    properties:
      from:
        description: The first date that gets a row. By default, only the last period
          does.
        type: [string, 'null']
        format: date
      false_alarms: {description: In how many of 100 quiet weeks a place may have
          a false alarm. More finds outbreaks sooner., type: number, minimum: 0.01,
        maximum: 10, default: 1.0}
      method:
        description: '`default`, `farrington` (as improved by Noufaily et al., 2013)
          or `ears` (C1).'
        type: string
        enum: [default, farrington, ears]
        default: default
  thresholds: &id006
    description: How to set epidemic thresholds and the endemic channel from past
      years.
    type: [object, 'null']
    additionalProperties: false
    properties:
      method:
        description: '`mem` is the moving epidemic method. The others are endemic
          channels: `predictive` holds 19 ordinary weeks in 20, and `geometric` is
          Bortman''s. By default, `mem` and `predictive`.'
        type: [string, 'null']
        enum: [mem, predictive, quartiles, geometric, null]
      years:
        description: The years to learn from. A season goes by the year in which it
          starts. By default, the last seven years for a channel, less any epidemic
          ones for `predictive`, and the last ten seasons for `mem`.
        type: array
        items: {type: integer, minimum: 1000}
        uniqueItems: true
        default: []
      leave_out:
        description: Years not to learn from, such as those of an epidemic or a pandemic.
        type: array
        items: {type: integer, minimum: 1000}
        uniqueItems: true
        default: []
      season_start:
        description: For `mem`, the week of the year in which a season starts. By
          default, the quietest.
        type: [integer, 'null']
        minimum: 1
        maximum: 52
  target: &id007
    description: The quantity to analyse. By default cases, or the only one that the
      files give.
    type: [string, 'null']
    enum: [cases, deaths, recovered, tests, admissions, imported, null]
  disease: &id008
    description: 'The disease, which gives the generation time: a name, or your own
      figures.'
    anyOf:
    - type: string
      enum: [covid-19, influenza, rsv, dengue, measles]
    - type: object
      additionalProperties: false
      required: [name, generation_time]
      properties:
        name: {description: What outputs call the disease., type: string}
        generation_time:
          description: From one infection to the infections that it causes.
          type: [object, 'null']
          additionalProperties: false
          required: [mean, sd]
          properties:
            mean: &id001 {description: 'The mean, in days.', type: number, maximum: 120,
              exclusiveMinimum: 0}
            sd: &id002 {description: 'The standard deviation, in days.', type: number,
              minimum: 0, maximum: 120}
            uncertainty: &id003 {description: 'How well the mean is known: its own
                standard deviation, in days.', type: number, minimum: 0, default: 0.0}
            source: &id004 {description: Where the figures come from., type: string,
              default: ''}
        incubation_period:
          description: From infection to the onset of symptoms.
          type: [object, 'null']
          additionalProperties: false
          required: [mean, sd]
          properties:
            mean: *id001
            sd: *id002
            uncertainty: *id003
            source: *id004
    - {type: 'null'}
  country: &id009
    description: The country, by name or ISO code, for its holidays and hemisphere.
      By default it is worked out from the place's name; `none` switches that off.
    type: [string, 'null']
  nowcast: &id010
    description: How the latest counts are corrected for late reports.
    type: [object, 'null']
    additionalProperties: false
    properties:
      max_delay:
        description: The days after its date at which a count is taken as final. By
          default, the whole weeks by which counts have come within 1% of their last
          value.
        type: [integer, 'null']
        minimum: 1
        maximum: 366
      draws: {description: 'How many joint draws are made. With fewer, the seed moves
          the outer quantiles.', type: integer, minimum: 100, maximum: 20000, default: 5000}
  rt: &id011
    description: How R and growth are estimated.
    type: [object, 'null']
    additionalProperties: false
    properties:
      delay:
        description: The time from infection to the date of the count, or `incubation`
          for the disease's incubation period. With it, the dates of R are those of
          infection.
        anyOf:
        - type: string
          enum: [incubation]
        - type: object
          additionalProperties: false
          required: [mean, sd]
          properties:
            mean: *id001
            sd: *id002
            uncertainty: *id003
            source: *id004
        - {type: 'null'}
      late_reports:
        description: The time from the date of a count to its being known. It takes
          the place of the nowcast.
        type: [object, 'null']
        additionalProperties: false
        required: [mean, sd]
        properties:
          mean: *id001
          sd: *id002
          uncertainty: *id003
          source: *id004
      nowcast: {description: 'Whether to use the nowcast, where the data allow one.',
        type: boolean, default: true}
      last_days:
        description: Estimate only this many last days. By default, all. The last
          day's estimate is the same.
        type: [integer, 'null']
        minimum: 1
      priors:
        description: The priors to change. A pair is the median of a scale, and the
          SD of its logarithm.
        type: [object, 'null']
        additionalProperties: false
        properties:
          steady_growth:
            description: The size of a constant growth rate, per day. Median and log
              SD.
            type: array
            items: {type: number, minimum: 0.0001, maximum: 2}
            minItems: 2
            maxItems: 2
            default: [0.025, 1.2]
          growth_trend:
            description: How far growth wanders over weeks, per day. Median and log
              SD.
            type: array
            items: {type: number, minimum: 0.0001, maximum: 2}
            minItems: 2
            maxItems: 2
            default: [0.014, 1.2]
          growth_swings:
            description: How far growth swings for a few days, per day. Median and
              log SD.
            type: array
            items: {type: number, minimum: 0.0001, maximum: 2}
            minItems: 2
            maxItems: 2
            default: [0.025, 1.0]
          transmission:
            description: How far changes of R over generations move growth, per day.
              Median and log SD.
            type: array
            items: {type: number, minimum: 0.0001, maximum: 2}
            minItems: 2
            maxItems: 2
            default: [0.02, 1.0]
          new_change:
            description: How far growth may have begun to change in the last days,
              per day. Median and log SD.
            type: array
            items: {type: number, minimum: 0.0001, maximum: 2}
            minItems: 2
            maxItems: 2
            default: [0.026, 0.7]
          jump_chance: {description: 'The chance of one more sudden, lasting step
              in R in a window of daily data.', type: number, minimum: 0.0001, maximum: 0.9,
            default: 0.2}
          jump_sd: {description: 'The SD of such a step, in log R.', type: number,
            minimum: 0.01, maximum: 2, default: 0.5}
          weekdays:
            description: The effect of the weekday, relative to the count. Median
              and log SD.
            type: array
            items: {type: number, minimum: 0.0001, maximum: 2}
            minItems: 2
            maxItems: 2
            default: [0.15, 1.5]
          weekday_drift:
            description: Slow change in the weekdays' effects. Median and log SD.
            type: array
            items: {type: number, minimum: 0.0001, maximum: 2}
            minItems: 2
            maxItems: 2
            default: [0.03, 1.2]
          overdispersion:
            description: A report's own error, relative to the count. Median and log
              SD.
            type: array
            items: {type: number, minimum: 0.0001, maximum: 2}
            minItems: 2
            maxItems: 2
            default: [0.08, 1.2]
          clusters:
            description: Noise from clusters of cases, relative to Poisson's. Median
              and log SD.
            type: array
            items: {type: number, minimum: 0.0001, maximum: 2}
            minItems: 2
            maxItems: 2
            default: [0.7, 1.5]
          carry_over:
            description: The share of a day that slips to the next report. Median
              and log SD.
            type: array
            items: {type: number, minimum: 0.0001, maximum: 2}
            minItems: 2
            maxItems: 2
            default: [0.03, 1.5]
          spells:
            description: Runs of a few high or low days, relative to the count. Median
              and log SD.
            type: array
            items: {type: number, minimum: 0.0001, maximum: 2}
            minItems: 2
            maxItems: 2
            default: [0.02, 1.2]
          holiday_sd: {description: 'The SD of a public holiday''s report, relative
              to the count.', type: number, minimum: 0, maximum: 2, default: 0.5}
          step_chance: {description: 'The chance that the last reports are off together,
              as after an outage or a backlog.', type: number, minimum: 0.0001, maximum: 0.9,
            default: 0.05}
          last_day_chance: {description: The chance that the last day alone is off.,
            type: number, minimum: 0.0001, maximum: 0.9, default: 0.05}
          late_chance: {description: 'The chance that the last reports are incomplete,
              where nothing suggests it.', type: number, minimum: 0.0001, maximum: 0.9,
            default: 0.005}
          late_chance_by_onset: {description: The same for counts by date of onset
              or sampling that nothing has corrected., type: number, minimum: 0.0001,
            maximum: 0.9, default: 0.5}
  fit: &id012
    description: How the model families are fitted.
    type: [object, 'null']
    additionalProperties: false
    properties:
      likelihood:
        description: Negative binomial on new counts, or least squares on cumulative
          counts.
        type: string
        enum: [negative-binomial, least-squares]
        default: negative-binomial
      window_days:
        description: 'How many of the last days to fit: 120 by default.'
        type: [integer, 'null']
        minimum: 7
        maximum: 100000
      max_changes:
        description: 'The most change points: by default, one for every 15 days.'
        type: [integer, 'null']
        minimum: 0
        maximum: 50
      change_kinds:
        description: Whether transmission may jump (`step`), change its trend (`bend`),
          or both.
        type: array
        items:
          type: string
          enum: [step, bend]
        minItems: 1
        default: [step, bend]
      breaks:
        description: Known dates on which transmission changes its trend. No other
          change is then looked for.
        type: [array, 'null']
        items: {type: string, format: date}
      draws: {description: How many random draws make the bands., type: integer, minimum: 40,
        maximum: 100000, default: 200}
      generation_days:
        description: A fixed generation time, for a family with no R of its own. By
          default the disease's generation time is used, or else 7 days.
        type: [number, 'null']
        minimum: 1
        maximum: 100
      exposed_days:
        description: 'SEIRD''s 1/σ: by default half the disease''s mean generation
          time, or else 3.5.'
        type: [number, 'null']
        minimum: 0.5
        maximum: 100
      contagious_days:
        description: 'SEIRD''s 1/γ: by default half the disease''s mean generation
          time, or else 3.5.'
        type: [number, 'null']
        minimum: 0.5
        maximum: 100
      ascertainment: {description: SEIRD's share of infections that get reported.,
        type: number, maximum: 1, exclusiveMinimum: 0, default: 1.0}
      immunity_days:
        description: SEIRD's mean length of immunity. By default it never wanes.
        type: [number, 'null']
        minimum: 7
      death_delay_days:
        description: SEIRD's mean days from the report of a case to that of its death.
          Fitted by default.
        type: [number, 'null']
        minimum: 1
        maximum: 45
      fatality_changes:
        description: The most changes in SEIRD's fatality ratio. With 0 it is constant.
        type: [integer, 'null']
        minimum: 0
        maximum: 50
      terms:
        description: How many exponentials to sum. By default the data choose.
        type: [integer, 'null']
        minimum: 1
        maximum: 4
      infectious_days:
        description: 'SIR''s 1/γ: by default the mean generation time of the disease,
          or else 14.'
        type: [number, 'null']
        minimum: 1
        maximum: 100
      reported_fraction: {description: 'SIRU''s f, the share of infections that get
          reported.', type: number, maximum: 1, exclusiveMinimum: 0, default: 0.3}
      presymptomatic_days:
        description: 'SIRU''s 1/ν: by default from the disease, or else 7.'
        type: [number, 'null']
        minimum: 1
        maximum: 100
      symptomatic_days:
        description: 'SIRU''s 1/η: by default from the disease, or else 7.'
        type: [number, 'null']
        minimum: 1
        maximum: 100
  scenarios: &id013
    description: What-if questions to answer.
    type: [object, 'null']
    additionalProperties: false
    properties:
      changes:
        description: Each scenario's list of changes, by the scenario's name.
        type: object
        additionalProperties:
          type: array
          items:
            type: [object, 'null']
            additionalProperties: false
            required: [from]
            properties:
              from: {description: Its first day. A past day gives a counterfactual.,
                type: string, format: date}
              factor: {description: What transmission is multiplied by., type: number,
                minimum: 0, maximum: 100, default: 1.0}
              detected:
                description: The share of infections that are detected, in place of
                  `reported_fraction`.
                type: [number, 'null']
                maximum: 1
                exclusiveMinimum: 0
              days:
                description: How many days it lasts. By default, it stays.
                type: [integer, 'null']
                minimum: 1
              ramp_days: {description: 'Over how many days it builds up. With 0, at
                  once.', type: integer, minimum: 0, default: 0}
        default: {}
      days: {description: 'How many days to go on after the data end, or after the
          last change begins if later.', type: integer, minimum: 1, maximum: 1825,
        default: 180}
      reported_fraction: {description: The share of infections that the counts hold.,
        type: number, maximum: 1, exclusiveMinimum: 0, default: 1.0}
      immune:
        description: The share of people who are immune today. By default, all who
          were infected so far.
        type: [number, 'null']
        minimum: 0
        maximum: 0.999
      isolation: {description: The share of a case's transmission that its being detected
          prevents., type: number, minimum: 0, maximum: 0.99, default: 0.5}
      fatality:
        description: Deaths per counted case. By default, from the last weeks' deaths,
          if the data have them.
        type: [number, 'null']
        minimum: 0
        maximum: 1
      delay_to_death:
        description: From the date of a count to death.
        type: [object, 'null']
        additionalProperties: false
        required: [mean, sd]
        properties:
          mean: *id001
          sd: *id002
          uncertainty: *id003
          source: *id004
      admitted:
        description: The share of counted cases that need a hospital bed.
        type: [number, 'null']
        maximum: 1
        exclusiveMinimum: 0
      stay:
        description: How long a bed is held.
        type: [object, 'null']
        additionalProperties: false
        required: [mean, sd]
        properties:
          mean: *id001
          sd: *id002
          uncertainty: *id003
          source: *id004
      capacity:
        description: How many hospital beds there are.
        type: [number, 'null']
        exclusiveMinimum: 0
  forecast: &id014
    description: Which forecasts are made.
    type: [object, 'null']
    additionalProperties: false
    properties:
      models:
        description: The forecasters to run besides the ensemble and the baseline.
          By default those that suit the counts; in a collection, without the papers'
          models; in a dataset, none.
        type: array
        items:
          type: string
          enum: [ensemble, learned-trend, damped-trend, seasonal-trend, influenza-trend,
            autoregression, siru, beta-daily, beta-phased, beta-windowed, exponentials,
            baseline]
        uniqueItems: true
        default: []
  language:
    description: The language of figures and pages.
    type: string
    enum: [en, es]
    default: en
  seed: {description: The seed of every random draw., type: integer, minimum: 0, maximum: 4294967295,
    default: 2020}
  studies:
    description: The papers to rebuild. Each one's inputs are in config/studies/.
    type: array
    items: {type: string}
    uniqueItems: true
    default: []
  places:
    description: A place, by the name of its folder in data/raw/.
    type: object
    additionalProperties:
      type: [object, 'null']
      additionalProperties: false
      properties:
        alarms: *id005
        thresholds: *id006
        target: *id007
        disease: *id008
        country: *id009
        nowcast: *id010
        rt: *id011
        fit: *id012
        scenarios: *id013
        forecast: *id014
        name: {description: 'The name shown. By default, the folder''s.', type: string,
          maxLength: 100, default: ''}
        population:
          description: How many people live there. SIRU, SIR and scenarios need it.
          type: [integer, 'null']
          minimum: 1
          maximum: 100000000000
        aliases:
          description: Other names that the data files give this place.
          type: array
          items: {type: string}
          default: []
        files:
          description: How to read files, by name or by a pattern such as "*.xlsx".
          type: object
          additionalProperties:
            type: [object, 'null']
            additionalProperties: false
            properties:
              columns: &id015
                description: 'The header of the column that has each role: date, start,
                  year, month, day, week, as_of, report_date, death_date, admission_date,
                  place, measure, value, cases, deaths, recovered, active, tests,
                  admissions, imported, new_cases, new_deaths, new_recovered, new_tests,
                  new_admissions, new_imported.'
                type: object
                additionalProperties: {type: string}
                default: {}
              counts: &id016
                description: Whether counts are running totals, or new in each row's
                  day, week or month.
                type: [string, 'null']
                enum: [cumulative, daily, null]
              quantity: &id017
                description: What a table counts, if no header says.
                type: [string, 'null']
                enum: [cases, deaths, recovered, active, tests, admissions, imported,
                  null]
              pick: &id018
                description: The file's own name for the place; `total` is all its
                  places together.
                type: [string, 'null']
              places_across: &id019 {description: Each column of counts is a place.,
                type: boolean, default: false}
              date_order: &id020
                description: How to read a date such as 03/04/20.
                type: [string, 'null']
                enum: [day-first, month-first, year-first, null]
              year: &id021
                description: The year of the first date or week, if they have none.
                type: [integer, 'null']
                minimum: 1900
                maximum: 2199
              decimal: &id022
                description: The decimal mark; the other groups thousands.
                type: [string, 'null']
                enum: [., ',', null]
              separator: &id023
                description: The character between cells, or `tab`.
                type: [string, 'null']
              encoding: &id024
                description: The text encoding, such as cp1252.
                type: [string, 'null']
              sheet: &id025
                description: The name of the workbook's sheet, or the archive's file.
                type: [string, 'null']
              conflict: &id026
                description: Which side of merge-conflict markers to use.
                type: [string, 'null']
                enum: [first, second, null]
              repeated: &id027
                description: What to do with rows of one place and date.
                type: [string, 'null']
                enum: [last, sum, null]
              trust: &id028 {description: 'Accept a file that seems to be of another
                  place or quantity, or has a stray date.', type: boolean, default: false}
              where: &id029
                description: Keep only the rows with this value, or one of these,
                  under each header; `*` is any.
                type: object
                additionalProperties:
                  anyOf:
                  - {type: string}
                  - type: array
                    items: {type: string}
                default: {}
              weeks: &id030
                description: Whether numbered weeks run from Sunday to Saturday, or
                  are ISO weeks.
                type: [string, 'null']
                enum: [epidemiological, iso, null]
              total: &id031
                description: The label of rows that add up the others; `blank` is
                  no label.
                type: [string, 'null']
              part: &id032
                description: The label of rows that look like a total, but are a part;
                  `*` is any.
                type: [string, 'null']
              whole: &id033 {description: 'Keep the whole as a place, beside its parts.',
                type: boolean, default: false}
              line_list: &id034
                description: Whether each row is one case.
                type: [boolean, 'null']
              levels: &id035
                description: The columns of places, widest first. Every level is reported,
                  and the whole.
                type: array
                items: {type: string}
                uniqueItems: true
                default: []
              by: &id036
                description: A column of groups, such as ages, to keep apart beside
                  their sum, `all`.
                type: array
                items: {type: string}
                uniqueItems: true
                default: []
              unit: &id037
                description: What the values are, if their header does not say.
                type: [string, 'null']
                enum: [count, rate, percent, stock, null]
              out_of: &id038
                description: The column of which the values are a share. They are
                  reported in percent.
                type: [string, 'null']
              keep_going: &id039 {description: A bad cell costs only its own series
                  and the totals above., type: boolean, default: false}
              plan: &id040
                description: The path of a plan that `episur inspect` saved. Read
                  as it says, and guess nothing.
                type: [string, 'null']
          default: {}
    default: {}
  collections:
    description: A file of many places, by a name for its folder of results.
    type: object
    additionalProperties:
      type: [object, 'null']
      additionalProperties: false
      properties:
        alarms: *id005
        thresholds: *id006
        target: *id007
        disease: *id008
        country: *id009
        nowcast: *id010
        rt: *id011
        fit: *id012
        scenarios: *id013
        forecast: *id014
        source: &id041
          description: A name in config/sources.yaml. The file is downloaded.
          type: [string, 'null']
        file: &id042
          description: The path of a file, in place of `source`.
          type: [string, 'null']
        read: &id043
          description: How to read the file.
          type: [object, 'null']
          additionalProperties: false
          properties:
            columns: *id015
            counts: *id016
            quantity: *id017
            pick: *id018
            places_across: *id019
            date_order: *id020
            year: *id021
            decimal: *id022
            separator: *id023
            encoding: *id024
            sheet: *id025
            conflict: *id026
            repeated: *id027
            trust: *id028
            where: *id029
            weeks: *id030
            total: *id031
            part: *id032
            whole: *id033
            line_list: *id034
            levels: *id035
            by: *id036
            unit: *id037
            out_of: *id038
            keep_going: *id039
            plan: *id040
        name: {description: 'The title shown. By default, the collection''s key.',
          type: string, default: ''}
        select:
          description: The places to analyse. By default, all.
          type: [array, 'null']
          items: {type: string}
          minItems: 1
        exclude:
          description: Names in the file to leave out.
          type: array
          items: {type: string}
          default: []
        populations:
          description: Where populations come from.
          type: [object, 'null']
          additionalProperties: false
          properties:
            source: *id041
            file: *id042
            values:
              description: Populations by place. They override the table's.
              type: object
              additionalProperties: {type: integer, minimum: 1, maximum: 100000000000}
              default: {}
        national:
          description: The series that all the places should add up to.
          type: [object, 'null']
          additionalProperties: false
          properties:
            source: *id041
            file: *id042
            read: *id043
        batches: {description: How many jobs share the places. More suits a cluster.,
          type: integer, minimum: 1, maximum: 1000, default: 4}
    default: {}
  datasets:
    description: A table of many places and groups with a bulletin of its own, by
      a name for its folder.
    type: object
    additionalProperties:
      type: [object, 'null']
      additionalProperties: false
      properties:
        alarms: *id005
        thresholds: *id006
        target: *id007
        disease: *id008
        country: *id009
        nowcast: *id010
        rt: *id011
        fit: *id012
        scenarios: *id013
        forecast: *id014
        folder:
          description: Where each week's file is dropped. By default, data/raw/ and
            the dataset's name.
          type: [string, 'null']
        name: {description: What to call the place of files that name none., type: string,
          maxLength: 100, default: ''}
        levels:
          description: The columns of places, widest first.
          type: array
          items: {type: string}
          uniqueItems: true
          default: []
        by:
          description: The columns of groups to keep apart.
          type: array
          items: {type: string}
          uniqueItems: true
          default: []
        unit:
          description: What the values are, if their header does not say.
          type: [string, 'null']
          enum: [count, rate, percent, stock, null]
        out_of:
          description: The column of which the values are a share.
          type: [string, 'null']
        keep_going: {description: A bad series costs only itself and the totals above
            it., type: boolean, default: false}
        plan:
          description: The path of a saved plan, by which its files are read.
          type: [string, 'null']
        populations:
          description: The path of a table of populations by place.
          type: [string, 'null']
        boundaries:
          description: The path of the places' outlines, as GeoJSON. It is listed
            among the inputs.
          type: [string, 'null']
        read:
          description: How to read every file.
          type: [object, 'null']
          additionalProperties: false
          properties:
            columns: *id015
            counts: *id016
            quantity: *id017
            pick: *id018
            places_across: *id019
            date_order: *id020
            year: *id021
            decimal: *id022
            separator: *id023
            encoding: *id024
            sheet: *id025
            conflict: *id026
            repeated: *id027
            trust: *id028
            where: *id029
            weeks: *id030
            total: *id031
            part: *id032
            whole: *id033
            line_list: *id034
            levels: *id035
            by: *id036
            unit: *id037
            out_of: *id038
            keep_going: *id039
            plan: *id040
        files:
          description: How to read some files, by name or by a pattern such as "*.xlsx".
          type: object
          additionalProperties:
            type: [object, 'null']
            additionalProperties: false
            properties:
              columns: *id015
              counts: *id016
              quantity: *id017
              pick: *id018
              places_across: *id019
              date_order: *id020
              year: *id021
              decimal: *id022
              separator: *id023
              encoding: *id024
              sheet: *id025
              conflict: *id026
              repeated: *id027
              trust: *id028
              where: *id029
              weeks: *id030
              total: *id031
              part: *id032
              whole: *id033
              line_list: *id034
              levels: *id035
              by: *id036
              unit: *id037
              out_of: *id038
              keep_going: *id039
              plan: *id040
          default: {}
    default: {}
  follow_ups:
    description: A paper's method on a place's data, by a name for its folder.
    type: object
    additionalProperties:
      anyOf:
      - type: [object, 'null']
        additionalProperties: false
        required: [method, place]
        properties:
          method: {const: siru}
          place: {description: 'A key of `places`, whose drops it follows.', type: string}
          from:
            description: The first day. By default, that of the first case.
            type: [string, 'null']
            format: date
          to:
            description: The last day. By default, the newest in the data.
            type: [string, 'null']
            format: date
          breaks:
            description: The dates after which transmission changes its trend. By
              default they are estimated.
            type: [array, 'null']
            items: {type: string, format: date}
            maxItems: 60
          fractions:
            description: The values of f, the fraction of cases that get reported.
            type: array
            items: {type: number, minimum: 0.01, maximum: 0.99}
            minItems: 1
            maxItems: 8
            uniqueItems: true
            default: [0.2, 0.3, 0.4]
          main_fraction:
            description: The f of the headline numbers. By default, the middle one
              of `fractions`.
            type: [number, 'null']
          starting_state:
            description: From early growth as in the paper, or estimated with the
              rates. By default the data say.
            type: string
            enum: [auto, early-growth, estimated]
            default: auto
          early_days: {description: 'The first days, of exponential growth.', type: integer,
            minimum: 3, maximum: 365, default: 28}
          onset_days: {description: '1/ν, the mean days of incubation.', type: number,
            minimum: 1, maximum: 100, default: 7}
          recovery_days: {description: '1/η, the mean days with symptoms.', type: number,
            minimum: 1, maximum: 100, default: 7}
          lethality:
            description: A low, a likely and a high value of the deaths per infection.
            type: array
            items: {type: number, minimum: 1.0e-08, maximum: 0.99}
            minItems: 3
            maxItems: 3
            default: [0.002, 0.006, 0.01]
          lag_days: {description: Days from report to death., type: integer, minimum: 0,
            maximum: 60, default: 9}
      - type: [object, 'null']
        additionalProperties: false
        required: [method, place]
        properties:
          method: {const: beta}
          place: {description: 'A key of `places`, whose drops it follows.', type: string}
          from:
            description: The first day. By default, that of the first case.
            type: [string, 'null']
            format: date
          to:
            description: The last day. By default, the newest in the data.
            type: [string, 'null']
            format: date
          breaks:
            description: The days on which proposal 2's line and parabola start. By
              default they are estimated.
            type: [array, 'null']
            items: {type: string, format: date}
            minItems: 2
            maxItems: 2
          active_from:
            description: Active cases are cases less deaths and `recoveries`, as `reported`,
              or estimated from `cases` alone. By default, the first of these that
              the data allow.
            type: [string, 'null']
            enum: [recoveries, reported, cases, null]
          illness_days: {description: '1/γ of proposals 1 and 3, in days.', type: number,
            minimum: 1, maximum: 365, default: 14}
          phase_recovery_rate:
            description: γ of proposal 2, per day. By default 0.03, or 1/`illness_days`
              if active cases are estimated, or fall faster than that allows.
            type: [number, 'null']
            maximum: 1
            exclusiveMinimum: 0
          window_days: {description: The length of proposal 3's windows., type: integer,
            minimum: 2, maximum: 60, default: 8}
          smoothing_days: {description: The cycle that proposal 1 halves., type: number,
            minimum: 2, maximum: 100, default: 14}
          days_ahead: {description: Days projected past the data., type: integer,
            minimum: 1, maximum: 60, default: 7}
      - type: [object, 'null']
        additionalProperties: false
        required: [method, place]
        properties:
          method: {const: exponentials}
          place: {description: 'A key of `places`, whose drops it follows.', type: string}
          from:
            description: The first day. By default, that of the first case.
            type: [string, 'null']
            format: date
          to:
            description: The last day. By default, the newest in the data.
            type: [string, 'null']
            format: date
          terms:
            description: The number of terms to prefer. By default, that of least
              AICc.
            type: [integer, 'null']
            minimum: 1
            maximum: 4
          holdout_days: {description: 'The days that the test of prediction holds
              out, or 0 for no test. Figs. 1 to 4 fit every day all the same.', type: integer,
            minimum: 0, maximum: 60, default: 14}
          fitted_days:
            description: The days that the test fits before those. By default, all
              but the last `holdout_days`.
            type: [integer, 'null']
            minimum: 11
          level: {description: The level of intervals and bands., type: number, minimum: 0.5,
            maximum: 0.99, default: 0.9}
          figure_series:
            description: The series that Figs. 1 to 4 draw.
            type: string
            enum: [cases, active, positive_tests]
            default: cases
          repeat_on_active: {description: 'Whether to repeat the fits on active cases,
              even if the figures do not draw them.', type: boolean, default: false}
    default: {}
  figures:
    description: The size of the studies' and the follow-ups' figures.
    type: [object, 'null']
    additionalProperties: false
    properties:
      width: {description: 'The width of a figure, in inches.', type: number, minimum: 3,
        maximum: 20, default: 7.5}
      dpi: {description: 'The resolution of a PNG, in dots per inch.', type: integer,
        minimum: 50, maximum: 1200, default: 130}
      font_size: {description: 'The size of a figure''s text, in points. Ticks and
          legends are a little smaller.', type: number, minimum: 4, maximum: 20, default: 9.5}
  mirror:
    description: A local folder laid out like data/downloads/, used in place of the
      network.
    type: [string, 'null']
  download:
    description: How publishers' files are fetched.
    type: [object, 'null']
    additionalProperties: false
    properties:
      base_url: {description: 'The server, followed by `/<repository>/<commit>/<path>`.',
        type: string, default: 'https://raw.githubusercontent.com'}
      timeout: {description: Seconds to wait for the server to send anything., type: number,
        exclusiveMinimum: 0, default: 30}
      retries: {description: Further tries after a fault that may pass., type: integer,
        minimum: 0, maximum: 10, default: 3}
  backtest:
    description: What the `backtest` target scores.
    type: [object, 'null']
    additionalProperties: false
    properties:
      source: {description: 'The counts, as a name in config/sources.yaml.', type: string,
        default: world-2021}
      populations: {description: 'The populations, likewise.', type: string, default: world-populations}
      from: {description: The first date to forecast from., type: string, format: date,
        default: '2020-05-02'}
      to: {description: The last date to forecast from., type: string, format: date,
        default: '2021-07-03'}
      places:
        description: The places.
        type: array
        items: {type: string}
        minItems: 1
        default: [Chile, Argentina, Uruguay, Brazil, Paraguay, Bolivia, Peru, Colombia,
          Italy, Germany, Poland, Portugal, Japan, South Africa, Canada, India]
  simulations: {description: Simulated epidemics per family in the `calibration` target.,
    type: integer, minimum: 10, maximum: 100000, default: 500}
