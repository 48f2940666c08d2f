# The label may be a header, or a row's in a table with dates across.
exports:
  - headers: [Casos nuevos con sintomas]
    conventions:
      counts: cumulative
      country: chile
      preferred: [Casos totales, Casos recuperados, Casos activos]
