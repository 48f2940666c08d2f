models:
  ensemble: Ensamble
  learned-trend: Tendencia aprendida
  damped-trend: Tendencia amortiguada
  seasonal-trend: Tendencia estacional
  influenza-trend: Tendencia de influenza
  autoregression: Autorregresión conjunta
  siru: SIRU
  beta-daily: "β(t) 1: diaria"
  beta-phased: "β(t) 2: tres fases"
  beta-windowed: "β(t) 3: por ventanas"
  exponentials: Suma de exponenciales
  baseline: Referencia plana

notes:
  nowcast_value: Se espera que la última semana cambie con los informes tardíos. Todos los modelos salvo la referencia lo tienen en cuenta.
  adjusted_value: La última semana parece un rezago o una corrección, por lo que todos los modelos salvo la referencia toman su valor habitual.
  ends_early: >-
    El último recuento hasta el {asked:date} es el del {date:date}; el pronóstico parte de ese día.
  gap: >-
    No hay recuentos durante {days} días seguidos en las últimas nueve semanas, por lo que la
    tendencia reciente es incierta.
  silence: >-
    No se informa nada nuevo desde hace {days} días. Los datos no permiten saber si cesaron los
    eventos o sus informes.
  adjusted: >-
    En la última semana se informaron {reported:,.0f}. Descontados los atrasos, los rezagos
    acumulados y las correcciones, todos los modelos salvo la referencia toman esa semana como
    {adjusted:,.0f}.
  short_record: >-
    Con solo {days} días de datos hay pocos errores pasados de los que aprender, por lo que los
    intervalos se basan sobre todo en los errores de otros países.
  nowcast: >-
    Se espera que los {reported:,.0f} de la última semana pasen a {expected:,.0f} con los informes
    tardíos. Todos los modelos salvo la referencia parten de esa cifra y tienen en cuenta su
    incertidumbre.
  later_weights: >-
    Los pesos se aprendieron con datos hasta el {date:date}, lo que puede favorecer un pronóstico
    anterior a esa fecha.
  no_seasons: >-
    No se pronostica el pico, pues requiere un patrón anual y dos temporadas pasadas, de este lugar
    o de este y otros.
  not_in_hub: El hub no tiene ese lugar, por lo que se omite.
  not_in_round: Ninguna de sus cuatro semanas entra en la ronda del hub, por lo que se omite.
  other_target: >-
    Los recuentos se leyeron como {quantity} y se envían como «{target}», el único recuento semanal
    del hub. Compruebe que lo sean.
  no_peak: >-
    Se omite «{target}»: no hay temporadas pasadas, o el hub enumera las semanas de otra temporada.
  no_population: No se indicó la población, por lo que los susceptibles nunca se agotan.
  runaway: >-
    La curva ajustada se dispara y se recorta a {most:,.0f} en la semana {week}. No es fiable.
  not_converged: El ajuste no convergió.
  loose_fit: Los datos recientes no determinan todos los parámetros del ajuste.

refusals:
  no_counts: No hay pronóstico, pues no hay recuentos hasta la fecha pedida.
  no_cases: No hay pronóstico, pues hasta el {date:date} todos los recuentos son cero.
  too_short: No hay pronóstico, pues requiere {needed} días de datos y la serie tiene {days}.
  too_sparse: >-
    No hay pronóstico, pues requiere {needed} recuentos en las últimas nueve semanas y la serie
    tiene {counts}.
  few_cases: >-
    No hay pronóstico, pues en las últimas semanas hay muy pocos eventos o informes para ajustar
    este modelo.
  small_population: >-
    No hay pronóstico, pues una población de {population:,.0f} es demasiado pequeña para
    {cases:,.0f} casos según este modelo.
  failed_fit: No hay pronóstico, pues la curva ajustada no es finita.
  no_saturday: >-
    No hay pronóstico, pues ningún sábado entre el {start:date} y el {end:date} tiene un recuento en
    la semana que cierra.
