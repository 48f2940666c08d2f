exports:
  - headers: [dia_cuarentena, casos_total]
    conventions: {country: argentina}
