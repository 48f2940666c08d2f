models:
  exponentials: Exponenciales

parameters:
  amplitude: Amplitud {number}
  rate: Tasa {number} (por día)
  rate_after: Tasa tras el cambio {number} (por día)

refusals:
  no_rise: >-
    El total de {quantity} no aumenta del {first:date} al {last:date}. Elija otras fechas con --from
    y --to.
  holes: >-
    Los mínimos cuadrados necesitan totales acumulados, que se desconocen tras un período sin
    recuento. Use la binomial negativa, o empiece después del {date:date} con --from.

notes:
  terms_chosen: >-
    El número de términos, {terms}, es el de menor AICc. Con recuentos acumulados tiende a ser alto.
  undetermined:
    merged: >-
      Hay tasas que se han fundido, así que la curva tiene un término como (a + bt)·exp(λt) y no se
      identifican exponenciales separadas. Sus amplitudes se dan como a y b. Sin intervalo: {names}.
    negligible: "Sin intervalo, pues el término bien podría no existir: {names}."
    unresolved: "Sin intervalo, pues la tasa no se distingue de su vecina o de su límite: {names}."
