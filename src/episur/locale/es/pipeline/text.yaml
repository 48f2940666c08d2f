start: "Construyendo. El registro de cada tarea va a results/logs/."
new: "Datos nuevos: {names}."
changed: "Datos modificados: {names}."
removed: "Datos eliminados: {names}."
places: Se actualizaron los resultados de {names}.
studies: "Estudios reconstruidos: {names}."
follow_ups: "Seguimientos reconstruidos: {names}."
warnings: "Advertencias sobre los datos: {count}, en {path}"
pages_only: No hizo falta repetir ningún análisis. Se actualizaron las páginas.
wrote: "Archivos escritos: {names}."
more: "{count} más"
more_lines: La página tiene {count} más.

open:
  bulletin: Para ver la situación de cada epidemia, abra {path}
  report: Para ver los artículos y el detalle de cada ajuste, abra {path}

failed: La ejecución se detuvo. El registro completo está en {logs}
unread: "{path} no se lee, porque `places` no lo incluye."
left_over: "{path} quedó de una configuración anterior y no se actualiza. Puede borrarlo."
stale: "{job} está desactualizado: {reason}."
run_again: Ejecute de nuevo para reconstruirlo.
unfinished: la ejecución se interrumpió, o una tarea falló como se ve arriba. Lo terminado se conserva; ejecute de nuevo para continuar.
