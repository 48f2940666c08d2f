no_versions: >-
  No hay nowcast, porque los datos traen una sola versión de los conteos. Los reportes tardíos se
  aprenden de archivos sucesivos o de una columna con la fecha de cada reporte.
never_revised: >-
  Ningún conteo cambió después de su primera publicación, así que los últimos se toman como
  definitivos.
too_few_versions: >-
  No hay nowcast, porque para aprender los retrasos se necesitan {needed} versiones de los conteos
  recientes, y los datos traen {versions}.
no_recent_version: No hay nowcast, porque no se ha publicado nada desde el {published:date}.
no_counts: No hay nowcast, porque hasta ese día no se había publicado ningún conteo.
few_versions: >-
  Los retrasos se aprendieron de solo {versions} versiones, así que los intervalos son aproximados.
short_history: >-
  Ningún conteo se ha seguido todavía por más de {days} días. Los reportes más tardíos se suponen a
  partir de los retrasos más cortos, y el nowcast puede quedar bajo.
holiday: Se supone que los feriados de {country:country} postergaron algunos de los últimos reportes.
unpublished: Los conteos desde el {first:date} aún no se publican, así que son extrapolados.
record: >-
  El intervalo del 90% contuvo el conteo final en {held} de {nowcasts} nowcasts anteriores del
  último período. Su error medio fue de {error:,.0f}, y el de los conteos sin corregir, de
  {uncorrected:,.0f}.
