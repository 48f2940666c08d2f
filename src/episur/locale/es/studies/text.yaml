tally:
  headline: >-
    De los {total} resultados distintos de los artículos, se reproducen {agreeing} ({counts[1]} de
    ellos bajo una lectura que indicamos), {counts[2]} son erratas, {counts[3]} están
    subespecificados y {counts[4]} no se reproducen.
  counting: >-
    El registro compara {rows} cifras impresas. Las que se sostienen o caen juntas, como los puntos
    de una curva, cuentan como un solo resultado, con el veredicto de la peor. No se cuentan las
    {others} que son datos de entrada o cifras de otros autores. Fueron notas rápidas sobre una
    emergencia, y puede que no tengamos los mismos datos y ajustes que usaron, así que una cifra que
    difiere no es necesariamente errónea.
  tolerance: >-
    Una sola regla fija todas las tolerancias: una unidad del último dígito impreso, o media si hay
    un solo dígito. Es al menos del {data:.1%} para una cifra calculada con datos, y del
    {approximate:.0%} si el artículo solo afirma una concordancia aproximada. Un error de predicción
    menor que el afirmado cumple la afirmación.

literal: "Sin esa lectura: {value}."

widened:
  config: La tolerancia es la fijada en config/printed.
  data: >-
    La tolerancia es del {data:.1%}, como para toda cifra calculada con datos, pues en eso difieren
    los integradores y optimizadores.
  approximate: >-
    La tolerancia es del {approximate:.0%}, pues el artículo solo afirma una concordancia
    aproximada.

role:
  input: Dato de entrada; no cuenta como resultado.
  quoted: Cifra de otros autores; no cuenta como resultado.

extension: "Nuestra extensión: {title}"

fraction: "f = {value:number}"

follow_up:
  title: "{place}, del {first:date} al {last:date}: {method}"
  undated_title: "{place}: {method}"
  methods:
    siru: el modelo SIRU, con el método de Navas y Vergara-Hermosilla (2020)
    beta: tres propuestas para β(t), con el método de García Clúa et al. (2022)
    exponentials: sumas de exponenciales, con el método de GUIAD (2020)
  errors: >-
    El error absoluto medio (MEDA) y la raíz del error cuadrático medio (RMSE) de cada ajuste, en
    casos. {place}, del {first:date} al {last:date}.
  more_warnings: Hay {count} advertencias más en follow-up.json.
  no_fit: Sin ajuste
  active: Casos activos
  cumulative: Casos acumulados
  warned: "Advertencias: {count}"
  comparison:
    title: Lado a lado
    table: >-
      Los seguimientos, lado a lado. Los errores están en casos, y como porcentaje de los casos
      sumados en esas fechas o, para β(t), del máximo de casos activos.
    figure: >-
      Los seguimientos, lado a lado, hasta {most}. Los puntos son los datos y las líneas, los
      ajustes. Un ajuste con una advertencia lleva la marca (!).
    alt: Un panel por seguimiento, con sus datos como puntos y cada ajuste como una línea.

columns:
  follow_up: Seguimiento
  place: Lugar
  method: Método
  from: Desde
  to: Hasta
  variant: Ajuste
  meda: MEDA
  rmse: RMSE
  rmse_percent: RMSE, %
  warning: Advertencia

cells:
  siru: SIRU
  beta: β(t)
  exponentials: Exponenciales
