terms:
  chosen: "El número de términos preferido es el de menor AICc: {chosen}."
  given: El número de términos preferido, {terms}, fue indicado. El menor AICc se da con {chosen}.
mid_epidemic: >-
  El período empieza con la epidemia en curso, desde {earlier:,.0f} casos. Las amplitudes estiman el
  estado de su primer día, y cargan también con esos casos:
  una tasa cercana a cero puede ser solo esa constante. Además hacen
  parecer pequeño el error de predicción, que es una fracción de los casos acumulados.
searched: >-
  Desde los valores iniciales del modelo, lmfit no alcanzó el óptimo que halló una búsqueda más
  amplia, que es el informado para {variants}.
active: Los casos activos son los casos menos los fallecidos y los recuperados.
intervals: >-
  Los intervalos, las bandas y el AICc suponen errores independientes. Los de un total acumulado no
  lo son, así que los intervalos son demasiado estrechos y el AICc favorece más términos.
not_converged: El ajuste de {variant} no convergió.
unidentified:
  merged: "El ajuste de {variant} no está identificado: las tasas de los términos {terms} se funden."
  bound: "El ajuste de {variant} no está identificado: una tasa está en su cota (término {terms})."
  negligible: >-
    El ajuste de {variant} no está identificado: una amplitud puede ser cero (término {terms}).
  unresolved: >-
    El ajuste de {variant} no está identificado: una tasa está muy cerca de otra (término {terms}).
