title: Las primeras semanas de Uruguay como suma de exponenciales
authors: GUIAD (2020)
citation: >-
  GUIAD-COVID-19 (2020). Nota técnica sobre el ajuste de sumas de exponenciales a los casos
  documentados de Uruguay, con sus revisiones externas.
question: >-
  Los casos de Uruguay crecieron más despacio que una exponencial. ¿Pueden explicarlo unas pocas
  exponenciales juntas, y predicen las semanas siguientes?
method: >-
  Mientras casi todos son susceptibles, un modelo de compartimentos es lineal y su solución es una
  suma de exponenciales. Se ajustan sumas de una a cuatro, por mínimos cuadrados, a los casos
  acumulados del {start:date} al {end:date}, con intervalos y bandas del {level:.0%}. Los días
  posteriores, hasta el {scored_to:date}, solo sirven para evaluar predicciones.

headline:
  held: >-
    Tres exponenciales ajustan los casos de Uruguay con R² = {r2_3:.4f} (impreso: {printed_r2:g}).
    Ajustadas como en la nota, predicen {scored_days} días con un error del {error:,.1f}%, dentro de
    su {claimed:g}%; en el óptimo global, que buscamos nosotros, el error es del
    {optimum_error:,.0f}%.
  missed: >-
    Tres exponenciales ajustan los casos de Uruguay con R² = {r2_3:.4f} (impreso: {printed_r2:g}).
    Ajustadas como en la nota, predicen {scored_days} días con un error del {error:,.1f}%, más que
    su {claimed:g}%; en el óptimo global, que buscamos nosotros, el error es del
    {optimum_error:,.0f}%.

finding:
  terms: >-
    Con uno a cuatro términos, R² vale {r2_1:.4f}; {r2_2:.4f}; {r2_3:.4f} y {r2_4:.4f}. El número de
    términos con menor AICc es {chosen}.
  merged: >-
    En el mejor ajuste de tres términos hay tasas que se funden en {rate:.4f} por día. Los datos no
    separan esas tasas ni sus amplitudes, de modo que no son indicio de grupos distintos de
    personas.
  leading:
    zero: >-
      La mayor de las tres tasas es {value:.4f} por día (intervalo del {level:.0%}: {lower:.4f} a
      {upper:.4f}): compatible con cero, como dice la nota.
    not_zero: >-
      La mayor de las tres tasas es {value:.4f} por día (intervalo del {level:.0%}: {lower:.4f} a
      {upper:.4f}). La nota la halla compatible con cero; aquí no lo es.
    unidentified: La mayor de las tres tasas, {value:.4f} por día, no está identificada.
  constant: >-
    Una constante en lugar de ese término ajusta igual de bien (AICc de {constant:.1f} frente a
    {free:.1f}). El total acumulado de un brote que se apaga siempre contiene esa constante, de modo
    que una tasa cercana a cero no implica un grupo en el que la infección persista.
  not_converged: "No convergieron los ajustes con estos números de términos: {terms}."
  holdout: >-
    Con un ajuste no lineal corriente a los primeros {fitted_days} días, de uno a cuatro términos
    yerran en los {scored_days} siguientes un {errors:,.1f} por ciento en promedio (la mediana entre
    puntos de partida al azar).
  optimum: >-
    Un hallazgo nuestro: el óptimo global de tres términos tiene una suma de cuadrados solo un
    {gain:.1%} menor, pero yerra un {holdout_error:,.0f}% y termina en {last:,.0f} casos. Un ajuste
    más estrecho no tiene por qué predecir mejor.
  starts: >-
    Dónde se detiene el ajuste depende de dónde parte. Con tres tasas iniciales bajo
    {highest_start:g} por día, {within_claim} de {starts} partidas predicen dentro del {claimed:g}%.
    Con tasas iniciales de hasta {wider[highest_start]:g}, lo hacen {wider[within_claim]}.
  delay:
    helps: >-
      Un retraso del reporte mejora el ajuste, como dice la nota 8: con una media de
      {mean_delay:.1f} días, la suma de cuadrados de tres términos baja de {sse:,.0f} a
      {delayed_sse:,.0f}, y el AICc en {aicc_gain:.1f}.
    no_help: >-
      La nota 8 dice que un retraso del reporte mejora los ajustes. Con tres términos, no reduce el
      AICc.
  recent:
    loses: >-
      Repetido desde cada una de {origins} fechas con los últimos {fitted_days} días, nuestro óptimo
      global pierde ante una referencia plana que repite los casos nuevos de la última semana. Su
      mejor error mediano, con K = {terms}, es del {median_error:,.1f}% frente al
      {baseline_error:,.1f}%; se acerca más en {wins} fechas y queda dentro del {claimed:g}% en
      {within_claim}.
    wins: >-
      Repetido desde cada una de {origins} fechas con los últimos {fitted_days} días, nuestro óptimo
      global en su mejor versión (K = {terms}, elegido a posteriori) supera a una referencia plana
      que repite los casos nuevos de la última semana: error mediano del {median_error:,.1f}% frente
      al {baseline_error:,.1f}%. Se acerca más en {wins} fechas y queda dentro del {claimed:g}% en
      {within_claim}.
  all:
    loses: >-
      Ajustado a todos los días transcurridos, pierde ante esa referencia: en el mejor caso, un
      {median_error:,.1f}% (K = {terms}) frente al {baseline_error:,.1f}%, y se acerca más en {wins}
      de {origins} fechas.
    wins: >-
      Ajustado a todos los días transcurridos, su mejor versión (K = {terms}, elegido a posteriori)
      tiene menor error mediano que esa referencia, un {median_error:,.1f}% frente al
      {baseline_error:,.1f}%, y se acerca más en {wins} de {origins} fechas.
  no_backtest: Ninguna fecha tiene los conteos necesarios para comparar con la referencia.
  tests:
    zero: >-
      Con los tests positivos, que cuentan dos veces a algunas personas, la mayor de tres tasas es
      {value:.4f} ({lower:.4f} a {upper:.4f}), compatible con cero.
    not_zero: >-
      Con los tests positivos, que cuentan dos veces a algunas personas, la mayor de tres tasas es
      {value:.4f} ({lower:.4f} a {upper:.4f}), lo que excluye el cero.
    unidentified: >-
      Con los tests positivos, que cuentan dos veces a algunas personas, la mayor de tres tasas no
      está identificada.
  active: >-
    Con los casos activos, la magnitud que describen las ecuaciones del anexo, tres términos
    alcanzan R² = {r2:.4f}.
  active_holdout: >-
    Con esa serie, un ajuste corriente de tres términos predice con un error del {error:,.1f}%, y el
    óptimo global con uno del {optimum:,.0f}%.
  new_cases:
    k1: >-
      Al ajustar los casos nuevos con una verosimilitud binomial negativa, que evita los errores
      correlacionados de un total acumulado, los datos respaldan una sola exponencial.
    k2: >-
      Al ajustar los casos nuevos con una verosimilitud binomial negativa, que evita los errores
      correlacionados de un total acumulado, los datos respaldan dos exponenciales: en el total, dos
      y una constante.
    k3: >-
      Al ajustar los casos nuevos con una verosimilitud binomial negativa, que evita los errores
      correlacionados de un total acumulado, los datos respaldan tres exponenciales.
    regimes: >-
      Al ajustar los casos nuevos con una verosimilitud binomial negativa, que evita los errores
      correlacionados de un total acumulado, los datos prefieren una exponencial que cambia de tasa
      a una suma de ellas.
  changes: La búsqueda de un cambio de régimen halla que la tasa cambia cerca del {dates:date}.
  no_change: >-
    En todo el período, la búsqueda no halla un cambio de régimen que acepte el criterio de Schwarz.
  detection: >-
    Ejecutada cada día con los conteos hasta entonces, la búsqueda informa por primera vez un cambio
    el {seen:date}, y lo sitúa {delay} días antes, el {change:date}. Informa uno en {alarms} de los
    {days} días desde entonces.

departure:
  series: >-
    La nota no nombra su serie. Tomamos los casos acumulados sin tests repetidos, como sugiere la
    leyenda de su Fig. 1, y tabulamos las otras dos candidatas.
  optimum: >-
    La nota usa un ajuste local estándar, y no da valores iniciales. Su predicción y sus tres tasas
    se juzgan con un ajuste así, desde muchos puntos al azar. Las Figs. 1 a 4 y nuestros demás
    análisis usan el óptimo global, con las tasas que allí se funden escritas como (a + bt) exp(λt).
  intervals: >-
    Los parámetros que los datos no identifican quedan sin intervalo. Los demás intervalos, las
    bandas y el AICc suponen errores independientes, como el método de la nota. Los de un total
    acumulado no lo son (con tres términos, la correlación entre residuos sucesivos es
    {autocorrelation:.2f}), de modo que exageran la precisión.
  error: >-
    La nota no define su error de predicción. El nuestro es el promedio, en los días predichos, del
    error absoluto como proporción de los casos acumulados.
  pictures: >-
    Trabajamos con el texto de la nota. No dispusimos de los parámetros impresos dentro de sus
    figuras, por lo que no están entre las afirmaciones.

extension:
  title: el propio modelo SEIR
  modes: >-
    La nota deja el modelo SEIR de Li et al. (2020) para otro trabajo. Lo ajustamos completo a los
    mismos casos. Con la latencia y el período infeccioso fijos en {fixed.latency:g} y
    {fixed.infectious_period:g} días, su número de reproducción es {fixed.reproduction_number:.2f} y
    sus modos son {fixed_modes:.3f} por día. Las tres exponenciales ajustadas tienen {rates:.3f}.
  fixed:
    as_good: >-
      Ese modelo ajusta tan bien como ellas: el AICc es {fixed.aicc:.1f} frente a {three.aicc:.1f}.
    worse: >-
      Ese modelo ajusta peor que ellas: el AICc es {fixed.aicc:.1f} frente a {three.aicc:.1f}.
  free:
    as_good: >-
      Con ambas duraciones multiplicadas por un factor ajustado, ajusta tan bien como las
      exponenciales (AICc de {free.aicc:.1f}). Necesita entonces {free.latency:.1f} y
      {free.infectious_period:.1f} días, un número de reproducción de {free.reproduction_number:.2f}
      y modos de {free_modes:.3f}.
    worse: >-
      Con ambas duraciones multiplicadas por un factor ajustado, ajusta peor que las exponenciales
      (AICc de {free.aicc:.1f}). Necesita entonces {free.latency:.1f} y {free.infectious_period:.1f}
      días, un número de reproducción de {free.reproduction_number:.2f} y modos de {free_modes:.3f}.
  at_bound: >-
    Estos parámetros terminan en una cota, así que los valores describen la curva y no la
    enfermedad: {bounds}. La tabla los explica.
  fading: >-
    En ambos ajustes todos los modos son negativos. La tasa cercana a cero de la nota no es entonces
    un modo de la epidemia: es la constante que contiene todo total acumulado.
  not_converged: Uno de estos ajustes no convergió; la tabla dice cuál.

observed: Casos documentados

series:
  cases: Casos acumulados
  active: Casos activos
  positive_tests: Tests positivos acumulados

sum:
  1: Una exponencial
  2: Dos exponenciales
  3: Tres exponenciales
  4: Cuatro exponenciales

band:
  curve: Banda del {level:.0%} de la curva
  observation: Banda del {level:.0%} de una observación

formula:
  heading: R² = {r2:.4f}; t en días desde el {start:date}
  coefficient: "{value:+,.9g}"
  term: "{more}({polynomial}) exp({rate:.3g} t)"
  intervals: "     {level:.0%}: a de {a[lower]:,.9g} a {a[upper]:,.9g}; λ de {rate[lower]:.3g} a {rate[upper]:.3g}"
  merged: "     sin identificar: tasas fundidas"
  bound: "     sin identificar: tasa en su cota"
  negligible: "     sin identificar: la amplitud puede ser cero"
  unresolved: "     sin identificar: muy cerca de otra tasa"

holdout_line: "K = {terms}: error del {error:,.3g}% (a trazos: {optimum:,.3g}%)"
holdout_strays: >-
  Con K = {terms}, el ajuste corriente se aparta de los datos aun en los días ajustados.
terms_line: K = {terms}
claim_line: El {error:g}% de la nota
new: Casos nuevos
regime_curve: Una exponencial en cada régimen
change: Cambio de régimen
alarm: Los conteos hasta ese día muestran un cambio
baseline: Referencia plana
full: Modelo completo
linear: Suma de exponenciales
part: Término con λ = {rate:.3f}

axis:
  modes: Tasa λ (por día)
  t: Día t
  new: Casos nuevos por día
  origin: Último día ajustado
  error: Error medio (%)
  day: Días desde el inicio
  documented: Infectados documentados cada {per:,}

panel:
  holdout: "La prueba de la nota: K exponenciales ajustadas hasta el {date:date}"
  backtest: >-
    Óptimo global desde cada fecha: {fitted_days} días ajustados, {predicted_days} predichos
  slow: Contagio lento (β = {transmission:g})
  fast: Contagio rápido (β = {transmission:g})

figures:
  seir:
    caption: >-
      Arriba, el modelo SEIR y las tres exponenciales, ajustados a los casos acumulados. Abajo, los
      tres modos del modelo junto a las tres tasas ajustadas. Su modo central, −1/D, no deja huella
      en un total acumulado.
    alt: Casos acumulados con tres curvas ajustadas, y las tres tasas de cada curva sobre una recta.
  fig1:
    caption: >-
      Una exponencial ajustada a los {series}: R² = {drawn_r2_1:.4f}. Una sola exponencial
      creciente siempre se curva hacia arriba, y no puede seguir un conteo que se frena.
    alt: Conteos por fecha, en puntos, con una exponencial ajustada y sus bandas.
  fig2:
    caption: >-
      Dos exponenciales, con los {series}: R² = {drawn_r2_2:.4f}. Si las tasas se funden, sus
      términos se escriben como una exponencial por un polinomio en t.
    alt: Conteos por fecha, en puntos, con una suma de dos exponenciales y sus bandas.
  fig3:
    caption: >-
      Tres exponenciales, la elección de la nota, con los {series}: R² = {drawn_r2_3:.4f}. La curva
      puede estar bien determinada aunque sus parámetros no lo estén.
    alt: Conteos por fecha, en puntos, con una suma de tres exponenciales y sus bandas.
  fig4:
    caption: >-
      Cuatro exponenciales, con los {series}: R² = {drawn_r2_4:.4f}, frente a {drawn_r2_3:.4f} con
      tres.
    alt: Conteos por fecha, en puntos, con una suma de cuatro exponenciales y sus bandas.
  prediction:
    caption: >-
      Arriba, los ajustes a los primeros {fitted_days} días (a la izquierda de la línea punteada) se
      prolongan {predicted_days} más. Las líneas continuas son el ajuste corriente de la nota, desde
      la partida de error mediano; las de trazos, nuestro óptimo global. Abajo, el óptimo global
      desde cada fecha, junto a una referencia que repite los casos nuevos de la última semana; más
      bajo es mejor. Un triángulo marca un error fuera de escala.
    alt: >-
      Cuatro curvas ajustadas y prolongadas junto a los casos observados, y el error de cada modelo
      y de la referencia según la fecha.
  linearised:
    caption: >-
      Por qué exponenciales, con parámetros ilustrativos. A la izquierda, los términos decrecientes
      hacen que los infectados documentados suban más despacio que una exponencial. A la derecha, la
      suma se aparta del modelo completo al caer la fracción susceptible, aquí hasta el
      {fast_susceptible:.0%}.
    alt: El modelo SEIR completo y su aproximación lineal por día, con contagio lento y rápido.
  regimes:
    caption: >-
      La nota sugiere que sus ajustes podrían revelar un cambio de régimen. Aquí los casos nuevos
      siguen una exponencial hasta que el criterio de Schwarz acepta un cambio de tasa. Los
      triángulos, si los hay, marcan los días en que los conteos hasta entonces mostraban uno.
      También se dibuja una suma de exponenciales si el criterio la prefiere.
    alt: >-
      Casos nuevos por fecha, en puntos, con una curva ajustada, su banda y los cambios de régimen.

tables:
  seir:
    caption: >-
      El modelo SEIR por mínimos cuadrados. E0, I0 y C0 son los expuestos, infecciosos y
      documentados del primer día, y k es el factor de las duraciones. Los errores de un total
      acumulado no son independientes, así que no se dan intervalos.
  ordinary:
    caption: >-
      La prueba de predicción de la nota con su propio método, un ajuste no lineal corriente desde
      puntos al azar, junto a nuestro óptimo global. La última fila prueba tasas iniciales más
      amplias.
  delay:
    caption: >-
      Nota 8: cada suma reajustada con un retraso del reporte. El retraso también hace que la curva
      parta de cero el {start:date}, así que su media no estima el retraso real.
  terms:
    caption: >-
      Los cuatro ajustes, en el óptimo global. El número de términos se elige por AICc. La última
      columna es el error en {scored_days} días de un ajuste a los primeros {fitted_days}.
  parameters:
    caption: >-
      Cada término a tᵖ exp(λt), con t en días desde el {start:date}, e intervalos del {level:.0%}
      para lo identificado. La potencia p solo supera el cero si las tasas se funden.
  sensitivity:
    caption: >-
      Los mismos ajustes con cada serie que pudo haber usado la nota. Las dos últimas columnas son el
      error de predicción en el óptimo global y con un ajuste corriente (la mediana entre partidas al
      azar).
  backtest:
    caption: >-
      Predicciones a {predicted_days} días desde cada fecha, en el óptimo global. Tres columnas
      cuentan las fechas en que el error no superó el {claimed:g}%, el modelo ganó a la referencia y
      su banda del {level:.0%} contuvo el total del último día. Las fechas vecinas comparten casi
      todos sus datos.
  new-cases:
    caption: >-
      Formas ajustadas a los casos nuevos con una verosimilitud binomial negativa. Se elige el menor
      valor del criterio de Schwarz; una diferencia menor que 2 es un indicio débil.

columns:
  reproduction_number: R
  latency: Z (días)
  infectious_period: D (días)
  mode_1: λ₁
  mode_2: λ₂
  mode_3: λ₃
  at_bound: En una cota
  highest_start: Mayor λ inicial
  starts: Partidas
  least_sse: Su suma de cuadrados
  delayed_sse: Con retraso
  mean_delay: Retraso medio (días)
  aicc_gain: Baja del AICc
  form: Forma
  log_likelihood: Log-verosimilitud
  bic: Criterio de Schwarz
  changes: Cambios
  terms: Términos
  sse: Suma de cuadrados
  rmse: RECM
  r2: R²
  aicc: AICc
  autocorrelation: Autocorrelación de residuos
  chosen: Elegido
  distinct_rates: Tasas distintas
  converged: Convergió
  holdout_error: Error de predicción del óptimo global (%)
  ordinary_error: Error de predicción del ajuste corriente (%)
  power: p
  amplitude: a
  amplitude_lower: a inferior
  amplitude_upper: a superior
  rate: λ (por día)
  rate_lower: λ inferior
  rate_upper: λ superior
  status: Estado
  series: Serie
  leading_rate: Mayor λ (por día)
  window: Días ajustados
  origins: Fechas
  median_error: Error mediano (%)
  baseline_error: De la referencia (%)
  within_claim: Dentro de lo afirmado
  wins: Gana a la referencia
  covered: La banda acierta
  band_width: Ancho mediano de la banda (%)

cells:
  none: ninguno
  fixed-durations: SEIR, duraciones fijas
  free-durations: SEIR, duraciones libres
  k1: una exponencial
  k2: dos exponenciales
  k3: tres exponenciales
  k4: cuatro exponenciales
  regimes: una exponencial por régimen
  identified: identificado
  merged: tasas fundidas
  bound: tasa en su cota
  negligible: la amplitud puede ser cero
  unresolved: muy cerca de otra tasa
  too_few_counts: muy pocos conteos
  cases: casos acumulados
  positive_tests: tests positivos
  active: casos activos
  recent: los últimos
  all: todos hasta la fecha

follow_up:
  holdout: "{place}: K exponenciales ajustadas hasta el {date:date}"
  left_out:
    no_positive_tests: >-
      No hay una tabla de tests positivos con suficientes conteos en estas fechas, así que los
      ajustes no se repiten con ellos.
    no_active: >-
      No se contaron fallecidos y recuperados en suficientes de estas fechas, así que los ajustes no
      se repiten con los casos activos.
    sums: Se omiten las Figs. 1 a 4, pues debían mostrar los {series}.
    prediction: >-
      Se omiten la prueba de predicción, su figura y su tabla. Requiere 11 reportes que ajustar, no
      todos iguales, y uno posterior que predecir.
    delay: >-
      Se omite la tabla del retraso del reporte. Su modelo parte de cero casos, y estas fechas
      empiezan con la epidemia en curso.
  figures:
    fig1:
      caption: >-
        Una exponencial ajustada por mínimos cuadrados a los {series} de
        {place}, del {first:date} al {last:date}, con bandas del {level:.0%}.
      alt: Conteos por fecha, en puntos, con una exponencial y sus bandas.
    fig2:
      caption: >-
        Una suma de dos exponenciales ajustada por mínimos cuadrados a los {series} de
        {place}, del {first:date} al {last:date}, con bandas del {level:.0%}.
      alt: Conteos por fecha, en puntos, con una suma de dos exponenciales y sus bandas.
    fig3:
      caption: >-
        Una suma de tres exponenciales ajustada por mínimos cuadrados a los {series} de
        {place}, del {first:date} al {last:date}, con bandas del {level:.0%}.
      alt: Conteos por fecha, en puntos, con una suma de tres exponenciales y sus bandas.
    fig4:
      caption: >-
        Una suma de cuatro exponenciales ajustada por mínimos cuadrados a los {series} de
        {place}, del {first:date} al {last:date}, con bandas del {level:.0%}.
      alt: Conteos por fecha, en puntos, con una suma de cuatro exponenciales y sus bandas.
    prediction:
      caption: >-
        Sumas de K exponenciales ajustadas a los casos acumulados de {place} hasta el
        {last_fitted:date} (la línea punteada), y prolongadas. Las líneas continuas son un ajuste no
        lineal corriente, desde la partida al azar de error mediano; las de trazos, el óptimo global.
      alt: Cuatro curvas ajustadas y prolongadas, junto a los casos observados.
  tables:
    terms:
      caption: >-
        Sumas de una a cuatro exponenciales ajustadas a los casos acumulados de {place}, del
        {first:date} al {last:date}.
    parameters:
      caption: >-
        Cada término a tᵖ exp(λt) de los casos acumulados de {place}, con t en días desde el
        {first:date}, e intervalos del {level:.0%} para lo identificado. La potencia p solo supera el
        cero si las tasas se funden.
    ordinary:
      caption: >-
        El error medio en {scored} días posteriores de las sumas ajustadas hasta el
        {last_fitted:date}: con un ajuste no lineal corriente desde puntos al azar, y en el óptimo
        global. La última fila prueba tasas iniciales más amplias.
    delay:
      caption: >-
        Cada suma reajustada con un retraso del reporte de distribución gamma. El retraso también
        hace que la curva parta de cero el {first:date}, así que su media no estima el retraso real.
    sensitivity:
      caption: Los mismos ajustes con cada serie disponible para {place}.

claims:
  r2:
    quantity: R² con tres exponenciales
    note: >-
      El mejor ajuste corriente a los casos acumulados. El valor impreso es el que cita un revisor,
      y la nota no indica su serie ni su fórmula de R².
  r2_with_lead:
    quantity: R² con tres exponenciales
    note: >-
      El mejor ajuste corriente a los casos acumulados. El valor impreso es el que cita un revisor,
      y la nota no indica su serie ni su fórmula de R². Con los casos activos, el R² no centrado (1
      − SSE/Σy²) es {uncentred:.5f}. Eso se halló a posteriori, y no merece un veredicto.
  delay:
    quantity: Baja del AICc de tres exponenciales si los reportes se retrasan
    note: >-
      La nota no da la forma del retraso. Lectura: una distribución gamma, de media ajustada de
      {mean_delay:.1f} días. La suma de cuadrados baja de {sse:,.0f} a {delayed_sse:,.0f}.
  terms:
    quantity: Exponenciales que requieren los datos
    note: La nota no indica un criterio. La lectura toma el número, de 1 a 4, de menor AICc.
  negative:
    quantity: Tasas negativas entre las tres
    note: En el mejor ajuste corriente las tasas son {rates:.4f} por día.
  distinct:
    quantity: Tasas negativas distintas entre las tres
    note: >-
      El mejor ajuste corriente se detiene en {rates:.4f} por día. Las tasas que sus intervalos del
      {level:.0%} no distinguen cuentan como una. Se acercan cuanto más avanza el ajuste, y la nota
      no dice dónde partió ni dónde se detuvo el suyo.
  zero:
    quantity: Tasas compatibles con cero entre las tres
    note: Tasas identificadas cuyo intervalo del {level:.0%} contiene el cero.
  leading:
    quantity: Mayor de las tres tasas, por día, ajustando hasta el {to:date}
    note: >-
      La nota la llama levemente positiva o levemente negativa. Su intervalo va de {lower:.4f} a
      {upper:.4f}.
  leading_unidentified:
    quantity: Mayor de las tres tasas, por día, ajustando hasta el {to:date}
    note: La nota la llama levemente positiva o levemente negativa. Los datos no la identifican.
  duplicates:
    quantity: Tasas que los tests repetidos cambian de forma significativa
    note: >-
      La lectura reajusta con los tests positivos y cuenta las tasas que salen de su intervalo, de
      las {compared} identificadas en las Figs. 1 a 4.
  holdout:
    quantity: Error (%) en {scored_days} días tras ajustar {fitted_days}, K = {terms}
    note: >-
      Error absoluto medio de los casos acumulados, con un ajuste no lineal corriente: la mediana de
      {starts} partidas al azar, de las que {within_claim} cumplen la afirmación. Un error menor
      también la cumple. La nota da un solo rango «dependiendo del número de exponenciales»; lo
      aplicamos a dos o más, pues descarta una sola. Nuestro óptimo global, que no es el método de
      la nota, yerra un {holdout_error:,.0f}%.
  linearised:
    quantity: Exponenciales en la solución del modelo linealizado
    note: Los modos presentes en los infectados documentados, con nuestros parámetros ilustrativos.
