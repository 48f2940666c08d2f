source: SNVS, Ministerio de Salud (Argentina)
country: argentina
exports:
  # Dengue, Zika and respiratory illness. A row is a count of notifications, and only weeks with
  # some have a row. Rows may repeat a place, week and age, and are then different cases.
  - headers: [departamento_nombre, provincia_nombre, semanas_epidemiologicas, evento_nombre,
      cantidad_casos]
    line_list: false
    columns:
      semanas_epidemiologicas: week
      cantidad_casos: new_cases
      provincia_nombre: place
      departamento_nombre: place
      evento_nombre: filter
      grupo_edad_desc: group
    weeks: epidemiological
    missing_rows: zero
    repeated: sum
  # The list of COVID-19 cases.
  - headers: [id_evento_caso, clasificacion_resumen, residencia_provincia_nombre]
    columns: {residencia_provincia_nombre: place, residencia_departamento_nombre: place}
    cases:
      keep: {clasificacion_resumen: [Confirmado]}
