parameters:
  initial_trend: Tendencia inicial de la transmisión (por día)
  factor: Factor de la transmisión en el cambio {number}
  trend: Tendencia de la transmisión tras el cambio {number} (por día)
  change_day: Día del cambio {number}
  dispersion: Dispersión k
  monday: Factor del lunes
  tuesday: Factor del martes
  wednesday: Factor del miércoles
  thursday: Factor del jueves
  friday: Factor del viernes
  saturday: Factor del sábado
  sunday: Factor del domingo

derived:
  reproduction_number: Número de reproducción R
  growth_rate: Crecimiento (por día)
  doubling_time: Días para duplicarse (para caer a la mitad, si es negativo)

refusals:
  not_counts: El modelo es de recuentos de eventos, y estos no lo son.
  no_cases: La serie no tiene recuentos de {quantity} que ajustar.
  empty_range: No hay recuentos en las fechas pedidas. La serie va del {first:date} al {last:date}.
  stopped: No hay informes de {quantity} tras el {last:date}. Elija otras fechas con --from y --to.
  few_reports: >-
    Hay muy pocos informes para ajustar: {count} utilizables del {first:date} al {last:date}, y se
    necesitan {needed}. Agregue datos o amplíe las fechas con --from y --to.
  few_cases: >-
    No hay suficientes {quantity} para ajustar del {first:date} al {last:date}: se necesitan al
    menos {needed}, en tres informes o más. Elija otras fechas con --from y --to.

notes:
  window: >-
    Solo se ajustan los últimos {days} días, desde el {first:date}. Para ajustar más, use --from o
    fije `window_days` en la configuración.
  leading_zeros: El ajuste empieza con el primer informe de {quantity}, el {first:date}.
  silent_days: >-
    Los períodos sin {quantity} en medio de recuentos altos ({count} en total) se toman como no
    informados, y no como ceros.
  silent_end: >-
    El total deja de cambiar de golpe tras el {last:date}, así que los días siguientes cuentan como
    no informados.
  holes: Faltan recuentos hasta el {dates:date}. Ese hueco no se ajusta, y los totales lo omiten.
  holes_many: >-
    Los recuentos tienen {count} huecos, los últimos hasta el {dates:date}. No se ajustan, y los
    totales los omiten.
  corrections: El total se corrigió a la baja el {dates:date}. Esos informes no se ajustan.
  corrections_many: >-
    El total se corrigió a la baja {count} veces, las últimas el {dates:date}. Esos informes no se
    ajustan.
  dumps: >-
    Los recuentos de {quantity} del {dates:date} superan con mucho a los vecinos. Se toman como
    registros atrasados y no se ajustan.
  dumps_many: >-
    Los recuentos de {quantity} superan con mucho a los vecinos {count} veces, las últimas el
    {dates:date}. Se toman como registros atrasados y no se ajustan.
  not_converged: >-
    El optimizador no convergió, así que las estimaciones y sus intervalos pueden ser erróneos.
  least_squares: >-
    Los mínimos cuadrados tratan como independientes los errores de los recuentos acumulados. No lo
    son, así que estos intervalos son demasiado estrechos. La binomial negativa los da fiables.
  runs: >-
    Los recuentos quedan días seguidos sobre la curva o bajo ella, así que algo escapa al modelo.
    Los intervalos son {factor:.1f} veces más anchos para tenerlo en cuenta.
  rivals: >-
    Otras pautas de cambio ajustan casi igual de bien. Las bandas y R las tienen en cuenta; los
    parámetros y las fechas son los de la pauta elegida.
  strays_peak: >-
    La curva se aparta de los datos: tiene {fitted:,.0f} {quantity} por día el {date:date}, y ningún
    informe ajustado pasó de {most:,.0f}. No confíe en este ajuste.
  strays_week: >-
    La curva se aparta de los datos: tiene {fitted:,.0f} {quantity} en los {days:.0f} días
    informados hasta el {date:date}, y los datos tienen {observed:,.0f}. No confíe en este ajuste.
  erratic: Los recuentos llegan a ráfagas, así que la curva es solo un promedio aproximado.
  last_week: >-
    La última semana tuvo {observed:,.0f} {quantity} donde la curva tiene {expected:,.0f}. Puede
    haber un cambio demasiado reciente para ajustarlo, así que no confíe en el R actual.
  generation: >-
    R es el crecimiento del número de {quantity} en una generación, que se supone de {days:g} días.
  disease: R supone un tiempo de generación de {mean:g} días (DE {sd:g}) para {disease:disease}.
  generation_time: R supone un tiempo de generación de {mean:g} días (DE {sd:g}).
  conditional: >-
    Los intervalos del último día están condicionados al modelo, que supone que su último régimen
    sigue sin cambios. Con datos reales suelen ser demasiado estrechos. Para el R y el crecimiento
    de hoy, use `episur rt`.
  contradicted: >-
    Los últimos informes van en contra de la curva: pasan de {before:,.1f} a {last:,.1f} {quantity}
    por día. La tendencia puede haber cambiado, así que no confíe en el R del último día.
  incomplete: >-
    Los reportes llegan tarde: una semana reciente empezó en el {share:.0%} de su conteo actual.
    Este ajuste toma los últimos conteos tal como están y subestima el crecimiento final. `episur
    rt` lo corrige.
  imported: >-
    El {share:.0%} de los casos son importados. Este ajuste los toma como locales, así que su R
    exagera la transmisión local. `episur rt` los separa.
  undetermined:
    flat: "Sin intervalo, pues valores muy distintos ajustan casi igual de bien: {names}."
    bound: "Sin intervalo, pues la estimación está en el límite permitido: {names}."
    poisson: >-
      Los recuentos no varían más de lo que podrían hacerlo los de Poisson, así que la dispersión no
      tiene límite superior.
  trend:
    steady: >-
      El número de {quantity} puede estar subiendo o bajando, así que el tiempo de duplicación no
      tiene intervalo.
    contradicted: >-
      Los informes se apartan de la curva, así que R, el crecimiento y el tiempo de duplicación no
      tienen intervalo.
    too_few: >-
      Los últimos informes no tienen suficientes {quantity} para dar R, el crecimiento ni el tiempo
      de duplicación.
    recent_change: >-
      Los últimos informes cambiaron hace muy poco para ajustarlos, así que R, el crecimiento y el
      tiempo de duplicación no tienen intervalo. Un feriado o informes atrasados se verían igual.
      `episur rt` tiene en cuenta ambos.
    few_cases: >-
      Los últimos días no determinan R, el crecimiento ni el tiempo de duplicación. No tienen
      intervalo.
    no_cases: >-
      La curva no tiene {quantity} el último día, así que no tiene R, crecimiento ni tiempo de
      duplicación.
