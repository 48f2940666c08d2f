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
