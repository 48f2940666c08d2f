start:
  early: El estado inicial proviene del crecimiento exponencial de los primeros {days} días.
  under_way: >-
    Estas fechas no empiezan con el crecimiento inicial de una epidemia, así que el estado inicial
    se estima junto con las tasas. Los casos anteriores cuentan como inmunes.
  asked: El estado inicial se estima junto con las tasas. Los casos anteriores cuentan como inmunes.
  not_exponential: >-
    Partir del crecimiento exponencial de los primeros {days} días deja un RMSE de {rmse:,.0f}
    casos, así que el estado inicial se estima junto con las tasas.
breaks:
  given: "Los cortes fueron dados: {dates:date}."
  estimated: "Los cortes se estimaron a partir de los casos semanales: {dates:date}."
  none: No hay ningún corte, así que la transmisión es constante.
assumed: >-
  Los casos por sí solos no determinan la fracción reportada, f. Los casos no reportados se siguen
  de la f supuesta, en proporción a (1 − f)/f.
no_population: >-
  No se conoce la población, así que se supone que los susceptibles nunca se agotan. Si hubo muchos
  infectados, indíquela.
rises: >-
  Si la transmisión solo puede bajar, el ajuste con f = {fraction:g} tiene tasas en la cota μ = 0, y
  un RMSE de {constrained:,.0f} casos frente a {free:,.0f}. Las curvas son las de las tasas libres.

loose: >-
  El ajuste {variant} sigue los datos solo de lejos: su RMSE es el {share:.1%} de los casos. Busque
  una carga atrasada o una corrección, o indique otros cortes.
not_converged: "El ajuste {variant} no convergió, así que sus tasas pueden no ser las mejores."
runs_away: "El ajuste {variant} falló: su transmisión supera la de cualquier epidemia."
on_bound: "El ajuste {variant} queda en una cota, en su tasa posterior al {dates:date}."
start_not_identified: "En el ajuste {variant}, los datos no identifican el estado inicial."
not_identified: >-
  En el ajuste {variant}, los datos no identifican la tasa posterior al {dates:date}.

too_many_cases: >-
  No hay ajuste con f = {fraction:g}: {cases:,.0f} casos reportados implicarían más infecciones que
  las {population:,.0f} personas. Revise la población, o indique fracciones mayores.
no_early_growth: >-
  Los casos no crecen a lo largo de tres informes o más en los primeros {days} días. Cambie
  `early_days`, o deje que se estime el estado inicial.
break_outside: >-
  El corte del {date:date} está fuera de las fechas ajustadas. Puede ir del {first:date} al día
  anterior al {last:date}.
empty_interval: >-
  No hay ningún informe del {first:date} al {last:date}, un intervalo entero. Quite uno de sus
  cortes.
too_many_breaks: "{breaks} cortes son demasiados para {reports} informes. Indique menos."
