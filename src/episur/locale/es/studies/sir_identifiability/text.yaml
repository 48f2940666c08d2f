title: Qué dice una curva SIR sobre sus dos tasas
authors: González y San Martín (2020)
citation: >-
  González, J. y San Martín, E. (2020). Muchas curvas, misma información: sobre la indeterminación
  del modelo SIR y su uso en el contexto de la pandemia del COVID-19. LIES Discussion Paper 2020|03,
  Pontificia Universidad Católica de Chile.
question: >-
  ¿Puede la curva de una epidemia determinar su tasa de transmisión β y su tasa de recuperación γ, o
  solo el cociente de ambas?
method: >-
  Se resuelve el modelo para {population:,} personas, con I(0) = {infected}, con cada par de tasas
  del artículo. Los máximos y sus días salen de la solución exacta. Luego preguntamos qué determinan
  dos tipos de observación: la altura del máximo y el tamaño final, y los conteos diarios con sus
  fechas. No se usan datos reales.

headline:
  both: >-
    De {total} resultados distintos se confirman {agreeing}; el tamaño de un brote solo fija β/γ,
    como sostiene el artículo, pero los conteos con fecha fijan ambas tasas.
  ratio: >-
    De {total} resultados distintos se confirman {agreeing}; el tamaño de un brote solo fija β/γ,
    como sostiene el artículo.

finding:
  undated: >-
    Los tres pares con β/γ = {ratio:.3g} recorren una misma curva con relojes distintos: todos
    alcanzan {peak:,.1f} infectados, en los días {peak_days:.1f}. Las observaciones sin fecha no los
    distinguen.
  dated: >-
    La demostración del artículo compara los conjuntos de valores que toman las curvas, lo que deja
    fuera cuándo los toman. Con conteos diarios simulados con ruido de Poisson, y conocidos la
    población y el inicio, se recuperan ambas tasas de los tres pares con un error de {error:.1%} a
    lo sumo.
  not_recovered: Con estos valores, el ajuste a conteos diarios simulados no determinó ambas tasas.
  misprint: El artículo imprime {printed:g} donde sus propias fórmulas y valores dan {computed:.5g}.

departure:
  grid: >-
    Dibujamos y tabulamos el máximo exacto, {peak:,.2f} en los días {peak_days:.2f}. Leer la primera
    solución en días enteros, con el inicio como día 1, y dividir sus tiempos por c da
    {grid_peak:,.0f} en los días {grid_days:.4g}; en las afirmaciones se prueban ambas lecturas.
  panels: >-
    La Fig. 2 añade la exponencial pura, y la Fig. 5 un panel con el reloj reescalado, para que se
    vean las semejanzas que describe el artículo. Los lapsos de las Figs. 3 a 5 son nuestros.

susceptible: Susceptibles
infected: Infectados
removed: Removidos
exponential: exp({rate:.3g} t)
peak: "β = {transmission:g}: máximo de {peak:,.0f}"
declining: β = {transmission:.6f}; Rₑ = {effective_reproduction:.2f}
pair: β = {transmission:g}; γ = {recovery:g} (c = {clock:g})

axis:
  day: Días desde el inicio
  rescaled: Días × c
  people: Personas
  infected: Personas infectadas
  transmission: β (por persona y día)
  recovery: γ (por día)
  misfit: Desajuste cuadrático medio (personas)

panel:
  calendar: Por fecha, las tres difieren
  rescaled: Reescaladas, coinciden
  undated: Altura del máximo y tamaño final
  dated: Conteos con sus fechas

figures:
  fig1:
    caption: Los tres compartimentos para β = {transmission:g} y γ = {recovery:g}.
    alt: Día a día, los susceptibles bajan, los infectados suben y bajan, y los removidos suben.
  fig2:
    caption: >-
      Los primeros {early_days} días. El crecimiento empieza como una exponencial de tasa βS(0) − γ,
      y se rezaga a medida que se agotan los susceptibles.
    alt: Infectados por día, junto a una exponencial a trazos que se aleja de ellos.
  fig3:
    caption: Aplanar la curva. Con γ = {flattening.recovery:g}, un β menor da un máximo menor.
    alt: Tres curvas de infectados por día, cada una con su β y su máximo.
  fig4:
    caption: Con γ = {decline.recovery:g}. Si Rₑ es menor que 1, el número de infectados solo baja.
    alt: Tres curvas de infectados por día, una por cada número efectivo de reproducción.
  fig5:
    caption: >-
      Tres pares de tasas con β/γ = {ratio:.3g} alcanzan el mismo máximo en días distintos
      (izquierda). Con el tiempo multiplicado por c, son una sola curva (derecha).
    alt: Tres curvas de igual altura y distinto ancho, que se superponen al reescalar el tiempo.
  fig6:
    caption: >-
      Las tres soluciones completas. Los paneles solo difieren en los números del eje del tiempo.
    alt: Tres paneles con curvas idénticas de los tres compartimentos, en lapsos distintos.
  misfit:
    caption: >-
      Cuánto dista cada par de tasas del brote con β = {true_transmission:g} y γ =
      {true_recovery:g}; lo oscuro está cerca. Sin fechas, toda una recta de pares ajusta
      exactamente (izquierda). Con fechas, uno solo (derecha). Los puntos son los tres pares del
      artículo.
    alt: >-
      Dos mapas del desajuste según β y γ. El primero tiene un valle diagonal; el segundo, un solo
      pozo.

tables:
  flattening:
    caption: Números de reproducción y máximo de infectados al bajar la transmisión.
  clocks:
    caption: >-
      Los pares de igual cociente comparten tamaño y máximo, pero no su día. Las dos últimas
      columnas leen el máximo en la grilla de días enteros de la primera solución, con el inicio
      como día 1.
  estimates:
    caption: >-
      Ambas tasas estimadas de una simulación de conteos diarios con ruido de Poisson, con
      intervalos del 90%. Se espera que falle cerca de uno de cada diez.

columns:
  transmission: β
  recovery: γ
  basic_reproduction: R₀
  effective_reproduction: Rₑ
  peak: Máximo
  clock: c
  ratio: β/γ
  final_size: Tamaño final
  peak_day: Día del máximo
  grid_peak: Máximo en la grilla
  grid_peak_day: Día en la grilla
  parameter: Tasa
  truth: Valor verdadero
  value: Estimación
  lower: Límite inferior
  upper: Límite superior
  identified: Identificada

cells:
  transmission: β
  recovery: γ

claims:
  basic_reproduction:
    quantity: R₀ con β = {beta:g}; γ = {gamma:g}
    note: De R₀ = Nβ/γ.
  effective_reproduction:
    quantity: Rₑ con β = {beta:g}; γ = {gamma:g}
    note: De Rₑ = S(0)β/γ, que no puede superar a R₀.
  peak:
    quantity: Máximo de infectados con β = {beta:g}; γ = {gamma:g}
    note: De la ec. A.5.
  ratio:
    quantity: β/γ de los tres pares equivalentes
    note: De las tasas indicadas.
  duration:
    quantity: Días que abarca la solución con β = {beta:g}; γ = {gamma:g}
    note: El lapso de la primera solución, dividido por c.
  grid_peak:
    quantity: Máximo de los tres pares equivalentes
    note: >-
      El máximo exacto es {exact:,.4f}. La lectura toma el mayor valor en días enteros de la primera
      solución, {grid:,.2f}.
  grid_peak_day:
    quantity: Día del máximo con β = {beta:g}; γ = {gamma:g}
    note: >-
      El máximo exacto ocurre el día {exact:.4f}. La lectura toma el día entero más alto de la
      primera solución, cuenta el inicio como día 1 y divide por c, lo que da {grid:.4g}.
  undated:
    quantity: Combinaciones de β y γ que determinan la altura del máximo y el tamaño final
    note: El rango de la sensibilidad de las observaciones a ln β y ln γ.
  dated:
    quantity: Combinaciones de β y γ que determinan los conteos con fecha
    note: El rango de la sensibilidad de las observaciones a ln β y ln γ.
