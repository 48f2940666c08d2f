none: No hay nowcast.
first: Primer reporte
so_far: Reportado hasta hoy
expected: Esperado al final
interval: Intervalo del 90%
daily: "{events} por día"
weekly: "{events} por semana"
by_period: "{events} por período"
delays: Cómo se completan los conteos
delay: Días desde la fecha del conteo
share: Reportado (% del final)
record: Nowcasts anteriores y su resultado
latest: Últimos {days} días
