active:
  recoveries: >-
    Los casos activos son los casos, menos los fallecidos, menos los recuperados del día anterior.
  recoveries_alone: >-
    Los casos activos son los casos menos los recuperados del día anterior. Faltan los fallecidos de
    algunos de estos días, así que no se resta ninguno.
  reported: Los casos activos son los que informan los propios datos.
  stock: >-
    Los datos se toman como casos activos. No se sabe cuántos se habían recuperado o habían
    fallecido antes del primer día, y cuentan como susceptibles.
  cases: >-
    Los casos activos se estiman solo a partir de los casos nuevos, suponiendo que cada uno dura
    {days:g} días en promedio (`illness_days`). No son recuentos informados.
recoveries:
  missing: Faltan los recuperados de algunos de estos días, o de todos.
  too_many: Los recuperados y fallecidos superan a los casos en algunos de estos días.
  stalled: >-
    Los recuperados son demasiado pocos para los casos, o dejaron de contarse, así que no se usan.
    Para usarlos, ponga `recoveries` en `active_from`.
filled: "Días sin informe, que se completan con una recta: {count}."
no_active: "Días con menos de medio caso activo, que se ajustan como medio caso: {count}."
no_population: >-
  No se dio la población, así que los susceptibles nunca se agotan. Indíquela para que Nβ lo tenga
  en cuenta.
under_way: >-
  La epidemia ya está en curso el primer día, así que su estado inicial se estima. Cada propuesta
  ajusta los casos activos de ese día, y los {removed:,.0f} casos que ya no estaban activos cuentan
  como removidos.
phases:
  estimated: >-
    Las fases de la propuesta 2 se estiman: la recta empieza el {first:date}, y la parábola el
    {last:date}. Para elegirlas, indique dos `breaks`.
  given: >-
    Las fases de la propuesta 2 son las indicadas: la recta empieza el {first:date}, y la parábola
    el {last:date}.
  faster: >-
    La curva de la propuesta 2 baja más rápido de lo que permite γ = {usual:g}, así que toma γ =
    1/{days:g}, como las otras.
  too_short: Se omite la propuesta 2, porque hallar tres fases requiere {least} días.

unconverged: "{variant} no convergió, así que sus valores no son un óptimo."
at_bound:
  named: "{variant} tiene parámetros en un límite: {names}."
  rates: >-
    {variant} tiene tasas en un límite ({count}, entre el {first:date} y el {last:date}). Los casos
    activos no pueden bajar más rápido que γ.
undetermined:
  named: "{variant} tiene parámetros que los datos no determinan: {names}."
  rates: >-
    {variant} tiene tasas que los datos no determinan ({count}, entre el {first:date} y el
    {last:date}).
floored: >-
  {variant} necesita un β negativo algunos días ({count}, entre el {first:date} y el {last:date}), y
  recibe cero. Los casos activos no pueden bajar más rápido que γ.

none_reported: Falta el recuento de casos activos de algunos de estos días, o de todos.
few_levels: Estas fechas tienen {found} recuentos de casos activos, y el método necesita {least}.
too_long: Estas fechas abarcan {found:,} días, y el método admite {most:,} como máximo. Acótelas.
small_population: La población ({population:,.0f}) debe superar a los casos ({cases:,.0f}).
breaks_outside: Los dos `breaks` deben estar entre el {first:date} y el {last:date}.
