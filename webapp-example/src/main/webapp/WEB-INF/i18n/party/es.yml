site:
  name: Noche de Farolillos
  when: ${start, date, full} · ${start, time, short}
  language: Idioma
  source: Ver el JSP y el diccionario de esta página
  credit: Un ejemplo de jsp-i18n. Sus traducciones las ha escrito un modelo.
guests:
  title: Quién viene
  thanks: ¡Gracias! La tuya es la ${place}.ª respuesta.
  coming:
    0: Aún no ha respondido nadie.
    one: Viene una persona.
    other: Vienen ${val} personas.
  left:
    0: La mesa está completa.
    one: Queda un sitio.
    other: Quedan ${val} sitios.
  latest: "Acaban de apuntarse: ${names}"
  brings:
    savoury: trae algo salado
    sweet: trae algo dulce
    drinks: trae bebida
  seats: [1 sitio, "${val} sitios"]
  join: ¿No estás en la lista? <link>Reserva tu sitio</link> en la ${@site.name}.
reply:
  title: Reservar sitio
  name: Tu nombre
  nameHint: Como quieres que figure en tu tarjeta
  who: ¿Quién viene?
  company:
    0: Solo yo
    one: Yo y una persona más
    other: Yo y ${val} personas más
  bring: ¿Qué vas a traer?
  dishes: {savoury: Algo salado, sweet: Algo dulce, drinks: Bebida}
  send: Me apunto
  clear: Borrar
  clearQuestion: ¿Borrar lo que has escrito?
  error:
    name: Escribe un nombre de hasta 60 caracteres.
    choice: Elige una opción de cada lista.
    full: Lo sentimos, no quedan tantos sitios.
evening:
  title: La velada
  about: |
    Una mesa larga en un jardín de Lisboa, con **un farolillo para cada invitado**.

    - La puerta se abre a las ${start, time, short}.
    - Cada sitio cuesta ${price, currency, EUR} y se paga al llegar.
    - Cada uno trae *algo* para compartir.

    El autobús para en la puerta. [Reserva tu sitio](reply) antes de venir.
  visitors: ¿Vienes de lejos? Las horas son las de Lisboa.
