no_weeks: No hay umbrales, porque los datos no tienen ninguna semana completa.
too_few_years: >-
  No hay corredor endémico, porque hacen falta {needed} años anteriores con la misma semana o el
  mismo mes, y hay {years}.
few_years: >-
  El corredor endémico se basa en solo {years} años, así que es aproximado. Se aconsejan {advised} o
  más.
epidemic_years: El corredor endémico excluye {years}, por estar muy por encima de los demás años.
too_few_seasons: >-
  No hay umbrales epidémicos, porque hacen falta {needed} temporadas completas con casos, y hay
  {seasons}.
few_seasons: >-
  Los umbrales epidémicos se basan en solo {seasons} temporadas, así que son aproximados. Se
  aconsejan {advised} o más.
not_weekly: No hay umbrales epidémicos, porque el método de epidemias móviles requiere valores semanales.
no_weeks_before: >-
  No hay umbrales epidémicos, porque las epidemias empiezan junto con sus temporadas, en la semana
  {week}. Adelante el inicio de la temporada.
