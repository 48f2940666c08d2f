verdict:
  growing: {en: growing, es: en aumento}
  likely-growing: {en: likely growing, es: probablemente en aumento}
  unclear: {en: unclear, es: tendencia incierta}
  likely-falling: {en: likely falling, es: probablemente en descenso}
  falling: {en: falling, es: en descenso}
  too-few: {en: too few cases to say, es: muy pocos casos para saberlo}
  no-recent-reports: {en: no recent reports, es: sin reportes recientes}

headline:
  growing:
    en: Growing, with a probability of {chance}.
    es: En aumento, con una probabilidad de {chance}.
  likely-growing:
    en: Likely growing, with a probability of {chance}.
    es: Probablemente en aumento, con una probabilidad de {chance}.
  unclear:
    en: "Unclear: the probability of growth is {chance}."
    es: "Tendencia incierta: la probabilidad de aumento es de {chance}."
  likely-falling:
    en: Likely falling, with a probability of {chance}.
    es: Probablemente en descenso, con una probabilidad de {chance}.
  falling:
    en: Falling, with a probability of {chance}.
    es: En descenso, con una probabilidad de {chance}.
  too-few:
    en: Too few cases to say.
    es: Hay muy pocos casos para saberlo.
  no-recent-reports:
    en: There are no recent reports to go by.
    es: No hay reportes recientes en que basarse.
  r:
    en: R is {value} (90% interval {lower} to {upper}).
    es: R es {value} (intervalo del 90%, de {lower} a {upper}).
  doubling:
    en: At this pace, counts double in about {days:,.0f} days.
    es: A este ritmo, los conteos se duplican en unos {days:,.0f} días.
  halving:
    en: At this pace, counts halve in about {days:,.0f} days.
    es: A este ritmo, los conteos bajan a la mitad en unos {days:,.0f} días.

assumed:
  no_disease:
    en: >-
      No disease was given, so R assumes a generation time of {mean:g} ± {uncertainty:g} days
      (SD {sd:g}). Name the disease to get its own R.
    es: >-
      No se indicó la enfermedad, así que R supone un tiempo de generación de {mean:g} ±
      {uncertainty:g} días (DE {sd:g}). Indique la enfermedad para obtener su propio R.
  disease:
    en: "The generation time for {disease} is taken to be {mean:g} ± {uncertainty:g} days (SD {sd:g})."
    es: >-
      Para {disease} se supone un tiempo de generación de {mean:g} ± {uncertainty:g} días
      (DE {sd:g}).
  uncertain_generation_time:
    en: The generation time is taken to be {mean:g} ± {uncertainty:g} days (SD {sd:g}).
    es: Se supone un tiempo de generación de {mean:g} ± {uncertainty:g} días (DE {sd:g}).
  generation_time:
    en: The generation time is taken to be {mean:g} days (SD {sd:g}).
    es: Se supone un tiempo de generación de {mean:g} días (DE {sd:g}).
  no_delay:
    en: Dates are those of the counts, so R describes infections that happened some days before.
    es: Las fechas son las de los conteos, así que R describe contagios ocurridos días antes.
  delay:
    en: >-
      Dates are those of infection, {mean:g} days (SD {sd:g}) before the counts. Few of the last
      days' infections have been counted yet, so R on those days is mostly extrapolated.
    es: >-
      Las fechas son las de infección, {mean:g} días (DE {sd:g}) antes de los conteos. Pocas
      infecciones de los últimos días se han contado ya, así que su R es sobre todo extrapolado.
  late_reports:
    en: The latest counts are corrected for reports that come {mean:g} days late (SD {sd:g}).
    es: Los últimos conteos se corrigen por reportes con {mean:g} días de retraso (DE {sd:g}).
  nowcast:
    en: The latest counts are those of the nowcast, with its uncertainty.
    es: Los últimos conteos son los del nowcast, con su incertidumbre.
  no_nowcast:
    en: No nowcast was used, so the latest counts are taken as complete.
    es: No se usó un nowcast, así que los últimos conteos se toman como completos.
  country:
    en: "Public holidays are those of this country: {country}."
    es: "Los feriados son los de este país: {country}."
  no_country:
    en: No country is known for the place, so no day is taken for a public holiday.
    es: No se conoce el país del lugar, así que ningún día se toma como feriado.
  imported:
    en: R and growth are those of local cases. Imported cases count only as sources of infection.
    es: >-
      R y el crecimiento son los de los casos locales. Los importados solo cuentan como fuentes de
      contagio.

warning:
  few_reports:
    en: An estimate needs at least {needed} recent reports, of at most {days} days each.
    es: Una estimación necesita al menos {needed} reportes recientes, de hasta {days} días cada uno.
  stale:
    en: The last usable report is for {last:date}.
    es: El último reporte utilizable es del {last:date}.
  onset_dates:
    en: >-
      The counts are by date of onset or sampling, and no reporting delay is known. The latest are
      probably incomplete, which looks like a fall. Give the delay of late reports, or earlier
      versions of the data.
    es: >-
      Los conteos son por fecha de inicio de síntomas o de muestra, y no se conoce el retraso de
      notificación. Los últimos probablemente están incompletos, lo que parece un descenso. Indique
      el retraso de los reportes tardíos, o agregue versiones anteriores de los datos.
  silent:
    en: >-
      Nothing has been reported since {last:date}. The days since are taken as unreported, not as
      free of cases.
    es: >-
      No hay reportes desde el {last:date}. Los días siguientes se toman como no informados, y no
      como días sin casos.
  incomplete:
    en: Too little has been reported for the days after {last:date}, so they are extrapolated.
    es: Se ha reportado muy poco de los días posteriores al {last:date}, así que se extrapolan.
  backlog:
    en: "Left out as a likely backlog, being far above the reports around it: {dates:date}."
    es: "Se excluye como probable carga atrasada, por superar mucho a sus vecinos: {dates:date}."
  correction:
    en: "Left out as a correction, being negative: {dates:date}."
    es: "Se excluye como corrección, por ser negativo: {dates:date}."
  holiday:
    en: "Reports on and just after public holidays are given less weight: {dates:date}."
    es: "Los reportes de los feriados y de los días siguientes pesan menos: {dates:date}."
  drop:
    en: >-
      Counts since {since:date} are well below the trend. That may be a holiday, late reports or a
      real fall. The data cannot tell yet, so the interval allows for each.
    es: >-
      Los conteos desde el {since:date} están muy por debajo de la tendencia. Puede ser un feriado,
      reportes tardíos o una baja real. Los datos aún no lo distinguen, y el intervalo admite cada
      opción.
  leap:
    en: >-
      Counts since {since:date} are well above the trend. That may be a backlog, more testing or a
      real rise. The data cannot tell yet, so the interval allows for each.
    es: >-
      Los conteos desde el {since:date} están muy por encima de la tendencia. Puede ser una carga
      atrasada, más pruebas o un alza real. Los datos aún no lo distinguen, y el intervalo admite
      cada opción.
  implausible:
    en: >-
      R is above {highest}, which transmission alone hardly ever gives. The latest counts may be a
      batch of late reports, imported cases or a single event. Check them before you trust the trend.
    es: >-
      R supera {highest}, lo que la transmisión sola casi nunca produce. Los últimos conteos pueden ser
      una carga atrasada, casos importados o un solo evento. Revíselos antes de confiar en la tendencia.
  just_peaked:
    en: >-
      R is still above 1 because it compares today with a generation ago. Counts seem to have
      peaked since.
    es: >-
      R sigue sobre 1 porque compara hoy con una generación atrás. Desde entonces, los conteos
      parecen haber pasado su máximo.
  just_turned_up:
    en: >-
      R is still below 1 because it compares today with a generation ago. Counts seem to have
      turned upward since.
    es: >-
      R sigue bajo 1 porque compara hoy con una generación atrás. Desde entonces, los conteos
      parecen haber vuelto a subir.
  rise_may_end:
    en: >-
      R is clearly above 1, so counts have risen over the last generation. The verdict is about
      this week and the next, and it is unclear whether the rise is going on.
    es: >-
      R está claramente sobre 1: los conteos subieron durante la última generación. El veredicto se
      refiere a esta semana y la próxima, y no está claro si el alza continúa.
  fall_may_end:
    en: >-
      R is clearly below 1, so counts have fallen over the last generation. The verdict is about
      this week and the next, and it is unclear whether the fall is going on.
    es: >-
      R está claramente bajo 1: los conteos bajaron durante la última generación. El veredicto se
      refiere a esta semana y la próxima, y no está claro si la baja continúa.
  fed_by_imports:
    en: Local cases are rising though R is below 1, since imported cases keep starting new chains.
    es: Los casos locales suben aunque R está bajo 1, porque los importados inician nuevas cadenas.
  not_converged:
    en: The reports are so irregular that the fit did not settle. Take the interval as rough.
    es: Los reportes son tan irregulares que el ajuste no convergió. El intervalo es aproximado.

disagreement:
  turn:
    en: >-
      The forecast for next week ({forecast:+.0%}) differs from today's trend ({trend:+.0%} a week).
      R describes the recent counts alone. The forecast also draws on how other waves and seasons
      went on, and most trends fade or turn.
    es: >-
      El pronóstico de la próxima semana ({forecast:+.0%}) difiere de la tendencia de hoy
      ({trend:+.0%} por semana). R describe solo los conteos recientes. El pronóstico usa además
      cómo siguieron otras olas y temporadas, y las tendencias suelen atenuarse o revertirse.
  reports:
    en: >-
      The forecast for next week ({forecast:+.0%}) differs from today's trend ({trend:+.0%} a week).
      The latest reports are irregular, as the warnings say. R looks through that to transmission,
      and the forecast is of what will be reported.
    es: >-
      El pronóstico de la próxima semana ({forecast:+.0%}) difiere de la tendencia de hoy
      ({trend:+.0%} por semana). Los últimos reportes son irregulares, como dicen las advertencias.
      R descuenta eso para estimar la transmisión, y el pronóstico es de lo que se reportará.

figure:
  per_day: {en: "{events} a day", es: "{events} por día"}
  reported: {en: Reported, es: Reportes}
  smoothed: {en: Estimated trend, es: Tendencia estimada}
  artefact: {en: Backlog or correction, es: Carga atrasada o corrección}
  r: {en: "R, with 90% interval", es: "R, con intervalo del 90%"}
  caption:
    en: >-
      Above, the reports and their trend. Below, the reproduction number R: above 1, each case
      leads to more than one other. The interval widens toward the last day, which has no later
      reports to confirm it. Days with too few cases have no estimate.
    es: >-
      Arriba, los reportes y su tendencia. Abajo, el número reproductivo R: sobre 1, cada caso da
      origen a más de uno. El intervalo se ensancha hacia el último día, que no tiene reportes
      posteriores que lo confirmen. Los días con muy pocos casos no tienen estimación.
