reported: Notificado
interval: Intervalo del {percent}%
cut: El intervalo continúa por encima del gráfico.
no_counts: No hay conteos que dibujar.
no_numbers: No hay números que dibujar.
row: Fila

forecast:
  name: Pronóstico
  past: Pronóstico al 90%, una semana antes
  backtest: Cada pronóstico se hizo una semana antes de su fecha.

nowcast:
  name: Nowcast
  none: No hay nowcast.
  first: Primer reporte
  so_far: Reportado hasta hoy
  expected: Esperado al final
  delays: Cómo se completan los conteos
  delay: Días desde la fecha del conteo
  share: Reportado (% del final)
  record: Nowcasts anteriores y su resultado
  latest: Últimos {days} días

r:
  title: R en el tiempo
  caption: El intervalo se ensancha hacia el último día, que ningún reporte posterior confirma.

fit:
  name: Ajuste
  strays: "{title}\nSe aparta de los datos"
  some_stray: "{title}\nSe aparta de los datos: {models}"
  curve_band: "90%: la curva"
  report_band: "90%: un nuevo informe"

channel:
  week: Cada semana se compara con la misma semana de {years}.
  month: Cada mes se compara con el mismo mes de {years}.
  predictive: >-
    Las zonas se separan en su media geométrica y en límites pensados para contener 19 de cada 20
    valores.
  geometric: Las zonas se separan en su media geométrica y sus límites de confianza del 95%.
  quartiles: Las zonas se separan en sus cuartiles.
  square_root: El eje está en escala de raíz cuadrada.

thresholds:
  week: Semana epidemiológica
  month: Mes
  epidemic: Epidémico
  post_epidemic: Posepidémico
  medium: Medio
  high: Alto
  very_high: Muy alto

readouts:
  week: Semana {number}, al {date}
  month: Mes al {date}
  reported: notificado, {count}
  nowcast: nowcast, {count}
  forecast: pronóstico, {count}
  zone: "{zone}; habitual, {usual}"
