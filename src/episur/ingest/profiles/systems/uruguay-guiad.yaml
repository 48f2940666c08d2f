source: GUIAD-COVID-19
exports:
  - headers: [cantCTI, acumFallecidos]
    conventions: {counts: daily, date_order: day-first, country: uruguay}
  - headers: [departamento, enCurso, acumFallecidos]
    conventions: {counts: daily, date_order: day-first}
