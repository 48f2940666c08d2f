season:
  none: "{observed:,.10g} en la semana, frente a un valor esperado de {expected:,.10g} para la época del año."
  watch: "{observed:,.10g} en la semana, frente a un valor esperado de {expected:,.10g} para la época del año: es alto, pero no supera el umbral de {threshold:,.10g}."
  alarm: "{observed:,.10g} en la semana, frente a un valor esperado de {expected:,.10g} para la época del año: supera el umbral de {threshold:,.10g}."
  two_weeks: "{observed:,.10g} en la semana, frente a un valor esperado de {expected:,.10g} para la época del año: tras {before:,.10g} la semana anterior, las dos semanas juntas son inusualmente altas."
  too_short: El método de Farrington necesita esta época del año en tres años anteriores.
level:
  none: "{observed:,.10g} en la semana, frente a un valor esperado de {expected:,.10g} según las semanas anteriores."
  watch: "{observed:,.10g} en la semana, frente a un valor esperado de {expected:,.10g} según las semanas anteriores: es alto, pero no supera el umbral de {threshold:,.10g}."
  alarm: "{observed:,.10g} en la semana, frente a un valor esperado de {expected:,.10g} según las semanas anteriores: supera el umbral de {threshold:,.10g}."
  two_weeks: "{observed:,.10g} en la semana, frente a un valor esperado de {expected:,.10g} según las semanas anteriores: tras {before:,.10g} la semana anterior, las dos semanas juntas son inusualmente altas."
  too_short: Se conocen muy pocas de las semanas previas para decir qué es lo habitual.
late:
  none: "{observed:,.10g} en la semana hasta ahora, frente a un valor esperado de {expected:,.10g} con cerca del {share:.0%} de las notificaciones recibidas."
  watch: "{observed:,.10g} en la semana hasta ahora, frente a un valor esperado de {expected:,.10g} con cerca del {share:.0%} de las notificaciones recibidas: es alto, pero no supera el umbral de {threshold:,.10g}."
  alarm: "{observed:,.10g} en la semana hasta ahora, frente a un valor esperado de {expected:,.10g} con cerca del {share:.0%} de las notificaciones recibidas: supera el umbral de {threshold:,.10g}."
  two_weeks: "{observed:,.10g} en la semana hasta ahora, frente a un valor esperado de {expected:,.10g} con cerca del {share:.0%} de las notificaciones recibidas: tras {before:,.10g} la semana anterior, las dos semanas juntas son inusualmente altas."
too_few: "{observed:,.10g} en la semana, frente a un valor esperado de {expected:,.10g}: es inusual, pero una alarma requiere más de {threshold:,.10g}, dados los antecedentes del lugar, el momento de la temporada y la tendencia general."
incomplete_week: Faltan los datos de algunos días de la semana, así que no se evalúa.
near_zero: No se puede evaluar una tasa o un porcentaje que suele ser cero. Use los recuentos.
stock: Las alarmas son para eventos nuevos, y la ocupación pasa de una semana a otra. Use los ingresos.
no_counts: No hay recuentos que evaluar.
long_periods: Las alarmas necesitan recuentos diarios o semanales, y estos períodos son de {days} días.
ends_before: Los recuentos terminan el {last:date}, antes del {start:date}.
not_counts: >-
  Estos valores no son recuentos, así que su ruido se estima solo de su propio pasado. Si se basan
  en pocos casos, las alarmas son menos seguras.
