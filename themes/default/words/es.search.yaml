search:
  loading: Buscando…
  total: {one: "{count} objeto", other: "{count} objetos"}
  total_page: "{total}, página {page} de {pages}"
  none: No se encontró ningún objeto
  none_advice: Revise la ortografía, o pruebe con menos palabras o con otras más generales.
  none_filtered: Buscar de nuevo sin los filtros
  holders: Colecciones e instituciones
  items: Objetos
  found_on: Aparece en la página {number}
  # Estos nombres, igual que los ingleses, se pueden escribir antes de dos puntos.
  fields: {title: título, creator: autor, subject: materia}
  notes:
    missing: Ningún objeto contiene «{typed}».
    completed: Se muestran las palabras que empiezan por «{typed}».
    corrected: Ningún objeto contiene «{typed}». Se muestran los resultados de «{used}».
    widened: Pocos objetos contienen «{typed}». También se muestran los resultados de «{used}».
    suggested: Pocos objetos contienen «{typed}».
    only: Buscar solo «{typed}»
    instead: ¿Quiso decir «{used}»?
  sort:
    label: Ordenar por
    relevance: Relevancia
    date: Más antiguos primero
    newest: Más recientes primero
    title: Título
  pager: {label: Páginas de resultados, previous: Anterior, next: Siguiente}
  refine: Filtros
  skip: Saltar a los resultados
  chosen: Filtros aplicados
  remove: Quitar este filtro
  clear: Quitar todos
  facet:
    find: "Buscar en la lista: {facet}"
    find_hint: Buscar en la lista
    more: Mostrar más
    none: No hay nada que elegir.
    loading: Cargando…
    failed: No se pudo cargar esta lista.
    listed: {one: "{count} opción", other: "{count} opciones"}
  years:
    label: Años
    from: Desde
    to: Hasta
    apply: Aplicar
    between: "de {from} a {to}"
    since: "desde {from}"
    until: "hasta {to}"
  failed: No se pudo cargar la búsqueda. Compruebe la conexión e inténtelo de nuevo.
  retry: Reintentar
  no_script: La búsqueda necesita JavaScript, que está desactivado en este navegador.
  browse: Explore el sitio.
  from_disk: "La búsqueda no funciona cuando el sitio se abre desde una carpeta, porque el navegador no le permite leer su índice. Para probarla, ejecute esto donde generó el sitio y abra la dirección que aparece:"
  from_disk_rest: En un servidor web, la búsqueda funciona sin configurar nada.
  tips:
    title: Consejos de búsqueda
    words: Los objetos deben contener todas las palabras. No importan las mayúsculas, los acentos ni los apóstrofos, y «puente» también encuentra «puentes».
    phrase_example: '"plaza mayor"'
    phrase: Estas palabras juntas y en este orden
    prefix_example: foto*
    prefix: Cualquier palabra que empiece así
    not_example: canal -barco
    not: La primera palabra, pero no la segunda
    or_example: iglesia OR capilla
    or: Cualquiera de las dos
    field: Buscar en un solo campo, como en autor:garcía
