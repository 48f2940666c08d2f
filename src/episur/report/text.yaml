title:
  en: Epidemic models for Chile, Argentina and Uruguay, rebuilt and tested
  es: Modelos epidémicos para Chile, Argentina y Uruguay, reconstruidos y puestos a prueba
revised:
  en: >-
    This study's data, from {from:date} to {to:date}, differ from the shipped series. Its results
    here rest on the revised data.
  es: >-
    Los datos de este estudio, del {from:date} al {to:date}, difieren de la serie incluida. Estos
    resultados se basan en los datos revisados.
bulletin:
  en: Is it growing today? Open the bulletin
  es: ¿Está creciendo hoy? Abra el boletín
study: {en: Study, es: Estudio}
back: {en: Back to the report, es: Volver al informe}
in_paper: {en: "{item} of the paper.", es: "{item} del artículo."}
omitted:
  en: "A further {count:,} rows are only in the CSV file."
  es: "Otras {count:,} filas están solo en el archivo CSV."
show_rows: {en: "Show {count} rows", es: "Mostrar {count} filas"}
interval: {en: "{value} ({lower} to {upper})", es: "{value} ({lower} a {upper})"}
no_interval: {en: no interval, es: sin intervalo}
assumed: {en: assumed, es: supuesto}

headings:
  summary: {en: What reproduces, es: Qué se reproduce}
  sections: {en: Sections, es: Secciones}
  bulletin: {en: Bulletin, es: Boletín}
  contents: {en: Contents, es: Contenido}
  question: {en: Question and method, es: Pregunta y método}
  findings: {en: What we find, es: Qué encontramos}
  figures: {en: Figures, es: Figuras}
  tables: {en: Tables, es: Tablas}
  claims: {en: Claims, es: Afirmaciones}
  departures: {en: Where we depart from the paper, es: Dónde nos apartamos del artículo}
  counterparts:
    en: Each figure and table of the papers, and its counterpart
    es: Cada figura y tabla de los artículos, y su contraparte
  latest: {en: Latest results, es: Resultados recientes}
  provenance: {en: Data and provenance, es: Datos y procedencia}
  credit: {en: Credit, es: Créditos}
  build: {en: This build, es: Esta ejecución}

paper:
  Table: {en: Table, es: Tabla}
  eq: {en: eq, es: ec}
  Annex: {en: Annex, es: Anexo}
  Discussion: {en: Discussion, es: Discusión}
  Footnote: {en: Footnote, es: Nota}
  Main text: {en: Main text, es: Texto principal}
  Review: {en: Review, es: Revisión}

verdicts:
  reproduced:
    name: {en: Reproduced, es: Reproducida}
    meaning:
      en: Within tolerance by the method as printed.
      es: Dentro de la tolerancia con el método impreso.
  reproduced-with-reading:
    name: {en: With a reading, es: Con una lectura}
    meaning:
      en: Within tolerance only under a reading of the paper that the note names.
      es: Dentro de la tolerancia solo bajo una lectura del artículo que la nota indica.
  misprint:
    name: {en: Misprint, es: Errata}
    meaning:
      en: The paper's own formulas and inputs give another value.
      es: Las propias fórmulas y entradas del artículo dan otro valor.
  underspecified:
    name: {en: Underspecified, es: Subespecificada}
    meaning:
      en: The paper does not say enough to compute it, and no reading that we tried gives it.
      es: El artículo no dice lo suficiente para calcularla, y ninguna lectura que probamos la da.
  not-reproduced:
    name: {en: Not reproduced, es: No reproducida}
    meaning:
      en: Anything else. The note says what was tried.
      es: Cualquier otro caso. La nota dice qué se intentó.
  not-printed:
    name: {en: Not printed, es: No impresa}
    meaning:
      en: The paper uses the quantity but prints no value to compare.
      es: El artículo usa la cantidad, pero no imprime un valor que comparar.

claims:
  columns:
    quantity: {en: Quantity, es: Cantidad}
    where: {en: Where, es: Dónde}
    printed: {en: Printed, es: Impreso}
    computed: {en: Computed, es: Calculado}
    tolerance: {en: Tolerance, es: Tolerancia}
    verdict: {en: Verdict, es: Veredicto}

columns:
  paper: {en: Paper, es: Artículo}
  item: {en: In the paper, es: En el artículo}
  counterpart: {en: In results/studies/, es: En results/studies/}
  place: {en: Place, es: Lugar}
  model: {en: Model, es: Modelo}
  through: {en: Data through, es: Datos hasta}
  cases: {en: Cases, es: Casos}
  reproduction_number: {en: R, es: R}
  growth_rate: {en: Growth per day, es: Crecimiento diario}
  doubling_time: {en: Days to double, es: Días para duplicarse}
  change_points: {en: Changes, es: Cambios}
  rmse: {en: RMSE, es: RECM}
  delta_aicc: {en: ΔAICc, es: ΔAICc}
  next_week: {en: Next week, es: Próxima semana}
  trend: {en: Trend, es: Tendencia}
  warnings: {en: Warnings, es: Avisos}
  reason: {en: "What is missing, and why", es: Qué falta y por qué}
  date: {en: Date, es: Fecha}
  interval: {en: 90% interval, es: Intervalo del 90%}
  change: {en: Change, es: Cambio}
  parameter: {en: Quantity, es: Cantidad}
  estimate: {en: Estimate (90% interval), es: Estimación (intervalo del 90%)}
  target_end_date: {en: Week ending, es: Semana hasta el}
  observed: {en: Reported, es: Reportados}
  median: {en: Median, es: Mediana}
  lower_90: {en: 5%, es: 5%}
  lower_50: {en: 25%, es: 25%}
  upper_50: {en: 75%, es: 75%}
  upper_90: {en: 95%, es: 95%}
  covered_90: {en: Inside, es: Dentro}
  horizon: {en: "Week {weeks}", es: "Semana {weeks}"}
  severity: {en: Kind, es: Tipo}
  file: {en: File, es: Archivo}
  line: {en: Line, es: Línea}
  message: {en: Finding, es: Hallazgo}

severity:
  warning: {en: Warning, es: Aviso}
  note: {en: Note, es: Nota}

changes:
  step:
    up: {en: Transmission steps up, es: La transmisión sube de golpe}
    down: {en: Transmission steps down, es: La transmisión baja de golpe}
  bend:
    up: {en: The trend turns up, es: La tendencia gira al alza}
    down: {en: The trend turns down, es: La tendencia gira a la baja}

axes:
  new: {en: New cases per day, es: Casos nuevos por día}
  weekly: {en: "New {quantity} per week", es: "{quantity} por semana"}
  total: {en: Cumulative cases, es: Casos acumulados}
  reproduction: {en: R(t), es: R(t)}

legend:
  reported: {en: Reported, es: Reportados}
  nowcast: {en: Nowcast, es: Nowcast}
  fit: {en: Fit, es: Ajuste}
  curve_band: {en: "90%: the curve", es: "90%: la curva"}
  report_band: {en: "90%: a new report", es: "90%: un nuevo informe"}
  median: {en: Forecast median, es: Mediana del pronóstico}
  interval: {en: "{percent}% interval", es: "Intervalo del {percent}%"}
  past_interval: {en: "90% forecast, a week before", es: "Pronóstico al 90%, una semana antes"}

pictures:
  rt:
    alt:
      en: "{place}: the reports with their trend, above a plot of R with its interval."
      es: "{place}: los reportes con su tendencia, sobre un gráfico de R con su intervalo."
  nowcast:
    caption:
      en: >-
        The latest counts as first reported, as reported so far, and as expected once the late
        reports are in. Below, how fast reports arrive, and how past nowcasts did.
      es: >-
        Los últimos conteos según su primer reporte, según lo reportado hasta hoy y según lo esperado
        cuando lleguen los reportes tardíos. Abajo, con qué rapidez llegan los reportes y cómo les fue
        a los nowcasts anteriores.
    alt:
      en: "{place}: the latest counts with their nowcast, above the reporting delays."
      es: "{place}: los últimos conteos con su nowcast, sobre los retrasos de notificación."
  fits:
    caption:
      en: >-
        Above, new counts under each family. The dark band should hold the true curve, and the pale
        one nine reports in ten. Crosses are reports left out, such as a backlog, drawn within the
        axes. Below, R(t) with its 90% band: the epidemic grows while it is above 1.
      es: >-
        Arriba, los conteos nuevos según cada familia. La banda oscura debería contener la curva
        verdadera, y la clara, nueve de cada diez informes. Las cruces son informes omitidos, como
        casos atrasados, dibujados dentro de los ejes. Abajo, R(t) con su banda del 90%: la
        epidemia crece mientras supera 1.
    alt:
      en: "{place}: daily counts with each family's fitted curve, above a plot of R(t)."
      es: "{place}: conteos diarios con la curva de cada familia, sobre un gráfico de R(t)."
  forecast:
    caption:
      en: >-
        Weekly counts, and the ensemble's forecast for the next four weeks. Each grey bar is the
        90% interval that it would have given a week before; about nine in ten should hold their dot.
        The ensemble goes by how such weeks went on elsewhere and in past seasons, not by the fits above.
      es: >-
        Conteos semanales y el pronóstico del ensamble para las próximas cuatro semanas. Cada
        barra gris es el intervalo del 90% que habría dado una semana antes; unas nueve de cada diez
        deberían contener su punto. El ensamble se guía por cómo siguieron semanas parecidas en
        otros lugares y temporadas, no por los ajustes de arriba.
    alt:
      en: "{place}: weekly counts, followed by a fan of forecast intervals."
      es: "{place}: conteos semanales, seguidos de un abanico de intervalos de pronóstico."
  curves:
    caption:
      en: >-
        Each family on each place: new counts on the left, and R(t) with 90% bands on the right. These
        describe the past. Each family's R rests on its own equations, and its band on their being
        right, so they can differ from each other and from the R in the table above.
      es: >-
        Cada familia en cada lugar: conteos nuevos a la izquierda y R(t) con bandas del 90% a la
        derecha. Describen el pasado. El R de cada familia depende de sus propias ecuaciones, y su
        banda, de que sean ciertas, así que pueden diferir entre sí y del R de la tabla de arriba.
    alt:
      en: A row of two plots for each place, with the families' curves of new counts and of R(t).
      es: Una fila de dos gráficos por lugar, con las curvas de conteos nuevos y de R(t) por familia.

summary:
  no_counts:
    en: "The files hold no count of {quantity}."
    es: "Los archivos no tienen cifras de {quantity}."
  data:
    en: "The counts of {quantity} run through {through:date}."
    es: "Las cifras de {quantity} llegan hasta el {through:date}."
  only_drop:
    en: "They all come from one file, {file}."
    es: "Todos vienen de un solo archivo, {file}."
  added:
    en: "The newest drop, {file}, adds {added_from:date} to {added_to:date} (dates: {added_days:,})."
    es: >-
      El archivo más reciente, {file}, agrega del {added_from:date} al {added_to:date} (fechas:
      {added_days:,}).
  added_nothing:
    en: "The newest drop, {file}, adds no date."
    es: "El archivo más reciente, {file}, no agrega ninguna fecha."
  revised:
    en: >-
      It revises counts from {revised_from:date} to {revised_to:date} (values: {revised_values:,});
      the checks below list them.
    es: >-
      Corrige cifras del {revised_from:date} al {revised_to:date} (valores: {revised_values:,}); los
      controles de más abajo las detallan.
  revised_nothing: {en: It revises nothing., es: No corrige nada.}
  forecast:
    en: >-
      For the week ending {date:date}, the forecast is {numbers[0]}, with a 90% interval of
      {numbers[1]} to {numbers[2]}.
    es: >-
      Para la semana que termina el {date:date}, el pronóstico es {numbers[0]}, con un intervalo del
      90% de {numbers[1]} a {numbers[2]}.

latest:
  introduction:
    en: >-
      The studies keep to their papers' dates and methods. These results follow each place's newest
      data, with the methods that we would use today.
    es: >-
      Los estudios se atienen a las fechas y métodos de sus artículos. Estos resultados siguen los
      datos más recientes de cada lugar, con los métodos que usaríamos hoy.
  side_by_side: {en: The families side by side, es: Las familias lado a lado}
  trend: {en: R and growth, es: R y crecimiento}
  nowcast: {en: Nowcast, es: Nowcast}
  fits: {en: The papers' models on the past, es: Los modelos de los artículos sobre el pasado}
  describe:
    en: >-
      These fits describe what has happened. Each takes its last regime as certain, so its R for the
      last day holds only if the model does. For today, go by the R above.
    es: >-
      Estos ajustes describen lo ocurrido. Cada uno da por cierto su último régimen, así que su R del
      último día vale solo si vale el modelo. Para hoy, guíese por el R de más arriba.
  forecast: {en: Forecast, es: Pronóstico}
  checks: {en: Checks on the data, es: Controles de los datos}
  no_fit: {en: No model could be fitted., es: No se pudo ajustar ningún modelo.}
  no_forecast: {en: No forecast could be made., es: No se pudo hacer un pronóstico.}
  no_record:
    en: The series is too short for any past forecast to be scored.
    es: La serie es demasiado corta para evaluar pronósticos anteriores.
  no_findings: {en: The checks found nothing odd., es: Los controles no hallaron nada extraño.}
  families:
    en: >-
      Each family on the last day fitted, with 90% intervals that are conditional on the model.
      Negative days to double are days to halve. RMSE is in counts. ΔAICc is the distance from the
      place's best fit; under 2 is a tie.
    es: >-
      Cada familia en el último día ajustado, con intervalos del 90% condicionales al modelo. Los
      días para duplicarse negativos son días para reducirse a la mitad. La RECM está en conteos.
      ΔAICc es la distancia al mejor ajuste del lugar; menos de 2 es un empate.
  changes: {en: Change points found in the data., es: Puntos de cambio hallados en los datos.}
  parameters: {en: Every estimate of each fit., es: Todas las estimaciones de cada ajuste.}
  ahead:
    en: The ensemble's forecast, as quantiles.
    es: Pronóstico del ensamble, en cuantiles.
  record:
    en: >-
      Its forecasts one week ahead against what happened. Each uses only the days before it, as
      first published if the data have versions. It also learned from other countries' counts up to July
      2021, which flatters its record before then.
    es: >-
      Sus pronósticos a una semana frente a lo ocurrido. Cada uno usa solo los días anteriores, tal
      como se publicaron si los datos tienen versiones. Además aprendió de las cifras de otros países hasta
      julio de 2021, lo que favorece su historial anterior a esa fecha.
  scores:
    en: >-
      Each forecaster's weighted interval score over those weeks, divided by that of the flat
      baseline, which repeats the last week. Below 1 is better than the baseline.
    es: >-
      Puntaje de intervalos ponderado de cada modelo en esas semanas, dividido por el de la
      referencia plana, que repite la última semana. Menos de 1 es mejor que la referencia.
  findings:
    en: What ingestion found, and what it did.
    es: Qué se encontró al leer los datos, y qué se hizo.

record:
  covered:
    en: "One week ahead, the 90% interval held {count} of the last {weeks} outcomes."
    es: "A una semana, el intervalo del 90% contuvo {count} de los últimos {weeks} resultados."
  wins:
    en: "The ensemble beat the flat baseline, with {ratio:.2f} times its score."
    es: "El ensamble superó a la referencia plana, con {ratio:.2f} veces su puntaje."
  loses:
    en: "The ensemble did not beat the flat baseline: it had {ratio:.2f} times its score."
    es: "El ensamble no superó a la referencia plana: tuvo {ratio:.2f} veces su puntaje."
  losers:
    en: "Lost to the baseline: {names}."
    es: "Perdieron frente a la referencia: {names}."

overview:
  table:
    en: >-
      Places at a glance; select a heading to sort. R is by the renewal equation, and intervals are
      90%. Warnings are on the data and on R.
    es: >-
      Los lugares de un vistazo; elija un encabezado para ordenar. R se estima con la ecuación de
      renovación, y los intervalos son del 90%. Los avisos son sobre los datos y sobre R.
  multiples:
    en: Weekly counts over up to 26 weeks, then the forecast in blue. Each has its own scale.
    es: >-
      Conteos semanales en hasta 26 semanas y, en azul, el pronóstico. Cada uno tiene su propia
      escala.
  count:
    en: "Places: {places}. With R, every fit and a forecast: {whole}. Each name leads to its page."
    es: >-
      Lugares: {places}. Con R, todos los ajustes y un pronóstico: {whole}. Cada nombre lleva a su
      página.
  sums:
    no_dates:
      en: The national series shares no date with these places, so their sum is not checked.
      es: La serie nacional no comparte fechas con estos lugares, así que su suma no se controla.
    equal:
      en: "Their cases add up to the national series on all {days} days that both have."
      es: "Sus casos suman la serie nacional en los {days} días que ambos tienen."
    differ:
      en: >-
        Their cases add up to the national series on {equal} of the {days} days that both have. The
        widest gap is on {date:date}: {sum_of_places:,.0f} against {national:,.0f}.
      es: >-
        Sus casos suman la serie nacional en {equal} de los {days} días que ambos tienen. La mayor
        diferencia es la del {date:date}: {sum_of_places:,.0f} frente a {national:,.0f}.

credit:
  chile:
    en: >-
      The shipped figures for Chile are from Datos-COVID19, of the Ministerio de Ciencia, Tecnología,
      Conocimiento e Innovación, with data of the Ministerio de Salud.
    es: >-
      Las cifras incluidas de Chile son de Datos-COVID19, del Ministerio de Ciencia, Tecnología,
      Conocimiento e Innovación, con datos del Ministerio de Salud.
  argentina:
    en: >-
      The shipped figures for Argentina are from lucia15/Database-Covid19-Argentina (CC BY 4.0),
      compiled from the Ministry of Health's bulletins. Early days that it lacks are from Johns
      Hopkins CSSE, through datasets/covid-19.
    es: >-
      Las cifras incluidas de Argentina son de lucia15/Database-Covid19-Argentina (CC BY 4.0),
      compiladas de los boletines del Ministerio de Salud. Los primeros días que le faltan son de
      Johns Hopkins CSSE, a través de datasets/covid-19.
  uruguay:
    en: The shipped figures for Uruguay are from GUIAD-COVID, compiled from official bulletins.
    es: Las cifras incluidas de Uruguay son de GUIAD-COVID, compiladas de boletines oficiales.
  source:
    en: "{file} is from {repository}. Licence: {licence}."
    es: "{file} es de {repository}. Licencia: {licence}."
  own:
    en: data/raw/README.md gives sources and licences in full. Any other file below is the user's.
    es: >-
      data/raw/README.md detalla las fuentes y licencias. Cualquier otro archivo de abajo es del
      usuario.

provenance:
  built:
    en: "Built with seed {seed}, by {packages}."
    es: "Generado con la semilla {seed}, por {packages}."
  inputs:
    en: The files read. results/provenance.json has the full hashes and the config.
    es: Los archivos leídos. results/provenance.json tiene los hashes completos y la configuración.
