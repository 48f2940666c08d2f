# What headers mean. Letter case, accents, spaces and punctuation are ignored throughout.

# Whole headers. Of two columns with one role, the one listed first is used.
date: [date, fecha, date reported, date rep, report date, fecha de reporte, fecha reporte,
  fecha del informe, observation date, week ending, dia, day, data, datum, time period]
period_end: [week end, week ending, week end date, week ending date, weekenddate, end date,
  target end date, calendar end date, period end, date end, edate, fin de semana, fin semana, fecha fin,
  fecha final, fecha de fin, fecha termino, hasta, data fim, data final]
week_start: [week start, week start date, week starting, week beginning, week commencing, week of,
  start of week, inicio de semana, inicio semana, fecha inicio semana, semana inicio,
  inicio da semana, data iniSE, iso week start date, mmwr week start date, epi week start]
period_start: [start date, calendar start date, period start, date start, sdate, fecha inicio,
  fecha de inicio, fecha inicial, desde, data inicio, data inicial]
# The date of the event, and the date on which it was reported.
event_date: [reference date, reference week, ref date, event date, onset date, onset week, onset,
  date of onset, date onset, symptom onset date, specimen date, sample date, admission date,
  date of death, fecha inicio sintomas, fecha de inicio de sintomas, fecha sintomas, fecha evento,
  fecha de referencia, fecha muestra, semana inicio sintomas, data inicio sintomas, dt sin pri]
report_date: [report date, report week, reporting date, date reported, date of report, date report,
  notification date, fecha de reporte, fecha reporte, fecha de notificacion, fecha notificacion,
  fecha de carga, semana reporte, semana notificacion, data notificacao, data de notificacao,
  dt notific]
onset_words: [onset, sintomas]
sample_words: [sample, specimen, muestra]
report_words: [report, reported, reporte, notificacion]
as_of: [as of, as of date, version, version date, issue, issue date, vintage, snapshot,
  snapshot date, publication date, date published, release date, fecha de corte, fecha corte,
  fecha de publicacion, fecha publicacion, publicacion, data de publicacao]
year: [year, año, anio, anho, epi year, epiyear, mmwr year, iso year, año epidemiologico,
  anio epidemiologico, año estadistica, nu ano, anio min]
month: [month, mes, year month, año mes]
day: [day, dia]
week: [year week, iso week, week, semana, se, ew, sem, epi week, epiweek, mmwr week, week number,
  epidemiological week, semana epidemiologica, semanas epidemiologicas, semana epi, sem epi, sepi,
  semana estadistica, numero de semana, nro semana, año semana, anio semana, epi year week,
  sepi min]
iso_weeks: [year week, iso week, iso year]
measure: [dato, variable, indicator, indicador, measure, metric, quantity, type, case type, tipo,
  serie, series, status, categoria]
# These name a column of measures only if one of its cells names a count.
loose_measure: [type, case type, tipo, status, categoria]
value: [total, value, valor, count, cantidad, numero, "n", observation, quantidade, conteo]
population: [population, poblacion, habitantes, inhabitants, pop, populacao]
# Place columns, from the widest to the narrowest. All name a country in the first group.
places:
  - [country, country region, countries and territories, country name, location, entity, pais,
    adm0, admin0, osm admin level 2]
  - [place, lugar, territorio, area, regiao]
  - [region, nombre region, province state, state, estado, uf, jurisdiction, jurisdiccion, entidad,
    entidad federativa, adm1, admin1, osm admin level 4]
  - [provincia, province, prov]
  - [departamento, department, depto, admin2, county, adm2, canton, dpto]
  - [comuna, municipio, municipality, distrito, district, partido, localidad, city, ciudad, cidade,
    osm admin level 8]
# These may be parts of a country, or of the world.
any_region: [region, jurisdiction, jurisdiccion]
# Words that may stand beside those: `provincia_nombre`, `Codigo comuna`.
place_name: [name, nombre, nome, nom, desc, de, residencia, ocurrencia, notificacion]
place_code: [code, codigo, cod, id, indec, ibge, iso]
# Headers of codes that may be of any kind of place.
codes: [iso code, iso2, iso3, iso a0, iso a3, geo id, geo value, fips, abbreviation, sigla, ubigeo,
  geocode, codmun, coduf, cod ibge]

# A header made wholly of these words, and of the quantities' own in data/quantities.py, names a
# count: `acumCasos`, `new_deaths`, `Casos totales`.
words:
  # Positive tests stand in for cases in a file that has no column of cases.
  positives: [positivos, positivas, positive, positives]
  # Local and imported cases make up the cases.
  local: [local, locales, locais, autoctonos, autoctono, autoctones, autochthonous, locally acquired]
  cumulative: [cumulative, cum, acum, acumulado, acumulados, acumulada, acumuladas, acumulativo,
    cumulativo, a la fecha, hasta la fecha, to date]
  # A running total, unless the rows are weeks or months: then it may be the period's total.
  total: [total, totals, totales, totais, tot]
  daily: [new, daily, weekly, monthly, nuevos, nuevas, nuevo, nue, novos, novas, diarios, diarias,
    diario, semanales, mensuales, del dia, por dia, per day, diff]
  filler: [cant, cantidad, quantidade, numero, num, nro, "n", number, count, de, of, covid, covid19,
    disease, dengue, influenza, flu, personas, pacientes, people, realizados, realizadas, reportados, reported,
    notificados, consolidado, by specimen date, by publish date]

# New counts under these words are not of single days.
longer_periods: [weekly, monthly, semanales, mensuales]

# A header with one of these words holds percentages or rates, unless they run on from period to period.
percent_words: [percent, percentage, pct, perc, positivity, porcentaje, porcentagem, percentual,
  positividad, positividade]
rate_words: [rate, tasa, taxa]
# A cell that is just this says that its row is a rate.
rates: [incidencia]
running_words: [cumulative, cum, acum, acumulada, acumulado, acumuladas, acumulados]

# Headers that the words do not cover.
counts:
  cantPersonasConInfeccionEnCurso: active
  Total realizados: cumulative tests
  dengue_total: new cases
  ilitotal: new cases
  detections: new cases

# Wholes that have a name of their own, and so remain places.
wholes: [world, mundo, global, worldwide, overall, all ages, all sexes, both, both sexes, ambos,
  ambos sexos, ambos os sexos, todas las edades, todas as idades, persons, general, geral]
# Groups of countries, which are never added to countries.
country_groups: [africa, asia, europe, european union, north america, south america, oceania,
  americas, high income, upper middle income, lower middle income, low income, high income countries,
  upper middle income countries, lower middle income countries, low income countries,
  european union 27, eu eea]
# Labels that name nothing, besides an empty cell or a dash.
blanks: [na, nan, "null", none]

# A header with one of these words splits a count into parts that add up.
strata: [age, ages, agegroup, edad, edades, etario, etaria, etareo, idade, sex, sexo, gender, genero,
  race, raza, raca, ethnicity, etnia, financiamiento, establecimiento, facility, laboratorio, zona,
  nacionalidad, nationality]
sexes: [m, f, h, male, female, males, females, men, women, masculino, femenino, feminino, hombre,
  hombres, mujer, mujeres, varon, varones, homens, mulheres]
# A header or a cell with one of these words tells rows that count different things.
diseases: [disease, enfermedad, evento, agravo, doenca, pathogen, patogeno, patologia, virus, target]
disease_names: [dengue, zika, chikungunya, influenza, covid, rsv, measles, sarampion, malaria]
alternatives: [classification, clasificacion, classificacao, definition, definicion, status, source,
  fuente, fonte, unit, units, metric, measure, indicator, indicador, variable, result, resultado,
  model, scenario, confirmed, confirmado, confirmados, probable, probables, suspected, sospechoso,
  sospechosos, suspeito, suspeitos, discarded, descartado, descartados, rate, tasa, taxa, percent]
