title: Modelos epidémicos para Chile, Argentina y Uruguay, reconstruidos y puestos a prueba
revised: >-
  Los datos de este estudio, del {from:date} al {to:date}, difieren de la serie incluida. Estos
  resultados se basan en los datos revisados, así que ya no es el del artículo.
edited: >-
  Las entradas de este estudio se editaron ({keys}), así que ya no es el del artículo, y sus
  veredictos no dicen nada de este. Para aplicar el método a otros datos, use un seguimiento.
pinned: >-
  Archivos más nuevos revisan {values:,} de los recuentos de este estudio, del {first:date} al
  {last:date}. El estudio está fijado a {files}, así que ningún veredicto cambia.
follow_ups: >-
  Los métodos de los artículos en otras fechas y lugares. Son ajustes nuestros, no de los autores, y
  no juzgan ninguna afirmación.
bulletin: ¿Está creciendo hoy? Abra el boletín
study: Estudio
back: Volver al informe
in_paper: "{item} del artículo."
omitted: Otras {count:,} filas están solo en el archivo CSV.
show_rows: Mostrar {count} filas
interval: "{value} ({lower} a {upper})"
continued: continuación
no_interval: sin intervalo
assumed: supuesto

headings:
  summary: Qué se reproduce
  sections: Secciones
  bulletin: Boletín
  contents: Contenido
  question: Pregunta y método
  findings: Qué encontramos
  figures: Figuras
  tables: Tablas
  claims: Afirmaciones
  departures: Dónde nos apartamos del artículo
  counterparts: Cada figura y tabla de los artículos, y su contraparte
  judging: Cómo se juzgan y se cuentan los resultados
  follow-ups: Seguimientos
  latest: Resultados recientes
  provenance: Datos y procedencia
  credit: Créditos
  build: Esta ejecución

paper:
  Table: Tabla
  eq: ec
  Annex: Anexo
  Discussion: Discusión
  Footnote: Nota
  "Main text": Texto principal
  Review: Revisión

verdicts:
  reproduced:
    name: Reproducida
    meaning: Dentro de la tolerancia con el método impreso.
  reproduced-with-reading:
    name: Con una lectura
    meaning: Dentro de la tolerancia solo bajo una lectura del artículo que la nota indica.
  misprint:
    name: Errata
    meaning: Las propias fórmulas y entradas del artículo dan otro valor.
  underspecified:
    name: Subespecificada
    meaning: >-
      El artículo no dice lo suficiente para calcularla, y ninguna lectura que probamos la da, salvo
      por azar.
  not-reproduced:
    name: No reproducida
    meaning: Cualquier otro caso. La nota dice qué se intentó.
  not-printed:
    name: No impresa
    meaning: El artículo usa la cantidad, pero no imprime un valor que comparar.

claims:
  columns:
    quantity: Cantidad
    where: Dónde
    printed: Impreso
    computed: Calculado
    tolerance: Tolerancia
    verdict: Veredicto
    figure: Figura
    back: Volver
  our_figure: Figura nuestra
  back: A la afirmación

columns:
  paper: Artículo
  item: En el artículo
  counterpart: En results/studies/
  place: Lugar
  model: Modelo
  through: Datos hasta
  cases: Casos
  reproduction_number: R
  growth_rate: Crecimiento diario
  doubling_time: Días para duplicarse
  change_points: Cambios
  rmse: RECM
  delta_aicc: ΔAICc
  next_week: Próxima semana
  trend: Tendencia
  warnings: Avisos
  reason: Qué falta y por qué
  date: Fecha
  interval: Intervalo del 90%
  change: Cambio
  parameter: Cantidad
  estimate: Estimación (intervalo del 90%)
  target_end_date: Semana hasta el
  observed: Reportados
  median: Mediana
  lower_90: 5%
  lower_50: 25%
  upper_50: 75%
  upper_90: 95%
  covered_90: Dentro
  horizon: Semana {weeks}
  severity: Tipo
  file: Archivo
  line: Línea
  message: Hallazgo

severity:
  warning: Aviso
  note: Nota

changes:
  step:
    up: La transmisión sube de golpe
    down: La transmisión baja de golpe
  bend:
    up: La tendencia gira al alza
    down: La tendencia gira a la baja

range: "{lower} a {upper}"
reproduction: Número reproductivo R
implausible: Demasiado alto para ser solo transmisión
arrow_keys: Las flechas izquierda y derecha recorren las fechas.
channel: Corredor endémico
no_answer: sin respuesta
failed: "El análisis falló. {cause}"

zones:
  success: Zona de éxito
  safety: Zona de seguridad
  alert: Zona de alerta
  outbreak: Zona de brote

units:
  percent: porcentaje
  rate: tasa por 100 000
  stock: cantidad en cada momento

per:
  day: "{name} por día"
  week: "{name} por semana"
  month: "{name} por mes"
  period: "{name} por período"

mean:
  day: "{name}, por día"
  week: "{name}, media semanal"
  month: "{name}, media mensual"
  period: "{name}, media de cada período"

pictures:
  rt:
    alt: "{place}: los reportes con su tendencia, sobre un gráfico de R con su intervalo."
  nowcast:
    caption: >-
      Los últimos conteos según su primer reporte, según lo reportado hasta hoy y según lo esperado
      cuando lleguen los reportes tardíos. Abajo, con qué rapidez llegan los reportes y cómo les fue
      a los nowcasts anteriores.
    alt: "{place}: los últimos conteos con su nowcast, sobre los retrasos de notificación."
  fits:
    caption: >-
      Arriba, los conteos nuevos según cada familia. La banda oscura debería contener la curva
      verdadera, y la clara, nueve de cada diez informes. Las cruces son informes omitidos, como
      casos atrasados, dibujados dentro de los ejes. Abajo, R(t) con su banda del 90%: la epidemia
      crece mientras supera 1.
    alt: "{place}: conteos diarios con la curva de cada familia, sobre un gráfico de R(t)."
  forecast:
    caption: >-
      Conteos semanales y el pronóstico del ensamble para las próximas cuatro semanas. Cada barra
      gris es el intervalo del 90% que habría dado una semana antes; unas nueve de cada diez
      deberían contener su punto. El ensamble se guía por cómo siguieron semanas parecidas en otros
      lugares y temporadas, no por los ajustes de arriba.
    alt: "{place}: conteos semanales, seguidos de un abanico de intervalos de pronóstico."
  curves:
    caption: >-
      Cada familia en cada lugar: conteos nuevos a la izquierda y R(t) con bandas del 90% a la
      derecha. Describen el pasado. El R de cada familia depende de sus propias ecuaciones, y su
      banda, de que sean ciertas, así que pueden diferir entre sí y del R de la tabla de arriba.
    alt: Una fila de dos gráficos por lugar, con las curvas de conteos nuevos y de R(t) por familia.

summary:
  no_counts: Los archivos no tienen cifras de {quantity}.
  data: Las cifras de {quantity} llegan hasta el {through:date}.
  only_drop: Todos vienen de un solo archivo, {file}.
  added: >-
    El archivo más reciente, {file}, agrega del {added_from:date} al {added_to:date} (fechas:
    {added_days:,}).
  added_nothing: El archivo más reciente, {file}, no agrega ninguna fecha.
  revised: >-
    Corrige cifras del {revised_from:date} al {revised_to:date} (valores: {revised_values:,}); los
    controles de más abajo las detallan.
  revised_nothing: No corrige nada.
  forecast: >-
    Para la semana que termina el {date:date}, el pronóstico es {numbers[0]}, con un intervalo del
    90% de {numbers[1]} a {numbers[2]}.

latest:
  introduction: >-
    Los estudios se atienen a las fechas y métodos de sus artículos. Estos resultados siguen los
    datos más recientes de cada lugar, con los métodos que usaríamos hoy.
  side_by_side: Las familias lado a lado
  trend: R y crecimiento
  nowcast: Nowcast
  fits: Los modelos de los artículos sobre el pasado
  describe: >-
    Estos ajustes describen lo ocurrido. Cada uno da por cierto su último régimen, así que su R del
    último día vale solo si vale el modelo. Para hoy, guíese por el R de más arriba.
  forecast: Pronóstico
  checks: Controles de los datos
  no_fit: No se pudo ajustar ningún modelo.
  no_forecast: No se pudo hacer un pronóstico.
  no_record: La serie es demasiado corta para evaluar pronósticos anteriores.
  no_findings: Los controles no hallaron nada extraño.
  families: >-
    Cada familia en el último día ajustado, con intervalos del 90% condicionales al modelo. Los días
    para duplicarse negativos son días para reducirse a la mitad. La RECM está en conteos. ΔAICc es
    la distancia al mejor ajuste del lugar; menos de 2 es un empate.
  changes: Puntos de cambio hallados en los datos.
  parameters: Todas las estimaciones de cada ajuste.
  ahead: Pronóstico del ensamble, en cuantiles.
  record: >-
    Sus pronósticos a una semana frente a lo ocurrido. Cada uno usa solo los días anteriores, tal
    como se publicaron si los datos tienen versiones. Además aprendió de las cifras de otros países
    hasta julio de 2021, lo que favorece su historial anterior a esa fecha.
  scores: >-
    Puntaje de intervalos ponderado de cada modelo en esas semanas, dividido por el de la referencia
    plana, que repite la última semana. Menos de 1 es mejor que la referencia.
  findings: Qué se encontró al leer los datos, y qué se hizo.

record:
  covered: A una semana, el intervalo del 90% contuvo {count} de los últimos {weeks} resultados.
  wins: El ensamble superó a la referencia plana, con {ratio:.2f} veces su puntaje.
  loses: "El ensamble no superó a la referencia plana: tuvo {ratio:.2f} veces su puntaje."
  losers: "Perdieron frente a la referencia: {names}."

overview:
  table: >-
    Los lugares de un vistazo; elija un encabezado para ordenar. R se estima con la ecuación de
    renovación, y los intervalos son del 90%. Los avisos son sobre los datos y sobre R.
  multiples: >-
    Conteos semanales en hasta 26 semanas y, en azul, el pronóstico. Cada uno tiene su propia
    escala.
  count: >-
    Lugares: {places}. Con R, todos los ajustes y un pronóstico: {whole}. Cada nombre lleva a su
    página.
  sums:
    no_dates: >-
      La serie nacional no comparte fechas con estos lugares, así que su suma no se controla.
    equal: Sus casos suman la serie nacional en los {days} días que ambos tienen.
    differ: >-
      Sus casos suman la serie nacional en {equal} de los {days} días que ambos tienen. La mayor
      diferencia es la del {date:date}: {sum_of_places:,.0f} frente a {national:,.0f}.

credit:
  chile: >-
    Las cifras incluidas de Chile son de Datos-COVID19, del Ministerio de Ciencia, Tecnología,
    Conocimiento e Innovación, con datos del Ministerio de Salud.
  argentina: >-
    Las cifras incluidas de Argentina son de lucia15/Database-Covid19-Argentina (CC BY 4.0),
    compiladas de los boletines del Ministerio de Salud. Los primeros días que le faltan son de
    Johns Hopkins CSSE, a través de datasets/covid-19.
  uruguay: Las cifras incluidas de Uruguay son de GUIAD-COVID, compiladas de boletines oficiales.
  source: "{file} es de {repository}. Licencia: {licence}."
  own: >-
    data/raw/README.md detalla las fuentes y licencias. Cualquier otro archivo de abajo es del
    usuario.

provenance:
  built: Generado con la semilla {seed}, por {packages}.
  inputs: >-
    Los archivos leídos. results/provenance.json tiene los hashes completos y la configuración.
