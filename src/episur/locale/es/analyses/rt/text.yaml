verdict:
  growing: en aumento
  likely-growing: probablemente en aumento
  unclear: tendencia incierta
  likely-falling: probablemente en descenso
  falling: en descenso
  too-few: muy pocos casos para saberlo
  no-recent-reports: sin reportes recientes

headline:
  growing: En aumento, con una probabilidad de {chance}.
  likely-growing: Probablemente en aumento, con una probabilidad de {chance}.
  unclear: "Tendencia incierta: la probabilidad de aumento es de {chance}."
  likely-falling: Probablemente en descenso, con una probabilidad de {chance}.
  falling: En descenso, con una probabilidad de {chance}.
  too-few: Hay muy pocos casos para saberlo.
  no-recent-reports: No hay reportes recientes en que basarse.
  r: R es {value:number} (intervalo del 90%, de {lower:number} a {upper:number}).
  implausible: R es >{highest}, demasiado alto para ser solo transmisión.
  doubling: A este ritmo, los conteos se duplican en unos {days:,.0f} días.
  halving: A este ritmo, los conteos bajan a la mitad en unos {days:,.0f} días.

assumed:
  no_disease: >-
    No se indicó la enfermedad, así que R supone un tiempo de generación de {mean:g} ±
    {uncertainty:g} días (DE {sd:g}). Indique la enfermedad para obtener su propio R.
  disease: >-
    Para {disease:disease} se supone un tiempo de generación de {mean:g} ± {uncertainty:g} días (DE {sd:g}).
  uncertain_generation_time: >-
    Se supone un tiempo de generación de {mean:g} ± {uncertainty:g} días (DE {sd:g}).
  generation_time: Se supone un tiempo de generación de {mean:g} días (DE {sd:g}).
  no_delay: Las fechas son las de los conteos, así que R describe contagios ocurridos días antes.
  delay: >-
    Las fechas son las de infección, {mean:g} días (DE {sd:g}) antes de los conteos. Pocas
    infecciones de los últimos días se han contado ya, así que su R es sobre todo extrapolado.
  late_reports: >-
    Los últimos conteos se corrigen por reportes con {mean:g} días de retraso (DE {sd:g}).
  nowcast: Los últimos conteos son los del nowcast, con su incertidumbre.
  no_nowcast: No se usó un nowcast, así que los últimos conteos se toman como completos.
  country: "Los feriados son los de este país: {country:country}."
  no_country: No se conoce el país del lugar, así que ningún día se toma como feriado.
  priors: "Las distribuciones a priori no son las predeterminadas: {changed}."
  imported: >-
    R y el crecimiento son los de los casos locales. Los importados solo cuentan como fuentes de
    contagio.

warning:
  few_reports: >-
    Una estimación necesita al menos {needed} reportes recientes, de hasta {days} días cada uno.
  stale: El último reporte utilizable es del {last:date}.
  onset_dates: >-
    Los conteos son por fecha de inicio de síntomas o de muestra, y no se conoce el retraso de
    notificación. Los últimos probablemente están incompletos, lo que parece un descenso. Indique el
    retraso de los reportes tardíos, o agregue versiones anteriores de los datos.
  silent: >-
    No hay reportes desde el {last:date}. Los días siguientes se toman como no informados, y no como
    días sin casos.
  incomplete: >-
    Se ha reportado muy poco de los días posteriores al {last:date}, así que se extrapolan.
  backlog: "Se excluye como probable carga atrasada, por superar mucho a sus vecinos: {dates:date}."
  correction: "Se excluye como corrección, por ser negativo: {dates:date}."
  holiday: "Los reportes de los feriados y de los días siguientes pesan menos: {dates:date}."
  drop: >-
    Los conteos desde el {since:date} están muy por debajo de la tendencia. Puede ser un feriado,
    reportes tardíos o una baja real. Los datos aún no lo distinguen, y el intervalo admite cada
    opción.
  leap: >-
    Los conteos desde el {since:date} están muy por encima de la tendencia. Puede ser una carga
    atrasada, más pruebas o un alza real. Los datos aún no lo distinguen, y el intervalo admite cada
    opción.
  implausible: >-
    R supera {highest}, lo que la transmisión sola casi nunca produce. Los últimos conteos pueden
    ser una carga atrasada, casos importados o un solo evento. Revíselos antes de confiar en la
    tendencia.
  just_peaked: >-
    R sigue sobre 1 porque compara hoy con una generación atrás. Desde entonces, los conteos parecen
    haber pasado su máximo.
  just_turned_up: >-
    R sigue bajo 1 porque compara hoy con una generación atrás. Desde entonces, los conteos parecen
    haber vuelto a subir.
  rise_may_end: >-
    R está claramente sobre 1: los conteos subieron durante la última generación. El veredicto se
    refiere a esta semana y la próxima, y no está claro si el alza continúa.
  fall_may_end: >-
    R está claramente bajo 1: los conteos bajaron durante la última generación. El veredicto se
    refiere a esta semana y la próxima, y no está claro si la baja continúa.
  fed_by_imports: >-
    Los casos locales suben aunque R está bajo 1, porque los importados inician nuevas cadenas.
  not_converged: >-
    Los reportes son tan irregulares que el ajuste no convergió. El intervalo es aproximado.

disagreement:
  turn: >-
    El pronóstico de la próxima semana ({forecast:+.0%}) difiere de la tendencia de hoy
    ({trend:+.0%} por semana). R describe solo los conteos recientes. El pronóstico usa además cómo
    siguieron otras olas y temporadas, y las tendencias suelen atenuarse o revertirse.
  reports: >-
    El pronóstico de la próxima semana ({forecast:+.0%}) difiere de la tendencia de hoy
    ({trend:+.0%} por semana). Los últimos reportes son irregulares, como dicen las advertencias. R
    descuenta eso para estimar la transmisión, y el pronóstico es de lo que se reportará.

figure:
  reported: Reportes
  smoothed: Tendencia estimada
  artefact: Carga atrasada o corrección
  caption: >-
    Arriba, los reportes y su tendencia. Abajo, el número reproductivo R: sobre 1, cada caso da
    origen a más de uno. El intervalo se ensancha hacia el último día, que no tiene reportes
    posteriores que lo confirmen. Los días con muy pocos casos no tienen estimación.
