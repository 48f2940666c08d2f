models:
  seird: SEIRD

parameters:
  exposed_days: Días de latencia
  contagious_days: Días de contagio
  ascertainment: Fracción de contagios reportada
  immunity_days: Días de inmunidad
  death_delay_days: Media de días del caso a la muerte
  case_fatality: Letalidad inicial
  fatality_initial_trend: Tendencia inicial de la letalidad (por día)
  fatality_factor: Factor de la letalidad en su cambio {number}
  fatality_trend: Tendencia de la letalidad tras su cambio {number} (por día)
  fatality_change_day: Día del cambio {number} de la letalidad
  deaths_dispersion: Dispersión de las muertes

derived:
  last_case_fatality: Letalidad
  last_infection_fatality: Muertes por contagio, si se reporta la fracción supuesta

refusals:
  seird_target: >-
    El SEIRD se ajusta a casos y muertes a la vez, así que su objetivo son los casos, no {quantity}.
  seird_likelihood: >-
    El SEIRD solo se ajusta con la binomial negativa. Con mínimos cuadrados, los casos taparían a
    las muertes.
  few_deaths: >-
    Hay muy pocas muertes para ajustar del {first:date} al {last:date}: se necesitan al menos
    {needed}, y {weeks} semanas de informes utilizables. Amplíe las fechas con --from y --to, o
    ajuste otro modelo.

notes:
  seird_durations: >-
    El SEIRD supone {exposed:.3g} días de latencia y luego {contagious:.3g} días de contagio.
  no_waning: Se supone que la inmunidad no se pierde.
  waning: Se supone que la inmunidad dura {days:g} días en promedio.
  seird_unidentified: >-
    Los casos y las muertes no identifican la fracción de contagios reportada (se supone del
    {share:.0%}), los días de latencia y de contagio ni la duración de la inmunidad: otros valores
    ajustan igual de bien, con otra evolución de la transmisión. Las muertes por contagio salen de
    esa fracción. Un cambio de la letalidad puede deberse a las pruebas y no a la gravedad.
  seird_deterministic: >-
    El modelo omite el azar de los contagios, así que sus intervalos de la transmisión y de R son
    demasiado estrechos.
  fatality_changes: La letalidad cambia para los casos desde cerca del {dates:date}.
  fatality_knots: >-
    La letalidad cambia de forma gradual. Su tendencia puede variar el {dates:date}, según un
    espaciado regular.
  delay_unidentified: >-
    La demora hasta la muerte solo se ve donde los casos cambian de rumbo, y estos datos no la
    identifican. La letalidad depende de ella. Si la conoce, fije `death_delay_days`.
  trend:
    fatality: Las muertes no determinan la letalidad del último día, así que no tiene intervalo.
