# COVID-19. `totale_positivi` is those who are positive now, not a running total.
source: Dipartimento della Protezione Civile (Italy)
country: italy
exports:
  - headers: [data, totale_casi, deceduti, dimessi_guariti, totale_positivi]
    line_list: false
    columns:
      data: date
      totale_casi: cases
      deceduti: deaths
      dimessi_guariti: recovered
      totale_positivi: active
      tamponi: tests
    counts: cumulative
