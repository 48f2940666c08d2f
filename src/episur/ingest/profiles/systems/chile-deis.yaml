source: DEIS, Ministerio de Salud (Chile)
country: chile
exports:
  # Emergency visits by day, facility and cause. `Total` is the sum of the ages. Causes overlap,
  # as some are totals of others, so the user chooses one.
  - headers: [IdCausa, fecha, Total, Menores_1, De_1_a_4, De_65_y_mas]
    line_list: false
    columns:
      fecha: date
      Total: new_cases
      IdCausa: filter
      GLOSATIPOESTABLECIMIENTO: group
      Menores_1: ignored
      De_1_a_4: ignored
      De_5_a_14: ignored
      De_15_a_64: ignored
      De_65_y_mas: ignored
    date_order: day-first
