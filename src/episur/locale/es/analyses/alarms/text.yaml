season:
  none: "{observed:,.10g} en la semana, cuando se esperaban {expected:,.10g} para la época del año."
  watch: "{observed:,.10g} en la semana, cuando se esperaban {expected:,.10g} para la época del año: es alto, pero no supera {threshold:,.10g}."
  alarm: "{observed:,.10g} en la semana, cuando se esperaban {expected:,.10g} para la época del año y más de {threshold:,.10g} es inusual."
  two_weeks: "{observed:,.10g} en la semana, tras {before:,.10g}, cuando se esperaban {expected:,.10g} para la época del año: juntas, las dos semanas son inusuales."
level:
  none: "{observed:,.10g} en la semana, cuando se esperaban {expected:,.10g} por las semanas anteriores."
  watch: "{observed:,.10g} en la semana, cuando se esperaban {expected:,.10g} por las semanas anteriores: es alto, pero no supera {threshold:,.10g}."
  alarm: "{observed:,.10g} en la semana, cuando se esperaban {expected:,.10g} por las semanas anteriores y más de {threshold:,.10g} es inusual."
  two_weeks: "{observed:,.10g} en la semana, tras {before:,.10g}, cuando se esperaban {expected:,.10g} por las semanas anteriores: juntas, las dos semanas son inusuales."
too_short:
  level: Una alarma necesita tres semanas conocidas entre las ocho anteriores a las dos últimas.
incomplete_week: Faltan los datos de algunos días de la semana, así que no se evalúa.
near_zero: No se puede evaluar una tasa o un porcentaje que suele ser cero. Use los recuentos.
stock: Las alarmas son para eventos nuevos, y la ocupación pasa de una semana a otra. Use los ingresos.
no_counts: No hay recuentos que evaluar.
long_periods: Las alarmas necesitan recuentos diarios o semanales, y estos períodos son de {days} días.
ends_before: Los recuentos terminan el {last:date}, antes del {start:date}.
not_counts: >-
  Estos valores no son recuentos, así que su ruido se estima solo de su propio pasado. Si se basan
  en pocos casos, las alarmas son menos seguras.
