title: "Chile: los casos no reportados"
authors: Navas y Vergara-Hermosilla (2020)
citation: >-
  Andrés Navas y Gastón Vergara-Hermosilla (2020). Observaciones sobre la dinámica de la epidemia de
  Coronavirus y los casos no reportados: el caso de Chile. Prepublicación hal-02615886.
question: >-
  ¿Cuántos contagios quedaron sin reportar en Chile entre el {first:date} y el {last:date}, y cómo
  se comporta una epidemia cuando son los no reportados quienes la propagan?
method: >-
  En el modelo SIRU, las personas susceptibles (S) se contagian, incuban (I) y luego son reportadas
  (R), en una fracción f, o quedan sin reportar (U). Solo I y U transmiten. Una exponencial ajustada
  a los primeros {early_days} días da el estado inicial y la tasa de transmisión τ₀. Tras cada corte
  Nᵢ, τ cambia a una tasa μᵢ. Simulamos los μ del artículo y los reajustamos por mínimos cuadrados a
  los casos reportados acumulados (CR), primero con μ ≥ 0 y luego libres.

findings:
  headline:
    differs: >-
      Las tasas impresas para Chile no reproducen su epidemia: dan {simulated:,.0f} casos reportados
      al {last:date}, frente a {observed:,.0f} observados; con las tasas reajustadas, el mismo
      modelo yerra en {rmse_free:,.0f} casos (raíz del error cuadrático medio).
    agrees: >-
      Las tasas indicadas para Chile dan {simulated:,.0f} casos reportados al {last:date}, cerca de
      los {printed:,.0f} del artículo (la serie tiene {observed:,.0f}); con las tasas reajustadas,
      el modelo yerra en {rmse_free:,.0f} casos (raíz del error cuadrático medio).
  refits:
    rises: >-
      Si la transmisión solo puede bajar, como en el artículo, el mejor ajuste yerra en
      {rmse_constrained:,.0f} casos. En el ajuste libre, que yerra en {rmse_free:,.0f}, sube tras el
      {rising:date}.
    falls: >-
      En el ajuste libre la transmisión nunca sube, lo que concuerda con los μ ≥ 0 del artículo.
  unconverged: Un reajuste no convergió con f = {names:g}; sus tasas pueden no ser las mejores.
  lethality:
    agrees: >-
      Se reproduce el f ≈ {printed:g} del artículo: la letalidad reportada era
      {reported_lethality:.2%} el {date:date}, de modo que una letalidad real de {lethality:.1%} da
      f = {computed:.3f}.
    differs: >-
      No se reproduce el f ≈ {printed:g} del artículo: la letalidad reportada era
      {reported_lethality:.2%} el {date:date}, de modo que una letalidad real de {lethality:.1%} da
      f = {computed:.3f}.
  total: >-
    Con f = {fraction:g}, el reajuste suma {total:,.0f} casos totales al {date:date}. El artículo
    compara los suyos con una estimación externa de {total_cases:,.0f}, que recupera con f =
    {printed_share:g}; nuestros casos reportados la recuperan con f = {share:.3f}.
  intervals: >-
    Los mínimos cuadrados toman como independientes los errores de los acumulados. Al remuestrear
    los casos diarios, los intervalos de los mismos μ son {ratio:.1f} veces tan anchos (la mediana).
  undetermined: La verosimilitud de los casos diarios no da intervalo para μ n.º {rates}.
  changes: >-
    Cambios de la transmisión hallados en los datos: {count}, frente a los {breaks} cortes del
    artículo. El BIC, mejor cuanto menor, es {found:.0f} frente a {given:.0f}.
  step:
    alone: >-
      Hacia el {date:date}, la transmisión se multiplica por {size:.2f}, antes de todo cambio de
      {quarantine_shift:g} puntos en el porcentaje en cuarentena.
    after: >-
      Hacia el {date:date}, la transmisión se multiplica por {size:.2f}; el porcentaje en cuarentena
      había variado en {shift_points:+.1f} puntos el {shift_date:date}.
  bend:
    alone: >-
      Hacia el {date:date}, la tendencia de la transmisión cambia en {size:+.1%} diario, antes de
      todo cambio de {quarantine_shift:g} puntos en el porcentaje en cuarentena.
    after: >-
      Hacia el {date:date}, la tendencia de la transmisión cambia en {size:+.1%} diario; el
      porcentaje en cuarentena había variado en {shift_points:+.1f} puntos el {shift_date:date}.
  alone:
    flat: >-
      Los casos por sí solos no determinan f: los valores de {lower:.2f} a {upper:.2f} los ajustan
      dentro del límite del 90%, hasta un extremo del rango probado.
    identified: >-
      Aquí los casos por sí solos sitúan f en {value:.2f} (intervalo del 90%: {lower:.2f} a
      {upper:.2f}).
  with_deaths: >-
    Las {deaths:,.0f} muertes fijan f solo en proporción a la letalidad supuesta: {value:.2f} con
    {likely:.1%} (intervalo del 90%: {lower:.2f} a {upper:.2f}), pero {least:.2f} con {low:.1%} y
    {most:.2f} con {high:.1%}.
  varying:
    varies: >-
      Si la letalidad y su demora fueron estables, f no lo fue (p ≤ {p:.3f}): va de {low[value]:.2f}
      en el periodo que comienza el {low[first_date]:date} a {high[value]:.2f} en el del
      {high[first_date]:date}. Con esa f(t), constante desde que las muertes ya no informan, el
      modelo yerra en {rmse:,.0f} casos y suma {unreported:,.0f} no reportados al último día, frente
      a {constant:,.0f} con f = {fraction:g}.
    steady: >-
      Las muertes no muestran un cambio claro de f en el tiempo (p = {p:.2f}). Con f(t), el modelo
      suma {unreported:,.0f} casos no reportados al último día, frente a {constant:,.0f} con f =
      {fraction:g}.
    untested: Las muertes caen en muy pocos periodos para saber si f cambió en el tiempo.
  failed: "Estos ajustes no convergieron, así que sus cifras no son fiables: {names}."
  constant:
    none: >-
      El artículo pregunta si R puede tener más de dos picos. Con τ constante no puede, y ni U ni I
      pueden tener los dos que les atribuye: las pruebas están en
      docs/methods/studies/chile-siru.md. Ninguna de {orbits:,} órbitas al azar tuvo más de {most}
      picos de R.
    found: >-
      El artículo pregunta si R puede tener más de dos picos. Con τ constante, los tuvieron
      {found:,} de {orbits:,} órbitas al azar, con hasta {most}.
  piecewise:
    none: >-
      Con τ por tramos que puede subir, ninguna de {orbits:,} órbitas tuvo más de {most}; con τ que
      solo baja, el máximo fue {most_falling}.
    found: >-
      Con τ por tramos que puede subir, sí puede: {found:,} de {orbits:,} órbitas tuvieron tres
      picos o más, hasta {most}. Con τ que solo baja, desde el estado inicial del artículo, el
      máximo fue {most_falling}.
  ceiling: >-
    Si la meseta de {ceiling.daily_cases:,.0f} casos diarios hubiera sido un techo del testeo, la
    cota del §1 mostraría un crecimiento exponencial de los casos no detectados, siempre que cada
    uno contagiara a más de {ceiling.threshold:.2f} personas. Por debajo, la cota no dice nada.

departures:
  fig4: >-
    La Fig. 4 se traza con el reajuste libre, pues el artículo busca que sus curvas sigan los datos.
    Los μ impresos, que yerran en {rmse_printed:,.0f} casos, tienen su propia figura.
  recursion: >-
    La recurrencia de τ admite dos lecturas. Mantenemos τ continua, con una tasa μᵢ por intervalo.
    También se tabula la lectura en que las tasas se suman; libres, ambas dan las mismas curvas.
  misprints: >-
    Leemos «τ = η = 1/7» como ν = η = 1/7, lo que confirma la leyenda de la Fig. 4, y «31 de abril»
    como 30 de abril.
  quarantine: >-
    El artículo no dice cómo cuentan las cuarentenas parciales en la Fig. 3, y los archivos
    oficiales no dan su población. Trazamos el porcentaje sin ellas y con sus comunas enteras.
  fig2: >-
    El texto da la construcción de la Fig. 2, pero no sus valores, ni valores para la cota del §1.
    Los de aquí son nuestros.
  lethality: >-
    El artículo no indica el día de la letalidad reportada. Tomamos los acumulados al
    {comparison.date:date}, el día que discute, y mostramos también el último día. Su demora de 9,4
    días entre reporte y muerte requiere registros individuales, y la tomamos como dada.
  bound: >-
    La prueba de que S no llega a cero toma c = mín(η, ν) donde su desigualdad necesita mín(η, ν₁).
    Tal como está impresa, la cota es de {printed_bound:,.0f} personas, y S baja hasta
    {final_susceptible:,.0f}. Con ν₁ la cota se cumple, y el teorema sigue en pie.

extension:
  title: f(t), transmisiones distintas y el orden de los picos
  fraction:
    varies: >-
      El artículo pide una f que varíe con el testeo. Las muertes hasta una quincena tras su último
      día muestran que varió, si la letalidad se mantuvo en {likely:.1%}: f fue {lowest.value:.2f}
      (intervalo del 90%: {lowest.lower:.2f} a {lowest.upper:.2f}) hacia el {lowest.date:date}, y
      {highest.value:.2f} ({highest.lower:.2f} a {highest.upper:.2f}) hacia el {highest.date:date}.
    steady: >-
      El artículo pide una f variable. Las muertes no muestran un cambio claro: se solapan los
      intervalos del 90% de su menor valor, {lowest.value:.2f}, y del mayor, {highest.value:.2f}.
  range: >-
    La última estimación, del {latest.date:date}, es {latest.value:.2f}. Su nivel es mucho más
    incierto que sus cambios: con una letalidad de {low:.1%} a {high:.1%}, está entre
    {latest.least:.2f} y {latest.most:.2f}. Un cambio en la edad de los pacientes se vería como un
    cambio de f.
  separate:
    untold: >-
      Dar a I y U sus propias tasas, τ₁ y τ₂, no ayuda: los casos no distinguen τ₂ = 0 de τ₂ = τ₁,
      pues la devianza difiere a lo sumo en {deviance:.1f}. Pero la elección importa. Los no
      reportados causan ningún contagio o el {equal.unreported_share:.0%} de ellos, y el número de
      reproducción inicial es {none.early_reproduction:.1f} o {equal.early_reproduction:.1f}.
    told: >-
      Con tasas propias para I y U, τ₁ y τ₂, la devianza difiere hasta en {deviance:.1f} entre τ₂ =
      0 y τ₂ = τ₁, así que estos casos descartan algunos cocientes; la tabla dice cuáles.
  peaks: >-
    Desde el estado inicial del artículo y con τ constante, el pico de I llega primero, luego el de
    U y luego el de R; la prueba está en el manual. Con números de reproducción de {numbers[0]:g} a
    {numbers[1]:g}, el pico de R llega de {lags[0]:.1f} a {lags[1]:.1f} días tras el de I, y a no
    más de {gap:.2f} días del de U. Así, el pico de los reportados fecha también el de los no
    reportados, y ambos llegan cuando los casos en incubación ya bajan.

figures:
  extension:
    caption: >-
      Arriba: f según las muertes de una quincena móvil, fechada por los casos que las preceden, con
      una demora media de {lag_days} días. Abajo a la izquierda: cuánto empeora el ajuste de los
      casos diarios con cada τ₂/τ₁; se admiten los valores bajo la línea discontinua. Abajo a la
      derecha: días desde el pico de I hasta los de U y R, con f = {fraction:g}.
    alt: >-
      La fracción reportada por fecha con dos bandas, un perfil de verosimilitud y el retraso de dos
      picos.
  fig1:
    caption: >-
      Los flujos del modelo SIRU, en personas por día. Los casos reportados se aíslan, de modo que
      solo I y U contagian.
    alt: Unas flechas van de S a I, de I a R y a U, y de cada uno de estos a A, los apartados.
  fig2:
    caption: >-
      Una órbita con τ constante, integrada en ambos sentidos desde un estado con R′ = 0, como
      describe el artículo. Los puntos marcan los picos de R: {double_peaks}. Comienza donde una
      cantidad se haría negativa. Aquí 1/ν = {double_peak.onset_days:g} y 1/η =
      {double_peak.recovery_days:g} días, f = {double_peak.fraction:g}, y τ es
      {double_peak.transmission_rate:g} por día entre una población de
      {double_peak.population:,.0f}.
    alt: "Curvas de I, R y U en el tiempo. Número de picos marcados en R: {double_peaks}."
  fig3:
    caption: >-
      Porcentaje de la población de Chile en cuarentena a mediodía. El valor real está en la banda
      gris: la línea inferior cuenta solo las comunas confinadas por entero, y las otras suman toda
      la población de las confinadas en parte. Las líneas punteadas son los cortes de la Tabla 2. La
      figura del artículo abarca del 13 de marzo al 30 de abril.
    alt: Tres líneas escalonadas del porcentaje en cuarentena, del {first:date} al {last:date}.
  fig4:
    caption: >-
      El modelo con sus tasas reajustadas libremente, para f = {fractions:g}. Izquierda: casos
      acumulados reportados (CR) y no reportados (CU), con las cifras oficiales como puntos.
      Derecha: los enfermos en cada momento. Compare las filas: la elección de f fija las curvas de
      no reportados. No confíe en los tramos a trazos, en los días sombreados: su tasa se apoya en
      solo {last_days} días de datos.
    alt: >-
      Una fila de dos paneles por cada f, con curvas de casos reportados y no reportados por fecha.
  refits:
    caption: >-
      Casos reportados acumulados con f = {fraction:g} y las cifras oficiales como puntos. La raíz
      del error cuadrático medio es de {rmse_printed:,.0f} casos con los μ impresos,
      {rmse_constrained:,.0f} con los mejores μ ≥ 0 y {rmse_free:,.0f} con μ libres.
    alt: >-
      Tres curvas del modelo y los datos, en dos escalas. Las tasas impresas terminan en
      {simulated:,.0f} casos, y los datos en {observed:,.0f}.
  changes:
    caption: >-
      Cambios de la transmisión hallados en los casos diarios, con f = {fraction:g}: líneas
      verticales, con sus intervalos del 90% en gris. Arriba: casos nuevos, con bandas del 90% para
      la curva (oscura) y para un nuevo reporte (clara). Centro: el número de reproducción, junto al
      del método del artículo con μ libres. Abajo: población de comunas enteras y áreas urbanas en
      cuarentena. La cercanía en el tiempo no prueba causa, y un cambio del testeo se vería igual.
    alt: >-
      Casos nuevos, número de reproducción y porcentaje en cuarentena por fecha, con los cambios
      marcados.
  fraction:
    caption: >-
      Izquierda: cuánto empeora el ajuste al fijar f en cada valor; se admiten los valores bajo la
      línea discontinua. Con las muertes, el mejor f se mueve con la letalidad supuesta. Derecha: f
      según las muertes que siguieron a los casos de cada periodo, con una letalidad de
      {likely:.1%}, sus intervalos del 90% y la f(t) trazada por ellos.
    alt: >-
      Cuatro perfiles de verosimilitud de f, uno solo con los casos, y estimaciones de f por
      periodo.
  theorem:
    caption: >-
      El teorema del §2.2 en la órbita de Chile con f = {fraction:g}, si τ nunca hubiera cambiado.
      Izquierda: I, R y U se extinguen y S se estabiliza; compárese con la cota inferior de la
      prueba, impresa y con ν₁ en lugar de ν. Derecha: R/U sube hacia ν₁/ν₂.
    alt: >-
      Los cuatro compartimentos en escala logarítmica con dos cotas, y un cociente que sube a un
      límite.
  many-peaks:
    caption: >-
      La órbita más nítida con tres o más picos de R que halló la búsqueda, sobre la transmisión que
      la produce. Picos mostrados: {example_peaks}. Sus parámetros están en fits/peak-search.json.
    alt: "Casos reportados y tasa de transmisión en el tiempo. Picos marcados: {example_peaks}."

tables:
  separate-transmission:
    caption: >-
      El modelo con contagios S(τ₁I + τ₂U) y f = {fraction:g}, ajustado a los casos diarios con los
      cortes del artículo.
  peak-order:
    caption: Los picos con τ constante y f = {fraction:g}, desde el estado inicial del artículo.
  parameters:
    caption: Los parámetros y el estado inicial, con los valores que dan las fórmulas del artículo.
  intervals:
    caption: >-
      Los intervalos de τ, con el porcentaje medio de población en cuarentena en cada uno. Queda
      vacío si la tabla de cuarentenas no tiene esos días.
  rates:
    caption: >-
      Las tasas μᵢ por día, impresas y reajustadas. Una tasa negativa es un alza de la transmisión.
  fit-quality:
    caption: >-
      Cómo sigue cada juego de tasas los casos reportados acumulados, que eran {observed:,.0f} el
      {last:date}. El día comparado es el {comparison.date:date}.
  readings:
    caption: >-
      Lo que probamos con las tasas impresas y f = {fraction:g}: ambas lecturas de la recurrencia,
      por día y multiplicadas por el factor común que mejor ajusta, por si la unidad fuera otra.
  rate-intervals:
    caption: >-
      Intervalos del 90% para los μᵢ libres con f = {fraction:g}, de tres maneras. El bootstrap
      reajusta el método del artículo a {draws:,} series simuladas de casos diarios, con el
      crecimiento inicial fijo. La verosimilitud estima además el estado inicial. Una tasa en su
      cota, o de perfil plano, no tiene intervalo.
  change-points:
    caption: >-
      Cambios de la transmisión elegidos con el criterio de Schwarz, con límites del 90% si los
      datos fijan la fecha. El tamaño de un salto es un factor, y el de un quiebre, un cambio de
      tendencia por día. Cada uno figura junto al último cambio de {quarantine_shift:g} puntos o más
      en el porcentaje en cuarentena, hasta su fecha más tardía.
  last-day:
    caption: >-
      La epidemia al {last:date} según los cambios hallados, con intervalos del 90%. Toman f =
      {fraction:g} como conocido, así que el de los no reportados es demasiado estrecho si f es
      dudoso.
  fraction-estimates:
    caption: >-
      f según los casos solos, y según todas las muertes al {last:date} con cada letalidad, con
      intervalos del 90%.
  fraction-by-period:
    caption: >-
      f según los casos nuevos de cada periodo y las muertes de {lag_days} días después, con una
      letalidad de {likely:.1%} e intervalos exactos de Poisson del 90%. Pacientes más jóvenes o una
      demora mayor lo subirían igual que más testeo. Un valor mayor que 1 indica que la letalidad
      supuesta es demasiado alta.
  lethality:
    caption: >-
      f como letalidad real entre reportada, para una letalidad real de {low:.1%} (baja),
      {likely:.1%} (probable) y {high:.1%} (alta). Las muertes se comparan con los casos de
      {lag_days} días antes.
  ceiling:
    caption: >-
      Una ilustración de la cota del §1.2, en enfermedades de {ceiling.period_days} días. Del
      {plateau.first:date} al {plateau.last:date}, los casos de un periodo así se mantuvieron a no
      más de v = {ceiling.spread:,.0f} de {ceiling.ceiling:,.0f}. Con f = {fraction:g}, en el
      primero quedan {ceiling.undetected:,.0f} sin detectar.
  theorem:
    caption: >-
      Cada enunciado del teorema, comprobado en un año de la órbita de Chile con τ₀ constante y f =
      {fraction:g}. La relación de tamaño final es nuestra.
  peak-search:
    caption: >-
      El espacio explorado. Cada órbita dura {peak_search.days} días, con f de 0,01 a 0,99, y 1/ν y
      1/η de {peak_search.duration_days[0]:g} a {peak_search.duration_days[1]:g} días. El número de
      reproducción va de {peak_search.reproduction_number[0]:g} a
      {peak_search.reproduction_number[1]:g}, salvo si τ se fija para que I suba. La τ por tramos
      cambia en {peak_search.intervals} intervalos de {peak_search.interval_days[0]} a
      {peak_search.interval_days[1]} días. Una caída desde el inicio no cuenta como pico.

claims:
  double_peak:
    quantity: Picos de R con τ constante
    note: Con la construcción del artículo y parámetros nuestros.
  unreported_peaks:
    quantity: Picos de U con τ constante
    note: >-
      U no puede tener dos picos. Donde U′ = 0, U″ = ν₂I[τS(1 + ν₂/η) − ν], y S solo baja, así que
      ningún mínimo sigue a un máximo. Una curva puede empezar bajando, pero allí no tiene un pico.
      El nuestro es el máximo en {orbits:,} órbitas al azar.
  presymptomatic_peaks:
    quantity: Picos de I con τ constante
    note: >-
      I no puede tener dos picos. Donde I′ = 0, I″ tiene el signo de una función solo de S, que al
      bajar S solo pasa de positiva a negativa; la prueba está en
      docs/methods/studies/chile-siru.md. El nuestro es el máximo en {orbits:,} órbitas al azar.
  rising_start:
    quantity: Picos de R cuando I, R y U suben al inicio
    note: >-
      El artículo sitúa su doble pico en estas condiciones, las de su observación (a). En ellas R
      tiene un solo pico, pues I gira una vez y (R′ exp ηt)′ tiene el signo de I′. Para dos picos, I
      debe empezar bajando. El nuestro es el máximo en {orbits:,} órbitas al azar.
  susceptible_bound:
    quantity: S final entre la cota inferior de la prueba del teorema
    note: >-
      En la órbita de Chile con τ₀ constante, donde S termina en {final_susceptible:,.0f}. Con c =
      mín(η, ν₁) en lugar de mín(η, ν), la cota es {corrected_bound:,.0f} y el teorema sigue en pie.
  most_constant:
    quantity: Máximo de picos de R hallado con τ constante
    note: >-
      Pregunta abierta del artículo. R no puede tener más de dos, pues I gira a lo sumo dos veces.
      {orbits:,} órbitas exploradas.
  most_piecewise:
    quantity: Máximo de picos de R hallado con τ por tramos
    note: "{orbits:,} órbitas exploradas, con τ libre de subir."
  chi1:
    quantity: χ₁, la escala del crecimiento inicial
    note: Mínimos cuadrados sobre log(CR + 1) en los primeros {days} días.
  chi2:
    quantity: χ₂, el crecimiento inicial por día
    note: Mínimos cuadrados sobre log(CR + 1) en los primeros {days} días.
  t0:
    quantity: t₀, el día en que CR es cero
    note: Mínimos cuadrados sobre log(CR + 1) en los primeros {days} días.
  lethality:
    quantity: f con una letalidad real de {lethality:.1%}
    note: >-
      La letalidad reportada es {reported_lethality:.6f} el {date:date}. La del {last:date} da f =
      {on_last:.3f}.
  cases_per_reported:
    quantity: 1/f, casos por cada uno reportado
    note: >-
      Lectura: el artículo no indica el día, y tomamos la letalidad del {date:date}. La del
      {last:date} da {on_last:.2f}.
  mu:
    quantity: Tasa μ n.º {number}, por día
    note: >-
      El artículo no dice cómo eligió las tasas. Se probó por mínimos cuadrados con μ ≥ 0 y f =
      {fraction:g}; libre, {free:.4f}. El artículo imprime un mismo valor para los tres f.
  printed_mu:
    quantity: Casos reportados al {date:date} con los μ de la Tabla 3
    note: >-
      El artículo dice que su simulación sigue la cifra oficial, que figura aquí como impresa.
      Tomamos los μ por día, con f = {fraction:g}. Si se suman, resultan {adding:,.0f}; por
      {factor:,.0f}, el factor común que mejor ajusta, {rescaled:,.0f}.
  plateau:
    quantity: Casos nuevos diarios en la meseta
    note: El promedio del {first:date} al {last:date}.
  comparison_day:
    quantity: Número de día del {date:date}, desde el primer caso
  total:
    quantity: Casos totales, reportados o no, al {date:date}
    note: >-
      El reajuste libre con f = {fraction:g}, con {reported:,.0f} reportados. La cifra impresa es de
      Castillo y Pastén; el artículo la dice cercana a la suya con f = 0,3 y exacta con f =
      {printed_share:g}, pero no imprime un total propio. Eso implica {implied:,.0f} reportados; los
      datos tienen {observed:,.0f}.
  matching_fraction:
    quantity: f con que hay {total_cases:,.0f} casos totales
    note: >-
      La simulación del artículo no puede rehacerse con sus tasas, así que tomamos los
      {reported:,.0f} casos reportados del reajuste al {date:date}. El valor impreso requiere
      {implied:,.0f}; los datos tienen {observed:,.0f}.
  reported_percent:
    quantity: Porcentaje reportado de {total_cases:,.0f} casos
    note: >-
      La simulación del artículo no puede rehacerse con sus tasas, así que tomamos los
      {reported:,.0f} casos reportados del reajuste al {date:date}. El valor impreso requiere
      {implied:,.0f}; los datos tienen {observed:,.0f}.
  unreported_percent:
    quantity: Porcentaje no reportado de {total_cases:,.0f} casos
    note: >-
      La simulación del artículo no puede rehacerse con sus tasas, así que tomamos los
      {reported:,.0f} casos reportados del reajuste al {date:date}. El valor impreso requiere
      {implied:,.0f}; los datos tienen {observed:,.0f}.

diagram:
  susceptible: susceptibles
  presymptomatic: en incubación
  reported: reportados
  unreported: no reportados
  removed: apartados

axis:
  day: Día
  lag: Días tras el pico de I
  people: Personas
  cases: Casos reportados acumulados
  days_from_trough: Días desde el valle
  days_from_start: Días desde el inicio
  quarantined: Población en cuarentena (%)
  transmission: "τ × población\n(por día)"
  quarantined_short: "En cuarentena\n(%)"
  new_cases: Casos nuevos por día
  reproduction: Número de reproducción
  fraction: Fracción reportada, f
  deviance: Aumento de la devianza

panel:
  daily_fraction: La fracción reportada, según las muertes
  separate: Transmisiones distintas
  peaks: El orden de los picos
  cumulative: "({letter}) f = {fraction:g}: casos acumulados"
  current: "f = {fraction:g}: enfermos en cada momento"
  log: Escala logarítmica
  linear: Escala lineal, cerca de los datos

line:
  range: Letalidad de {low:.1%} a {high:.1%}
  noise: Intervalo del 90% con {likely:.1%}
  stated: f del artículo
  presymptomatic: I, en incubación
  reported: R, reportados
  unreported: U, no reportados
  whole_comuna: comunas enteras
  urban_area: + áreas urbanas
  sector: + sectores
  printed: μ impresos
  constrained: μ ≥ 0
  free: μ libres
  printed_bound: cota impresa
  corrected_bound: cota con ν₁
  found: cambios hallados
  paper: "método del artículo,\nμ libres"
  lethality: "{lethality:.1%}"
  constant: constante

mark:
  counts: casos informados
  rmse: "RMSE {rmse:,.0f}"
  on_bound: ", en una cota"
  breaks: cortes
  last_interval: la última tasa se apoya en {days} días
  cutoff: límite del 90%
  cases_alone: solo casos
  with_deaths: con muertes, L =
  trough: R′ = 0
  no_orbit: La búsqueda no halló órbitas con tres picos.

columns:
  relative: τ₂/τ₁
  deviance: Aumento de la devianza
  unreported_share: Fracción de contagios causados por U
  early_reproduction: Número de reproducción inicial
  reproduction_number: Número de reproducción
  unreported_lag: Pico de U, días tras I
  reported_lag: Pico de R, días tras I
  peak_day: Día del pico de I
  symbol: Símbolo
  meaning: Significado
  fraction: f
  value: Valor
  interval: Intervalo
  first_date: Desde
  last_date: Hasta
  last_day: Día Nᵢ
  quarantined_least: En cuarentena, al menos (%)
  quarantined_most: A lo sumo (%)
  rate: i
  acts_after: Actúa tras el
  printed: Impresa
  constrained: Reajuste, μ ≥ 0
  free: Reajuste libre
  constrained_on_bound: En la cota μ = 0
  rates: Tasas
  state: Ajuste
  rmse: RECM (casos)
  last_day_cases: Reportados, último día
  comparison_reported: Reportados, día comparado
  comparison_total: Totales, día comparado
  recursion: Lectura
  rescaled: Reescalada
  factor: Factor
  date: Fecha
  day: Día
  deaths: Muertes
  earlier_cases: Casos anteriores
  reported_lethality: Letalidad reportada
  fraction_low: f, baja
  fraction_likely: f, probable
  fraction_high: f, alta
  hidden_reproduction_number: Contagios por caso no detectado
  periods: Enfermedades después
  undetected_at_least: No detectados, al menos
  statement: Enunciado
  on_orbit: En la órbita
  against: Comparado con
  holds: Se cumple
  transmission: τ
  start: Inicio
  orbits: Órbitas
  with_two: "R: dos picos"
  with_three: "R: tres o más"
  most_presymptomatic: Máximo de picos de I
  most_reported: Máximo de picos de R
  most_unreported: Máximo de picos de U
  method: Método
  lower: Inferior
  upper: Superior
  identified: Determinado
  earliest: Más temprana
  latest: Más tardía
  change: Cambio
  direction: Sentido
  size: Tamaño
  nearest_break: Corte más cercano del artículo
  follows_shift: Sigue a un cambio de cuarentenas
  shift_date: Su fecha
  shift_points: Su tamaño (puntos)
  quantity: Cantidad
  evidence: Evidencia
  lethality: Letalidad supuesta
  cases: Casos nuevos

cells:
  least-squares: mínimos cuadrados, intervalo usual
  bootstrap: mínimos cuadrados, bootstrap
  negative-binomial: binomial negativa, perfil
  step: salto
  up: sube
  down: baja
  bend: quiebre
  reproduction-number: Número de reproducción
  growth-rate: Tasa de crecimiento (por día)
  doubling-time: Días para duplicarse (si es negativo, para bajar a la mitad)
  unreported-cases: Casos no reportados acumulados
  cases-alone: solo casos
  with-deaths: casos y muertes
  any: cualquiera
  early-scale: Escala del crecimiento inicial (casos)
  early-rate: Crecimiento inicial (por día)
  start-day: Día en que parte el modelo
  susceptible: Susceptibles al inicio
  presymptomatic: En incubación al inicio
  reported: Reportados al inicio
  unreported: No reportados al inicio
  onset-days: Días de incubación
  recovery-days: Días con síntomas
  transmission: Transmisión (por persona y día)
  reporting-rate: Tasa de I a R (por día)
  missing-rate: Tasa de I a U (por día)
  printed: impresas
  constrained: μ ≥ 0
  free: libres
  simulated: "ninguno: simulación"
  converged: convergió
  not-converged: no convergió
  one-rate: una tasa por intervalo
  rates-add: las tasas se suman
  positive: (i) S, I, R y U son siempre positivos
  below-population: (i) Son menores que la población
  infected-vanish: (ii) I + R + U baja de una persona
  printed-bound: (ii) S supera la cota impresa
  corrected-bound: (ii) S supera la cota con ν₁
  final-size: S termina en el tamaño final
  ratio-rises: (iii) R/U sube hacia ν₁/ν₂
  constant: constante
  piecewise-falling: por tramos, solo baja
  piecewise-free: por tramos, libre
  any-start: cualquier estado
  rising-start: I, R y U en alza
  from-trough: en ambos sentidos desde un valle de R
  early-state: el estado inicial del artículo

follow_up:
  left_out:
    no_quarantine: Se omite la figura de las cuarentenas (fig3), porque no hay una tabla de ellas para estas fechas.
    no_deaths: Se omite la tabla de f según la letalidad, porque no se conocen muertes hasta el último día.
    no_breaks: Se omiten la tabla de las tasas y la figura que las compara, porque no hay cortes.
  figures:
    fig1:
      caption: >-
        Los flujos del modelo SIRU, en personas por día. Los casos reportados se aíslan, así que solo
        I y U contagian.
      alt: Flechas de S a I, de I a R y a U, y de cada uno de estos a A, los removidos.
    fig3:
      caption: >-
        {place}: porcentaje de la población en cuarentena. El verdadero está en la banda gris: la
        línea inferior cuenta solo las zonas confinadas por completo, y las otras suman toda la
        población de las confinadas en parte. Las líneas punteadas son los cortes.
      alt: Tres líneas escalonadas del porcentaje en cuarentena, por fecha.
    fig4:
      caption: >-
        {place}: SIRU ajustado del {first:date} al {last:date}, con f = {fractions:g}. Izquierda:
        casos acumulados reportados (CR) y no reportados (CU), con los datos como puntos. Derecha:
        los enfermos en cada momento. La f supuesta fija las curvas de no reportados. Un tramo final
        discontinuo se apoya en menos de dos semanas de datos.
      alt: Una fila de dos paneles por cada f, con curvas de casos reportados y no reportados.
    refits:
      caption: >-
        {place}: casos reportados acumulados con f = {fraction:g}, con los datos como puntos. El RMSE
        es de {rmse_constrained:,.0f} casos si la transmisión solo puede bajar (μ ≥ 0), y de
        {rmse_free:,.0f} con μ libres.
      alt: Dos curvas del modelo y los datos, en dos escalas.
  tables:
    parameters:
      caption: "{place}: los parámetros y el estado inicial. El día 1 es el {first:date}."
    intervals:
      caption: "{place}: los intervalos de τ, del {first:date} al {last:date}."
    rates:
      caption: >-
        {place}: las tasas μᵢ por día, con μ ≥ 0 y libres. Una tasa negativa es un aumento de la
        transmisión.
    fit-quality:
      caption: >-
        {place}: cómo sigue cada conjunto de tasas los casos reportados acumulados, que eran
        {observed:,.0f} el {last:date}.
    lethality:
      caption: >-
        {place}: f como letalidad verdadera sobre la reportada, para una verdadera de {low:.1%}
        (baja), {likely:.1%} (probable) y {high:.1%} (alta). Las muertes se comparan con los casos de
        {lag_days} días antes. Un valor mayor que 1 indica que la letalidad supuesta es excesiva.
