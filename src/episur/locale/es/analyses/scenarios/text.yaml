conditional: >-
  Son proyecciones condicionales, no pronósticos: muestran qué seguiría si la transmisión quedara
  como hoy, salvo por el cambio.

courses:
  unchanged: Sin cambios
  changed: Con el cambio

averts: >-
  Del {first:date} al {last:date}, el cambio evita {numbers[0]} {events} ({numbers[1]} a
  {numbers[2]}).
adds: >-
  Del {first:date} al {last:date}, el cambio agrega {numbers[0]} {events} ({numbers[1]} a
  {numbers[2]}).
peak: >-
  el máximo es de {numbers[0]} {events} por día ({numbers[1]} a {numbers[2]}), el {value:date} (del
  {lower:date} al {upper:date}).
past_peak: >-
  lo más probable es un descenso desde el primer día, con un máximo de {numbers[0]} {events} por día
  ({numbers[1]} a {numbers[2]}).
rising: >-
  lo más probable es que el aumento siga el {last:date}, con {numbers[0]} {events} por día
  ({numbers[1]} a {numbers[2]}).
capacity: La probabilidad de necesitar más de {beds:,.0f} camas es {chance}.
capacity_date: En ese caso, ocurre el {value:date} (del {lower:date} al {upper:date}).

assumed:
  held: >-
    Solo la inmunidad y el cambio alteran la transmisión de hoy. Los rangos son intervalos del 90%
    de los conteos esperados, y no incluyen estaciones, conductas ni el azar de cada día.
  population: >-
    {population:,.0f} personas se mezclan de modo uniforme, y el {immune:.1%} es inmune hoy.
  fraction: Los conteos contienen el {share:.1%} de las infecciones.
  all_counted: >-
    Toda infección se cuenta entre los {events:quantity}. Si se cuentan menos, el máximo es menor y más
    temprano: indique la fracción notificada.
  all_are_events: >-
    No se indicó la fracción notificada, así que el conteo de {events:quantity} se toma como el de todas las
    infecciones, y todo máximo queda demasiado alto. Indique qué fracción de ellas representa.
  isolation: Detectar un caso evita el {share:.0%} de su transmisión.
  no_delay: >-
    No se indicó el retraso desde la infección, así que un cambio se ve en los conteos en su misma
    fecha. En la realidad se ve unos días después.
  fatality: Muere el {share:.2%} de quienes se cuentan, en promedio {delay:g} días después.
  recent_fatality: >-
    Como en los últimos {days} días, muere el {value:.2%} de quienes se cuentan ({lower:.2%} a
    {upper:.2%}), en promedio {delay:g} días después.
  no_deaths: >-
    No se proyectan muertes, porque los datos no traen cifras recientes ni se indicó la letalidad.
  beds: El {share:.1%} de quienes se cuentan necesita una cama, en promedio por {days:g} días.

refusals:
  not_counts: Un escenario requiere recuentos de eventos, y estos no lo son.
  too-few: No hay escenario, porque hay muy pocos casos para estimar el R de hoy.
  no-recent-reports: No hay escenario, porque no hay reportes recientes para estimar el R de hoy.
  no_population: No hay escenario, porque el lugar no tiene población. Indíquela.
  small_population: >-
    No hay escenario, porque {infected:,.0f} infecciones no dejan a nadie por infectar entre
    {population:,.0f} personas. Revise la población, o indique qué fracción es inmune hoy.
  too_early: >-
    No hay escenario, porque un cambio el {date:date} es muy temprano. Lo antes posible es el
    {earliest:date}.
  too_late: >-
    No hay escenario, porque un cambio el {date:date} es muy lejano. Lo más tarde posible es el
    {latest:date}.
  no_admitted: >-
    No hay escenario, porque la capacidad requiere la fracción de casos hospitalizados. Indíquela.

figure:
  beds: Camas necesarias
  capacity: Capacidad
  title: "{place}: proyecciones condicionales, no pronósticos (intervalos del 90%)"
