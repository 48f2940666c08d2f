title: "Argentina: SIR con una tasa de transmisión variable"
authors: García Clúa, Vampa, Calandra y Costa (2022)
citation: >-
  García Clúa, J. G., Vampa, V., Calandra, M. V. y Costa, V. A. (2022). Ajustes del modelo SIR a los
  datos iniciales de la pandemia del COVID-19 en Argentina. Ciencia y Tecnología, Universidad de
  Palermo.
question: >-
  ¿Puede el modelo SIR básico seguir los casos activos de Argentina, y proyectarlos una semana, si
  solo su tasa de transmisión β varía en el tiempo?
method: >-
  El modelo tiene {population:,.0f} personas y va del {data.first:date} (día 0) al {data.last:date}.
  La propuesta 1 toma β del crecimiento de cada día; la 2, de una exponencial, una recta y una
  parábola; y la 3, del crecimiento en ventanas de {window_days} días. γ vale
  {phases.recovery_rate:g} por día en la propuesta 2 y 1/{illness_days:g} en las otras. Cada una se
  da según se publicó, con la lectura que más se acerca al artículo, y con sus parámetros estimados
  por mínimos cuadrados. MEDA es la media de las desviaciones absolutas respecto de los datos en los
  {days} días.

findings:
  headline:
    all: >-
      Con las lecturas aquí indicadas, las tres propuestas coinciden con el Cuadro 3 del artículo,
      dentro del {gap:.2%}, y sus errores (MEDA) difieren de los impresos hasta un {meda_gap:.1%}.
      El artículo no dice lo suficiente para rehacer la propuesta 3; nuestra lectura se aparta de su
      Cuadro 2 un {table2_gap:+.0%} el día {table2_day}.
    two: >-
      Con las lecturas aquí indicadas, las propuestas {met} coinciden con el Cuadro 3 del artículo;
      la {missed} se aparta hasta un {gap:.1%}, y los errores (MEDA) difieren de los impresos hasta
      un {meda_gap:.1%}. El artículo no dice lo suficiente para rehacer la propuesta 3; nuestra
      lectura se aparta de su Cuadro 2 un {table2_gap:+.0%} el día {table2_day}.
    one: >-
      Con las lecturas aquí indicadas, la propuesta {met} coincide con el Cuadro 3 del artículo; las
      propuestas {missed} se apartan hasta un {gap:.1%}, y los errores (MEDA) difieren de los
      impresos hasta un {meda_gap:.1%}. El artículo no dice lo suficiente para rehacer la propuesta
      3; nuestra lectura se aparta de su Cuadro 2 un {table2_gap:+.0%} el día {table2_day}.
    none: >-
      Ninguna de las tres propuestas coincide con el Cuadro 3 del artículo; se apartan hasta un
      {gap:.1%}, y los errores (MEDA) difieren de los impresos hasta un {meda_gap:.1%}. El artículo
      no dice lo suficiente para rehacer la propuesta 3; nuestra lectura se aparta de su Cuadro 2 un
      {table2_gap:+.0%} el día {table2_day}.
  gaps: >-
    Las mayores diferencias con el Cuadro 3 son del {gap[0]:.3%} en la propuesta 1, del {gap[1]:.2%}
    en la 2 y del {gap[2]:.1%} en la 3.
  ranking:
    same: >-
      Su MEDA es {published_meda:,.0f}, frente a los valores impresos {printed_meda:,.0f}. Quedan en
      el mismo orden que en el artículo.
    other: >-
      Su MEDA es {published_meda:,.0f}, frente a los valores impresos {printed_meda:,.0f}. No quedan
      en el mismo orden que en el artículo.
  estimated: >-
    Con sus parámetros estimados, la MEDA es {estimated_meda:,.0f}. La MEDA premia tener más
    parámetros, así que no dice cuál proyecta mejor.
  unconverged: >-
    Un ajuste de la propuesta {proposal} no convergió, así que sus valores no son un óptimo.
  at_bound: >-
    Parámetros ajustados de la propuesta {proposal} que quedan en un límite: {count}. La tabla de
    estimaciones los nombra.
  undetermined: >-
    Parámetros ajustados de la propuesta {proposal} que los datos no determinan: {count}. La tabla
    de estimaciones los nombra.
  phases: >-
    Una búsqueda entre todos los pares de días inicia la recta de la propuesta 2 el día
    {found.line_start} y su parábola el día {found.parabola_start}; el artículo usa los días
    {stated.line_start} y {stated.parabola_start}. Esa búsqueda pondera los conteos como errores de
    Poisson. Con errores relativos resultan los días {relative}, y con pesos iguales, los días
    {equal}.
  slopes: >-
    El artículo describe las pendientes de la propuesta 3 como una sucesión decreciente. Aquí suben
    {rises} de sus {steps} pasos.
  slopes_fall: Las pendientes de la propuesta 3 nunca suben, como dice el artículo.
  reproduction: >-
    El último día, las formas estimadas dan R = {numbers[0]:.2f} (propuesta 1), {numbers[1]:.2f} (2)
    y {numbers[2]:.2f} (3). R depende de γ, que los casos activos por sí solos no determinan. En los
    datos, los casos dejaron de estar activos a razón de {removal_rate:.4f} por día. Los tres
    ajustes implican {implied:,.0f} casos en total, frente a {cases:,.0f} informados.
  week_ahead:
    larger: >-
      El artículo espera que la propuesta 2 mantenga un error parecido durante una semana. En
      {starts} fechas de inicio el error crece: a {ahead} días promedia {error:,.0f} casos
      ({relative_error:.1%}), frente a {fit_error:,.0f} en los últimos {ahead} días ajustados.
    no_larger: >-
      El artículo espera que la propuesta 2 mantenga un error parecido durante una semana. En
      {starts} fechas de inicio el error no crece: a {ahead} días promedia {error:,.0f} casos
      ({relative_error:.1%}), frente a {fit_error:,.0f} en los últimos {ahead} días ajustados.
  baseline:
    flat: >-
      La referencia plana, que deja los casos activos donde están, yerra en {error:,.0f} casos
      ({relative_error:.1%}).
    flat_change: >-
      Repetir su último cambio, una referencia más exigente mientras la epidemia crece, yerra en
      {error:,.0f} casos ({relative_error:.1%}).
  loses:
    published: >-
      La propuesta {proposal} con la regla del artículo pierde frente a ella, con {error:,.0f}
      ({relative_error:.1%}).
    estimated: >-
      La propuesta {proposal} estimada pierde frente a ella, con {error:,.0f}
      ({relative_error:.1%}).
  in_percent: Según el error porcentual, en cambio, las formas que la superan son {count} de {of}.
  beats:
    all: Todas las formas probadas la superan, con errores de {least:,.0f} a {most:,.0f} casos.
    others: >-
      Las demás formas yerran en {least:,.0f} a {most:,.0f} casos, que es menos; las fechas de
      inicio se solapan, así que un margen pequeño dice poco.

departures:
  series: >-
    El artículo imprime solo {compared} días de su serie. Tomamos los casos menos los fallecidos
    menos los recuperados del día anterior, lo que coincide en {agree} de ellos con un caso de
    diferencia a lo sumo.
  sources: >-
    El archivo de informes del Ministerio empieza el 5 de marzo y no trae recuperados del 13 al 22
    de marzo. La serie incluida toma esos días de Johns Hopkins.
  differing: >-
    Días en que nuestra serie difiere de la del artículo: {days}. También puede diferir en días que
    el artículo no imprime, y la MEDA los cuenta todos.
  filled: >-
    Días sin algún conteo, completados con una recta: {count}, el primero el {first:date}. La prueba
    de las proyecciones no empieza ni termina en ellos.
  p1: >-
    La ec. 8 tiene γ dentro de un logaritmo, y tal como está impresa da {literal[0]:,.0f} casos
    activos el día 140. Usamos Nβ(t) = ln I(t) − ln I(t − 1) + γ, con rectas entre un día y otro. La
    diferencia hacia adelante que se deduce de la ec. 5, constante durante cada día, tiene una MEDA
    de {forward:,.0f}.
  p2: >-
    La propuesta 2 tal como está impresa, con Nβ₀ = {stated.first_rate:.4g} y t₂ =
    {stated.parabola_start}, da {literal[1]:,.0f} el día 140. Usamos los valores con los que se unen
    los tramos del propio Cuadro 1: Nβ₀ = {joined.first_rate:.4f} y t₂ = {joined.parabola_start}.
  p3: >-
    Para la propuesta 3 el artículo no da los límites de las ventanas, ni γ, ni I₀. Contamos las
    ventanas desde el día 0 y tomamos el γ de la propuesta 1. Desde el primer conteo el modelo llega
    a {literal[2]:,.0f} el día 140, así que ajustamos I₀, que resulta {initial:.3g}.
  floored: >-
    Días en que la propuesta {proposal} pide un β negativo y se usa cero: {count}. En ellos los
    casos activos bajan más rápido de lo que permite γ.
  filter: >-
    La Fig. 4 muestra una tasa diaria filtrada sin decir con qué filtro. Usamos una media centrada
    de {filter_days} días.
  test: >-
    Los coeficientes del Cuadro 1 se apoyan en todos los datos, así que la prueba de las
    proyecciones usa la propuesta 2 estimada en cada fecha de inicio, incluidas sus fases.

extension:
  title: una tasa de remoción variable
  rate: >-
    El artículo conjetura que un γ variable importaría en 2021. Estimamos γ(t) como recuperados y
    fallecidos sobre casos activos, en ventanas de {removal.window_days} días hasta el {last:date}.
    Su mediana es {rate_2020:.3f} por día en 2020 y {rate_2021:.3f} en 2021. En todo el período γ
    vale {constant:.3f}; el artículo toma 1/{illness_days:g}.
  in_sample: >-
    Dentro de la muestra, con β(t) fijada para dar los casos nuevos de cada día, los casos activos
    de 2021 yerran un {gamma_variable:.1f}% con γ(t), un {gamma_constant:.1f}% con esa constante y
    un {gamma_paper:.1f}% con la del artículo. γ(t) tiene más libertad, así que solo la prueba fuera
    de muestra puede favorecerla.
  active:
    helps: >-
      Para los casos activos a una semana en 2021, γ(t) ayuda: yerra un {variable:.1f}% frente al
      {paper:.1f}% de la regla del artículo, y se acerca más en {wins} de {weeks} semanas. Un γ
      constante ajustado a las bajas pasadas yerra un {constant:.1f}%.
    unclear: >-
      Para los casos activos a una semana en 2021, γ(t) no marca una diferencia clara: yerra un
      {variable:.1f}% frente al {paper:.1f}% de la regla del artículo, y se acerca más en {wins} de
      {weeks} semanas. Un γ constante ajustado a las bajas pasadas yerra un {constant:.1f}%.
    harms: >-
      Para los casos activos a una semana en 2021, γ(t) resulta peor: yerra un {variable:.1f}%
      frente al {paper:.1f}% de la regla del artículo, y se acerca más en {wins} de {weeks} semanas.
      Un γ constante ajustado a las bajas pasadas yerra un {constant:.1f}%.
  removals:
    helps: >-
      Para los recuperados y fallecidos de la semana siguiente, γ(t) ayuda: yerra un {variable:.1f}%
      frente al {paper:.1f}% de la regla del artículo, y se acerca más en {wins} de {weeks} semanas.
      Un γ constante ajustado a las bajas pasadas yerra un {constant:.1f}%.
    unclear: >-
      Para los recuperados y fallecidos de la semana siguiente, γ(t) no marca una diferencia clara:
      yerra un {variable:.1f}% frente al {paper:.1f}% de la regla del artículo, y se acerca más en
      {wins} de {weeks} semanas. Un γ constante ajustado a las bajas pasadas yerra un
      {constant:.1f}%.
    harms: >-
      Para los recuperados y fallecidos de la semana siguiente, γ(t) resulta peor: yerra un
      {variable:.1f}% frente al {paper:.1f}% de la regla del artículo, y se acerca más en {wins} de
      {weeks} semanas. Un γ constante ajustado a las bajas pasadas yerra un {constant:.1f}%.
  discharges: >-
    Días con altas masivas: {count}. La mayor, el {date:date}, retiró a {removed:,.0f} personas, el
    {share:.0%} de los casos activos. En las {disturbed[weeks]} semanas que contienen una, o cuya
    γ(t) se apoya en una, γ(t) yerra las bajas en un {disturbed[removals_error]:.0f}% y los casos
    activos en un {disturbed[active_error]:.0f}%; en las otras {undisturbed[weeks]}, en un
    {undisturbed[removals_error]:.0f}% y un {undisturbed[active_error]:.0f}%. Así, γ(t) refleja las
    reglas del alta además de la enfermedad.

figures:
  removal-rate:
    caption: >-
      Arriba, las bajas diarias sobre los casos activos (puntos) y su media en {removal.window_days}
      días, γ(t); un triángulo en el borde queda fuera de escala. En el centro, los casos activos
      con cada γ, dados los casos nuevos. Abajo, el error en las bajas de cada semana, proyectadas
      solo con los días anteriores. Los conteos son de Johns Hopkins.
    alt: >-
      La tasa de remoción, los casos activos y los errores de proyección por fecha, con dos tasas
      constantes y una variable.
  fig1:
    caption: >-
      La tasa de transmisión de la propuesta 1. La publicada copia el ruido diario de los informes;
      la estimada atenúa los ciclos de menos de {smoothing_days:g} días. Los casos activos crecen
      mientras supera a γ. En los días sombreados se mantiene el último valor.
    alt: >-
      La tasa de transmisión diaria del {data.first:date} al {data.last:date}, con una línea
      publicada irregular y otra estimada suave.
  fig2:
    caption: >-
      Casos activos con la propuesta 1, proyectados en los días sombreados. El panel inferior
      muestra los errores cuyo tamaño medio es la MEDA. La regla publicada va medio día detrás de
      los datos y supone que S es N.
    alt: >-
      Casos activos, que terminan en {last_active:,.0f}, con dos curvas del modelo de MEDA
      {published_meda[0]:,.0f} y {estimated_meda[0]:,.0f}.
  fig3:
    caption: >-
      Las tres fases de la propuesta 2. Las líneas de puntos marcan los días {joined.line_start} y
      {joined.parabola_start}, donde se unen los tramos del Cuadro 1. La curva estimada cambia de
      fase los días {found.line_start} y {found.parabola_start}, hallados en los datos.
    alt: >-
      Casos activos con una curva formada por una exponencial, una recta y una parábola, y debajo
      las dos primeras fases ampliadas.
  fig4:
    caption: >-
      La tasa de transmisión con la que la curva de la propuesta 2 resuelve el modelo, junto a la
      tasa diaria promediada en {filter_days} días, ambas con γ = {phases.recovery_rate:g}. Los días
      sombreados son proyección.
    alt: >-
      Una tasa de transmisión en tres tramos, el primero constante en {joined.first_rate:.2f} por
      día, sobre puntos de la tasa diaria filtrada.
  fig5:
    caption: >-
      Casos activos con la propuesta 2. En los días sombreados la parábola continúa; no puede prever
      un cambio de tendencia. Abajo, los errores.
    alt: >-
      Casos activos, que terminan en {last_active:,.0f}, con dos curvas del modelo de MEDA
      {published_meda[1]:,.0f} y {estimated_meda[1]:,.0f}.
  fig6:
    caption: >-
      La pendiente del logaritmo de los casos activos en cada ventana de {window_days} días. Los
      círculos marcan las {rises} que superan a la anterior.
    alt: Una tasa de crecimiento por ventana, del {data.first:date} al {data.last:date}.
  fig7:
    caption: >-
      La tasa de transmisión de la propuesta 3, a partir de la pendiente de cada ventana y de todas
      las tasas ajustadas a la vez. Las ventanas con pocos casos pesan poco en ese ajuste. Los días
      sombreados son proyección.
    alt: La tasa de transmisión como dos escaleras con peldaños de {window_days} días.
  fig8:
    caption: >-
      Casos activos con la propuesta 3, proyectados en los días sombreados. Ninguna curva es la del
      artículo, cuyo texto no dice lo suficiente para rehacerla. Nuestra lectura toma las pendientes
      de nuestras ventanas, y parte de un I₀ de {initial:.3g} que ajustamos. Abajo, los errores.
    alt: >-
      Casos activos, que terminan en {last_active:,.0f}, con dos curvas del modelo de MEDA
      {published_meda[2]:,.0f} y {estimated_meda[2]:,.0f}.
  reproduction:
    caption: >-
      R(t) = βS/γ, en escala logarítmica. El mismo crecimiento da otro R con otro γ, y la propuesta
      2 usa γ = {phases.recovery_rate:g} mientras que las otras usan 1/{illness_days:g}. Los casos
      activos crecen mientras R supera 1.
    alt: >-
      El número de reproducción de las tres propuestas por fecha, arriba las publicadas y abajo las
      estimadas.
  week-ahead:
    caption: >-
      Proyecciones de casos activos a {ahead} días desde cada una de {starts} fechas de inicio,
      hechas con los datos hasta esa fecha. Arriba, los errores de las formas estimadas y de las
      referencias. Abajo, el error medio de cada forma; las barras grises son las que hay que
      superar.
    alt: >-
      Errores porcentuales por fecha de inicio y un gráfico de barras del error medio de cinco
      formas de las propuestas y dos referencias.

tables:
  removal-scores:
    caption: >-
      Errores absolutos medios con cada γ, en semanas sin solapar desde el {removal.test_from:date}.
      Al proyectar, la regla del artículo toma β del crecimiento de los casos activos en la última
      semana; las otras, de sus casos nuevos.
  phases:
    caption: >-
      Los parámetros de la propuesta 2 impresos, leídos aquí para que los tramos se unan,
      reajustados a nuestra serie en los días del artículo y estimados con los días libres. γ vale
      siempre {phases.recovery_rate:g} por día.
  checkpoints:
    caption: Los casos activos y la propuesta 3 en los días del Cuadro 2 del artículo.
  last-days:
    caption: Los casos activos y las tres propuestas entre los días 133 y 140.
  meda:
    caption: >-
      Media de las desviaciones absolutas (MEDA) respecto de los casos activos, en los {days} días.
  readings:
    caption: >-
      Cada lectura del artículo que se prueba aquí. La última de cada propuesta es la que llamamos
      publicada.
  estimates:
    caption: >-
      Los ajustes por mínimos cuadrados. «rate k» es Nβ en el día o la ventana k, contando desde 0.
      Los errores de los casos activos no son independientes, así que no se dan intervalos.
  phase-days:
    caption: >-
      Los días en que cambian las fases de la propuesta 2, con tres ponderaciones de los conteos. La
      forma estimada usa pesos de Poisson.
  windows:
    caption: Las ventanas de la propuesta 3, por su primer día. Las tasas son diarias.
  projections:
    caption: >-
      Casos activos proyectados después del {data.last:date}. El estudio no ve datos posteriores.
  week-ahead:
    caption: >-
      Errores en los casos activos a {ahead} días, en {starts} fechas de inicio. Una forma supera a
      una referencia si su error medio en casos es menor. Los datos son los revisados después, lo
      que favorece a todas las filas.

columns:
  flagged: Con advertencia
  period: Período
  removal: γ
  weeks: Semanas
  fitted_error: Activos, en la muestra (%)
  active_error: Activos, a una semana (%)
  removals_error: Bajas, a una semana (%)
  p1_published: Propuesta 1 publicada
  p1_estimated: Propuesta 1 estimada
  p2_published: Propuesta 2 publicada
  p2_estimated: Propuesta 2 estimada
  p3_published: Propuesta 3, nuestra lectura
  p3_estimated: Propuesta 3 estimada
  line_start: t₁
  parabola_start: t₂
  parameter: Parámetro
  printed: Impreso
  published: Regla del artículo, según la leemos
  refitted: Reajustada
  estimated: Estimada
  day: Día
  date: Fecha
  active: Casos activos
  proposal: Propuesta
  reading: Lectura
  meda: MEDA
  day140: Día 140
  days_floored: Días con β fijado en cero
  forecaster: Forma
  parameters: Parámetros
  converged: Convergió
  at_bound: En un límite
  undetermined: No determinados
  last_reproduction_number: Último R
  implied_cases: Casos totales implícitos
  weights: Pesos
  slope: Pendiente bₖ
  published_rate: Nβ con nuestra lectura
  estimated_rate: Nβ estimada
  identified: Estimación determinada
  error: Error absoluto medio (casos)
  error_percent: Error absoluto medio (%)
  beats_flat: Supera a la plana
  beats_flat_change: Supera al cambio repetido
  fit_error: Error en los últimos días ajustados
  kind: Tipo
  fits_unconverged: Ajustes sin converger
  fits_on_bound: Ajustes en un límite

cells:
  log_initial: I₀
  proposal1: Propuesta 1
  proposal2: Propuesta 2
  proposal3: Propuesta 3
  in_2020: "2020"
  in_2021: "2021"
  disturbed: Cerca de un alta masiva
  undisturbed: Lejos de ellas
  gamma_paper: γ del artículo
  gamma_constant: Constante ajustada
  gamma_variable: γ(t)
  p1_published: Propuesta 1 publicada
  p1_estimated: Propuesta 1 estimada
  p2_published: Propuesta 2 publicada
  p2_estimated: Propuesta 2 estimada
  p3_published: Propuesta 3, nuestra lectura
  p3_estimated: Propuesta 3 estimada
  line_start: t₁
  parabola_start: t₂
  flat: Referencia plana
  flat_change: Cambio repetido
  first_rate: Nβ₀
  line_slope: m
  line_level: I₁
  curvature: a
  parabola_slope: b
  parabola_level: I₂
  none: Ninguno
  equal: Iguales
  poisson: Poisson (1/conteo)
  relative: Relativos (1/conteo²)
  model: Modelo
  baseline: Referencia, sin ajuste
  read_p1_printed: Ec. 8 tal como está impresa
  read_p1_forward: Diferencia hacia adelante, en escalones
  read_p1_published: Diferencia hacia atrás, interpolada
  read_p2_printed: Cuadro 1 y t₂ tal como están impresos
  read_p2_joined_day: t₂ donde la recta llega a I₂
  read_p2_joined_rate: Nβ₀ que llega a I₁
  read_p2_published: Ambos
  read_p3_printed: Desde el primer conteo
  read_p3_published: Con I₀ ajustado

label:
  days: Días desde el {first:date}
  daily_growth: Crecimiento diario + γ
  window_growth: Pendiente bₖ + γ
  data_recoveries: Datos
  data_reported: Datos
  data_cases: Activos, estimados con los casos nuevos
  removal: γ (por día)
  removal_rate: La tasa de remoción
  discharge: Alta masiva
  in_sample: Dentro de la muestra
  out_of_sample: "Fuera de muestra: las bajas de la semana siguiente"
  removals_error: Error (%)
  published: Publicada
  estimated: Estimada
  reading: Nuestra lectura
  fitted_start: "Nuestra lectura, I₀ ajustado"
  proposal: Propuesta {proposal}
  proposal1: "Propuesta 1: una tasa para cada día"
  proposal2: "Propuesta 2: tres fases"
  proposal3: "Propuesta 3: una tasa para cada ventana"
  early: Las dos primeras fases, ampliadas
  rate: Tasa de transmisión Nβ (por día)
  active: Casos activos (personas)
  error: Modelo − datos
  slope: Pendiente bₖ (por día)
  number: Número de reproducción
  percent: Error (% de los casos activos)
  meda: "{form}, MEDA {meda:,.0f}"
  size: "{size:,.0f}"
  data: Datos
  filtered: Tasa diaria filtrada
  exponential: exponencial
  linear: lineal
  quadratic: cuadrática
  rises: Mayor que en la ventana anterior
  window: Primer día de la ventana
  start: Fecha de inicio
  ahead: Proyecciones a {ahead} días

claims:
  active:
    quantity: Casos activos el día {day}
    note: >-
      El artículo no dice cómo compiló su serie. Leídos como casos menos fallecidos menos
      recuperados del día anterior.
  p1_day:
    quantity: Casos activos el día {day}, propuesta 1
    note: La ec. 8 se lee como Nβ(t) = ln I(t) − ln I(t − 1) + γ, con rectas entre un día y otro.
  p2_day:
    quantity: Casos activos el día {day}, propuesta 2
    note: >-
      Leída con Nβ₀ = {first_rate:.4f} y t₂ = {parabola_start}, con los que se unen los tramos del
      Cuadro 1.
  p3_day:
    quantity: Casos activos el día {day}, propuesta 3
    note: >-
      El artículo no da los límites de sus ventanas ni I₀. Se probó con ventanas de {window_days}
      días desde el día 0, la última cortada donde terminan los datos, partiendo del primer conteo y
      de un I₀ ajustado de {initial:.3g}. Otros límites, o la serie de otra fuente, dan otros
      valores, así que coincidir en un solo día es casual.
  p1_meda:
    quantity: MEDA de la propuesta 1
    note: >-
      Se probó la ec. 8 tal como está impresa, como diferencia hacia adelante y (el valor dado)
      hacia atrás. La MEDA cuenta todos los días de una serie que el artículo imprime solo en parte.
  p2_meda:
    quantity: MEDA de la propuesta 2
    note: >-
      Se probó tal como está impresa y (el valor dado) con Nβ₀ = {first_rate:.4f} y t₂ =
      {parabola_start}. La MEDA cuenta todos los días de una serie que el artículo imprime solo en
      parte.
  p3_meda:
    quantity: MEDA de la propuesta 3
    note: >-
      El artículo no da los límites de sus ventanas ni I₀. Se probó con ventanas de {window_days}
      días desde el día 0, la última cortada donde terminan los datos, partiendo del primer conteo y
      de un I₀ ajustado de {initial:.3g}. Otros límites, o la serie de otra fuente, dan otros
      valores, así que coincidir en un solo día es casual.
  best:
    quantity: La propuesta de menor MEDA
    note: Cada propuesta se toma con la lectura que indican sus propias filas.
  worst:
    quantity: La propuesta de mayor MEDA
    note: Cada propuesta se toma con la lectura que indican sus propias filas.
  line_start:
    quantity: t₁, el día en que empieza la fase lineal
    note: >-
      El artículo lo lee de un gráfico. El nuestro es el mejor de todos los pares de días, con los
      conteos ponderados como errores de Poisson.
  parabola_start:
    quantity: t₂, el día en que empieza la fase cuadrática
    note: >-
      El artículo lo lee de un gráfico. El nuestro es el mejor de todos los pares de días, con los
      conteos ponderados como errores de Poisson.
  first_rate:
    quantity: Nβ₀, por día
    note: El crecimiento medio de nuestra serie hasta t₁, más γ.
  line_slope:
    quantity: m, la pendiente de la recta
    note: >-
      El artículo no dice cómo se ajustó. Se probó por mínimos cuadrados en los días del artículo,
      pasando por nuestro conteo del primer día de la fase.
  curvature:
    quantity: a, el coeficiente cuadrático de la parábola
    note: >-
      El artículo no dice cómo se ajustó. Se probó por mínimos cuadrados en los días del artículo,
      pasando por nuestro conteo del primer día de la fase.
  parabola_slope:
    quantity: b, el coeficiente lineal de la parábola
    note: >-
      El artículo no dice cómo se ajustó. Se probó por mínimos cuadrados en los días del artículo,
      pasando por nuestro conteo del primer día de la fase.
  line_level:
    quantity: I₁, casos activos el día t₁
    note: >-
      Nuestra serie ese día. En los datos incluidos depende de los recuperados de Johns Hopkins,
      porque el archivo del Ministerio no trae los del 22 de marzo.
  parabola_level:
    quantity: I₂, casos activos el día t₂
    note: >-
      Nuestra serie ese día, como lo define el texto. El valor impreso está sobre la recta del
      Cuadro 1, un día antes del t₂ impreso.
  week_ahead:
    quantity: Error medio de la propuesta 2 en casos activos, a {ahead} días
    note: >-
      El artículo espera un error parecido al del ajuste y no imprime su valor. En las mismas
      {starts} fechas de inicio, los últimos {ahead} días ajustados tienen un error de
      {fit_error:,.0f}.

follow_up:
  active:
    recoveries: casos menos fallecidos y recuperados del día anterior
    reported: tal como se informaron
    cases: estimados con los casos nuevos, no informados
  no_phases: Se omiten las figs. 3 a 5 y la tabla de fases, porque son de la propuesta 2.
  figures:
    fig1:
      caption: >-
        {place}: la tasa de transmisión de la propuesta 1, con γ = 1/{illness_days:g} por día. El
        ajuste atenúa los ciclos de menos de {smoothing_days:g} días en el crecimiento diario de los
        casos activos ({active}). En los días sombreados se mantiene su último valor.
      alt: El crecimiento diario como línea quebrada, y la tasa de transmisión estimada, suave.
    fig2:
      caption: >-
        {place}: casos activos ({active}) según la propuesta 1, proyectados en los días sombreados.
        El panel inferior muestra los errores cuyo tamaño medio es la MEDA.
      alt: Casos activos como puntos con una curva ajustada, y debajo sus errores.
    fig3:
      caption: >-
        {place}: casos activos ({active}) como una exponencial, una recta desde el día
        {phases.line_start} y una parábola desde el día {phases.parabola_start}.
      alt: Casos activos con una curva de tres tramos, y debajo los dos primeros ampliados.
    fig4:
      caption: >-
        {place}: la tasa de transmisión con la que la curva de la propuesta 2 resuelve el modelo,
        junto a la tasa diaria promediada en {filter_days} días, ambas con γ = {phase_rate:.3g} por
        día. Los días sombreados son proyectados.
      alt: Una tasa de transmisión en tres tramos, sobre los puntos de la tasa diaria filtrada.
    fig5:
      caption: >-
        {place}: casos activos ({active}) según la propuesta 2. En los días sombreados la parábola
        continúa; no puede prever un cambio de tendencia. Debajo están los errores.
      alt: Casos activos como puntos con una curva ajustada, y debajo sus errores.
    fig6:
      caption: >-
        {place}: la pendiente del logaritmo de los casos activos ({active}) en cada ventana de
        {window_days} días. Los anillos marcan las que superan a la anterior.
      alt: Una tasa de crecimiento por ventana, del {first:date} al {last:date}.
    fig7:
      caption: >-
        {place}: la tasa de transmisión de la propuesta 3, con γ = 1/{illness_days:g} por día, según
        la pendiente de cada ventana y con todas las tasas ajustadas a la vez. Las ventanas con
        pocos casos pesan poco en ese ajuste. Los días sombreados son proyectados.
      alt: La tasa de transmisión como dos escaleras con peldaños de {window_days} días.
    fig8:
      caption: >-
        {place}: casos activos ({active}) según la propuesta 3, proyectados en los días sombreados.
        Debajo están los errores.
      alt: Casos activos como puntos con una curva ajustada, y debajo sus errores.
    reproduction:
      caption: >-
        {place}: R(t) = βS/γ según cada propuesta, en escala logarítmica. Los casos activos crecen
        mientras R supera 1. El mismo crecimiento da otro R con otro γ.
      alt: El número de reproducción de cada propuesta por fecha.
  tables:
    phases:
      caption: >-
        {place}: los parámetros de la propuesta 2, con γ = {phase_rate:.3g} por día. El día 0 es el
        {first:date}.
    checkpoints:
      caption: "{place}: casos activos ({active}) y la propuesta 3 en días seleccionados."
    last-days:
      caption: "{place}: casos activos ({active}) y cada propuesta en los últimos días ajustados."
    meda:
      caption: >-
        {place}: media de las desviaciones absolutas (MEDA) de cada propuesta respecto de los casos
        activos ({active}), en los {days} días del {first:date} al {last:date}. La MEDA premia tener
        más parámetros, así que no dice cuál proyecta mejor.
    estimates:
      caption: >-
        {place}: los ajustes por mínimos cuadrados. Los errores de los casos activos no son
        independientes, así que no se da ningún intervalo.
    windows:
      caption: "{place}: las ventanas de la propuesta 3, por primer día. Las tasas son por día."
    projections:
      caption: "{place}: casos activos proyectados después del {last:date}, sin intervalo."
