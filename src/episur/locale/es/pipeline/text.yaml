start: "Tareas por ejecutar: {jobs}. Sus registros van a results/logs/."
progress: "  {done} de {total} terminadas"
new: "Datos nuevos: {names}."
changed: "Datos modificados: {names}."
removed: "Datos eliminados: {names}."
places: Se actualizaron los resultados de {names}.
studies: "Estudios reconstruidos: {names}."
warnings: "Advertencias sobre los datos: {count}, en {path}"
pages_only: No hizo falta repetir ningún análisis. Se actualizaron las páginas.
wrote: "Archivos escritos: {names}."
more: "{count} más"
more_lines: La página tiene {count} más.

open:
  bulletin: Para ver la situación de cada epidemia, abra {path}
  report: Para ver los artículos y el detalle de cada ajuste, abra {path}

failed: La ejecución se detuvo. El registro completo está en {logs}
see_above: falló una tarea; vea más arriba.
