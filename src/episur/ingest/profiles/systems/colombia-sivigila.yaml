# Cases are counted where they occurred, as the INS's bulletin does. AREA is town or country.
# AJUSTE 6 is a discarded case, and D a row typed by mistake.
source: SIVIGILA, Instituto Nacional de Salud (Colombia)
country: colombia
exports:
  - headers: [COD_EVE, FEC_NOT, INI_SIN]
    date_order: day-first
    columns: {Departamento_ocurrencia: place, Municipio_ocurrencia: place}
    cases:
      dates: {INI_SIN: onset, FEC_NOT: notification}
      drop: {AJUSTE: ["6", D]}
      events:
        deaths: {date: FEC_DEF, when: CON_FIN, equals: ["2"]}
        admissions: {date: FEC_HOS, when: PAC_HOS, equals: ["1"]}
  # The list of COVID-19 cases.
  - headers: [ID de caso, Código DIVIPOLA municipio, Recuperado]
    source: Instituto Nacional de Salud (Colombia)
    date_order: day-first
    columns: {Nombre departamento: place, Nombre municipio: place}
    cases:
      events:
        deaths: {date: Fecha de muerte, when: Recuperado, equals: [Fallecido]}
