# What headers mean. Letter case, accents, spaces and punctuation are ignored throughout.

# Whole headers. Of two columns with one role, the one listed first is used.
date: [date, fecha, date reported, date rep, report date, fecha de reporte, fecha reporte,
  fecha del informe, observation date, week ending, dia, day, data, datum]
week: [year week, iso week, week, semana]
measure: [dato, variable, indicator, indicador, measure, metric, type, case type, tipo, serie,
  series, status, categoria]
value: [total, value, valor, count, cantidad, numero, "n"]
population: [population, poblacion, habitantes, inhabitants, pop]
# Place columns, from the widest to the narrowest. All name a country in the first group.
places:
  - [country, country region, countries and territories, country name, location, entity, pais]
  - [place, lugar, territorio, area]
  - [region, nombre region, province state, state]
  - [provincia, province]
  - [departamento, department, depto, admin2, county]
  - [comuna, municipio, municipality, distrito, district, partido, localidad, city, ciudad]

# A header made wholly of these words names a count: `acumCasos`, `new_deaths`, `Casos totales`.
words:
  cases: [cases, case, casos, caso, confirmed, confirmados, confirmado, contagios, contagiados,
    infectados, infected, infections]
  deaths: [deaths, death, dead, deceased, fatalities, muertes, muertos, fallecidos, fallecidas,
    fallecimientos, decesos, defunciones]
  recovered: [recovered, recoveries, recuperados, recuperadas, recuperaciones, curados, alta, altas]
  active: [active, activos, en curso]
  tests: [tests, test, tested, pcr, examenes, pruebas, testeos]
  # Positive tests stand in for cases in a file that has no column of cases.
  positives: [positivos, positivas, positive, positives]
  cumulative: [cumulative, cum, total, totals, totales, acum, acumulado, acumulados, acumulada,
    acumuladas, acumulativo, cumulativo, a la fecha, hasta la fecha, to date]
  daily: [new, daily, weekly, nuevos, nuevas, nuevo, diarios, diarias, diario, semanales,
    del dia, por dia, per day]
  filler: [cant, cantidad, numero, num, nro, "n", number, count, de, of, covid, covid19,
    personas, pacientes, people, realizados, realizadas, reportados, reported, notificados, consolidado]

# Headers that the words do not cover.
counts:
  cantPersonasConInfeccionEnCurso: active
  Total realizados: cumulative tests

# Labels of a row or column that adds up the others. So does any whose first word is `total`.
totals: [totales, totals, subtotal, grand total, sum, suma, all, todos, todas, nacional, national,
  pais, todo el pais]

# Cells that mean "unknown", besides spreadsheet errors such as #VALUE! and bare punctuation.
unknown: [n/a, n/d, s/d, s/i, nan, "null", none, nil, missing, unknown, no data, not available,
  sin dato, sin datos, sin informacion, no disponible, no informado, desconocido, pendiente, nr]

# A file that has all of a publisher's `headers` follows that publisher's conventions.
publishers:
  tidy:
    headers: [place, date, cases, deaths, recovered, active, tests]
    counts: cumulative
    verbatim: true
  ecdc:
    headers: [dateRep, countriesAndTerritories]
    counts: daily
    date_order: day-first
  johns-hopkins:
    headers: [Province/State, Country/Region]
    counts: cumulative
    date_order: month-first
    countries: true
  datasets-covid-19:
    headers: [Date, Country, Confirmed, Recovered, Deaths]
    counts: cumulative
  guiad:
    headers: [cantCTI, acumFallecidos]
    counts: daily
    date_order: day-first
    country: uruguay
  guiad-departments:
    headers: [departamento, enCurso, acumFallecidos]
    counts: daily
    date_order: day-first
  minciencia:
    headers: [Casos nuevos con sintomas]
    counts: cumulative
    country: chile
    preferred: [Casos totales, Casos recuperados, Casos activos]
  argentina-bulletins:
    headers: [dia_cuarentena, casos_total]
    country: argentina

# A file of these regions is a file of their country.
regions:
  chile: [Arica y Parinacota, Tarapacá, Antofagasta, Atacama, Coquimbo, Valparaíso, Metropolitana,
    O’Higgins, Maule, Ñuble, Biobío, Araucanía, Los Ríos, Los Lagos, Aysén, Magallanes]
  argentina: [Buenos Aires, CABA, Catamarca, Chaco, Chubut, Córdoba, Corrientes, Entre Ríos,
    Formosa, Jujuy, La Pampa, La Rioja, Mendoza, Misiones, Neuquén, Río Negro, Salta, San Juan,
    San Luis, Santa Cruz, Santa Fe, Santiago del Estero, Tierra del Fuego, Tucumán]
  uruguay: [Artigas, Canelones, Cerro Largo, Colonia, Durazno, Flores, Florida, Lavalleja,
    Maldonado, Montevideo, Paysandú, Río Negro, Rivera, Rocha, Salto, San José, Soriano,
    Tacuarembó, Treinta y Tres]
