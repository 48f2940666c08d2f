title: Boletín epidemiológico
title_with_disease: "Boletín: {disease:disease}"
report: Informe completo
all_places: Todos los lugares
sum_of: Suma de {count:,} lugares
others: otros {count:,}
no_places: La configuración no incluye ningún lugar.
sources: "Datos: {files}."
assumptions: Supuestos e historial
scenarios: ¿Qué pasaría si…?

overview:
  tally:
    places: "Lugares, por tendencia: {parts}."
    groups: "Grupos, por tendencia: {parts}."
  nowcast: nowcast
  without: sin {lacking}
  later_without: los posteriores no incluyen {lacking}
  through: Los conteos llegan al {date:date}.
  through_at_most: Los conteos llegan al {date:date}, salvo que la fila indique otra fecha.
  order: >-
    Los lugares van en orden de preocupación: el último conteo, por cuatro si hay alarma o por dos
    si hay aviso, y por un factor de un medio a dos según su crecimiento y otro según su tasa.
  place: Lugar
  trend: Tendencia
  latest: Último conteo
  next: Próxima semana

alarms:
  title: Alarmas
  unusual: conteo inusual
  no_trend_yet: Aún no se conoce la tendencia.
  level:
    watch: Aviso
    alarm: Alarma
  among:
    places: "Con alarma: {alarms:,} de {judged:,} lugares."
    totals: "Con alarma: {alarms:,} de {judged:,} lugares, incluidos los totales."
    groups: "Con alarma: {alarms:,} de {judged:,} lugares y grupos."
  chance:
    some: Entre tantos, el azar por sí solo daría alrededor de {expected:,.1f}.
    few: Entre tantos, el azar por sí solo daría menos de 0,1.
  not_judged: "Sin evaluar: {count:,}. La sección de cada uno dice por qué."
  none_judged: No se pudo evaluar ningún lugar. La sección de cada uno dice por qué.
  by_chance: Sin un brote, la probabilidad de una alarma en esta semana es del {chance:.2%}.
  not_recent: No hay conteos recientes.
  quiet: "Sin alarma: {reason}"
  unjudged: No se evaluó si hay alarma. {reason}
  list:
    new: Nuevas ({count:,})
    continuing: Continúan ({count:,})
    ended: Finalizadas ({count:,})
    watch: Avisos ({count:,})
  change:
    new: Alarma nueva
    continuing: La alarma continúa
    ended: Alarma finalizada
    watch: Aviso

subtitle:
  empty: "{quantity}: no hay datos"
  dated: "{quantity} al {date:date}"
  weekly: "{quantity} al {date:date}, semana epidemiológica {week}"
  unplaced: "De lugar desconocido: {latest} del último conteo y {total} en total."

chance:
  growing: "Probabilidad de aumento: {chance}"
  falling: "Probabilidad de descenso: {chance}"

pace:
  doubling:
    days: Se duplica en unos {days} días
    weeks: Se duplica en unas {weeks} semanas
  halving:
    days: Baja a la mitad en unos {days} días
    weeks: Baja a la mitad en unas {weeks} semanas

latest:
  week: Semana al {date}
  month: Mes al {date}
  mean: Media de la semana al {date}
  lacking: Según lo notificado, sin {lacking}; el total completo se estima en {estimate}
  nowcast: Nowcast; {reported} según lo notificado
  before:
    week: Según lo notificado; {count} la anterior
    month: Según lo notificado; {count} el anterior

gaps:
  estimated:
    one: >-
      El total del {first:date} no incluye {lacking}. R y el pronóstico usan una estimación del
      total completo.
    many: >-
      Los totales del {first:date} al {last:date} no incluyen {lacking}. R y el pronóstico usan
      estimaciones de los totales completos.
  left_out:
    one: El total del {first:date} ({reported} hasta ahora) no incluye {lacking}, y se omite.
    many: Los totales del {first:date} al {last:date} no incluyen {lacking}, y se omiten.

ahead:
  title: Pronóstico para las semanas al
  record: El pronóstico del 90% a una semana contuvo {held} de los últimos {weeks} resultados.

peak:
  passed: Lo más probable es que la temporada haya tenido su máximo en la semana al {date:date}.
  expected: >-
    Según las temporadas anteriores, el máximo se espera en la semana al {peak_date:date} (del
    {peak_lower_date:date} al {peak_upper_date:date}), con {height}.

changed:
  title: Qué cambió
  only_version: No hay una versión anterior de los datos.
  added: Desde la versión del {since:date}, las fechas nuevas suman {added}.
  added_dates: Desde la versión del {since:date}, son nuevas las fechas desde el {added_from:date}.
  revised_dates: "Se corrigieron valores anteriores (fechas: {revised_periods:,})."
  added_nothing: No hay fechas nuevas desde la versión del {since:date}.
  revised: >-
    Los conteos anteriores se corrigieron en {revised_by} (fechas: {revised_periods:,}).
  revised_nothing: No se corrigió ningún conteo anterior.
  verdict: La respuesta al {date:date} era «{verdict}», con R {r}.

warnings:
  title: De qué desconfiar
  none: Los controles no hallaron nada extraño en las últimas semanas.
  more: "{count} más"
  remainder: Son los conteos de lugar desconocido. No forman una sola epidemia.
  incomplete: No hay nowcast. Si los reportes llegan tarde, los últimos conteos y R quedan bajos.
  findings: El archivo de hallazgos tiene más avisos sobre estas semanas ({count}).

channel:
  too_few_years: No hay corredor endémico, porque los datos tienen muy pocos años anteriores.
  ordinary:
    shares: >-
      En los años tomados como comunes, cada uno juzgado por los demás, el {success:.0%} de los
      conteos quedó en la zona de éxito, el {safety:.0%} en seguridad, el {alert:.0%} en alerta y el
      {outbreak:.0%} en brote.
    unknown: Hay muy pocos años para decir con qué frecuencia un año común alcanza cada zona.
  usual:
    week: "Habitual en esta semana: {usual}"
    month: "Habitual en este mes: {usual}"

key:
  title: Cómo leerlo
  alarm:
    term: Alarma
    meaning: >-
      Los últimos conteos superan lo que el pasado del lugar hace probable; un «aviso» es una señal
      más débil. Una alarma es nueva si el período anterior no la tenía, y ha finalizado si solo ese
      período la tenía. Pide atención, pero no prueba un brote: entre muchos lugares, algunas se
      deben al azar.
  trend:
    term: Tendencia
    meaning: >-
      «En aumento» y «en descenso» tienen una probabilidad de al menos 90%, y «probablemente», de al
      menos 75%. Describen lo notificado: un cambio en las pruebas puede parecer un cambio en la
      transmisión. Con conteos semanales, «en aumento» se ha cumplido menos veces de lo que indica
      su probabilidad.
  reproduction:
    term: R
    meaning: A cuántas personas contagia cada caso, en promedio. Sobre 1, la epidemia crece.
  ranges:
    term: Rangos
    meaning: >-
      El rango junto a una estimación es su intervalo del 90%: la verdad debería quedar fuera una de
      cada diez veces. Las cifras se redondean según lo que el intervalo permite.
  nowcast:
    term: Nowcast
    meaning: >-
      Lo que se espera que sea un conteo reciente cuando lleguen los reportes tardíos. Se aprende de
      cómo se corrigieron las versiones anteriores de los datos.
  forecast:
    term: Pronóstico
    meaning: >-
      Los conteos esperados en cada una de las próximas cuatro semanas. No puede prever una nueva
      medida, variante o forma de contar. El rango de la altura del máximo de una temporada suele
      ser demasiado estrecho.
  channel:
    term: Corredor endémico
    meaning: >-
      Compara una semana con la misma semana de al menos tres años anteriores, y la ubica en la zona
      de éxito, seguridad, alerta o brote. La sección de cada lugar indica los años y con qué
      frecuencia alcanzaron cada zona. Un año alto entre ellos eleva los límites, por lo que un
      lugar puede tener alarma fuera de la zona de brote.
  order:
    term: Orden
    meaning: >-
      A cada lugar le siguen sus grupos y sus partes, en orden de preocupación.
      Los totales no entran en el recuento.
