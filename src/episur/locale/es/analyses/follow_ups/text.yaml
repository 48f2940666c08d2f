not_counts: Los métodos de los artículos necesitan recuentos de casos, no tasas ni porcentajes.
no_cases: No se notificaron casos nuevos en estas fechas.
too_short: >-
  Estas fechas tienen {found} reportes, y el método necesita {least}. Los casos van del
  {first:date} al {last:date}.
failed: "{cause}"
strays:
  undefined: "El ajuste de {variant} se aparta de los datos: no tiene valor en algunos días."
  throughout: "El ajuste de {variant} se aparta de los datos: su RMSE es el {share:.0%} de los casos."
  on_a_day: >-
    El ajuste de {variant} se aparta de los datos: da {fitted:,.0f} casos el {date:date}, y los datos
    tienen {observed:,.0f}.
  peak: >-
    El ajuste de {variant} se aparta de los datos: da {fitted:,.0f} casos nuevos el {date:date}, y
    ningún día tuvo más de {most:,.0f}.
