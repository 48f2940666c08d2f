# Findings, by severity and kind. `quantity` is a column of the tidy series or, in Spanish, its noun.
note:
  line_list:
    counted:
      en: "Each row is one case. {count:,} rows are counted as {quantity}, by “{header}”."
      es: "Cada fila es un caso. Se cuentan {count:,} filas como {quantity}, según «{header}»."
    event:
      en: "The {quantity} are counted by “{header}”."
      es: "Las cifras de {quantity} se cuentan según «{header}»."
    reports:
      en: "A row is taken to be known from its latest date under {headers}."
      es: "Cada fila se considera conocida desde su última fecha en {headers}."
    weeks:
      epidemiological:
        en: "The list's weeks are taken to run from Sunday to Saturday. If they are ISO weeks, set `weeks`."
        es: "Se toman las semanas de la lista de domingo a sábado. Si son semanas ISO, fije `weeks`."
      iso:
        en: "The list's weeks are taken to be ISO weeks, from Monday to Sunday."
        es: "Las semanas de la lista se toman como semanas ISO, de lunes a domingo."
    where:
      en: "The filter on “{header}” keeps {count:,} of {total:,} rows."
      es: "El filtro de «{header}» conserva {count:,} de {total:,} filas."
  column:
    cumulative:
      en: "Running totals of {quantity} are read from “{header}”."
      es: "Los acumulados de {quantity} se leen de «{header}»."
    daily:
      en: "Running totals of {quantity} are added up from the new counts in “{header}”."
      es: "Los acumulados de {quantity} se suman a partir de las cifras nuevas de «{header}»."
    level:
      en: "Active cases are read from “{header}”."
      es: "Los casos activos se leen de «{header}»."
  conflict:
    en: "The file holds merge-conflict markers. The two sides agree, so both are used."
    es: "El archivo tiene marcas de conflicto de fusión. Los dos lados coinciden y se usan ambos."
  continued:
    en: "The file's new {quantity} are added to {total:,}, the total that the other files had reached."
    es: "Las cifras nuevas de {quantity} se suman a {total:,}, el total alcanzado en los otros archivos."
  encoding:
    en: "The file is not UTF-8, and is read as {encoding}. If names look wrong, set `encoding`."
    es: "El archivo no es UTF-8 y se lee como {encoding}. Si los nombres se ven mal, fije `encoding`."
  inferred:
    cumulative:
      en: "“{header}” does not say how it counts. It is taken as running totals, from its course. If it is daily, set `counts: daily`."
      es: "«{header}» no dice cómo cuenta. Por su evolución, se toma como acumulado. Si es diario, fije `counts: daily`."
    daily:
      en: "“{header}” does not say how it counts. It is taken as new counts, from its course. If it is not, set `counts: cumulative`."
      es: "«{header}» no dice cómo cuenta. Por su evolución, se toma como cifras nuevas. Si no lo es, fije `counts: cumulative`."
  interval:
    en: "Reports usually come {days:,} or more days apart. The gaps between are left unknown."
    es: "Los informes suelen llegar cada {days:,} días o más. Los días intermedios se desconocen."
  picked:
    en: "“{label}” is picked from the file's {count:,} places."
    es: "Se toma «{label}» de los {count:,} lugares del archivo."
  quantity:
    en: "No header says what is counted. The file's name or title says {quantity}."
    es: "Ningún encabezado dice qué se cuenta. El nombre o el título del archivo indica {quantity}."
  repeated:
    same:
      en: "The date {date:date} is repeated. It is counted once."
      es: "La fecha del {date:date} se repite. Se cuenta una vez."
    summed:
      en: "Rows of “{header}” that repeat a place and date are added together ({count:,} in all)."
      es: "Las filas de «{header}» que repiten lugar y fecha se suman ({count:,} en total)."
  revised:
    en: "On {date:date}, {quantity} is revised from {old:,} in {older} to {new:,}."
    es: "El {date:date}, la cifra de {quantity} se corrige de {old:,} en {older} a {new:,}."
  skipped:
    en: "A row with no dated count is left out: “{text}”."
    es: "Se omite una fila sin cifras fechadas: «{text}»."
  spellings:
    en: "{spellings} are taken as one place."
    es: "{spellings} se toman como un solo lugar."
  summed:
    en: "The counts are the sum of {count:,} places, each from its first row."
    es: "Las cifras suman {count:,} lugares, cada uno desde su primera fila."
  total_row:
    en: "“{label}” is the total of the other places, and is not kept as a place."
    es: "«{label}» es el total de los demás lugares y no se conserva como lugar."
  unknown:
    en: "Under “{header}”, cells such as {marks} are left unknown ({count:,} in all)."
    es: "En «{header}», las celdas como {marks} quedan como desconocidas ({count:,} en total)."
  blank_zeros:
    en: "“{header}” has many empty cells and no zeros, so an empty cell counts zero."
    es: "«{header}» tiene muchas celdas vacías y ningún cero, así que una celda vacía cuenta cero."
  measures:
    en: "Under “{header}”, rows such as {labels} name no count that is kept. They are left out."
    es: "En «{header}», las filas como {labels} no nombran una cifra que se conserve. Se omiten."
  silent:
    en: "From {date:date}, some periods have no report of {quantity} ({count:,} in all). Analyses do not take them as zeros."
    es: "Desde el {date:date}, algunos períodos no tienen informe de {quantity} ({count:,} en total). Los análisis no los toman como ceros."
  strata:
    en: "The rows are added up over {headers}. A row that is their total is used instead, and never added."
    es: "Las filas se suman sobre {headers}. Si una fila es su total, se usa esa fila y no se suma."
  week_start:
    en: "The dates under “{header}” are the first days of weeks. Each week is dated by its last day."
    es: "Las fechas de «{header}» son el primer día de cada semana. Cada semana se fecha por su último día."
  weeks:
    epidemiological:
      en: "Weeks are epidemiological weeks, from Sunday to Saturday, and are dated by their Saturday. For ISO weeks, set `weeks: iso`."
      es: "Las semanas son epidemiológicas, de domingo a sábado, y se fechan por su sábado. Para semanas ISO, fije `weeks: iso`."
    iso:
      en: "Weeks are ISO weeks, from Monday to Sunday, and are dated by their Sunday. For weeks from Sunday to Saturday, set `weeks: epidemiological`."
      es: "Las semanas son ISO, de lunes a domingo, y se fechan por su domingo. Para semanas de domingo a sábado, fije `weeks: epidemiological`."
  zeros:
    en: "The file lists only the places and dates that had events. The others count zero ({count:,} in all)."
    es: "El archivo solo incluye los lugares y fechas con eventos. Los demás cuentan cero ({count:,} en total)."
warning:
  line_list:
    absent:
      en: "{count:,} of the values that `where` asks for under “{header}” are in no row. Check their spelling."
      es: "{count:,} de los valores que `where` pide en «{header}» no están en ninguna fila. Revise cómo se escriben."
    classification:
      en: "Under “{header}”, these rows are counted: {counted}. These are left out: {left}. To choose otherwise, set `where`."
      es: "Según «{header}», se cuentan estas filas: {counted}. Se excluyen estas: {left}. Para elegir otras, fije `where`."
    impossible:
      en: "{count:,} of {total:,} dates under “{header}” are no dates, or are about a year or more out of place. They are left out of the {quantity}."
      es: "{count:,} de {total:,} fechas de «{header}» no son válidas, o se apartan cerca de un año o más de las demás. Se excluyen del conteo de {quantity}."
    later_date:
      en: "{share:.0%} of the rows have no date under “{skipped}”, so cases are counted by “{header}”. To choose the date, set `columns`."
      es: "El {share:.0%} de las filas no tiene fecha en «{skipped}», por lo que los casos se cuentan según «{header}». Para elegir la fecha, fije `columns`."
    numbers:
      en: "Each row is counted as one case. If the numbers under {headers} are counts, name their column with `columns`."
      es: "Cada fila se cuenta como un caso. Si los números de {headers} son recuentos, indique su columna con `columns`."
    overlong:
      en: "{count:,} rows have more cells than the header, and are left out. Put quotation marks round a cell that holds the separator."
      es: "{count:,} filas tienen más celdas que el encabezado y se excluyen. Ponga entre comillas las celdas que contienen el separador."
    repeated:
      en: "{count:,} rows repeat another's “{header}” and date. Each is counted; if they are the same case, remove them."
      es: "{count:,} filas repiten el «{header}» y la fecha de otra. Se cuentan todas; si son el mismo caso, elimínelas."
    reported_early:
      en: "{count:,} of {total:,} rows were reported before their “{header}”. They are counted on that date, with no delay."
      es: "{count:,} de {total:,} filas se notificaron antes de su «{header}». Se cuentan en esa fecha, sin retraso."
    unconfirmed:
      en: "Every row is counted, but none is marked as confirmed: “{header}” has {counted}."
      es: "Se cuentan todas las filas, pero ninguna figura como confirmada: «{header}» tiene {counted}."
    undated:
      en: "{count:,} of {total:,} rows have no date under “{header}”. They are left out of the {quantity}."
      es: "{count:,} de {total:,} filas no tienen fecha en «{header}». Se excluyen del conteo de {quantity}."
    unreported:
      en: "{count:,} of {total:,} rows have no usable date under {headers}. They are counted with no delay, so a nowcast may fall short."
      es: "{count:,} de {total:,} filas no tienen fecha utilizable en {headers}. Se cuentan sin retraso, por lo que un nowcast puede quedarse corto."
  conflict:
    first:
      en: "The file holds merge-conflict markers. The first side is used, as set."
      es: "El archivo tiene marcas de conflicto de fusión. Se usa el primer lado, según lo fijado."
    second:
      en: "The file holds merge-conflict markers. The second side is used, as set."
      es: "El archivo tiene marcas de conflicto de fusión. Se usa el segundo lado, según lo fijado."
  contradiction:
    active:
      en: "On {date:date}, active is {value:,}, but cases less deaths and recovered is {cases:,}. All are kept. Dates that differ: {count:,}."
      es: "El {date:date}, los casos activos son {value:,}, pero los casos menos fallecidos y recuperados son {cases:,}. Se conservan todos. Fechas que difieren: {count:,}."
    closed:
      en: "On {date:date}, deaths and recovered add up to {value:,}, more than the {cases:,} cases. All are kept. Such dates: {count:,}."
      es: "El {date:date}, fallecidos y recuperados suman {value:,}, más que los {cases:,} casos. Se conservan todos. Fechas así: {count:,}."
    daily:
      en: "On {date:date}, “{header}” changes by {step:,}, but “{other}” says {daily:,}. The running total is used. Dates that differ: {count:,}."
      es: "El {date:date}, «{header}» cambia en {step:,}, pero «{other}» dice {daily:,}. Se usa el acumulado. Fechas que difieren: {count:,}."
    fewer:
      en: "On {date:date}, {quantity} is {value:,}, fewer than the {cases:,} cases. Both are kept. Such dates: {count:,}."
      es: "El {date:date}, la cifra de {quantity} es {value:,}, menos que los {cases:,} casos. Se conservan ambos. Fechas así: {count:,}."
    more:
      en: "On {date:date}, {quantity} is {value:,}, more than the {cases:,} cases. Both are kept. Such dates: {count:,}."
      es: "El {date:date}, la cifra de {quantity} es {value:,}, más que los {cases:,} casos. Se conservan ambos. Fechas así: {count:,}."
    total:
      en: "On {date:date}, the total of {quantity} is {total:,}, but the places add up to {sum:,}. Neither is changed. Dates that differ: {count:,}."
      es: "El {date:date}, el total de {quantity} es {total:,}, pero los lugares suman {sum:,}. No se cambia ninguno. Fechas que difieren: {count:,}."
  empty_place:
    en: "The place has no known count, and is left out."
    es: "El lugar no tiene ninguna cifra conocida y se omite."
  fall:
    en: "On {date:date}, the running total of {quantity} falls from {old:,} to {new:,}. It is kept as published."
    es: "El {date:date}, el acumulado de {quantity} baja de {old:,} a {new:,}. Se conserva tal como se publicó."
  fraction:
    en: "“{header}” holds numbers that are not whole, such as {value:,}. They are kept."
    es: "«{header}» tiene números no enteros, como {value:,}. Se conservan."
  gap:
    day:
      en: "There is a gap in {quantities} on {date:date}. It is left unknown."
      es: "Falta el dato de {quantities} el {date:date}. Queda como desconocido."
    days:
      en: "There is a gap in {quantities} from {date:date} to {last:date}. It is left unknown."
      es: "Faltan datos de {quantities} del {date:date} al {last:date}. Quedan como desconocidos."
  hole:
    en: "“{header}” has no count for {date:date}. Such periods are left unknown ({count:,} in all), and the running total of {quantity} goes on without them."
    es: "«{header}» no tiene cifra para el {date:date}. Esos períodos quedan como desconocidos ({count:,} en total) y el acumulado de {quantity} sigue sin ellos."
  more:
    en: "A further {count:,} findings of the kind “{kind}” are not listed."
    es: "No se enumeran otros {count:,} hallazgos del tipo «{kind}»."
  negative:
    en: "On {date:date}, {quantity} is negative ({value:,}). It is left unknown."
    es: "El {date:date}, la cifra de {quantity} es negativa ({value:,}). Queda como desconocida."
  no_cases:
    en: "No column was recognised as cases. If there is one, name it in `columns`."
    es: "No se reconoció ninguna columna de casos. Si la hay, indíquela en `columns`."
  passed_over:
    en: "Under “{label}”, the title “{title}” names no count, so its column is left out, also of any sum. If it is a count, give it the title that the others have."
    es: "Bajo «{label}», el título «{title}» no nombra un conteo, así que su columna se omite, también de las sumas. Si es un conteo, póngale el título de los demás."
  positives:
    en: "The file has no column of cases. The positive tests in “{header}” stand in, and may count a person twice."
    es: "El archivo no tiene columna de casos. Se usan las pruebas positivas de «{header}», que pueden contar dos veces a una persona."
  quantity:
    en: "Nothing says what “{header}” counts. It is taken to be {quantity}. If it is not, set `quantity`."
    es: "Nada indica qué cuenta «{header}». Se supone que son {quantity}. Si no es así, fije `quantity`."
  repeated:
    en: "The date {date:date} is repeated, with {old:,} and then {new:,} under “{header}”. The later row is used."
    es: "La fecha del {date:date} se repite, con {old:,} y luego {new:,} en «{header}». Se usa la última fila."
  sheet:
    en: "Only the sheet “{sheet}” is read. To read one of {others} instead, set `sheet`."
    es: "Solo se lee la hoja «{sheet}». Para leer otra ({others}), fije `sheet`."
  skipped:
    en: "A last row with counts but no date is left out: “{text}”."
    es: "Se omite una fila final con cifras pero sin fecha: «{text}»."
  spike:
    en: "On {date:date}, {quantity} jumps by {step:,}, against {usual:,} a day around it. This spike may be a backlog. It is kept as published."
    es: "El {date:date}, la cifra de {quantity} salta en {step:,}, frente a {usual:,} por día en las fechas cercanas. Puede ser un atraso acumulado. Se conserva tal como se publicó."
  total_row:
    en: "The file does not name this place. Its row “{label}” is taken to be it."
    es: "El archivo no nombra este lugar. Se toma su fila «{label}»."
  inferred:
    cumulative:
      en: "“{header}” does not say how it counts, and never falls. It is taken as running totals. If it is new counts, set `counts: daily`."
      es: "«{header}» no dice cómo cuenta y nunca baja. Se toma como acumulado. Si son cifras nuevas, fije `counts: daily`."
    daily:
      en: "“{header}” does not say how it counts, and never falls. It is taken as each period's new counts. If it is running totals, set `counts: cumulative`."
      es: "«{header}» no dice cómo cuenta y nunca baja. Se toma como las cifras nuevas de cada período. Si es un acumulado, fije `counts: cumulative`."
  dittos:
    en: "“{header}” is written only on the first of its rows. An empty cell takes the value above it."
    es: "«{header}» solo figura en la primera de sus filas. Una celda vacía toma el valor de arriba."
  local:
    en: "The file has only local cases, in “{header}”. They stand in for all cases."
    es: "El archivo solo tiene casos autóctonos, en «{header}». Se usan en lugar de todos los casos."
  months:
    en: "Periods such as {text} are taken as months. If they are weeks, set `weeks: epidemiological`."
    es: "Los períodos como {text} se toman como meses. Si son semanas, fije `weeks: epidemiological`."
  overlap:
    en: "Periods of different lengths overlap, first on {date:date}. So that no event counts twice, some are left out ({count:,} in all)."
    es: "Hay períodos de distinta duración que se superponen, desde el {date:date}. Para no contar dos veces, se omiten algunos ({count:,} en total)."
  partial:
    new:
      en: "On {date:date}, a part has no count of {quantity}. The sum is that of the other parts, so it may be too low. Such dates: {count:,}."
      es: "El {date:date}, una parte no tiene cifra de {quantity}. La suma es la de las demás partes y puede quedar corta. Fechas así: {count:,}."
    total:
      en: "On {date:date}, a part has no total of {quantity}. It counts with its last one, so the sum may be too low. Such dates: {count:,}."
      es: "El {date:date}, una parte no tiene acumulado de {quantity}. Se usa el último que dio y la suma puede quedar corta. Fechas así: {count:,}."
  repeats_added:
    en: "A few rows of “{header}” repeat a place, group and date ({count:,} in all). They are added to the others. To keep only the later row, set `repeated: last`."
    es: "Algunas filas de «{header}» repiten lugar, grupo y fecha ({count:,} en total). Se suman a las demás. Para usar solo la última, fije `repeated: last`."
  shared_total:
    en: "“{header}” runs on from one place's row to the next, so it is no place's own total. The new {quantity} of each row are used."
    es: "«{header}» se acumula de la fila de un lugar a la del siguiente, así que no es el total de ningún lugar. Se usan las cifras nuevas de {quantity} de cada fila."
  silent:
    en: "From {date:date} to the end, no {quantity} are reported (periods: {count:,}). Analyses take them as not yet reported."
    es: "Desde el {date:date} hasta el final no se informan {quantity} (períodos: {count:,}). Los análisis los toman como aún no informados."
  total_by_numbers:
    en: "Taken as totals, since they equal the sum of other rows: {labels}. They are never added to those rows. If one is a part, set `part`."
    es: "Se toman como totales, porque igualan la suma de otras filas: {labels}. Nunca se suman a esas filas. Si alguna es una parte, fije `part`."
  unfilled:
    en: "From {date:date} on, the rows have no known count of {quantity}, so those dates are left out ({count:,} in all)."
    es: "Desde el {date:date}, las filas no tienen cifras conocidas de {quantity} y esas fechas se omiten ({count:,} en total)."
  unread:
    en: "“{header}” may count {quantity}, but it is not clear how, so it is left out. To read it, name it in `columns`."
    es: "«{header}» podría contar {quantity}, pero no está claro cómo, y se omite. Para leerla, indíquela en `columns`."
  whole:
    en: "The file does not name this country. It is taken to be all the file's {count:,} places together."
    es: "El archivo no nombra este país. Se toma como el conjunto de sus {count:,} lugares."
