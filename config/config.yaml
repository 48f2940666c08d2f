# Every key is described in docs/reference/configuration.md. Each study's inputs are in config/studies/.

language: en  # or es, for the figures and the report
seed: 2020

studies:
  - chile-siru
  - argentina-beta
  - uruguay-exponentials
  - sir-identifiability
  - discrete-sir

# Each place reads the files in data/raw/<place>/.
places:
  chile:
    name: Chile
    disease: covid-19
    population: 19458310  # Navas and Vergara-Hermosilla (2020)
    scenarios:
      reported_fraction: 0.3  # Navas and Vergara-Hermosilla (2020)
      changes:
        A fifth less transmission from 1 June:
          - {from: 2020-06-01, factor: 0.8}
  argentina:
    name: Argentina
    disease: covid-19
    population: 45000000  # García Clúa et al. (2022)
  uruguay:
    name: Uruguay
    disease: covid-19
    population: 3473727  # Johns Hopkins CSSE
    # Where a message asks for a setting for one file, it goes here:
    # files:
    #   abril.csv: {date_order: day-first}

# Each paper's method on its country's data. With no `to`, it follows the newest drop.
follow_ups:
  chile-so-far: {method: siru, place: chile, from: 2020-03-03}
  argentina-so-far: {method: beta, place: argentina, from: 2020-03-03}
  uruguay-so-far: {method: exponentials, place: uruguay, from: 2020-03-13}

# How the latest results are fitted. A place can have a `fit` of its own.
fit:
  likelihood: negative-binomial
  window_days: 120
