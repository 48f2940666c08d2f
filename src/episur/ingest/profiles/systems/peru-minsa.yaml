source: Ministerio de Salud (Peru)
country: peru
columns: {DEPARTAMENTO: place, PROVINCIA: place, DISTRITO: place}
cases: {}
exports:
  # COVID-19: cases, and deaths.
  - {headers: [FECHA_CORTE, METODODX, FECHA_RESULTADO], date_order: day-first}
  - {headers: [FECHA_CORTE, FECHA_FALLECIMIENTO, EDAD_DECLARADA], date_order: day-first}
  # Dengue and other notified diseases, by week.
  - {headers: [enfermedad, semana, diresa, ubigeo, tipo_edad]}
