models:
  siru: SIRU

parameters:
  reported_fraction: Fracción reportada f

derived:
  unreported: Sin reportar, si vale el f supuesto

notes:
  reported_fraction: >-
    El recuento de {quantity} no determina la fracción reportada f, que se supone igual a
    {fraction:.2g}. La cifra sin reportar sale de ese supuesto, y su intervalo no incluye el error
    que este tenga.
  siru_durations: >-
    R supone {first:g} días de contagio antes de los síntomas, y {second:g} más si el caso no se
    reporta.
  siru_disease: Las dos etapas del SIRU duran {days:.3g} días cada una, lo que da esa media.
