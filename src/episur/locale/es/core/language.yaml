name: Español
date: "{day} de {month} de {year}"
months: enero, febrero, marzo, abril, mayo, junio, julio, agosto, septiembre, octubre, noviembre,
  diciembre
short_months: ene, feb, mar, abr, may, jun, jul, ago, sep, oct, nov, dic
thousands_separator: "\u00a0"
decimal_separator: ","
list_separator: ", "
last_list_separator: " y "
"yes": sí
"no": "no"
