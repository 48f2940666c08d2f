parameters:
  initial_infectious: Contagiosos el primer día
  transmission: Transmisión inicial (por día)

refusals:
  no_population: >-
    Este modelo necesita la población del lugar. Indíquela con --population, o como `population` del
    lugar en la configuración.
  small_population: >-
    La serie tiene {cases:,.0f} {quantity} en una población de {population:,.0f}, y en este modelo
    nadie se contagia dos veces. Revise --population.
  small_fraction: >-
    Si se reporta el {fraction:.0%} de los contagios, {cases:,.0f} {quantity} suponen más contagios
    que habitantes. Revise --population o suponga una fracción reportada mayor.
  lacks_quantity: Este modelo se ajusta también a {quantity}, que faltan en los datos.

notes:
  not_cases: >-
    El modelo toma el recuento de {quantity} como si fueran sus casos. El crecimiento y R siguen
    valiendo, pero no sus cifras de contagiosos, no reportados e inmunes.
  depleted: >-
    El modelo da por contagiado e inmune al {share:.0%} de la población, así que su tasa de
    transmisión depende mucho de la población indicada y de la fracción de contagios reportada.

axes:
  new: "{quantity} por día"
  total: Total de {quantity}
