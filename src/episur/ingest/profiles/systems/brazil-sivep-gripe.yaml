# CLASSI_FIN is the cause of the illness: the user must choose.
source: SIVEP-Gripe, Ministério da Saúde (Brazil)
country: brazil
exports:
  - headers: [DT_SIN_PRI, CLASSI_FIN, DT_EVOLUCA, EVOLUCAO]
    date_order: day-first
    columns: {SG_UF: place, ID_MN_RESI: place}
    cases:
      dates: {DT_SIN_PRI: onset, DT_NOTIFIC: notification, DT_DIGITA: report}
      events:
        deaths: {date: DT_EVOLUCA, when: EVOLUCAO, equals: ["2"]}
