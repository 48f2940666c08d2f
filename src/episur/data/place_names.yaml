# What names of places mean. Letter case, accents, spaces and punctuation are ignored throughout.

# Labels of a row or column that adds up the others. So does any whose first word is `total`.
totals: [total, totales, totals, subtotal, grand total, sum, suma, all, todos, todas, nacional, national,
  pais, todo el pais]

# How the names of places that are not known begin.
unassigned: [unknown, unassigned, unspecified, desconocid, indeterminad, ignorad, sin especificar,
  sin asignar, sin dato, no especificad, no informad, nao informad]

# Cells that mean "unknown", besides spreadsheet errors such as #VALUE! and bare punctuation.
unknown: [n/a, n/d, s/d, s/i, nan, "null", none, nil, missing, unknown, no data, not available,
  sin dato, sin datos, sin informacion, no disponible, no informado, desconocido, pendiente, nr]

# A file of these regions is a file of their country.
regions:
  chile: [Arica y Parinacota, Tarapacá, Antofagasta, Atacama, Coquimbo, Valparaíso, Metropolitana,
    O’Higgins, Maule, Ñuble, Biobío, Araucanía, Los Ríos, Los Lagos, Aysén, Magallanes]
  argentina: [Buenos Aires, CABA, Catamarca, Chaco, Chubut, Córdoba, Corrientes, Entre Ríos,
    Formosa, Jujuy, La Pampa, La Rioja, Mendoza, Misiones, Neuquén, Río Negro, Salta, San Juan,
    San Luis, Santa Cruz, Santa Fe, Santiago del Estero, Tierra del Fuego, Tucumán]
  uruguay: [Artigas, Canelones, Cerro Largo, Colonia, Durazno, Flores, Florida, Lavalleja,
    Maldonado, Montevideo, Paysandú, Río Negro, Rivera, Rocha, Salto, San José, Soriano,
    Tacuarembó, Treinta y Tres]
