cases: casos
deaths: muertes
recovered: recuperaciones
active: casos activos
tests: pruebas
admissions: hospitalizaciones
imported: casos importados
