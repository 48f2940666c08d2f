# Severe respiratory infection. Each week has a row of cases and one of incidence, told apart by
# `escala`. The other columns of numbers are InfoGripe's own estimates.
source: InfoGripe, Fiocruz (Brazil)
country: brazil
exports:
  - headers: [Casos semanais reportados até a última atualização, Semana epidemiológica,
      Ano epidemiológico, escala]
    line_list: false
    columns:
      Ano epidemiológico: year
      Semana epidemiológica: week
      Casos semanais reportados até a última atualização: new_cases
      DS_UF_SIGLA: place
      CO_MUN_RES_nome: place
      casos estimados: ignored
    where: {escala: casos}
    weeks: epidemiological
    decimal: ","
