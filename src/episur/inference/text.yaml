# {quantity} is the plural noun of what was fitted, such as cases or deaths.
# A name that ends in _1, _2... takes the label of its stem, with that number.
parameters:
  initial_trend:
    en: Trend of transmission at first (per day)
    es: Tendencia inicial de la transmisión (por día)
  factor:
    en: Factor on transmission at change {number}
    es: Factor de la transmisión en el cambio {number}
  trend:
    en: Trend of transmission after change {number} (per day)
    es: Tendencia de la transmisión tras el cambio {number} (por día)
  change_day: {en: "Day of change {number}", es: "Día del cambio {number}"}
  dispersion: {en: Dispersion k, es: Dispersión k}
  monday: {en: Monday's factor, es: Factor del lunes}
  tuesday: {en: Tuesday's factor, es: Factor del martes}
  wednesday: {en: Wednesday's factor, es: Factor del miércoles}
  thursday: {en: Thursday's factor, es: Factor del jueves}
  friday: {en: Friday's factor, es: Factor del viernes}
  saturday: {en: Saturday's factor, es: Factor del sábado}
  sunday: {en: Sunday's factor, es: Factor del domingo}

derived:
  reproduction_number: {en: Reproduction number R, es: Número de reproducción R}
  growth_rate:
    en: Growth (per day)
    es: Crecimiento (por día)
  doubling_time:
    en: Days to double (to halve, if negative)
    es: Días para duplicarse (para caer a la mitad, si es negativo)

refusals:
  no_cases:
    en: The series has no count of new {quantity} to fit.
    es: La serie no tiene recuentos de {quantity} que ajustar.
  empty_range:
    en: No count falls in the dates asked for. The series runs from {first:date} to {last:date}.
    es: No hay recuentos en las fechas pedidas. La serie va del {first:date} al {last:date}.
  stopped:
    en: No {quantity} were reported after {last:date}. Choose other dates with --from and --to.
    es: No hay informes de {quantity} tras el {last:date}. Elija otras fechas con --from y --to.
  few_reports:
    en: >-
      Too few reports to fit: {count} usable from {first:date} to {last:date}, and {needed} are
      needed. Add data, or widen the dates with --from and --to.
    es: >-
      Hay muy pocos informes para ajustar: {count} utilizables del {first:date} al {last:date}, y
      se necesitan {needed}. Agregue datos o amplíe las fechas con --from y --to.
  few_cases:
    en: >-
      Too few new {quantity} to fit from {first:date} to {last:date}: at least {needed} are needed, in
      three reports or more. Choose other dates with --from and --to.
    es: >-
      No hay suficientes {quantity} para ajustar del {first:date} al {last:date}: se necesitan al
      menos {needed}, en tres informes o más. Elija otras fechas con --from y --to.

notes:
  window:
    en: >-
      Only the last {days} days are fitted, from {first:date}. To fit more, give --from, or set
      `window_days` in the config.
    es: >-
      Solo se ajustan los últimos {days} días, desde el {first:date}. Para ajustar más, use --from o
      fije `window_days` en la configuración.
  leading_zeros:
    en: The fit starts with the first report of {quantity}, on {first:date}.
    es: El ajuste empieza con el primer informe de {quantity}, el {first:date}.
  silent_days:
    en: >-
      Periods with no {quantity} amid many ({count} in all) are taken as not reported, and not as
      zeros.
    es: >-
      Los períodos sin {quantity} en medio de recuentos altos ({count} en total) se toman como no
      informados, y no como ceros.
  silent_end:
    en: The total stops changing abruptly after {last:date}, so later days count as not reported.
    es: >-
      El total deja de cambiar de golpe tras el {last:date}, así que los días siguientes cuentan
      como no informados.
  holes:
    en: The counts have a hole up to {dates:date}. It is not fitted, and the totals leave it out.
    es: Faltan recuentos hasta el {dates:date}. Ese hueco no se ajusta, y los totales lo omiten.
  holes_many:
    en: >-
      The counts have {count} holes, the latest up to {dates:date}. They are not fitted, and the
      totals leave them out.
    es: >-
      Los recuentos tienen {count} huecos, los últimos hasta el {dates:date}. No se ajustan, y los
      totales los omiten.
  corrections:
    en: The total was corrected downwards on {dates:date}. Such reports are not fitted.
    es: El total se corrigió a la baja el {dates:date}. Esos informes no se ajustan.
  corrections_many:
    en: >-
      The total was corrected downwards {count} times, most recently on {dates:date}. Such reports
      are not fitted.
    es: >-
      El total se corrigió a la baja {count} veces, las últimas el {dates:date}. Esos informes no
      se ajustan.
  dumps:
    en: >-
      New {quantity} on {dates:date} stand far above the reports around. They are taken for a backlog and
      are not fitted.
    es: >-
      Los recuentos de {quantity} del {dates:date} superan con mucho a los vecinos. Se toman como
      registros atrasados y no se ajustan.
  dumps_many:
    en: >-
      New {quantity} stand far above the reports around {count} times, most recently on {dates:date}. They
      are taken for backlogs and are not fitted.
    es: >-
      Los recuentos de {quantity} superan con mucho a los vecinos {count} veces, las últimas el
      {dates:date}. Se toman como registros atrasados y no se ajustan.
  not_converged:
    en: The optimiser did not converge, so the estimates and their intervals may be wrong.
    es: El optimizador no convergió, así que las estimaciones y sus intervalos pueden ser erróneos.
  least_squares:
    en: >-
      Least squares treats the errors of cumulative counts as independent. They are not, so these
      intervals are far too narrow. The negative binomial gives honest ones.
    es: >-
      Los mínimos cuadrados tratan como independientes los errores de los recuentos acumulados. No
      lo son, así que estos intervalos son demasiado estrechos. La binomial negativa los da fiables.
  runs:
    en: >-
      The counts stay above or below the curve for days on end, so the model misses something.
      Intervals are {factor:.1f} times as wide to allow for it.
    es: >-
      Los recuentos quedan días seguidos sobre la curva o bajo ella, así que algo escapa al modelo.
      Los intervalos son {factor:.1f} veces más anchos para tenerlo en cuenta.
  rivals:
    en: >-
      Other patterns of change fit about as well. The bands and R allow for them; the parameters
      and dates are those of the pattern chosen.
    es: >-
      Otras pautas de cambio ajustan casi igual de bien. Las bandas y R las tienen en cuenta; los
      parámetros y las fechas son los de la pauta elegida.
  erratic:
    en: The counts come in bursts, so the curve is only a rough average of them.
    es: Los recuentos llegan a ráfagas, así que la curva es solo un promedio aproximado.
  last_week:
    en: >-
      The last week had {observed:,.0f} {quantity} where the curve has {expected:,.0f}. A change may be
      under way that is too recent to fit, so do not rely on the current R.
    es: >-
      La última semana tuvo {observed:,.0f} {quantity} donde la curva tiene {expected:,.0f}. Puede haber
      un cambio demasiado reciente para ajustarlo, así que no confíe en el R actual.
  generation:
    en: R is the growth of new {quantity} over one generation, assumed to last {days:g} days.
    es: R es el crecimiento del número de {quantity} en una generación, que se supone de {days:g} días.
  disease:
    en: R assumes a generation time of {mean:g} days (SD {sd:g}) for {disease}.
    es: R supone un tiempo de generación de {mean:g} días (DE {sd:g}) para {disease}.
  generation_time:
    en: R assumes a generation time of {mean:g} days (SD {sd:g}).
    es: R supone un tiempo de generación de {mean:g} días (DE {sd:g}).
  conditional:
    en: >-
      The last day's intervals are conditional on the model, which takes its last regime to go on
      unchanged. On real data they are often too narrow. For today's R and growth, use `episur rt`.
    es: >-
      Los intervalos del último día están condicionados al modelo, que supone que su último régimen
      sigue sin cambios. Con datos reales suelen ser demasiado estrechos. Para el R y el crecimiento
      de hoy, use `episur rt`.
  contradicted:
    en: >-
      The latest reports move against the curve, from {before:,.1f} to {last:,.1f} {quantity} a day.
      The trend may have turned, so do not rely on the last day's R.
    es: >-
      Los últimos informes van en contra de la curva: pasan de {before:,.1f} a {last:,.1f}
      {quantity} por día. La tendencia puede haber cambiado, así que no confíe en el R del último día.
  incomplete:
    en: >-
      Reports come late: a recent week first stood at {share:.0%} of its present count. This fit takes
      the last counts as they stand, so its last growth is too low. `episur rt` corrects for that.
    es: >-
      Los reportes llegan tarde: una semana reciente empezó en el {share:.0%} de su conteo actual. Este
      ajuste toma los últimos conteos tal como están y subestima el crecimiento final. `episur rt` lo corrige.
  imported:
    en: >-
      {share:.0%} of the cases were imported. This fit takes them as local, so its R overstates local
      transmission. `episur rt` sets them apart.
    es: >-
      El {share:.0%} de los casos son importados. Este ajuste los toma como locales, así que su R
      exagera la transmisión local. `episur rt` los separa.
  undetermined:
    flat:
      en: "No interval, since very different values fit about as well: {names}."
      es: "Sin intervalo, pues valores muy distintos ajustan casi igual de bien: {names}."
    bound:
      en: "No interval, since the estimate sits on the limit allowed: {names}."
      es: "Sin intervalo, pues la estimación está en el límite permitido: {names}."
    poisson:
      en: The counts scatter no more than Poisson counts might, so the dispersion has no upper limit.
      es: >-
        Los recuentos no varían más de lo que podrían hacerlo los de Poisson, así que la dispersión
        no tiene límite superior.
  trend:
    steady:
      en: New {quantity} may be rising or falling, so the doubling time has no interval.
      es: El número de {quantity} puede estar subiendo o bajando, así que el tiempo de duplicación no tiene intervalo.
    contradicted:
      en: The reports have left the curve, so R, growth and the doubling time have no interval.
      es: >-
        Los informes se apartan de la curva, así que R, el crecimiento y el tiempo de duplicación no
        tienen intervalo.
    too_few:
      en: The latest reports have too few {quantity} to say what R, growth or the doubling time are.
      es: >-
        Los últimos informes no tienen suficientes {quantity} para dar R, el crecimiento ni el tiempo
        de duplicación.
    recent_change:
      en: >-
        The last reports changed too recently to fit, so R, growth and the doubling time have no
        interval. A holiday or late reports would look the same. `episur rt` allows for both.
      es: >-
        Los últimos informes cambiaron hace muy poco para ajustarlos, así que R, el crecimiento y el
        tiempo de duplicación no tienen intervalo. Un feriado o informes atrasados se verían igual.
        `episur rt` tiene en cuenta ambos.
    few_cases:
      en: The last days do not determine R, the growth rate or the doubling time. They have no interval.
      es: >-
        Los últimos días no determinan R, el crecimiento ni el tiempo de duplicación. No tienen
        intervalo.
    no_cases:
      en: The curve has no new {quantity} on the last day, so it has no R, growth rate or doubling time.
      es: >-
        La curva no tiene {quantity} el último día, así que no tiene R, crecimiento ni tiempo de
        duplicación.
