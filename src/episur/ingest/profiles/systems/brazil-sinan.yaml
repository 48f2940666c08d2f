source: SINAN, Ministério da Saúde (Brazil)
country: brazil
date_order: day-first
columns: {SG_UF: place, ID_MN_RESI: place}
exports:
  # The form for dengue and chikungunya. Brazil's "probable cases" are all but the discarded.
  - headers: [ID_AGRAVO, DT_SIN_PRI, CLASSI_FIN, SOROTIPO]
    cases:
      dates: &dates {DT_SIN_PRI: onset, DT_NOTIFIC: notification, DT_DIGITA: report}
      drop: {CLASSI_FIN: ["5"]}
      events:
        deaths: {date: DT_OBITO, when: EVOLUCAO, equals: ["2"]}
  # The other forms, whose codes differ from disease to disease: the user must choose.
  - headers: [ID_AGRAVO, DT_NOTIFIC, NU_IDADE_N]
    cases:
      dates: *dates
