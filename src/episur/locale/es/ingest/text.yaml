receipt:
  columns: "Columnas de {file}:"
  rows: "Filas: {rows:,} = {counted:,} contadas + {filtered:,} filtradas + {rejected:,} rechazadas."
  filtered:
    any: "{count:,} filtradas. {why}"
    from: "{count:,} filtradas, desde la línea {line}. {why}"
  rejected:
    any: "{count:,} rechazadas. {why}"
    from: "{count:,} rechazadas, desde la línea {line}. {why}"
  check: >-
    Totales impresos como «{label}»: {compared:,} comparados con nuestras sumas; {differing:,} difieren.
  no_check: No se encontró ningún total impreso que comprobar.
  note:
    source: "Fuente: {systems}."
    where: Solo se cuentan las filas con {kept} en «{header}».
    no_case: Quedan fuera los registros que, según «{header}», no son casos.
    all_rows: Se cuentan las {rows:,} filas de {file}.
    some_rows: De las {rows:,} filas de {file}, se cuentan {counted:,}.
    rejected: "Filas sin un recuento utilizable: {count:,}."
    totals_agree: Los totales del propio archivo coinciden con sus filas.
    totals_differ: Algunos totales del archivo difieren de la suma de sus filas ({count:,} en total).
  role:
    admission_date: Fecha de ingreso.
    as_of: Fecha de la versión.
    case_id: Identificador del caso.
    code: Otro nombre o código del lugar.
    date: Fecha.
    day: Día del mes.
    days: Duración del período.
    death_date: Fecha de defunción.
    denominator: Denominador.
    filter: Elige las filas.
    group: Grupos, que son partes de un recuento.
    ignored: Se ignora.
    measure: Dice qué cuenta cada fila.
    month: Mes.
    place: Lugar.
    report_date: Fecha de notificación.
    start: Primer día del período.
    total: El total de la fila, comparado con nuestra suma.
    value: Valores.
    week: Semana.
    year: Año.
  ignored:
    no_role: No se reconoce como fecha, lugar ni recuento, y no hace falta para distinguir las filas.
    other_values: No es uno de los recuentos que se conservan.
    population: Las poblaciones se dan aparte.
  values:
    check: Solo comprueban o completan otra columna.
    cumulative: Totales acumulados de {quantity:quantity}.
    daily: Recuento de {quantity:quantity} de cada período.
    empty: Está vacía.
    level: Número de {quantity:quantity} en cada fecha.
    percent: Porcentajes, que nunca se suman.
    rate: Tasas, que nunca se suman.
    reports: Recuento de {quantity:quantity} que añadió cada notificación.
    shared: Un solo total acumulado de {quantity:quantity}, que sigue por las filas de todos los lugares.
    stock: El número en cada fecha.
    unused: Otros valores dan la misma cantidad, o no está claro qué cuentan estos.
  row:
    empty: Su valor está vacío o se desconoce.
    measure: Son de una medida que no se usa.
    no_count: No tienen un recuento con fecha, como las notas, los encabezados repetidos y los totales finales.
    overlap: Su período se superpone con el de otra fila.
    part: Son partes de un total que da el archivo, y solo lo reemplazan donde no tiene valor.
    place: Son de otros lugares.
    repeat: Otra fila tiene el mismo lugar y fecha.
    total: Son totales de otras filas, y nunca se suman a ellas.
    unreadable: Su semana no existe, o su serie tiene una celda que no se puede leer.
    where: El filtro sobre «{header}» las deja fuera.
  list:
    detail: Describe un caso, y no hace falta para contarlos.
    elsewhere: Son de otros lugares.
    header: Repiten el encabezado.
    impossible: Su «{header}» no es una fecha, o está muy fuera de lugar.
    no_case: Según «{header}», no son casos.
    no_event: Según «{header}», no tienen el evento que se cuenta.
    other_date: Es una fecha, pero no aquella por la que los casos se cuentan o se conocen.
    overlong: Tienen más celdas que el encabezado.
    personal: Podría identificar a una persona, así que nunca se usa.
    undated: No tienen fecha en «{header}».
    where: El filtro sobre «{header}» las deja fuera.

note:
  dash_zeros: En «{header}», un guion cuenta como cero ({count:,} en total).
  one_unit: >-
    «{header}» distingue los recuentos de las tasas, que nunca se les suman. Solo se leen las filas
    de «{label}».
  undated: Queda fuera una fila cuyo «{header}» figura como desconocido.
  title_year: Las fechas no tienen año, así que se toma del título, que dice {year}.
  line_list:
    counted: Cada fila es un caso. Se cuentan {count:,} filas como {quantity:quantity}, según «{header}».
    event: Las cifras de {quantity:quantity} se cuentan según «{header}».
    reports: Cada fila se considera conocida desde su última fecha en {headers}.
    weeks:
      epidemiological: >-
        Se toman las semanas de la lista de domingo a sábado. Si son semanas ISO, fije `weeks`.
      iso: Las semanas de la lista se toman como semanas ISO, de lunes a domingo.
    where: El filtro de «{header}» conserva {count:,} de {total:,} filas.
  column:
    cumulative: Los acumulados de {quantity:quantity} se leen de «{header}».
    daily: Los acumulados de {quantity:quantity} se suman a partir de las cifras nuevas de «{header}».
    percent: Los porcentajes se leen de «{header}».
    rate: Las tasas se leen de «{header}», y se entienden de cada período y por 100 000 habitantes.
    stock: La cantidad en cada fecha se lee de «{header}». No se suma en el tiempo.
    level: Los casos activos se leen de «{header}».
  conflict: El archivo tiene marcas de conflicto de fusión. Los dos lados coinciden y se usan ambos.
  continued: >-
    Las cifras nuevas de {quantity:quantity} se suman a {total:,}, el total alcanzado en los otros archivos.
  encoding: >-
    El archivo no es UTF-8 y se lee como {encoding}. Si los nombres se ven mal, fije `encoding`.
  inferred:
    cumulative: >-
      «{header}» no dice cómo cuenta. Por su evolución, se toma como acumulado. Si es diario, fije
      `counts: daily`.
    daily: >-
      «{header}» no dice cómo cuenta. Por su evolución, se toma como cifras nuevas. Si no lo es,
      fije `counts: cumulative`.
  interval: Los informes suelen llegar cada {days:,} días o más. Los días intermedios se desconocen.
  picked: Se toma «{label}» de los {count:,} lugares del archivo.
  quantity: >-
    Ningún encabezado dice qué se cuenta. El nombre o el título del archivo indica {quantity:quantity}.
  repeated:
    same: La fecha del {date:date} se repite. Se cuenta una vez.
    summed: Las filas de «{header}» que repiten lugar y fecha se suman ({count:,} en total).
  rescaled: «{header}» es por {people:,} habitantes. Sus tasas se dan por 100 000.
  revised: El {date:date}, la cifra de {quantity:quantity} se corrige de {old:,} en {older} a {new:,}.
  skipped: "Se omite una fila sin cifras fechadas: «{text}»."
  spellings: "{spellings} se toman como un solo lugar."
  summed: Las cifras suman {count:,} lugares, cada uno desde su primera fila.
  total_row: «{label}» es el total de los demás lugares y no se conserva como lugar.
  unknown: En «{header}», las celdas como {marks} quedan como desconocidas ({count:,} en total).
  blank_zeros: >-
    «{header}» tiene muchas celdas vacías y ningún cero, así que una celda vacía cuenta cero.
  measures: En «{header}», las filas como {labels} no nombran una cifra que se conserve. Se omiten.
  silent: >-
    Desde el {date:date}, algunos períodos no tienen informe de {quantity:quantity} ({count:,} en total). Los
    análisis no los toman como ceros.
  strata: Las filas se suman sobre {headers}. Si una fila es su total, se usa esa fila y no se suma.
  week_start: >-
    Las fechas de «{header}» son el primer día de cada semana. Cada semana se fecha por su último
    día.
  weeks:
    epidemiological: >-
      Las semanas son epidemiológicas, de domingo a sábado, y se fechan por su sábado. Para semanas
      ISO, fije `weeks: iso`.
    iso: >-
      Las semanas son ISO, de lunes a domingo, y se fechan por su domingo. Para semanas de domingo a
      sábado, fije `weeks: epidemiological`.
  zeros: >-
    El archivo solo incluye los lugares y fechas con eventos. Los demás cuentan cero ({count:,} en
    total).

warning:
  printed_total: >-
    Algunos totales impresos como «{label}» no son la suma de sus recuentos ({count:,} en total). Se
    usan los recuentos.
  stopped: >-
    {part} no notifica {quantity:quantity} desde el {last:date}, hace más de ocho semanas. El total
    sigue sin ese lugar.
  stray_week: >-
    {year} no tiene semana {week}, así que un recuento de esa semana queda fuera. Revise su semana y
    su año.
  twin_groups: >-
    Los grupos «{one}» y «{other}» se superponen, y parecen ser un mismo grupo escrito de dos formas.
    Se supone que cada caso está en una sola fila, así que se suman ambos.
  cut_short: >-
    El archivo puede estar cortado: no termina en un fin de línea, y su última celda es más corta
    que las de arriba. Revise la última fila, o vuelva a obtener el archivo.
  last_week: >-
    La última semana parece incompleta: {value:,} en {quantity} en la semana al {date:date}, después
    de {before:,}. Se conserva tal como se publicó.
  nobody: >-
    Ningún lugar tiene {quantity} en la semana al {date:date}, aunque las semanas vecinas tienen
    cifras altas. Quizá nadie notificó. Semanas así: {count:,}.
  swapped: >-
    El día y el mes parecen invertidos en algunas fechas, como el {date:date} ({count:,} en total).
    Al invertirlos, van del {first:date} al {last:date} y se unen a las demás. Se conservan tal
    como están escritas.
  line_list:
    absent: >-
      {count:,} de los valores que `where` pide en «{header}» no están en ninguna fila. Revise cómo
      se escriben.
    classification: >-
      Según «{header}», se cuentan estas filas: {counted}. Se excluyen estas: {left}. Para elegir
      otras, fije `where`.
    impossible: >-
      {count:,} de {total:,} fechas de «{header}» no son válidas, o se apartan cerca de un año o más
      de las demás. Se excluyen del conteo de {quantity:quantity}.
    later_date: >-
      El {share:.0%} de las filas no tiene fecha en «{skipped}», por lo que los casos se cuentan
      según «{header}». Para elegir la fecha, fije `columns`.
    numbers: >-
      Cada fila se cuenta como un caso. Si los números de {headers} son recuentos, indique su
      columna con `columns`.
    overlong: >-
      {count:,} filas tienen más celdas que el encabezado y se excluyen. Ponga entre comillas las
      celdas que contienen el separador.
    repeated: >-
      {count:,} filas repiten el «{header}» y la fecha de otra. Se cuentan todas; si son el mismo
      caso, elimínelas.
    reported_early: >-
      {count:,} de {total:,} filas se notificaron antes de su «{header}». Se cuentan en esa fecha,
      sin retraso.
    unconfirmed: >-
      Se cuentan todas las filas, pero ninguna figura como confirmada: «{header}» tiene {counted}.
    undated: >-
      {count:,} de {total:,} filas no tienen fecha en «{header}». Se excluyen del conteo de
      {quantity:quantity}.
    unreported: >-
      {count:,} de {total:,} filas no tienen fecha utilizable en {headers}. Se cuentan sin retraso,
      por lo que un nowcast puede quedarse corto.
  conflict:
    first: El archivo tiene marcas de conflicto de fusión. Se usa el primer lado, según lo fijado.
    second: El archivo tiene marcas de conflicto de fusión. Se usa el segundo lado, según lo fijado.
  contradiction:
    active: >-
      El {date:date}, los casos activos son {value:,}, pero los casos menos fallecidos y recuperados
      son {cases:,}. Se conservan todos. Fechas que difieren: {count:,}.
    closed: >-
      El {date:date}, fallecidos y recuperados suman {value:,}, más que los {cases:,} casos. Se
      conservan todos. Fechas así: {count:,}.
    daily: >-
      El {date:date}, «{header}» cambia en {step:,}, pero «{other}» dice {daily:,}. Se usa el
      acumulado. Fechas que difieren: {count:,}.
    fewer: >-
      El {date:date}, la cifra de {quantity:quantity} es {value:,}, menos que los {cases:,} casos. Se
      conservan ambos. Fechas así: {count:,}.
    more: >-
      El {date:date}, la cifra de {quantity:quantity} es {value:,}, más que los {cases:,} casos. Se conservan
      ambos. Fechas así: {count:,}.
    total: >-
      El {date:date}, el total de {quantity:quantity} es {total:,}, pero los lugares suman {sum:,}. No se
      cambia ninguno. Fechas que difieren: {count:,}.
  empty_place: El lugar no tiene ninguna cifra conocida y se omite.
  fall: >-
    El {date:date}, el acumulado de {quantity:quantity} baja de {old:,} a {new:,}. Se conserva tal como se
    publicó.
  fraction: «{header}» tiene números no enteros, como {value:,}. Se conservan.
  gap:
    day: Falta el dato de {quantities:quantity} el {date:date}. Queda como desconocido.
    days: Faltan datos de {quantities:quantity} del {date:date} al {last:date}. Quedan como desconocidos.
  hole: >-
    «{header}» no tiene cifra para el {date:date}. Esos períodos quedan como desconocidos ({count:,}
    en total) y el acumulado de {quantity:quantity} sigue sin ellos.
  more: No se enumeran otros {count:,} hallazgos del tipo «{kind}».
  negative: El {date:date}, la cifra de {quantity:quantity} es negativa ({value:,}). Queda como desconocida.
  no_cases: No se reconoció ninguna columna de casos. Si la hay, indíquela en `columns`.
  passed_over: >-
    Bajo «{label}», el título «{title}» no nombra un conteo, así que su columna se omite, también de
    las sumas. Si es un conteo, póngale el título de los demás.
  positives: >-
    El archivo no tiene columna de casos. Se usan las pruebas positivas de «{header}», que pueden
    contar dos veces a una persona.
  quantity: >-
    Nada indica qué cuenta «{header}». Se supone que son {quantity:quantity}. Si no es así, fije `quantity`.
  repeated: >-
    La fecha del {date:date} se repite, con {old:,} y luego {new:,} en «{header}». Se usa la última
    fila.
  sheet: Solo se lee la hoja «{sheet}». Para leer otra ({others}), fije `sheet`.
  skipped: "Se omite una fila final con cifras pero sin fecha: «{text}»."
  spike: >-
    El {date:date}, la cifra de {quantity:quantity} salta en {step:,}, frente a {usual:,} por día en las
    fechas cercanas. Puede ser un atraso acumulado. Se conserva tal como se publicó.
  total_row: El archivo no nombra este lugar. Se toma su fila «{label}».
  inferred:
    cumulative: >-
      «{header}» no dice cómo cuenta y nunca baja. Se toma como acumulado. Si son cifras nuevas,
      fije `counts: daily`.
    daily: >-
      «{header}» no dice cómo cuenta y nunca baja. Se toma como las cifras nuevas de cada período.
      Si es un acumulado, fije `counts: cumulative`.
  dittos: >-
    «{header}» solo figura en la primera de sus filas. Una celda vacía toma el valor de arriba.
  local: El archivo solo tiene casos autóctonos, en «{header}». Se usan en lugar de todos los casos.
  months: >-
    Los períodos como {text} se toman como meses. Si son semanas, fije `weeks: epidemiological`.
  overlap: >-
    Hay períodos de distinta duración que se superponen, desde el {date:date}. Para no contar dos
    veces, se omiten algunos ({count:,} en total).
  partial:
    new: >-
      El {date:date}, una parte no tiene cifra de {quantity:quantity}. La suma es la de las demás partes y
      puede quedar corta. Fechas así: {count:,}.
    total: >-
      El {date:date}, una parte no tiene acumulado de {quantity:quantity}. Se usa el último que dio y la suma
      puede quedar corta. Fechas así: {count:,}.
  repeats_added: >-
    Algunas filas de «{header}» repiten lugar, grupo y fecha ({count:,} en total). Se suman a las
    demás. Para usar solo la última, fije `repeated: last`.
  shared_total: >-
    «{header}» se acumula de la fila de un lugar a la del siguiente, así que no es el total de
    ningún lugar. Se usan las cifras nuevas de {quantity:quantity} de cada fila.
  silent: >-
    Desde el {date:date} hasta el final no se informan {quantity:quantity} (períodos: {count:,}). Los
    análisis los toman como aún no informados.
  total_by_numbers: >-
    Se toman como totales, porque igualan la suma de otras filas: {labels}. Nunca se suman a esas
    filas. Si alguna es una parte, fije `part`.
  unfilled: >-
    Desde el {date:date}, las filas no tienen cifras conocidas de {quantity:quantity} y esas fechas se omiten
    ({count:,} en total).
  unread: >-
    «{header}» podría contar {quantity:quantity}, pero no está claro cómo, y se omite. Para leerla, indíquela
    en `columns`.
  whole: El archivo no nombra este país. Se toma como el conjunto de sus {count:,} lugares.
  bad_cell: >-
    {source}, línea {row}: no se puede leer «{text}» en «{header}». Su serie se omite, y también los
    totales que la incluyen.
  future: Las fechas llegan al {last:date}, que está en el futuro. Revise el año.
  no_share: >-
    {name} tiene períodos sin denominador, o con un conteo fuera de él ({count:,} en total). Quedan
    sin porcentaje.
  no_whole: "Los lugares no se suman. La causa, en inglés: {cause}"
  only_picked: >-
    Solo se leen los lugares pedidos, así que nada se aprende de los demás. La causa en {source}, en
    inglés: {cause}
