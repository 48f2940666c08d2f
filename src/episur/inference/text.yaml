models:
  siru: {en: SIRU, es: SIRU}
  sir-beta: {en: SIR with β(t), es: SIR con β(t)}
  exponentials: {en: Exponentials, es: Exponenciales}

# A name that ends in _1, _2... takes the label of its stem, with that number.
parameters:
  initial_infectious: {en: Infectious on the first day, es: Contagiosos el primer día}
  transmission: {en: Transmission at first (per day), es: Transmisión inicial (por día)}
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
  amplitude: {en: "Amplitude {number}", es: "Amplitud {number}"}
  rate: {en: "Rate {number} (per day)", es: "Tasa {number} (por día)"}
  rate_after:
    en: Rate after change {number} (per day)
    es: Tasa tras el cambio {number} (por día)
  reported_fraction: {en: Reported fraction f, es: Fracción reportada f}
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
    en: Growth of new cases (per day)
    es: Crecimiento de los casos nuevos (por día)
  doubling_time:
    en: Days to double (to halve, if negative)
    es: Días para duplicarse (para caer a la mitad, si es negativo)
  unreported:
    en: Unreported cases, if the assumed f holds
    es: Casos no reportados, si vale el f supuesto

refusals:
  no_cases:
    en: The series has no count of cases, which is what the models fit.
    es: La serie no tiene recuentos de casos, que es lo que ajustan los modelos.
  empty_range:
    en: No count falls in the dates asked for. The series runs from {first:date} to {last:date}.
    es: No hay recuentos en las fechas pedidas. La serie va del {first:date} al {last:date}.
  few_reports:
    en: >-
      Too few reports to fit: {count} usable from {first:date} to {last:date}, and {needed} are
      needed. Add data, or widen the dates with --from and --to.
    es: >-
      Hay muy pocos informes para ajustar: {count} utilizables del {first:date} al {last:date}, y
      se necesitan {needed}. Agregue datos o amplíe las fechas con --from y --to.
  few_cases:
    en: >-
      Too few new cases to fit from {first:date} to {last:date}: at least {needed} are needed, in
      three reports or more. Choose other dates with --from and --to.
    es: >-
      Hay muy pocos casos nuevos para ajustar del {first:date} al {last:date}: se necesitan al
      menos {needed}, en tres informes o más. Elija otras fechas con --from y --to.
  no_rise:
    en: Cases do not rise from {first:date} to {last:date}. Choose other dates with --from and --to.
    es: >-
      Los casos no aumentan del {first:date} al {last:date}. Elija otras fechas con --from y --to.
  no_population:
    en: >-
      This model needs the population of the place. Give it with --population, or as `population`
      for the place in the config.
    es: >-
      Este modelo necesita la población del lugar. Indíquela con --population, o como `population`
      del lugar en la configuración.
  small_population:
    en: >-
      The series has {cases:,.0f} cases in a population of {population:,.0f}, and in this model
      nobody is infected twice. Check --population.
    es: >-
      La serie tiene {cases:,.0f} casos en una población de {population:,.0f}, y en este modelo
      nadie se contagia dos veces. Revise --population.
  small_fraction:
    en: >-
      If {fraction:.0%} of infections are reported, {cases:,.0f} cases mean more infections than
      people. Check --population, or assume a higher reported fraction.
    es: >-
      Si se reporta el {fraction:.0%} de los contagios, {cases:,.0f} casos suponen más contagios
      que habitantes. Revise --population o suponga una fracción reportada mayor.

notes:
  window:
    en: >-
      Only the last {days} days are fitted, from {first:date}. To fit more, give --from, or set
      `window_days` in the config.
    es: >-
      Solo se ajustan los últimos {days} días, desde el {first:date}. Para ajustar más, use --from o
      fije `window_days` en la configuración.
  leading_zeros:
    en: The fit starts with the first case, on {first:date}.
    es: El ajuste empieza con el primer caso, el {first:date}.
  silent_days:
    en: >-
      Days that repeat the total amid many cases ({count} in all) are taken as days with no report.
      The next report covers them.
    es: >-
      Los días que repiten el total en medio de muchos casos ({count} en total) se toman como días
      sin informe. El informe siguiente los cubre.
  silent_end:
    en: The total stops changing abruptly after {last:date}, so later days count as not reported.
    es: >-
      El total deja de cambiar de golpe tras el {last:date}, así que los días siguientes cuentan
      como no informados.
  corrections:
    en: The total was corrected downwards on {dates:date}. New cases are not fitted there.
    es: El total se corrigió a la baja el {dates:date}. Allí no se ajustan los casos nuevos.
  corrections_many:
    en: >-
      The total was corrected downwards {count} times, most recently on {dates:date}. New cases are
      not fitted there.
    es: >-
      El total se corrigió a la baja {count} veces, las últimas el {dates:date}. Allí no se ajustan
      los casos nuevos.
  dumps:
    en: >-
      New cases on {dates:date} stand far above the days around. They are taken for a backlog and
      are not fitted.
    es: >-
      Los casos nuevos del {dates:date} superan con mucho a los de los días vecinos. Se toman como
      casos atrasados y no se ajustan.
  dumps_many:
    en: >-
      New cases stand far above the days around {count} times, most recently on {dates:date}. They
      are taken for backlogs and are not fitted.
    es: >-
      Los casos nuevos superan con mucho a los de los días vecinos {count} veces, las últimas el
      {dates:date}. Se toman como casos atrasados y no se ajustan.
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
  terms_chosen:
    en: The number of terms, {terms}, has the lowest AICc. On cumulative counts it tends to be high.
    es: >-
      El número de términos, {terms}, es el de menor AICc. Con recuentos acumulados tiende a ser
      alto.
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
      The last week had {observed:,.0f} cases where the curve has {expected:,.0f}. A change may be
      under way that is too recent to fit, so do not rely on the current R.
    es: >-
      La última semana tuvo {observed:,.0f} casos donde la curva tiene {expected:,.0f}. Puede haber
      un cambio demasiado reciente para ajustarlo, así que no confíe en el R actual.
  depleted:
    en: >-
      The model has {share:.0%} of the population infected and immune, so its transmission rate
      leans heavily on the population given and on the share of infections reported.
    es: >-
      El modelo da por contagiado e inmune al {share:.0%} de la población, así que su tasa de
      transmisión depende mucho de la población indicada y de la fracción de contagios reportada.
  reported_fraction:
    en: >-
      Cases alone do not determine the reported fraction f, which is assumed to be {fraction:.2g}.
      Unreported cases follow from that assumption, and their interval leaves out any error in it.
    es: >-
      Los casos por sí solos no determinan la fracción reportada f, que se supone igual a
      {fraction:.2g}. Los casos no reportados salen de ese supuesto, y su intervalo no incluye el
      error que este tenga.
  siru_durations:
    en: R assumes {first:g} infectious days before symptoms, and {second:g} more if unreported.
    es: >-
      R supone {first:g} días de contagio antes de los síntomas, y {second:g} más si el caso no se
      reporta.
  sir_duration:
    en: R assumes that a case is infectious for {days:g} days, and that every case is reported.
    es: R supone que un caso contagia durante {days:g} días y que todos los casos se reportan.
  generation:
    en: R is the growth of new cases over one generation, assumed to last {days:g} days.
    es: R es el crecimiento de los casos nuevos en una generación, que se supone de {days:g} días.
  undetermined:
    flat:
      en: "No interval, since very different values fit about as well: {names}."
      es: "Sin intervalo, pues valores muy distintos ajustan casi igual de bien: {names}."
    bound:
      en: "No interval, since the estimate sits on the limit allowed: {names}."
      es: "Sin intervalo, pues la estimación está en el límite permitido: {names}."
    merged:
      en: >-
        Rates have merged, so the curve holds a term such as (a + bt)·exp(λt) and separate
        exponentials are not identified. Its amplitudes are given as a and b. No interval: {names}.
      es: >-
        Hay tasas que se han fundido, así que la curva tiene un término como (a + bt)·exp(λt) y no
        se identifican exponenciales separadas. Sus amplitudes se dan como a y b. Sin intervalo:
        {names}.
    negligible:
      en: "No interval, since the term could as well be absent: {names}."
      es: "Sin intervalo, pues el término bien podría no existir: {names}."
    unresolved:
      en: "No interval, since the rate cannot be told from its neighbour or its limit: {names}."
      es: "Sin intervalo, pues la tasa no se distingue de su vecina o de su límite: {names}."
    poisson:
      en: The counts scatter no more than Poisson counts might, so the dispersion has no upper limit.
      es: >-
        Los recuentos no varían más de lo que podrían hacerlo los de Poisson, así que la dispersión
        no tiene límite superior.
  trend:
    steady:
      en: Cases may be rising or falling, so the doubling time has no interval.
      es: Los casos pueden estar subiendo o bajando, así que el tiempo de duplicación no tiene intervalo.
    few_cases:
      en: The last days do not determine R, the growth rate or the doubling time. They have no interval.
      es: >-
        Los últimos días no determinan R, el crecimiento ni el tiempo de duplicación. No tienen
        intervalo.
    no_cases:
      en: The curve has no new cases on the last day, so it has no R, growth rate or doubling time.
      es: >-
        La curva no tiene casos nuevos el último día, así que no tiene R, crecimiento ni tiempo de
        duplicación.
