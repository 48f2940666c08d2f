models:
  sir-beta: SIR con β(t)

notes:
  sir_duration: >-
    R supone que un caso contagia durante {days:g} días y que se cuentan todos los contagios.
  sir_disease: >-
    El período de contagio del SIR es esa media, {days:g} días, y se cuentan todos los contagios.
