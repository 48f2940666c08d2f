title: {en: Epidemiological bulletin, es: Boletín epidemiológico}
title_with_disease: {en: "Bulletin: {disease}", es: "Boletín: {disease}"}
language: {en: English, es: Español}
report: {en: Full report, es: Informe completo}
all_places: {en: All places, es: Todos los lugares}
no_places: {en: The config lists no place., es: La configuración no incluye ningún lugar.}
sources: {en: "Data: {files}.", es: "Datos: {files}."}
range: {en: "{lower} to {upper}", es: "{lower} a {upper}"}
reproduction: {en: Reproduction number R, es: Número reproductivo R}
implausible: {en: Too high to be transmission alone, es: Demasiado alto para ser solo transmisión}
assumptions: {en: Assumptions and track record, es: Supuestos e historial}
scenarios: {en: What if?, es: ¿Qué pasaría si…?}

overview:
  tally: {en: "Places by concern: {parts}.", es: "Lugares, por nivel de preocupación: {parts}."}
  through: {en: "Counts run to {date:date}.", es: "Los conteos llegan al {date:date}."}
  through_at_most:
    en: "Counts run to {date:date}, unless the row gives another date."
    es: "Los conteos llegan al {date:date}, salvo que la fila indique otra fecha."
  place: {en: Place, es: Lugar}
  trend: {en: Trend, es: Tendencia}
  latest: {en: Latest count, es: Último conteo}
  next: {en: Next week, es: Próxima semana}

subtitle:
  empty: {en: "{quantity}: the data hold none", es: "{quantity}: no hay datos"}
  dated: {en: "{quantity} to {date:date}", es: "{quantity} al {date:date}"}
  weekly:
    en: "{quantity} to {date:date}, epidemiological week {week}"
    es: "{quantity} al {date:date}, semana epidemiológica {week}"

chance:
  growing: {en: "Chance that it is growing: {chance}", es: "Probabilidad de aumento: {chance}"}
  falling: {en: "Chance that it is falling: {chance}", es: "Probabilidad de descenso: {chance}"}

pace:
  doubling:
    days: {en: "Doubling in about {days} days", es: "Se duplica en unos {days} días"}
    weeks: {en: "Doubling in about {weeks} weeks", es: "Se duplica en unas {weeks} semanas"}
  halving:
    days: {en: "Halving in about {days} days", es: "Baja a la mitad en unos {days} días"}
    weeks: {en: "Halving in about {weeks} weeks", es: "Baja a la mitad en unas {weeks} semanas"}

latest:
  week: {en: "Week to {date}", es: "Semana al {date}"}
  month: {en: "Month to {date}", es: "Mes al {date}"}
  nowcast:
    en: "Nowcast; {reported} reported so far"
    es: "Nowcast; {reported} según lo notificado"
  before:
    week: {en: "As reported; {count} the week before", es: "Según lo notificado; {count} la anterior"}
    month: {en: "As reported; {count} the month before", es: "Según lo notificado; {count} el anterior"}

ahead:
  title: {en: Forecast for the weeks ending, es: Pronóstico para las semanas al}
  record:
    en: "The 90% forecast for one week ahead held {held} of the last {weeks} outcomes."
    es: "El pronóstico del 90% a una semana contuvo {held} de los últimos {weeks} resultados."

peak:
  passed:
    en: "The season has most likely peaked, in the week to {date:date}."
    es: "Lo más probable es que la temporada haya tenido su máximo en la semana al {date:date}."
  expected:
    en: >-
      Going by past seasons, the peak is expected in the week to {peak_date:date}
      ({peak_lower_date:date} to {peak_upper_date:date}), at {height}.
    es: >-
      Según las temporadas anteriores, el máximo se espera en la semana al {peak_date:date} (del
      {peak_lower_date:date} al {peak_upper_date:date}), con {height}.

changed:
  title: {en: What changed, es: Qué cambió}
  only_version:
    en: There is no earlier version of the data.
    es: No hay una versión anterior de los datos.
  added:
    en: "Since the version of {since:date}, new dates have added {added:,.0f}."
    es: "Desde la versión del {since:date}, las fechas nuevas suman {added:,.0f}."
  added_nothing:
    en: "No date is new since the version of {since:date}."
    es: "No hay fechas nuevas desde la versión del {since:date}."
  revised:
    en: "Earlier counts were revised by {revised_by:+,.0f} in all (dates: {revised_periods:,})."
    es: "Los conteos anteriores se corrigieron en {revised_by:+,.0f} (fechas: {revised_periods:,})."
  revised_nothing: {en: No earlier count was revised., es: No se corrigió ningún conteo anterior.}
  verdict:
    en: "The answer for {date:date} was “{verdict}”, with R {r}."
    es: "La respuesta al {date:date} era «{verdict}», con R {r}."

doubts:
  title: {en: What to distrust, es: De qué desconfiar}
  none:
    en: The checks found nothing odd in the last weeks.
    es: Los controles no hallaron nada extraño en las últimas semanas.
  more: {en: "{count} more", es: "{count} más"}
  unassigned:
    en: These are the counts whose place is not known. They are not one epidemic.
    es: Son los conteos de lugar desconocido. No forman una sola epidemia.
  incomplete:
    en: There is no nowcast. If reports come late, the latest counts and R are too low.
    es: No hay nowcast. Si los reportes llegan tarde, los últimos conteos y R quedan bajos.
  findings:
    en: "The findings file has more warnings about these weeks ({count})."
    es: "El archivo de hallazgos tiene más avisos sobre estas semanas ({count})."

channel:
  name: {en: Endemic channel, es: Corredor endémico}
  zones:
    success: {en: Success zone, es: Zona de éxito}
    safety: {en: Safety zone, es: Zona de seguridad}
    alert: {en: Alert zone, es: Zona de alerta}
    outbreak: {en: Outbreak zone, es: Zona de brote}
  square_root:
    en: The axis is on a square-root scale.
    es: El eje está en escala de raíz cuadrada.
  usual:
    week:
      en: "Usual for this week: {lower:,.0f} to {upper:,.0f}"
      es: "Habitual en esta semana: {lower:,.0f} a {upper:,.0f}"
    month:
      en: "Usual for this month: {lower:,.0f} to {upper:,.0f}"
      es: "Habitual en este mes: {lower:,.0f} a {upper:,.0f}"
  caption:
    week:
      en: "Zones are split at the quartiles of the same week in past years: for the latest, {years}."
      es: >-
        Las zonas se separan en los cuartiles de la misma semana en años anteriores: para la última,
        {years}.
    month:
      en: "Zones are split at the quartiles of the same month in past years: for the latest, {years}."
      es: >-
        Las zonas se separan en los cuartiles del mismo mes en años anteriores: para el último,
        {years}.

charts:
  keys:
    en: The left and right arrow keys move through the dates.
    es: Las flechas izquierda y derecha recorren las fechas.
  reported: {en: Reported, es: Notificado}
  nowcast: {en: Nowcast, es: Nowcast}
  forecast: {en: Forecast, es: Pronóstico}
  range: {en: 90% interval, es: Intervalo del 90%}
  per_day: {en: "{quantity} per day", es: "{quantity} por día"}
  counts:
    week: {en: "{quantity} per week", es: "{quantity} por semana"}
    month: {en: "{quantity} per month", es: "{quantity} por mes"}
  cut:
    en: The interval goes on above the top of the chart.
    es: El intervalo continúa por encima del gráfico.
  r:
    title: {en: R over time, es: R en el tiempo}
    caption:
      en: The interval widens toward the last day, which no later report confirms.
      es: El intervalo se ensancha hacia el último día, que ningún reporte posterior confirma.

readouts:
  week: {en: "Week {number}, to {date}", es: "Semana {number}, al {date}"}
  month: {en: "Month to {date}", es: "Mes al {date}"}
  reported: {en: "{count} reported", es: "notificado, {count}"}
  nowcast: {en: "nowcast {count}", es: "nowcast, {count}"}
  forecast: {en: "forecast {count}", es: "pronóstico, {count}"}
  zone:
    en: "{zone}; usual, {lower:,.0f} to {upper:,.0f}"
    es: "{zone}; habitual, {lower:,.0f} a {upper:,.0f}"

key:
  title: {en: How to read this, es: Cómo leerlo}
  trend:
    term: {en: Trend, es: Tendencia}
    meaning:
      en: >-
        “Growing” and “falling” have a chance of at least 90%, and “likely” one of at least 75%.
        They describe reported counts, so a change in testing can look like a change in spread.
        On weekly counts, “growing” has come true less often than its chance says.
      es: >-
        «En aumento» y «en descenso» tienen una probabilidad de al menos 90%, y «probablemente», de
        al menos 75%. Describen lo notificado: un cambio en las pruebas puede parecer un cambio en
        la transmisión. Con conteos semanales, «en aumento» se ha cumplido menos veces de lo que
        indica su probabilidad.
  reproduction:
    term: {en: R, es: R}
    meaning:
      en: How many others each case infects, on average. Above 1, the epidemic grows.
      es: A cuántas personas contagia cada caso, en promedio. Sobre 1, la epidemia crece.
  ranges:
    term: {en: Ranges, es: Rangos}
    meaning:
      en: >-
        The range beside an estimate is its 90% interval: the truth should fall outside it about
        one time in ten. Numbers are rounded to what the interval supports.
      es: >-
        El rango junto a una estimación es su intervalo del 90%: la verdad debería quedar fuera una
        de cada diez veces. Las cifras se redondean según lo que el intervalo permite.
  nowcast:
    term: {en: Nowcast, es: Nowcast}
    meaning:
      en: >-
        What a recent count is expected to be once the late reports are in. It is learned from how
        earlier versions of the data were revised.
      es: >-
        Lo que se espera que sea un conteo reciente cuando lleguen los reportes tardíos. Se aprende
        de cómo se corrigieron las versiones anteriores de los datos.
  forecast:
    term: {en: Forecast, es: Pronóstico}
    meaning:
      en: >-
        The counts expected in each of the next four weeks. It cannot foresee a new measure, variant
        or way of counting. The range for the height of a season's peak tends to be too narrow.
      es: >-
        Los conteos esperados en cada una de las próximas cuatro semanas. No puede prever una nueva
        medida, variante o forma de contar. El rango de la altura del máximo de una temporada suele
        ser demasiado estrecho.
  channel:
    term: {en: Endemic channel, es: Corredor endémico}
    meaning:
      en: >-
        It compares a week with the same week in three to seven past years, epidemic years included.
        The first quartile, the median and the third quartile split the zones of success, safety,
        alert and outbreak. An ordinary week is above the third quartile one time in four or more,
        so that zone calls for a look, and does not prove an outbreak.
      es: >-
        Compara una semana con la misma semana de tres a siete años anteriores, incluidos los
        epidémicos. El primer cuartil, la mediana y el tercer cuartil separan las zonas de éxito,
        seguridad, alerta y brote. Una semana común supera el tercer cuartil una de cada cuatro
        veces o más, así que esa zona pide atención, pero no prueba un brote.
  order:
    term: {en: Order, es: Orden}
    meaning:
      en: The whole comes first. Its parts follow by trend, then by zone, then by the latest count.
      es: Primero va el total. Siguen sus partes, por tendencia, luego por zona y por último conteo.
