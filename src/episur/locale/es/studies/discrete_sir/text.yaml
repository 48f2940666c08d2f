title: El modelo SIR en pasos diarios
authors: Amster (2020)
citation: >-
  Amster, P. (2020). La matemática de las epidemias. Publicado en línea el 29 de julio de 2020.
question: >-
  ¿Qué puede enseñar una planilla de cálculo sobre el pico de una epidemia, su tamaño final y el
  efecto de una intervención?
method: >-
  Las tres ecuaciones en diferencias avanzan de a un día, en una población de {population:,.0f}
  personas con I₀ = {initially_infected:g}. No se usan datos. Los picos y los tamaños finales se
  leen de {days_to_end:,} días y se comparan con las fórmulas que el artículo toma del modelo
  continuo.

findings:
  headline:
    all: Se reproducen los {printed} números que imprime el artículo.
    one: >-
      De los {printed} números que imprime el artículo se reproducen {agree}; para el restante, su
      fórmula da otro valor con los parámetros configurados.
    several: >-
      De los {printed} números que imprime el artículo se reproducen {agree}; para {others}, sus
      fórmulas dan otros valores con los parámetros configurados.
  peaks: >-
    Los infectados alcanzan un pico de {fast.peak:,.0f} el día {fast.peak_day} en el primer ejemplo
    y de {slow.peak:,.0f} el día {slow.peak_day} en el segundo. Cambiar β de forma permanente el día
    {change_day} lleva el pico del primer ejemplo a {intervention.peak:,.0f}, el día
    {intervention.peak_day}.
  formulas: >-
    Los pasos diarios difieren de las fórmulas del modelo continuo a lo sumo en {peak:.1f} % para el
    pico y en {ever_infected:.1f} % para el tamaño final.
  final_size: >-
    Con R₀ = {at.reproduction_number:g} se infecta el {at.peak_share:.1%} de la población a la vez y
    el {at.final_share:.1%} en total. Con R₀ = {below.reproduction_number:g} el total es del
    {below.final_share:.1%}.
  temporary: >-
    Una intervención de {temporary.days} días da su menor pico, {abrupt.peak:,.0f}, si empieza el
    día {abrupt.best_start}. Levantarla a lo largo de {temporary.easing_days} días más da
    {gradual.peak:,.0f}, desde el día {gradual.best_start}. Sin intervención el pico es de
    {fast.peak:,.0f}.
  capacity: >-
    Si el {hospital.share:.1%} de los infectados necesita una de {hospital.beds:,.0f} camas, los
    hospitales dan abasto en {within} de estos {runs} escenarios.

departures:
  numbering: >-
    La única figura numerada del artículo es la portada de un libro. Nuestras figuras 1 a 4 son sus
    gráficos sin numerar, en orden de aparición.
  illustration: >-
    El artículo no da valores para la capacidad hospitalaria y deja la intervención temporal al
    lector. La fracción hospitalizada, las camas y la duración de la intervención son nuestras, a
    modo de ilustración.
  step: >-
    La §8 imprime {printed:.10g} infectados tras un paso. La fórmula que lo acompaña da
    {computed:.10g}, que es el valor que usamos.
  bound: >-
    Las últimas líneas de la demostración del Teorema 6.2 omiten un factor 1/γ. Tal como están
    impresas dejarían al menos {fast.bound_as_printed:,.0f} personas sin infectar en el primer
    ejemplo, donde quedan {fast.never_infected:,.0f}. Con el factor la cota es
    {fast.bound_corrected:.3g}, también positiva, así que el teorema se mantiene.

figures:
  fig1:
    caption: >-
      El primer ejemplo, con βN = {fast.contact_rate:.3g} y γ = {removal[fast]:g} por día. El punto
      marca el pico; {fast.never_infected:,.0f} personas nunca se infectan.
    alt: >-
      Susceptibles, infectados y removidos por día. Los infectados llegan a {fast.peak:,.0f} el día
      {fast.peak_day}.
  fig2:
    caption: >-
      El segundo ejemplo, con βN = {slow.contact_rate:.3g} y γ = {removal[slow]:g} por día.
      Compárense la altura y el día del pico con los del primero; {slow.never_infected:,.0f}
      personas nunca se infectan.
    alt: >-
      Susceptibles, infectados y removidos por día. Los infectados llegan a {slow.peak:,.0f} el día
      {slow.peak_day}.
  fig3:
    caption: >-
      El primer ejemplo con βN = {lowered_rate:.3g} a partir del día {change_day}. El pico pasa de
      {fast.peak:,.0f} a {intervention.peak:,.0f}.
    alt: >-
      Susceptibles, infectados y removidos por día, con una intervención el día {change_day}. El
      pico de infectados llega el día {intervention.peak_day}.
  fig4:
    caption: >-
      El número de reproducción que termina por infectar a una fracción x de la población. La curva
      es empinada a la derecha, así que allí un cambio en R₀ mueve poco el total.
    alt: >-
      Curva de R₀ frente a la fracción total de infectados, que parte de 1 y crece cada vez más
      rápido.
  temporary:
    caption: >-
      El primer ejemplo con βN = {lowered_rate:.3g} durante solo {temporary.days} días, con salida
      de golpe o a lo largo de {temporary.easing_days} días. Empezar demasiado pronto solo retrasa
      el pico, y empezar demasiado tarde no lo evita. La línea de trazos no es el número de camas,
      sino las camas divididas por la fracción de infectados que se interna, C/α: el máximo de
      infectados que los hospitales pueden atender.
    alt: >-
      Arriba, el pico según el primer día de la intervención, mínimo el día {abrupt.best_start} con
      salida abrupta. Abajo, los infectados por día para los mejores inicios.

tables:
  first-steps:
    caption: >-
      Las primeras filas de la planilla del artículo. La última columna comprueba que nadie se suma
      ni se pierde.
  examples:
    caption: Los tres ejemplos de la §8. βN es su valor más alto y R₀ es el del día 0.
  formulas:
    caption: >-
      Los pasos diarios junto a las fórmulas del modelo continuo de la §9, para los ejemplos con β
      constante.
  hospital:
    caption: >-
      La condición de capacidad α I_max < C, con α = {hospital.share:g} y C = {hospital.beds:,.0f}.
      Las intervenciones temporales empiezan en su mejor día.
  step-condition:
    caption: >-
      La condición βN < 1 basta para que los susceptibles sean positivos, aunque no es necesaria.
      Cada fila da S el primer día en que es negativo o, si no lo es, el último día dibujado.

columns:
  day: Día
  susceptible: Susceptibles
  infected: Infectados
  removed: Removidos
  population: Población
  scenario: Escenario
  contact_rate: βN
  reproduction_number: R₀
  peak: Pico
  peak_day: Día del pico
  ever_infected: Total de infectados
  quantity: Cantidad
  daily_steps: Pasos diarios
  formula: Fórmula
  difference_percent: Diferencia (%)
  beds_needed: Camas necesarias
  within_capacity: Dentro de la capacidad
  condition_met: βN < 1
  stays_positive: S sigue positivo

cells:
  fast: Primer ejemplo
  slow: Segundo ejemplo
  intervention: Intervención permanente
  abrupt: Temporal, salida abrupta
  gradual: Temporal, salida paulatina
  peak: Pico
  ever_infected: Total de infectados

label:
  people: Personas
  example: R₀ = {reproduction_number:.2f} el día 0; pico de {peak:,.0f} el día {peak_day}
  lowered: "β cambia\nel día {day}"
  final_size: R₀ = {reproduction_number:g} infecta al {final_share:.1%}
  final_share: Fracción de la población que llega a infectarse, x
  reproduction_number: Número de reproducción R₀
  unchecked: Sin intervención
  abrupt: Salida abrupta, inicio el día {best_start}
  gradual: Salida paulatina, inicio el día {best_start}
  scan: Pico de infectados para cada inicio
  course: Los infectados con los mejores inicios
  start: Primer día de la intervención
  capacity: "Infectados que llenarían los hospitales:\n{beds:,.0f} camas ÷ {share:.1%} internados"

claims:
  doubling_time:
    quantity: >-
      Tiempo de duplicación en días, con R₀ = {reproduction_number:g} y una enfermedad de
      {illness_days:g} días
    note: La fórmula del artículo con los valores de la configuración.
  step_susceptible:
    quantity: Susceptibles tras un paso
    note: La fórmula del artículo con los valores de la configuración.
  step_infected:
    quantity: Infectados tras un paso
    note: I(1) = I(0)(1 + βS(0) − γ), la fórmula impresa junto al número.
  step_removed:
    quantity: Removidos tras un paso
    note: La fórmula del artículo con los valores de la configuración.
  r0:
    quantity: R₀ del ejemplo {number}
    note: La fórmula del artículo con los valores de la configuración.
  peak:
    quantity: Pico de infectados del ejemplo {number}
    note: El artículo lo dibuja y no imprime su valor.
  peak_day:
    quantity: Día del pico del ejemplo {number}
    note: El artículo lo dibuja y no imprime su valor.
  peak_share:
    quantity: Fracción infectada a la vez con R₀ = {reproduction_number:g}
    note: Según la fórmula del modelo continuo. El artículo la da como porcentaje.
  final_size:
    quantity: Fracción total de infectados con R₀ = {reproduction_number:g}
    note: Según la fórmula del modelo continuo. El artículo la da como porcentaje.
