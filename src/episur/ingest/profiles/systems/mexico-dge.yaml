source: Dirección General de Epidemiología (Mexico)
country: mexico
date_order: day-first
columns: {ENTIDAD_RES: place, MUNICIPIO_RES: place}
exports:
  # Dengue. ESTATUS_CASO is 1 for probable, 2 for confirmed and 3 for discarded.
  - headers: [ID_REGISTRO, ENTIDAD_RES, FECHA_SIGN_SINTOMAS, ESTATUS_CASO]
    cases:
      dates: {FECHA_SIGN_SINTOMAS: onset}
      keep: {ESTATUS_CASO: ["2"]}
  # COVID-19.
  - headers: [ID_REGISTRO, ENTIDAD_RES, FECHA_INGRESO, TIPO_PACIENTE]
    cases:
      dates: {FECHA_SINTOMAS: onset, FECHA_INGRESO: notification}
      keep: {CLASIFICACION_FINAL: ["1", "2", "3"]}
      events:
        admissions: {date: FECHA_INGRESO, when: TIPO_PACIENTE, equals: ["2"]}
